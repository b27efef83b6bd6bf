//! A word's symbols, and how well some text fits them.

use super::fields::Field;
use super::glyphs::{is_mark, visible_glyphs};
use crate::{MAX_N, count};

/// What stands for a glyph that is no symbol. An `Option` would be two bytes.
pub const NO_LETTER: u8 = u8::MAX;

/// A field is foreign if at least one in so many of its glyphs is no symbol.
const FOREIGN_RARITY: usize = 4;

#[derive(Clone)]
pub struct Symbols {
    names: Vec<String>,
    /// The letter for each byte that is a glyph by itself.
    ascii: [u8; 1 << u8::BITS],
    /// Whether each field is one letter, as in `9,10,11`.
    pub are_numbers: bool,
}

impl Symbols {
    /// The other case of a symbol stands for it, unless that is a symbol too.
    pub fn new(names: Vec<String>, are_numbers: bool) -> Self {
        let mut ascii = [NO_LETTER; _];
        for (name, letter) in names.iter().zip(0..NO_LETTER) {
            let [byte] = *name.as_bytes() else { continue };
            ascii[usize::from(byte)] = letter;
            let other = &mut ascii[usize::from(other_case(byte))];
            if *other == NO_LETTER {
                *other = letter;
            }
        }
        Self { names, ascii, are_numbers }
    }

    pub fn n(&self) -> usize {
        self.names.len()
    }

    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// The symbols that would otherwise cut a field.
    pub fn marks(&self) -> Vec<String> {
        self.names.iter().filter(|name| is_mark(name)).cloned().collect()
    }

    pub fn has_digits(&self) -> bool {
        self.names.iter().any(|name| name.starts_with(|c: char| c.is_ascii_digit()))
    }

    pub fn ascii_letter(&self, byte: u8) -> u8 {
        self.ascii[usize::from(byte)]
    }

    /// The letter for a glyph or a number.
    pub fn letter(&self, name: &str) -> u8 {
        if let [byte] = *name.as_bytes() {
            return self.ascii_letter(byte);
        }
        self.names.iter().position(|symbol| symbol == name).map_or(NO_LETTER, |place| place as u8)
    }

    /// The letters of a field.
    pub fn letters<'a>(&'a self, field: &Field<'a>) -> impl Iterator<Item = u8> + use<'a> {
        names_in(field.text, self.are_numbers).map(|name| self.letter(name))
    }

    /// How many letters a field adds to a word.
    pub fn width(&self, field: &Field) -> usize {
        if self.are_numbers { 1 } else { field.width }
    }

    pub fn has_all(&self, field: &Field) -> bool {
        !field.is_figure && self.strays_in(field) == 0
    }

    /// Whether a field has more strays than a slip of the finger would give it.
    pub fn is_foreign(&self, field: &Field) -> bool {
        field.is_figure || self.strays_in(field) * FOREIGN_RARITY >= self.width(field)
    }

    fn strays_in(&self, field: &Field) -> usize {
        if field.text.is_ascii() && !self.are_numbers {
            return field.text.bytes().filter(|&byte| self.ascii_letter(byte) == NO_LETTER).count();
        }
        self.letters(field).filter(|&letter| letter == NO_LETTER).count()
    }

    /// The fewest letters that have n! windows.
    pub fn room(&self) -> u64 {
        let n = self.n();
        if n > MAX_N { u64::MAX } else { count::factorial(n) + n.saturating_sub(1) as u64 }
    }

    /// Whether so many letters have room for every permutation.
    pub fn is_long(&self, letters: usize) -> bool {
        letters as u64 >= self.room()
    }

    /// Whether a number tells of a word of this length: it is the length, n, n! or the paper's length.
    pub fn is_count(&self, field: &Field, length: u64) -> bool {
        let n = self.n().clamp(1, MAX_N);
        let counts = [length, n as u64, count::factorial(n), count::length(n)];
        field.number().is_some_and(|number| counts.contains(&number))
    }
}

/// What stands for each letter in a field's text: a glyph, or else the whole number.
pub fn names_in(text: &str, are_numbers: bool) -> impl Iterator<Item = &str> {
    let (number, glyphs) = if are_numbers { (Some(text), "") } else { (None, text) };
    number.into_iter().chain(visible_glyphs(glyphs))
}

/// `A` for `a` and `a` for `A`. A byte that has no case is its own.
pub fn other_case(byte: u8) -> u8 {
    if byte.is_ascii_lowercase() { byte.to_ascii_uppercase() } else { byte.to_ascii_lowercase() }
}
