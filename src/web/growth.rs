//! One more symbol: how a word grows out of the word for n−1.

use super::Word;
use super::convert::{Js, to_js};
use crate::methods::{Method, recursive};
use crate::{Error, Location};
use wasm_bindgen::prelude::*;

/// With fewer symbols there is only one ordering to grow, and with more there are too many to draw.
const LEAST_N: u64 = 3;
const MOST_N: u64 = 6;

page_data! {
    pub struct Growth {
        /// The word for n−1.
        pub shorter: Vec<u8>,
        /// Its orderings, as they come. The k-th grows into bead k.
        pub orderings: Vec<Ordering>,
        /// Whether the grown orderings, merged, are the word that the mirror-shifts write.
        pub same: bool,
    }

    pub struct Ordering {
        pub letters: Vec<u8>,
        /// Where it starts in the shorter word.
        pub offset: u32,
        /// The bead of the shorter word that holds it.
        pub bead: u32,
        /// Its letters, the new symbol, and its letters again.
        pub grown: Vec<u8>,
        /// How many letters it shares with the one before, both as it is and once it has grown.
        pub overlap: u8,
    }
}

impl Growth {
    pub fn of(n: usize) -> Result<Self, Error> {
        Error::unless_within("n", n as u64, n, LEAST_N, MOST_N)?;
        let shorter = Method::Walk.word(n - 1);
        let (mut orderings, mut merged) = (vec![], Vec::<u8>::new());
        recursive::pieces(&shorter, n, |offset, grown, overlap| {
            let letters = &grown[..n - 1];
            orderings.push(Ordering {
                letters: letters.to_vec(),
                offset: offset as u32,
                bead: Location::of(letters).bead as u32,
                grown: grown.to_vec(),
                overlap: overlap as u8,
            });
            merged.extend(&grown[overlap..]);
        });
        Ok(Self { shorter, orderings, same: merged == Method::Walk.word(n) })
    }
}

#[wasm_bindgen]
impl Word {
    #[wasm_bindgen(js_name = growthFromShorter)]
    pub fn growth(&self) -> Js<Growth> {
        to_js(Growth::of(self.0.n())?)
    }
}
