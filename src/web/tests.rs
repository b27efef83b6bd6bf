//! The page's data, held to the word itself.

use super::growth::Growth;
use super::lesson::{Lengthening, long_way, try_mirroring};
use super::letters::{bead_writing, letters_from};
use super::quiz::{Asks, Verdict, judge_bead, judge_overlap, judge_ring, questions};
use super::seeds::good_seed;
use super::shift::{Shift, ShiftKind};
use super::shorter::{Ledger, Shorter};
use super::step::Step;
use super::target::target;
use super::trace::{Gain, Trace};
use super::why::{Order, attempts, strides};
use crate::check::judging::rank::{rank, unrank};
use crate::{Alphabet, Bead, Construction, Event, Place, count};
use std::collections::BTreeSet;

fn letters(text: &str) -> Vec<u8> {
    Alphabet::standard(9).unwrap().read(text).unwrap()
}

#[test]
fn the_growth_lists_the_shorter_words_orderings_which_are_the_beads() {
    for n in 3..=6 {
        let Growth { shorter, orderings, same } = Growth::of(n).unwrap();
        let word = Construction::new(n).unwrap();
        assert!(same && orderings.len() as u64 == word.bead_count());
        for (index, ordering) in orderings.iter().enumerate() {
            let place = word.place(index as u64).unwrap();
            assert!(shorter[ordering.offset as usize..].starts_with(&ordering.letters));
            assert!(place.bead().unfolded().eq(ordering.grown.iter().copied()));
            assert_eq!(ordering.bead as usize, index / (n - 1));
        }
    }
    assert!(Growth::of(2).is_err() && Growth::of(7).is_err());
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
fn any_letters_are_those_of_the_slice() {
    for (n, offsets) in [(1, 0..1), (4, 0..33), (20, count::length(20) - 500..count::length(20))] {
        let word = Construction::new(n).unwrap();
        for offset in offsets {
            let spelled = word.alphabet().spell(letters_from(n, offset, 300));
            assert_eq!(spelled, word.slice(offset, 300).unwrap());
        }
    }
}

#[test]
fn the_steps_hold_every_event_after_the_first_opens_once_and_in_order() {
    for n in 1..=6 {
        let word = Construction::new(n).unwrap();
        let mut gathered = vec![];
        for bead in 0..word.bead_count() {
            let step = Step::leading_to(word.place(bead).unwrap()).unwrap();
            gathered.extend(step.closes.iter().map(|ring| ("close", ring.level, ring.index)));
            gathered.extend(step.shift.map(|shift| ("shift", shift.level, shift.to.index)));
            gathered.extend(step.opens.iter().map(|ring| ("open", ring.level, ring.index)));
            gathered.push(("bead", 0, step.bead.index));
            gathered.extend(step.last_closes.iter().map(|ring| ("close", ring.level, ring.index)));
        }
        let walked = word.walk(0).unwrap().skip(count::top_level(n)).map(|event| match event {
            Event::RingClose(ring) => ("close", ring.level() as u8, ring.index()),
            Event::MirrorShift(shift) => ("shift", shift.level as u8, Place::of(shift.to).index()),
            Event::RingOpen(ring) => ("open", ring.level() as u8, ring.index()),
            Event::Bead(place) => ("bead", 0, place.index()),
        });
        assert_eq!(gathered, Vec::from_iter(walked), "n = {n}");
    }
}

#[test]
fn a_shift_has_the_head_and_the_overlap_of_its_event() {
    for event in Construction::new(7).unwrap().walk(0).unwrap() {
        let Event::MirrorShift(event) = event else { continue };
        let shift = Shift::of_event(event).unwrap();
        assert_eq!((&*shift.head, &*shift.overlap), (event.head(), event.overlap()));
    }
}

#[test]
fn every_shift_carries_each_letter_to_its_place() {
    use ShiftKind::*;
    for kind in [Straight, StraightBack, Mirror, MirrorBack] {
        for index in kind.indices(6) {
            let shift = Shift::new(Place::at(6, 77).bead(), kind, index).unwrap();
            let landed = shift.landed.iter().map(|&place| shift.to.name[usize::from(place)]);
            assert_eq!(Vec::from_iter(landed), shift.from.name);
            // Once they are mirrored, the picked letters travel as one piece.
            let travel = |&place: &u8| {
                shift.landed[usize::from(place)].wrapping_sub(shift.mirrored[usize::from(place)])
            };
            assert!(shift.picked.iter().all(|place| travel(place) == travel(&shift.picked[0])));
        }
    }
}

#[test]
fn the_long_way_ends_where_the_mirror_shift_does() {
    for bead in 1..count::beads(6) {
        let shifts = long_way(Place::at(6, bead)).unwrap();
        let (last, earlier) = shifts.split_last().unwrap();
        assert_eq!((last.shift.to.index, last.is_new), (bead, true));
        assert!(earlier.iter().all(|tried| !tried.is_new));
    }
}

#[test]
fn too_few_letters_come_round_to_a_written_bead() {
    for (n, from, letters, to, is_new) in
        [(4, 2, 1, 0, false), (4, 2, 2, 3, true), (5, 11, 2, 0, false), (5, 11, 3, 12, true)]
    {
        let tried = try_mirroring(Place::at(n, from), letters).unwrap();
        assert_eq!((tried.shift.to.index, tried.is_new), (to, is_new));
    }
}

#[test]
fn growing_gives_each_length() {
    for n in 1..=20 {
        assert_eq!(Lengthening::of(n).after, count::length(n));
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
    assert_eq!((trace.wasted, trace.found, trace.runs.len()), (4, 4, 2));
    let visits = trace.visits.iter().map(|visit| (visit.place, visit.cost, visit.wasted));
    assert!(visits.eq([(0, 3, 0), (1, 1, 0), (2, 1, 0), (0, 1, 1), (1, 1, 1), (4, 3, 2)]));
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

#[test]
fn the_attempts_from_3124_are_two_written_beads_and_the_mirror() {
    let tried = attempts(Place::at(4, 3)).unwrap().into_iter();
    assert_eq!(
        Vec::from_iter(tried.map(|each| (each.kept, each.added, each.order, each.bead.name))),
        [
            (letters("12"), letters("3"), Order::Forced, letters("1234")),
            (letters("2"), letters("31"), Order::Same, letters("2314")),
            (letters("2"), letters("13"), Order::Mirrored, letters("2134")),
        ]
    );
}

#[test]
fn only_the_last_attempt_and_the_last_stride_are_new_and_they_are_the_step() {
    let small = (3..=7).flat_map(|n| (1..count::beads(n)).map(move |bead| Place::at(n, bead)));
    for place in small.chain([Place::at(20, count::beads(20) / 2)]) {
        let from = Place::at(place.bead().n(), place.index() - 1).bead();
        let tried = attempts(place).unwrap();
        assert!(tried.iter().all(|each| Vec::from_iter(from.unfolded()).ends_with(&each.kept)));
        let by_attempts = tried.iter().map(|each| (each.bead.index, each.is_new)).collect();
        let strides = strides(place).unwrap();
        let by_strides = strides.iter().map(|each| (each.shift.to.index, each.is_new)).collect();
        for mut landings in [by_attempts, by_strides] as [Vec<_>; 2] {
            assert_eq!(landings.pop(), Some((place.index(), true)));
            assert!(landings.iter().all(|&(bead, is_new)| bead < place.index() && !is_new));
        }
    }
}

#[test]
fn an_offered_set_has_every_level_and_gives_no_answer_away() {
    for (n, from) in [5, 6].into_iter().flat_map(|n| [1, 3000, 9000].map(|from| (n, from))) {
        let set = questions(n, good_seed(n, from).unwrap()).unwrap();
        let mut named = BTreeSet::new();
        for question in &set {
            assert!(named.insert(question.bead), "bead {} was named before", question.bead);
            named.insert(question.bead - 1);
        }
        let overlaps = |asks: &[Asks]| {
            let asked = set.iter().filter(|each| asks.contains(&each.asks));
            BTreeSet::from_iter(asked.map(|each| Place::at(n, each.bead).overlap()))
        };
        assert!(overlaps(&[Asks::Ring, Asks::Overlap, Asks::Bead]).into_iter().eq(1..=n - 2));
        assert!(overlaps(&[Asks::Overlap]).len() > 1);
        assert!(overlaps(&[Asks::Bead]).range(..n - 2).count() > 1);
    }
    assert_eq!(good_seed(3, 7).unwrap(), 7);
    assert!(good_seed(4, 1).unwrap() > 1);
}

#[test]
fn a_target_takes_its_fewest_shifts_and_no_fewer() {
    use ShiftKind::*;
    fn reaches(from: Bead, kind: ShiftKind, shifts: u8, goal: &[u8]) -> bool {
        let goes_on = |index| reaches(kind.apply(from, index).unwrap(), kind, shifts - 1, goal);
        from.letters() == goal || (shifts > 0 && kind.indices(from.n()).any(goes_on))
    }
    for kind in [Straight, StraightBack, Mirror, MirrorBack] {
        for (n, round) in [3, 4, 5, 6, 20].into_iter().flat_map(|n| (0..4).map(move |r| (n, r))) {
            let from = Place::at(n, 1).bead();
            let target = target(from, kind, round).unwrap();
            assert!(reaches(from, kind, target.fewest, &target.bead.name));
            assert!(!reaches(from, kind, target.fewest - 1, &target.bead.name));
        }
    }
}

#[test]
fn the_ledgers_come_to_873_and_872() {
    let found = Shorter::find(7);
    let counts = |ledger: &Ledger| Vec::from_iter(ledger.steps.iter().map(|steps| steps.count));
    let last = &found.ledgers[25];
    assert_eq!(
        (counts(&found.construction), found.construction.length),
        (vec![600, 96, 18, 4, 1], 873)
    );
    assert_eq!((counts(last), last.length, last.beads), (vec![575, 141, 3, 0, 0], 872, 120));
    for ledger in found.ledgers.iter().chain([&found.construction]) {
        assert_eq!(ledger.steps.iter().map(|steps| steps.letters).sum::<u32>() + 6, ledger.length);
    }
    let stages = found.stages.iter().map(|stage| (stage.construction, stage.found, stage.detours));
    assert!(found.stages.iter().map(|stage| stage.way_in).eq([6, 4, 4, 5, 4, 4]));
    assert_eq!(found.saving_stage, 3);
    let usual = (145, 145, 5);
    assert!(stages.eq([(147, 147, 0), usual, usual, (146, 145, 5), usual, usual]));
}

#[test]
fn the_first_detour_is_in_the_word_and_each_hangs_on_an_earlier_ring() {
    for seed in 1..=30 {
        let Shorter { rings, first_detour: first, valid, letters, .. } = Shorter::find(seed);
        assert!(valid && rings.len() == 29 && first.back_at > 0);
        assert_eq!((first.written, first.replaced, first.cost), (30, 1, 29));
        for (place, ring) in rings.iter().enumerate().skip(4) {
            let host = ring.host.as_ref().unwrap();
            assert!(
                usize::from(host.ring) < place && host.bead < rings[usize::from(host.ring)].beads
            );
        }
        let leaving = &first.host[usize::from(first.back_at) - 1];
        let mut written = leaving.clone();
        for (i, step) in first.steps.iter().enumerate() {
            written.extend(step.iter().chain(first.rests.get(i).into_iter().flatten()));
        }
        let trace = Trace::of(6, written.clone());
        assert_eq!((written.len(), trace.found), (36, 26));
        assert!(written.ends_with(&first.host[usize::from(first.back_at)]));
        let start = [leaving.clone(), first.steps[0].clone()].concat();
        assert!(start.ends_with(&first.entries[0]) && letters.windows(8).any(|part| part == start));
    }
}
