//! The commands and their arguments. The doc comments here are the text of `--help`.

use crate::Error;
use crate::alphabet::check_size;
use crate::error::excerpt;
use crate::number::read_whole;
use clap::{Args, Parser, ValueEnum};
use std::path::PathBuf;

/// Superpermutations in O(n) memory: one word that holds every ordering of n symbols.
///
/// Offsets and beads count from 0. The exit code is 0 for success, 1 where a checked word is
/// incomplete, and 2 for bad input or a failed read or write.
#[derive(Parser)]
#[command(name = "beadwork", version)]
pub enum Command {
    /// Write the word, or any range of it, with a line end only on a terminal
    #[command(after_help = "Examples:
  beadwork generate 4
  beadwork generate 12 -o superperm_n12.txt
  beadwork generate 20 --from 2105573907624360029 --length 39
  beadwork generate 7 --method egan")]
    Generate {
        #[command(flatten)]
        word: Symbols,
        /// Whose word to write
        #[arg(long, value_enum, default_value_t, ignore_case = true)]
        method: Method,
        /// Start at this letter, counting from 0 [default: 0]
        #[arg(long, value_name = "OFFSET", value_parser = whole, allow_negative_numbers = true)]
        from: Option<u64>,
        /// Write at most this many letters [default: up to the end]
        #[arg(long, value_name = "L", value_parser = whole, allow_negative_numbers = true)]
        length: Option<u64>,
        /// Write to this file, which appears only once it is whole
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
        /// Replace the file if it exists
        #[arg(long)]
        force: bool,
    },
    /// Print the walk as JSON lines: beads, rings that open and close, and mirror-shifts
    #[command(after_help = "Example:\n  beadwork events 5 --from 7")]
    Events {
        #[command(flatten)]
        word: Symbols,
        /// Start at this bead, counting from 0
        #[arg(long, value_name = "BEAD", default_value = "0", value_parser = whole, allow_negative_numbers = true)]
        from: u64,
    },
    /// Print the offset of the one place where a permutation occurs
    #[command(
        after_help = "Examples:\n  beadwork locate 31542\n  beadwork locate CAB --symbols ABC"
    )]
    Locate {
        /// Each symbol once
        permutation: String,
        /// The symbols in their order [default: the first n of 123456789ABCDEFGHIJK]
        #[arg(long, value_name = "S", allow_hyphen_values = true)]
        symbols: Option<String>,
    },
    /// Check that words hold every permutation, for n up to 13
    #[command(
        after_help = "A file may be UTF-8 or UTF-16, and plain, gzip or xz. Labels, columns and # comments are skipped, and the result quotes them.
A line that has room for n! windows is a word of its own, and a run of shorter lines is one wrapped word.

Examples:
  echo 123121321 | beadwork check
  beadwork check words.txt.gz
  beadwork generate 11 | beadwork check --json"
    )]
    Check {
        /// The files to read [default: standard input]
        #[arg(value_name = "FILE")]
        files: Vec<PathBuf>,
        /// Print one line of JSON for each word
        #[arg(long)]
        json: bool,
        /// Judge every word on this many symbols [default: found from the word]
        #[arg(short, long, value_parser = size, allow_negative_numbers = true)]
        n: Option<usize>,
        /// Judge every word on these symbols [default: found from the word]
        #[arg(long, value_name = "S", allow_hyphen_values = true)]
        symbols: Option<String>,
        /// Read each line as a word, however short. Labels are still skipped
        #[arg(long, conflicts_with = "wrapped")]
        lines: bool,
        /// Read all the lines as one word, however long. Labels are still skipped
        #[arg(long)]
        wrapped: bool,
    },
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum Method {
    /// Ajmera's, which can start anywhere at once
    #[default]
    MirrorShift,
    /// Greg Egan's, which is shorter from N = 7 on, but must start at its first letter
    Egan,
}

#[derive(Args)]
pub struct Symbols {
    /// The number of symbols, from 1 to 20
    #[arg(value_parser = size, allow_negative_numbers = true)]
    pub n: usize,
    /// N symbols of your own, such as ABCD or A,B,C,D [default: the first N of 123456789ABCDEFGHIJK]
    #[arg(long, value_name = "S", allow_hyphen_values = true)]
    pub symbols: Option<String>,
}

fn size(text: &str) -> Result<usize, Error> {
    let n = read_whole(text).and_then(|n| usize::try_from(n).ok());
    let n = n.ok_or_else(|| Error::Size(format!("\"{}\"", excerpt(text))))?;
    check_size(n)?;
    Ok(n)
}

fn whole(text: &str) -> Result<u64, &'static str> {
    read_whole(text).ok_or("it must be a whole number from 0 to 2^64 − 1")
}
