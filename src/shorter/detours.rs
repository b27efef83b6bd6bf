//! Words on six symbols that are made of a trunk and detours.
//!
//! The *trunk* is the construction's first 2-ring. A *detour* is a 1-ring that keeps some other
//! letter last, and has one bead in common with what is there so far. The path leaves that bead
//! part-way, goes round the four new beads, and comes back to finish it.

use crate::check::judging::rank::rank;
use crate::{Location, Place, count};

/// The one n for which a trunk and detours are searched for.
pub const N: usize = 6;
/// How many beads there are.
pub const BEADS: usize = 120;
/// How many beads a 1-ring has.
pub const RING_BEADS: usize = N - 1;
/// How many 1-rings the trunk has.
pub const TRUNK_RINGS: usize = N - 2;
/// The trunk has the beads with an index below this.
pub const TRUNK_BEADS: usize = TRUNK_RINGS * RING_BEADS;

/// An ordering of the six letters.
pub type Permutation = [u8; N];

/// The index, in the construction, of the bead that holds a permutation.
pub fn bead_of(permutation: Permutation) -> usize {
    Location::of(&permutation).bead as usize
}

/// The permutation at which the construction enters a bead.
pub fn name_of(bead: usize) -> Permutation {
    let bead = Place::at(N, bead as u64).bead();
    std::array::from_fn(|place| bead.letters()[place])
}

/// A permutation after so many steps of one letter.
pub fn rotated(permutation: Permutation, times: usize) -> Permutation {
    std::array::from_fn(|place| permutation[(place + times) % N])
}

/// The permutation from which one letter leads to this one.
pub fn just_before(permutation: Permutation) -> Permutation {
    rotated(permutation, N - 1)
}

/// A 1-ring, and the bead that it hangs on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Detour {
    /// The permutation at which the path comes back to that bead. It decides all the rest.
    pub back_at: Permutation,
}

impl Detour {
    /// Where the path is after so many steps round the ring. Each is a straight-shift.
    pub fn stop(self, steps: usize) -> Permutation {
        let mut stop = self.back_at;
        stop[..RING_BEADS].rotate_left(steps % RING_BEADS);
        stop
    }

    /// The permutations at which the path enters the four new beads.
    pub fn entries(self) -> impl Iterator<Item = Permutation> {
        (1..RING_BEADS).map(move |steps| self.stop(steps))
    }
}

/// Every permutation of the trunk and of some detours, in the order of the word.
///
/// Each detour must hang on the trunk, or on another of them.
pub fn path(detours: &[Detour]) -> Vec<Permutation> {
    // The path rotates, except at the permutations from which it jumps.
    let mut jumps = vec![None; count::factorial(N) as usize];
    let mut join = |from: Permutation, to: Permutation| {
        jumps[rank(&just_before(from)) as usize] = Some(to);
    };
    for bead in 1..TRUNK_BEADS {
        join(name_of(bead - 1), name_of(bead));
    }
    for detour in detours {
        for steps in 0..RING_BEADS {
            join(detour.stop(steps), detour.stop(steps + 1));
        }
    }
    let next = |&at: &Permutation| Some(jumps[rank(&at) as usize].unwrap_or(rotated(at, 1)));
    let beads = TRUNK_BEADS + detours.len() * (RING_BEADS - 1);
    std::iter::successors(Some(name_of(0)), next).take(beads * N).collect()
}

/// The letters that a step of a path adds: one for each that leaves the front.
pub fn added_by<'a>(from: &Permutation, to: &'a Permutation) -> &'a [u8] {
    let leaving = from.iter().take_while(|&&letter| letter != to[0]).count();
    &to[N - leaving..]
}

/// The word that the trunk and some detours spell.
pub fn word(detours: &[Detour]) -> Vec<u8> {
    let path = path(detours);
    let mut letters = path[0].to_vec();
    for step in path.windows(2) {
        letters.extend(added_by(&step[0], &step[1]));
    }
    letters
}
