//! The map: each permutation has one place, which is its turn in the construction's word.

use super::Word;
use super::convert::{JsList, all_to_js, check_listable};
use crate::{Location, Place, count};
use wasm_bindgen::prelude::*;

page_data! {
    pub struct MapEntry {
        pub letters: Vec<u8>,
        /// Where in the word its first letter is.
        pub offset: u64,
        pub bead: u64,
        /// How many letters into that bead it starts.
        pub rotation: u8,
    }
}

/// A bead's permutations have neighbouring places. There must be few enough to list.
pub fn place_of(permutation: &[u8]) -> u32 {
    let Location { bead, rotation, .. } = Location::of(permutation);
    (bead as usize * permutation.len() + rotation) as u32
}

pub fn entry_at(n: usize, place: u32) -> MapEntry {
    let (bead, rotation) = (u64::from(place) / n as u64, place as usize % n);
    let at = Place::at(n, bead);
    MapEntry {
        letters: at.bead().unfolded().skip(rotation).take(n).collect(),
        offset: at.offset() + rotation as u64,
        bead,
        rotation: rotation as u8,
    }
}

#[wasm_bindgen]
impl Word {
    /// Every permutation, by its place.
    #[wasm_bindgen(js_name = mapEntries)]
    pub fn map_entries(&self) -> JsList<MapEntry> {
        let n = self.0.n();
        check_listable(count::factorial(n))?;
        all_to_js((0..count::factorial(n) as u32).map(|place| entry_at(n, place)))
    }
}
