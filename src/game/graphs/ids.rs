//! Defines the 32-bit indices `NodeId` and `MoveId`, and `NodeMap`, a list that is indexed by `NodeId`.
//!
//! An *arena* is a game that is played on a graph. A *move* is an edge of that graph.

use std::num::NonZeroU32;
use std::ops::{Deref, Index, IndexMut};

/// Converts a count or an index to `u32`. The value always fits, because the program limits the size of every file and
/// graph.
pub(crate) fn to_u32(index: usize) -> u32 {
    u32::try_from(index).expect("size limits keep indices within 32 bits")
}

macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        // The index is stored plus one, so that an `Option` of this type also fits in 32 bits.
        #[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $name(NonZeroU32);

        impl $name {
            pub(crate) const FIRST: Self = Self(NonZeroU32::MIN);

            pub(crate) fn new(index: usize) -> Self {
                Self(NonZeroU32::MIN.saturating_add(to_u32(index)))
            }

            /// Returns the position in the arena's list of nodes or moves, counted from 0.
            pub fn index(self) -> usize {
                (self.0.get() - 1) as usize
            }
        }

        impl std::fmt::Debug for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                write!(f, "{}({})", stringify!($name), self.index())
            }
        }
    };
}

id!(
    /// A node of an arena.
    NodeId
);
id!(
    /// A move of an arena. Two edges between the same nodes are two different moves.
    MoveId
);

/// A value for each node of a graph.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct NodeMap<T>(Vec<T>);

impl<T> NodeMap<T> {
    /// Returns a map in which every node has the same value. The argument `nodes` is the number of nodes.
    pub fn filled(nodes: usize, value: T) -> Self
    where
        T: Clone,
    {
        Self(vec![value; nodes])
    }

    /// Adds the value for the next node, and returns that node.
    pub fn push(&mut self, value: T) -> NodeId {
        self.0.push(value);
        NodeId::new(self.0.len() - 1)
    }

    pub fn shrink_to_fit(&mut self) {
        self.0.shrink_to_fit();
    }
}

impl<T> Default for NodeMap<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> FromIterator<T> for NodeMap<T> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        Self(values.into_iter().collect())
    }
}

impl<T> Deref for NodeMap<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.0
    }
}

impl<T> Index<NodeId> for NodeMap<T> {
    type Output = T;

    fn index(&self, node: NodeId) -> &T {
        &self.0[node.index()]
    }
}

impl<T> IndexMut<NodeId> for NodeMap<T> {
    fn index_mut(&mut self, node: NodeId) -> &mut T {
        &mut self.0[node.index()]
    }
}
