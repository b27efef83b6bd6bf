//! A progress bar for work that takes long.

use super::output::Output;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};
use std::io::{self, IsTerminal, Read};
use std::time::{Duration, Instant};

/// Work that ends sooner than this shows no bar.
const DELAY: Duration = Duration::from_millis(400);

/// A bar on standard error, where that is a terminal. It is cleared when dropped.
pub struct Progress {
    bar: ProgressBar,
    /// When to start showing the bar, if it is still to start.
    due: Option<Instant>,
}

impl Progress {
    pub fn new(total: Option<u64>, unit: &'static str) -> Self {
        let template = match total {
            Some(_) => "{wide_bar} {human_pos} of {human_len} {msg}, {eta} left",
            None => "{spinner} {human_pos} {msg}",
        };
        let bar = ProgressBar::with_draw_target(total, ProgressDrawTarget::hidden())
            .with_style(ProgressStyle::with_template(template).expect("both templates are valid"))
            .with_message(unit)
            .with_finish(ProgressFinish::AndClear);
        let due = io::stderr().is_terminal().then(|| Instant::now() + DELAY);
        Self { bar, due }
    }

    /// Shows no bar if the output goes to a terminal, where the two would be mixed up.
    pub fn beside(mut self, output: &Output) -> Self {
        if output.is_terminal() {
            self.due = None;
        }
        self
    }

    pub fn show(&mut self, done: u64) {
        if self.due.take_if(|due| Instant::now() >= *due).is_some() {
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.bar.set_position(done);
    }
}

/// A reader with a bar for the bytes that it has given.
pub struct Watched<R> {
    input: R,
    bytes_read: u64,
    progress: Progress,
}

impl<R> Watched<R> {
    pub fn new(input: R, total_bytes: Option<u64>) -> Self {
        Self { input, bytes_read: 0, progress: Progress::new(total_bytes, "bytes") }
    }
}

impl<R: Read> Read for Watched<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.input.read(buffer)?;
        self.bytes_read += count as u64;
        if count == 0 {
            self.progress.bar.finish_and_clear();
        } else {
            self.progress.show(self.bytes_read);
        }
        Ok(count)
    }
}
