//! The sentence of each idea on a matrix, and the step that is its worked example.

use super::record::MatrixEvent;
use super::run::MatrixRun;
use super::sentences::sentence;
use crate::explain::step::{Idea, StepId};
use crate::explain::words::surviving;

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
        MatrixEvent::Response(_) => {
            format!("First, {me}'s best response (*) to each {surviving}strategy of {other}'s. {worked}")
        }
        MatrixEvent::Regrets(_) => format!("Now all of {me}'s regrets. {worked}"),
        MatrixEvent::Maximum(_) => format!("Each strategy gets its maximum. {worked}"),
        MatrixEvent::Regret if side.round.before[side.player].len() == 1 => {
            format!(
                "{me} has only {} left, so there is nothing to regret: {me}'s regret is 0.",
                side.own(side.round.before[side.player][0])
            )
        }
        MatrixEvent::Survivors => format!(
            "Both delete at once. {worked} {} The next rank weighs only what is left.",
            sentence(run, idea.end.previous())
        ),
        _ => worked,
    }
}
