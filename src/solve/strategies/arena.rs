//! Evaluates strategies in an arena, for `Evaluator`: finds their best case, their worst case, and their regret at each
//! rank.
//!
//! A *rank* is one pass of finding regrets and deleting the worse strategies. It is solved on a *stage*, the graph of
//! the plays that survive the previous rank. A stage is either built whole or searched on demand. A *witness* is a play
//! in which a strategy has its regret.

use std::sync::Arc;

use super::evaluation::{AnyStrategy, EvaluatedStrategy, RankRegret, RegretCause, StrategyKind};
use super::plays::StrategyPlays;
use crate::game::{Cost, Pins, Player};
use crate::solve::arena::demand::width::{AnyWidth, at_any_width};
use crate::solve::arena::demand::worst_play::lazy_worst_with_pins;
use crate::solve::arena::direct::search::safest;
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::strategy::{Plan, Strategy};
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::arena::witness::Witness;
use crate::solve::control::{Control, Limit};
use crate::solve::parallel::in_parallel;
use crate::solve::ranks::arena::{ArenaSolver, threads_for};
use crate::solve::verify::worst_play;

/// Returns the strategies to compare, each with its results at rank 1.
///
/// The list holds `given`, if there is one, and then the least-regret, the safest and the hopeful strategy. The
/// least-regret strategy is one that survives `last_rank`.
pub(super) fn first_rank(
    solver: &ArenaSolver,
    last_rank: usize,
    player: Player,
    given: Option<&Strategy>,
    control: &Control,
) -> Result<Vec<EvaluatedStrategy>, Limit> {
    use StrategyKind::{Given, Hopeful, Safest};
    let (arena, view) = (&solver.arena, solver.viewpoint(1, player)?);
    let kinds: Vec<_> = given.map(|_| Given).into_iter().chain(StrategyKind::COMPUTED).collect();
    let evaluate = |kind| {
        let strategy = match (kind, given) {
            (Given, Some(given)) => given.clone(),
            (Hopeful, _) => Strategy::from_plan(arena, Arc::new(Plan::optimistic(&view))),
            (Safest, _) => {
                let values = safest(&view, solver.regret(1, player), control)?.values;
                Strategy::from_plan(arena, Arc::new(values.plan(&view)))
            }
            _ => solver.strategy(last_rank, player),
        };
        let plays = StrategyPlays::new(&view.stage, &strategy, control)?;
        let first_rank = rank_regret(solver, 1, player, Some(plays.witness(&view)));
        Ok(EvaluatedStrategy {
            kind,
            strategy: AnyStrategy::Arena(strategy),
            best: arena.scale.total(player, plays.best_case().0),
            worst: arena.scale.total(player, plays.worst_case()),
            regret: first_rank.regret.clone(),
            deleted_at: first_rank.is_deleted().then_some(1),
            first_rank,
            later_deletion: None,
            moves: plays.moves(),
        })
    };
    let rows = in_parallel(kinds.len(), threads_for(&view.stage, kinds.len()), |index| evaluate(kinds[index]));
    let mut rows = rows.into_iter().collect::<Result<Vec<_>, Limit>>()?;
    // If the least-regret strategy has the best worst case, use it as the safest strategy too. No other safest strategy
    // survives more ranks.
    if let [.., least_regret, safe, _] = &mut rows[..]
        && least_regret.worst == safe.worst
    {
        *safe = EvaluatedStrategy { kind: Safest, ..least_regret.clone() };
    }
    Ok(rows)
}

/// Returns a strategy's regret at a solved rank. The strategy must survive the previous rank.
pub(super) fn regret_at(
    solver: &ArenaSolver,
    rank: usize,
    strategy: &Strategy,
    control: &Control,
) -> Result<RankRegret, Limit> {
    let player = strategy.player();
    // A strategy without memory is the same as a set of pinned moves, so it can be tested without building the stage.
    if solver.stages.get(rank - 1).is_none()
        && let Some(choices) = StrategyPlays::new(&Stage::from_arena(&solver.arena), strategy, control)?.choices()
    {
        return regret_on_demand(solver, rank, player, &choices);
    }
    let witness = witness_on(&*solver.viewpoint(rank, player)?, strategy, control)?;
    Ok(rank_regret(solver, rank, player, witness))
}

/// Returns a strategy's regret on a whole stage, with a play in which the strategy has that regret.
pub(in crate::solve) fn witness_on(
    view: &Viewpoint,
    strategy: &Strategy,
    control: &Control,
) -> Result<Option<Witness>, Limit> {
    // The player may assume that some opponents leave their loops in the end. Only the slower verifier handles that.
    if view.trusts_anyone() {
        return Ok(worst_play(&view.stage, view.trusted, strategy, &[]));
    }
    Ok(Some(StrategyPlays::new(&view.stage, strategy, control)?.witness(view)))
}

/// Returns the lowest regret that the player can guarantee if she must make the moves in `pins`. The rank's stage must
/// be one that is searched on demand.
pub(in crate::solve) fn regret_on_demand(
    solver: &ArenaSolver,
    rank: usize,
    player: Player,
    pins: &Pins,
) -> Result<RankRegret, Limit> {
    let witness = solver.stages.on_lazy(rank - 1, at_any_width!(|stage| lazy_worst_with_pins(stage, player, pins)));
    Ok(rank_regret(solver, rank, player, witness.expect("a stage that is not whole is searched on demand")?))
}

/// Returns a witness's regret together with the player's least regret at this rank. Without a witness, the regret is ∞.
pub(in crate::solve) fn rank_regret(
    solver: &ArenaSolver,
    rank: usize,
    player: Player,
    witness: Option<Witness>,
) -> RankRegret {
    let scale = &solver.arena.scale;
    RankRegret {
        rank,
        regret: scale.difference(witness.as_ref().map_or(Cost::INFINITE, |witness| witness.regret)),
        least: scale.difference(solver.regret(rank, player)),
        cause: RegretCause::Play(witness),
    }
}
