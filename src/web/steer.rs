//! Steering a word over the map: the cheapest ways on, and how the finished word stands.

use super::Word;
use super::convert::{Js, to_js};
use super::letters::Letters;
use super::map::{entry_at, place_of};
use super::trace::Trace;
use crate::count;
use crate::methods::Method;
use crate::methods::letters::longest_overlap;
use wasm_bindgen::prelude::*;

page_data! {
    /// A new permutation that no other is cheaper than.
    pub struct Offer {
        pub place: u32,
        /// The letters to add, and how many of them gain nothing.
        pub cost: u32,
        pub wasted: u32,
    }

    #[derive(Copy)]
    pub enum Standing {
        Unfinished,
        /// It has every permutation, in more letters than the construction.
        Longer,
        Construction,
        /// The construction's word, but for the names of the symbols.
        Renamed,
        /// No longer than the construction's word, and truly another.
        Another,
    }

    pub struct Steering {
        pub trace: Trace,
        /// In dictionary order.
        pub offers: Vec<Offer>,
        pub standing: Standing,
    }

    /// Other people's words for five symbols.
    pub struct Examples {
        pub chaffin: Vec<u8>,
        pub egan: Vec<u8>,
    }
}

/// Adds as few letters as make a word end with a permutation.
pub fn reach(letters: &mut Vec<u8>, permutation: &[u8]) {
    letters.extend(&permutation[longest_overlap(letters, permutation)..]);
}

fn offers(n: usize, trace: &Trace) -> Vec<Offer> {
    let length = trace.letters.len();
    let mut all = Vec::from_iter(trace.missing.iter().map(|&place| {
        let permutation = entry_at(n, place).letters;
        (n - longest_overlap(&trace.letters, &permutation), permutation, place)
    }));
    all.sort();
    let cheapest = all.iter().take_while(|(cost, ..)| *cost == all[0].0);
    // The first n−1 letters of a word gain nothing, and are not wasted.
    let lead = (n - 1).saturating_sub(length);
    cheapest
        .map(|&(cost, _, place)| Offer {
            place,
            cost: cost as u32,
            wasted: (cost - 1 - lead) as u32,
        })
        .collect()
}

fn standing(n: usize, Trace { letters, missing, .. }: &Trace) -> Standing {
    if !missing.is_empty() {
        return Standing::Unfinished;
    }
    let ours = Method::Walk.word(n);
    if letters.len() > ours.len() {
        Standing::Longer
    } else if *letters == ours {
        Standing::Construction
    } else if ours.iter().map(|&letter| &letters[usize::from(letter)]).eq(letters) {
        // Our word starts with the symbols in order, so the other's start gives their new names.
        Standing::Renamed
    } else {
        Standing::Another
    }
}

impl Steering {
    pub fn of(n: usize, letters: Vec<u8>) -> Self {
        let trace = Trace::of(n, letters);
        Self { offers: offers(n, &trace), standing: standing(n, &trace), trace }
    }
}

fn first_offer(n: usize, letters: &[u8]) -> Option<Offer> {
    offers(n, &Trace::of(n, letters.to_vec())).into_iter().next()
}

/// Takes the first offer, and then every one that costs a single letter and so stays in that bead.
pub fn finish_bead(n: usize, letters: &mut Vec<u8>) {
    let start = letters.len();
    while let Some(Offer { place, cost, .. }) = first_offer(n, letters)
        && (cost == 1 || letters.len() == start)
    {
        reach(letters, &entry_at(n, place).letters);
    }
}

/// The third of the eight words of 153 letters that Ben Chaffin found in 2014 takes the first offer
/// but for these turns, each from one permutation to another.
const CHAFFINS_TURNS: [([u8; 5], [u8; 5]); 4] = [
    ([2, 0, 4, 3, 1], [4, 3, 1, 0, 2]),
    ([3, 1, 0, 2, 4], [0, 2, 4, 1, 3]),
    ([0, 1, 3, 4, 2], [3, 4, 2, 1, 0]),
    ([3, 4, 0, 2, 1], [0, 2, 1, 4, 3]),
];

impl Examples {
    pub fn new() -> Self {
        const N: usize = 5;
        let mut chaffin = vec![];
        while let Some(offer) = first_offer(N, &chaffin) {
            let turn = CHAFFINS_TURNS.iter().find(|(from, _)| chaffin.ends_with(from));
            let place = turn.map_or(offer.place, |(_, to)| place_of(to));
            reach(&mut chaffin, &entry_at(N, place).letters);
        }
        Self { chaffin, egan: Method::Egan.word(N) }
    }
}

#[wasm_bindgen]
pub fn examples() -> Js<Examples> {
    to_js(Examples::new())
}

#[wasm_bindgen]
impl Word {
    pub fn steer(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Letters")] letters: Vec<u8>,
    ) -> Js<Steering> {
        self.check_letters(&letters)?;
        to_js(Steering::of(self.0.n(), letters))
    }

    /// The word, with as few more letters as take it to a place.
    pub fn reach(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Letters")] mut letters: Vec<u8>,
        place: u32,
    ) -> Js<Letters> {
        self.check_letters(&letters)?;
        self.0.check("place", place.into(), count::factorial(self.0.n()))?;
        reach(&mut letters, &entry_at(self.0.n(), place).letters);
        to_js(Letters(letters))
    }

    #[wasm_bindgen(js_name = finishBead)]
    pub fn finish_bead(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Letters")] mut letters: Vec<u8>,
    ) -> Js<Letters> {
        self.check_letters(&letters)?;
        finish_bead(self.0.n(), &mut letters);
        to_js(Letters(letters))
    }
}

#[cfg(test)]
mod tests;
