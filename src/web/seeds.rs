//! Which question sets are worth offering. Any seed still gives its own questions, in a link.

use super::Word;
use super::fault::Fault;
use super::quiz::{Asks, Question, questions};
use crate::{Error, Place, count};
use wasm_bindgen::prelude::*;

/// The first seed from `from` on whose questions are good practice.
pub fn good_seed(n: usize, from: u32) -> Result<u64, Error> {
    let mut seed = from.into();
    while !is_good(n, &questions(n, seed)?) {
        seed += 1;
    }
    Ok(seed)
}

fn is_good(n: usize, questions: &[Question]) -> bool {
    let steps = count::beads(n) - 1;
    // A small word has too few steps for each question to have its own.
    let has_room = steps >= questions.len() as u64;
    is_varied(n, questions)
        && (!has_room || (needs_mirrors(n, questions) && is_unspoilt(questions)))
}

fn level(n: usize, question: &Question) -> usize {
    Place::at(n, question.bead).leads()
}

/// Every level of step comes up, and no kind of question always has the same answer.
fn is_varied(n: usize, questions: &[Question]) -> bool {
    let levels = count::top_level(n);
    let comes_up = |wanted| questions.iter().any(|question| level(n, question) == wanted);
    let has_a_contrast = |one: &Question| {
        questions.iter().any(|other| other.asks == one.asks && level(n, other) != level(n, one))
    };
    (0..levels).all(comes_up) && (levels == 1 || questions.iter().all(has_a_contrast))
}

/// One bead to be worked out needs two letters mirrored, and another needs more.
fn needs_mirrors(n: usize, questions: &[Question]) -> bool {
    let beads = || questions.iter().filter(|question| question.asks == Asks::Bead);
    beads().any(|question| level(n, question) == 1)
        && beads().any(|question| level(n, question) > 1)
}

/// No step comes twice, and no question starts from the bead that a later one leads to.
fn is_unspoilt(questions: &[Question]) -> bool {
    questions.iter().enumerate().all(|(place, later)| {
        let spoils = |earlier: &Question| {
            let is_same_step = earlier.bead == later.bead;
            let starts_from_answer = earlier.bead - 1 == later.bead;
            is_same_step || starts_from_answer
        };
        !questions[..place].iter().any(spoils)
    })
}

#[wasm_bindgen]
impl Word {
    #[wasm_bindgen(js_name = goodSeed)]
    pub fn good_seed(&self, from: u32) -> Result<u64, Fault> {
        Ok(good_seed(self.0.n(), from)?)
    }
}
