//! The command line: arguments in, library calls, text out.

mod arguments;
mod check;
mod construction;
mod describe;
mod generate;
mod json;
mod output;
mod partial;
mod progress;
mod signals;
mod source;

use crate::Alphabet;
use crate::check::judging::MOST_N;
use crate::check::{Options, Reading};
use arguments::Command;
use check::Format;
use clap::Parser;
use construction::{construct, events, locate};
use generate::{Range, generate};
use output::Output;
use partial::IfExists;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

/// The file name that stands for standard input or output.
const STANDARD_STREAM: &str = "-";

/// Why a command stopped short.
#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error(transparent)]
    Input(#[from] crate::Error),
    #[error("{0}")]
    Refused(String),
    #[error("cannot write the output: {0}")]
    Write(#[from] io::Error),
}

/// The exit codes, best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Success = 0,
    /// A checked word lacks some permutation.
    Incomplete = 1,
    /// Bad input, or a failed read or write.
    Trouble = 2,
}

/// Runs the command that the process's arguments name.
pub fn run() -> ExitCode {
    let outcome = match execute(Command::parse()) {
        Ok(outcome) => outcome,
        Err(Failure::Write(error)) if is_closed_pipe(&error) => Outcome::Success,
        Err(failure) => {
            complain(&failure);
            Outcome::Trouble
        }
    };
    ExitCode::from(outcome as u8)
}

fn execute(command: Command) -> Result<Outcome, Failure> {
    match command {
        Command::Generate { word, method, from, length, output, force } => {
            let range = Range::new(&construct(&word)?, method, from, length.unwrap_or(u64::MAX))?;
            let if_exists = if force { IfExists::Replace } else { IfExists::Refuse };
            generate(range, Output::open(output.as_deref(), if_exists)?)?;
        }
        Command::Events { word, from } => events(&construct(&word)?, from)?,
        Command::Locate { permutation, symbols } => locate(&permutation, symbols.as_deref())?,
        Command::Check { files, json, n, symbols, lines, wrapped } => {
            let symbols = symbols.as_deref().map(Alphabet::parse).transpose()?;
            let reading = match (lines, wrapped) {
                (true, _) => Some(Reading::Lines),
                (_, true) => Some(Reading::Wrapped),
                _ => None,
            };
            let options = Options { n, symbols, reading, limit: MOST_N };
            let format = if json { Format::Json } else { Format::Plain };
            return check::check(&files, &options, format);
        }
    }
    Ok(Outcome::Success)
}

/// Unlike `eprintln!`, this does not panic when standard error is closed.
fn complain(message: &dyn std::fmt::Display) {
    writeln!(io::stderr(), "beadwork: {message}").ok();
}

/// Whether the reader has left, as `head` does. That is no failure.
fn is_closed_pipe(error: &io::Error) -> bool {
    error.kind() == io::ErrorKind::BrokenPipe
}

fn is_standard_stream(path: &Path) -> bool {
    path == Path::new(STANDARD_STREAM)
}
