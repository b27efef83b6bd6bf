//! Words, whole and incomplete, dressed as programs print them and as people paste them.

use crate::oracle::text;
use crate::reading::renamed;
use proptest::prelude::*;
use proptest::sample::{Index, select};

const ALPHABETS: [[&str; 6]; 6] = [
    ["1", "2", "3", "4", "5", "6"],
    ["3", "1", "2", "4", "6", "5"],
    ["0", "1", "2", "3", "4", "5"],
    ["A", "B", "C", "D", "E", "F"],
    ["a", "b", "c", "d", "e", "f"],
    ["🍎", "🍐", "🍋", "🍇", "🍒", "🥝"],
];

/// What may stand between letters, or groups of them.
const SEPARATORS: [&str; 9] = [" ", ",", ", ", "-", " | ", ";", "/", " → ", "\u{ad}"];

const BRACKETS: [(&str, &str); 8] = [
    ("", ""),
    ("", ""),
    ("\"", "\""),
    ("[", "]"),
    ("(", ")"),
    ("$", "$"),
    ("“", "”"),
    ("**", "**"),
];

/// `{word}` is the word, `{n}` and `{length}` are its own, and `{place}` counts the words of a file.
const FRAMES: [&str; 24] = [
    "{word}",
    "{word} # {length} letters",
    "Superperm: {word}",
    "Superpermutation for n = {n}: {word}",
    "n={n}: {word}",
    "{n}\nResult: {word}\nLength: {length}",
    "Attempt #{place}: {word}",
    "{place}. {word}",
    "{place}) {word} ({length} letters)",
    "{n}\t{length}\t{word}",
    "{word}\t{n}\t{length}",
    "| {place} | {word} | {length} |",
    "{\"n\": {n}, \"word\": {word}, \"length\": {length}}",
    "{\n  \"word\": {word},\n  \"seconds\": 0.123\n}",
    "My word is {word}.",
    "Here is mine, {word}, and it took {place} tries!",
    "Hannah found {word} after lunch",
    "2023-01-12 12:31:23 INFO best={word} t=1.21s",
    "Run 70 ~ 700\n\nSuperperm: {word}\nLength: {length}",
    "Results\n=======\n{word}\nDone.",
    "<td>{word}</td>",
    "word = {word};",
    "结果：{word}。",
    "✅ found: {word}! 🎉",
];

/// Columns of bare numbers can be told from a word only if it is one field.
const FRAMES_FOR_ONE_FIELD: [&str; 5] =
    ["{n},{length},{word}", "{word},{length},{n}", "{n} {word}", "{n}\n{word}", "{word}\n{length}"];

#[derive(Clone, Debug)]
pub struct Word {
    pub n: usize,
    pub letters: Vec<&'static str>,
}

impl Word {
    pub fn bare(&self) -> String {
        self.letters.concat()
    }

    pub fn symbols(&self) -> String {
        let mut symbols = self.letters.clone();
        symbols.sort();
        symbols.dedup();
        symbols.concat()
    }
}

#[derive(Clone, Copy, Debug)]
enum Damage {
    None,
    LastLetter,
    OneLetter,
    End,
}

pub fn any_word() -> impl Strategy<Value = Word> {
    let damage = select(vec![
        Damage::None,
        Damage::None,
        Damage::LastLetter,
        Damage::OneLetter,
        Damage::End,
    ]);
    (3..=6_usize, select(&ALPHABETS), damage, any::<Index>()).prop_map(
        |(n, alphabet, damage, at)| {
            let spaced = renamed(&text(n), &alphabet, " ");
            let own = |letter| *alphabet.iter().find(|&&symbol| symbol == letter).unwrap();
            let mut letters = Vec::from_iter(spaced.split(' ').map(own));
            // The first 2n letters stay, since less than that is not plainly a word.
            let place = 2 * n + at.index(letters.len() - 2 * n);
            match damage {
                Damage::None => {}
                Damage::LastLetter => _ = letters.pop(),
                Damage::OneLetter => _ = letters.remove(place),
                Damage::End => letters.truncate(place),
            }
            Word { n, letters }
        },
    )
}

#[derive(Clone, Copy, Debug)]
enum Layout {
    OneField,
    Groups { size: usize, between: &'static str },
    Wrapped { width: usize },
}

#[derive(Clone, Debug)]
pub struct Dressed {
    pub word: Word,
    layout: Layout,
    brackets: (&'static str, &'static str),
    frame: &'static str,
}

impl Dressed {
    pub fn is_wrapped(&self) -> bool {
        matches!(self.layout, Layout::Wrapped { .. })
    }

    pub fn text(&self, place: usize) -> String {
        let (size, between) = match self.layout {
            Layout::OneField => (1, ""),
            Layout::Groups { size, between } => (size, between),
            Layout::Wrapped { width } => (width, "\n"),
        };
        let groups = Vec::from_iter(self.word.letters.chunks(size).map(|group| group.concat()));
        let (open, close) = self.brackets;
        self.frame
            .replace("{n}", &self.word.n.to_string())
            .replace("{length}", &self.word.letters.len().to_string())
            .replace("{place}", &(place + 1).to_string())
            .replace("{word}", &format!("{open}{}{close}", groups.join(between)))
    }
}

pub fn any_dressed() -> impl Strategy<Value = Dressed> {
    let groups = (select(vec![1, 1, 2, 3, 5]), select(&SEPARATORS));
    let layout = prop_oneof![
        3 => Just(Layout::OneField),
        3 => groups.prop_map(|(size, between)| Layout::Groups { size, between }),
        1 => select(vec![10, 20]).prop_map(|width| Layout::Wrapped { width }),
    ];
    (any_word(), layout, select(&BRACKETS), any::<Index>()).prop_map(
        |(word, layout, brackets, at)| {
            let more =
                if matches!(layout, Layout::OneField) { &FRAMES_FOR_ONE_FIELD[..] } else { &[] };
            let frame = *at.get(&[&FRAMES, more].concat());
            // A small number after one group could as well be a column, so there are more groups than two.
            let layout = match layout {
                Layout::Groups { size, between } if word.letters.len() <= 2 * size => {
                    Layout::Groups { size: 2, between }
                }
                // Nobody can tell a table's bars from the word's.
                Layout::Groups { size, between: " | " } if frame.starts_with('|') => {
                    Layout::Groups { size, between: " " }
                }
                Layout::Wrapped { width } if word.letters.len() <= width => Layout::OneField,
                _ => layout,
            };
            Dressed { word, layout, brackets, frame }
        },
    )
}

/// Some dressed words, one after another.
pub fn file(words: &[Dressed], between: &str) -> String {
    Vec::from_iter(words.iter().enumerate().map(|(place, word)| word.text(place))).join(between)
}
