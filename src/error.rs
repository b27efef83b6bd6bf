//! The one error type of the library, and the causes that it puts into words.

use crate::MAX_N;

/// Why an input was refused. Each message names the value, the cause and the way out.
///
/// ```
/// let error = beadwork::Alphabet::parse("ABCA").unwrap_err();
/// assert_eq!(error.to_string(), r#""ABCA" has A twice: each symbol must differ"#);
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The number of symbols, as it was given, is not one from 1 to 20.
    #[error("n must be a whole number from 1 to {MAX_N}, not {0}")]
    Size(String),
    /// A text cannot serve as a list of symbols.
    #[error("\"{text}\" {cause}")]
    Symbols {
        /// The text, cut short if it is long.
        text: String,
        /// What is wrong with it.
        cause: String,
    },
    /// A text is not an ordering of the symbols.
    #[error("\"{text}\" {cause}: a permutation has each of {symbols} exactly once")]
    Permutation {
        /// The text, cut short if it is long.
        text: String,
        /// What is wrong with it.
        cause: String,
        /// The symbols that it should order.
        symbols: String,
    },
    /// A number lies outside what this n allows.
    #[error("{what} {value} is out of range: for n = {n} it runs from {first} to {last}")]
    Range {
        /// What the number counts, such as `bead` or `offset`.
        what: &'static str,
        /// The number that was given.
        value: u64,
        /// The number of symbols.
        n: usize,
        /// The least value allowed.
        first: u64,
        /// The greatest value allowed.
        last: u64,
    },
    /// A slice does not fit in memory.
    #[error("a slice of {0} letters is too long to hold: read it in chunks")]
    TooLong(u64),
}

impl Error {
    /// Passes when `value` is one of `first..=last`.
    pub(crate) fn unless_within(
        what: &'static str,
        value: u64,
        n: usize,
        first: u64,
        last: u64,
    ) -> Result<(), Self> {
        if (first..=last).contains(&value) {
            return Ok(());
        }
        Err(Self::Range { what, value, n, first, last })
    }
}

/// Why a text is no list of symbols, or no permutation of them. It displays as the `cause` of an
/// [`Error`], and each `text` is an excerpt.
#[derive(Debug, thiserror::Error)]
#[cfg_attr(
    feature = "wasm",
    derive(serde::Serialize, tsify::Tsify),
    serde(tag = "code", content = "values", rename_all = "kebab-case"),
    tsify(large_number_types_as_bigints)
)]
pub enum TextFault {
    #[error("has no symbols: give from 1 to {most}")]
    SymbolsNone { text: String, most: u32 },
    #[error("lists {group}: each symbol must be one character")]
    SymbolsGroup { text: String, group: String },
    #[error("has {count} symbols: give at most {most}")]
    SymbolsTooMany { text: String, count: u64, most: u32 },
    #[error("has {symbol} twice: each symbol must differ")]
    SymbolsTwice { text: String, symbol: String },
    #[error("has a symbol of over {most} bytes: replace it")]
    SymbolsOversized { text: String, most: u32 },
    #[error("has an invisible character: each symbol must show")]
    SymbolsInvisible { text: String },
    #[error("has {symbol}, which joins its neighbour: replace it")]
    SymbolsJoining { text: String, symbol: String },
    #[error("has {character}")]
    PermutationStray { text: String, character: String, symbols: Vec<String> },
    #[error("has {symbol} twice")]
    PermutationTwice { text: String, symbol: String, symbols: Vec<String> },
    #[error("lacks {symbol}")]
    PermutationLacks { text: String, symbol: String, symbols: Vec<String> },
}

impl TextFault {
    /// The fault as the library's callers get it.
    pub fn to_error(&self) -> Error {
        let cause = self.to_string();
        match self {
            Self::SymbolsNone { text, .. }
            | Self::SymbolsGroup { text, .. }
            | Self::SymbolsTooMany { text, .. }
            | Self::SymbolsTwice { text, .. }
            | Self::SymbolsOversized { text, .. }
            | Self::SymbolsInvisible { text }
            | Self::SymbolsJoining { text, .. } => Error::Symbols { text: text.clone(), cause },
            Self::PermutationStray { text, symbols, .. }
            | Self::PermutationTwice { text, symbols, .. }
            | Self::PermutationLacks { text, symbols, .. } => {
                Error::Permutation { text: text.clone(), cause, symbols: symbols.concat() }
            }
        }
    }
}

/// The start of a user's text, short and plain enough to quote in a message.
pub(crate) fn excerpt(text: &str) -> String {
    const MOST_CHARS: usize = 60;
    let printable = |c: char| if c.is_control() { char::REPLACEMENT_CHARACTER } else { c };
    let mut shown: String = text.chars().take(MOST_CHARS).map(printable).collect();
    if text.chars().count() > MOST_CHARS {
        shown.push('…');
    }
    shown
}
