//! Egan's word, handed over in pieces as the walk's is.

use super::Sink;
use crate::MAX_N;
use crate::shorter::egan::Egan;

/// All that it keeps.
pub struct EganState {
    word: Egan,
    /// Letters on their way out, with as much room as the walk has for them.
    letters: [u8; 2 * MAX_N],
}

pub fn run(n: usize, sink: &mut dyn Sink) {
    let Some(word) = Egan::new(n) else { return };
    let mut state = EganState { word, letters: [0; 2 * MAX_N] };
    while state.word.remaining() > 0 {
        sink.write(state.word.fill(&mut state.letters));
    }
}
