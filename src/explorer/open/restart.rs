//! Starts a new run when the game or the solving method changes, and finds the user's place in it again.

use std::sync::Arc;

use super::drawings::Drawings;
use super::editing::Editing;
use super::game::Explorer;
use super::pending::{Announcement, Place};
use super::selection::Selection;
use super::walking::select_something;
use crate::explain::answers::{Counterparts, describe_change};
use crate::explain::steps::{Focus, Mark, Pace, Phase, Run, StepId, phase_of};
use crate::game::{Cell, Game, Line, Player, compact};
use crate::solve::{Limit, Method};

/// Background solving looks for a cancellation after this many steps.
const STEPS_BETWEEN_CHECKS: u32 = 64;

/// Shows a changed game at once, and leaves its solving to [`do_pending_work`].
///
/// The playhead then goes to `place`, or else to the step that corresponds to the present one. With an announcement, the
/// two games are compared.
pub(crate) fn change_game(explorer: &mut Explorer, game: Game, place: Option<Place>, news: Option<Announcement>) {
    // The edit mode always shows what survives in the end.
    let place = place.or(explorer.editing.as_ref().map(|_| Place::End));
    let counterparts = match (&explorer.game, &game) {
        (Game::Arena(old), Game::Arena(new)) => Some(Counterparts::new(old, new)),
        _ => None,
    };
    let keeps_selection = place.is_some() || explorer.playhead.has_own_selection();
    let selection = keeps_selection.then(|| carried_over(explorer, &game, counterparts.as_ref()));
    explorer.pending.place = place.or(explorer.pending.place).or_else(|| Some(present_place(explorer)));
    let is_placed = |game: &Game| matches!(game, Game::Arena(arena) if arena.geometry.is_placed());
    let has_same_moves = is_placed(&explorer.game) == is_placed(&game)
        && counterparts.is_some_and(|counterparts| counterparts.has_same_moves());
    let has_same_strategies = matches!((&explorer.game, &game), (Game::Matrix(old), Game::Matrix(new))
        if old.players() == new.players() && old.players().iter().all(|player| old.strategies(player) == new.strategies(player)));
    explorer.pins.restart(has_same_moves || has_same_strategies);
    explorer.evaluator = Explorer::evaluator_for(&game, &explorer.control);
    let earlier_places = match &game {
        _ if has_same_moves => Arc::clone(&explorer.drawings.earlier_places),
        Game::Arena(new) if explorer.editing.is_some() => {
            explorer.portrait(false).map(|portrait| Arc::new(portrait.places_for(new))).unwrap_or_default()
        }
        // A text from outside may be another game altogether, which is better laid out afresh.
        _ => Arc::default(),
    };
    let old_run = std::mem::replace(&mut explorer.run, Run::new(&game, explorer.method, &explorer.control));
    // Changes that follow each other faster than they are solved are reported together.
    explorer.pending.comparison = match (explorer.pending.comparison.take(), news) {
        (Some((oldest, _)), Some(news)) => Some((oldest, news)),
        (None, Some(news)) => Some((old_run, news)),
        (unreported, None) => unreported,
    };
    (explorer.drawings, explorer.game) = (Drawings::new(&game), game);
    explorer.drawings.earlier_places = earlier_places;
    if !explorer.game.deciders().contains(explorer.playhead.watched) {
        explorer.playhead.watched = Player::ONE;
    }
    if !explorer.panes().contains(&explorer.pane) {
        explorer.pane = explorer.panes()[0];
    }
    (explorer.browsed, explorer.playhead.selections, explorer.history) = Default::default();
    explorer.playhead.go_to(StepId::FIRST);
    explorer.playhead.selections.extend(selection.map(|selection| (StepId::FIRST, selection)));
    if let Some(tile) = explorer.editing.as_ref().map(|editing| editing.tile) {
        explorer.editing = Some(Editing::new(&explorer.document, &explorer.game, tile));
        select_something(explorer);
    }
}

/// Solves the changed game. Returns what the change did, if that is to be reported.
///
/// If it is cancelled, the next call continues where this one stopped.
pub(crate) fn do_pending_work(explorer: &mut Explorer) -> Result<Option<String>, Limit> {
    go_to_pending_place(explorer)?;
    let Some((old_run, _)) = &mut explorer.pending.comparison else { return Ok(None) };
    for run in [&mut explorer.run, old_run] {
        // A step that is short does not look for a cancellation itself.
        while run.finish(run.frontier()).is_none() {
            explorer.control.check()?;
            run.reach(run.frontier().after(STEPS_BETWEEN_CHECKS))?;
        }
    }
    Ok(explorer.pending.comparison.take().map(|(old_run, Announcement { opening, closing })| {
        format!("{opening} {} {closing}", describe_change(&old_run, &explorer.run)).trim().to_owned()
    }))
}

/// Solves the game by another method, and goes to the nearest step that means the same.
pub(crate) fn switch_engine(explorer: &mut Explorer, method: Method) -> Result<(), Limit> {
    explorer.method = method;
    change_game(explorer, explorer.game.clone(), None, None);
    go_to_pending_place(explorer).inspect_err(|_| explorer.pending.place = None)
}

/// Goes to the step that a link names. A link that names no method counts the steps of the paper's binary search.
#[cfg(any(feature = "web", test))]
pub(crate) fn go_to_linked_step(explorer: &mut Explorer, step: StepId, method: Option<Method>) -> Result<(), Limit> {
    if method != Some(explorer.method) {
        switch_engine(explorer, method.unwrap_or(Method::PaperIfSmall))?;
    }
    explorer.playhead.go_to(explorer.run.reach(step)?);
    // Outside its attractors, the binary search has the same steps as the growing attractor, which is the default.
    if method.is_none() && explorer.mark().phase != Phase::Attractor {
        explorer.playhead.pace = Pace::Steps;
        switch_engine(explorer, Method::Growing)?;
    }
    Ok(())
}

fn present_place(explorer: &Explorer) -> Place {
    let phase = phase_of(explorer.run.phases(), explorer.playhead.step);
    let offset = compact(explorer.playhead.step.index() - phase.at.index());
    if phase.value.phase == Phase::End { Place::End } else { Place::InPhase(phase.value, offset) }
}

fn go_to_pending_place(explorer: &mut Explorer) -> Result<(), Limit> {
    let step = match explorer.pending.place {
        None => return Ok(()),
        Some(Place::End) => explorer.run.reach(StepId::NEVER)?,
        Some(Place::InPhase(mark, offset)) => {
            // The new engine may not have this phase, and seeking it then lands on the regret. In that case go back to
            // the attractor or the sweeps, so that the user sees how the new engine finds the regret.
            let is_search = (Phase::Utility..=Phase::Sweeps).contains(&mark.phase);
            let mut first = explorer.run.seek_mark(mark)?;
            if is_search && explorer.run.mark(first).phase == Phase::Regret {
                first = explorer.run.seek_mark(Mark { phase: Phase::Attractor, ..mark })?;
            }
            let reached = explorer.run.reach(first.after(offset))?;
            if explorer.run.mark(reached) == mark { reached } else { first }
        }
    };
    // A changed game may group its steps into other ideas.
    let is_by_ideas = explorer.playhead.pace == Pace::Ideas && step > StepId::FIRST;
    let step = if is_by_ideas { explorer.run.reach_idea_after(step.previous())? } else { step };
    let selection = explorer.playhead.selections.remove(&explorer.playhead.step);
    explorer.playhead.go_to(step);
    explorer.playhead.selections.extend(selection.map(|selection| (step, selection)));
    explorer.pending.place = None;
    Ok(())
}

/// Returns the selection as it is in another version of the game. `counterparts` is given if both versions are arenas.
fn carried_over(explorer: &Explorer, game: &Game, counterparts: Option<&Counterparts>) -> Selection {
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
