//! What only numbers or names a word, or gives its n or its length, is a label whatever its glyphs.

use super::start::is_word;
use crate::check::reading::fields::{Field, Gap, width};
use crate::check::reading::sample::uses;
use crate::check::reading::symbols::Symbols;

/// A gap sets a number apart if the word has at most one in so many of that kind.
const GAP_RARITY: usize = 3;

/// At most so many columns stand in front of a word.
const MOST_COLUMNS: usize = 4;

/// Whether a field is a count, or too small or foreign to be letters, and stands apart from a word.
pub fn heads(head: &Field, word: &[Field], symbols: &Symbols) -> bool {
    let Some(first) = word.first() else { return false };
    let is_small = head.is_number() && head.width < symbols.n();
    let is_count = symbols.is_count(head, width(word) as u64);
    let is_mostly = |field: &Field| 2 * field.width > width(word) && is_word(&[*field]);
    let is_one_field = word.iter().take(MOST_COLUMNS).any(is_mostly);
    if !first.gap.is_within_line() {
        // The 4 or the 33 on a line above the word.
        let mut lines = word.chunk_by(|_, next| next.gap.is_within_line()).map(width);
        let (top, second) = (lines.next().unwrap_or(0), lines.next());
        let is_index = is_small && (second == Some(top) || (is_one_field && head.width == 1));
        return head.width != top && (is_count || (is_index && head.width < top));
    }
    // The 2 of "2: 1 2 3 …" and of "2,1231213", and the td of "<td>a b c …".
    let has_own_gap = word.len() > 1 && GAP_RARITY * uses(first.gap, word) < word.len();
    let is_name = head.is_text() && symbols.is_foreign(head) && is_word(word);
    // The 33 of "33 1 2 3 …" and the 2 of "2 123 121 …", but not the 12 of "12,312,132".
    let is_even = word.get(1).is_some_and(|second| second.width == first.width);
    let has_own_width = is_even && head.width != first.width && !symbols.are_numbers;
    let is_narrower = is_small && head.width < first.width && first.gap != Gap::COMMA;
    ((is_small || is_count || is_name) && (has_own_gap || is_one_field))
        || (has_own_width && (is_count || is_narrower || is_name))
}

/// Whether a field is the number in "n = 4", given the text before it on its line.
pub fn states_n(before: &str, field: &Field) -> bool {
    let name = before.trim_end_matches(['=', ':', '"', ' ']);
    let last_word = name.rsplit(|c: char| !c.is_alphanumeric()).next().unwrap_or(name);
    let is_named_n =
        last_word.eq_ignore_ascii_case("n") && before[name.len()..].contains(['=', ':']);
    is_named_n && field.width <= 2 && field.is_number()
}
