//! Values on their way to JavaScript and from it.

use super::fault::{CallFault, Fault};
use crate::error::excerpt;
use js_sys::{BigInt, Number};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde::de::value::StrDeserializer;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// A plain JavaScript object of the generated type, or an exception.
pub type Js<T> = Result<Ts<T>, Fault>;

/// An array of them, or an exception.
pub type JsList<T> = Result<Vec<Ts<T>>, Fault>;

/// No answer lists more things than this, so that no question can fill the memory.
const MOST_LISTED: u32 = 100_000;

pub fn to_js<T: Tsify + Serialize>(value: T) -> Js<T> {
    let serializer =
        serde_wasm_bindgen::Serializer::new().serialize_large_number_types_as_bigints(true);
    let object = value
        .serialize(&serializer)
        .map_err(|_| CallFault::Internal { message: "a value has no JavaScript form".into() })?;
    Ok(Ts::new_unchecked(object))
}

pub fn all_to_js<T: Tsify + Serialize>(values: impl IntoIterator<Item = T>) -> JsList<T> {
    values.into_iter().map(to_js).collect()
}

pub fn check_listable(count: u64) -> Result<(), Fault> {
    if count > MOST_LISTED.into() {
        return Err(CallFault::ListTooLong { count, most: MOST_LISTED }.into());
    }
    Ok(())
}

/// One of an enum's plain variants, by its name.
pub fn from_js<T: Tsify + DeserializeOwned>(name: Ts<T>) -> Result<T, Fault> {
    let name = JsValue::from(name);
    let name =
        name.as_string().ok_or_else(|| CallFault::ChoiceNotString { given: describe(&name) })?;
    Ok(T::deserialize(StrDeserializer::<CallFault>::new(&name))?)
}

/// A bigint or an exact number, not below zero. A plain `u64` parameter would wrap round in silence.
pub fn whole(value: &JsValue, what: &'static str) -> Result<u64, Fault> {
    let found = match value.as_f64() {
        Some(number) => (Number::is_safe_integer(value) && number >= 0.0).then_some(number as u64),
        None => value.dyn_ref::<BigInt>().and_then(|_| u64::try_from(value.clone()).ok()),
    };
    found.ok_or_else(|| CallFault::NotWhole { what, given: describe(value) }.into())
}

/// A value as a message can quote it, unless it cannot be printed.
pub fn describe(value: &JsValue) -> Option<String> {
    #[wasm_bindgen]
    extern "C" {
        #[wasm_bindgen(js_name = String, catch)]
        fn stringify(value: &JsValue) -> Result<String, JsValue>;
    }
    let shown = excerpt(&stringify(value).ok()?);
    Some(if value.is_string() { format!("\"{shown}\"") } else { shown })
}
