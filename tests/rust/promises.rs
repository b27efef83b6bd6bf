//! What the checker promises of any file, however its words are dressed.

use crate::dressing::{Word, any_dressed, any_word, file};
use crate::oracle::{seeded, text};
use crate::reading::{check, gzip, options, read, renamed, wrap};
use beadwork::Alphabet;
use beadwork::check::{Advice, Options, Reading, Report};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

/// What a report says of the letters alone.
fn verdict(report: &Report) -> (Vec<String>, u64, u64, u64) {
    (report.symbols.clone(), report.length, report.missing, report.repeats)
}

fn bare_report(word: &Word) -> Report {
    read(word.bare().as_bytes(), options()).unwrap().remove(0)
}

fn with_reading(reading: Reading) -> Options {
    Options { reading: Some(reading), ..options() }
}

fn any_reading() -> impl Strategy<Value = Option<Reading>> {
    select(vec![None, Some(Reading::Lines)])
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, ..seeded() })]

    #[test]
    fn no_attempt_is_skipped(
        words in vec(any_dressed(), 1..4),
        between in select(vec!["\n", "\n\n", "\r\n", " and "]),
        reading in any_reading(),
    ) {
        // A comment would swallow the rest of its line.
        let file = file(&words, between).replace(" # ", if between == " and " { " of " } else { " # " });
        let is_passed = read(file.as_bytes(), Options { reading, ..options() })
            .is_ok_and(|reports| reports.iter().all(|report| report.valid));
        let are_all_whole = words.iter().all(|dressed| bare_report(&dressed.word).valid);
        prop_assert!(are_all_whole || !is_passed, "{file}");
    }

    #[test]
    fn no_label_becomes_a_letter(dressed in any_dressed(), place in 0..12_usize, is_told: bool) {
        let symbols = Alphabet::parse(&dressed.word.symbols()).ok().filter(|_| is_told);
        let file = dressed.text(place);
        let verdicts = check([file.as_bytes()].into_iter(), Options { symbols, ..options() });
        for report in verdicts.iter().flatten() {
            let letters = report.opening.iter().map(|&letter| &*report.symbols[usize::from(letter)]);
            prop_assert_eq!(String::from_iter(letters), dressed.word.bare(), "{}", file);
        }
    }

    #[test]
    fn a_dressed_word_gets_the_verdict_of_the_bare_word(dressed in any_dressed(), place in 0..12_usize) {
        let file = dressed.text(place);
        let mut verdicts = check([file.as_bytes()].into_iter(), options());
        if let [Err(error)] = &verdicts[..] {
            prop_assert!(dressed.is_wrapped(), "{file}: {error}");
            prop_assert_eq!(error.advice(), Some(Advice::ChooseReading), "{}", file);
            verdicts = check([file.as_bytes()].into_iter(), with_reading(Reading::Wrapped));
        }
        let found = Vec::from_iter(verdicts.iter().map(|found| found.as_ref().ok().map(verdict)));
        prop_assert_eq!(found, [Some(verdict(&bare_report(&dressed.word)))], "{}", file);
    }

    #[test]
    fn each_of_many_dressed_words_gets_its_own_verdict(words in vec(any_dressed(), 2..5)) {
        let words = Vec::from_iter(words.into_iter().filter(|dressed| !dressed.is_wrapped()));
        prop_assume!(!words.is_empty());
        let file = file(&words, "\n---\n");
        // An incomplete word may take the symbols of a larger one that has its layout.
        let summary = |report: &Report| (report.length, report.valid);
        let found = read(file.as_bytes(), options()).map(|all| Vec::from_iter(all.iter().map(summary)));
        let bare = words.iter().map(|dressed| summary(&bare_report(&dressed.word)));
        prop_assert_eq!(found, Ok(Vec::from_iter(bare)), "{}", file);
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn lines_makes_each_line_a_word(lines in vec("[1-4]{1,40}", 1..6), title in select(vec!["", "My words\n"])) {
        let file = format!("{title}{}", lines.join("\n"));
        let reports = read(file.as_bytes(), Options { n: Some(4), ..with_reading(Reading::Lines) }).unwrap();
        let lengths = Vec::from_iter(reports.iter().map(|report| report.length as usize));
        prop_assert_eq!(lengths, Vec::from_iter(lines.iter().map(String::len)), "{}", file);
    }

    #[test]
    fn wrapped_makes_all_the_lines_one_word(
        word in any_word(),
        cuts in vec(4..200_usize, 1..6),
        between in select(vec!["\n", "\n\n", "\n# more\n", "\nNext page\n"]),
    ) {
        let mut rest = &word.letters[..];
        let lines = cuts.iter().cycle().map_while(|&cut| {
            let (line, after) = rest.split_at(cut.min(rest.len()));
            rest = after;
            (!line.is_empty()).then(|| line.concat())
        });
        let file = Vec::from_iter(lines).join(between);
        let found = read(file.as_bytes(), with_reading(Reading::Wrapped));
        let found = found.map(|all| Vec::from_iter(all.iter().map(verdict)));
        prop_assert_eq!(found, Ok(vec![verdict(&bare_report(&word))]), "{}", file);
    }

    #[test]
    fn n_and_symbols_hold_for_every_word(words in vec(any_dressed(), 1..4), n in 3..=6_usize, by_symbols: bool) {
        let words = Vec::from_iter(words.into_iter().filter(|dressed| !dressed.is_wrapped()));
        prop_assume!(!words.is_empty());
        let given = Alphabet::standard(n).unwrap();
        let symbols = by_symbols.then(|| given.clone());
        let file = file(&words, "\n---\n");
        let verdicts = check([file.as_bytes()].into_iter(), Options { n: Some(n), symbols, ..options() });
        let fits = |word: &Word| match by_symbols {
            true => word.letters.iter().all(|letter| given.symbols().contains(&letter.to_string())),
            false => word.n <= n,
        };
        let fitting = words.iter().filter(|dressed| fits(&dressed.word));
        let reports = Vec::from_iter(verdicts.iter().flatten());
        prop_assert!(reports.iter().all(|report| usize::from(report.n) == n), "{file}");
        prop_assert!(!by_symbols || reports.iter().all(|report| report.symbols == given.symbols()));
        prop_assert_eq!(
            Vec::from_iter(reports.iter().map(|report| report.length as usize)),
            Vec::from_iter(fitting.map(|dressed| dressed.word.letters.len())),
            "{}", file
        );
        prop_assert_eq!(verdicts.len(), words.len(), "{}", file);
    }

    #[test]
    fn the_verdict_does_not_depend_on_the_chunks(
        words in vec(any_dressed(), 1..4),
        size in select(vec![1, 2, 3, 7, 511, 4096, 65_536]),
        padding in 129_000..131_100_usize,
        is_packed: bool,
    ) {
        let plain = format!("#\n{}", file(&words, "\n"));
        // The comment slides the words across the place where the reader's first window stops.
        let padded = "#".repeat(padding) + &plain;
        let bytes = if is_packed { gzip(padded.as_bytes()) } else { padded.into_bytes() };
        let summary = |verdicts: Vec<Result<Report, _>>| {
            let both = |report: Report| (verdict(&report), report.first_line, report.skipped);
            format!("{:?}", Vec::from_iter(verdicts.into_iter().map(|found| found.map(both))))
        };
        let whole = check([plain.as_bytes()].into_iter(), options());
        prop_assert_eq!(summary(check(bytes.chunks(size), options())), summary(whole));
    }
}

#[test]
fn a_number_is_one_letter_wherever_a_window_ends() {
    let numbers = ["1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11"];
    let start = beadwork::Construction::new(11).unwrap().slice(0, 140_000).unwrap();
    let expected = read(start.as_bytes(), options()).unwrap().remove(0);
    for indent in 0..26 {
        let file = " ".repeat(indent) + &renamed(&start, &numbers, ",");
        let found = check(file.as_bytes().chunks(1 << 16), options());
        let [Ok(report)] = &found[..] else { panic!("not one word: {found:?}") };
        assert_eq!((report.length, report.missing), (expected.length, expected.missing));
    }
}

#[test]
fn lines_longer_than_the_window_are_wrapped_or_words() {
    let nine = text(9);
    let lengths = |file: String| {
        Vec::from_iter(read(file.as_bytes(), options()).unwrap().iter().map(|report| report.length))
    };
    assert_eq!(lengths(wrap(&nine, 100_000, "\n")), [409_113]);
    assert_eq!(lengths(wrap(&nine, 200_000, "\n")), [409_113]);
    assert_eq!(lengths(wrap(&nine, 60, "\n\n")), [409_113]);
    assert_eq!(lengths(wrap(&text(10)[..300_000], 1, " ")), [300_000]);
    assert_eq!(lengths(format!("Red: {nine}\nBlue: 121212")), [409_113, 6]);
    assert_eq!(lengths(format!("9\n{nine}\n409113\n{nine}")), [409_113; 2]);
    assert_eq!(lengths(format!("{}\n{nine}", &nine[..50])), [50, 409_113]);
}
