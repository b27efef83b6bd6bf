//! Superpermutations in O(n) memory, by the construction in Dhruv Ajmera's
//! ["An O(n) Space Construction of Superpermutations"](https://arxiv.org/abs/2505.09628).
//!
//! A superpermutation, here *the word*, holds every ordering of n symbols. It is a string of
//! [`Bead`]s, grouped in nested [`Ring`]s, and each bead comes from the one before by a mirror-shift.
//! Start from a [`Construction`]. Everything counts from 0.
//!
//! ```
//! let word = beadwork::Construction::new(4)?;
//! assert_eq!(word.slice(0, word.length())?, "123412314231243121342132413214321");
//! assert_eq!(word.locate("4321")?.offset, 29);
//! # Ok::<(), beadwork::Error>(())
//! ```

mod alphabet;
mod bead;
mod bulk;
mod construction;
mod count;
mod error;
mod place;
mod ring;
mod walk;

// The command line, the page and what they share are no part of the library's interface.
#[cfg(any(feature = "cli", feature = "wasm"))]
#[doc(hidden)]
pub mod check;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[cfg(feature = "wasm")]
mod methods;
#[cfg(any(feature = "cli", feature = "wasm"))]
mod number;
#[cfg(any(feature = "cli", feature = "wasm"))]
mod random;
#[cfg(any(feature = "cli", feature = "wasm"))]
#[doc(hidden)]
pub mod shorter;
#[cfg(feature = "wasm")]
#[doc(hidden)]
pub mod web;

pub use alphabet::Alphabet;
pub use bead::Bead;
pub use bulk::Chunks;
pub use construction::{Construction, Location};
pub use error::Error;
pub use place::Place;
pub use ring::Ring;
pub use walk::{Event, MirrorShift, Walk};

/// The most symbols that a word can have: 21! would not fit a `u64`.
pub const MAX_N: usize = 20;

/// Runs the README's example as a test.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

/// The settings of the property tests: the same cases on every run.
#[cfg(all(test, not(target_arch = "wasm32")))]
fn seeded() -> proptest::test_runner::Config {
    use proptest::test_runner::{Config, RngSeed};
    Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
