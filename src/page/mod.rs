//! What the page asks of the mathematics, answered as plain data. None of it is public interface.

/// Declares data that crosses into JavaScript, where a `u64` is a bigint, and generates its types.
macro_rules! page_data {
    ($($item:item)*) => {$(
        #[derive(Clone, Debug, PartialEq, serde::Serialize, tsify::Tsify)]
        #[serde(rename_all = "camelCase")]
        #[tsify(large_number_types_as_bigints)]
        $item
    )*};
}

pub mod lesson;
pub mod map;
pub mod moves;
pub mod outline;
pub mod quiz;
mod random;
pub mod rivals;
pub mod surroundings;
pub mod tape;
#[cfg(test)]
mod tests;
pub mod trace;
