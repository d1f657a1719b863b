//! The last stage that was built whole, and the nodes of the stages above it.

use std::sync::Arc;

use super::allowances::Allowances;
use super::meter::{Halt, Meter};
use crate::game::{Cost, MoveId, NodeId, PerPlayer, Player, PlayerSet, Players};
use crate::solve::arena::direct::budgets::Budgets;
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

/// A node of a stage on demand, without the budgets that this stage adds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Site {
    /// The node of the stage before.
    pub below: NodeId,
    pub arrived: PlayerSet,
}

/// A node of a stage on demand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct State<const N: usize> {
    pub site: Site,
    /// The node of the whole stage that it copies.
    pub node: NodeId,
    /// ∞ for a player who has arrived.
    pub budgets: Allowances<N>,
}

/// A move that survives at a state.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Link<const N: usize> {
    /// The move of the whole stage that it copies.
    pub mv: MoveId,
    pub head: State<N>,
    /// A budget with which its mover is sure to keep it.
    pub need: Cost,
}

/// A sum along a play, which on a whole stage is checked when the stage is built.
pub(crate) fn checked_sum(first: Cost, second: Cost) -> Result<Cost, Limit> {
    Some(first + second).filter(|&sum| sum <= Cost::MOST).ok_or(Limit::Costs)
}

/// A stage whose moves are worked out when they are asked for.
pub(crate) trait Plays<const N: usize> {
    fn ground(&self) -> &Arc<Ground>;

    /// Appends the moves that survive at a state, in the arena's order.
    fn links(&mut self, state: State<N>, links: &mut Vec<Link<N>>) -> Result<(), Halt>;

    /// The most that a survivor of hers may still pay from a state, and the most that it may regret.
    fn allowance(&self, state: State<N>, player: Player) -> (Cost, Cost);
}

pub(crate) struct Ground {
    pub stage: Arc<Stage>,
    pub views: PerPlayer<Arc<Viewpoint>>,
    /// Of the rank that was solved on this stage. `None` for a player whose regret was ∞.
    pub budgets: PerPlayer<Option<Arc<Budgets>>>,
    pub control: Control,
    pub meter: Meter,
}

impl Ground {
    pub fn players(&self) -> Players {
        self.stage.graph.players()
    }

    pub fn others_least<const N: usize>(&self, state: State<N>, player: Player) -> Cost {
        self.players().others(player).fold(Cost::ZERO, |sum, other| sum + self.least(state, other))
    }

    pub fn regret(&self, player: Player) -> Cost {
        self.budgets[player].as_ref().map_or(Cost::INFINITE, |budgets| budgets.values.bound)
    }

    pub fn owner<const N: usize>(&self, state: State<N>) -> Player {
        self.stage.graph.owner(state.node)
    }

    pub fn cost<const N: usize>(&self, state: State<N>, mv: MoveId, player: Player) -> Cost {
        if state.site.arrived[player] { Cost::ZERO } else { self.stage.graph.cost(mv, player) }
    }

    /// Her best value on the whole stage. Later stages only remove plays, so theirs is no lower.
    pub fn least<const N: usize>(&self, state: State<N>, player: Player) -> Cost {
        if state.site.arrived[player] { Cost::ZERO } else { self.views[player].best.value(state.node) }
    }

    pub fn start<const N: usize>(&self) -> State<N> {
        let node = self.stage.graph.start();
        let site = Site { below: node, arrived: self.stage.graph.kind(node).target };
        State { site, node, budgets: Allowances::of(self.players(), |_| Cost::INFINITE) }
    }

    /// Where a move leads, given what each player may pay from that move on.
    pub fn after<const N: usize>(
        &self,
        state: State<N>,
        mv: MoveId,
        below: NodeId,
        allowances: Allowances<N>,
    ) -> State<N> {
        let node = self.stage.graph.head(mv);
        let arrived = state.site.arrived.union(self.stage.graph.kind(node).target);
        let left = |player: Player| match &self.budgets[player] {
            _ if arrived[player] || allowances[player] == Cost::INFINITE => Cost::INFINITE,
            Some(budgets) => budgets.left(allowances[player], mv),
            None => allowances[player].excess_over(self.stage.graph.cost(mv, player)),
        };
        State { site: Site { below, arrived }, node, budgets: Allowances::of(self.players(), left) }
    }

    /// The moves of the first stage on demand, which the whole stage's values judge without any search.
    pub fn links<const N: usize>(&self, state: State<N>, links: &mut Vec<Link<N>>) {
        let mover = self.owner(state);
        let judge = self.budgets[mover].as_ref().filter(|_| !state.site.arrived[mover]);
        for mv in self.stage.graph.moves(state.node).filter(|_| !state.site.arrived.is_everyone()) {
            let (mut allowances, mut need) = (state.budgets, Cost::ZERO);
            if let Some(judge) = judge {
                let Some(allowance) = judge.allowance(state.budgets[mover], mv) else { continue };
                (allowances[mover], need) = (allowance, judge.values.after(&self.views[mover], mv));
            }
            links.push(Link { mv, head: self.after(state, mv, self.stage.graph.head(mv), allowances), need });
        }
    }
}
