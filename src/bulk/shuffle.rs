//! The ways of doing `out[i] = table[template[i]]`, and the one that every processor has.

use super::template::{LETTER_MASK, is_paired};

/// Enough for every n, and as many as two shuffles of 16 entries reach.
pub(super) const TABLE_ENTRIES: usize = 32;

/// The new name of each letter. Only the first n entries are looked up.
pub(super) type Table = [u8; TABLE_ENTRIES];

/// Renames a stretch of the template into `out`, which is as long.
pub(super) type Rename = fn(table: &Table, template: &[u8], out: &mut [u8]);

/// Every way of renaming n letters that this processor has, the fastest first.
pub(super) fn available(n: usize) -> impl Iterator<Item = Rename> {
    let portable: Rename = if is_paired(n) { portable::<true> } else { portable::<false> };
    #[cfg(target_arch = "x86_64")]
    let vectors = super::x86::available(n);
    #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
    let vectors = super::wasm::available(n);
    #[cfg(not(any(
        target_arch = "x86_64",
        all(target_arch = "wasm32", target_feature = "simd128")
    )))]
    let vectors = std::iter::empty();
    vectors.chain([portable])
}

/// Renames a letter at a time.
// The vector loops call this for their shortest stretches, and a copy in each only adds weight.
#[inline(never)]
pub(super) fn portable<const PAIRED: bool>(table: &Table, template: &[u8], out: &mut [u8]) {
    for (name, &byte) in out.iter_mut().zip(template) {
        let letter = if PAIRED { byte & LETTER_MASK } else { byte };
        // The remainder changes no letter, and spares a bounds check.
        *name = table[usize::from(letter) % TABLE_ENTRIES];
    }
}
