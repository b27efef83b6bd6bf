//! Which permutations a word holds: one bit for each, and constant work for most letters.
//!
//! A permutation's bit is its bead's rank times n, plus its rotation. While a word runs through
//! rotations only the second changes, so the O(n) ranking is done once for each run, and the bits
//! of a run share a cache line.

use super::rank::unrank;
use crate::check::CheckError;
use crate::count::factorial;
use std::alloc::{Layout, alloc_zeroed};

/// The window is kept as four bits to a letter in a `u64`, and n = 14 would need 11 GB.
pub const MOST_N: usize = 13;

/// Up to this many missing permutations are all looked at, to find the first.
const FEW: u64 = 100_000;

pub struct Cover {
    n: usize,
    seen: Vec<u64>,
    /// The last letters, the newest lowest.
    window: u64,
    /// Where each letter last was, counting from 1.
    last_at: [u64; 16],
    /// The letters after this place are all different.
    distinct_after: u64,
    /// The first bit of the window's bead, if the window is a permutation.
    bead: Option<u64>,
    pub length: u64,
    pub found: u64,
    pub repeats: u64,
}

impl Cover {
    /// For n from 1 to `MOST_N`.
    pub fn new(n: usize) -> Result<Self, CheckError> {
        let words = factorial(n).div_ceil(64);
        let seen = zeroed(words as usize).ok_or(CheckError::Memory(8 * words))?;
        Ok(Self {
            n,
            seen,
            window: 0,
            last_at: [0; 16],
            distinct_after: 0,
            bead: None,
            length: 0,
            found: 0,
            repeats: 0,
        })
    }

    /// Takes the next letters, each below n.
    pub fn feed(&mut self, letters: &[u8]) {
        let Self { n, mut window, mut last_at, mut distinct_after, mut bead, mut length, .. } =
            *self;
        let (mut permutations, mut repeats) = (0, 0);
        for &letter in letters {
            length += 1;
            window = window << 4 | u64::from(letter);
            distinct_after = distinct_after
                .max(std::mem::replace(&mut last_at[usize::from(letter) % 16], length));
            if length - distinct_after < n as u64 {
                bead = None;
                continue;
            }
            let rotation = length - last_at[(n - 1) % 16];
            let bit = *bead.get_or_insert_with(|| first_bit(n, window, rotation)) + rotation;
            let word = &mut self.seen[(bit / 64) as usize];
            permutations += 1;
            repeats += *word >> (bit % 64) & 1;
            *word |= 1 << (bit % 64);
        }
        (self.window, self.last_at, self.distinct_after, self.bead, self.length) =
            (window, last_at, distinct_after, bead, length);
        self.found += permutations - repeats;
        self.repeats += repeats;
    }

    pub fn missing(&self) -> u64 {
        factorial(self.n) - self.found
    }

    /// Up to `count` missing permutations, the first in dictionary order.
    pub fn first_missing(&self, count: usize) -> Vec<Vec<u8>> {
        let n = self.n;
        if self.missing() > FEW {
            return (0..factorial(n))
                .map(|rank| unrank(n, rank))
                .filter(|letters| !self.holds(letters))
                .take(count)
                .collect();
        }
        let gaps = self.seen.iter().zip(0_u64..).filter(|&(&word, _)| word != u64::MAX);
        let bits = gaps.flat_map(|(&word, place)| {
            (0..64).filter(move |bit| word >> bit & 1 == 0).map(move |bit| 64 * place + bit)
        });
        let permutation = |bit: u64| {
            let mut letters = unrank(n - 1, bit / n as u64);
            letters.push(n as u8 - 1);
            letters.rotate_left((bit % n as u64) as usize);
            letters
        };
        let all: std::collections::BTreeSet<_> =
            bits.take(self.missing() as usize).map(permutation).collect();
        all.into_iter().take(count).collect()
    }

    fn holds(&self, permutation: &[u8]) -> bool {
        let window = permutation.iter().fold(0, |window, &letter| window << 4 | u64::from(letter));
        let rotation = crate::Bead::holding(permutation).1 as u64;
        let bit = first_bit(self.n, window, rotation) + rotation;
        self.seen[(bit / 64) as usize] >> (bit % 64) & 1 == 1
    }
}

/// The first bit of the bead that holds a window, in which `rotation` letters follow the last symbol.
fn first_bit(n: usize, window: u64, rotation: u64) -> u64 {
    let low = |letters: u64| (1 << (4 * letters)) - 1;
    let before = n as u64 - 1 - rotation;
    let name =
        (window & low(rotation)) << (4 * before) | window >> (4 * (rotation + 1)) & low(before);
    // Each four bits of `smaller` count the unused letters below one letter.
    let (mut rank, mut smaller) = (0, 0xfedc_ba98_7654_3210_u64);
    for left in (2..n as u64).rev() {
        let shift = 4 * (name >> (4 * (left - 1)) & 15);
        rank = rank * left + (smaller >> shift & 15);
        smaller -= 0x1111_1111_1111_1110 << shift;
    }
    rank * n as u64
}

/// Like `vec![0; count]`, whose pages cost nothing until they are used, but able to fail.
fn zeroed(count: usize) -> Option<Vec<u64>> {
    let layout = Layout::array::<u64>(count).ok().filter(|layout| layout.size() > 0)?;
    // SAFETY: the layout is not empty, and is that of `count` words, for which zero is a value.
    unsafe {
        let words = alloc_zeroed(layout).cast::<u64>();
        (!words.is_null()).then(|| Vec::from_raw_parts(words, count, count))
    }
}
