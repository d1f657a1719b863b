//! The sentences of a rank that is solved without building its stage.

use super::phrases::narrowed;
use crate::explain::prose::{Sentence, say, summary};
use crate::explain::steps::arena::run::ArenaRun;
use crate::explain::steps::step::Mark;
use crate::game::Cost;
use crate::game::words::Words;
use crate::solve::{Attempt, OnDemand};

pub(crate) fn opening(mark: Mark) -> Sentence {
    let before = mark.rank - 1;
    say!("Too many plays survive rank {before} to list them, so a search visits only those that can affect the regret.")
}

pub(super) fn attempt(run: ArenaRun, mark: Mark, index: u32) -> Option<Sentence> {
    let (words, player) = (Words(run.arena), mark.player?);
    let Attempt { bound, finding, .. } =
        run.ranks.solver.search_on_demand(mark.rank, player)?.search.attempts[index as usize];
    let aim = match bound {
        Cost::AMPLE => "reaching a target".to_owned(),
        _ => format!("a regret of {} or less", words.regret(bound)),
    };
    let (me, can) = (words.player(player), if finding?.won { "can" } else { "cannot" });
    let result = say!("The search finds that {me} {can} guarantee {aim}, using only surviving moves.");
    let opening = if index == 0 { opening(mark) } else { Sentence::default() };
    Some(opening.then(result).then(narrowed(words, player, finding?.after)))
}

pub(super) fn regret(run: ArenaRun, mark: Mark) -> Option<Sentence> {
    let (words, player, rank) = (Words(run.arena), mark.player?, mark.rank);
    let OnDemand { search, worst } = run.ranks.solver.search_on_demand(rank, player)?;
    let (me, regret) = (words.player(player), words.regret(search.regret()));
    let worst = worst.as_ref().map(|witness| summary(words, rank, player, witness));
    Some(say!("{me}'s regret at rank {rank} is {regret}.").then(worst))
}
