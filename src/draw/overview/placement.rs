//! Tells what shape a graph has, and places its nodes in units of that shape. The pane's size comes in later.

use itertools::Itertools;

use super::lattice::lattice;
use super::network::{Layers, Network};
use super::stress::by_distances;
use crate::draw::real::real;
use crate::game::Coordinates;

/// A chain has at least this many layers, and this many times as many as its widest layer has nodes.
const SHORTEST_CHAIN: usize = 8;
const CHAIN_SLENDERNESS: usize = 3;
/// A dead end is a hub if at least this many nodes, and at least a quarter of all nodes, lead to it.
const FEWEST_INTO_HUB: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Form {
    Given,
    Lattice,
    /// x is the depth, and y counts the leaves.
    Tree,
    /// x is the layer, and y the lane within it.
    Chain,
    Free,
}

#[derive(Clone)]
pub(crate) struct Placement {
    pub(super) form: Form,
    /// None is below 0.
    pub(super) points: Vec<Coordinates>,
    /// The end that most of a chain or a tree leads to. Lines to it would cover the picture.
    pub hub: Option<usize>,
}

impl Placement {
    /// Takes time linear in the graph's size.
    pub fn find(count: usize, edges: &(impl Iterator<Item = [usize; 2]> + Clone), start: usize) -> Self {
        let network = Network::new(count, edges);
        let busiest = (0..count).max_by_key(|&node| network.around(node).len());
        let hub = busiest.filter(|&hub| {
            network.around(hub).len() >= FEWEST_INTO_HUB.max(count / 4)
                && hub != start
                && edges.clone().all(|[from, to]| from != hub || to == hub)
        });
        let without_hub = hub.map(|hub| Network::new(count, &network.edges().filter(|ends| !ends.contains(&hub))));
        let skeleton = without_hub.as_ref().unwrap_or(&network);
        let layers = skeleton.layers(start);
        let (form, points) = if let Some(points) = chain(&layers) {
            (Form::Chain, points)
        } else if let Some(points) = lattice(&network, start) {
            (Form::Lattice, points)
        } else if let Some(points) = tree(skeleton, &layers, hub) {
            (Form::Tree, points)
        } else {
            (Form::Free, by_distances(&network, start))
        };
        Self::new(form, points, hub.filter(|_| matches!(form, Form::Chain | Form::Tree)))
    }

    /// A node without a position goes beside its placed neighbours, or else in a row under the others.
    pub fn given(mut points: Vec<Option<Coordinates>>, edges: &(impl Iterator<Item = [usize; 2]> + Clone)) -> Self {
        let placed = || points.iter().flatten();
        let [across, down] =
            [0, 1].map(|axis| placed().map(|point| point[axis]).minmax().into_option().unwrap_or_default());
        let pace = ((across.1 - across.0).max(down.1 - down.0) / real(placed().count()).sqrt()).max(f64::EPSILON);
        if let Some(first) = points.iter().position(Option::is_some).filter(|_| points.contains(&None)) {
            let (network, mut strays) = (Network::new(points.len(), edges), 0.0);
            for node in network.layers(first).order.into_iter().map(|node| node as usize) {
                let near = network.around(node).filter_map(|other| points[other]).collect_vec();
                points[node].get_or_insert_with(|| {
                    if near.is_empty() {
                        strays += pace;
                        return [across.0 + strays, down.1 + pace];
                    }
                    [0, 1].map(|axis| near.iter().map(|point| point[axis]).sum::<f64>() / real(near.len()) + pace / 2.0)
                });
            }
        }
        Self::new(Form::Given, points.into_iter().map(Option::unwrap_or_default).collect(), None)
    }

    fn new(form: Form, mut points: Vec<Coordinates>, hub: Option<usize>) -> Self {
        let least = [0, 1].map(|axis| points.iter().map(|point| point[axis]).fold(f64::INFINITY, f64::min));
        for point in &mut points {
            *point = [point[0] - least[0], point[1] - least[1]];
        }
        Self { form, points, hub }
    }
}

#[cfg(feature = "explorer")]
impl Placement {
    /// Returns the placement of a changed graph that leaves each old node where it is, and puts new nodes beside their neighbours.
    ///
    /// `origins` gives each node's number in this placement, if it has one. Returns `None` if a new placement is better.
    pub fn continued(
        &self,
        origins: &[Option<usize>],
        edges: &(impl Iterator<Item = [usize; 2]> + Clone),
    ) -> Option<Self> {
        const MOST_NEW_NODES: usize = 8;
        // A tree's lines can only be drawn for its own placement, and a file's positions are never changed.
        if matches!(self.form, Form::Tree | Form::Given)
            || origins.iter().filter(|origin| origin.is_none()).count() > MOST_NEW_NODES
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
        Some(Self::new(self.form, points.into_iter().collect::<Option<_>>()?, hub))
    }

    /// Whether its lines are short and orderly enough to be drawn among many nodes.
    pub fn is_regular(&self) -> bool {
        self.form != Form::Free
    }

    /// Whether the places are part of what the graph means: a grid's, or those that its file gives.
    pub fn is_a_plan(&self) -> bool {
        matches!(self.form, Form::Lattice | Form::Given)
    }
}

fn chain(Layers { depths, order }: &Layers) -> Option<Vec<Coordinates>> {
    let layers = || order.chunk_by(|&a, &b| depths[a as usize] == depths[b as usize]);
    let widest = layers().map(<[u32]>::len).max()?;
    if layers().count() < SHORTEST_CHAIN.max(CHAIN_SLENDERNESS * widest) {
        return None;
    }
    let mut points = vec![[0.0; 2]; order.len()];
    for (depth, layer) in layers().enumerate() {
        for (lane, &node) in ((widest - layer.len()) / 2..).zip(layer) {
            points[node as usize] = [real(depth), real(lane)];
        }
    }
    Some(points)
}

fn tree(network: &Network, Layers { depths, order }: &Layers, hub: Option<usize>) -> Option<Vec<Coordinates>> {
    let parents = |node: usize| network.around(node).filter(move |&other| depths[other] <= depths[node]);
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
        points[node] = [depths[node].into(), real(next_leaf[node]) + real(leaves[node] - 1) / 2.0];
    }
    if let Some(hub) = hub {
        // Under the tree, where lines from its inner nodes do not run along its branches.
        points[hub] = [f64::from(depths[hub] - 1) / 2.0, real(leaves[order[0] as usize])];
    }
    Some(points)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::{Family, generate};

    /// With the nodes renumbered at random. Also returns each old number's new one.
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
                (0..side * side).map(|index| place(index).map(real)).collect_vec()
            };
            assert!(found == expected(false) || found == expected(true), "{side}: {found:?}");
        }
    }

    #[test]
    fn each_family_has_its_form() {
        for (family, form) in [
            (Family::Tree, Form::Tree),
            (Family::Centipede, Form::Chain),
            (Family::Corridor, Form::Chain),
            (Family::Random, Form::Free),
        ] {
            assert_eq!(shuffled(family, 400).0.form, form, "{family:?}");
        }
    }
}
