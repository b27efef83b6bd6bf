//! Pairs each verdict with what was skipped: in the word, after it, and before it if it is the first.

use crate::check::{CheckError, Report, Skipped, Verdicts};
use crate::error::excerpt;

/// How many labels, and how many comments, a report quotes.
const MOST_QUOTED: usize = 3;

#[derive(Default)]
pub struct Results {
    ready: Verdicts,
    /// The last verdict, which waits for what is skipped after its word.
    waiting: Option<Result<Report, CheckError>>,
    has_any: bool,
    pub skipped: Skipped,
    labels: Vec<String>,
    comments: Vec<String>,
}

impl Results {
    pub fn skip_label(&mut self, text: &str) {
        self.skipped.text_lines += 1;
        quote(text, &mut self.labels);
    }

    pub fn skip_comment(&mut self, text: &str) {
        self.skipped.comments += 1;
        quote(text, &mut self.comments);
    }

    /// From here on, what is skipped goes with the next verdict.
    pub fn release(&mut self) {
        let Some(mut verdict) = self.waiting.take() else { return };
        let skipped = std::mem::take(&mut self.skipped);
        let quoted = self.labels.drain(..).chain(self.comments.drain(..));
        let quoted: Vec<String> = quoted.take(MOST_QUOTED).collect();
        if let Ok(report) = &mut verdict {
            (report.skipped, report.skipped_text) = (skipped, quoted);
        }
        self.ready.push(verdict);
    }

    pub fn add(&mut self, verdict: Result<Report, CheckError>) {
        self.release();
        self.waiting = Some(verdict);
        self.has_any = true;
    }

    pub fn has_any(&self) -> bool {
        self.has_any
    }

    pub fn take_ready(&mut self) -> Verdicts {
        std::mem::take(&mut self.ready)
    }

    /// What to say of a file that gave no verdict.
    pub fn why_none(&self) -> CheckError {
        match (self.labels.first(), self.skipped.comments) {
            (Some(label), _) => CheckError::OnlyLabels { label: label.clone() },
            (None, 1..) => CheckError::OnlyComments {},
            (None, 0) => CheckError::Empty {},
        }
    }
}

fn quote(text: &str, quoted: &mut Vec<String>) {
    if quoted.len() < MOST_QUOTED {
        quoted.push(excerpt(&text.trim().replace('\t', " ")));
    }
}
