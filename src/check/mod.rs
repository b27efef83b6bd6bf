//! Checks anyone's words, from a stream, in about one bit of memory for each permutation.
#![allow(missing_docs, reason = "it is public for the tests and the benchmark alone")]

pub(crate) mod judging;
mod reading;
mod report;

pub use reading::Words;
pub use report::{CheckError, Options, Reading, Report, Skipped};
