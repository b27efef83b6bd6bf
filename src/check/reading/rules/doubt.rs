//! Failed attempts must not add up to a word.
//!
//! Attempts cover much the same ground, so their sum repeats permutations. A word that is merely
//! wrapped has many narrow lines of one width, or else has no such repeats.

use crate::check::reading::symbols::Symbols;
use crate::check::reading::word::Widths;
use crate::count::factorial;

/// Even parts are suspect only if they repeat at least one permutation in so many.
const REPEAT_RARITY: u64 = 4;

/// Whether the parts of a valid word could as well be separate attempts.
pub fn may_be_several(parts: &Widths, symbols: &Symbols, repeats: u64) -> bool {
    let is_each_nearly_whole = 4 * parts.last as u64 > 3 * symbols.room();
    let repeats_much = repeats * REPEAT_RARITY >= factorial(symbols.n());
    let are_attempts_alike = repeats_much && (parts.count == 2 || is_each_nearly_whole);
    parts.count > 1 && repeats > 0 && (are_attempts_alike || !parts.are_even())
}
