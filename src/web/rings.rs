//! The rings along any part of the word. A bead is a ring of level 0.

use super::Word;
use super::convert::{JsList, all_to_js, check_listable};
use crate::{Ring, count};
use wasm_bindgen::prelude::*;

page_data! {
    pub struct RingNode {
        pub level: u8,
        pub index: u64,
        /// The index of its leading bead.
        pub first: u64,
        /// The index of its trailing bead.
        pub last: u64,
        /// The name of its leading bead.
        pub name: Vec<u8>,
        /// Where in the word its first letter is.
        pub offset: u64,
        /// How many letters it has.
        pub length: u64,
    }

    /// A place where one ring ends and the next starts.
    pub struct Boundary {
        /// The leading bead of the next.
        pub bead: u64,
        /// The highest ring that this bead leads.
        pub level: u8,
    }
}

impl RingNode {
    pub fn of(ring: Ring) -> Self {
        let leading = ring.leading();
        Self {
            level: ring.level() as u8,
            index: ring.index(),
            first: ring.beads().start,
            last: ring.beads().end - 1,
            name: leading.bead().letters().to_vec(),
            offset: leading.offset(),
            length: count::ring_length(leading.bead().n(), ring.level()),
        }
    }
}

#[wasm_bindgen]
impl Word {
    /// The rings of one level that hold any of the beads from `first` to `last`.
    pub fn rings(&self, level: usize, first: u64, last: u64) -> JsList<RingNode> {
        let n = self.0.n();
        self.0.ring_count(level)?;
        self.0.check("bead", first.max(last), self.0.bead_count())?;
        let [from, to] = [first, last].map(|bead| Ring::around(n, level, bead).index());
        check_listable(to.saturating_sub(from))?;
        all_to_js((from..=to).map(|index| RingNode::of(Ring::new(n, level, index))))
    }

    /// The boundaries between the rings of one level.
    pub fn boundaries(&self, level: usize) -> JsList<Boundary> {
        let count = self.0.ring_count(level)?;
        check_listable(count)?;
        all_to_js((1..count).map(|index| {
            let leading = Ring::new(self.0.n(), level, index).leading();
            Boundary { bead: leading.index(), level: leading.leads() as u8 }
        }))
    }
}
