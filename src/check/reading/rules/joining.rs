//! Which fields go on with the word before them, so that short fields and short lines are one word.

use super::start::{FEWEST_SYMBOLS, MOST_LABEL_LETTERS, is_word, opens_with_label};
use crate::check::Reading;
use crate::check::reading::fields::{Field, Gap};
use crate::check::reading::guess::Guess;
use crate::check::reading::word::Word;

/// A line is looked at up to so many letters. One that has more may be a whole word.
const MOST_LINE_LETTERS: usize = 48 * 1024;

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
    mut following: impl Iterator<Item = Field<'a>>,
    reading: Option<Reading>,
) -> Joining {
    let joins_if = |condition| if condition { Joining::Joins } else { Joining::Ends };
    if field.gap == Gap::Divider || field.width == 0 {
        Joining::Ends
    } else if field.gap.is_within_line() {
        joins_if(joins_within_line(word, field, || following.next(), reading))
    } else if reading == Some(Reading::Lines) {
        Joining::Ends
    } else if word.symbols().is_foreign(field) {
        joins_if(is_stray_in_row(word, field))
    } else {
        joining_of_line(word, &Line::new(word, *field, following))
    }
}

fn joins_within_line<'a>(
    word: &Word,
    field: &Field,
    next: impl FnOnce() -> Option<Field<'a>>,
    reading: Option<Reading>,
) -> bool {
    let symbols = word.symbols();
    let width = symbols.width(field);
    if symbols.is_foreign(field) {
        return is_stray_in_row(word, field);
    }
    // A field that has room for a whole word stands alone.
    if symbols.is_long(width) || symbols.is_long(word.fields.last) || is_length_of(word, field) {
        return false;
    }
    let is_usual_gap = word.has_gap(field.gap);
    if is_usual_gap && width == word.fields.last {
        return true;
    }
    let is_line_long = symbols.is_long(word.lines.last) && reading != Some(Reading::Lines);
    if is_usual_gap {
        return !(is_line_long && word.fields.ended_short());
    }
    // New marks may open a column, a bracket or a remark.
    let is_second_group = word.fields.count == 1 && field.gap == Gap::SPACES;
    let is_last_group = is_second_group && !symbols.is_count(field, word.length());
    let goes_on = || {
        next().is_some_and(|next| next.gap.is_within_line() && !symbols.is_foreign(&next))
            && (word.fields.last < symbols.n() || is_second_group)
    };
    let is_wrapped_early = word.lines.count > 1 && word.lines.last < symbols.n();
    !symbols.is_long(word.lines.last)
        && (width >= symbols.n() || is_last_group || is_wrapped_early || goes_on())
}

/// A foreign field that is laid out just like the word's own is a slip in the word, and no label.
fn is_stray_in_row(word: &Word, field: &Field) -> bool {
    let is_alike =
        word.last_gap == Some(field.gap) && word.symbols().width(field) == word.fields.last;
    let is_label = field.is_text() || field.is_figure || is_length_of(word, field);
    let starts_line_of_fields = !field.gap.is_within_line() && word.lines.last > word.fields.last;
    is_alike && !is_label && !starts_line_of_fields
}

fn is_length_of(word: &Word, field: &Field) -> bool {
    let could_be_letters = word.symbols().has_all(field) && field.width == word.fields.last;
    let is_begun = word.length() > word.symbols().n() as u64;
    is_begun
        && !could_be_letters
        && field.number() == Some(word.length())
        && !(word.symbols().are_numbers && word.symbols().has_all(field))
}

/// The start of the next line, as far as it is on the word's symbols.
struct Line<'a> {
    fields: Vec<Field<'a>>,
    letters: usize,
    /// The field that comes after those on the same line, if one does.
    label: Option<Field<'a>>,
}

impl<'a> Line<'a> {
    fn new(word: &Word, first: Field<'a>, following: impl Iterator<Item = Field<'a>>) -> Self {
        let symbols = word.symbols();
        let mut line = Self { fields: vec![first], letters: symbols.width(&first), label: None };
        for field in following.take_while(|field| field.gap.is_within_line()) {
            if symbols.is_foreign(&field) {
                line.label = Some(field);
            }
            if line.label.is_some() || line.letters >= MOST_LINE_LETTERS {
                break;
            }
            line.letters += symbols.width(&field);
            line.fields.push(field);
        }
        line
    }
}

fn joining_of_line(word: &Word, line: &Line) -> Joining {
    let symbols = word.symbols();
    let is_after_blank = line.fields[0].gap == Gap::BlankLine;
    if is_word_of_its_own(word, line) || is_label(word, line) {
        return Joining::Ends;
    }
    if symbols.is_long(word.lines.last) {
        let could_go_on = !word.is_complete() && !is_after_blank && line.label.is_none();
        return if could_go_on { Joining::Ambiguous } else { Joining::Ends };
    }
    let has_room = word.length() >= symbols.room();
    let had_last_line = has_room && word.lines.ended_short();
    let is_wider = line.letters > word.lines.last;
    // Blank lines are a word's spacing if they start in its first half.
    let is_double_spaced = word.has_gap(Gap::BlankLine) || word.length() <= symbols.room() / 2;
    let ends_at_blank = is_after_blank && (word.is_complete() || !is_double_spaced);
    if had_last_line || ends_at_blank || (word.is_complete() && is_wider) {
        return Joining::Ends;
    }
    // "21 is my word", or "1 missing".
    let could_be_count = line.letters < symbols.n().min(word.lines.last)
        && line.label.is_some_and(|label| label.gap == Gap::SPACES);
    match (has_room && could_be_count, word.is_complete()) {
        (false, _) => Joining::Joins,
        (true, false) => Joining::Ambiguous,
        (true, true) => Joining::Ends,
    }
}

/// Whether a line has room for a whole word, starts as the word did, or is a word on other symbols.
fn is_word_of_its_own(word: &Word, line: &Line) -> bool {
    let symbols = word.symbols();
    let is_far_wider = line.letters >= MOST_LINE_LETTERS && word.lines.last < MOST_LINE_LETTERS;
    let is_far_wider_list =
        line.fields.len() > MOST_LABEL_LETTERS && line.letters > 2 * word.lines.last;
    let letters = line.fields.iter().flat_map(|field| symbols.letters(field));
    let has_other_symbols = || {
        let own = Guess::of(&line.fields);
        own.n() >= FEWEST_SYMBOLS && own.n() != symbols.n() && own.permutations() >= own.n()
    };
    symbols.is_long(line.letters)
        || is_far_wider
        || is_far_wider_list
        || word.first_bead().is_some_and(|bead| letters.take(bead.len()).eq(bead.iter().copied()))
        || (line.letters != word.lines.last && is_word(&line.fields) && has_other_symbols())
}

/// Whether a line tells of the word, or starts with the number of the next.
fn is_label(word: &Word, line: &Line) -> bool {
    let symbols = word.symbols();
    let first = &line.fields[0];
    let is_finished = word.is_complete() || symbols.is_long(word.lines.last);
    let is_count = line.letters != word.lines.last
        && line.fields.iter().all(|field| symbols.is_count(field, word.length()))
        && (is_finished || first.number() == Some(word.length()));
    let is_numbered = || {
        let is_before_word = |second: &Field| first.width < symbols.n() && is_word(&[*second]);
        line.fields.get(1).is_some_and(is_before_word) || opens_with_label(&line.fields, symbols)
    };
    is_count
        || (line.fields.len() > 1 && !word.has_gap(line.fields[1].gap)
            || first.width != word.fields.first)
            && is_numbered()
}
