//! Beads to reach by hand, and the fewest shifts that reach them.

use super::Word;
use super::convert::{Js, from_js, to_js};
use super::shift::{PlacedBead, ShiftKind};
use crate::random::Random;
use crate::{Bead, Error, MAX_N, Place};
use std::collections::BTreeSet;
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// With fewer symbols there is only one bead.
const LEAST_N: u64 = 3;

/// How many shifts away the first target is. Each later one is a shift further, up to the most.
const FIRST_DISTANCE: u64 = 2;
const MOST_DISTANCE: u64 = 4;

/// The search goes no further out once this many beads are at one distance.
const MOST_SEARCHED: usize = 1000;

page_data! {
    pub struct Target {
        pub bead: PlacedBead,
        pub fewest: u8,
    }
}

/// The target of some round, counted from 0, for shifts of one kind.
pub fn target(from: Bead, kind: ShiftKind, round: u32) -> Result<Target, Error> {
    let n = from.n();
    Error::unless_within("n", n as u64, n, LEAST_N, MAX_N as u64)?;
    let wanted = (FIRST_DISTANCE + u64::from(round)).min(MOST_DISTANCE);
    let mut seen = BTreeSet::from([Place::of(from).index()]);
    let mut furthest = vec![from];
    let mut fewest = 0;
    while u64::from(fewest) < wanted && furthest.len() < MOST_SEARCHED {
        let further = one_shift_further(&furthest, kind, &mut seen)?;
        if further.is_empty() {
            break;
        }
        furthest = further;
        fewest += 1;
    }
    let chosen = *Random::new(round.into()).choose(&furthest).unwrap_or(&from);
    Ok(Target { bead: PlacedBead::of(Place::of(chosen)), fewest })
}

/// The beads that are one shift from any of these and were not seen before.
fn one_shift_further(
    beads: &[Bead],
    kind: ShiftKind,
    seen: &mut BTreeSet<u64>,
) -> Result<Vec<Bead>, Error> {
    let mut further = vec![];
    for &bead in beads {
        for index in kind.indices(bead.n()) {
            let shifted = kind.apply(bead, index)?;
            if seen.insert(Place::of(shifted).index()) {
                further.push(shifted);
            }
        }
    }
    Ok(further)
}

#[wasm_bindgen]
impl Word {
    pub fn target(&self, from: u64, kind: Ts<ShiftKind>, round: u32) -> Js<Target> {
        to_js(target(self.0.place(from)?.bead(), from_js(kind)?, round)?)
    }
}
