//! Letters as the hexadecimal digits of a `u64`, the last lowest: 2, 0, 1 is `0x201`.

pub const LETTER_BITS: u64 = 4;

/// How many values a digit has.
pub const BASE: usize = 1 << LETTER_BITS;

pub fn pack<'a>(letters: impl IntoIterator<Item = &'a u8>) -> u64 {
    letters.into_iter().fold(0, |packed, &letter| push(packed, letter))
}

/// Adds a letter at the end. The oldest drops out once all the digits are in use.
pub fn push(packed: u64, letter: u8) -> u64 {
    packed << LETTER_BITS | u64::from(letter)
}

/// The last `count` letters.
pub fn last(packed: u64, count: u64) -> u64 {
    packed & ((1 << (LETTER_BITS * count)) - 1)
}

/// All but the last `count` letters.
pub fn without_last(packed: u64, count: u64) -> u64 {
    packed >> (LETTER_BITS * count)
}

/// The letter that has `after` letters after it.
pub fn letter(packed: u64, after: u64) -> u64 {
    last(without_last(packed, after), 1)
}

/// How many orderings of the letters below `count` come before this one, in dictionary order.
pub fn rank(packed: u64, count: u64) -> u64 {
    /// A 1 in every digit but the lowest.
    const ONES_ABOVE: u64 = 0x1111_1111_1111_1110;
    // Digit k, from the lowest, counts the unused letters below k.
    let mut unused_below: u64 = 0xfedc_ba98_7654_3210;
    let mut rank = 0;
    for after in (1..count).rev() {
        let next = letter(packed, after);
        rank = rank * (after + 1) + letter(unused_below, next);
        unused_below -= ONES_ABOVE << (LETTER_BITS * next);
    }
    rank
}
