//! The methods against each other, and their forecasts against known limits.

use super::Method::{self, *};
use super::forecast::Lack;
use crate::check::judging::cover::Cover;
use crate::count;

fn word(method: Method, n: usize) -> Vec<u8> {
    let mut letters = vec![];
    method.run(n, &mut letters);
    letters
}

#[test]
fn the_recursive_word_is_the_same_word() {
    for n in 1..=9 {
        assert!(
            [Bulk, Palindrome, Recursive].iter().all(|&method| word(method, n) == word(Walk, n)),
            "n = {n}"
        );
    }
}

#[test]
fn the_graph_methods_find_superpermutations_as_short() {
    for (method, most) in [(BruteForce, 3), (HeldKarp, 4), (Greedy, 6)] {
        for n in 1..=most {
            let mut cover = Cover::new(n).unwrap();
            cover.feed(&word(method, n));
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
    let first_refusal =
        |method: Method| (1..=20).find_map(|n| Some((n, method.forecast(n, None).lacks?)));
    assert_eq!(first_refusal(BruteForce), Some((4, Lack::Time)));
    assert_eq!(first_refusal(HeldKarp), Some((5, Lack::Memory)));
    assert_eq!(first_refusal(Greedy), Some((8, Lack::Memory)));
    assert_eq!(first_refusal(Palindrome), Some((13, Lack::Memory)));
    assert_eq!(HeldKarp.forecast(5, None).log_bytes.round(), 38.0);
    assert_eq!((10_f64.powf(HeldKarp.forecast(4, None).log_bytes) / 1e6).round(), 193.0);
}
