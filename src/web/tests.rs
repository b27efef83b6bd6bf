//! The page's data, held to the word itself.

use super::lesson::long_way;
use super::moves::{Move, Shift};
use super::quiz::{Verdict, judge_bead, judge_overlap, judge_ring, questions};
use super::tape::bead_writing;
use super::trace::{Gain, Trace, append_bead};
use crate::check::judging::rank::{rank, unrank};
use crate::{Alphabet, Bead, Place, count};

fn letters(text: &str) -> Vec<u8> {
    Alphabet::standard(9).unwrap().read(text).unwrap()
}

#[test]
fn ranks_follow_the_dictionary() {
    let all: Vec<Vec<u8>> = (0..120).map(|place| unrank(5, place)).collect();
    assert!(all.is_sorted_by(|a, b| a < b) && all.iter().map(|letters| rank(letters)).eq(0..120));
}

#[test]
fn each_letter_belongs_to_the_bead_that_wrote_it() {
    let writers = (0..24).flat_map(|bead| vec![bead; Place::at(5, bead).new_letters().count()]);
    assert!(writers.eq((0..153).map(|offset| bead_writing(5, offset))));
}

#[test]
fn every_move_carries_each_letter_to_its_place() {
    for shift in [Shift::Straight, Shift::StraightBack, Shift::Mirror, Shift::MirrorBack] {
        for index in shift.indices(6) {
            let made = Move::new(Place::at(6, 77).bead(), shift, index).unwrap();
            assert!(
                (0..6).all(|place| made.to[usize::from(made.landed[place])] == made.from[place])
            );
            // Once they are mirrored, the picked letters travel as one piece.
            let travel = |&place: &u8| {
                made.landed[usize::from(place)].wrapping_sub(made.mirrored[usize::from(place)])
            };
            assert!(made.picked.iter().all(|place| travel(place) == travel(&made.picked[0])));
        }
    }
}

#[test]
fn the_long_way_ends_where_the_mirror_shift_does() {
    for bead in 1..count::beads(6) {
        assert_eq!(long_way(Place::at(6, bead)).unwrap().last().map(|last| last.bead), Some(bead));
    }
}

#[test]
fn a_trace_tells_fresh_letters_from_wasted_ones() {
    use Gain::*;
    let trace = Trace::of(3, letters("1231231132"));
    assert_eq!(
        trace.gains,
        [Lead, Lead, Fresh, Fresh, Fresh, Repeat, Repeat, Nothing, Nothing, Fresh]
    );
    assert_eq!((trace.wasted, trace.found, trace.runs.len()), (4, vec![0, 3, 4, 1], 2));
}

#[test]
fn appending_the_beads_in_order_builds_the_word() {
    let mut word = vec![];
    (0..6).for_each(|bead| append_bead(&mut word, Place::at(4, bead).bead()));
    assert_eq!(word, letters("123412314231243121342132413214321"));
    let mut turned = letters("41");
    append_bead(&mut turned, Bead::in_order(4));
    assert_eq!(turned, letters("4123412"));
}

#[test]
fn a_seed_keeps_its_questions() {
    let beads =
        |n, seed| Vec::from_iter(questions(n, seed).unwrap().iter().map(|question| question.bead));
    assert_eq!(beads(4, 1), [3, 2, 5, 4, 1, 2, 5, 4, 3]);
    assert_eq!(beads(5, 2026), [12, 8, 20, 16, 4, 8, 7, 16, 9]);
    assert_eq!(beads(3, 5), [1, 1, 1]);
    assert!((0..200).all(|seed| beads(4, seed).len() == 9));
}

#[test]
fn wrong_answers_are_told_apart() {
    use Verdict::*;
    let place = Place::at(5, 8);
    let guesses = ["31245", "42315", "53124", "31425", "24315", "23145", "13425", "13245", "12345"];
    let verdicts = [
        Right,
        Unchanged,
        LastMoved,
        NotMirrored,
        NotShifted,
        CameRound,
        Backwards,
        HeadTooLong,
        Wrong,
    ];
    assert_eq!(guesses.map(|guess| judge_bead(place, &letters(guess))), verdicts);
    assert_eq!(judge_bead(Place::at(5, 12), &letters("12345")), HeadTooShort);
    assert_eq!(
        [1, 2, 3, 4].map(|guess| judge_overlap(place, guess)),
        [OverlapTooShort, Right, RingForgotten, OverlapTooLong]
    );
    assert_eq!([0, 1, 2].map(|guess| judge_ring(place, guess)), [RingTooLow, Right, RingTooHigh]);
}
