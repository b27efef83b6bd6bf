//! Events with their letters spelled out, as JavaScript and the command line give them.
//!
//! Whatever can pass 2^53 is a `u64`, and nothing else is: those become bigints, or strings in JSON.

use crate::{Alphabet, Bead};
use serde::Serialize;

/// One thing that happens on the walk. Everything counts from 0.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(large_number_types_as_bigints))]
#[serde(tag = "type", rename_all = "camelCase")]
pub enum WalkEvent {
    RingOpen(RingEvent),
    RingClose(RingEvent),
    Bead(BeadEvent),
    MirrorShift(MirrorShiftEvent),
}

/// A ring opens or closes.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(large_number_types_as_bigints))]
pub struct RingEvent {
    level: u8,
    /// How many rings of this level come before it.
    index: u64,
}

/// A bead is written.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(large_number_types_as_bigints))]
#[serde(rename_all = "camelCase")]
pub struct BeadEvent {
    index: u64,
    /// Its first n letters.
    name: String,
    /// All of its 2n−1 letters.
    letters: String,
    /// Where in the word its first letter is.
    offset: u64,
    /// Which child of its 1-ring, its 2-ring and so on it lies in.
    address: Vec<u8>,
    /// The letters that it adds to the word.
    new_letters: String,
}

/// One bead becomes the next.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct MirrorShiftEvent {
    /// The level of the two rings that it joins.
    level: u8,
    /// The name of the bead before.
    from: String,
    /// The name of the bead after.
    to: String,
    /// The letters that move, as they stand in `from`.
    head: String,
    /// The same letters, as they stand in `to`.
    mirrored_head: String,
    /// The letters that the two beads share.
    overlap: String,
}

impl WalkEvent {
    pub fn new(event: crate::Event, alphabet: &Alphabet) -> Self {
        let spell = |letters: &[u8]| alphabet.spell(letters.iter().copied());
        let name = |bead: Bead| spell(bead.letters());
        let ring = |ring: crate::Ring| RingEvent { level: ring.level() as u8, index: ring.index() };
        match event {
            crate::Event::RingOpen(opened) => Self::RingOpen(ring(opened)),
            crate::Event::RingClose(closed) => Self::RingClose(ring(closed)),
            crate::Event::Bead(place) => Self::Bead(BeadEvent {
                index: place.index(),
                name: name(place.bead()),
                letters: alphabet.spell(place.bead().unfolded()),
                offset: place.offset(),
                address: place.address().to_vec(),
                new_letters: alphabet.spell(place.new_letters()),
            }),
            crate::Event::MirrorShift(shift) => Self::MirrorShift(MirrorShiftEvent {
                level: shift.level as u8,
                from: name(shift.from),
                to: name(shift.to),
                head: spell(shift.head()),
                mirrored_head: alphabet.spell(shift.head().iter().rev().copied()),
                overlap: spell(shift.overlap()),
            }),
        }
    }
}
