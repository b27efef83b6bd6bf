//! Cuts text into fields, at whatever is not a letter, a digit or an emoji.

use super::glyphs::{first_glyph, is_line_end, is_mark, is_space, line_of, visible};
use super::rules::{figures, marks};

/// So many marks, alone on a line, divide what is above from what is below.
pub const LEAST_DIVIDER_MARKS: usize = 3;

/// One piece of a text.
#[derive(Clone, Copy)]
pub enum Token<'a> {
    Field(Field<'a>),
    /// One glyph of space or punctuation, or a terminal's colour code.
    Mark(&'a str),
    /// From a `#` to the end of the line.
    Comment(&'a str),
    LineEnd(&'a str),
}

#[derive(Clone, Copy)]
pub struct Field<'a> {
    /// What lies between it and the field before.
    pub gap: Gap,
    /// It is empty where a word starts with a mark that is one of its symbols.
    pub text: &'a str,
    /// How many glyphs it shows.
    pub width: usize,
    /// Whether it is a date, a time or a decimal, whose marks do not cut it.
    pub is_figure: bool,
}

impl Field<'_> {
    /// Whether it could be a word of some language.
    pub fn is_text(&self) -> bool {
        self.width > 1 && self.text.chars().all(char::is_alphabetic)
    }

    pub fn has_small_letters(&self) -> bool {
        self.text.chars().any(char::is_lowercase)
    }

    pub fn is_number(&self) -> bool {
        self.text.bytes().all(|byte| byte.is_ascii_digit())
    }

    /// Where it starts in a text, if it was cut from that text.
    pub fn start_in(&self, text: &str) -> Option<usize> {
        let start = self.text.as_ptr().addr().checked_sub(text.as_ptr().addr())?;
        (start < text.len()).then_some(start)
    }

    pub fn number(&self) -> Option<u64> {
        let is_padded = self.text.starts_with('0');
        (self.is_number() && !is_padded).then(|| self.text.parse().ok())?
    }
}

/// The fields ahead, which a rule may go through more than once.
pub trait Fields<'a>: Iterator<Item = Field<'a>> + Clone {}

impl<'a, T: Iterator<Item = Field<'a>> + Clone> Fields<'a> for T {}

/// How many glyphs some fields show.
pub fn width(fields: &[Field]) -> usize {
    fields.iter().map(|field| field.width).sum()
}

/// Whether some fields are all as wide as each other, but that the last may be narrower.
pub fn are_even(fields: &[Field]) -> bool {
    let [first, middle @ .., last] = fields else { return true };
    middle.iter().all(|field| field.width == first.width) && last.width <= first.width
}

/// What lies between two fields. Each kind divides more than the one before.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    /// The two are on one line. The number stands for the marks between them, apart from spaces.
    Marks(u64),
    Line,
    BlankLine,
    /// A line that is a comment, or only marks.
    Divider,
}

impl Gap {
    pub const SPACES: Self = Self::Marks(0);
    pub const COMMA: Self = Self::Marks(b',' as u64);

    pub fn is_within_line(self) -> bool {
        self < Self::Line
    }
}

/// Says what comes next in a text, and remembers what it must of the tokens that it has passed.
#[derive(Clone, Copy)]
pub struct Cutter {
    /// Since the last field.
    gap: Gap,
    /// How many marks the line has, if it has had nothing else but spaces.
    lone_marks: Option<usize>,
    /// The last character, or a space at the start of a line.
    last: char,
    /// Whether the line's last field ended in a letter of the alphabet.
    is_after_text: bool,
}

impl Cutter {
    pub const AT_START: Self =
        Self { gap: Gap::Divider, lone_marks: Some(0), last: ' ', is_after_text: false };

    /// The token at the start of `text`. The `symbols` are letters, even those that are marks.
    pub fn peek<'a>(&self, text: &'a str, symbols: &[String]) -> Option<Token<'a>> {
        let field = |text, width, is_figure| Field { gap: self.gap, text, width, is_figure };
        if symbols.is_empty()
            && let Some(figure) = figures::at_start(text, self.last)
        {
            return Some(Token::Field(field(figure, figure.len(), true)));
        }
        let (letters, width) = letters_at_start(text, symbols);
        let glyph = first_glyph(text);
        Some(match glyph {
            "" => return None,
            _ if width > 0 => Token::Field(field(letters, width, false)),
            "\u{1b}" => Token::Mark(colour_code(text).unwrap_or(glyph)),
            _ if is_line_end(glyph) => Token::LineEnd(glyph),
            _ if self.opens_comment(text) => Token::Comment(line_of(text)),
            _ if marks::may_start_word(glyph, self.last) && marks::of_word(text).is_some() => {
                Token::Field(field("", 0, false))
            }
            _ => Token::Mark(glyph),
        })
    }

    pub fn pass(&mut self, token: Token) {
        match token {
            Token::Field(field) => self.pass_field(&field),
            Token::Mark(glyph) => self.pass_mark(glyph),
            Token::Comment(_) if self.lone_marks.is_some() => self.gap = Gap::Divider,
            Token::Comment(_) => {}
            Token::LineEnd(_) => {
                let gap = match self.lone_marks {
                    None => Gap::Line,
                    Some(LEAST_DIVIDER_MARKS..) => Gap::Divider,
                    Some(_) => Gap::BlankLine,
                };
                *self = Self { gap: self.gap.max(gap), ..Self::AT_START };
            }
        }
    }

    pub fn pass_field(&mut self, field: &Field) {
        let is_after_text = field.text.ends_with(char::is_alphabetic);
        *self = Self { gap: Gap::SPACES, lone_marks: None, last: '0', is_after_text };
    }

    /// Whether a text starts with a `#` that is not the sign of a number, as in "#2" or "Run # 1234".
    fn opens_comment(&self, text: &str) -> bool {
        let Some(rest) = text.strip_prefix('#') else { return false };
        let digits_at = |text: &str| text.bytes().take(4).take_while(u8::is_ascii_digit).count();
        let is_named = self.is_after_text && digits_at(rest.strip_prefix(' ').unwrap_or(rest)) > 0;
        self.last.is_whitespace() && !is_named && !(1..=3).contains(&digits_at(rest))
    }

    fn pass_mark(&mut self, glyph: &str) {
        let Some(mark) = visible(glyph).chars().next() else { return };
        self.last = mark;
        if let Some(count) = &mut self.lone_marks {
            *count += usize::from(!is_space(glyph));
        }
        // A tab counts, since it parts columns where a space parts letters.
        if let Gap::Marks(marks) = &mut self.gap
            && (mark == '\t' || !mark.is_whitespace())
        {
            *marks = marks.rotate_left(u8::BITS) ^ u64::from(mark);
        }
    }

    /// The fields of a text that starts where the cutter stands.
    pub fn fields<'a>(mut self, mut text: &'a str, symbols: &[String]) -> impl Fields<'a> {
        std::iter::from_fn(move || {
            loop {
                let token = self.peek(text, symbols)?;
                self.pass(token);
                match token {
                    Token::Field(field) => {
                        // A word whose symbols are marks is not cut up by these symbols.
                        text = if field.width == 0 { "" } else { &text[field.text.len()..] };
                        return (field.width > 0).then_some(field);
                    }
                    Token::Mark(passed) | Token::Comment(passed) | Token::LineEnd(passed) => {
                        text = &text[passed.len()..];
                    }
                }
            }
        })
    }
}

/// Whether a glyph ends a field.
pub fn cuts(glyph: &str, symbols: &[String]) -> bool {
    is_mark(glyph) && !symbols.iter().any(|symbol| symbol == glyph) || is_line_end(glyph)
}

/// The letters that a text starts with, and how many of them show.
fn letters_at_start<'a>(text: &'a str, symbols: &[String]) -> (&'a str, usize) {
    // The last of these is left to the loop, since an accent may follow it.
    let mut end = text.bytes().take_while(u8::is_ascii_alphanumeric).count().saturating_sub(1);
    let mut width = end;
    loop {
        let glyph = first_glyph(&text[end..]);
        let shows = !visible(glyph).is_empty();
        if glyph.is_empty() || cuts(glyph, symbols) || (width == 0 && !shows) {
            return (&text[..end], width);
        }
        end += glyph.len();
        width += usize::from(shows);
    }
}

/// The code that a text starts with, if it tells a terminal to change colour.
fn colour_code(text: &str) -> Option<&str> {
    let settings = text.strip_prefix("\u{1b}[")?;
    let rest = settings.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';');
    Some(&text[..text.len() - rest.strip_prefix('m')?.len()])
}
