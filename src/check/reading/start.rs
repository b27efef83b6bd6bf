//! The rules for whether a word starts on a line, or the line is a title, a footer or prose.

use super::codes::{is_letter, letters};
use super::lookahead::Lookahead;
use super::share;
use super::symbols::{Symbols, is_title};
use crate::check::Reading;

/// From about this many letters the symbols are told.
const SAMPLE_LETTERS: usize = 4096;

/// The shortest underline: `===`.
const LEAST_UNDERLINE_LENGTH: usize = 3;

/// A line that has more than this share of new characters is not more of the same word.
const MOST_NEW_SHARE: f64 = 0.5;

/// Text that has more than this share of small letters and punctuation may be prose.
const MOST_PROSE_SHARE: f64 = 0.25;

/// The symbols of the word that starts on this line, if one does. `before` are the last word's.
pub fn symbols_of_word_ahead(ahead: &Lookahead, before: Option<&Symbols>) -> Option<Symbols> {
    let letters = sample_of(ahead.line());
    let line = FirstLine { ahead, symbols: ahead.symbols_of(&letters), letters };
    let symbols = if ahead.given.symbols.is_some() {
        line.word_on_given_symbols()
    } else if line.is_long() {
        line.word_on_long_line()
    } else {
        line.word_from_short_line(before)
    };
    symbols.filter(|symbols| symbols.n() > 0)
}

/// Whether this line has a field that could be a word by itself, and other letters beside it.
pub fn has_fields(ahead: &Lookahead, symbols: &Symbols) -> bool {
    if symbols.are_few() {
        return false;
    }
    let mut fields = ahead.line().split(|&code| !is_letter(code)).filter(|field| !field.is_empty());
    let has_several = fields.clone().nth(1).is_some();
    has_several && fields.any(|field| symbols.could_fill_a_word(field))
}

/// A line that may be the first of a word.
struct FirstLine<'a> {
    ahead: &'a Lookahead<'a>,
    /// Its letters, up to a sample's worth.
    letters: Vec<u8>,
    /// The symbols that it would have by itself.
    symbols: Symbols,
}

impl FirstLine<'_> {
    fn word_on_given_symbols(self) -> Option<Symbols> {
        if is_title(&self.letters, &self.symbols) { None } else { Some(self.symbols) }
    }

    fn word_on_long_line(self) -> Option<Symbols> {
        let is_text =
            self.is_underline() || self.is_name() || is_prose(&self.letters, &self.symbols);
        if is_text { None } else { Some(self.symbols) }
    }

    /// A short line says too little by itself, so the lines below it help.
    fn word_from_short_line(self, before: Option<&Symbols>) -> Option<Symbols> {
        let below = self.sample_below();
        if self.is_title_of(&below) {
            return None;
        }
        let mut sample = self.letters;
        if self.ahead.given.reading != Some(Reading::Lines) {
            sample.extend(below);
        }
        let symbols = self.ahead.symbols_of(&sample);
        let is_unlike_last_word = before.is_some_and(|before| is_title(&sample, before));
        let is_footer = is_unlike_last_word && !symbols.could_fill_a_word(&sample);
        if is_footer || is_prose(&sample, &symbols) { None } else { Some(symbols) }
    }

    /// Whether the line is enough to tell the symbols from.
    fn is_long(&self) -> bool {
        if self.letters.len() == SAMPLE_LETTERS {
            return true;
        }
        self.symbols.could_fill_a_word(&self.letters) && !self.is_top_of_narrow_column()
    }

    /// A very narrow column of one word has lines that could pass for words on one or two symbols.
    fn is_top_of_narrow_column(&self) -> bool {
        if !self.symbols.are_few() {
            return false;
        }
        let Some(next) = self.next_line() else { return false };
        next.len() == self.letters.len() && self.symbols.strays_in(&next) > 0
    }

    fn is_underline(&self) -> bool {
        self.symbols.n() == 1
            && self.letters.len() >= LEAST_UNDERLINE_LENGTH
            && self.letters[0].is_ascii_punctuation()
    }

    /// "Bob" is a word on two symbols, but above a word on others it is a name.
    fn is_name(&self) -> bool {
        if !self.symbols.are_few() || !self.has_alphabetic() {
            return false;
        }
        let Some(next) = self.next_line() else { return false };
        !next.is_empty() && is_title(&self.letters, &self.ahead.symbols_of(&next))
    }

    fn is_title_of(&self, below: &[u8]) -> bool {
        let is_outweighed = below.len() >= self.letters.len();
        let is_text_above_more = self.has_alphabetic() && !below.is_empty();
        let could_be_title = is_outweighed || is_text_above_more;
        if !could_be_title || self.is_top_of_narrow_column() {
            return false;
        }
        is_title(&self.letters, &self.ahead.symbols_of(below))
    }

    /// The letters below. Once they could be a word, they end at a line that is unlike them.
    fn sample_below(&self) -> Vec<u8> {
        let mut below = vec![];
        for line in self.ahead.lines_below().map(sample_of) {
            let is_full = below.len() >= SAMPLE_LETTERS;
            if is_full || (is_unlike(&line, &below) && self.could_be_word_with(&below)) {
                break;
            }
            below.extend(line);
        }
        below
    }

    /// Whether the letters below are enough for a word, with this line or without.
    fn could_be_word_with(&self, below: &[u8]) -> bool {
        let could_be_word = |letters: &[u8]| {
            let symbols = self.ahead.symbols_of(letters);
            !symbols.are_few() && symbols.could_fill_a_word(letters)
        };
        could_be_word(&[&self.letters, below].concat()) || could_be_word(below)
    }

    fn has_alphabetic(&self) -> bool {
        self.letters.iter().any(u8::is_ascii_alphabetic)
    }

    fn next_line(&self) -> Option<Vec<u8>> {
        self.ahead.lines_below().next().map(sample_of)
    }
}

fn sample_of(line: &[u8]) -> Vec<u8> {
    letters(line).take(SAMPLE_LETTERS).collect()
}

/// Whether a line is blank, or mostly of characters that are not in `above`.
fn is_unlike(line: &[u8], above: &[u8]) -> bool {
    let new = line.iter().filter(|code| !above.contains(code)).count();
    line.is_empty() || share(new, line.len()) > MOST_NEW_SHARE
}

fn is_prose(sample: &[u8], symbols: &Symbols) -> bool {
    let is_usual_in_prose = |code: &&u8| !code.is_ascii_uppercase() && !code.is_ascii_digit();
    let prose_share = share(sample.iter().filter(is_usual_in_prose).count(), sample.len());
    prose_share > MOST_PROSE_SHARE && symbols.permutations_in(sample) == 0
}
