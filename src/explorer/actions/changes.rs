//! Changes the open game: edits made with keys, undo and redo, reloading the file, and text from an external editor.
//!
//! Every change works in the same way. It produces a new version of the game's text, which is stored in the `Document`
//! (the text with its undo history). The new text is parsed. The new game is shown at once, and is solved later.

use crate::explorer::host::Origin;
use crate::explorer::open::{
    Announcement, Document, HistoryStep, StepLocation, TypedAmounts, change_game, parse_amounts,
};
use crate::explorer::state::{App, Sheet, SheetKind};
use crate::explorer::theme::Ink;
use crate::formats::common::Problem;
use crate::formats::edit::{self, ArenaEdit, Edit, EditResult, MatrixEdit, SideEffect, Source};
use crate::formats::read::GameWithWarnings;
use crate::game::text::printable;
use crate::game::{Game, Player};
use crate::solve::Limit;

/// The result of an action that can be refused. The outer error is a cancellation or a size limit. The inner error is a
/// message that tells the user why nothing was done.
pub(super) type ActionResult = Result<Result<(), String>, Limit>;

/// Returns a hint about the keys for undo and save, to be shown after a change. Returns an empty text in the edit mode,
/// where the screen already shows these keys.
fn undo_or_save_hint(app: &App) -> &'static str {
    if app.editing().is_some() { "" } else { "Press u to undo, or S to save." }
}

/// Returns the message that tells the user why a change was refused, and what to do.
pub(super) fn refusal_message(problem: &Problem) -> String {
    let full_stop = if problem.help.ends_with('?') { "" } else { "." };
    format!("Nothing was changed, because {}; {}{full_stop}", problem.cause, problem.help)
}

fn remark_text(remark: SideEffect) -> &'static str {
    match remark {
        SideEffect::ConvertedToYaml => "The game is now in YAML, and will be saved under a new name.",
        SideEffect::Listed => "The rules or formulas are replaced by a list of all the moves or cells.",
        SideEffect::Rewritten => "The comments in the text could not be kept.",
        SideEffect::Reencoded => "The text is now in UTF-8, because its encoding could not hold this change.",
    }
}

/// Shows a changed game, with a message that starts with `opening`.
///
/// When the game has been solved, the message gets two more parts: a description of how the solution changed, and then
/// `closing`.
fn announce(app: &mut App, game: Game, place: Option<StepLocation>, opening: String, closing: &str) {
    app.show_notice(format!("{opening} Solving…"), Ink::New);
    if let Some(explorer) = &mut app.explorer {
        change_game(explorer, game, place, Some(Announcement { opening, closing: closing.to_owned() }));
    }
}

/// Applies an edit to the game's text, and shows the new game. `report` is the sentence that describes the edit to the
/// user.
pub(super) fn apply_edit(app: &mut App, edit: &Edit, report: &str) -> ActionResult {
    let Some(explorer) = &app.explorer else { return Ok(Ok(())) };
    if explorer.document.has_mistakes() {
        return Ok(Err("The game's text has mistakes. Correct them in the editor, or undo that change first.".into()));
    }
    app.control.begin_task("changing the text");
    let EditResult { source, side_effects: remarks } = match edit::apply(explorer.document.text(), &explorer.game, edit)
    {
        Ok(edited) => edited,
        Err(reason) => return Ok(Err(format!("Nothing was changed, because {reason}."))),
    };
    if source.has_same_bytes(explorer.document.text()) {
        app.show_notice("That is how it was already, so nothing was changed.", Ink::New);
        return Ok(Ok(()));
    }
    let game = match app.parse(&source)? {
        Ok(reading) => reading.game,
        Err(error) => return Ok(Err(error.0.first_error().map(refusal_message).unwrap_or_default())),
    };
    if let Some(explorer) = &mut app.explorer {
        explorer.document.push(source, true);
        if remarks.iter().any(|remark| matches!(remark, SideEffect::Listed | SideEffect::Rewritten)) {
            explorer.document.mark_rewritten();
        }
    }
    let remarks =
        remarks.into_iter().filter(|&remark| remark != SideEffect::Listed || !matches!(edit, Edit::ListInFull));
    let opening = remarks.fold(report.to_owned(), |said, remark| format!("{said} {}", remark_text(remark)));
    announce(app, game, Some(StepLocation::End), opening, undo_or_save_hint(app));
    Ok(Ok(()))
}

/// Applies an edit. If the edit is refused, shows the reason to the user.
pub(super) fn apply_or_explain(app: &mut App, edit: &Edit, report: &str) -> Result<(), Limit> {
    if let Err(reason) = apply_edit(app, edit, report)? {
        app.show_notice(reason, Ink::Bad);
    }
    Ok(())
}

/// Gives the selected move or cell the numbers that were typed.
pub(super) fn set_amounts(app: &mut App, typed: &str) -> ActionResult {
    let Some(explorer) = &app.explorer else { return Ok(Ok(())) };
    let TypedAmounts { amounts, is_single } = match parse_amounts(&explorer.game, typed) {
        Ok(typed) => typed,
        Err(problem) => return Ok(Err(refusal_message(&problem))),
    };
    let edit = match (explorer.selected_move(), explorer.selection().cell) {
        (Some(mv), _) => Edit::Arena(ArenaEdit::SetAmounts(mv, amounts)),
        (_, Some(cell)) if is_single => {
            Edit::Matrix(MatrixEdit::SetCellToOneNumber(cell, amounts[Player::ONE].clone()))
        }
        (_, Some(cell)) => Edit::Matrix(MatrixEdit::SetCell(cell, amounts)),
        (None, None) => return Ok(Ok(())),
    };
    apply_edit(app, &edit, explorer.game.sense().choose("Cost changed.", "Payoff changed."))
}

/// Undoes or redoes one change to the game.
///
/// The user can also *pin* a move, which forces a player to choose it. Outside the edit mode, changes to the pins are
/// undone before changes to the game.
pub(super) fn undo_or_redo(app: &mut App, step: HistoryStep) -> Result<(), Limit> {
    let Some(explorer) = &mut app.explorer else { return Ok(()) };
    if step == HistoryStep::Undo && explorer.editing.is_none() && explorer.pins.undo() {
        app.show_notice("The last change of the pins is undone.", Ink::New);
        return Ok(());
    }
    let Some(version) = explorer.document.version_after(step).cloned() else { return Ok(()) };
    // Parse before changing anything, so that a cancellation leaves the document and the screen as they were.
    let Ok(reading) = app.parse(&version.readable)? else { return Ok(()) };
    let Some(explorer) = &mut app.explorer else { return Ok(()) };
    explorer.document.take_step(step);
    let closing = if explorer.document.has_mistakes() {
        "This version of the text has mistakes, so the game before it is shown."
    } else {
        ""
    };
    app.sheets.clear();
    let opening = if step == HistoryStep::Undo { "The last change is undone." } else { "The change is made again." };
    announce(app, reading.game, None, opening.to_owned(), closing);
    Ok(())
}

/// Loads the game's file if another program has changed it.
pub(super) fn reload_if_changed(app: &mut App, origin: &Origin) -> Result<(), Limit> {
    let fetched = app.fetch(origin)?;
    let Some(document) = app.explorer.as_ref().map(|explorer| &explorer.document) else { return Ok(()) };
    match fetched {
        Err(error) => {
            (app.sheets, app.prompt) =
                (vec![Sheet::mistakes("The file cannot be read, but the game is still here", &error)], None);
        }
        // In this case the file has not changed. An earlier attempt to read it may have failed and opened an error
        // window. Close that window, unless the document's own text has mistakes.
        Ok(bytes) if bytes == document.stored().bytes() => {
            let has_mistakes = document.has_mistakes();
            app.sheets.retain(|sheet| has_mistakes || !matches!(sheet.kind, SheetKind::Mistakes(_)));
        }
        Ok(bytes) => {
            let text = document.stored().with_bytes(bytes);
            let closing = if document.is_saved() {
                ""
            } else {
                "Your unsaved changes are not in this version. Press u to get them back."
            };
            let opening = format!("Reloaded {}.", printable(&origin.name()));
            take_text(app, text, true, opening, closing)?;
        }
    }
    Ok(())
}

/// Loads text that the user saved in an external editor. The editor was given a temporary copy of a document, and
/// `name` is the name of that document.
pub(super) fn take_edited_text(app: &mut App, name: &str, bytes: Vec<u8>) -> Result<(), Limit> {
    match app.own_document().map(Document::text).filter(|text| text.name == name) {
        Some(text) if text.bytes() == bytes => Ok(()),
        Some(text) => {
            take_text(app, text.with_bytes(bytes), false, "The text was edited.".to_owned(), undo_or_save_hint(app))
        }
        None => {
            let name = printable(name);
            app.show_notice(
                format!("The editor's text was not used, because it is a copy of {name}, which is not open."),
                Ink::Bad,
            );
            Ok(())
        }
    }
}

/// Makes `text` the current version of the document. If the text has mistakes, the last valid game stays on screen, and
/// a list of the mistakes opens above it.
fn take_text(app: &mut App, text: Source, is_from_file: bool, opening: String, closing: &str) -> Result<(), Limit> {
    let reading = app.parse(&text)?;
    let Some(explorer) = &mut app.explorer else { return Ok(()) };
    if is_from_file {
        explorer.document.push_reloaded(text, reading.is_ok());
    } else {
        explorer.document.push(text, reading.is_ok());
    }
    // Any open menu, prompt or message is about the old game, so close them all.
    (app.sheets, app.prompt, app.notice) = Default::default();
    match reading {
        Ok(GameWithWarnings { game, warnings }) => {
            let warning = warnings.entries.first().map_or("", |first| &first.heading);
            announce(app, game, None, opening, format!("{closing} {warning}").trim());
        }
        Err(error) => {
            explorer.pending.comparison = None;
            explorer.editing.iter_mut().for_each(|editing| editing.report.clear());
            app.sheets.push(Sheet::failed_reload(&error));
        }
    }
    Ok(())
}
