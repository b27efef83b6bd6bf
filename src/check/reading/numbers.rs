//! Tells whether a file writes its letters as separated numbers, so that `10` is one letter.

use super::codes::is_separator;
use super::share;
use crate::MAX_N;

/// A single 10 could be a count or a label.
const FEWEST_TENS: usize = 2;

/// How much of the text, without its separators and comments, must be numbers of symbols.
const LEAST_NUMBER_SHARE: f64 = 0.8;

/// Whether a file's opening is mostly numbers up to 20, with 10 among them more than once.
pub fn has_numbers(opening: &str) -> bool {
    let tens = tokens(opening).filter(|&token| token == "10").count();
    if tens < FEWEST_TENS {
        return false;
    }
    let number_bytes = tokens(opening).filter(|token| could_be_symbol(token)).map(str::len).sum();
    let all_bytes = tokens(opening).map(str::len).sum();
    share(number_bytes, all_bytes) >= LEAST_NUMBER_SHARE
}

pub fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// What stands between the separators, outside comments.
fn tokens(text: &str) -> impl Iterator<Item = &str> {
    let lines = text.lines().map(|line| line.split('#').next().unwrap_or(line));
    lines.flat_map(|line| line.split(is_separator)).filter(|token| !token.is_empty())
}

fn could_be_symbol(token: &str) -> bool {
    let is_padded = token.starts_with('0') && token != "0";
    is_digits(token) && !is_padded && token.parse().is_ok_and(|number: usize| number <= MAX_N)
}
