//! What a run would need, from formulas alone. The figures are powers of ten, being far past `f64`.

use super::Method;
use super::mirror_shift::WalkState;
use crate::bulk::MEMORY_BYTES;
use crate::count;
use std::f64::consts::{LOG10_2, LOG10_E, TAU};

/// A gigabyte: what a tab can count on.
const MOST_BYTES: f64 = 9.0;
/// Ten minutes.
const MOST_SECONDS: f64 = 2.78;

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
        let log_seconds = |pace: f64| self.log_steps(n) + pace.log10();
        let lacks = if log_bytes > MOST_BYTES {
            Some(Lack::Memory)
        } else {
            (log_seconds(self.usual_pace()) > MOST_SECONDS).then_some(Lack::Time)
        };
        Forecast { log_bytes, log_seconds: log_seconds(pace.unwrap_or(self.usual_pace())), lacks }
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
            // Stirling's formula for the number of paths.
            Self::BruteForce => others * (others.log10() - LOG10_E) + (TAU * others).log10() / 2.0,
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
        // The costs, each node's letters, and a path.
        let graph = nodes * (nodes + n as f64 + 5.0);
        let bytes = match self {
            Self::Walk => size_of::<WalkState>() as f64,
            Self::Bulk => MEMORY_BYTES as f64,
            Self::Palindrome => size_of::<WalkState>() as f64 + count::length(n) as f64 / 2.0,
            Self::Recursive => (1..n).map(count::length).sum::<u64>() as f64 + 4.0 * n as f64,
            Self::HeldKarp if n > 3 => return (nodes - 1.0) * LOG10_2 + (nodes - 1.0).log10(),
            Self::HeldKarp => graph + (nodes - 1.0).exp2() * (nodes - 1.0),
            Self::BruteForce | Self::Greedy => graph,
        };
        bytes.log10()
    }
}
