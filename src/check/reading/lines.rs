//! A window of text as lines of cells, each line with its layout.
//!
//! A cell is a field, or some that are one word in groups. Where one line leaves it open whether its
//! numbers are groups or columns, the lines that are like it decide.

use super::cells::is_plain;
use super::fields::{COLUMN_MARKS, Field, Gap, Kind, fields};
use super::figures::{is_padded, statement};
use super::glyphs::{Marks, first_line};
use super::groups::{are_even, join, joined, width};
use super::symbols::FEWEST_SYMBOLS;
use crate::alphabet::is_invisible;
use std::collections::BTreeMap;

/// A line with more fields than this from its first number on is letters in groups, and no row of columns.
pub const MOST_COLUMNS: usize = 8;

pub struct Line<'a> {
    /// Where it starts in the window, and where the next line does.
    pub start: usize,
    pub next: usize,
    /// Without its comment.
    pub text: &'a str,
    pub comment: &'a str,
    pub cells: Vec<Field<'a>>,
    /// It stands for the marks between the cells, or where there are none, the order of text and numbers.
    pub layout: u64,
    pub has_marks: bool,
    pub stated_n: Option<usize>,
}

impl<'a> Line<'a> {
    pub fn is_bare(&self) -> bool {
        self.cells.len() == 1 && !self.has_marks
    }

    pub fn before(&self, cell: &Field) -> &'a str {
        &self.text[..cell.start - self.start]
    }

    pub fn after(&self, cell: &Field) -> &'a str {
        &self.text[cell.end() - self.start..]
    }

    pub fn is_started_by(&self, cell: &Field) -> bool {
        self.before(cell).trim().is_empty()
    }

    /// Whether nothing follows a cell but a comment, or the mark that parts its own groups.
    pub fn is_ended_by(&self, cell: &Field) -> bool {
        let marks = self.after(cell).chars().filter(|&c| !c.is_whitespace() && c != '\\');
        let gap = marks.take(2).fold(Gap::SPACES, Gap::and);
        gap == Gap::SPACES || Some(gap) == cell.inner_gap
    }

    /// Whether no other cell lies between the same two marks.
    pub fn is_sole(&self, cell: usize) -> bool {
        let near = &self.cells[cell.saturating_sub(1)..self.cells.len().min(cell + 2)];
        near.iter().filter(|other| other.place == self.cells[cell].place).count() == 1
    }
}

pub fn lines<'a>(window: &'a str, marks: &Marks) -> Vec<Line<'a>> {
    let (mut lines, mut start) = (vec![], 0);
    while start < window.len() {
        let (bytes, with_end) = first_line(&window[start..]);
        let (mut cells, comment) = fields(&window[start..start + bytes], start, marks);
        join(&mut cells);
        let (text, next) = (&window[start..start + bytes - comment.len()], start + with_end);
        let stated = |cell: &Field| if let Kind::Statement(n) = cell.kind { Some(n) } else { None };
        let in_comment = statement(comment.trim_start_matches(['#', ' '])).map(|(_, n)| n);
        let stated_n = cells.iter().find_map(stated).or(in_comment);
        lines.push(Line {
            start,
            next,
            text,
            comment,
            cells,
            stated_n,
            layout: 0,
            has_marks: false,
        });
        start = next;
    }
    part_numbering(&mut lines);
    part_columns(&mut lines);
    for line in &mut lines {
        if line.cells.iter().any(|field| field.is_joined) {
            let runs = line.cells.chunk_by(|_, next| next.is_joined);
            line.cells = runs.map(|run| joined(run, window)).collect();
        }
        for cell in &mut line.cells {
            if cell.kind == Kind::Digits && is_padded(cell.text) {
                (cell.kind, cell.width) = (Kind::Rounded, 0);
            }
            cell.is_plain = is_plain(cell, marks);
        }
        lay_out(line, window);
    }
    lines
}

/// A first number that counts the lines or the letters is a label, unless it is laid out as a letter.
fn part_numbering(lines: &mut [Line]) {
    let number = |line: &Line| line.cells.get(1).and(line.cells.first())?.number();
    let counts_up = |above: &Line, below: &Line| {
        let step = number(above).zip(number(below)).and_then(|(from, to)| to.checked_sub(from));
        step.is_some_and(|step| step == 1 || step == width(&above.cells[1..]))
    };
    for list in lines.chunk_by_mut(counts_up) {
        let is_set_apart = |line: &Line| line.cells[0].width != line.cells[1].width;
        let is_index = list.len() > 2 && list.iter().all(|line| line.cells.len() == 2);
        let is_list = list.len() > 2 || (list.len() == 2 && number(&list[0]) <= Some(1));
        let is_item =
            number(&list[0]).is_some() && list[0].after(&list[0].cells[0]).starts_with(". ");
        if is_index || is_item || (is_list && list.iter().any(is_set_apart)) {
            let kind =
                if list[0].cells[0].width < FEWEST_SYMBOLS { Kind::Counter } else { Kind::Digits };
            list.iter_mut()
                .for_each(|line| (line.cells[0].kind, line.cells[1].is_joined) = (kind, false));
        }
    }
}

/// Lines that end in the same number of fields, with the same gaps, are cut wherever half of them are.
fn part_columns(lines: &mut [Line]) {
    let first_number = |line: &Line| line.cells.iter().position(|cell| cell.kind == Kind::Digits);
    let starts =
        Vec::from_iter(lines.iter().map(|line| first_number(line).unwrap_or(line.cells.len())));
    let mut ends =
        Vec::from_iter(lines.iter_mut().zip(starts).map(|(line, at)| &mut line.cells[at..]));
    ends.retain(|end| (2..=MOST_COLUMNS).contains(&end.len()));
    let keys = ends.iter().map(|end| end.iter().map(|field| field.gap.0).fold(1, mix));
    for rows in gather(&mut keys.zip(0..)).iter().filter(|rows| rows.len() > 1) {
        for column in 1..rows.iter().map(|&row| ends[row].len()).min().unwrap_or(0) {
            let is_ragged = |end: &[Field]| {
                let is_even = are_even(end) || end.iter().any(|field| field.gap == Gap::QUOTED);
                end[column].gap.may_part_columns() && !is_even
            };
            let cut =
                rows.iter().filter(|&&row| !ends[row][column].is_joined || is_ragged(ends[row]));
            if 2 * cut.count() >= rows.len() {
                rows.iter().for_each(|&row| ends[row][column].is_joined = false);
            }
        }
    }
}

/// Gathers the items that have the same key.
pub fn gather(items: &mut dyn Iterator<Item = (u64, usize)>) -> Vec<Vec<usize>> {
    let mut groups: BTreeMap<u64, Vec<usize>> = BTreeMap::new();
    items.for_each(|(key, item)| groups.entry(key).or_default().push(item));
    groups.into_values().collect()
}

/// Marks that one row may have and the next may lack are left out: quotes and all that is in them,
/// exclamations, the marks within a name, and in a row of three columns all but its separator.
fn lay_out(line: &mut Line, window: &str) {
    let follows = |mark, cell: &Field| line.before(cell).trim_end_matches('"').ends_with(mark);
    let parts_columns =
        |&mark: &char| line.cells.iter().filter(|cell| follows(mark, cell)).count() > 1;
    let separator = COLUMN_MARKS.into_iter().find(parts_columns);
    let (mut marks, mut count, mut is_quoted) = (1, 0, false);
    let mut pass = |between: &str, is_within_name: bool| {
        let shows = |&c: &char| c == '\t' || !(c.is_whitespace() || is_invisible(c));
        for mark in between.chars().filter(shows) {
            is_quoted ^= mark == '"';
            let is_part = is_within_name && "-._@".contains(mark) && between.len() <= 2;
            let is_part = is_part || separator.is_some_and(|separator| separator != mark);
            if !is_quoted && !is_part && !"\"'“”‘’!?".contains(mark) {
                (marks, count) = (mix(marks, mark.into()), count + 1);
            }
        }
        count
    };
    let (mut order, mut passed, mut was_text) = (2, line.start, false);
    for cell in &mut line.cells {
        let is_text = cell.kind == Kind::Text;
        cell.place = pass(&window[passed..cell.start], was_text && is_text);
        order = if was_text && is_text { order } else { mix(order, is_text.into()) };
        (passed, was_text) = (cell.end(), is_text);
    }
    line.has_marks = pass(&line.text[passed - line.start..], false) > 0;
    line.layout = if line.has_marks || line.is_bare() { marks } else { order };
}

fn mix(sum: u64, next: u64) -> u64 {
    (sum ^ next).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29)
}
