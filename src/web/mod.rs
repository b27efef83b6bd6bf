//! What the page asks of the mathematics, answered as plain data. None of it is public interface.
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
mod compare;
mod convert;
mod heap;
mod lesson;
mod map;
mod moves;
mod outline;
mod pixel_map;
mod quiz;
mod random;
mod rivals;
mod surroundings;
mod tape;
mod teach;
#[cfg(test)]
mod tests;
mod trace;
mod watch;
mod word;

pub use word::Word;
