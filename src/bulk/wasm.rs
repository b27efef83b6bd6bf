//! WebAssembly's `i8x16.swizzle`.

use super::shuffle::vector::{Vector, halves, rename};
use super::shuffle::{Rename, Table};
use std::arch::wasm32::*;

pub(super) fn available(wide: bool) -> impl Iterator<Item = Rename> {
    std::iter::once(if wide { simd128::<true> as Rename } else { simd128::<false> })
}

fn simd128<const WIDE: bool>(table: &Table, template: &[u8], out: &mut [u8]) {
    // SAFETY: this module is built only with simd128, and an engine without it refuses the module.
    unsafe { rename::<v128, WIDE>(table, template, out) }
}

#[expect(unsafe_op_in_unsafe_fn, reason = "each body needs just what the trait requires")]
impl Vector for v128 {
    const BYTES: usize = 16;

    #[inline(always)]
    unsafe fn load(from: *const u8) -> Self {
        v128_load(from.cast())
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u8) {
        v128_store(to.cast(), self)
    }

    #[inline(always)]
    unsafe fn prepare(table: &Table) -> [Self; 2] {
        halves(table).map(|half| Self::load(half))
    }

    #[inline(always)]
    unsafe fn look_up<const WIDE: bool>(self, [low, high]: [Self; 2]) -> Self {
        let names = u8x16_swizzle(low, self);
        if WIDE {
            v128_xor(names, u8x16_swizzle(high, u8x16_sub(self, u8x16_splat(16))))
        } else {
            names
        }
    }
}
