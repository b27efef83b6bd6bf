//! Greg Egan's word of 2018, which follows Aaron Williams's path (arXiv:1307.2549).
//!
//! Like the construction it needs only O(n) memory, and from n = 7 on it is shorter. But each step
//! needs the one before, so it cannot start in the middle.

use crate::MAX_N;
use crate::count::factorial;

/// The rule needs this many symbols.
pub const LEAST_N: usize = 3;

/// n! + (n−1)! + (n−2)! + (n−3)! + n − 3, for n from [`LEAST_N`] to 20.
pub fn length(n: usize) -> u64 {
    (n - 3..=n).map(factorial).sum::<u64>() + n as u64 - 3
}

/// The letter that follows each in a permutation, where its first follows its last.
///
/// A rotation leaves this cycle as it is, so a step takes the same time for any n.
type Cycle = [u8; MAX_N];

/// The word, a buffer at a time.
#[derive(Clone, Debug)]
#[must_use = "letters are made only when asked for"]
pub struct Egan {
    after: Cycle,
    cursor: Cursor,
    remaining: u64,
}

/// Where in the cycle the word has got to. It is apart from the cycle so that it can stay in registers.
#[derive(Clone, Copy, Debug)]
struct Cursor {
    /// The permutation's last letter, which is the one that was written last.
    last: usize,
    /// The greatest letter, which stands for the symbol n.
    top: usize,
    /// How many letters to write before the rule is next asked.
    owed: usize,
}

impl Egan {
    /// The word for n symbols, unless there is none.
    pub fn new(n: usize) -> Option<Self> {
        if !(LEAST_N..=MAX_N).contains(&n) {
            return None;
        }
        // It starts with the symbols 3 4 … n 2 1.
        let top = n - 1;
        let mut after = std::array::from_fn(|letter| letter as u8 + 1);
        after[top] = 1;
        after[1] = 0;
        after[0] = 2;
        Some(Self { after, cursor: Cursor { last: 0, top, owed: n }, remaining: length(n) })
    }

    /// How many letters are still to come.
    pub fn remaining(&self) -> u64 {
        self.remaining
    }

    /// Writes the next letters into a buffer, and gives them. There are none after the word's end.
    pub fn fill<'a>(&mut self, buffer: &'a mut [u8]) -> &'a [u8] {
        let count = self.remaining.min(buffer.len() as u64);
        self.remaining -= count;
        let letters = &mut buffer[..count as usize];
        let mut cursor = self.cursor;
        letters.fill_with(|| cursor.advance(&mut self.after));
        self.cursor = cursor;
        letters
    }
}

impl Cursor {
    fn advance(&mut self, after: &mut Cycle) -> u8 {
        if self.owed > 0 {
            self.owed -= 1;
        } else if self.swaps(after) {
            self.swap(after);
            self.owed = 1;
        }
        let letter = after[self.last];
        self.last = letter.into();
        letter
    }

    /// Williams's rule: whether the next step is the one of two letters, and not a rotation.
    fn swaps(self, after: &Cycle) -> bool {
        let first = usize::from(after[self.last]);
        // The rule reads all but the first letter as a cycle.
        let after_top = after[if self.last == self.top { first } else { self.top }];
        let one_more = if first + 1 == self.top { 0 } else { first + 1 };
        usize::from(after_top) == one_more && first != self.top && !self.is_in_order(after)
    }

    fn is_in_order(self, after: &Cycle) -> bool {
        self.last == self.top && after[..self.top].iter().copied().eq(1..=self.top as u8)
    }

    /// Swaps the first two letters. Two rotations then take `abcdef` to `cdefba`.
    fn swap(self, after: &mut Cycle) {
        let first = after[self.last];
        let second = after[usize::from(first)];
        after[usize::from(first)] = after[usize::from(second)];
        after[usize::from(second)] = first;
        after[self.last] = second;
    }
}
