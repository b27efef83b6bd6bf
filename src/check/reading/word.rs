//! One word while it is read. This is the only place where reading hands letters to judging.

use super::glyphs::{Marks, count_glyphs, first_glyph, visible};
use super::shape::Shape;
use super::spans::{Spans, extend_with_letters};
use super::symbols::{NO_LETTER, Symbols, room};
use crate::check::judging::tally::Tally;
use crate::check::{CheckError, Report};
use crate::error::excerpt;

/// Letters go to be judged about so many at a time, so that they stay in the fastest cache.
const BATCH_LETTERS: usize = 8 * 1024;

/// A text that is shorter than this is not worth looking up all at once.
const LEAST_BULK_BYTES: usize = 16;

/// A place in the file, counting from 1. A column is a glyph.
#[derive(Clone, Copy)]
pub struct Position {
    pub line: u64,
    pub column: u64,
}

impl Default for Position {
    fn default() -> Self {
        Self { line: 1, column: 1 }
    }
}

pub struct Word {
    symbols: Symbols,
    spans: Option<Spans>,
    /// Its judging, or why it will get no report.
    tally: Result<Tally, CheckError>,
    /// The letters that the tally has not had yet.
    batch: Vec<u8>,
    length: u64,
    pub first_line: u64,
    pub shape: Shape,
}

impl Word {
    /// A word that has no letters yet. `limit` is the greatest n to judge.
    pub fn new(symbols: Symbols, line: u64, limit: usize) -> Self {
        let tally =
            CheckError::check_limit(symbols.n(), limit).and_then(|()| Tally::new(symbols.n()));
        let (spans, shape) = (Spans::of(symbols.names()), Shape::default());
        Self { symbols, spans, tally, batch: vec![], length: 0, first_line: line, shape }
    }

    pub fn symbols(&self) -> &Symbols {
        &self.symbols
    }

    pub fn length(&self) -> u64 {
        self.length + self.batch.len() as u64
    }

    /// Whether a next line could be more of it, by its length alone.
    pub fn wants_more(&self) -> bool {
        self.length() < room(self.symbols.n()) || self.shape.has_only_full_lines()
    }

    /// Keeps the first reason for it to get no report.
    pub fn spoil(&mut self, fault: CheckError) {
        if self.tally.is_ok() {
            self.tally = Err(fault);
        }
    }

    /// Takes the letters that a text starts with, up to a mark or to about `most` bytes. It moves `at`
    /// past them, and says how many bytes they are.
    pub fn read(&mut self, text: &str, most: usize, marks: &Marks, at: &mut Position) -> usize {
        let length_before = self.length();
        let mut done = 0;
        while done < most {
            let plain = self.read_plain(&text.as_bytes()[done..most]);
            done += plain;
            at.column += plain as u64;
            let glyph = first_glyph(&text[done..]);
            if marks.parts(glyph) {
                break;
            }
            let number = || marks.groups(&text[done..]).next();
            let name = self.symbols.are_numbers.then(number).flatten().unwrap_or(glyph);
            self.read_one(name, *at);
            done += name.len();
            at.column += if self.symbols.are_numbers { count_glyphs(name) } else { 1 };
        }
        self.shape.grow(self.length() - length_before);
        done
    }

    /// Takes symbols of one byte, many at a time. It leaves the last, which an accent may follow.
    fn read_plain(&mut self, bytes: &[u8]) -> usize {
        let Self { batch, symbols, .. } = self;
        let letter = |byte| symbols.ascii_letter(byte);
        let starts_plain = bytes.iter().take(4).all(|&byte| letter(byte) != NO_LETTER);
        if bytes.len() < LEAST_BULK_BYTES || !starts_plain || symbols.are_numbers {
            return 0;
        }
        let start = batch.len();
        let bytes = &bytes[..bytes.len().min(BATCH_LETTERS)];
        if let Some(spans) = self.spans {
            extend_with_letters(batch, bytes, move |byte| spans.letter(byte));
        }
        // The other case of a symbol is in no span.
        extend_with_letters(batch, &bytes[batch.len() - start..], letter);
        batch.pop();
        batch.len() - start
    }

    fn read_one(&mut self, name: &str, Position { line, column }: Position) {
        let letter = match self.symbols.letter(name) {
            NO_LETTER if visible(name).is_empty() => return,
            NO_LETTER => self.symbols.letter(visible(name)),
            letter => letter,
        };
        if letter == NO_LETTER && self.tally.is_ok() {
            let symbols = self.symbols.names().to_vec();
            self.spoil(match name {
                "\u{fffd}" => CheckError::Encoding { line, column, symbols },
                _ => CheckError::Stray { line, column, character: excerpt(name), symbols },
            });
        }
        self.batch.push(letter);
        if self.batch.len() >= BATCH_LETTERS {
            self.judge_batch();
        }
    }

    fn judge_batch(&mut self) {
        if let Ok(tally) = &mut self.tally {
            tally.feed(&self.batch);
        }
        self.length += self.batch.len() as u64;
        self.batch.clear();
    }

    /// The report, unless something spoiled the word. Failed attempts must not add up to one.
    pub fn finish(mut self) -> Result<Report, CheckError> {
        self.judge_batch();
        let (first, last) = (self.first_line, self.shape.last_line);
        let names = self.symbols.names().to_vec();
        let report = Report::new(self.tally?.verdict(), names, first..=last);
        let is_one = !self.shape.may_be_several(&report);
        if is_one { Ok(report) } else { Err(CheckError::ambiguous(first, last)) }
    }
}
