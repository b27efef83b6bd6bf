//! Gathers the fields that would be one word, if a word started at the first of them.
//!
//! The rules tell from this sample whether one does, and on which symbols. It need not be exact: a
//! word's end is settled as it is read.

use super::fields::{Field, Gap, width};
use super::glyphs::{is_digits, visible_glyphs};
use super::guess::{Guess, SAMPLE_LETTERS};
use super::rules::start::{FEWEST_SYMBOLS, MOST_LABEL_LETTERS, is_word, is_word_alone};
use crate::check::Reading;

const MOST_FIELDS: usize = 300;

/// More glyphs than this are prose, whatever follows.
const MOST_GLYPHS: usize = 24;

pub fn sample<'a>(
    fields: impl Iterator<Item = Field<'a>>,
    reading: Option<Reading>,
) -> Vec<Field<'a>> {
    let widest_gap = if reading == Some(Reading::Lines) { Gap::Line } else { Gap::Divider };
    let mut sample = like_fields(fields, widest_gap);
    sample.truncate(fields_before_next_word(&sample));
    sample
}

/// Splits fields at line ends, and at marks other than those that most often part them.
pub fn parts<'s, 'a>(fields: &'s [Field<'a>]) -> impl Iterator<Item = &'s [Field<'a>]> {
    let usual = commonest_marks(fields);
    fields.chunk_by(move |_, next| Some(next.gap) == usual)
}

/// How often a gap lies between two of the fields.
pub fn uses(gap: Gap, fields: &[Field]) -> usize {
    fields.iter().skip(1).filter(|field| field.gap == gap).count()
}

/// The commonest gap within lines. Of two that are as common, the later wins.
pub fn commonest_marks(fields: &[Field]) -> Option<Gap> {
    let mut gaps: Vec<Gap> = vec![];
    for field in fields.iter().skip(1) {
        if field.gap.is_within_line() && !gaps.contains(&field.gap) {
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
    for field in fields.take(MOST_FIELDS) {
        let is_whole = is_whole_word(&[field]);
        if sample.is_empty() && (is_whole || field.is_figure) {
            return vec![field];
        }
        let is_new = |glyph: &&str| !seen.iter().any(|other| other.eq_ignore_ascii_case(glyph));
        let new_glyphs = visible_glyphs(field.text).take(SAMPLE_LETTERS).filter(is_new).count();
        if let Some(last) = sample.last() {
            let is_settled = seen.len() >= FEWEST_SYMBOLS && letters > seen.len();
            let is_cut_off = field.gap >= widest_gap || is_whole || field.is_figure;
            let is_unlike = new_glyphs > 0 && is_settled && !continues_row(&sample, &field);
            if is_cut_off || is_unlike || are_text_and_number(last, &field) {
                break;
            }
        }
        for glyph in visible_glyphs(field.text).take(SAMPLE_LETTERS) {
            if new_glyphs > 0 && seen.len() <= MOST_GLYPHS && !seen.contains(&glyph) {
                seen.push(glyph);
            }
        }
        letters += field.width;
        sample.push(field);
        if letters >= SAMPLE_LETTERS || seen.len() > MOST_GLYPHS {
            break;
        }
    }
    sample
}

/// Whether a field is laid out like the two before it, and is neither text nor their count.
fn continues_row(sample: &[Field], field: &Field) -> bool {
    let [.., _, last] = sample else { return false };
    let is_short_number = |field: &Field| field.width <= 2 && is_digits(field.text);
    let is_as_wide = field.width == last.width || (is_short_number(field) && is_short_number(last));
    let is_count = field.number() == Some(width(sample) as u64) && is_word(sample);
    field.gap == last.gap && is_as_wide && !field.is_text() && !is_count
}

/// Capitals are not counted as text here, since from n = 10 on a word has both them and digits.
fn are_text_and_number(one: &Field, other: &Field) -> bool {
    let is_text = |field: &Field| field.is_text() && field.text.chars().any(char::is_lowercase);
    (is_text(one) && is_digits(other.text)) || (is_digits(one.text) && is_text(other))
}

/// How many of the fields come before a line or a list that is a word of its own.
fn fields_before_next_word(fields: &[Field]) -> usize {
    let lines = fields.chunk_by(|_, next| next.gap.is_within_line());
    let kept = &fields[..fields_before_whole_part(lines)];
    let kept = &kept[..fields_before_whole_part(parts(kept))];
    // A short number in front of a word on its line is a column of its own.
    let is_column = |pair: &[Field]| {
        let is_narrow = || is_digits(pair[0].text) && pair[0].width < Guess::of(&pair[1..]).n();
        pair[1].gap.is_within_line() && is_word_alone(&pair[1]) && is_narrow()
    };
    kept.windows(2).position(is_column).map_or(kept.len(), |place| place + 1)
}

/// How many fields the first part has if it is a whole word, or else those before one that is.
fn fields_before_whole_part<'s>(mut parts: impl Iterator<Item = &'s [Field<'s>]>) -> usize {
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
    /// The room that three symbols need.
    const FEWEST_LETTERS: usize = 8;
    width(fields) >= FEWEST_LETTERS && {
        let guess = Guess::of(fields);
        guess.n() >= FEWEST_SYMBOLS && guess.symbols.is_long(guess.length)
    }
}
