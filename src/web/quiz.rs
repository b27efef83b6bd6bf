//! Seeded questions about the next step, and what went wrong in an answer.
//!
//! Links carry the seed, so the questions for a seed must never change.

use super::random::Random;
use crate::{Bead, Error, Place, Ring, count};

/// Enough for three of each kind, and for one printed page.
const QUESTIONS: usize = 9;

/// How many questions pass before a step may be asked about again.
const RESTS: usize = 2;

page_data! {
    #[derive(Copy, serde::Deserialize)]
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
    Error::unless_within("n", n as u64, n, 3, 6)?;
    let (mut random, mut questions) = (Random::new(seed), Vec::<Question>::new());
    let top = count::top_level(n);
    for asks in [Asks::Ring, Asks::Overlap, Asks::Bead].into_iter().cycle().take(QUESTIONS) {
        // No question comes twice, and none is about a step that was just shown, if there is another.
        let recent =
            &questions[questions.len().saturating_sub(RESTS.min(count::beads(n) as usize - 2))..];
        let open = |&bead: &u64| {
            let asked = questions.iter().any(|q| (q.asks, q.bead) == (asks, bead));
            !asked && recent.iter().all(|question| question.bead != bead)
        };
        // Levels are drawn evenly, though most steps close no ring.
        let of_level = |level| {
            Vec::from_iter(
                (1..count::beads(n))
                    .filter(open)
                    .filter(|&bead| Place::at(n, bead).leads() == level),
            )
        };
        let levels: Vec<Vec<u64>> =
            (0..top).map(of_level).filter(|beads| !beads.is_empty()).collect();
        let Some(beads) = levels.get(random.below(levels.len() as u64) as usize) else { break };
        let choices = match asks {
            Asks::Ring => (0..=top as u8).collect(),
            Asks::Overlap => (1..n as u8).collect(),
            Asks::Bead => vec![],
        };
        questions.push(Question {
            asks,
            bead: beads[random.below(beads.len() as u64) as usize],
            choices,
        });
    }
    Ok(questions)
}

/// Judges a guess at the highest ring that closes on the way to `place`.
pub fn judge_ring(place: Place, guess: usize) -> Verdict {
    match guess.cmp(&place.leads()) {
        std::cmp::Ordering::Less => Verdict::RingTooLow,
        std::cmp::Ordering::Equal => Verdict::Right,
        std::cmp::Ordering::Greater => Verdict::RingTooHigh,
    }
}

pub fn judge_overlap(place: Place, guess: usize) -> Verdict {
    match guess.cmp(&place.overlap()) {
        std::cmp::Ordering::Less => Verdict::OverlapTooShort,
        std::cmp::Ordering::Equal => Verdict::Right,
        _ if guess + 2 <= place.bead().n() => Verdict::RingForgotten,
        _ => Verdict::OverlapTooLong,
    }
}

/// Finds the likeliest slip that turns the bead before `place` into the guessed permutation.
pub fn judge_bead(place: Place, guess: &[u8]) -> Verdict {
    let (n, mut before) = (place.bead().n(), place);
    let level = before.back().unwrap_or(0);
    let from = before.bead();
    let is = |bead: Bead| bead.letters() == guess;
    let picking = |level| from.mirror_shift(level).is_ok_and(is);
    let (mut unmirrored, mut unshifted) = (from, from.letters().to_vec());
    unmirrored.rotate(n - 1, level + 1);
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
