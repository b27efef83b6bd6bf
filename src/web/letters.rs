//! The letters of any part of the word, and the letters and numbers that a user has typed.

use super::Word;
use super::convert::{Js, check_listable, to_js};
use super::fault::Fault;
use crate::{Place, count, number};
use wasm_bindgen::prelude::*;

page_data! {
    /// Each letter is its symbol's place in the alphabet.
    pub struct Letters(pub Vec<u8>);
}

/// Up to `length` letters from an offset in the word.
pub fn letters_from(n: usize, offset: u64, length: usize) -> Vec<u8> {
    let mut place = Place::at(n, count::bead_starting_by(n, offset));
    let skipped = (offset - place.offset()) as usize;
    let mut letters = Vec::from_iter(place.bead().unfolded().skip(skipped));
    while letters.len() < length && place.forward().is_some() {
        letters.extend(place.new_letters());
    }
    letters.truncate(length);
    letters
}

/// The bead that adds the letter at this offset to the word. The next bead may share it.
pub fn bead_writing(n: usize, offset: u64) -> u64 {
    let place = Place::at(n, count::bead_starting_by(n, offset));
    let is_shared = offset - place.offset() < place.overlap() as u64;
    if is_shared { place.index() - 1 } else { place.index() }
}

/// The whole number that a user has typed, if it is one.
#[wasm_bindgen(js_name = readWhole)]
pub fn read_whole(text: &str) -> Option<u64> {
    number::read_whole(text)
}

#[wasm_bindgen]
impl Word {
    /// `length` letters from `offset` on, or fewer if the word ends first.
    pub fn letters(&self, offset: u64, length: usize) -> Js<Letters> {
        self.0.check("offset", offset, self.0.length())?;
        check_listable(length as u64)?;
        to_js(Letters(letters_from(self.0.n(), offset, length)))
    }

    /// The bead that adds the letter at this offset to the word.
    #[wasm_bindgen(js_name = beadWriting)]
    pub fn bead_writing(&self, offset: u64) -> Result<u64, Fault> {
        self.0.check("offset", offset, self.0.length())?;
        Ok(bead_writing(self.0.n(), offset))
    }

    /// The letters of a text that a user has typed.
    pub fn read(&self, text: &str) -> Js<Letters> {
        to_js(Letters(self.0.alphabet().read(text)?))
    }
}
