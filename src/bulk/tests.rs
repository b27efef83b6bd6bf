//! Every shuffle that this processor has, against the plain walk and the paper's own output.

use super::{Chunks, shuffle};
use crate::{Alphabet, MAX_N, Place, count};
use proptest::prelude::*;
use sha2::{Digest, Sha256};

/// Twenty symbols, of one to four bytes.
const MIXED_SYMBOLS: &str = "aé中🍎bcdefghijklmnopq";

/// A prime, so that chunks end at every alignment.
const PRIME_BUFFER_BYTES: usize = 65_521;

fn walked(alphabet: &Alphabet, offset: u64, length: u64) -> String {
    let n = alphabet.n();
    let mut place = Place::at(n, count::bead_starting_by(n, offset));
    let skipped = (offset - place.offset()) as usize;
    let mut letters: Vec<u8> = place.bead().unfolded().skip(skipped).collect();
    while (letters.len() as u64) < length && place.forward().is_some() {
        letters.extend(place.new_letters());
    }
    alphabet.spell(letters.into_iter().take(length as usize))
}

/// Where some ring of this level starts, or the word itself if it has no ring so high.
fn ring_start(n: usize, level: usize, pick: u64) -> u64 {
    let level = level.min(count::top_level(n));
    let ring = pick % count::rings(n, level);
    count::offset(n, ring * count::ring_size(n, level))
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn every_shuffle_equals_the_plain_walk(
        n in 1..=MAX_N,
        several_bytes: bool,
        level in 0..=count::top_level(MAX_N),
        pick: u64,
        before in 0..40_000_u64,
        length in 0..80_000_u64,
        buffer_bytes in 4..5000_usize,
    ) {
        let alphabet = if several_bytes {
            Alphabet::parse(&MIXED_SYMBOLS.chars().take(n).collect::<String>())?
        } else {
            Alphabet::standard(n)?
        };
        // Chance alone would never cross the boundary of a high ring.
        let offset = ring_start(n, level, pick).abs_diff(before) % count::length(n);
        let length = length.min(count::length(n) - offset);
        let expected = walked(&alphabet, offset, length);
        for rename in shuffle::available(n) {
            let mut chunks = Chunks::with(&alphabet, offset, length, rename, buffer_bytes);
            let mut text = String::new();
            while let Some(chunk) = chunks.next_chunk() {
                text += str::from_utf8(chunk)?;
            }
            prop_assert!(text == expected);
        }
    }
}

#[test]
fn every_shuffle_gives_the_java_programs_files() {
    for row in include_str!("sha256.tsv").lines().filter(|row| !row.starts_with('#')) {
        let (symbols, expected) = row.split_once('\t').unwrap();
        let alphabet = Alphabet::parse(symbols).unwrap();
        let (n, length) = (alphabet.n(), count::length(alphabet.n()));
        for rename in shuffle::available(n) {
            let mut chunks = Chunks::with(&alphabet, 0, length, rename, PRIME_BUFFER_BYTES);
            let mut hash = Sha256::new();
            while let Some(chunk) = chunks.next_chunk() {
                hash.update(chunk);
            }
            let found: String = hash.finalize().iter().map(|byte| format!("{byte:02x}")).collect();
            assert_eq!(found, expected, "n = {n}");
        }
    }
}
