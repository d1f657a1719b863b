//! Writes the sentences that explain a rank whose regrets are found by a search.
//!
//! A *rank* is one of the solver's rounds of finding the regrets and deleting bad moves. Usually a rank first builds a
//! graph of all the plays (paths through the game) that remain. If that graph is too large, the solver searches only
//! the plays that can affect the regret. The code calls this solving *on demand*.

use super::phrases::regret_range;
use crate::explain::prose::{Sentence, say, summary};
use crate::explain::steps::arena::run::ArenaRun;
use crate::explain::steps::step::PhaseId;
use crate::game::Cost;
use crate::game::display::ArenaWords;
use crate::solve::{Attempt, OnDemandSearch};

/// Says why this rank uses a search.
pub(crate) fn opening(phase_id: PhaseId) -> Sentence {
    let before = phase_id.rank - 1;
    say!("Too many plays survive rank {before} to list them, so a search visits only those that can affect the regret.")
}

/// States the result of one attempt of the search. Each attempt tests whether the player can keep the regret within
/// some limit. `index` says which attempt is meant.
pub(super) fn attempt(run: ArenaRun, phase_id: PhaseId, index: u32) -> Option<Sentence> {
    let (words, player) = (ArenaWords(run.arena), phase_id.player?);
    let Attempt { bound, result: finding, .. } =
        run.ranks.solver.search_on_demand(phase_id.rank, player)?.search.attempts[index as usize];
    let aim = match bound {
        Cost::MAX_BOUND => "reaching a target".to_owned(),
        _ => format!("a regret of {} or less", words.regret(bound)),
    };
    let (me, can) = (words.player(player), if finding?.succeeded { "can" } else { "cannot" });
    let result = say!("The search finds that {me} {can} guarantee {aim}, using only surviving moves.");
    let opening = if index == 0 { opening(phase_id) } else { Sentence::default() };
    Some(opening.then(result).then(regret_range(words, player, finding?.after)))
}

/// States the regret that the search found, and a play in which it occurs.
pub(super) fn regret(run: ArenaRun, phase_id: PhaseId) -> Option<Sentence> {
    let (words, player, rank) = (ArenaWords(run.arena), phase_id.player?, phase_id.rank);
    let OnDemandSearch { search, worst } = run.ranks.solver.search_on_demand(rank, player)?;
    let (me, regret) = (words.player(player), words.regret(search.regret()));
    let worst = worst.as_ref().map(|witness| summary(words, rank, player, witness));
    Some(say!("{me}'s regret at rank {rank} is {regret}.").then(worst))
}
