//! The nodes and moves that a whole view shows, with their placement.

use crate::draw::Point;
use crate::draw::overview::{Fitted, Placement, fit};
use crate::game::{Arena, MoveId, NodeId};
use crate::solve::report::fate::Fates;

/// A move between two of a diagram's nodes, which are given by their places in it.
#[derive(Clone, Copy)]
pub(crate) struct Connection {
    ends: [u32; 2],
    /// The arena's move.
    pub mv: MoveId,
}

impl Connection {
    pub fn new(ends: [usize; 2], mv: MoveId) -> Self {
        Self { ends: ends.map(crate::game::compact), mv }
    }

    pub fn ends(self) -> [usize; 2] {
        self.ends.map(|end| end as usize)
    }
}

pub(crate) struct Diagram {
    /// In rising order.
    pub nodes: Vec<NodeId>,
    /// In the order of their tails.
    pub connections: Vec<Connection>,
    pub placement: Placement,
}

impl Diagram {
    fn new(nodes: Vec<NodeId>, connections: Vec<Connection>, start: usize) -> Self {
        let placement = Placement::find(nodes.len(), &connections.iter().map(|connection| connection.ends()), start);
        Self { nodes, connections, placement }
    }

    pub fn of_product(nodes: Vec<NodeId>, connections: Vec<Connection>) -> Self {
        let placement = Placement::by_depth(nodes.len(), connections.iter().map(|connection| connection.ends()));
        Self { nodes, connections, placement }
    }

    pub fn of_arena(arena: &Arena) -> Self {
        let graph = &arena.graph;
        let leaving =
            |from: NodeId| graph.moves(from).map(move |mv| Connection::new([from.index(), graph.head(mv).index()], mv));
        let (nodes, connections): (_, Vec<_>) = (graph.nodes().collect(), graph.nodes().flat_map(leaving).collect());
        if !arena.geometry.is_placed() {
            return Self::new(nodes, connections, graph.start().index());
        }
        let points = graph.nodes().map(|node| arena.geometry.of(node)).collect();
        let placement = Placement::given(points, &connections.iter().map(|connection| connection.ends()));
        Self { nodes, connections, placement }
    }

    /// Only what the surviving plays pass, laid out afresh.
    pub fn of_survivors(arena: &Arena, fates: &Fates) -> Self {
        let nodes: Vec<NodeId> = arena.nodes().filter(|&node| fates.reaches(node)).collect();
        let place = |node| nodes.binary_search(&node).ok();
        let moves = nodes.iter().flat_map(|&node| arena.moves(node)).filter(|&mv| fates.of(mv).is_in_play());
        let connections = moves
            .filter_map(|mv| Some(Connection::new([place(arena.ends(mv).0)?, place(arena.ends(mv).1)?], mv)))
            .collect();
        let start = place(arena.start()).unwrap_or(0);
        Self::new(nodes, connections, start)
    }

    pub fn place_of(&self, node: NodeId) -> Option<usize> {
        self.nodes.binary_search(&node).ok()
    }

    pub fn fit(&self, widths: Option<&[usize]>, room: Point) -> Fitted {
        fit(&self.placement, widths, self.connections.iter().map(|connection| connection.ends()), room)
    }
}
