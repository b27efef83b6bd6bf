//! The command line: arguments in, library calls, text out.

mod arguments;
mod check;
mod json;
mod output;
mod progress;

use crate::check::{Options, Reading};
use crate::walk::spelled::WalkEvent;
use crate::{Alphabet, Construction};
use arguments::{Command, Symbols};
use clap::Parser;
use output::Output;
use progress::Progress;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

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
    let outcome = obey(Command::parse()).unwrap_or_else(|failure| match failure {
        Failure::Write(error) if error.kind() == io::ErrorKind::BrokenPipe => Outcome::Success,
        failure => {
            complain(&failure);
            Outcome::Trouble
        }
    });
    ExitCode::from(outcome as u8)
}

fn obey(command: Command) -> Result<Outcome, Failure> {
    match command {
        Command::Generate { word, from, length, output, force } => {
            let chunks = construct(&word)?.chunks(from, length.unwrap_or(u64::MAX))?;
            generate(chunks, Output::open(output.as_deref(), force)?)?;
        }
        Command::Events { word, from } => events(&construct(&word)?, from)?,
        Command::Locate { permutation, symbols } => locate(&permutation, symbols.as_deref())?,
        Command::Check { files, json, n, symbols, lines, wrapped } => {
            let symbols = symbols.as_deref().map(Alphabet::parse).transpose()?;
            let reading = lines.then_some(Reading::Lines).or(wrapped.then_some(Reading::Wrapped));
            return check::check(
                &files,
                &Options { n, symbols, reading, limit: check::LIMIT },
                json,
            );
        }
    }
    Ok(Outcome::Success)
}

/// Unlike `eprintln!`, this does not panic when standard error is closed.
fn complain(message: &dyn std::fmt::Display) {
    writeln!(io::stderr(), "beadwork: {message}").ok();
}

fn construct(&Symbols { n, ref symbols }: &Symbols) -> Result<Construction, Failure> {
    let word =
        symbols.as_deref().map_or_else(|| Construction::new(n), Construction::with_symbols)?;
    if word.n() != n {
        return Err(Failure::Refused(format!(
            "n is {n} but --symbols has {}: make them agree",
            word.n()
        )));
    }
    Ok(word)
}

fn generate(mut chunks: crate::Chunks, mut output: Output) -> Result<(), Failure> {
    let total = chunks.remaining();
    let mut progress = Progress::new(Some(total), "letters", !output.is_terminal());
    while let Some(chunk) = chunks.next_chunk() {
        output.write_all(chunk)?;
        progress.show(total - chunks.remaining());
    }
    if output.is_terminal() {
        output.write_all(b"\n")?;
    }
    output.finish()
}

fn events(word: &Construction, from: u64) -> Result<(), Failure> {
    let walk = word.walk(from)?;
    let output = Output::open(None, false)?;
    let mut progress =
        Progress::new(Some(word.bead_count() - from), "beads", !output.is_terminal());
    let (mut lines, mut beads) = (BufWriter::new(output), 0);
    for event in walk {
        json::write_line(&mut lines, &WalkEvent::new(event, word.alphabet()))?;
        beads += u64::from(matches!(event, crate::Event::Bead(_)));
        progress.show(beads);
    }
    Ok(lines.flush()?)
}

fn locate(permutation: &str, symbols: Option<&str>) -> Result<(), Failure> {
    let word = match symbols {
        Some(symbols) => Construction::with_symbols(symbols)?,
        None => Construction::new(
            crate::alphabet::graphemes(permutation).count().clamp(1, crate::MAX_N),
        )?,
    };
    Ok(writeln!(io::stdout(), "{}", word.locate(permutation)?.offset)?)
}
