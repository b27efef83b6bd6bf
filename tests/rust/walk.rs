//! The walk and its jumps, against the definition of a ring and against each other.

use crate::oracle::*;
use beadwork::{Bead, Event};
use proptest::prelude::*;

#[test]
fn the_walk_equals_the_straight_shift_definition() {
    for n in 1..=8_usize {
        let first: Vec<u8> = (0..n as u8).collect();
        let top = n.saturating_sub(2);
        let walked: Vec<Vec<u8>> = places(n).map(|place| place.bead().letters().to_vec()).collect();
        assert_eq!(walked, ring_by_definition(&first, top));
        let mut written = vec![];
        for place in places(n) {
            assert_eq!(place.offset(), (written.len() - place.overlap()) as u64);
            written.extend(place.new_letters());
        }
        assert_eq!(written, ring_text(&first, top));
    }
}

#[test]
fn rings_close_inner_first_and_open_outer_first() {
    let short = |event| match event {
        Event::RingOpen(ring) => format!("({}.{}", ring.level(), ring.index()),
        Event::RingClose(ring) => format!("{}.{})", ring.level(), ring.index()),
        Event::Bead(place) => format!("b{}", place.index()),
        Event::MirrorShift(shift) => format!("s{}", shift.level),
    };
    let story = |n, from, count| {
        word(n).walk(from).unwrap().take(count).map(short).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(story(2, 0, 99), "b0");
    assert_eq!(story(4, 0, 99), "(2.0 (1.0 b0 s0 b1 s0 b2 1.0) s1 (1.1 b3 s0 b4 s0 b5 1.1) 2.0)");
    assert_eq!(story(5, 11, 7), "b11 1.2) 2.0) s2 (2.1 (1.3 b12");
}

#[test]
fn back_from_the_end_retraces_every_event() {
    for n in 1..=6 {
        let mut walk = word(n).walk(0).unwrap();
        let forward: Vec<Event> = walk.by_ref().collect();
        assert_eq!(walk.next(), None);
        assert!(std::iter::from_fn(|| walk.back()).eq(forward.into_iter().rev()));
    }
}

#[test]
fn numbers_out_of_range_are_named() {
    let message = word(4).place(6).unwrap_err().to_string();
    assert_eq!(message, "bead 6 is out of range: for n = 4 it runs from 0 to 5");
    assert!(word(4).slice(33, 1).is_err());
    assert!(word(4).ring(3, 0).is_err());
    assert!(word(4).ring(1, 2).is_err());
    assert!(word(20).slice(0, u64::MAX).unwrap_err().to_string().contains("in chunks"));
    let bead = Bead::first(5).unwrap();
    assert!(bead.straight_shift(0).is_err() && bead.straight_unshift(5).is_err());
    assert!(bead.mirror_shift(4).is_err() && bead.mirror_unshift(4).is_err());
    let lone = Bead::first(1).unwrap();
    assert_eq!(lone.mirror_shift(0).and_then(|bead| bead.straight_shift(1)), Ok(lone));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn starting_at_a_bead_equals_walking_to_it((n, start) in any_place(1)) {
        let mut place = start;
        for index in (start.index()..factorial(n - 1)).take(400) {
            prop_assert_eq!(place, word(n).place(index)?);
            place.forward();
        }
    }

    #[test]
    fn back_undoes_forward_across_every_level((n, _, level) in any_bead_and_level(0), pick: u64) {
        let ring = word(n).ring(level, pick % word(n).ring_count(level)?)?;
        let mut place = ring.trailing();
        prop_assert_eq!(place.bead(), ring.leading().bead().trailing(level)?);
        if let Some(crossed) = place.forward() {
            prop_assert!(crossed >= level);
            prop_assert_eq!(place, word(n).ring(level, ring.index() + 1)?.leading());
            prop_assert_eq!(place.back(), Some(crossed));
        }
        prop_assert_eq!(place, ring.trailing());
    }

    #[test]
    fn locate_finds_any_permutation(letters in (1..=20_u8).prop_flat_map(|n| Just(Vec::from_iter(0..n)).prop_shuffle())) {
        let word = word(letters.len());
        let permutation = word.alphabet().spell(letters);
        let found = word.locate(&permutation)?;
        prop_assert_eq!(word.slice(found.offset, word.n() as u64)?, permutation);
        prop_assert_eq!(word.place(found.bead)?.offset() + found.rotation as u64, found.offset);
    }
}
