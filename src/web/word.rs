//! The word that all questions are put to, with those that the npm package's `Construction` asks.

use super::convert::{Js, describe, to_js, whole};
use super::fault::{CallFault, Fault};
use crate::walk::spelled::WalkEvent;
use crate::{Alphabet, Chunks, Construction, Error, Walk};
use js_sys::Uint8Array;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// Well inside what every engine allows a string.
const LONGEST_SLICE_BYTES: u64 = 1 << 28;

#[wasm_bindgen]
pub struct Word(pub(super) Construction);

/// The one place where a permutation occurs.
#[derive(serde::Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct Location {
    /// Where in the word its first letter is.
    offset: u64,
    /// The index of the bead that holds it.
    bead: u64,
    /// How many letters into that bead it starts.
    rotation: u8,
}

#[wasm_bindgen]
impl Word {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "number | string")] symbols: JsValue,
    ) -> Result<Word, Fault> {
        if let Some(symbols) = symbols.as_string() {
            return Ok(Self(Construction::on(Alphabet::read_list(&symbols)?)));
        }
        let n = whole(&symbols, "n").ok().and_then(|n| usize::try_from(n).ok());
        let n = n.ok_or_else(|| CallFault::size(describe(&symbols)))?;
        Ok(Self(Construction::new(n)?))
    }

    pub fn events(&self, from: JsValue) -> Result<Events, Fault> {
        Ok(Events {
            walk: self.0.walk(whole(&from, "bead")?)?,
            alphabet: self.0.alphabet().clone(),
        })
    }

    pub fn slice(&self, offset: JsValue, length: JsValue) -> Result<String, Fault> {
        let (offset, length) = (whole(&offset, "offset")?, whole(&length, "length")?);
        let letters = length.min(self.0.length().saturating_sub(offset));
        if letters > LONGEST_SLICE_BYTES / self.0.alphabet().widest() as u64 {
            return Err(Error::TooLong(letters).into());
        }
        Ok(self.0.slice(offset, length)?)
    }

    pub fn locate(&self, permutation: JsValue) -> Js<Location> {
        let refusal = || CallFault::PermutationNotString { given: describe(&permutation) };
        let typed = permutation.as_string().ok_or_else(refusal)?;
        let found = crate::Location::of(&self.0.alphabet().read_permutation(&typed)?);
        to_js(Location { offset: found.offset, bead: found.bead, rotation: found.rotation as u8 })
    }

    pub fn chunks(&self, offset: JsValue, length: JsValue) -> Result<ChunkViews, Fault> {
        let (offset, length) = (whole(&offset, "offset")?, whole(&length, "length")?);
        Ok(ChunkViews(self.0.chunks(offset, length)?))
    }
}

#[wasm_bindgen]
pub struct Events {
    walk: Walk,
    alphabet: Alphabet,
}

#[wasm_bindgen]
impl Events {
    pub fn pull(&mut self) -> Result<Option<Ts<WalkEvent>>, Fault> {
        self.walk.next().map(|event| to_js(WalkEvent::new(event, &self.alphabet))).transpose()
    }
}

#[wasm_bindgen]
pub struct ChunkViews(Chunks);

#[wasm_bindgen]
impl ChunkViews {
    pub fn pull(&mut self) -> Option<Uint8Array> {
        // SAFETY: nothing allocates before the view reaches JavaScript, whose callers are told that
        // it lasts only until their next call. A stale view is detached or holds other letters.
        self.0.next_chunk().map(|chunk| unsafe { Uint8Array::view(chunk) })
    }

    pub fn remaining(&self) -> u64 {
        self.0.remaining()
    }
}
