//! Moves through the text a line at a time, however long the line, and counts what it skips.

use super::symbols::{NO_LETTER, Symbols};
use super::text::{COMMENT, LINE_END, SEPARATOR, Text, is_letter};
use crate::check::{CheckError, Skipped};
use std::io::Read;

pub struct Lines<'a> {
    pub text: Text<'a>,
    /// The line and column of the next code, counting from 1.
    pub number: u64,
    column: u64,
    pub skipped: Skipped,
    letters: Vec<u8>,
}

pub fn letters(line: &[u8]) -> impl Iterator<Item = u8> {
    line.iter().copied().filter(|&code| is_letter(code))
}

impl<'a> Lines<'a> {
    pub fn new(input: impl Read + 'a, symbols: &[String]) -> Result<Self, CheckError> {
        let text = Text::new(input, symbols)?;
        Ok(Self { text, number: 1, column: 1, skipped: Skipped::default(), letters: vec![] })
    }

    /// The lines in the window, of which the last may be cut short.
    pub fn ahead(&self) -> impl Iterator<Item = &[u8]> {
        self.text.ahead().split(|&code| code == LINE_END)
    }

    /// Whether all of this line is in the window.
    pub fn ends_in_sight(&self) -> bool {
        self.text.is_all_read() || self.ahead().nth(1).is_some()
    }

    /// Goes to the next letter, if there is one, and says whether a line with none was passed.
    pub fn skip_empty(&mut self) -> Result<Option<bool>, CheckError> {
        let (first, mut commented) = (self.number, false);
        loop {
            self.text.fill()?;
            let Some(&code) = self.text.ahead().first() else { return Ok(None) };
            match code {
                LINE_END => self.skipped.blank_lines += u64::from(!std::mem::take(&mut commented)),
                COMMENT => (commented, self.skipped.comments) = (true, self.skipped.comments + 1),
                SEPARATOR => {}
                _ => {
                    self.skipped.separators += self.column - 1;
                    return Ok(Some(self.number > first));
                }
            }
            self.advance(1, code == LINE_END);
        }
    }

    /// Passes over the rest of a line that is no word.
    pub fn skip_text(&mut self) -> Result<(), CheckError> {
        self.skipped.text_lines += 1;
        self.skipped.separators -= self.column - 1;
        self.in_pieces(|_, _| {})
    }

    /// Hands over the letters in the rest of this line, and gives the first character that is none.
    pub fn read(
        &mut self,
        symbols: &Symbols,
        take: &mut dyn FnMut(&[u8]),
    ) -> Result<Option<CheckError>, CheckError> {
        let mut stray = None;
        self.in_pieces(|lines, length| {
            let codes = &lines.text.ahead()[..length];
            lines.letters.clear();
            lines.letters.extend(codes.iter().map(|&code| symbols.letters[usize::from(code)]));
            if lines.letters.contains(&NO_LETTER) {
                let others = codes
                    .iter()
                    .zip(lines.column..)
                    .filter(|&(&code, _)| symbols.letters[usize::from(code)] == NO_LETTER);
                for (&code, column) in others {
                    match code {
                        SEPARATOR => lines.skipped.separators += 1,
                        COMMENT => lines.skipped.comments += 1,
                        _ => _ = stray.get_or_insert((lines.number, column, code)),
                    }
                }
                lines.letters.retain(|&letter| letter != NO_LETTER);
            }
            take(&lines.letters);
        })?;
        Ok(stray.map(|(line, column, code)| CheckError::Stray {
            line,
            column,
            character: self.text.describe(code),
            symbols: symbols.names(&self.text).join(" "),
        }))
    }

    /// Shows the rest of this line to `look`, as lengths of what lies ahead, and ends on the next.
    fn in_pieces(&mut self, mut look: impl FnMut(&mut Self, usize)) -> Result<(), CheckError> {
        loop {
            self.text.fill()?;
            let ahead = self.text.ahead();
            // `contains` is vectorised, and `position` is not.
            let end = ahead
                .contains(&LINE_END)
                .then(|| ahead.iter().position(|&code| code == LINE_END))
                .flatten();
            let length = end.unwrap_or(ahead.len());
            look(self, length);
            self.advance(length + usize::from(end.is_some()), end.is_some());
            if end.is_some() || length == 0 {
                return Ok(());
            }
        }
    }

    fn advance(&mut self, codes: usize, ends_line: bool) {
        self.text.consume(codes);
        (self.number, self.column) = if ends_line {
            (self.number + 1, 1)
        } else {
            (self.number, self.column + codes as u64)
        };
    }
}
