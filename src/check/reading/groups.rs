//! Joins the fields of a line that are one word in groups, as `123 121 321` or `1,2,3,1` is.

use super::fields::{Field, Gap, Kind};
use super::glyphs::GlyphSet;
use super::symbols::FEWEST_SYMBOLS;

/// A number that stands for a place in a list, an n or a length has at most so many digits here.
const SMALL_DIGITS: usize = 2;

/// Marks each field of a line that is a further group of the one before.
pub fn join(mut fields: &mut [Field]) {
    while !fields.is_empty() {
        let mut count = alike(fields);
        // In `2: 1 2 3`, the 1 goes with the longer stretch. A tab parts more than any other mark.
        if count > 1 && count < fields.len() {
            let (gap, following) = (fields[1].gap, alike(&fields[count - 1..]));
            let is_lesser = following > count || (following == count && gap != Gap::SPACES);
            let [is_tabbed, tab_follows] = [gap, fields[count].gap].map(|gap| gap == Gap::of('\t'));
            let are_columns = count == 2 && gap.may_part_columns() && fields[count].gap == gap;
            count -= usize::from(
                are_columns || (following > 1 && !tab_follows && (is_lesser || is_tabbed)),
            );
        }
        let (stretch, rest) = fields.split_at_mut(count);
        join_stretch(stretch);
        fields = rest;
    }
}

/// How many fields, from the first on, have one gap between them and could be on the same symbols.
fn alike(fields: &[Field]) -> usize {
    let [first, second, ..] = fields else { return 1 };
    let (mut seen, mut letters, mut count) = (first.glyphs, first.width, 1);
    for (last, next) in fields.iter().zip(&fields[1..]) {
        let new = next.glyphs.without(seen).count();
        let is_key = fields.get(count + 1).is_some_and(|after| after.gap == Gap::of('='));
        let is_as_wide = next.width == last.width;
        let fits = match (first.kind, next.kind) {
            _ if next.gap != second.gap || first.width == 0 || (new > 0 && is_key) => false,
            (Kind::Digits, Kind::Digits) => true,
            // A slip among digits, or the A that comes after 9.
            (Kind::Digits, Kind::Text | Kind::Signs) => {
                let mut ahead = fields[count..].iter().take(5).take_while(|f| f.gap == next.gap);
                let digits_follow = ahead.any(|f| f.kind == Kind::Digits && f.width <= last.width);
                new == 0 || (new == 1 && is_as_wide && digits_follow)
            }
            (_, Kind::Text | Kind::Signs) => {
                let is_opening = letters == seen.count() && next.width <= last.width;
                new == 0 || is_opening || (new == 1 && is_as_wide && next.kind == last.kind)
            }
            (_, Kind::Digits) => is_as_wide,
            _ => false,
        };
        if !fits {
            break;
        }
        (seen, letters, count) = (seen.with(next.glyphs), letters + next.width, count + 1);
    }
    // Prose has stretches like these too, but its first word does not come round again.
    let is_spelled_out = count > 2 && first.width == 1 && second.kind != Kind::Digits;
    let comes_round = glyphs(&fields[1..count]).includes(first.glyphs);
    let is_word = first.kind != Kind::Text || is_spelled_out || comes_round;
    if is_word || seen.are_usual(first.text) { count } else { 1 }
}

/// Joins a stretch, but not to a whole word or a label in it, and not if it is columns.
fn join_stretch(stretch: &mut [Field]) {
    let [first, second, ..] = *stretch else { return };
    let (is_even, n, last) = (are_even(stretch), glyphs(stretch).count(), stretch.len() - 1);
    let is_whole = |field: &Field| if is_even { field.has_room_for(n) } else { field.has_room() };
    // Any mark may part three groups. Between two, most marks end a label or a column.
    let are_columns = match (stretch.len(), second.gap.may_part_columns()) {
        (2, true) => first.width + second.width > 2 || second.gap == Gap::of('\t'),
        (2, false) => !"\0-/_→".chars().any(|mark| Gap::of(mark) == second.gap),
        (count, may_part) => may_part && count == 3 && !is_even,
    };
    if stretch.iter().any(is_whole) {
        stretch
            .split_mut(is_whole)
            .filter(|_| !second.gap.may_part_columns())
            .for_each(join_stretch);
    } else if is_numbering(&first, &stretch[1..]) && !is_in_thousands(stretch) {
        join_stretch(&mut stretch[1..]);
    } else if is_count(&stretch[last], &stretch[..last]) {
        join_stretch(&mut stretch[..last]);
    } else if !are_columns || is_in_thousands(stretch) {
        stretch[1..].iter_mut().for_each(|field| field.is_joined = true);
    }
}

/// Whether a number is unlike the groups after it, as in `2 123 121 321`.
fn is_numbering(number: &Field, groups: &[Field]) -> bool {
    let is_unlike = groups.iter().take(2).any(|group| group.width != number.width)
        && number.width < width(groups);
    let is_small = number.kind == Kind::Digits && number.width <= SMALL_DIGITS;
    is_unlike
        && (groups.len() <= 2 || have_one_width(groups))
        && (is_small || is_foreign(number, groups) || number.number() == Some(width(groups)))
}

/// Whether a number is unlike the groups before it and tells of them, as in `123 121 321 9`.
fn is_count(number: &Field, groups: &[Field]) -> bool {
    let (length, n, is_foreign) =
        (width(groups), glyphs(groups).count(), is_foreign(number, groups));
    let is_unlike = number.width != groups[0].width || (is_foreign && length > 2 * FEWEST_SYMBOLS);
    let is_length = number.number() == Some(length) && is_unlike;
    let is_beside_one = groups.len() == 1 && (is_foreign || number.number() == Some(n));
    length > n.max(number.width) && (is_length || is_beside_one)
}

/// Whether a number has digits that could not be among the symbols of some groups.
fn is_foreign(number: &Field, groups: &[Field]) -> bool {
    let (symbols, text) = (glyphs(groups), groups[0].text);
    number.number().is_some()
        && symbols.are_usual(text)
        && !symbols.with(number.glyphs).are_usual(text)
}

/// Whether some fields are laid out as the groups of one word would be.
pub fn are_even(fields: &[Field]) -> bool {
    let are_numbers = fields.len() > 3 && fields.iter().all(|f| f.width <= SMALL_DIGITS);
    have_one_width(fields) || is_in_thousands(fields) || are_numbers
}

/// Whether all are as wide as each other, but that the last may be narrower.
pub fn have_one_width(fields: &[Field]) -> bool {
    let [first, middle @ .., last] = fields else { return true };
    middle.iter().all(|field| field.width == first.width) && last.width <= first.width
}

/// As a spreadsheet shows `12,312,132`. With spaces or only two groups, its cell must set it off.
fn is_in_thousands(fields: &[Field]) -> bool {
    let [first, second, more @ ..] = fields else { return false };
    let is_set_off = match more {
        [] => first.gap == Gap::QUOTED || (first.width == 3 && second.gap == Gap::of('.')),
        _ => first.gap != Gap::SPACES || second.gap != Gap::SPACES,
    };
    is_set_off && first.width <= 3 && fields[1..].iter().all(|field| field.width == 3)
}

pub fn width(fields: &[Field]) -> usize {
    fields.iter().map(|field| field.width).sum()
}

pub fn glyphs(fields: &[Field]) -> GlyphSet {
    fields.iter().map(|field| field.glyphs).collect()
}

/// A run as one field. The `window` is the text that it was cut from.
pub fn joined<'a>(run: &[Field<'a>], window: &'a str) -> Field<'a> {
    let [first, second, ..] = run else { return run[0] };
    Field {
        text: &window[first.start..run[run.len() - 1].end()],
        width: width(run),
        glyphs: glyphs(run),
        inner_gap: Some(second.gap),
        ..*first
    }
}
