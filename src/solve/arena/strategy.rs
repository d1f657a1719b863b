//! Strategies as values.

use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;

#[cfg(feature = "explorer")]
use indexmap::IndexSet;

use super::stage::graph::Stage;
#[cfg(feature = "explorer")]
use super::stage::graph::StageBuilder;
use super::view::viewpoint::Viewpoint;
use crate::game::{Arena, Graph, MoveId, NodeId, NodeMap, Player};

/// Where a [`Machine`] stands: at a node of one of its stages.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Place {
    pub height: u32,
    pub node: NodeId,
}

/// A strategy for as long as a play stays where it knows the way. Its moves are the arena's.
pub(crate) trait Machine: Debug + Send + Sync + UnwindSafe + RefUnwindSafe {
    fn start(&self) -> Option<Place>;

    fn follow(&self, place: Place, mv: MoveId) -> Option<Place>;

    fn choice(&self, place: Place) -> Option<MoveId>;

    /// Returns the choice at each of the arena's nodes, if the machine remembers nothing but the node.
    fn choices_in(&self, _arena: &Arc<Graph>) -> Option<&NodeMap<Option<MoveId>>> {
        None
    }
}

/// A choice of the arena's moves at the nodes of a stage, which serves as its memory.
#[derive(Debug)]
pub(crate) struct Plan {
    pub player: Player,
    pub stage: Arc<Stage>,
    pub choices: NodeMap<Option<MoveId>>,
}

impl Plan {
    /// The moves that are best if her opponent helps.
    pub fn hopeful(view: &Viewpoint) -> Self {
        Self::choosing(view, |node| view.best.first_move(node))
    }

    /// Her choices at the first `most` nodes that the plan lets a play reach, nearest first.
    #[cfg(feature = "explorer")]
    pub fn choices_in_play(&self, most: usize) -> Vec<MoveId> {
        let graph = &self.stage.graph;
        let mut reached: IndexSet<NodeId> = [graph.start()].into_iter().collect();
        let mut next = 0;
        while let Some(&node) = reached.get_index(next).filter(|_| reached.len() < most) {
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

    /// The moves that `choose` names, where they are permitted, and elsewhere the first that is.
    pub fn choosing(view: &Viewpoint, choose: impl Fn(NodeId) -> Option<MoveId>) -> Self {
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

impl Machine for Plan {
    fn start(&self) -> Option<Place> {
        Some(Place { height: 0, node: self.stage.graph.start() })
    }

    fn follow(&self, place: Place, mv: MoveId) -> Option<Place> {
        self.stage.follow(place.node, mv).map(|copy| Place { node: self.stage.graph.head(copy), ..place })
    }

    fn choice(&self, place: Place) -> Option<MoveId> {
        self.choices[place.node]
    }

    fn choices_in(&self, arena: &Arc<Graph>) -> Option<&NodeMap<Option<MoveId>>> {
        Arc::ptr_eq(&self.stage.graph, arena).then_some(&self.choices)
    }
}

/// One player's answer to every history of an arena, with finite memory.
///
/// Feed it each move that is made, by either player, and ask it what to do at her nodes.
#[derive(Clone, Debug)]
pub struct Strategy {
    arena: Arc<Graph>,
    player: Player,
    /// One for each rank. She follows the last whose stage still holds the history, so an opponent who leaves the
    /// surviving plays meets her optimal strategy of the last rank that he did survive.
    plans: Vec<Arc<dyn Machine>>,
}

/// What a [`Strategy`] remembers of a play so far.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Memory {
    node: NodeId,
    places: Vec<Option<Place>>,
}

impl Memory {
    /// Where the play stands.
    pub fn node(&self) -> NodeId {
        self.node
    }
}

impl Strategy {
    pub(crate) fn new(arena: Arc<Graph>, player: Player, plans: Vec<Arc<dyn Machine>>) -> Self {
        Self { arena, player, plans }
    }

    /// Follows one plan, within its stage.
    pub(crate) fn following(arena: &Arena, plan: Arc<Plan>) -> Self {
        Self::new(Arc::clone(&arena.graph), plan.player, vec![plan])
    }

    /// The strategy that always makes these moves, and elsewhere a node's first.
    pub fn memoryless(arena: &Arena, player: Player, moves: impl IntoIterator<Item = MoveId>) -> Self {
        let mut choices = NodeMap::filled(arena.graph.node_count(), None);
        for mv in moves {
            choices[arena.graph.tail(mv)] = Some(mv);
        }
        Self::following(arena, Arc::new(Plan { player, stage: Stage::of(arena), choices }))
    }

    /// Whose strategy this is.
    pub fn player(&self) -> Player {
        self.player
    }

    /// The memory before any move.
    pub fn start(&self) -> Memory {
        let places = self.plans.iter().map(|plan| plan.start()).collect();
        Memory { node: self.arena.start(), places }
    }

    /// The memory after a move out of the node where the play stands.
    pub fn advance(&self, memory: &Memory, mv: MoveId) -> Memory {
        let follow = |(plan, place): (&Arc<dyn Machine>, &Option<Place>)| plan.follow((*place)?, mv);
        Memory { node: self.arena.head(mv), places: self.plans.iter().zip(&memory.places).map(follow).collect() }
    }

    /// Her move, unless the node is her opponent's or a dead end.
    pub fn choose(&self, memory: &Memory) -> Option<MoveId> {
        if self.arena.owner(memory.node) != self.player {
            return None;
        }
        let mut planned = self.plans.iter().zip(&memory.places).rev();
        planned.find_map(|(plan, place)| plan.choice((*place)?)).or_else(|| self.arena.moves(memory.node).next())
    }

    /// Returns [`Self::choose`] as a function of the node alone, if the strategy was made without any memory.
    pub(crate) fn fixed_choices(&self) -> Option<impl Fn(NodeId) -> Option<MoveId>> {
        let [plan] = &self.plans[..] else { return None };
        let choices = plan.choices_in(&self.arena)?;
        let is_hers = |node| self.arena.owner(node) == self.player;
        Some(move |node: NodeId| choices[node].or_else(|| self.arena.moves(node).next()).filter(|_| is_hers(node)))
    }

    /// Returns whether both strategies are made of the very same plans.
    pub(crate) fn is_clone_of(&self, other: &Self) -> bool {
        self.plans.len() == other.plans.len()
            && self.plans.iter().zip(&other.plans).all(|(own, theirs)| Arc::ptr_eq(own, theirs))
    }

    /// The plays that she allows up to her arrival, as a stage whose nodes are her memories. Past `most` nodes the
    /// rest get no moves, and the flag says whether the stage is whole.
    #[cfg(feature = "explorer")]
    pub(crate) fn unfold(&self, arena: &Arena, most: usize) -> (Stage, bool) {
        let whole_arena = Stage::of(arena);
        let mut memories: IndexSet<Memory> = [self.start()].into_iter().collect();
        let mut builder = StageBuilder::default();
        let mut next = 0;
        while let Some(memory) = memories.get_index(next).cloned() {
            let arrived = self.arena.is_target(memory.node, self.player);
            builder.add_costless_node(&whole_arena, memory.node, arena.players().those(|_| arrived));
            let choice = self.choose(&memory);
            let moves = self.arena.moves(memory.node).filter(|_| next < most && !arrived);
            for mv in moves.filter(|&mv| choice.is_none_or(|choice| choice == mv)) {
                builder.add_move(&whole_arena, mv, NodeId::new(memories.insert_full(self.advance(&memory, mv)).0));
            }
            next += 1;
        }
        (builder.finish().expect("a stage without costs cannot overflow"), next <= most)
    }
}
