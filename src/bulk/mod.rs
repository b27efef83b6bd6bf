//! The bulk writer: any range of the word at close to the speed of a copy.
//!
//! Every ring of one level has the text of the first, with its letters renamed by its leading bead.
//! So one template and a byte shuffle write whole rings, and the walk only moves from ring to ring.

mod chunks;
mod rings;
mod shuffle;
mod template;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
#[cfg(any(target_arch = "x86_64", all(target_arch = "wasm32", target_feature = "simd128")))]
mod vector;
mod writer;

#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod wasm;
#[cfg(target_arch = "x86_64")]
mod x86;

pub use chunks::Chunks;

/// All that the writer holds beyond the walk.
#[cfg(feature = "wasm")]
pub(crate) const MEMORY_BYTES: usize = template::TEMPLATE_BYTES + chunks::BUFFER_BYTES;
