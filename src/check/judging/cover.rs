//! Which permutations a word holds: one bit for each, and no work at all for most letters.
//!
//! Most of a good word is runs of rotations, in which each letter equals the one n places before it.
//! One comparison of 16 letters passes over a run, and one write sets all its bits.

use super::bits::Bits;
use super::numbering::{LETTERS, Numbering, rotation};
use super::rank::unrank;
use crate::check::CheckError;
use crate::count::factorial;
use std::collections::BTreeSet;

/// Up to this many missing permutations are all sorted to find the first. Where there are more,
/// or more than were found, a search in dictionary order soon meets some.
const MOST_SORTED: u64 = 100_000;

/// How many letters are compared at once. It is more than any n that can be judged.
const LANES: usize = size_of::<u128>();

/// What stands before a word's first letter and after its last. It is no symbol.
const FILLER: u8 = LETTERS as u8 - 1;

pub struct Cover {
    n: usize,
    numbering: Numbering,
    seen: Bits,
    /// The last `LANES` letters. While letters are fed, those and some filler follow.
    recent: Vec<u8>,
    /// The census of the last n letters, less that of a permutation.
    surplus: u64,
    length: u64,
    found: u64,
    repeats: u64,
}

impl Cover {
    /// For n from 1 to [`MOST_N`](super::MOST_N).
    pub fn new(n: usize) -> Result<Self, CheckError> {
        let seen = Bits::new(factorial(n))?;
        let permutation: u64 = (0..n as u8).map(census).sum();
        let surplus = (census(FILLER) * n as u64).wrapping_sub(permutation);
        let (numbering, recent) = (Numbering::new(n), vec![FILLER; LANES]);
        Ok(Self { n, numbering, seen, recent, surplus, length: 0, found: 0, repeats: 0 })
    }

    /// Takes the next letters, each below n.
    pub fn feed(&mut self, letters: &[u8]) {
        self.recent.extend(letters);
        self.recent.extend([FILLER; LANES]);
        let all = std::mem::take(&mut self.recent);
        let end = LANES + letters.len();
        let mut next = LANES;
        while next < end {
            let (coming, going) = (census(all[next]), census(all[next - self.n]));
            self.surplus = self.surplus.wrapping_add(coming).wrapping_sub(going);
            next += 1;
            if self.surplus == 0 {
                next += self.take_runs(&all[next - self.n..]);
            }
        }
        self.recent = all;
        self.recent.copy_within(letters.len()..end, 0);
        self.recent.truncate(LANES);
        self.length += letters.len() as u64;
    }

    /// Takes the run that some letters start with, and each further one that is a single swap away.
    /// It says where the last permutation among them starts.
    fn take_runs(&mut self, letters: &[u8]) -> usize {
        let n = self.n;
        let whole_run = (1_u128 << (u8::BITS as usize * (n - 1))) - 1;
        let mut bead = self.numbering.of_bead(&letters[..n]);
        let (mut start, mut permutations, mut repeats) = (0, 0, 0);
        loop {
            let differences = lanes(&letters[start..]) ^ lanes(&letters[start + n..]);
            let (rotations, mask) = if differences & whole_run == 0 {
                (n, (1 << n) - 1)
            } else {
                let rotations = 1 + (differences.trailing_zeros() / u8::BITS) as usize;
                (rotations, run_mask(n, rotation(&letters[start..][..n]), rotations))
            };
            permutations += rotations as u64;
            repeats += self.seen.insert(bead, mask);
            start += rotations - 1;
            let [first, second] = [letters[start], letters[start + 1]];
            if n < 2 || letters[start + n..][..2] != [second, first] {
                break;
            }
            bead = self.numbering.after_swap(bead, first, second);
            start += 2;
        }
        self.found += permutations - repeats;
        self.repeats += repeats;
        start
    }

    /// How many letters it has taken.
    pub fn length(&self) -> u64 {
        self.length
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
        if self.missing() > MOST_SORTED.min(self.found) {
            let all = (0..factorial(n)).map(|rank| unrank(n, rank));
            return all
                .filter(|letters| !self.seen.contains(self.numbering.of(letters)))
                .take(count)
                .collect();
        }
        let bits = self.seen.absent().take(self.missing() as usize);
        let sorted: BTreeSet<Vec<u8>> = bits.map(|bit| self.numbering.permutation(bit)).collect();
        sorted.into_iter().take(count).collect()
    }
}

/// Counts letters when summed: each has a hexadecimal digit of its own.
fn census(letter: u8) -> u64 {
    1 << (4 * (usize::from(letter) % LETTERS))
}

/// The first `LANES` of some letters, the first lowest.
fn lanes(letters: &[u8]) -> u128 {
    u128::from_le_bytes(*letters.first_chunk().expect("filler follows the letters"))
}

/// The bits, among those of a bead, for so many rotations from one on.
fn run_mask(n: usize, first: usize, rotations: usize) -> u16 {
    let unwrapped: u32 = ((1 << rotations) - 1) << first;
    (unwrapped | unwrapped >> n) as u16 & ((1 << n) - 1)
}
