//! The shape of a word: what stays the same from bead to bead.

use crate::{Construction, Ring, count};

/// The scrubber marks the highest rings only, up to this many.
const MOST_MARKS: u64 = 120;

page_data! {
    pub struct Outline {
        pub n: u8,
        pub symbols: Vec<String>,
        pub length: u64,
        pub beads: u64,
        pub bead_length: u8,
        pub permutations: u64,
        /// How many letters the permutations take when each is written out on its own.
        pub written_out: u128,
        /// How many small numbers the algorithm keeps: one bead and its counters.
        pub memory: u8,
        /// From the beads up to the whole word.
        pub levels: Vec<Level>,
        /// The leading beads of the higher rings, each with the highest ring that it leads.
        pub boundaries: Vec<Boundary>,
    }

    pub struct Level {
        /// How many rings of the level below one ring has.
        pub children: u8,
        /// How many beads one ring has.
        pub size: u64,
        /// How many rings there are.
        pub count: u64,
    }

    pub struct Boundary {
        pub bead: u64,
        pub level: u8,
    }

    /// A ring or a bead, as the ring view draws it.
    pub struct RingNode {
        pub level: u8,
        pub index: u64,
        /// The index of its leading bead.
        pub first: u64,
        /// The index of its trailing bead.
        pub last: u64,
        /// The name of its leading bead.
        pub name: Vec<u8>,
    }
}

impl Outline {
    pub fn of(word: &Construction) -> Self {
        let n = word.n();
        let top = count::top_level(n);
        let level = |level| Level {
            children: if level == 0 { 0 } else { count::children(n, level) as u8 },
            size: count::ring_size(n, level),
            count: count::rings(n, level),
        };
        let marked = (0..top).find(|&level| count::rings(n, level) <= MOST_MARKS).unwrap_or(top);
        let boundary = |index| {
            let place = Ring::new(n, marked, index).leading();
            Boundary { bead: place.index(), level: place.leads() as u8 }
        };
        Self {
            n: n as u8,
            symbols: word.alphabet().symbols().to_vec(),
            length: word.length(),
            beads: word.bead_count(),
            bead_length: 2 * n as u8 - 1,
            permutations: count::factorial(n),
            written_out: n as u128 * u128::from(count::factorial(n)),
            memory: (n + top) as u8,
            levels: (0..=top).map(level).collect(),
            boundaries: (1..count::rings(n, marked)).map(boundary).collect(),
        }
    }
}

impl RingNode {
    pub fn of(ring: Ring) -> Self {
        Self {
            level: ring.level() as u8,
            index: ring.index(),
            first: ring.beads().start,
            last: ring.beads().end - 1,
            name: ring.leading().bead().letters().to_vec(),
        }
    }

    pub fn children(n: usize, ring: Ring) -> Vec<Self> {
        let Some(level) = ring.level().checked_sub(1) else { return vec![] };
        let children = count::children(n, ring.level()) as u64;
        let child = |place| Self::of(Ring::new(n, level, ring.index() * children + place));
        (0..children).map(child).collect()
    }
}
