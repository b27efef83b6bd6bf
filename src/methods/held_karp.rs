//! The cheapest path, by Held and Karp's table over every set of nodes.
//!
//! A set is a number. The start, node 0, is in no set, so bit b stands for node b + 1.

use super::Sink;
use super::graph::{Graph, START};

/// The table's entry for a first node that is not in its set.
const NO_PATH: u8 = u8::MAX;

/// The sink hears of the progress once in this many sets.
const SETS_PER_REPORT: usize = 1 << 17;

pub fn search(graph: &Graph, sink: &mut dyn Sink) -> Vec<usize> {
    let mut table = Table::new(graph);
    table.fill(sink);
    table.cheapest_path()
}

/// For each set of nodes and each first among them, the cost of the cheapest path through that set.
struct Table<'a> {
    graph: &'a Graph,
    /// How many bits a set has, and so how many entries a row.
    bits: usize,
    /// A row for each set.
    costs: Vec<u8>,
}

impl<'a> Table<'a> {
    fn new(graph: &'a Graph) -> Self {
        let bits = graph.size() - 1;
        let sets = 1 << bits;
        Self { graph, bits, costs: vec![NO_PATH; sets * bits] }
    }

    /// A set is a greater number than its subsets, so their rows are ready when it needs them.
    fn fill(&mut self, sink: &mut dyn Sink) {
        let full_set = self.full_set();
        for set in 1..=full_set {
            for bit in (0..self.bits).filter(|&bit| has(set, bit)) {
                self.costs[set * self.bits + bit] =
                    self.least_cost(node_of(bit), without(set, bit));
            }
            if set % SETS_PER_REPORT == 0 {
                sink.searching(set as f64 / full_set as f64);
            }
        }
    }

    fn cheapest_path(&self) -> Vec<usize> {
        let mut path = vec![START];
        let mut unvisited = self.full_set();
        while unvisited != 0 {
            let choices = self.costs_by_next(path[path.len() - 1], unvisited).enumerate();
            let bit = choices.min_by_key(|&(_, cost)| cost).map_or(0, |(bit, _)| bit);
            path.push(node_of(bit));
            unvisited = without(unvisited, bit);
        }
        path
    }

    /// The cost of the cheapest path from a node through a set.
    fn least_cost(&self, node: usize, set: usize) -> u8 {
        if set == 0 { 0 } else { self.costs_by_next(node, set).fold(NO_PATH, u8::min) }
    }

    /// For each bit, the cost of the cheapest path from a node through a set that goes there next.
    fn costs_by_next(&self, node: usize, set: usize) -> impl Iterator<Item = u8> {
        let edges = &self.graph.costs_from(node)[node_of(0)..];
        let row = &self.costs[set * self.bits..][..self.bits];
        edges.iter().zip(row).map(|(edge, &rest)| edge.saturating_add(rest))
    }

    fn full_set(&self) -> usize {
        (1 << self.bits) - 1
    }
}

fn node_of(bit: usize) -> usize {
    bit + 1
}

fn has(set: usize, bit: usize) -> bool {
    set & (1 << bit) != 0
}

fn without(set: usize, bit: usize) -> usize {
    set & !(1 << bit)
}
