//! Starts a new run when the game or the solving method changes, and returns the user to the matching step.
//!
//! A *run* is the recorded sequence of the solver's steps. The *playhead* is the user's position in the run. A *phase*
//! is a part of the run that does one kind of work, such as deleting strategies.
//!
//! `change_game` shows the new game at once. `do_pending_work` solves it later, so that the user can keep typing.

use std::sync::Arc;

use super::drawing::drawing_cache::DrawingCache;
use super::editing::EditState;
use super::game::Explorer;
use super::navigation::ensure_selection;
use super::pending::{Announcement, StepLocation};
use super::selection::Selection;
use crate::explain::answers::{Counterparts, describe_change};
use crate::explain::steps::{Focus, Pace, Phase, PhaseId, Run, StepId, phase_of};
use crate::game::{Cell, Game, Line, Player, to_u32};
use crate::solve::{Limit, Method};

/// How many steps background solving takes before it checks for cancellation.
const STEPS_BETWEEN_CHECKS: u32 = 64;

/// Shows a changed game at once. The game is solved later, by [`do_pending_work`].
///
/// When the game has been solved, the playhead goes to the position `place`. If `place` is `None`, the playhead goes to
/// the new step that best matches the current step, or to the last step in the edit mode.
///
/// If `announcement` is `Some`, the user is also told how the solution has changed.
pub(crate) fn change_game(
    explorer: &mut Explorer,
    game: Game,
    place: Option<StepLocation>,
    announcement: Option<Announcement>,
) {
    // The edit mode always shows the last step, so that the user sees the final result.
    let place = place.or(explorer.editing.as_ref().map(|_| StepLocation::End));
    let counterparts = match (&explorer.game, &game) {
        (Game::Arena(old), Game::Arena(new)) => Some(Counterparts::new(old, new)),
        _ => None,
    };
    let keeps_selection = place.is_some() || explorer.playhead.has_own_selection();
    let selection = keeps_selection.then(|| translate_selection(explorer, &game, counterparts.as_ref()));
    explorer.pending.place = place.or(explorer.pending.place).or_else(|| Some(current_location(explorer)));
    let is_placed = |game: &Game| matches!(game, Game::Arena(arena) if arena.geometry.is_placed());
    let has_same_moves = is_placed(&explorer.game) == is_placed(&game)
        && counterparts.is_some_and(|counterparts| counterparts.has_same_moves());
    let has_same_strategies = matches!((&explorer.game, &game), (Game::Matrix(old), Game::Matrix(new))
        if old.players() == new.players() && old.players().iter().all(|player| old.strategies(player) == new.strategies(player)));
    explorer.pins.restart(has_same_moves || has_same_strategies);
    explorer.evaluator = Explorer::evaluator_for(&game, &explorer.control);
    let earlier_places = match &game {
        _ if has_same_moves => Arc::clone(&explorer.drawing_cache.earlier_places),
        Game::Arena(new) if explorer.editing.is_some() => {
            explorer.arena_drawings(false).map(|drawings| Arc::new(drawings.layout_for(new))).unwrap_or_default()
        }
        // In this case, the new game may be completely different, for example if its text came from an editor or a
        // file. So it gets a new layout.
        _ => Arc::default(),
    };
    let old_run = std::mem::replace(&mut explorer.run, Run::new(&game, explorer.method, &explorer.control));
    // The user may change the game twice before the first change is reported. Then keep the oldest run, so that one
    // report covers both changes.
    explorer.pending.comparison = match (explorer.pending.comparison.take(), announcement) {
        (Some((oldest, _)), Some(announcement)) => Some((oldest, announcement)),
        (None, Some(announcement)) => Some((old_run, announcement)),
        (unreported, None) => unreported,
    };
    (explorer.drawing_cache, explorer.game) = (DrawingCache::new(&game), game);
    explorer.drawing_cache.earlier_places = earlier_places;
    if !explorer.game.deciding_players().contains(explorer.playhead.shown_player) {
        explorer.playhead.shown_player = Player::ONE;
    }
    if !explorer.panes().contains(&explorer.pane) {
        explorer.pane = explorer.panes()[0];
    }
    (explorer.browsed, explorer.playhead.selections, explorer.question_history) = Default::default();
    explorer.playhead.go_to(StepId::FIRST);
    explorer.playhead.selections.extend(selection.map(|selection| (StepId::FIRST, selection)));
    if let Some(tile) = explorer.editing.as_ref().map(|editing| editing.tile) {
        explorer.editing = Some(EditState::new(&explorer.document, &explorer.game, tile));
        ensure_selection(explorer);
    }
}

/// Solves the changed game. If `change_game` was given an announcement, returns a message about how the solution has
/// changed.
///
/// After a cancellation, the next call continues the work from where it stopped.
pub(crate) fn do_pending_work(explorer: &mut Explorer) -> Result<Option<String>, Limit> {
    go_to_pending_step(explorer)?;
    let Some((old_run, _)) = &mut explorer.pending.comparison else { return Ok(None) };
    for run in [&mut explorer.run, old_run] {
        // The solver checks for cancellation only inside long steps. Check here too, in case all the steps are short.
        while run.finish(run.latest_step()).is_none() {
            explorer.control.check_cancelled()?;
            run.reach(run.latest_step().after(STEPS_BETWEEN_CHECKS))?;
        }
    }
    Ok(explorer.pending.comparison.take().map(|(old_run, Announcement { opening, closing })| {
        format!("{opening} {} {closing}", describe_change(&old_run, &explorer.run)).trim().to_owned()
    }))
}

/// Changes the solving method, and goes to the step of the new run that best matches the current step.
pub(crate) fn switch_method(explorer: &mut Explorer, method: Method) -> Result<(), Limit> {
    explorer.method = method;
    change_game(explorer, explorer.game.clone(), None, None);
    go_to_pending_step(explorer).inspect_err(|_| explorer.pending.place = None)
}

/// Goes to the step number in a web link.
///
/// Each solving method numbers its steps differently. The argument `method` is the method that the link names. If it is
/// `None`, `step` is a step number of `Method::PaperIfSmall`.
pub(crate) fn go_to_linked_step(explorer: &mut Explorer, step: StepId, method: Option<Method>) -> Result<(), Limit> {
    if method != Some(explorer.method) {
        switch_method(explorer, method.unwrap_or(Method::PaperIfSmall))?;
    }
    explorer.playhead.go_to(explorer.run.reach(step)?);
    // If the link names no method, switch from `Method::PaperIfSmall` to the default, `Method::Growing`. The two
    // methods have the same steps, except in the phase `Attractor`. So a step in that phase stays with
    // `Method::PaperIfSmall`.
    if method.is_none() && explorer.phase_id().phase != Phase::Attractor {
        explorer.playhead.pace = Pace::Steps;
        switch_method(explorer, Method::Growing)?;
    }
    Ok(())
}

/// Returns the current position as a phase and an offset, so that the matching step can be found in another run.
fn current_location(explorer: &Explorer) -> StepLocation {
    let phase = phase_of(explorer.run.phases(), explorer.playhead.step);
    let offset = to_u32(explorer.playhead.step.index() - phase.at.index());
    if phase.value.phase == Phase::End { StepLocation::End } else { StepLocation::InPhase(phase.value, offset) }
}

/// If `explorer.pending.place` holds a position, solves the game up to that position and moves the playhead there.
fn go_to_pending_step(explorer: &mut Explorer) -> Result<(), Limit> {
    let step = match explorer.pending.place {
        None => return Ok(()),
        Some(StepLocation::End) => explorer.run.reach(StepId::NEVER)?,
        Some(StepLocation::InPhase(phase_id, offset)) => {
            // The phases from `Utility` to `Sweeps` calculate the regret, and each method has only some of them. If the
            // new run skips the wanted phase, `seek_phase` returns a later phase. That may be the phase `Regret`, which
            // only states the result. In that case, go back to `Attractor` or `Sweeps`, whichever the new run has. The
            // user then sees how the new method finds the regret.
            let is_search = (Phase::Utility..=Phase::Sweeps).contains(&phase_id.phase);
            let mut first = explorer.run.seek_phase(phase_id)?;
            if is_search && explorer.run.phase_id(first).phase == Phase::Regret {
                first = explorer.run.seek_phase(PhaseId { phase: Phase::Attractor, ..phase_id })?;
            }
            let reached = explorer.run.reach(first.after(offset))?;
            if explorer.run.phase_id(reached) == phase_id { reached } else { first }
        }
    };
    // The user may be moving by *ideas*, which are small groups of steps. In the new run, `step` may be in the middle
    // of an idea. In that case, such a user is taken to the end of that idea.
    let is_by_ideas = explorer.playhead.pace == Pace::Ideas && step > StepId::FIRST;
    let step = if is_by_ideas { explorer.run.reach_idea_after(step.previous())? } else { step };
    let selection = explorer.playhead.selections.remove(&explorer.playhead.step);
    explorer.playhead.go_to(step);
    explorer.playhead.selections.extend(selection.map(|selection| (step, selection)));
    explorer.pending.place = None;
    Ok(())
}

/// Translates the current selection to `game`, which is a changed version of the open game.
///
/// The parameter `counterparts` matches the old nodes and moves with the new nodes and moves. It is `Some` if both
/// games are arenas (graphs).
fn translate_selection(explorer: &Explorer, game: &Game, counterparts: Option<&Counterparts>) -> Selection {
    let selection = explorer.selection();
    match (&explorer.game, game, counterparts) {
        (.., Some(counterparts)) => {
            let carried = |focus: Focus| {
                let node = counterparts.node(focus.node)?;
                Some(Focus { mv: focus.mv.and_then(|mv| counterparts.mv(mv)), ..Focus::on(node) })
            };
            Selection { focus: selection.focus.and_then(carried), ..Selection::default() }
        }
        (Game::Matrix(old), Game::Matrix(new), _) if old.players() == new.players() => {
            let nearest =
                |cell: Cell| new.cell_of(|player| old.line_at(cell, player).min(Line(new.lines(player).len() - 1)));
            Selection { cell: selection.cell.map(nearest), ..Selection::default() }
        }
        _ => Selection::default(),
    }
}
