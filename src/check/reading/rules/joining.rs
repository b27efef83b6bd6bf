//! Which fields go on with the word before them, so that short fields are one word with separators.

use super::start::FEWEST_SYMBOLS;
use super::wrapping::wrapping;
use crate::check::Reading;
use crate::check::reading::fields::{Field, Fields, Gap};
use crate::check::reading::word::Word;

/// People group letters in tens at most.
const WIDEST_GROUP: usize = 10;

/// A word's n, its length and the like.
pub const MOST_COUNTS: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Joining {
    Joins,
    Ends,
    /// The field could be the word's end, or no part of it.
    Ambiguous,
}

/// What `field` means for the word before it. `following` are the fields after it.
pub fn joining<'a>(
    word: &Word,
    field: &Field<'a>,
    following: impl Fields<'a>,
    reading: Option<Reading>,
) -> Joining {
    let joins_if = |condition| if condition { Joining::Joins } else { Joining::Ends };
    let is_on_new_line = !field.gap.is_within_line();
    let is_cut_off =
        field.gap == Gap::Divider || (is_on_new_line && reading == Some(Reading::Lines));
    if is_cut_off || field.width == 0 || is_its_length(word, field) {
        Joining::Ends
    } else if word.is_foreign(field) {
        joins_if(is_stray_in_row(word, field, following.clone().next()))
    } else if is_on_new_line {
        wrapping(word, *field, following, reading)
    } else {
        joins_if(is_next_group(word, field, following))
    }
}

/// Whether a field is the word's length so far, and is not laid out like its letters.
fn is_its_length(word: &Word, field: &Field) -> bool {
    let symbols = word.symbols();
    let could_be_letters = || {
        !word.is_foreign(field)
            && symbols.width(field) == word.fields.last
            && word.has_gap(field.gap)
    };
    word.length() > symbols.n() as u64
        && field.number() == Some(word.length())
        && !could_be_letters()
}

/// A foreign field that is laid out just like the word's own is a slip in the word, and no label.
fn is_stray_in_row(word: &Word, field: &Field, next: Option<Field>) -> bool {
    let is_alike =
        word.last_gap == Some(field.gap) && word.symbols().width(field) == word.fields.last;
    let is_in_row = field.gap.is_within_line() || word.lines.last == word.fields.last;
    let is_amid_word = next.is_some_and(|next| next.gap == field.gap && !word.is_foreign(&next));
    let is_same_kind = field.is_number() && word.symbols().has_digits();
    is_alike && is_in_row && !field.is_text() && (is_same_kind || is_amid_word) && !field.is_figure
}

/// Whether a field on the word's symbols, and on its line, is more of its letters.
fn is_next_group<'a>(word: &Word, field: &Field, following: impl Fields<'a>) -> bool {
    let symbols = word.symbols();
    let is_long = |letters| symbols.n() >= FEWEST_SYMBOLS && symbols.is_long(letters);
    let has_room = is_long(word.lines.last);
    if is_long(symbols.width(field)) || is_long(word.fields.last) {
        // A field that has room for a whole word stands alone.
        false
    } else if word.has_gap(field.gap) {
        // Even groups end with a short one, or before a wide one.
        let is_wider = word.fields.are_even() && symbols.width(field) > word.fields.first;
        !(has_room && word.fields.count > 2 && (word.fields.ended_short() || is_wider))
    } else {
        !has_room && !is_column(word, field, following)
    }
}

/// Whether a field after new marks is a small number by itself, and not the start of more letters.
fn is_column<'a>(word: &Word, field: &Field, following: impl Fields<'a>) -> bool {
    let symbols = word.symbols();
    let is_small_number = field.is_number() && symbols.width(field) < symbols.n();
    let is_begun = word.length() >= symbols.n() as u64;
    let is_count = |field: &Field| symbols.is_count(field, word.length());
    let is_short_end = field.width > 1 && word.fields.first <= WIDEST_GROUP;
    let is_second_group = word.fields.count == 1 && (field.gap == Gap::SPACES || is_short_end);
    let rest = following.take_while(|next| next.gap.is_within_line() && !word.is_foreign(next));
    is_small_number
        && is_begun
        && (is_count(field) || !is_second_group)
        && rest.take(MOST_COUNTS + 1).all(|next| is_count(&next))
}
