//! Each code, with its values and its English.

use super::{CallFault, Fault};
use crate::check::{CheckError, Checker, Entry, Options, Reading};
use crate::web::convert::check_listable;
use crate::web::lesson::Records;
use crate::{Alphabet, Construction, Error};
use serde::Deserialize;
use serde::de::value::StrDeserializer;
use serde_json::{Value, json};

#[track_caller]
fn assert_fault(fault: impl Into<Fault>, code: &str, values: Value, message: &str) {
    let fault = fault.into();
    assert_eq!(json!(fault), json!({ "code": code, "values": values }));
    assert_eq!(fault.to_string(), message);
}

#[test]
fn a_list_of_symbols_has_a_code_for_each_cause() {
    let oversized = format!("a{}", "\u{301}".repeat(32));
    for (text, code, mut values, cause) in [
        (",", "symbols-none", json!({ "most": 20 }), "has no symbols: give from 1 to 20"),
        (
            "A BC",
            "symbols-group",
            json!({ "group": "BC" }),
            "lists BC: each symbol must be one character",
        ),
        (
            "abcdefghijklmnopqrstu",
            "symbols-too-many",
            json!({ "count": 21, "most": 20 }),
            "has 21 symbols: give at most 20",
        ),
        ("ABCA", "symbols-twice", json!({ "symbol": "A" }), "has A twice: each symbol must differ"),
        (
            &oversized,
            "symbols-oversized",
            json!({ "most": 64 }),
            "has a symbol of over 64 bytes: replace it",
        ),
        (
            "A\u{200b}",
            "symbols-invisible",
            json!({}),
            "has an invisible character: each symbol must show",
        ),
        (
            "A🇫",
            "symbols-joining",
            json!({ "symbol": "🇫" }),
            "has 🇫, which joins its neighbour: replace it",
        ),
    ] {
        values["text"] = text.into();
        let fault = Alphabet::read_list(text).unwrap_err();
        assert_fault(fault, code, values, &format!("\"{text}\" {cause}"));
    }
}

#[test]
fn a_permutation_has_a_code_for_each_cause() {
    for (text, code, mut values, cause) in [
        ("12x", "permutation-stray", json!({ "character": "x" }), "has x"),
        ("122", "permutation-twice", json!({ "symbol": "2" }), "has 2 twice"),
        ("12", "permutation-lacks", json!({ "symbol": "3" }), "lacks 3"),
    ] {
        values["text"] = text.into();
        values["symbols"] = json!(["1", "2", "3"]);
        let fault = Alphabet::standard(3).unwrap().read_permutation(text).unwrap_err();
        let message = format!("\"{text}\" {cause}: a permutation has each of 123 exactly once");
        assert_fault(fault, code, values, &message);
    }
}

#[test]
fn the_errors_of_the_library_keep_their_messages() {
    let range = json!({ "what": "bead", "value": 6, "n": 4, "first": 0, "last": 5 });
    for (error, code, values) in [
        (Construction::new(21).unwrap_err(), "size", json!({ "given": "21", "most": 20 })),
        (Construction::new(4).unwrap().place(6).unwrap_err(), "range", range),
        (Error::TooLong(u64::MAX), "slice-too-long", json!({ "letters": u64::MAX })),
        (Alphabet::parse("AA").unwrap_err(), "internal", json!({})),
    ] {
        assert_fault(error.clone(), code, values, &error.to_string());
    }
}

#[test]
fn a_wrong_call_has_a_code_for_each_cause() {
    assert_fault(
        check_listable(100_001).unwrap_err(),
        "list-too-long",
        json!({ "count": 100_001, "most": 100_000 }),
        "100001 are too many: ask for at most 100000",
    );
    assert_fault(
        CallFault::NotWhole { what: "bead", given: Some("-1".into()) },
        "not-whole",
        json!({ "what": "bead", "given": "-1" }),
        "the bead must be a whole number from 0 (a bigint past 2^53), not -1",
    );
    assert_fault(
        CallFault::PermutationNotString { given: None },
        "permutation-not-string",
        json!({ "given": null }),
        "the permutation must be a string, not an object",
    );
    assert_fault(
        CallFault::ChoiceNotString { given: Some("1".into()) },
        "choice-not-string",
        json!({ "given": "1" }),
        "a choice must be a string, not 1",
    );
    assert_fault(
        Reading::deserialize(StrDeserializer::<CallFault>::new("rows")).unwrap_err(),
        "choice-unknown",
        json!({ "name": "rows", "choices": ["lines", "wrapped"] }),
        "unknown variant `rows`, expected `lines` or `wrapped`",
    );
    assert_fault(
        CallFault::RunCannotFinish {},
        "run-cannot-finish",
        json!({}),
        "this run cannot finish",
    );
}

fn options(n: Option<usize>, symbols: Option<&str>) -> Options {
    let symbols = symbols.map(|text| Alphabet::parse(text).unwrap());
    Options { n, symbols, reading: None, limit: 4 }
}

/// The first thing that goes wrong in a check, of the file or of a word in it.
fn first_fault(file: &[u8], options: Options) -> CheckError {
    let mut faults = vec![];
    let mut listen = |entry: Entry| faults.extend(entry.verdict.err());
    let outcome = Checker::new(options).and_then(|mut checker| {
        checker.feed(file, &mut listen)?;
        checker.finish(&mut listen)
    });
    faults.into_iter().chain(outcome.err()).next().unwrap()
}

fn fault_in(file: &[u8]) -> CheckError {
    first_fault(file, options(None, None))
}

#[test]
fn a_refused_format_has_a_tag() {
    let tar = [&[b'a'; 257][..], b"ustar"].concat();
    let mut nested = flate2::write::GzEncoder::new(vec![], flate2::Compression::fast());
    std::io::Write::write_all(&mut nested, b"\x1f\x8b").unwrap();
    for (file, tag, name) in [
        (&b"\xfd7zXZ\0"[..], "xz", "an xz archive"),
        (b"PK\x03\x04", "zip", "a zip archive"),
        (b"BZh91AY&SY", "bzip2", "a bzip2 archive"),
        (b"\x28\xb5\x2f\xfd", "zstd", "a zstd archive"),
        (b"7z\xbc\xaf", "seven-zip", "a 7z archive"),
        (&tar, "tar", "a tar archive"),
        (&nested.finish().unwrap(), "nested-gzip", "gzip within gzip"),
        (b"%PDF-", "pdf", "a PDF"),
        (b"{\\rtf", "rich-text", "rich text"),
        (b"\xff\xfe\0\0", "utf32", "UTF-32"),
    ] {
        let message =
            format!("it is {name}: unpack it first, or save the word as plain text or gzip");
        assert_fault(fault_in(file), "check-format", json!({ "format": tag }), &message);
    }
}

#[test]
fn a_file_with_no_word_has_a_code_for_each_cause() {
    assert_fault(
        fault_in(b"\x1f\x8b"),
        "check-damaged",
        json!({ "format": "gzip" }),
        "the gzip data is damaged or cut short",
    );
    assert_fault(
        fault_in(b"ab\0"),
        "check-binary",
        json!({}),
        "it holds binary data, not text: save the word as plain text or gzip",
    );
    assert_fault(fault_in(b""), "check-empty", json!({}), "it holds no word: it is empty");
    assert_fault(
        fault_in(b"# one"),
        "check-only-comments",
        json!({}),
        "it holds no word: it has only comments",
    );
    assert_fault(
        fault_in(b"My best try"),
        "check-only-labels",
        json!({ "label": "My best try" }),
        "it holds no word, only labels or prose, starting with “My best try”",
    );
}

#[test]
fn a_spoiled_word_has_a_code_for_each_cause() {
    assert_fault(
        first_fault(b"1231x21321", options(None, Some("123"))),
        "check-stray",
        json!({ "line": 1, "column": 5, "character": "x", "symbols": ["1", "2", "3"] }),
        "line 1, column 5: \"x\" is not one of the symbols 1 2 3",
    );
    assert_fault(
        first_fault(b"1231\xff21321", options(None, Some("123"))),
        "check-encoding",
        json!({ "line": 1, "column": 5, "symbols": ["1", "2", "3"] }),
        "line 1, column 5: a character that is not valid UTF-8 or UTF-16 is not one of the symbols 1 2 3",
    );
    assert_fault(
        fault_in(b"1.23E+32"),
        "check-rounded",
        json!({ "line": 1, "number": "1.23E+32" }),
        "line 1: a spreadsheet has rounded the word to the number 1.23E+32, and its letters are lost: \
         format the cell as text, and enter the word again",
    );
    assert_fault(
        fault_in(b"1234123142312430000"),
        "check-padded",
        json!({ "line": 1, "number": "1234123142312430000", "kept": 15 }),
        "line 1: a spreadsheet has kept only 15 digits of 1234123142312430000, and put zeros for the rest: \
         format the cell as text, and enter the word again",
    );
    assert_fault(
        fault_in(b"Red: 123121321\nBlue: absent"),
        "check-no-attempt",
        json!({ "line": 2, "text": "Blue: absent" }),
        "line 2 has no word where the lines beside it have one: “Blue: absent”",
    );
    assert_fault(
        CheckError::TooMuchText { line: 9, mebibytes: 16 },
        "check-too-much-text",
        json!({ "line": 9, "mebibytes": 16 }),
        "up to line 9 there is over 16 MiB of text with no word in it: give only the lines that have the words",
    );
    assert_fault(
        fault_in(b"1231213 1321312"),
        "check-ambiguous-line",
        json!({ "line": 1 }),
        "it is ambiguous: line 1 could be one word, or more than one",
    );
    assert_fault(
        fault_in(b"1231213\n1321312"),
        "check-ambiguous-lines",
        json!({ "first": 1, "last": 2 }),
        "it is ambiguous: lines 1 to 2 could be one word, or more than one",
    );
}

#[test]
fn a_check_that_cannot_start_has_a_code_for_each_cause() {
    assert_fault(
        first_fault(b"", options(Some(5), None)),
        "check-too-large",
        json!({ "n": 5, "limit": 4 }),
        "the word has 5 symbols, and the limit is 4 here: \
         a check takes a bit of memory for each of the n! permutations",
    );
    assert_fault(
        first_fault(b"", options(Some(4), Some("123"))),
        "check-mismatch",
        json!({ "n": 4, "count": 3 }),
        "n is 4 but there are 3 symbols: make them agree",
    );
    assert_fault(
        CheckError::Memory { bytes: 64 },
        "check-memory",
        json!({ "bytes": 64 }),
        "there is not enough memory for the 64 bytes that the check needs",
    );
}

#[test]
fn the_date_of_the_records_is_in_no_language() {
    assert_eq!(Records::known().date, "2026-11-18");
}
