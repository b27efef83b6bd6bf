//! The label that an attempt is reported under.

use super::attempts::Attempt;
use super::fields::{Field, Kind};
use super::lines::Line;
use crate::error::excerpt;
use std::ops::Range;

/// What comes before it on its line, or else after it, or else the line above if that holds no attempt.
pub fn label(attempts: &[Attempt], at: usize, lines: &[Line]) -> Option<String> {
    let (row, own) = (attempts[at].row, attempts[at].span(lines));
    let from = at.checked_sub(1).map(|before| attempts[before].span(lines).end);
    let to = attempts.get(at + 1).map_or(usize::MAX, |next| next.span(lines).start);
    let (line, first) = (&lines[row], &attempts[attempts.partition_point(|other| other.row < row)]);
    let above =
        row.checked_sub(1).map(|above| &lines[above]).filter(|above| from < Some(above.start));
    if own.is_empty() {
        let name =
            line.cells.iter().find(|cell| cell.kind != Kind::Figure).or(line.cells.first())?;
        let rest = line.cells.iter().find(|cell| cell.place > name.place);
        return text_of(line, 0..rest.map_or(to, |cell| cell.start));
    }
    text_of(line, from.unwrap_or(0)..own.start)
        .or_else(|| text_of(line, 0..first.span(lines).start))
        .or_else(|| text_of(line, own.end..to).or_else(|| comment_of(line)))
        .or_else(|| text_of(above?, 0..usize::MAX).or_else(|| comment_of(above?)))
}

fn comment_of(line: &Line) -> Option<String> {
    Some(excerpt(line.comment.trim_start_matches('#').trim())).filter(|text| !text.is_empty())
}

/// The cells that start in a part of the window, without the keys of JSON or the time before a name.
fn text_of(line: &Line, part: Range<usize>) -> Option<String> {
    let is_key = |cell: &Field| cell.kind == Kind::Text && line.after(cell).starts_with("\":");
    let cells = line.cells[line.cells.partition_point(|cell| cell.start < part.start)..].iter();
    let cells = cells.take_while(|cell| cell.start < part.end).filter(|cell| !is_key(cell));
    let has_text = cells.clone().any(|cell| cell.kind == Kind::Text);
    let mut cells = cells.skip_while(|cell| has_text && cell.kind == Kind::Figure);
    let mut last = cells.next()?;
    let mut text = last.text.to_string();
    for cell in cells {
        let between = &line.before(cell)[last.end() - line.start..];
        let is_within_name = [" ", "-", "'", "’", ".", " #", "_", "@", ""].contains(&between);
        text.extend([if is_within_name { between } else { ", " }, cell.text]);
        last = cell;
    }
    Some(excerpt(&text))
}
