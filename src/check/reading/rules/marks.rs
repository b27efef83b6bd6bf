//! Marks are symbols where they plainly act as symbols, as in the paper's own `123456789:;<`.

use super::start::{FEWEST_LETTERS, is_word};
use crate::check::reading::fields::{Field, Gap, are_even};
use crate::check::reading::glyphs::{
    glyphs, is_list_character, is_list_mark, is_mark, is_space_or_punctuation, visible_glyphs,
};
use crate::check::reading::guess::Guess;

/// Several beads for any n.
const SAMPLE_GLYPHS: usize = 256;

/// Among letters or digits, these alone are never symbols.
const SEPARATORS: &str = "-./;";

/// A mark that parts so many fields of one width is a separator.
const REGULAR_FIELDS: usize = 5;

/// As symbols, the marks must find this many times the permutations that they do as separators.
const LEAST_GAIN: usize = 2;

/// Whether a mark that follows the character `before` could be a word's first letter.
pub fn may_start_word(glyph: &str, before: char) -> bool {
    !is_list_mark(glyph) && is_list_character(before)
}

/// The marks among the symbols of the word that a text starts with, if there are any.
pub fn of_word(text: &str) -> Option<Vec<String>> {
    let mut characters = text.chars().take(SAMPLE_GLYPHS).take_while(|&c| !is_list_character(c));
    if characters.all(char::is_alphanumeric) {
        return None;
    }
    let unbroken = glyphs(text).take(SAMPLE_GLYPHS).take_while(|glyph| !is_list_mark(glyph));
    let (bytes, width) = unbroken.fold((0, 0), |(bytes, width), g| (bytes + g.len(), width + 1));
    let text = &text[..bytes];
    if width < FEWEST_LETTERS || !glyphs(text).any(is_mark) {
        return None;
    }
    let uncut = [field_of(text)];
    let as_symbols = Guess::of(&uncut);
    let marks = as_symbols.symbols.marks();
    let are_separators =
        marks.len() < as_symbols.n() && marks.iter().all(|mark| SEPARATORS.contains(mark));
    if are_separators || as_symbols.permutations() < as_symbols.n() || !is_word(&uncut) {
        return None;
    }
    let cut: Vec<Field> =
        text.split(is_space_or_punctuation).filter(|part| !part.is_empty()).map(field_of).collect();
    let is_regular =
        cut.len() > 2 && are_even(&cut[..cut.len().min(REGULAR_FIELDS)]) && marks.len() == 1;
    let gains = as_symbols.permutations() >= LEAST_GAIN * Guess::of(&cut).permutations();
    (gains && !is_regular).then_some(marks)
}

fn field_of(text: &str) -> Field<'_> {
    Field { gap: Gap::SPACES, text, width: visible_glyphs(text).count(), is_figure: false }
}
