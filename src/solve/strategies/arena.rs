//! Evaluates strategies in an arena.

use std::sync::Arc;

use super::evaluation::{AnyStrategy, Cause, EvaluatedStrategy, RankRegret, StrategyKind};
use super::plays::StrategyPlays;
use crate::game::{Cost, Pins, Player};
use crate::solve::arena::demand::width::{AnyWidth, at_any_width};
use crate::solve::arena::demand::worst::lazy_worst_with_pins;
use crate::solve::arena::direct::search::safest;
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::strategy::{Plan, Strategy};
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::arena::witness::Witness;
use crate::solve::control::{Control, Limit};
use crate::solve::parallel::in_parallel;
use crate::solve::ranks::arena::{ArenaSolver, threads_for};
use crate::solve::verify::worst_play;

/// Returns the rows of an evaluation with their results at rank 1. The least-regret strategy survives `last_rank`.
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
            (Hopeful, _) => Strategy::following(arena, Arc::new(Plan::hopeful(&view))),
            (Safest, _) => {
                let values = safest(&view, solver.regret(1, player), control)?.values;
                Strategy::following(arena, Arc::new(values.plan(&view)))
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
    // If the least-regret strategy is also as safe as any, it is the safest one that lasts longest.
    if let [.., least_regret, safe, _] = &mut rows[..]
        && least_regret.worst == safe.worst
    {
        *safe = EvaluatedStrategy { kind: Safest, ..least_regret.clone() };
    }
    Ok(rows)
}

/// Returns the regret that a strategy has at a known rank. The strategy must survive the rank before.
pub(super) fn regret_at(
    solver: &ArenaSolver,
    rank: usize,
    strategy: &Strategy,
    control: &Control,
) -> Result<RankRegret, Limit> {
    let player = strategy.player();
    if solver.stages.get(rank - 1).is_none()
        && let Some(choices) = StrategyPlays::new(&Stage::of(&solver.arena), strategy, control)?.choices()
    {
        return regret_on_demand(solver, rank, player, &choices);
    }
    let witness = witness_on(&*solver.viewpoint(rank, player)?, strategy, control)?;
    Ok(rank_regret(solver, rank, player, witness))
}

/// Returns a strategy's regret on a whole stage, with a play that has it.
pub(super) fn witness_on(view: &Viewpoint, strategy: &Strategy, control: &Control) -> Result<Option<Witness>, Limit> {
    // Only the verifier's slower method knows that some loops must end.
    if view.counts_on_arrival() {
        return Ok(worst_play(&view.stage, view.trusted, strategy, &[]));
    }
    Ok(Some(StrategyPlays::new(&view.stage, strategy, control)?.witness(view)))
}

/// Returns the least regret that is possible with these pinned moves, at a rank whose stage is searched on demand.
pub(super) fn regret_on_demand(
    solver: &ArenaSolver,
    rank: usize,
    player: Player,
    pins: &Pins,
) -> Result<RankRegret, Limit> {
    let witness = solver.stages.on_lazy(rank - 1, at_any_width!(|stage| lazy_worst_with_pins(stage, player, pins)));
    Ok(rank_regret(solver, rank, player, witness.expect("a stage that is not whole is searched on demand")?))
}

pub(super) fn rank_regret(solver: &ArenaSolver, rank: usize, player: Player, witness: Option<Witness>) -> RankRegret {
    let scale = &solver.arena.scale;
    RankRegret {
        rank,
        regret: scale.difference(witness.as_ref().map_or(Cost::INFINITE, |witness| witness.regret)),
        least: scale.difference(solver.regret(rank, player)),
        cause: Cause::Play(witness),
    }
}
