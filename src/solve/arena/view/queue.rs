//! The priority queue of the backward searches.
//!
//! Their keys only rise, so most entries wait in a radix heap, which reads memory in order where a binary heap of a
//! million entries would miss the cache at every level. Settling a node costs three more misses, one after another:
//! its list of incoming moves, the moves, and their tails. So the next few nodes come out early into a small binary
//! heap, and those are read for all of them at once, which lets the misses overlap.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hint::black_box;

use radix_heap::{Radix, RadixHeapMap};

use super::backward::Backward;
use crate::game::{Cost, NodeId};
use crate::solve::arena::stage::incoming::IncomingLists;

const LOOK_AHEAD: usize = 32;

impl Radix for Cost {
    const RADIX_BITS: u32 = u64::BITS;

    fn radix_similarity(&self, other: &Self) -> u32 {
        let [own, other] = [self, other].map(|cost| cost.units().unwrap_or(u64::MAX));
        own.radix_similarity(&other)
    }
}

#[derive(Clone, Default)]
pub(crate) struct Queue {
    near: BinaryHeap<Reverse<(Cost, NodeId)>>,
    far: RadixHeapMap<Reverse<Cost>, NodeId>,
    /// Nothing near is above this, and nothing far is below it.
    fence: Cost,
    tails: Vec<NodeId>,
}

impl Queue {
    pub fn push(&mut self, value: Cost, node: NodeId) {
        if value < self.fence || (self.far.is_empty() && self.near.len() < LOOK_AHEAD) {
            self.fence = self.fence.max(value);
            self.near.push(Reverse((value, node)));
        } else {
            self.far.push(Reverse(value), node);
        }
    }

    /// The least entry. `touch` reads whatever the search keeps for a node.
    pub fn pop(&mut self, backward: &Backward, touch: impl Fn(NodeId) -> bool) -> Option<(Cost, NodeId)> {
        if self.near.is_empty() {
            match backward {
                Backward::Own(lists) => self.look_ahead(lists, touch),
                Backward::Shared { lists, .. } => self.look_ahead(lists, touch),
            }
        }
        self.near.pop().map(|entry| entry.0)
    }

    fn look_ahead<C: Copy + Default>(&mut self, incoming: &IncomingLists<C>, touch: impl Fn(NodeId) -> bool) {
        for (Reverse(value), node) in std::iter::from_fn(|| self.far.pop()).take(LOOK_AHEAD) {
            self.fence = value;
            self.near.push(Reverse((value, node)));
        }
        let lists = || self.near.iter().map(|&Reverse((_, node))| (node, incoming.entering(node)));
        black_box(lists().filter(|&(node, list)| touch(node) ^ list.is_empty()).count());
        black_box(
            lists().filter_map(|(_, list)| Some(list.first()?.tail.index() ^ list.last()?.tail.index())).sum::<usize>(),
        );
        self.tails.clear();
        self.tails.extend(lists().flat_map(|(_, list)| list.iter().take(LOOK_AHEAD)).map(|incoming| incoming.tail));
        black_box(self.tails.iter().filter(|&&tail| touch(tail)).count());
    }
}
