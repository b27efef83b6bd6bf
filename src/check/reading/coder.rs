//! Text to codes: one for each grapheme, so that a place in a line is a column, and one for a comment.

use super::codes::{COMMENT, Codebook, LINE_END, SEPARATOR, is_letter};
use super::numbers::{has_numbers, is_digits};
use crate::alphabet::MAX_SYMBOL_BYTES;
use unicode_segmentation::UnicodeSegmentation;

const COMMENT_SIGN: u8 = b'#';

/// The paper's program counts on from 9 through ASCII, so its eleventh symbol is a semicolon.
const PAPER_SYMBOLS_FROM_NINE: &str = "9:;";

/// How a file writes its letters.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Notation {
    /// No text has come yet, and no symbols were given.
    Unknown,
    /// Each grapheme is a letter.
    Graphemes,
    /// Numbers with separators between, so that `10` is one letter.
    Numbers,
}

pub struct Coder {
    codebook: Codebook,
    notation: Notation,
    /// There are none where the sign is one of the given symbols.
    allows_comments: bool,
    /// The last code that was written. It stays `COMMENT` to the end of a comment.
    last: u8,
}

impl Coder {
    /// `symbols` are those that the user gave, if any.
    pub fn new(symbols: &[String]) -> Self {
        Self {
            codebook: Codebook::new(symbols),
            notation: if symbols.is_empty() { Notation::Unknown } else { Notation::Graphemes },
            allows_comments: symbols.iter().all(|symbol| symbol.as_bytes() != [COMMENT_SIGN]),
            last: LINE_END,
        }
    }

    pub fn codebook(&self) -> &Codebook {
        &self.codebook
    }

    /// Tells the notation from the first text that it is shown, and keeps to it.
    pub fn settle_notation(&mut self, text: &str) {
        if self.notation != Notation::Unknown {
            return;
        }
        if text.contains(PAPER_SYMBOLS_FROM_NINE) {
            self.codebook.make_letter(b';');
        }
        self.notation = if has_numbers(text) { Notation::Numbers } else { Notation::Graphemes };
    }

    /// How many bytes at the end of a text could join what follows into one letter.
    pub fn unfinished_bytes(&self, text: &str) -> usize {
        let last = match self.notation {
            Notation::Numbers => text.split_word_bounds().next_back(),
            Notation::Graphemes | Notation::Unknown => text.graphemes(true).next_back(),
        };
        let bytes = last.map_or(0, str::len);
        if bytes <= MAX_SYMBOL_BYTES { bytes } else { 0 }
    }

    /// Adds the codes of a text to `codes`, by the fastest way that suits it.
    pub fn code(&mut self, text: &str, codes: &mut Vec<u8>) {
        if self.notation == Notation::Numbers {
            self.code_graphemes(text, codes);
        } else if is_alphanumeric(text) && !self.is_in_comment() {
            codes.extend(text.as_bytes());
            self.last = text.bytes().last().unwrap_or(self.last);
        } else if text.is_ascii() {
            self.code_ascii(text.as_bytes(), codes);
        } else {
            self.code_graphemes(text, codes);
        }
    }

    fn code_ascii(&mut self, bytes: &[u8], codes: &mut Vec<u8>) {
        for (place, &byte) in bytes.iter().enumerate() {
            let starts_crlf = byte == b'\r' && bytes.get(place + 1) == Some(&b'\n');
            if !starts_crlf {
                self.push(self.codebook.ascii_code(byte), codes);
            }
        }
    }

    fn code_graphemes(&mut self, text: &str, codes: &mut Vec<u8>) {
        let mut graphemes = text.graphemes(true).peekable();
        while let Some(grapheme) = graphemes.next() {
            let starts_number = self.notation == Notation::Numbers && is_digits(grapheme);
            if starts_number && let Some(second) = graphemes.next_if(|next| is_digits(next)) {
                self.push_grapheme(&[grapheme, second].concat(), codes);
                // The second digit still takes up a column.
                self.push(SEPARATOR, codes);
            } else {
                self.push_grapheme(grapheme, codes);
            }
        }
    }

    fn push_grapheme(&mut self, grapheme: &str, codes: &mut Vec<u8>) {
        match self.codebook.code(grapheme) {
            Some(code) => self.push(code, codes),
            // Codes are few, so a comment uses up none.
            None if self.is_in_comment() => {}
            None => {
                let code = self.codebook.add(grapheme);
                self.push(code, codes);
            }
        }
    }

    fn push(&mut self, code: u8, codes: &mut Vec<u8>) {
        if self.is_in_comment() && code != LINE_END {
            return;
        }
        let opens_comment = code == COMMENT_SIGN && self.allows_comments && !is_letter(self.last);
        self.last = if opens_comment { COMMENT } else { code };
        codes.push(self.last);
    }

    fn is_in_comment(&self) -> bool {
        self.last == COMMENT
    }
}

/// Unlike `all`, a fold never stops early, so it can be vectorised.
fn is_alphanumeric(text: &str) -> bool {
    text.bytes().fold(true, |so_far, byte| so_far & byte.is_ascii_alphanumeric())
}
