//! Tells the symbols of some fields. Where there is a choice, the one that finds more permutations wins.

use super::fields::{Field, width};
use super::symbols::{NO_LETTER, Symbols, names_in, other_case};
use crate::MAX_N;
use crate::alphabet::STANDARD;
use std::cmp::Reverse;

/// From so many letters the symbols are told.
pub const SAMPLE_LETTERS: usize = 4096;

/// In a superpermutation all symbols are about as common. One this many times rarer may be a stray.
const STRAY_RARITY: usize = 8;

/// More glyphs than this are not told apart. No word comes near it.
const MOST_GLYPHS: usize = 200;

const STANDARD_FROM_ZERO: &str = "0123456789ABCDEFGHIJ";
const ALPHABET: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/// Some fields, as they would read if they were a word.
pub struct Guess<'a> {
    pub symbols: Symbols,
    /// How many letters the fields have.
    pub length: usize,
    /// What stands for each of the first letters.
    sample: Vec<&'a str>,
}

impl<'a> Guess<'a> {
    pub fn of(fields: &[Field<'a>]) -> Self {
        let as_glyphs = Self::read_as(fields, false);
        let could_be_numbers = fields.iter().any(|field| field.text == "10")
            && fields.iter().all(|field| field.width <= 2 && field.is_number());
        if !could_be_numbers {
            return as_glyphs;
        }
        let as_numbers = Self::read_as(fields, true);
        let is_better = as_numbers.permutations() >= as_glyphs.permutations();
        if is_better && as_numbers.n() > 1 { as_numbers } else { as_glyphs }
    }

    fn read_as(fields: &[Field<'a>], are_numbers: bool) -> Self {
        let mut sample: Vec<&str> = Vec::with_capacity(width(fields).min(SAMPLE_LETTERS));
        for name in fields.iter().flat_map(|field| names_in(field.text, are_numbers)) {
            // A long run of one letter says no more than a short one, and would make the others rare.
            if !matches!(sample[..], [.., one, two] if are_same(two, name) && are_same(one, name)) {
                sample.push(name);
            }
            if sample.len() == SAMPLE_LETTERS {
                break;
            }
        }
        let length = if are_numbers { fields.len() } else { width(fields) };
        Self { symbols: best_symbols(&sample, are_numbers), length, sample }
    }

    pub fn n(&self) -> usize {
        self.symbols.n()
    }

    /// How many different permutations its first letters hold.
    pub fn permutations(&self) -> usize {
        permutations(&self.sample, &self.symbols)
    }

    /// Whether the symbols are 1, 2, 3…, or letters in a row, or 0, 1, 2… in a word that starts with 0.
    pub fn is_usual(&self) -> bool {
        let has = |symbol| self.symbols.ascii_letter(symbol) != NO_LETTER;
        let is_start_of = |all: &str| self.n() <= all.len() && all.bytes().take(self.n()).all(has);
        // Elsewhere in the alphabet there are short words, such as "no" and "rust".
        let latest_start =
            if self.n() > 2 && self.length > self.n() + 1 { ALPHABET.len() } else { 0 };
        is_start_of(STANDARD)
            || (is_start_of(STANDARD_FROM_ZERO) && self.sample.first() == Some(&"0"))
            || (0..=latest_start).any(|start| is_start_of(&ALPHABET[start..]))
    }

    /// The `n` commonest symbols, where the user has said how many there are.
    pub fn symbols_for(&self, n: usize) -> Symbols {
        if n == self.n() {
            return self.symbols.clone();
        }
        let counts = Counts::of(&self.sample).with_cases_merged();
        let present = symbols_of(counts.commonest(n), self.symbols.are_numbers);
        // Symbols that never occur still need names, for the list of what is missing.
        let spare = (0..STANDARD.len()).map(|place| &STANDARD[place..=place]);
        let spare = spare.filter(|name| present.letter(name) == NO_LETTER);
        symbols_of(counts.commonest(n).chain(spare).take(n), present.are_numbers)
    }
}

/// The common glyphs, with `a` and `A` as one. Rare ones, or both cases, count if that finds more.
fn best_symbols(sample: &[&str], are_numbers: bool) -> Symbols {
    let apart = Counts::of(sample);
    let merged = apart.with_cases_merged();
    let mut best = symbols_of(merged.commonest(merged.common()), are_numbers);
    let has_rare = merged.common() < merged.0.len();
    let has_both_cases = merged.0.len() < apart.0.len();
    if !has_rare && !has_both_cases {
        return best;
    }
    let mut most = permutations(sample, &best);
    let with_rare = (merged.common() + 1..=merged.0.len().min(MAX_N)).map(|n| merged.commonest(n));
    for names in with_rare.chain([apart.commonest(apart.common())]) {
        let symbols = symbols_of(names, are_numbers);
        let found = permutations(sample, &symbols);
        if found > most {
            (best, most) = (symbols, found);
        }
    }
    best
}

fn symbols_of<'a>(names: impl Iterator<Item = &'a str>, are_numbers: bool) -> Symbols {
    // Shorter names go first, so that 9 comes before 10.
    let names = sorted_by_key(names, |&name| (name.len(), name));
    Symbols::new(names.into_iter().map(String::from).collect(), are_numbers)
}

/// For a few items. The standard sort would add 7 KB to the page.
fn sorted_by_key<T, K: Ord>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> K) -> Vec<T> {
    let mut sorted = vec![];
    for item in items {
        sorted.insert(sorted.partition_point(|other| key(other) < key(&item)), item);
    }
    sorted
}

/// How many different windows hold each symbol once.
fn permutations(sample: &[&str], symbols: &Symbols) -> usize {
    let letters: Vec<u8> = sample.iter().map(|name| symbols.letter(name)).collect();
    let n = symbols.n();
    if !(1..=MAX_N).contains(&n) {
        return 0;
    }
    let is_permutation = |window: &&[u8]| {
        let set = window.iter().fold(0, |set, &letter| set | 1_u32 << letter.min(31));
        set == (1 << n) - 1
    };
    let windows = letters.windows(n).filter(is_permutation).map(<[u8]>::to_vec);
    windows.collect::<std::collections::BTreeSet<_>>().len()
}

/// Unlike `==`, this calls no `memcmp`, which costs more than a glyph's few bytes do.
fn are_same(one: &str, other: &str) -> bool {
    one.len() == other.len() && one.bytes().zip(other.bytes()).all(|(a, b)| a == b)
}

/// How often each glyph occurs, the commonest first.
struct Counts<'a>(Vec<(&'a str, usize)>);

impl<'a> Counts<'a> {
    fn of(sample: &[&'a str]) -> Self {
        let mut counts: Vec<(&str, usize)> = vec![];
        for &name in sample {
            match counts.iter().position(|(other, _)| are_same(other, name)) {
                Some(place) => counts[place].1 += 1,
                None if counts.len() < MOST_GLYPHS => counts.push((name, 1)),
                None => {}
            }
        }
        Self::sorted(counts)
    }

    fn sorted(counts: Vec<(&'a str, usize)>) -> Self {
        Self(sorted_by_key(counts, |&(name, count)| (Reverse(count), name)))
    }

    /// Counts both cases of each letter as the commoner one.
    fn with_cases_merged(&self) -> Self {
        let mut merged: Vec<(&str, usize)> = vec![];
        for &(name, count) in &self.0 {
            let is_other_case = |other: &str| match *name.as_bytes() {
                [byte] => other.as_bytes() == [other_case(byte)],
                _ => false,
            };
            match merged.iter_mut().find(|(other, _)| is_other_case(other)) {
                Some((_, sum)) => *sum += count,
                None => merged.push((name, count)),
            }
        }
        Self::sorted(merged)
    }

    /// How many glyphs are too common to be strays.
    fn common(&self) -> usize {
        self.0.iter().take_while(|(_, count)| count * STRAY_RARITY > self.0[0].1).count()
    }

    fn commonest(&self, n: usize) -> impl Iterator<Item = &'a str> + use<'a, '_> {
        self.0.iter().take(n).map(|&(name, _)| name)
    }
}
