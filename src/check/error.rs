//! Why a file, or one word of it, has no report.

#[derive(Debug, thiserror::Error)]
pub enum CheckError {
    #[error("cannot read it: {0}")]
    Read(#[from] std::io::Error),
    #[error("it is {0}: unpack it first, or save the word as plain text or gzip")]
    Format(&'static str),
    #[error("it holds binary data, not text: save the word as plain text or gzip")]
    Binary,
    #[error("it holds no word: {0}")]
    NoWord(&'static str),
    #[error(
        "line {line}, column {column}: {character} is not one of the symbols {symbols}: remove it, or give the symbols"
    )]
    Stray { line: u64, column: u64, character: String, symbols: String },
    #[error(
        "it is ambiguous: line {long} is long enough to be a word, but line {short} beside it is not: \
         choose a reading, one word to a line (--lines) or one wrapped word (--wrapped)"
    )]
    Ambiguous { long: u64, short: u64 },
    #[error(
        "it is ambiguous: line {line} has a whole word and more beside it: \
         put each word alone on its line, or choose one word to a line (--lines) to read it all as letters"
    )]
    Fields { line: u64 },
    #[error(
        "the word has {n} symbols, and the limit is {limit} here: a check takes a bit of memory for each of the n! permutations"
    )]
    TooLarge { n: usize, limit: usize },
    #[error("n is {n} but there are {symbols} symbols: make them agree")]
    Mismatch { n: usize, symbols: usize },
    #[error("there is not enough memory for the {0} bytes that the check needs")]
    Memory(u64),
}
