//! Which permutations a word holds: one bit for each, and constant work for most letters.
//!
//! A permutation's bit is its bead's rank times n, plus its rotation. While a word runs through
//! rotations only the second changes, so the O(n) ranking is done once for each run, and the bits
//! of a run share a cache line.

use super::bits::Bits;
use super::packed::{self, BASE, LETTER_BITS};
use super::rank::unrank;
use crate::Bead;
use crate::check::CheckError;
use crate::count::factorial;
use std::collections::BTreeSet;

/// Up to this many missing permutations are all sorted to find the first. Where there are more,
/// a search in dictionary order soon meets some.
const MOST_SORTED: u64 = 100_000;

pub struct Cover {
    n: usize,
    seen: Bits,
    window: Window,
    /// Where each letter last was, counting from 1.
    last_at: [u64; BASE],
    found: u64,
    repeats: u64,
}

/// The end of the word so far.
#[derive(Clone, Copy, Default)]
struct Window {
    /// Where its last letter is, counting from 1.
    end: u64,
    /// The last letters, packed.
    letters: u64,
    /// The letters after this place are all different.
    distinct_after: u64,
    /// The first bit of its bead, if the last n letters are a permutation.
    bead_bit: Option<u64>,
}

impl Cover {
    /// For n from 1 to [`MOST_N`](super::MOST_N).
    pub fn new(n: usize) -> Result<Self, CheckError> {
        let seen = Bits::new(factorial(n))?;
        Ok(Self { n, seen, window: Window::default(), last_at: [0; BASE], found: 0, repeats: 0 })
    }

    /// Takes the next letters, each below n.
    pub fn feed(&mut self, letters: &[u8]) {
        // The loop works on copies, which can stay in registers. `% BASE` spares it bounds checks.
        let Self { n, mut window, mut last_at, .. } = *self;
        let mut permutations = 0;
        let mut repeats = 0;
        for &letter in letters {
            window.end += 1;
            window.letters = packed::push(window.letters, letter);
            let twin_at = std::mem::replace(&mut last_at[usize::from(letter) % BASE], window.end);
            window.distinct_after = window.distinct_after.max(twin_at);
            if window.end - window.distinct_after < n as u64 {
                window.bead_bit = None;
                continue;
            }
            let rotation = window.end - last_at[(n - 1) % BASE];
            let find_bead = || bead_bit(n, window.letters, rotation);
            let bit = *window.bead_bit.get_or_insert_with(find_bead) + rotation;
            permutations += 1;
            repeats += u64::from(self.seen.contains(bit));
            self.seen.insert(bit);
        }
        self.window = window;
        self.last_at = last_at;
        self.found += permutations - repeats;
        self.repeats += repeats;
    }

    /// How many letters it has taken.
    pub fn length(&self) -> u64 {
        self.window.end
    }

    /// How many permutations have not come yet.
    pub fn missing(&self) -> u64 {
        factorial(self.n) - self.found
    }

    /// How many windows held a permutation that came before.
    pub fn repeats(&self) -> u64 {
        self.repeats
    }

    /// How many windows held no new permutation.
    pub fn wasted(&self) -> u64 {
        let windows = self.length().saturating_sub(self.n as u64 - 1);
        windows - self.found
    }

    /// Up to `count` missing permutations, the first in dictionary order.
    pub fn first_missing(&self, count: usize) -> Vec<Vec<u8>> {
        let n = self.n;
        if self.missing() > MOST_SORTED {
            let all = (0..factorial(n)).map(|rank| unrank(n, rank));
            return all
                .filter(|letters| !self.seen.contains(bit_of(letters)))
                .take(count)
                .collect();
        }
        let bits = self.seen.absent().take(self.missing() as usize);
        let sorted: BTreeSet<Vec<u8>> = bits.map(|bit| permutation_at(n, bit)).collect();
        sorted.into_iter().take(count).collect()
    }
}

fn bit_of(permutation: &[u8]) -> u64 {
    let (_, rotation) = Bead::holding(permutation);
    let rotation = rotation as u64;
    bead_bit(permutation.len(), packed::pack(permutation), rotation) + rotation
}

/// Undoes [`bit_of`].
fn permutation_at(n: usize, bit: u64) -> Vec<u8> {
    let bead_rank = bit / n as u64;
    let rotation = bit % n as u64;
    let mut letters = unrank(n - 1, bead_rank);
    letters.push(n as u8 - 1);
    letters.rotate_left(rotation as usize);
    letters
}

/// The first bit of the bead that holds a window, in which `rotation` letters follow the last symbol.
fn bead_bit(n: usize, window: u64, rotation: u64) -> u64 {
    let n = n as u64;
    // A bead's name is what follows the last symbol, then what comes before it, then that symbol.
    let count_before = n - 1 - rotation;
    let after = packed::last(window, rotation);
    let before = packed::last(packed::without_last(window, rotation + 1), count_before);
    let name = after << (LETTER_BITS * count_before) | before;
    packed::rank(name, n - 1) * n
}
