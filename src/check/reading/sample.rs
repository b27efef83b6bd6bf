//! Gathers the fields that would be one word, if a word started at the first of them.
//!
//! The rules tell from this sample whether one does, and on which symbols. It need not be exact: a
//! word's end is settled as it is read.

use super::fields::{Field, Gap, are_even, width};
use super::glyphs::visible_glyphs;
use super::guess::{Guess, SAMPLE_LETTERS};
use super::rules::start::{FEWEST_SYMBOLS, MOST_LABEL_LETTERS, is_word};
use crate::check::Reading;

const MOST_FIELDS: usize = 300;

/// More glyphs than this are prose, whatever follows.
const MOST_GLYPHS: usize = 24;

/// So many letters, in fields of all widths and with no permutation, are prose or a table.
const PROSE_LETTERS: usize = 40;

pub fn sample<'a>(
    fields: &mut dyn Iterator<Item = Field<'a>>,
    reading: Option<Reading>,
) -> Vec<Field<'a>> {
    let widest_gap = if reading == Some(Reading::Lines) { Gap::Line } else { Gap::Divider };
    let mut sample = like_fields(fields.take(MOST_FIELDS), widest_gap);
    // Neither a line nor a list in brackets is joined to one that is a whole word by itself.
    sample.truncate(before_whole_word(sample.chunk_by(|_, next| next.gap.is_within_line())));
    if let Some(usual) = commonest_gap(&sample) {
        sample.truncate(before_whole_word(sample.chunk_by(|_, next| next.gap == usual)));
    }
    sample
}

/// How often a gap lies between two of the fields.
pub fn uses(gap: Gap, fields: &[Field]) -> usize {
    fields.iter().skip(1).filter(|field| field.gap == gap).count()
}

fn commonest_gap(fields: &[Field]) -> Option<Gap> {
    let mut gaps: Vec<Gap> = vec![];
    for field in fields.iter().skip(1) {
        if !gaps.contains(&field.gap) {
            gaps.push(field.gap);
        }
    }
    gaps.into_iter().max_by_key(|&gap| uses(gap, fields))
}

/// The first field, and those after it up to a label or a field that is a whole word.
fn like_fields<'a>(fields: impl Iterator<Item = Field<'a>>, widest_gap: Gap) -> Vec<Field<'a>> {
    let mut sample: Vec<Field> = vec![];
    let mut seen: Vec<&str> = vec![];
    let mut letters = 0;
    // How many fields there were when they were last a word, before a new glyph came.
    let mut word_so_far = None;
    for field in fields {
        let stands_alone = field.is_figure || is_whole_word(&[field]);
        if stands_alone && sample.is_empty() {
            return vec![field];
        }
        let new_glyphs = new_glyphs(&field, &seen);
        if let Some(last) = sample.last() {
            let is_settled = seen.len() >= FEWEST_SYMBOLS && letters > seen.len();
            let is_unlike =
                (is_settled && !new_glyphs.is_empty()) || parts_text_from_number(last, &field);
            if stands_alone || field.gap >= widest_gap || (is_unlike && !goes_on(&sample, &field)) {
                break;
            }
            if is_unlike && letters + 1 >= 2 * seen.len() && is_word(&sample) {
                word_so_far = Some(sample.len());
            }
        }
        seen.extend(new_glyphs);
        sample.push(field);
        letters += field.width;
        let is_time_to_look = (letters - field.width..letters).contains(&PROSE_LETTERS);
        let is_prose =
            is_time_to_look && !are_even(&sample) && Guess::of(&sample).permutations() == 0;
        if letters >= SAMPLE_LETTERS || seen.len() > MOST_GLYPHS || is_prose {
            break;
        }
    }
    // What follows a word may add a symbol to it, but cannot turn it into a label.
    if let Some(count) = word_so_far.filter(|_| !is_word(&sample)) {
        sample.truncate(count);
    }
    sample
}

fn new_glyphs<'a>(field: &Field<'a>, seen: &[&str]) -> Vec<&'a str> {
    let mut new: Vec<&str> = vec![];
    for glyph in visible_glyphs(field.text).take(SAMPLE_LETTERS) {
        let is_seen = seen.iter().chain(&new).any(|other| other.eq_ignore_ascii_case(glyph));
        if !is_seen && new.len() <= MOST_GLYPHS {
            new.push(glyph);
        }
    }
    new
}

/// Whether a field is laid out like the two before it, and is neither text nor their length.
fn goes_on(sample: &[Field], field: &Field) -> bool {
    let [.., _, last] = sample else { return false };
    let are_small_numbers = [last, field].iter().all(|one| one.is_number() && one.width <= 2);
    let is_length = field.number() == Some(width(sample) as u64) && is_word(sample);
    let is_as_wide = field.width == last.width || are_small_numbers;
    field.gap == last.gap && is_as_wide && !field.is_text() && !is_length
}

/// Capitals do not count as text here, since from n = 10 on a word has both them and digits.
fn parts_text_from_number(before: &Field, after: &Field) -> bool {
    let is_listed = [Gap::SPACES, Gap::COMMA].contains(&after.gap);
    let is_text = |field: &Field| {
        field.text.chars().all(char::is_lowercase) && !is_listed
            || field.is_text() && field.has_small_letters()
    };
    (is_text(before) && after.is_number()) || (before.is_number() && is_text(after))
}

/// How many fields the first part has if it is a whole word, or else those before one that is.
fn before_whole_word<'s>(mut parts: impl Iterator<Item = &'s [Field<'s>]>) -> usize {
    let first = parts.next().unwrap_or_default();
    let mut parts = parts.peekable();
    if parts.peek().is_none() || is_whole_word(first) {
        return first.len();
    }
    // The sample may not hold all of a long part.
    let is_far_wider =
        |part| width(first) <= MOST_LABEL_LETTERS && width(part) > MOST_LABEL_LETTERS;
    let before = parts.take_while(|part| !is_far_wider(part) && !is_whole_word(part));
    first.len() + before.map(<[Field]>::len).sum::<usize>()
}

/// Whether some fields have room for every permutation of their own symbols.
fn is_whole_word(fields: &[Field]) -> bool {
    as_whole_word(fields).is_some()
}

pub fn as_whole_word<'a>(fields: &[Field<'a>]) -> Option<Guess<'a>> {
    /// The room that three symbols need, and four.
    const ROOMS: [usize; 2] = [8, 27];
    let has_few_glyphs =
        || fields.iter().all(|field| new_glyphs(field, &[]).len() <= FEWEST_SYMBOLS);
    // Most fields of prose are turned away here, without the work of a guess.
    let may_be_whole = width(fields) >= ROOMS[1] || (width(fields) >= ROOMS[0] && has_few_glyphs());
    let guess = may_be_whole.then(|| Guess::of(fields))?;
    (guess.n() >= FEWEST_SYMBOLS && guess.symbols.is_long(guess.length)).then_some(guess)
}
