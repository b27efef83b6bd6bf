//! The byte, or code, that stands for each grapheme of a file.
//!
//! An ASCII letter is its own code. Other letters get the codes above ASCII as they first appear.

use crate::alphabet::is_invisible;

pub const LINE_END: u8 = b'\n';
pub const SEPARATOR: u8 = b' ';
/// A whole comment.
pub const COMMENT: u8 = 0;
/// The first code above ASCII.
const FIRST_NAMED: u8 = 128;
/// Any grapheme that came after the codes ran out.
const UNNAMED: u8 = u8::MAX;

/// The length of a table that has an entry for each code.
pub const CODE_COUNT: usize = 1 << u8::BITS;

/// What may stand between letters, besides white space. The last two are a byte order mark and
/// DOS's end of file.
const SEPARATORS: &str = ",;\"'`[]“”‘’„«»，\u{feff}\u{1a}";

/// The line ends that are more than one byte.
const LONG_LINE_ENDS: [&str; 3] = ["\r\n", "\u{85}", "\u{2028}"];

pub fn is_letter(code: u8) -> bool {
    !matches!(code, LINE_END | SEPARATOR | COMMENT)
}

/// The codes of a line, without its separators and comment.
pub fn letters(line: &[u8]) -> impl Iterator<Item = u8> {
    line.iter().copied().filter(|&code| is_letter(code))
}

pub fn is_separator(c: char) -> bool {
    c.is_whitespace() || SEPARATORS.contains(c)
}

pub struct Codebook {
    /// What each ASCII character becomes.
    ascii: [u8; FIRST_NAMED as usize],
    /// The graphemes that have the codes from `FIRST_NAMED` up.
    names: Vec<String>,
}

impl Codebook {
    /// The given `symbols` are letters, whatever else they might have been.
    pub fn new(symbols: &[String]) -> Self {
        let ascii = std::array::from_fn(|byte| match byte as u8 {
            b'\r' | b'\n' => LINE_END,
            byte if is_separator(byte.into()) => SEPARATOR,
            byte => byte,
        });
        let mut codebook = Self { ascii, names: vec![] };
        for symbol in symbols {
            match *symbol.as_bytes() {
                [byte] => codebook.make_letter(byte),
                _ => codebook.names.push(symbol.clone()),
            }
        }
        codebook
    }

    /// Has an ASCII character stand for itself, even if it was a separator.
    pub fn make_letter(&mut self, byte: u8) {
        self.ascii[usize::from(byte)] = byte;
    }

    pub fn ascii_code(&self, byte: u8) -> u8 {
        self.ascii[usize::from(byte)]
    }

    /// The code of any grapheme but a letter that is still to be [added](Self::add).
    pub fn code(&self, grapheme: &str) -> Option<u8> {
        if let [byte] = *grapheme.as_bytes() {
            return Some(self.ascii_code(byte));
        }
        if LONG_LINE_ENDS.contains(&grapheme) {
            return Some(LINE_END);
        }
        match self.names.iter().position(|name| name == grapheme) {
            Some(place) => Some(FIRST_NAMED + place as u8),
            None => grapheme.chars().all(is_separator).then_some(SEPARATOR),
        }
    }

    /// Gives a new letter the next code.
    pub fn add(&mut self, grapheme: &str) -> u8 {
        let code = FIRST_NAMED + self.names.len() as u8;
        if code != UNNAMED {
            self.names.push(grapheme.into());
        }
        code
    }

    /// The grapheme that a letter's code stands for.
    pub fn name(&self, code: u8) -> String {
        if code < FIRST_NAMED {
            return char::from(code).into();
        }
        match self.names.get(usize::from(code - FIRST_NAMED)) {
            Some(name) => name.clone(),
            None => char::REPLACEMENT_CHARACTER.into(),
        }
    }

    /// A character as a message can show it.
    pub fn describe(&self, code: u8) -> String {
        let name = self.name(code);
        match name.chars().next() {
            Some(char::REPLACEMENT_CHARACTER) => {
                "a character that is not valid UTF-8 or UTF-16".into()
            }
            Some(c) if is_invisible(c) => format!("the invisible character U+{:04X}", u32::from(c)),
            _ => format!("\"{name}\""),
        }
    }
}
