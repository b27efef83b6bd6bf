//! `beadwork events` and `locate`: the commands about the construction's own word.

use super::arguments::Symbols;
use super::output::Output;
use super::progress::Progress;
use super::{Failure, json};
use crate::alphabet::graphemes;
use crate::walk::spelled::WalkEvent;
use crate::{Construction, Event, MAX_N};
use std::io::{self, BufWriter, Write};

pub fn construct(given: &Symbols) -> Result<Construction, Failure> {
    let word = match &given.symbols {
        Some(symbols) => Construction::with_symbols(symbols)?,
        None => Construction::new(given.n)?,
    };
    if word.n() != given.n {
        let cause = format!("n is {} but --symbols has {}: make them agree", given.n, word.n());
        return Err(Failure::Refused(cause));
    }
    Ok(word)
}

pub fn events(word: &Construction, from: u64) -> Result<(), Failure> {
    let walk = word.walk(from)?;
    let output = Output::standard()?;
    let mut progress = Progress::new(Some(word.bead_count() - from), "beads").beside(&output);
    let mut lines = BufWriter::new(output);
    let mut beads = 0;
    for event in walk {
        json::write_line(&mut lines, &WalkEvent::new(event, word.alphabet()))?;
        if matches!(event, Event::Bead(_)) {
            beads += 1;
        }
        progress.show(beads);
    }
    Ok(lines.flush()?)
}

pub fn locate(permutation: &str, symbols: Option<&str>) -> Result<(), Failure> {
    let word = match symbols {
        Some(symbols) => Construction::with_symbols(symbols)?,
        // Clamped, so that a text of a wrong length is refused as a permutation and not as an n.
        None => Construction::new(graphemes(permutation).count().clamp(1, MAX_N))?,
    };
    let offset = word.locate(permutation)?.offset;
    Ok(writeln!(io::stdout(), "{offset}")?)
}
