//! `beadwork generate`: the construction's word, or Egan's.

use super::Failure;
use super::arguments::Method;
use super::output::Output;
use super::progress::Progress;
use crate::shorter::egan::{self, Egan};
use crate::{Alphabet, Chunks, Construction};
use std::io::Write;

/// How many letters of Egan's word are written at a time.
const PIECE_LETTERS: usize = 16 * 1024;

/// The letters to write. Whatever can be refused is refused before the output is touched.
pub enum Range {
    MirrorShift(Box<Chunks>),
    Egan { letters: Egan, remaining: u64, alphabet: Alphabet, piece: String },
}

impl Range {
    pub fn new(
        word: &Construction,
        method: Method,
        from: Option<u64>,
        length: u64,
    ) -> Result<Self, Failure> {
        match (method, from) {
            (Method::MirrorShift, _) => {
                Ok(Self::MirrorShift(Box::new(word.chunks(from.unwrap_or(0), length)?)))
            }
            (Method::Egan, None) => Self::egan(word.alphabet(), length),
            (Method::Egan, Some(_)) => Err(Failure::Refused(
                "Egan's method cannot jump, since each letter needs those before it: \
                 leave out --from, or use --method mirror-shift"
                    .into(),
            )),
        }
    }

    fn egan(alphabet: &Alphabet, length: u64) -> Result<Self, Failure> {
        let n = alphabet.n();
        let letters = Egan::new(n).ok_or_else(|| {
            Failure::Refused(format!(
                "Egan's rule needs at least {} symbols, and n is {n}: use --method mirror-shift",
                egan::LEAST_N
            ))
        })?;
        let remaining = length.min(letters.remaining());
        Ok(Self::Egan { letters, remaining, alphabet: alphabet.clone(), piece: String::new() })
    }

    fn remaining(&self) -> u64 {
        match self {
            Self::MirrorShift(chunks) => chunks.remaining(),
            Self::Egan { remaining, .. } => *remaining,
        }
    }

    fn next_piece(&mut self) -> Option<&[u8]> {
        match self {
            Self::MirrorShift(chunks) => chunks.next_chunk(),
            Self::Egan { remaining: 0, .. } => None,
            Self::Egan { letters, remaining, alphabet, piece } => {
                let count = (*remaining).min(PIECE_LETTERS as u64);
                let buffer = &mut [0; PIECE_LETTERS][..count as usize];
                *remaining -= count;
                *piece = alphabet.spell(letters.fill(buffer).iter().copied());
                Some(piece.as_bytes())
            }
        }
    }
}

pub fn generate(mut range: Range, mut output: Output) -> Result<(), Failure> {
    let total = range.remaining();
    let mut progress = Progress::new(Some(total), "letters").beside(&output);
    while let Some(piece) = range.next_piece() {
        output.write_all(piece)?;
        progress.show(total - range.remaining());
    }
    if output.is_terminal() {
        output.write_all(b"\n")?;
    }
    output.finish()
}
