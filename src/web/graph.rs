//! The overlap graph, small enough to step through.

use super::Word;
use super::convert::{Js, to_js};
use crate::methods::letters::is_permutation;
use crate::methods::{Method, graph};
use crate::{Error, Location, Place};
use wasm_bindgen::prelude::*;

/// With fewer symbols there is one bead, and with more there is too much to step through.
const LEAST_N: u64 = 3;
const MOST_N: u64 = 4;

/// Dearer edges join every other pair of nodes, and are left out.
const DEAREST_EDGE: usize = 2;

page_data! {
    pub struct OverlapGraph {
        /// In the order in which the construction visits them.
        pub nodes: Vec<GraphNode>,
        /// The edges that cost one letter or two.
        pub edges: Vec<Edge>,
    }

    pub struct GraphNode {
        pub letters: Vec<u8>,
        pub bead: u64,
        /// Its rotation, and then its bead's address.
        pub address: Vec<u8>,
        /// The letters that the path adds to get here.
        pub cost: u8,
        /// The length of the word by then.
        pub length: u32,
    }

    pub struct Edge {
        pub from: u32,
        pub to: u32,
        pub cost: u8,
    }
}

impl OverlapGraph {
    pub fn of(n: usize) -> Result<Self, Error> {
        Error::unless_within("n", n as u64, n, LEAST_N, MOST_N)?;
        let mut nodes = Vec::<GraphNode>::new();
        for letters in Method::Walk.word(n).windows(n).filter(|window| is_permutation(window)) {
            let Location { offset, bead, rotation } = Location::of(letters);
            nodes.push(GraphNode {
                letters: letters.to_vec(),
                bead,
                address: [&[rotation as u8], Place::at(n, bead).address()].concat(),
                cost: nodes.last().map_or(n, |before| graph::cost(&before.letters, letters)) as u8,
                length: offset as u32 + n as u32,
            });
        }
        let mut edges = vec![];
        for (start, from) in nodes.iter().zip(0..) {
            for (end, to) in nodes.iter().zip(0..) {
                let cost = graph::cost(&start.letters, &end.letters);
                if from != to && cost <= DEAREST_EDGE {
                    edges.push(Edge { from, to, cost: cost as u8 });
                }
            }
        }
        Ok(Self { nodes, edges })
    }
}

#[wasm_bindgen]
impl Word {
    #[wasm_bindgen(js_name = overlapGraph)]
    pub fn overlap_graph(&self) -> Js<OverlapGraph> {
        to_js(OverlapGraph::of(self.0.n())?)
    }
}
