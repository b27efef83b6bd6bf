//! The shortest words known, from the README of github.com/jhalfar/superpermutations.
//!
//! The current list is the Superpermutation Almanac, at superpermutations.com.

/// Records move often, so whatever shows one shows this too: the year, the month and the day.
pub(crate) const DATE: (u16, u8, u8) = (2026, 11, 18);

/// Up to this n, the shortest known word is proved to be the shortest.
#[cfg(feature = "wasm")]
pub(crate) const PROVED_UP_TO: usize = 6;

/// The lengths, from n = 1 up.
const SHORTEST: [u64; 14] = [
    1,
    3,
    9,
    33,
    153,
    872,
    5_905,
    46_173,
    408_717,
    4_034_855,
    43_930_534,
    522_736_428,
    6_747_800_155,
    93_904_778_043,
];

pub(crate) fn shortest_known(n: usize) -> Option<u64> {
    SHORTEST.get(n.checked_sub(1)?).copied()
}
