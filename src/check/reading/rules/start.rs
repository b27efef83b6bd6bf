//! Which fields plainly start a word, whatever else is in the file.

use crate::check::judging::MOST_N;
use crate::check::reading::fields::{Field, Gap, are_even, width};
use crate::check::reading::glyphs::is_digits;
use crate::check::reading::guess::Guess;
use crate::check::reading::sample::{commonest_marks, parts, uses};
use crate::check::reading::symbols::Symbols;

/// On fewer symbols than this, almost any number or name would pass for a word.
pub const FEWEST_SYMBOLS: usize = 3;

/// A field with more letters than this is never a label.
pub const MOST_LABEL_LETTERS: usize = 200;

/// With so many letters for each symbol, a field is a word even if it holds no permutation.
const AMPLE_LETTERS_PER_SYMBOL: usize = 6;

/// "Banana" holds one permutation of its letters, and "level" two.
const FEWEST_PERMUTATIONS: usize = 3;

/// The word that starts with a sample's first field, if one does.
pub fn word_at<'a>(sample: &[Field<'a>]) -> Option<Guess<'a>> {
    let first = sample.first()?;
    if first.is_figure {
        return None;
    }
    let guess = Guess::of(sample);
    let starts_whole_sample = reads_as_word(sample, &guess)
        && (sample.len() == 1 || !opens_with_label(sample, &guess.symbols));
    if starts_whole_sample {
        return Some(guess);
    }
    // What follows a word may spoil the sample, but cannot make the word a label.
    let first_part = parts(sample).next()?;
    let starts_part = first_part.len() > 1 && first_part.len() < sample.len();
    if starts_part && let Some(guess) = word_at(first_part) {
        return Some(guess);
    }
    if is_word_alone(first) { Some(Guess::of(&[*first])) } else { word_within(first) }
}

pub fn is_word(fields: &[Field]) -> bool {
    width(fields) >= 2 * FEWEST_SYMBOLS - 1 && reads_as_word(fields, &Guess::of(fields))
}

pub fn is_word_alone(field: &Field) -> bool {
    !field.is_figure && is_word(&[*field])
}

/// Whether some fields are long for their own symbols, and hold permutations of them.
fn reads_as_word(fields: &[Field], guess: &Guess) -> bool {
    let (n, length) = (guess.n(), guess.length);
    if length > MOST_LABEL_LETTERS && (are_even(fields) || guess.symbols.are_numbers) {
        return true;
    }
    if n < FEWEST_SYMBOLS {
        return false;
    }
    // Numbers and prose come in fields of any width. One field, or a letter to each, is deliberate.
    let is_plain = fields.len() == 1 || length == fields.len();
    let is_a_bead_long = length >= 2 * n - 1 && guess.is_usual();
    let is_ample = length >= AMPLE_LETTERS_PER_SYMBOL * n && n <= MOST_N;
    if is_plain && (is_a_bead_long || is_ample) {
        return true;
    }
    // "Barbara" and "couscous" hold as many permutations as they have symbols.
    let could_be_text = fields.iter().all(Field::is_text) && !guess.is_usual();
    let fewest = if could_be_text { n + 1 } else { FEWEST_PERMUTATIONS };
    (length >= 2 * n || is_a_bead_long) && guess.permutations() >= fewest
}

/// The digits in a field such as `word123121321`. The rest are then strays, and nothing is skipped.
fn word_within<'a>(field: &Field<'a>) -> Option<Guess<'a>> {
    let runs = field.text.split(|c: char| !c.is_ascii_digit());
    let digits =
        runs.map(|text| Field { text, width: text.len(), ..*field }).find(is_word_alone)?;
    Some(Guess::of(&[digits]))
}

/// Whether the first of some fields only numbers or names the word that the others make.
pub fn opens_with_label(fields: &[Field], symbols: &Symbols) -> bool {
    let [first, second, ..] = fields else { return false };
    let parts: Vec<&[Field]> = parts(fields).collect();
    let each_field: Vec<&[Field]> = fields.chunks(1).collect();
    // The 3 of "3: 1 2 3 …", and the 33 of "33 1 2 3 …". In "12,312,132" the 12 is no label.
    let is_set_apart = |parts: &[&[Field]]| match parts {
        [head, next, ..] if next[0].gap.is_within_line() && width(head) < symbols.n() => {
            let usual = commonest_marks(fields).map_or(0, |gap| uses(gap, fields));
            parts.iter().any(|part| width(part) > width(head))
                && 2 * uses(next[0].gap, fields) <= usual
        }
        _ => false,
    };
    symbols.is_foreign(first)
        || is_set_apart(&parts)
        || is_heading(
            &parts,
            symbols,
            !parts.get(1).is_some_and(|part| part[0].gap.is_within_line()),
        )
        || (!symbols.are_numbers && is_heading(&each_field, symbols, second.gap != Gap::COMMA))
}

/// Whether the first part is too short to hold a permutation, and unlike the parts after it.
fn is_heading(parts: &[&[Field]], symbols: &Symbols, may_be_index: bool) -> bool {
    let [[head], next, others @ ..] = parts else { return false };
    let length_after = width(next) + others.iter().map(|part| width(part)).sum::<usize>();
    let rest_is_even = others.first().is_some_and(|third| width(third) == width(next));
    let is_narrower = head.width < symbols.n() && head.width < width(next);
    let is_count = symbols.is_count(head, length_after as u64) && head.width != width(next);
    let stands_above = !next[0].gap.is_within_line() && head.width < symbols.n();
    let is_index = is_narrower && may_be_index && rest_is_even;
    is_index || (is_count && (stands_above || rest_is_even))
}

/// Whether a field is the number in "n = 4", given the text before it on its line.
pub fn states_n(before: &str, field: &Field) -> bool {
    let name = before.trim_end_matches(['=', ':', '"', ' ']);
    let is_named_n = name.rsplit(|c: char| !c.is_alphanumeric()).next().is_some_and(|word| {
        word.eq_ignore_ascii_case("n") && before[name.len()..].contains(['=', ':'])
    });
    is_named_n && field.width <= 2 && is_digits(field.text)
}
