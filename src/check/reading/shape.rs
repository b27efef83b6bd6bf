//! Failed attempts must not add up to a word, so the shape of a joined word has to bear it out.

use crate::check::Report;
use crate::count::factorial;

/// Attempts cover much the same ground, so their sum repeats more than one permutation in so many.
const REPEAT_RARITY: u64 = 8;

/// How many letters a word's parts have. They are its lines, or its groups while it has one line.
#[derive(Default)]
pub struct Shape {
    /// Whether the user or the layout has made it certain that the parts are one word.
    pub is_surely_one: bool,
    pub last_line: u64,
    is_wrapped: bool,
    parts: u64,
    letters: u64,
    first: u64,
    last: u64,
    /// Whether any before the last differs from the first.
    is_ragged: bool,
}

impl Shape {
    pub fn begin_group(&mut self, line: u64) {
        let is_new_line = std::mem::replace(&mut self.last_line, line) != line && self.parts > 0;
        if is_new_line && !self.is_wrapped {
            (self.is_wrapped, self.is_ragged, self.parts) = (true, false, 1);
            (self.first, self.last) = (self.letters, self.letters);
        }
        if is_new_line || !self.is_wrapped {
            self.is_ragged |= self.last != self.first;
            (self.parts, self.last) = (self.parts + 1, 0);
        }
    }

    pub fn grow(&mut self, letters: u64) {
        (self.letters, self.last) = (self.letters + letters, self.last + letters);
        self.first = if self.parts == 1 { self.last } else { self.first };
    }

    pub fn has_only_full_lines(&self) -> bool {
        self.is_wrapped && self.last == self.first
    }

    /// The parts of one word repeat no permutation, or else are even, and are narrow or repeat few.
    /// Groups on one line are in doubt only if they are wide and make a valid word.
    pub fn may_be_several(&self, report: &Report) -> bool {
        let is_even = !self.is_ragged && self.last <= self.first;
        let is_tidy = report.repeats.min(self.first) * REPEAT_RARITY < factorial(report.n.into());
        let is_one =
            (report.valid && report.repeats == 0) || (is_even && (is_tidy || self.first == 1));
        let are_wide = report.valid && self.letters / self.parts.max(1) > u64::from(report.n) + 1;
        self.parts > 1 && !self.is_surely_one && !is_one && (self.is_wrapped || are_wide)
    }
}
