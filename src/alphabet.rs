//! Symbols are what people see. Everything else works on letters: a symbol's place in the list.

use crate::error::{TextFault, excerpt};
use crate::{Error, MAX_N};
use unicode_segmentation::UnicodeSegmentation;

pub(crate) const STANDARD: &str = "123456789ABCDEFGHIJK";

/// The longest symbol in bytes of UTF-8. The longest emoji has 35.
const MAX_SYMBOL_BYTES: usize = 64;

/// The comma as Latin, Arabic, Chinese and Japanese keyboards type it.
const COMMAS: &str = ",،，、､";

/// The zero of each script whose ten digits follow it in order: ASCII, Arabic, Persian, N'Ko, those
/// of India from Devanagari to Malayalam, Thai, Lao, Tibetan, Burmese, Khmer, Mongolian, and full width.
const ZEROS: &str = "0٠۰߀०০੦૦୦௦౦೦൦๐໐༠၀០᠐０";

/// From 1 to 20 distinct symbols, in order. A symbol is one grapheme.
///
/// ```
/// # use beadwork::Alphabet;
/// let fruit = Alphabet::parse("🍎, 🍐, 🍋")?;
/// assert_eq!(fruit.n(), 3);
/// assert_eq!(fruit.spell([2, 0, 1]), "🍋🍎🍐");
/// # Ok::<(), beadwork::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alphabet {
    symbols: Vec<String>,
}

impl Alphabet {
    /// The first `n` of `123456789ABCDEFGHIJK`.
    pub fn standard(n: usize) -> Result<Self, Error> {
        check_size(n)?;
        Ok(Self { symbols: STANDARD.chars().take(n).map(String::from).collect() })
    }

    /// Reads symbols typed side by side, or with commas or spaces between them.
    pub fn parse(text: &str) -> Result<Self, Error> {
        Self::read_list(text).map_err(|fault| fault.to_error())
    }

    /// As [`parse`](Self::parse), with the cause of a refusal as data.
    pub(crate) fn read_list(text: &str) -> Result<Self, TextFault> {
        let symbols: Vec<&str> = graphemes(text).collect();
        check_list(text, symbols.len())?;
        for place in 0..symbols.len() {
            check_symbol(text, &symbols, place)?;
        }
        Ok(Self::from_symbols(symbols.into_iter().map(String::from).collect()))
    }

    /// The caller vouches that these are from 1 to 20 distinct graphemes.
    pub(crate) fn from_symbols(symbols: Vec<String>) -> Self {
        Self { symbols }
    }

    /// The number of symbols.
    pub fn n(&self) -> usize {
        self.symbols.len()
    }

    /// The symbols, in order.
    pub fn symbols(&self) -> &[String] {
        &self.symbols
    }

    /// The bytes of UTF-8 in the longest symbol.
    pub(crate) fn widest(&self) -> usize {
        self.symbols.iter().map(String::len).max().unwrap_or(1)
    }

    /// Writes letters as text. A letter that has no symbol comes out as U+FFFD.
    pub fn spell(&self, letters: impl IntoIterator<Item = u8>) -> String {
        let symbol = |letter| self.symbols.get(usize::from(letter)).map_or("\u{fffd}", |s| &**s);
        letters.into_iter().map(symbol).collect()
    }

    /// Reads text as letters, past commas and spaces. A symbol's other case stands for it, and
    /// so does a digit's form in another script.
    pub(crate) fn read(&self, text: &str) -> Result<Vec<u8>, TextFault> {
        let stray = |typed| TextFault::PermutationStray {
            text: excerpt(text),
            character: excerpt(typed),
            symbols: self.symbols.clone(),
        };
        // Letters that were copied from a page may have brought invisible marks along.
        let letter =
            |typed| self.letter(typed).or_else(|| self.letter(typed.trim_matches(is_invisible)));
        let shown = graphemes(text).filter(|typed| !typed.chars().all(is_invisible));
        shown.map(|typed| letter(typed).ok_or_else(|| stray(typed))).collect()
    }

    fn letter(&self, typed: &str) -> Option<u8> {
        let exact = self.symbols.iter().position(|symbol| symbol == typed);
        let is_other_case = |symbol: &String| symbol.to_lowercase() == typed.to_lowercase();
        let any_case = || self.symbols.iter().position(is_other_case);
        let in_ascii = typed.chars().map(|c| digit_of(c).unwrap_or(c));
        let any_digit =
            || self.symbols.iter().position(|symbol| symbol.chars().eq(in_ascii.clone()));
        exact.or_else(any_case).or_else(any_digit).map(|place| place as u8)
    }

    /// Reads text that must hold every symbol exactly once.
    pub(crate) fn read_permutation(&self, text: &str) -> Result<Vec<u8>, TextFault> {
        let letters = self.read(text)?;
        let times = |letter: usize| letters.iter().filter(|&&l| usize::from(l) == letter).count();
        if let Some(letter) = (0..self.n()).find(|&letter| times(letter) > 1) {
            return Err(TextFault::PermutationTwice {
                text: excerpt(text),
                symbol: self.symbols[letter].clone(),
                symbols: self.symbols.clone(),
            });
        }
        if let Some(letter) = (0..self.n()).find(|&letter| times(letter) == 0) {
            return Err(TextFault::PermutationLacks {
                text: excerpt(text),
                symbol: self.symbols[letter].clone(),
                symbols: self.symbols.clone(),
            });
        }
        Ok(letters)
    }
}

pub(crate) fn check_size(n: usize) -> Result<(), Error> {
    if (1..=MAX_N).contains(&n) { Ok(()) } else { Err(Error::Size(n.to_string())) }
}

/// Gives the cause if a text of `count` graphemes is no list of symbols.
fn check_list(text: &str, count: usize) -> Result<(), TextFault> {
    let most = MAX_N as u32;
    if count == 0 {
        return Err(TextFault::SymbolsNone { text: excerpt(text), most });
    }
    let is_separated = groups(text).count() > 1;
    let long_group = groups(text).find(|group| group.graphemes(true).count() > 1);
    if is_separated && let Some(group) = long_group {
        return Err(TextFault::SymbolsGroup { text: excerpt(text), group: excerpt(group) });
    }
    if count > MAX_N {
        return Err(TextFault::SymbolsTooMany { text: excerpt(text), count: count as u64, most });
    }
    Ok(())
}

/// Gives the cause if the symbol at `place` cannot serve among the others of a text.
fn check_symbol(text: &str, symbols: &[&str], place: usize) -> Result<(), TextFault> {
    let symbol = symbols[place];
    if symbols[..place].contains(&symbol) {
        return Err(TextFault::SymbolsTwice { text: excerpt(text), symbol: symbol.into() });
    }
    if symbol.len() > MAX_SYMBOL_BYTES {
        let most = MAX_SYMBOL_BYTES as u32;
        return Err(TextFault::SymbolsOversized { text: excerpt(text), most });
    }
    if symbol.chars().all(is_invisible) {
        return Err(TextFault::SymbolsInvisible { text: excerpt(text) });
    }
    // A lone accent or half a flag would make the written word unreadable.
    let stays_apart = |before: &str| [before, symbol].concat().graphemes(true).count() == 2;
    if !symbols.iter().all(|before| stays_apart(before)) {
        return Err(TextFault::SymbolsJoining { text: excerpt(text), symbol: symbol.into() });
    }
    Ok(())
}

/// What stands between the commas and spaces.
fn groups(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| COMMAS.contains(c) || c.is_whitespace()).filter(|group| !group.is_empty())
}

pub(crate) fn graphemes(text: &str) -> impl Iterator<Item = &str> {
    groups(text).flat_map(|group| group.graphemes(true))
}

/// The ASCII digit for a digit of any script.
pub(crate) fn digit_of(character: char) -> Option<char> {
    let value_from = |zero: char| u32::from(character).checked_sub(zero.into());
    ZEROS.chars().find_map(|zero| char::from_digit(value_from(zero)?, 10))
}

/// Controls, and the zero-width and direction marks that come along with pasted text.
pub(crate) fn is_invisible(c: char) -> bool {
    match c {
        // The soft hyphen, and the byte order mark.
        '\u{ad}' | '\u{feff}' => true,
        // Zero-width spaces and joiners, and marks of direction.
        '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}' => true,
        _ => c.is_control(),
    }
}
