//! The checker as its callers see it: bytes go in, in chunks of any size, and verdicts come out.

use super::reading::{Decoder, Reader, Unpacker};
use super::{CheckError, Options, Report};
use memchr::memchr;

/// A chunk goes on in pieces of this size, so that no copy of it is large.
const PIECE_BYTES: usize = 32 * 1024;

/// For each word, its report or why it has none.
pub type Verdicts = Vec<Result<Report, CheckError>>;

pub struct Checker {
    unpacker: Unpacker,
    decoder: Decoder,
    reader: Reader,
}

/// Hears each verdict as it comes.
pub type Listener<'a> = &'a mut dyn FnMut(Result<Report, CheckError>);

impl Checker {
    pub fn new(options: Options) -> Result<Self, CheckError> {
        let reader = Reader::new(options)?;
        Ok(Self { unpacker: Unpacker::default(), decoder: Decoder::default(), reader })
    }

    /// Takes the next bytes of the file. After an error, the rest cannot be read.
    pub fn feed(&mut self, bytes: &[u8], listener: Listener) -> Result<(), CheckError> {
        let outcome =
            bytes.chunks(PIECE_BYTES).try_for_each(|piece| self.take(piece, false, listener));
        if outcome.is_err() {
            self.stop(listener);
        }
        outcome
    }

    /// Ends the file.
    pub fn finish(mut self, listener: Listener) -> Result<(), CheckError> {
        let outcome = self
            .take(&[], true, listener)
            .and_then(|()| self.reader.feed(&self.decoder.finish()))
            .and_then(|()| self.reader.finish());
        self.stop(listener);
        outcome
    }

    fn stop(&mut self, listener: Listener) {
        self.reader.stop();
        self.reader.take_verdicts().into_iter().for_each(listener);
    }

    fn take(&mut self, bytes: &[u8], is_last: bool, listener: Listener) -> Result<(), CheckError> {
        let Self { unpacker, decoder, reader } = self;
        unpacker.feed(bytes, is_last, &mut |plain| {
            let text = decoder.decode(plain)?;
            let zero = memchr(b'\0', text.as_bytes());
            let outcome = reader.feed(&text[..zero.unwrap_or(text.len())]);
            reader.take_verdicts().into_iter().for_each(&mut *listener);
            outcome.and(if zero.is_some() { Err(CheckError::Binary {}) } else { Ok(()) })
        })
    }
}
