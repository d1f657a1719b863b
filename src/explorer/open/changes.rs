//! What-ifs, undo, and taking up a changed game at the same place.

use super::edits::Snapshot;
use super::game::Explorer;
use super::selection::Selection;
use crate::explain::answers::{pinned_line, pinned_moves};
use crate::explain::prose::{Page, enclosed_pair};
use crate::explain::steps::{Focus, Mark, Pace, Phase, StepId, phase_of};
use crate::formats::common::{Problem, Span, parse_number, parse_pair, with_amounts};
use crate::game::words::Words;
use crate::game::{Cell, Game, Number, Opponent, PerPlayer, Player, Separator};
use crate::solve::{Limit, Method, Ranks};

/// Pins the selected move, or frees it if it is pinned, and says what the mover's pins then cost her.
pub(crate) fn pin_move(explorer: &mut Explorer) -> Result<Option<Page>, Limit> {
    let (selection, rank, watched) = (explorer.selection(), explorer.mark().rank, explorer.player());
    match (&mut explorer.run.ranks, selection.focus.and_then(|focus| focus.mv), selection.cell) {
        (Ranks::Matrix(ranks), _, Some(cell)) => {
            pinned_line(ranks, rank, watched, ranks.solver.matrix.line_at(cell, watched)).map(Some)
        }
        (Ranks::Arena(ranks), Some(mv), _) => {
            let graph = std::sync::Arc::clone(&ranks.solver.arena.graph);
            let (node, mut pins) = (graph.tail(mv), explorer.edits.pins.clone());
            if pins.insert(node, mv) == Some(mv) {
                pins.remove(&node);
            }
            let player = graph.owner(node);
            let has_pins = pins.keys().any(|&node| graph.owner(node) == player);
            let page = has_pins.then(|| pinned_moves(ranks, rank, player, &pins)).transpose()?;
            explorer.edits.undo.push(Snapshot::Pins(std::mem::replace(&mut explorer.edits.pins, pins)));
            Ok(page)
        }
        _ => Ok(None),
    }
}

/// The selected move or cell in words, and its numbers. `None` if it has none that can be changed.
pub(crate) fn selected_amounts(explorer: &Explorer) -> Option<(String, PerPlayer<Number>)> {
    match &explorer.game {
        Game::Arena(arena) => {
            let mv = explorer.selected_move().filter(|&mv| arena.has_amounts(mv))?;
            Some((Words(arena).mv(mv).into(), arena.amounts(mv)))
        }
        Game::Matrix(matrix) => {
            let cell = explorer.selection().cell?;
            Some((matrix.cell_name(cell), matrix.numbers(cell)))
        }
    }
}

/// The game with what was typed as the selection's numbers.
pub(crate) fn with_typed_amounts(explorer: &Explorer, typed: &str) -> Result<Game, Problem> {
    // Where a slash parts the pairs on the screen, it does here too.
    let players = explorer.game.about().players();
    let is_as_drawn = explorer.game.separator() == Separator::Slash
        && typed.matches('/').count() + 1 == players.count()
        && !typed.contains([' ', ',']);
    let amounts = if explorer.game.separator() == Separator::Alone {
        Opponent::Nature.complete(parse_number(typed, Span::default())?)
    } else {
        parse_pair(&if is_as_drawn { typed.replace('/', " ") } else { typed.to_owned() }, Span::default(), players)?
    };
    Ok(match (&explorer.game, explorer.selected_move(), explorer.selection().cell) {
        (Game::Arena(arena), Some(mv), _) => Game::Arena(with_amounts(arena, mv, amounts)?),
        (Game::Matrix(matrix), _, Some(cell)) => Game::Matrix(matrix.with_cell(cell, &amounts)),
        _ => explorer.game.clone(),
    })
}

/// Runs a changed game to its end, and says how the regrets moved.
pub(crate) fn try_out(explorer: &mut Explorer, changed: Game, noun: &str) -> Result<String, Limit> {
    let timeline = |ranks: &mut Ranks, separator| {
        ranks.reach(usize::MAX).or_else(|limit| if limit == Limit::Cancelled { Err(limit) } else { Ok(0) })?;
        Ok::<_, Limit>(
            ranks.regrets().iter().map(|pair| enclosed_pair(separator, pair)).collect::<Vec<_>>().join(" → "),
        )
    };
    // One separator for both, so that equal regrets read alike.
    let separator = if changed.separator() == Separator::Comma { Separator::Comma } else { explorer.game.separator() };
    let before = timeline(&mut explorer.run.ranks, separator)?;
    explorer.edits.undo.push(Snapshot::Game {
        game: Box::new(explorer.game.clone()),
        was_modified: std::mem::replace(&mut explorer.edits.is_modified, true),
    });
    take_up(explorer, changed, true)?;
    let after = timeline(&mut explorer.run.ranks, separator)?;
    Ok(if before == after {
        format!("{noun} changed. The regrets are still {after}.")
    } else {
        format!("{noun} changed. The regrets were {before} and are now {after}.")
    })
}

pub(crate) fn undo_change(explorer: &mut Explorer) -> Result<&'static str, Limit> {
    Ok(match explorer.edits.undo.pop() {
        Some(Snapshot::Pins(pins)) => {
            explorer.edits.pins = pins;
            "The last change of the pins is undone."
        }
        Some(Snapshot::Game { game, was_modified }) => {
            explorer.edits.is_modified = was_modified;
            take_up(explorer, *game, false)?;
            if explorer.game.about().blueprint.is_some() {
                "The last change of the game is undone."
            } else {
                explorer.game.sense().choose("The change of the cost is undone.", "The change of the payoff is undone.")
            }
        }
        Some(Snapshot::Unsaved(game)) => {
            explorer.edits.is_modified = true;
            take_up(explorer, *game, false)?;
            "This is your changed game from before the reload."
        }
        None => "There is nothing to undo.",
    })
}

pub(crate) fn reload(explorer: &mut Explorer, game: Game) -> Result<(), Limit> {
    if std::mem::take(&mut explorer.edits.is_modified) {
        explorer.edits.undo.push(Snapshot::Unsaved(Box::new(explorer.game.clone())));
    }
    explorer.edits.undo.retain(|snapshot| matches!(snapshot, Snapshot::Unsaved(_)));
    explorer.edits.pins.clear();
    take_up(explorer, game, false)
}

/// Solves the game by another method, and goes to the nearest step that means the same.
pub(crate) fn switch_engine(explorer: &mut Explorer, method: Method) -> Result<(), Limit> {
    explorer.method = method;
    take_up(explorer, explorer.game.clone(), false)
}

/// Goes to the step that a link names. A link that names no method counts the steps of the paper's binary search.
#[cfg(any(feature = "web", test))]
pub(crate) fn go_to_linked_step(explorer: &mut Explorer, step: StepId, method: Option<Method>) -> Result<(), Limit> {
    switch_engine(explorer, method.unwrap_or(Method::PaperIfSmall))?;
    explorer.playhead.go_to(explorer.run.reach(step)?);
    // Outside its attractors, the binary search has the same steps as the growing attractor, which is the default.
    if method.is_none() && explorer.mark().phase != Phase::Attractor {
        explorer.playhead.pace = Pace::Steps;
        switch_engine(explorer, Method::Growing)?;
    }
    Ok(())
}

/// Starts a new run, and goes to the same step of the same phase, as nearly as it has one, or else to its end.
fn take_up(explorer: &mut Explorer, game: Game, to_end: bool) -> Result<(), Limit> {
    let phase = phase_of(explorer.run.phases(), explorer.playhead.step).clone();
    let offset = crate::game::compact(explorer.playhead.step.index() - phase.at.index());
    let selection = (to_end || explorer.playhead.has_own_selection()).then(|| carried_over(explorer, &game));
    let fresh = Explorer::new(game, explorer.edits.origin.clone(), explorer.method, &explorer.control, explorer.theme);
    (explorer.run, explorer.drawings, explorer.game) = (fresh.run, fresh.drawings, fresh.game);
    if !explorer.game.deciders().contains(explorer.playhead.watched) {
        explorer.playhead.watched = Player::ONE;
    }
    explorer.pane = if explorer.panes().contains(&explorer.pane) { explorer.pane } else { fresh.pane };
    (explorer.browsed, explorer.playhead.selections) = Default::default();
    explorer.playhead.go_to(StepId::FIRST);
    let step = if to_end || phase.value.phase == Phase::End {
        explorer.run.reach(StepId::NEVER)?
    } else {
        // The new engine may not have this phase, and seeking it then lands on the regret. In that case go back to the
        // attractor or the sweeps, so that the user sees how the new engine finds the regret.
        let is_search = (Phase::Utility..=Phase::Sweeps).contains(&phase.value.phase);
        let mut first = explorer.run.seek_mark(phase.value)?;
        if is_search && explorer.run.mark(first).phase == Phase::Regret {
            first = explorer.run.seek_mark(Mark { phase: Phase::Attractor, ..phase.value })?;
        }
        let reached = explorer.run.reach(first.after(offset))?;
        if explorer.run.mark(reached) == phase.value { reached } else { first }
    };
    // A changed game may part its steps into other ideas.
    let is_by_ideas = explorer.playhead.pace == Pace::Ideas && step > StepId::FIRST;
    let step = if is_by_ideas { explorer.run.reach_idea_after(step.previous())? } else { step };
    explorer.playhead.go_to(step);
    explorer.playhead.selections.extend(selection.map(|selection| (step, selection)));
    Ok(())
}

/// The selection by name, in another version of the game.
fn carried_over(explorer: &Explorer, game: &Game) -> Selection {
    let selection = explorer.selection();
    match (&explorer.game, game) {
        (Game::Arena(old), Game::Arena(new)) => {
            let carried = |focus: Focus| {
                let node = new.node(old.node_name(focus.node))?;
                let mv =
                    focus.mv.and_then(|mv| new.moves(node).nth(mv.index() - old.graph.move_range(focus.node).start));
                Some(Focus { mv, ..Focus::on(node) })
            };
            Selection { focus: selection.focus.and_then(carried), ..Selection::default() }
        }
        (Game::Matrix(old), Game::Matrix(new)) if old.players() == new.players() => {
            let exists =
                |&cell: &Cell| new.players().iter().all(|player| old.line_at(cell, player).0 < new.lines(player).len());
            Selection {
                cell: selection.cell.filter(exists).map(|cell| new.cell_of(|player| old.line_at(cell, player))),
                ..Selection::default()
            }
        }
        _ => Selection::default(),
    }
}
