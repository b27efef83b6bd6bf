//! Bytes to words. The stream passes through these files in order: `unpack` (gzip), `decode` (UTF-8
//! or UTF-16), `text` (one byte for each grapheme), `lines`, and `words` (where each starts and
//! ends, with `symbols`). docs/reference.md gives the rules that they follow.

mod decode;
mod lines;
mod symbols;
mod text;
mod unpack;
mod words;

pub use words::Words;
