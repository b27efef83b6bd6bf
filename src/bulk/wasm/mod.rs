//! The shuffles of WebAssembly. None is from relaxed SIMD, which Safari 16.4 would refuse.

mod one_rings;
mod simd128;

use super::shuffle::Rename;
use super::template::is_paired;

pub(super) fn available(n: usize) -> impl Iterator<Item = Rename> {
    let general: Rename =
        if is_paired(n) { simd128::rename::<true> } else { simd128::rename::<false> };
    one_rings::for_n(n).into_iter().chain([general])
}
