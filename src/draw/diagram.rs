//! The data for an overview, which shows a whole graph at once with little detail.
//!
//! A `Diagram` holds the nodes and the moves (edges) of a game graph, which is called an *arena*. It also holds a
//! `Placement`: node positions that do not depend on the available space. `Diagram::fit` then scales these positions to
//! a window or a page.

use super::layout::Point;
use super::overview::{FittedOverview, Placement, fit};
use crate::game::text::width;
use crate::game::{Arena, MoveId, NodeId};
use crate::solve::MoveStatuses;

/// A diagram with more nodes than this shows no names. No window or page would have room for them.
const MAX_NAMED: usize = 600;

/// A move between two nodes of a diagram.
#[derive(Clone, Copy)]
pub(crate) struct Connection {
    /// The move's source and destination, as indices into `Diagram::nodes`.
    ends: [u32; 2],
    /// The ID of the move in the arena.
    pub mv: MoveId,
}

impl Connection {
    pub fn new(ends: [usize; 2], mv: MoveId) -> Self {
        Self { ends: ends.map(crate::game::to_u32), mv }
    }

    pub fn ends(self) -> [usize; 2] {
        self.ends.map(|end| end as usize)
    }
}

/// The nodes and moves of an overview, with their positions.
pub(crate) struct Diagram {
    /// The nodes, in increasing order.
    pub nodes: Vec<NodeId>,
    /// The moves, in the order of their source nodes.
    pub connections: Vec<Connection>,
    pub placement: Placement,
}

impl Diagram {
    fn new(nodes: Vec<NodeId>, connections: Vec<Connection>, start: usize) -> Self {
        let placement = Placement::find(nodes.len(), &connections.iter().map(|connection| connection.ends()), start);
        Self { nodes, connections, placement }
    }

    /// Returns all the nodes and moves of an arena.
    fn parts(arena: &Arena) -> (Vec<NodeId>, Vec<Connection>) {
        let graph = &arena.graph;
        let leaving =
            |from: NodeId| graph.moves(from).map(move |mv| Connection::new([from.index(), graph.head(mv).index()], mv));
        (graph.nodes().collect(), graph.nodes().flat_map(leaving).collect())
    }

    /// Returns the diagram of a whole arena. If the arena gives positions for its nodes, the diagram uses them.
    pub fn from_arena(arena: &Arena) -> Self {
        let (graph, (nodes, connections)) = (&arena.graph, Self::parts(arena));
        if !arena.geometry.is_placed() {
            return Self::new(nodes, connections, graph.start().index());
        }
        let points = graph.nodes().map(|node| arena.geometry.coordinates(node)).collect();
        let placement = Placement::given(points, &connections.iter().map(|connection| connection.ends()));
        Self { nodes, connections, placement }
    }

    /// Returns the name of each node, by calling `name` with the node's index. Returns an empty list if there are too
    /// many nodes to show names.
    pub fn names(&self, name: impl Fn(usize) -> String) -> Vec<String> {
        (0..self.nodes.len()).take_while(|_| self.nodes.len() <= MAX_NAMED).map(name).collect()
    }

    /// Scales the diagram to `room`, which is a width and a height in characters. Pass the result of [`Self::names`] as
    /// the argument `names`.
    pub fn fit(&self, names: &[String], room: Point) -> FittedOverview {
        let widths: Vec<usize> = names.iter().map(|name| width(name)).collect();
        fit(
            &self.placement,
            (!names.is_empty()).then_some(&widths),
            self.connections.iter().map(|connection| connection.ends()),
            room,
        )
    }

    /// Returns the diagram of a `Figure`, which is a graph with labels but without positions. The figure's first node
    /// must be its start node.
    pub fn from_figure(figure: &super::figure::Figure) -> Self {
        let arrows = figure.arrows.iter().enumerate();
        let connections = arrows.map(|(index, arrow)| Connection::new([arrow.from, arrow.to], MoveId::new(index)));
        Self::new((0..figure.shapes.len()).map(NodeId::new).collect(), connections.collect(), 0)
    }

    /// Returns the diagram of an arena, using a placement that was computed earlier.
    pub fn with_placement(arena: &Arena, placement: Placement) -> Self {
        let (nodes, connections) = Self::parts(arena);
        Self { nodes, connections, placement }
    }

    /// Returns a diagram of the part of the arena that can still be played. The solver deletes moves that cause too
    /// much regret, and `statuses` says which moves remain. The positions of the nodes are computed again for this
    /// smaller graph.
    pub fn from_survivors(arena: &Arena, statuses: &MoveStatuses) -> Self {
        let nodes: Vec<NodeId> = arena.nodes().filter(|&node| statuses.reaches(node)).collect();
        let place = |node| nodes.binary_search(&node).ok();
        let moves = nodes.iter().flat_map(|&node| arena.moves(node)).filter(|&mv| statuses.of(mv).is_in_play());
        let connections = moves
            .filter_map(|mv| Some(Connection::new([place(arena.ends(mv).0)?, place(arena.ends(mv).1)?], mv)))
            .collect();
        let start = place(arena.start()).unwrap_or(0);
        Self::new(nodes, connections, start)
    }

    /// Returns the index of `node` in this diagram, or `None` if the diagram does not contain it.
    pub fn index_of(&self, node: NodeId) -> Option<usize> {
        self.nodes.binary_search(&node).ok()
    }
}
