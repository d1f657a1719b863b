//! Solves an *arena* (a game on a graph) by three classic methods, so that the user can compare them with regret
//! minimization.
//!
//! The methods are the safest strategies, full cooperation, and backward induction.
//!
//! A *play* is a path from the start. A player pays for each move of the play, until the play reaches one of her
//! *target* nodes.

use std::sync::Arc;

use petgraph::algo::astar;
use petgraph::graph::NodeIndex;
use rustc_hash::FxHashSet;

use crate::game::traversal::FinishOrder;
use crate::game::{Arena, Cost, Graph, MoveId, NodeId, NodeMap, PerPlayer};
use crate::solve::arena::delete::{Deletion, MoveFilter};
use crate::solve::arena::direct::sweep::Sweep;
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

/// One play of an arena, and what it costs each player.
pub(crate) struct BaselinePlay {
    /// The arena's moves. If the play loops for ever, the list stops after the first time around the loop.
    pub moves: Vec<MoveId>,
    pub costs: PerPlayer<Cost>,
}

/// The results of the classic methods for one arena.
pub(crate) struct Baselines {
    /// Each player's worst case: the lowest cost that she can guarantee, whatever the others do.
    pub guarantees: PerPlayer<Cost>,
    /// The play in which every player uses a safest strategy, which is a strategy that guarantees her cost in
    /// `guarantees`.
    pub safest: BaselinePlay,
    /// Each player's best case: the least that she can pay if the others help.
    pub best: PerPlayer<Cost>,
    /// The play with the lowest sum of all the players' costs. It must bring every player to a target. This is `None`
    /// if no play does so.
    pub cooperation: Option<BaselinePlay>,
    /// The play that backward induction gives, or `None` if the arena has a loop. If several moves are equally good,
    /// the first move is chosen.
    pub backward_induction: Option<BaselinePlay>,
}

pub(crate) fn baselines(arena: &Arena, control: &Control) -> Result<Baselines, Limit> {
    // The methods need a graph in which each node records which players have already reached a target. `Deletion`
    // builds such a graph. With the filter `KeepAll` it deletes no move, so the game stays the same.
    let stage = Arc::new(
        Deletion::new(Stage::from_arena(arena), arena.players().each(|_| MoveFilter::KeepAll)).finish(control)?,
    );
    let graph = &*stage.graph;
    let players = arena.players();
    let views =
        players.try_each(|player| Viewpoint::complete(Arc::clone(&stage), player, players.nobody(), control))?;
    let safe =
        players.try_each(|player| Sweep::new(&views[player], Cost::MAX_BOUND).run(&views[player], None, control))?;
    let play_safe = |node| {
        let mover = graph.owner(node);
        safe[mover].via(node).or(views[mover].best.first_move(node)).or(graph.moves(node).next())
    };
    Ok(Baselines {
        guarantees: graph.players().each(|player| safe[player].value(graph.start())),
        safest: play_out(&stage, play_safe),
        best: graph.players().each(|player| views[player].best.value(graph.start())),
        cooperation: cooperate(graph).map(|choices| play_out(&stage, |node| choices[node])),
        backward_induction: induce_backward(graph).map(|choices| play_out(&stage, |node| choices[node])),
    })
}

/// The move that is chosen at each node.
type Choices = NodeMap<Option<MoveId>>;

/// Follows the moves that `choose` gives, from the start until there is no move or a node repeats.
fn play_out(stage: &Stage, choose: impl Fn(NodeId) -> Option<MoveId>) -> BaselinePlay {
    let graph = &stage.graph;
    let mut play = BaselinePlay { moves: Vec::new(), costs: graph.players().each(|_| Cost::ZERO) };
    let mut visited = FxHashSet::default();
    let mut node = graph.start();
    while visited.insert(node)
        && let Some(mv) = choose(node)
    {
        play.moves.push(stage.move_origin(mv));
        play.costs = graph.players().each(|player| play.costs[player] + graph.cost(mv, player));
        node = graph.head(mv);
    }
    for player in graph.players().iter().filter(|&player| !graph.is_target(node, player)) {
        play.costs[player] = Cost::INFINITE;
    }
    play
}

/// Returns the choices along the cheapest path that brings every player to a target. The players' costs are added
/// together. Returns `None` if there is no such path.
fn cooperate(graph: &Graph) -> Option<Choices> {
    let total_cost = |mv| graph.players().iter().fold(Cost::ZERO, |sum, player| sum + graph.cost(mv, player));
    let index = |node: NodeId| NodeIndex::new(node.index());
    let links = graph.to_petgraph(graph.all_moves(), total_cost);
    let is_end = |node: NodeIndex| graph.kind(NodeId::new(node.index())).target.is_everyone();
    let (_, path) = astar(&links, index(graph.start()), is_end, |link| *link.weight(), |_| Cost::ZERO)?;
    let mut choices = NodeMap::filled(graph.node_count(), None);
    for pair in path.windows(2) {
        let tail = NodeId::new(pair[0].index());
        choices[tail] =
            graph.moves(tail).filter(|&mv| index(graph.head(mv)) == pair[1]).min_by_key(|&mv| total_cost(mv));
    }
    Some(choices)
}

/// Returns the choices of backward induction, or `None` if the graph has a loop.
///
/// The nodes are handled from the end backward. At each node, the player who chooses there takes her cheapest move,
/// given the choices at the later nodes.
fn induce_backward(graph: &Graph) -> Option<Choices> {
    let order = Some(FinishOrder::of(graph)).filter(|order| !order.has_loop())?;
    let mut choices = NodeMap::filled(graph.node_count(), None);
    let mut remaining_costs = NodeMap::filled(graph.node_count(), graph.players().each(|_| Cost::ZERO));
    for &node in &order.acyclic {
        let after =
            |mv| graph.players().each(|player| graph.cost(mv, player) + remaining_costs[graph.head(mv)][player]);
        choices[node] = graph.moves(node).min_by_key(|&mv| after(mv)[graph.owner(node)]);
        let at_end =
            graph.players().each(|player| if graph.is_target(node, player) { Cost::ZERO } else { Cost::INFINITE });
        remaining_costs[node] = choices[node].map_or(at_end, after);
    }
    Some(choices)
}
