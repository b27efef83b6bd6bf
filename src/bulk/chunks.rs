//! The writer's letters as UTF-8, one buffer at a time.

use super::shuffle::{self, Rename};
use super::writer::Writer;
use crate::Alphabet;

pub(super) const BUFFER_BYTES: usize = 64 * 1024;

/// A range of the word as UTF-8, in pieces of up to 64 KiB that end on whole symbols.
///
/// It holds one template of 32 KiB and one buffer of 64 KiB, whatever n is. Each chunk borrows that
/// buffer, which is why this is no `Iterator`.
///
/// ```
/// let word = beadwork::Construction::new(9)?;
/// let (mut chunks, mut bytes) = (word.chunks(0, word.length())?, 0);
/// while let Some(chunk) = chunks.next_chunk() {
///     bytes += chunk.len();
/// }
/// assert_eq!(bytes, 409_113);
/// # Ok::<(), beadwork::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "chunks are written only when asked for"]
pub struct Chunks {
    writer: Writer,
    buffer: Box<[u8]>,
    remaining: u64,
    alphabet: Alphabet,
    /// The bytes in the longest symbol. Over 1, the writer gives letters, which are then spelled.
    widest: usize,
}

impl Chunks {
    pub(crate) fn new(alphabet: &Alphabet, offset: u64, length: u64) -> Self {
        let fastest = shuffle::available(alphabet.n()).next().expect("one way is portable");
        Self::with(alphabet, offset, length, fastest, BUFFER_BYTES)
    }

    /// Takes any shuffle, and any size of buffer that holds a symbol, so that tests can try them.
    pub(super) fn with(
        alphabet: &Alphabet,
        offset: u64,
        length: u64,
        rename: Rename,
        buffer_bytes: usize,
    ) -> Self {
        let (symbols, widest) = (alphabet.symbols(), alphabet.widest());
        let bytes = std::array::from_fn(|letter| match symbols.get(letter) {
            Some(symbol) if widest == 1 => symbol.as_bytes()[0],
            _ => letter as u8,
        });
        Self {
            writer: Writer::new(alphabet.n(), bytes, offset, length, rename),
            buffer: vec![0; buffer_bytes].into(),
            remaining: length,
            alphabet: alphabet.clone(),
            widest,
        }
    }

    /// How many letters are still to come.
    pub fn remaining(&self) -> u64 {
        self.remaining
    }

    /// The next piece, or `None` at the end of the range.
    pub fn next_chunk(&mut self) -> Option<&[u8]> {
        let most_letters = self.buffer.len() / self.widest;
        let letters = self.remaining.min(most_letters as u64) as usize;
        if letters == 0 {
            return None;
        }
        self.remaining -= letters as u64;
        let start = self.buffer.len() - letters;
        self.writer.fill(&mut self.buffer[start..]);
        Some(if self.widest == 1 { &self.buffer[start..] } else { self.spell(start) })
    }

    /// Turns the letters from `start` on into their symbols.
    ///
    /// They wait at the buffer's end, where the text growing from its start cannot pass them.
    fn spell(&mut self, start: usize) -> &[u8] {
        let mut end = 0;
        for waiting in start..self.buffer.len() {
            let letter = usize::from(self.buffer[waiting]);
            let symbol = self.alphabet.symbols()[letter].as_bytes();
            self.buffer[end..end + symbol.len()].copy_from_slice(symbol);
            end += symbol.len();
        }
        &self.buffer[..end]
    }
}
