//! All that is gathered about one word as its letters go by, and the verdict at their end.

use super::cover::Cover;
use super::palindrome::Fingerprints;
use crate::check::CheckError;

/// How many of the missing permutations a verdict lists.
const LISTED_MISSING: usize = 5;

/// How many of the first letters are kept: all of a word for n = 7.
const OPENING_LETTERS: usize = 6000;

pub struct Tally {
    cover: Cover,
    fingerprints: Fingerprints,
    opening: Vec<u8>,
}

/// What the letters alone say of a word. [`Report`](crate::check::Report) explains the fields.
pub struct Verdict {
    pub length: u64,
    pub missing: u64,
    pub first_missing: Vec<Vec<u8>>,
    pub repeats: u64,
    pub wasted: u64,
    pub is_palindrome: bool,
    pub opening: Vec<u8>,
}

impl Tally {
    /// For n from 1 to [`MOST_N`](super::MOST_N).
    pub fn new(n: usize) -> Result<Self, CheckError> {
        Ok(Self { cover: Cover::new(n)?, fingerprints: Fingerprints::new(), opening: vec![] })
    }

    /// Takes the next letters, each below n.
    pub fn feed(&mut self, letters: &[u8]) {
        self.cover.feed(letters);
        self.fingerprints.feed(letters);
        let room = OPENING_LETTERS - self.opening.len();
        self.opening.extend(letters.iter().take(room));
    }

    pub fn verdict(self) -> Verdict {
        Verdict {
            length: self.cover.length(),
            missing: self.cover.missing(),
            first_missing: self.cover.first_missing(LISTED_MISSING),
            repeats: self.cover.repeats(),
            wasted: self.cover.wasted(),
            is_palindrome: self.is_palindrome(),
            opening: self.opening,
        }
    }

    fn is_palindrome(&self) -> bool {
        let is_all_kept = self.cover.length() == self.opening.len() as u64;
        if is_all_kept {
            self.opening.iter().eq(self.opening.iter().rev())
        } else {
            self.fingerprints.agree()
        }
    }
}
