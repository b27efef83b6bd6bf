//! The native half of `npm run bench`. It prints one `name value` line for each measurement.

use beadwork::Construction;
use beadwork::check::{Checker, Entry, Options};
use beadwork::shorter::{detours, egan::Egan, search};
use std::collections::HashSet;
use std::hint::black_box;
use std::process::Command;
use std::time::Instant;
use std::{env, fs};

const ROUNDS: usize = 9;
const CHECKER_ROUNDS: usize = 5;

/// How many small words the lesser of two files has. The greater has ten times as many.
const SMALL_WORDS: usize = 2_000;

const OPTIONS: Options = Options { n: None, symbols: None, reading: None, limit: 13 };

const PROSE: &str =
    "On Monday, period 2, the class strung beads into rings: it took them 40 minutes.\n";

/// As many letters as the word for n = 12 has.
const LETTERS: u64 = 522_956_313;

/// The plain walk is slow, so it writes only a part of the word.
const WALKED_LETTERS: u64 = LETTERS / 16;

const JUMPS: u64 = 100_000;

const SEEDS: u64 = 1_000;

/// The room for a template, as `Chunks` documents it.
const TEMPLATE_ROOM_BYTES: u64 = 32 * 1024;

const CACHE_LINE_BYTES: usize = 64;

/// Set to an n, it makes this program write that word and print its own peak memory.
const PEAK_VARIABLE: &str = "BEADWORK_PEAK";

/// A named piece of work, which says how many letters or jumps it made.
type Work<'a> = (&'a str, &'a dyn Fn() -> u64);

/// Prints the best rate of each. The rounds interleave, so that a busy moment hits all alike.
fn race(rounds: usize, works: &[Work]) {
    let mut best_rates = vec![0.0_f64; works.len()];
    for _ in 0..rounds {
        for ((_, work), best) in works.iter().zip(&mut best_rates) {
            let start = Instant::now();
            let rate = work() as f64 / start.elapsed().as_secs_f64();
            *best = best.max(rate);
        }
    }
    for ((name, _), rate) in works.iter().zip(best_rates) {
        println!("{name} {rate}");
    }
}

fn word(n: usize) -> Construction {
    Construction::new(n).expect("n is at most 20")
}

fn write(n: usize, length: u64) -> u64 {
    let mut chunks = word(n).chunks(0, length).expect("every word has a first letter");
    let mut letters = 0;
    while let Some(chunk) = chunks.next_chunk() {
        letters += black_box(chunk).len() as u64;
    }
    letters
}

/// The length of the writer's template: the text of the highest ring that fits its room.
fn template_bytes(n: usize) -> usize {
    let word = word(n);
    let first_rings = (0..).map_while(|level| word.ring(level, 0).ok());
    let lengths = first_rings.map(|ring| {
        let trailing = ring.trailing();
        trailing.offset() + trailing.bead().unfolded().count() as u64
    });
    let fitting = lengths.take_while(|&length| length <= TEMPLATE_ROOM_BYTES);
    fitting.last().expect("a bead fits") as usize
}

/// The length of the writer's buffer, which the first chunk of a long word fills.
fn buffer_bytes(n: usize) -> usize {
    let mut chunks = word(n).chunks(0, LETTERS).expect("every word has a first letter");
    chunks.next_chunk().expect("the range is not empty").len()
}

/// The writer's baseline: fills a buffer like the writer's from a source like its template.
///
/// Every copy starts on a cache line at both ends, where `memcpy` is fastest.
fn copy(template_bytes: usize, buffer_bytes: usize) -> u64 {
    let source_bytes = template_bytes.next_multiple_of(CACHE_LINE_BYTES);
    let mut memory = vec![1_u8; CACHE_LINE_BYTES + buffer_bytes + source_bytes];
    let first_line = memory.as_ptr().align_offset(CACHE_LINE_BYTES);
    let (buffer, source) = memory[first_line..].split_at_mut(buffer_bytes);
    let mut copied = 0;
    while copied < LETTERS {
        for piece in black_box(&mut *buffer).chunks_mut(source_bytes) {
            piece.copy_from_slice(&source[..piece.len()]);
        }
        copied += buffer_bytes as u64;
    }
    copied
}

/// Spells the word bead by bead, with no template.
fn walk(n: usize, buffer_bytes: usize) -> u64 {
    let mut place = word(n).place(0).expect("bead 0 exists");
    let mut buffer = Vec::new();
    let mut letters = 0;
    while letters < WALKED_LETTERS && place.forward().is_some() {
        buffer.extend(place.new_letters().map(|letter| b'1' + letter));
        if buffer.len() >= buffer_bytes {
            letters += black_box(&buffer).len() as u64;
            buffer.clear();
        }
    }
    letters
}

/// Spells Egan's word as the plain walk spells ours.
fn egan(n: usize, buffer_bytes: usize) -> u64 {
    let mut word = Egan::new(n).expect("n is from 3 to 20");
    let mut buffer = vec![0; buffer_bytes];
    let mut letters = 0;
    while letters < WALKED_LETTERS {
        letters += word.fill(&mut buffer).len() as u64;
        buffer.iter_mut().for_each(|letter| *letter += b'1');
        black_box(&buffer);
    }
    letters
}

fn jump(word: &Construction, bead: u64) -> u64 {
    for _ in 0..JUMPS {
        black_box(word.place(black_box(bead))).expect("the bead exists");
    }
    JUMPS
}

/// Reads and judges a file of valid words, and counts their letters.
fn check(file: &str) -> u64 {
    let mut checker = Checker::new(OPTIONS).expect("the options are sound");
    let mut letters = 0;
    let mut count = |Entry { verdict, .. }| {
        letters += verdict.ok().filter(|report| report.valid).expect("it is valid").length;
    };
    checker.feed(file.as_bytes(), &mut count).expect("it can be read");
    checker.finish(&mut count).expect("it can be read");
    letters
}

/// Reads a text that has no word, and counts its bytes.
fn refuse(text: &str) -> u64 {
    let mut checker = Checker::new(OPTIONS).expect("the options are sound");
    let outcome = checker.feed(text.as_bytes(), &mut drop).and_then(|()| checker.finish(&mut drop));
    assert!(outcome.is_err(), "it has a word");
    text.len() as u64
}

/// The checker that anyone would write first: every window goes in a hash set.
fn check_plainly(word: &str, n: usize) -> u64 {
    let windows: HashSet<&[u8]> = word.as_bytes().windows(n).collect();
    let is_permutation = |window: &[u8]| {
        let symbols_seen = window.iter().fold(0_u128, |set, byte| set | 1 << byte);
        symbols_seen.count_ones() as usize == n
    };
    let permutations = windows.into_iter().filter(|window| is_permutation(window)).count();
    assert_eq!(permutations, (1..=n).product::<usize>());
    word.len() as u64
}

/// The most memory that this process has held, in KiB. Only Linux tells.
fn peak_kib() -> Option<u64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    peak.split_whitespace().next()?.parse().ok()
}

fn write_and_print_peak(n: usize) {
    write(n, u64::MAX);
    match peak_kib() {
        Some(peak) => println!("peak{n} {peak}"),
        None => println!("peak{n} NaN"),
    }
}

/// A peak never falls, so each word is written in a process of its own.
fn measure_peak(n: usize) {
    let program = env::current_exe().expect("the benchmark knows its own path");
    Command::new(program).env(PEAK_VARIABLE, n.to_string()).status().expect("it can run itself");
}

fn race_writers_and_jumps() {
    let (template_bytes, buffer_bytes) = (template_bytes(12), buffer_bytes(12));
    let longest = word(20);
    race(
        ROUNDS,
        &[
            ("copy", &|| copy(template_bytes, buffer_bytes)),
            ("write12", &|| write(12, LETTERS)),
            ("write20", &|| write(20, LETTERS)),
            ("walk12", &|| walk(12, buffer_bytes)),
            ("egan12", &|| egan(12, buffer_bytes)),
            ("jumpSecond", &|| jump(&longest, 1)),
            ("jumpLast", &|| jump(&longest, longest.bead_count() - 1)),
        ],
    );
}

fn race_checkers() {
    let [five, ten, eleven] = [5, 10, 11].map(|n| word(n).slice(0, u64::MAX).expect("it fits"));
    let [few, many] = [1, 10].map(|times| format!("{five}\n").repeat(times * SMALL_WORDS));
    let (prose, ones) = (PROSE.repeat(100_000_000 / PROSE.len()), "1\n".repeat(1_000_000));
    race(
        CHECKER_ROUNDS,
        &[
            ("check10", &|| check(&ten)),
            ("plain10", &|| check_plainly(&ten, 10)),
            ("check11", &|| check(&eleven)),
            ("checkFew", &|| check(&few)),
            ("checkMany", &|| check(&many)),
            ("proseShort", &|| refuse(&prose[..1_000_000])),
            ("proseLong", &|| refuse(&prose[..10_000_000])),
            ("proseEndless", &|| refuse(&prose)),
            ("onesShort", &|| refuse(&ones[..ones.len() / 10])),
            ("onesLong", &|| refuse(&ones)),
        ],
    );
}

/// Prints the seconds that the middle seed and the slowest one take to give their word.
fn time_searches() {
    let seconds_for = |seed| {
        let start = Instant::now();
        assert_eq!(detours::word(&search(seed)).len(), 872);
        start.elapsed().as_secs_f64()
    };
    let mut times = Vec::from_iter((1..=SEEDS).map(seconds_for));
    times.sort_by(f64::total_cmp);
    println!("searchMedian {}", times[times.len() / 2]);
    println!("searchSlowest {}", times[times.len() - 1]);
}

fn main() {
    if let Ok(n) = env::var(PEAK_VARIABLE) {
        return write_and_print_peak(n.parse().expect("the variable holds an n"));
    }
    race_writers_and_jumps();
    race_checkers();
    time_searches();
    measure_peak(9);
    measure_peak(13);
}
