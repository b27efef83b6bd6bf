//! Gives each attempt the symbols that it is judged on: its own, or those of its column.

use super::attempts::Attempt;
use super::fields::{Field, Kind};
use super::glyphs::Marks;
use super::guess::Guess;
use super::lines::{Line, MOST_COLUMNS};
use super::symbols::{FEWEST_SYMBOLS, Symbols};
use crate::check::judging::MOST_N;

/// More sets of symbols than this are not told apart.
const MOST_SETS: usize = 32;

/// The attempts of one column that are on the same symbols.
struct Set<'s> {
    /// A layout and a place in it. It is not known of the word before the window.
    column: Option<(u64, usize)>,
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
    let column_of =
        |attempt: &Attempt| attempt.pieces.first().map(|at| (at.line.layout, at.cell.place));
    let new_set = |column, symbols| Set { column, symbols, letters: 0, has_complete_word: false };
    let mut sets = Vec::from_iter(before.map(|symbols| new_set(None, symbols)));
    for (attempt, guess) in attempts.iter().zip(&guesses) {
        let (column, names) = (column_of(attempt), guess.symbols.names());
        let is_own = |set: &Set| set.column == column && set.symbols.names() == names;
        let is_wanted = sets.len() < MOST_SETS && (FEWEST_SYMBOLS..=MOST_N).contains(&guess.n());
        if is_wanted && !sets.iter().any(is_own) {
            sets.push(new_set(column, &guess.symbols));
        }
        if let Some(set) = sets.iter_mut().find(|set| is_own(set)) {
            set.letters += attempt.length();
            set.has_complete_word = set.has_complete_word || guess.is_complete(attempt.length());
        }
    }
    let choose = |((attempt, own), said): ((&Attempt, &Guess), Option<usize>)| {
        // A stub outside a table tells so little that any word of the text may lend it symbols.
        let is_own = |set: &&Set| set.column.is_none() || set.column == column_of(attempt);
        let is_stub = own.n() < FEWEST_SYMBOLS && !sets.iter().any(|set| is_own(&set));
        let column = Vec::from_iter(sets.iter().filter(|set| is_stub || is_own(set)));
        chosen(own, attempt.length(), &column, n.or(said.filter(|&n| n >= own.n())))
    };
    let said = stated(attempts, &guesses, lines);
    attempts.iter().zip(&guesses).zip(said).map(choose).collect()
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
    let is_complete = || own.n() >= FEWEST_SYMBOLS && own.is_complete(length);
    let is_smaller_word = || (own.is_smallest_word(wider) || is_complete()) && !own.has_slips();
    if own.n() == wider.n() || is_smaller_word() { own.symbols.clone() } else { wider.clone() }
}

/// The n that each attempt is said to have: by its own line, by a column of n, or by a heading.
fn stated(attempts: &[Attempt], guesses: &[Guess], lines: &[Line]) -> Vec<Option<usize>> {
    let Some(first) = attempts.first().map(|first| &lines[..=first.row]) else { return vec![] };
    let number_at = |attempt: &Attempt, place: usize| {
        lines[attempt.row]
            .cells
            .iter()
            .take(MOST_COLUMNS)
            .find(|cell| cell.place == place)?
            .number()
    };
    // In `2. 1212` the 2 is a place in a list, so a column of n needs a header, or every row to agree.
    let all_agree = |place| {
        attempts.iter().zip(guesses).all(|(one, own)| number_at(one, place) == Some(own.n()))
    };
    let is_of_n = |cell: &&Field| cell.text == "n" || all_agree(cell.place);
    let table = first.iter().filter(|line| line.layout == first[first.len() - 1].layout);
    let column = table.flat_map(|line| &line.cells).find(is_of_n).map(|cell| cell.place);

    let is_statement = |cell: &Field| matches!(cell.kind, Kind::Statement(_));
    let mut heading = None;
    let headings = Vec::from_iter(lines.iter().map(|line| {
        heading = line.stated_n.filter(|_| line.cells.iter().all(is_statement)).or(heading);
        heading
    }));
    // If the first word has none above it, each n is under its word and no heading.
    let heading = |row: usize| headings[first.len() - 1].and(headings[row]);
    let said = |one: &Attempt| {
        lines[one.row].stated_n.or_else(|| number_at(one, column?).filter(|&n| n <= MOST_N))
    };
    attempts.iter().map(|one| said(one).or(heading(one.row))).collect()
}
