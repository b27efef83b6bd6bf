//! Tells a word's symbols from its letters. Where there is a choice, more permutations decide it.

use super::glyphs::Marks;
use super::symbols::{FEWEST_SYMBOLS, Symbols, room};
use crate::{MAX_N, alphabet::STANDARD, count::factorial};
use std::{cmp::Reverse, collections::BTreeSet};

/// From so many letters the symbols are told.
pub const SAMPLE_LETTERS: usize = 4096;

/// In a superpermutation all symbols are about as common. One this many times rarer may be a slip.
const SLIP_RARITY: usize = 8;

/// More glyphs than this are not told apart. No word comes near it.
const MOST_GLYPHS: usize = 200;

/// The usual symbols are the start of one of these.
const ROWS: [&str; 4] =
    ["0123456789ABCDEFGHIJ", STANDARD, "ABCDEFGHIJKLMNOPQRST", "abcdefghijklmnopqrst"];

/// Some letters, and the symbols that they suggest.
pub struct Guess<'a> {
    pub symbols: Symbols,
    /// What stands for each of the first letters.
    sample: Vec<&'a str>,
    counts: Counts<'a>,
}

impl<'a> Guess<'a> {
    /// The marks within each text only part its letters.
    pub fn of(texts: impl Iterator<Item = &'a str> + Clone, marks: &Marks) -> Self {
        let as_glyphs = Self::of_names(texts.clone().flat_map(|text| marks.letters(text)), false);
        if !["0", "1", "9"].iter().all(|digit| as_glyphs.counts.of_name(digit) > 0) {
            return as_glyphs;
        }
        let numbers = texts.flat_map(|text| marks.groups(text));
        let as_numbers = Self::of_names(numbers, true);
        let is_better = as_numbers.permutations() >= as_glyphs.permutations();
        if as_numbers.symbols.has("10") && as_numbers.symbols.has("1") && is_better {
            as_numbers
        } else {
            as_glyphs
        }
    }

    fn of_names(names: impl Iterator<Item = &'a str>, are_numbers: bool) -> Self {
        let mut sample: Vec<&str> = vec![];
        for name in names {
            // A long run of one letter says no more than a short one, and would make the others rare.
            if !matches!(sample[..], [.., one, two] if are_same(two, name) && are_same(one, name)) {
                sample.push(name);
            }
            if sample.len() == SAMPLE_LETTERS {
                break;
            }
        }
        let apart = Counts::of(&sample);
        let counts = apart.with_cases_merged();
        Self { symbols: best_symbols(&sample, &counts, &apart, are_numbers), sample, counts }
    }

    pub fn n(&self) -> usize {
        self.symbols.n()
    }

    /// How many different permutations its first letters hold.
    pub fn permutations(&self) -> usize {
        permutations(&self.sample, &self.symbols)
    }

    pub fn has_slips(&self) -> bool {
        self.counts.names().any(|name| !self.symbols.has(name))
    }

    /// Whether it holds every permutation. Of a word that is longer than the sample, room is enough.
    pub fn is_complete(&self, length: usize) -> bool {
        let is_all_seen = self.sample.len() < SAMPLE_LETTERS;
        length as u64 >= room(self.n())
            && (!is_all_seen || self.permutations() as u64 == factorial(self.n()))
    }

    /// Whether it is `1` or `121`, in the first of these symbols.
    pub fn is_smallest_word(&self, symbols: &Symbols) -> bool {
        let letters = self.sample.iter().map(|name| symbols.letter(name));
        letters.clone().eq([0]) || letters.eq([0, 1, 0])
    }

    /// Exactly n symbols: its own, then its slips, and then those that would come next in their row.
    pub fn symbols_for(&self, n: usize) -> Symbols {
        let names = sorted_by_key(self.counts.names(), |name| !self.symbols.has(name));
        let is_in = |row: &&str| names.iter().all(|name| row.contains(name));
        let row = ROWS[1..].iter().copied().find(is_in).unwrap_or(STANDARD);
        let spare = Vec::from_iter(names_of(row).filter(|name| self.counts.of_name(name) == 0));
        symbols_of(names.into_iter().chain(spare).take(n), self.symbols.are_numbers)
    }
}

/// The glyphs that are beyond doubt, with `a` and `A` as one. Others count if that finds more.
fn best_symbols(sample: &[&str], counts: &Counts, apart: &Counts, are_numbers: bool) -> Symbols {
    let (sure, doubtful) = counts.sure_and_doubtful(sample);
    let mut best = symbols_of(sure.iter().copied(), are_numbers);
    if doubtful.is_empty() && counts.0.len() == apart.0.len() {
        return best;
    }
    let mut most = permutations(sample, &best);
    let with_more = (1..=doubtful.len().min(MAX_N)).map(|more| [&sure, &doubtful[..more]].concat());
    let both_cases = apart.names().filter(|name| !apart.is_rare(name)).collect();
    for names in with_more.chain((counts.0.len() < apart.0.len()).then_some(both_cases)) {
        let symbols = symbols_of(names.into_iter(), are_numbers);
        let found = permutations(sample, &symbols);
        if found > most {
            (best, most) = (symbols, found);
        }
    }
    best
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
    windows.collect::<BTreeSet<_>>().len()
}

/// How often each glyph occurs, the commonest first.
struct Counts<'a>(Vec<(&'a str, usize)>);

impl<'a> Counts<'a> {
    fn of(sample: &[&'a str]) -> Self {
        Self::summed(sample.iter().map(|&name| (name, 1)), are_same)
    }

    /// Counts both cases of each letter as the commoner one.
    fn with_cases_merged(&self) -> Self {
        Self::summed(self.0.iter().copied(), str::eq_ignore_ascii_case)
    }

    fn summed(all: impl Iterator<Item = (&'a str, usize)>, same: fn(&str, &str) -> bool) -> Self {
        let mut counts: Vec<(&str, usize)> = vec![];
        for (name, count) in all {
            match counts.iter().position(|(other, _)| same(other, name)) {
                Some(place) => counts[place].1 += count,
                None if counts.len() < MOST_GLYPHS => counts.push((name, count)),
                None => {}
            }
        }
        Self(sorted_by_key(counts, |&(name, count)| (Reverse(count), name)))
    }

    fn names(&self) -> impl Iterator<Item = &'a str> + use<'a, '_> {
        self.0.iter().map(|&(name, _)| name)
    }

    fn of_name(&self, name: &str) -> usize {
        let found = self.0.iter().find(|(other, _)| other.eq_ignore_ascii_case(name));
        found.map_or(0, |&(_, count)| count)
    }

    fn is_rare(&self, name: &str) -> bool {
        self.of_name(name) * SLIP_RARITY <= self.0[0].1
    }

    /// A glyph is doubtful if it is rare, or is not of the others' row or kind. One of another kind
    /// that comes just once is in neither list: it is a slip.
    fn sure_and_doubtful(&self, sample: &[&str]) -> (Vec<&'a str>, Vec<&'a str>) {
        let rows = if sample.first() == Some(&"0") { &ROWS[..] } else { &ROWS[1..] };
        let present = |row| names_of(row).take_while(|name| self.of_name(name) > 0);
        let row = rows.iter().map(|row| Vec::from_iter(present(row))).max_by_key(Vec::len);
        let row = row.filter(|row| row.len() >= FEWEST_SYMBOLS).unwrap_or_default();
        let is_in_row = |name: &str| row.iter().any(|other| other.eq_ignore_ascii_case(name));

        let kind = |name: &str| name.chars().next().map(|c| (c.is_numeric(), c.is_alphabetic()));
        let share = |name: &&str| self.names().filter(|other| kind(other) == kind(name)).count();
        let usual_kind = row.first().copied().or(self.names().min_by_key(|n| Reverse(share(n))));
        let is_usual_kind = |name| usual_kind.map(kind) == Some(kind(name));

        let (mut sure, mut doubtful) = (vec![], vec![]);
        for &(name, count) in &self.0 {
            let fits = if row.is_empty() { is_usual_kind(name) } else { is_in_row(name) };
            let is_alone = row.is_empty() && count == 1 && sample.len() >= 2 * self.0.len();
            if fits && (sure.len() < FEWEST_SYMBOLS || !(is_alone || self.is_rare(name))) {
                sure.push(name);
            } else if fits || count > 1 || is_usual_kind(name) {
                doubtful.push(name);
            }
        }
        (sure, doubtful)
    }
}

fn symbols_of<'a>(names: impl Iterator<Item = &'a str>, are_numbers: bool) -> Symbols {
    // Shorter names go first, so that 9 comes before 10.
    let names = sorted_by_key(names, |&name| (name.len(), name));
    Symbols::new(names.into_iter().map(String::from).collect(), are_numbers)
}

fn names_of(row: &str) -> impl Iterator<Item = &str> {
    (0..row.len()).map(move |place| &row[place..=place])
}

/// For a few items, whose order it keeps among equals. The standard sort would add 7 KB to the page.
fn sorted_by_key<T, K: Ord>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> K) -> Vec<T> {
    let mut sorted = vec![];
    for item in items {
        sorted.insert(sorted.partition_point(|other| key(other) <= key(&item)), item);
    }
    sorted
}

/// Unlike `==`, this calls no `memcmp`, which costs more than a glyph's few bytes do.
fn are_same(one: &str, other: &str) -> bool {
    one.len() == other.len() && one.bytes().zip(other.bytes()).all(|(a, b)| a == b)
}
