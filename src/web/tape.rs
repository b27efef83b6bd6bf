//! The stretch of the word that ends with one bead.

use super::outline::RingNode;
use crate::{Place, Ring, count};

/// More letters than the widest screen shows, and the whole word for n = 5.
const LETTERS: u64 = 160;

page_data! {
    pub struct Tape {
        /// The offset of the first letter.
        pub start: u64,
        pub letters: Vec<u8>,
        /// The beads, then the rings of at most two levels.
        pub rows: Vec<Vec<Span>>,
    }

    /// The letters of a ring, counted along the tape. Far ends are drawn in, still out of sight.
    pub struct Span {
        pub ring: RingNode,
        pub from: i32,
        pub to: i32,
    }
}

impl Tape {
    pub fn ending_with(last: Place) -> Self {
        let n = last.bead().n();
        let end = last.offset() + count::ring_length(n, 0);
        let first = count::bead_starting_by(n, end.saturating_sub(LETTERS));
        let mut place = Place::at(n, first);
        let (start, mut letters) = (place.offset(), Vec::from_iter(place.bead().unfolded()));
        while place != last && place.forward().is_some() {
            letters.extend(place.new_letters());
        }

        let along = |offset: u64| {
            (offset as i64 - start as i64).clamp(-2, (end - start) as i64 + 400) as i32
        };
        let row = |level| {
            let index = |bead| Ring::around(n, level, bead).index();
            let span = |index| {
                let ring = Ring::new(n, level, index);
                let from = ring.leading().offset();
                Span {
                    ring: RingNode::of(ring),
                    from: along(from),
                    to: along(from + count::ring_length(n, level)),
                }
            };
            (index(first)..=index(last.index())).map(span).collect()
        };
        // The upper row is the level that the step crosses, where that is higher than 2.
        let upper = if last.index() == 0 { 2 } else { last.leads().max(2) };
        let levels = [0, 1, upper].into_iter().filter(|&level| level <= count::top_level(n));
        Self { start, letters, rows: levels.map(row).collect() }
    }
}

/// The bead that adds the letter at this offset to the word. The next bead may share it.
pub fn bead_writing(n: usize, offset: u64) -> u64 {
    let place = Place::at(n, count::bead_starting_by(n, offset));
    place.index() - u64::from(offset - place.offset() < place.overlap() as u64)
}
