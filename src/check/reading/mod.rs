//! Bytes to words.
//!
//! The stream passes through these in order:
//!
//! - `unpack` inflates gzip, and `decode` reads UTF-8 or UTF-16.
//! - `fields` cuts the text up, by what `glyphs` says of each character.
//! - `reader` goes from field to field, and asks the `rules` what each one is. They tell a word's
//!   start from a `sample` of the fields ahead.
//! - `words` keeps the word that is being read, and the text that was left over before the next.
//! - `word` hands one word's letters to judging, by the `symbols` that were given or that `guess` found.
//!   `spans` makes that fast.
//! - `results` pairs each verdict with what was skipped round it.

mod decode;
mod fields;
mod glyphs;
mod guess;
mod reader;
mod results;
mod rules;
mod sample;
mod spans;
mod symbols;
mod unpack;
mod word;
mod words;

pub(super) use decode::Decoder;
pub(super) use reader::Reader;
pub(super) use unpack::Unpacker;
#[cfg(feature = "cli")]
pub(crate) use unpack::XZ_MARK;
