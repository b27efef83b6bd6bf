//! All that only the page and the npm package need. None of it is the crate's interface.
//!
//! Each file holds one kind of question: the data of its answer, the plain Rust that works it out,
//! and last its binding, which checks what JavaScript gives so that no input can panic. Letters
//! cross as numbers, and only text that a user typed is ever parsed. Nothing here knows how an
//! answer is drawn.
#![allow(missing_docs, reason = "the page is the only caller")]

/// Declares data that crosses into JavaScript, where a `u64` is a bigint, and generates its types.
macro_rules! page_data {
    ($($item:item)*) => {$(
        #[derive(Clone, Debug, PartialEq, serde::Serialize, tsify::Tsify)]
        #[serde(rename_all = "camelCase")]
        #[tsify(large_number_types_as_bigints)]
        $item
    )*};
}

mod check;
mod convert;
mod fault;
mod growth;
mod heap;
mod lesson;
mod letters;
mod map;
mod measure;
mod outline;
mod proof;
mod quiz;
mod rings;
mod seeds;
mod shift;
mod shorter;
mod steer;
mod step;
mod target;
#[cfg(test)]
mod tests;
mod trace;
mod why;
mod word;

pub use word::Word;
