//! Files as people keep them.

use crate::cli::{Finished, run_in};
use crate::oracle::text;
use beadwork::Alphabet;
use beadwork::check::{Options, Reading, Report, Skipped, Words};
use std::io::Write;
use std::path::Path;

pub fn options() -> Options {
    Options { n: None, symbols: None, reading: None, limit: 12 }
}

pub fn read(file: &[u8], options: Options) -> Result<Vec<Report>, String> {
    Words::new(file, options).and_then(Iterator::collect).map_err(|error| error.to_string())
}

/// The n, the length and the number missing of each word.
fn verdicts(file: impl AsRef<[u8]>, options: Options) -> Vec<(u8, u64, u64)> {
    read(file.as_ref(), options)
        .unwrap()
        .iter()
        .map(|report| (report.n, report.length, report.missing))
        .collect()
}

fn wrap(word: &str, width: usize, between: &str) -> String {
    Vec::from_iter(word.as_bytes().chunks(width).map(|line| str::from_utf8(line).unwrap()))
        .join(between)
}

fn renamed(word: &str, symbols: &[&str], between: &str) -> String {
    Vec::from_iter(word.chars().map(|c| symbols[c.to_digit(36).unwrap() as usize - 1]))
        .join(between)
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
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
            renamed(&word, &["a", "A", "b", "B", "c", "C"], ""),
            renamed(&word, &["🍎", "❤️", "é", "中", "ß", "🇸🇪"], ""),
        ];
        let titled = format!("\u{feff}Größe {n}\r\n{word}\r\n");
        let encoded = [
            titled.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            titled.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            word.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            [b"# caf\xe9\n", word.as_bytes()].concat(),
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
    let reports = read(renamed(&text(10)[..100_000], &numbers, ",").as_bytes(), options()).unwrap();
    assert_eq!((reports[0].length, reports[0].repeats), (100_000, 0));
    assert_eq!(reports[0].symbols, numbers);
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
    assert!(read(wide.as_bytes(), options()).unwrap_err().contains("ambiguous: line 1"));
    assert_eq!(
        verdicts(&wide, Options { reading: Some(Reading::Wrapped), ..options() }),
        [(5, 153, 0)]
    );
    assert_eq!(verdicts(&wide, Options { reading: Some(Reading::Lines), ..options() }).len(), 2);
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
        (b"123121321.".to_vec(), "line 1, column 10"),
        (format!("6,873,{six}").into_bytes(), "line 1 has a whole word and more"),
        (gzip(six.as_bytes())[..60].to_vec(), "gzip data is damaged"),
        (strayed("x"), "line 4, column 4: \"x\" is not one of the symbols 1 2 3 4 5 6"),
        (strayed("7"), "line 4, column 4: \"7\""),
        (strayed("#"), "line 4, column 4: \"#\""),
        (strayed("\u{200b}"), "U+200B"),
        (format!("x{six}").into_bytes(), "line 1, column 1"),
        (b"123456789ABCD123456789ABC".to_vec(), "13 symbols, and the limit is 12"),
    ] {
        let message = read(&file, options()).unwrap_err();
        assert!(message.contains(cause), "{message}");
    }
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
