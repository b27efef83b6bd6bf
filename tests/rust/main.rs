//! The native tests, as one binary so that they link once.
#![cfg(not(target_arch = "wasm32"))]

mod allocations;
mod alphabet;
#[cfg(feature = "cli")]
mod checker;
#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "cli")]
mod dressing;
#[cfg(feature = "cli")]
mod lists;
mod oracle;
#[cfg(feature = "cli")]
mod promises;
#[cfg(feature = "cli")]
mod reading;
mod reference;
mod theorems;
mod walk;
