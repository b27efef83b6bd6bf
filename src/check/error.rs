//! Why a file, or one word of it, has no report.

#[derive(Debug, thiserror::Error)]
pub enum CheckError {
    #[error("it is {0}: unpack it first, or save the word as plain text or gzip")]
    Format(&'static str),
    #[error("the {0} data is damaged or cut short")]
    Damaged(&'static str),
    #[error("it holds binary data, not text: save the word as plain text or gzip")]
    Binary,
    #[error("it holds no word: {0}")]
    NoWord(&'static str),
    #[error("it holds no word, only labels or prose, starting with “{0}”")]
    OnlyLabels(String),
    #[error("line {line}, column {column}: {character} is not one of the symbols {symbols}")]
    Stray { line: u64, column: u64, character: String, symbols: String },
    #[error(
        "line {line}: a spreadsheet has rounded the word to the number {number}, and its letters are lost: \
         format the cell as text, and enter the word again"
    )]
    Rounded { line: u64, number: String },
    #[error("it is ambiguous: {} could be one word, or more than one", lines(*.first, *.last))]
    Ambiguous { first: u64, last: u64 },
    #[error(
        "the word has {n} symbols, and the limit is {limit} here: a check takes a bit of memory for each of the n! permutations"
    )]
    TooLarge { n: usize, limit: usize },
    #[error("n is {n} but there are {symbols} symbols: make them agree")]
    Mismatch { n: usize, symbols: usize },
    #[error("there is not enough memory for the {0} bytes that the check needs")]
    Memory(u64),
}

/// A way out that takes an option. The page and the command line each name their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Advice {
    /// Say whether the lines are words, or one word.
    ChooseReading,
    /// Give each word a line, or say that the line is one word.
    SplitLine,
    /// Give the symbols, if the text is a word after all.
    GiveSymbols,
    /// Remove a character, or give symbols that include it.
    RemoveStray,
}

impl CheckError {
    pub fn advice(&self) -> Option<Advice> {
        match self {
            Self::Ambiguous { first, last } if first == last => Some(Advice::SplitLine),
            Self::Ambiguous { .. } => Some(Advice::ChooseReading),
            Self::OnlyLabels(_) => Some(Advice::GiveSymbols),
            Self::Stray { .. } => Some(Advice::RemoveStray),
            _ => None,
        }
    }
}

fn lines(first: u64, last: u64) -> String {
    if first == last { format!("line {first}") } else { format!("lines {first} to {last}") }
}
