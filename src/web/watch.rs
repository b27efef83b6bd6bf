//! What the shared views ask about a word.

use super::Word;
use super::convert::{Js, all_to_js, to_js};
use super::map::{self, MapEntry};
use super::moves::Move;
use super::outline::{Outline, RingNode};
use super::surroundings::Surroundings;
use super::tape;
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Word {
    pub fn outline(&self) -> Js<Outline> {
        to_js(Outline::of(&self.0))
    }

    pub fn children(&self, level: usize, index: u64) -> Result<Vec<Ts<RingNode>>, JsError> {
        all_to_js(RingNode::children(self.0.n(), self.0.ring(level, index)?))
    }

    pub fn surroundings(&self, bead: u64) -> Js<Surroundings> {
        to_js(Surroundings::of(self.0.place(bead)?))
    }

    #[wasm_bindgen(js_name = moveInto)]
    pub fn move_into(&self, bead: u64) -> Result<Option<Ts<Move>>, JsError> {
        Move::arriving_at(self.0.place(bead)?).map(to_js).transpose()
    }

    #[wasm_bindgen(js_name = mapEntries)]
    pub fn map_entries(&self) -> Result<Vec<Ts<MapEntry>>, JsError> {
        all_to_js(map::entries(self.0.n()))
    }

    /// The most bytes that so many letters can take: exact, if the symbols are all of one size.
    #[wasm_bindgen(js_name = mostBytes)]
    pub fn most_bytes(&self, letters: u64) -> u128 {
        u128::from(letters) * self.0.alphabet().widest() as u128
    }

    /// Each symbol's place in the alphabet.
    pub fn read(&self, text: &str) -> Result<Vec<u8>, JsError> {
        Ok(self.0.alphabet().read(text)?)
    }

    /// The bead that adds the letter at this offset to the word.
    #[wasm_bindgen(js_name = beadWriting)]
    pub fn bead_writing(&self, offset: u64) -> Result<u64, JsError> {
        self.0.check("offset", offset, self.0.length())?;
        Ok(tape::bead_writing(self.0.n(), offset))
    }
}
