//! Naive twins of the library, and the inputs of the property tests.

use beadwork::{Bead, Construction, Event, Place};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub fn seeded() -> ProptestConfig {
    ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() }
}

pub fn factorial(k: usize) -> u64 {
    (1..=k as u64).product()
}

pub fn word(n: usize) -> Construction {
    Construction::new(n).unwrap()
}

pub fn text(n: usize) -> String {
    word(n).slice(0, u64::MAX).unwrap()
}

/// Any bead of any word from `least` to 20 symbols.
pub fn any_place(least: usize) -> impl Strategy<Value = (usize, Place)> {
    (least..=20)
        .prop_flat_map(|n| (0..factorial(n - 1)).prop_map(move |i| (n, word(n).place(i).unwrap())))
}

/// Any bead, with a level from `least` to n−2.
pub fn any_bead_and_level(least: usize) -> impl Strategy<Value = (usize, Bead, usize)> {
    any_place(3).prop_flat_map(move |(n, place)| (Just(n), Just(place.bead()), least..=n - 2))
}

/// The beads of a ring by Definition 8, which knows only the straight-shift.
pub fn ring_by_definition(leading: &[u8], level: usize) -> Vec<Vec<u8>> {
    if level == 0 {
        return vec![leading.to_vec()];
    }
    let (children, mut child, mut beads) = (leading.len() - level, leading.to_vec(), vec![]);
    for _ in 0..children {
        beads.extend(ring_by_definition(&child, level - 1));
        child[..children].rotate_left(1);
    }
    beads
}

pub fn unfold(name: &[u8]) -> Vec<u8> {
    [name, &name[..name.len() - 1]].concat()
}

/// The longest end of `left` that starts `right`, short of all of it.
pub fn longest_overlap(left: &[u8], right: &[u8]) -> usize {
    (0..right.len()).rev().find(|&length| left.ends_with(&right[..length])).unwrap()
}

pub fn merge(pieces: impl IntoIterator<Item = Vec<u8>>) -> Vec<u8> {
    pieces.into_iter().fold(vec![], |mut merged, piece| {
        merged.extend(&piece[longest_overlap(&merged, &piece)..]);
        merged
    })
}

pub fn ring_text(leading: &[u8], level: usize) -> Vec<u8> {
    merge(ring_by_definition(leading, level).iter().map(|name| unfold(name)))
}

pub fn is_permutation(window: &[u8]) -> bool {
    (1..window.len()).all(|i| !window[..i].contains(&window[i]))
}

pub fn places(n: usize) -> impl Iterator<Item = Place> {
    word(n).walk(0).unwrap().filter_map(|event| match event {
        Event::Bead(place) => Some(place),
        _ => None,
    })
}

/// The length of each overlap, as the walk reports it.
pub fn overlaps(n: usize) -> Vec<usize> {
    let length = |event| match event {
        Event::MirrorShift(shift) => Some(shift.overlap().len()),
        _ => None,
    };
    word(n).walk(0).unwrap().filter_map(length).collect()
}
