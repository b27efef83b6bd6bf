//! The words of a file, in order: the plain ones as the reader meets them, and between those, the
//! attempts that the rules find among what was left over.

use super::fields::Field;
use super::glyphs::{glyphs, is_mark};
use super::guess::Guess;
use super::results::Results;
use super::rules::leftovers::{Attempt, Context, Leftover, Neighbour, attempts};
use super::symbols::Symbols;
use super::word::{Position, Word};
use crate::Alphabet;
use crate::check::judging::MOST_N;
use crate::check::{CheckError, Options, Reading};

/// So much text waits for the next word. Past that, it is settled by the word before it alone.
const MOST_LEFTOVER_BYTES: usize = 256 * 1024;

pub struct Words {
    given_symbols: Option<Symbols>,
    given_marks: Vec<String>,
    given_n: Option<usize>,
    reading: Option<Reading>,
    /// The greatest n to check.
    limit: usize,
    word: Option<Word>,
    /// Whether the next field may go on with the word. A file that is read as one keeps its word anyway.
    is_open: bool,
    last: Option<Neighbour>,
    leftovers: Vec<Leftover>,
    leftover_bytes: usize,
    has_settled_any: bool,
    pub results: Results,
}

impl Words {
    pub fn new(Options { n, symbols, reading, limit }: Options) -> Result<Self, CheckError> {
        let n = n.filter(|&n| n > 0);
        let symbol_count = symbols.as_ref().map(Alphabet::n);
        if let (Some(n), Some(symbols)) = (n, symbol_count)
            && n != symbols
        {
            return Err(CheckError::Mismatch { n: n as u32, count: symbols as u32 });
        }
        let given_symbols = symbols.map(|given| Symbols::new(given.symbols().to_vec(), false));
        let words = Self {
            given_marks: given_symbols.as_ref().map(Symbols::marks).unwrap_or_default(),
            given_symbols,
            given_n: n.or(symbol_count),
            reading,
            limit: limit.min(MOST_N),
            word: None,
            is_open: false,
            last: None,
            leftovers: vec![],
            leftover_bytes: 0,
            has_settled_any: false,
            results: Results::default(),
        };
        words.check_limit(words.given_n.unwrap_or(0))?;
        Ok(words)
    }

    pub fn reading(&self) -> Option<Reading> {
        self.reading
    }

    /// The marks that are letters here.
    pub fn marks(&self) -> &[String] {
        self.word.as_ref().filter(|_| self.is_open).map_or(&self.given_marks, Word::marks)
    }

    pub fn open_word(&mut self) -> Option<&mut Word> {
        self.word.as_mut().filter(|_| self.is_open)
    }

    pub fn begin_field(&mut self, field: &Field, line: u64) {
        if let Some(word) = self.open_word() {
            word.begin_field(field, line);
        }
    }

    /// Starts a plain word on this line, after any attempts that came before it.
    pub fn start_word(
        &mut self,
        guess: &Guess,
        marks: Vec<String>,
        line: u64,
    ) -> Result<(), CheckError> {
        let next = Neighbour { symbols: self.symbols_for(guess)?, length: guess.length as u64 };
        if self.is_one_word() {
            // The attempts before it go into the same word, which is on its symbols.
            self.open(guess, marks.clone())?;
        } else {
            // A label on the word's own line is reported with the word, and the rest with the one before.
            let label = self.leftovers.pop_if(|leftover| leftover.line == line);
            self.settle_leftovers(Some(&next), false)?;
            self.results.release();
            self.leftovers.extend(label);
        }
        self.settle_leftovers(Some(&next), false)?;
        self.open(guess, marks)
    }

    /// Ends the open word, and says whether there was one.
    pub fn end_word(&mut self) -> bool {
        let Some(word) = self.open_word() else { return false };
        self.last = Some(Neighbour { symbols: word.symbols().clone(), length: word.length() });
        self.close();
        true
    }

    pub fn leave(&mut self, leftover: Leftover) -> Result<(), CheckError> {
        self.leftover_bytes += leftover.text.len() + size_of::<Leftover>();
        self.leftovers.push(leftover);
        if self.leftover_bytes > MOST_LEFTOVER_BYTES {
            self.end_word();
            self.settle_leftovers(None, false)?;
        }
        Ok(())
    }

    pub fn refuse_rounded(&mut self, number: &str, line: u64) -> Result<(), CheckError> {
        self.settle_leftovers(None, false)?;
        self.results.add(Err(CheckError::Rounded { line, number: number.into() }));
        Ok(())
    }

    pub fn finish(&mut self) -> Result<(), CheckError> {
        self.end_word();
        self.settle_leftovers(None, self.last.is_none() && !self.has_settled_any)?;
        self.report();
        if self.results.has_any() { Ok(()) } else { Err(self.results.why_none()) }
    }

    fn is_one_word(&self) -> bool {
        self.reading == Some(Reading::Wrapped)
    }

    fn open(&mut self, guess: &Guess, marks: Vec<String>) -> Result<(), CheckError> {
        if self.word.is_none() {
            self.results.release();
            self.word = Some(Word::new(self.symbols_for(guess)?, guess.symbols.clone(), marks)?);
        }
        self.is_open = true;
        Ok(())
    }

    fn close(&mut self) {
        self.is_open = false;
        if !self.is_one_word() {
            self.report();
        }
    }

    fn report(&mut self) {
        if let Some(word) = self.word.take() {
            self.results.add(word.finish(self.reading.is_some()));
        }
    }

    fn symbols_for(&self, guess: &Guess) -> Result<Symbols, CheckError> {
        let symbols = match (&self.given_symbols, self.given_n) {
            (Some(symbols), _) => symbols.clone(),
            (None, Some(n)) => guess.symbols_for(n),
            (None, None) => guess.symbols.clone(),
        };
        self.check_limit(symbols.n())?;
        Ok(symbols)
    }

    fn check_limit(&self, n: usize) -> Result<(), CheckError> {
        if n > self.limit {
            return Err(CheckError::TooLarge { n: n as u32, limit: self.limit as u32 });
        }
        Ok(())
    }

    /// Reads the attempts among the leftovers, and skips the rest.
    fn settle_leftovers(
        &mut self,
        next: Option<&Neighbour>,
        is_whole_file: bool,
    ) -> Result<(), CheckError> {
        if self.leftovers.is_empty() {
            return Ok(());
        }
        let leftovers = std::mem::take(&mut self.leftovers);
        self.leftover_bytes = 0;
        self.has_settled_any = true;
        let neighbours: Vec<Neighbour> = self.last.iter().chain(next).cloned().collect();
        let (symbols, n, reading) = (self.given_symbols.as_ref(), self.given_n, self.reading);
        let context = Context { neighbours: &neighbours, symbols, n, reading, is_whole_file };
        let attempts = attempts(&leftovers, &context);
        let all_fields: Vec<Field> = attempts.iter().flat_map(|one| one.fields.clone()).collect();

        let mut settled = 0;
        for attempt in &attempts {
            for label in leftovers.get(settled..attempt.lines.start).unwrap_or_default() {
                self.results.skip_label(&label.text);
            }
            let fields = if self.is_one_word() { &all_fields } else { &attempt.fields };
            if self.word.is_none() {
                self.open(&Guess::of(fields), marks_in(fields))?;
            }
            self.read_attempt(attempt, &leftovers, attempt.lines.start >= settled);
            self.close();
            settled = attempt.lines.end;
        }
        for label in &leftovers[settled..] {
            self.results.skip_label(&label.text);
        }
        Ok(())
    }

    fn read_attempt(&mut self, attempt: &Attempt, leftovers: &[Leftover], is_first_on_line: bool) {
        let Some(word) = &mut self.word else { return };
        let mut fields = attempt.fields.iter().peekable();
        for Leftover { text, line, column, .. } in &leftovers[attempt.lines.clone()] {
            let mut at = Position { line: *line, column: *column };
            let mut passed = 0;
            let mut outside = String::new();
            while let Some(field) = fields.next_if(|field| field.start_in(text).is_some()) {
                let start = field.start_in(text).unwrap_or(passed);
                outside += &text[passed..start];
                at.column += glyphs(&text[passed..start]).count() as u64;
                word.begin_field(field, at.line);
                passed = start + word.read(field.text, field.text.len(), &mut at);
            }
            outside += &text[passed..];
            if !outside.contains(char::is_alphanumeric) {
                self.results.skipped.separators += glyphs(&outside).count() as u64;
            } else if is_first_on_line {
                self.results.skip_label(&outside);
            }
        }
    }
}

/// The marks that some fields have as letters.
fn marks_in(fields: &[Field]) -> Vec<String> {
    let all = fields.iter().flat_map(|field| glyphs(field.text));
    all.filter(|glyph| is_mark(glyph)).map(String::from).collect()
}
