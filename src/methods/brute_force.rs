//! The cheapest path, by trying every order of the nodes.

use super::Sink;
use super::graph::Graph;

struct Best {
    cost: usize,
    path: Vec<usize>,
}

pub fn search(graph: &Graph, _: &mut dyn Sink) -> Vec<usize> {
    let mut path: Vec<usize> = (0..graph.size()).collect();
    let mut best = Best { cost: usize::MAX, path: vec![] };
    try_orders(graph, &mut path, 1, 0, &mut best);
    best.path
}

/// Tries every order of the nodes after the first `fixed`, whose edges come to `cost`.
fn try_orders(graph: &Graph, path: &mut [usize], fixed: usize, cost: usize, best: &mut Best) {
    if fixed == path.len() && cost < best.cost {
        *best = Best { cost, path: path.to_vec() };
    }
    for choice in fixed..path.len() {
        path.swap(fixed, choice);
        let edge_cost = graph.cost(path[fixed - 1], path[fixed]);
        try_orders(graph, path, fixed + 1, cost + edge_cost, best);
        path.swap(fixed, choice);
    }
}
