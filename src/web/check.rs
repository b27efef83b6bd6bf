//! The checker, reading from JavaScript.

use super::convert::{Js, from_js, to_js};
use crate::check::{CheckError, Options, Reading, Report, Words};
use crate::{Alphabet, alphabet};
use js_sys::{Function, Uint8Array};
use std::io::{self, BufReader, Read};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The greatest n that the page checks, which takes 60 MB.
pub const LIMIT: usize = 12;

/// How many verdicts are kept. The rest are only counted, so no input can fill the memory.
const MOST_LISTED: usize = 1000;

/// Past that limit, room is still made for so many words that went wrong.
const MORE_FAULTS: usize = 100;

/// How much is asked of JavaScript at a time.
const PULL_BYTES: usize = 1 << 20;

#[derive(Default, serde::Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct Checked {
    /// The first words of the file.
    words: Vec<CheckedWord>,
    valid: u64,
    incomplete: u64,
    unreadable: u64,
}

/// A report with the word's first letters, or else why there is none.
#[derive(serde::Serialize, Tsify)]
#[serde(untagged)]
pub enum CheckedWord {
    Read { report: Box<Report>, opening: Vec<u8> },
    Unreadable { problem: String },
}

impl Checked {
    fn add(&mut self, verdict: Result<Report, CheckError>) {
        let (count, room) = match &verdict {
            Ok(report) if report.valid => (&mut self.valid, MOST_LISTED),
            Ok(_) => (&mut self.incomplete, MOST_LISTED + MORE_FAULTS),
            Err(_) => (&mut self.unreadable, MOST_LISTED + MORE_FAULTS),
        };
        *count += 1;
        if self.words.len() >= room {
            return;
        }
        self.words.push(match verdict {
            Ok(mut report) => {
                let opening = std::mem::take(&mut report.opening);
                CheckedWord::Read { report: Box::new(report), opening }
            }
            Err(error) => CheckedWord::Unreadable { problem: error.to_string() },
        });
    }
}

/// `pull(most)` gives the next bytes, and none at the end.
struct Pulled<'a>(&'a Function);

impl Read for Pulled<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let pulled = self.0.call1(&JsValue::NULL, &(buffer.len() as u32).into());
        let bytes = pulled.ok().and_then(|bytes| bytes.dyn_into::<Uint8Array>().ok());
        let bytes = bytes.filter(|bytes| bytes.length() as usize <= buffer.len());
        let bytes = bytes.ok_or_else(|| {
            io::Error::other("it may be a folder, or have changed since it was chosen")
        })?;
        bytes.copy_to(&mut buffer[..bytes.length() as usize]);
        Ok(bytes.length() as usize)
    }
}

#[wasm_bindgen]
pub fn check(
    pull: &Function,
    n: Option<usize>,
    symbols: Option<String>,
    reading: Option<Ts<Reading>>,
) -> Js<Checked> {
    n.map(alphabet::check_size).transpose()?;
    let symbols = symbols.as_deref().map(Alphabet::parse).transpose()?;
    let reading = reading.map(from_js).transpose()?;
    let input = BufReader::with_capacity(PULL_BYTES, Pulled(pull));
    let mut checked = Checked::default();
    for verdict in Words::new(input, Options { n, symbols, reading, limit: LIMIT })? {
        checked.add(verdict);
    }
    to_js(checked)
}
