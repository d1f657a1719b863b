//! Recognises the shape of a graph, and gives each node a position. The positions are for an *overview*, a small
//! picture of the whole graph.
//!
//! **Input:** the edges and the start node. **Output:** positions in abstract units, such as the columns and rows of a
//! grid. The module `fit` later scales them to the available space.
//!
//! **Method:** a heuristic. It tests whether the graph is a *chain* (a long, narrow graph), then a grid, and then a
//! tree. For any other graph, nodes that are few edges apart are placed close together.
//!
//! A *layer* is the set of nodes at the same distance from the start.
//!
//! A *hub* is a node that many edges enter and no edge leaves. An example is a final node where many paths end. The
//! edges into a hub would hide the graph's shape. So the tests for a chain and for a tree ignore those edges.
//!
//! **Cost:** about linear in the size of the graph.

use itertools::Itertools;

use super::lattice::lattice;
use super::network::{Layers, UndirectedGraph};
use super::stress::by_distances;
use crate::draw::real::to_f64;
use crate::game::Coordinates;

/// A graph needs at least this many layers to count as a chain.
const MIN_CHAIN_LAYERS: usize = 8;
/// A chain must be at least this many times as long as it is wide. Its length is the number of layers. Its width is the
/// number of nodes in the largest layer.
const MIN_CHAIN_RATIO: usize = 3;
/// A hub needs at least this many neighbours. It must also be a neighbour of at least a quarter of all nodes.
const MIN_HUB_NEIGHBOURS: usize = 5;

/// The kind of shape that a placement has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum GraphShape {
    /// The game itself gives the positions.
    Given,
    /// A rectangular grid.
    Lattice,
    /// A tree. x is a node's depth. The leaves have the y values 0, 1, 2 and so on, and each other node is centred on
    /// its leaves.
    Tree,
    /// A long, narrow graph. x is a node's layer, and y is its position within the layer.
    Chain,
    /// No shape was recognised.
    Free,
}

/// The positions of a graph's nodes, before they are scaled to a pane or a page.
#[derive(Clone)]
pub(crate) struct Placement {
    pub(super) shape: GraphShape,
    /// The position of each node. No coordinate is negative.
    pub(super) points: Vec<Coordinates>,
    /// The hub of a chain or a tree, if it has one. The caller should not draw all the edges to it, because they would
    /// cover the picture.
    pub hub: Option<usize>,
}

impl Placement {
    /// Recognises the shape of a graph with `count` nodes, and places the nodes.
    pub fn find(count: usize, edges: &(impl Iterator<Item = [usize; 2]> + Clone), start: usize) -> Self {
        let network = UndirectedGraph::new(count, edges);
        let busiest = (0..count).max_by_key(|&node| network.neighbours(node).len());
        let hub = busiest.filter(|&hub| {
            network.neighbours(hub).len() >= MIN_HUB_NEIGHBOURS.max(count / 4)
                && hub != start
                && edges.clone().all(|[from, to]| from != hub || to == hub)
        });
        let without_hub =
            hub.map(|hub| UndirectedGraph::new(count, &network.edges().filter(|ends| !ends.contains(&hub))));
        let skeleton = without_hub.as_ref().unwrap_or(&network);
        let layers = skeleton.layers(start);
        let (shape, points) = if let Some(points) = chain(&layers) {
            (GraphShape::Chain, points)
        } else if let Some(points) = lattice(&network, start) {
            (GraphShape::Lattice, points)
        } else if let Some(points) = tree(skeleton, &layers, hub) {
            (GraphShape::Tree, points)
        } else {
            (GraphShape::Free, by_distances(&network, start))
        };
        Self::new(shape, points, hub.filter(|_| matches!(shape, GraphShape::Chain | GraphShape::Tree)))
    }

    /// Returns a placement that uses the given positions.
    ///
    /// If a node has no position, it is placed beside its neighbours. If its neighbours have no positions either, it is
    /// placed in a row below the other nodes.
    pub fn given(mut points: Vec<Option<Coordinates>>, edges: &(impl Iterator<Item = [usize; 2]> + Clone)) -> Self {
        let placed = || points.iter().flatten();
        let [across, down] =
            [0, 1].map(|axis| placed().map(|point| point[axis]).minmax().into_option().unwrap_or_default());
        let spacing = ((across.1 - across.0).max(down.1 - down.0) / to_f64(placed().count()).sqrt()).max(f64::EPSILON);
        if let Some(first) = points.iter().position(Option::is_some).filter(|_| points.contains(&None)) {
            let (network, mut unplaced_offset) = (UndirectedGraph::new(points.len(), edges), 0.0);
            for node in network.layers(first).order.into_iter().map(|node| node as usize) {
                let near = network.neighbours(node).filter_map(|other| points[other]).collect_vec();
                points[node].get_or_insert_with(|| {
                    if near.is_empty() {
                        unplaced_offset += spacing;
                        return [across.0 + unplaced_offset, down.1 + spacing];
                    }
                    [0, 1].map(|axis| {
                        near.iter().map(|point| point[axis]).sum::<f64>() / to_f64(near.len()) + spacing / 2.0
                    })
                });
            }
        }
        Self::new(GraphShape::Given, points.into_iter().map(Option::unwrap_or_default).collect(), None)
    }

    fn new(shape: GraphShape, mut points: Vec<Coordinates>, hub: Option<usize>) -> Self {
        let least = [0, 1].map(|axis| points.iter().map(|point| point[axis]).fold(f64::INFINITY, f64::min));
        for point in &mut points {
            *point = [point[0] - least[0], point[1] - least[1]];
        }
        Self { shape, points, hub }
    }

    /// Returns a placement for an edited version of the graph. Old nodes stay where they are, and new nodes go beside
    /// their neighbours.
    ///
    /// For each node of the edited graph, `origins` gives its index before the edit, or `None` if the node is new.
    ///
    /// Returns `None` if the caller should compute a completely new placement instead.
    pub fn after_edit(
        &self,
        origins: &[Option<usize>],
        edges: &(impl Iterator<Item = [usize; 2]> + Clone),
    ) -> Option<Self> {
        const MAX_NEW_NODES: usize = 8;
        // A tree must be placed again, or its edges could cross. A game that gives its own positions must use those
        // positions.
        if matches!(self.shape, GraphShape::Tree | GraphShape::Given)
            || origins.iter().filter(|origin| origin.is_none()).count() > MAX_NEW_NODES
        {
            return None;
        }
        let mut points = origins.iter().map(|origin| origin.map(|origin| self.points[origin])).collect_vec();
        for node in origins.iter().positions(Option::is_none) {
            let mut neighbours = edges.clone().filter(|ends| ends.contains(&node)).flatten();
            let [x, y] = neighbours
                .find_map(|other| points[other])
                .or_else(|| *points.iter().find(|point| point.is_some())?)?;
            let ring = |radius: u32| {
                [[1, 0], [0, 1], [1, 1], [-1, 1], [1, -1], [0, -1], [-1, 0]].map(|[across, down]: [i32; 2]| {
                    [x + f64::from(across) * f64::from(radius), y + f64::from(down) * f64::from(radius)]
                })
            };
            let is_free = |&[x, y]: &Coordinates| {
                x >= 0.0
                    && y >= 0.0
                    && points.iter().flatten().all(|other| (other[0] - x).abs().max((other[1] - y).abs()) >= 1.0)
            };
            points[node] = (1..u32::MAX).flat_map(ring).find(is_free);
        }
        let hub = self.hub.and_then(|hub| origins.iter().position(|&origin| origin == Some(hub)));
        let hub = hub.filter(|&hub| edges.clone().all(|[from, to]| from != hub || to == hub));
        Some(Self::new(self.shape, points.into_iter().collect::<Option<_>>()?, hub))
    }

    /// Returns whether the graph has a known shape or given positions. Its edges are then tidy enough to draw, even if
    /// there are many nodes.
    pub fn is_regular(&self) -> bool {
        self.shape != GraphShape::Free
    }

    /// Returns whether the positions tell the user something about the game. This is true for a grid, and for positions
    /// from a game file.
    pub fn has_meaningful_positions(&self) -> bool {
        matches!(self.shape, GraphShape::Lattice | GraphShape::Given)
    }
}

/// Returns the positions of a chain, or `None` if the graph is not long and narrow enough.
fn chain(Layers { depths, order }: &Layers) -> Option<Vec<Coordinates>> {
    let layers = || order.chunk_by(|&a, &b| depths[a as usize] == depths[b as usize]);
    let widest = layers().map(<[u32]>::len).max()?;
    if layers().count() < MIN_CHAIN_LAYERS.max(MIN_CHAIN_RATIO * widest) {
        return None;
    }
    let mut points = vec![[0.0; 2]; order.len()];
    for (depth, layer) in layers().enumerate() {
        for (lane, &node) in ((widest - layer.len()) / 2..).zip(layer) {
            points[node as usize] = [to_f64(depth), to_f64(lane)];
        }
    }
    Some(points)
}

/// Returns the positions of a tree, with each node centred on its leaves. Returns `None` if the graph without its hub
/// is not a tree.
fn tree(network: &UndirectedGraph, Layers { depths, order }: &Layers, hub: Option<usize>) -> Option<Vec<Coordinates>> {
    let parents = |node: usize| network.neighbours(node).filter(move |&other| depths[other] <= depths[node]);
    let nodes = || order.iter().map(|&node| node as usize);
    if nodes().skip(1).any(|node| parents(node).count() != usize::from(Some(node) != hub)) {
        return None;
    }
    let mut leaves = vec![0; order.len()];
    for node in nodes().rev() {
        leaves[node] = leaves[node].max(1);
        if let Some(parent) = parents(node).next() {
            leaves[parent] += leaves[node];
        }
    }
    let (mut next_leaf, mut points) = (vec![0; order.len()], vec![[0.0; 2]; order.len()]);
    for node in nodes() {
        if let Some(parent) = parents(node).next() {
            next_leaf[node] = next_leaf[parent];
            next_leaf[parent] += leaves[node];
        }
        points[node] = [depths[node].into(), to_f64(next_leaf[node]) + to_f64(leaves[node] - 1) / 2.0];
    }
    if let Some(hub) = hub {
        // Put the hub below the tree. Edges to the hub then do not overlap the tree's own edges.
        points[hub] = [f64::from(depths[hub] - 1) / 2.0, to_f64(leaves[order[0] as usize])];
    }
    Some(points)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::{Family, generate};

    /// Places a generated graph after renumbering its nodes at random. Also returns the new number of each node.
    fn shuffled(family: Family, nodes: usize) -> (Placement, Vec<usize>) {
        let graph = generate(family, 2, nodes, 9, 1).unwrap().graph;
        let mut numbers = (0..graph.node_count()).collect_vec();
        fastrand::Rng::with_seed(3).shuffle(&mut numbers);
        let edges = graph.all_moves().map(|mv| [graph.tail(mv), graph.head(mv)].map(|end| numbers[end.index()]));
        (Placement::find(numbers.len(), &edges, numbers[0]), numbers)
    }

    #[test]
    fn a_shuffled_grid_gets_its_rows_and_columns_back() {
        for side in [3, 4, 9] {
            let (placement, numbers) = shuffled(Family::Grid, side * side);
            let found = numbers.iter().map(|&node| placement.points[node]).collect_vec();
            let expected = |flipped: bool| {
                let place = |index| if flipped { [index / side, index % side] } else { [index % side, index / side] };
                (0..side * side).map(|index| place(index).map(to_f64)).collect_vec()
            };
            assert!(found == expected(false) || found == expected(true), "{side}: {found:?}");
        }
    }

    #[test]
    fn each_family_has_its_form() {
        for (family, form) in [
            (Family::Tree, GraphShape::Tree),
            (Family::Centipede, GraphShape::Chain),
            (Family::Corridor, GraphShape::Chain),
            (Family::Random, GraphShape::Free),
        ] {
            assert_eq!(shuffled(family, 400).0.shape, form, "{family:?}");
        }
    }
}
