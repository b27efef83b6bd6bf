//! What the views show round one bead, beyond what its events say.

use super::outline::RingNode;
use super::tape::Tape;
use crate::{Place, Ring, count};

page_data! {
    pub struct Surroundings {
        /// The bead itself, then each ring that it lies in.
        pub rings: Vec<RingNode>,
        /// How many permutations the word holds before this bead.
        pub found_before: u64,
        /// How many letters the word has before this bead is written.
        pub length_before: u64,
        /// The nearest earlier bead that leads a ring, or the first bead.
        pub previous_boundary: u64,
        /// The nearest later bead that leads a ring, or the last bead.
        pub next_boundary: u64,
        pub tape: Tape,
    }
}

impl Surroundings {
    pub fn of(place: Place) -> Self {
        let (n, bead) = (place.bead().n(), place.index());
        let top = count::top_level(n);
        let one_ring = |bead| Ring::around(n, top.min(1), bead).beads();
        Self {
            rings: (0..=top).map(|level| RingNode::of(Ring::around(n, level, bead))).collect(),
            found_before: bead * n as u64,
            length_before: place.offset() + place.overlap() as u64,
            previous_boundary: one_ring(bead.saturating_sub(1)).start,
            next_boundary: one_ring(bead).end.min(count::beads(n) - 1),
            tape: Tape::ending_with(place),
        }
    }
}
