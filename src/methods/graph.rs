//! A word as a path through all n! permutations, where an edge costs the letters that it adds.
//!
//! Every path starts at the first permutation: renaming the symbols makes any start that one.

use super::Sink;
use crate::check::judging::rank::unrank;
use crate::count::factorial;

/// The first node of every path.
pub const START: usize = 0;

/// Finds a path through every node. It may tell the sink how far it has come.
type Search = fn(&Graph, &mut dyn Sink) -> Vec<usize>;

/// A node is a permutation's rank.
pub struct Graph {
    n: usize,
    size: usize,
    /// The letters of every node, one after another.
    letters: Vec<u8>,
    /// The cost of every edge, row by row.
    costs: Vec<u8>,
}

impl Graph {
    fn new(n: usize) -> Self {
        let size = factorial(n) as usize;
        let mut letters = Vec::with_capacity(size * n);
        for rank in 0..factorial(n) {
            letters.extend(unrank(n, rank));
        }
        let mut costs = Vec::with_capacity(size * size);
        for from in letters.chunks(n) {
            costs.extend(letters.chunks(n).map(|to| cost(from, to) as u8));
        }
        Self { n, size, letters, costs }
    }

    /// The number of nodes.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The cost of the edge to each node.
    pub fn costs_from(&self, node: usize) -> &[u8] {
        &self.costs[node * self.size..][..self.size]
    }

    pub fn cost(&self, from: usize, to: usize) -> usize {
        self.costs_from(from)[to].into()
    }

    fn letters_of(&self, node: usize) -> &[u8] {
        &self.letters[node * self.n..][..self.n]
    }
}

/// The letters to add to one permutation so that it ends with another.
pub fn cost(from: &[u8], to: &[u8]) -> usize {
    // A letter occurs only once, so an overlap can start in only one place.
    match from.iter().position(|&letter| letter == to[0]) {
        Some(start) if to.starts_with(&from[start..]) => start,
        _ => from.len(),
    }
}

/// Builds the graph, and spells the path that `search` finds in it.
pub fn run(n: usize, sink: &mut dyn Sink, search: Search) {
    let graph = Graph::new(n);
    let path = search(&graph, sink);
    sink.write(graph.letters_of(START));
    for (&from, &to) in path.iter().zip(&path[1..]) {
        let overlap = n - graph.cost(from, to);
        sink.write(&graph.letters_of(to)[overlap..]);
    }
}
