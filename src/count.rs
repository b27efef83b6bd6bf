//! The counts of the construction. Each holds for n from 1 to 20 and fits a `u64`.

use crate::MAX_N;

const FACTORIALS: [u64; MAX_N + 1] = {
    let mut table = [1; MAX_N + 1];
    let mut k = 1;
    while k <= MAX_N {
        table[k] = table[k - 1] * k as u64;
        k += 1;
    }
    table
};

pub(crate) fn factorial(k: usize) -> u64 {
    FACTORIALS[k]
}

/// The level of the one ring that is the whole word. For n = 1 and 2 that is the only bead.
pub(crate) fn top_level(n: usize) -> usize {
    n.saturating_sub(2)
}

/// How many rings of one level there are. Beads are level 0.
pub(crate) fn rings(n: usize, level: usize) -> u64 {
    factorial(n - 1 - level)
}

pub(crate) fn beads(n: usize) -> u64 {
    rings(n, 0)
}

/// How many beads a ring of this level has.
pub(crate) fn ring_size(n: usize, level: usize) -> u64 {
    beads(n) / rings(n, level)
}

/// How many rings of the level below a ring of this level has.
pub(crate) fn children(n: usize, level: usize) -> usize {
    n - level
}

/// How many letters two neighbouring rings of this level share.
pub(crate) fn overlap(n: usize, level: usize) -> usize {
    n - level - 2
}

/// Where a bead starts in the word: each step adds n+1 letters, and one more for each ring it closes.
pub(crate) fn offset(n: usize, bead: u64) -> u64 {
    let mut offset = bead * (n as u64 + 1);
    let mut closed = bead;
    for level in 1..=top_level(n) {
        closed /= children(n, level) as u64;
        offset += closed;
    }
    offset
}

/// The last bead that starts at or before an offset.
pub(crate) fn bead_starting_by(n: usize, at: u64) -> u64 {
    // The answer is always in `low..high`.
    let mut low = 0;
    let mut high = beads(n);
    while high - low > 1 {
        let middle = low + (high - low) / 2;
        if offset(n, middle) <= at { low = middle } else { high = middle }
    }
    low
}

/// How many letters a ring of this level has.
pub(crate) fn ring_length(n: usize, level: usize) -> u64 {
    let last_bead = ring_size(n, level) - 1;
    let bead_length = 2 * n as u64 - 1;
    offset(n, last_bead) + bead_length
}

pub(crate) fn length(n: usize) -> u64 {
    ring_length(n, top_level(n))
}
