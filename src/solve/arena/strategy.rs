//! The public `Strategy` type, and the finite-state machines that a strategy is made of.
//!
//! The *arena* is the game graph. The solver works on it in *ranks*. A rank is one pass that finds the regrets and then
//! deletes the worse strategies. The graph that remains is called a *stage*. Each node of a stage is a copy of a node
//! of the arena.
//!
//! Each rank produces one machine for each player. The machine follows the moves of the game, and usually remembers
//! only which node of a stage they lead to. A `Strategy` runs one player's machines of all ranks at the same time.

use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;

use indexmap::IndexSet;

use super::stage::graph::{Stage, StageBuilder};
use super::view::viewpoint::Viewpoint;
use crate::game::{Arena, Graph, MoveId, NodeId, NodeMap, Player};

/// The current state of a [`StrategyMachine`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct MachineState {
    /// The index of the stage whose proofs the machine is following. For such a machine, `node` is an entry in those
    /// proofs.
    ///
    /// Only `ProofPlan`, in the module `demand`, can change from one stage to another. All other machines set this to
    /// 0.
    pub height: u32,
    pub node: NodeId,
}

/// A strategy with finite memory. Its methods take and return moves of the arena.
///
/// A *play* is a path through the arena from its start. A machine may be defined for only some plays. We say that it
/// *covers* those plays.
pub(crate) trait StrategyMachine: Debug + Send + Sync + UnwindSafe + RefUnwindSafe {
    /// Returns the state before any move, or `None` if the machine covers no play.
    fn start(&self) -> Option<MachineState>;

    /// Returns the state after a move. Returns `None` if the machine does not cover the play after this move.
    fn follow(&self, state: MachineState, mv: MoveId) -> Option<MachineState>;

    /// Returns the move that the player makes in this state, if the machine has one.
    fn choice(&self, state: MachineState) -> Option<MoveId>;

    /// Returns the chosen move for each node of the arena. Returns `None` if the machine's choices may also depend on
    /// the earlier moves.
    fn choices_in(&self, _arena: &Arc<Graph>) -> Option<&NodeMap<Option<MoveId>>> {
        None
    }
}

/// A strategy that chooses one move at each node of a stage. The current node of the stage is its only memory.
#[derive(Debug)]
pub(crate) struct Plan {
    pub player: Player,
    pub stage: Arc<Stage>,
    /// The chosen move at each node of the stage. The IDs are moves of the arena.
    pub choices: NodeMap<Option<MoveId>>,
}

impl Plan {
    /// Returns the plan that takes the cheapest path to a target, as if the other players helped.
    pub fn optimistic(view: &Viewpoint) -> Self {
        Self::from_choices(view, |node| view.best.first_move(node))
    }

    /// Returns the moves that the player may really make when she follows this plan. Her choices at unreachable nodes
    /// are left out.
    ///
    /// The moves nearest to the start come first. The search stops after about `max_nodes` nodes.
    pub fn choices_in_play(&self, max_nodes: usize) -> Vec<MoveId> {
        let graph = &self.stage.graph;
        let mut reached: IndexSet<NodeId> = [graph.start()].into_iter().collect();
        let mut next = 0;
        while let Some(&node) = reached.get_index(next).filter(|_| reached.len() < max_nodes) {
            let is_made = |&mv: &MoveId| self.choices[node].is_none_or(|choice| choice == self.stage.move_origin(mv));
            reached.extend(
                graph
                    .moves(node)
                    .filter(|_| !graph.is_target(node, self.player))
                    .filter(is_made)
                    .map(|mv| graph.head(mv)),
            );
            next += 1;
        }
        reached.into_iter().filter_map(|node| self.choices[node]).collect()
    }

    /// Builds a plan by calling `choose` for each node.
    ///
    /// If `choose` returns `None` or a forbidden move, the plan uses the node's first permitted move instead.
    pub fn from_choices(view: &Viewpoint, choose: impl Fn(NodeId) -> Option<MoveId>) -> Self {
        let choice = |node| {
            let mut moves = view.graph().moves(node).filter(|_| view.graph().decides(node, view.player));
            let first = moves.find(|&mv| view.permits(mv))?;
            Some(view.stage.move_origin(choose(node).filter(|&mv| view.permits(mv)).unwrap_or(first)))
        };
        Self {
            player: view.player,
            stage: Arc::clone(&view.stage),
            choices: view.graph().nodes().map(choice).collect(),
        }
    }
}

impl StrategyMachine for Plan {
    fn start(&self) -> Option<MachineState> {
        Some(MachineState { height: 0, node: self.stage.graph.start() })
    }

    fn follow(&self, state: MachineState, mv: MoveId) -> Option<MachineState> {
        self.stage.follow(state.node, mv).map(|copy| MachineState { node: self.stage.graph.head(copy), ..state })
    }

    fn choice(&self, state: MachineState) -> Option<MoveId> {
        self.choices[state.node]
    }

    fn choices_in(&self, arena: &Arc<Graph>) -> Option<&NodeMap<Option<MoveId>>> {
        Arc::ptr_eq(&self.stage.graph, arena).then_some(&self.choices)
    }
}

/// A strategy with finite memory. It gives one player's move after every *history*, which is the sequence of moves made
/// so far.
///
/// Get a [`Memory`] from [`Self::start`], and update it with [`Self::advance`] after every move of any player. At the
/// player's own nodes, [`Self::choose`] returns her move.
#[derive(Clone, Debug)]
pub struct Strategy {
    arena: Arc<Graph>,
    player: Player,
    /// One machine for each rank. Among the machines that cover the moves made so far, the player follows the one of
    /// the highest rank.
    ///
    /// For example, another player may make a move that rank 2 deleted. The machine of rank 3 knows only the moves that
    /// remain after rank 2, so it does not cover that move. The player then follows the machine of rank 2.
    plans: Vec<Arc<dyn StrategyMachine>>,
}

/// What a [`Strategy`] remembers of a play so far.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Memory {
    node: NodeId,
    /// The state of each machine, or `None` if that machine no longer covers the play.
    machine_states: Vec<Option<MachineState>>,
}

impl Memory {
    /// Returns the node of the arena that the play has reached.
    pub fn node(&self) -> NodeId {
        self.node
    }
}

impl Strategy {
    pub(crate) fn new(arena: Arc<Graph>, player: Player, plans: Vec<Arc<dyn StrategyMachine>>) -> Self {
        Self { arena, player, plans }
    }

    /// Returns the strategy that consists of a single plan.
    pub(crate) fn from_plan(arena: &Arena, plan: Arc<Plan>) -> Self {
        Self::new(Arc::clone(&arena.graph), plan.player, vec![plan])
    }

    /// Returns the strategy that always makes the given moves. At any other node it makes the node's first move.
    pub fn memoryless(arena: &Arena, player: Player, moves: impl IntoIterator<Item = MoveId>) -> Self {
        let mut choices = NodeMap::filled(arena.graph.node_count(), None);
        for mv in moves {
            choices[arena.graph.tail(mv)] = Some(mv);
        }
        Self::from_plan(arena, Arc::new(Plan { player, stage: Stage::from_arena(arena), choices }))
    }

    /// Returns the player whose strategy this is.
    pub fn player(&self) -> Player {
        self.player
    }

    /// Returns the memory at the start, before any move.
    pub fn start(&self) -> Memory {
        let machine_states = self.plans.iter().map(|plan| plan.start()).collect();
        Memory { node: self.arena.start(), machine_states }
    }

    /// Returns the memory after the move `mv`, which must leave the current node.
    pub fn advance(&self, memory: &Memory, mv: MoveId) -> Memory {
        let follow = |(plan, state): (&Arc<dyn StrategyMachine>, &Option<MachineState>)| plan.follow((*state)?, mv);
        Memory {
            node: self.arena.head(mv),
            machine_states: self.plans.iter().zip(&memory.machine_states).map(follow).collect(),
        }
    }

    /// Returns the player's move at the current node. Returns `None` at another player's node and at a dead end.
    pub fn choose(&self, memory: &Memory) -> Option<MoveId> {
        if self.arena.owner(memory.node) != self.player {
            return None;
        }
        let mut planned = self.plans.iter().zip(&memory.machine_states).rev();
        planned.find_map(|(plan, state)| plan.choice((*state)?)).or_else(|| self.arena.moves(memory.node).next())
    }

    /// Returns a function that gives the player's move at each node. Returns `None` unless the strategy is a single
    /// plan on the arena itself, which needs no memory.
    pub(crate) fn fixed_choices(&self) -> Option<impl Fn(NodeId) -> Option<MoveId>> {
        let [plan] = &self.plans[..] else { return None };
        let choices = plan.choices_in(&self.arena)?;
        let is_hers = |node| self.arena.owner(node) == self.player;
        Some(move |node: NodeId| choices[node].or_else(|| self.arena.moves(node).next()).filter(|_| is_hers(node)))
    }

    /// Returns whether both strategies point to the same machines. Returns `false` for equal strategies that were built
    /// separately.
    pub(crate) fn is_clone_of(&self, other: &Self) -> bool {
        self.plans.len() == other.plans.len()
            && self.plans.iter().zip(&other.plans).all(|(own, theirs)| Arc::ptr_eq(own, theirs))
    }

    /// Builds the graph of the plays that this strategy allows. A play ends when the player reaches a target. Each node
    /// of the graph is one [`Memory`].
    ///
    /// Moves are added only for the first `max_nodes` nodes. Returns the graph, and whether it is complete.
    pub(crate) fn unfold(&self, arena: &Arena, max_nodes: usize) -> (Stage, bool) {
        let whole_arena = Stage::from_arena(arena);
        let mut memories: IndexSet<Memory> = [self.start()].into_iter().collect();
        let mut builder = StageBuilder::default();
        let mut next = 0;
        while let Some(memory) = memories.get_index(next).cloned() {
            let arrived = self.arena.is_target(memory.node, self.player);
            builder.add_costless_node(&whole_arena, memory.node, arena.players().subset(|_| arrived));
            let choice = self.choose(&memory);
            let moves = self.arena.moves(memory.node).filter(|_| next < max_nodes && !arrived);
            for mv in moves.filter(|&mv| choice.is_none_or(|choice| choice == mv)) {
                builder.add_move(&whole_arena, mv, NodeId::new(memories.insert_full(self.advance(&memory, mv)).0));
            }
            next += 1;
        }
        (builder.finish().expect("a stage without costs cannot overflow"), next <= max_nodes)
    }
}
