//! Files as people keep them.

use crate::cli::{Finished, run_in};
use crate::oracle::text;
use beadwork::Alphabet;
use beadwork::check::{
    CheckError, Checker, Entry, MOST_IDLE_BYTES, Options, Reading, Report, Skipped,
};
use std::io::Write;
use std::path::Path;

pub fn options() -> Options {
    Options { n: None, symbols: None, reading: None, limit: 12 }
}

/// Each entry of a file that comes in these chunks, and last any error that stopped the reading.
pub fn entries<'a>(mut chunks: impl Iterator<Item = &'a [u8]>, options: Options) -> Vec<Entry> {
    let mut entries = vec![];
    let mut keep = |entry| entries.push(entry);
    let outcome = Checker::new(options).and_then(|mut checker| {
        chunks.try_for_each(|chunk| checker.feed(chunk, &mut keep))?;
        checker.finish(&mut keep)
    });
    entries.extend(outcome.err().map(|error| Entry { label: None, line: 0, verdict: Err(error) }));
    entries
}

pub fn check<'a>(
    chunks: impl Iterator<Item = &'a [u8]>,
    options: Options,
) -> Vec<Result<Report, CheckError>> {
    entries(chunks, options).into_iter().map(|entry| entry.verdict).collect()
}

pub fn read(file: &[u8], options: Options) -> Result<Vec<Report>, String> {
    let verdicts = check([file].into_iter(), options).into_iter();
    verdicts.collect::<Result<_, _>>().map_err(|error| error.to_string())
}

/// The n, the length and the number missing of each word.
pub fn verdicts(file: impl AsRef<[u8]>, options: Options) -> Vec<(u8, u64, u64)> {
    read(file.as_ref(), options)
        .unwrap_or_else(|error| panic!("{}: {error}", String::from_utf8_lossy(file.as_ref())))
        .iter()
        .map(|report| (report.n, report.length, report.missing))
        .collect()
}

pub fn wrap(word: &str, width: usize, between: &str) -> String {
    Vec::from_iter(word.as_bytes().chunks(width).map(|line| str::from_utf8(line).unwrap()))
        .join(between)
}

pub fn renamed(word: &str, symbols: &[&str], between: &str) -> String {
    Vec::from_iter(word.chars().map(|c| symbols[c.to_digit(36).unwrap() as usize - 1]))
        .join(between)
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packer = flate2::write::GzEncoder::new(vec![], flate2::Compression::fast());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

#[test]
fn one_word_reads_the_same_however_it_is_kept() {
    for (n, length) in [(3, 9), (4, 33), (5, 153), (6, 873)] {
        let word = text(n);
        let letters = renamed(&word, &["a", "b", "c", "d", "e", "f"], "");
        let texts = [
            format!("{word}\r\n"),
            format!("\u{feff}# found in 2014\n\n{word} # the shortest\n\n"),
            format!("Superpermutation on {n} symbols\n{word}\n"),
            format!("n={n}\n\n{}\n", wrap(&word, 7, "\n")),
            format!("My word\n=======\n{word}\nThat is all of it\n"),
            format!("\"{word}\""),
            format!("“{word}”"),
            format!("[{}]", wrap(&word, 1, ", ")),
            wrap(&word, 5, " "),
            wrap(&word, 1, "\n"),
            wrap(&word, 2, "\r"),
            wrap(&word, 4, "\r\n\r\n"),
            format!("Bob\n{}\nLength: {length}\n", wrap(&word, 7, "\n")),
            renamed(&word, &["0", "1", "2", "3", "4", "5"], ""),
            letters[..5].to_uppercase() + &letters[5..],
            letters,
            renamed(&word, &["<", "&", ">", "+", "*", "~"], ""),
            renamed(&word, &["1", "2", "+", "4", "5", "="], ""),
            renamed(&word, &["🍎", "🍐", "♠", "x", "y", "z"], " "),
            renamed(&word, &["a", "A", "b", "B", "c", "C"], ""),
            renamed(&word, &["🍎", "❤️", "é", "中", "ß", "🇸🇪"], ""),
        ];
        let titled = format!("\u{feff}Größe {n}\r\n{word}\r\n");
        let encoded = [
            titled.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            titled.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            word.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            [b"# caf\xe9\n", word.as_bytes()].concat(),
            [gzip(word.as_bytes()), vec![0; 70_000]].concat(),
            [gzip(&word.as_bytes()[..4]), gzip(&word.as_bytes()[4..])].concat(),
        ];
        for file in texts.map(String::into_bytes).into_iter().chain(encoded) {
            assert_eq!(
                verdicts(&file, options()),
                [(n as u8, length, 0)],
                "{}",
                String::from_utf8_lossy(&file)
            );
        }
    }
}

#[test]
fn ten_is_one_letter_among_separated_numbers() {
    let numbers = ["1", "2", "3", "4", "5", "6", "7", "8", "9", "10"];
    for between in [",", ", ", " ", "-"] {
        let file = renamed(&text(10)[..100_000], &numbers, between);
        let reports = read(file.as_bytes(), options()).unwrap();
        assert_eq!((reports.len(), reports[0].length, reports[0].repeats), (1, 100_000, 0));
        assert_eq!(reports[0].symbols, numbers);
    }
}

#[test]
fn long_lines_are_words_and_short_ones_are_wrapped() {
    let (four, five) = (text(4), text(5));
    let list = (1..=5).map(|n| text(n) + "\n").collect::<String>();
    assert_eq!(
        verdicts(list, options()),
        [(1, 1, 0), (2, 3, 0), (3, 9, 0), (4, 33, 0), (5, 153, 0)]
    );
    assert_eq!(verdicts(format!("{five}\n").repeat(3000), options()), [(5, 153, 0); 3000]);
    assert_eq!(
        verdicts(format!("{five}\n{}\n{five}", &five[..9]), options()),
        [(5, 153, 0), (5, 9, 115), (5, 153, 0)]
    );
    let two = format!("# two\n{}\n\nThe second\n{}", wrap(&four, 10, "\n"), wrap(&five, 60, "\n"));
    let reports = read(two.as_bytes(), options()).unwrap();
    assert_eq!(
        Vec::from_iter(reports.iter().map(|r| (r.valid, r.reading, r.first_line, r.last_line))),
        [(true, Reading::Wrapped, 2, 5), (true, Reading::Wrapped, 8, 10)]
    );
    assert_eq!(
        reports[0].skipped,
        Skipped { comments: 1, blank_lines: 1, text_lines: 1, separators: 0 }
    );
}

#[test]
fn what_stands_beside_a_word_is_a_label() {
    const THREE: (u8, u64, u64) = (3, 9, 0);
    const FOUR: (u8, u64, u64) = (4, 33, 0);
    const CUT: (u8, u64, u64) = (4, 32, 1);
    let rows: &[(&str, &[_])] = &[
        ("4\nFound: CUT\n", &[CUT]),
        ("4\nFOUR\n33\n", &[FOUR]),
        ("CUT\n32\n", &[CUT]),
        ("1,1,1\n2,3,1\n2,1,3\n2,1", &[(3, 11, 0)]),
        ("n,length,word\n1,1,1\n2,3,121\n3,9,123121321", &[(1, 1, 0), (2, 3, 0), THREE]),
        ("2\t2\t12\n3\t9\t123121321", &[(2, 2, 1), THREE]),
        ("\u{200b}ab+aba+ba", &[THREE]),
        ("Rust\nFOUR\nHere is a frame for a course page.", &[FOUR]),
        ("FOUR\nRun #1234: CUT\nAttempt # 2: CUT", &[FOUR, CUT, CUT]),
        ("123 # first\n121 # second\n321 # third", &[THREE]),
        ("FOUR\nword:\n- 1\n- 2\n- 3\n- 4\n- 1\n- 2", &[FOUR, (4, 6, 21)]),
        ("FOUR\nword: 1234 12 (6 letters)", &[FOUR, (4, 6, 21)]),
        ("123121321\nTime: 123.12 s", &[THREE]),
        ("\u{1b}[1;32mFOUR\u{1b}[0m", &[FOUR]),
        ("4\nFound: CUT\n3\nFound: 123121321", &[CUT, THREE]),
        ("n,length,word\n3,9,123121321\n4,32,CUT\n", &[THREE, CUT]),
        ("CUT,1\nCUT 1\n", &[CUT; 2]),
        ("123121321 FOUR CUT", &[THREE, FOUR, CUT]),
        ("[\"123121321\", \"CUT\"]", &[THREE, CUT]),
        ("[[1,2,3,1,2,1,3,2],[1,2,3,1,2,1,3,2,1]]", &[(3, 8, 1), THREE]),
        ("1231213, 1321312", &[(3, 7, 2); 2]),
        ("n=3: 1 2 3 1 2 1 3 2 1", &[THREE]),
        ("n = 3 1 2 3 1 2 1 3 2 1", &[THREE]),
        ("1. 123 121 321\n2. 123 121 32 (1 missing)", &[THREE, (3, 8, 1)]),
        ("1 2 3 1 2 1 3 2 1 9", &[THREE]),
        ("123,121,321\n\n12,312,132", &[THREE, (3, 8, 1)]),
        ("I think that a b c a b a c b a is a word, and Barbara agrees.", &[THREE]),
        ("Attempt #1: CUT\nAttempt #2: FOUR", &[CUT, FOUR]),
        ("2023-01-12 12:31:23 took 1.231 s: 123121321", &[THREE]),
        ("| n | word |\n|:-:|:--|\n| 4 | `FOUR` |", &[FOUR]),
        ("123121321\n12341234", &[THREE, (4, 8, 20)]),
        ("Ann: 123121321\nBob: 1231", &[THREE, (3, 4, 4)]),
        ("Ann: 111222333\nBob: 123121321", &[(3, 9, 6), THREE]),
        ("1: 1231213\n2: 1321312", &[(3, 7, 2); 2]),
        ("n=1: 1\nn=2: 121\nn=3: 123121321", &[(1, 1, 0), (2, 3, 0), THREE]),
        ("n=2: 12\nn=3: 123121321", &[(2, 2, 1), THREE]),
        ("x\nxyx\nxyzxyxzyx", &[(1, 1, 0), (2, 3, 0), THREE]),
        ("1,2,1\n1,2,3,1,2,1,3,2,1", &[(2, 3, 0), THREE]),
        ("1\n2\n3", &[(3, 3, 5)]),
        ("1231 # Ann\n21321 # Bob", &[(3, 4, 4), (3, 5, 3)]),
        ("Algorithm: greedy\nResult: 123121321\nSteps: 12\nTime: 57", &[THREE]),
        ("Year 12 results\nResults:\nRed: 123121321", &[THREE]),
        ("答案是123121321", &[THREE]),
        ("1234\u{ad}12314\u{200b}231243121342132413214321", &[FOUR]),
    ];
    for &(file, expected) in rows {
        let file = file.replace("FOUR", &text(4)).replace("CUT", &text(4)[..32]);
        assert_eq!(verdicts(&file, options()), expected, "{file}");
    }
}

#[test]
fn a_report_quotes_the_start_of_what_was_skipped() {
    let file = format!("# by hand\n{}\nn=3: 123121321 (9)\nNext: 123121321", "Title ".repeat(20));
    let reports = read(file.as_bytes(), options()).unwrap();
    assert_eq!(reports[0].skipped_text, [&*("Title ".repeat(10) + "…"), "n=3:", "(9)"]);
    assert_eq!((reports[0].skipped.text_lines, reports[0].skipped.comments), (3, 1));
    assert_eq!(reports[1].skipped_text, ["Next:"]);
}

#[test]
fn a_long_run_of_one_letter_does_not_hide_the_others() {
    for (n, run) in [(3, 100), (3, 100_000), (4, 5000), (7, 1_000_000)] {
        let word = text(n) + &"1".repeat(run);
        for file in [&word, &wrap(&word, 7, "\n"), &wrap(&word, 1, " ")] {
            assert_eq!(verdicts(file, options()), [(n as u8, word.len() as u64, 0)]);
        }
    }
}

#[test]
fn two_failed_attempts_do_not_add_up_to_a_word() {
    for file in ["# Ann\n1231213\n# Bob\n1321312", "1231213\n\n1321312"] {
        assert_eq!(verdicts(file, options()), [(3, 7, 2); 2]);
    }
}

#[test]
fn the_papers_own_symbols_are_read() {
    let start =
        beadwork::Construction::with_symbols("123456789:;<").unwrap().slice(0, 9999).unwrap();
    assert_eq!(read(start.as_bytes(), options()).unwrap()[0].symbols.concat(), "123456789:;<");
}

#[test]
fn options_force_the_reading_and_the_symbols() {
    let wide = wrap(&text(5), 130, "\n");
    assert!(read(wide.as_bytes(), options()).unwrap_err().contains("ambiguous: lines 1 to 2"));
    assert_eq!(
        verdicts(&wide, Options { reading: Some(Reading::Wrapped), ..options() }),
        [(5, 153, 0)]
    );
    assert_eq!(verdicts(&wide, Options { reading: Some(Reading::Lines), ..options() }).len(), 2);
    let wrapped = Options { reading: Some(Reading::Wrapped), ..options() };
    assert_eq!(verdicts("32132312\n3", wrapped), [(3, 9, 0)]);
    assert_eq!(verdicts(text(3), Options { n: Some(4), ..options() }), [(4, 9, 24)]);
    let odd = Options { symbols: Alphabet::parse("#\"[").ok(), ..options() };
    assert_eq!(verdicts(renamed(&text(3), &["#", "\"", "["], ""), odd), [(3, 9, 0)]);
}

#[test]
fn refusals_name_their_cause() {
    let six = text(6);
    let strayed = |stray: &str| {
        format!("# a comment\n{}", wrap(&[&six[..163], stray, &six[163..]].concat(), 80, "\n"))
            .into_bytes()
    };
    for (file, cause) in [
        (vec![], "no word: it is empty"),
        (b"# just this\n\n".to_vec(), "only comments"),
        (b"Dear all,\nhere is the word that I promised you.\n".to_vec(), "prose"),
        (b"\xfd7zXZ\0\0\x04".to_vec(), "an xz archive"),
        (b"PK\x03\x04\x14\0".to_vec(), "a zip archive"),
        (vec![0; 99], "binary data"),
        (b"L(4) = 33".to_vec(), "no word, only labels or prose, starting with “L(4) = 33”"),
        (b"{\n  \"user\": \"anna\"\n}".to_vec(), "no word"),
        (b"4\n33\n".to_vec(), "no word"),
        (b"Length: 121".to_vec(), "no word"),
        (b"n = 4".to_vec(), "no word"),
        (b"1.23E+32".to_vec(), "line 1: a spreadsheet has rounded the word to the number 1.23E+32"),
        (b"3;123121321\n4;1,23412E+32".to_vec(), "line 2: a spreadsheet"),
        (b"word123121321".to_vec(), "line 1, column 1: \"w\""),
        (b"1231213\n1321312".to_vec(), "ambiguous: lines 1 to 2"),
        (b"121321\n323123".to_vec(), "ambiguous: lines 1 to 2"),
        (b"123121321\n12x31".to_vec(), "line 2, column 3: \"x\""),
        (b"Red: 123121321\nBlue: 7".to_vec(), "line 2, column 7: \"7\""),
        (b"Red: 123121321\nBlue: absent".to_vec(), "line 2 has no word"),
        (b"123,412,314,231,243,000,000,000,000,000,000".to_vec(), "kept only 15 digits"),
        ([gzip(b"123121321"), vec![0, 0, 1]].concat(), "gzip data is damaged"),
        (b"1231213\n1321312\n2312132".to_vec(), "ambiguous: lines 1 to 3"),
        (b"1231213 1321312".to_vec(), "ambiguous: line 1 "),
        (b"1 2 3 1 2 1 3 2 1 2 3 1 2 1 3 2 1 x 1".to_vec(), "line 1, column 35: \"x\""),
        (gzip(six.as_bytes())[..60].to_vec(), "gzip data is damaged"),
        (strayed("x"), "line 4, column 4: \"x\" is not one of the symbols 1 2 3 4 5 6"),
        (strayed("7"), "line 4, column 4: \"7\""),
        (strayed("\u{fffd}"), "line 4, column 4: a character that is not valid"),
        (format!("x{six}").into_bytes(), "line 1, column 1"),
        (b"123456789ABCD123456789ABC".to_vec(), "13 symbols, and the limit is 12"),
    ] {
        let message = read(&file, options()).unwrap_err();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_word_is_found_after_a_long_log_but_not_after_the_limit() {
    let step =
        |step| format!("12:00:{:02} step {step} best={} t=0.{step}\n", step % 60, 872 + step % 28);
    let log = String::from_iter((70_000..90_000).map(step));
    assert_eq!(verdicts(log + "Result: " + &text(6), options()), [(6, 873, 0)]);

    let comment = [b'#'; 1 << 16];
    let after = |chunks| {
        let comments = std::iter::repeat_n(&comment[..], chunks);
        let word = || [&b"\n123121321\n"[..]];
        check(word().into_iter().chain(comments).chain(word()), options())
    };
    let most_chunks = MOST_IDLE_BYTES / comment.len();
    assert!(matches!(after(most_chunks - 1)[..], [Ok(_), Ok(_)]));
    assert!(matches!(after(most_chunks + 8)[..], [Ok(_), Err(CheckError::TooMuchText { .. })]));
}

#[test]
fn the_echo_gives_the_text_back_with_the_letters_marked() {
    let echo = |text: &str| {
        let mut checker = Checker::new(options()).unwrap();
        checker.feed(text.as_bytes(), &mut drop).and_then(|()| checker.finish(&mut drop)).unwrap();
        let marked = |(piece, is_read): &(String, bool)| {
            if *is_read { format!("[{piece}]") } else { piece.clone() }
        };
        (String::from_iter(checker.echo().pieces.iter().map(marked)), checker.echo().is_cut_short)
    };
    let list = "# é\r\n1. 123 121 321 (9)\r\n2. 12\r\n";
    assert_eq!(echo(list), ("# é\r\n1. [123] [121] [321] (9)\r\n2. [12]\r\n".into(), false));
    assert_eq!(echo(&text(8)), (format!("[{}]", &text(8)[..12 * 1024]), true));
}

#[test]
fn an_error_does_not_lose_the_verdict_before_it() {
    let file = format!("1231213\n\n{}", "123456789ABCDE".repeat(3));
    let found = check([file.as_bytes()].into_iter(), options());
    assert!(matches!(found[..], [Ok(Report { missing: 2, .. }), Err(CheckError::TooLarge { .. })]));
}

#[test]
fn a_window_may_end_inside_a_huge_field_among_numbers() {
    let file =
        "1,2,3,4,5,6,7,8,9,10,".repeat(3) + "1" + &"😀".repeat(16_200) + ",1,2" + &" ".repeat(2000);
    assert!(read(file.as_bytes(), options()).unwrap_err().contains("not one of the symbols"));
}

#[test]
fn a_line_that_fills_the_window_is_a_word_of_its_own_in_any_script() {
    let greek = renamed(&text(8), &["α", "β", "γ", "δ", "ε", "ζ", "η", "θ"], "");
    let attempt = String::from_iter(greek.chars().skip(7).take(100));
    let lengths =
        verdicts(format!("{attempt}\n{greek}"), options()).into_iter().map(|found| found.1);
    assert_eq!(Vec::from_iter(lengths), [100, 46_233]);
}

#[test]
fn the_command_exits_with_the_worst_that_it_met() {
    let check = |arguments, input: &str| run_in(Path::new("."), arguments, input.as_bytes());
    let Finished { code, out, .. } = check("check --json", &text(5));
    assert_eq!(code, 0);
    assert!(out.starts_with(r#"{"n":5,"length":"153","valid":true,"missing":"0","#), "{out}");
    let Finished { code, out, .. } = check("check", "12312132\n123121321");
    assert_eq!(code, 1);
    assert!(out.contains("1 permutation missing: 321"), "{out}");
    assert!(out.contains("as long as the construction"), "{out}");
    let Finished { code, out, error } = check("check no-such-file -", "121");
    assert!(code == 2 && error.contains("no-such-file") && out.contains("valid"));
    assert!(check("check -n 14", "").error.contains("the limit is 13"));
    let Finished { code, error, .. } = check("check 123121321", "");
    assert!(code == 2 && error.contains("echo 123121321 | beadwork check"), "{error}");
    assert!(check("check words.txt", "").error.contains("cannot read it"));
    let Finished { out, .. } = check("check", "n=3: 123121321");
    assert!(out.starts_with("standard input, “n=3”, line 1,"), "{out}");
    assert!(out.ends_with("skipped 1 label: “n=3:”\n"), "{out}");
    let Finished { code, out, error } = check("check --json", "Red: 123121321\nBlue: 123l2\n121");
    assert!(code == 2 && error.contains("“Blue”: line 2, column 10"), "{error}");
    assert!(out.contains(r#""label":"Red"}"#), "{out}");
    assert!(check("check", "12312132\n1").error.contains("(--lines) or one word (--wrapped)"));
}

#[test]
fn the_command_reads_xz_with_a_delta_filter() {
    let mut settings = lzma_rust2::XzOptions::with_preset(1);
    settings.prepend_pre_filter(lzma_rust2::FilterType::Delta, 8);
    let mut packer = lzma_rust2::XzWriter::new(vec![], settings).unwrap();
    packer.write_all(format!("{}\n", text(8)).as_bytes()).unwrap();
    let packed = packer.finish().unwrap();
    let check = |input: &[u8]| run_in(Path::new("."), "check --json", input);
    let Finished { code, out, .. } = check(&packed.repeat(2));
    assert_eq!((code, out.matches(r#""length":"46233","valid":true"#).count()), (0, 2));
    let Finished { code, error, .. } = check(&packed[..packed.len() - 20]);
    assert!(code == 2 && error.contains("the xz data is damaged or cut short"), "{error}");
    assert!(check(&with_largest_dictionary(packed)).error.contains("needs over 2048 MiB"));
}

/// Changes the header of an xz file's first block to ask for a dictionary of 4 GiB.
fn with_largest_dictionary(mut packed: Vec<u8>) -> Vec<u8> {
    const BLOCK_START: usize = 12;
    const LZMA2_FILTER: [u8; 2] = [0x21, 1];
    let checksum_at = BLOCK_START + 4 * usize::from(packed[BLOCK_START]);
    let header = &mut packed[BLOCK_START..checksum_at];
    header[2 + header.windows(2).position(|bytes| bytes == LZMA2_FILTER).unwrap()] = 40;
    let mut checksum = flate2::Crc::new();
    checksum.update(header);
    packed[checksum_at..][..4].copy_from_slice(&checksum.sum().to_le_bytes());
    packed
}

/// Runs where `BEADWORK_WORDS` names a folder of published words with their `expected.tsv`.
#[test]
#[ignore = "it needs BEADWORK_WORDS, and `npm test` runs it where that is set"]
fn published_words_get_their_known_verdicts() {
    let folder = std::path::PathBuf::from(std::env::var_os("BEADWORK_WORDS").unwrap());
    for row in std::fs::read_to_string(folder.join("expected.tsv")).unwrap().lines().skip(1) {
        let (name, numbers) = row.split_once('\t').unwrap();
        let [words, n, length, missing] =
            Vec::from_iter(numbers.split('\t').map(|number| number.parse::<u64>().unwrap()))[..]
        else {
            panic!("{row} has too few columns")
        };
        assert_eq!(
            verdicts(std::fs::read(folder.join(name)).unwrap(), options()),
            vec![(n as u8, length, missing); words as usize],
            "{name}"
        );
    }
}

/// Runs where `BEADWORK_FORMS` names a folder of dressed words with their `expected.tsv`.
#[test]
#[ignore = "it needs BEADWORK_FORMS, and `npm test` runs it where that is set"]
fn dressed_files_get_their_known_verdicts() {
    assert_known_verdicts("BEADWORK_FORMS");
}

/// Runs where `BEADWORK_LISTS` names a folder of lists with their `expected.tsv`.
#[test]
#[ignore = "it needs BEADWORK_LISTS, and `npm test` runs it where that is set"]
fn listed_attempts_get_their_known_verdicts() {
    assert_known_verdicts("BEADWORK_LISTS");
}

/// Each row of the table has a file, perhaps options, and then a verdict or the cause of a refusal.
fn assert_known_verdicts(variable: &str) {
    let folder = std::path::PathBuf::from(std::env::var_os(variable).unwrap());
    let table = std::fs::read_to_string(folder.join("expected.tsv")).unwrap();
    let leading = if table.starts_with("file\toptions") { 2 } else { 1 };
    let rows = Vec::from_iter(table.lines().skip(1).map(|row| {
        let cells = Vec::from_iter(row.splitn(leading + 1, '\t'));
        (cells[..leading].join(" "), cells[leading])
    }));
    for rows in rows.chunk_by(|above, below| above.0 == below.0) {
        let arguments = format!("check --json {}", rows[0].0.trim());
        let Finished { code, out, error } = run_in(&folder, &arguments, b"");
        if let Some(cause) = rows[0].1.strip_prefix("refuse: ") {
            assert!(code == 2 && says(&error, cause), "{arguments}: {error}");
            continue;
        }
        let found = Vec::from_iter(out.lines().map(|line| {
            let report: serde_json::Value = serde_json::from_str(line).unwrap();
            let values = ["n", "length", "valid", "missing"].map(|name| report[name].to_string());
            values.join("\t").replace('"', "")
        }));
        assert_eq!(found, Vec::from_iter(rows.iter().map(|row| row.1)), "{arguments}: {error}");
        assert_eq!(code, i32::from(found.iter().any(|row| row.contains("false"))), "{arguments}");
    }
}

/// Whether a message gives a cause that a table states in its own words.
fn says(message: &str, cause: &str) -> bool {
    let parts = match cause.split_once(" is no symbol, at ") {
        Some((stray, line)) => vec![format!("\"{stray}\" is not one of"), format!("{line},")],
        None if cause.contains("15 digits") => vec!["spreadsheet has kept only 15 digits".into()],
        None if cause.contains("spreadsheet") => vec!["spreadsheet has rounded".into()],
        None => vec![cause.into()],
    };
    parts.iter().all(|part| message.contains(part))
}
