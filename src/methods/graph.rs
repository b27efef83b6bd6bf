//! A word as a path through all n! permutations, where an edge costs the letters that it adds.
//!
//! Every path starts at the first permutation: renaming the symbols makes any start that one.

use super::Sink;
use crate::check::judging::rank::unrank;
use crate::count::factorial;

/// The cost of every edge, row by row.
pub struct Graph {
    size: usize,
    costs: Vec<u8>,
}

/// The letters to add to one permutation so that it ends with another.
pub fn cost(from: &[u8], to: &[u8]) -> usize {
    from.iter()
        .position(|&letter| letter == to[0])
        .filter(|&at| to.starts_with(&from[at..]))
        .unwrap_or(from.len())
}

impl Graph {
    fn costs_from(&self, node: usize) -> &[u8] {
        &self.costs[node * self.size..][..self.size]
    }
}

/// Builds the graph, and spells the path that `search` finds in it.
pub fn run(n: usize, sink: &mut dyn Sink, search: fn(&Graph, &mut dyn Sink) -> Vec<usize>) {
    let size = factorial(n) as usize;
    let mut letters = Vec::with_capacity(size * n);
    (0..factorial(n)).for_each(|rank| letters.extend(unrank(n, rank)));
    let mut graph = Graph { size, costs: Vec::with_capacity(size * size) };
    for from in letters.chunks(n) {
        graph.costs.extend(letters.chunks(n).map(|to| cost(from, to) as u8));
    }
    let path = search(&graph, sink);
    sink.write(&letters[..n]);
    for edge in path.windows(2) {
        let end = (edge[1] + 1) * n;
        sink.write(&letters[end - usize::from(graph.costs_from(edge[0])[edge[1]])..end]);
    }
}

/// Always takes the cheapest edge to a new node.
pub fn greedy(graph: &Graph, _: &mut dyn Sink) -> Vec<usize> {
    let (mut path, mut visited) = (Vec::with_capacity(graph.size), vec![false; graph.size]);
    let mut next = Some(0);
    while let Some(node) = next {
        path.push(node);
        visited[node] = true;
        let costs = graph.costs_from(node);
        next = (0..graph.size).filter(|&to| !visited[to]).min_by_key(|&to| costs[to]);
    }
    path
}

/// Tries every order of the nodes.
pub fn brute_force(graph: &Graph, _: &mut dyn Sink) -> Vec<usize> {
    fn extend(
        graph: &Graph,
        path: &mut [usize],
        fixed: usize,
        cost: usize,
        best: &mut (usize, Vec<usize>),
    ) {
        if fixed == path.len() && cost < best.0 {
            *best = (cost, path.to_vec());
        }
        for choice in fixed..path.len() {
            path.swap(fixed, choice);
            extend(
                graph,
                path,
                fixed + 1,
                cost + usize::from(graph.costs_from(path[fixed - 1])[path[fixed]]),
                best,
            );
            path.swap(fixed, choice);
        }
    }
    let mut best = (usize::MAX, vec![]);
    extend(graph, &mut Vec::from_iter(0..graph.size), 1, 0, &mut best);
    best.1
}

/// For each set of nodes and each first among them, the cheapest path through that set.
pub fn held_karp(graph: &Graph, sink: &mut dyn Sink) -> Vec<usize> {
    // Node 0 is the start, so bit b of a set stands for node b + 1.
    let others = graph.size - 1;
    let all = (1_usize << others) - 1;
    let mut table = vec![u8::MAX; (all + 1) * others];
    let through = |table: &[u8], node: usize, set: usize| -> u8 {
        let (costs, rest) = (&graph.costs_from(node)[1..], &table[set * others..][..others]);
        let totals = costs.iter().zip(rest).map(|(cost, rest)| cost.saturating_add(*rest));
        if set == 0 { 0 } else { totals.fold(u8::MAX, u8::min) }
    };
    for set in 1..=all {
        for bit in (0..others).filter(|bit| set >> bit & 1 == 1) {
            table[set * others + bit] = through(&table, bit + 1, set ^ 1 << bit);
        }
        if set % (1 << 17) == 0 {
            sink.searching(set as f64 / all as f64);
        }
    }
    let (mut path, mut set) = (vec![0], all);
    while set != 0 {
        let costs = graph.costs_from(path[path.len() - 1]);
        let bit = (0..others)
            .min_by_key(|&bit| costs[bit + 1].saturating_add(table[set * others + bit]))
            .unwrap_or(0);
        path.push(bit + 1);
        set ^= 1 << bit;
    }
    path
}
