use crate::{Place, count};
use std::ops::Range;

/// A cycle of rings of the level below. A bead is a ring of level 0, the whole word one of level n−2.
///
/// ```
/// let ring = beadwork::Construction::new(5)?.ring(1, 2)?;
/// assert_eq!((ring.level(), ring.index(), ring.beads()), (1, 2, 8..12));
/// assert_eq!(ring.leading().bead().letters(), [2, 0, 1, 3, 4]);
/// assert_eq!(ring.trailing().bead().letters(), [3, 2, 0, 1, 4]);
/// # Ok::<(), beadwork::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ring {
    n: usize,
    level: usize,
    index: u64,
}

impl Ring {
    pub(crate) fn new(n: usize, level: usize, index: u64) -> Self {
        Self { n, level, index }
    }

    /// The ring of one level in which a bead lies.
    pub(crate) fn around(n: usize, level: usize, bead: u64) -> Self {
        Self::new(n, level, bead / count::ring_size(n, level))
    }

    /// The k of "k-ring".
    pub fn level(&self) -> usize {
        self.level
    }

    /// How many rings of this level come before it in the word.
    pub fn index(&self) -> u64 {
        self.index
    }

    /// The indices of its beads.
    pub fn beads(&self) -> Range<u64> {
        let size = count::ring_size(self.n, self.level);
        self.index * size..(self.index + 1) * size
    }

    /// Its first bead.
    pub fn leading(&self) -> Place {
        Place::at(self.n, self.beads().start)
    }

    /// Its last bead.
    pub fn trailing(&self) -> Place {
        Place::at(self.n, self.beads().end - 1)
    }
}
