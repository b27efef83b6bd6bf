//! Symbols and permutations as people type them.

use beadwork::{Alphabet, Construction};
use proptest::prelude::*;

#[test]
fn symbols_may_be_separated_and_may_be_any_graphemes() {
    for text in ["ABC", "A,B,C", " A, B ,C\n", "A B\tC", "A、B、C", "A，B，C", "A، B، C"] {
        assert_eq!(Alphabet::parse(text).unwrap().symbols(), ["A", "B", "C"]);
    }
    let odd = ["<", "&", "\"", "#", "👩‍👩‍👧", "🇸🇪", "e\u{301}", "❤️"];
    assert_eq!(Alphabet::parse(&odd.concat()).unwrap().symbols(), odd);
}

#[test]
fn bad_symbols_name_their_cause() {
    for (text, cause) in [
        (" , ", "no symbols"),
        ("ABCA", "A twice"),
        ("abcdefghijklmnopqrstu", "21 symbols"),
        ("cat, dog", "lists cat"),
        ("A\u{7}B", "invisible"),
        ("A\u{200b}B", "invisible"),
        ("A \u{301}", "joins its neighbour"),
        ("🇸 🇪", "joins its neighbour"),
        (&format!("e{}", "\u{301}".repeat(40)), "over 64 bytes"),
    ] {
        let message = Alphabet::parse(text).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
    for n in [0, 21] {
        let message = Construction::new(n).unwrap_err().to_string();
        assert_eq!(message, format!("n must be a whole number from 1 to 20, not {n}"));
    }
}

#[test]
fn permutations_are_read_kindly_and_refused_clearly() {
    let word = Construction::with_symbols("ABCD").unwrap();
    assert_eq!(word.locate("d, c, b, a"), word.locate("DCBA"));
    let digits = Construction::new(4).unwrap();
    for text in ["４３２１", "٤٣٢١"] {
        assert_eq!(digits.locate(text), digits.locate("4321"));
    }
    for (text, cause) in [("ABC", "lacks D"), ("ABCC", "has C twice"), ("ABCX", "has X")] {
        assert!(word.locate(text).unwrap_err().to_string().contains(cause));
    }
}

proptest! {
    #![proptest_config(crate::oracle::seeded())]

    #[test]
    fn any_accepted_symbols_can_be_read_back_from_the_word(text in "\\PC{0,6}") {
        if let Ok(word) = Construction::with_symbols(&text) {
            let end = word.length() - word.n() as u64;
            prop_assert_eq!(word.locate(&word.slice(end, 20)?)?.offset, end);
        }
    }
}
