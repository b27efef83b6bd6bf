//! Goes through the text from start to end, hands each attempt's letters to its word, and keeps count
//! of all that it passes.

use super::attempts::{Attempt, Joining};
use super::fields::{Field, Kind};
use super::figures::{KEPT_DIGITS, is_padded};
use super::glyphs::{Marks, count_glyphs, glyphs};
use super::lines::Line;
use super::results::Results;
use super::word::{Position, Word};
use crate::check::{CheckError, Echo, Entry};
use crate::error::excerpt;

/// So many marks, alone on a line, are a label and no blank line.
const LEAST_DIVIDER_MARKS: usize = 3;

#[derive(Default)]
pub struct Walker {
    /// The last word. It is judged when the next begins, since until then it may get more letters.
    pub word: Option<Word>,
    label: Option<String>,
    pub results: Results,
    pub echo: Echo,
    pub at: Position,
    /// How many bytes have passed since the last letter.
    pub idle_bytes: usize,
    /// How far into the window it has come.
    pub passed: usize,
    /// Whether the line has had letters or a comment, and so is not blank.
    is_line_used: bool,
}

impl Walker {
    /// Passes some text that is not read as letters.
    pub fn pass(&mut self, text: &str) {
        self.echo.add(text, false);
        self.at.column += count_glyphs(text);
        self.idle_bytes += text.len();
        self.passed += text.len();
    }

    /// Skips what lies before a place in the window.
    pub fn skip_to(&mut self, place: usize, lines: &[Line], window: &str) {
        for line in &lines[lines.partition_point(|line| line.next <= self.passed)..] {
            if self.passed >= place {
                break;
            }
            let text_end = line.start + line.text.len();
            let text = &window[self.passed..text_end.min(place).max(self.passed)];
            let next = line.cells.partition_point(|cell| cell.end() <= self.passed);
            let marks = glyphs(text).filter(|glyph| !glyph.trim().is_empty());
            let is_empty = line.cells.is_empty() && !self.is_line_used;
            if line.cells.get(next).is_some_and(|cell| cell.start < place)
                || (is_empty && marks.count() >= LEAST_DIVIDER_MARKS)
            {
                self.results.skip_label(text);
            } else if !is_empty {
                self.results.skipped.separators += count_glyphs(text);
            } else if line.comment.is_empty() && place >= line.next {
                self.results.skipped.blank_lines += 1;
            }
            if !line.comment.is_empty() && place > text_end {
                self.results.skip_comment(line.comment);
                self.is_line_used = true;
            }
            self.pass(&window[self.passed..line.next.min(place)]);
            if self.passed == line.next {
                self.at = Position { line: self.at.line + 1, column: 1 };
                self.is_line_used = false;
            }
        }
    }

    /// Starts the word for an attempt on this line.
    pub fn begin(&mut self, mut word: Word, attempt: &Attempt, line: &Line, label: Option<String>) {
        self.close();
        self.label = label;
        word.shape.is_surely_one |= attempt.joining == Joining::Counted;
        let is_incomplete =
            |above: &mut Entry| above.verdict.as_ref().is_ok_and(|report| !report.valid);
        if attempt.pieces.is_empty() {
            word.spoil(CheckError::NoAttempt {
                line: self.at.line,
                text: excerpt(&line.text.trim().replace('\t', " ")),
            });
        } else if attempt.joining == Joining::Doubtful
            && let Some(above) = self.results.waiting.take_if(is_incomplete)
        {
            (self.label, word.first_line) = (above.label, above.line);
            word.spoil(CheckError::ambiguous(above.line, self.at.line));
        }
        self.results.release();
        self.word = Some(word);
    }

    /// Reads the cell that it has come to, but no group that starts at `stop` or later. One long
    /// field is left there, in the middle.
    pub fn read_cell(&mut self, cell: &Field, stop: usize, marks: &Marks) {
        self.is_line_used = true;
        while self.passed < cell.end().min(stop) {
            let rest = &cell.text[self.passed - cell.start..];
            let gap = glyphs(rest).take_while(|glyph| marks.parts(glyph)).map(str::len).sum();
            self.results.skipped.separators += count_glyphs(&rest[..gap]);
            self.pass(&rest[..gap]);
            let Some(word) = &mut self.word else { return };
            word.shape.begin_group(self.at.line);
            if cell.kind == Kind::Rounded {
                let (line, number, kept) = (self.at.line, excerpt(cell.text), KEPT_DIGITS as u32);
                let padded = is_padded(cell.text).then(|| CheckError::Padded {
                    line,
                    number: number.clone(),
                    kept,
                });
                word.spoil(padded.unwrap_or(CheckError::Rounded { line, number }));
            }
            let end = if cell.inner_gap.is_some() { cell.end() } else { cell.end().min(stop) };
            self.read_letters(&rest[gap..], end - self.passed, marks);
        }
    }

    /// Reads the letters that a text starts with, up to about `most_bytes`.
    pub fn read_letters(&mut self, text: &str, most_bytes: usize, marks: &Marks) {
        let Some(word) = &mut self.word else { return };
        let bytes = word.read(text, most_bytes, marks, &mut self.at);
        self.echo.add(&text[..bytes], true);
        self.idle_bytes = 0;
        self.passed += bytes;
    }

    /// Judges the last word.
    pub fn close(&mut self) {
        if let Some(word) = self.word.take() {
            let (label, line) = (self.label.take(), word.first_line);
            self.results.add(Entry { label, line, verdict: word.finish() });
        }
    }
}
