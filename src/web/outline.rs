//! The counts of a word: what stays the same from bead to bead.

use super::Word;
use super::convert::{Js, to_js};
use crate::{Construction, count};
use wasm_bindgen::prelude::*;

page_data! {
    pub struct Outline {
        pub symbols: Vec<String>,
        pub length: u64,
        pub bead_count: u64,
        pub bead_length: u8,
        pub permutations: u64,
        /// How many letters the permutations take when each is written out on its own.
        pub written_out: u128,
        /// How many small numbers the algorithm keeps: one bead and its counters.
        pub memory: u8,
        /// From the beads up to the whole word.
        pub levels: Vec<Level>,
    }

    pub struct Level {
        /// How many rings of the level below one ring has.
        pub children: u8,
        /// How many beads one ring has.
        pub size: u64,
        /// How many rings there are.
        pub count: u64,
    }
}

impl Outline {
    fn of(word: &Construction) -> Self {
        let n = word.n();
        let top = count::top_level(n);
        let level = |level| Level {
            children: if level == 0 { 0 } else { count::children(n, level) as u8 },
            size: count::ring_size(n, level),
            count: count::rings(n, level),
        };
        Self {
            symbols: word.alphabet().symbols().to_vec(),
            length: word.length(),
            bead_count: word.bead_count(),
            bead_length: count::ring_length(n, 0) as u8,
            permutations: count::factorial(n),
            written_out: n as u128 * u128::from(count::factorial(n)),
            memory: (n + top) as u8,
            levels: (0..=top).map(level).collect(),
        }
    }
}

#[wasm_bindgen]
impl Word {
    pub fn outline(&self) -> Js<Outline> {
        to_js(Outline::of(&self.0))
    }

    /// The most bytes that so many letters can take: exact, if the symbols are all of one size.
    #[wasm_bindgen(js_name = mostBytes)]
    pub fn most_bytes(&self, letters: u64) -> u128 {
        u128::from(letters) * self.0.alphabet().widest() as u128
    }
}
