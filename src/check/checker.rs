//! The checker as its callers see it: bytes go in, in chunks of any size, and verdicts come out.

use super::reading::{Decoder, Reader, Unpacker};
use super::{CheckError, Echo, Entry, Options};
use memchr::memchr;

/// A chunk goes on in pieces of this size, so that no copy of it is large.
const PIECE_BYTES: usize = 32 * 1024;

pub struct Checker {
    unpacker: Unpacker,
    decoder: Decoder,
    reader: Reader,
}

/// Hears each attempt as it is judged.
pub type Listener<'a> = &'a mut dyn FnMut(Entry);

impl Checker {
    pub fn new(options: Options) -> Result<Self, CheckError> {
        let reader = Reader::new(options.checked()?);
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
    pub fn finish(&mut self, listener: Listener) -> Result<(), CheckError> {
        let outcome = self
            .take(&[], true, listener)
            .and_then(|()| self.reader.feed(&self.decoder.finish(), true));
        self.stop(listener);
        outcome
    }

    /// The start of the text that has been read so far.
    pub fn echo(&self) -> &Echo {
        self.reader.echo()
    }

    fn stop(&mut self, listener: Listener) {
        self.reader.stop();
        self.reader.take_entries().into_iter().for_each(listener);
    }

    fn take(&mut self, bytes: &[u8], is_last: bool, listener: Listener) -> Result<(), CheckError> {
        let Self { unpacker, decoder, reader } = self;
        unpacker.feed(bytes, is_last, &mut |plain| {
            let text = decoder.decode(plain)?;
            let zero = memchr(b'\0', text.as_bytes());
            let outcome = reader.feed(&text[..zero.unwrap_or(text.len())], false);
            reader.take_entries().into_iter().for_each(&mut *listener);
            outcome.and(if zero.is_some() { Err(CheckError::Binary {}) } else { Ok(()) })
        })
    }
}
