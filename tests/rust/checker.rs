//! The checker against a plain one that puts every window in a set.

use crate::oracle::{self, is_permutation, seeded};
use crate::reading::{check, options, read};
use beadwork::Alphabet;
use beadwork::check::{Options, Reading};
use proptest::prelude::*;
use proptest::sample::Index;
use std::collections::HashSet;

/// Every permutation of some letters, in dictionary order if the letters are in order.
fn permutations(letters: &[u8]) -> Vec<Vec<u8>> {
    let starting = |&first: &u8| {
        let rest = Vec::from_iter(letters.iter().copied().filter(|&letter| letter != first));
        permutations(&rest).into_iter().map(move |rest| [vec![first], rest].concat())
    };
    if letters.is_empty() { vec![vec![]] } else { letters.iter().flat_map(starting).collect() }
}

/// What the plain checker finds.
struct Expected {
    missing: Vec<String>,
    repeats: u64,
    wasted: u64,
}

fn check_plainly(word: &[u8], n: usize) -> Expected {
    let windows = Vec::from_iter(word.windows(n).filter(|window| is_permutation(window)));
    let found: HashSet<&[u8]> = windows.iter().copied().collect();
    let mut missing = permutations(&b"1234567"[..n]);
    missing.retain(|letters| !found.contains(&letters[..]));
    Expected {
        missing: missing.into_iter().map(|letters| String::from_utf8(letters).unwrap()).collect(),
        repeats: (windows.len() - found.len()) as u64,
        wasted: (word.windows(n).len() - found.len()) as u64,
    }
}

#[derive(Clone, Copy, Debug)]
enum Edit {
    Remove,
    Replace,
    Insert,
}

/// Up to five edits, each with a place and a letter.
fn any_edits() -> impl Strategy<Value = Vec<(Edit, Index, u8)>> {
    let edit = prop::sample::select(vec![Edit::Remove, Edit::Replace, Edit::Insert]);
    prop::collection::vec((edit, any::<Index>(), 0..7_u8), 0..=5)
}

fn damaged_word(n: usize, edits: &[(Edit, Index, u8)]) -> Vec<u8> {
    let mut word = oracle::text(n).into_bytes();
    for &(edit, place, letter) in edits {
        let place = place.index(word.len());
        let symbol = b'1' + letter % n as u8;
        match edit {
            Edit::Remove if word.len() > 1 => _ = word.remove(place),
            Edit::Replace => word[place] = symbol,
            Edit::Remove | Edit::Insert => word.insert(place, symbol),
        }
    }
    word
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn it_agrees_on_damaged_words_cut_anywhere(
        n in 1..=7_usize,
        edits in any_edits(),
        size in 1..3000_usize,
        padding in 125_000..131_100_usize,
        give_symbols: bool,
    ) {
        let word = damaged_word(n, &edits);
        // The comment slides the word across the place where the reader's first window stops.
        let file = [&vec![b'#'; padding][..], b"\n", &word].concat();
        let symbols = (give_symbols || n < 4).then(|| Alphabet::standard(n).unwrap());
        let verdicts = check(file.chunks(size), Options { symbols, ..options() });
        let [Ok(report)] = &verdicts[..] else { panic!("not one word: {verdicts:?}") };
        let Expected { missing, repeats, wasted } = check_plainly(&word, n);
        prop_assert_eq!(report.length, word.len() as u64);
        prop_assert_eq!(report.valid, missing.is_empty());
        prop_assert_eq!(report.missing, missing.len() as u64);
        prop_assert_eq!(&report.first_missing, &missing[..missing.len().min(5)]);
        prop_assert_eq!(report.repeats, repeats);
        prop_assert_eq!(report.wasted, wasted);
        prop_assert_eq!(report.palindrome, word.iter().eq(word.iter().rev()));
    }

    #[test]
    fn a_window_may_end_inside_any_character(padding in 0..40_usize, width in 1..30_usize, utf16: bool) {
        let word = beadwork::Construction::with_symbols("a🍎é👩‍👩‍👧1️⃣")?;
        let lines = (0..153).step_by(width).map(|at| word.slice(at, width as u64).unwrap() + "\r\n");
        // The comment ends just short of the reader's first stop, at 128 KiB.
        let comment_length = padding + 130_990;
        let text = "#".repeat(comment_length) + "\r\n" + &lines.collect::<String>();
        let file = if utf16 {
            text.encode_utf16().flat_map(u16::to_le_bytes).collect()
        } else {
            text.into_bytes()
        };
        let [report] = &read(&file, options()).unwrap()[..] else { panic!("not one word") };
        prop_assert!(report.valid);
        prop_assert_eq!(report.length, 153);
        prop_assert_eq!(report.skipped.blank_lines, 0);
    }

    #[test]
    fn arbitrary_bytes_never_panic(
        start in prop::sample::select(vec![&b""[..], b"\x1f\x8b\x08", b"\xff\xfe", b"\xfe\xff", b"10 9 10 1 "]),
        noise in prop::collection::vec(any::<u8>(), 0..200),
        tidy in "[1-4aAé10 ,#\"\n\r.:+E<&\u{ad}\u{301}\u{200b}\u{200d}-]{0,300}",
        noisy: bool,
        n in prop::option::of(0..6_usize),
        reading in prop::option::of(prop::sample::select(vec![Reading::Lines, Reading::Wrapped])),
    ) {
        let file = [start, tidy.as_bytes(), if noisy { &noise } else { &[] }].concat();
        let verdicts = check([&file[..]].into_iter(), Options { n, reading, limit: 9, symbols: None });
        let letters: u64 = verdicts.iter().flatten().map(|report| report.length).sum();
        prop_assert!(!verdicts.is_empty() && letters <= file.len() as u64);
    }
}

#[test]
fn it_agrees_on_words_of_every_kind_of_step() {
    let any_steps = prop::collection::vec((0..8_usize, any::<Index>(), 1..4_usize), 1..400);
    proptest!(seeded(), |(n in 2..=6_usize, steps in any_steps)| {
        let mut word = b"123456"[..n].to_vec();
        for (rotations, first, swapped) in steps {
            for _ in 0..rotations {
                word.push(word[word.len() - n]);
            }
            let mut head = word[word.len() - n..][..n.min(swapped + 1)].to_vec();
            let place = first.index(head.len());
            head.swap(0, place);
            word.extend(head);
        }
        let symbols = Alphabet::standard(n).ok();
        let report = &read(&word, Options { symbols, ..options() }).unwrap()[0];
        let Expected { missing, repeats, wasted } = check_plainly(&word, n);
        prop_assert_eq!((report.missing, report.repeats, report.wasted), (missing.len() as u64, repeats, wasted));
        prop_assert_eq!(&report.first_missing, &missing[..missing.len().min(5)]);
    });
}

#[test]
fn long_words_are_judged_too() {
    let mut word = oracle::text(10).into_bytes();
    let whole = &read(&word, options()).unwrap()[0];
    assert!(whole.valid && whole.palindrome);
    assert_eq!((whole.repeats, whole.wasted), (0, 409_104));
    word[2_000_000..2_000_002].reverse();
    let damaged = &read(&word, options()).unwrap()[0];
    assert!(!damaged.valid && !damaged.palindrome);
    let start = &read(&word[..19], options()).unwrap()[0];
    assert_eq!((start.missing, &*start.first_missing[0]), (3_628_790, "12345678A9"));
}

#[test]
fn memory_does_not_grow_with_the_input() {
    let run = [b'1'; 1 << 16];
    let allocated = |runs| {
        let before = crate::allocations::so_far();
        let input = [&b"123"[..]].into_iter().chain(std::iter::repeat_n(&run[..], runs));
        let verdicts = check(input, options());
        assert_eq!(verdicts[0].as_ref().unwrap().length, (runs * run.len() + 3) as u64);
        crate::allocations::so_far() - before
    };
    assert_eq!(allocated(16), allocated(512));
}
