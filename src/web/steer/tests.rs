use super::*;
use crate::Alphabet;
use crate::random::Random;
use crate::web::trace::Gain;

fn letters(text: &str) -> Vec<u8> {
    Alphabet::standard(9).unwrap().read(text).unwrap()
}

fn waste_of(trace: &Trace) -> Vec<(u32, u32)> {
    trace.waste.iter().map(|waste| (waste.stretches, waste.each)).collect()
}

/// The lengths of all the words that take only offers from here on.
fn endings(n: usize, word: &[u8]) -> Vec<usize> {
    let Steering { offers, .. } = Steering::of(n, word.to_vec());
    let taking = |offer: &Offer| {
        let mut longer = word.to_vec();
        reach(&mut longer, &entry_at(n, offer.place).letters);
        endings(n, &longer)
    };
    if offers.is_empty() { vec![word.len()] } else { offers.iter().flat_map(taking).collect() }
}

#[test]
fn the_first_offer_every_time_writes_the_construction() {
    for n in 3..=6 {
        let (mut word, mut choices) = (vec![], 0);
        for place in 0..count::factorial(n) as u32 {
            let Steering { offers, .. } = Steering::of(n, word.clone());
            assert_eq!(offers[0].place, place);
            choices += u64::from(place > 0 && offers.len() > 1);
            reach(&mut word, &entry_at(n, place).letters);
        }
        assert_eq!((&word, choices), (&Method::Walk.word(n), count::factorial(n - 2) - 1));
        assert_eq!(Steering::of(n, word).standing, Standing::Construction);
    }
}

#[test]
fn four_symbols_have_one_real_choice() {
    let stuck = letters("12341231423124312");
    let offers = Steering::of(4, stuck.clone()).offers;
    let told =
        offers.iter().map(|offer| (entry_at(4, offer.place).letters, offer.cost, offer.wasted));
    assert!(told.eq(["2134", "2143", "2413"].map(|text| (letters(text), 3, 2))));
    let mut lengths = endings(4, &stuck);
    lengths.sort();
    assert_eq!(lengths, [33, 34, 35, 35, 35]);
}

#[test]
fn each_press_finishes_one_bead() {
    let mut word = vec![];
    for beads in 1..=24 {
        finish_bead(5, &mut word);
        assert_eq!(Trace::of(5, word.clone()).found, 5 * beads);
    }
    assert_eq!(word, Method::Walk.word(5));
    let mut started = letters("23412");
    finish_bead(4, &mut started);
    assert_eq!(started, letters("2341234"));
}

#[test]
fn a_renamed_word_is_no_find_and_chaffins_is() {
    let standing = |word| Steering::of(5, word).standing;
    let Examples { chaffin, egan } = Examples::new();
    let (his, egans) = (Trace::of(5, chaffin.clone()), Trace::of(5, egan.clone()));
    assert_eq!((chaffin.len(), waste_of(&his)), (153, vec![(25, 1), (2, 2)]));
    assert_eq!(his.visits.iter().filter(|visit| visit.returns).count(), 4);
    assert_eq!((egan.len(), waste_of(&egans)), (154, vec![(30, 1)]));
    assert_eq!((standing(chaffin), standing(egan)), (Standing::Another, Standing::Longer));
    let renamed = Method::Walk.word(5).iter().map(|letter| (letter + 2) % 5).collect();
    assert_eq!(standing(renamed), Standing::Renamed);
    assert_eq!(standing(letters("12345")), Standing::Unfinished);
}

#[test]
fn every_wasted_letter_is_tallied_and_every_offer_costs_what_it_says() {
    let mut random = Random::new(31);
    for length in 0..200 {
        let word = Vec::from_iter((0..length / 4).map(|_| random.below(3) as u8));
        let Steering { trace, offers, .. } = Steering::of(3, word.clone());
        let marked = trace.gains.iter().filter(|gain| matches!(gain, Gain::Repeat | Gain::Nothing));
        let tallied = trace.waste.iter().map(|waste| waste.each * waste.stretches).sum();
        assert_eq!((marked.count() as u32, tallied), (trace.wasted, trace.wasted));
        for Offer { place, cost, wasted } in offers {
            let mut longer = word.clone();
            reach(&mut longer, &entry_at(3, place).letters);
            let after = Trace::of(3, longer);
            assert_eq!(after.letters.len(), word.len() + cost as usize);
            assert_eq!((after.found, after.wasted), (trace.found + 1, trace.wasted + wasted));
        }
    }
}
