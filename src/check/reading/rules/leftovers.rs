//! Which fields could be attempts, though they are not plainly words. The words round them decide.

use super::numbering::{is_row_of_small_word, states_n};
use super::start::FEWEST_SYMBOLS;
use crate::check::Reading;
use crate::check::reading::fields::{Cutter, Field, Gap, are_even, width};
use crate::check::reading::guess::Guess;
use crate::check::reading::symbols::Symbols;
use std::ops::Range;

/// The text of a line that is no part of a plain word.
pub struct Leftover {
    pub text: String,
    pub line: u64,
    pub column: u64,
    /// Whether it has its line to itself.
    pub is_whole_line: bool,
}

/// The word before some leftovers, or the one after them.
#[derive(Clone)]
pub struct Neighbour {
    pub symbols: Symbols,
    pub length: u64,
}

/// What is known round some leftovers.
pub struct Context<'a> {
    pub neighbours: &'a [Neighbour],
    /// What the user said.
    pub symbols: Option<&'a Symbols>,
    pub n: Option<usize>,
    pub reading: Option<Reading>,
    /// Whether the leftovers are all that the file has.
    pub is_whole_file: bool,
}

/// Some fields that are read as one word.
pub struct Attempt<'a> {
    /// The leftovers that they are in.
    pub lines: Range<usize>,
    pub fields: Vec<Field<'a>>,
}

/// A leftover, cut into fields.
struct Line<'a> {
    place: usize,
    leftover: &'a Leftover,
    fields: Vec<Field<'a>>,
}

/// How many symbols the word on a line is said to have.
#[derive(Clone, Copy)]
struct Stated {
    n: usize,
    /// Where in the line that statement ends.
    ends_at: usize,
}

impl Stated {
    /// Whether some fields come after the statement, and have so many usual symbols.
    fn fits(self, fields: &[Field], line: &Line) -> bool {
        let guess = Guess::of(fields);
        let is_long_enough = guess.length > self.n || self.n < FEWEST_SYMBOLS;
        let is_after = fields[0].start_in(&line.leftover.text) >= Some(self.ends_at);
        guess.n() == self.n && guess.is_usual() && is_long_enough && is_after
    }
}

/// The attempts among some leftovers, in order. All else is labels.
pub fn attempts<'a>(leftovers: &'a [Leftover], context: &Context) -> Vec<Attempt<'a>> {
    let marks: Vec<String> = context.known().flat_map(Symbols::marks).collect();
    let cut = |(place, leftover): (usize, &'a Leftover)| {
        let mut fields: Vec<Field> = Cutter::AT_START.fields(&leftover.text, &marks).collect();
        fields.iter_mut().take(1).for_each(|first| first.gap = Gap::Line);
        Line { place, leftover, fields }
    };
    let lines: Vec<Line> = leftovers.iter().enumerate().map(cut).collect();
    // Where no word is plain, a file that is to be one word tells its symbols by its most usual lines.
    let usual = (context.reading == Some(Reading::Wrapped) && context.known().next().is_none())
        .then(|| usual_symbols(&lines));
    let context = &Context { symbols: context.symbols.or(usual.as_ref()), ..*context };
    let is_all_one_kind = context.is_whole_file && are_on_one_set_of_symbols(&lines);
    let is_attempt = |fields: &[Field]| is_all_one_kind || context.is_bare_attempt(fields);

    let mut attempts = vec![];
    for block in lines.chunk_by(|above, below| context.could_wrap(above, below)) {
        let joined = Attempt::of(block);
        if block.len() > 1 && is_wrapped(block, &joined.fields) && is_attempt(&joined.fields) {
            attempts.push(joined);
            continue;
        }
        for line in block {
            if line.leftover.is_whole_line
                && is_row_of_small_word(line.fields.iter().copied())
                && !is_all_one_kind
            {
                let lines = line.place..line.place + 1;
                attempts.push(Attempt { lines, fields: line.fields[2..].to_vec() });
            } else if context.is_bare(line) && is_attempt(&line.fields) {
                attempts.push(Attempt::of(std::slice::from_ref(line)));
            } else {
                attempts.extend(context.attempts_among_labels(line));
            }
        }
    }
    if !is_all_one_kind {
        context.drop_lone_letters(&mut attempts);
    }
    attempts
}

impl<'a> Attempt<'a> {
    fn of(lines: &[Line<'a>]) -> Self {
        let fields = lines.iter().flat_map(|line| line.fields.iter().copied()).collect();
        Self { lines: lines[0].place..lines[0].place + lines.len(), fields }
    }
}

fn usual_symbols(lines: &[Line]) -> Symbols {
    let usual = lines.iter().filter(|line| Guess::of(&line.fields).is_usual());
    Guess::of(&Vec::from_iter(usual.flat_map(|line| line.fields.iter().copied()))).symbols
}

/// Whether no line of a block has room for a word on the symbols of them all.
fn is_wrapped(block: &[Line], all: &[Field]) -> bool {
    let symbols = Guess::of(all).symbols;
    block.iter().all(|line| !symbols.is_long(width(&line.fields)))
}

/// Whether a file is nothing but letters of one word, or lines on the symbols of its widest.
fn are_on_one_set_of_symbols(lines: &[Line]) -> bool {
    let Some(widest) = lines.iter().max_by_key(|line| width(&line.fields)) else { return false };
    let is_column = width(&widest.fields) == 1 && lines.len() >= FEWEST_SYMBOLS;
    let all = Attempt::of(lines).fields;
    let guess = Guess::of(if is_column { &all } else { &widest.fields });
    let has_phrase = lines.iter().any(|line| line.fields.len() > 1 && line.fields[0].is_text());
    let is_prose =
        all.iter().any(Field::has_small_letters) && (has_phrase || guess.permutations() == 0);
    let is_mixed = all.iter().any(|field| field.is_number() != all[0].is_number());
    let fits = |line: &Line| !line.fields.is_empty() && are_even(&line.fields);
    !is_prose
        && !is_mixed
        && lines.iter().all(fits)
        && all.iter().all(|field| guess.symbols.has_all(field))
}

impl Context<'_> {
    fn known(&self) -> impl Iterator<Item = &Symbols> {
        self.neighbours.iter().map(|neighbour| &neighbour.symbols).chain(self.symbols)
    }

    fn is_count(&self, field: &Field) -> bool {
        self.neighbours.iter().any(|word| word.symbols.is_count(field, word.length))
    }

    /// Whether a line is laid out as a word by itself would be.
    fn is_bare(&self, line: &Line) -> bool {
        line.leftover.is_whole_line
            && !line.fields.is_empty()
            && !is_row_of_small_word(line.fields.iter().copied())
            && !line.fields.iter().any(|field| field.is_figure)
            && (are_even(&line.fields)
                || self.reading == Some(Reading::Lines)
                || Guess::of(&line.fields).n() >= FEWEST_SYMBOLS && self.is_known(&line.fields))
    }

    fn could_wrap(&self, above: &Line, below: &Line) -> bool {
        self.reading != Some(Reading::Lines)
            && below.leftover.line == above.leftover.line + 1
            && self.is_bare(above)
            && self.is_bare(below)
            && above.fields[0].is_number() == below.fields[0].is_number()
            && width(&below.fields) <= width(&above.fields)
    }

    /// Whether some fields are all on the symbols of one neighbour, or on the given ones.
    fn is_known(&self, fields: &[Field]) -> bool {
        self.known().any(|symbols| fields.iter().all(|field| symbols.has_all(field)))
    }

    /// A line with no label is an attempt if its symbols are usual or known, and it is no count.
    fn is_bare_attempt(&self, fields: &[Field]) -> bool {
        let is_number = fields.iter().all(Field::is_number);
        let is_usual = || Guess::of(fields).is_usual();
        let is_near_known =
            self.known().any(|symbols| !fields.iter().any(|field| symbols.is_foreign(field)));
        let has_text = fields.iter().any(|field| field.text.chars().any(char::is_alphabetic));
        if self.reading == Some(Reading::Lines) {
            let guess = Guess::of(fields);
            let is_a_bead = guess.length + 1 >= 2 * guess.n() && guess.permutations() >= guess.n();
            return (!has_text && are_even(fields))
                || is_near_known
                || guess.is_usual()
                || is_a_bead;
        }
        if self.reading == Some(Reading::Wrapped) && self.neighbours.is_empty() && !has_text {
            return true;
        }
        // A number is too common to be taken for letters, unless it could hold a permutation.
        let is_short = |word: &Neighbour| width(fields) < word.symbols.n();
        let is_told = self.reading.is_some() || self.symbols.is_some();
        let is_short_number = is_number && !is_told && self.neighbours.iter().all(is_short);
        !fields.iter().all(|field| self.is_count(field))
            && (is_usual() || (is_near_known && !is_short_number))
    }

    /// Beside a label, an attempt is longer than n, on known symbols or on as many as are stated.
    fn attempts_among_labels<'a>(&self, line: &Line<'a>) -> Vec<Attempt<'a>> {
        let stated = self.stated_n(line);
        let is_attempt = |fields: &[Field]| {
            let fits = self.fits_known_symbols(fields)
                || stated.is_some_and(|stated| stated.fits(fields, line));
            fits && (fields.len() == 1 || Guess::of(fields).permutations() > 0)
        };
        let mut found = vec![];
        for row in rows(&line.fields) {
            if row.len() > 1 && is_attempt(row) {
                found.push(row);
            } else {
                found.extend(row.chunks(1).filter(|one| !one[0].is_figure && is_attempt(one)));
            }
        }
        // In "n = 1: 1, length 1", only one is the word.
        found.dedup_by(|later, earlier| width(later) == 1 && width(earlier) == 1);
        let lines = line.place..line.place + 1;
        found
            .into_iter()
            .map(|row| Attempt { lines: lines.clone(), fields: row.to_vec() })
            .collect()
    }

    /// Whether some fields are longer than n on known symbols, use enough of them, and are no count.
    fn fits_known_symbols(&self, fields: &[Field]) -> bool {
        let fits = |symbols: &Symbols| {
            fields.iter().all(|field| symbols.has_all(field))
                && (width(fields) > symbols.n() || self.is_whole_file)
                && Guess::of(fields).n() >= symbols.n().min(FEWEST_SYMBOLS)
        };
        self.known().any(fits) && !fields.iter().all(|field| self.is_count(field))
    }

    /// The n that a line states, as "n=2" or in a table's first column, or else that the user gave.
    fn stated_n(&self, line: &Line) -> Option<Stated> {
        let text = &line.leftover.text;
        let is_table_row = line.fields.iter().all(Field::is_number);
        let statement = |(place, field): (usize, &Field)| {
            let start = field.start_in(text)?;
            let is_n = states_n(&text[..start], field) || (is_table_row && place == 0);
            let n = field.number().filter(|_| is_n)? as usize;
            Some(Stated { n, ends_at: start + field.text.len() })
        };
        let in_line = line.fields.iter().enumerate().find_map(statement);
        let given = self.n.map(|n| Stated { n, ends_at: 0 });
        in_line.filter(|_| line.leftover.is_whole_line).or(given)
    }

    /// Any digit is a word on one symbol. It counts only if it is asked for, or heads a list of words.
    fn drop_lone_letters(&self, attempts: &mut Vec<Attempt>) {
        let n_of = |attempt: &Attempt| Guess::of(&attempt.fields).n();
        let is_asked_for = self.reading.is_some() || self.n == Some(1);
        let is_in_list = attempts.iter().any(|attempt| n_of(attempt) == 2);
        attempts.retain(|attempt| {
            is_asked_for || n_of(attempt) > 1 || (is_in_list && width(&attempt.fields) == 1)
        });
    }
}

/// Splits a line's fields into rows: those of one width, with the same marks between them.
fn rows<'s, 'a>(mut fields: &'s [Field<'a>]) -> impl Iterator<Item = &'s [Field<'a>]> {
    std::iter::from_fn(move || {
        let (first, rest) = fields.split_first()?;
        let is_alike = |field: &&Field| {
            let is_same_kind = field.is_number() == first.is_number() && !field.is_figure;
            field.gap == rest[0].gap && field.width == first.width && is_same_kind
        };
        let alike = rest.iter().take_while(is_alike).count();
        let is_short_end = |last: &&Field| {
            last.gap == rest[0].gap
                && last.width < first.width
                && last.is_number() == first.is_number()
        };
        let others = alike + rest.get(alike).iter().filter(|last| is_short_end(last)).count();
        // Two small fields are no row, since the second may be the first of one.
        let is_row = others > 1 || first.width >= FEWEST_SYMBOLS;
        let (row, after) = fields.split_at(if is_row { 1 + others } else { 1 });
        fields = after;
        Some(row)
    })
}
