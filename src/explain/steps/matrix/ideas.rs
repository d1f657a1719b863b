//! Writes the summary of each idea for a matrix game. It also chooses one step of the idea as an example. `Run` calls
//! this module.
//!
//! An idea is a group of consecutive steps of the solver that the user sees at once.

use super::record::MatrixEvent;
use super::run::MatrixRun;
use super::sentences::{deleted, sentence};
use super::side::MatrixSide;
use crate::explain::prose::{Sentence, rank_symbol, say};
use crate::explain::steps::step::{Idea, StepId};
use crate::game::text::listed;
use crate::game::{Player, Players};
use itertools::Itertools;

/// Returns the step to use as the example of an idea. It is the idea's first step or its last step.
pub(crate) fn example(run: MatrixRun, idea: Idea) -> StepId {
    match run.event(idea.end) {
        MatrixEvent::Response(_) | MatrixEvent::WorstRegret(_) | MatrixEvent::Survivors => idea.since.next(),
        _ => idea.end,
    }
}

/// Returns the text that summarizes an idea.
pub(crate) fn idea_sentence(run: MatrixRun, idea: Idea) -> Sentence {
    let worked = sentence(run, example(run, idea));
    let Some(side) = run.side(idea.end) else { return worked };
    let (me, other, rank) = (side.player_name(), side.others_name(), run.phase_id(idea.end).rank);
    let is_first = rank == 1 && side.player == Player::ONE;
    let new_rank = if rank > 1 && side.player == Player::ONE {
        say!(
            "Rank {rank} repeats the work, using only the strategies that survived rank {before}.",
            before = (rank - 1).to_string()
        )
    } else {
        Sentence::default()
    };
    match run.event(idea.end) {
        MatrixEvent::Response(_) if is_first => {
            say!("A best response is what {me} would choose if {me} knew the column in advance. Each one is marked *.")
                .then(worked)
        }
        MatrixEvent::Response(_) => {
            new_rank.then(say!("We mark {me}'s best response (*) to each choice of {other}.")).then(worked)
        }
        MatrixEvent::Regret if run.twin(side.player).is_some() => summarize_twins(run, side, idea).into(),
        MatrixEvent::WorstRegret(_) if is_first => {
            say!("{me} does not know the column, so we judge each row by its highest regret, called its worst regret.")
                .then(worked)
        }
        MatrixEvent::WorstRegret(_) => say!("Each of {me}'s strategies is judged by its worst regret.").then(worked),
        MatrixEvent::Regret if side.rank_results.lines[side.player].len() == 1 => {
            let only = side.strategy_phrase(side.rank_results.lines[side.player][0]);
            new_rank
                .then(say!("{me} has only {only} left, so no surviving strategy could do better. {me}'s regret is 0."))
        }
        MatrixEvent::Survivors if run.matrix.deciding_players() == Players::TWO => {
            let second = deleted(MatrixSide { player: Player::TWO, ..side }).map(Sentence::from);
            worked.then(second).then(say!("The remaining game is called {name}.", name = rank_symbol(rank)))
        }
        MatrixEvent::Survivors => worked.then(sentence(run, idea.end)),
        _ => worked,
    }
}

/// Returns the summary of an idea in which some players have the same regret as an earlier player.
///
/// That earlier player is their *twin*. A player and her twin have the same strategies, and swapping their choices
/// swaps their results.
fn summarize_twins(run: MatrixRun, last: MatrixSide, idea: Idea) -> String {
    let first = run.phase_id(idea.since.next()).player.unwrap_or(last.player);
    let players = run.matrix.players().iter().filter(|player| (first..=last.player).contains(player));
    let groups =
        players.filter_map(|player| Some((run.twin(player)?, run.matrix.info.player_name(player)))).into_group_map();
    let tell = |(player, names): (Player, Vec<String>)| {
        let (twin, verb) = (MatrixSide { player, ..last }, if names.len() == 1 { "has" } else { "have" });
        format!(
            "{} {verb} the same table as {}, and so the same regret, {}, by choosing {}.",
            listed(names, Player::MAX),
            twin.player_name(),
            twin.regret(),
            twin.any_of(&twin.rank_results.survivors()[player])
        )
    };
    groups.into_iter().sorted().map(tell).join(" ")
}
