//! Bytes to words, in stages. Each uses only those before it.
//!
//! | stage | gives |
//! | --- | --- |
//! | `unpack`, `decode` | the text, from gzip, UTF-8 or UTF-16 |
//! | `glyphs`, `figures`, `symbols`, `guess` | what a character, a date or a set of symbols is |
//! | `fields`, `groups`, `cells`, `lines` | each line's cells and its layout |
//! | `tables` | the cells that are attempts |
//! | `attempts` | which of those are one wrapped word, and which only count a word |
//! | `column`, `labels` | each attempt's symbols and its label |
//! | `spans`, `shape`, `word`, `results`, `walk` | its verdict, and what was skipped round it |
//! | `reader` | all that for a stream, a window at a time |

mod attempts;
mod cells;
mod column;
mod decode;
mod fields;
mod figures;
mod glyphs;
mod groups;
mod guess;
mod labels;
mod lines;
mod reader;
mod results;
mod shape;
mod spans;
mod symbols;
mod tables;
mod unpack;
mod walk;
mod word;

pub(super) use decode::Decoder;
pub(super) use reader::Reader;
pub(super) use unpack::Unpacker;
#[cfg(feature = "cli")]
pub(crate) use unpack::XZ_MARK;
