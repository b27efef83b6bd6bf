//! Which fields plainly start a word, whatever else is in the file.

use super::numbering::heads;
use crate::check::Reading;
use crate::check::judging::MOST_N;
use crate::check::reading::fields::{Field, Fields, are_even, width};
use crate::check::reading::guess::Guess;
use crate::check::reading::sample::{as_whole_word, sample};

/// On fewer symbols than this, almost any number or name would pass for a word.
pub const FEWEST_SYMBOLS: usize = 3;

/// A bead on the fewest symbols.
pub const FEWEST_LETTERS: usize = 2 * FEWEST_SYMBOLS - 1;

/// A field with more letters than this is never a label.
pub const MOST_LABEL_LETTERS: usize = 200;

/// With so many letters for each symbol, a field is a word even if it holds no permutation.
const AMPLE_LETTERS_PER_SYMBOL: usize = 6;

/// "Banana" holds one permutation of its letters, and "level" two.
const FEWEST_PERMUTATIONS: usize = 3;

/// The word that starts with the first of some fields, if one does.
pub fn word_at<'a>(fields: impl Fields<'a>, reading: Option<Reading>) -> Option<Guess<'a>> {
    let first = &fields.clone().next().filter(|first| !first.is_figure)?;
    // Most words are one field, which needs no sample.
    if let Some(guess) = as_whole_word(&[*first]).filter(|guess| reads_as_word(&[*first], guess)) {
        return Some(guess);
    }
    let own = sample(&mut fields.clone(), reading);
    if width(&own) < FEWEST_LETTERS {
        return None;
    }
    let guess = Guess::of(&own);
    if !reads_as_word(&own, &guess) || (own.len() > 1 && guess.symbols.is_foreign(first)) {
        return word_within(first, own.len() > 1);
    }
    let is_heading = own.len() > 1 && {
        let rest = sample(&mut fields.skip(1), reading);
        match as_word(&rest) {
            Some(of_rest) => heads(first, &rest, &of_rest.symbols),
            None => heads(first, &own[1..], &guess.symbols),
        }
    };
    (!is_heading).then_some(guess)
}

pub fn is_word(fields: &[Field]) -> bool {
    as_word(fields).is_some()
}

fn as_word<'a>(fields: &[Field<'a>]) -> Option<Guess<'a>> {
    let may_be_word =
        width(fields) >= FEWEST_LETTERS && !fields.iter().any(|field| field.is_figure);
    may_be_word.then(|| Guess::of(fields)).filter(|guess| reads_as_word(fields, guess))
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
    if (is_a_bead_long && are_even(fields)) || (is_ample && is_plain) {
        return true;
    }
    // "Barbara" and "couscous" hold as many permutations as they have symbols.
    let could_be_text = fields.iter().any(Field::is_text) && !guess.is_usual();
    let fewest = if could_be_text { n + 1 } else { FEWEST_PERMUTATIONS };
    (length >= 2 * n || is_a_bead_long) && guess.permutations() >= fewest
}

/// The field alone, or the digits in one such as `word123121321`, whose other glyphs are then strays.
fn word_within<'a>(field: &Field<'a>, is_untried: bool) -> Option<Guess<'a>> {
    let runs = field.text.split(|c: char| !c.is_ascii_digit());
    let digits = runs.map(|text| Field { text, width: text.len(), ..*field });
    is_untried.then_some(*field).into_iter().chain(digits).find_map(|part| as_word(&[part]))
}
