//! A glyph is a character as people count them: one grapheme. It is a letter, a mark or invisible.

use crate::alphabet::is_invisible;
use unicode_segmentation::UnicodeSegmentation;

/// Each is a glyph by itself, but that CR LF is one.
const LINE_ENDS: [char; 4] = ['\n', '\r', '\u{85}', '\u{2028}'];

/// The first glyph of a text, which is empty if the text is.
pub fn first_glyph(text: &str) -> &str {
    match *text.as_bytes() {
        [b'\r', b'\n', ..] => &text[..2],
        [first, second, ..] if first.is_ascii() && second.is_ascii() => &text[..1],
        _ => first_grapheme(text),
    }
}

// A copy of this in every caller would only add to the page's weight.
#[inline(never)]
fn first_grapheme(text: &str) -> &str {
    text.graphemes(true).next().unwrap_or(text)
}

pub fn glyphs(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let (glyph, rest) = text.split_at(first_glyph(text).len());
        text = rest;
        (!glyph.is_empty()).then_some(glyph)
    })
}

/// The glyphs that show, each without the joiner that a word processor may have hung on it.
pub fn visible_glyphs(text: &str) -> impl Iterator<Item = &str> {
    glyphs(text).map(visible).filter(|glyph| !glyph.is_empty())
}

/// A glyph without any invisible ending. Nothing is left of a soft hyphen.
pub fn visible(glyph: &str) -> &str {
    if glyph.is_ascii() { glyph } else { glyph.trim_end_matches(is_invisible) }
}

pub fn is_line_end(glyph: &str) -> bool {
    glyph.starts_with(LINE_ENDS)
}

/// A text up to its first line end.
pub fn line_of(text: &str) -> &str {
    text.split(LINE_ENDS).next().unwrap_or(text)
}

pub fn is_space(glyph: &str) -> bool {
    glyph.chars().all(char::is_whitespace)
}

/// Whether a glyph is white space or punctuation, and so neither a letter, a digit nor an emoji.
pub fn is_mark(glyph: &str) -> bool {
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

/// Whether a glyph is one of the marks that lists and tables are made of.
pub fn is_list_mark(glyph: &str) -> bool {
    glyph.chars().all(is_list_character)
}

pub fn is_list_character(c: char) -> bool {
    let is_quote = matches!(c, '"' | '\'' | '`' | '‘'..='„' | '«' | '»');
    let is_bracket = matches!(c, '[' | ']' | '(' | ')');
    c.is_whitespace() || is_quote || is_bracket || matches!(c, ',' | '|' | '，' | '、')
}
