//! Cuts a line into fields, at whatever is not a letter, a digit or an emoji.

use super::figures::{digits, figure, scientific, spreadsheet_error, statement};
use super::glyphs::{
    GlyphSet, Marks, first_glyph, glyphs, is_space_or_punctuation, up_to, visible,
};
use super::guess::{Guess, SAMPLE_LETTERS};
use super::symbols::{FEWEST_SYMBOLS, room};

/// Several beads for any n.
const MARKED_SAMPLE_BYTES: usize = 256;

/// Of the stretches in a window that have marks, so many are tried as words.
const MOST_TRIED: usize = 100;

pub const COLUMN_MARKS: [char; 4] = [',', ';', '|', '\t'];
const LIST_MARKS: &str = "\"'`“”‘’«»[](),|，、";

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Kind {
    /// Digits, perhaps with capitals or slips among them.
    Digits,
    /// Letters of some alphabet: a name, prose, or a word on such letters.
    Text,
    /// Emoji and the like.
    Signs,
    /// A date, a time or a decimal.
    #[default]
    Figure,
    /// The number of a row.
    Counter,
    /// `n = 4`.
    Statement(usize),
    /// What a spreadsheet has left of a word.
    Rounded,
}

/// The marks between two fields, apart from spaces, packed into a number.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Gap(pub u64);

impl Gap {
    pub const SPACES: Self = Self(0);
    /// In `Red,"123,121,321"` the quotes, and not the widths, show the columns.
    pub const QUOTED: Self = Self::of(',').and('"');

    pub const fn of(mark: char) -> Self {
        Self(mark as u64)
    }

    pub const fn and(self, mark: char) -> Self {
        Self(self.0.rotate_left(7) ^ mark as u64)
    }

    pub fn may_part_columns(self) -> bool {
        COLUMN_MARKS.map(Self::of).contains(&self)
    }
}

/// A stretch of the text, which is one group of glyphs or, once they are joined, several.
#[derive(Clone, Copy, Default)]
pub struct Field<'a> {
    /// Where it starts in the window.
    pub start: usize,
    pub text: &'a str,
    pub kind: Kind,
    /// How many letters it would add to a word. A figure and its like have none.
    pub width: usize,
    pub glyphs: GlyphSet,
    /// What lies between it and the field before.
    pub gap: Gap,
    /// What parts its groups, if it has several.
    pub inner_gap: Option<Gap>,
    /// Whether it is a further group of the field before.
    pub is_joined: bool,
    /// Once the groups are joined: whether it is a word whatever stands round it,
    pub is_plain: bool,
    /// and how many of its line's marks come before it.
    pub place: usize,
}

impl Field<'_> {
    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }

    pub fn number(&self) -> Option<usize> {
        let is_padded = self.width > 1 && self.text.starts_with('0');
        (matches!(self.kind, Kind::Digits | Kind::Counter) && !is_padded)
            .then(|| self.text.parse().ok())?
    }

    pub fn has_usual_symbols(&self) -> bool {
        self.glyphs.are_usual(self.text)
    }

    /// Whether it has room for a whole word on so many symbols.
    pub fn has_room_for(&self, n: usize) -> bool {
        n >= FEWEST_SYMBOLS && self.width as u64 >= room(n)
    }

    pub fn has_room(&self) -> bool {
        self.has_room_for(self.glyphs.count())
    }
}

/// The fields of a line that starts at `start` in the window, and its comment.
pub fn fields<'a>(line: &'a str, start: usize, marks: &Marks) -> (Vec<Field<'a>>, &'a str) {
    let mut fields: Vec<Field> = vec![];
    let (mut at, mut gap) = (0, Gap::SPACES);
    while at < line.len() {
        let (before, rest) = line.split_at(at);
        if rest.starts_with(' ') {
            at += 1;
        } else if let Some(field) = field_at(rest, before, marks) {
            at += field.text.len();
            fields.push(Field { start: start + before.len(), gap, ..field });
            gap = Gap::SPACES;
        } else if opens_comment(rest, before, &fields) {
            return (fields, rest);
        } else if let Some(code) = colour_code(rest) {
            at += code;
        } else {
            let glyph = first_glyph(rest);
            // A tab counts, since it parts columns where a space parts letters.
            let mark = visible(glyph).chars().next().filter(|&c| c == '\t' || !c.is_whitespace());
            gap = mark.map_or(gap, |mark| gap.and(mark));
            at += glyph.len();
        }
    }
    (fields, "")
}

fn field_at<'a>(text: &'a str, before: &str, marks: &Marks) -> Option<Field<'a>> {
    let stated = statement(text).map(|(bytes, n)| (bytes, Kind::Statement(n)));
    let rounded = scientific(text)
        .map(|(bytes, was_word)| (bytes, if was_word { Kind::Rounded } else { Kind::Figure }));
    let figure = || {
        figure(text, before)
            .filter(|_| marks.parts(":") && marks.parts("."))
            .or(spreadsheet_error(text))
    };
    match stated.or(rounded).or_else(|| Some((figure()?, Kind::Figure))) {
        Some((bytes, kind)) => Some(Field { text: &text[..bytes], kind, ..Field::default() }),
        None => letters_at(text, marks),
    }
}

/// The letters that a text starts with, if it does.
fn letters_at<'a>(text: &'a str, marks: &Marks) -> Option<Field<'a>> {
    // The last of these is left to the loop, since an accent may follow it.
    let mut end = text.bytes().take_while(u8::is_ascii_alphanumeric).count().saturating_sub(1);
    let (mut width, mut glyphs) = (end, GlyphSet::default());
    let (mut digits, mut small, mut signs) = (0, 0, 0);
    for byte in text.bytes().take(end.min(SAMPLE_LETTERS)) {
        glyphs = glyphs.with(GlyphSet::of_ascii(byte));
        digits += usize::from(byte.is_ascii_digit());
        small += usize::from(byte.is_ascii_lowercase());
    }
    while let Some(first) = text[end..].chars().next() {
        let glyph = first_glyph(&text[end..]);
        let shown = visible(glyph);
        // Chinese puts no space between a name and a number.
        let last = text[..end].chars().next_back();
        let changes_script = last.is_some_and(|last| is_cut_between(last, first));
        if marks.parts(glyph) || changes_script || (width == 0 && shown.is_empty()) {
            break;
        }
        end += glyph.len();
        if !shown.is_empty() {
            (width, glyphs) = (width + 1, glyphs.with(GlyphSet::of(shown)));
            digits += usize::from(first.is_ascii_digit());
            small += usize::from(first.is_lowercase());
            signs += usize::from(!first.is_ascii_digit() && !first.is_alphabetic());
        }
    }
    let kind = match (digits, signs) {
        (1.., _) if digits >= small => Kind::Digits,
        (_, 1..) => Kind::Signs,
        _ => Kind::Text,
    };
    (width > 0).then(|| Field { text: &text[..end], kind, width, glyphs, ..Field::default() })
}

fn is_cut_between(one: char, other: char) -> bool {
    let is_chinese = |c| ('\u{4e00}'..='\u{9fff}').contains(&c);
    (is_chinese(one) && other.is_ascii_digit()) || (one.is_ascii_digit() && is_chinese(other))
}

/// Whether a text starts with a `#` that is no part of a label, as it is in "#2" or "Team #red".
fn opens_comment(text: &str, before: &str, fields: &[Field]) -> bool {
    let Some(rest) = text.strip_prefix('#') else { return false };
    let is_named = matches!(fields, [.., last] if last.kind == Kind::Text && !last.has_room());
    let is_tag = !rest.starts_with(' ') || digits(&rest[1..]) > 0;
    let is_after_space = before.is_empty() || before.ends_with(char::is_whitespace);
    is_after_space && !(is_named && is_tag) && !(1..=3).contains(&digits(rest))
}

/// The length of the code that a text starts with, if it tells a terminal to change colour.
fn colour_code(text: &str) -> Option<usize> {
    let settings = text.strip_prefix("\u{1b}[")?;
    let rest = settings.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';');
    Some(text.len() - rest.strip_prefix('m')?.len())
}

/// The marks that plainly act as symbols somewhere in a text, as in the paper's own `123456789:;<`:
/// with them it has twice the permutations. Marks that lists and numbers use never count alone.
pub fn marks_in(text: &str) -> Marks {
    let is_list_mark =
        |c: char| !c.is_ascii_alphanumeric() && (c.is_whitespace() || LIST_MARKS.contains(c));
    let is_odd_mark = |c: char| is_space_or_punctuation(c) && !"-./;_".contains(c);
    let may_be_word = |stretch: &&str| {
        let count = || GlyphSet::from_iter(glyphs(stretch).map(GlyphSet::of)).count();
        stretch.chars().filter(|&c| is_odd_mark(c)).nth(1).is_some()
            && glyphs(stretch).count() >= 2 * count()
    };
    let long = text.split(is_list_mark).filter(|stretch| stretch.len() > 2 * FEWEST_SYMBOLS);
    let samples = long.map(|stretch| up_to(stretch, MARKED_SAMPLE_BYTES)).filter(may_be_word);
    let found = samples.take(MOST_TRIED).find_map(|sample| {
        let all = Marks::among(&Vec::from_iter(glyphs(sample).map(String::from)));
        let [with, without] =
            [all, Marks::default()].map(|marks| Guess::of([sample].into_iter(), &marks));
        let least = with.n().max(2 * without.permutations()).max(FEWEST_SYMBOLS);
        (with.permutations() >= least).then(|| Marks::among(with.symbols.names()))
    });
    found.unwrap_or_default()
}
