//! The methods against each other, and their needs against known limits.

use super::Method::{self, *};
use super::needs::Lack;
use crate::check::judging::cover::Cover;
use crate::count;

#[test]
fn the_recursive_word_is_the_same_word() {
    for n in 1..=9 {
        assert!(
            [Bulk, Palindrome, Recursive].iter().all(|&method| method.word(n) == Walk.word(n)),
            "n = {n}"
        );
    }
}

#[test]
fn the_graph_methods_find_superpermutations_as_short() {
    for (method, most) in [(BruteForce, 3), (HeldKarp, 4), (Greedy, 6)] {
        for n in 1..=most {
            let mut cover = Cover::new(n).unwrap();
            cover.feed(&method.word(n));
            assert_eq!(
                (cover.missing(), cover.length()),
                (0, count::length(n)),
                "{method:?}, n = {n}"
            );
        }
    }
}

#[test]
fn runs_that_cannot_finish_are_refused() {
    let first_refusal = |method: Method| (1..=20).find_map(|n| Some((n, method.needs(n).lacks?)));
    assert_eq!(first_refusal(BruteForce), Some((4, Lack::Time)));
    assert_eq!(first_refusal(HeldKarp), Some((5, Lack::Memory)));
    assert_eq!(first_refusal(Greedy), Some((8, Lack::Memory)));
    assert_eq!(first_refusal(Palindrome), Some((13, Lack::Memory)));
    assert_eq!(first_refusal(Walk), Some((15, Lack::Time)));
    assert_eq!(first_refusal(Bulk), Some((16, Lack::Time)));
    assert_eq!([2, 3].map(|n| Egan.needs(n).lacks), [Some(Lack::Symbols), None]);
    assert_eq!(HeldKarp.needs(5).log_bytes.round(), 38.0);
    assert_eq!((10_f64.powf(HeldKarp.needs(4).log_bytes) / 1e6).round(), 193.0);
}

#[test]
fn no_run_that_is_made_unasked_needs_much_memory() {
    for method in [Walk, Bulk, Palindrome, Recursive, BruteForce, HeldKarp, Greedy, Egan] {
        let mut quick = (1..=20).map(|n| method.needs(n)).filter(|needs| needs.quick);
        assert!(quick.all(|needs| needs.log_bytes < 7.0), "{method:?}");
    }
}

#[test]
fn a_length_is_foretold_only_where_it_is_known() {
    assert_eq!([5, 6, 7].map(|n| BruteForce.needs(n).length), [Some(153), Some(872), None]);
    for (method, n) in [(Greedy, 6), (Greedy, 7), (Egan, 7), (Recursive, 7), (HeldKarp, 3)] {
        assert_eq!(method.needs(n).length, Some(method.word(n).len() as u64), "{method:?}");
    }
}
