//! The command line: arguments in, library calls, text out.

mod arguments;
mod json;
mod output;
mod progress;

use crate::record::WalkEvent;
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

/// The exit code for bad input and for a failed read or write.
const TROUBLE: u8 = 2;

/// Runs the command that the process's arguments name.
pub fn run() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Generate { word, from, length, output, force } => {
            construct(&word).and_then(|word| {
                let chunks = word.chunks(from, length.unwrap_or(u64::MAX))?;
                generate(chunks, Output::open(output.as_deref(), force)?)
            })
        }
        Command::Events { word, from } => construct(&word).and_then(|word| events(&word, from)),
        Command::Locate { permutation, symbols } => locate(&permutation, symbols.as_deref()),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure::Write(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            ExitCode::SUCCESS
        }
        Err(failure) => {
            complain(&failure);
            ExitCode::from(TROUBLE)
        }
    }
}

/// Unlike `eprintln!`, this does not panic when standard error is closed.
fn complain(message: &dyn std::fmt::Display) {
    writeln!(io::stderr(), "beadwork: {message}").ok();
}

fn construct(&Symbols { n, ref symbols }: &Symbols) -> Result<Construction, Failure> {
    let word =
        symbols.as_deref().map_or_else(|| Construction::new(n), Construction::with_symbols)?;
    check_count(n, word.alphabet())?;
    Ok(word)
}

fn check_count(n: usize, alphabet: &Alphabet) -> Result<(), Failure> {
    if alphabet.n() == n {
        return Ok(());
    }
    Err(Failure::Refused(format!("n is {n} but --symbols has {}: make them agree", alphabet.n())))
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
