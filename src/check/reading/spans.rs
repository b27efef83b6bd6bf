//! Turns bytes into letters by arithmetic, which a compiler can do many at a time, unlike a look-up.

use super::symbols::NO_LETTER;

/// So many bytes are turned before a look at whether they were all symbols.
const BLOCK_BYTES: usize = 256;

/// Some bytes in a row that stand for letters in a row.
#[derive(Clone, Copy, Default)]
struct Span {
    first_byte: u8,
    first_letter: u8,
    length: u8,
}

/// Two spans serve for digits and then capitals. Other symbols are looked up.
#[derive(Clone, Copy)]
pub struct Spans([Span; 2]);

impl Spans {
    /// The spans that hold all of these symbols, if two can.
    pub fn of(symbols: &[String]) -> Option<Self> {
        let byte_of = |symbol: &String| (symbol.len() == 1).then(|| symbol.as_bytes()[0]);
        let bytes: Vec<u8> = symbols.iter().map(byte_of).collect::<Option<_>>()?;
        let mut spans = [Span::default(); 2];
        let mut first_letter = 0;
        for (place, row) in bytes.chunk_by(|&before, &byte| byte == before + 1).enumerate() {
            let length = row.len() as u8;
            *spans.get_mut(place)? = Span { first_byte: row[0], first_letter, length };
            first_letter += length;
        }
        Some(Self(spans))
    }

    pub fn letter(self, byte: u8) -> u8 {
        self.0.iter().fold(NO_LETTER, |found, span| {
            let place = byte.wrapping_sub(span.first_byte);
            if place < span.length { place.wrapping_add(span.first_letter) } else { found }
        })
    }
}

/// Adds a letter for each byte, up to the first that has none.
pub fn extend_with_letters(letters: &mut Vec<u8>, bytes: &[u8], letter: impl Fn(u8) -> u8 + Copy) {
    for block in bytes.chunks(BLOCK_BYTES) {
        let start = letters.len();
        letters.extend(block.iter().map(move |&byte| letter(byte)));
        // Unlike a search, this never stops early, so it too is done many at a time.
        if letters[start..].iter().fold(0, |most, &letter| most.max(letter)) == NO_LETTER {
            let good = letters[start..].iter().take_while(|&&letter| letter != NO_LETTER).count();
            return letters.truncate(start + good);
        }
    }
}
