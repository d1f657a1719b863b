//! The texts of the edit mode, in which the user changes the game.
//!
//! This module supplies the paragraphs under the game, the notes on the pane's bottom border, and the entries of the
//! key bar.

use itertools::Itertools;

use crate::explain::steps::Focus;
use crate::explorer::keys::{ARROWS, Action, Axis, Change, LEFT_RIGHT, UP_DOWN};
use crate::explorer::open::{Editing, Explorer};
use crate::explorer::theme::Ink;
use crate::formats::edit::Form;
use crate::game::display::{Words, bracketed};
use crate::game::{Arena, Floor, Game};

/// Returns the paragraphs under the game: the report on the latest edit, an introduction, and what the game still
/// lacks.
///
/// `has_other_text` says that a notice or a lesson's text is shown. That text replaces the report, and usually the
/// introduction.
pub(super) fn paragraphs(explorer: &Explorer, editing: &Editing, has_other_text: bool) -> Vec<(String, Ink)> {
    let introduction = match editing.form {
        Form::Arena if explorer.game.size() == 0 => {
            "Press a to add the first move. A move can lead to the target, or to a new node."
        }
        Form::Arena => {
            "Select a node or a move, and change it with the keys below. The game is solved again after each change."
        }
        Form::Matrix => {
            "Select a cell and type its numbers. The game is solved again after each change, and ✗ marks a deleted strategy."
        }
        Form::Map(_) => {
            "Select a tile, and press one of the keys below to change it. The game is solved again after each change."
        }
        Form::Generated if explorer.game.parameters().next().is_some() => {
            "This game is made by rules or formulas. Press g to change its parameters. To change anything else, first press w. It turns the rules into a list of all the moves or cells."
        }
        Form::Generated => {
            "This game is made by rules or formulas. To change it, first press w. It turns the rules into a list of all the moves or cells."
        }
    };
    let report = Some(editing.report.clone()).filter(|report| !report.is_empty() && !has_other_text);
    let needs_introduction = matches!(editing.form, Form::Generated) || (report.is_none() && !has_other_text);
    let introduction = needs_introduction.then(|| (introduction.to_owned(), Ink::Plain));
    let missing = Some(editing.missing.join(" ")).filter(|text| !text.is_empty());
    let missing = missing.map(|text| (format!("The game is not complete. {text}"), Ink::Bad));
    report.map(|report| (report, Ink::New)).into_iter().chain(introduction).chain(missing).collect()
}

/// Returns the notes for the bottom border of the Arena pane. They say what is selected and what the signs mean.
pub(super) fn arena_notes(arena: &Arena, focus: Option<Focus>) -> Vec<String> {
    let words = Words(arena);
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
pub(super) fn bar_entries(explorer: &Explorer, editing: &Editing) -> Vec<BarEntry> {
    let change = |change, label| BarEntry::Action(Action::Change(change), label);
    let characters = |keys: &str, label| BarEntry::Characters(keys.to_owned(), label);
    let amounts = explorer.game.sense().choose("costs", "payoffs");
    let is_whole = explorer.sight.game_is_whole == Some(true);
    let mut entries = match (&editing.form, &explorer.game) {
        (Form::Arena, _) => vec![
            BarEntry::Action(if is_whole { ARROWS } else { LEFT_RIGHT }, "select node"),
            BarEntry::Action(if is_whole { Action::NextMove } else { UP_DOWN }, "select move"),
            change(Change::AddMove, "add move"),
            change(Change::AddNode, "add node"),
            BarEntry::Action(Action::ChangeCost, amounts),
            change(Change::Redirect, "destination"),
            change(Change::Rename, "rename"),
            change(Change::Delete, "remove"),
            change(Change::NextOwner, "who chooses"),
            change(Change::MakeStart, "set as start"),
            change(Change::ToggleTarget, "target on/off"),
        ],
        (Form::Matrix, _) => vec![
            BarEntry::Action(ARROWS, "select"),
            characters("0-9", amounts),
            change(Change::AddLine(Axis::Row), "add row"),
            change(Change::AddLine(Axis::Column), "add column"),
            change(Change::RenameLine(Axis::Row), "rename row"),
            change(Change::RenameLine(Axis::Column), "rename column"),
            change(Change::DeleteLine(Axis::Row), "remove row"),
            change(Change::DeleteLine(Axis::Column), "remove column"),
            change(Change::TurnMatrix, "next player's rows"),
        ],
        (Form::Map(_), Game::Arena(arena)) => {
            let starts = arena.players().iter().map(Floor::start_sign).join("/");
            vec![
                BarEntry::Action(ARROWS, "select"),
                change(Change::ToggleWall, "wall or floor"),
                characters("0-9", "tile cost"),
                characters(&starts, "set start"),
                characters(&starts.to_uppercase(), "set goal"),
                change(Change::Resize, "resize"),
            ]
        }
        _ => vec![change(Change::ListInFull, "turn the rules into a list")],
    };
    let settings = match editing.form {
        Form::Map(_) => "costs and names",
        Form::Generated => "parameters and names",
        _ => "name and players",
    };
    entries.push(change(Change::Settings, settings));
    let general = [(Action::Undo, "undo"), (Action::Redo, "redo"), (Action::Save, "save"), (Action::Back, "done")];
    entries.extend(general.map(|(action, label)| BarEntry::Action(action, label)));
    entries
}
