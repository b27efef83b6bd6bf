//! Whole numbers as people type them, in the page and on the command line.

use crate::alphabet::{digit_of, is_invisible};

/// What stands between groups of digits.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Mark {
    /// Half the world writes a decimal with a comma, and the other half with a point.
    Comma,
    Point,
    /// Any that cannot start a decimal.
    Space,
}

/// Reads digits of any script, which may be grouped. Whatever could be a decimal is refused, except
/// that `1,000` and `1.000` are a thousand.
pub fn read_whole(text: &str) -> Option<u64> {
    let mut groups = vec![String::new()];
    let mut marks = vec![];
    let shown: String = text.trim().chars().filter(|&c| !is_invisible(c)).collect();
    for character in shown.trim().trim_start_matches('+').chars() {
        match (digit_of(character), groups.last_mut()?) {
            (Some(digit), group) => group.push(digit),
            // A mark may have spaces after it.
            (None, group) if group.is_empty() && character.is_whitespace() => {}
            (None, _) => {
                marks.push(mark_of(character)?);
                groups.push(String::new());
            }
        }
    }
    if is_well_grouped(&groups, &marks) { groups.concat().parse().ok() } else { None }
}

fn mark_of(character: char) -> Option<Mark> {
    match character {
        ',' | '，' | '،' => Some(Mark::Comma),
        '.' | '．' => Some(Mark::Point),
        '_' | '\'' | '’' | '٬' => Some(Mark::Space),
        _ => character.is_whitespace().then_some(Mark::Space),
    }
}

fn is_well_grouped(groups: &[String], marks: &[Mark]) -> bool {
    let [first, later @ ..] = groups else { return false };
    let Some(last) = later.last() else { return true };
    // Groups have three digits, or two as in India's 10,00,000.
    let has_groups = !first.is_empty() && later.iter().all(|group| matches!(group.len(), 2 | 3));
    let ends_in_thousands = last.len() == 3 && !first.starts_with('0');
    if marks.contains(&Mark::Point) {
        let has_only_points = marks.iter().all(|&mark| mark == Mark::Point);
        has_groups && ends_in_thousands && has_only_points && first.len() <= 3
    } else {
        has_groups && (ends_in_thousands || !marks.contains(&Mark::Comma))
    }
}

#[cfg(test)]
mod tests {
    use super::read_whole;

    #[test]
    fn digits_of_any_script_are_read_in_any_grouping() {
        for text in ["12", "１２", "١٢", "۱۲", "१२", " +12 ", "\u{200e}12"] {
            assert_eq!(read_whole(text), Some(12), "{text}");
        }
        for text in ["1.000.000", "1,000,000", "1 000 000", "1_000_000", "1'000'000", "10,00,000"] {
            assert_eq!(read_whole(text), Some(1_000_000), "{text}");
        }
        assert_eq!(read_whole("1.000"), Some(1000));
    }

    #[test]
    fn what_could_be_a_decimal_is_refused() {
        let too_large = "18446744073709551616";
        for text in
            ["4,50", "4.5", "0.500", "1.000,00", "1,000.000", "1e3", "-1", "", "1,", too_large]
        {
            assert_eq!(read_whole(text), None, "{text}");
        }
    }
}
