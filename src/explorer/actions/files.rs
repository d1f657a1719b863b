//! Opening, reloading and writing files.

use std::path::{Path, PathBuf};

use super::own_lessons::open_own_lesson;
use crate::explain::prose::Page;
use crate::explorer::host::{Existing, Origin, SaveError};
use crate::explorer::keys::Action;
use crate::explorer::open::{Explorer, Fingerprint};
use crate::explorer::state::{App, Course, Effect, Purpose, Sheet};
use crate::explorer::theme::Ink;
use crate::export::{Export, ExportError, export, write};
use crate::formats::Format;
use crate::formats::common::{Kind, Rigour, Wishes};
use crate::formats::faithful::{Kept, faithful_bytes};
use crate::formats::read::read_bytes;
use crate::game::Opponent;
use crate::game::text::printable;
use crate::solve::Limit;

const NO_FILE: &str = "That is not an ordinary file. Choose another name.";
const ALL_LOST: &str = "Its contents would be lost.";
const WRITTEN_IN_FULL: &str = "The game would be written out in full. The file would lose its comments, spacing, rules and formulas, and any change made since it was read.";

pub(crate) fn open_game(app: &mut App, origin: Origin, wishes: Wishes) -> Result<(), Limit> {
    match app.fetch(&origin)? {
        Ok(bytes) => return open_bytes(app, origin, bytes, wishes),
        Err(error) => app.effect = Some(Effect::Fail(error)),
    }
    Ok(())
}

/// The ways to read a table that does not say who its opponent is.
fn ask_for_opponent(origin: Origin, bytes: Vec<u8>, wishes: &Wishes, cause: &str) -> Sheet {
    let ways = [
        ("Payoffs against nature: higher is better", Opponent::Nature, false),
        ("Costs against nature: lower is better", Opponent::Nature, true),
        ("Payoffs of a zero-sum game: Player 2 gets their negatives", Opponent::ZeroSum, false),
        ("Costs of a zero-sum game", Opponent::ZeroSum, true),
        ("Pairs of payoffs: each cell has both players' numbers", Opponent::Player, false),
        ("Pairs of costs", Opponent::Player, true),
    ];
    let ways = ways.into_iter().filter(|&(.., as_costs)| as_costs || !wishes.as_costs);
    let (options, readings) = ways
        .map(|(words, opponent, as_costs)| {
            (words.to_owned(), Wishes { as_costs, opponent: Some(opponent), ..wishes.clone() })
        })
        .filter(|(_, wishes)| {
            wishes.opponent != Some(Opponent::Player)
                || read_bytes(bytes.clone(), &origin.name(), Rigour::Load, wishes).is_ok()
        })
        .unzip();
    let mut page = Page::titled("What are this table's numbers?");
    page.say(format!("In {}, {}.", printable(&origin.name()), printable(cause)));
    Sheet::new(page, options, Purpose::Opponent { origin, bytes, readings })
}

pub(crate) fn open_bytes(app: &mut App, origin: Origin, bytes: Vec<u8>, wishes: Wishes) -> Result<(), Limit> {
    let seen = Fingerprint::of(&bytes);
    // Standard input cannot be read again, and only a table can raise a question.
    let kept = if origin.path().is_some_and(|path| Format::of_path(path) == Some(Format::Json)) {
        Vec::new()
    } else {
        bytes.clone()
    };
    match app.host.parse(bytes, origin.name(), wishes.clone(), &app.control)? {
        Ok(reading) => {
            app.mention(&reading.warnings);
            app.control.begin("laying the game out");
            let mut explorer = Explorer::new(reading.game, origin, app.settings.method, &app.control, app.theme());
            (explorer.edits.wishes, explorer.edits.seen) = (wishes, Some(seen));
            app.explorer = Some(explorer);
            (app.sheets, app.course, app.autoplay.is_on) = Default::default();
        }
        Err(error) => match error.0.first_error().filter(|problem| problem.kind == Kind::Opponent) {
            Some(problem) => app.sheets = vec![ask_for_opponent(origin, kept, &wishes, &problem.cause)],
            None => match origin {
                Origin::File(path) if error.is_of_a_lesson() => return open_own_lesson(app, &path),
                _ => app.effect = Some(Effect::Fail(error)),
            },
        },
    }
    Ok(())
}

/// Quits or opens the picker, asking first if changed numbers or a score would be lost.
pub(crate) fn leave_game(app: &mut App, action: Action) {
    let was_asked =
        app.sheets.pop_if(|sheet| matches!(sheet.purpose, Purpose::Leave(_) | Purpose::Summary(_))).is_some();
    if let Some(page) = app.course.as_ref().and_then(Course::summary).filter(|_| !was_asked) {
        app.sheets.push(Sheet::summary(page, action));
    } else if !was_asked && app.explorer.as_ref().is_some_and(|explorer| explorer.edits.has_unsaved_numbers()) {
        let leave = if action == Action::Quit { "Quit without saving (q)" } else { "Choose another game anyway" };
        let options = ["Stay here (then press S to save)", leave].map(String::from).into();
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
    let Some(path) = app.host.locate(path) else {
        return Ok(Err(NO_FILE.to_owned()));
    };
    let format =
        Format::of_path(&path).filter(|format| !becomes_origin || !matches!(format, Format::Svg | Format::Tikz));
    let Some(format) = format else {
        return Ok(Err(format!(
            "End the name in {}.",
            if becomes_origin { ".yaml, .json, .dot, .efg or .nfg" } else { Format::EXTENSIONS }
        )));
    };
    let own = explorer.edits.origin.path();
    let is_own_file = own.is_some_and(|own| app.host.is_same_file(own, &path));
    let mut is_too_wide = false;
    let written = if becomes_origin {
        let own = own.filter(|own| Format::of_path(own) == Some(format)).and_then(|own| app.host.locate(own));
        let file = own.map(|own| app.host.fetch(&Origin::File(own), &app.control)).transpose()?.and_then(Result::ok);
        faithful_bytes(&explorer.game, file.as_deref(), format, write).map_err(ExportError::from)
    } else {
        export(&mut explorer.run.ranks, what, format).map(|exported| {
            is_too_wide = exported.is_too_wide;
            (exported.text.into_bytes(), Kept::Nothing)
        })
    };
    let (bytes, kept) = match written {
        Ok(written) => written,
        Err(ExportError::Unfit(error)) => return Ok(Err(format!("Not written: {error}."))),
        Err(ExportError::Limit(limit)) => return Err(limit),
    };
    let loss = match kept {
        _ if !is_own_file => ALL_LOST,
        Kept::File => "Only the numbers that you changed will differ.",
        Kept::Reading => "The file has changed since this game was read, and those changes would be lost.",
        Kept::Nothing => WRITTEN_IN_FULL,
    };
    Ok(store_or_ask(app, path, bytes, becomes_origin, loss).inspect(|()| {
        if let Some(notice) = app.notice.as_mut().filter(|_| is_too_wide) {
            notice.0 += " It is too wide to read on a page; the whole view would fit.";
        }
    }))
}

/// The error is as [`write_file`]'s.
pub(crate) fn write_summary(app: &mut App, path: &Path) -> Result<(), String> {
    let Some(page) = app.course.as_ref().and_then(Course::summary) else { return Ok(()) };
    let path = app.host.locate(path).ok_or(NO_FILE)?;
    store_or_ask(app, path, page.as_text().into_bytes(), false, ALL_LOST)
}

fn store_or_ask(app: &mut App, path: PathBuf, bytes: Vec<u8>, becomes_origin: bool, loss: &str) -> Result<(), String> {
    match store(app, &path, &bytes, becomes_origin, Existing::Keep) {
        Err(error @ SaveError::Exists(_)) => {
            let options = ["Keep it, and write nothing", "Replace it"].map(String::from).into();
            let mut page = Page::titled(error.to_string());
            page.say(loss);
            app.sheets.push(Sheet::new(page, options, Purpose::Replace { path, bytes, becomes_origin }));
            Ok(())
        }
        stored => stored.map_err(|error| format!("Not written: {error}.")),
    }
}

fn store(app: &mut App, path: &Path, bytes: &[u8], becomes_origin: bool, existing: Existing) -> Result<(), SaveError> {
    app.host.save(path, bytes, existing)?;
    app.tell(format!("Wrote {}.", printable(&path.display().to_string())), Ink::Good);
    if let Some(explorer) = app.explorer.as_mut().filter(|_| becomes_origin) {
        explorer.edits.saved_as(path.to_owned(), bytes);
    }
    Ok(())
}

pub(crate) fn confirm_replacement(app: &mut App, is_wanted: bool) {
    if let Some(Purpose::Replace { path, bytes, becomes_origin }) = app.sheets.pop().map(|sheet| sheet.purpose)
        && is_wanted
        && let Err(error) = store(app, &path, &bytes, becomes_origin, Existing::Replace)
    {
        app.tell(format!("Not written: {error}."), Ink::Bad);
    }
}
