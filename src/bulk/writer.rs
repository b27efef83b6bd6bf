//! One byte for each letter, ring by ring.

use super::shuffle::{Rename, Table};
use crate::{Place, Ring, count};

/// The template is the text of the highest ring that fits in this many bytes.
pub(super) const TEMPLATE_BYTES: usize = 32 * 1024;

#[derive(Clone, Debug)]
pub(super) struct Writer {
    template: Box<[u8; TEMPLATE_BYTES]>,
    level: usize,
    ring_length: usize,
    /// The leading bead of the ring being written.
    leading: Place,
    /// How many letters of that ring are written.
    written: usize,
    /// The byte that stands for each letter.
    bytes: Table,
    rename: Rename,
}

impl Writer {
    /// Starts at `offset`, to write about `length` letters: a short range gets a short template.
    pub fn new(n: usize, bytes: Table, offset: u64, length: u64, rename: Rename) -> Self {
        let most = length.min(TEMPLATE_BYTES as u64);
        let level =
            (1..=count::top_level(n)).take_while(|&k| count::ring_length(n, k) <= most).count();
        let ring_length = count::ring_length(n, level) as usize;
        let mut template = Box::new([0; TEMPLATE_BYTES]);
        let (mut place, mut slots) = (Place::at(n, 0), template.iter_mut());
        for _ in 0..count::ring_size(n, level) {
            place.new_letters().zip(&mut slots).for_each(|(letter, slot)| *slot = letter);
            place.forward();
        }
        let leading = Ring::around(n, level, count::bead_starting_by(n, offset)).leading();
        let written = (offset - leading.offset()) as usize;
        Self { template, level, ring_length, leading, written, bytes, rename }
    }

    /// Fills `out` with the next letters. The caller keeps within the word.
    pub fn fill(&mut self, mut out: &mut [u8]) {
        while !out.is_empty() {
            if self.written == self.ring_length {
                let Some(level) = self.leading.skip_ring(self.level) else { return };
                self.written = count::overlap(self.leading.bead().n(), level);
            }
            let mut table = Table::default();
            for (name, &letter) in table.iter_mut().zip(self.leading.bead().letters()) {
                *name = self.bytes[usize::from(letter)];
            }
            let rest = &self.template[self.written..self.ring_length];
            let (now, later) = out.split_at_mut(rest.len().min(out.len()));
            (self.rename)(&table, &rest[..now.len()], now);
            self.written += now.len();
            out = later;
        }
    }
}
