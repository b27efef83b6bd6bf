//! Two ways to a word that is shorter than the construction's.

pub mod detours;
pub mod egan;
mod search;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use search::search;
