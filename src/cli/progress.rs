use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};
use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

/// Work that ends sooner than this shows no bar.
const PATIENCE: Duration = Duration::from_millis(400);

/// A bar on standard error, where that is a terminal. It is cleared when dropped.
pub struct Progress {
    bar: ProgressBar,
    /// When to start showing the bar, if it is still to start.
    due: Option<Instant>,
}

impl Progress {
    pub fn new(total: Option<u64>, unit: &'static str, wanted: bool) -> Self {
        let template = match total {
            Some(_) => "{wide_bar} {human_pos} of {human_len} {msg}, {eta} left",
            None => "{spinner} {human_pos} {msg}",
        };
        let bar = ProgressBar::with_draw_target(total, ProgressDrawTarget::hidden())
            .with_style(ProgressStyle::with_template(template).expect("both templates are valid"))
            .with_message(unit)
            .with_finish(ProgressFinish::AndClear);
        Self { bar, due: (wanted && io::stderr().is_terminal()).then(|| Instant::now() + PATIENCE) }
    }

    pub fn clear(&self) {
        self.bar.finish_and_clear();
    }

    pub fn show(&mut self, done: u64) {
        if self.due.take_if(|due| Instant::now() >= *due).is_some() {
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.bar.set_position(done);
    }
}
