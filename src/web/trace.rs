//! Any short word, letter by letter: what each letter gains, and the runs of rotations.

use super::Word;
use super::convert::{Js, to_js};
use super::letters::Letters;
use crate::check::judging::rank::rank;
use crate::methods::letters::{is_permutation, longest_overlap};
use crate::{Bead, Error, count};
use std::collections::BTreeSet;
use wasm_bindgen::prelude::*;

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
        let mut runs = vec![];
        let mut found = vec![];
        let mut seen = BTreeSet::new();
        for (window, from) in letters.windows(n).zip(0..) {
            if !is_permutation(window) {
                gains.push(Gain::Nothing);
                continue;
            }
            if seen.insert(rank(window)) {
                gains.push(Gain::Fresh);
                found.push(rank(window));
            } else {
                gains.push(Gain::Repeat);
            }
            add_to_runs(&mut runs, from, from + n as u32);
        }
        let wasted = (letters.windows(n).len() - found.len()) as u32;
        let complete = found.len() as u64 == count::factorial(n);
        Self { letters, gains, runs, found, wasted, complete }
    }
}

/// A permutation lengthens the last run if it ends one letter later, and else starts a new one.
fn add_to_runs(runs: &mut Vec<Run>, from: u32, to: u32) {
    match runs.last_mut() {
        Some(run) if run.to + 1 == to => {
            run.to = to;
            run.rotations += 1;
        }
        last => {
            let overlap = last.map_or(0, |run| run.to.saturating_sub(from) as u8);
            runs.push(Run { from, to, rotations: 1, overlap });
        }
    }
}

/// Adds a bead to a word, in the rotation that shares the most letters with the word's end.
pub fn append_bead(letters: &mut Vec<u8>, bead: Bead) {
    let n = bead.n();
    let twice = bead.letters().repeat(2);
    let shared = |turn: usize| longest_overlap(letters, &twice[turn..turn + n]);
    // Of equals `max_by_key` gives the last, and the least turn is wanted.
    let turn = (0..n).rev().max_by_key(|&turn| shared(turn)).unwrap_or(0);
    let skipped = shared(turn);
    let turned = bead.letters().iter().cycle().skip(turn).take(2 * n - 1);
    letters.extend(turned.skip(skipped));
}

#[wasm_bindgen]
impl Word {
    pub fn trace(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Letters")] letters: Vec<u8>,
    ) -> Js<Trace> {
        self.check_letters(&letters)?;
        to_js(Trace::of(self.0.n(), letters))
    }

    #[wasm_bindgen(js_name = appendBead)]
    pub fn append_bead(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Letters")] mut letters: Vec<u8>,
        bead: u64,
    ) -> Js<Letters> {
        self.check_letters(&letters)?;
        append_bead(&mut letters, self.0.place(bead)?.bead());
        to_js(Letters(letters))
    }

    fn check_letters(&self, letters: &[u8]) -> Result<(), Error> {
        let highest = letters.iter().copied().max().unwrap_or(0);
        self.0.check("letter", highest.into(), self.0.n() as u64)
    }
}
