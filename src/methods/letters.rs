//! Two questions about any letters, whoever made them.

/// Whether a window holds each of the first so many letters once.
pub(crate) fn is_permutation(window: &[u8]) -> bool {
    // Bit k of a set stands for the letter k.
    let present = window.iter().fold(0_u32, |set, letter| set | 1 << letter);
    let wanted = (1 << window.len()) - 1;
    present == wanted
}

/// The longest end of `left` with which `right` starts, short of all of it.
pub(crate) fn longest_overlap(left: &[u8], right: &[u8]) -> usize {
    (1..right.len()).rev().find(|&length| left.ends_with(&right[..length])).unwrap_or(0)
}
