//! A bead and its four shifts.

use crate::alphabet::check_size;
use crate::{Error, MAX_N, count};
use std::fmt;

/// The 2n−1 letters `x1..xn x1..x(n−1)`, which hold the n rotations of one permutation.
///
/// Only the first n are stored: they name the bead, and the rest repeat them. No shift moves the
/// last of them, so every name ends with the last symbol.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Bead {
    letters: [u8; MAX_N],
    n: u8,
}

impl Bead {
    /// The bead that has its letters in order, and with which the word starts.
    ///
    /// ```
    /// assert_eq!(beadwork::Bead::first(4)?.letters(), [0, 1, 2, 3]);
    /// # Ok::<(), beadwork::Error>(())
    /// ```
    pub fn first(n: usize) -> Result<Self, Error> {
        check_size(n)?;
        Ok(Self::in_order(n))
    }

    pub(crate) fn in_order(n: usize) -> Self {
        Self { letters: std::array::from_fn(|place| place as u8), n: n as u8 }
    }

    /// The bead that holds a permutation, and how many letters into the bead the permutation starts.
    pub(crate) fn holding(permutation: &[u8]) -> (Self, usize) {
        let n = permutation.len();
        let rotation = permutation.iter().rev().take_while(|&&l| usize::from(l) != n - 1).count();
        let mut bead = Self::in_order(n);
        for (&letter, place) in permutation.iter().zip((rotation..n).chain(0..)) {
            bead.letters[place] = letter;
        }
        (bead, rotation)
    }

    pub(crate) fn n(&self) -> usize {
        self.n.into()
    }

    /// The n letters that name the bead, each a symbol's place in the [`Alphabet`](crate::Alphabet).
    pub fn letters(&self) -> &[u8] {
        &self.letters[..self.n()]
    }

    /// All 2n−1 letters.
    ///
    /// ```
    /// assert!(beadwork::Bead::first(3)?.unfolded().eq([0, 1, 2, 0, 1]));
    /// # Ok::<(), beadwork::Error>(())
    /// ```
    pub fn unfolded(&self) -> impl Iterator<Item = u8> + '_ {
        self.letters().iter().chain(&self.letters[..self.n() - 1]).copied()
    }

    /// SS: rotates the first `index` letters left by one, for an `index` from 1 to n−1.
    ///
    /// ```
    /// assert_eq!(beadwork::Bead::first(5)?.straight_shift(3)?.letters(), [1, 2, 0, 3, 4]);
    /// # Ok::<(), beadwork::Error>(())
    /// ```
    pub fn straight_shift(mut self, index: usize) -> Result<Self, Error> {
        self.check_index(index)?;
        self.rotate(index, 1);
        Ok(self)
    }

    /// SU: undoes [`straight_shift`](Self::straight_shift).
    ///
    /// ```
    /// assert_eq!(beadwork::Bead::first(5)?.straight_unshift(3)?.letters(), [2, 0, 1, 3, 4]);
    /// # Ok::<(), beadwork::Error>(())
    /// ```
    pub fn straight_unshift(mut self, index: usize) -> Result<Self, Error> {
        self.check_index(index)?;
        self.rotate(index, index - 1);
        Ok(self)
    }

    /// MS: steps from the trailing bead of one `level`-ring to the leading bead of the next.
    ///
    /// The first `level` + 1 letters are mirrored and go just before the last letter. The paper
    /// writes this `MS` with the index n − `level`.
    ///
    /// ```
    /// assert_eq!(beadwork::Bead::first(5)?.mirror_shift(1)?.letters(), [2, 3, 1, 0, 4]);
    /// # Ok::<(), beadwork::Error>(())
    /// ```
    pub fn mirror_shift(mut self, level: usize) -> Result<Self, Error> {
        self.check_level(level)?;
        self.shift(level);
        Ok(self)
    }

    /// MU: undoes [`mirror_shift`](Self::mirror_shift).
    ///
    /// ```
    /// assert_eq!(beadwork::Bead::first(5)?.mirror_unshift(1)?.letters(), [3, 2, 0, 1, 4]);
    /// # Ok::<(), beadwork::Error>(())
    /// ```
    pub fn mirror_unshift(mut self, level: usize) -> Result<Self, Error> {
        self.check_level(level)?;
        self.unshift(level);
        Ok(self)
    }

    /// The trailing bead of the `level`-ring that this bead leads (Theorem 5).
    ///
    /// ```
    /// assert_eq!(beadwork::Bead::first(5)?.trailing(2)?.letters(), [3, 2, 0, 1, 4]);
    /// # Ok::<(), beadwork::Error>(())
    /// ```
    pub fn trailing(mut self, level: usize) -> Result<Self, Error> {
        self.check_level(level)?;
        self.skip_to_trailing(level);
        Ok(self)
    }

    /// Straight-shifts at `index`, `times` times over.
    pub(crate) fn rotate(&mut self, index: usize, times: usize) {
        let old = self.letters;
        for (letter, from) in self.letters[..index].iter_mut().zip((times..index).chain(0..)) {
            *letter = old[from];
        }
    }

    pub(crate) fn shift(&mut self, level: usize) {
        let old = self.letters;
        let moving = self.n() - 1;
        let head = level + 1;
        for place in 0..moving {
            let from = if place + head < moving { place + head } else { moving - 1 - place };
            self.letters[place] = old[from];
        }
    }

    pub(crate) fn unshift(&mut self, level: usize) {
        self.mirror_end_to_front(level + 1);
    }

    pub(crate) fn skip_to_trailing(&mut self, level: usize) {
        self.mirror_end_to_front(level);
    }

    /// Moves the `count` letters before the last one to the front, mirrored.
    fn mirror_end_to_front(&mut self, count: usize) {
        let old = self.letters;
        let moving = self.n() - 1;
        for place in 0..moving {
            let from = if place < count { moving - 1 - place } else { place - count };
            self.letters[place] = old[from];
        }
    }

    fn check_index(&self, index: usize) -> Result<(), Error> {
        let last = (self.n() - 1).max(1);
        Error::unless_within("index", index as u64, self.n(), 1, last as u64)
    }

    fn check_level(&self, level: usize) -> Result<(), Error> {
        let last = count::top_level(self.n());
        Error::unless_within("level", level as u64, self.n(), 0, last as u64)
    }
}

impl fmt::Debug for Bead {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Bead").field(&self.letters()).finish()
    }
}
