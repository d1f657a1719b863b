//! Finds a player's best strategy when the user has fixed some of her moves. A fixed move is called a *pin*.
//!
//! The game is an *arena*, which is a game on a graph. The player pays for moves until she reaches one of her target
//! nodes.
//!
//! The solver works in passes, called *ranks*. Each rank finds the regrets and deletes the worse strategies. The other
//! strategies *survive*. The next rank is solved on a *stage*, which is the graph of the paths that the surviving
//! strategies allow.
//!
//! The input is a player and her pins. The output is a strategy that obeys the pins and survives as many ranks as
//! possible, with its regret at each rank.
//!
//! # How the pins are applied
//!
//! At rank 1, the player's other moves at a pinned node are marked as *forbidden*. She cannot choose a forbidden move.
//! But it stays in the graph, because she can still regret that she did not choose it.
//!
//! Each rank also gives her a *budget*, which is the most that she may still pay without exceeding her regret at that
//! rank. The budgets depend on the pins. At a later rank, she must stay within the budgets of all the earlier ranks. So
//! the code tracks her budget at each node, and also forbids every move that would exceed the budget.
//!
//! **Invariant:** a strategy obeys the pins and has survived so far if and only if it avoids the forbidden moves and
//! reaches a target.
//!
//! If a stage is too large to build, the code still applies the pins, but it ignores the budgets of the earlier ranks.
//! The true regret may then be higher than the result.

use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashSet};

use crate::game::{Cost, MoveId, NodeId, Pins, Player, PlayerSet};
use crate::solve::arena::direct::budgets::Budgets;
use crate::solve::arena::direct::search::least_regret;
use crate::solve::arena::direct::sweep::Sweep;
use crate::solve::arena::stage::graph::{SURVIVING_PLAYS, Stage, StageBuilder};
use crate::solve::arena::strategy::{Strategy, StrategyMachine};
use crate::solve::arena::view::position::Position;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};
use crate::solve::ranks::any_game::Ranks;
use crate::solve::ranks::arena::ArenaSolver;
use crate::solve::solution::Status;
use crate::solve::strategies::arena::{rank_regret, regret_on_demand, witness_on};
use crate::solve::strategies::evaluation::RankRegret;
use crate::solve::strategies::evaluator::Evaluator;
use crate::solve::strategies::plays::StrategyPlays;

/// The best strategy that makes the pinned moves, and its results.
pub(crate) struct PinnedStrategy {
    pub strategy: Strategy,
    /// Whether the game can reach a pinned move when the player follows this strategy. This is false if the strategy
    /// avoids all the pinned nodes.
    pub reaches_a_pin: bool,
    /// The strategy's regret at ranks 1, 2, and so on. If a rank deletes the strategy, the list ends with that rank.
    pub regrets: Vec<RankRegret>,
    /// The reason why no more ranks were checked. [`Status::Stable`] means that more ranks would not change the result:
    /// either the strategy was deleted, or it survives every rank.
    pub status: Status,
}

/// The result of solving one rank for the player, with the pins applied.
struct PinnedRank {
    /// The stage of this rank as the player sees it, with her forbidden moves and her alternatives. A move's
    /// *alternative* is the least that she could pay by choosing another move at the same node.
    view: Arc<Viewpoint>,
    /// The player's budgets. This is `None` if her regret is ∞, because the rank then deletes none of her moves.
    budgets: Option<Budgets>,
}

/// Builds the strategy one rank at a time.
struct PinnedSolver<'a> {
    player: Player,
    pins: &'a Pins,
    /// For each rank so far, the player's best strategy on the stage of that rank. A rank whose stage was too large to
    /// build has no entry, and neither have the ranks after it.
    plans: Vec<Arc<dyn StrategyMachine>>,
    /// The result of the latest rank, or `None` if its stage was too large to build.
    latest: Option<PinnedRank>,
}

impl Evaluator {
    /// Returns the player's best strategy that makes the pinned moves. The game must be an arena. Pins at other
    /// players' nodes are ignored.
    pub(crate) fn complete_pins(&mut self, player: Player, pins: &Pins) -> Result<PinnedStrategy, Limit> {
        self.ranks.solve_through(1)?;
        let (mut pinned_solver, mut regrets) =
            (PinnedSolver { player, pins, plans: Vec::new(), latest: None }, Vec::new());
        let status = loop {
            let rank = regrets.len() + 1;
            match pinned_solver.solve_rank(self.arena_solver(), rank, &self.control) {
                Ok(found) => regrets.push(found),
                Err(limit) if rank == 1 => return Err(limit),
                Err(limit) => break self.stopped_by(limit)?,
            }
            if regrets[rank - 1].is_deleted() {
                break Status::Stable;
            } else if let Some(status) = self.solve_rank_after(rank, player)? {
                break status;
            }
        };
        let (arena, strategy) = (&self.arena_solver().arena, pinned_solver.strategy(self.arena_solver()));
        let moves = StrategyPlays::new(&Stage::from_arena(arena), &strategy, &self.control)?.moves();
        let is_made = |(&node, mv): (&NodeId, &MoveId)| arena.owner(node) == player && moves.binary_search(mv).is_ok();
        Ok(PinnedStrategy { strategy, reaches_a_pin: pins.iter().any(is_made), regrets, status })
    }

    fn arena_solver(&self) -> &ArenaSolver {
        let Ranks::Arena(ranks) = &self.ranks else { unreachable!("only an arena has moves to pin") };
        &ranks.solver
    }
}

impl PinnedSolver<'_> {
    fn strategy(&self, solver: &ArenaSolver) -> Strategy {
        Strategy::new(Arc::clone(&solver.arena.graph), self.player, self.plans.clone())
    }

    /// Solves one more rank with the pins applied, and returns the strategy's regret at that rank.
    fn solve_rank(&mut self, solver: &ArenaSolver, rank: usize, control: &Control) -> Result<RankRegret, Limit> {
        let player = self.player;
        let view = Arc::new(match (self.latest.take(), solver.stages.get_if_small(rank - 1)?) {
            _ if rank == 1 => solver.viewpoint(1, player)?.pinned(self.pins),
            (Some(earlier), Some(stage)) => earlier.restrict(&stage, solver.trusted(rank, player), control)?,
            _ => return regret_on_demand(solver, rank, player, self.pins),
        });
        let optimum = least_regret(&view, Position::start(&view), control)?;
        let budgets = if optimum.regret.is_finite() {
            let values = Sweep::resumed(&view, optimum.regret, &optimum.values).run(&view, None, control)?;
            Some(Budgets::new(Arc::clone(&view), values))
        } else {
            None
        };
        self.plans.push(Arc::new(budgets.as_ref().map_or_else(|| optimum.values.plan(&view), Budgets::plan)));
        let witness = witness_on(&view, &self.strategy(solver), control)?;
        self.latest = Some(PinnedRank { view, budgets });
        Ok(rank_regret(solver, rank, player, witness))
    }
}

/// A node of the previous rank's stage, and the player's budget at that node.
///
/// It is `None` when the budget does not have to be tracked any further, because the player has reached a target or has
/// made a forbidden move.
type BudgetState = Option<(NodeId, Cost)>;

impl PinnedRank {
    /// Returns the node and the player's budget after a move of the arena. Returns `None` if the move is forbidden or
    /// exceeds the budget.
    fn after(&self, (node, budget): (NodeId, Cost), arena_move: MoveId) -> BudgetState {
        let mv = self.view.stage.follow(node, arena_move).filter(|&mv| self.view.permits(mv))?;
        let left = self.budgets.as_ref().map_or(Some(budget), |budgets| budgets.after(budget, mv))?;
        Some((self.view.graph().head(mv), left))
    }

    /// Returns a copy of `stage` as the player sees it. `stage` must be the graph on which the next rank is solved. In
    /// the copy, each move that breaks a pin or exceeds her budget is marked as forbidden.
    ///
    /// The player can reach the same node with different budgets, so the copy has one node for each of those budgets.
    /// Forbidden moves are not removed, so her alternatives do not change.
    fn restrict(&self, stage: &Stage, trusted: PlayerSet, control: &Control) -> Result<Viewpoint, Limit> {
        let (graph, player) = (&stage.graph, self.view.player);
        let entering =
            |node, budget_state: BudgetState| (node, budget_state.filter(|_| !graph.is_target(node, player)));
        let mut copies: IndexSet<(NodeId, BudgetState), FxBuildHasher> = IndexSet::default();
        copies.insert(entering(graph.start(), Some((self.view.graph().start(), Cost::INFINITE))));
        let (mut builder, mut forbidden, mut next, mut moves) = (StageBuilder::default(), FxHashSet::default(), 0, 0);
        while let Some(&(node, budget_state)) = copies.get_index(next) {
            control.tick(next)?;
            control.check_size(builder.size(), SURVIVING_PLAYS)?;
            next += 1;
            builder.add_node(stage, node, graph.kind(node).target);
            for mv in graph.moves(node) {
                let after = budget_state.and_then(|promise| self.after(promise, stage.move_origin(mv)));
                if budget_state.is_some() && after.is_none() {
                    forbidden.insert(MoveId::new(moves));
                }
                builder.add_move(stage, mv, NodeId::new(copies.insert_full(entering(graph.head(mv), after)).0));
                moves += 1;
            }
        }
        Ok(Viewpoint::complete(Arc::new(builder.finish()?), player, trusted, control)?.forbidding(forbidden))
    }
}
