//! A word of 872 letters for a seed, with its tree and with what its steps cost.

use super::convert::{Js, to_js};
use super::letters::letters_from;
use crate::check::judging::cover::Cover;
use crate::methods::letters::is_permutation;
use crate::shorter::detours::{
    self, BEADS, Detour, N, RING_BEADS, TRUNK_BEADS, TRUNK_RINGS, bead_of,
};
use crate::shorter::search;
use crate::{Place, count};
use wasm_bindgen::prelude::*;

page_data! {
    pub struct Shorter {
        pub n: u8,
        pub letters: Vec<u8>,
        /// The checker's verdict.
        pub valid: bool,
        /// The trunk's 1-rings, and then the detours, each in the order of the word.
        pub rings: Vec<TreeRing>,
        pub first_detour: FirstDetour,
        pub beads_off_trunk: u8,
        /// For the trunk alone, for the trunk and one detour, and so on.
        pub ledgers: Vec<Ledger>,
        pub construction: Ledger,
        pub stages: Vec<Stage>,
        /// Which stage saves the letter.
        pub saving_stage: u8,
    }

    pub struct TreeRing {
        /// How many beads it brings.
        pub beads: u8,
        /// The bead that a detour hangs on.
        pub host: Option<Seat>,
    }

    /// A ring, and one of the beads that it brings.
    pub struct Seat {
        pub ring: u8,
        pub bead: u8,
    }

    pub struct FirstDetour {
        /// The permutations of the bead that it hangs on, in the order of the word.
        pub host: Vec<Vec<u8>>,
        /// Which of those it comes back to. It leaves from the one before.
        pub back_at: u8,
        /// The permutation at which it enters each new bead.
        pub entries: Vec<Vec<u8>>,
        /// The letters of the step into each new bead, and last those of the step back.
        pub steps: Vec<Vec<u8>>,
        /// The letters that rotations then add in each new bead.
        pub rests: Vec<Vec<u8>>,
        /// All the letters of those steps and rotations.
        pub written: u32,
        /// Those of the step inside the host that it takes the place of.
        pub replaced: u32,
        /// How much longer it makes the word.
        pub cost: u32,
    }

    /// What a word's steps from permutation to permutation cost.
    pub struct Ledger {
        /// The steps that add one letter, those that add two, and so on.
        pub steps: Vec<Steps>,
        /// With the first permutation.
        pub length: u32,
        pub beads: u8,
    }

    pub struct Steps {
        pub count: u32,
        pub letters: u32,
    }

    /// The letters that each word takes for as many beads as a 2-ring has.
    pub struct Stage {
        /// The leading bead of the construction's 2-ring.
        pub leading: u64,
        /// The step to that ring's first permutation, and the rest of the ring.
        pub way_in: u32,
        pub within: u32,
        /// Those two together.
        pub construction: u32,
        pub found: u32,
        /// How many detours bring as many beads. The first stage is the trunk, and has none.
        pub detours: u8,
    }
}

impl Ledger {
    fn of(letters: &[u8]) -> Self {
        let mut steps = vec![Steps { count: 0, letters: 0 }; N - 1];
        let mut permutations = 1;
        let mut added = 0;
        for window in letters.windows(N).skip(1) {
            added += 1;
            if is_permutation(window) {
                steps[added - 1].count += 1;
                steps[added - 1].letters += added as u32;
                permutations += 1;
                added = 0;
            }
        }
        Self { steps, length: letters.len() as u32, beads: (permutations / N) as u8 }
    }
}

fn tree(found: &[Detour]) -> Vec<TreeRing> {
    let seat = |ring: usize, bead: usize| Some(Seat { ring: ring as u8, bead: bead as u8 });
    let mut seats = vec![None; BEADS];
    for (bead, place) in seats[..TRUNK_BEADS].iter_mut().enumerate() {
        *place = seat(bead / RING_BEADS, bead % RING_BEADS);
    }
    let mut rings = vec![TreeRing { beads: RING_BEADS as u8, host: None }; TRUNK_RINGS];
    for detour in found {
        for (bead, entry) in detour.entries().enumerate() {
            seats[bead_of(entry)] = seat(rings.len(), bead);
        }
        let host = seats[bead_of(detour.back_at)].clone();
        rings.push(TreeRing { beads: RING_BEADS as u8 - 1, host });
    }
    rings
}

impl FirstDetour {
    /// The detour must hang on the trunk.
    fn of(detour: Detour, cost: u32) -> Self {
        let name = detours::name_of(bead_of(detour.back_at));
        let host = Vec::from_iter((0..N).map(|times| detours::rotated(name, times).to_vec()));
        let step = |stop| {
            let from = detours::just_before(detour.stop(stop));
            detours::added_by(&from, &detour.stop(stop + 1)).to_vec()
        };
        let steps = Vec::from_iter((0..RING_BEADS).map(step));
        let rests = Vec::from_iter(detour.entries().map(|entry| entry[..N - 1].to_vec()));
        let written = steps.iter().chain(&rests).map(Vec::len).sum::<usize>() as u32;
        Self {
            back_at: host.iter().take_while(|&each| *each != detour.back_at).count() as u8,
            host,
            entries: detour.entries().map(Vec::from).collect(),
            steps,
            rests,
            written,
            replaced: written - cost,
            cost,
        }
    }
}

fn stages(ledgers: &[Ledger]) -> Vec<Stage> {
    const DETOURS: usize = TRUNK_BEADS / (RING_BEADS - 1);
    let within = ledgers[0].length - N as u32;
    let stage = |ring: usize| {
        let leading = (ring * TRUNK_BEADS) as u64;
        let way_in = (N - Place::at(N, leading).overlap()) as u32;
        let before = ring.checked_sub(1).map(|ring| ledgers[ring * DETOURS].length);
        Stage {
            leading,
            way_in,
            within,
            construction: way_in + within,
            found: ledgers[ring * DETOURS].length - before.unwrap_or(0),
            detours: before.map_or(0, |_| DETOURS as u8),
        }
    };
    (0..BEADS / TRUNK_BEADS).map(stage).collect()
}

impl Shorter {
    pub fn find(seed: u64) -> Self {
        let found = search(seed);
        let letters = detours::word(&found);
        let ledger_with = |count| Ledger::of(&detours::word(&found[..count]));
        let ledgers = Vec::from_iter((0..=found.len()).map(ledger_with));
        let stages = stages(&ledgers);
        Self {
            n: N as u8,
            valid: Cover::new(N).is_ok_and(|mut cover| {
                cover.feed(&letters);
                cover.missing() == 0
            }),
            letters,
            rings: tree(&found),
            first_detour: FirstDetour::of(found[0], ledgers[1].length - ledgers[0].length),
            beads_off_trunk: (BEADS - TRUNK_BEADS) as u8,
            construction: Ledger::of(&letters_from(N, 0, count::length(N) as usize)),
            saving_stage: stages
                .iter()
                .take_while(|stage| stage.construction == stage.found)
                .count() as u8,
            stages,
            ledgers,
        }
    }
}

#[wasm_bindgen(js_name = findShorter)]
pub fn find_shorter(seed: u64) -> Js<Shorter> {
    to_js(Shorter::find(seed))
}
