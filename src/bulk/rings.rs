//! The walk from ring to ring, which keeps the table that renames the template into each.

use super::shuffle::Table;
use crate::{Place, Ring, count};

/// One ring of the word, and the way on to the next of its level.
///
/// The rings within one parent are a straight-shift apart, which is a rotation of the table. Only
/// the step to the next parent needs the walk.
#[derive(Clone, Debug)]
pub(super) struct Rings {
    level: usize,
    /// One level up, unless the ring is the whole word and so stands in for its own parent.
    parent_level: usize,
    /// The leading bead of the parent.
    parent: Place,
    /// How many rings of the parent come after this one.
    siblings_left: usize,
    /// The byte that stands for each letter.
    symbol_bytes: Table,
    /// The ring's leading bead, in those bytes.
    table: Table,
}

impl Rings {
    pub fn starting_at(ring: Ring, symbol_bytes: Table) -> Self {
        let (level, leading) = (ring.level(), ring.leading());
        let n = leading.bead().n();
        let parent_level = count::top_level(n).min(level + 1);
        let parent = Ring::around(n, parent_level, leading.index()).leading();
        let siblings_left = match leading.address().get(level) {
            Some(&child) => count::children(n, parent_level) - 1 - usize::from(child),
            None => 0,
        };
        let table = table_for(&leading, &symbol_bytes);
        Self { level, parent_level, parent, siblings_left, symbol_bytes, table }
    }

    pub fn table(&self) -> &Table {
        &self.table
    }

    /// Moves to the next ring and gives its overlap with this one, or `None` at the last ring.
    pub fn forward(&mut self) -> Option<usize> {
        let n = self.parent.bead().n();
        let children = count::children(n, self.parent_level);
        if self.siblings_left > 0 {
            self.siblings_left -= 1;
            // `rotate_left` would call `memmove`, for which wasm has to leave the module.
            for place in 1..children {
                self.table.swap(place - 1, place);
            }
            return Some(count::overlap(n, self.level));
        }
        let shift_level = self.parent.skip_ring(self.parent_level)?;
        self.siblings_left = children - 1;
        self.table = table_for(&self.parent, &self.symbol_bytes);
        Some(count::overlap(n, shift_level))
    }
}

fn table_for(leading: &Place, symbol_bytes: &Table) -> Table {
    let mut table = Table::default();
    for (entry, &letter) in table.iter_mut().zip(leading.bead().letters()) {
        *entry = symbol_bytes[usize::from(letter)];
    }
    table
}
