//! Finds 25 detours that bring each bead off the trunk exactly once, which gives 872 letters.
//!
//! Robin Houston found the first word of that length (arXiv:1408.5108). Searching among detours is
//! in the spirit of Greg Egan's PermutationChains.

use super::detours::{
    self, BEADS, Detour, N, Permutation, RING_BEADS, TRUNK_BEADS, bead_of, just_before,
};
use crate::random::Random;

/// Most tries are quick and a few are very long. So after this many choices, a try gives way to a
/// fresh one. Changing this changes the word that a seed gives.
const PATIENCE: usize = 500;

/// Bit k stands for the bead with index k.
type Beads = u128;

const ALL: Beads = (1 << BEADS) - 1;
const TRUNK: Beads = (1 << TRUNK_BEADS) - 1;

#[derive(Clone, Copy)]
struct Choice {
    detour: Detour,
    /// Its new beads, as a list and as a set.
    beads: [u8; RING_BEADS - 1],
    brings: Beads,
    /// Where the chain of detours that it hangs on ends: on the trunk, or at a bead still missing.
    anchor: u8,
}

impl Choice {
    fn new(detour: Detour) -> Self {
        let beads = std::array::from_fn(|i| bead_of(detour.stop(i + 1)) as u8);
        let brings = beads.iter().fold(0, |set, bead| set | 1 << bead);
        Self { detour, beads, brings, anchor: bead_of(detour.back_at) as u8 }
    }

    /// This choice once another is made, unless it would bring a bead twice or hang on itself.
    fn after(mut self, made: &Self) -> Option<Self> {
        if self.brings & made.brings != 0 {
            return None;
        }
        if made.beads.contains(&self.anchor) {
            self.anchor = made.anchor;
        }
        (!self.beads.contains(&self.anchor)).then_some(self)
    }
}

/// The detours for a seed, in the order in which the word starts on them.
pub fn search(seed: u64) -> Vec<Detour> {
    let mut random = Random::new(seed);
    let mut choices = all_choices();
    loop {
        random.shuffle(&mut choices);
        let mut attempt = Attempt { chosen: vec![], patience: PATIENCE };
        if attempt.bring(ALL & !TRUNK, &choices) {
            return in_word_order(&attempt.chosen);
        }
    }
}

/// Every detour that brings no bead of the trunk.
fn all_choices() -> Vec<Choice> {
    let names = (0..BEADS).map(detours::name_of);
    let permutations = names.flat_map(|name| (0..N).map(move |i| detours::rotated(name, i)));
    let choices = permutations.map(|back_at| Choice::new(Detour { back_at }));
    choices.filter(|choice| choice.brings & TRUNK == 0).collect()
}

/// One try at the exact cover.
struct Attempt {
    chosen: Vec<Detour>,
    patience: usize,
}

impl Attempt {
    /// Brings the missing beads by some of the choices that are still open, and says if it could.
    fn bring(&mut self, missing: Beads, open: &[Choice]) -> bool {
        let Some(bead) = hardest_bead(missing, open) else { return true };
        for choice in open.iter().filter(|choice| choice.beads.contains(&bead)) {
            if self.patience == 0 {
                return false;
            }
            self.patience -= 1;
            self.chosen.push(choice.detour);
            let mut still_open = Vec::with_capacity(open.len());
            still_open.extend(open.iter().filter_map(|other| other.after(choice)));
            if self.bring(missing & !choice.brings, &still_open) {
                return true;
            }
            self.chosen.pop();
        }
        false
    }
}

/// The missing bead that the fewest choices bring, unless none is missing.
fn hardest_bead(missing: Beads, open: &[Choice]) -> Option<u8> {
    let mut ways = [0_u8; BEADS];
    for bead in open.iter().flat_map(|choice| choice.beads) {
        ways[usize::from(bead)] += 1;
    }
    each_of(missing).min_by_key(|&bead| ways[usize::from(bead)])
}

fn in_word_order(chosen: &[Detour]) -> Vec<Detour> {
    let leaving_from =
        |at: Permutation| chosen.iter().find(|detour| just_before(detour.back_at) == at);
    detours::path(chosen).into_iter().filter_map(leaving_from).copied().collect()
}

fn each_of(mut beads: Beads) -> impl Iterator<Item = u8> {
    std::iter::from_fn(move || {
        let lowest = beads.trailing_zeros() as u8;
        beads &= beads.checked_sub(1)?;
        Some(lowest)
    })
}
