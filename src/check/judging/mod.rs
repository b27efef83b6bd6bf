//! A word's letters to its verdict. Nothing here knows of files, lines or characters.

pub mod cover;
mod palindrome;
pub mod rank;
pub mod records;
pub mod tally;
