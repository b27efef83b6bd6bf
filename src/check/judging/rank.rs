//! Permutations in dictionary order.

use crate::count::factorial;

/// How many orderings of the same letters come before this one.
pub(crate) fn rank(letters: &[u8]) -> u64 {
    let mut rank = 0;
    // Bit k is set once the letter k has come.
    let mut used = 0_u32;
    for (place, &letter) in letters.iter().enumerate() {
        let smaller_used = (used & ((1 << letter) - 1)).count_ones();
        let smaller_unused = u32::from(letter) - smaller_used;
        rank = rank * (letters.len() - place) as u64 + u64::from(smaller_unused);
        used |= 1 << letter;
    }
    rank
}

/// The permutation of n letters that has this rank.
pub(crate) fn unrank(n: usize, mut rank: u64) -> Vec<u8> {
    let mut letters: Vec<u8> = (0..n as u8).collect();
    for place in 0..n {
        let orderings_of_rest = factorial(n - 1 - place);
        let chosen = place + (rank / orderings_of_rest) as usize;
        letters[place..=chosen].rotate_right(1);
        rank %= orderings_of_rest;
    }
    letters
}
