//! The text of the word's first ring, of which every ring of that level is a renaming.
//!
//! Up to n = 16 the template is *paired*: a letter needs only the low half of its byte, so the high
//! half repeats the letter that lies [`PAIR_DISTANCE`] further on. One load then feeds two stores,
//! wherever it starts. That matters because a ring starts anywhere in the buffer, so the loads
//! cannot be aligned together with the stores, and unaligned loads are what holds the writer back.

use crate::{Place, count};

/// The template is the text of the highest ring that fits in this many bytes.
pub(super) const TEMPLATE_BYTES: usize = 32 * 1024;

/// The size of a letter in a paired template.
pub(super) const LETTER_BITS: u32 = 4;

/// Takes a byte's own letter from a paired template.
pub(super) const LETTER_MASK: u8 = (1 << LETTER_BITS) - 1;

/// How far apart the two letters of a byte lie in the text: a multiple of every register's size.
pub(super) const PAIR_DISTANCE: usize = 64;

pub(super) fn is_paired(n: usize) -> bool {
    n <= 1 << LETTER_BITS
}

#[derive(Clone, Debug)]
pub(super) struct Template {
    room: Box<[u8; TEMPLATE_BYTES]>,
    level: usize,
    length: usize,
}

impl Template {
    /// A template for writing about `letters` letters: a short range gets a short template.
    pub fn new(n: usize, letters: u64) -> Self {
        let longest = letters.min(TEMPLATE_BYTES as u64);
        let fits = |&level: &usize| count::ring_length(n, level) <= longest;
        let level = (1..=count::top_level(n)).take_while(fits).last().unwrap_or(0);
        let length = count::ring_length(n, level) as usize;

        let mut room = Box::new([0; TEMPLATE_BYTES]);
        let mut slots = room.iter_mut();
        let mut place = Place::at(n, 0);
        for _ in 0..count::ring_size(n, level) {
            place.new_letters().zip(&mut slots).for_each(|(letter, slot)| *slot = letter);
            place.forward();
        }
        if is_paired(n) {
            for far in PAIR_DISTANCE..length {
                room[far - PAIR_DISTANCE] |= room[far] << LETTER_BITS;
            }
        }
        Self { room, level, length }
    }

    /// The level of its ring.
    pub fn level(&self) -> usize {
        self.level
    }

    /// One byte for each letter of its ring.
    pub fn bytes(&self) -> &[u8] {
        &self.room[..self.length]
    }
}
