//! AVX-512 VBMI: `vpermb` on 64 bytes, which reaches the whole table in one shuffle.

use crate::bulk::shuffle::{Rename, Table};
use crate::bulk::template::{LETTER_BITS, LETTER_MASK};
use crate::bulk::vector::{self, Vector};
use std::arch::x86_64::*;

pub(super) fn detect<const PAIRED: bool>() -> Option<Rename> {
    if !is_x86_feature_detected!("avx512vbmi") {
        return None;
    }
    // SAFETY: the processor has VBMI, as was just checked.
    Some(|table, template, out| unsafe { rename::<PAIRED>(table, template, out) })
}

#[target_feature(enable = "avx512vbmi")]
fn rename<const PAIRED: bool>(table: &Table, template: &[u8], out: &mut [u8]) {
    // SAFETY: this function itself requires VBMI.
    unsafe { vector::rename::<__m512i, PAIRED>(table, template, out) }
}

#[expect(unsafe_op_in_unsafe_fn, reason = "each body needs just what the trait requires")]
impl Vector for __m512i {
    const BYTES: usize = size_of::<Self>();

    type Prepared = Self;

    #[inline(always)]
    unsafe fn load(from: *const u8) -> Self {
        _mm512_loadu_si512(from.cast())
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u8) {
        _mm512_storeu_si512(to.cast(), self)
    }

    #[inline(always)]
    unsafe fn prepare(table: &Table) -> Self::Prepared {
        _mm512_zextsi256_si512(_mm256_loadu_si256(table.as_ptr().cast()))
    }

    #[inline(always)]
    unsafe fn unpair(self) -> [Self; 2] {
        let mask = _mm512_set1_epi8(LETTER_MASK as i8);
        let shifted = _mm512_srli_epi16::<LETTER_BITS>(self);
        [_mm512_and_si512(self, mask), _mm512_and_si512(shifted, mask)]
    }

    #[inline(always)]
    unsafe fn look_up<const PAIRED: bool>(self, table: Self::Prepared) -> Self {
        _mm512_permutexvar_epi8(self, table)
    }
}
