//! Bytes to words. docs/reference.md gives the rules that these files follow.
//!
//! The stream passes through these in order:
//!
//! - `unpack` inflates gzip.
//! - `decode` reads UTF-8 or UTF-16.
//! - `coder` makes each grapheme one byte, a code. `codes` says which, and `numbers` whether `10` is one.
//! - `text` keeps a window of codes ahead.
//! - `lines` moves through them, and turns codes into letters by the word's `symbols`.
//! - `word` hands one word's letters to judging, and `words` goes from word to word.
//!
//! The rules only look, through a `lookahead`: `guess` tells a word's symbols, `start` its first
//! line, and `end` its last.

mod coder;
mod codes;
mod decode;
mod end;
mod guess;
mod lines;
mod lookahead;
mod numbers;
mod start;
mod symbols;
mod text;
mod unpack;
mod word;
mod words;

pub use words::Words;

/// The part as a fraction of the whole, and 0 if the whole is empty.
fn share(part: usize, whole: usize) -> f64 {
    part as f64 / whole.max(1) as f64
}
