//! The recursive method and the overlap graph, small enough to step through.

use super::Word;
use super::convert::{Js, to_js};
use crate::methods::letters::is_permutation;
use crate::methods::{Method, graph, recursive};
use crate::{Error, Location, Place};
use wasm_bindgen::prelude::*;

/// With fewer symbols there is one bead, and with more there is too much to step through.
const LEAST_N: u64 = 3;
const MOST_N: u64 = 4;

/// Dearer edges join every other pair of nodes, and are left out.
const DEAREST_EDGE: usize = 2;

page_data! {
    pub struct Recursion {
        /// The word for n−1.
        pub shorter: Vec<u8>,
        pub pieces: Vec<Piece>,
        /// The pieces, merged.
        pub word: Vec<u8>,
        /// The word that the mirror-shifts write.
        pub walked: Vec<u8>,
        pub same: bool,
    }

    /// One p, n, p.
    pub struct Piece {
        /// Where p starts in the shorter word.
        pub source: u32,
        pub letters: Vec<u8>,
        /// Where the piece starts in the new word.
        pub offset: u32,
        pub overlap: u8,
    }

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

fn word_by(method: Method, n: usize) -> Vec<u8> {
    let mut letters = vec![];
    method.run(n, &mut letters);
    letters
}

fn check_small(n: usize) -> Result<(), Error> {
    Error::unless_within("n", n as u64, n, LEAST_N, MOST_N)
}

impl Recursion {
    pub fn of(n: usize) -> Result<Self, Error> {
        check_small(n)?;
        let shorter = word_by(Method::Recursive, n - 1);
        let walked = word_by(Method::Walk, n);
        let (mut pieces, mut word) = (vec![], vec![]);
        recursive::pieces(&shorter, n, |source, letters, overlap| {
            let offset = (word.len() - overlap) as u32;
            pieces.push(Piece {
                source: source as u32,
                letters: letters.to_vec(),
                offset,
                overlap: overlap as u8,
            });
            word.extend(&letters[overlap..]);
        });
        Ok(Self { shorter, pieces, same: word == walked, word, walked })
    }
}

impl OverlapGraph {
    pub fn of(n: usize) -> Result<Self, Error> {
        check_small(n)?;
        let mut nodes = Vec::<GraphNode>::new();
        for letters in word_by(Method::Walk, n).windows(n).filter(|window| is_permutation(window)) {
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
    pub fn recursion(&self) -> Js<Recursion> {
        to_js(Recursion::of(self.0.n())?)
    }

    #[wasm_bindgen(js_name = overlapGraph)]
    pub fn overlap_graph(&self) -> Js<OverlapGraph> {
        to_js(OverlapGraph::of(self.0.n())?)
    }
}
