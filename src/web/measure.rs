//! What a method takes to make a word: counted by formula, or timed and weighed in the worker.

use super::convert::{Js, from_js, to_js};
use super::fault::{CallFault, Fault};
use super::{check, heap};
use crate::alphabet::check_size;
use crate::check::judging::cover::Cover;
use crate::count;
use crate::methods::needs::Needs;
use crate::methods::{Method, Sink};
use js_sys::Function;
use std::hint::black_box;
use tsify::Ts;
use wasm_bindgen::prelude::*;
use web_sys::Performance;

/// A browser's clock is coarse, so a round of quick runs lasts at least this long.
const LEAST_MILLISECONDS: f64 = 8.0;

/// The best of so many rounds counts, since the page or the compiler may have held one up.
const ROUNDS: usize = 3;

/// A first run also pays for compiling the code. That matters only in one shorter than this.
const WARM_MILLISECONDS: f64 = 400.0;

/// How often progress is reported.
const REPORT_LETTERS: u64 = 1 << 24;

/// A word up to this long is kept for the checker. A longer one is made again for it.
const KEPT_LETTERS: usize = 1 << 16;

/// The two constants of the hash FNV-1a.
const FNV_BASIS: u64 = 0xcbf2_9ce4_8422_2325;
const FNV_PRIME: u64 = 0x100_0000_01b3;

page_data! {
    pub struct Measurement {
        seconds: f64,
        /// The peak of the heap.
        allocated_bytes: u32,
        /// The size of the state that it keeps off the heap.
        state_bytes: u32,
        length: u64,
        /// Where n is within the checker's limit.
        checked: Option<CheckedRun>,
    }

    pub struct CheckedRun {
        valid: bool,
        /// A hash of all its letters, by which two runs are seen to have made the same word.
        fingerprint: u64,
    }
}

/// Counts letters and reports progress, and passes the letters on.
struct Counter<'a, F> {
    take: F,
    length: u64,
    total: u64,
    progress: &'a dyn Fn(f64),
}

impl<F: FnMut(&[u8])> Sink for Counter<'_, F> {
    fn write(&mut self, letters: &[u8]) {
        (self.take)(letters);
        let before = self.length;
        self.length += letters.len() as u64;
        if before / REPORT_LETTERS != self.length / REPORT_LETTERS {
            (self.progress)(self.length as f64 / self.total as f64);
        }
    }

    fn searching(&mut self, share: f64) {
        (self.progress)(share);
    }
}

/// Runs a method, and gives the length of its word.
fn run(method: Method, n: usize, progress: &dyn Fn(f64), take: impl FnMut(&[u8])) -> u64 {
    let mut counter = Counter { take, length: 0, total: count::length(n), progress };
    method.run(n, &mut counter);
    counter.length
}

/// The time of one quick run. A round has twice as many runs as the last, until the clock can tell.
fn milliseconds_by_repeats(method: Method, n: usize, clock: &Performance) -> f64 {
    let (mut runs, mut rounds, mut best) = (1, 0, f64::INFINITY);
    while rounds < ROUNDS {
        let start = clock.now();
        for _ in 0..runs {
            run(method, n, &|_| {}, |letters| _ = black_box(letters));
        }
        let milliseconds = clock.now() - start;
        if milliseconds >= LEAST_MILLISECONDS {
            best = best.min(milliseconds / f64::from(runs));
            rounds += 1;
        } else {
            runs *= 2;
        }
    }
    best
}

/// `report(share, checking)` hears how far the timed run, and then the check, have come.
#[wasm_bindgen]
pub fn measure(
    method: Ts<Method>,
    n: usize,
    clock: &Performance,
    report: &Function,
) -> Js<Measurement> {
    let method = from_js(method)?;
    check_size(n)?;
    if method.needs(n).lacks.is_some() {
        return Err(CallFault::RunCannotFinish {}.into());
    }
    let running = |share: f64| _ = report.call2(&JsValue::NULL, &share.into(), &JsValue::FALSE);
    let checking = |share: f64| _ = report.call2(&JsValue::NULL, &share.into(), &JsValue::TRUE);

    let mut kept = Vec::with_capacity(KEPT_LETTERS);
    let keep = |letters: &[u8]| kept.extend(letters.iter().take(KEPT_LETTERS - kept.len()));
    let start = clock.now();
    let (length, peak_bytes) = heap::with_peak(|| run(method, n, &running, keep));
    let mut milliseconds = clock.now() - start;
    if milliseconds < WARM_MILLISECONDS {
        milliseconds = milliseconds_by_repeats(method, n, clock);
    }

    let mut checked = None;
    if n <= check::LIMIT {
        let mut cover = Cover::new(n)?;
        let mut fingerprint = FNV_BASIS;
        let mut judge = |letters: &[u8]| {
            cover.feed(letters);
            for &letter in letters {
                fingerprint = (fingerprint ^ u64::from(letter)).wrapping_mul(FNV_PRIME);
            }
        };
        if length == kept.len() as u64 {
            judge(&kept);
        } else {
            run(method, n, &checking, judge);
        }
        checked = Some(CheckedRun { valid: cover.missing() == 0, fingerprint });
    }
    to_js(Measurement {
        seconds: milliseconds / 1000.0,
        allocated_bytes: peak_bytes as u32,
        state_bytes: method.state_bytes() as u32,
        length,
        checked,
    })
}

#[wasm_bindgen]
pub fn needs(method: Ts<Method>, n: usize) -> Js<Needs> {
    check_size(n)?;
    to_js(from_js(method)?.needs(n))
}

#[wasm_bindgen(js_name = extendLogSeconds)]
pub fn extend_log_seconds(
    method: Ts<Method>,
    n: usize,
    measured_n: usize,
    seconds: f64,
) -> Result<f64, Fault> {
    check_size(n)?;
    check_size(measured_n)?;
    Ok(from_js(method)?.extend_log_seconds(n, measured_n, seconds))
}
