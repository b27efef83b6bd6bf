//! Numbers that are no letters, though their digits might pass for some.

/// With 9 for any digit. A longer shape comes before its own start.
const DATES_AND_TIMES: &str = "9999-99-99T99:99:99 9999-99-99 9999/99/99 99.99.9999 99-99-9999 \
    99/99/9999 99/9/9999 9/99/9999 9/9/9999 99:99:99 9:99:99 99:99 9:99";

/// A decimal with more digits than these, before and after its point, may be a numbered word.
const MOST_WHOLE_DIGITS: usize = 4;
const MOST_DECIMALS: usize = 6;

/// A number with this exponent has as many digits as the shortest word on three symbols, less one.
const LEAST_ROUNDED_EXPONENT: u32 = 7;

/// A spreadsheet keeps so many digits of a number, and some programs two more.
pub const KEPT_DIGITS: usize = 15;

/// How many digits a text starts with.
pub fn digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// The length of the date, time or decimal that a text starts with. At the start of a line, `2.1321`
/// is no decimal but the second attempt.
pub fn figure(text: &str, before: &str) -> Option<usize> {
    let has_shape = |shape: &&str| {
        let shape_of = |byte: u8| if byte.is_ascii_digit() { b'9' } else { byte };
        text.bytes().map(shape_of).take(shape.len()).eq(shape.bytes())
    };
    let whole = digits(text);
    let joint = text[whole..].chars().next().filter(|&c| whole > 0 && "-/:.".contains(c))?;
    let dated = DATES_AND_TIMES.split(' ').find(has_shape).map(|shape| shape.len());
    let before_point = dated.unwrap_or(whole);
    let decimals = text[before_point..].strip_prefix('.').map_or(0, digits);
    let end = before_point + if decimals > 0 { 1 + decimals } else { 0 };
    // `123.121` and `12:31:21:32:1` are letters in groups.
    let are_groups = (whole > 2 && whole == decimals && dated.is_none())
        || text[end..].strip_prefix(joint).is_some_and(|rest| digits(rest) > 0)
        || before
            .strip_suffix(joint)
            .is_some_and(|rest| rest.ends_with(|c: char| c.is_ascii_digit()));
    let is_numbered = before.trim_start().is_empty() && whole <= 2 && !text.starts_with('0');
    let is_decimal = whole <= MOST_WHOLE_DIGITS && (1..=MOST_DECIMALS).contains(&decimals);
    (!are_groups && (dated.is_some() || (is_decimal && !is_numbered))).then_some(end)
}

/// The length of the number such as `1.23E+32` that a text starts with, and whether it was a word.
pub fn scientific(text: &str) -> Option<(usize, bool)> {
    let decimals = text.strip_prefix(|c: char| c.is_ascii_digit())?.trim_start_matches(['.', ',']);
    let exponent = decimals[digits(decimals)..].strip_prefix(['E', 'e'])?.strip_prefix('+')?;
    let power: u32 = exponent[..digits(exponent)].parse().ok()?;
    let number = &text[..text.len() - exponent.len() + digits(exponent)];
    // Programs print a small e, and do so for counts of all kinds.
    let is_spreadsheets = number.contains('E') || number.starts_with("1.23");
    Some((number.len(), power >= LEAST_ROUNDED_EXPONENT && is_spreadsheets))
}

/// Whether a spreadsheet has kept the first digits of a word, and put zeros for the rest.
pub fn is_padded(number: &str) -> bool {
    let kept = number.trim_end_matches(['0', ',', '.', ' ']);
    let count = kept.bytes().filter(u8::is_ascii_digit).count();
    number.ends_with('0')
        && !kept.contains(|c: char| c == '0' || c.is_alphabetic())
        && (KEPT_DIGITS..=KEPT_DIGITS + 2).contains(&count)
}

/// The length of the `n = 4` that a text starts with, and its n.
pub fn statement(text: &str) -> Option<(usize, usize)> {
    let after_name = text.strip_prefix(['n', 'N'])?.trim_start_matches(['"', '\'', ' ']);
    let value = after_name.strip_prefix(['=', ':'])?.trim_start_matches(['"', ' ']);
    let n = value[..digits(value)].parse().ok().filter(|n| (1..=crate::MAX_N).contains(n))?;
    Some((text.len() - value.len() + digits(value), n))
}

/// The length of the `#N/A` or `#REF!` that a text starts with.
pub fn spreadsheet_error(text: &str) -> Option<usize> {
    let is_part = |byte: &u8| byte.is_ascii_uppercase() || b"/0!?".contains(byte);
    let code = &text[..1 + text.strip_prefix('#')?.bytes().take_while(is_part).count()];
    (code.len() > 3 && code.contains(['/', '!', '?'])).then_some(code.len())
}
