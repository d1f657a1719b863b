//! The texts of the edit mode, in which the user changes the game.
//!
//! This module supplies the paragraphs under the game and the notes on the pane's bottom border. It also supplies the
//! entries of the *key bar*, which lists keys at the bottom of the screen.

use itertools::Itertools;

use crate::explain::steps::Focus;
use crate::explorer::keys::{ARROWS, Action, Axis, EditCommand, LEFT_RIGHT, UP_DOWN};
use crate::explorer::open::{EditState, Explorer};
use crate::explorer::theme::Ink;
use crate::formats::edit::GameForm;
use crate::game::display::{ArenaWords, bracketed};
use crate::game::{Arena, Game, TileMap};

/// Returns up to three paragraphs to show under the game. The first reports on the latest edit. The second gives
/// instructions. The third says what is still missing from the game.
///
/// `has_other_text` is true if a notice or a lesson's text is on screen. In that case the report is left out.
///
/// The instructions are shown only if there is no report and no other text. The exception is a game that is made by
/// rules or formulas (`GameForm::Generated`). Its instructions are always shown.
pub(super) fn paragraphs(explorer: &Explorer, editing: &EditState, has_other_text: bool) -> Vec<(String, Ink)> {
    let introduction = match editing.form {
        GameForm::Arena if explorer.game.size() == 0 => {
            "Press a to add the first move. A move can lead to the target, or to a new node."
        }
        GameForm::Arena => {
            "Select a node or a move, and change it with the keys below. The game is solved again after each change."
        }
        GameForm::Matrix => {
            "Select a cell and type its numbers. The game is solved again after each change, and ✗ marks a deleted strategy."
        }
        GameForm::Map(_) => {
            "Select a tile, and press one of the keys below to change it. The game is solved again after each change."
        }
        GameForm::Generated if explorer.game.parameters().next().is_some() => {
            "This game is made by rules or formulas. Press g to change its parameters. To change anything else, first press w. It turns the rules into a list of all the moves or cells."
        }
        GameForm::Generated => {
            "This game is made by rules or formulas. To change it, first press w. It turns the rules into a list of all the moves or cells."
        }
    };
    let report = Some(editing.report.clone()).filter(|report| !report.is_empty() && !has_other_text);
    let needs_introduction = matches!(editing.form, GameForm::Generated) || (report.is_none() && !has_other_text);
    let introduction = needs_introduction.then(|| (introduction.to_owned(), Ink::Plain));
    let missing = Some(editing.missing.join(" ")).filter(|text| !text.is_empty());
    let missing = missing.map(|text| (format!("The game is not complete. {text}"), Ink::Bad));
    report.map(|report| (report, Ink::New)).into_iter().chain(introduction).chain(missing).collect()
}

/// Returns the notes for the bottom border of the Arena pane. They say what is selected and what the signs mean.
pub(super) fn arena_notes(arena: &Arena, focus: Option<Focus>) -> Vec<String> {
    let words = ArenaWords(arena);
    let describe = |focus: Focus| match focus.mv {
        Some(mv) => format!("selected: {}", words.mv(mv)),
        None if arena.graph.kind(focus.node).target.is_everyone() => format!("selected: {}", words.node(focus.node)),
        None => {
            format!("selected: {}, where {} chooses", words.node(focus.node), words.player(arena.owner(focus.node)))
        }
    };
    let owners = arena.players().iter().map(|player| bracketed(&words.player(player), Some(player))).join(" ");
    focus
        .map(describe)
        .into_iter()
        .chain([owners])
        .chain(["✗ deleted", "★ target", "» start", "┄ not reached"].map(String::from))
        .collect()
}

/// An entry of the key bar in the edit mode.
pub(super) enum BarEntry {
    /// An action and its label. The entry is shown only while the action is available.
    Action(Action, &'static str),
    /// Characters that the user can type into the game, such as `0-9`, and their label.
    Characters(String, &'static str),
}

/// Returns the entries of the key bar, with the most useful first.
pub(super) fn bar_entries(explorer: &Explorer, editing: &EditState) -> Vec<BarEntry> {
    let change = |change, label| BarEntry::Action(Action::Change(change), label);
    let characters = |keys: &str, label| BarEntry::Characters(keys.to_owned(), label);
    let amounts = explorer.game.sense().choose("costs", "payoffs");
    let is_whole = explorer.view_settings.game_is_whole == Some(true);
    let mut entries = match (&editing.form, &explorer.game) {
        (GameForm::Arena, _) => vec![
            BarEntry::Action(if is_whole { ARROWS } else { LEFT_RIGHT }, "select node"),
            BarEntry::Action(if is_whole { Action::NextMove } else { UP_DOWN }, "select move"),
            change(EditCommand::AddMove, "add move"),
            change(EditCommand::AddNode, "add node"),
            BarEntry::Action(Action::ChangeCost, amounts),
            change(EditCommand::Redirect, "destination"),
            change(EditCommand::Rename, "rename"),
            change(EditCommand::Delete, "remove"),
            change(EditCommand::NextOwner, "who chooses"),
            change(EditCommand::MakeStart, "set as start"),
            change(EditCommand::ToggleTarget, "target on/off"),
        ],
        (GameForm::Matrix, _) => vec![
            BarEntry::Action(ARROWS, "select"),
            characters("0-9", amounts),
            change(EditCommand::AddLine(Axis::Row), "add row"),
            change(EditCommand::AddLine(Axis::Column), "add column"),
            change(EditCommand::RenameLine(Axis::Row), "rename row"),
            change(EditCommand::RenameLine(Axis::Column), "rename column"),
            change(EditCommand::DeleteLine(Axis::Row), "remove row"),
            change(EditCommand::DeleteLine(Axis::Column), "remove column"),
            change(EditCommand::NextRowPlayer, "next player's rows"),
        ],
        (GameForm::Map(_), Game::Arena(arena)) => {
            let starts = arena.players().iter().map(TileMap::start_sign).join("/");
            vec![
                BarEntry::Action(ARROWS, "select"),
                change(EditCommand::ToggleWall, "wall or floor"),
                characters("0-9", "tile cost"),
                characters(&starts, "set start"),
                characters(&starts.to_uppercase(), "set goal"),
                change(EditCommand::Resize, "resize"),
            ]
        }
        _ => vec![change(EditCommand::ListInFull, "turn the rules into a list")],
    };
    let settings = match editing.form {
        GameForm::Map(_) => "costs and names",
        GameForm::Generated => "parameters and names",
        _ => "name and players",
    };
    entries.push(change(EditCommand::Settings, settings));
    let general = [(Action::Undo, "undo"), (Action::Redo, "redo"), (Action::Save, "save"), (Action::Back, "done")];
    entries.extend(general.map(|(action, label)| BarEntry::Action(action, label)));
    entries
}
