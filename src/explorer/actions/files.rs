//! Opening a game, and handing its text to an editor.

use super::comparing::pin_from_file;
use super::own_lessons::open_own_lesson;
use crate::explain::prose::Page;
use crate::explorer::host::Origin;
use crate::explorer::open::{Document, Explorer};
use crate::explorer::state::{App, Effect, Purpose, Sheet};
use crate::formats::common::{Kind, Rigour, Wishes};
use crate::formats::edit::Source;
use crate::formats::read::read_bytes;
use crate::game::Opponent;
use crate::game::text::printable;
use crate::solve::Limit;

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
    let name = if let Origin::BuiltIn(name) = &origin { format!("{name}.yaml") } else { origin.name() };
    let text = Source::new(bytes, name, wishes);
    match app.parse(&text)? {
        Ok(reading) => {
            app.control.begin("laying the game out");
            let document = Document::new(origin, text, &reading.game);
            app.show_game(Explorer::new(reading.game, document, app.settings.method, &app.control, app.theme()), None);
            app.mention(&reading.warnings);
        }
        Err(error) => match error.0.first_error().filter(|problem| problem.kind == Kind::Opponent) {
            Some(problem) => {
                (app.prompt, app.notice) = (None, None);
                app.sheets = vec![ask_for_opponent(origin, text.bytes().to_vec(), &text.wishes, &problem.cause)];
            }
            None => match origin {
                Origin::File(path) if error.is_of_a_lesson() => return open_own_lesson(app, &path),
                // A strategy file that is dropped on the web page is meant for the game that is open.
                _ if error.is_of_a_strategy() && app.own_document().is_some() => {
                    if let Err(error) = pin_from_file(app, text.bytes().to_vec(), &text.name)? {
                        app.effect = Some(Effect::Fail(error));
                    }
                }
                _ => app.effect = Some(Effect::Fail(error)),
            },
        },
    }
    Ok(())
}

/// Opens the game's file in an editor. If no file holds the document's present text, the editor gets a copy of that text.
pub(crate) fn open_in_editor(app: &mut App) {
    let without_file = app.own_document().filter(|document| !document.is_saved() || document.origin.path().is_none());
    app.effect =
        without_file.map(|document| Effect::EditCopy(document.text().clone())).or(app.watched_file().map(Effect::Edit));
}
