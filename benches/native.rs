//! The native half of `npm run bench`. It prints one `name value` line for each measurement.

use beadwork::Construction;
use beadwork::check::{Options, Words};
use std::collections::HashSet;
use std::hint::black_box;
use std::time::Instant;
use std::{env, fs, process::Command};

const ROUNDS: usize = 9;

/// As many letters as the word for n = 12 has.
const LETTERS: u64 = 522_956_313;

/// A piece of work, which says how many letters or jumps it made.
type Work<'a> = (&'a str, &'a dyn Fn() -> u64);

/// Prints the best rate of each. The rounds interleave, so that a busy moment hits all alike.
fn race(rounds: usize, works: &[Work]) {
    let mut best = vec![0.0_f64; works.len()];
    for _ in 0..rounds {
        for ((_, work), best) in works.iter().zip(&mut best) {
            let start = Instant::now();
            *best = best.max(work() as f64 / start.elapsed().as_secs_f64());
        }
    }
    works.iter().zip(best).for_each(|((name, _), rate)| println!("{name} {rate}"));
}

fn word(n: usize) -> Construction {
    Construction::new(n).expect("n is at most 20")
}

fn write(n: usize, length: u64) -> u64 {
    let mut chunks = word(n).chunks(0, length).expect("every word has a first letter");
    std::iter::from_fn(|| chunks.next_chunk().map(|chunk| black_box(chunk).len() as u64)).sum()
}

fn copy() -> u64 {
    let (from, mut to) = (vec![1_u8; 1 << 16], vec![0_u8; 1 << 16]);
    (0..LETTERS >> 16).for_each(|_| black_box(&mut to).copy_from_slice(black_box(&from)));
    LETTERS >> 16 << 16
}

fn walk(n: usize) -> u64 {
    let (mut place, mut buffer, mut letters) =
        (word(n).place(0).expect("bead 0 exists"), Vec::new(), 0);
    while letters < LETTERS / 16 && place.forward().is_some() {
        buffer.extend(place.new_letters().map(|letter| b'1' + letter));
        if buffer.len() >= 1 << 16 {
            letters += black_box(&buffer).len() as u64;
            buffer.clear();
        }
    }
    letters
}

fn jump(bead: u64) -> u64 {
    let word = word(20);
    (0..100_000).filter(|_| black_box(word.place(black_box(bead))).is_ok()).count() as u64
}

fn check(word: &str) -> u64 {
    let options = Options { n: None, symbols: None, reading: None, limit: 13 };
    let report = Words::new(word.as_bytes(), options).ok().and_then(|mut words| words.next()?.ok());
    report.filter(|report| report.valid).expect("the word is a superpermutation").length
}

/// The checker that anyone would write first: every window goes in a hash set.
fn check_plainly(word: &str, n: usize) -> u64 {
    let windows: HashSet<&[u8]> = word.as_bytes().windows(n).collect();
    let is_permutation = |window: &[u8]| {
        window.iter().fold(0_u128, |set, byte| set | 1 << byte).count_ones() as usize == n
    };
    assert_eq!(
        windows.into_iter().filter(|window| is_permutation(window)).count(),
        (1..=n).product::<usize>()
    );
    word.len() as u64
}

/// Writes a whole word in a process of its own, and prints that process's peak memory.
fn peak_memory(n: usize) {
    let program = env::current_exe().expect("the benchmark knows its own path");
    Command::new(program).env("BEADWORK_PEAK", n.to_string()).status().expect("it can run itself");
}

fn main() {
    if let Some(n) = env::var("BEADWORK_PEAK").ok().and_then(|n| n.parse().ok()) {
        write(n, u64::MAX);
        let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
        let peak =
            status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next());
        return println!("peak{n} {}", peak.unwrap_or("NaN"));
    }
    race(
        ROUNDS,
        &[
            ("copy", &copy),
            ("write12", &|| write(12, LETTERS)),
            ("write20", &|| write(20, LETTERS)),
            ("walk12", &|| walk(12)),
            ("jumpSecond", &|| jump(1)),
            ("jumpLast", &|| jump(word(20).bead_count() - 1)),
        ],
    );
    let [ten, eleven] = [10, 11].map(|n| word(n).slice(0, u64::MAX).expect("it fits in memory"));
    race(
        3,
        &[
            ("check10", &|| check(&ten)),
            ("plain10", &|| check_plainly(&ten, 10)),
            ("check11", &|| check(&eleven)),
        ],
    );
    peak_memory(9);
    peak_memory(13);
}
