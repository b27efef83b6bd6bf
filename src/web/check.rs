//! The checker, reading from JavaScript.

use super::convert::{Js, from_js, to_js};
use crate::check::{Options, Reading, Report, Words};
use crate::{Alphabet, alphabet};
use js_sys::{Function, Uint8Array};
use std::io::{self, BufReader, Read};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The greatest n that the page checks, which takes 60 MB.
pub const LIMIT: usize = 12;

/// How many verdicts are kept. The rest are only counted, so no input can fill the memory.
const MOST_LISTED: usize = 1000;

#[derive(Default, serde::Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct Checked {
    /// The first words of the file.
    words: Vec<CheckedWord>,
    valid: u64,
    incomplete: u64,
    unreadable: u64,
}

/// A report with the word's first letters, in the standard symbols; or else why there is none.
#[derive(serde::Serialize, Tsify)]
#[serde(untagged)]
pub enum CheckedWord {
    Read { report: Box<Report>, opening: String },
    Unreadable { problem: String },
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
    let (symbols, reading) =
        (symbols.as_deref().map(Alphabet::parse).transpose()?, reading.map(from_js).transpose()?);
    let input = BufReader::with_capacity(1 << 20, Pulled(pull));
    let mut checked = Checked::default();
    for verdict in Words::new(input, Options { n, symbols, reading, limit: LIMIT })? {
        *match &verdict {
            Ok(report) if report.valid => &mut checked.valid,
            Ok(_) => &mut checked.incomplete,
            Err(_) => &mut checked.unreadable,
        } += 1;
        // Past the limit, room is still made for the first words that went wrong.
        let room = if verdict.as_ref().is_ok_and(|report| report.valid) {
            MOST_LISTED
        } else {
            MOST_LISTED + 100
        };
        if checked.words.len() < room {
            checked.words.push(match verdict {
                Ok(report) => {
                    let opening =
                        Alphabet::standard(report.n.into())?.spell(report.opening.iter().copied());
                    CheckedWord::Read { report: Box::new(report), opening }
                }
                Err(error) => CheckedWord::Unreadable { problem: error.to_string() },
            });
        }
    }
    to_js(checked)
}
