//! Moves through the text a line at a time, however long the line, and counts what it skips.

use super::codes::{COMMENT, LINE_END, SEPARATOR};
use super::symbols::{NO_LETTER, Symbols};
use super::text::Text;
use crate::check::{CheckError, Skipped};
use memchr::memchr;

/// Where [`Lines::skip_to_letter`] stopped.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reached {
    Letter(Gap),
    EndOfInput,
}

/// The lines with no letter that come just before a line with some.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Gap {
    /// There are none.
    None,
    /// All are blank.
    Blank,
    /// At least one is a comment.
    Comment,
}

/// A character in a word that is none of its symbols.
#[derive(Clone, Copy)]
pub struct Stray {
    pub line: u64,
    pub column: u64,
    pub code: u8,
}

/// As much of the rest of a line as the window holds.
#[derive(Clone, Copy)]
struct Piece {
    length: usize,
    /// Whether a line end comes next.
    ends_line: bool,
}

impl Piece {
    /// An empty piece with no line end after it is the end of the input.
    fn is_last(self) -> bool {
        self.ends_line || self.length == 0
    }
}

pub struct Lines<'a> {
    text: Text<'a>,
    /// The line and column of the next code, counting from 1.
    line: u64,
    column: u64,
    skipped: Skipped,
    /// The letters of one piece. It is kept to spare an allocation for each.
    letters: Vec<u8>,
}

impl<'a> Lines<'a> {
    pub fn new(text: Text<'a>) -> Self {
        Self { text, line: 1, column: 1, skipped: Skipped::default(), letters: vec![] }
    }

    pub fn text(&self) -> &Text<'a> {
        &self.text
    }

    /// The number of this line, counting from 1.
    pub fn number(&self) -> u64 {
        self.line
    }

    /// What was skipped since this was last asked.
    pub fn take_skipped(&mut self) -> Skipped {
        std::mem::take(&mut self.skipped)
    }

    /// Passes over blank lines, comments and indentation.
    pub fn skip_to_letter(&mut self) -> Result<Reached, CheckError> {
        let mut gap = Gap::None;
        let mut line_has_comment = false;
        loop {
            self.text.fill()?;
            match self.text.ahead().first() {
                None => return Ok(Reached::EndOfInput),
                Some(&SEPARATOR) => self.advance(1),
                Some(&COMMENT) => {
                    self.skipped.comments += 1;
                    line_has_comment = true;
                    gap = Gap::Comment;
                    self.advance(1);
                }
                Some(&LINE_END) => {
                    if !line_has_comment {
                        self.skipped.blank_lines += 1;
                    }
                    if gap == Gap::None {
                        gap = Gap::Blank;
                    }
                    line_has_comment = false;
                    self.pass_line_end();
                }
                Some(_) => {
                    self.skipped.separators += self.indentation();
                    return Ok(Reached::Letter(gap));
                }
            }
        }
    }

    /// Passes over the rest of a line that is no word, from its first letter.
    pub fn skip_text_line(&mut self) -> Result<(), CheckError> {
        self.skipped.text_lines += 1;
        // The line counts as a whole, so its indentation is taken back.
        self.skipped.separators -= self.indentation();
        loop {
            let piece = self.next_piece()?;
            self.pass(piece);
            if piece.is_last() {
                return Ok(());
            }
        }
    }

    /// Hands over the letters in the rest of this line, and gives its first stray, if it has any.
    pub fn read_line(
        &mut self,
        symbols: &Symbols,
        mut take: impl FnMut(&[u8]),
    ) -> Result<Option<Stray>, CheckError> {
        let mut first_stray = None;
        loop {
            let piece = self.next_piece()?;
            let stray = self.gather_letters(piece, symbols);
            first_stray = first_stray.or(stray);
            take(&self.letters);
            self.pass(piece);
            if piece.is_last() {
                return Ok(first_stray);
            }
        }
    }

    /// Puts the letters of a piece in `self.letters`, and gives its first stray, if it has any.
    fn gather_letters(&mut self, piece: Piece, symbols: &Symbols) -> Option<Stray> {
        let codes = &self.text.ahead()[..piece.length];
        self.letters.clear();
        self.letters.extend(codes.iter().map(|&code| symbols.letter(code)));
        let is_all_letters = memchr(NO_LETTER, &self.letters).is_none();
        if is_all_letters {
            return None;
        }
        let mut first_stray = None;
        for (&code, column) in codes.iter().zip(self.column..) {
            match code {
                _ if symbols.contains(code) => {}
                SEPARATOR => self.skipped.separators += 1,
                COMMENT => self.skipped.comments += 1,
                _ => first_stray = first_stray.or(Some(Stray { line: self.line, column, code })),
            }
        }
        self.letters.retain(|&letter| letter != NO_LETTER);
        first_stray
    }

    fn next_piece(&mut self) -> Result<Piece, CheckError> {
        self.text.fill()?;
        let ahead = self.text.ahead();
        Ok(match memchr(LINE_END, ahead) {
            Some(length) => Piece { length, ends_line: true },
            None => Piece { length: ahead.len(), ends_line: false },
        })
    }

    fn pass(&mut self, piece: Piece) {
        self.advance(piece.length);
        if piece.ends_line {
            self.pass_line_end();
        }
    }

    fn advance(&mut self, columns: usize) {
        self.text.consume(columns);
        self.column += columns as u64;
    }

    fn pass_line_end(&mut self) {
        self.text.consume(1);
        self.line += 1;
        self.column = 1;
    }

    /// At a line's first letter, how many separators come before it.
    fn indentation(&self) -> u64 {
        self.column - 1
    }
}
