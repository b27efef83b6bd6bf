//! What the Compare tab asks, and the stopwatch that its worker holds.

use super::convert::{Js, from_js, to_js};
use super::rivals::{OverlapGraph, Recursion};
use super::{Word, check, heap};
use crate::alphabet::check_size;
use crate::check::judging::cover::Cover;
use crate::count;
use crate::methods::forecast::Forecast;
use crate::methods::{Method, Sink};
use js_sys::Function;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::Performance;

/// A browser's clock is coarse, so quick runs are repeated for at least this long.
const LEAST_MILLISECONDS: f64 = 40.0;

/// How often progress is reported.
const REPORT_LETTERS: u64 = 1 << 24;

/// A word up to this long is kept for the checker. A longer one is made again for it.
const KEPT: usize = 1 << 16;

#[derive(serde::Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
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
    let progress = |checking: bool| {
        move |share: f64| drop(report.call2(&JsValue::NULL, &share.into(), &checking.into()))
    };

    let (mut kept, mut length, start) = (Vec::with_capacity(KEPT), 0, clock.now());
    let keep = |letters: &[u8]| kept.extend(letters.iter().take(KEPT - kept.len()));
    let bytes = heap::peak_of(|| length = run(method, n, &progress(false), keep)) as u32;
    let mut milliseconds = clock.now() - start;
    // The first run also paid for compiling the code, which matters only if it was short.
    let mut times = u32::from(milliseconds < 10.0 * LEAST_MILLISECONDS);
    while times > 0 {
        let start = clock.now();
        (0..times)
            .for_each(|_| _ = run(method, n, &|_| {}, |letters| _ = std::hint::black_box(letters)));
        let all = clock.now() - start;
        milliseconds = all / f64::from(times);
        times = if all < LEAST_MILLISECONDS { 2 * times } else { 0 };
    }

    let mut cover = (n <= check::LIMIT).then(|| Cover::new(n)).transpose()?;
    match &mut cover {
        Some(cover) if length == kept.len() as u64 => cover.feed(&kept),
        Some(cover) => _ = run(method, n, &progress(true), |letters| cover.feed(letters)),
        None => {}
    }
    let seconds = milliseconds / 1000.0;
    let pace = seconds / 10_f64.powf(method.log_steps(n));
    to_js(Measurement {
        seconds,
        pace,
        bytes,
        length,
        valid: cover.map(|cover| cover.missing() == 0),
    })
}

#[wasm_bindgen]
pub fn forecast(method: Ts<Method>, n: usize, pace: Option<f64>) -> Js<Forecast> {
    check_size(n)?;
    to_js(from_js(method)?.forecast(n, pace))
}

#[wasm_bindgen]
impl Word {
    pub fn recursion(&self) -> Js<Recursion> {
        to_js(Recursion::of(self.0.n())?)
    }

    #[wasm_bindgen(js_name = overlapGraph)]
    pub fn overlap_graph(&self) -> Js<OverlapGraph> {
        to_js(OverlapGraph::of(self.0.n())?)
    }
}
