//! What a cell could be, by itself and by the symbols that the text is known to use.
//!
//! Only here does it matter how much a cell looks like a word, and only to learn the symbols.

use super::fields::{Field, Kind};
use super::glyphs::{GlyphSet, Marks};
use super::guess::Guess;
use super::symbols::{FEWEST_SYMBOLS, room};
use crate::MAX_N;

/// A cell with more letters than this is no label, unless it is prose.
const MOST_LABEL_LETTERS: usize = 200;

/// With so many letters for each symbol, a cell is a word even if it holds no permutation.
const AMPLE_LETTERS_PER_SYMBOL: usize = 6;

/// A cell with slips is still on its symbols if they are at most one in so many. Text needs twice that.
const SLIP_RARITY: usize = 3;

/// More sets of symbols than this are not remembered.
const MOST_KNOWN: usize = 16;

/// What a header or a key calls the word itself, in the page's languages.
const NAMES_OF_THE_WORD: &str = "word words superperm superpermutation result answer solution string \
    sequence found best palabra resultado mot résultat wort ergebnis 字符串 结果";

/// Whether a cell is a word whatever stands round it.
pub fn is_plain(cell: &Field, marks: &Marks) -> bool {
    let (n, length, is_text) = (cell.glyphs.count(), cell.width, cell.kind == Kind::Text);
    if length > MOST_LABEL_LETTERS && !is_text {
        return true;
    }
    let is_a_bead_long = length + 1 >= 2 * n;
    let may_have_slips = cell.kind == Kind::Digits && 2 * length >= 3 * n;
    if !(FEWEST_SYMBOLS..=MAX_N).contains(&n) || !(is_a_bead_long || may_have_slips) {
        return false;
    }
    let is_ample = length >= AMPLE_LETTERS_PER_SYMBOL * n && cell.inner_gap.is_none();
    if is_ample || (is_a_bead_long && (cell.has_usual_symbols() || cell.kind == Kind::Signs)) {
        return true;
    }
    let guess = Guess::of([cell.text].into_iter(), marks);
    let has_one_slip = cell.kind == Kind::Digits && cell.number().is_none() && guess.n() + 1 == n;
    let fewest = match cell.kind {
        // "Barbara" and "couscous" hold as many permutations as they have symbols, and 78578 has three.
        Kind::Text if !cell.glyphs.are_in_a_row() => n.max(guess.n()) + 1,
        _ if cell.number().is_some() && (length as u64) < room(FEWEST_SYMBOLS) => return false,
        _ if has_one_slip && guess.symbols.glyphs().are_usual(cell.text) => 0,
        _ => FEWEST_SYMBOLS,
    };
    guess.n() >= FEWEST_SYMBOLS && guess.permutations() >= fewest
}

/// Whether a cell, where a word is expected, is one on symbols of its own and not a remark.
pub fn could_be_word(cell: &Field) -> bool {
    let n = cell.glyphs.count();
    let is_lettered = cell.has_usual_symbols() || cell.width + 1 >= 2 * n;
    match cell.kind {
        Kind::Text => n >= FEWEST_SYMBOLS && is_lettered && !is_name(cell),
        Kind::Signs => cell.width >= FEWEST_SYMBOLS,
        kind => kind == Kind::Digits || kind == Kind::Rounded,
    }
}

pub fn is_name(cell: &Field) -> bool {
    cell.text.starts_with(char::is_uppercase) && cell.text.contains(char::is_lowercase)
}

/// Whether a label says that the word itself is beside it, and not whose it is.
pub fn names_the_word(label: &Field) -> bool {
    NAMES_OF_THE_WORD.split(' ').any(|name| name.eq_ignore_ascii_case(label.text))
}

/// The sets of symbols that some words are on beyond doubt.
#[derive(Default)]
pub struct Known(Vec<GlyphSet>);

impl Known {
    pub fn learn(&mut self, glyphs: GlyphSet) {
        if !self.0.contains(&glyphs) && self.0.len() < MOST_KNOWN {
            self.0.push(glyphs);
        }
    }

    /// The least n among the sets that a cell is on, but for slips.
    pub fn n_for(&self, cell: &Field, marks: &Marks) -> Option<usize> {
        let rarity = if cell.kind == Kind::Text { 2 * SLIP_RARITY } else { SLIP_RARITY };
        let fits = |symbols: &&GlyphSet| {
            let foreign = cell.glyphs.without(**symbols);
            let letters = marks.letters(cell.text).take(MOST_LABEL_LETTERS);
            let slips = letters.filter(|letter| foreign.includes(GlyphSet::of(letter)));
            // A number with another digit is just another number, and so it is with a name.
            let may_slip = || foreign.count() <= 2 && cell.number().is_none() && !is_name(cell);
            foreign.count() == 0 || (may_slip() && slips.count() * rarity <= cell.width)
        };
        self.0.iter().filter(|_| cell.width > 0).filter(fits).map(|set| set.count()).min()
    }
}
