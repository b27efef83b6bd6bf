//! Which lines go on with the word above them, so that short lines are one wrapped word.

use super::joining::{Joining, MOST_COUNTS};
use super::start::{MOST_LABEL_LETTERS, word_at};
use crate::check::Reading;
use crate::check::reading::fields::{Field, Fields, Gap};
use crate::check::reading::word::Word;

/// A line is looked at for so many bytes, which the reader's window always holds.
const MOST_LINE_BYTES: usize = 48 * 1024;

/// What the line that starts with `first` means for the word above it.
pub fn wrapping<'a>(
    word: &Word,
    first: Field<'a>,
    following: impl Fields<'a>,
    reading: Option<Reading>,
) -> Joining {
    let line = Line::new(word, first, following.clone());
    let could_be_last_letter =
        reading == Some(Reading::Wrapped) && line.letters == 1 && !word.is_complete();
    let is_apart = is_word_of_its_own(word, &line)
        || (only_counts(word, &line) && !could_be_last_letter)
        || heads_next_word(word, &first, following)
        || ends_at_blank_line(word, &line)
        || had_its_last_line(word, &line);
    if is_apart {
        Joining::Ends
    } else if word.symbols().is_long(word.lines.last) {
        // The line above could be the whole attempt, or most of it.
        let could_go_on = !word.is_complete() && line.label.is_none();
        if could_go_on { Joining::Ambiguous } else { Joining::Ends }
    } else if could_be_remark(word, &line) {
        Joining::Ambiguous
    } else {
        Joining::Joins
    }
}

/// The start of the next line, as far as it is on the word's symbols.
struct Line<'a> {
    fields: Vec<Field<'a>>,
    letters: usize,
    /// The field that comes after those on the same line, if one does.
    label: Option<Field<'a>>,
    /// Whether it goes on past what was looked at.
    is_cut_short: bool,
}

impl<'a> Line<'a> {
    fn new(word: &Word, first: Field<'a>, following: impl Fields<'a>) -> Self {
        let symbols = word.symbols();
        let mut line = Self {
            fields: vec![first],
            letters: symbols.width(&first),
            label: None,
            is_cut_short: first.text.len() >= MOST_LINE_BYTES,
        };
        for field in following.take_while(|field| field.gap.is_within_line()) {
            if word.is_foreign(&field) {
                line.label = Some(field);
            }
            line.is_cut_short |=
                field.text.as_ptr().addr() - first.text.as_ptr().addr() >= MOST_LINE_BYTES;
            if line.label.is_some() || line.is_cut_short {
                break;
            }
            line.letters += symbols.width(&field);
            line.fields.push(field);
        }
        line
    }
}

/// Whether a line has room for a whole word, starts as the word did, or is a word on other symbols.
fn is_word_of_its_own(word: &Word, line: &Line) -> bool {
    let symbols = word.symbols();
    let is_far_wider = line.is_cut_short && line.letters > word.lines.last;
    let is_far_wider_list =
        line.fields.len() > MOST_LABEL_LETTERS && line.letters > 2 * word.lines.last;
    let letters = line.fields.iter().flat_map(|field| symbols.letters(field));
    let has_other_symbols = || {
        let fields = line.fields.iter().copied().chain(line.label);
        word_at(fields, None)
            .is_some_and(|own| own.n() != symbols.n() && own.permutations() >= own.n())
    };
    symbols.is_long(line.letters)
        || is_far_wider
        || is_far_wider_list
        || word.first_bead().is_some_and(|bead| letters.take(bead.len()).eq(bead.iter().copied()))
        || (line.letters != word.lines.last && has_other_symbols())
}

/// Whether a line only tells a finished word's n or length.
fn only_counts(word: &Word, line: &Line) -> bool {
    let symbols = word.symbols();
    let is_finished = word.is_complete() || symbols.is_long(word.lines.last);
    let are_counts = line.fields.iter().all(|field| symbols.is_count(field, word.length()));
    is_finished && are_counts && line.letters != word.lines.last
}

/// Whether a line starts with a small number that belongs to a word after it.
fn heads_next_word<'a>(word: &Word, first: &Field, following: impl Fields<'a>) -> bool {
    let is_small = |field: &Field| field.is_number() && field.width < word.symbols().n();
    let Some(second) = is_small(first).then(|| following.clone().next()).flatten() else {
        return false;
    };
    let word_after = |skipped| word_at(following.clone().skip(skipped), Some(Reading::Lines));
    if second.gap.is_within_line() {
        // "2: 1231213", or "3,7,1231213".
        let columns = following.clone().take_while(|field| field.gap.is_within_line());
        let has_word = || (0..columns.take(MOST_COUNTS).count()).find_map(word_after).is_some();
        return !word.has_gap(second.gap) && has_word();
    }
    // The next word's n, on a line above it.
    let next_n = || (0..=MOST_COUNTS).find_map(word_after).map(|next| next.n() as u64);
    word.lines.count == 1 && first.width != word.lines.last && first.number() == next_n()
}

/// Blank lines are a word's spacing only if they start in its first half, between lines of one width.
fn ends_at_blank_line(word: &Word, line: &Line) -> bool {
    let is_early = word.length() <= word.symbols().room() / 2 && line.letters == word.lines.last;
    let is_double_spaced = word.has_gap(Gap::BlankLine) || is_early;
    line.fields[0].gap == Gap::BlankLine && (word.is_complete() || !is_double_spaced)
}

/// Whether a word has letters enough and has ended on a short line, or is complete above a wider one.
fn had_its_last_line(word: &Word, line: &Line) -> bool {
    (word.has_room() && word.lines.ended_short())
        || (word.is_complete() && line.letters > word.lines.last)
}

/// "1 missing" looks just like the end of a word in "…21 is my word".
fn could_be_remark(word: &Word, line: &Line) -> bool {
    word.has_room()
        && line.fields[0].is_number()
        && line.letters < word.symbols().n().min(word.lines.last)
        && line.label.is_some_and(|label| label.gap == Gap::SPACES)
}
