//! Gives each attempt the symbols that it is judged on: its own, or those of its column.

use super::attempts::Attempt;
use super::fields::Kind;
use super::glyphs::Marks;
use super::guess::Guess;
use super::lines::{Layout, Line};
use super::symbols::{FEWEST_SYMBOLS, Symbols};
use crate::check::judging::MOST_N;

/// More sets of symbols than this are not told apart.
const MOST_SETS: usize = 32;

/// The attempts of one column that are on the same symbols.
struct Set<'s> {
    /// It is not known of the word before the window.
    layout: Option<Layout>,
    symbols: &'s Symbols,
    letters: usize,
    has_complete_word: bool,
}

/// `n` is what the user said, and `before` is of the last word before the window.
pub fn symbols(
    attempts: &[Attempt],
    lines: &[Line],
    marks: &Marks,
    n: Option<usize>,
    before: Option<&Symbols>,
) -> Vec<Symbols> {
    let guesses = Vec::from_iter(attempts.iter().map(|attempt| attempt.guess(marks)));
    let new_set = |layout, symbols| Set { layout, symbols, letters: 0, has_complete_word: false };
    let mut sets = Vec::from_iter(before.map(|symbols| new_set(None, symbols)));
    for (attempt, guess) in attempts.iter().zip(&guesses) {
        let layout = Some(lines[attempt.row].layout);
        let is_own =
            |set: &Set| set.layout == layout && set.symbols.names() == guess.symbols.names();
        let is_wanted = sets.len() < MOST_SETS && (FEWEST_SYMBOLS..=MOST_N).contains(&guess.n());
        if is_wanted && !sets.iter().any(is_own) {
            sets.push(new_set(layout, &guess.symbols));
        }
        if let Some(set) = sets.iter_mut().find(|set| is_own(set)) {
            set.letters += attempt.length();
            set.has_complete_word = set.has_complete_word || guess.is_complete(attempt.length());
        }
    }
    let choose = |((attempt, own), said): ((&Attempt, &Guess), Option<usize>)| {
        // A stub tells so little that any word of the text may lend it symbols.
        let is_stub = own.n() < FEWEST_SYMBOLS || attempt.length() < 2 * own.n() - 1;
        let layout = lines[attempt.row].layout;
        let column =
            sets.iter().filter(|set| is_stub || set.layout.is_none_or(|its| its == layout));
        chosen(own, attempt.length(), &Vec::from_iter(column), n.or(said.filter(|&n| n >= own.n())))
    };
    attempts.iter().zip(&guesses).zip(stated(attempts, &guesses, lines)).map(choose).collect()
}

/// A row that lacks some of its column's symbols is judged on them, unless it is plainly a smaller word.
fn chosen(own: &Guess, length: usize, column: &[&Set], stated: Option<usize>) -> Symbols {
    let mut fitting = column.iter().filter(|set| set.symbols.includes(&own.symbols));
    if let Some(n) = stated {
        let set = fitting.find(|set| set.symbols.n() == n && own.n() < n);
        return set.map_or_else(|| own.symbols_for(n), |set| set.symbols.clone());
    }
    let Some(largest) = fitting.clone().max_by_key(|set| set.symbols.n()) else {
        // On one or two symbols of its own, a slip such as `7` would be a valid word.
        let usual =
            column.iter().max_by_key(|set| set.letters).filter(|_| own.n() < FEWEST_SYMBOLS);
        return usual.map_or(&own.symbols, |set| set.symbols).clone();
    };
    // One row with a symbol too many does not change the task of a class that has solved it.
    let all_letters: usize = fitting.clone().map(|set| set.letters).sum();
    let solved = fitting.find(|set| set.has_complete_word && 2 * set.letters > all_letters);
    let wider = solved.unwrap_or(largest).symbols;
    let is_smaller_word =
        || own.is_smallest_word(wider) || (own.n() >= FEWEST_SYMBOLS && own.is_complete(length));
    if own.n() == wider.n() || (is_smaller_word() && !own.has_slips()) {
        &own.symbols
    } else {
        wider
    }
    .clone()
}

/// The n that each attempt is said to have: by its own line, by a column of numbers, or by a heading.
fn stated(attempts: &[Attempt], guesses: &[Guess], lines: &[Line]) -> Vec<Option<usize>> {
    // In `2. 1212` the 2 is a place in a list, so every row must bear out a column of n.
    let is_column_of_n = |index: usize| {
        attempts.iter().zip(guesses).all(|(attempt, guess)| {
            let cell = lines[attempt.row].cells.get(index);
            cell.is_some_and(|cell| cell.number() == Some(guess.n()))
        })
    };
    let has_column =
        attempts.first().is_some_and(|first| (0..lines[first.row].cells.len()).any(is_column_of_n));
    let is_heading =
        |line: &&Line| line.cells.iter().all(|cell| matches!(cell.kind, Kind::Statement(_)));
    let (mut heading, mut passed) = (None, 0);
    let said = attempts.iter().zip(guesses).map(|(attempt, guess)| {
        // If the first word has none above it, each n is under its word and no heading.
        if passed == 0 || heading.is_some() {
            let between = lines[passed.min(attempt.row)..attempt.row].iter();
            heading = between.rev().filter(is_heading).find_map(Line::stated_n).or(heading);
        }
        passed = attempt.row + 1;
        lines[attempt.row].stated_n().or(has_column.then(|| guess.n())).or(heading)
    });
    said.collect()
}
