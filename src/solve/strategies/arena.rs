//! Evaluates strategies in an *arena* (a game on a graph). `Evaluator` calls this code to find a strategy's best
//! result, worst result and regret.
//!
//! This file uses these terms:
//!
//! - A *rank* is one pass of the solver. It finds the regrets and deletes the worse strategies. The strategies that are
//!   not deleted *survive*.
//! - A *stage* is a graph of the paths that the surviving strategies allow. Each rank is solved on the stage that the
//!   previous rank left.
//! - A *witness* is a strategy's regret, together with an example path that causes this regret.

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
/// The list starts with the strategy `given`, if there is one. Three computed strategies follow:
///
/// 1. A *least-regret* strategy, which survives all the ranks up to `last_rank`.
/// 2. The *safest* strategy, whose worst result is as good as possible.
/// 3. The *hopeful* strategy, which aims for the best possible result.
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
    // If the least-regret strategy is as safe as the safest strategy, show it in both rows. It is the better example,
    // because it survives at least as many ranks.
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
    // If the previous rank's stage has not been built, try to avoid building it. That is possible if the strategy's
    // move at each node does not depend on earlier moves. Such a strategy is only a list of moves, and
    // `regret_on_demand` can evaluate that list.
    if solver.stages.get(rank - 1).is_none()
        && let Some(choices) = StrategyPlays::new(&Stage::from_arena(&solver.arena), strategy, control)?.choices()
    {
        return regret_on_demand(solver, rank, player, &choices);
    }
    let witness = witness_on(&*solver.viewpoint(rank, player)?, strategy, control)?;
    Ok(rank_regret(solver, rank, player, witness))
}

/// Returns a strategy's witness on the stage `view.stage`, which has been built completely.
pub(in crate::solve) fn witness_on(
    view: &Viewpoint,
    strategy: &Strategy,
    control: &Control,
) -> Result<Option<Witness>, Limit> {
    // `trusts_anyone` is true if the player assumes that some opponent reaches a target, and does not stay in a loop
    // forever. `StrategyPlays` cannot handle that assumption, so this case uses the slower function `worst_play`.
    if view.trusts_anyone() {
        return Ok(worst_play(&view.stage, view.trusted, strategy, &[]));
    }
    Ok(Some(StrategyPlays::new(&view.stage, strategy, control)?.witness(view)))
}

/// Returns the lowest regret that the player can guarantee if she must make all the moves in `pins`.
///
/// Call this only if the rank is solved *on demand*. This means that its stage is too large to build completely, so the
/// solver creates only the nodes that its search visits.
pub(in crate::solve) fn regret_on_demand(
    solver: &ArenaSolver,
    rank: usize,
    player: Player,
    pins: &Pins,
) -> Result<RankRegret, Limit> {
    let witness = solver.stages.on_lazy(rank - 1, at_any_width!(|stage| lazy_worst_with_pins(stage, player, pins)));
    Ok(rank_regret(solver, rank, player, witness.expect("a stage that is not whole is searched on demand")?))
}

/// Builds a `RankRegret`, which compares the regret in `witness` with the player's lowest possible regret at this rank.
/// If `witness` is `None`, the strategy's regret is ∞.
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
