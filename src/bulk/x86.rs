//! `pshufb` on 32 bytes (AVX2) or on 16 (SSSE3), whichever the processor turns out to have.

use super::shuffle::vector::{Vector, halves, rename};
use super::shuffle::{Rename, Table};
use std::arch::x86_64::*;

pub(super) fn available(wide: bool) -> impl Iterator<Item = Rename> {
    if wide { detect::<true>() } else { detect::<false>() }.into_iter().flatten()
}

fn detect<const WIDE: bool>() -> [Option<Rename>; 2] {
    // SAFETY: it is handed out below only where the processor has AVX2.
    let avx2: Rename = |table, template, out| unsafe { avx2::<WIDE>(table, template, out) };
    // SAFETY: it is handed out below only where the processor has SSSE3.
    let ssse3: Rename = |table, template, out| unsafe { ssse3::<WIDE>(table, template, out) };
    [
        is_x86_feature_detected!("avx2").then_some(avx2),
        is_x86_feature_detected!("ssse3").then_some(ssse3),
    ]
}

#[target_feature(enable = "avx2")]
fn avx2<const WIDE: bool>(table: &Table, template: &[u8], out: &mut [u8]) {
    // SAFETY: this function itself requires AVX2.
    unsafe { rename::<__m256i, WIDE>(table, template, out) }
}

#[target_feature(enable = "ssse3")]
fn ssse3<const WIDE: bool>(table: &Table, template: &[u8], out: &mut [u8]) {
    // SAFETY: this function itself requires SSSE3.
    unsafe { rename::<__m128i, WIDE>(table, template, out) }
}

/// The two registers differ only in the names of their instructions.
macro_rules! vector {
    ($register:ty, $load:path, $store:path, $half:expr, $shuffle:path, $sub:path, $splat:path, $xor:path) => {
        #[expect(unsafe_op_in_unsafe_fn, reason = "each body needs just what the trait requires")]
        impl Vector for $register {
            const BYTES: usize = size_of::<Self>();

            #[inline(always)]
            unsafe fn load(from: *const u8) -> Self {
                $load(from.cast())
            }

            #[inline(always)]
            unsafe fn store(self, to: *mut u8) {
                $store(to.cast(), self)
            }

            #[inline(always)]
            unsafe fn prepare(table: &Table) -> [Self; 2] {
                let [low, high] = halves(table);
                let low = $half(_mm_loadu_si128(low.cast()));
                [low, $xor(low, $half(_mm_loadu_si128(high.cast())))]
            }

            #[inline(always)]
            unsafe fn look_up<const WIDE: bool>(self, [low, high]: [Self; 2]) -> Self {
                let names = $shuffle(low, self);
                if WIDE { $xor(names, $shuffle(high, $sub(self, $splat(16)))) } else { names }
            }
        }
    };
}

vector!(
    __m256i,
    _mm256_loadu_si256,
    _mm256_storeu_si256,
    _mm256_broadcastsi128_si256,
    _mm256_shuffle_epi8,
    _mm256_sub_epi8,
    _mm256_set1_epi8,
    _mm256_xor_si256
);
vector!(
    __m128i,
    _mm_loadu_si128,
    _mm_storeu_si128,
    std::convert::identity,
    _mm_shuffle_epi8,
    _mm_sub_epi8,
    _mm_set1_epi8,
    _mm_xor_si128
);
