//! Moves the user forward and backward through the run, which is the recorded sequence of the solver's steps.
//!
//! The steps are grouped at three levels:
//!
//! - A *rank* is one round of the solver. It calculates every player's regret, deletes some strategies, and ends with a
//!   summary step.
//! - A *phase* is one part of a rank, such as the search for one player's regret.
//! - An *idea* is a group of steps in a phase that are explained together. `Jump::Next` goes forward by one idea.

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

/// Returns whether a step belongs to the search for a player's regret. A jump to the next or previous phase skips that
/// search, and stops at its result.
fn is_search_step(run: &Run, step: StepId) -> bool {
    matches!(run.phase_id(step).phase, Phase::Attractor | Phase::Sweeps)
}

/// Carries out a jump, and solves more of the game if the jump needs it. If the user cancels, the current step does not
/// change.
pub(crate) fn make_jump(explorer: &mut Explorer, jump: Jump) -> Result<(), Limit> {
    let step = explorer.playhead.step;
    let is_summary = |phase_id: PhaseId| phase_id.phase == Phase::Survivors;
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
            // The run's last step comes directly after the last rank's summary, and shows the same rank. So a jump back
            // from the last step skips that summary.
            let from = if explorer.is_at_end() { step.previous() } else { step };
            let earlier = explorer.run.phases().iter().rfind(|phase| phase.at < from && is_summary(phase.value));
            earlier.map_or(StepId::FIRST, |phase| phase.at)
        }
        Jump::First => StepId::FIRST,
        Jump::Last => explorer.run.reach(StepId::NEVER)?,
        Jump::OtherPlayer => other_players_step(explorer)?,
    };
    explorer.playhead.go_to(destination);
    // If the user has changed the game, the new game may not be solved yet. `pending.place` is the step that will be
    // shown once it is solved. Clear that field, because the user has just chosen another step.
    explorer.pending.place = None;
    explorer.playhead.pace =
        if matches!(jump, Jump::NextStep | Jump::PreviousStep) { Pace::Steps } else { Pace::Ideas };
    Ok(())
}

/// Switches the screen to the next player. Returns the step at the same phase of that player's calculation.
///
/// A rank's summary and the last step belong to all the players. At those steps, the current step is returned.
fn other_players_step(explorer: &mut Explorer) -> Result<StepId, Limit> {
    let (phase_id, other) = (explorer.phase_id(), explorer.game.deciding_players().next_after(explorer.player()));
    let destination = match phase_id.phase {
        Phase::Survivors | Phase::End => explorer.playhead.step,
        Phase::Start | Phase::Delete => {
            let phase = if phase_id.phase == Phase::Start { Phase::Best } else { Phase::Regret };
            explorer.run.seek_phase(PhaseId { rank: phase_id.rank.max(1), player: Some(other), phase })?
        }
        _ => explorer.run.seek_phase(PhaseId { player: Some(other), ..phase_id })?,
    };
    let destination = if destination == explorer.playhead.step {
        destination
    } else {
        explorer.run.reach_idea_skipping_introductions(destination.previous())?
    };
    explorer.playhead.shown_player = other;
    // The explorer remembers a selection for each step. A selection can name a *copy* of a game node, in a graph that
    // the solver built for one player.
    //
    // Some selections are shared by all the players: those at a step that belongs to no single player, and those with a
    // rank chosen in the Timeline pane. They will be shown in the new player's graph, where the previous player's
    // copies are not valid. So these selections must forget their copies.
    let run = &explorer.run;
    let shared = explorer
        .playhead
        .selections
        .iter_mut()
        .filter(|(step, selection)| selection.rank.is_some() || run.phase_id(**step).player.is_none());
    shared.for_each(|(_, selection)| selection.forget_copies());
    Ok(destination)
}
