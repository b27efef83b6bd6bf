//! `beadwork check`: a verdict for each word of each file.

use super::progress::Progress;
use super::{Failure, Outcome, complain, json};
use crate::check::judging::records;
use crate::check::{CheckError, Options, Reading, Report, Skipped, Words};
use indicatif::HumanCount;
use std::cmp::Ordering;
use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};

pub const LIMIT: usize = 13;

#[derive(serde::Serialize)]
struct Line<'a> {
    #[serde(flatten)]
    report: &'a Report,
    file: &'a str,
}

/// Goes on past a bad word or file, and gives the worst that it met.
pub fn check(files: &[PathBuf], options: &Options, as_json: bool) -> Result<Outcome, Failure> {
    if files.is_empty() && io::stdin().is_terminal() {
        return Err(Failure::Refused("name a file to check, or pipe a word in".into()));
    }
    let standard_input = [PathBuf::from("-")];
    let mut worst = Outcome::Success;
    for path in if files.is_empty() { &standard_input } else { files } {
        let name =
            if path == Path::new("-") { "standard input".into() } else { path.to_string_lossy() };
        let verdicts: Box<dyn Iterator<Item = _>> =
            match open(path).and_then(|input| Words::new(input, options.clone())) {
                Ok(words) => Box::new(words),
                Err(error) => Box::new([Err(error)].into_iter()),
            };
        for verdict in verdicts {
            let printed = match &verdict {
                Ok(report) if as_json => {
                    json::write_line(&mut io::stdout(), &Line { report, file: &name })
                }
                Ok(report) => io::stdout().write_all(describe(report, &name).as_bytes()),
                Err(error) => {
                    complain(&format_args!("{name}: {error}"));
                    Ok(())
                }
            };
            worst = worst.max(verdict.map_or(Outcome::Trouble, |report| {
                if report.valid { Outcome::Success } else { Outcome::Incomplete }
            }));
            match printed {
                Err(error) if error.kind() == io::ErrorKind::BrokenPipe => return Ok(worst),
                printed => printed?,
            }
        }
    }
    Ok(worst)
}

fn open(path: &Path) -> Result<impl Read + use<>, CheckError> {
    let (input, size): (Box<dyn Read>, _) = if path == Path::new("-") {
        (Box::new(io::stdin()), None)
    } else {
        let file = File::open(path)?;
        let size = file.metadata().ok().filter(|found| found.is_file()).map(|found| found.len());
        (Box::new(file), size)
    };
    Ok(Watched { input, done: 0, progress: Progress::new(size, "bytes", true) })
}

struct Watched {
    input: Box<dyn Read>,
    done: u64,
    progress: Progress,
}

impl Read for Watched {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.input.read(buffer)?;
        self.done += count as u64;
        if count == 0 {
            self.progress.clear()
        } else {
            self.progress.show(self.done)
        }
        Ok(count)
    }
}

fn counted(count: u64, what: &str) -> String {
    format!("{} {what}{}", HumanCount(count), if count == 1 { "" } else { "s" })
}

fn against(length: u64, other: u64) -> String {
    match length.cmp(&other) {
        Ordering::Less => format!("{} shorter than", HumanCount(other - length)),
        Ordering::Equal => "as long as".into(),
        Ordering::Greater => format!("{} longer than", HumanCount(length - other)),
    }
}

fn describe(report: &Report, name: &str) -> String {
    let &Report { n, length, missing, first_line, last_line, construction, shortest_known, .. } =
        report;
    let place = match report.reading {
        Reading::Lines => format!("line {first_line}, read as a word on one line"),
        Reading::Wrapped => format!("lines {first_line} to {last_line}, read as one wrapped word"),
    };
    let verdict = if report.valid {
        "valid: every permutation is there".into()
    } else {
        let more = if missing > report.first_missing.len() as u64 { ", …" } else { "" };
        format!(
            "INCOMPLETE: {} missing: {}{more}",
            counted(missing, "permutation"),
            report.first_missing.join(", ")
        )
    };
    let Skipped { comments, blank_lines, text_lines, separators } = report.skipped;
    let skipped = [
        (comments, "comment"),
        (blank_lines, "blank line"),
        (text_lines, "title line"),
        (separators, "separator"),
    ];
    let skipped = Vec::from_iter(
        skipped.iter().filter(|(count, _)| *count > 0).map(|&(count, what)| counted(count, what)),
    );
    format!(
        "{name}, {place}\n  {verdict}\n  n = {n} ({}), {}, {}, {}, {}a palindrome\n  \
         {} the construction ({}), and {} the shortest known ({}, {}){}\n{}",
        report.symbols.join(" "),
        counted(length, "letter"),
        counted(report.repeats, "repeat"),
        counted(report.wasted, "wasted letter"),
        if report.palindrome { "" } else { "not " },
        against(length, construction),
        HumanCount(construction),
        against(length, shortest_known),
        HumanCount(shortest_known),
        records::DATE,
        if report.valid { "" } else { ", but incomplete" },
        if skipped.is_empty() {
            String::new()
        } else {
            format!("  skipped {}\n", skipped.join(", "))
        },
    )
}
