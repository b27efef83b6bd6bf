//! WebAssembly's `i8x16.swizzle`, on 16 bytes. Safari 16.4 would refuse the one in relaxed SIMD.

use super::shuffle::{Rename, Table};
use super::template::{LETTER_BITS, LETTER_MASK, is_paired};
use super::vector::{self, SHUFFLE_ENTRIES, Vector};
use std::arch::wasm32::*;

pub(super) fn available(n: usize) -> impl Iterator<Item = Rename> {
    let way: Rename = if is_paired(n) { rename::<true> } else { rename::<false> };
    std::iter::once(way)
}

fn rename<const PAIRED: bool>(table: &Table, template: &[u8], out: &mut [u8]) {
    // SAFETY: this module is built only with simd128, and an engine without it refuses the module.
    unsafe { vector::rename::<v128, PAIRED>(table, template, out) }
}

#[expect(unsafe_op_in_unsafe_fn, reason = "each body needs just what the trait requires")]
impl Vector for v128 {
    const BYTES: usize = size_of::<Self>();

    /// The table's two halves. A swizzle gives zero for a letter of the other half.
    type Prepared = [Self; 2];

    #[inline(always)]
    unsafe fn load(from: *const u8) -> Self {
        v128_load(from.cast())
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u8) {
        v128_store(to.cast(), self)
    }

    #[inline(always)]
    unsafe fn prepare(table: &Table) -> Self::Prepared {
        [Self::load(table.as_ptr()), Self::load(table[SHUFFLE_ENTRIES..].as_ptr())]
    }

    #[inline(always)]
    unsafe fn unpair(self) -> [Self; 2] {
        [v128_and(self, u8x16_splat(LETTER_MASK)), u8x16_shr(self, LETTER_BITS)]
    }

    #[inline(always)]
    unsafe fn look_up<const PAIRED: bool>(self, [low, high]: Self::Prepared) -> Self {
        let names = u8x16_swizzle(low, self);
        if PAIRED {
            return names;
        }
        let high_letters = u8x16_sub(self, u8x16_splat(SHUFFLE_ENTRIES as u8));
        v128_or(names, u8x16_swizzle(high, high_letters))
    }
}
