//! The construction, three ways.

use super::Sink;
use crate::{Alphabet, Chunks, MAX_N, Place, count};
use std::hint::black_box;

/// All that the walk keeps: its place, and one bead's letters on their way out.
pub type WalkState = (Place, [u8; 2 * MAX_N]);

/// Hands over each bead's new letters, for so many beads.
fn beads(n: usize, count: u64, mut take: impl FnMut(&[u8])) {
    // On the heap, because that is where memory is measured.
    let mut state: Box<WalkState> = black_box(Box::new((Place::at(n, 0), [0; 2 * MAX_N])));
    let (place, out) = &mut *state;
    for _ in 0..count {
        let length =
            place.new_letters().zip(&mut *out).map(|(letter, slot)| *slot = letter).count();
        take(&out[..length]);
        place.forward();
    }
}

pub fn walk(n: usize, sink: &mut dyn Sink) {
    beads(n, count::beads(n), |letters| sink.write(letters));
}

pub fn bulk(n: usize, sink: &mut dyn Sink) {
    // With these for symbols, the text is the letters themselves.
    let alphabet =
        Alphabet::from_symbols((0..n as u8).map(|letter| char::from(letter).into()).collect());
    let mut chunks = Chunks::new(&alphabet, 0, count::length(n));
    while let Some(letters) = chunks.next_chunk() {
        sink.write(letters);
    }
}

/// Theorem 7: half the shifts, for the price of keeping half the word.
pub fn palindrome(n: usize, sink: &mut dyn Sink) {
    let length = count::length(n).div_ceil(2) as usize;
    let mut half = Vec::with_capacity(length);
    beads(n, count::beads(n).div_ceil(2), |letters| {
        let letters = &letters[..letters.len().min(length - half.len())];
        half.extend(letters);
        sink.write(letters);
    });
    half.reverse();
    sink.write(&half[1..]);
}
