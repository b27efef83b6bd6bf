//! What a run would need, from formulas alone.
//!
//! The figures run far past `f64`, so each `log_` value is a logarithm to base ten.

use super::Method;
use super::mirror_shift::WalkState;
use crate::bulk::MEMORY_BYTES;
use crate::count;
use std::f64::consts::{LOG10_2, LOG10_E, TAU};

/// 10^9 bytes is a gigabyte: what a tab can count on.
const LOG_MOST_BYTES: f64 = 9.0;
/// 10^2.78 seconds is ten minutes.
const LOG_MOST_SECONDS: f64 = 2.78;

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
}

#[derive(Debug, serde::Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Forecast {
    pub log_bytes: f64,
    pub log_seconds: f64,
    /// Why the run is refused, if it is.
    pub lacks: Option<Lack>,
}

impl Method {
    /// `pace` is the seconds for a step, where a run has measured it. A refusal never depends on it.
    pub fn forecast(self, n: usize, pace: Option<f64>) -> Forecast {
        let log_bytes = self.log_bytes(n);
        let log_seconds_at = |pace: f64| self.log_steps(n) + pace.log10();
        let lacks = if log_bytes > LOG_MOST_BYTES {
            Some(Lack::Memory)
        } else if log_seconds_at(self.usual_pace()) > LOG_MOST_SECONDS {
            Some(Lack::Time)
        } else {
            None
        };
        let log_seconds = log_seconds_at(pace.unwrap_or(self.usual_pace()));
        Forecast { log_bytes, log_seconds, lacks }
    }

    /// A step is a letter, an edge, a path, or an edge tried for an entry of the table.
    pub fn log_steps(self, n: usize) -> f64 {
        let nodes = count::factorial(n) as f64;
        let others = (nodes - 1.0).max(1.0);
        match self {
            Self::Walk | Self::Bulk | Self::Palindrome | Self::Recursive => {
                (count::length(n) as f64).log10()
            }
            Self::Greedy => 2.0 * nodes.log10(),
            Self::BruteForce => log_factorial(others),
            Self::HeldKarp => (others - 1.0) * LOG10_2 + 2.0 * others.log10(),
        }
    }

    /// Rough seconds for a step in a browser.
    fn usual_pace(self) -> f64 {
        match self {
            Self::Bulk => 1e-10,
            Self::HeldKarp => 1e-9,
            Self::Palindrome => 3e-9,
            Self::Walk | Self::Recursive | Self::Greedy => 5e-9,
            Self::BruteForce => 2e-8,
        }
    }

    fn log_bytes(self, n: usize) -> f64 {
        let nodes = count::factorial(n) as f64;
        let others = nodes - 1.0;
        // Each node has a row of costs, and its letters.
        let graph_bytes = nodes * (nodes + n as f64 + SEARCH_BYTES_PER_NODE);
        let walk_bytes = size_of::<WalkState>() as f64;
        let bytes = match self {
            Self::Walk => walk_bytes,
            Self::Bulk => MEMORY_BYTES as f64,
            Self::Palindrome => walk_bytes + count::length(n) as f64 / 2.0,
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
        bytes.log10()
    }
}

/// Stirling's formula.
fn log_factorial(k: f64) -> f64 {
    k * (k.log10() - LOG10_E) + (TAU * k).log10() / 2.0
}
