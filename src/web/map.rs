//! The n! permutations in dictionary order, and when the word reaches each.

use super::Word;
use super::convert::{JsList, all_to_js, check_listable};
use super::fault::Fault;
use crate::check::judging::rank::{rank, unrank};
use crate::random::Random;
use crate::{Construction, Location, count};
use wasm_bindgen::prelude::*;

/// A sample of more cells than this would take too long to make.
const MOST_CELLS: u32 = 1 << 20;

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

#[wasm_bindgen]
impl Word {
    /// Every permutation, for a small n.
    #[wasm_bindgen(js_name = mapEntries)]
    pub fn map_entries(&self) -> JsList<MapEntry> {
        let n = self.0.n();
        check_listable(count::factorial(n))?;
        all_to_js((0..count::factorial(n)).map(|rank| {
            let letters = unrank(n, rank);
            let Location { offset, bead, rotation } = Location::of(&letters);
            MapEntry { letters, offset, bead, rotation: rotation as u8 }
        }))
    }
}

/// The map for any n. The dictionary is cut into equal cells, and one permutation stands for each,
/// so the cost depends on the number of cells alone.
#[wasm_bindgen]
pub struct MapSample {
    word: Construction,
    /// The bead that holds each cell's permutation.
    beads: Vec<u64>,
}

#[wasm_bindgen]
impl MapSample {
    /// It has fewer cells than are wanted where there are fewer permutations.
    #[wasm_bindgen(constructor)]
    pub fn new(word: &Word, wanted_cells: u32) -> MapSample {
        let n = word.0.n();
        let total = count::factorial(n);
        let cells = total.min(wanted_cells.min(MOST_CELLS).into());
        let first_rank =
            |cell| (u128::from(cell) * u128::from(total)).div_ceil(cells.into()) as u64;
        let mut random = Random::new(0);
        // The first of each cell would end in order, and so be found early more often than is fair.
        let chosen_rank =
            |cell| first_rank(cell) + random.below(first_rank(cell + 1) - first_rank(cell));
        let bead_holding = |rank| Location::of(&unrank(n, rank)).bead;
        Self {
            word: word.0.clone(),
            beads: (0..cells).map(chosen_rank).map(bead_holding).collect(),
        }
    }

    /// The bead that holds a cell's permutation.
    #[wasm_bindgen(js_name = beadAt)]
    pub fn bead_at(&self, cell: usize) -> Option<u64> {
        self.beads.get(cell).copied()
    }

    /// For each cell, 1 if a bead before this one holds its permutation, and else 0.
    #[wasm_bindgen(js_name = foundBefore)]
    pub fn found_before(&self, bead: u64) -> Vec<u8> {
        self.beads.iter().map(|&holder| u8::from(holder < bead)).collect()
    }

    /// The cells in which a bead's n permutations lie.
    #[wasm_bindgen(js_name = cellsOf)]
    pub fn cells_of(&self, bead: u64) -> Result<Vec<u32>, Fault> {
        let n = self.word.n();
        let letters = Vec::from_iter(self.word.place(bead)?.bead().unfolded());
        let (cells, total) = (self.beads.len() as u128, u128::from(count::factorial(n)));
        let cell = |permutation| (u128::from(rank(permutation)) * cells / total) as u32;
        Ok(letters.windows(n).map(cell).collect())
    }
}
