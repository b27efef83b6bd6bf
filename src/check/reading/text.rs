//! Text as one byte for each grapheme, so that a place in a line is a column, with a window ahead.

use super::decode::Decoder;
use crate::alphabet::{MAX_SYMBOL_BYTES, is_invisible};
use crate::check::CheckError;
use std::io::Read;
use unicode_segmentation::UnicodeSegmentation;

/// An ASCII letter is its own code, and these are the others.
pub const LINE_END: u8 = b'\n';
pub const SEPARATOR: u8 = b' ';
/// A whole comment.
pub const COMMENT: u8 = 0;
const FIRST_NAMED: u8 = 128;
/// Any grapheme that came after the codes ran out.
const UNNAMED: u8 = 255;

const SEPARATORS: &str = ",;\"'`[]“”‘’„«»，\u{feff}\u{1a}";

/// How far ahead the window reaches: past the end of a word for n = 8.
const WINDOW: usize = 64 * 1024;

pub fn is_letter(code: u8) -> bool {
    !matches!(code, LINE_END | SEPARATOR | COMMENT)
}

pub struct Text<'a> {
    decoder: Decoder<'a>,
    more: bool,
    /// Text that is not yet coded, because what follows could still join it.
    held: String,
    codes: Vec<u8>,
    /// How many of `codes` are consumed.
    start: usize,
    /// The graphemes that have the codes from `FIRST_NAMED` up.
    names: Vec<String>,
    /// What each ASCII character becomes.
    ascii: [u8; 128],
    /// Whether the letters are numbers with separators between, so that `10` is one letter.
    numbers: Option<bool>,
    comments_allowed: bool,
    in_comment: bool,
    last: u8,
}

impl<'a> Text<'a> {
    /// The given `symbols` are letters, whatever else they might have been.
    pub fn new(input: impl Read + 'a, symbols: &[String]) -> Result<Self, CheckError> {
        let is_symbol = |code: u8| symbols.iter().any(|symbol| symbol.as_bytes() == [code]);
        let ascii = std::array::from_fn(|code| match code as u8 {
            b'\r' | b'\n' => LINE_END,
            code if is_separator(code.into()) && !is_symbol(code) => SEPARATOR,
            code => code,
        });
        Ok(Self {
            decoder: Decoder::new(input)?,
            more: true,
            held: String::new(),
            codes: vec![],
            start: 0,
            names: symbols.iter().filter(|symbol| symbol.len() > 1).cloned().collect(),
            ascii,
            numbers: (!symbols.is_empty()).then_some(false),
            comments_allowed: !is_symbol(b'#'),
            in_comment: false,
            last: LINE_END,
        })
    }

    /// Reads until the window is full or the input ends.
    pub fn fill(&mut self) -> Result<(), CheckError> {
        while self.more && self.ahead().len() < WINDOW {
            self.codes.drain(..self.start);
            self.start = 0;
            let mut text = std::mem::take(&mut self.held);
            self.more = self.decoder.read_into(&mut text)?;
            if self.numbers.is_none() && text.contains("9:;") {
                // The paper's program counts on from 9 through ASCII, so its eleventh symbol is this.
                self.ascii[usize::from(b';')] = b';';
            }
            let numbers = *self.numbers.get_or_insert_with(|| has_numbers(&text));
            let last = if numbers {
                text.split_word_bounds().next_back()
            } else {
                text.graphemes(true).next_back()
            };
            let held =
                last.filter(|last| self.more && last.len() <= MAX_SYMBOL_BYTES).map_or(0, str::len);
            let ready = text.len() - held;
            self.code(&text[..ready], numbers);
            text.drain(..ready);
            self.held = text;
        }
        Ok(())
    }

    pub fn ahead(&self) -> &[u8] {
        &self.codes[self.start..]
    }

    pub fn is_all_read(&self) -> bool {
        !self.more
    }

    pub fn consume(&mut self, count: usize) {
        self.start += count;
    }

    pub fn code_of(&self, symbol: &str) -> Option<u8> {
        match symbol.as_bytes() {
            &[code] => Some(code),
            _ => self
                .names
                .iter()
                .position(|name| name == symbol)
                .map(|place| FIRST_NAMED + place as u8),
        }
    }

    pub fn name(&self, code: u8) -> String {
        match code.checked_sub(FIRST_NAMED) {
            None => char::from(code).into(),
            Some(place) => {
                self.names.get(usize::from(place)).map_or("\u{fffd}".into(), String::clone)
            }
        }
    }

    /// A character as a message can show it.
    pub fn describe(&self, code: u8) -> String {
        match self.name(code).chars().next() {
            Some('\u{fffd}') => "a character that is not valid UTF-8 or UTF-16".into(),
            Some(c) if is_invisible(c) => format!("the invisible character U+{:04X}", u32::from(c)),
            _ => format!("\"{}\"", self.name(code)),
        }
    }

    fn code(&mut self, text: &str, numbers: bool) {
        let plain = text.bytes().fold(true, |plain, byte| plain & byte.is_ascii_alphanumeric());
        if plain && !self.in_comment && !numbers {
            self.codes.extend(text.as_bytes());
            self.last = text.bytes().last().unwrap_or(self.last);
        } else if text.is_ascii() && !numbers {
            let bytes = text.as_bytes();
            for (place, &byte) in bytes.iter().enumerate() {
                if byte != b'\r' || bytes.get(place + 1) != Some(&b'\n') {
                    self.push(self.ascii[usize::from(byte)]);
                }
            }
        } else {
            let mut graphemes = text.graphemes(true).peekable();
            while let Some(grapheme) = graphemes.next() {
                let units =
                    graphemes.next_if(|next| numbers && is_number(grapheme) && is_number(next));
                let code = self.intern(&[grapheme, units.unwrap_or("")].concat());
                self.push(code);
                // The second digit still takes up a column.
                units.inspect(|_| self.push(SEPARATOR));
            }
        }
    }

    fn intern(&mut self, grapheme: &str) -> u8 {
        match self.code_of(grapheme) {
            Some(code) if code < FIRST_NAMED => self.ascii[usize::from(code)],
            _ if matches!(grapheme, "\r\n" | "\u{85}" | "\u{2028}") => LINE_END,
            Some(code) => code,
            None if self.in_comment || grapheme.chars().all(is_separator) => SEPARATOR,
            None if self.names.len() == usize::from(UNNAMED - FIRST_NAMED) => UNNAMED,
            None => {
                self.names.push(grapheme.into());
                FIRST_NAMED + (self.names.len() - 1) as u8
            }
        }
    }

    fn push(&mut self, code: u8) {
        let opens = code == b'#' && self.comments_allowed && !is_letter(self.last);
        if code == LINE_END || !self.in_comment {
            self.in_comment = opens;
            self.last = if opens { COMMENT } else { code };
            self.codes.push(self.last);
        }
    }
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || SEPARATORS.contains(c)
}

fn is_number(token: &str) -> bool {
    token.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether the text's opening is mostly numbers below 21, with 10 among them more than once.
fn has_numbers(text: &str) -> bool {
    let lines = text.lines().map(|line| line.split('#').next().unwrap_or(line));
    let tokens = || {
        lines.clone().flat_map(|line| line.split(is_separator)).filter(|token| !token.is_empty())
    };
    let small = tokens().filter(|token| {
        token.len() <= 2 && is_number(token) && !token.starts_with('0') || *token == "0"
    });
    let small_bytes: usize =
        small.filter(|token| token.len() == 1 || *token <= "20").map(str::len).sum();
    tokens().filter(|&token| token == "10").count() > 1
        && 10 * small_bytes >= 8 * tokens().map(str::len).sum::<usize>()
}
