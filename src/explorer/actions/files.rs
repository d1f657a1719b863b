//! Opens a game from a file or from the built-in games. Also opens a game's text in an external editor.
//!
//! A table, such as a CSV file, can sometimes be read in several ways. The user is then asked which way is meant.

use super::comparing::pin_from_file;
use super::own_lessons::open_own_lesson;
use crate::explain::prose::Page;
use crate::explorer::host::Origin;
use crate::explorer::open::{Document, Explorer};
use crate::explorer::state::{App, Effect, Sheet, SheetKind};
use crate::formats::common::{Interpretation, Problems, ReadSettings, TableQuestion, decode};
use crate::formats::edit::Source;
use crate::game::text::{printable, shorten};
use crate::solve::Limit;

/// When the user is asked how to read a file, its beginning is shown. These three constants limit the size of that
/// preview.
const PREVIEW_BYTES: usize = 1 << 14;
const PREVIEW_LINES: usize = 8;
const PREVIEW_WIDTH: usize = 74;

/// Fetches a game's text and opens it.
pub(crate) fn open_game(app: &mut App, origin: Origin, settings: ReadSettings) -> Result<(), Limit> {
    match app.fetch(&origin)? {
        Ok(bytes) => return open_bytes(app, origin, bytes, settings),
        Err(error) => app.effect = Some(Effect::Fail(error)),
    }
    Ok(())
}

/// Returns the menu of the ways in which a table can be read.
fn ask_how_to_read(origin: Origin, text: &Source, question: &TableQuestion) -> Sheet {
    let way = |way: &Interpretation| {
        (way.description.clone(), ReadSettings { table: way.options, ..text.read_settings.clone() })
    };
    let (options, readings) = question.interpretations.iter().map(way).unzip();
    let mut page = Page::titled("How should this table be read?");
    page.say(format!("In {}, {}.", printable(&origin.name()), printable(&question.doubt)));
    // Show the first lines of the file, so that the user has something to base the answer on.
    let beginning = decode(text.bytes()[..text.bytes().len().min(PREVIEW_BYTES)].to_vec(), &mut Problems::default());
    page.heading("The file begins like this:");
    for line in beginning.lines().filter(|line| !line.trim().is_empty()).take(PREVIEW_LINES) {
        page.row(shorten(&printable(&line.replace('\t', "   ")), PREVIEW_WIDTH));
    }
    Sheet::new(page, options, SheetKind::TableReading { origin, bytes: text.bytes().to_vec(), readings })
}

/// Opens a game whose text has been fetched already.
pub(crate) fn open_bytes(app: &mut App, origin: Origin, bytes: Vec<u8>, settings: ReadSettings) -> Result<(), Limit> {
    open(app, origin, bytes, settings, WhenToAsk::OnlyIfRefused)
}

/// Opens a table after the user has chosen how it should be read.
pub(super) fn open_table(app: &mut App, origin: Origin, bytes: Vec<u8>, settings: ReadSettings) -> Result<(), Limit> {
    open(app, origin, bytes, settings, WhenToAsk::AboutEveryDoubt)
}

/// When the user is asked how a table is to be read.
#[derive(Clone, Copy, PartialEq, Eq)]
enum WhenToAsk {
    /// Ask only if the table cannot be opened without an answer. This is used for links and the command line, where the
    /// game should open at once.
    OnlyIfRefused,
    /// Ask about every ambiguity, even if the program could guess and show a warning. Such a warning suggests a
    /// command-line flag, but the user cannot add a flag while the program is running.
    AboutEveryDoubt,
}

/// Parses a text and shows its game. If the text is really a lesson file or a strategy file, opens the lesson or loads
/// the strategy instead.
fn open(app: &mut App, origin: Origin, bytes: Vec<u8>, settings: ReadSettings, asking: WhenToAsk) -> Result<(), Limit> {
    let name = if let Origin::BuiltIn(name) = &origin { format!("{name}.yaml") } else { origin.name() };
    let text = Source::new(bytes, name, settings);
    let reading = app.parse(&text)?;
    let question = match &reading {
        Ok(reading) => reading.warnings.first_question().filter(|_| asking == WhenToAsk::AboutEveryDoubt),
        Err(error) => error.0.first_question(),
    };
    if let Some(question) = question {
        (app.prompt, app.notice) = (None, None);
        app.sheets = vec![ask_how_to_read(origin, &text, question)];
        return Ok(());
    }
    match (reading, origin) {
        (Ok(reading), origin) => {
            app.control.begin_task("laying the game out");
            let document = Document::new(origin, text, &reading.game);
            app.show_game(Explorer::new(reading.game, document, app.settings.method, &app.control, app.theme()), None);
            app.show_first_warning(&reading.warnings);
        }
        (Err(error), Origin::File(path)) if error.is_lesson_file() => return open_own_lesson(app, &path),
        // In this case the file holds a strategy, and not a game. This happens, for example, when the user drags a
        // strategy file onto the web page. Apply the strategy to the game that is open.
        (Err(error), _) if error.is_strategy_file() && app.own_document().is_some() => {
            if let Err(error) = pin_from_file(app, text.bytes().to_vec(), &text.name)? {
                app.effect = Some(Effect::Fail(error));
            }
        }
        (Err(error), _) => app.effect = Some(Effect::Fail(error)),
    }
    Ok(())
}

/// Asks the terminal or the web page to open the current game or lesson in a text editor. The editor normally gets the
/// file itself. If the game has no file or has unsaved changes, the editor gets a copy of the current text.
pub(crate) fn open_in_editor(app: &mut App) {
    let without_file = app.own_document().filter(|document| !document.is_saved() || document.origin.path().is_none());
    app.effect =
        without_file.map(|document| Effect::EditCopy(document.text().clone())).or(app.watched_file().map(Effect::Edit));
}
