//! Checks anyone's words, from a stream, in about one bit of memory for each permutation.
//!
//! The stream passes through these files in order: `unpack` (gzip), `decode` (UTF-8 or UTF-16),
//! `text` (one byte for each grapheme), `lines`, `words` (where each starts and ends, with `symbols`), and
//! `tally` (with `cover` and `palindrome`). docs/reference.md gives the rules that they follow.
#![allow(missing_docs, reason = "it is public for the tests and the benchmark alone")]

pub(crate) mod cover;
mod decode;
mod lines;
mod palindrome;
mod report;
mod symbols;
mod tally;
mod text;
mod unpack;
mod words;

pub use report::{CheckError, Options, Reading, Report, Skipped};
pub use words::Words;
