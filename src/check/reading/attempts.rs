//! Joins the rows that are one wrapped word, and leaves out the numbers that only count a word.

use super::fields::Field;
use super::glyphs::Marks;
use super::groups::{glyphs, have_one_width, width};
use super::guess::Guess;
use super::lines::Line;
use super::symbols::{FEWEST_SYMBOLS, room};
use super::tables::Row;
use crate::check::Reading;
use std::ops::Range;

/// At most so many numbers between two words are their n and their length.
const MOST_COUNTS: usize = 3;

/// With so many even lines, a word may be double-spaced, or have a comment on each line.
const LEAST_SPACED_LINES: usize = 3;

/// A cell that is read as letters.
#[derive(Clone, Copy)]
pub struct Piece<'l> {
    pub row: usize,
    pub line: &'l Line<'l>,
    pub cell: &'l Field<'l>,
}

pub struct Attempt<'l> {
    /// The line where it starts.
    pub row: usize,
    /// There are none in a row that lacks its attempt.
    pub pieces: Vec<Piece<'l>>,
    pub joining: Joining,
}

/// Why its pieces belong together.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Joining {
    /// Nothing lies between them. The word itself must bear that out.
    Bare,
    /// The labels count the letters, or each line has one letter.
    Counted,
    /// It is a short line under a long one, and could be the end of that if that is incomplete.
    Doubtful,
}

impl<'l> Attempt<'l> {
    pub fn of(pieces: &[Piece<'l>], joining: Joining) -> Self {
        Self { row: pieces[0].row, pieces: pieces.to_vec(), joining }
    }

    /// Where it is in the window.
    pub fn span(&self, lines: &[Line]) -> Range<usize> {
        let ends = self.pieces.first().zip(self.pieces.last());
        let start = lines[self.row].start;
        ends.map_or(start..start, |(first, last)| first.cell.start..last.cell.end())
    }

    pub fn length(&self) -> usize {
        self.pieces.iter().map(|piece| piece.cell.width).sum()
    }

    pub fn guess(&self, marks: &Marks) -> Guess<'l> {
        Guess::of(self.pieces.iter().map(|piece| piece.cell.text), marks)
    }

    /// What it would be as a number.
    fn number(&self) -> Option<usize> {
        self.pieces.first().filter(|_| self.pieces.len() == 1)?.cell.number()
    }
}

pub struct Joiner<'l> {
    pub lines: &'l [Line<'l>],
    pub marks: &'l Marks,
    pub reading: Option<Reading>,
    /// The n and the length of the last word before the window.
    pub before: Option<(usize, usize)>,
    /// Where a cell ends that the window cuts short.
    pub cut_at: Option<usize>,
}

impl<'l> Joiner<'l> {
    pub fn attempts(&self, rows: &[Row]) -> Vec<Attempt<'l>> {
        let (mut attempts, mut chain) = (vec![], vec![]);
        for (row, (line, found)) in self.lines.iter().zip(rows).enumerate() {
            for &at in &found.attempts {
                let piece = Piece { row, line, cell: &line.cells[at] };
                if chain.last().is_some_and(|above| !self.may_join(above, &piece)) {
                    self.add_chain(&std::mem::take(&mut chain), &mut attempts);
                }
                chain.push(piece);
            }
            if found.needs_attempt && found.attempts.is_empty() {
                self.add_chain(&std::mem::take(&mut chain), &mut attempts);
                attempts.push(Attempt { row, pieces: vec![], joining: Joining::Bare });
            }
        }
        self.add_chain(&chain, &mut attempts);
        let counts = Vec::from_iter((0..attempts.len()).map(|at| self.is_count(&attempts, at)));
        let mut is_count = counts.into_iter();
        attempts.retain(|_| is_count.next() == Some(false));
        attempts
    }

    fn may_join(&self, above: &Piece, below: &Piece) -> bool {
        let is_near = match self.lines.get(above.row + 1..below.row) {
            Some([between]) => between.text.trim().is_empty() && between.comment.is_empty(),
            between => between.is_some_and(<[Line]>::is_empty),
        };
        let is_bare = above.line.is_ended_by(above.cell) && below.line.is_started_by(below.cell);
        let are_letters = above.cell.width > 0 && below.cell.width > 0;
        let may_wrap = self.reading != Some(Reading::Lines) && is_near && are_letters;
        may_wrap && (is_bare || is_counted(above, below))
    }

    /// Adds the pieces of neighbouring lines as one word if they are wrapped, and otherwise one by one.
    fn add_chain(&self, chain: &[Piece<'l>], attempts: &mut Vec<Attempt<'l>>) {
        let one_by_one = |joining| chain.chunks(1).map(move |one| Attempt::of(one, joining));
        let [first, .., last] = chain else { return attempts.extend(one_by_one(Joining::Bare)) };
        let cells = Vec::from_iter(chain.iter().map(|piece| *piece.cell));
        let (above, below) = (&cells[..cells.len() - 1], &cells[1..]);
        let is_label = |label: &Field, number: usize, word: &[Field]| {
            label.number() == Some(number)
                && label.width != word[0].width
                && width(word) > glyphs(word).count()
        };
        let counts = [glyphs(below).count(), width(below)];
        let is_headed = counts.iter().any(|&count| is_label(first.cell, count, below));
        let is_close = |above: &Piece, below: &Piece| {
            above.row + 1 == below.row && above.line.comment.is_empty()
        };
        let is_even = have_one_width(&cells);
        let is_block = is_even && chain.len() >= LEAST_SPACED_LINES;
        let blocks = chain.chunk_by(is_close).count();

        if is_headed || is_label(last.cell, width(above), above) {
            let (upper, lower) = chain.split_at(if is_headed { 1 } else { above.len() });
            [upper, lower].into_iter().for_each(|part| self.add_chain(part, attempts));
        } else if blocks > 1 && !(is_block && blocks == chain.len()) {
            chain.chunk_by(is_close).for_each(|part| self.add_chain(part, attempts));
        } else if chain.windows(2).all(|pair| is_counted(&pair[0], &pair[1])) {
            // Two labels may differ by a word's length by chance, unless the first is the start.
            let is_start = |label: &Field| ["0", "1"].contains(&label.text) && first.cell.width > 1;
            match is_block || (is_even && is_start(&first.line.cells[0])) {
                true => attempts.push(Attempt::of(chain, Joining::Counted)),
                false => attempts.extend(one_by_one(Joining::Bare)),
            }
        } else {
            let n = Guess::of(cells.iter().map(|cell| cell.text), self.marks).n();
            let n = self.before.filter(|_| first.row == 0).map_or(n, |(earlier, _)| earlier.max(n));
            // A line that has room for a whole word makes the lines a list.
            let is_whole = |cell: &Field| {
                let is_far_wider =
                    Some(cell.end()) == self.cut_at && cell.width > 2 * first.cell.width;
                cell.width as u64 >= room(n) || is_far_wider || (cell.has_room() && !is_block)
            };
            if !cells.iter().any(is_whole) {
                return attempts.push(Attempt::of(chain, Joining::Bare));
            }
            let is_doubtful = chain.len() == 2 && is_even && !is_whole(last.cell);
            attempts.extend(one_by_one(Joining::Bare).take(1));
            let joining = if is_doubtful { Joining::Doubtful } else { Joining::Bare };
            attempts.extend(one_by_one(joining).skip(1));
        }
    }

    /// Whether an attempt is only the n or the length of a word beside it.
    fn is_count(&self, attempts: &[Attempt], at: usize) -> bool {
        let Some(number) = attempts[at].number() else { return false };
        let (digits, is_bare) = (attempts[at].length(), self.lines[attempts[at].row].is_bare());
        let is_told_letters = match self.reading {
            Some(Reading::Wrapped) => is_bare && digits == 1 && at > 0,
            reading => is_bare && reading.is_some(),
        };
        let counts = |word: &Attempt| {
            let n = || word.guess(self.marks).n();
            // Of a word that goes on past the window, the length is known only roughly.
            let is_cut = word.pieces.last().map(|piece| piece.cell.end()) == self.cut_at;
            let is_length =
                if is_cut { number as u64 / room(n()) == 1 } else { number == word.length() };
            is_length || (digits <= 2 && number == n())
        };
        // Other small numbers may stand between.
        let is_word = |other: &&Attempt| other.length() >= FEWEST_SYMBOLS.max(digits + 1);
        let above = attempts[..at].iter().rev().take(MOST_COUNTS).find(is_word);
        let mut later = attempts[at + 1..].iter().take(MOST_COUNTS).filter(is_word);
        let below = later.clone().rfind(|word| word.row == attempts[at].row).or(later.next());
        let counts_earlier = self.before.is_some_and(|(n, length)| [n, length].contains(&number));
        let counts_above = above.map_or(counts_earlier && at < MOST_COUNTS, counts);
        !is_told_letters && (counts_above || below.is_some_and(counts))
    }
}

/// Whether two lines have labels that differ by the letters between them, or just one letter each.
fn is_counted(above: &Piece, below: &Piece) -> bool {
    let is_letter = |piece: &Piece| piece.cell.width == 1 || piece.cell.text == "10";
    let step = |piece: &Piece| if is_letter(piece) { 1 } else { piece.cell.width };
    let counts = |one: &Field, next: &Field, step| {
        one.number().is_some_and(|count| count.checked_add(step) == next.number())
    };
    match (&above.line.cells[..], &below.line.cells[..]) {
        ([_], [_]) => is_letter(above) && is_letter(below),
        ([one, cell], [next, _]) if cell.start == above.cell.start => {
            counts(one, next, step(above))
        }
        ([_, one], [_, next]) => counts(one, next, step(below)),
        _ => false,
    }
}
