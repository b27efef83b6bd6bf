//! Takes a text a window at a time through the stages, so that memory stays flat.
//!
//! The stages see exactly one window, or else all that is left. So no verdict depends on how the input
//! was cut into chunks. A window's last part is only looked at, and starts the next window.

use super::attempts::{Attempt, Joiner, Joining, Piece};
use super::cells::Known;
use super::column::symbols;
use super::fields::{Field, marks_in};
use super::glyphs::{Marks, first_line, up_to};
use super::labels::label;
use super::lines::{Line, lines};
use super::symbols::Symbols;
use super::tables::rows;
use super::walk::Walker;
use super::word::Word;
use crate::check::{CheckError, Echo, Entry, MOST_IDLE_BYTES, Options, Reading};

/// It holds any class's list whole, and a word for n = 8 with room to spare.
const WINDOW_BYTES: usize = 160 * 1024;

/// What starts in a window's last so many bytes is left for the next.
const LOOKAHEAD_BYTES: usize = 32 * 1024;

/// What lies this near the window's end may be cut in two.
const MARGIN_BYTES: usize = 1024;

/// Where the last window stopped.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Within {
    Nothing,
    Comment,
    /// A field of the open word.
    Field,
    /// The open word, which the next attempt goes on with.
    Word,
    /// The open word ended its line, and a bare next line may go on with it.
    LongLine,
}

pub struct Reader {
    options: Options,
    given: Option<Symbols>,
    text: String,
    /// How many bytes of the text are behind the window.
    passed: usize,
    within: Within,
    marks: Marks,
    walker: Walker,
}

impl Reader {
    pub fn new(options: Options) -> Self {
        let given = options.symbols.as_ref().map(|all| Symbols::new(all.symbols().into(), false));
        let marks = given.as_ref().map(|given| Marks::among(given.names())).unwrap_or_default();
        let (text, within, walker) = (String::new(), Within::Nothing, Walker::default());
        Self { options, given, text, passed: 0, within, marks, walker }
    }

    /// Takes the next text. `is_last` says that no more follows.
    pub fn feed(&mut self, text: &str, is_last: bool) -> Result<(), CheckError> {
        if self.passed >= WINDOW_BYTES {
            self.text.drain(..std::mem::take(&mut self.passed));
        }
        self.text.push_str(text);
        let text = std::mem::take(&mut self.text);
        while text.len() - self.passed > if is_last { 0 } else { WINDOW_BYTES } {
            let rest = &text[self.passed..];
            self.walker.passed = 0;
            self.step(up_to(rest, WINDOW_BYTES), rest.len() <= WINDOW_BYTES);
            self.passed += self.walker.passed;
            if self.walker.idle_bytes > MOST_IDLE_BYTES {
                let (line, mebibytes) = (self.walker.at.line, (MOST_IDLE_BYTES >> 20) as u32);
                return Err(CheckError::TooMuchText { line, mebibytes });
            }
        }
        self.text = text;
        if !is_last {
            return Ok(());
        }
        self.walker.close();
        self.walker.results.require_any()
    }

    /// Gives up on the rest, and lets the last verdict out.
    pub fn stop(&mut self) {
        if matches!(self.within, Within::Nothing | Within::Comment) {
            self.walker.close();
        }
        self.walker.results.release();
    }

    /// The entries that have come since this was last asked.
    pub fn take_entries(&mut self) -> Vec<Entry> {
        std::mem::take(&mut self.walker.results.ready)
    }

    pub fn echo(&self) -> &Echo {
        &self.walker.echo
    }

    /// Deals with the start of a window. `is_end` says that it holds all that is left.
    fn step(&mut self, window: &str, is_end: bool) {
        let sure = if is_end { window } else { up_to(window, WINDOW_BYTES - MARGIN_BYTES) };
        let goes_on = |walker: &Walker| walker.passed >= sure.len();
        match self.within {
            Within::Comment => {
                self.walker.pass(&sure[..first_line(sure).0]);
                self.within = if goes_on(&self.walker) { Within::Comment } else { Within::Nothing };
            }
            Within::Field => {
                self.walker.read_letters(window, sure.len(), &self.marks);
                self.within = if goes_on(&self.walker) { Within::Field } else { Within::LongLine };
            }
            _ => {
                if self.given.is_none() && self.within != Within::Word {
                    self.marks = marks_in(window);
                }
                let marks = self.marks.clone();
                let lines = lines(window, &marks);
                let last_end = lines.last().and_then(|line| Some(line.cells.last()?.end()));
                let attempts =
                    self.attempts(&lines, &marks, last_end.filter(|&end| end > sure.len()), is_end);
                let stop = if is_end { window.len() } else { stop(window, &lines, &attempts) };
                self.within = self.walk(window, &lines, &attempts, stop);
            }
        }
    }

    fn attempts<'l>(
        &self,
        lines: &'l [Line],
        marks: &'l Marks,
        cut_at: Option<usize>,
        is_end: bool,
    ) -> Vec<Attempt<'l>> {
        let (Options { n, reading, .. }, Walker { word, at, .. }) = (&self.options, &self.walker);
        let said = lines.iter().filter_map(|line| line.stated_n).chain(*n).map(Symbols::standard);
        let earlier = self.given.iter().chain(word.iter().map(Word::symbols)).cloned();
        // On one or two symbols nothing is a plain word, so the user's n must point out `xyx`.
        let is_bead =
            |cell: &&Field| n.is_some_and(|n| (cell.glyphs.count(), cell.width) == (n, 2 * n - 1));
        let beads = lines.iter().filter_map(|line| line.cells.last()).filter(is_bead);
        let mut known = Known::default();
        let sets = earlier.chain(said).map(|symbols| symbols.glyphs());
        sets.chain(beads.map(|cell| cell.glyphs)).for_each(|glyphs| known.learn(glyphs));

        let rows = rows(lines, marks, known, is_end && (at.line, at.column) == (1, 1));
        let before = word.as_ref().map(|word| (word.symbols().n(), word.length() as usize));
        let attempts = Joiner { lines, marks, reading: *reading, before, cut_at }.attempts(&rows);
        if *reading != Some(Reading::Wrapped) {
            return attempts;
        }
        let pieces = Vec::from_iter(attempts.into_iter().flat_map(|attempt| attempt.pieces));
        Vec::from_iter((!pieces.is_empty()).then(|| Attempt::of(&pieces, Joining::Bare)))
    }

    /// Reads the window up to `stop`, and says what that is within.
    fn walk(&mut self, window: &str, lines: &[Line], attempts: &[Attempt], stop: usize) -> Within {
        let Self { options, marks, walker, given, .. } = self;
        let before = walker.word.as_ref().map(Word::symbols);
        let told = given.as_ref().map(|given| vec![given.clone(); attempts.len()]);
        let symbols = told.unwrap_or_else(|| symbols(attempts, lines, marks, options.n, before));
        let started = attempts.iter().take_while(|attempt| attempt.span(lines).start < stop);
        for (at, (attempt, symbols)) in started.zip(symbols).enumerate() {
            let line = &lines[attempt.row];
            let is_next_line =
                attempt.row == 1 && window[..attempt.span(lines).start].trim().is_empty();
            let goes_on = |word: &Word| match (self.within, options.reading) {
                (_, Some(Reading::Wrapped)) | (Within::Word, _) => true,
                (Within::LongLine, None) => is_next_line && word.wants_more(),
                _ => false,
            };
            if at > 0 || !walker.word.as_ref().is_some_and(goes_on) {
                walker.skip_to(line.start, lines, window);
                let mut word = Word::new(symbols, walker.at.line, options.limit);
                word.shape.is_surely_one = options.reading.is_some();
                walker.begin(word, attempt, line, label(attempts, at, lines));
            }
            for Piece { cell, .. } in &attempt.pieces {
                walker.skip_to(cell.start.min(stop), lines, window);
                walker.read_cell(cell, stop, marks);
                if walker.passed < cell.end() {
                    let is_in_field = cell.start < stop && cell.inner_gap.is_none();
                    return if is_in_field { Within::Field } else { Within::Word };
                }
            }
        }
        walker.skip_to(stop, lines, window);
        let is_in_comment =
            |line: &Line| (line.start + line.text.len() + 1..line.next).contains(&stop);
        if lines.last().is_some_and(is_in_comment) { Within::Comment } else { Within::Nothing }
    }
}

/// Where the next window starts: at the lookahead, or just after the word or the line that lies across it.
fn stop(window: &str, lines: &[Line], attempts: &[Attempt]) -> usize {
    let least = up_to(window, WINDOW_BYTES - LOOKAHEAD_BYTES).len();
    let cells =
        lines.last().into_iter().flat_map(|line| &line.cells).map(|cell| cell.start..cell.end());
    let spans = attempts.iter().map(|attempt| attempt.span(lines)).chain(cells);
    // Of a longer one, enough is left for the next window to know it by.
    let across =
        spans.filter(|span| span.contains(&least) && span.end < least + LOOKAHEAD_BYTES / 2);
    let stop = across.map(|span| span.end).max().unwrap_or(least);
    let line = lines.iter().find(|line| line.next > stop && line.next < window.len());
    line.map_or(stop, |line| line.next)
}
