//! Moving through the run.

use super::game::Explorer;
use crate::explain::steps::{Mark, Pace, Phase, Run, StepId};
use crate::explorer::keys::Jump;
use crate::solve::Limit;

pub(crate) fn can_jump(explorer: &Explorer, jump: Jump) -> bool {
    match jump {
        Jump::Next | Jump::NextStep | Jump::NextPhase | Jump::NextRank | Jump::Last => !explorer.is_at_end(),
        Jump::Previous | Jump::PreviousStep | Jump::PreviousPhase | Jump::PreviousRank | Jump::First => {
            explorer.playhead.step > StepId::FIRST
        }
        Jump::OtherPlayer => explorer.game.deciders().count() > 1,
    }
}

/// Whether a step is part of an attractor or a sweep. A jump by phase skips these and stops at the regret.
fn is_trying(run: &Run, step: StepId) -> bool {
    matches!(run.mark(step).phase, Phase::Attractor | Phase::Sweeps)
}

/// Stays where it is if cancelled.
pub(crate) fn make_jump(explorer: &mut Explorer, jump: Jump) -> Result<(), Limit> {
    let step = explorer.playhead.step;
    let is_summary = |mark: Mark| mark.phase == Phase::Survivors;
    let destination = match jump {
        Jump::Next => explorer.run.reach_idea_after(step)?,
        Jump::Previous => explorer.run.idea_before(step),
        Jump::NextStep => explorer.run.reach(step.next())?,
        Jump::PreviousStep => step.previous(),
        Jump::NextPhase => {
            let mut end = explorer.run.reach_work_after(step)?;
            while is_trying(&explorer.run, end) {
                end = explorer.run.reach_idea_after(end)?;
            }
            end
        }
        Jump::PreviousPhase => {
            let mut earlier = std::iter::successors(Some(step), |&end| Some(explorer.run.idea_before(end))).skip(1);
            earlier.find(|&end| !is_trying(&explorer.run, end)).unwrap_or(StepId::FIRST)
        }
        Jump::NextRank => explorer.run.seek(|phase| phase.at > step && is_summary(phase.value))?,
        Jump::PreviousRank => {
            // The last step shows the same rank as the summary before it.
            let from = if explorer.is_at_end() { step.previous() } else { step };
            let earlier = explorer.run.phases().iter().rfind(|phase| phase.at < from && is_summary(phase.value));
            earlier.map_or(StepId::FIRST, |phase| phase.at)
        }
        Jump::First => StepId::FIRST,
        Jump::Last => explorer.run.reach(StepId::NEVER)?,
        Jump::OtherPlayer => other_players_step(explorer)?,
    };
    explorer.playhead.go_to(destination);
    // The user has chosen a step, so a solve that ends later must not take her away from it.
    explorer.pending.place = None;
    explorer.playhead.pace =
        if matches!(jump, Jump::NextStep | Jump::PreviousStep) { Pace::Steps } else { Pace::Ideas };
    Ok(())
}

/// The same phase of the next player's work. A step that concerns all stays, and shows her side.
fn other_players_step(explorer: &mut Explorer) -> Result<StepId, Limit> {
    let (mark, other) = (explorer.mark(), explorer.game.deciders().after(explorer.player()));
    let destination = match mark.phase {
        Phase::Survivors | Phase::End => explorer.playhead.step,
        Phase::Start | Phase::Delete => {
            let phase = if mark.phase == Phase::Start { Phase::Best } else { Phase::Regret };
            explorer.run.seek_mark(Mark { rank: mark.rank.max(1), player: Some(other), phase })?
        }
        _ => explorer.run.seek_mark(Mark { player: Some(other), ..mark })?,
    };
    let destination = if destination == explorer.playhead.step {
        destination
    } else {
        explorer.run.reach_work_after(destination.previous())?
    };
    explorer.playhead.watched = other;
    // A step that concerns both players now shows another product than when its selection was made.
    let run = &explorer.run;
    let shared = explorer
        .playhead
        .selections
        .iter_mut()
        .filter(|(step, selection)| selection.rank.is_some() || run.mark(**step).player.is_none());
    shared.for_each(|(_, selection)| selection.forget_places());
    Ok(destination)
}
