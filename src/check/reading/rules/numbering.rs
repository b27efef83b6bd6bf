//! What only numbers or names a word, or gives its n or its length, is a label whatever its glyphs.

use super::start::{FEWEST_LETTERS, FEWEST_SYMBOLS, is_word};
use crate::check::reading::fields::{Field, Fields, Gap, width};
use crate::check::reading::guess::Guess;
use crate::check::reading::sample::uses;
use crate::check::reading::symbols::Symbols;

/// A gap sets a number apart if the word has at most one in so many of that kind.
const GAP_RARITY: usize = 3;

/// At most so many columns stand in front of a word.
const MOST_COLUMNS: usize = 4;

/// What a field in front of a word could be, if it is set apart from the word.
struct Head {
    width: usize,
    /// A number that is too small to hold a permutation.
    is_small: bool,
    is_count: bool,
    /// Text that is foreign to the word.
    is_name: bool,
}

/// Whether a field numbers or names the word that comes after it.
pub fn heads(field: &Field, word: &[Field], symbols: &Symbols) -> bool {
    let head = Head {
        width: field.width,
        is_small: field.is_number() && field.width < symbols.n(),
        is_count: symbols.is_count(field, width(word) as u64),
        is_name: field.is_text() && symbols.is_foreign(field) && is_word(word),
    };
    match word.first() {
        None => false,
        Some(first) if !first.gap.is_within_line() => head.stands_above(word),
        Some(_) => {
            head.is_apart_by_gap(word) || (head.is_apart_by_width(word) && !symbols.are_numbers)
        }
    }
}

impl Head {
    /// The 4 or the 33 on a line above a word.
    fn stands_above(&self, word: &[Field]) -> bool {
        let mut lines = word.chunk_by(|_, next| next.gap.is_within_line()).map(width);
        let (top, second) = (lines.next().unwrap_or(0), lines.next());
        let is_unlike_lines = second == Some(top) || (is_one_field(word) && self.width == 1);
        let is_index = self.is_small && self.width < top && is_unlike_lines;
        is_index || (self.is_count && self.width != top)
    }

    /// The 2 of "2: 1 2 3 …" and of "2,1231213", and the td of "<td>a b c …".
    fn is_apart_by_gap(&self, word: &[Field]) -> bool {
        let has_own_gap = word.len() > 1 && GAP_RARITY * uses(word[0].gap, word) < word.len();
        (self.is_small || self.is_count || self.is_name) && (has_own_gap || is_one_field(word))
    }

    /// The 33 of "33 1 2 3 …" and the 2 of "2 123 121 …", but not the 12 of "12,312,132".
    fn is_apart_by_width(&self, word: &[Field]) -> bool {
        let [first, second, ..] = word else { return false };
        let has_own_width = first.width == second.width && self.width != first.width;
        let is_index = self.is_small && self.width < first.width && first.gap != Gap::COMMA;
        has_own_width && (is_index || self.is_count || self.is_name)
    }
}

/// Whether one of the first fields is a word, and has most of the letters.
fn is_one_field(fields: &[Field]) -> bool {
    let is_mostly = |field: &Field| 2 * field.width > width(fields) && is_word(&[*field]);
    fields.iter().take(MOST_COLUMNS).any(is_mostly)
}

/// Whether a table of small words starts here. A lone "1,1,1" could as well be the top of a word.
pub fn starts_table_of_small_words<'a>(fields: impl Fields<'a>) -> bool {
    let is_for_one = || fields.clone().next().is_some_and(|n| n.text == "1");
    let next_row = fields.clone().skip(3);
    is_row_of_small_word(fields.clone()) && (!is_for_one() || is_row_of_small_word(next_row))
}

/// Whether a line is just an n, a length and a word so small that the three could pass for one word.
pub fn is_row_of_small_word<'a>(mut fields: impl Fields<'a>) -> bool {
    let Some(n) = fields.next().filter(|n| !n.gap.is_within_line()).and_then(|n| n.number()) else {
        return false;
    };
    let rest: Vec<Field> = fields.take_while(|field| field.gap.is_within_line()).take(3).collect();
    let [length, word] = rest[..] else { return false };
    n < FEWEST_SYMBOLS as u64
        && length.number() == Some(word.width as u64)
        && word.width < FEWEST_LETTERS
        && Guess::of(&[word]).n() as u64 == n
}

/// Whether a field is the number in "n = 4", given the text before it on its line.
pub fn states_n(before: &str, field: &Field) -> bool {
    let name = before.trim_end_matches(['=', ':', '"', ' ']);
    let last_word = name.rsplit(|c: char| !c.is_alphanumeric()).next().unwrap_or(name);
    let is_named_n =
        last_word.eq_ignore_ascii_case("n") && before[name.len()..].contains(['=', ':']);
    is_named_n && field.width <= 2 && field.is_number()
}
