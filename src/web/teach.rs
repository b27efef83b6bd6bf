//! What the Learn and Try tabs ask.

use super::Word;
use super::convert::{Js, all_to_js, from_js, to_js};
use super::lesson::{self, LengthSum, OverlapTrial, Records};
use super::moves::{Move, Shift};
use super::quiz::{self, Asks, Question, Verdict};
use super::trace::{self, Trace};
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Word {
    /// The paper's indices at which a shift does something.
    pub fn indices(&self, shift: Ts<Shift>) -> Result<Vec<u32>, JsError> {
        Ok(from_js(shift)?.indices(self.0.n()).map(|index| index as u32).collect())
    }

    pub fn shift(&self, bead: u64, shift: Ts<Shift>, index: usize) -> Js<Move> {
        to_js(Move::new(self.0.place(bead)?.bead(), from_js(shift)?, index)?)
    }

    pub fn trace(&self, text: &str) -> Js<Trace> {
        to_js(Trace::of(self.0.n(), self.0.alphabet().read(text)?))
    }

    #[wasm_bindgen(js_name = appendBead)]
    pub fn append_bead(&self, text: &str, bead: u64) -> Result<String, JsError> {
        let mut letters = self.0.alphabet().read(text)?;
        trace::append_bead(&mut letters, self.0.place(bead)?.bead());
        Ok(self.0.alphabet().spell(letters))
    }

    #[wasm_bindgen(js_name = overlapTrial)]
    pub fn overlap_trial(&self, overlap: usize) -> Js<OverlapTrial> {
        to_js(OverlapTrial::new(self.0.n(), overlap)?)
    }

    #[wasm_bindgen(js_name = longWay)]
    pub fn long_way(&self, bead: u64) -> Result<Vec<Ts<Move>>, JsError> {
        all_to_js(lesson::long_way(self.0.place(bead)?)?)
    }

    #[wasm_bindgen(js_name = lengthSum)]
    pub fn length_sum(&self) -> Js<LengthSum> {
        to_js(LengthSum::of(self.0.n()))
    }

    pub fn questions(&self, seed: u64) -> Result<Vec<Ts<Question>>, JsError> {
        all_to_js(quiz::questions(self.0.n(), seed)?)
    }

    /// Judges an answer about the step into a bead. One that is no answer at all is an error.
    pub fn judge(&self, asks: Ts<Asks>, bead: u64, answer: &str) -> Js<Verdict> {
        let place = self.0.place(bead)?;
        to_js(match from_js(asks)? {
            Asks::Ring => quiz::judge_ring(place, answer.parse::<u8>()?.into()),
            Asks::Overlap => quiz::judge_overlap(place, answer.parse::<u8>()?.into()),
            Asks::Bead => quiz::judge_bead(place, &self.0.alphabet().read_permutation(answer)?),
        })
    }
}

#[wasm_bindgen]
pub fn records() -> Js<Records> {
    to_js(Records::known())
}
