//! Why a binding refused. JavaScript gets an `Error` with an English message, and with the same
//! thing as a code and values in its property `fault`, for the page to put into its own words.

use crate::check::CheckError;
use crate::error::TextFault;
use crate::{Error, MAX_N};
use js_sys::{Object, Reflect};
use serde::Serialize;
use serde::de::Error as _;
use serde::de::value::Error as NameError;
use std::fmt::Display;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[cfg(test)]
mod tests;

/// The property `fault` of each `Error` that is thrown: one code for each sentence, with its values.
#[derive(Debug, Serialize, Tsify, thiserror::Error)]
#[serde(untagged)]
pub enum Fault {
    #[error("{}", .0.to_error())]
    Text(#[from] TextFault),
    #[error(transparent)]
    Check(#[from] CheckError),
    #[error(transparent)]
    Call(#[from] CallFault),
}

/// What is wrong with a call. `given` is an argument as JavaScript prints it, if it can.
#[derive(Debug, Serialize, Tsify, thiserror::Error)]
#[serde(tag = "code", content = "values", rename_all = "kebab-case")]
#[tsify(large_number_types_as_bigints)]
pub enum CallFault {
    #[error("{}", Error::Size(shown(.given).into()))]
    Size { given: Option<String>, most: u32 },
    #[error("{}", Error::Range { what, value: *.value, n: *.n as usize, first: *.first, last: *.last })]
    Range { what: &'static str, value: u64, n: u32, first: u64, last: u64 },
    #[error("{}", Error::TooLong(*.letters))]
    SliceTooLong { letters: u64 },
    #[error("{count} are too many: ask for at most {most}")]
    ListTooLong { count: u64, most: u32 },
    #[error("the {what} must be a whole number from 0 (a bigint past 2^53), not {}", shown(.given))]
    NotWhole { what: &'static str, given: Option<String> },
    #[error("the permutation must be a string, not {}", shown(.given))]
    PermutationNotString { given: Option<String> },
    #[error("a choice must be a string, not {}", shown(.given))]
    ChoiceNotString { given: Option<String> },
    #[error("{}", NameError::unknown_variant(.name, .choices))]
    ChoiceUnknown { name: String, choices: &'static [&'static str] },
    #[error("this run cannot finish")]
    RunCannotFinish {},
    /// A mistake in the bindings, which no input should cause.
    #[error("{message}")]
    Internal {
        #[serde(skip)]
        message: String,
    },
}

fn shown(given: &Option<String>) -> &str {
    given.as_deref().unwrap_or("an object")
}

impl CallFault {
    pub fn size(given: Option<String>) -> Self {
        Self::Size { given, most: MAX_N as u32 }
    }
}

/// This is how serde hands over the names that a choice may have.
impl serde::de::Error for CallFault {
    fn unknown_variant(name: &str, choices: &'static [&'static str]) -> Self {
        Self::ChoiceUnknown { name: name.into(), choices }
    }

    fn custom<T: Display>(message: T) -> Self {
        Self::Internal { message: message.to_string() }
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self::Call(match error {
            Error::Size(given) => CallFault::size(Some(given)),
            Error::Range { what, value, n, first, last } => {
                CallFault::Range { what, value, n: n as u32, first, last }
            }
            Error::TooLong(letters) => CallFault::SliceTooLong { letters },
            // Their causes are English by now, so a binding reads text by a way that gives a `TextFault`.
            Error::Symbols { .. } | Error::Permutation { .. } => {
                CallFault::Internal { message: error.to_string() }
            }
        })
    }
}

impl From<Fault> for JsValue {
    fn from(fault: Fault) -> Self {
        let error = js_sys::Error::new(&fault.to_string());
        // The message is worth throwing even if the rest cannot be made.
        _ = attach(&fault, &error);
        error.into()
    }
}

/// The property is not enumerable, so that a program prints and compares the error as any other.
fn attach(fault: &Fault, error: &Object) -> Result<bool, JsValue> {
    let serializer =
        serde_wasm_bindgen::Serializer::new().serialize_large_number_types_as_bigints(true);
    let descriptor = Object::new();
    Reflect::set(&descriptor, &"value".into(), &fault.serialize(&serializer)?)?;
    Reflect::define_property(error, &"fault".into(), &descriptor)
}
