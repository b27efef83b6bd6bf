//! Renaming a register at a time, written once over a small vector trait.

use super::shuffle::{Table, portable};
use super::template::PAIR_DISTANCE;

/// How many entries of a table one `pshufb` or `i8x16.swizzle` reaches.
pub(super) const SHUFFLE_ENTRIES: usize = 16;

/// How many registers one turn of the main loop writes.
const REGISTERS_PER_TURN: usize = 8;

/// A register of bytes.
///
/// # Safety
/// A method may be called only on a processor that has the register's instructions. A pointer must
/// be good for `BYTES` bytes, and needs no alignment.
pub(super) trait Vector: Copy {
    const BYTES: usize;

    /// A table in the form that `look_up` wants.
    type Prepared: Copy;

    unsafe fn load(from: *const u8) -> Self;

    unsafe fn store(self, to: *mut u8);

    unsafe fn prepare(table: &Table) -> Self::Prepared;

    /// The letters in the low halves of the bytes, and those in the high halves.
    unsafe fn unpair(self) -> [Self; 2];

    /// Looks up each letter. Those of a `PAIRED` template are all below [`SHUFFLE_ENTRIES`].
    unsafe fn look_up<const PAIRED: bool>(self, table: Self::Prepared) -> Self;
}

/// Renames a stretch of the template into `out`.
///
/// # Safety
/// The processor must have the instructions of `V`.
#[inline(always)]
pub(super) unsafe fn rename<V: Vector, const PAIRED: bool>(
    table: &Table,
    template: &[u8],
    out: &mut [u8],
) {
    let length = out.len().min(template.len());
    if length < V::BYTES {
        return portable::<PAIRED>(table, template, out);
    }
    let turn_bytes = REGISTERS_PER_TURN * V::BYTES;
    let (from, to) = (template.as_ptr(), out.as_mut_ptr());
    // SAFETY: the caller vouches for `V`, and every register and every turn ends within `length`.
    unsafe {
        let table = V::prepare(table);
        // The first and last registers overlap their neighbours, so all between can be aligned.
        rename_register::<V, PAIRED>(table, from, to);
        let mut at = V::BYTES - to.addr() % V::BYTES;
        while at + turn_bytes <= length {
            rename_turn::<V, PAIRED>(table, from.add(at), to.add(at));
            at += turn_bytes;
        }
        while at < length {
            let start = at.min(length - V::BYTES);
            rename_register::<V, PAIRED>(table, from.add(start), to.add(start));
            at += V::BYTES;
        }
    }
}

/// # Safety
/// As for the methods of [`Vector`].
#[inline(always)]
unsafe fn rename_register<V: Vector, const PAIRED: bool>(
    table: V::Prepared,
    from: *const u8,
    to: *mut u8,
) {
    // SAFETY: the caller vouches for `V` and for both pointers.
    unsafe {
        let bytes = V::load(from);
        let letters = if PAIRED { bytes.unpair()[0] } else { bytes };
        letters.look_up::<PAIRED>(table).store(to);
    }
}

/// # Safety
/// As for the methods of [`Vector`], with pointers that are good for a whole turn.
#[inline(always)]
unsafe fn rename_turn<V: Vector, const PAIRED: bool>(
    table: V::Prepared,
    from: *const u8,
    to: *mut u8,
) {
    const { assert!((REGISTERS_PER_TURN * V::BYTES).is_multiple_of(2 * PAIR_DISTANCE)) };
    for register in 0..REGISTERS_PER_TURN {
        let at = register * V::BYTES;
        let is_near_half = at % (2 * PAIR_DISTANCE) < PAIR_DISTANCE;
        // SAFETY: the caller vouches for `V` and for the turn. That is a whole number of near and
        // far halves, as asserted above, so a far register lies within it too.
        unsafe {
            if !PAIRED {
                rename_register::<V, PAIRED>(table, from.add(at), to.add(at));
            } else if is_near_half {
                let [near, far] = V::load(from.add(at)).unpair();
                near.look_up::<PAIRED>(table).store(to.add(at));
                far.look_up::<PAIRED>(table).store(to.add(at + PAIR_DISTANCE));
            }
        }
    }
}
