//! Any short word, letter by letter: what each letter gains, and the runs of rotations.

use crate::check::judging::rank::rank;
use crate::methods::letters::{is_permutation, longest_overlap};
use crate::{Bead, count};
use std::collections::BTreeSet;

page_data! {
    /// What the window that ends at a letter holds.
    #[derive(Copy)]
    pub enum Gain {
        /// Fewer than n letters have come.
        Lead,
        /// A permutation that is new.
        Fresh,
        /// A permutation that came before.
        Repeat,
        /// No permutation.
        Nothing,
    }

    /// Permutations that follow one another a letter apart, and so are rotations of each other.
    pub struct Run {
        pub from: u32,
        pub to: u32,
        pub rotations: u32,
        /// How many letters it shares with the run before.
        pub overlap: u8,
    }

    pub struct Trace {
        pub letters: Vec<u8>,
        pub gains: Vec<Gain>,
        pub runs: Vec<Run>,
        /// The dictionary rank of each permutation found, in the order found.
        pub found: Vec<u64>,
        /// The letters, after the first n−1, that gain nothing.
        pub wasted: u32,
        pub complete: bool,
    }
}

impl Trace {
    pub fn of(n: usize, letters: Vec<u8>) -> Self {
        let mut gains = vec![Gain::Lead; letters.len().min(n - 1)];
        let (mut runs, mut found, mut seen) = (Vec::<Run>::new(), vec![], BTreeSet::new());
        for (window, from) in letters.windows(n).zip(0..) {
            if !is_permutation(window) {
                gains.push(Gain::Nothing);
                continue;
            }
            let fresh = seen.insert(rank(window));
            gains.push(if fresh { Gain::Fresh } else { Gain::Repeat });
            found.extend(fresh.then(|| rank(window)));
            let to = from + n as u32;
            match runs.last_mut() {
                Some(run) if run.to + 1 == to => (run.to, run.rotations) = (to, run.rotations + 1),
                before => {
                    let overlap = before.map_or(0, |run| run.to.saturating_sub(from) as u8);
                    runs.push(Run { from, to, rotations: 1, overlap });
                }
            }
        }
        let wasted = (letters.windows(n).len() - found.len()) as u32;
        Self {
            complete: found.len() as u64 == count::factorial(n),
            letters,
            gains,
            runs,
            found,
            wasted,
        }
    }
}

/// Adds a bead to a word, in the rotation that shares the most letters with the word's end.
pub fn append_bead(letters: &mut Vec<u8>, bead: Bead) {
    let rotated = |turn| {
        Vec::from_iter(bead.letters().iter().cycle().skip(turn).take(2 * bead.n() - 1).copied())
    };
    let shared = |piece: &[u8]| longest_overlap(letters, &piece[..bead.n()]);
    if let Some(piece) = (0..bead.n()).rev().map(rotated).max_by_key(|piece| shared(piece)) {
        let shared = shared(&piece);
        letters.extend(&piece[shared..]);
    }
}
