//! The classic method: in the word for n−1, each permutation p becomes p, n, p.

use super::Sink;
use super::letters::{is_permutation, longest_overlap};
use crate::count;

/// Shows `take` each p, n, p in turn: where p starts in `word`, the piece, and its overlap.
pub fn pieces(word: &[u8], n: usize, mut take: impl FnMut(usize, &[u8], usize)) {
    let mut piece = Vec::new();
    let mut last = Vec::new();
    for (start, permutation) in word.windows(n - 1).enumerate() {
        if !is_permutation(permutation) {
            continue;
        }
        piece.clear();
        piece.extend(permutation);
        piece.push(n as u8 - 1);
        piece.extend(permutation);
        // A piece has the new symbol only in its middle, so no overlap reaches past p.
        take(start, &piece, longest_overlap(&last, &piece[..n]));
        std::mem::swap(&mut piece, &mut last);
    }
}

/// Keeps the word for n−1, and streams the word for n.
pub fn run(n: usize, sink: &mut dyn Sink) {
    if n == 1 {
        return sink.write(&[0]);
    }
    let mut shorter = Vec::with_capacity(count::length(n - 1) as usize);
    run(n - 1, &mut shorter);
    pieces(&shorter, n, |_, piece, overlap| sink.write(&piece[overlap..]));
}
