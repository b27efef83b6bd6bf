//! Seeded questions about the next step, and what went wrong in an answer.
//!
//! Links carry the seed, so the questions for a seed must never change.

use super::Word;
use super::convert::{Js, JsList, all_to_js, to_js};
use crate::random::Random;
use crate::{Bead, Error, Place, Ring, count};
use std::cmp::Ordering;
use wasm_bindgen::prelude::*;

/// With fewer symbols there is no step. With more, the questions are too long for a class.
const LEAST_N: u64 = 3;
const MOST_N: u64 = 6;

/// Enough for three of each kind, and for one printed page.
const QUESTIONS: usize = 9;

/// How many questions pass before a step may be asked about again.
const QUESTIONS_BETWEEN: usize = 2;

page_data! {
    #[derive(Copy)]
    pub enum Asks {
        /// The highest ring that closes, or 0 for none.
        Ring,
        /// The length of the overlap.
        Overlap,
        /// The name of the next bead.
        Bead,
    }

    pub struct Question {
        pub asks: Asks,
        /// The bead to which the step leads.
        pub bead: u64,
        /// The numbers to choose among; none where a bead is asked for.
        pub choices: Vec<u8>,
    }

    #[derive(Copy)]
    pub enum Verdict {
        Right,
        RingTooLow,
        RingTooHigh,
        /// The overlap that there would be if fewer rings closed.
        RingForgotten,
        OverlapTooLong,
        OverlapTooShort,
        Unchanged,
        LastMoved,
        NotMirrored,
        NotShifted,
        /// A plain straight-shift, which leads back to the ring's leading bead.
        CameRound,
        HeadTooShort,
        HeadTooLong,
        Backwards,
        Wrong,
    }
}

pub fn questions(n: usize, seed: u64) -> Result<Vec<Question>, Error> {
    Error::unless_within("n", n as u64, n, LEAST_N, MOST_N)?;
    let mut random = Random::new(seed);
    let mut questions = vec![];
    for asks in [Asks::Ring, Asks::Overlap, Asks::Bead].into_iter().cycle().take(QUESTIONS) {
        // Levels are drawn evenly, though most steps close no ring.
        let levels = unasked_by_level(n, asks, &questions);
        let Some(beads) = random.choose(&levels) else { break };
        let Some(&bead) = random.choose(beads) else { break };
        let choices = match asks {
            Asks::Ring => (0..=count::top_level(n) as u8).collect(),
            Asks::Overlap => (1..n as u8).collect(),
            Asks::Bead => vec![],
        };
        questions.push(Question { asks, bead, choices });
    }
    Ok(questions)
}

/// The beads that the next question may be about, for each level of step that has any.
///
/// No question comes twice, and none is about a step that was just shown, if there is another.
fn unasked_by_level(n: usize, asks: Asks, earlier: &[Question]) -> Vec<Vec<u64>> {
    let steps = count::beads(n) - 1;
    let between = QUESTIONS_BETWEEN.min(steps as usize - 1);
    let recent = &earlier[earlier.len().saturating_sub(between)..];
    let mut levels = vec![vec![]; count::top_level(n)];
    for bead in 1..=steps {
        let was_asked = earlier.iter().any(|other| other.asks == asks && other.bead == bead);
        let was_just_shown = recent.iter().any(|other| other.bead == bead);
        if !was_asked && !was_just_shown {
            levels[Place::at(n, bead).leads()].push(bead);
        }
    }
    levels.retain(|beads| !beads.is_empty());
    levels
}

/// Judges a guess at the highest ring that closes on the way to `place`.
pub fn judge_ring(place: Place, guess: usize) -> Verdict {
    match guess.cmp(&place.leads()) {
        Ordering::Less => Verdict::RingTooLow,
        Ordering::Equal => Verdict::Right,
        Ordering::Greater => Verdict::RingTooHigh,
    }
}

pub fn judge_overlap(place: Place, guess: usize) -> Verdict {
    match guess.cmp(&place.overlap()) {
        Ordering::Less => Verdict::OverlapTooShort,
        Ordering::Equal => Verdict::Right,
        _ if guess <= count::overlap(place.bead().n(), 0) => Verdict::RingForgotten,
        _ => Verdict::OverlapTooLong,
    }
}

/// Finds the likeliest slip that turns the bead before `place` into the guessed permutation.
pub fn judge_bead(place: Place, guess: &[u8]) -> Verdict {
    let n = place.bead().n();
    let mut before = place;
    let level = before.back().unwrap_or(0);
    let from = before.bead();
    let is = |bead: Bead| bead.letters() == guess;
    let picking = |level| from.mirror_shift(level).is_ok_and(is);
    let mut unmirrored = from;
    unmirrored.rotate(n - 1, level + 1);
    let mut unshifted = from.letters().to_vec();
    unshifted[..=level].reverse();
    let slips = [
        (is(place.bead()), Verdict::Right),
        (is(from), Verdict::Unchanged),
        (guess.last() != from.letters().last(), Verdict::LastMoved),
        (is(unmirrored), Verdict::NotMirrored),
        (unshifted == guess, Verdict::NotShifted),
        (level > 0 && is(Ring::around(n, 1, before.index()).leading().bead()), Verdict::CameRound),
        (from.mirror_unshift(level).is_ok_and(is), Verdict::Backwards),
        ((0..level).any(picking), Verdict::HeadTooShort),
        ((level + 1..n).any(picking), Verdict::HeadTooLong),
    ];
    slips.into_iter().find(|&(fits, _)| fits).map_or(Verdict::Wrong, |(_, verdict)| verdict)
}

/// Each answer is about the step into a bead.
#[wasm_bindgen]
impl Word {
    pub fn questions(&self, seed: u64) -> JsList<Question> {
        all_to_js(questions(self.0.n(), seed)?)
    }

    #[wasm_bindgen(js_name = judgeRing)]
    pub fn judge_ring(&self, bead: u64, level: usize) -> Js<Verdict> {
        to_js(judge_ring(self.step_into(bead)?, level))
    }

    #[wasm_bindgen(js_name = judgeOverlap)]
    pub fn judge_overlap(&self, bead: u64, length: usize) -> Js<Verdict> {
        to_js(judge_overlap(self.step_into(bead)?, length))
    }

    /// A typed text that is no permutation is an error.
    #[wasm_bindgen(js_name = judgeBead)]
    pub fn judge_bead(&self, bead: u64, typed: &str) -> Js<Verdict> {
        let guess = self.0.alphabet().read_permutation(typed)?;
        to_js(judge_bead(self.step_into(bead)?, &guess))
    }

    /// The place of a bead to which some step leads.
    fn step_into(&self, bead: u64) -> Result<Place, Error> {
        Error::unless_within("bead", bead, self.0.n(), 1, self.0.bead_count() - 1)?;
        self.0.place(bead)
    }
}
