//! Renaming a 1-ring at a time, by swizzles whose indices are constants.
//!
//! On x86, V8 loads a constant and adds it before each swizzle, unless the indices are constants
//! that it can see to be in range. A 1-ring's text is a fixed pattern of its leading bead, so only
//! that bead is renamed from the template, and constant swizzles of it write the rest.
//!
//! Each n has its own constants, and so its own copy of the loop. Below n = 10 the word is too
//! short to repay one, and past n = 16 a bead does not fit a register.

use super::simd128;
use crate::bulk::shuffle::{Rename, Table};
use crate::bulk::template::LETTER_MASK;
use crate::bulk::vector::Vector;
use std::arch::wasm32::*;

const REGISTER_BYTES: usize = v128::BYTES;

/// How many registers the longest 1-ring takes, that of n = 16.
const MOST_REGISTERS: usize = stride(16) / REGISTER_BYTES;

pub(super) fn for_n(n: usize) -> Option<Rename> {
    match n {
        10 => Some(rename::<10>),
        11 => Some(rename::<11>),
        12 => Some(rename::<12>),
        13 => Some(rename::<13>),
        14 => Some(rename::<14>),
        15 => Some(rename::<15>),
        16 => Some(rename::<16>),
        _ => None,
    }
}

/// How far apart the 1-rings of a 2-ring start: n−1 beads of n+1 letters, and one letter more.
///
/// Where higher rings end too, the next 1-ring starts one letter later for each.
const fn stride(n: usize) -> usize {
    n * n
}

fn rename<const N: usize>(table: &Table, template: &[u8], out: &mut [u8]) {
    let registers = stride(N).div_ceil(REGISTER_BYTES);
    let pattern = const { pattern(N) };
    let length = out.len().min(template.len());
    // A turn looks past its 1-ring: over fewer than N letters between, and at the next bead's name.
    let reach = stride(N) + 2 * N;

    let mut at = next_one_ring::<N>(template).unwrap_or(length);
    simd128::rename::<true>(table, &template[..at], &mut out[..at]);
    // SAFETY: this module is built only with simd128.
    let prepared = unsafe { v128::prepare(table) };
    while at + reach <= length {
        // SAFETY: this module is built only with simd128. The last register ends under 16 bytes
        // past the stride, which is within `reach` since N is at least 10.
        unsafe {
            let [letters, _] = v128::load(template.as_ptr().add(at)).unpair();
            let bead = letters.look_up::<true>(prepared);
            let to = out.as_mut_ptr().add(at);
            bead.store(to);
            for (register, indices) in pattern[..registers].iter().enumerate().skip(1) {
                let indices = hide_from_llvm(v128::load(indices.as_ptr()));
                u8x16_swizzle(bead, indices).store(to.add(register * REGISTER_BYTES));
            }
        }
        // What the last register wrote past the stride is written over from here on.
        at += stride(N);
        // Where higher rings end, a few more letters come before the next 1-ring's leading bead.
        while !is_last_symbol::<N>(template[at + N - 1]) {
            out[at] = table[usize::from(template[at] & LETTER_MASK)];
            at += 1;
        }
    }
    simd128::rename::<true>(table, &template[at..], &mut out[at..]);
}

/// Where the next 1-ring starts, after the one with which this stretch of the template begins.
///
/// Each bead's name ends with the last symbol, which comes every N+1 letters within a 1-ring.
fn next_one_ring<const N: usize>(template: &[u8]) -> Option<usize> {
    let mut name_end = template.iter().position(|&byte| is_last_symbol::<N>(byte))?;
    while is_last_symbol::<N>(*template.get(name_end)?) {
        name_end += N + 1;
    }
    name_end += template[name_end..].iter().position(|&byte| is_last_symbol::<N>(byte))?;
    Some(name_end + 1 - N)
}

fn is_last_symbol<const N: usize>(byte: u8) -> bool {
    usize::from(byte & LETTER_MASK) == N - 1
}

/// The word's first stride, a register to a row. For n = 4 it is `01230 12031 20132 0`.
const fn pattern(n: usize) -> [[u8; REGISTER_BYTES]; MOST_REGISTERS] {
    let last_symbol = n - 1;
    let mut rows = [[0; REGISTER_BYTES]; MOST_REGISTERS];
    let mut at = 0;
    while at < stride(n) {
        // Each bead is the one before, with all but the last symbol rotated by one.
        let (bead, place) = (at / (n + 1), at % (n + 1));
        let letter = if place < last_symbol {
            (bead + place) % last_symbol
        } else if place == last_symbol {
            last_symbol
        } else {
            bead
        };
        rows[at / REGISTER_BYTES][at % REGISTER_BYTES] = letter as u8;
        at += 1;
    }
    rows
}

/// Gives `indices` back, as the average of i and i−1, rounded up.
///
/// LLVM turns a swizzle by a constant into `i8x16.shuffle`, whose indices V8 builds anew at every
/// use, at twice the cost. LLVM does not work this average out, and `wasm-opt` then does, so V8
/// gets a swizzle by a constant. If either of them changes, only the speed suffers.
#[inline(always)]
fn hide_from_llvm(indices: v128) -> v128 {
    u8x16_avgr(indices, u8x16_sub_sat(indices, u8x16_splat(1)))
}
