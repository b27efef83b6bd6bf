//! SSSE3: `pshufb` on 16 bytes.

use crate::bulk::shuffle::{Rename, Table};
use crate::bulk::template::{LETTER_BITS, LETTER_MASK};
use crate::bulk::vector::{self, SHUFFLE_ENTRIES, Vector};
use std::arch::x86_64::*;

pub(super) fn detect<const PAIRED: bool>() -> Option<Rename> {
    if !is_x86_feature_detected!("ssse3") {
        return None;
    }
    // SAFETY: the processor has SSSE3, as was just checked.
    Some(|table, template, out| unsafe { rename::<PAIRED>(table, template, out) })
}

#[target_feature(enable = "ssse3")]
fn rename<const PAIRED: bool>(table: &Table, template: &[u8], out: &mut [u8]) {
    // SAFETY: this function itself requires SSSE3.
    unsafe { vector::rename::<__m128i, PAIRED>(table, template, out) }
}

#[expect(unsafe_op_in_unsafe_fn, reason = "each body needs just what the trait requires")]
impl Vector for __m128i {
    const BYTES: usize = size_of::<Self>();

    /// The table's low half, and the XOR of both halves.
    ///
    /// `pshufb` takes a letter modulo 16, and gives zero for a negative one. So a high letter gets
    /// the low half's entry first, and the difference, which only high letters get, puts it right.
    type Prepared = [Self; 2];

    #[inline(always)]
    unsafe fn load(from: *const u8) -> Self {
        _mm_loadu_si128(from.cast())
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u8) {
        _mm_storeu_si128(to.cast(), self)
    }

    #[inline(always)]
    unsafe fn prepare(table: &Table) -> Self::Prepared {
        let low = Self::load(table.as_ptr());
        let high = Self::load(table[SHUFFLE_ENTRIES..].as_ptr());
        [low, _mm_xor_si128(low, high)]
    }

    #[inline(always)]
    unsafe fn unpair(self) -> [Self; 2] {
        let mask = _mm_set1_epi8(LETTER_MASK as i8);
        let shifted = _mm_srli_epi16::<{ LETTER_BITS as i32 }>(self);
        [_mm_and_si128(self, mask), _mm_and_si128(shifted, mask)]
    }

    #[inline(always)]
    unsafe fn look_up<const PAIRED: bool>(self, [low, difference]: Self::Prepared) -> Self {
        let names = _mm_shuffle_epi8(low, self);
        if PAIRED {
            return names;
        }
        let high_letters = _mm_sub_epi8(self, _mm_set1_epi8(SHUFFLE_ENTRIES as i8));
        _mm_xor_si128(names, _mm_shuffle_epi8(difference, high_letters))
    }
}
