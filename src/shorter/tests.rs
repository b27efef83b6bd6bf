//! Both words against the checker, and against their published values.

use super::detours::{self, N};
use super::egan::{self, Egan};
use super::search;
use crate::check::judging::cover::Cover;
use crate::{Alphabet, Construction, count};
use proptest::prelude::*;
use sha2::{Digest, Sha256};
use std::cmp::Ordering;
use std::collections::HashSet;

fn judged(n: usize, letters: &[u8]) -> Cover {
    let mut cover = Cover::new(n).unwrap();
    cover.feed(letters);
    cover
}

fn spelled(n: usize, letters: impl IntoIterator<Item = u8>) -> String {
    Alphabet::standard(n).unwrap().spell(letters)
}

fn sha256(text: &str) -> String {
    Sha256::digest(text).iter().map(|byte| format!("{byte:02x}")).collect()
}

/// Egan's word through a buffer that is small and odd, so that steps are cut at its end.
fn egan_word(n: usize) -> impl Iterator<Item = u8> {
    let mut word = Egan::new(n).unwrap();
    let pieces = std::iter::repeat_with(move || word.fill(&mut [0; 37]).to_vec());
    pieces.take_while(|piece| !piece.is_empty()).flatten()
}

/// Egan's rule as it is stated, on the symbols 1 to n.
fn egan_plainly(n: u8) -> impl Iterator<Item = u8> {
    let start: Vec<u8> = (3..=n).chain([2, 1]).collect();
    let mut at = start.clone();
    let steps = (1..count::factorial(n.into())).flat_map(move |_| {
        let after_n = at[1..].iter().cycle().skip_while(|&&symbol| symbol != n).take(n.into());
        let swaps = at[0] != n
            && after_n.copied().nth(1) == Some(at[0] % (n - 1) + 1)
            && !at.iter().copied().eq(1..=n);
        let added: Vec<u8> = at.drain(..if swaps { 2 } else { 1 }).rev().collect();
        at.extend(&added);
        added
    });
    start.into_iter().chain(steps).map(|symbol| symbol - 1)
}

#[test]
fn egans_word_is_valid_and_has_its_length() {
    let lengths = [10, 34, 154, 873, 5_908, 46_205, 408_966, 4_037_047];
    for (n, length) in (3..).zip(lengths) {
        let cover = judged(n, &Vec::from_iter(egan_word(n)));
        assert_eq!((cover.missing(), cover.repeats(), cover.length()), (0, 0, length), "n = {n}");
    }
}

#[test]
fn egans_word_has_its_reference_values() {
    assert_eq!(spelled(4, egan_word(4)), "3421342314321431241324123412431423");
    assert_eq!(
        sha256(&spelled(7, egan_word(7))),
        "f29a52e037e97841e71f123d8c13c27374d4bbb3271903c437d2a4a89cb2ddaf"
    );
}

#[test]
fn egans_word_follows_the_rule_as_stated() {
    const LETTERS: usize = 50_000;
    for n in 3..=20 {
        let quick = egan_word(n.into()).take(LETTERS);
        assert!(quick.eq(egan_plainly(n).take(LETTERS)), "n = {n}");
    }
    assert!([0, 1, 2, 21].into_iter().all(|n| Egan::new(n).is_none()));
}

#[test]
fn egans_word_is_shorter_from_seven_symbols_on() {
    for n in 3..=20 {
        let order: Ordering = egan::length(n).cmp(&count::length(n));
        assert_eq!(order, 6.cmp(&n), "n = {n}");
    }
}

#[test]
fn the_trunk_is_how_the_construction_starts() {
    let opening = Construction::new(N).unwrap().slice(0, count::ring_length(N, 2)).unwrap();
    assert_eq!(spelled(N, detours::word(&[])), opening);
}

#[test]
fn a_seed_keeps_its_word_and_other_seeds_give_others() {
    let word = |seed| spelled(N, detours::word(&search(seed)));
    assert_eq!(
        sha256(&word(7)),
        "b83e93bd7d79c53507c26c52081c5bd2c182242bf670530658f465d6fce78956"
    );
    assert!(HashSet::<String>::from_iter((1..=50).map(word)).len() >= 45);
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn every_seed_gives_a_valid_word_of_872_letters(seed: u64) {
        let cover = judged(N, &detours::word(&search(seed)));
        prop_assert_eq!((cover.missing(), cover.repeats(), cover.length()), (0, 0, 872));
    }

    #[test]
    fn each_detour_adds_four_beads_for_29_letters(seed: u64, count in 0..=25_u64) {
        let cover = judged(N, &detours::word(&search(seed)[..count as usize]));
        prop_assert_eq!((cover.missing(), cover.length()), (600 - 24 * count, 147 + 29 * count));
    }
}
