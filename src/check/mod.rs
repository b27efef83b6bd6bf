//! Checks anyone's words, from a stream, in about one bit of memory for each permutation.
//!
//! `reading` turns bytes into words, `judging` turns a word's letters into a verdict, and a
//! [`Report`] joins what the two found.
#![allow(missing_docs, reason = "it is public for the tests and the benchmark alone")]

mod checker;
mod error;
pub(crate) mod judging;
mod options;
mod reading;
mod report;

#[cfg(feature = "cli")]
pub(crate) use reading::XZ_MARK;

pub use checker::Checker;
pub use error::{Advice, CheckError, RefusedFormat};
pub use options::{MOST_IDLE_BYTES, Options, Reading};
pub use report::{Echo, Entry, Report, Skipped};
