//! What a run needs, from counts alone. A time is only ever extended from one that was measured.
//!
//! The counts run far past `f64`, so each `log_` value is a logarithm to base ten.

use super::Method;
use crate::bulk::MEMORY_BYTES;
use crate::check::judging::records;
use crate::count;
use crate::shorter::egan;
use std::f64::consts::{LOG10_2, LOG10_E, TAU};

/// A gigabyte is what a tab can count on.
const LOG_MOST_BYTES: f64 = 9.0;
/// A hundred billion steps take some minutes.
const LOG_MOST_STEPS: f64 = 11.0;
/// Ten million steps are so few that the page takes them unasked.
const LOG_QUICK_STEPS: f64 = 7.0;

/// The bulk writer's step is one vector.
const LETTERS_PER_VECTOR: f64 = 16.0;
/// Each node has a place in a path, which is a `usize` in wasm, and a mark for having been visited.
const SEARCH_BYTES_PER_NODE: f64 = 5.0;
/// The recursive method holds two pieces, each of about 2n letters.
const PIECE_BYTES_PER_SYMBOL: f64 = 4.0;
/// Above this n, Held and Karp's table is so large that the graph beside it does not count.
const MOST_N_WITH_SMALL_TABLE: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Lack {
    Memory,
    Time,
    Symbols,
}

#[derive(Debug, serde::Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(large_number_types_as_bigints)]
pub struct Needs {
    /// The letters of its word, where that is known without the run.
    pub length: Option<u64>,
    pub log_bytes: f64,
    /// Whether the run is over in a moment.
    pub quick: bool,
    /// Why the run is refused, if it is.
    pub lacks: Option<Lack>,
}

impl Method {
    pub fn needs(self, n: usize) -> Needs {
        let (log_bytes, log_steps) = (self.log_bytes(n), self.log_steps(n));
        let lacks = if self == Self::Egan && n < egan::LEAST_N {
            Some(Lack::Symbols)
        } else if log_bytes > LOG_MOST_BYTES {
            Some(Lack::Memory)
        } else if log_steps > LOG_MOST_STEPS {
            Some(Lack::Time)
        } else {
            None
        };
        let quick = lacks.is_none() && log_steps <= LOG_QUICK_STEPS;
        Needs { length: self.length(n), log_bytes, quick, lacks }
    }

    /// The time for n, given the seconds that a run for another n took: it grows as the steps do.
    pub fn extend_log_seconds(self, n: usize, measured_n: usize, seconds: f64) -> f64 {
        seconds.log10() + self.log_steps(n) - self.log_steps(measured_n)
    }

    fn length(self, n: usize) -> Option<u64> {
        match self {
            Self::Egan => (n >= egan::LEAST_N).then(|| egan::length(n)),
            // A full search would find the shortest word there is.
            Self::BruteForce | Self::HeldKarp => {
                records::shortest_known(n).filter(|_| n <= records::PROVED_UP_TO)
            }
            _ => Some(count::length(n)),
        }
    }

    /// A step is a letter, a vector, an edge, a path, or an edge tried for an entry of the table.
    fn log_steps(self, n: usize) -> f64 {
        let letters = count::length(n) as f64;
        let nodes = count::factorial(n) as f64;
        let others = (nodes - 1.0).max(1.0);
        match self {
            Self::Walk | Self::Palindrome | Self::Recursive | Self::Egan => letters.log10(),
            Self::Bulk => (letters / LETTERS_PER_VECTOR).log10(),
            Self::Greedy => 2.0 * nodes.log10(),
            Self::BruteForce => log_factorial(others),
            Self::HeldKarp => (others - 1.0) * LOG10_2 + 2.0 * others.log10(),
        }
    }

    fn log_bytes(self, n: usize) -> f64 {
        let nodes = count::factorial(n) as f64;
        let others = nodes - 1.0;
        // Each node has a row of costs, and its letters.
        let graph_bytes = nodes * (nodes + n as f64 + SEARCH_BYTES_PER_NODE);
        let allocated = match self {
            Self::Walk | Self::Egan => 0.0,
            Self::Bulk => MEMORY_BYTES as f64,
            Self::Palindrome => count::length(n) as f64 / 2.0,
            Self::Recursive => {
                let shorter_words: u64 = (1..n).map(count::length).sum();
                shorter_words as f64 + PIECE_BYTES_PER_SYMBOL * n as f64
            }
            // The table has 2^others rows of `others` bytes, which soon overflows an `f64`.
            Self::HeldKarp if n > MOST_N_WITH_SMALL_TABLE => {
                return others * LOG10_2 + others.log10();
            }
            Self::HeldKarp => graph_bytes + others.exp2() * others,
            Self::BruteForce | Self::Greedy => graph_bytes,
        };
        (self.state_bytes() as f64 + allocated).log10()
    }
}

/// Stirling's formula.
fn log_factorial(k: f64) -> f64 {
    k * (k.log10() - LOG10_E) + (TAU * k).log10() / 2.0
}
