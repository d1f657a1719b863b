//! The edit mode's menu of settings for the whole game: its name, its players, its parameters and a map's costs.
//!
//! Choosing an entry opens a prompt, where the user types a new value. The value is then written into the game's text.
//! A *map* is a game on a grid of tiles, and its players are called *walkers*.

use itertools::Itertools;

use crate::explain::prose::Page;
use crate::explorer::actions::changes::{ActionResult, apply_edit, refusal_message};
use crate::explorer::open::Explorer;
use crate::explorer::state::{App, Prompt, PromptKind, Setting, Sheet, SheetKind};
use crate::formats::common::{Problem, Span, parse_number};
use crate::formats::edit::{Edit, GameForm, MapEdit, WalkerAction};
use crate::game::text::display_name;
use crate::game::{Exact, Player};

fn action_name(action: WalkerAction) -> String {
    match action {
        WalkerAction::Wait => "waiting".to_owned(),
        WalkerAction::Collision => "a collision".to_owned(),
        WalkerAction::Enter(sign) => format!("a step onto a “{sign}” tile"),
    }
}

/// Returns each setting of the game, with its title and its current value. A cost on a map can have one value for each
/// walker.
fn settings(explorer: &Explorer) -> Vec<(Setting, String, Vec<String>)> {
    let (info, form) = (explorer.game.info(), explorer.editing.as_ref().map(|editing| &editing.form));
    let mut all = vec![(Setting::GameName, "Name".to_owned(), vec![info.name.clone()])];
    let player = |player: Player| {
        (Setting::PlayerName(player), format!("Player {}", player.number()), vec![info.player_names[player].clone()])
    };
    all.extend(info.players().iter().map(player));
    if matches!(form, Some(GameForm::Arena)) && info.players().count() < Player::MAX {
        all.push((Setting::NewPlayer, "Add a player".to_owned(), Vec::new()));
    }
    for (name, value) in info.parameters() {
        all.push((
            Setting::Parameter(name.to_owned()),
            format!("Parameter {}", display_name(name)),
            vec![value.readable()],
        ));
    }
    if let Some(GameForm::Map(map)) = form {
        let cost = |(action, now): &(WalkerAction, Vec<String>)| {
            (Setting::MapCost(*action), format!("Cost of {}", action_name(*action)), now.clone())
        };
        all.extend(map.costs.iter().map(cost));
    }
    all
}

/// Opens the menu. `cursor` is the index of the entry to select. If the index is too large, the last entry is selected.
pub(crate) fn open_settings(app: &mut App, cursor: usize) {
    let Some(explorer) = &app.explorer else { return };
    let info = explorer.game.info();
    let line = |(_, title, values): (Setting, String, Vec<String>)| match &values[..] {
        [] => title,
        [value] if value.is_empty() => title,
        [value] => format!("{title}: {}", display_name(value)),
        costs => {
            let each =
                costs.iter().zip(info.player_names()).map(|(cost, name)| format!("{} for {name}", display_name(cost)));
            format!("{title}: {}", each.format(", "))
        }
    };
    let options = settings(explorer).into_iter().map(line).collect_vec();
    let cursor = cursor.min(options.len() - 1);
    app.sheets =
        vec![Sheet { cursor, ..Sheet::new(Page::titled("Choose what to change"), options, SheetKind::Settings) }];
}

/// Opens the prompt for the entry at `index` in the menu.
pub(crate) fn ask_for_setting(app: &mut App, index: usize) {
    let Some((setting, _, value)) =
        app.explorer.as_ref().and_then(|explorer| settings(explorer).into_iter().nth(index))
    else {
        return;
    };
    let question = match &setting {
        Setting::GameName => "Type a name for the game:".to_owned(),
        Setting::PlayerName(player) => format!("Type a name for Player {}:", player.number()),
        Setting::NewPlayer => "Type a name for the new player:".to_owned(),
        Setting::Parameter(name) => format!("Type a number for {}:", display_name(name)),
        Setting::MapCost(action) => format!(
            "Type the cost of {}. Type one number for all the walkers, or one for each. To forbid it, type “never”.",
            action_name(*action)
        ),
    };
    app.prompt = Some(Prompt::suggesting(question, &value.join(" "), PromptKind::Setting(setting)));
}

/// Parses the cost of an action on a map, such as waiting. The text holds one cost for all the walkers, or one cost for
/// each walker. The word "never" forbids the action, and is returned as `None`.
fn parse_map_costs(typed: &str, walkers: usize) -> Result<Vec<Option<Exact>>, Problem> {
    let cost =
        |word: &str| (!word.eq_ignore_ascii_case("never")).then(|| parse_number(word, Span::default())).transpose();
    let costs: Vec<_> = typed.split_whitespace().map(|word| cost(word.trim_end_matches(','))).try_collect()?;
    if [1, walkers].contains(&costs.len()) {
        return Ok(costs);
    }
    Err(Problem::without_span(
        format!("there are {} costs for {walkers} walkers", costs.len()),
        "type one cost, or one for each",
    ))
}

/// Gives a setting the value that was typed, and then shows the menu again.
pub(crate) fn submit_setting(app: &mut App, setting: Setting, typed: &str) -> ActionResult {
    let Some(explorer) = &app.explorer else { return Ok(Ok(())) };
    let (text, value, cursor) =
        (typed.to_owned(), display_name(typed), app.sheets.last().map_or(0, |sheet| sheet.cursor));
    // Stop if the user left the prompt's text unchanged. That text may be a formula from the game file, and
    // `parse_number` would report it as a mistake.
    if settings(explorer).get(cursor).is_some_and(|setting| setting.2.join(" ") == typed) {
        return Ok(Ok(()));
    }
    let edit = match setting {
        Setting::GameName => Ok((Edit::NameGame(text), "The game has a new name.".to_owned())),
        Setting::PlayerName(player) => {
            Ok((Edit::RenamePlayer(player, text), format!("Player {} is now called {value}.", player.number())))
        }
        Setting::NewPlayer => Ok((Edit::AddPlayer(text), format!("{value} has joined the game."))),
        Setting::Parameter(name) => parse_number(typed, Span::default()).map(|number| {
            let done = format!("{} is {value} now.", display_name(&name));
            (Edit::SetParameter(name, number), done)
        }),
        Setting::MapCost(action) => parse_map_costs(typed, explorer.game.players().len()).map(|costs| {
            (Edit::Map(MapEdit::SetCost(action, costs)), format!("The cost of {} is changed.", action_name(action)))
        }),
    };
    let outcome = match edit {
        Ok((edit, done)) => apply_edit(app, &edit, &done)?,
        Err(problem) => Err(refusal_message(&problem)),
    };
    open_settings(app, cursor);
    Ok(outcome)
}
