//! Any of the four shifts, with where each letter travels in it.

use super::Word;
use super::convert::{Js, from_js, to_js};
use super::fault::Fault;
use crate::methods::letters::longest_overlap;
use crate::{Bead, Error, MirrorShift, Place};
use std::ops::RangeInclusive;
use tsify::Ts;
use wasm_bindgen::prelude::*;

page_data! {
    /// Each goes by the paper's notation.
    #[derive(Copy, serde::Deserialize)]
    pub enum ShiftKind {
        #[serde(rename = "SS")]
        Straight,
        #[serde(rename = "SU")]
        StraightBack,
        #[serde(rename = "MS")]
        Mirror,
        #[serde(rename = "MU")]
        MirrorBack,
    }

    /// A bead, and where in the word it is.
    pub struct PlacedBead {
        pub index: u64,
        /// Its first n letters.
        pub name: Vec<u8>,
        /// All of its 2n−1 letters.
        pub letters: Vec<u8>,
        pub offset: u64,
        /// Which child of its 1-ring, its 2-ring and so on it lies in.
        pub address: Vec<u8>,
    }

    pub struct Shift {
        pub kind: ShiftKind,
        /// The paper's index.
        pub index: u8,
        /// n less the index: for a mirror-shift, the level of the two rings that it joins.
        pub level: u8,
        pub from: PlacedBead,
        pub to: PlacedBead,
        /// The letters that are picked up, as they stand in `from`.
        pub head: Vec<u8>,
        /// The same letters, as they stand in `to`.
        pub mirrored_head: Vec<u8>,
        /// The letters with which `from` ends and `to` starts.
        pub overlap: Vec<u8>,
        /// The places of the head in the name of `from`.
        pub picked: Vec<u8>,
        /// For each place in that name, where its letter is once the head is mirrored.
        pub mirrored: Vec<u8>,
        /// For each place in that name, where its letter ends up.
        pub landed: Vec<u8>,
    }
}

impl ShiftKind {
    /// The paper's indices at which this shift changes a bead.
    pub fn indices(self, n: usize) -> RangeInclusive<usize> {
        match self {
            Self::Straight | Self::StraightBack => 2..=n - 1,
            Self::Mirror | Self::MirrorBack => 2..=n,
        }
    }

    /// The index must be one of `indices`.
    pub fn apply(self, bead: Bead, index: usize) -> Result<Bead, Error> {
        match self {
            Self::Straight => bead.straight_shift(index),
            Self::StraightBack => bead.straight_unshift(index),
            Self::Mirror => bead.mirror_shift(bead.n() - index),
            Self::MirrorBack => bead.mirror_unshift(bead.n() - index),
        }
    }
}

impl PlacedBead {
    pub fn of(place: Place) -> Self {
        Self {
            index: place.index(),
            name: place.bead().letters().to_vec(),
            letters: place.bead().unfolded().collect(),
            offset: place.offset(),
            address: place.address().to_vec(),
        }
    }
}

impl Shift {
    pub fn new(bead: Bead, kind: ShiftKind, index: usize) -> Result<Self, Error> {
        let n = bead.n();
        let (first, last) = kind.indices(n).into_inner();
        Error::unless_within("index", index as u64, n, first as u64, last as u64)?;
        let level = n - index;
        let picked = match kind {
            ShiftKind::Straight => 0..1,
            ShiftKind::StraightBack => index - 1..index,
            ShiftKind::Mirror => 0..level + 1,
            ShiftKind::MirrorBack => index - 2..n - 1,
        };
        let from = PlacedBead::of(Place::of(bead));
        let to = PlacedBead::of(Place::of(kind.apply(bead, index)?));
        let head = &bead.letters()[picked.clone()];
        let mut mirrored: Vec<u8> = (0..n as u8).collect();
        mirrored[picked.clone()].reverse();
        let place_after = |letter| to.name.iter().take_while(|&other| other != letter).count();
        Ok(Self {
            kind,
            index: index as u8,
            level: level as u8,
            head: head.to_vec(),
            mirrored_head: head.iter().rev().copied().collect(),
            overlap: to.letters[..longest_overlap(&from.letters, &to.letters)].to_vec(),
            picked: picked.map(|place| place as u8).collect(),
            mirrored,
            landed: from.name.iter().map(|letter| place_after(letter) as u8).collect(),
            from,
            to,
        })
    }

    pub fn of_event(event: MirrorShift) -> Result<Self, Error> {
        Self::new(event.from, ShiftKind::Mirror, event.from.n() - event.level)
    }
}

#[wasm_bindgen]
impl Word {
    /// The paper's indices at which a shift does something.
    pub fn indices(&self, kind: Ts<ShiftKind>) -> Result<Vec<u32>, Fault> {
        Ok(from_js(kind)?.indices(self.0.n()).map(|index| index as u32).collect())
    }

    pub fn shift(&self, bead: u64, kind: Ts<ShiftKind>, index: usize) -> Js<Shift> {
        to_js(Shift::new(self.0.place(bead)?.bead(), from_js(kind)?, index)?)
    }
}
