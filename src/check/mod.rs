//! Checks anyone's words, from a stream, in about one bit of memory for each permutation.
//!
//! `reading` turns bytes into words, `judging` turns a word's letters into a verdict, and a
//! [`Report`] joins what the two found.
#![allow(missing_docs, reason = "it is public for the tests and the benchmark alone")]

mod error;
pub(crate) mod judging;
mod options;
mod reading;
mod report;

pub use error::CheckError;
pub use options::{Options, Reading};
pub use reading::Words;
pub use report::{Report, Skipped};
