//! Finds the cells that are attempts.
//!
//! Lines with one layout are a table, and one of its columns holds the attempts. Elsewhere a cell is
//! an attempt if it is a plain word, or is on the symbols of one.

use super::cells::{Known, could_be_word, is_name, names_the_word};
use super::fields::{Field, Gap, Kind};
use super::glyphs::{GlyphSet, Marks};
use super::guess::Guess;
use super::lines::{Line, gather};
use super::symbols::FEWEST_SYMBOLS;
use crate::MAX_N;

/// From so many numbers on, a column in which few are on the symbols is a log's figures.
const LEAST_FIGURES: usize = 6;

/// Under a line with so many letters, a stub may be the rest of its word.
const LEAST_WRAPPED_LETTERS: usize = 8;

/// More words than this, with no mark among them, are no name.
const MOST_NAME_WORDS: usize = 3;

/// Only so many cells of a top line are read as headers.
const MOST_HEADERS: usize = 64;

/// What is found of a line.
#[derive(Clone, Default)]
pub struct Row {
    /// Which of its cells are attempts.
    pub attempts: Vec<usize>,
    /// Whether it is an error to have none.
    pub needs_attempt: bool,
    /// Whether its table has made labels of its other cells.
    is_settled: bool,
}

/// A cell that is no mere prose.
#[derive(Clone, Copy)]
struct Spot<'l> {
    row: usize,
    line: &'l Line<'l>,
    index: usize,
    cell: &'l Field<'l>,
}

impl Spot<'_> {
    fn is_sole(&self) -> bool {
        self.line.is_sole(self.index)
    }

    /// In running text, a number may stand between the same marks as a word by chance.
    fn is_in_prose(&self) -> bool {
        let is_beside = |other: &&Field| other.place == self.cell.place && other.kind == Kind::Text;
        let mut words = self.line.cells.iter().filter(is_beside);
        words.nth(MOST_NAME_WORDS).is_some() && !self.line.before(self.cell).contains(':')
    }

    /// Whether the text just before it names the word, as `Result:` does.
    fn is_named(&self) -> bool {
        self.line.cells[..self.index].last().is_some_and(names_the_word)
    }
}

/// The first field that differs decides between two columns.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Worth {
    is_named: bool,
    has_plain: bool,
    letters: usize,
    is_keyed: bool,
}

struct Finder<'l> {
    marks: &'l Marks,
    known: Known,
    /// The marks that end the labels of a list, as the colon of `Red: 123121321` does.
    leads: Vec<Gap>,
    rows: Vec<Row>,
}

/// A row for each line. `is_all` says that the lines are the whole text.
pub fn rows(lines: &[Line], marks: &Marks, mut known: Known, is_all: bool) -> Vec<Row> {
    let cells = lines.iter().flat_map(|line| &line.cells);
    // What has the whole text to itself is a word, unless it is one of prose.
    let is_alone = is_all && cells.clone().count() == 1;
    let is_prose =
        |cell: &Field| cell.kind == Kind::Text && cell.width + 1 < 2 * cell.glyphs.count();
    let words = cells.filter(|cell| cell.is_plain || (is_alone && !is_prose(cell)));
    let has_words = words.clone().next().is_some();
    words.for_each(|cell| known.learn(cell.glyphs));
    let spots =
        Vec::from_iter(lines.iter().zip(0..).map(|(line, row)| spots(row, line, marks, &known)));
    let filled = lines.iter().enumerate().filter(|(_, line)| !line.cells.is_empty());
    let tables = gather(&mut filled.map(|(row, line)| (line.layout, row)));
    let columns = Vec::from_iter(tables.iter().map(|rows| columns(rows, &spots)));

    let is_last_resort = is_all && !has_words;
    let lettered = |column: &Vec<Spot>| symbols_of(column, marks, is_last_resort);
    columns.iter().flatten().filter_map(lettered).for_each(|glyphs| known.learn(glyphs));

    let mut finder =
        Finder { marks, known, leads: vec![], rows: vec![Row::default(); lines.len()] };
    for (rows, columns) in tables.iter().zip(&columns) {
        finder.read_table(rows, &lines[rows[0]], columns);
    }
    let top = finder.rows.iter().position(|row| row.is_settled).unwrap_or(0);
    (0..lines.len()).for_each(|row| finder.read_line(lines, row, &spots[row], row < top));
    finder.rows
}

fn spots<'l>(row: usize, line: &'l Line, marks: &Marks, known: &Known) -> Vec<Spot<'l>> {
    let spot = |(index, cell): (usize, &'l Field)| {
        let is_lettered = cell.has_usual_symbols() || known.n_for(cell, marks).is_some();
        let is_lettered = is_lettered && (cell.width > 1 || index == 0);
        let is_wanted = match cell.kind {
            Kind::Figure | Kind::Counter | Kind::Statement(_) => false,
            Kind::Digits | Kind::Rounded => true,
            Kind::Text | Kind::Signs => cell.is_plain || is_lettered || line.is_sole(index),
        };
        is_wanted.then_some(Spot { row, line, index, cell })
    };
    line.cells.iter().enumerate().filter_map(spot).collect()
}

/// Marks part the columns. So do spaces, where every row has equally many spots between two marks.
fn columns<'l>(rows: &[usize], spots: &[Vec<Spot<'l>>]) -> Vec<Vec<Spot<'l>>> {
    let all = Vec::from_iter(rows.iter().flat_map(|&row| &spots[row]));
    let mut places = all.iter().map(|spot| spot.cell.place as u64).zip(0..);
    let mut columns = vec![];
    for between in gather(&mut places) {
        let mut counts =
            between.chunk_by(|&one, &next| all[one].row == all[next].row).map(<[_]>::len);
        let count = counts.next().filter(|&count| counts.all(|other| other == count)).unwrap_or(1);
        let column = |first| between[first..].iter().step_by(count).map(|&at| *all[at]).collect();
        columns.extend((0..count).map(column));
    }
    columns
}

fn numbers(column: &[Spot]) -> usize {
    column.iter().filter(|spot| spot.cell.kind == Kind::Digits).count()
}

fn has_no_names(column: &[Spot]) -> bool {
    column.iter().all(|spot| match &spot.line.cells[..] {
        [label, _] => label.number().is_some() && spot.index == 1 && column.len() > FEWEST_SYMBOLS,
        cells => cells.len() == 1,
    })
}

/// Whether a column is wide enough for words, or may spell one from top to bottom.
fn may_hold_letters(column: &[Spot]) -> bool {
    column.iter().any(|spot| spot.cell.width >= FEWEST_SYMBOLS) || has_no_names(column)
}

/// The symbols of a column whose cells, though none is a plain word, add up to letters.
fn symbols_of(column: &[Spot], marks: &Marks, is_last_resort: bool) -> Option<GlyphSet> {
    let read = |is_letters: fn(&&Field) -> bool| {
        let cells = column.iter().map(|spot| spot.cell).filter(is_letters);
        let glyphs = GlyphSet::from_iter(cells.clone().map(|cell| cell.glyphs));
        let (n, first) = (glyphs.count(), cells.clone().next()?);
        let is_bare = column[0].line.is_bare();
        let is_usual = glyphs.are_usual(first.text) && (n >= FEWEST_SYMBOLS || is_bare);
        if is_last_resort && is_usual {
            return Some(glyphs);
        }
        let may_be_dense = column.len() > 1 && (FEWEST_SYMBOLS..=MAX_N).contains(&n);
        let guess = may_be_dense.then(|| Guess::of(cells.map(|cell| cell.text), marks))?;
        (guess.n() >= FEWEST_SYMBOLS && guess.permutations() > guess.n())
            .then(|| guess.symbols.glyphs())
    };
    let found = || read(|cell| !is_name(cell)).or_else(|| read(|cell| cell.kind == Kind::Digits));
    (has_no_names(column) || (is_last_resort && may_hold_letters(column))).then(found)?
}

impl Finder<'_> {
    fn fits(&self, spot: &Spot) -> bool {
        spot.cell.is_plain || self.known.n_for(spot.cell, self.marks).is_some()
    }

    /// How fit a column is to hold the attempts, if at all. Its header or its key counts the most.
    fn worth(&self, column: &[Spot], header: &[Field]) -> Option<Worth> {
        let fitting = Vec::from_iter(column.iter().copied().filter(|spot| self.fits(spot)));
        let has_word = fitting.iter().any(|spot| spot.cell.is_plain && spot.cell.has_room());
        let is_figures = !has_word && numbers(column) >= LEAST_FIGURES.max(3 * fitting.len() + 1);
        let is_above = |cell: &&Field| cell.place == column[0].cell.place;
        let is_keyed = column.iter().any(|spot| spot.cell.is_plain && spot.is_named());
        let is_named = is_keyed || header.iter().filter(is_above).any(names_the_word);
        let has_plain = column.iter().any(|spot| spot.cell.is_plain);
        let letters = fitting.iter().map(|spot| spot.cell.width).sum();
        let is_fit = letters > 0 && may_hold_letters(&fitting) && !is_figures;
        is_fit.then_some(Worth { is_named, has_plain, letters, is_keyed })
    }

    fn read_table(&mut self, rows: &[usize], top: &Line, columns: &[Vec<Spot>]) {
        let headers = if top.cells.iter().any(|cell| cell.is_plain) { 0 } else { MOST_HEADERS };
        let header = &top.cells[..top.cells.len().min(headers)];
        let with_worth = |column| Some((self.worth(Vec::as_slice(column), header)?, column));
        let worthy = Vec::from_iter(columns.iter().filter_map(with_worth));
        let Some(&(worth, best)) = worthy.iter().max_by_key(|(worth, _)| worth) else {
            let is_log = columns.iter().any(|column| numbers(column) >= LEAST_FIGURES);
            return rows.iter().for_each(|&row| self.rows[row].is_settled = is_log);
        };
        let first = best.iter().find(|spot| spot.cell.is_plain).unwrap_or(&best[0]);
        let lead = first.cell.gap;
        if !worth.is_keyed && lead != Gap::SPACES && !self.leads.contains(&lead) {
            self.leads.push(lead);
        }
        // A header such as `Name,Q1` is no row. Nor is `Time: 12` under `Result:`, which is another fact.
        let is_row = |spot: &&Spot| {
            let is_number = spot.is_sole() && (spot.cell.number().is_some() || self.fits(spot));
            let may_head = spot.row == rows[0] && !header.is_empty() && lead.may_part_columns();
            let is_header = may_head && !is_number && spot.cell.width < FEWEST_SYMBOLS;
            !is_header && (!worth.is_keyed || spot.is_named())
        };
        // Under a header of names, one row may have an attempt for each.
        let is_one_row = best.iter().all(|spot| spot.row == first.row || !self.fits(spot));
        let are_others_labels = worth.is_named || !is_one_row;
        // A second column of words is judged too, but not one of numbers that are all as long.
        let judged = worthy.iter().filter(|&&(its, column)| {
            let is_ids = column.iter().all(|spot| spot.cell.width == column[0].cell.width);
            std::ptr::eq(column, best)
                || (its.has_plain && its.is_named == worth.is_named && !is_ids)
        });
        let spots = Vec::from_iter(judged.flat_map(|(_, column)| column.iter().filter(is_row)));
        for spots in spots.chunk_by(|one, next| one.row == next.row).filter(|_| rows.len() > 1) {
            self.take(spots, are_others_labels);
        }
        let has_place = top.has_marks && (first.cell.place > 0 || first.is_sole());
        for block in rows.chunk_by(|above, below| above + 1 == *below) {
            let has_attempt = block.iter().any(|&row| !self.rows[row].attempts.is_empty());
            let is_list = has_attempt && has_place && !first.is_in_prose() && !worth.is_keyed;
            for &row in block.iter().filter(|_| is_list) {
                self.rows[row].needs_attempt = true;
                self.rows[row].is_settled |= are_others_labels && lead.may_part_columns();
            }
        }
        // The top line may be a header, or a title such as `Results:`.
        self.rows[rows[0]].needs_attempt &= lead == Gap::of(':') && !top.text.trim().ends_with(':');
    }

    /// Takes what one row has in the column: the likely cells, or else the longest that could be a word.
    fn take(&mut self, spots: &[&Spot], are_others_labels: bool) {
        let likely = spots.iter().filter(|spot| self.is_likely(spot, false));
        let mut taken = Vec::from_iter(likely.map(|spot| spot.index));
        if taken.is_empty() && !spots[0].is_in_prose() {
            let words = spots.iter().filter(|spot| could_be_word(spot.cell) || self.fits(spot));
            taken.extend(words.max_by_key(|spot| spot.cell.width).map(|spot| spot.index));
        }
        let row = &mut self.rows[spots[0].row];
        row.is_settled |= !taken.is_empty() && are_others_labels;
        row.attempts.extend(taken);
    }

    /// Whether a cell is an attempt by its symbols and its length alone.
    fn is_likely(&self, &Spot { line, index, cell, .. }: &Spot, is_title: bool) -> bool {
        let Some(n) = self.known.n_for(cell, self.marks) else { return cell.is_plain };
        // It may count what follows, as in "1234 nodes", or name it, as in "Run 1234:".
        let next = line.cells.get(index + 1);
        let is_followed = next.is_some_and(|next| [Gap::SPACES, Gap::of(':')].contains(&next.gap));
        let fewest =
            if is_followed || is_title { FEWEST_SYMBOLS.max(n + 1) } else { FEWEST_SYMBOLS.min(n) };
        cell.is_plain || line.cells.len() == 1 || cell.width >= fewest
    }

    /// Whether a short cell stands by itself as the attempts of a list do: after the mark that ends
    /// their labels, or after another attempt on its line.
    fn is_listed(&self, spot: &Spot, earlier: &[&Spot]) -> bool {
        let Spot { cell, line, index, .. } = *spot;
        let is_own_word = could_be_word(cell) && cell.width >= FEWEST_SYMBOLS;
        let is_word = self.fits(spot) || (is_own_word && cell.gap == Gap::of(':'));
        let is_placed = !cell.gap.may_part_columns() || index + 1 == line.cells.len();
        let is_led = is_word && is_placed && self.leads.contains(&cell.gap);
        let is_next = |first: &&Spot| cell.width > 1 && self.fits(spot) && !first.is_named();
        spot.is_sole() && earlier.first().map_or(is_led, is_next)
    }

    /// Adds the attempts that no table has found.
    fn read_line(&mut self, lines: &[Line], row: usize, spots: &[Spot], is_title: bool) {
        let Row { attempts, is_settled, .. } = &self.rows[row];
        let mut found: Vec<&Spot> = vec![];
        for spot @ &Spot { cell, index, .. } in spots {
            let is_certain = cell.kind == Kind::Rounded || (cell.is_plain && cell.has_room());
            let is_loose =
                !is_settled && (self.is_likely(spot, is_title) || self.is_listed(spot, &found));
            found.extend((is_certain || is_loose || attempts.contains(&index)).then_some(spot));
        }
        // Before another attempt, one digit is rather the number of the row.
        let has_stub = lines[row].cells.first().is_some_and(|cell| {
            let is_free = |other: &&Spot| other.index > 0 && cell.width > 1 && !is_settled;
            row > 0 && found.first().is_none_or(is_free) && self.is_stub(cell, lines, row)
        });
        let others = found.iter().map(|spot| spot.index);
        self.rows[row].attempts = has_stub.then_some(0).into_iter().chain(others).collect();
    }

    /// Whether a line's first cell may be the end of a word that is wrapped above it.
    fn is_stub(&self, cell: &Field, lines: &[Line], row: usize) -> bool {
        let last = self.rows[row - 1].attempts.last().map(|&last| &lines[row - 1].cells[last]);
        last.is_some_and(|part| part.width >= LEAST_WRAPPED_LETTERS && !part.has_room())
            && lines[row].is_started_by(cell)
            && self.known.n_for(cell, self.marks).is_some()
    }
}
