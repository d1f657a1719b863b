//! Defines the nodes and moves of a lazy stage, and the base stage on which the lazy stages are built.
//!
//! The solver works in rounds. Each round finds every player's regret and then deletes the worse strategies. The moves
//! that are still possible *survive*, and they form a graph called a *stage*.
//!
//! The *base stage* is the last stage that was built completely. Later stages are *lazy*: a node is created only when a
//! search reaches it.
//!
//! Each node of a lazy stage stores a *budget* for each player, which is the most that she may still pay. The constant
//! `N` is the length of this array of budgets.

use std::sync::Arc;

use super::meter::{Halt, WorkMeter};
use super::player_budgets::PlayerBudgets;
use crate::game::{Cost, MoveId, NodeId, PerPlayer, Player, PlayerSet, Players};
use crate::solve::arena::direct::budgets::Budgets;
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

/// The part of a `State` that does not include the budgets. Two states of one stage with the same `Site` differ only in
/// their budgets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Site {
    /// The corresponding node in the previous stage. Think of the stages as a stack, in which the previous stage lies
    /// below this one.
    pub below: NodeId,
    /// The players who have reached a target.
    pub arrived: PlayerSet,
}

/// A node of a lazy stage.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct State<const N: usize> {
    pub site: Site,
    /// The corresponding node in the base stage.
    pub node: NodeId,
    /// The most that each player may still pay. It is ∞ for a player who has reached a target.
    pub budgets: PlayerBudgets<N>,
}

/// A move that survives at a state.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Link<const N: usize> {
    /// The corresponding move in the base stage.
    pub mv: MoveId,
    /// The state that the move leads to.
    pub head: State<N>,
    /// The move is sure to survive if the player who makes it has at least this budget.
    pub budget_needed: Cost,
}

/// Adds two costs, and fails if the sum is above [`Cost::MAX_PATH`].
///
/// A complete stage is checked for such sums when it is built. A lazy stage is never complete, so the searches must
/// check each sum.
pub(crate) fn checked_sum(first: Cost, second: Cost) -> Result<Cost, Limit> {
    Some(first + second).filter(|&sum| sum <= Cost::MAX_PATH).ok_or(Limit::Costs)
}

/// A stage that computes its moves when they are requested.
pub(crate) trait MoveSource<const N: usize> {
    fn base(&self) -> &Arc<BaseStage>;

    /// Appends the moves that survive at `state` to `links`. They keep the order that they have in the original game.
    fn links(&mut self, state: State<N>, links: &mut Vec<Link<N>>) -> Result<(), Halt>;

    /// Returns two limits that the player's surviving strategies must respect. The first is the most that she may still
    /// pay from `state`. The second is the highest regret that she may have.
    fn limits(&self, state: State<N>, player: Player) -> (Cost, Cost);
}

/// The last stage that was built completely, together with each player's solution on it.
pub(crate) struct BaseStage {
    pub stage: Arc<Stage>,
    pub views: PerPlayer<Arc<Viewpoint>>,
    /// For each player, the data that decides which of her moves survive in the first lazy stage. It is `None` if her
    /// regret was ∞.
    pub budgets: PerPlayer<Option<Arc<Budgets>>>,
    pub control: Control,
    pub meter: WorkMeter,
}

impl BaseStage {
    pub fn players(&self) -> Players {
        self.stage.graph.players()
    }

    /// Returns the sum of `best_case` over all players except `player`.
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

    /// Returns the player's *best case* on the base stage. This is the least that she pays from `state` to a target, if
    /// the other players help.
    ///
    /// A lazy stage allows only some of the base stage's paths. So on a lazy stage, her best case is at least this
    /// high.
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
    /// `below` is the node that the move leads to in the previous stage. For each player, `allowances` holds the most
    /// that she may pay for this move and all later moves together.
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

    /// Appends to `links` the moves that survive at `state`, which must belong to the first lazy stage.
    ///
    /// No search is needed, because the solution of the base stage already decides this.
    pub fn links<const N: usize>(&self, state: State<N>, links: &mut Vec<Link<N>>) {
        let mover = self.owner(state);
        let filter = self.budgets[mover].as_ref().filter(|_| !state.site.arrived[mover]);
        for mv in self.stage.graph.moves(state.node).filter(|_| !state.site.arrived.is_everyone()) {
            let (mut allowances, mut budget_needed) = (state.budgets, Cost::ZERO);
            if let Some(filter) = filter {
                let Some(allowance) = filter.allowance(state.budgets[mover], mv) else { continue };
                (allowances[mover], budget_needed) = (allowance, filter.values.after(&self.views[mover], mv));
            }
            links.push(Link { mv, head: self.after(state, mv, self.stage.graph.head(mv), allowances), budget_needed });
        }
    }
}
