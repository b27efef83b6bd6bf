//! A date, a time or a decimal is one field and a label, though its digits might pass for letters.

/// With 9 for any digit.
const DATES_AND_TIMES: [&str; 10] = [
    "9999-99-99",
    "9999/99/99",
    "99/99/9999",
    "99.99.9999",
    "99-99-9999",
    "9999-99-99T99:99:99",
    "99:99:99",
    "9:99:99",
    "99:99",
    "9:99",
];

/// A decimal with more digits than these, before and after its point, may be a numbered word.
const MOST_WHOLE_DIGITS: usize = 4;
const MOST_DECIMALS: usize = 6;

/// A number with this exponent has as many digits as the shortest word on three symbols, less one.
const LEAST_ROUNDED_EXPONENT: u32 = 7;

const MOST_BYTES: usize = 32;

/// The figure that a text starts with, if any. `before` is the character before the text.
pub fn at_start(text: &str, before: char) -> Option<&str> {
    let is_joint = |c: char| matches!(c, '-' | '/' | ':' | '.');
    let digits = text.bytes().take(MOST_BYTES).take_while(u8::is_ascii_digit).count();
    let joint = char::from(*text.as_bytes().get(digits)?);
    if digits == 0 || joint == before || !(is_joint(joint) || matches!(joint, ',' | 'E')) {
        return None;
    }
    if let Some((number, _)) = scientific(text) {
        return Some(number);
    }
    let is_part = |c: char| c.is_ascii_digit() || is_joint(c) || c == 'T';
    let length = text.chars().take(MOST_BYTES).take_while(|&c| is_part(c)).count();
    let figure = text[..length].trim_end_matches(is_joint);
    // A time may go on with the fraction of a second.
    let (whole, fraction) = figure.rsplit_once('.').unwrap_or_default();
    let is_fraction =
        (1..=MOST_DECIMALS).contains(&fraction.len()) && has_shape(fraction, "999999");
    let is_two_groups = digits > 2 && (digits == fraction.len() || whole.starts_with('0'));
    let is_small = whole.len() == digits && digits <= MOST_WHOLE_DIGITS && !is_two_groups;
    (is_date_or_time(figure) || is_fraction && (is_small || is_date_or_time(whole)))
        .then_some(figure)
}

/// Whether a figure is what a spreadsheet makes of a word, such as `1.23E+32`.
pub fn is_rounded_word(figure: &str) -> bool {
    let is_large = scientific(figure).is_some_and(|(_, power)| power >= LEAST_ROUNDED_EXPONENT);
    // Programs print a small e, and do so for counts of all kinds.
    is_large && (figure.contains('E') || figure.starts_with("1.23"))
}

/// The number such as `1.23E+32` that a text starts with, and its exponent.
fn scientific(text: &str) -> Option<(&str, u32)> {
    let is_digit = |c: char| c.is_ascii_digit();
    let after_first = text.strip_prefix(is_digit)?;
    let decimals = after_first.strip_prefix(['.', ',']).unwrap_or(after_first);
    let count = decimals.chars().take(MOST_BYTES).take_while(|&c| is_digit(c)).count();
    let exponent = decimals[count..].strip_prefix(['E', 'e'])?.strip_prefix('+')?;
    let rest = exponent.trim_start_matches(is_digit);
    let power = exponent[..exponent.len() - rest.len()].parse().ok()?;
    Some((&text[..text.len() - rest.len()], power))
}

fn is_date_or_time(text: &str) -> bool {
    DATES_AND_TIMES.iter().any(|shape| text.len() == shape.len() && has_shape(text, shape))
}

/// Whether a text fits the start of a shape.
fn has_shape(text: &str, shape: &str) -> bool {
    let shape_of = |byte: u8| if byte.is_ascii_digit() { b'9' } else { byte };
    text.bytes().map(shape_of).eq(shape.bytes().take(text.len()))
}
