//! Two failed attempts must not add up to a word.
//!
//! Attempts cover much the same ground, so their sum repeats permutations. A word that is merely
//! wrapped has many lines of one width, or else has no such repeats.

use crate::check::reading::word::Widths;
use crate::count::factorial;

/// Two parts are suspect if they repeat at least one permutation in so many.
const REPEAT_RARITY: u64 = 4;

/// Whether the parts of a valid word could as well be separate attempts.
pub fn may_be_several(parts: &Widths, n: usize, repeats: u64) -> bool {
    let are_two_alike = parts.count == 2 && repeats * REPEAT_RARITY >= factorial(n);
    repeats > 0 && parts.count > 1 && (are_two_alike || !parts.are_even())
}
