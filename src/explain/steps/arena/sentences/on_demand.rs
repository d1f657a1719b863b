//! A rank that is solved without building its stage.

use super::phrases::narrowed;
use crate::explain::prose::{rank_symbol, summary};
use crate::explain::steps::arena::run::ArenaRun;
use crate::explain::steps::step::Mark;
use crate::game::Cost;
use crate::game::words::Words;
use crate::solve::{Attempt, OnDemand};

pub(super) fn attempt(run: ArenaRun, mark: Mark, index: u32) -> Option<String> {
    let (words, player) = (Words(run.arena), mark.player?);
    let (me, other) = (words.player(player), words.others(player));
    let Attempt { bound, finding, .. } =
        run.ranks.solver.search_on_demand(mark.rank, player)?.search.attempts[index as usize];
    let opening = if index == 0 {
        format!(
            "The plays of {} are too many to build, so a search visits only those that matter. ",
            rank_symbol(mark.rank - 1)
        )
    } else {
        String::new()
    };
    let aim = if bound == Cost::AMPLE {
        "be sure of arriving".to_owned()
    } else {
        format!("keep the regret within r = {}", words.regret(bound))
    };
    let result = if finding?.won {
        format!("Yes: one of {me}'s surviving strategies does, against every surviving one of {other}'s.")
    } else {
        format!("No: whichever surviving strategy {me} plays, a surviving one of {other}'s prevents it.")
    };
    Some(format!("{opening}Can {me} {aim}? {result} {}", narrowed(words, player, finding?.after)))
}

pub(super) fn regret(run: ArenaRun, mark: Mark) -> Option<String> {
    let (words, player) = (Words(run.arena), mark.player?);
    let OnDemand { search, worst: witness } = run.ranks.solver.search_on_demand(mark.rank, player)?;
    let shown =
        witness.as_ref().map(|witness| format!(" {}", summary(words, mark.rank, player, witness))).unwrap_or_default();
    Some(format!(
        "{}'s regret at rank {} is {}.{shown}",
        words.player(player),
        mark.rank,
        words.regret(search.regret())
    ))
}
