//! The n! permutations in dictionary order, and when the word reaches each.

use crate::check::judging::rank::{rank, unrank};
use crate::{Location, Place, count};

/// Up to this n the page draws each permutation on its own.
pub const MOST_LISTED: usize = 6;

page_data! {
    pub struct MapEntry {
        pub letters: Vec<u8>,
        pub bead: u64,
        /// How many letters into that bead it starts.
        pub rotation: u8,
    }
}

/// Every permutation, or none where they are too many to draw.
pub fn entries(n: usize) -> Vec<MapEntry> {
    let entry = |rank| {
        let letters = unrank(n, rank);
        let Location { bead, rotation, .. } = Location::of(&letters);
        MapEntry { letters, bead, rotation: rotation as u8 }
    };
    (0..if n <= MOST_LISTED { count::factorial(n) } else { 0 }).map(entry).collect()
}

/// The map as cells, row by row. A cell stands for an equal share of the dictionary and shows one
/// permutation from it, so the cost depends on the cells alone.
pub struct Raster {
    /// The bead that holds each cell's permutation.
    beads: Vec<u64>,
}

impl Raster {
    /// At most `cells` cells: fewer where there are fewer permutations.
    pub fn new(n: usize, cells: usize) -> Self {
        let (total, cells) = (count::factorial(n), count::factorial(n).min(cells as u64));
        let share = |cell| (u128::from(cell) * u128::from(total)).div_ceil(cells.into()) as u64;
        let mut random = super::random::Random::new(0);
        // The first of each share would end in order, and so be found early more often than is fair.
        let sample = |cell| share(cell) + random.below(share(cell + 1) - share(cell));
        let beads =
            (0..cells).map(sample).map(|rank| Location::of(&unrank(n, rank)).bead).collect();
        Self { beads }
    }

    pub fn cells(&self) -> usize {
        self.beads.len()
    }

    /// The bead that holds a cell's permutation.
    pub fn bead_at(&self, cell: usize) -> Option<u64> {
        self.beads.get(cell).copied()
    }

    /// For each cell, whether a bead before this one holds its permutation.
    pub fn found_before(&self, bead: u64) -> impl Iterator<Item = bool> {
        self.beads.iter().map(move |&holder| holder < bead)
    }

    /// The cells in whose shares a bead's n permutations lie.
    pub fn cells_of(&self, place: Place) -> Vec<u32> {
        let letters = Vec::from_iter(place.bead().unfolded());
        let n = place.bead().n();
        let total = u128::from(count::factorial(n));
        let cell = |window| (u128::from(rank(window)) * self.cells() as u128 / total) as u32;
        letters.windows(n).map(cell).collect()
    }
}
