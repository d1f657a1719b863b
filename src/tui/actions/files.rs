//! Opening, reloading and writing files.

use std::path::{Path, PathBuf};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use crate::explain::page::Page;
use crate::formats::common::rigour::Rigour;
use crate::formats::export::{Export, ExportError, export};
use crate::formats::origin::{Origin, Wishes};
use crate::formats::parameters::{Faithful, faithful_text};
use crate::formats::read::Reading;
use crate::formats::save::{Existing, SaveError, save};
use crate::formats::{Format, ReadError};
use crate::game::text::printable;
use crate::solve::control::Limit;
use crate::tui::explorer::open_game::Explorer;
use crate::tui::keys::Action;
use crate::tui::state::app::{App, Effect};
use crate::tui::state::sheet::{Purpose, Sheet};
use crate::tui::theme::Ink;

const ALL_LOST: &str = "All that it holds would be lost.";
const WRITTEN_IN_FULL: &str = "The game is written out in full, so the rest of that file would be lost: its comments, spacing, rules and formulas, and any change made to it meanwhile.";

/// The parsers cannot be interrupted, so cancelling leaves one to finish unheard on a thread of its own.
pub(crate) fn read_game(app: &App, origin: &Origin, wishes: Wishes) -> Result<Result<Reading, ReadError>, Limit> {
    app.control.begin(format!("reading {}", printable(&origin.name())));
    let (sender, receiver) = channel();
    let origin = origin.clone();
    std::thread::spawn(move || sender.send(origin.read(Rigour::Load, &wishes)).is_ok());
    loop {
        match receiver.recv_timeout(Duration::from_millis(20)) {
            Ok(reading) => return Ok(reading),
            Err(RecvTimeoutError::Timeout) => app.control.check()?,
            Err(RecvTimeoutError::Disconnected) => panic!("the file reader stopped without a result"),
        }
    }
}

pub(crate) fn mention_warnings(app: &mut App, reading: &Reading) {
    if let Some(first) = reading.warnings.to_string().lines().next() {
        app.tell(first, Ink::Bad);
    }
}

pub(crate) fn open_game(app: &mut App, origin: Origin, wishes: Wishes) -> Result<(), Limit> {
    match read_game(app, &origin, wishes.clone())? {
        Ok(reading) => {
            mention_warnings(app, &reading);
            app.control.begin("laying the game out");
            let mut explorer = Explorer::new(reading.game, origin, app.settings.method, &app.control, app.theme());
            explorer.edits.wishes = wishes;
            app.explorer = Some(explorer);
            (app.sheets, app.course, app.autoplay.is_on) = Default::default();
        }
        Err(error) => app.effect = Some(Effect::Fail(error)),
    }
    Ok(())
}

/// Quits or opens the picker, asking first if changed numbers would be lost.
pub(crate) fn leave_game(app: &mut App, action: Action) {
    let was_asked = app.sheets.pop_if(|sheet| matches!(sheet.purpose, Purpose::Leave(_))).is_some();
    if !was_asked && app.explorer.as_ref().is_some_and(|explorer| explorer.edits.has_unsaved_numbers()) {
        let leave = if action == Action::Quit { "Quit without saving (q)" } else { "Choose another game anyway" };
        let options = ["Stay, so that S can save them", leave].map(String::from).into();
        let page = Page::titled("The numbers that you changed are not saved");
        app.sheets.push(Sheet::new(page, options, Purpose::Leave(action)));
    } else if action == Action::Quit {
        app.effect = Some(Effect::Quit);
    } else {
        app.sheets.push(Sheet::picker());
    }
}

/// The inner error is a mistake that the person can mend by typing another name.
pub(crate) fn write_file(
    app: &mut App,
    path: &Path,
    what: Export,
    becomes_origin: bool,
) -> Result<Result<(), String>, Limit> {
    let Some(explorer) = &mut app.explorer else { return Ok(Ok(())) };
    let path = expand_home(path);
    // Opening a pipe would wait for its reader, with no way to cancel.
    if path.metadata().is_ok_and(|found| !found.is_file()) {
        return Ok(Err("That is no ordinary file: choose another name.".to_owned()));
    }
    let format =
        Format::of_path(&path).filter(|format| !becomes_origin || !matches!(format, Format::Svg | Format::Tikz));
    let Some(format) = format else {
        return Ok(Err(format!(
            "End the name in {}.",
            if becomes_origin { ".yaml, .json, .dot, .efg or .nfg" } else { Format::EXTENSIONS }
        )));
    };
    let own = explorer.edits.origin.path();
    let is_own_file = own
        .and_then(|own| own.canonicalize().ok())
        .is_some_and(|own| path.canonicalize().is_ok_and(|path| path == own));
    let (text, loss) = match becomes_origin.then(|| faithful_text(&explorer.game, own, format)).flatten() {
        Some(Faithful::ToFile(text)) if is_own_file => (text, "Only the numbers that you changed will differ."),
        Some(Faithful::ToReading(text)) if is_own_file => {
            (text, "The file has changed since this game was read, and those changes would be lost.")
        }
        Some(Faithful::ToFile(text) | Faithful::ToReading(text)) => (text, ALL_LOST),
        None => match export(&mut explorer.run.ranks, what, format) {
            Ok(text) => (text, if is_own_file { WRITTEN_IN_FULL } else { ALL_LOST }),
            Err(ExportError::Unfit(error)) => return Ok(Err(format!("Not written: {error}."))),
            Err(ExportError::Limit(limit)) => return Err(limit),
        },
    };
    Ok(match store(app, &path, &text, becomes_origin, Existing::Keep) {
        Err(error @ SaveError::Exists(_)) => {
            let options = ["Keep it, and write nothing", "Replace it"].map(String::from).into();
            let mut page = Page::titled(error.to_string());
            page.say(loss);
            app.sheets.push(Sheet::new(page, options, Purpose::Replace { path, text, becomes_origin }));
            Ok(())
        }
        stored => stored.map_err(|error| format!("Not written: {error}.")),
    })
}

fn store(app: &mut App, path: &Path, text: &str, becomes_origin: bool, existing: Existing) -> Result<(), SaveError> {
    save(path, text, existing)?;
    app.tell(format!("Wrote {}.", printable(&path.display().to_string())), Ink::Good);
    if let Some(explorer) = app.explorer.as_mut().filter(|_| becomes_origin) {
        explorer.edits.saved_as(path.to_owned());
    }
    Ok(())
}

pub(crate) fn confirm_replacement(app: &mut App, is_wanted: bool) {
    if let Some(Purpose::Replace { path, text, becomes_origin }) = app.sheets.pop().map(|sheet| sheet.purpose)
        && is_wanted
        && let Err(error) = store(app, &path, &text, becomes_origin, Existing::Replace)
    {
        app.tell(format!("Not written: {error}."), Ink::Bad);
    }
}

/// No shell stands between the prompt and the file system.
fn expand_home(path: &Path) -> PathBuf {
    path.strip_prefix("~")
        .ok()
        .zip(std::env::home_dir())
        .map_or_else(|| path.to_owned(), |(rest, home)| home.join(rest))
}

pub(crate) fn broken(error: &ReadError) -> Sheet {
    mistakes("The saved file has mistakes, so this is the last good game", error)
}

pub(crate) fn mistakes(title: &str, error: &ReadError) -> Sheet {
    let mut page = Page::titled(title);
    for line in error.to_string().lines() {
        if line.starts_with("  ") && !line.starts_with("  mend") { page.row(line) } else { page.say(line.trim_start()) }
    }
    Sheet::new(page, Vec::new(), Purpose::Broken)
}
