//! The paper's algorithm as a lazy stream of events.

#[cfg(any(feature = "cli", feature = "wasm"))]
pub(crate) mod spelled;

use crate::{Bead, Place, Ring, count};
use std::iter::FusedIterator;

/// One thing that happens on the [`Walk`].
///
/// Between two beads come the closes, inner first; then the shift; then the opens, outer first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// The next bead leads this ring.
    RingOpen(Ring),
    /// A bead is written.
    Bead(Place),
    /// The last bead was this ring's trailing bead.
    RingClose(Ring),
    /// One bead becomes the next.
    MirrorShift(MirrorShift),
}

/// The step from one bead to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MirrorShift {
    /// The level of the two rings that the step joins.
    pub level: usize,
    /// The trailing bead of the one.
    pub from: Bead,
    /// The leading bead of the other.
    pub to: Bead,
}

impl MirrorShift {
    /// The letters that move, in the order that they have in `from`.
    pub fn head(&self) -> &[u8] {
        &self.from.letters()[..=self.level]
    }

    /// The letters with which `from` ends and `to` starts.
    pub fn overlap(&self) -> &[u8] {
        &self.to.letters()[..count::overlap(self.to.n(), self.level)]
    }
}

/// The construction, event by event, in O(n) memory and with no allocation.
///
/// ```
/// # use beadwork::{Construction, Event};
/// let overlaps = Construction::new(4)?.walk(0)?.filter_map(|event| match event {
///     Event::MirrorShift(shift) => Some(shift.overlap().len()),
///     _ => None,
/// });
/// assert!(overlaps.eq([2, 2, 1, 2, 2]));
/// # Ok::<(), beadwork::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "a walk does nothing until it is iterated"]
pub struct Walk {
    place: Place,
    /// How many of this bead's events are past. They are its opens, itself, its closes, its shift.
    past: usize,
}

impl Walk {
    pub(crate) fn new(place: Place) -> Self {
        Self { place, past: 0 }
    }

    /// Takes back the event before, by mirror-unshift where that was a shift. `next` gives it again.
    ///
    /// ```
    /// let mut walk = beadwork::Construction::new(5)?.walk(8)?;
    /// assert_eq!(walk.back(), walk.next());
    /// # Ok::<(), beadwork::Error>(())
    /// ```
    pub fn back(&mut self) -> Option<Event> {
        if self.past == 0 {
            self.place.back()?;
            self.past = self.place.leads() + 1 + self.place.trails();
        } else {
            self.past -= 1;
        }
        self.event().map(|(event, _)| event)
    }

    /// The coming event, and where the walk stands after it.
    fn event(&self) -> Option<(Event, Self)> {
        let Self { place, past } = *self;
        let ring = |level| Ring::around(place.bead().n(), level, place.index());
        let opens = place.leads();
        let event = if past < opens {
            Event::RingOpen(ring(opens - past))
        } else if past == opens {
            Event::Bead(place)
        } else if past - opens <= place.trails() {
            Event::RingClose(ring(past - opens))
        } else {
            let mut next = place;
            let shift = MirrorShift { level: next.forward()?, from: place.bead(), to: next.bead() };
            return Some((Event::MirrorShift(shift), Self::new(next)));
        };
        Some((event, Self { place, past: past + 1 }))
    }
}

impl Iterator for Walk {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        let (event, after) = self.event()?;
        *self = after;
        Some(event)
    }
}

impl FusedIterator for Walk {}
