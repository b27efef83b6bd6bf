//! One word while it is read. This is the only place where reading hands letters to judging.

use super::fields::{Field, Gap, cuts};
use super::glyphs::{first_glyph, glyphs, visible};
use super::rules::doubt::may_be_several;
use super::spans::{Spans, extend_with_letters};
use super::symbols::{NO_LETTER, Symbols};
use crate::check::judging::tally::Tally;
use crate::check::{CheckError, Report};
use crate::error::excerpt;

/// Letters go to be judged about so many at a time, so that they stay in the fastest cache.
const BATCH_LETTERS: usize = 8 * 1024;

/// A text that is shorter than this is not worth looking up all at once.
const LEAST_BULK_BYTES: usize = 16;

/// More kinds of gap than this are not remembered.
const MOST_GAPS: usize = 16;

/// A place in the file, counting from 1. A column is a glyph.
#[derive(Clone, Copy)]
pub struct Position {
    pub line: u64,
    pub column: u64,
}

/// How many letters a word's lines have, or its fields.
#[derive(Clone, Copy, Default)]
pub struct Widths {
    pub count: u64,
    pub first: usize,
    pub last: usize,
    /// Whether any before the last differs from the first.
    is_ragged: bool,
}

impl Widths {
    fn begin(&mut self) {
        self.is_ragged |= self.last != self.first;
        self.count += 1;
        self.last = 0;
    }

    fn grow(&mut self, letters: usize) {
        self.last = self.last.saturating_add(letters);
        if self.count == 1 {
            self.first = self.last;
        }
    }

    /// Whether they are all alike, but that the last may be narrower.
    pub fn are_even(&self) -> bool {
        !self.is_ragged && self.last <= self.first
    }

    /// Whether the last is narrower than the others, which are alike.
    pub fn ended_short(&self) -> bool {
        !self.is_ragged && self.last < self.first
    }
}

pub struct Word {
    symbols: Symbols,
    /// The symbols that its first letters suggest, which differ where the user gave others.
    own_symbols: Symbols,
    /// The symbols, its own or the given ones, that would otherwise cut a field.
    marks: Vec<String>,
    spans: Option<Spans>,
    tally: Tally,
    /// The letters that the tally has not had yet.
    batch: Vec<u8>,
    first_line: u64,
    last_line: u64,
    pub lines: Widths,
    pub fields: Widths,
    /// The stretches that could each be an attempt: lines, lists in brackets, and wide fields.
    parts: Widths,
    /// Each kind of gap that it has had, in order.
    gaps: Vec<Gap>,
    pub last_gap: Option<Gap>,
    /// Why it will get no report.
    fault: Option<CheckError>,
}

impl Word {
    /// A word that has no letters yet.
    pub fn new(
        symbols: Symbols,
        own_symbols: Symbols,
        marks: Vec<String>,
    ) -> Result<Self, CheckError> {
        Ok(Self {
            tally: Tally::new(symbols.n())?,
            spans: Spans::of(symbols.names()),
            symbols,
            own_symbols,
            marks,
            batch: vec![],
            first_line: 0,
            last_line: 0,
            lines: Widths::default(),
            fields: Widths::default(),
            parts: Widths::default(),
            gaps: vec![],
            last_gap: None,
            fault: None,
        })
    }

    /// Notes how the next field is laid out. [`read`](Self::read) then takes its text.
    pub fn begin_field(&mut self, field: &Field, line: u64) {
        if self.fields.count == 0 {
            self.first_line = line;
        } else {
            self.last_gap = Some(field.gap);
            if !self.has_gap(field.gap) && self.gaps.len() < MOST_GAPS {
                self.gaps.push(field.gap);
            }
        }
        let is_wide = self.fields.last >= 2 * self.symbols.n();
        if line != self.last_line || is_wide || self.gaps.first() != Some(&field.gap) {
            self.parts.begin();
        }
        if line != self.last_line {
            self.lines.begin();
        }
        self.fields.begin();
        self.last_line = line;
    }

    /// Takes the letters that a text starts with, up to about `most_bytes`. It moves `at` past them,
    /// and says how many bytes they are.
    pub fn read(&mut self, text: &str, most_bytes: usize, at: &mut Position) -> usize {
        let length_before = self.length();
        let bytes = if self.symbols.are_numbers {
            self.read_number(&text[..most_bytes], at)
        } else {
            self.read_glyphs(text, most_bytes, at)
        };
        let letters = (self.length() - length_before) as usize;
        for widths in [&mut self.lines, &mut self.fields, &mut self.parts] {
            widths.grow(letters);
        }
        bytes
    }

    fn read_number(&mut self, number: &str, at: &mut Position) -> usize {
        self.read_one(number, *at);
        at.column += glyphs(number).count() as u64;
        number.len()
    }

    fn read_glyphs(&mut self, text: &str, most_bytes: usize, at: &mut Position) -> usize {
        let mut done = 0;
        while done < most_bytes {
            let plain = self.read_plain(&text.as_bytes()[done..], most_bytes - done);
            done += plain;
            at.column += plain as u64;
            let glyph = first_glyph(&text[done..]);
            if glyph.is_empty() || cuts(glyph, &self.marks) {
                break;
            }
            self.read_one(glyph, *at);
            done += glyph.len();
            at.column += 1;
        }
        done
    }

    /// Takes symbols of one byte, many at a time. It leaves the last, which an accent may follow.
    fn read_plain(&mut self, bytes: &[u8], most: usize) -> usize {
        let starts_plain = bytes.iter().take(2).all(u8::is_ascii);
        if most < LEAST_BULK_BYTES || !starts_plain {
            return 0;
        }
        let Self { batch, symbols, .. } = self;
        let start = batch.len();
        let bytes = &bytes[..most.min(bytes.len()).min(BATCH_LETTERS)];
        if let Some(spans) = self.spans {
            extend_with_letters(batch, bytes, move |byte| spans.letter(byte));
        }
        // The other case of a symbol is in no span.
        extend_with_letters(batch, &bytes[batch.len() - start..], |byte| {
            symbols.ascii_letter(byte)
        });
        let plain = (batch.len() - start).saturating_sub(1);
        batch.truncate(start + plain);
        plain
    }

    fn read_one(&mut self, name: &str, at: Position) {
        let letter = match self.symbols.letter(name) {
            NO_LETTER if visible(name).is_empty() => return,
            NO_LETTER => self.symbols.letter(visible(name)),
            letter => letter,
        };
        if letter == NO_LETTER && self.fault.is_none() {
            self.fault = Some(self.stray(name, at));
        }
        // A stray keeps its place, so that the lines stay as wide as they are.
        self.batch.push(if letter == NO_LETTER { 0 } else { letter });
        if self.batch.len() >= BATCH_LETTERS {
            self.judge_batch();
        }
    }

    fn stray(&self, name: &str, Position { line, column }: Position) -> CheckError {
        let symbols = self.symbols.names().to_vec();
        match name {
            "\u{fffd}" => CheckError::Encoding { line, column, symbols },
            _ => CheckError::Stray { line, column, character: excerpt(name), symbols },
        }
    }

    /// Makes `is_complete` and `first_bead` true of all its letters. In between its first bead and
    /// having room, neither can change, so a wrapped word is still judged in large batches.
    pub fn catch_up(&mut self) {
        if self.first_bead().is_none() || self.has_room() {
            self.judge_batch();
        }
    }

    fn judge_batch(&mut self) {
        self.tally.feed(&self.batch);
        self.batch.clear();
    }

    /// Notes that a line may be no part of the word.
    pub fn doubt(&mut self, line: u64) {
        self.fault.get_or_insert(CheckError::ambiguous(self.first_line, line));
    }

    /// The report, unless something spoiled the word. `is_as_told` is for a reading that the user chose.
    pub fn finish(mut self, is_as_told: bool) -> Result<Report, CheckError> {
        self.judge_batch();
        if let Some(fault) = self.fault {
            return Err(fault);
        }
        let (first, last) = (self.first_line, self.last_line);
        let verdict = self.tally.verdict();
        let parts = if first == last { &self.parts } else { &self.lines };
        if verdict.missing == 0
            && !is_as_told
            && may_be_several(parts, &self.symbols, verdict.repeats)
        {
            return Err(CheckError::ambiguous(first, last));
        }
        Ok(Report::new(verdict, self.symbols.names().to_vec(), first..=last))
    }

    pub fn symbols(&self) -> &Symbols {
        &self.symbols
    }

    pub fn is_foreign(&self, field: &Field) -> bool {
        self.symbols.is_foreign(field) && self.own_symbols.is_foreign(field)
    }

    pub fn marks(&self) -> &[String] {
        &self.marks
    }

    pub fn length(&self) -> u64 {
        self.tally.length() + self.batch.len() as u64
    }

    /// Whether it has letters enough for every permutation.
    pub fn has_room(&self) -> bool {
        self.length() >= self.symbols.room()
    }

    /// Whether every permutation had come by the last [`catch_up`](Self::catch_up).
    pub fn is_complete(&self) -> bool {
        self.tally.is_complete()
    }

    /// Its first 2n−1 letters, once they have been judged.
    pub fn first_bead(&self) -> Option<&[u8]> {
        self.tally.opening().get(..2 * self.symbols.n() - 1)
    }

    pub fn has_gap(&self, gap: Gap) -> bool {
        self.gaps.contains(&gap)
    }
}
