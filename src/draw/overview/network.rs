//! A simple undirected graph with breadth-first search. The overview layout uses it to recognise a graph's shape.

use crate::game::to_u32;

/// The distance of a node that cannot be reached.
pub(super) const UNREACHED: u32 = u32::MAX;

/// An undirected graph, stored as adjacency lists. No edge joins a node to itself, and two nodes are joined by at most
/// one edge.
pub(super) struct UndirectedGraph {
    /// For each node, the start and the end of its list in the field `neighbours`. Each list is sorted.
    spans: Vec<[u32; 2]>,
    neighbours: Vec<u32>,
}

/// The result of a breadth-first search from a root. A *layer* is the set of nodes at one depth.
///
/// Some nodes may not be connected to the root. The method `layers` visits them last, and gives them greater depths
/// than all other nodes.
pub(super) struct Layers {
    pub depths: Vec<u32>,
    /// The nodes in the order in which they were visited, so each node comes after its parent.
    pub order: Vec<u32>,
}

impl UndirectedGraph {
    /// Builds a graph with `count` nodes. The direction of each edge is ignored. Repeated edges, and edges from a node
    /// to itself, are dropped.
    pub fn new(count: usize, edges: &(impl Iterator<Item = [usize; 2]> + Clone)) -> Self {
        let edges = || edges.clone().filter(|[from, to]| from != to);
        let mut spans = vec![[0_u32; 2]; count];
        edges().flatten().for_each(|end| spans[end][1] += 1);
        let mut total = 0;
        for span in &mut spans {
            (*span, total) = ([total; 2], total + span[1]);
        }
        let mut neighbours = vec![0; total as usize];
        for (from, to) in edges().flat_map(|[from, to]| [(from, to), (to, from)]) {
            neighbours[spans[from][1] as usize] = to_u32(to);
            spans[from][1] += 1;
        }
        for [first, end] in &mut spans {
            let own = &mut neighbours[*first as usize..*end as usize];
            own.sort_unstable();
            let mut kept = 0;
            for index in 0..own.len() {
                if kept == 0 || own[kept - 1] != own[index] {
                    own[kept] = own[index];
                    kept += 1;
                }
            }
            *end = *first + to_u32(kept);
        }
        Self { spans, neighbours }
    }

    pub fn node_count(&self) -> usize {
        self.spans.len()
    }

    pub fn neighbours(&self, node: usize) -> impl ExactSizeIterator<Item = usize> + Clone + '_ {
        let [first, end] = self.spans[node];
        self.neighbours[first as usize..end as usize].iter().map(|&other| other as usize)
    }

    /// Returns each edge once, with the lower node first.
    pub fn edges(&self) -> impl Iterator<Item = [usize; 2]> + Clone + '_ {
        (0..self.node_count())
            .flat_map(|from| self.neighbours(from).filter(move |&to| from < to).map(move |to| [from, to]))
    }

    /// Runs a breadth-first search from `root`, and adds the newly visited nodes to the argument `layers`. The root
    /// gets the given depth.
    fn search(&self, root: usize, depth: u32, layers: &mut Layers) {
        let mut next = layers.order.len();
        layers.depths[root] = depth;
        layers.order.push(to_u32(root));
        while let Some(&node) = layers.order.get(next) {
            next += 1;
            for other in self.neighbours(node as usize) {
                if layers.depths[other] == UNREACHED {
                    layers.depths[other] = layers.depths[node as usize] + 1;
                    layers.order.push(to_u32(other));
                }
            }
        }
    }

    fn connected_to(&self, root: usize) -> Layers {
        let mut layers =
            Layers { depths: vec![UNREACHED; self.node_count()], order: Vec::with_capacity(self.node_count()) };
        self.search(root, 0, &mut layers);
        layers
    }

    /// Returns each node's distance from `from`, or [`UNREACHED`] if there is no path.
    pub fn distances(&self, from: usize) -> Vec<u32> {
        self.connected_to(from).depths
    }

    /// Returns the breadth-first layers of the whole graph, beginning at `root`.
    pub fn layers(&self, root: usize) -> Layers {
        let mut layers = self.connected_to(root);
        for node in 0..self.node_count() {
            if layers.depths[node] == UNREACHED {
                let deepest = layers.order.last().map_or(0, |&last| layers.depths[last as usize]);
                self.search(node, deepest + 1, &mut layers);
            }
        }
        layers
    }
}
