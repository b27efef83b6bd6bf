//! One byte for each letter, ring by ring.

use super::rings::Rings;
use super::shuffle::{Rename, Table};
use super::template::Template;
use crate::{Ring, count};

#[derive(Clone, Debug)]
pub(super) struct Writer {
    template: Template,
    rings: Rings,
    /// How many letters of the current ring are written.
    written: usize,
    rename: Rename,
}

impl Writer {
    /// Starts at `offset`, to write about `length` letters, each as its entry in `bytes`.
    pub fn new(n: usize, bytes: Table, offset: u64, length: u64, rename: Rename) -> Self {
        let template = Template::new(n, length);
        let ring = Ring::around(n, template.level(), count::bead_starting_by(n, offset));
        let written = (offset - count::offset(n, ring.beads().start)) as usize;
        Self { template, rings: Rings::starting_at(ring, bytes), written, rename }
    }

    /// Fills `out` with the next letters. The caller keeps within the word.
    pub fn fill(&mut self, mut out: &mut [u8]) {
        let template = self.template.bytes();
        while !out.is_empty() {
            if self.written == template.len() {
                let Some(overlap) = self.rings.forward() else { return };
                self.written = overlap;
            }
            let unwritten = &template[self.written..];
            let letters = unwritten.len().min(out.len());
            let (now, later) = out.split_at_mut(letters);
            (self.rename)(self.rings.table(), &unwritten[..letters], now);
            self.written += letters;
            out = later;
        }
    }
}
