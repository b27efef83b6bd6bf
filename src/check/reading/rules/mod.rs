//! What is a word and what is a label. docs/reference.md has the same rules as a table.
//!
//! - `start`: which fields plainly start a word.
//! - `numbering`: which numbers in front of a word are labels.
//! - `joining`: which fields go on with the word before them, and `wrapping`: which lines.
//! - `leftovers`: which of the other fields could be attempts, given the words round them.
//! - `doubt`: when a word that was put together from pieces may not be called valid.
//! - `figures` and `marks`: the two cases in which punctuation does not cut a field.
//!
//! The rules only look. They move nothing and judge nothing.

pub mod doubt;
pub mod figures;
pub mod joining;
pub mod leftovers;
pub mod marks;
pub mod numbering;
pub mod start;
pub mod wrapping;
