//! Handles the `V` key, which solves the game for a range of values of one parameter.
//!
//! The results are shown as a table. Choosing a row opens the game with that value.

use itertools::Itertools;

use super::changes::{ActionResult, apply_edit};
use crate::explain::answers::Variation;
use crate::explain::answers::parameter_text::parse_parameter_range;
use crate::explain::prose::Page;
use crate::explorer::state::{App, Prompt, PromptKind, Sheet, SheetKind};
use crate::explorer::theme::Ink;
use crate::formats::edit::Edit;
use crate::formats::read::unknown_parameter;
use crate::game::display::format_number;
use crate::game::text::display_name;
use crate::game::{Exact, Number};
use crate::solve::{Limit, Options};

/// The suggested range starts at the parameter's current value, and ends this much higher.
const DEFAULT_RANGE_WIDTH: i64 = 20;

/// Opens the prompt for the range, with a suggestion for the game's first parameter.
pub(crate) fn ask_for_range(app: &mut App) {
    let Some(game) = app.explorer.as_ref().map(|explorer| &explorer.game) else { return };
    let Some((name, value)) = game.parameters().next() else {
        let reason = "This game has no parameters. `regret new --kind matrix FILE` shows how a file names them.";
        return app.show_notice(reason, Ink::New);
    };
    let end = Number::exact(&value.fraction().cloned().unwrap_or_default() + &Exact::Whole(DEFAULT_RANGE_WIDTH));
    let all = game.parameters().take(8).map(|(name, value)| format!("{name} is {}", format_number(value))).join(", ");
    let question =
        format!("Now {all}. Type the range to try as name=from..to, or name=from..to:step. Ctrl-U clears the line.");
    let typed = format!("{name}={}..{}", value.readable(), end.readable());
    app.prompt = Some(Prompt { typed, ..Prompt::new(question, PromptKind::Range) });
}

/// Solves the game for each value in the typed range, and shows the table of results.
pub(crate) fn vary(app: &mut App, typed: &str) -> ActionResult {
    let Some(explorer) = &app.explorer else { return Ok(Ok(())) };
    let (game, file) = (&explorer.game, explorer.document.origin.name());
    let known = |range: (String, _)| {
        unknown_parameter(game, &range.0)
            .map_or(Ok(range), |problem| Err(format!("{}: {}", problem.cause, problem.help)))
    };
    let range = match parse_parameter_range(typed).and_then(known) {
        Ok(range) => range,
        Err(mistake) => return Ok(Err(format!("The range cannot be used, because {mistake}"))),
    };
    let variation = Variation::new(game, range, &file, &Options::default(), &app.control)?;
    let (mut page, mut rows) =
        (Page::titled("Press Enter to open the game with the selected value"), variation.table());
    page.row(format!("  {}", rows.remove(0)));
    app.sheets.push(Sheet::new(page, rows, SheetKind::Variation(Box::new(variation))));
    Ok(Ok(()))
}

/// Sets a parameter of the open game to the value that the user chose in the table.
pub(crate) fn open_value(app: &mut App, name: &str, value: &Number) -> Result<(), Limit> {
    let Some(explorer) = &mut app.explorer else { return Ok(()) };
    if explorer.game.parameters().any(|parameter| parameter == (name, value)) {
        app.sheets.clear();
        app.show_notice(format!("{name} is {} already.", format_number(value)), Ink::New);
        return Ok(());
    }
    let Some(exact) = value.fraction() else { return Ok(()) };
    let done = format!("{} is {} now.", display_name(name), format_number(value));
    match apply_edit(app, &Edit::SetParameter(name.to_owned(), exact.clone()), &done)? {
        Ok(()) => (app.sheets, app.lesson_session) = Default::default(),
        Err(reason) => app.show_notice(reason, Ink::Bad),
    }
    Ok(())
}
