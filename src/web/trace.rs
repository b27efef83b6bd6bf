//! Any short word, letter by letter: what each letter gains, and its way over the map.

use super::Word;
use super::convert::{Js, check_listable, to_js};
use super::fault::Fault;
use super::map::place_of;
use crate::count;
use crate::methods::letters::is_permutation;
use std::collections::{BTreeMap, BTreeSet};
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

    /// A window that holds a permutation, with the stretch that leads to it.
    pub struct Visit {
        pub place: u32,
        /// The length of the word by then.
        pub end: u32,
        /// The letters since the visit before, and how many of them gain nothing.
        pub cost: u32,
        pub wasted: u32,
        /// Whether it comes back into a bead that the word has left.
        pub returns: bool,
    }

    /// The stretches that waste equally many letters.
    pub struct Waste {
        pub each: u32,
        pub stretches: u32,
    }

    pub struct Trace {
        pub letters: Vec<u8>,
        pub gains: Vec<Gain>,
        pub runs: Vec<Run>,
        pub visits: Vec<Visit>,
        /// How many different permutations it holds, and the places of the rest.
        pub found: u32,
        pub missing: Vec<u32>,
        /// The letters, after the first n−1, that gain nothing.
        pub wasted: u32,
        /// The same letters, from the cheapest stretches up. Those after the last visit are one stretch.
        pub waste: Vec<Waste>,
        /// The wasted letters after the last visit.
        pub trailing: u32,
    }
}

impl Trace {
    pub fn of(n: usize, letters: Vec<u8>) -> Self {
        let mut gains = vec![Gain::Lead; letters.len().min(n - 1)];
        let mut runs = vec![];
        let mut visits = Vec::<Visit>::new();
        let (mut places, mut beads) = (BTreeSet::new(), BTreeSet::new());
        let mut wasting = 0;
        for (window, end) in letters.windows(n).zip(n as u32..) {
            if !is_permutation(window) {
                gains.push(Gain::Nothing);
                wasting += 1;
                continue;
            }
            let place = place_of(window);
            let is_new = places.insert(place);
            gains.push(if is_new { Gain::Fresh } else { Gain::Repeat });
            let (bead, last) = (place / n as u32, visits.last());
            let has_changed_bead = last.is_some_and(|last| last.place / n as u32 != bead);
            visits.push(Visit {
                place,
                end,
                cost: end - last.map_or(0, |last| last.end),
                wasted: std::mem::take(&mut wasting) + u32::from(!is_new),
                returns: !beads.insert(bead) && has_changed_bead,
            });
            add_to_runs(&mut runs, end - n as u32, end);
        }
        let found = places.len() as u32;
        let wasted = letters.windows(n).len() as u32 - found;
        let waste = tally(visits.iter().map(|visit| visit.wasted).chain([wasting]));
        let all = 0..count::factorial(n) as u32;
        let missing = all.filter(|place| !places.contains(place)).collect();
        Self { letters, gains, runs, visits, found, missing, wasted, waste, trailing: wasting }
    }
}

fn tally(wasted: impl Iterator<Item = u32>) -> Vec<Waste> {
    let mut counts = BTreeMap::new();
    for each in wasted.filter(|&each| each > 0) {
        *counts.entry(each).or_insert(0) += 1;
    }
    counts.into_iter().map(|(each, stretches)| Waste { each, stretches }).collect()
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

#[wasm_bindgen]
impl Word {
    pub fn trace(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Letters")] letters: Vec<u8>,
    ) -> Js<Trace> {
        self.check_letters(&letters)?;
        to_js(Trace::of(self.0.n(), letters))
    }

    /// They must be this word's letters, and its permutations few enough to list.
    pub(super) fn check_letters(&self, letters: &[u8]) -> Result<(), Fault> {
        check_listable(count::factorial(self.0.n()))?;
        let highest = letters.iter().copied().max().unwrap_or(0);
        Ok(self.0.check("letter", highest.into(), self.0.n() as u64)?)
    }
}
