//! `out[i] = table[template[i]]`, written once over a small vector trait.

/// The new name of each letter. Only the first n entries are looked up.
pub(super) type Table = [u8; 32];

/// Renames `template`, whose bytes are all below n, into `out`, which is as long.
pub(super) type Rename = fn(table: &Table, template: &[u8], out: &mut [u8]);

/// Every way of renaming n letters that this processor has, the fastest first.
pub(super) fn available(n: usize) -> impl Iterator<Item = Rename> {
    #[cfg(target_arch = "x86_64")]
    let vectors = super::x86::available(n > 16);
    #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
    let vectors = super::wasm::available(n > 16);
    #[cfg(not(any(
        target_arch = "x86_64",
        all(target_arch = "wasm32", target_feature = "simd128")
    )))]
    let vectors = std::iter::empty().take(n);
    vectors.chain([portable as Rename])
}

pub(super) fn portable(table: &Table, template: &[u8], out: &mut [u8]) {
    for (byte, &letter) in out.iter_mut().zip(template) {
        *byte = table[usize::from(letter) % table.len()];
    }
}

#[cfg(any(target_arch = "x86_64", all(target_arch = "wasm32", target_feature = "simd128")))]
pub(super) mod vector {
    use super::{Table, portable};

    /// A register of bytes. A method may be called only on a processor that has the register.
    pub trait Vector: Copy {
        const BYTES: usize;

        /// Takes `BYTES` bytes, which need no alignment.
        unsafe fn load(from: *const u8) -> Self;

        /// Puts `BYTES` bytes, which need no alignment.
        unsafe fn store(self, to: *mut u8);

        /// The table in the form that `look_up` wants.
        unsafe fn prepare(table: &Table) -> [Self; 2];

        /// Looks up each byte. A shuffle reaches 16 entries, so `WIDE` tables take two.
        unsafe fn look_up<const WIDE: bool>(self, table: [Self; 2]) -> Self;
    }

    /// The two halves of a table, for processors that look up 16 entries at a time.
    ///
    /// A letter under 16 gets zero from the second shuffle. The others get the first half's entry
    /// on x86 and zero in wasm, so each `prepare` arranges for XOR to give the right answer.
    pub fn halves(table: &Table) -> [*const u8; 2] {
        [table.as_ptr(), table[16..].as_ptr()]
    }

    /// # Safety
    /// The processor must have `V`.
    #[inline(always)]
    pub unsafe fn rename<V: Vector, const WIDE: bool>(
        table: &Table,
        template: &[u8],
        out: &mut [u8],
    ) {
        const UNROLL: usize = 8;
        let length = out.len().min(template.len());
        if length < V::BYTES {
            return portable(table, template, out);
        }
        let (from, to) = (template.as_ptr(), out.as_mut_ptr());
        // SAFETY: the caller vouches for `V`, and every `at` below is at most `length - V::BYTES`.
        unsafe {
            let table = V::prepare(table);
            // The ends overlap the middle, so that the stores between them can be aligned.
            V::load(from).look_up::<WIDE>(table).store(to);
            let mut at = V::BYTES - to.addr() % V::BYTES;
            while at + UNROLL * V::BYTES <= length {
                for lane in 0..UNROLL {
                    let at = at + lane * V::BYTES;
                    V::load(from.add(at)).look_up::<WIDE>(table).store(to.add(at));
                }
                at += UNROLL * V::BYTES;
            }
            while at < length {
                let start = at.min(length - V::BYTES);
                V::load(from.add(start)).look_up::<WIDE>(table).store(to.add(start));
                at += V::BYTES;
            }
        }
    }
}
