//! The sentence of each idea on a matrix, and the step that is its worked example.

use super::quizzes::quiz;
use super::record::MatrixEvent;
use super::run::MatrixRun;
use super::sentences::sentence;
use super::side::MatrixSide;
use crate::explain::prose::surviving;
use crate::explain::steps::quiz::Quiz;
use crate::explain::steps::step::{Idea, StepId};
use crate::game::text::{grouped, listed};
use crate::game::{Player, Players};
use itertools::Itertools;

pub(crate) fn example(run: MatrixRun, idea: Idea) -> StepId {
    match run.event(idea.end) {
        MatrixEvent::Response(_) | MatrixEvent::Maximum(_) | MatrixEvent::Survivors => idea.since.next(),
        _ => idea.end,
    }
}

pub(crate) fn idea_sentence(run: MatrixRun, idea: Idea) -> String {
    let worked = sentence(run, example(run, idea));
    let Some(side) = run.side(idea.end) else { return worked };
    let (me, other, surviving) = (side.me(), side.other(), surviving(run.mark(idea.end).rank));
    match run.event(idea.end) {
        MatrixEvent::Response(_) if run.matrix.is_against_nature() => {
            format!("First, {me}'s best response (*) in each column. {worked}")
        }
        MatrixEvent::Response(_) if run.matrix.players() == Players::ONE => worked,
        MatrixEvent::Response(_) if run.matrix.players() != Players::TWO => {
            let profiles = grouped(side.round.against[side.player].len());
            format!(
                "First, {me}'s best response (*) to each {surviving}profile of the others' choices, of which there are {profiles}. {worked}"
            )
        }
        MatrixEvent::Response(_) => {
            format!("First, {me}'s best response (*) to each {surviving}strategy of {other}'s. {worked}")
        }
        MatrixEvent::Regret if run.twin(side.player).is_some() => alike(run, side, idea),
        MatrixEvent::Regrets(_) => format!("Now all of {me}'s regrets. {worked}"),
        MatrixEvent::Maximum(_) => format!("Each strategy gets its maximum. {worked}"),
        MatrixEvent::Regret if side.round.before[side.player].len() == 1 => {
            format!(
                "{me} has only {} left, so there is nothing to regret: {me}'s regret is 0.",
                side.own(side.round.before[side.player][0])
            )
        }
        MatrixEvent::Survivors if run.matrix.deciders().count() > 2 => {
            format!("All delete at once. {worked} {}", sentence(run, idea.end))
        }
        MatrixEvent::Survivors if run.matrix.deciders() == Players::ONE => {
            format!("{worked} The next rank weighs only what is left.")
        }
        MatrixEvent::Survivors => format!(
            "Both delete at once. {worked} {} The next rank weighs only what is left.",
            sentence(run, idea.end.previous())
        ),
        _ => worked,
    }
}

/// For the players of one idea, who each stand as an earlier player does.
fn alike(run: MatrixRun, last: MatrixSide, idea: Idea) -> String {
    let first = run.mark(idea.since.next()).player.unwrap_or(last.player);
    let players = run.matrix.players().iter().filter(|player| (first..=last.player).contains(player));
    let groups =
        players.filter_map(|player| Some((run.twin(player)?, run.matrix.about.player(player)))).into_group_map();
    let tell = |(player, names): (Player, Vec<String>)| {
        let (twin, verb) = (MatrixSide { player, ..last }, if names.len() == 1 { "stands" } else { "stand" });
        format!(
            "{} {verb} just as {} does, with the same table. So the regret is {} again, by playing {}.",
            listed(names, Player::MOST),
            twin.me(),
            twin.regret(),
            twin.any_of(&twin.round.survivors()[player])
        )
    };
    groups.into_iter().sorted().map(tell).join(" ")
}

pub(crate) fn idea_quiz(run: MatrixRun, idea: Idea) -> Option<Quiz> {
    quiz(run, example(run, idea))
}
