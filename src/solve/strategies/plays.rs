//! Finds the best case, the worst case and the regret of one strategy, each with an example play.
//!
//! An *arena* is a game on a graph, and a *play* is a path from its start. A player pays for the moves until she
//! reaches one of her *target* nodes.
//!
//! The code first builds the graph of the plays that the strategy allows. In that graph, only the other players have
//! choices. So the *best case* is the cheapest path to a target, and the *worst case* is the most expensive path.
//!
//! To find the strategy's regret, the code compares two amounts for each of the player's moves. The first is the cost
//! of the most expensive path that begins with the move. The second is the move's *alternative*: the least that she
//! could pay by choosing another move at the same node. The regret is the largest amount by which the first exceeds the
//! second.
//!
//! The time is linear in the size of the graph, apart from one Dijkstra search for the best case.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::game::traversal::{FinishOrder, ShortestPaths};
use crate::game::{Cost, MoveId, NodeId, NodeMap, Pins, Player};
use crate::solve::arena::stage::graph::{Stage, StageBuilder};
use crate::solve::arena::strategy::{Memory, Strategy};
use crate::solve::arena::view::backward::BackwardMoves;
use crate::solve::arena::view::best::BestCases;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::arena::witness::{BetterPlay, Ending, Witness};
use crate::solve::control::{Control, Limit};

/// The graph of all the plays that can happen when one player follows a given strategy.
pub(crate) struct StrategyPlays {
    /// The graph of the plays. Each of its nodes stands for a node of the `input_stage` that was passed to `new`,
    /// together with what the strategy remembers at that node. A play ends as soon as it reaches one of the player's
    /// targets.
    pub stage: Stage,
    player: Player,
    /// For each move in the field `stage`, the same move in the input stage that was passed to `new`.
    sources: Vec<MoveId>,
    /// The worst case from each node. It is ∞ if the play can go around a loop, or can get stuck before it reaches a
    /// target.
    worst_cases: NodeMap<Cost>,
}

impl StrategyPlays {
    /// Builds the graph by following a strategy through `input_stage`. A *stage* is the arena itself, or a graph of the
    /// plays that remain after some strategies were deleted.
    ///
    /// If the strategy chooses a move that `input_stage` does not have, the play ends there.
    pub fn new(input_stage: &Stage, strategy: &Strategy, control: &Control) -> Result<Self, Limit> {
        let (graph, player) = (&*input_stage.graph, strategy.player());
        // `fixed` is `Some` if the strategy always makes the same move at the same node. In that case, the new graph is
        // never larger than `input_stage`, so the loop below does not check its size.
        let fixed = strategy.fixed_choices();
        let mut states: IndexSet<(NodeId, Option<Memory>), FxBuildHasher> = IndexSet::default();
        states.insert((graph.start(), fixed.is_none().then(|| strategy.start())));
        let (mut builder, mut sources, mut next) = (StageBuilder::default(), Vec::new(), 0);
        while let Some((node, memory)) = states.get_index(next).cloned() {
            control.tick(next)?;
            next += 1;
            let has_arrived = graph.is_target(node, player);
            builder.add_node(input_stage, node, graph.players().subset(|_| has_arrived));
            let choice = match (&memory, &fixed) {
                (Some(memory), _) => {
                    control
                        .check_size(builder.size().saturating_sub(graph.size()), "the graph of the strategy's plays")?;
                    strategy.choose(memory)
                }
                (None, fixed) => fixed.as_ref().and_then(|choose| choose(input_stage.origin(node))),
            };
            let is_made =
                |&mv: &MoveId| !has_arrived && choice.is_none_or(|choice| choice == input_stage.move_origin(mv));
            for mv in graph.moves(node).filter(is_made) {
                let after = memory.as_ref().map(|memory| strategy.advance(memory, input_stage.move_origin(mv)));
                builder.add_move(input_stage, mv, NodeId::new(states.insert_full((graph.head(mv), after)).0));
                sources.push(mv);
            }
        }
        let stage = builder.finish()?;
        Ok(Self { worst_cases: longest_paths(&stage, player), stage, player, sources })
    }

    pub fn worst_case(&self) -> Cost {
        self.worst_cases[NodeId::FIRST]
    }

    /// Returns the best case, and a play that has this cost. The play is a list of the arena's moves. It is empty if no
    /// target can be reached.
    pub fn best_case(&self) -> (Cost, Vec<MoveId>) {
        let graph = &self.stage.graph;
        let backward = BackwardMoves::new(&self.stage, self.player);
        let mut best = BestCases::new(graph, self.player, &backward);
        while best.settle_next(&backward).is_some_and(|node| node != graph.start()) {}
        (best.value(graph.start()), self.stage.origins(&best.path(graph, graph.start())))
    }

    /// Returns a play whose cost is the worst case, and how that play ends. The play is a list of the arena's moves.
    pub fn costliest_play(&self) -> (Vec<MoveId>, Ending) {
        let (play, ending) = self.costliest_from(NodeId::FIRST);
        (self.stage.origins(&play), ending)
    }

    /// Returns the cost of a move plus the worst case of the node that it enters.
    fn worst_after(&self, mv: MoveId) -> Cost {
        self.stage.graph.cost(mv, self.player) + self.worst_cases[self.stage.graph.head(mv)]
    }

    /// Starts at `node` and always takes the move with the highest worst case. Stops when the play ends or has gone
    /// once around a loop.
    fn costliest_from(&self, mut node: NodeId) -> (Vec<MoveId>, Ending) {
        let graph = &self.stage.graph;
        let (mut play, mut passed) = (Vec::new(), FxHashMap::default());
        while let Some(mv) = graph.moves(node).rev().max_by_key(|&mv| self.worst_after(mv)) {
            if !self.worst_cases[node].is_finite()
                && let Some(loop_start) = passed.insert(node, play.len())
            {
                return (play, Ending::Loop(loop_start));
            }
            play.push(mv);
            node = graph.head(mv);
        }
        (play, if graph.is_target(node, self.player) { Ending::Target } else { Ending::DeadEnd })
    }

    /// Returns the strategy's regret, and a play that causes this regret.
    ///
    /// `view` supplies the alternative of each move. It must be made from the stage that was passed to [`Self::new`].
    ///
    /// This method assumes that the opponents may stay in a loop for ever. So `view.trusts_anyone()` must be false,
    /// because true means that some opponent is sure to reach a target.
    pub fn witness(&self, view: &Viewpoint) -> Witness {
        let graph = &self.stage.graph;
        let excess = |mv: MoveId, cost: Cost| cost.excess_over(view.alternative(self.sources[mv.index()]));
        let regrets = graph.all_moves().map(|mv| (excess(mv, self.worst_after(mv)), std::cmp::Reverse(mv)));
        let Some((regret, regretted)) = regrets.max().filter(|&(regret, _)| regret > Cost::ZERO && regret.is_finite())
        else {
            let (play, ending) = self.costliest_play();
            let regret = if ending == Ending::Target { Cost::ZERO } else { Cost::INFINITE };
            return Witness { regret, play, ending, better: None };
        };
        let mut play = ShortestPaths::of(graph).path_to(graph, graph.tail(regretted.0));
        play.push(regretted.0);
        play.extend(self.costliest_from(graph.head(regretted.0)).0);
        // Several moves of the play can cause the same regret. Report the last one, because it was the player's last
        // chance to avoid the loss.
        let mut rest = Cost::ZERO;
        let fork = play.iter().rposition(|&mv| {
            rest = rest + graph.cost(mv, self.player);
            excess(mv, rest) == regret
        });
        let play_in_arena = self.stage.origins(&play);
        let better = fork.and_then(|fork| {
            let better_move = view.alternative_move(self.sources[play[fork].index()])?;
            let onward = [vec![better_move], view.best.path(view.graph(), view.graph().head(better_move))].concat();
            Some(BetterPlay { fork, play: [&play_in_arena[..fork], &view.stage.origins(&onward)].concat() })
        });
        Witness { regret, play: play_in_arena, ending: Ending::Target, better }
    }

    /// Returns the moves of the arena that occur in some play, in the arena's order. The other players' moves are
    /// included.
    pub fn moves(&self) -> Vec<MoveId> {
        let mut moves: Vec<MoveId> = self.stage.graph.all_moves().map(|mv| self.stage.move_origin(mv)).collect();
        moves.sort_unstable();
        moves.dedup();
        moves
    }

    /// Returns the player's move at each of her nodes that a play reaches. Returns `None` if any of these choices
    /// depends on earlier moves.
    pub fn choices(&self) -> Option<Pins> {
        let (stage, graph, mut choices) = (&self.stage, &self.stage.graph, Pins::default());
        let mut her_moves = graph.all_moves().filter(|&mv| graph.owner(graph.tail(mv)) == self.player);
        let is_consistent = her_moves.all(|mv| {
            let choice = stage.move_origin(mv);
            *choices.entry(stage.origin(graph.tail(mv))).or_insert(choice) == choice
        });
        is_consistent.then_some(choices)
    }
}

/// Returns the cost of the most expensive path from each node to the player's target. The cost is ∞ if a path from that
/// node can enter a loop or get stuck.
fn longest_paths(stage: &Stage, player: Player) -> NodeMap<Cost> {
    let graph = &stage.graph;
    let mut lengths = NodeMap::filled(graph.node_count(), Cost::INFINITE);
    for node in FinishOrder::of(graph).acyclic {
        let longest = graph.moves(node).map(|mv| graph.cost(mv, player) + lengths[graph.head(mv)]).max();
        lengths[node] = if graph.is_target(node, player) { Cost::ZERO } else { longest.unwrap_or(Cost::INFINITE) };
    }
    lengths
}
