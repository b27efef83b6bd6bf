//! Where each letter travels in a shift.

use crate::methods::letters::longest_overlap;
use crate::{Bead, Error, Place};

page_data! {
    /// One of the four shifts, in the paper's notation.
    #[derive(Copy, serde::Deserialize)]
    pub enum Shift {
        #[serde(rename = "SS")]
        Straight,
        #[serde(rename = "SU")]
        StraightBack,
        #[serde(rename = "MS")]
        Mirror,
        #[serde(rename = "MU")]
        MirrorBack,
    }

    pub struct Move {
        pub shift: Shift,
        /// The paper's index.
        pub index: u8,
        /// All the letters of the bead before.
        pub from: Vec<u8>,
        /// All the letters of the bead after.
        pub to: Vec<u8>,
        /// The index in the word of the bead before.
        pub from_bead: u64,
        /// The index in the word of the bead after.
        pub bead: u64,
        /// The places of the letters that are picked up.
        pub picked: Vec<u8>,
        /// For each place in the name, where its letter is once the picked ones are mirrored.
        pub mirrored: Vec<u8>,
        /// For each place in the name, where its letter ends up.
        pub landed: Vec<u8>,
        /// How many letters the first bead ends with and the second starts with.
        pub overlap: u8,
    }
}

impl Shift {
    /// The paper's indices at which this shift changes a bead.
    pub fn indices(self, n: usize) -> std::ops::RangeInclusive<usize> {
        2..=if matches!(self, Self::Mirror | Self::MirrorBack) { n } else { n - 1 }
    }
}

impl Move {
    pub fn new(from: Bead, shift: Shift, index: usize) -> Result<Self, Error> {
        let n = from.n();
        let (first, last) = shift.indices(n).into_inner();
        Error::unless_within("index", index as u64, n, first as u64, last as u64)?;
        let level = n - index;
        let (to, picked) = match shift {
            Shift::Straight => (from.straight_shift(index)?, 0..1),
            Shift::StraightBack => (from.straight_unshift(index)?, index - 1..index),
            Shift::Mirror => (from.mirror_shift(level)?, 0..level + 1),
            Shift::MirrorBack => (from.mirror_unshift(level)?, index - 2..n - 1),
        };
        let mut mirrored: Vec<u8> = (0..n as u8).collect();
        mirrored[picked.clone()].reverse();
        let landing =
            |letter| to.letters().iter().take_while(|&other| other != letter).count() as u8;
        let (before, after) = (Vec::from_iter(from.unfolded()), Vec::from_iter(to.unfolded()));
        Ok(Self {
            shift,
            index: index as u8,
            from_bead: Place::of(from).index(),
            bead: Place::of(to).index(),
            picked: picked.map(|place| place as u8).collect(),
            mirrored,
            landed: from.letters().iter().map(landing).collect(),
            overlap: longest_overlap(&before, &after) as u8,
            from: before,
            to: after,
        })
    }

    /// The mirror-shift that leads to this place, unless it is the first.
    pub fn arriving_at(mut place: Place) -> Option<Self> {
        let level = place.back()?;
        Self::new(place.bead(), Shift::Mirror, place.bead().n() - level).ok()
    }
}
