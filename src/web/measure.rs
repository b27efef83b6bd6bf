//! What a method takes to make a word: forecast by formula, or timed and weighed in the worker.

use super::convert::{Js, from_js, to_js};
use super::{check, heap};
use crate::alphabet::check_size;
use crate::check::judging::cover::Cover;
use crate::count;
use crate::methods::forecast::Forecast;
use crate::methods::{Method, Sink};
use js_sys::Function;
use std::hint::black_box;
use tsify::Ts;
use wasm_bindgen::prelude::*;
use web_sys::Performance;

/// A browser's clock is coarse, so quick runs are repeated for at least this long.
const LEAST_MILLISECONDS: f64 = 40.0;

/// A first run also pays for compiling the code. That matters only in one shorter than this.
const WARM_MILLISECONDS: f64 = 10.0 * LEAST_MILLISECONDS;

/// How often progress is reported.
const REPORT_LETTERS: u64 = 1 << 24;

/// A word up to this long is kept for the checker. A longer one is made again for it.
const KEPT_LETTERS: usize = 1 << 16;

page_data! {
    pub struct Measurement {
        seconds: f64,
        /// The seconds for one step, from which to forecast other runs.
        pace: f64,
        /// The peak of the heap.
        bytes: u32,
        length: u64,
        /// The checker's verdict, where n is within its limit.
        valid: Option<bool>,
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

/// The time of one quick run, from twice as many runs each round until the clock can tell.
fn milliseconds_by_repeats(method: Method, n: usize, clock: &Performance) -> f64 {
    let mut runs = 1;
    loop {
        let start = clock.now();
        for _ in 0..runs {
            run(method, n, &|_| {}, |letters| _ = black_box(letters));
        }
        let milliseconds = clock.now() - start;
        if milliseconds >= LEAST_MILLISECONDS {
            return milliseconds / f64::from(runs);
        }
        runs *= 2;
    }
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
    if method.forecast(n, None).lacks.is_some() {
        return Err(JsError::new("this run cannot finish"));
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

    let mut valid = None;
    if n <= check::LIMIT {
        let mut cover = Cover::new(n)?;
        if length == kept.len() as u64 {
            cover.feed(&kept);
        } else {
            run(method, n, &checking, |letters| cover.feed(letters));
        }
        valid = Some(cover.missing() == 0);
    }
    let seconds = milliseconds / 1000.0;
    let pace = seconds / 10_f64.powf(method.log_steps(n));
    to_js(Measurement { seconds, pace, bytes: peak_bytes as u32, length, valid })
}

#[wasm_bindgen]
pub fn forecast(method: Ts<Method>, n: usize, pace: Option<f64>) -> Js<Forecast> {
    check_size(n)?;
    to_js(from_js(method)?.forecast(n, pace))
}
