//! Pairs each verdict with what was skipped: in the word, after it, and before it if it is the first.

use crate::check::{CheckError, Entry, Skipped};
use crate::error::excerpt;

/// How many labels and comments a report quotes.
const MOST_QUOTED: usize = 3;

#[derive(Default)]
pub struct Results {
    pub ready: Vec<Entry>,
    /// The last entry, which waits for what is skipped after its word.
    pub waiting: Option<Entry>,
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
        let Some(mut entry) = self.waiting.take() else { return };
        let skipped = std::mem::take(&mut self.skipped);
        let quoted = self.labels.drain(..).chain(self.comments.drain(..));
        let quoted: Vec<String> = quoted.take(MOST_QUOTED).collect();
        if let Ok(report) = &mut entry.verdict {
            (report.skipped, report.skipped_text) = (skipped, quoted);
        }
        self.ready.push(entry);
    }

    pub fn add(&mut self, entry: Entry) {
        self.release();
        self.waiting = Some(entry);
        self.has_any = true;
    }

    /// Fails if the file gave no verdict.
    pub fn require_any(&self) -> Result<(), CheckError> {
        match (self.labels.first(), self.skipped.comments) {
            _ if self.has_any => Ok(()),
            (Some(label), _) => Err(CheckError::OnlyLabels { label: label.clone() }),
            (None, 1..) => Err(CheckError::OnlyComments {}),
            (None, 0) => Err(CheckError::Empty {}),
        }
    }
}

fn quote(text: &str, quoted: &mut Vec<String>) {
    if quoted.len() < MOST_QUOTED {
        quoted.push(excerpt(&text.trim().replace('\t', " ")));
    }
}
