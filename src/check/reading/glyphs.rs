//! A glyph is a character as people count them: one grapheme. It is a letter, a mark or invisible.

use crate::alphabet::is_invisible;
use unicode_segmentation::UnicodeSegmentation;

/// Each is a glyph by itself, but that CR LF is one.
const LINE_ENDS: [char; 4] = ['\n', '\r', '\u{85}', '\u{2028}'];

/// The first glyph of a text, which is empty if the text is.
pub fn first_glyph(text: &str) -> &str {
    match *text.as_bytes() {
        [b'\r', b'\n', ..] => &text[..2],
        [only] if only.is_ascii() => text,
        [first, second, ..] if first.is_ascii() && second.is_ascii() => &text[..1],
        _ => first_grapheme(text),
    }
}

// A copy of this in every caller would only add to the page's weight.
#[inline(never)]
fn first_grapheme(text: &str) -> &str {
    text.graphemes(true).next().unwrap_or(text)
}

pub fn glyphs(mut text: &str) -> impl Iterator<Item = &str> + Clone {
    std::iter::from_fn(move || {
        let (glyph, rest) = text.split_at(first_glyph(text).len());
        text = rest;
        (!glyph.is_empty()).then_some(glyph)
    })
}

/// As many whole characters as fit in so many bytes.
pub fn up_to(text: &str, bytes: usize) -> &str {
    let end = (0..=bytes.min(text.len())).rfind(|&end| text.is_char_boundary(end));
    &text[..end.unwrap_or(0)]
}

pub fn count_glyphs(text: &str) -> u64 {
    (if text.is_ascii() { text.len() } else { glyphs(text).count() }) as u64
}

/// A glyph without any invisible ending. Nothing is left of a soft hyphen.
pub fn visible(glyph: &str) -> &str {
    if glyph.is_ascii() { glyph } else { glyph.trim_end_matches(is_invisible) }
}

/// The length of a text's first line in bytes, without its line end and with it.
pub fn first_line(text: &str) -> (usize, usize) {
    let may_end = |byte: &u8| matches!(byte, b'\n' | b'\r' | 0xc2 | 0xe2);
    let mut end = 0;
    while let Some(more) = text.as_bytes()[end..].iter().position(may_end) {
        end += more;
        if text[end..].starts_with(LINE_ENDS) {
            return (end, end + first_glyph(&text[end..]).len());
        }
        end += 1;
    }
    (text.len(), text.len())
}

/// Whether a glyph is white space or punctuation, and so neither a letter, a digit nor an emoji.
fn is_mark(glyph: &str) -> bool {
    visible(glyph).chars().all(is_space_or_punctuation) && !visible(glyph).is_empty()
}

pub fn is_space_or_punctuation(c: char) -> bool {
    match c {
        // ASCII and Latin-1; Arabic's punctuation; dashes, quotes and dots.
        '\0'..='\u{ff}' | '،' | '؛' | '\u{2000}'..='\u{205f}' => !c.is_alphanumeric(),
        // Arrows and operators; the lines of a table; the brackets of mathematics.
        '←'..='⋿' | '─'..='╿' | '⟦'..='⟿' => true,
        // Chinese and Japanese punctuation.
        '\u{3000}'..='\u{303f}' | '・' | '！'..='･' => !c.is_alphanumeric(),
        _ => c.is_whitespace(),
    }
}

/// Tells marks from letters. It holds the marks that are symbols here, and so count as letters.
#[derive(Clone, Default)]
pub struct Marks(Vec<String>);

impl Marks {
    pub fn among(symbols: &[String]) -> Self {
        Self(symbols.iter().filter(|name| is_mark(name)).cloned().collect())
    }

    /// Whether a glyph parts letters.
    pub fn parts(&self, glyph: &str) -> bool {
        match *glyph.as_bytes() {
            [byte] if byte.is_ascii_alphanumeric() => false,
            _ => is_mark(glyph) && !self.0.iter().any(|symbol| symbol == glyph),
        }
    }

    /// The glyphs of a text that show and part nothing.
    pub fn letters<'a>(&self, text: &'a str) -> impl Iterator<Item = &'a str> + Clone {
        glyphs(text).map(visible).filter(|glyph| !glyph.is_empty() && !self.parts(glyph))
    }

    /// The stretches of a text between its marks.
    pub fn groups<'a>(&self, mut text: &'a str) -> impl Iterator<Item = &'a str> + Clone {
        std::iter::from_fn(move || {
            let bytes = |text, parts| {
                glyphs(text).take_while(|glyph| self.parts(glyph) == parts).map(str::len).sum()
            };
            text = &text[bytes(text, true)..];
            let (group, rest) = text.split_at(bytes(text, false));
            text = rest;
            (!group.is_empty()).then_some(group)
        })
    }
}

/// Which glyphs a text has, as bits, with `a` and `A` as one. Two that are not ASCII may share a bit.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct GlyphSet(u128);

impl GlyphSet {
    /// The digits and then the Latin letters have the lowest bits, in order.
    const OWN_BITS: u32 = 36;

    pub fn of(glyph: &str) -> Self {
        if let [byte] = *glyph.as_bytes()
            && byte.is_ascii_alphanumeric()
        {
            return Self::of_ascii(byte);
        }
        let sum = glyph.chars().fold(0, |sum: u32, c| sum.wrapping_mul(31).wrapping_add(c.into()));
        Self(1 << (Self::OWN_BITS + sum % (u128::BITS - Self::OWN_BITS)))
    }

    /// For a digit or a letter.
    pub fn of_ascii(byte: u8) -> Self {
        let bit = if byte <= b'9' { byte - b'0' } else { (byte & 0x1f) + 9 };
        Self((1_u64 << bit).into())
    }

    pub fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub fn count(self) -> usize {
        self.0.count_ones() as usize
    }

    pub fn includes(self, other: Self) -> bool {
        other.without(self).0 == 0
    }

    /// Whether they follow each other, as 4, 5, 6 or x, y, z do.
    pub fn are_in_a_row(self) -> bool {
        let is_own = self.0 != 0 && self.0 >> Self::OWN_BITS == 0;
        is_own && ((self.0 >> self.0.trailing_zeros()) + 1).is_power_of_two()
    }

    /// Whether they are 1, 2, 3… or a, b, c…, or 0, 1, 2… in a text that starts with 0.
    pub fn are_usual(self, text: &str) -> bool {
        let first = self.0.trailing_zeros();
        self.are_in_a_row() && (first == 1 || first == 10 || (first == 0 && text.starts_with('0')))
    }
}

impl FromIterator<Self> for GlyphSet {
    fn from_iter<T: IntoIterator<Item = Self>>(sets: T) -> Self {
        sets.into_iter().fold(Self::default(), Self::with)
    }
}
