//! AVX2: `vpshufb` on 32 bytes, which is two of SSSE3's shuffles side by side.

use crate::bulk::shuffle::{Rename, Table};
use crate::bulk::template::{LETTER_BITS, LETTER_MASK};
use crate::bulk::vector::{self, SHUFFLE_ENTRIES, Vector};
use std::arch::x86_64::*;

pub(super) fn detect<const PAIRED: bool>() -> Option<Rename> {
    if !is_x86_feature_detected!("avx2") {
        return None;
    }
    // SAFETY: the processor has AVX2, as was just checked.
    Some(|table, template, out| unsafe { rename::<PAIRED>(table, template, out) })
}

#[target_feature(enable = "avx2")]
fn rename<const PAIRED: bool>(table: &Table, template: &[u8], out: &mut [u8]) {
    // SAFETY: this function itself requires AVX2.
    unsafe { vector::rename::<__m256i, PAIRED>(table, template, out) }
}

#[expect(unsafe_op_in_unsafe_fn, reason = "each body needs just what the trait requires")]
impl Vector for __m256i {
    const BYTES: usize = size_of::<Self>();

    /// SSSE3's two registers, each twice over.
    type Prepared = [Self; 2];

    #[inline(always)]
    unsafe fn load(from: *const u8) -> Self {
        _mm256_loadu_si256(from.cast())
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u8) {
        _mm256_storeu_si256(to.cast(), self)
    }

    #[inline(always)]
    unsafe fn prepare(table: &Table) -> Self::Prepared {
        let [low, difference] = __m128i::prepare(table);
        [_mm256_broadcastsi128_si256(low), _mm256_broadcastsi128_si256(difference)]
    }

    #[inline(always)]
    unsafe fn unpair(self) -> [Self; 2] {
        let mask = _mm256_set1_epi8(LETTER_MASK as i8);
        let shifted = _mm256_srli_epi16::<{ LETTER_BITS as i32 }>(self);
        [_mm256_and_si256(self, mask), _mm256_and_si256(shifted, mask)]
    }

    #[inline(always)]
    unsafe fn look_up<const PAIRED: bool>(self, [low, difference]: Self::Prepared) -> Self {
        let names = _mm256_shuffle_epi8(low, self);
        if PAIRED {
            return names;
        }
        let high_letters = _mm256_sub_epi8(self, _mm256_set1_epi8(SHUFFLE_ENTRIES as i8));
        _mm256_xor_si256(names, _mm256_shuffle_epi8(difference, high_letters))
    }
}
