//! Every shuffle that this processor has, against the plain walk and the paper's own output.

use super::{Chunks, shuffle};
use crate::{Alphabet, Place, count};
use proptest::prelude::*;
use sha2::{Digest, Sha256};

fn walked(alphabet: &Alphabet, offset: u64, length: u64) -> String {
    let mut place = Place::at(alphabet.n(), count::bead_starting_by(alphabet.n(), offset));
    let mut letters: Vec<u8> =
        place.bead().unfolded().skip((offset - place.offset()) as usize).collect();
    while (letters.len() as u64) < length && place.forward().is_some() {
        letters.extend(place.new_letters());
    }
    alphabet.spell(letters.into_iter().take(length as usize))
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn every_shuffle_equals_the_plain_walk(
        n in 1..=20_usize, several_bytes: bool, level in 0..19_usize, pick: u64,
        before in 0..40_000_u64, length in 0..80_000_u64, buffer in 4..5000_usize,
    ) {
        let symbols: String = "aé中🍎bcdefghijklmnopq".chars().take(n).collect();
        let alphabet = if several_bytes { Alphabet::parse(&symbols)? } else { Alphabet::standard(n)? };
        // Chance alone would never cross the boundary of a high ring.
        let level = level.min(count::top_level(n));
        let boundary = count::offset(n, pick % count::rings(n, level) * count::ring_size(n, level));
        let offset = boundary.abs_diff(before) % count::length(n);
        let length = length.min(count::length(n) - offset);
        let expected = walked(&alphabet, offset, length);
        for rename in shuffle::available(n) {
            let (mut chunks, mut text) = (Chunks::with(&alphabet, offset, length, rename, buffer), String::new());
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
        let (alphabet, n) = (Alphabet::parse(symbols).unwrap(), symbols.len());
        for rename in shuffle::available(n) {
            let mut chunks = Chunks::with(&alphabet, 0, count::length(n), rename, 65_521);
            let mut hash = Sha256::new();
            while let Some(chunk) = chunks.next_chunk() {
                hash.update(chunk);
            }
            let found: String = hash.finalize().iter().map(|byte| format!("{byte:02x}")).collect();
            assert_eq!(found, expected, "n = {n}");
        }
    }
}
