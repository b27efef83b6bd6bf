//! A path that always takes the cheapest edge to a new node.

use super::Sink;
use super::graph::{Graph, START};

pub fn search(graph: &Graph, _: &mut dyn Sink) -> Vec<usize> {
    let mut path = Vec::with_capacity(graph.size());
    let mut visited = vec![false; graph.size()];
    let mut next = Some(START);
    while let Some(node) = next {
        path.push(node);
        visited[node] = true;
        let costs = graph.costs_from(node);
        next = (0..graph.size()).filter(|&to| !visited[to]).min_by_key(|&to| costs[to]);
    }
    path
}
