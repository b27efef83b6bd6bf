//! A report as text for people. One function makes each line:
//!
//! ```text
//! words.txt, “Red”, line 2, read as a word on one line
//!   valid: every permutation is there
//!   n = 3 (1 2 3), 9 letters, 0 repeats, 1 wasted letter, a palindrome
//!   as long as the construction (9), and as long as the shortest known (9, 18 November 2026)
//!   skipped 1 label: “Red:”
//! ```

use crate::check::judging::records;
use crate::check::{Advice, CheckError, Reading, Report};
use indicatif::HumanCount;
use std::cmp::Ordering;

pub fn describe(report: &Report, file: &str) -> String {
    let mut lines = vec![place(report, file), verdict(report), counts(report), comparison(report)];
    lines.extend(skipped(report));
    lines.join("\n  ") + "\n"
}

/// The name of a file, with the label of one word in it.
pub fn labelled(file: &str, label: Option<&str>) -> String {
    label.map_or(file.into(), |label| format!("{file}, “{label}”"))
}

/// An error, with the options that are the way out of it.
pub fn explain(error: &CheckError) -> String {
    let advice = match error.advice() {
        None => return error.to_string(),
        Some(Advice::ChooseReading) => {
            "choose a word to each line (--lines) or one word (--wrapped), or put a comment between the words"
        }
        Some(Advice::SplitLine) => {
            "give each word a line of its own, or choose one word to each line (--lines)"
        }
        Some(Advice::FillRow) => "add the word, or start the line with # to skip it",
        Some(Advice::GiveSymbols) => "if there is a word in it, give its symbols (--symbols)",
        Some(Advice::RemoveStray) => "remove it, or give the symbols (--symbols)",
    };
    format!("{error}: {advice}")
}

fn place(report: &Report, file: &str) -> String {
    let Report { first_line, last_line, .. } = report;
    match report.reading {
        Reading::Lines => format!("{file}, line {first_line}, read as a word on one line"),
        Reading::Wrapped => {
            format!("{file}, lines {first_line} to {last_line}, read as one wrapped word")
        }
    }
}

fn verdict(report: &Report) -> String {
    if report.valid {
        return "valid: every permutation is there".into();
    }
    let count = counted(report.missing, "permutation");
    let listed = report.first_missing.join(", ");
    let more = if report.missing > report.first_missing.len() as u64 { ", …" } else { "" };
    format!("INCOMPLETE: {count} missing: {listed}{more}")
}

fn counts(report: &Report) -> String {
    let n = report.n;
    let symbols = report.symbols.join(" ");
    let letters = counted(report.length, "letter");
    let repeats = counted(report.repeats, "repeat");
    let wasted = counted(report.wasted, "wasted letter");
    let palindrome = if report.palindrome { "a palindrome" } else { "not a palindrome" };
    format!("n = {n} ({symbols}), {letters}, {repeats}, {wasted}, {palindrome}")
}

fn comparison(report: &Report) -> String {
    let construction = format!(
        "{} the construction ({})",
        against(report.length, report.construction),
        HumanCount(report.construction),
    );
    format!(
        "{construction}, and {}",
        against_table(report.length, report.shortest_known, report.valid)
    )
}

/// The table ages, so a word that beats it is not called a record.
fn against_table(length: u64, known: u64, is_valid: bool) -> String {
    let difference = against(length, known);
    let (known_text, date) = (HumanCount(known), table_date());
    if is_valid && length < known {
        return format!(
            "{difference} our table of {date} ({known_text}): \
             the Superpermutation Almanac, at superpermutations.com, has the current list"
        );
    }
    let caveat = if is_valid { "" } else { ", but incomplete" };
    format!("{difference} the shortest known ({known_text}, {date}){caveat}")
}

fn table_date() -> String {
    const MONTHS: [&str; 12] = [
        "January",
        "February",
        "March",
        "April",
        "May",
        "June",
        "July",
        "August",
        "September",
        "October",
        "November",
        "December",
    ];
    let (year, month, day) = records::DATE;
    format!("{day} {} {year}", MONTHS[usize::from(month) - 1])
}

fn skipped(Report { skipped, skipped_text, .. }: &Report) -> Option<String> {
    let kinds = [
        (skipped.comments, "comment"),
        (skipped.blank_lines, "blank line"),
        (skipped.text_lines, "label"),
        (skipped.separators, "separator"),
    ];
    let present = kinds.into_iter().filter(|&(count, _)| count > 0);
    let parts: Vec<String> = present.map(|(count, noun)| counted(count, noun)).collect();
    let quoted: Vec<String> = skipped_text.iter().map(|text| format!("“{text}”")).collect();
    let colon = if quoted.is_empty() { "" } else { ": " };
    let has_more = skipped.comments + skipped.text_lines > quoted.len() as u64;
    let more = if has_more { ", …" } else { "" };
    let line = format!("skipped {}{colon}{}{more}", parts.join(", "), quoted.join(", "));
    (!parts.is_empty()).then_some(line)
}

fn counted(count: u64, noun: &str) -> String {
    let plural = if count == 1 { "" } else { "s" };
    format!("{} {noun}{plural}", HumanCount(count))
}

fn against(length: u64, other: u64) -> String {
    match length.cmp(&other) {
        Ordering::Less => format!("{} shorter than", HumanCount(other - length)),
        Ordering::Equal => "as long as".into(),
        Ordering::Greater => format!("{} longer than", HumanCount(length - other)),
    }
}

#[test]
fn a_word_that_beats_the_table_is_not_called_a_record() {
    assert_eq!(
        against_table(46_170, 46_173, true),
        "3 shorter than our table of 18 November 2026 (46,173): \
         the Superpermutation Almanac, at superpermutations.com, has the current list"
    );
    assert!(against_table(46_170, 46_173, false).ends_with("but incomplete"));
}
