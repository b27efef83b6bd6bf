//! The step into one bead: the walk's events, gathered so that they cross to the page together.

use super::Word;
use super::convert::{Js, to_js};
use super::rings::RingNode;
use super::shift::{PlacedBead, Shift};
use crate::{Error, Event, Place, Ring, Walk, count};
use wasm_bindgen::prelude::*;

page_data! {
    pub struct Step {
        /// The `ringClose` events, inner first.
        pub closes: Vec<RingNode>,
        /// The `mirrorShift` event. None leads to the first bead.
        pub shift: Option<Shift>,
        /// The `ringOpen` events after that shift, outer first.
        pub opens: Vec<RingNode>,
        /// The `bead` event.
        pub bead: PlacedBead,
        /// The `ringClose` events that end the walk, if this is the last bead.
        pub last_closes: Vec<RingNode>,
        /// The bead, and then each ring that it lies in.
        pub rings: Vec<RingNode>,
        /// The same for the bead before, if there is one.
        pub rings_before: Vec<RingNode>,
        /// How many permutations the word holds before this step.
        pub found_before: u64,
        /// How many letters the word has before this step.
        pub length_before: u64,
        pub length_after: u64,
        /// The nearest earlier bead that leads a ring, or the first bead.
        pub previous_boundary: u64,
        /// The nearest later bead that leads a ring, or the last bead.
        pub next_boundary: u64,
    }
}

impl Step {
    pub fn leading_to(place: Place) -> Result<Self, Error> {
        let mut step = Self::without_events(place);
        let mut before = place;
        if before.back().is_some() {
            step.rings_before = rings_round(before);
            for event in events_after(before) {
                match event {
                    Event::RingClose(ring) => step.closes.push(RingNode::of(ring)),
                    Event::MirrorShift(shift) => step.shift = Some(Shift::of_event(shift)?),
                    Event::RingOpen(ring) => step.opens.push(RingNode::of(ring)),
                    Event::Bead(_) => break,
                }
            }
        }
        if place.index() == count::beads(place.bead().n()) - 1 {
            for event in events_after(place) {
                if let Event::RingClose(ring) = event {
                    step.last_closes.push(RingNode::of(ring));
                }
            }
        }
        Ok(step)
    }

    fn without_events(place: Place) -> Self {
        let (n, bead) = (place.bead().n(), place.index());
        let one_ring = |bead| Ring::around(n, count::top_level(n).min(1), bead).beads();
        Self {
            closes: vec![],
            shift: None,
            opens: vec![],
            bead: PlacedBead::of(place),
            last_closes: vec![],
            rings: rings_round(place),
            rings_before: vec![],
            found_before: bead * n as u64,
            length_before: place.offset() + place.overlap() as u64,
            length_after: place.offset() + count::ring_length(n, 0),
            previous_boundary: one_ring(bead.saturating_sub(1)).start,
            next_boundary: one_ring(bead).end.min(count::beads(n) - 1),
        }
    }
}

/// The rest of the walk, once a bead is written.
fn events_after(place: Place) -> impl Iterator<Item = Event> {
    Walk::new(place).skip_while(move |&event| event != Event::Bead(place)).skip(1)
}

fn rings_round(place: Place) -> Vec<RingNode> {
    let n = place.bead().n();
    let ring = |level| RingNode::of(Ring::around(n, level, place.index()));
    (0..=count::top_level(n)).map(ring).collect()
}

#[wasm_bindgen]
impl Word {
    pub fn step(&self, bead: u64) -> Js<Step> {
        to_js(Step::leading_to(self.0.place(bead)?)?)
    }
}
