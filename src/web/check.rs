//! The checker, fed by JavaScript.

use super::convert::{Js, from_js, to_js};
use super::fault::Fault;
use crate::check::{Advice, CheckError, Checker, Echo, Entry, Options, Reading, Report};
use crate::{Alphabet, alphabet};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The greatest n that the page checks, which takes 60 MB.
pub const LIMIT: usize = 12;

/// How many verdicts are kept. The rest are only counted, so no input can fill the memory.
const MOST_LISTED: usize = 1000;

/// Past that limit, room is still made for so many words that went wrong.
const MORE_FAULTS: usize = 100;

#[derive(Default, serde::Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct Checked {
    /// The first words of the file.
    words: Vec<Listed>,
    /// Which of them are the shortest valid ones for their n, where there is a choice.
    shortest: Vec<u32>,
    echo: Echo,
    valid: u64,
    incomplete: u64,
    unreadable: u64,
    /// Why the file could not be read to its end.
    #[tsify(optional)]
    refusal: Option<Problem>,
}

#[derive(serde::Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct Listed {
    #[tsify(optional)]
    label: Option<String>,
    line: u64,
    word: CheckedWord,
}

/// A report with the word's first letters, or else why there is none.
#[derive(serde::Serialize, Tsify)]
#[serde(untagged)]
pub enum CheckedWord {
    Read { report: Box<Report>, opening: Vec<u8> },
    Unreadable { problem: Problem },
}

#[derive(serde::Serialize, Tsify)]
pub struct Problem {
    fault: CheckError,
    #[tsify(optional)]
    advice: Option<Advice>,
}

impl From<CheckError> for Problem {
    fn from(error: CheckError) -> Self {
        Self { advice: error.advice(), fault: error }
    }
}

impl Checked {
    fn add(&mut self, Entry { label, line, verdict }: Entry) {
        let (count, room) = match &verdict {
            Ok(report) if report.valid => (&mut self.valid, MOST_LISTED),
            Ok(_) => (&mut self.incomplete, MOST_LISTED + MORE_FAULTS),
            Err(_) => (&mut self.unreadable, MOST_LISTED + MORE_FAULTS),
        };
        *count += 1;
        if self.words.len() >= room {
            return;
        }
        let word = match verdict {
            Ok(mut report) => {
                let opening = std::mem::take(&mut report.opening);
                CheckedWord::Read { report: Box::new(report), opening }
            }
            Err(error) => CheckedWord::Unreadable { problem: error.into() },
        };
        self.words.push(Listed { label, line, word });
    }

    /// A list of one valid word for each n has no contest, and so no winner.
    fn find_shortest(&mut self) {
        let reports = self.words.iter().zip(0..).filter_map(|(listed, place)| match &listed.word {
            CheckedWord::Read { report, .. } => Some((&**report, place)),
            CheckedWord::Unreadable { .. } => None,
        });
        let wins = |&(report, place): &(&Report, u32)| {
            let mut rivals =
                reports.clone().filter(|&(other, at)| other.n == report.n && at != place);
            let has_rival = rivals.clone().next().is_some();
            report.valid
                && has_rival
                && rivals.all(|(other, _)| !other.valid || other.length >= report.length)
        };
        self.shortest = reports.clone().filter(wins).map(|(_, place)| place).collect();
    }
}

/// One file while it is checked.
#[wasm_bindgen]
pub struct Check {
    checker: Checker,
    checked: Checked,
}

#[wasm_bindgen]
impl Check {
    #[wasm_bindgen(constructor)]
    pub fn new(
        n: Option<usize>,
        symbols: Option<String>,
        reading: Option<Ts<Reading>>,
    ) -> Result<Self, Fault> {
        n.map(alphabet::check_size).transpose()?;
        let symbols = symbols.as_deref().map(Alphabet::read_list).transpose()?;
        let reading = reading.map(from_js).transpose()?;
        let checker = Checker::new(Options { n, symbols, reading, limit: LIMIT })?;
        Ok(Self { checker, checked: Checked::default() })
    }

    /// Takes the file's next bytes, and says whether it has any use for more.
    pub fn feed(&mut self, bytes: &[u8]) -> bool {
        let Self { checker, checked } = self;
        if checked.refusal.is_none() {
            let outcome = checker.feed(bytes, &mut |entry| checked.add(entry));
            checked.refusal = outcome.err().map(Problem::from);
        }
        checked.refusal.is_none()
    }

    pub fn finish(self) -> Js<Checked> {
        let Self { mut checker, mut checked } = self;
        if checked.refusal.is_none() {
            let outcome = checker.finish(&mut |entry| checked.add(entry));
            checked.refusal = outcome.err().map(Problem::from);
        }
        checked.echo = checker.echo().clone();
        checked.find_shortest();
        to_js(checked)
    }
}
