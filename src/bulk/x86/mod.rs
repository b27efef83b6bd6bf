//! The shuffles of x86-64, chosen by what the processor turns out to have.

mod avx2;
mod avx512;
mod ssse3;

use super::shuffle::Rename;
use super::template::is_paired;

pub(super) fn available(n: usize) -> impl Iterator<Item = Rename> {
    let fastest_first = if is_paired(n) { detect::<true>() } else { detect::<false>() };
    fastest_first.into_iter().flatten()
}

fn detect<const PAIRED: bool>() -> [Option<Rename>; 3] {
    [avx512::detect::<PAIRED>(), avx2::detect::<PAIRED>(), ssse3::detect::<PAIRED>()]
}
