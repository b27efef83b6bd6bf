//! The algorithm's whole memory, and its one step.

use crate::{Bead, MAX_N, count};

/// One bead of the word, with the counters that say where in the rings it lies.
///
/// ```
/// # use beadwork::Construction;
/// let mut place = Construction::new(5)?.place(7)?;
/// assert_eq!(place.address(), [3, 1, 0]);
/// assert_eq!(place.forward(), Some(1));
/// assert_eq!(place.bead().letters(), [2, 0, 1, 3, 4]);
/// assert_eq!((place.index(), place.offset(), place.overlap()), (8, 50, 2));
/// assert_eq!(place.back(), Some(1));
/// # Ok::<(), beadwork::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    bead: Bead,
    /// Counter k−1 says which child of its k-ring the bead lies in.
    counters: [u8; MAX_N - 2],
}

impl Place {
    /// Jumps to a bead: its index in mixed radix says how often to straight-shift at each level.
    pub(crate) fn at(n: usize, index: u64) -> Self {
        let mut place = Self { bead: Bead::in_order(n), counters: [0; MAX_N - 2] };
        let mut rest = index;
        for level in 1..=count::top_level(n) {
            let children = count::children(n, level) as u64;
            place.counters[level - 1] = (rest % children) as u8;
            rest /= children;
        }
        for level in (1..=count::top_level(n)).rev() {
            place.bead.rotate(n - level, place.counters[level - 1].into());
        }
        place
    }

    /// Finds a bead: each counter is how far one symbol has moved left.
    pub(crate) fn of(bead: Bead) -> Self {
        let n = bead.n();
        let (mut place, mut leading) = (Self { bead, counters: [0; MAX_N - 2] }, bead);
        for level in 1..=count::top_level(n) {
            let index = n - level;
            let shifted = leading.letters()[..index].iter().rev();
            let moved = shifted.take_while(|&&letter| usize::from(letter) != index - 1).count();
            place.counters[level - 1] = moved as u8;
            leading.rotate(index, index - moved);
        }
        place
    }

    /// The bead.
    pub fn bead(&self) -> Bead {
        self.bead
    }

    /// Which child of its 1-ring, its 2-ring and so on the bead lies in.
    pub fn address(&self) -> &[u8] {
        &self.counters[..count::top_level(self.n())]
    }

    /// How many beads come before this one.
    pub fn index(&self) -> u64 {
        self.address().iter().enumerate().rev().fold(0, |index, (below, &counter)| {
            index * count::children(self.n(), below + 1) as u64 + u64::from(counter)
        })
    }

    /// Where in the word the bead's first letter is.
    pub fn offset(&self) -> u64 {
        count::offset(self.n(), self.index())
    }

    /// How many letters the bead shares with the one before it.
    pub fn overlap(&self) -> usize {
        count::top_level(self.n()) - self.leads()
    }

    /// The letters that this bead adds to the word.
    pub fn new_letters(&self) -> impl Iterator<Item = u8> + '_ {
        self.bead.unfolded().skip(self.overlap())
    }

    /// Mirror-shifts to the next bead and gives the level of the shift, or `None` at the last bead.
    pub fn forward(&mut self) -> Option<usize> {
        let level = self.trails();
        (level < self.address().len()).then(|| self.leave_ring(level))
    }

    /// Mirror-unshifts to the bead before and gives the level, or `None` at the first bead.
    pub fn back(&mut self) -> Option<usize> {
        let level = self.leads();
        self.address().get(level)?;
        self.counters[level] -= 1;
        self.fill_counters(level);
        self.bead.unshift(level);
        Some(level)
    }

    /// Goes from the leading bead of a `level`-ring to that of the next, past all between.
    pub(crate) fn skip_ring(&mut self, level: usize) -> Option<usize> {
        self.bead.skip_to_trailing(level);
        self.fill_counters(level);
        self.forward()
    }

    /// How many rings have this as their leading bead.
    pub(crate) fn leads(&self) -> usize {
        self.address().iter().take_while(|&&counter| counter == 0).count()
    }

    /// How many rings have this as their trailing bead: the number of full counters.
    pub(crate) fn trails(&self) -> usize {
        let counters = self.address().iter().enumerate();
        counters.take_while(|&(below, &counter)| counter == self.full(below + 1)).count()
    }

    fn leave_ring(&mut self, level: usize) -> usize {
        self.counters[..level].fill(0);
        self.counters[level] += 1;
        self.bead.shift(level);
        level
    }

    fn fill_counters(&mut self, levels: usize) {
        for level in 1..=levels {
            self.counters[level - 1] = self.full(level);
        }
    }

    fn full(&self, level: usize) -> u8 {
        count::children(self.n(), level) as u8 - 1
    }

    fn n(&self) -> usize {
        self.bead.n()
    }
}
