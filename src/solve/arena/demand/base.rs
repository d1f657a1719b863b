//! The base stage, and the types for the nodes and moves of the lazy stages that follow it.
//!
//! A stage is the graph of the plays that survive some ranks of deletion. The *base stage* is the last one that was
//! built whole. Later stages are *lazy*: a node is created only when a search reaches it. Each lazy node has a *budget*
//! for each player, the most that she may still pay.

use std::sync::Arc;

use super::meter::{Halt, WorkMeter};
use super::player_budgets::PlayerBudgets;
use crate::game::{Cost, MoveId, NodeId, PerPlayer, Player, PlayerSet, Players};
use crate::solve::arena::direct::budgets::Budgets;
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

/// A node of a lazy stage without its budgets. States with the same site can be compared by their budgets alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Site {
    /// The node of the previous stage.
    pub below: NodeId,
    /// The players who have reached a target.
    pub arrived: PlayerSet,
}

/// A node of a lazy stage.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct State<const N: usize> {
    pub site: Site,
    /// The node of the base stage that this state is a copy of.
    pub node: NodeId,
    /// The most that each player may still pay. It is ∞ for a player who has reached a target.
    pub budgets: PlayerBudgets<N>,
}

/// A move that survives at a state.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Link<const N: usize> {
    /// The move of the base stage that this link is a copy of.
    pub mv: MoveId,
    /// The state that the move leads to.
    pub head: State<N>,
    /// A budget of the mover that is large enough for this move to survive.
    pub budget_needed: Cost,
}

/// Adds two costs along a play, and fails if the sum is above [`Cost::MAX_PATH`]. A whole stage is checked when it is
/// built, but a lazy stage must be checked during the search.
pub(crate) fn checked_sum(first: Cost, second: Cost) -> Result<Cost, Limit> {
    Some(first + second).filter(|&sum| sum <= Cost::MAX_PATH).ok_or(Limit::Costs)
}

/// A stage that computes its moves when they are requested.
pub(crate) trait MoveSource<const N: usize> {
    fn base(&self) -> &Arc<BaseStage>;

    /// Appends the moves that survive at `state` to `links`, in the arena's order.
    fn links(&mut self, state: State<N>, links: &mut Vec<Link<N>>) -> Result<(), Halt>;

    /// Returns two limits on the player's surviving strategies: the most that they may still pay from `state`, and
    /// their highest regret.
    fn limits(&self, state: State<N>, player: Player) -> (Cost, Cost);
}

/// The last stage that was built whole, with the results of the rank that was solved on it.
pub(crate) struct BaseStage {
    pub stage: Arc<Stage>,
    pub views: PerPlayer<Arc<Viewpoint>>,
    /// For each player, the data that decides which moves survive that rank. It is `None` if her regret was ∞.
    pub budgets: PerPlayer<Option<Arc<Budgets>>>,
    pub control: Control,
    pub meter: WorkMeter,
}

impl BaseStage {
    pub fn players(&self) -> Players {
        self.stage.graph.players()
    }

    /// Returns the sum of the other players' best cases on the base stage.
    pub fn others_best_cases<const N: usize>(&self, state: State<N>, player: Player) -> Cost {
        self.players().others(player).fold(Cost::ZERO, |sum, other| sum + self.best_case(state, other))
    }

    /// Returns the player's regret on the base stage.
    pub fn regret(&self, player: Player) -> Cost {
        self.budgets[player].as_ref().map_or(Cost::INFINITE, |budgets| budgets.values.bound)
    }

    pub fn owner<const N: usize>(&self, state: State<N>) -> Player {
        self.stage.graph.owner(state.node)
    }

    /// Returns what a move from `state` costs the player. The cost is 0 once she has reached a target.
    pub fn cost<const N: usize>(&self, state: State<N>, mv: MoveId, player: Player) -> Cost {
        if state.site.arrived[player] { Cost::ZERO } else { self.stage.graph.cost(mv, player) }
    }

    /// Returns the player's best case on the base stage. Later stages only remove plays, so this is a lower bound on
    /// her best case from `state`.
    pub fn best_case<const N: usize>(&self, state: State<N>, player: Player) -> Cost {
        if state.site.arrived[player] { Cost::ZERO } else { self.views[player].best.value(state.node) }
    }

    /// Returns the start of the first lazy stage.
    pub fn start<const N: usize>(&self) -> State<N> {
        let node = self.stage.graph.start();
        let site = Site { below: node, arrived: self.stage.graph.kind(node).target };
        State { site, node, budgets: PlayerBudgets::from_fn(self.players(), |_| Cost::INFINITE) }
    }

    /// Returns the state that `mv` leads to.
    ///
    /// `below` is the move's destination in the previous stage. `allowances` holds the most that each player may pay
    /// from this move onward, including the move.
    pub fn after<const N: usize>(
        &self,
        state: State<N>,
        mv: MoveId,
        below: NodeId,
        allowances: PlayerBudgets<N>,
    ) -> State<N> {
        let node = self.stage.graph.head(mv);
        let arrived = state.site.arrived.union(self.stage.graph.kind(node).target);
        let left = |player: Player| match &self.budgets[player] {
            _ if arrived[player] || allowances[player] == Cost::INFINITE => Cost::INFINITE,
            Some(budgets) => budgets.remaining(allowances[player], mv),
            None => allowances[player].excess_over(self.stage.graph.cost(mv, player)),
        };
        State { site: Site { below, arrived }, node, budgets: PlayerBudgets::from_fn(self.players(), left) }
    }

    /// Appends the moves that survive at a state of the first lazy stage. The values of the base stage decide this, so
    /// no search is needed.
    pub fn links<const N: usize>(&self, state: State<N>, links: &mut Vec<Link<N>>) {
        let mover = self.owner(state);
        let filter = self.budgets[mover].as_ref().filter(|_| !state.site.arrived[mover]);
        for mv in self.stage.graph.moves(state.node).filter(|_| !state.site.arrived.is_everyone()) {
            let (mut allowances, mut need) = (state.budgets, Cost::ZERO);
            if let Some(filter) = filter {
                let Some(allowance) = filter.allowance(state.budgets[mover], mv) else { continue };
                (allowances[mover], need) = (allowance, filter.values.after(&self.views[mover], mv));
            }
            links.push(Link {
                mv,
                head: self.after(state, mv, self.stage.graph.head(mv), allowances),
                budget_needed: need,
            });
        }
    }
}
