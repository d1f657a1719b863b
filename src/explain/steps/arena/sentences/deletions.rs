//! A player's regret, the deletions that follow, and the end of the run.

use itertools::Itertools;

use crate::explain::prose::{self, outcome, rank_symbol, stability, summary};
use crate::explain::steps::arena::run::ArenaRun;
use crate::explain::steps::arena::study::StudyAtStep;
use crate::game::text::{counted, grouped, listed};
use crate::game::words::Words;
use crate::game::{Game, MoveId, Player};
use crate::solve::{DeletedMove, Finish, Outcomes, SMALL, Tally};

pub(crate) fn worst_case(study: StudyAtStep) -> Option<String> {
    study.witness().map(|witness| summary(study.words, study.rank, study.view.player, witness))
}

pub(super) fn regret(study: StudyAtStep) -> Option<String> {
    let answer = study.answer()?;
    let (me, regret) = (study.me(), answer.regret);
    let opening = format!("{me}'s regret at rank {} is {}", study.rank, study.words.regret(regret));
    let shown = worst_case(study).map(|play| format!(" {play}")).unwrap_or_default();
    if !regret.is_finite() {
        return Some(format!(
            "{opening}, {}.{shown} So this rank deletes none of {me}'s strategies.",
            study.words.whatever(study.view.player, study.rank)
        ));
    }
    let plan = &answer.plan;
    let choices: Vec<MoveId> = plan.choices_in_play(SMALL).into_iter().unique().collect();
    let remembers =
        if choices.iter().map(|&mv| study.words.0.graph.tail(mv)).all_unique() { "" } else { ", by history" };
    let strategy = match choices.len() {
        0 => ", with no move to make".to_owned(),
        _ => format!(", by playing {}{remembers}", listed(choices.iter().map(|&mv| study.words.mv(mv)), 3)),
    };
    Some(format!("{opening}{strategy}.{shown}"))
}

pub(crate) fn cut(study: StudyAtStep, deleted: &DeletedMove) -> Option<String> {
    let (me, stage) = (study.me(), &study.view.stage);
    let before = stage.origins(deleted.history.split_last()?.1);
    let after = match (before.is_empty(), deleted.is_only_history) {
        (true, true) => String::new(),
        (true, false) => " at the start".to_owned(),
        (false, _) => format!(" after {}", study.words.play(&before)),
    };
    let [risk, regret] = [deleted.regret, study.regret()?].map(|cost| study.words.regret(cost));
    Some(format!(
        "{me}'s move {} is deleted{after}. Making it risks a regret of {risk}, whichever {}moves {me} makes next. That is more than the {regret} that {me} can guarantee{}.",
        study.words.mv(deleted.mv),
        study.surviving(),
        if study.rank > 1 { format!(" against {}'s survivors", study.other()) } else { String::new() }
    ))
}

pub(super) fn survivors(run: ArenaRun, rank: usize) -> String {
    let (words, survivors) = (Words(run.arena), &run.record.survivors[rank].value);
    let regrets = run.ranks.solver.regrets(rank);
    let each = listed(
        regrets
            .players()
            .iter()
            .map(|player| format!("{} for {}", words.regret(regrets[player]), words.player(player))),
        Player::MOST,
    );
    let loops = survivors.loops.as_ref().map(|remark| format!(" {remark}")).unwrap_or_default();
    let change = survivors.fates.tally.map_or_else(
        || {
            "The surviving plays are too many to go through, so this rank's deletions are not drawn or counted."
                .to_owned()
        },
        |tally| deletions(tally, rank),
    );
    format!("{} keeps the strategies of least regret: {each}. {change}{loops}", rank_symbol(rank))
}

fn deletions(Tally { newly_deleted, newly_limited, in_play }: Tally, rank: usize) -> String {
    let left = counted(in_play, "move");
    let change = match (newly_deleted, newly_limited) {
        (None, _) => return format!("That leaves {left} in play."),
        (Some(deleted), None) => format!("It deletes {} after every history (✗)", counted(deleted, "move")),
        (Some(0), Some(0)) => format!("It deletes no {}move", if rank == 1 { "" } else { "further " }),
        (Some(deleted), Some(0)) => format!("It deletes {} (✗)", counted(deleted, "move")),
        (Some(0), Some(limited)) => format!("It deletes {} after some histories only (?)", counted(limited, "move")),
        (Some(deleted), Some(limited)) => {
            format!(
                "It deletes {} (✗), and {} more after some histories only (?)",
                counted(deleted, "move"),
                grouped(limited)
            )
        }
    };
    let unknown =
        if newly_limited.is_none() { " Those deleted after some histories only are not all marked." } else { "" };
    format!("{change}, which leaves {left} in play.{unknown}")
}

pub(super) fn end(run: ArenaRun) -> Option<String> {
    let rank = run.ranks.regrets().len();
    let (outcomes, repeated) = match run.ranks.finish()? {
        Finish::Stopped(limit) => {
            return Some(format!("The run stops here: {limit}. The regrets found so far are exact."));
        }
        Finish::Stable { outcomes, repeated } => (outcomes, *repeated),
    };
    let regrets = run.ranks.regrets().last()?;
    let survivors = &run.record.survivors.last()?.value;
    let game = Game::Arena(run.arena.clone());
    let result = match (outcomes, &survivors.only_play) {
        (Outcomes::Listed(pairs), Some(play)) => {
            format!("One play survives, {}, in which {}.", Words(run.arena).play(play), outcome(&game, &pairs[0]))
        }
        (Outcomes::CanLoop, _) if survivors.loops.is_some() => survivors.loops.clone()?,
        _ => prose::outcomes(&game, outcomes),
    };
    Some(format!("{} {result}", stability(game.separator(), regrets, rank, repeated)))
}
