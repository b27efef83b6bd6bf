//! The rival ways of making a superpermutation, for the Compare tab.
//!
//! Each hands its word to the same sink and keeps only what it must, so none is charged for the output.

mod brute_force;
mod egan;
pub mod graph;
mod greedy;
mod held_karp;
pub mod letters;
mod mirror_shift;
pub mod needs;
pub mod recursive;
#[cfg(test)]
mod tests;

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Method {
    Walk,
    Bulk,
    Palindrome,
    Recursive,
    BruteForce,
    HeldKarp,
    Greedy,
    Egan,
}

/// Where a method puts its word.
pub trait Sink {
    /// Takes the word's next letters.
    fn write(&mut self, letters: &[u8]);

    /// Hears how far work has come that writes nothing until it ends.
    fn searching(&mut self, _share: f64) {}
}

impl Sink for Vec<u8> {
    fn write(&mut self, letters: &[u8]) {
        self.extend(letters);
    }
}

impl Method {
    /// The size of the state that it keeps off the heap, which is the same for every n.
    pub fn state_bytes(self) -> usize {
        match self {
            Self::Walk | Self::Palindrome => size_of::<mirror_shift::WalkState>(),
            Self::Egan => size_of::<egan::EganState>(),
            _ => 0,
        }
    }

    /// Its whole word, for a small n.
    #[cfg(any(test, feature = "wasm"))]
    pub fn word(self, n: usize) -> Vec<u8> {
        let mut letters = vec![];
        self.run(n, &mut letters);
        letters
    }

    /// The caller has seen from its [`needs`] that this can finish.
    pub fn run(self, n: usize, sink: &mut dyn Sink) {
        match self {
            Self::Walk => mirror_shift::walk(n, sink),
            Self::Bulk => mirror_shift::bulk(n, sink),
            Self::Palindrome => mirror_shift::palindrome(n, sink),
            Self::Recursive => recursive::run(n, sink),
            Self::BruteForce => graph::run(n, sink, brute_force::search),
            Self::HeldKarp => graph::run(n, sink, held_karp::search),
            Self::Greedy => graph::run(n, sink, greedy::search),
            Self::Egan => egan::run(n, sink),
        }
    }
}
