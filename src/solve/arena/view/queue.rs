//! A priority queue of nodes for Dijkstra-like searches, designed to avoid cache misses on large graphs.
//!
//! These searches never push a key that is below the last popped key. So most entries can wait in a radix heap, which
//! reads memory in order. A binary heap with a million entries would miss the cache at every level.
//!
//! After a search pops a node, it looks up where the node's incoming moves are stored. It then reads those moves, and
//! then the data of their source nodes. Each of these three reads normally misses the cache.
//!
//! To hide these delays, the queue moves the next few nodes into a small binary heap. It *prefetches* their data, which
//! means that it reads the data early, for all these nodes together. The processor can then wait for several misses at
//! once.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hint::black_box;

use radix_heap::{Radix, RadixHeapMap};

use super::backward::BackwardMoves;
use crate::game::{Cost, NodeId};
use crate::solve::arena::stage::incoming::IncomingLists;

/// The number of nodes that are prefetched together.
const PREFETCH_COUNT: usize = 32;

impl Radix for Cost {
    const RADIX_BITS: u32 = u64::BITS;

    fn radix_similarity(&self, other: &Self) -> u32 {
        let [own, other] = [self, other].map(|cost| cost.units().unwrap_or(u64::MAX));
        own.radix_similarity(&other)
    }
}

#[derive(Clone, Default)]
pub(crate) struct NodeQueue {
    /// The entries that will be popped next.
    near: BinaryHeap<Reverse<(Cost, NodeId)>>,
    /// All other entries.
    far: RadixHeapMap<Reverse<Cost>, NodeId>,
    /// The key that separates the two heaps. No key in `near` is above it, and no key in `far` is below it.
    boundary: Cost,
    /// The source nodes of the prefetched moves. This buffer is kept only to avoid new allocations.
    tails: Vec<NodeId>,
}

impl NodeQueue {
    pub fn push(&mut self, value: Cost, node: NodeId) {
        if value < self.boundary || (self.far.is_empty() && self.near.len() < PREFETCH_COUNT) {
            self.boundary = self.boundary.max(value);
            self.near.push(Reverse((value, node)));
        } else {
            self.far.push(Reverse(value), node);
        }
    }

    /// Removes and returns the entry with the lowest key.
    ///
    /// The queue calls the function `touch` for nodes that the caller will soon need. That function should read the
    /// caller's data for the node, which loads it into the cache. It may return any value.
    pub fn pop(&mut self, backward: &BackwardMoves, touch: impl Fn(NodeId) -> bool) -> Option<(Cost, NodeId)> {
        if self.near.is_empty() {
            match backward {
                BackwardMoves::Own(lists) => self.refill_and_prefetch(lists, touch),
                BackwardMoves::Shared { lists, .. } => self.refill_and_prefetch(lists, touch),
            }
        }
        self.near.pop().map(|entry| entry.0)
    }

    /// Moves the next entries from the heap `far` to the heap `near`, and prefetches the data of their nodes.
    ///
    /// The results of the reads are unused, so `black_box` must stop the compiler from removing them.
    fn refill_and_prefetch<C: Copy + Default>(&mut self, incoming: &IncomingLists<C>, touch: impl Fn(NodeId) -> bool) {
        for (Reverse(value), node) in std::iter::from_fn(|| self.far.pop()).take(PREFETCH_COUNT) {
            self.boundary = value;
            self.near.push(Reverse((value, node)));
        }
        let lists = || self.near.iter().map(|&Reverse((_, node))| (node, incoming.entering(node)));
        black_box(lists().filter(|&(node, list)| touch(node) ^ list.is_empty()).count());
        black_box(
            lists().filter_map(|(_, list)| Some(list.first()?.tail.index() ^ list.last()?.tail.index())).sum::<usize>(),
        );
        self.tails.clear();
        self.tails.extend(lists().flat_map(|(_, list)| list.iter().take(PREFETCH_COUNT)).map(|incoming| incoming.tail));
        black_box(self.tails.iter().filter(|&&tail| touch(tail)).count());
    }
}
