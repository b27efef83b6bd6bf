//! The bindings, run in Chromium by wasm-bindgen-test.
#![cfg(all(target_arch = "wasm32", feature = "wasm"))]

use beadwork::web::Word;
use js_sys::{Error, Object, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_test::*;

wasm_bindgen_test_configure!(run_in_browser);

fn word(n: u8) -> Word {
    Word::new(n.into()).unwrap()
}

fn field(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap()
}

fn thrown<T>(result: Result<T, impl Into<JsValue>>) -> Error {
    result.err().unwrap().into().dyn_into().unwrap()
}

fn message<T>(result: Result<T, impl Into<JsValue>>) -> String {
    thrown(result).message().into()
}

#[wasm_bindgen_test]
fn events_are_plain_objects_with_bigints() {
    let mut events = word(5).events(7_u64.into()).unwrap();
    let [bead, close, shift, open] =
        [(); 4].map(|()| JsValue::from(events.pull().unwrap().unwrap()));
    assert_eq!(
        [&bead, &close, &shift, &open].map(|event| field(event, "type")),
        ["bead", "ringClose", "mirrorShift", "ringOpen"]
    );
    assert_eq!(field(&bead, "index"), JsValue::from(7_u64));
    assert_eq!(field(&bead, "letters"), "423154231");
    assert_eq!(field(&close, "level"), 1);
    assert_eq!(
        ["from", "to", "mirroredHead", "overlap"].map(|name| field(&shift, name)),
        ["42315", "31245", "24", "31"]
    );
}

#[wasm_bindgen_test]
fn numbers_past_2_to_the_53_stay_exact() {
    let found = JsValue::from(word(20).locate("E1C362DI5A4H879GJBFK".into()).unwrap());
    assert_eq!(field(&found, "offset"), JsValue::from(2_105_573_907_624_360_029_u64));
}

#[wasm_bindgen_test]
fn simd_chunks_equal_the_plain_walk() {
    for n in 7..=20 {
        let plain = beadwork::Construction::new(n.into()).unwrap();
        let mut place = plain.place(plain.bead_count() / 2 - 300).unwrap();
        let (offset, mut expected) =
            (place.offset(), plain.alphabet().spell(place.bead().unfolded()));
        while expected.len() < 200_000 && place.forward().is_some() {
            expected += &plain.alphabet().spell(place.new_letters());
        }
        let mut chunks = word(n).chunks(offset.into(), (expected.len() as u32).into()).unwrap();
        let written: Vec<u8> =
            std::iter::from_fn(|| chunks.pull().map(|view| view.to_vec())).flatten().collect();
        assert!(written == expected.as_bytes(), "n = {n}");
    }
}

#[wasm_bindgen_test]
fn bad_input_is_an_error_and_never_a_panic() {
    for n in [0.into(), 21.into(), 4.5.into(), (-1).into(), JsValue::NULL, f64::NAN.into()] {
        assert!(message(Word::new(n)).starts_with("n must be a whole number from 1 to 20"));
    }
    assert!(message(word(4).events((-1_i64).into())).contains("not -1"));
    assert!(message(word(4).events((1_u128 << 64).into())).contains("not 18446744073709551616"));
    assert!(message(word(4).step(6)).contains("bead 6 is out of range"));
    assert!(message(word(4).rings(3, 0, 0)).contains("level 3 is out of range"));
    assert!(message(word(20).rings(0, 0, 1 << 40)).contains("too many"));
    assert!(message(word(20).map_entries()).contains("too many"));
    assert!(message(word(4).trace(vec![0, 4])).contains("letter 4 is out of range"));
    assert!(message(word(20).steer(vec![])).contains("too many"));
    assert!(message(word(4).reach(vec![], 24)).contains("place 24 is out of range"));
    assert!(message(word(1).judge_overlap(0, 1)).contains("bead 0 is out of range"));
    assert!(message(word(20).slice(0.into(), u64::MAX.into())).contains("in chunks"));
    assert!(message(word(4).locate(1234.into())).contains("must be a string"));
}

#[wasm_bindgen_test]
fn an_error_carries_its_fault_out_of_sight() {
    let error = thrown(word(4).step(u64::MAX));
    assert_eq!(Object::keys(&error).length(), 0);
    let fault = field(&error, "fault");
    assert_eq!(field(&fault, "code"), "range");
    let values = field(&fault, "values");
    assert_eq!(field(&values, "what"), "bead");
    assert_eq!(field(&values, "value"), JsValue::from(u64::MAX));
    assert_eq!(field(&values, "n"), 4);
}

#[wasm_bindgen_test]
fn each_binding_that_reads_text_gives_the_precise_cause() {
    let code = |error: Error| field(&field(&error, "fault"), "code");
    assert_eq!(code(thrown(Word::new("ABCA".into()))), "symbols-twice");
    assert_eq!(code(thrown(word(4).locate("123".into()))), "permutation-lacks");
    assert_eq!(code(thrown(word(4).read("12x"))), "permutation-stray");
    assert_eq!(code(thrown(word(4).judge_bead(1, "1123"))), "permutation-twice");
}
