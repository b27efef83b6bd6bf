//! The paper's checkable statements, corrected where docs/construction.md says so.

use crate::oracle::*;
use beadwork::{Bead, Event, Walk};
use proptest::prelude::*;
use std::collections::HashSet;

fn repeat(times: usize, bead: Bead, shift: impl Fn(Bead) -> Result<Bead, beadwork::Error>) -> Bead {
    (0..times).fold(bead, |bead, _| shift(bead).unwrap())
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn theorem_1_a_bead_holds_n_permutations_in_the_fewest_letters((n, place) in any_place(1)) {
        let letters: Vec<u8> = place.bead().unfolded().collect();
        let windows: HashSet<&[u8]> = letters.windows(n).collect();
        prop_assert_eq!(windows.len(), n);
        prop_assert!(windows.iter().all(|window| is_permutation(window)));
        prop_assert_eq!(letters.len(), 2 * n - 1);
        prop_assert_eq!(&letters[n..], &letters[..n - 1]);
    }

    #[test]
    fn lemma_1_straight_shift_and_unshift_are_inverses((n, bead, k) in any_bead_and_level(1)) {
        prop_assert_eq!(bead.straight_shift(n - k)?.straight_unshift(n - k)?, bead);
        prop_assert_eq!(bead.straight_unshift(n - k)?.straight_shift(n - k)?, bead);
    }

    #[test]
    fn lemma_2_all_but_one_straight_shift_bring_a_letter_to_the_front((n, bead, k) in any_bead_and_level(1)) {
        let (index, x) = (n - k, bead.letters());
        let shifted = repeat(index - 1, bead, |bead| bead.straight_shift(index));
        prop_assert_eq!(shifted.letters(), [&x[index - 1..index], &x[..index - 1], &x[index..]].concat());
        prop_assert_eq!(shifted.straight_shift(index)?, bead);
    }

    #[test]
    fn the_mirror_shift_is_straight_shifts_that_each_stop_one_place_sooner((n, bead, k) in any_bead_and_level(0)) {
        let mut shifted = bead.trailing(k)?;
        for sooner in 0..k {
            shifted = shifted.straight_shift(n - 1 - sooner)?;
            // It has come back round a ring, to the bead that leads it.
            prop_assert_eq!(shifted.trailing(sooner + 1)?, bead.trailing(k)?);
        }
        prop_assert_eq!(shifted, bead);
        prop_assert_eq!(shifted.straight_shift(n - 1 - k)?, bead.trailing(k)?.mirror_shift(k)?);
    }

    #[test]
    fn theorem_5_the_trailing_bead((n, bead, k) in any_bead_and_level(0)) {
        let x = bead.letters();
        let formula: Vec<u8> =
            x[n - 1 - k..n - 1].iter().rev().chain(&x[..n - 1 - k]).chain(&x[n - 1..]).copied().collect();
        let trailing = bead.trailing(k)?;
        prop_assert_eq!(trailing.letters(), &formula);
        if k <= 2 {
            prop_assert_eq!(ring_by_definition(x, k).pop(), Some(formula));
        }
    }

    #[test]
    fn theorem_6_mirror_shifts_are_made_of_straight_shifts((n, bead, k) in any_bead_and_level(0)) {
        let unshifted = (n - k..n).fold(bead.straight_unshift(n - k - 1)?, |bead, index| {
            repeat(index - 1, bead, |bead| bead.straight_shift(index))
        });
        prop_assert_eq!(bead.mirror_unshift(k)?, unshifted);
        let leading = (n - k..n).rev().fold(bead, |bead, index| {
            repeat(index - 1, bead, |bead| bead.straight_unshift(index))
        });
        prop_assert_eq!(bead.mirror_shift(k)?, leading.straight_shift(n - k - 1)?);
    }

    #[test]
    fn corollary_1_mirror_shift_and_unshift_are_inverses((_, bead, k) in any_bead_and_level(0)) {
        prop_assert_eq!(bead.mirror_shift(k)?.mirror_unshift(k)?, bead);
        prop_assert_eq!(bead.mirror_unshift(k)?.mirror_shift(k)?, bead);
    }

    #[test]
    fn theorem_7_each_bead_mirrors_its_partner((n, place) in any_place(1)) {
        let partner = word(n).place(factorial(n - 1) - 1 - place.index())?.bead();
        let mirrored: Vec<u8> = unfold(place.bead().letters()).into_iter().rev().collect();
        prop_assert_eq!(unfold(partner.letters()), mirrored);
    }
}

#[test]
fn theorem_1_the_beads_share_out_every_permutation() {
    for n in 1..=7 {
        assert_eq!(places(n).count() as u64, factorial(n - 1));
        let text = text(n).into_bytes();
        let found: Vec<&[u8]> = text.windows(n).filter(|window| is_permutation(window)).collect();
        assert_eq!(found.len() as u64, factorial(n));
        assert_eq!(found.iter().collect::<HashSet<_>>().len(), found.len());
    }
}

#[test]
fn theorems_2_3_and_4_rings_count_and_overlap_as_stated() {
    for n in 3..=6 {
        for k in 0..=n - 2 {
            let count = word(n).ring_count(k).unwrap();
            assert_eq!(count, factorial(n - k - 1));
            let leading = |index| word(n).ring(k, index).unwrap().leading().bead();
            let rings: Vec<Vec<u8>> =
                (0..count).map(|i| ring_text(leading(i).letters(), k)).collect();
            assert!(rings.iter().all(|ring| ring.ends_with(&ring[..n - k - 1])));
            let pairs = rings
                .iter()
                .flat_map(|a| rings.iter().filter(move |&b| a != b).map(move |b| (a, b)));
            let most = pairs.map(|(a, b)| longest_overlap(a, b)).max();
            assert_eq!(most, (count > 1).then_some(n - k - 2), "n = {n}, k = {k}");
        }
    }
}

#[test]
fn theorem_7_the_word_is_a_palindrome() {
    for n in 1..=9 {
        assert!(text(n).chars().eq(text(n).chars().rev()));
    }
}

#[test]
fn theorems_8_and_10_there_is_one_shift_fewer_than_beads() {
    for n in 1..=8 {
        assert_eq!(overlaps(n).len() as u64, factorial(n - 1) - 1);
    }
}

#[test]
fn theorem_9_there_are_j_times_j_factorial_overlaps_of_length_j() {
    for n in 3..=8 {
        let overlaps = overlaps(n);
        let with_length = |j| overlaps.iter().filter(|&&length| length == j).count() as u64;
        for j in 1..=n - 2 {
            assert_eq!(with_length(j), j as u64 * factorial(j));
            assert_eq!(with_length(j), factorial(j + 1) - 1 - (1..j).map(with_length).sum::<u64>());
        }
    }
}

#[test]
fn the_length_is_the_beads_less_the_overlaps_and_the_sum_of_factorials() {
    for n in 1..=20_usize {
        let shared: u64 = (1..n - 1).map(|j| (j * j) as u64 * factorial(j)).sum();
        assert_eq!(word(n).length(), (2 * n as u64 - 1) * factorial(n - 1) - shared);
        assert_eq!(word(n).length(), (1..=n).map(factorial).sum::<u64>());
    }
}

#[test]
fn theorem_11_the_walk_is_small_and_never_allocates() {
    assert!(size_of::<Walk>() <= 2 * beadwork::MAX_N + 2 * size_of::<usize>());
    let walk = word(20).walk(10_u64.pow(17)).unwrap();
    let before = crate::allocations::so_far();
    let beads = walk.take(10_000).filter(|event| matches!(event, Event::Bead(_))).count();
    assert_eq!(crate::allocations::so_far(), before);
    assert!(beads > 4000);
}

#[test]
fn a_bead_is_not_the_best_in_letters_per_permutation() {
    assert_eq!([0, 1, 2].map(|level| ring_text(&[0, 1, 2, 3], level).len()), [7, 17, 33]);
}

/// Every order of some letters, in dictionary order.
fn orders(letters: &[u8]) -> Vec<Vec<u8>> {
    let mut orders = vec![vec![]];
    for &letter in letters {
        let inserted = |order: &Vec<u8>, at| [&order[..at], &[letter], &order[at..]].concat();
        let longer =
            orders.iter().flat_map(|order| (0..=order.len()).map(|at| inserted(order, at)));
        orders = longer.collect();
    }
    orders.sort();
    orders
}

#[test]
fn the_mirror_shift_keeps_all_that_can_be_kept() {
    for n in 3..=8 {
        let mut place = word(n).place(0).unwrap();
        let mut written = HashSet::new();
        let mut old = place.bead().letters().to_vec();
        while let Some(k) = place.forward() {
            written.insert(old.clone());
            let adding = |added: &[u8]| [&old[added.len()..n - 1], added, &old[n - 1..]].concat();
            let new_names = |count| {
                let names = orders(&old[..count]).into_iter().map(|added| adding(&added));
                Vec::from_iter(names.filter(|name| !written.contains(name)))
            };
            assert!((0..=k).all(|count| new_names(count).is_empty()), "a longer overlap is new");
            assert!(k == 0 || written.contains(&adding(&old[..=k])), "the old order is new");
            let choices = new_names(k + 1);
            assert_eq!(choices[0], place.bead().letters());
            assert_eq!(choices.len() == 1, k <= 1);
            old = place.bead().letters().to_vec();
        }
    }
}

/// The word for n, as letters.
fn letters_of(n: usize) -> Vec<u8> {
    merge(places(n).map(|place| place.bead().unfolded().collect()))
}

#[test]
fn one_more_symbol_makes_each_ordering_a_bead_and_each_ring_the_next_level() {
    for n in 2..=7 {
        let (old, new) = (word(n), word(n + 1));
        let letters = letters_of(n);
        let orderings = Vec::from_iter(letters.windows(n).filter(|window| is_permutation(window)));
        let grown = orderings.iter().map(|ordering| [ordering, &[n as u8][..]].concat());
        assert!(grown.eq(places(n + 1).map(|place| place.bead().letters().to_vec())), "n = {n}");

        let old_overlaps = orderings.windows(2).map(|pair| longest_overlap(pair[0], pair[1]));
        assert!(old_overlaps.eq(overlaps(n + 1)), "n = {n}");

        for level in 0..=n - 2 {
            for index in 0..old.ring_count(level).unwrap() {
                let beads = old.ring(level, index).unwrap().beads();
                let its_orderings = beads.start * n as u64..beads.end * n as u64;
                assert_eq!(new.ring(level + 1, index).unwrap().beads(), its_orderings);
            }
        }
    }
}
