//! The construction, three ways.

use super::Sink;
use crate::{Alphabet, Chunks, MAX_N, Place, count};

/// All that the walk keeps.
pub struct WalkState {
    place: Place,
    /// One bead's letters on their way out.
    letters: [u8; 2 * MAX_N],
}

/// Hands over each bead's new letters, for so many beads.
fn beads(n: usize, count: u64, mut take: impl FnMut(&[u8])) {
    let mut state = WalkState { place: Place::at(n, 0), letters: [0; 2 * MAX_N] };
    let WalkState { place, letters } = &mut state;
    for _ in 0..count {
        let mut length = 0;
        for (letter, slot) in place.new_letters().zip(&mut *letters) {
            *slot = letter;
            length += 1;
        }
        take(&letters[..length]);
        place.forward();
    }
}

pub fn walk(n: usize, sink: &mut dyn Sink) {
    beads(n, count::beads(n), |letters| sink.write(letters));
}

pub fn bulk(n: usize, sink: &mut dyn Sink) {
    // With these for symbols, the text is the letters themselves.
    let symbols = (0..n as u8).map(|letter| char::from(letter).into());
    let alphabet = Alphabet::from_symbols(symbols.collect());
    let mut chunks = Chunks::new(&alphabet, 0, count::length(n));
    while let Some(letters) = chunks.next_chunk() {
        sink.write(letters);
    }
}

/// Theorem 7: half the shifts, for the price of keeping half the word.
pub fn palindrome(n: usize, sink: &mut dyn Sink) {
    let half_length = count::length(n).div_ceil(2) as usize;
    let mut half = Vec::with_capacity(half_length);
    beads(n, count::beads(n).div_ceil(2), |letters| {
        let room = half_length - half.len();
        let letters = &letters[..letters.len().min(room)];
        half.extend(letters);
        sink.write(letters);
    });
    half.reverse();
    // The middle letter is written only once.
    sink.write(&half[1..]);
}
