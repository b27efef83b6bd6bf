//! The word as a whole: its counts, and any place in it without walking there.

use crate::{Alphabet, Bead, Chunks, Error, Place, Ring, Walk, count};

/// The superpermutation on one alphabet. It holds only the alphabet; all else is worked out on demand.
///
/// ```
/// # use beadwork::Construction;
/// let word = Construction::with_symbols("ABC")?;
/// assert_eq!((word.length(), word.bead_count()), (9, 2));
/// assert_eq!(word.slice(0, 9)?, "ABCABACBA");
/// # Ok::<(), beadwork::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Construction {
    alphabet: Alphabet,
}

/// The one place where a permutation occurs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    /// Where in the word its first letter is.
    pub offset: u64,
    /// The index of the bead that holds it.
    pub bead: u64,
    /// How many letters into that bead it starts.
    pub rotation: usize,
}

impl Location {
    pub(crate) fn of(permutation: &[u8]) -> Self {
        let (bead, rotation) = Bead::holding(permutation);
        let index = Place::of(bead).index();
        let offset = count::offset(permutation.len(), index) + rotation as u64;
        Self { offset, bead: index, rotation }
    }
}

impl Construction {
    /// The word on the first `n` [standard symbols](Alphabet::standard).
    pub fn new(n: usize) -> Result<Self, Error> {
        Alphabet::standard(n).map(Self::on)
    }

    /// The word on [symbols of one's own](Alphabet::parse).
    pub fn with_symbols(symbols: &str) -> Result<Self, Error> {
        Alphabet::parse(symbols).map(Self::on)
    }

    pub(crate) fn on(alphabet: Alphabet) -> Self {
        Self { alphabet }
    }

    /// Its symbols.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The number of symbols.
    pub fn n(&self) -> usize {
        self.alphabet.n()
    }

    /// The number of letters: 1! + 2! + … + n!.
    pub fn length(&self) -> u64 {
        count::length(self.n())
    }

    /// The number of beads: (n−1)!.
    pub fn bead_count(&self) -> u64 {
        count::beads(self.n())
    }

    /// The number of rings of one level: (n − level − 1)!.
    ///
    /// ```
    /// assert_eq!(beadwork::Construction::new(5)?.ring_count(1)?, 6);
    /// # Ok::<(), beadwork::Error>(())
    /// ```
    pub fn ring_count(&self, level: usize) -> Result<u64, Error> {
        let levels = count::top_level(self.n()) + 1;
        self.check("level", level as u64, levels as u64)?;
        Ok(count::rings(self.n(), level))
    }

    /// One [`Ring`], by its level and its index among the rings of that level.
    pub fn ring(&self, level: usize, index: u64) -> Result<Ring, Error> {
        self.check("ring", index, self.ring_count(level)?)?;
        Ok(Ring::new(self.n(), level, index))
    }

    /// The [`Place`] of any bead, in time that does not depend on the index.
    pub fn place(&self, bead: u64) -> Result<Place, Error> {
        self.check("bead", bead, self.bead_count())?;
        Ok(Place::at(self.n(), bead))
    }

    /// The [`Walk`] from any bead. It starts by opening the rings that this bead leads.
    pub fn walk(&self, bead: u64) -> Result<Walk, Error> {
        self.place(bead).map(Walk::new)
    }

    /// Finds a permutation, typed with or without commas and spaces.
    ///
    /// ```
    /// let found = beadwork::Construction::new(4)?.locate("4213")?;
    /// assert_eq!((found.offset, found.bead, found.rotation), (19, 3, 3));
    /// # Ok::<(), beadwork::Error>(())
    /// ```
    pub fn locate(&self, permutation: &str) -> Result<Location, Error> {
        let letters =
            self.alphabet.read_permutation(permutation).map_err(|fault| fault.to_error())?;
        Ok(Location::of(&letters))
    }

    /// The text of `length` letters from `offset` on, or of fewer if the word ends first.
    ///
    /// ```
    /// let word = beadwork::Construction::new(14)?;
    /// assert_eq!(word.slice(15_083_981_778, 14)?, "DB412386C579AE");
    /// # Ok::<(), beadwork::Error>(())
    /// ```
    pub fn slice(&self, offset: u64, length: u64) -> Result<String, Error> {
        let mut chunks = self.chunks(offset, length)?;
        let letters = chunks.remaining();
        let most_bytes = letters.saturating_mul(self.alphabet.widest() as u64);
        let most_bytes = usize::try_from(most_bytes).map_err(|_| Error::TooLong(letters))?;
        let mut text = String::new();
        text.try_reserve_exact(most_bytes).map_err(|_| Error::TooLong(letters))?;
        while let Some(chunk) = chunks.next_chunk() {
            text.push_str(&String::from_utf8_lossy(chunk));
        }
        Ok(text)
    }

    /// The same range as [`slice`](Self::slice), in [`Chunks`] and in fixed memory.
    pub fn chunks(&self, offset: u64, length: u64) -> Result<Chunks, Error> {
        self.check("offset", offset, self.length())?;
        Ok(Chunks::new(&self.alphabet, offset, length.min(self.length() - offset)))
    }

    /// Passes when `value` is below `count`.
    pub(crate) fn check(&self, what: &'static str, value: u64, count: u64) -> Result<(), Error> {
        Error::unless_within(what, value, self.n(), 0, count - 1)
    }
}
