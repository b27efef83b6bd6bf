//! What goes into a check.

use crate::Alphabet;
use serde::{Deserialize, Serialize};

/// What the user says about a file. What is left as `None` is found from the file.
#[derive(Clone, Debug)]
pub struct Options {
    pub n: Option<usize>,
    pub symbols: Option<Alphabet>,
    /// `None` decides by the length of the lines.
    pub reading: Option<Reading>,
    /// The greatest n for which to allocate, up to 13.
    pub limit: usize,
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
