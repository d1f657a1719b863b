//! The last stage that was built whole, and the nodes of the stages above it.

use std::sync::Arc;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use crate::game::{Cost, MoveId, NodeId, PerPlayer, Player};
use crate::solve::arena::direct::budgets::Budgets;
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

/// A node of a stage on demand, without the budgets that this stage adds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Site {
    /// The node of the stage before.
    pub below: NodeId,
    pub arrived: PerPlayer<bool>,
}

/// A node of a stage on demand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct State {
    pub site: Site,
    /// The node of the whole stage that it copies.
    pub node: NodeId,
    /// ∞ for a player who has arrived.
    pub budgets: PerPlayer<Cost>,
}

/// A move that survives at a state.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Link {
    /// The move of the whole stage that it copies.
    pub mv: MoveId,
    pub head: State,
    /// A budget with which its mover is sure to keep it.
    pub need: Cost,
}

/// Whether the first budgets allow every play that the second do.
pub(crate) fn covers(larger: PerPlayer<Cost>, smaller: PerPlayer<Cost>) -> bool {
    Player::BOTH.into_iter().all(|player| larger[player] >= smaller[player])
}

/// A sum along a play, which on a whole stage is checked when the stage is built.
pub(crate) fn checked_sum(first: Cost, second: Cost) -> Result<Cost, Limit> {
    Some(first + second).filter(|&sum| sum <= Cost::MOST).ok_or(Limit::Costs)
}

/// A stage whose moves are worked out when they are asked for.
pub(crate) trait Plays {
    fn ground(&self) -> &Arc<Ground>;

    /// Appends the moves that survive at a state, in the arena's order.
    fn links(&mut self, state: State, links: &mut Vec<Link>) -> Result<(), Limit>;

    /// The most that a survivor of hers may still pay from a state, and the most that it may regret.
    fn allowance(&self, state: State, player: Player) -> (Cost, Cost);
}

pub(crate) struct Ground {
    pub stage: Arc<Stage>,
    pub views: PerPlayer<Arc<Viewpoint>>,
    /// Of the rank that was solved on this stage. `None` for a player whose regret was ∞.
    pub budgets: PerPlayer<Option<Arc<Budgets>>>,
    pub control: Control,
    /// The searches stop, as at a limit, once this much is kept.
    pub pause_at: AtomicUsize,
}

impl Ground {
    /// Counts nodes that a search has looked into and will remember.
    pub fn visit(&self, nodes: usize) -> Result<(), Limit> {
        const WHAT: &str = "the search through the surviving plays";
        let pause_at = self.pause_at.load(Relaxed);
        if self.control.kept() >= pause_at {
            return Err(Limit::Size { what: WHAT.to_owned(), limit: pause_at });
        }
        self.control.spend(nodes, WHAT)
    }

    pub fn regret(&self, player: Player) -> Cost {
        self.budgets[player].as_ref().map_or(Cost::INFINITE, |budgets| budgets.values.bound)
    }

    pub fn owner(&self, state: State) -> Player {
        self.stage.graph.owner(state.node)
    }

    pub fn cost(&self, state: State, mv: MoveId, player: Player) -> Cost {
        if state.site.arrived[player] { Cost::ZERO } else { self.stage.graph.cost(mv, player) }
    }

    /// Her best value on the whole stage. Later stages only remove plays, so theirs is no lower.
    pub fn least(&self, state: State, player: Player) -> Cost {
        if state.site.arrived[player] { Cost::ZERO } else { self.views[player].best.value(state.node) }
    }

    pub fn start(&self) -> State {
        let node = self.stage.graph.start();
        let site = Site { below: node, arrived: self.stage.graph.kind(node).target };
        State { site, node, budgets: PerPlayer([Cost::INFINITE; 2]) }
    }

    /// Where a move leads, given what each player may pay from that move on.
    pub fn after(&self, state: State, mv: MoveId, below: NodeId, allowances: PerPlayer<Cost>) -> State {
        let node = self.stage.graph.head(mv);
        let arrived =
            PerPlayer::from_fn(|player| state.site.arrived[player] || self.stage.graph.is_target(node, player));
        let left = |player: Player| match &self.budgets[player] {
            _ if arrived[player] || allowances[player] == Cost::INFINITE => Cost::INFINITE,
            Some(budgets) => budgets.left(allowances[player], mv),
            None => allowances[player].excess_over(self.stage.graph.cost(mv, player)),
        };
        State { site: Site { below, arrived }, node, budgets: PerPlayer::from_fn(left) }
    }

    /// The moves of the first stage on demand, which the whole stage's values judge without any search.
    pub fn links(&self, state: State, links: &mut Vec<Link>) {
        let mover = self.owner(state);
        let judge = self.budgets[mover].as_ref().filter(|_| !state.site.arrived[mover]);
        for mv in self.stage.graph.moves(state.node).filter(|_| !state.site.arrived.both()) {
            let (mut allowances, mut need) = (state.budgets, Cost::ZERO);
            if let Some(judge) = judge {
                let Some(allowance) = judge.allowance(state.budgets[mover], mv) else { continue };
                (allowances[mover], need) = (allowance, judge.values.after(&self.views[mover], mv));
            }
            links.push(Link { mv, head: self.after(state, mv, self.stage.graph.head(mv), allowances), need });
        }
    }
}
