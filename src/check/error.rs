//! Why a file, or one word of it, has no report.

use serde::Serialize;

/// A cause with no values keeps its braces, so that the page always gets an object of values.
#[derive(Debug, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(large_number_types_as_bigints))]
#[serde(tag = "code", content = "values")]
pub enum CheckError {
    #[serde(rename = "check-format")]
    #[error("it is {format}: unpack it first, or save the word as plain text or gzip")]
    Format { format: RefusedFormat },

    #[serde(rename = "check-damaged")]
    #[error("the {format} data is damaged or cut short")]
    Damaged { format: &'static str },

    #[serde(rename = "check-binary")]
    #[error("it holds binary data, not text: save the word as plain text or gzip")]
    Binary {},

    #[serde(rename = "check-empty")]
    #[error("it holds no word: it is empty")]
    Empty {},

    #[serde(rename = "check-only-comments")]
    #[error("it holds no word: it has only comments")]
    OnlyComments {},

    #[serde(rename = "check-only-labels")]
    #[error("it holds no word, only labels or prose, starting with “{label}”")]
    OnlyLabels { label: String },

    #[serde(rename = "check-stray")]
    #[error("line {line}, column {column}: \"{character}\" is not one of the symbols {}", .symbols.join(" "))]
    Stray { line: u64, column: u64, character: String, symbols: Vec<String> },

    #[serde(rename = "check-encoding")]
    #[error(
        "line {line}, column {column}: a character that is not valid UTF-8 or UTF-16 is not one of the symbols {}",
        .symbols.join(" ")
    )]
    Encoding { line: u64, column: u64, symbols: Vec<String> },

    #[serde(rename = "check-rounded")]
    #[error(
        "line {line}: a spreadsheet has rounded the word to the number {number}, and its letters are lost: \
         format the cell as text, and enter the word again"
    )]
    Rounded { line: u64, number: String },

    #[serde(rename = "check-padded")]
    #[error(
        "line {line}: a spreadsheet has kept only {kept} digits of {number}, and put zeros for the rest: \
         format the cell as text, and enter the word again"
    )]
    Padded { line: u64, number: String, kept: u32 },

    #[serde(rename = "check-no-attempt")]
    #[error("line {line} has no word where the lines beside it have one: “{text}”")]
    NoAttempt { line: u64, text: String },

    #[serde(rename = "check-too-much-text")]
    #[error(
        "up to line {line} there is over {mebibytes} MiB of text with no word in it: \
         give only the lines that have the words"
    )]
    TooMuchText { line: u64, mebibytes: u32 },

    #[serde(rename = "check-ambiguous-line")]
    #[error("it is ambiguous: line {line} could be one word, or more than one")]
    AmbiguousLine { line: u64 },

    #[serde(rename = "check-ambiguous-lines")]
    #[error("it is ambiguous: lines {first} to {last} could be one word, or more than one")]
    AmbiguousLines { first: u64, last: u64 },

    #[serde(rename = "check-too-large")]
    #[error(
        "the word has {n} symbols, and the limit is {limit} here: a check takes a bit of memory for each of the n! permutations"
    )]
    TooLarge { n: u32, limit: u32 },

    #[serde(rename = "check-mismatch")]
    #[error("n is {n} but there are {count} symbols: make them agree")]
    Mismatch { n: u32, count: u32 },

    #[serde(rename = "check-memory")]
    #[error("there is not enough memory for the {bytes} bytes that the check needs")]
    Memory { bytes: u64 },
}

/// A kind of file that is known by its first bytes, and is not read.
#[derive(Clone, Copy, Debug, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum RefusedFormat {
    #[error("an xz archive")]
    Xz,
    #[error("a zip archive")]
    Zip,
    #[error("a bzip2 archive")]
    Bzip2,
    #[error("a zstd archive")]
    Zstd,
    #[error("a 7z archive")]
    SevenZip,
    #[error("a tar archive")]
    Tar,
    #[error("gzip within gzip")]
    NestedGzip,
    #[error("a PDF")]
    Pdf,
    #[error("rich text")]
    RichText,
    #[error("UTF-32")]
    Utf32,
}

/// A way out that takes an option. The page and the command line each name their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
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
    /// Give a row its word, or make it a comment.
    FillRow,
}

impl CheckError {
    pub(super) fn check_limit(n: usize, limit: usize) -> Result<(), Self> {
        if n > limit { Err(Self::TooLarge { n: n as u32, limit: limit as u32 }) } else { Ok(()) }
    }

    pub(super) fn ambiguous(first: u64, last: u64) -> Self {
        if first == last {
            Self::AmbiguousLine { line: first }
        } else {
            Self::AmbiguousLines { first, last }
        }
    }

    pub fn advice(&self) -> Option<Advice> {
        match self {
            Self::AmbiguousLine { .. } => Some(Advice::SplitLine),
            Self::AmbiguousLines { .. } => Some(Advice::ChooseReading),
            Self::OnlyLabels { .. } => Some(Advice::GiveSymbols),
            Self::Stray { .. } | Self::Encoding { .. } => Some(Advice::RemoveStray),
            Self::NoAttempt { .. } => Some(Advice::FillRow),
            _ => None,
        }
    }
}
