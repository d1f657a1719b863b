//! Moves the user forward and backward through the run, which is the recorded sequence of the solver's steps.
//!
//! Steps are grouped into *ideas*, each shown by one press of `n`. A *phase* is one part of the method, such as
//! building the product. A *rank* is one pass of finding regrets and deleting strategies.

use super::game::Explorer;
use crate::explain::steps::{Pace, Phase, PhaseId, Run, StepId};
use crate::explorer::keys::Jump;
use crate::solve::Limit;

/// Returns whether a jump is possible from the current step.
pub(crate) fn can_jump(explorer: &Explorer, jump: Jump) -> bool {
    match jump {
        Jump::Next | Jump::NextStep | Jump::NextPhase | Jump::NextRank | Jump::Last => !explorer.is_at_end(),
        Jump::Previous | Jump::PreviousStep | Jump::PreviousPhase | Jump::PreviousRank | Jump::First => {
            explorer.playhead.step > StepId::FIRST
        }
        Jump::OtherPlayer => explorer.game.deciding_players().count() > 1,
    }
}

/// Returns whether a step is part of an attractor or a sweep. A jump by phase skips such steps and stops at the regret.
fn is_search_step(run: &Run, step: StepId) -> bool {
    matches!(run.phase_id(step).phase, Phase::Attractor | Phase::Sweeps)
}

/// Carries out a jump, and solves more of the game if the jump needs it. If the user cancels, the current step does not
/// change.
pub(crate) fn make_jump(explorer: &mut Explorer, jump: Jump) -> Result<(), Limit> {
    let step = explorer.playhead.step;
    let is_summary = |mark: PhaseId| mark.phase == Phase::Survivors;
    let destination = match jump {
        Jump::Next => explorer.run.reach_idea_after(step)?,
        Jump::Previous => explorer.run.previous_idea_end(step),
        Jump::NextStep => explorer.run.reach(step.next())?,
        Jump::PreviousStep => step.previous(),
        Jump::NextPhase => {
            let mut end = explorer.run.reach_idea_skipping_introductions(step)?;
            while is_search_step(&explorer.run, end) {
                end = explorer.run.reach_idea_after(end)?;
            }
            end
        }
        Jump::PreviousPhase => {
            let mut earlier =
                std::iter::successors(Some(step), |&end| Some(explorer.run.previous_idea_end(end))).skip(1);
            earlier.find(|&end| !is_search_step(&explorer.run, end)).unwrap_or(StepId::FIRST)
        }
        Jump::NextRank => explorer.run.seek(|phase| phase.at > step && is_summary(phase.value))?,
        Jump::PreviousRank => {
            // The last step shows the same rank as the summary just before it, so skip that summary.
            let from = if explorer.is_at_end() { step.previous() } else { step };
            let earlier = explorer.run.phases().iter().rfind(|phase| phase.at < from && is_summary(phase.value));
            earlier.map_or(StepId::FIRST, |phase| phase.at)
        }
        Jump::First => StepId::FIRST,
        Jump::Last => explorer.run.reach(StepId::NEVER)?,
        Jump::OtherPlayer => other_players_step(explorer)?,
    };
    explorer.playhead.go_to(destination);
    // The user has chosen a step. Background solving that ends later must not move to another step.
    explorer.pending.place = None;
    explorer.playhead.pace =
        if matches!(jump, Jump::NextStep | Jump::PreviousStep) { Pace::Steps } else { Pace::Ideas };
    Ok(())
}

/// Switches the panes to the next player, and returns the step at the same phase of that player's work.
///
/// At a rank's summary and at the end, the step is about all the players. The current step is then returned.
fn other_players_step(explorer: &mut Explorer) -> Result<StepId, Limit> {
    let (mark, other) = (explorer.mark(), explorer.game.deciding_players().next_after(explorer.player()));
    let destination = match mark.phase {
        Phase::Survivors | Phase::End => explorer.playhead.step,
        Phase::Start | Phase::Delete => {
            let phase = if mark.phase == Phase::Start { Phase::Best } else { Phase::Regret };
            explorer.run.seek_phase(PhaseId { rank: mark.rank.max(1), player: Some(other), phase })?
        }
        _ => explorer.run.seek_phase(PhaseId { player: Some(other), ..mark })?,
    };
    let destination = if destination == explorer.playhead.step {
        destination
    } else {
        explorer.run.reach_idea_skipping_introductions(destination.previous())?
    };
    explorer.playhead.shown_player = other;
    // Steps about all the players will show a different player's product, so their selected product nodes are no longer
    // valid.
    let run = &explorer.run;
    let shared = explorer
        .playhead
        .selections
        .iter_mut()
        .filter(|(step, selection)| selection.rank.is_some() || run.phase_id(**step).player.is_none());
    shared.for_each(|(_, selection)| selection.forget_copies());
    Ok(destination)
}
