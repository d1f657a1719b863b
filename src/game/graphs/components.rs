//! Finds the strongly connected components of a graph, by Tarjan's algorithm without recursion.
//!
//! A component is a group of nodes that can all reach each other, and that cannot be made larger. The solver uses
//! components to limit the cost of a path, to find loops that cost nothing, and to count strategies.
//!
//! The algorithm is a depth-first search. It keeps a stack, `unassigned`, of the visited nodes that have no component
//! yet. After the search has followed all moves of a node, it checks whether the node can reach a node that is below it
//! on the stack. If it cannot, the node and all the nodes above it on the stack form one component. The time is linear
//! in the size of the graph.
//!
//! We do not use a graph library here, because a library would need its own copy of the graph. For a large game, that
//! copy would take more memory than the game itself.

use super::graph::Graph;
use super::ids::{MoveId, NodeId, NodeMap, to_u32};

/// The strongly connected components of a graph. If a move leads from component A to component B, then B is listed
/// before A.
#[derive(Default)]
pub(crate) struct Components {
    /// All the nodes, grouped by component.
    nodes: Vec<NodeId>,
    /// For each component, the index in `nodes` just after its last node.
    ends: Vec<u32>,
}

/// One entry of the depth-first search's current path: a node, and how far the search has got with its moves.
struct Visit {
    node: NodeId,
    moves_followed: u32,
    /// How far down the stack `unassigned` the search can get from `node`. That stack holds the visited nodes that have
    /// no component yet.
    ///
    /// The value is an index into the stack. It starts as the index of `node` itself. It decreases when the search
    /// finds a path from `node` to a node with a lower index.
    lowest_reached: u32,
}

/// A special stack position, which marks a node that the search has not reached yet.
const UNSEEN: u32 = u32::MAX;
/// A special stack position, which marks a node that already has a component. This value is above every real position,
/// so it never lowers `lowest_reached`.
const ASSIGNED: u32 = u32::MAX - 1;

impl Components {
    /// Returns the components of the whole graph.
    pub fn of(graph: &Graph) -> Self {
        Self::with_moves(graph, |_| true)
    }

    /// Returns the components of the graph, using only the moves for which `allows` returns true.
    pub fn with_moves(graph: &Graph, allows: impl Fn(MoveId) -> bool) -> Self {
        let mut components = Self::default();
        let mut stack_positions = NodeMap::filled(graph.node_count(), UNSEEN);
        let (mut unassigned, mut path) = (Vec::new(), Vec::<Visit>::new());
        for root in graph.nodes() {
            let mut next = Some(root).filter(|&root| stack_positions[root] == UNSEEN);
            loop {
                if let Some(node) = next.take() {
                    stack_positions[node] = to_u32(unassigned.len());
                    unassigned.push(node);
                    path.push(Visit { node, moves_followed: 0, lowest_reached: stack_positions[node] });
                }
                let Some(visit) = path.last_mut() else { break };
                if let Some(mv) = graph.move_range(visit.node).nth(visit.moves_followed as usize).map(MoveId::new) {
                    visit.moves_followed += 1;
                    if allows(mv) {
                        let head = graph.head(mv);
                        visit.lowest_reached = visit.lowest_reached.min(stack_positions[head]);
                        next = Some(head).filter(|&head| stack_positions[head] == UNSEEN);
                    }
                    continue;
                }
                let (place, lowest_reached) = (stack_positions[visit.node], visit.lowest_reached);
                path.pop();
                if lowest_reached == place {
                    for member in unassigned.drain(place as usize..) {
                        stack_positions[member] = ASSIGNED;
                        components.nodes.push(member);
                    }
                    components.ends.push(to_u32(components.nodes.len()));
                } else if let Some(parent) = path.last_mut() {
                    parent.lowest_reached = parent.lowest_reached.min(lowest_reached);
                }
            }
        }
        components
    }

    /// Returns the number of components.
    pub fn count(&self) -> usize {
        self.ends.len()
    }

    /// Returns the nodes of each component, in order.
    pub fn iter(&self) -> impl Iterator<Item = &[NodeId]> {
        let starts = std::iter::once(&0).chain(&self.ends);
        starts.zip(&self.ends).map(|(&start, &end)| &self.nodes[start as usize..end as usize])
    }
}

#[cfg(test)]
mod tests {
    use super::Components;
    use crate::game::graphs::graph::{GraphBuilder, NodeKind};
    use crate::game::{Cost, MoveId, NodeId, Player, Players};

    #[test]
    fn nodes_share_a_component_if_each_reaches_the_other_and_no_move_leads_to_a_later_one() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..500 {
            let (count, mut builder) = (rng.usize(1..12), GraphBuilder::default());
            for _ in 0..count {
                builder.add_node(NodeKind { owner: Player::ONE, target: Players::TWO.nobody() });
                for _ in 0..rng.usize(0..4) {
                    builder.add_move(NodeId::new(rng.usize(..count)), |_| Cost::ZERO);
                }
            }
            let graph = builder.into_graph(NodeId::FIRST);
            let allows = |mv: MoveId| mv.index() % 5 != 4;

            // The Floyd–Warshall algorithm finds which nodes can reach which.
            let mut reaches: Vec<Vec<bool>> =
                (0..count).map(|from| (0..count).map(|to| from == to).collect()).collect();
            for mv in graph.all_moves().filter(|&mv| allows(mv)) {
                reaches[graph.tail(mv).index()][graph.head(mv).index()] = true;
            }
            for (via, from, to) in itertools::iproduct!(0..count, 0..count, 0..count) {
                reaches[from][to] |= reaches[from][via] && reaches[via][to];
            }

            let components = Components::with_moves(&graph, allows);
            assert_eq!(components.iter().flatten().count(), count);
            let component_of = |node| components.iter().position(|nodes| nodes.contains(&NodeId::new(node))).unwrap();
            for (from, to) in itertools::iproduct!(0..count, 0..count) {
                assert_eq!(component_of(from) == component_of(to), reaches[from][to] && reaches[to][from]);
                assert!(!reaches[from][to] || component_of(to) <= component_of(from));
            }
        }
    }
}
