use crate::error::excerpt;
use js_sys::{BigInt, Number};
use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// A plain JavaScript object of the generated type, or an exception.
pub type Js<T> = Result<Ts<T>, JsError>;

pub fn to_js<T: Tsify + Serialize>(value: T) -> Js<T> {
    let serializer =
        serde_wasm_bindgen::Serializer::new().serialize_large_number_types_as_bigints(true);
    let object =
        value.serialize(&serializer).map_err(|_| JsError::new("a value has no JavaScript form"))?;
    Ok(Ts::new_unchecked(object))
}

pub fn from_js<T: Tsify + DeserializeOwned>(value: Ts<T>) -> Result<T, JsError> {
    serde_wasm_bindgen::from_value(value.into()).map_err(|error| JsError::new(&error.to_string()))
}

pub fn all_to_js<T: Tsify + Serialize>(
    values: impl IntoIterator<Item = T>,
) -> Result<Vec<Ts<T>>, JsError> {
    values.into_iter().map(to_js).collect()
}

/// A bigint or an exact number, not below zero. A plain `u64` parameter would wrap round in silence.
pub fn whole(value: &JsValue, what: &str) -> Result<u64, JsError> {
    let found = match value.as_f64() {
        Some(number) => (Number::is_safe_integer(value) && number >= 0.0).then_some(number as u64),
        None => value.dyn_ref::<BigInt>().and_then(|_| u64::try_from(value.clone()).ok()),
    };
    found.ok_or_else(|| {
        let shown = describe(value);
        JsError::new(&format!(
            "{what} must be a whole number from 0 (a bigint past 2^53), not {shown}"
        ))
    })
}

pub fn text(value: &JsValue, what: &str) -> Result<String, JsError> {
    value
        .as_string()
        .ok_or_else(|| JsError::new(&format!("{what} must be a string, not {}", describe(value))))
}

/// A value as a message can quote it.
pub fn describe(value: &JsValue) -> String {
    #[wasm_bindgen]
    extern "C" {
        #[wasm_bindgen(js_name = String, catch)]
        fn stringify(value: &JsValue) -> Result<String, JsValue>;
    }
    let shown = excerpt(&stringify(value).unwrap_or_else(|_| "an object".into()));
    if value.is_string() { format!("\"{shown}\"") } else { shown }
}
