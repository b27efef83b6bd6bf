//! What the checker promises of a class's list: good and bad attempts, in many layouts.

use crate::oracle::{seeded, text};
use crate::reading::{entries, options, verdicts, wrap};
use beadwork::Alphabet;
use beadwork::check::{Advice, CheckError, Entry, Options, Reading};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use std::collections::HashSet;

const NAMES: [&str; 8] = ["Red", "Ann Lee", "Bob", "O'Neil", "Anne-Marie", "李华", "Barbara", "Cy"];

/// A header, and a row. `{id}` is a number that has only the word's own digits.
const LAYOUTS: [(&str, &str); 23] = [
    ("", "- {word}"),
    ("Use the symbols 1, 2, 3\n", "• {word}"),
    ("", "[{word}]"),
    ("", "\"{word}\","),
    ("", "{place}. {word}"),
    ("", "{place}) {word} ({length} letters)"),
    ("", "{place}\t{word}"),
    ("", "{place}. {name} {word}"),
    ("", "Group {place}: {word}"),
    ("Results:\n", "{name}: {word}"),
    ("", "{name} - {word}"),
    ("", "{name} {word}"),
    ("", "{word} ({name})"),
    ("", "{word} # {name}"),
    ("", "{name}\n{word}\n"),
    ("", "{name}：{word}"),
    ("team,id,word\n", "{name},{id},\"{word}\""),
    ("", "{name};{word};{id}"),
    ("name\tattempt\tlength\n", "{name}\t{word}\t{length}"),
    ("| team | word |\n|---|---|\n", "| {name} | `{word}` |"),
    ("", "[12:3{place}] {name}: I got {word}"),
    ("", "12/03/2026, 12:3{place} - {name}: {word}"),
    ("", "{\"id\": {id}, \"team\": \"{name}\", \"word\": \"{word}\"}"),
];

/// Here marks show where the attempt should be.
const MARKED_LAYOUTS: [(&str, &str); 4] = [
    ("", "{name}: {word}"),
    ("team,word\n", "{name},{word}"),
    ("", "{name},1213,{word}"),
    ("", "| {name} | {word} |"),
];

#[derive(Clone, Debug)]
struct Class {
    n: usize,
    /// One of them is the construction's word, whole or less its last letter.
    attempts: Vec<String>,
    layout: (&'static str, &'static str),
    between_letters: &'static str,
}

/// From good to hopeless: whole, cut short, short of a symbol, or at random.
fn any_attempt(n: usize) -> impl Strategy<Value = String> {
    let word = text(n);
    let at_random = |n: usize| proptest::string::string_regex(&format!("[1-{n}]{{2,30}}")).unwrap();
    prop_oneof![
        Just(word.clone()),
        (2..word.len()).prop_map(move |length| word[..length].to_string()),
        at_random(n - 1),
        at_random(n),
    ]
}

fn any_class() -> impl Strategy<Value = Class> {
    let attempts = |n| (Just(n), vec(any_attempt(n), 1..NAMES.len()), any::<Index>(), 0..2_usize);
    let between = select(vec!["", "", " "]);
    ((3..=4_usize).prop_flat_map(attempts), select(&LAYOUTS), between).prop_map(
        |((n, mut attempts, place, cut), layout, between_letters)| {
            let best = text(n)[..text(n).len() - cut].to_string();
            attempts.insert(place.index(attempts.len() + 1), best);
            // By the rules, a number that is the length of the attempt beside it is its label.
            let lengths = Vec::from_iter(attempts.iter().map(|word| word.len().to_string()));
            attempts.retain(|word| !lengths.contains(word));
            Class { n, attempts, layout, between_letters }
        },
    )
}

impl Class {
    fn row(&self, place: usize) -> String {
        let word = &self.attempts[place];
        self.layout
            .1
            .replace("{place}", &(place + 1).to_string())
            .replace("{name}", NAMES[place])
            .replace("{id}", &(1213 + 1000 * (place % 3) + 10 * (place / 3)).to_string())
            .replace("{length}", &word.len().to_string())
            .replace("{word}", &wrap(word, 1, self.between_letters))
    }

    fn text(&self) -> String {
        self.layout.0.to_string()
            + &String::from_iter((0..self.attempts.len()).map(|place| self.row(place) + "\n"))
    }

    fn entries(&self, options: Options) -> Vec<Entry> {
        entries([self.text().as_bytes()].into_iter(), options)
    }
}

/// How many permutations of the first n digits a word lacks, by a plain count.
fn missing(word: &str, n: usize) -> u64 {
    let is_permutation = |window: &&[u8]| (b'1'..).take(n).all(|digit| window.contains(&digit));
    let found: HashSet<&[u8]> = word.as_bytes().windows(n).filter(is_permutation).collect();
    ((1..=n).product::<usize>() - found.len()) as u64
}

/// An attempt is judged on the class's symbols, unless it is plainly a word for a smaller n.
fn is_smaller_word(word: &str, n: usize) -> bool {
    word == "121" || (n == 4 && !word.contains('4') && missing(word, 3) == 0)
}

fn summary(entry: &Entry) -> Option<(usize, u64, u64)> {
    entry.verdict.as_ref().ok().map(|report| (report.n.into(), report.length, report.missing))
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, max_global_rejects: 20_000, ..seeded() })]

    #[test]
    fn every_attempt_is_judged_alone_on_the_symbols_of_its_column(class in any_class(), is_told: bool) {
        prop_assume!(is_told || !class.attempts.iter().any(|word| is_smaller_word(word, class.n)));
        let told = Options { n: Some(class.n), reading: Some(Reading::Lines), ..options() };
        let found = class.entries(if is_told { told } else { options() });
        let expected = class.attempts.iter().map(|word| Some((class.n, word.len() as u64, missing(word, class.n))));
        prop_assert_eq!(Vec::from_iter(found.iter().map(summary)), Vec::from_iter(expected), "{}", class.text());
    }

    #[test]
    fn every_attempt_has_its_label(class in any_class()) {
        for (place, entry) in class.entries(options()).iter().enumerate() {
            let number = (place + 1).to_string();
            let wanted = [("{name}", NAMES[place]), ("{place}", &number)];
            let wanted = wanted.iter().find(|(slot, _)| class.layout.1.contains(slot));
            let label = entry.label.clone().unwrap_or_default();
            prop_assert!(wanted.is_none_or(|(_, text)| label.contains(text)), "{label}: {}", class.text());
        }
    }

    #[test]
    fn a_slip_is_named_with_its_line(mut class in any_class(), row: Index, at: Index, slip in select(vec!["l", "O", "7"])) {
        let word = row.get_mut(&mut class.attempts);
        prop_assume!(word.len() >= 8);
        // The first and the last of some spaced letters could as well be a label.
        let at = 1 + at.index(word.len() - 2);
        word.replace_range(at..=at, slip);
        prop_assume!(slip != "7" || (word.starts_with("123") && missing(word, class.n) * 2 < missing("", class.n)));
        let found = class.entries(options());
        prop_assert_eq!(found.len(), class.attempts.len(), "{}", class.text());
        let entry = &found[row.index(class.attempts.len())];
        let is_named = matches!(&entry.verdict, Err(CheckError::Stray { line, character, .. }) if *line == entry.line && character == slip);
        prop_assert!(is_named, "{entry:?}: {}", class.text());
    }

    #[test]
    fn a_row_with_no_attempt_is_an_error(mut class in any_class(), layout in select(&MARKED_LAYOUTS), blank in select(vec!["", "absent", "no idea", "?"])) {
        class.layout = layout;
        let text = class.text() + &class.layout.1.replace("{name}", "Dee").replace("{word}", blank);
        let found = entries([text.as_bytes()].into_iter(), options());
        let line = text.lines().count() as u64;
        let last = &found.last().unwrap().verdict;
        prop_assert!(matches!(last, Err(CheckError::NoAttempt { line: at, .. }) if *at == line), "{text}");
    }

    #[test]
    fn bare_lines_pass_only_alone_or_as_a_tight_word_and_the_advice_works(attempts in vec(any_attempt(3), 2..6)) {
        let lengths = Vec::from_iter(attempts.iter().map(|word| word.len().to_string()));
        let all_letters = attempts.concat();
        let counts = [lengths.clone(), vec![(all_letters.len() - 2).to_string()]].concat();
        prop_assume!(all_letters.contains("123") && !attempts.iter().any(|word| counts.contains(word)));
        let file = attempts.join("\n");
        let with = |reading| entries([file.as_bytes()].into_iter(), Options { reading, ..options() });
        let found = with(None);
        if found.iter().all(|entry| entry.verdict.as_ref().is_ok_and(|report| report.valid)) {
            let is_tight = found.len() == 1 && found[0].verdict.as_ref().unwrap().repeats == 0;
            prop_assert!(is_tight || attempts.iter().all(|word| word == "121" || missing(word, 3) == 0), "{file}");
        }
        if found.iter().any(|entry| entry.verdict.as_ref().is_err_and(|error| error.advice() == Some(Advice::ChooseReading))) {
            let lengths_as = |reading| Vec::from_iter(with(Some(reading)).iter().map(|entry| summary(entry).unwrap().1.to_string()));
            prop_assert_eq!(lengths_as(Reading::Lines), lengths, "{}", file);
            prop_assert_eq!(lengths_as(Reading::Wrapped), [all_letters.len().to_string()], "{}", file);
        }
    }

    #[test]
    fn labels_that_count_the_letters_join_the_lines(n in 4..=5_usize, width in 1..16_usize, row in select(vec!["[{from}] {letters}", "{offset},{letters}", "{offset}: {letters}"])) {
        let word = text(n);
        let rows = (0..word.len()).step_by(width).map(|offset| {
            let letters = &word[offset..word.len().min(offset + width)];
            let letters = wrap(letters, 1, if row.starts_with('[') { " " } else { "" });
            row.replace("{from}", &(offset + 1).to_string()).replace("{offset}", &offset.to_string()).replace("{letters}", &letters) + "\n"
        });
        let file = String::from_iter(rows);
        prop_assert_eq!(verdicts(&file, options()), [(n as u8, word.len() as u64, 0)], "{}", file);
    }
}

#[test]
fn a_row_keeps_symbols_of_its_own_where_it_is_plainly_another_word() {
    let four = text(4);
    for (row, expected) in [
        ("Blue: RGBBGR", (3, 6, 4)),
        ("Blue: 123121321", (3, 9, 0)),
        ("Blue: 121", (2, 3, 0)),
        ("Blue: 1", (1, 1, 0)),
        ("Blue, n=3: 1231", (3, 4, 4)),
        ("Blue: 12312132", (4, 8, 24)),
        ("Blue: 212", (4, 3, 24)),
    ] {
        assert_eq!(
            verdicts(format!("Red: {four}\n{row}"), options()),
            [(4, 33, 0), expected],
            "{row}"
        );
    }
}

#[test]
fn headers_remarks_and_number_formats_do_not_upset_a_table() {
    let four = text(4);
    let headed = "Name,n,Word\nAnn,3,123121321\nBob,4,123121321";
    assert_eq!(verdicts(headed, options()), [(3, 9, 0), (4, 9, 24)]);
    let two_tasks = format!("Name,Q1,Q2\nAnn,123121321,{four}\nBob,123,{four}");
    assert_eq!(verdicts(two_tasks, options()), [(3, 9, 0), (4, 33, 0), (3, 3, 5), (4, 33, 0)]);
    assert_eq!(verdicts("Ann,Bob\n123121321,1212", options()), [(3, 9, 0), (3, 4, 6)]);
    let odd_rows = "**Red**,1213,123121321\nBlue (late),2231,12\nGreen,3312,1231";
    assert_eq!(verdicts(odd_rows, options()), [(3, 9, 0), (3, 2, 6), (3, 4, 4)]);
    for thousands in
        ["A,\"12,312,132\"\nB,\"121,121\"", "A;12.312.132\nB;121.121", "A;12 312 132\nB;121 121"]
    {
        assert_eq!(verdicts(thousands, options()), [(3, 8, 1), (3, 6, 6)], "{thousands}");
    }
    let timed = "9:14,Ann,123121321\n9:15,Bob,no idea";
    let labels =
        entries([timed.as_bytes()].into_iter(), options()).into_iter().map(|row| row.label);
    assert_eq!(Vec::from_iter(labels.flatten()), ["Ann", "Bob"]);
    let remarked = "Red: 123121321\nBlue: 12 (gave up)";
    assert_eq!(verdicts(remarked, options()), [(3, 9, 0), (3, 2, 6)]);
    let mostly_foreign = "A: 123121321\n".to_string() + &"B: 456\n".repeat(9);
    assert_eq!(verdicts(mostly_foreign, options())[1..], [(3, 3, 5); 9]);
    let one_too_many = "Red: 123121321\nGreen: 12312132\nBlue: 123421321";
    assert_eq!(verdicts(one_too_many, options()), [(3, 9, 0), (3, 8, 1), (4, 9, 21)]);
    assert_eq!(verdicts("1. 123121321\n2. 1212", options()), [(3, 9, 0), (3, 4, 6)]);
}

#[test]
fn a_list_may_be_longer_than_any_window() {
    let rows =
        String::from_iter((1..=20_000).map(|place| format!("{place}. 123121321\n{place}. 12\n")));
    assert_eq!(verdicts(rows, options()), [(3, 9, 0), (3, 2, 6)].repeat(20_000));
}

#[test]
fn the_other_advice_works() {
    let with_symbols = |symbols| Options { symbols: Alphabet::parse(symbols).ok(), ..options() };
    let as_lines = Options { reading: Some(Reading::Lines), ..options() };
    for (file, advice, mended, options, expected) in [
        ("Result: 121", Advice::GiveSymbols, "Result: 121", with_symbols("12"), (2, 3, 0)),
        ("mine is cat", Advice::GiveSymbols, "mine is cat", with_symbols("cat"), (3, 3, 5)),
        ("123l21321", Advice::RemoveStray, "123l21321", with_symbols("123l"), (4, 9, 21)),
        ("1231213 1321312", Advice::SplitLine, "1231213 1321312", as_lines, (3, 14, 0)),
        ("A: 123121321\nB:", Advice::FillRow, "A: 123121321\n# B:", options(), (3, 9, 0)),
    ] {
        let found = entries([file.as_bytes()].into_iter(), self::options());
        assert_eq!(found.last().unwrap().verdict.as_ref().unwrap_err().advice(), Some(advice));
        assert_eq!(verdicts(mended, options), [expected], "{file}");
    }
}
