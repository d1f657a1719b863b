//! Saves the open game to a file. Also writes exported pictures, and the summary of a student's practice session.
//!
//! If writing would destroy something in an existing file, the user is asked first. The *document* is the text of the
//! open game, together with its undo history.

use std::path::{Path, PathBuf};

use super::changes::ActionResult;
use crate::explain::prose::Page;
use crate::explorer::host::{IfExists, Origin, SaveError, printable_path};
use crate::explorer::open::{Document, Explorer, change_game};
use crate::explorer::panes::picture::export_step;
use crate::explorer::state::{App, ExportChoice, GameToSave, LessonSession, Prompt, PromptKind, Sheet, SheetKind};
use crate::explorer::theme::Ink;
use crate::export::{ExportError, PictureStyle, export};
use crate::formats::Format;
use crate::formats::edit::{EditResult, SideEffect, is_own_format, self_contained};
use crate::solve::Limit;

pub(super) const NO_FILE: &str = "That is not an ordinary file. Choose another name.";
const ALL_LOST: &str = "Its contents would be lost.";

/// Returns the file that the document came from, if saving may overwrite that file. Returns `None` if the game has no
/// file. Also returns `None` if the file is in another program's format.
fn own_file(document: &Document) -> Option<&Path> {
    document.origin.path().filter(|_| is_own_format(&document.baseline))
}

pub(super) fn ask_where_to_save(app: &mut App) {
    let Some(document) = app.explorer.as_ref().map(|explorer| &explorer.document) else { return };
    let question = if let Some(path) = own_file(document) {
        format!("Press Enter to save the game in {}, or type another name:", printable_path(path))
    } else {
        format!("Press Enter to save the game as {}, or type another name:", printable_path(&new_file(document)))
    };
    app.prompt = Some(Prompt::new(question, PromptKind::SaveAs));
}

/// Suggests a path for a game that has no file in this program's format. If the game came from a file, the path is in
/// the same folder.
fn new_file(document: &Document) -> PathBuf {
    let name = document.text().file_name_as("yaml");
    let Some(original) = document.origin.path() else { return name.into() };
    Some(original.with_file_name(&name))
        .filter(|path| path != original)
        .unwrap_or_else(|| original.with_extension("regret.yaml"))
}

/// Saves the document under the name that the user typed. If the user typed nothing, uses the name that the prompt
/// suggested.
pub(super) fn save_game(app: &mut App, typed: &str) -> ActionResult {
    let Some(explorer) = &app.explorer else { return Ok(Ok(())) };
    let (document, own) = (&explorer.document, own_file(&explorer.document));
    let wanted = if typed.is_empty() { own.map_or_else(|| new_file(document), Path::to_owned) } else { typed.into() };
    let Some(path) = app.host.locate(&wanted) else { return Ok(Err(NO_FILE.to_owned())) };
    let is_original = document.origin.path().is_some_and(|own| *own == path || app.host.is_same_file(own, &path));
    let format = Format::from_path(&path).filter(|format| matches!(format, Format::Yaml | Format::Json));
    if is_original && own.is_none() {
        return Ok(Err(
            "That file is in another format, so it is not replaced. Type a new name ending in .yaml.".into()
        ));
    } else if !is_original && format.is_none() {
        return Ok(Err("End the name in .yaml or .json. For another format, press Esc and then x to export.".into()));
    }
    let saved = match prepare_to_save(app, explorer, format.filter(|_| !is_original))? {
        Ok(saved) => saved,
        Err(reason) => return Ok(Err(format!("Not written: {reason}."))),
    };
    let remark = if document.has_mistakes() {
        " The text in it has mistakes."
    } else if saved.has_lost_comments {
        " It has no comments."
    } else {
        ""
    };
    let is_rewritten = document.is_rewritten() || saved.has_lost_comments;
    let (bytes, saved) = (saved.text.bytes().to_vec(), Some(Box::new(saved)));
    if !is_original {
        return Ok(store_or_ask(app, path, bytes, saved)
            .inspect(|()| app.notice.iter_mut().for_each(|notice| notice.0 += remark)));
    }
    if let Some((title, loss)) = loss_in_own_file(app, document, &path, is_rewritten)? {
        ask_to_replace(app, title, loss, SheetKind::Replace { path, bytes, saved });
        return Ok(Ok(()));
    }
    Ok(store(app, &path, &bytes, saved, IfExists::Replace).map_err(|error| format!("Not written: {error}.")))
}

/// Returns the text to be saved, together with its game. If `format` is `Some`, the text is converted to that format.
///
/// Returns `Ok(Err(reason))` if the game cannot be saved.
fn prepare_to_save(
    app: &App,
    explorer: &Explorer,
    format: Option<Format>,
) -> Result<Result<GameToSave, String>, Limit> {
    let (text, game) = (explorer.document.text(), &explorer.game);
    // If the text has mistakes, save it unchanged, so that the user's work is not lost.
    if explorer.document.has_mistakes() {
        return Ok(Ok(GameToSave { text: text.clone(), game: game.clone(), has_lost_comments: false }));
    }
    let EditResult { source, side_effects: remarks } = match self_contained(text, game, format) {
        Ok(edited) => edited,
        Err(reason) => return Ok(Err(reason)),
    };
    let game = if source.has_same_bytes(text) {
        game.clone()
    } else {
        match app.parse(&source)? {
            Ok(reading) => reading.game,
            Err(error) => {
                let cause = error.0.first_error().map_or("", |problem| &problem.cause);
                return Ok(Err(format!("the saved file could not be read again, because {cause}")));
            }
        }
    };
    Ok(Ok(GameToSave { text: source, game, has_lost_comments: remarks.contains(&SideEffect::Rewritten) }))
}

/// Checks whether overwriting the document's own file would lose anything. If so, returns the title and the text of a
/// warning.
///
/// `is_rewritten` is true if the new text lacks some of the file's rules, formulas or comments.
fn loss_in_own_file(
    app: &App,
    document: &Document,
    path: &Path,
    is_rewritten: bool,
) -> Result<Option<(String, &'static str)>, Limit> {
    if document.has_mistakes() {
        let loss = "The file would get the text with its mistakes, and not the game that is on screen. To save that game, keep the file and press u first.";
        return Ok(Some(("The text has mistakes".to_owned(), loss)));
    }
    let Ok(on_disk) = app.fetch(&Origin::File(path.to_owned()))? else { return Ok(None) };
    Ok(if on_disk != document.stored().bytes() || document.lacks_reloaded_changes() {
        let loss =
            "Another program has changed the file. The game here does not have that change, so it would be lost.";
        Some((format!("{} has changed on disk", printable_path(path)), loss))
    } else if is_rewritten {
        let loss = "After your changes, the file would lose rules, formulas or comments. To keep them, save under another name.";
        Some((format!("Replace {}?", printable_path(path)), loss))
    } else {
        None
    })
}

/// Exports a picture or the game to a file. The file's extension decides the format.
pub(super) fn write_export(app: &mut App, path: &Path, what: ExportChoice, mut style: PictureStyle) -> ActionResult {
    let Some(explorer) = &mut app.explorer else { return Ok(Ok(())) };
    let Some(path) = app.host.locate(path) else { return Ok(Err(NO_FILE.to_owned())) };
    let Some(format) = Format::from_path(&path) else {
        return Ok(Err(format!("End the name in {}.", Format::EXTENSIONS)));
    };
    // Costs of 0 may be hidden only in a picture. An exported game file must keep all its costs.
    style.hides_zero_costs &= format.is_picture();
    let exported = match what {
        ExportChoice::Step(pane) => export_step(explorer, &[pane], true, format).map(Into::into),
        ExportChoice::Result(what) => export(&mut explorer.run.ranks, what, &style, format),
    };
    let exported = match exported {
        Ok(exported) => exported,
        Err(ExportError::Unfit(error)) => return Ok(Err(format!("Not written: {error}."))),
        Err(ExportError::Limit(limit)) => return Err(limit),
    };
    Ok(store_or_ask(app, path, exported.text.into_bytes(), None).inspect(|()| {
        if let Some(notice) = app.notice.as_mut().filter(|_| exported.is_too_wide) {
            notice.0 += " It is too wide to read on a page; the whole view would fit.";
        }
    }))
}

/// Writes the summary of the practice session to a file. The error is a message for the user, who can then type another
/// name.
pub(super) fn write_summary(app: &mut App, path: &Path) -> Result<(), String> {
    let Some(page) = app.lesson_session.as_ref().and_then(LessonSession::summary) else { return Ok(()) };
    let path = app.host.locate(path).ok_or(NO_FILE)?;
    store_or_ask(app, path, page.as_text().into_bytes(), None)
}

/// Writes a new file. If the file exists already, asks the user whether to replace it.
///
/// The parameter `saved` is `Some` when the file is the open game itself. The document is then marked as saved.
pub(super) fn store_or_ask(
    app: &mut App,
    path: PathBuf,
    bytes: Vec<u8>,
    saved: Option<Box<GameToSave>>,
) -> Result<(), String> {
    match store(app, &path, &bytes, saved.clone(), IfExists::Keep) {
        Err(error @ SaveError::Exists(_)) => {
            ask_to_replace(app, error.to_string(), ALL_LOST, SheetKind::Replace { path, bytes, saved });
            Ok(())
        }
        stored => stored.map_err(|error| format!("Not written: {error}.")),
    }
}

fn ask_to_replace(app: &mut App, title: String, loss: &str, kind: SheetKind) {
    let mut page = Page::titled(title);
    page.say(loss);
    app.sheets.push(Sheet::new(page, ["Keep it, and write nothing", "Replace it"].map(String::from).into(), kind));
}

/// Writes a file, and tells the user. If `saved` is `Some`, also marks the document as saved.
fn store(
    app: &mut App,
    path: &Path,
    bytes: &[u8],
    saved: Option<Box<GameToSave>>,
    existing: IfExists,
) -> Result<(), SaveError> {
    app.host.save(path, bytes, existing)?;
    app.show_notice(app.host.saved_message(&printable_path(path)), Ink::Good);
    if let Some((explorer, saved)) = app.explorer.as_mut().zip(saved) {
        let GameToSave { text, game, .. } = *saved;
        // The saved text can differ from the document's text, so update the document. It differs if it was converted to
        // another format, or if parameter values from the command line were written into it.
        if !text.has_same_bytes(explorer.document.text()) {
            explorer.document.push(text, true);
            change_game(explorer, game, None, None);
        }
        explorer.document.mark_saved(path.to_owned(), &explorer.game);
    }
    Ok(())
}

/// Handles the user's answer to "Replace this file?". Closes that window, and replaces the file if `is_wanted` is true.
pub(super) fn confirm_replacement(app: &mut App, is_wanted: bool) {
    if let Some(SheetKind::Replace { path, bytes, saved }) = app.sheets.pop().map(|sheet| sheet.kind)
        && is_wanted
        && let Err(error) = store(app, &path, &bytes, saved, IfExists::Replace)
    {
        app.show_notice(format!("Not written: {error}."), Ink::Bad);
    }
}
