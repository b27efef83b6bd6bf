//! Permutations in dictionary order.

use crate::count::factorial;

/// How many orderings of the same letters come before this one.
#[cfg(feature = "wasm")]
pub(crate) fn rank(letters: &[u8]) -> u64 {
    let (mut rank, mut used) = (0, 0_u32);
    for (place, &letter) in letters.iter().enumerate() {
        let smaller_unused = u32::from(letter) - (used & ((1 << letter) - 1)).count_ones();
        rank = rank * (letters.len() - place) as u64 + u64::from(smaller_unused);
        used |= 1 << letter;
    }
    rank
}

/// The permutation of n letters that has this rank.
pub(crate) fn unrank(n: usize, mut rank: u64) -> Vec<u8> {
    let mut letters: Vec<u8> = (0..n as u8).collect();
    for place in 0..n {
        let block = factorial(n - 1 - place);
        letters[place..=place + (rank / block) as usize].rotate_right(1);
        rank %= block;
    }
    letters
}
