//! `beadwork check`: a verdict for each word of each file.

use super::describe::describe;
use super::progress::Watched;
use super::{
    Failure, Outcome, STANDARD_STREAM, complain, is_closed_pipe, is_standard_stream, json,
};
use crate::check::{CheckError, Options, Report, Words};
use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};

#[derive(Clone, Copy)]
pub enum Format {
    Plain,
    Json,
}

#[derive(serde::Serialize)]
struct JsonLine<'a> {
    #[serde(flatten)]
    report: &'a Report,
    file: &'a str,
}

/// Goes on past a bad word or file, and gives the worst that it met.
pub fn check(files: &[PathBuf], options: &Options, format: Format) -> Result<Outcome, Failure> {
    if files.is_empty() && io::stdin().is_terminal() {
        return Err(Failure::Refused("name a file to check, or pipe a word in".into()));
    }
    let standard_input = [PathBuf::from(STANDARD_STREAM)];
    let files = if files.is_empty() { &standard_input } else { files };
    let mut run = Run { options, format, worst: Outcome::Success };
    match files.iter().try_for_each(|path| run.check_file(path)) {
        Err(error) if !is_closed_pipe(&error) => Err(Failure::Write(error)),
        _ => Ok(run.worst),
    }
}

/// One run over the files. Only a failure to print stops it.
struct Run<'a> {
    options: &'a Options,
    format: Format,
    worst: Outcome,
}

impl Run<'_> {
    fn check_file(&mut self, path: &Path) -> io::Result<()> {
        let name =
            if is_standard_stream(path) { "standard input".into() } else { path.to_string_lossy() };
        let words = match self.words_of(path) {
            Ok(words) => words,
            Err(error) => {
                self.print_error(&error, &name);
                return Ok(());
            }
        };
        for verdict in words {
            match verdict {
                Ok(report) => self.print_report(&report, &name)?,
                Err(error) => self.print_error(&error, &name),
            }
        }
        Ok(())
    }

    fn words_of(&self, path: &Path) -> Result<Words<'static>, CheckError> {
        Words::new(open(path)?, self.options.clone())
    }

    fn print_report(&mut self, report: &Report, file: &str) -> io::Result<()> {
        if !report.valid {
            self.worst = self.worst.max(Outcome::Incomplete);
        }
        match self.format {
            Format::Plain => io::stdout().write_all(describe(report, file).as_bytes()),
            Format::Json => json::write_line(&mut io::stdout(), &JsonLine { report, file }),
        }
    }

    fn print_error(&mut self, error: &CheckError, file: &str) {
        self.worst = Outcome::Trouble;
        complain(&format_args!("{file}: {error}"));
    }
}

fn open(path: &Path) -> io::Result<Box<dyn Read>> {
    if is_standard_stream(path) {
        return Ok(Box::new(Watched::new(io::stdin(), None)));
    }
    let file = File::open(path)?;
    let size = file.metadata().ok().filter(|found| found.is_file()).map(|found| found.len());
    Ok(Box::new(Watched::new(file, size)))
}
