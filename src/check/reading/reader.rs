//! Goes through a text token by token, and does with each field what the rules say.
//!
//! At every step the rules see exactly one window of text, or else all that is left. So no verdict
//! depends on how the input was cut into chunks.

use super::fields::{Cutter, Field, LEAST_DIVIDER_MARKS, Token, cuts};
use super::glyphs::{first_glyph, glyphs, is_space, line_of};
use super::rules::joining::{Joining, joining};
use super::rules::leftovers::Leftover;
use super::rules::numbering::{starts_table_of_small_words, states_n};
use super::rules::start::word_at;
use super::rules::{figures, marks};
use super::word::Position;
use super::words::Words;
use crate::check::{CheckError, Options, Reading, Verdicts};

/// How far the rules see: past the end of a word for n = 8, if its letters are ASCII.
const WINDOW_BYTES: usize = 64 * 1024;

/// A step stops this far short of the window's end, which may cut a glyph in two.
const MARGIN_BYTES: usize = 1024;

/// Of a line's text outside words, so much is held at a time.
const MOST_HELD_BYTES: usize = 16 * 1024;

pub struct Reader {
    text: String,
    /// How many bytes of the text are behind the window.
    passed: usize,
    walker: Walker,
}

impl Reader {
    pub fn new(options: Options) -> Result<Self, CheckError> {
        Ok(Self { text: String::new(), passed: 0, walker: Walker::new(Words::new(options)?) })
    }

    /// Takes the next text.
    pub fn feed(&mut self, text: &str) -> Result<(), CheckError> {
        if self.passed >= WINDOW_BYTES {
            self.text.drain(..self.passed);
            self.passed = 0;
        }
        self.text.push_str(text);
        while self.text.len() - self.passed > WINDOW_BYTES {
            let window = up_to(&self.text[self.passed..], WINDOW_BYTES);
            let most_bytes = up_to(window, WINDOW_BYTES - MARGIN_BYTES).len();
            self.passed += self.walker.step(window, most_bytes)?;
        }
        Ok(())
    }

    pub fn finish(&mut self) -> Result<(), CheckError> {
        while self.passed < self.text.len() {
            let rest = &self.text[self.passed..];
            self.passed += self.walker.step(rest, rest.len())?;
        }
        self.walker.finish()
    }

    /// Gives up on the rest, and lets the last verdict out.
    pub fn stop(&mut self) {
        self.walker.words.results.release();
    }

    /// The verdicts that have come since this was last asked.
    pub fn take_verdicts(&mut self) -> Verdicts {
        self.walker.words.results.take_ready()
    }
}

/// As many whole characters as fit in so many bytes.
fn up_to(text: &str, bytes: usize) -> &str {
    let end = (0..=bytes.min(text.len())).rfind(|&end| text.is_char_boundary(end));
    &text[..end.unwrap_or(0)]
}

/// A token that may be longer than the window.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Within {
    Nothing,
    FieldOfWord,
    Comment,
}

/// What a line has had since its start or its last letter.
#[derive(Default)]
struct Held {
    text: String,
    glyphs: u64,
    visible_marks: usize,
    has_label: bool,
}

struct Walker {
    words: Words,
    cutter: Cutter,
    at: Position,
    within: Within,
    held: Held,
    line_has_letters: bool,
    line_has_comment: bool,
    /// All of such a line is left over, and its word is found there.
    line_is_small_row: bool,
}

impl Walker {
    fn new(words: Words) -> Self {
        Self {
            words,
            cutter: Cutter::AT_START,
            at: Position { line: 1, column: 1 },
            within: Within::Nothing,
            held: Held::default(),
            line_has_letters: false,
            line_has_comment: false,
            line_is_small_row: false,
        }
    }

    /// Deals with the start of the window, up to about `most_bytes`, and says how many bytes that was.
    fn step(&mut self, window: &str, most_bytes: usize) -> Result<usize, CheckError> {
        match std::mem::replace(&mut self.within, Within::Nothing) {
            Within::FieldOfWord => return Ok(self.read_letters(window, most_bytes)),
            Within::Comment => return Ok(self.pass_comment(window)),
            Within::Nothing => {}
        }
        let Some(token) = self.cutter.peek(window, self.words.marks()) else { return Ok(0) };
        let bytes = match token {
            Token::Field(field) => return self.take_field(field, window, most_bytes),
            Token::Mark(glyph) => {
                self.held.visible_marks += usize::from(!is_space(glyph));
                self.hold(glyph)?
            }
            Token::Comment(comment) => {
                self.words.results.skip_comment(comment);
                self.line_has_comment = true;
                self.pass_comment(window)
            }
            Token::LineEnd(glyph) => {
                self.end_line()?;
                glyph.len()
            }
        };
        self.cutter.pass(token);
        Ok(bytes)
    }

    /// A field is more of the open word, or ends it, or starts a word, or is left over.
    fn take_field(&mut self, field: Field, window: &str, most: usize) -> Result<usize, CheckError> {
        if self.joins_word(&field, window) {
            self.words.results.skipped.separators += std::mem::take(&mut self.held).glyphs;
            Ok(self.begin_letters(&field, window, most))
        } else if self.words.end_word() {
            // No byte is passed: the word's symbols no longer hold, so the next step cuts the field anew.
            Ok(0)
        } else if let Some(first) = self.start_word(&field, window)? {
            Ok(self.begin_letters(&first, window, most))
        } else {
            self.leave_field(&field, window)
        }
    }

    /// Starts a word if the rules find one here, and gives its first field as its own symbols cut it.
    fn start_word<'a>(
        &mut self,
        field: &Field,
        window: &'a str,
    ) -> Result<Option<Field<'a>>, CheckError> {
        let own_marks = marks::of_word(window).filter(|_| !field.is_figure).unwrap_or_default();
        let marks = [self.words.marks(), &own_marks].concat();
        let fields = self.cutter.fields(window, &marks);
        self.line_is_small_row |= starts_table_of_small_words(fields.clone());
        if self.line_is_small_row {
            return Ok(None);
        }
        // What follows a word on its line is never the top of a wrapped one.
        let reading =
            if self.line_has_letters { Some(Reading::Lines) } else { self.words.reading() };
        let first = fields.clone().next().filter(|first| !states_n(&self.held.text, first));
        let Some(guess) = first.and_then(|_| word_at(fields, reading)) else { return Ok(None) };
        self.hand_over_held(true)?;
        self.words.start_word(&guess, marks, self.at.line)?;
        Ok(first)
    }

    fn leave_field(&mut self, field: &Field, window: &str) -> Result<usize, CheckError> {
        if field.is_figure && figures::is_rounded_word(field.text) {
            self.words.refuse_rounded(field.text, self.at.line)?;
        }
        self.cutter.pass_field(field);
        self.held.has_label = true;
        self.hold(if field.text.is_empty() { first_glyph(window) } else { field.text })
    }

    fn joins_word(&mut self, field: &Field, window: &str) -> bool {
        let reading = self.words.reading();
        let Some(word) = self.words.open_word() else { return false };
        if !field.gap.is_within_line() {
            word.catch_up();
        }
        let mut after = self.cutter;
        after.pass_field(field);
        let following = after.fields(&window[field.text.len()..], word.marks());
        let joining = joining(word, field, following, reading);
        if joining == Joining::Ambiguous && reading != Some(Reading::Wrapped) {
            word.doubt(self.at.line);
        }
        joining != Joining::Ends
    }

    fn begin_letters(&mut self, field: &Field, window: &str, most_bytes: usize) -> usize {
        self.cutter.pass_field(field);
        self.line_has_letters = true;
        self.words.begin_field(field, self.at.line);
        self.read_letters(window, most_bytes.min(field.text.len()))
    }

    fn read_letters(&mut self, window: &str, most_bytes: usize) -> usize {
        let Some(word) = self.words.open_word() else { return 0 };
        let bytes = word.read(window, most_bytes, &mut self.at);
        let next = first_glyph(&window[bytes..]);
        let is_cut_off = next.is_empty() && most_bytes < window.len();
        if is_cut_off || (!next.is_empty() && !cuts(next, word.marks())) {
            self.within = Within::FieldOfWord;
        }
        bytes
    }

    fn pass_comment(&mut self, window: &str) -> usize {
        let bytes = line_of(window).len();
        if bytes == window.len() {
            self.within = Within::Comment;
        }
        bytes
    }

    /// Keeps some text that is no part of a word until its line ends, or a word comes.
    fn hold(&mut self, text: &str) -> Result<usize, CheckError> {
        let glyphs = glyphs(text).count() as u64;
        self.held.text.push_str(text);
        self.held.glyphs += glyphs;
        self.at.column += glyphs;
        if self.held.text.len() > MOST_HELD_BYTES {
            self.hand_over_held(true)?;
        }
        Ok(text.len())
    }

    fn hand_over_held(&mut self, line_goes_on: bool) -> Result<(), CheckError> {
        let held = std::mem::take(&mut self.held);
        let is_whole_line = !line_goes_on && !self.line_has_letters;
        if held.has_label || (is_whole_line && held.visible_marks >= LEAST_DIVIDER_MARKS) {
            let Position { line, column } = self.at;
            let column = column - held.glyphs;
            return self.words.leave(Leftover { text: held.text, line, column, is_whole_line });
        }
        if !is_whole_line {
            self.words.results.skipped.separators += held.glyphs;
        } else if !self.line_has_comment {
            self.words.results.skipped.blank_lines += 1;
        }
        Ok(())
    }

    fn end_line(&mut self) -> Result<(), CheckError> {
        self.hand_over_held(false)?;
        self.at = Position { line: self.at.line + 1, column: 1 };
        self.line_has_letters = false;
        self.line_has_comment = false;
        self.line_is_small_row = false;
        Ok(())
    }

    fn finish(&mut self) -> Result<(), CheckError> {
        if self.held.glyphs > 0 {
            self.end_line()?;
        }
        self.words.finish()
    }
}
