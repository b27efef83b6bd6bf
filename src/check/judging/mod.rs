//! A word's letters to its verdict. Nothing here knows of files, lines or characters.
//!
//! Start at `tally`, which feeds the letters to a `cover` and to the `palindrome` test.

mod bits;
pub mod cover;
mod numbering;
mod palindrome;
pub mod rank;
pub mod records;
pub mod tally;

/// The most symbols that can be judged: the bits for n = 14 would take 11 GB.
pub const MOST_N: usize = 13;
