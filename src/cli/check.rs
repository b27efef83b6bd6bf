//! `beadwork check`: a verdict for each word of each file.

use super::describe::{describe, explain, labelled};
use super::{
    Failure, Outcome, STANDARD_STREAM, complain, is_closed_pipe, is_standard_stream, json, source,
};
use crate::check::{CheckError, Checker, Entry, Options, Report};
use crate::error::excerpt;
use std::io::{self, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};

const CHUNK_BYTES: usize = 64 * 1024;

/// A name that might be a word is not worth the memory for more symbols than this.
const MOST_N_OF_NAME: usize = 8;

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
    label: Option<&'a str>,
}

/// Goes on past a stray or a bad file, and gives the worst that it met.
pub fn check(files: &[PathBuf], options: &Options, format: Format) -> Result<Outcome, Failure> {
    if files.is_empty() && io::stdin().is_terminal() {
        return Err(Failure::Refused("name a file to check, or pipe a word in".into()));
    }
    let standard_input = [PathBuf::from(STANDARD_STREAM)];
    let files = if files.is_empty() { &standard_input } else { files };
    let mut run = Run { options, format, worst: Outcome::Success, print_error: None };
    for path in files {
        run.check_file(path);
    }
    match run.print_error {
        Some(error) if !is_closed_pipe(&error) => Err(Failure::Write(error)),
        _ => Ok(run.worst),
    }
}

/// Why the rest of a file cannot be read.
#[derive(Debug, thiserror::Error)]
enum Stop {
    #[error("cannot read it: {0}")]
    Read(#[from] io::Error),
    #[error("{}", explain(.0))]
    Check(#[from] CheckError),
    #[error(
        "there is no such file. To check the word itself, pipe it in: echo {0} | beadwork check"
    )]
    WordAsName(String),
}

/// One run over the files. It goes on after a failure to print, so that the exit code is still true.
struct Run<'a> {
    options: &'a Options,
    format: Format,
    worst: Outcome,
    print_error: Option<io::Error>,
}

impl Run<'_> {
    fn check_file(&mut self, path: &Path) {
        let name =
            if is_standard_stream(path) { "standard input".into() } else { path.to_string_lossy() };
        if let Err(stop) = self.read(path, &name) {
            self.complain(&stop, &name);
        }
    }

    fn read(&mut self, path: &Path, name: &str) -> Result<(), Stop> {
        let mut checker = Checker::new(self.options.clone())?;
        let mut input = source::open(path).map_err(|error| {
            let is_word = !path.exists() && self.is_word(name);
            if is_word { Stop::WordAsName(to_echo(name)) } else { Stop::Read(error) }
        })?;
        let mut chunk = vec![0; CHUNK_BYTES];
        loop {
            match input.read(&mut chunk) {
                Ok(0) => return Ok(checker.finish(&mut |entry| self.print(entry, name))?),
                Ok(bytes) => checker.feed(&chunk[..bytes], &mut |entry| self.print(entry, name))?,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error.into()),
            }
        }
    }

    /// Whether the name of a file would itself be read as a word.
    fn is_word(&self, name: &str) -> bool {
        let options = Options { limit: MOST_N_OF_NAME, ..self.options.clone() };
        let outcome = Checker::new(options).and_then(|mut checker| {
            checker.feed(name.as_bytes(), &mut drop)?;
            checker.finish(&mut drop)
        });
        let is_path = name.contains(['.', '/', '\\']);
        !is_path && matches!(outcome, Ok(()) | Err(CheckError::TooLarge { .. }))
    }

    fn print(&mut self, Entry { label, verdict, .. }: Entry, file: &str) {
        let label = label.as_deref();
        let report = &match verdict {
            Ok(report) => report,
            Err(error) => return self.complain(&error.into(), &labelled(file, label)),
        };
        if !report.valid {
            self.worst = self.worst.max(Outcome::Incomplete);
        }
        if self.print_error.is_some() {
            return;
        }
        let printed = match self.format {
            Format::Plain => {
                io::stdout().write_all(describe(report, &labelled(file, label)).as_bytes())
            }
            Format::Json => json::write_line(&mut io::stdout(), &JsonLine { report, file, label }),
        };
        self.print_error = printed.err();
    }

    fn complain(&mut self, stop: &Stop, file: &str) {
        self.worst = Outcome::Trouble;
        let file = if matches!(stop, Stop::WordAsName(_)) { &excerpt(file) } else { file };
        complain(&format_args!("{file}: {stop}"));
    }
}

/// The word itself if any shell takes it as it is and it is short, and otherwise a stand-in.
fn to_echo(word: &str) -> String {
    let is_plain = word.chars().all(char::is_alphanumeric) && excerpt(word) == word;
    if is_plain { word } else { "WORD" }.into()
}
