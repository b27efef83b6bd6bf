//! The bindings. They convert and check values and do nothing else, so that no input can panic.
//!
//! JavaScript programs use the npm package, which wraps the lasting part of this.
#![allow(missing_docs, reason = "the page is the only caller")]

mod check;
mod compare;
mod convert;
mod heap;
mod pixel_map;
mod teach;
mod watch;
mod word;

pub use word::Word;
