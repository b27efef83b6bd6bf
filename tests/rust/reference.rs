//! Known values, from the paper's examples and the output of its Java program.

use crate::oracle::*;

#[test]
fn small_words() {
    assert_eq!(
        [1, 2, 3, 4].map(text),
        ["1", "121", "123121321", "123412314231243121342132413214321"]
    );
}

#[test]
fn the_beads_for_four_and_five() {
    let names = |n| {
        let name =
            |place: beadwork::Place| word(n).alphabet().spell(place.bead().letters().to_vec());
        places(n).map(name).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(names(4), "1234 2314 3124 2134 1324 3214");
    assert_eq!(overlaps(4), [2, 2, 1, 2, 2]);
    assert_eq!(
        names(5),
        "12345 23415 34125 41235 23145 31425 14235 42315 31245 12435 24315 43125 \
         21345 13425 34215 42135 13245 32415 24135 41325 32145 21435 14325 43215"
    );
}

#[test]
fn far_beads() {
    for (n, length, index, name, offset) in [
        (14, 93_928_268_313, 10_u64.pow(9), "DB412386C579AE", 15_083_981_778),
        (
            20,
            2_561_327_494_111_820_313,
            10_u64.pow(17),
            "E1C362DI5A4H879GJBFK",
            2_105_573_907_624_360_029,
        ),
    ] {
        let word = word(n);
        let place = word.place(index).unwrap();
        assert_eq!((word.length(), place.offset()), (length, offset));
        assert_eq!(word.alphabet().spell(place.bead().letters().to_vec()), name);
        assert_eq!(word.locate(name).unwrap().bead, index);
    }
}

#[test]
fn writing_takes_the_same_memory_for_every_n() {
    for n in [9, 13, 20] {
        let word = word(n);
        let before = crate::allocations::so_far();
        let mut chunks = word.chunks(0, 10_000_000).unwrap();
        while chunks.next_chunk().is_some() {}
        let kibibytes = (crate::allocations::so_far() - before) / 1024;
        assert_eq!(kibibytes, 32 + 64);
    }
}
