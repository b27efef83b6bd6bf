//! The rules for whether a word ends with the line just read, or goes on in the next.

use super::codes::letters;
use super::lines::Gap;
use super::lookahead::Lookahead;
use super::symbols::is_title;
use super::word::Word;
use crate::check::Reading;

/// What a line break means.
pub enum Break {
    EndsWord,
    WrapsWord,
    /// The word's last line is long enough to be a word, but it began with a short one.
    LongAfterShort,
    /// The word's one long line is incomplete, and the next line could be the rest of it.
    ShortAfterLong,
}

/// `ahead` stands at the first letter after the word's last line, and `gap` lies between the two.
pub fn break_after(word: &Word, gap: Gap, ahead: &Lookahead) -> Break {
    let next: Vec<u8> = letters(ahead.line()).collect();
    match ahead.given.reading {
        Some(Reading::Lines) => Break::EndsWord,
        Some(Reading::Wrapped) if is_title(&next, word.symbols()) => Break::EndsWord,
        Some(Reading::Wrapped) => Break::WrapsWord,
        None if word.last_line_is_long() => after_long_line(word, gap, &next, ahead),
        None if ends_after_short_line(word, gap, &next) => Break::EndsWord,
        None => Break::WrapsWord,
    }
}

fn after_long_line(word: &Word, gap: Gap, next: &[u8], ahead: &Lookahead) -> Break {
    // Only a line longer than the window can turn out long after being taken for short.
    if word.last_line() > word.first_line() {
        return Break::LongAfterShort;
    }
    let could_go_on = gap == Gap::None && !word.is_complete() && !word.has_stray();
    if could_go_on && could_be_rest_of(word, next, ahead) {
        Break::ShortAfterLong
    } else {
        Break::EndsWord
    }
}

fn ends_after_short_line(word: &Word, gap: Gap, next: &[u8]) -> bool {
    let symbols = word.symbols();
    if symbols.could_fill_a_word(next) {
        return true;
    }
    match gap {
        Gap::None => word.is_complete() && is_title(next, symbols),
        Gap::Blank => word.is_complete() || is_title(next, symbols) || !is_double_spaced(word),
        Gap::Comment => true,
    }
}

/// Blank lines are a word's spacing if they start in its first half.
fn is_double_spaced(word: &Word) -> bool {
    let is_in_first_half = word.length() <= word.symbols().least_length() / 2;
    is_in_first_half || word.has_gaps()
}

/// Whether a line could be the short end of a word, and is not a word on fewer symbols.
fn could_be_rest_of(word: &Word, line: &[u8], ahead: &Lookahead) -> bool {
    let is_short = ahead.sees_whole_line() && !word.symbols().could_fill_a_word(line);
    let has_same_symbols = word.symbols().strays_in(line) == 0;
    let own_symbols = ahead.symbols_of(line);
    let is_word_itself = !own_symbols.are_few() && own_symbols.could_fill_a_word(line);
    is_short && has_same_symbols && !is_word_itself
}
