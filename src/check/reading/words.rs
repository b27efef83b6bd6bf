//! Finds where each word of a file starts and ends, and checks it on the way.

use super::lines::{Lines, letters};
use super::symbols::Symbols;
use super::text::is_letter;
use crate::check::judging::MOST_N;
use crate::check::judging::tally::Tally;
use crate::check::{CheckError, Options, Reading, Report};
use std::io::Read;

/// The letters from which the symbols are told.
const SAMPLE: usize = 4096;

const LONGEST_TITLE: usize = 200;

/// A verdict for each word of a file. A stray character spoils one word; any other error is the last item.
pub struct Words<'a> {
    lines: Lines<'a>,
    options: Options,
    given: Option<Symbols>,
    /// The symbols of the word at which the lines stand, if there is one.
    coming: Option<Symbols>,
}

impl<'a> Words<'a> {
    pub fn new(input: impl Read + 'a, mut options: Options) -> Result<Self, CheckError> {
        options.limit = options.limit.min(MOST_N);
        let symbols = options.symbols.as_ref().map_or(&[][..], |alphabet| alphabet.symbols());
        match options.n.unwrap_or(symbols.len()) {
            n if n != symbols.len() && !symbols.is_empty() => {
                return Err(CheckError::Mismatch { n, symbols: symbols.len() });
            }
            n if n > options.limit => return Err(CheckError::TooLarge { n, limit: options.limit }),
            _ => {}
        }
        let lines = Lines::new(input, symbols)?;
        let given = options.symbols.as_ref().map(|alphabet| Symbols::given(alphabet, &lines.text));
        let mut words = Self { lines, options, given, coming: None };
        words.coming = words.find_word(None)?;
        let skipped = words.lines.skipped;
        match words.coming {
            Some(_) => Ok(words),
            None if skipped.text_lines > 0 && words.given.is_some() => {
                Err(CheckError::NoWord("no line is made of the given symbols"))
            }
            None if skipped.text_lines > 0 => Err(CheckError::NoWord(
                "it reads as prose, with no permutation in it; give the symbols if it is a word",
            )),
            None if skipped.comments > 0 => Err(CheckError::NoWord("it has only comments")),
            None => Err(CheckError::NoWord("it is empty")),
        }
    }

    fn symbols_of(&self, sample: &[u8]) -> Symbols {
        self.given.clone().unwrap_or_else(|| {
            Symbols::guess(sample, self.options.n.filter(|&n| n > 0), &self.lines.text)
        })
    }

    /// Passes over all that is no word, and gives the symbols of the next.
    fn find_word(&mut self, before: Option<&Symbols>) -> Result<Option<Symbols>, CheckError> {
        while self.lines.skip_empty()?.is_some() {
            if let Some(symbols) = self.word_here(before).filter(|symbols| symbols.n() > 0) {
                return Ok(Some(symbols));
            }
            self.lines.skip_text()?;
        }
        Ok(None)
    }

    /// The symbols of the word that starts on this line, unless the line is a title or prose.
    fn word_here(&self, before: Option<&Symbols>) -> Option<Symbols> {
        let mut lines =
            self.lines.ahead().map(|line| Vec::from_iter(letters(line).take(SAMPLE))).peekable();
        let first = lines.next().unwrap_or_default();
        let own = self.symbols_of(&first);
        if self.given.is_some() {
            return (!is_foreign(&first, &own)).then_some(own);
        }
        let is_rule = first.len() > 2 && own.n() == 1 && first[0].is_ascii_punctuation();
        // A very narrow column of one word has lines that could pass for words on one or two symbols.
        let narrow = own.n() <= 2
            && lines
                .peek()
                .is_some_and(|next| next.len() == first.len() && own.strangers_in(next) > 0);
        if first.len() == SAMPLE || (first.len() as u64 >= own.enough() && !narrow) {
            // "Bob" is a word on two symbols, but above a word on others it is a name.
            let is_name = own.n() <= 2
                && first.iter().any(u8::is_ascii_alphabetic)
                && lines.peek().is_some_and(|next| {
                    !next.is_empty() && is_foreign(&first, &self.symbols_of(next))
                });
            return (!is_rule && !is_name && !is_prose(&first, &own)).then_some(own);
        }
        let mut rest: Vec<u8> = vec![];
        for line in lines {
            // Once the sample could be a word, it ends at a blank line or one of mostly new characters.
            let differs = line.is_empty()
                || line.iter().filter(|code| !rest.contains(code)).count() * 2 > line.len();
            if rest.len() >= SAMPLE
                || (differs && self.could_be_word(&[&first[..], &rest].concat(), &rest))
            {
                break;
            }
            rest.extend(line);
        }
        let outweighed = rest.len() >= first.len()
            || (!rest.is_empty() && first.iter().any(u8::is_ascii_alphabetic));
        if outweighed && !narrow && is_foreign(&first, &self.symbols_of(&rest)) {
            return None;
        }
        let sample = if self.options.reading == Some(Reading::Lines) {
            first
        } else {
            [first, rest].concat()
        };
        let symbols = self.symbols_of(&sample);
        let is_footer = (sample.len() as u64) < symbols.enough()
            && before.is_some_and(|before| is_foreign(&sample, before));
        (!is_footer && !is_prose(&sample, &symbols)).then_some(symbols)
    }

    /// Whether this line has a field that could be a word by itself, and other letters beside it.
    fn has_fields(&self, symbols: &Symbols) -> bool {
        let line = self.lines.ahead().next().unwrap_or_default();
        let mut fields = line.split(|&code| !is_letter(code)).filter(|field| !field.is_empty());
        symbols.n() > 2
            && fields.clone().nth(1).is_some()
            && fields.any(|field| field.len() as u64 >= symbols.enough())
    }

    /// Whether a sample is long enough for a word, with its first line or without.
    fn could_be_word(&self, sample: &[u8], rest: &[u8]) -> bool {
        [sample, rest].iter().any(|letters| {
            let symbols = self.symbols_of(letters);
            symbols.n() > 2 && letters.len() as u64 >= symbols.enough()
        })
    }

    fn read_word(&mut self, symbols: &Symbols) -> Result<Report, CheckError> {
        let (n, limit) = (symbols.n(), self.options.limit);
        if n > limit {
            return Err(CheckError::TooLarge { n, limit });
        }
        if self.options.reading.is_none() && self.has_fields(symbols) {
            return Err(CheckError::Fields { line: self.lines.number });
        }
        let mut tally = Tally::new(n)?;
        let (first_line, mut stray, mut spaced_out) = (self.lines.number, None, false);
        let last_line = loop {
            let (line, before) = (self.lines.number, tally.length());
            let found = self.lines.read(symbols, &mut |letters| tally.feed(letters))?;
            stray = stray.or(found);
            let long = tally.length() - before >= symbols.enough();
            let comments = self.lines.skipped.comments;
            let Some(gap) = self.lines.skip_empty()? else { break line };
            let next = Vec::from_iter(letters(self.lines.ahead().next().unwrap_or_default()));
            let (complete, next_is_long) =
                (tally.is_complete(), next.len() as u64 >= symbols.enough());
            let ends = match self.options.reading {
                Some(reading) => reading == Reading::Lines || is_foreign(&next, symbols),
                // Only a line longer than the window can turn out long after being taken for short.
                None if long && line > first_line => {
                    return Err(CheckError::Ambiguous { long: line, short: first_line });
                }
                None if long
                    && !complete
                    && !gap
                    && stray.is_none()
                    && self.is_remainder(&next, symbols) =>
                {
                    return Err(CheckError::Ambiguous { long: line, short: self.lines.number });
                }
                None if long
                    || next_is_long
                    || (is_foreign(&next, symbols) && (complete || gap)) =>
                {
                    true
                }
                // A gap ends the word, unless blank lines have come from early on, as in double spacing.
                None => {
                    let early = spaced_out || 2 * tally.length() <= symbols.enough();
                    gap && (complete || !early || self.lines.skipped.comments > comments)
                }
            };
            if ends {
                break line;
            }
            spaced_out |= gap;
        };
        self.coming = self.find_word(Some(symbols))?;
        let skipped = std::mem::take(&mut self.lines.skipped);
        stray.map_or_else(
            || {
                Ok(Report::new(
                    tally.verdict(),
                    symbols.names(&self.lines.text),
                    first_line..=last_line,
                    skipped,
                ))
            },
            Err,
        )
    }

    /// Whether a line could be the short end of a word, and is not a word on fewer symbols.
    fn is_remainder(&self, line: &[u8], symbols: &Symbols) -> bool {
        let own = self.symbols_of(line);
        let fits = (line.len() as u64) < symbols.enough() && self.lines.ends_in_sight();
        fits && symbols.strangers_in(line) == 0
            && (own.n() < 3 || (line.len() as u64) < own.enough())
    }
}

impl Iterator for Words<'_> {
    type Item = Result<Report, CheckError>;

    fn next(&mut self) -> Option<Self::Item> {
        let symbols = self.coming.take()?;
        Some(self.read_word(&symbols))
    }
}

/// Whether a short line is so unlike a word's letters that it must be about the word.
fn is_foreign(line: &[u8], symbols: &Symbols) -> bool {
    line.len() <= LONGEST_TITLE && 4 * symbols.strangers_in(line) >= line.len().max(1)
}

fn is_prose(sample: &[u8], symbols: &Symbols) -> bool {
    let spoken = sample
        .iter()
        .filter(|code| code.is_ascii_lowercase() || !code.is_ascii_alphanumeric())
        .count();
    4 * spoken > sample.len() && symbols.permutations_in(sample) == 0
}
