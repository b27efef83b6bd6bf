//! The worked examples of the lessons.

use super::Word;
use super::convert::{Js, JsList, all_to_js, to_js};
use super::shift::{Shift, ShiftKind};
use super::trace::Trace;
use super::why::Tried;
use crate::check::judging::records;
use crate::{Bead, Error, Place, count};
use wasm_bindgen::prelude::*;

page_data! {
    /// A second bead laid so that it shares some letters with the end of the first.
    pub struct OverlapTrial {
        /// All the letters of the second bead.
        pub second: Vec<u8>,
        /// The two beads as one word.
        pub joined: Trace,
        /// How many permutations the second bead adds.
        pub gained: u8,
    }

    /// The length of a word, from that of the word for n−1.
    pub struct Lengthening {
        pub before: u64,
        /// How many permutations that word has, and how many letters each gains.
        pub permutations: u64,
        pub gain: u8,
        pub after: u64,
    }

    pub struct Records {
        /// The day on which the table was current, as YYYY-MM-DD.
        pub date: String,
        pub rows: Vec<RecordRow>,
    }

    pub struct RecordRow {
        pub n: u8,
        /// The length of this construction's word.
        pub length: u64,
        pub shortest: u64,
        pub saved: u64,
        pub proved: bool,
    }
}

impl OverlapTrial {
    pub fn new(n: usize, overlap: usize) -> Result<Self, Error> {
        Error::unless_within("overlap", overlap as u64, n, 1, n as u64 - 1)?;
        let first = Bead::in_order(n);
        // Sharing n−1 letters leaves one choice for the nth, and that spells the first bead again.
        let second = if overlap == n - 1 { first } else { first.mirror_shift(n - 2 - overlap)? };
        let letters = first.unfolded().chain(second.unfolded().skip(overlap)).collect();
        let joined = Trace::of(n, letters);
        Ok(Self {
            second: second.unfolded().collect(),
            gained: joined.found as u8 - n as u8,
            joined,
        })
    }
}

/// Theorem 6: the straight-unshifts back to the leading bead of the ring that closes before this
/// place, and the one straight-shift on from there.
pub fn long_way(mut place: Place) -> Result<Vec<Tried>, Error> {
    let Some(level) = place.back() else { return Ok(vec![]) };
    let mut bead = place.bead();
    let n = bead.n();
    let mut shifts = vec![];
    for index in (n - level..n).rev() {
        for _ in 1..index {
            shifts.push(Shift::new(bead, ShiftKind::StraightBack, index)?);
            bead = bead.straight_unshift(index)?;
        }
    }
    shifts.push(Shift::new(bead, ShiftKind::Straight, n - level - 1)?);
    Ok(shifts.into_iter().map(|shift| Tried::after(place, shift)).collect())
}

pub fn try_mirroring(from: Place, letters: usize) -> Result<Tried, Error> {
    let n = from.bead().n();
    Error::unless_within("letters", letters as u64, n, 1, n as u64 - 1)?;
    Ok(Tried::after(from, Shift::new(from.bead(), ShiftKind::Mirror, n + 1 - letters)?))
}

impl Lengthening {
    pub fn of(n: usize) -> Self {
        let before = if n > 1 { count::length(n - 1) } else { 0 };
        let permutations = count::factorial(n - 1);
        Self { before, permutations, gain: n as u8, after: before + permutations * n as u64 }
    }
}

impl Records {
    pub fn known() -> Self {
        let row = |n| {
            let (length, shortest) = (count::length(n), records::shortest_known(n)?);
            Some(RecordRow {
                n: n as u8,
                length,
                shortest,
                saved: length - shortest,
                proved: n <= records::PROVED_UP_TO,
            })
        };
        let (year, month, day) = records::DATE;
        Self { date: format!("{year}-{month:02}-{day:02}"), rows: (1..).map_while(row).collect() }
    }
}

#[wasm_bindgen]
impl Word {
    #[wasm_bindgen(js_name = overlapTrial)]
    pub fn overlap_trial(&self, overlap: usize) -> Js<OverlapTrial> {
        to_js(OverlapTrial::new(self.0.n(), overlap)?)
    }

    #[wasm_bindgen(js_name = longWay)]
    pub fn long_way(&self, bead: u64) -> JsList<Tried> {
        all_to_js(long_way(self.0.place(bead)?)?)
    }

    pub fn lengthening(&self) -> Js<Lengthening> {
        to_js(Lengthening::of(self.0.n()))
    }

    /// A mirror-shift of so many letters from a bead, whether or not the walk would make it there.
    #[wasm_bindgen(js_name = tryMirroring)]
    pub fn try_mirroring(&self, bead: u64, letters: usize) -> Js<Tried> {
        to_js(try_mirroring(self.0.place(bead)?, letters)?)
    }
}

#[wasm_bindgen]
pub fn records() -> Js<Records> {
    to_js(Records::known())
}
