//! Goes through a file from word to word, asking the rules where each starts and ends.

use super::end::{Break, break_after};
use super::lines::{Gap, Lines, Reached};
use super::lookahead::{Given, Lookahead};
use super::start::{has_fields, symbols_of_word_ahead};
use super::symbols::Symbols;
use super::text::Text;
use super::word::Word;
use crate::Alphabet;
use crate::check::judging::MOST_N;
use crate::check::{CheckError, Options, Report};
use std::io::Read;

/// A verdict for each word of a file. A stray character spoils one word; any other error is the last item.
pub struct Words<'a> {
    lines: Lines<'a>,
    given: Given,
    /// The greatest n to check.
    limit: usize,
    /// The symbols of the word at which the lines stand, if there is one.
    coming: Option<Symbols>,
}

impl<'a> Words<'a> {
    pub fn new(input: impl Read + 'a, options: Options) -> Result<Self, CheckError> {
        let limit = options.limit.min(MOST_N);
        if let Some(n) = given_n(&options)? {
            check_limit(n, limit)?;
        }
        let alphabet = options.symbols.as_ref();
        let text = Text::new(input, alphabet.map_or(&[], Alphabet::symbols))?;
        let given = Given {
            symbols: alphabet.map(|alphabet| Symbols::given(alphabet, text.codebook())),
            n: options.n.filter(|&n| n > 0),
            reading: options.reading,
        };
        let mut words = Self { lines: Lines::new(text), given, limit, coming: None };
        words.coming = words.find_word(None)?;
        if words.coming.is_none() {
            return Err(CheckError::NoWord(words.why_no_word()));
        }
        Ok(words)
    }

    /// Passes over all that is no word, and gives the symbols of the next.
    fn find_word(&mut self, before: Option<&Symbols>) -> Result<Option<Symbols>, CheckError> {
        while self.lines.skip_to_letter()? != Reached::EndOfInput {
            if let Some(symbols) = symbols_of_word_ahead(&self.ahead(), before) {
                return Ok(Some(symbols));
            }
            self.lines.skip_text_line()?;
        }
        Ok(None)
    }

    fn check_word(&mut self, symbols: Symbols) -> Result<Report, CheckError> {
        check_limit(symbols.n(), self.limit)?;
        if self.given.reading.is_none() && has_fields(&self.ahead(), &symbols) {
            return Err(CheckError::Fields { line: self.lines.number() });
        }
        let word = self.read_word(symbols)?;
        // The next word is found first, because what is skipped on the way counts with this one.
        self.coming = self.find_word(Some(word.symbols()))?;
        word.finish(self.lines.take_skipped(), self.lines.text().codebook())
    }

    fn read_word(&mut self, symbols: Symbols) -> Result<Word, CheckError> {
        let mut word = Word::new(symbols, self.lines.number())?;
        word.read_line(&mut self.lines, Gap::None)?;
        while let Reached::Letter(gap) = self.lines.skip_to_letter()? {
            let ambiguous = |short| Err(CheckError::Ambiguous { long: word.last_line(), short });
            match break_after(&word, gap, &self.ahead()) {
                Break::EndsWord => break,
                Break::WrapsWord => word.read_line(&mut self.lines, gap)?,
                Break::LongAfterShort => return ambiguous(word.first_line()),
                Break::ShortAfterLong => return ambiguous(self.lines.number()),
            }
        }
        Ok(word)
    }

    fn why_no_word(mut self) -> &'static str {
        let skipped = self.lines.take_skipped();
        if skipped.text_lines > 0 && self.given.symbols.is_some() {
            "no line is made of the given symbols"
        } else if skipped.text_lines > 0 {
            "it reads as prose, with no permutation in it; give the symbols if it is a word"
        } else if skipped.comments > 0 {
            "it has only comments"
        } else {
            "it is empty"
        }
    }

    fn ahead(&self) -> Lookahead<'_> {
        Lookahead::new(self.lines.text(), &self.given)
    }
}

impl Iterator for Words<'_> {
    type Item = Result<Report, CheckError>;

    fn next(&mut self) -> Option<Self::Item> {
        let symbols = self.coming.take()?;
        Some(self.check_word(symbols))
    }
}

/// The n that the options give, by number or by symbols.
fn given_n(options: &Options) -> Result<Option<usize>, CheckError> {
    let symbol_count = options.symbols.as_ref().map(Alphabet::n);
    match (options.n, symbol_count) {
        (Some(n), Some(symbols)) if n != symbols => Err(CheckError::Mismatch { n, symbols }),
        _ => Ok(options.n.or(symbol_count)),
    }
}

fn check_limit(n: usize, limit: usize) -> Result<(), CheckError> {
    if n > limit { Err(CheckError::TooLarge { n, limit }) } else { Ok(()) }
}
