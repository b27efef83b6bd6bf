//! What goes into a check.

use super::CheckError;
use super::judging::MOST_N;
use crate::Alphabet;
use serde::{Deserialize, Serialize};

/// After so much text with no word in it, a file is refused. A long search's log has a few MiB.
pub const MOST_IDLE_BYTES: usize = 16 << 20;

/// What the user says about a file. What is left as `None` is found from the file.
#[derive(Clone, Debug)]
pub struct Options {
    pub n: Option<usize>,
    pub symbols: Option<Alphabet>,
    /// `None` decides by the layout.
    pub reading: Option<Reading>,
    /// The greatest n for which to allocate, up to 13.
    pub limit: usize,
}

impl Options {
    /// The same with n set wherever it is known, unless they contradict each other or ask too much.
    pub(super) fn checked(self) -> Result<Self, CheckError> {
        let (n, count) = (self.n.filter(|&n| n > 0), self.symbols.as_ref().map(Alphabet::n));
        if let Some((n, count)) = n.zip(count).filter(|(n, count)| n != count) {
            return Err(CheckError::Mismatch { n: n as u32, count: count as u32 });
        }
        let (n, limit) = (n.or(count), self.limit.min(MOST_N));
        CheckError::check_limit(n.unwrap_or(0), limit)?;
        Ok(Self { n, limit, ..self })
    }
}

/// How lines make words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Reading {
    /// A word to a line.
    Lines,
    /// One word over many lines.
    Wrapped,
}
