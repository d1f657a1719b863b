//! Draws the key bar: the bottom line of the screen, with the few keys that are most useful now.
//!
//! The help screen lists all the other keys. While the user edits the game (the *edit mode*), the bar has several rows
//! and lists every key that works on the selection.
//!
//! A *sheet* is a window that shows a page of text, such as an explanation.

use itertools::Itertools;
use ratatui::layout::Rect;

use super::editing::{BarEntry, bar_entries};
use crate::explain::steps::{Pace, StepId};
use crate::explorer::frame::{ClickTarget, Frame, WholeView, indented, row};
use crate::explorer::keys::{ARROWS, Action, Jump, Key, LEFT_RIGHT, UP_DOWN, bindings, first_key, key_name};
use crate::explorer::open::Explorer;
use crate::explorer::state::{App, Mode, Sheet, SheetKind, is_available};
use crate::explorer::theme::Ink;
use crate::teach::Pane;

/// The number of spaces between two entries.
const GAP: usize = 2;
/// The largest number of entries, not counting help and quit. This limit does not apply in the edit mode or while a
/// sheet is open.
const MAX_KEYS: usize = 6;

/// One entry of the bar: a key or a group of arrow keys, with a label that says what it does.
pub(crate) struct KeyBarEntry {
    pub keys: Vec<Key>,
    /// The names of the keys, as they are written in the bar.
    names: String,
    pub label: String,
}

/// Returns the actions that the current page of a lesson asks for, each with its label. A page asks for an action by
/// telling the user to press its key.
fn lesson_actions(app: &App) -> Vec<(Action, &'static str)> {
    let labelled = |character| {
        let binding = bindings().find(|binding| binding.keys.contains(&Key::Char(character)))?;
        let label = match binding.action {
            Action::Play => "play",
            Action::Strategies => "strategies",
            Action::Compare => "compare",
            Action::Vary => "vary",
            Action::TogglePaperTable => "table",
            Action::Recipe => "recipe",
            Action::Glossary => "glossary",
            // These actions have their own entries in the bar, so the lesson does not need to add them.
            Action::Jump(Jump::Previous) | Action::Why | Action::EditMode | Action::Help | Action::Quit => return None,
            _ => binding.help,
        };
        Some((binding.action, label))
    };
    app.lesson_session.iter().flat_map(|session| session.current_page().keys_to_press()).filter_map(labelled).collect()
}

/// Returns the actions to list in the current mode, with the most useful first. Some of them may not be available now.
///
/// The key `M` switches a pane between two views. The *whole view* fits all the content into the pane, and the
/// *detailed view* has names and numbers. `other_view` is the label for that key, or `None` to leave the key out.
fn candidates(app: &App, other_view: Option<&'static str>) -> Vec<(Action, &'static str)> {
    use Action::{Back, Choose, Undo, Why};
    match (app.mode(), app.sheets.last()) {
        (Mode::Typing, _) => vec![(Choose, "accept"), (Back, "cancel")],
        (_, Some(sheet @ Sheet { kind: SheetKind::Match(game), .. })) if game.is_walk() => {
            let mut keys = Vec::from_iter((!sheet.options.is_empty()).then_some((ARROWS, "take a step")));
            let chosen = if game.option_for(None) == Some(sheet.cursor) { "wait" } else { "choose" };
            keys.extend([(Choose, chosen), (Undo, "undo"), (Back, "leave")]);
            keys
        }
        (_, Some(Sheet { kind: SheetKind::Picker(picker), .. })) => {
            vec![
                (UP_DOWN, "select"),
                (Choose, "open"),
                (Back, if picker.filter.is_empty() { "back" } else { "clear the filter" }),
            ]
        }
        (_, Some(Sheet { kind: SheetKind::Comparison(_), .. })) => vec![
            (UP_DOWN, "select"),
            (Choose, "explain"),
            (Back, "back"),
            (Action::Jump(Jump::OtherPlayer), "player"),
            (Action::Faster, "or - Hurwicz weight"),
            (Action::Save, "save"),
            (Action::Open, "load"),
            (Action::Export, "picture"),
        ],
        (_, Some(sheet)) => {
            let choose = if matches!(sheet.kind, SheetKind::Why) { "go deeper" } else { "choose" };
            let up_down = if sheet.options.is_empty() && sheet.highlight().is_none() { "scroll" } else { "select" };
            vec![
                (UP_DOWN, up_down),
                (Choose, choose),
                (Action::Jump(Jump::NextRank), "next rank"),
                (Action::Jump(Jump::PreviousRank), "previous rank"),
                (Undo, "undo"),
                (Action::OpenEditor, "edit"),
                (Back, "back"),
            ]
        }
        (Mode::Quiz, _) => {
            let is_large_table = app.explorer.as_ref().is_some_and(Explorer::is_large_table);
            let tick = if is_large_table { "or 1-6" } else { "or a digit ticks" };
            let mut keys = vec![(Action::Tick, tick), (Choose, "answer"), (Why, "how"), (Back, "show me")];
            keys.extend(is_large_table.then_some((ARROWS, "look")));
            keys.extend(lesson_actions(app));
            keys.extend([
                (Action::AskFirst, "stop asking"),
                (Action::Recipe, "recipe"),
                (Action::Glossary, "glossary"),
            ]);
            keys
        }
        (Mode::Lesson, _) => {
            let mut keys = vec![(Choose, "continue")];
            keys.extend(lesson_actions(app));
            keys.extend([(Action::EditMode, "edit"), (Action::Jump(Jump::Previous), "back"), (Why, "why")]);
            keys.extend([(Action::Recipe, "recipe"), (Action::Glossary, "glossary"), (Back, "leave lesson")]);
            keys
        }
        _ if app.autoplay.is_on => {
            vec![(Action::Autoplay, "pause"), (Action::Faster, "faster"), (Action::Slower, "slower")]
        }
        _ => app.explorer.as_ref().map(|explorer| exploring_actions(explorer, other_view)).unwrap_or_default(),
    }
}

/// Returns the actions to list while the user steps through a game, with the most useful first.
fn exploring_actions(explorer: &Explorer, other_view: Option<&'static str>) -> Vec<(Action, &'static str)> {
    let mut keys = vec![(Action::Jump(Jump::Next), "next"), (Action::Jump(Jump::Previous), "back")];
    keys.extend(explorer.is_zoomed.then_some((Action::Zoom, "all panes")));
    keys.extend([(Action::Undo, "undo"), (Action::Redo, "redo")]);
    if explorer.pane == Pane::Timeline {
        keys.extend([(LEFT_RIGHT, "choose a rank"), (Action::NextPane, "next pane")]);
    } else if explorer.playhead.has_own_selection() && explorer.has_selection() {
        keys.extend([(Action::Why, "why"), (Action::Pin, "pin"), (Action::ChangeCost, "change")]);
        keys.extend([(Action::NextMove, "next move"), (Action::Choose, "follow")]);
    }
    keys.push((Action::Why, "why"));
    keys.extend((explorer.playhead.pace == Pace::Steps).then_some((Action::Jump(Jump::NextStep), "single step")));
    keys.extend(explorer.is_at_end().then_some((Action::Autoplay, "replay")));
    keys.push((Action::Jump(Jump::NextRank), "next rank"));
    keys.extend(other_view.map(|label| (Action::ToggleWholeView, label)));
    if explorer.is_at_end() {
        keys.extend(explorer.game.parameters().next().map(|_| (Action::Vary, "vary a number")));
        keys.extend([
            (Action::Strategies, "strategies"),
            (Action::Compare, "compare"),
            (Action::Play, "play yourself"),
        ]);
    }
    keys.extend(
        (explorer.is_at_end() || explorer.playhead.step == StepId::FIRST).then_some((Action::EditMode, "edit")),
    );
    keys.extend([(Action::NextPane, "next pane"), (ARROWS, "select")]);
    keys
}

/// Returns the number of rows that the key bar takes. The number does not depend on the selection, so the panes above
/// the bar do not move.
pub(super) fn height(app: &App) -> u16 {
    /// The total number of characters that the bar's rows need in the edit mode. This is enough for the longest list of
    /// keys, plus the space that stays unused at the end of each row.
    const EDITING_CHARACTERS: u16 = 220;
    const MAX_ROWS: u16 = 4;
    if app.editing().is_some() && app.sheets.is_empty() {
        EDITING_CHARACTERS.div_ceil(app.size.width).min(MAX_ROWS)
    } else {
        1
    }
}

/// Returns the entry for an action, or `None` if the action is not available now.
fn entry(app: &App, action: Action, label: &str) -> Option<KeyBarEntry> {
    let is_ascii = app.theme().ascii;
    let keys = match action {
        // An ASCII theme cannot show `↑↓`, so show `j` and `k`, which do the same as those keys. Do not do this in the
        // list of games, where typing a letter filters the list.
        UP_DOWN if is_ascii && app.sheets.last().and_then(Sheet::filter).is_none() => {
            vec![Key::Char('j'), Key::Char('k')]
        }
        UP_DOWN => vec![Key::Up, Key::Down],
        LEFT_RIGHT if is_ascii => vec![Key::Char('h'), Key::Char('l')],
        LEFT_RIGHT => vec![Key::Left, Key::Right],
        ARROWS if is_ascii => "hjkl".chars().map(Key::Char).collect(),
        ARROWS => vec![Key::Left, Key::Up, Key::Down, Key::Right],
        _ => Vec::from_iter(first_key(action)),
    };
    let between = if [UP_DOWN, LEFT_RIGHT].contains(&action) && is_ascii { "/" } else { "" };
    let names = keys.iter().map(|&key| key_name(key)).join(between);
    is_available(app, action).then(|| KeyBarEntry { keys, names, label: format!(" {label}") })
}

/// Returns the entries for the keys that are available now, with the most useful first.
///
/// `whole_views` lists the panes that were drawn in their *whole view*, which fits all their content into the pane. The
/// key `M` switches a pane to its other view, so the label of that key depends on this list.
pub(crate) fn entries(app: &App, whole_views: &[(Pane, WholeView)]) -> Vec<KeyBarEntry> {
    let switched = app.explorer.as_ref().map(|explorer| explorer.switched_pane(app.sheets.is_empty()));
    let other_view = match whole_views.iter().find(|whole| Some(whole.0) == switched) {
        Some((_, WholeView::HeatMap)) => Some("numbers"),
        Some((_, WholeView::Layers)) => Some("graph"),
        Some(_) => Some("detail"),
        // In this case, the pane is not in its whole view. Offer that view only if the user has switched views before,
        // which sets `game_is_whole`.
        None => app.explorer.as_ref().and_then(|explorer| explorer.view_settings.game_is_whole).map(|_| "whole game"),
    };
    let offered = |(action, label)| entry(app, action, label);
    match app.explorer.as_ref().zip(app.editing()).filter(|_| app.mode() == Mode::Editing) {
        Some((explorer, editing)) => {
            let as_entry = |wanted| match wanted {
                BarEntry::Action(action, label) => entry(app, action, label),
                BarEntry::Characters(names, label) => {
                    Some(KeyBarEntry { keys: Vec::new(), names, label: format!(" {label}") })
                }
            };
            bar_entries(explorer, editing).into_iter().filter_map(as_entry).collect_vec()
        }
        None => candidates(app, other_view).into_iter().unique_by(|key| key.1).filter_map(offered).collect(),
    }
}

/// Draws the key bar. Call this after drawing the panes, because the entries depend on the views that the panes used.
pub(super) fn render(frame: &mut Frame, app: &App, area: Rect) {
    let mut entries = entries(app, &frame.whole_views);
    // The help screen does not list the keys of an open sheet, so the bar shows as many of them as fit.
    if !matches!(app.mode(), Mode::Editing | Mode::Sheet) {
        entries.truncate(MAX_KEYS);
    }
    let offered = |(action, label)| entry(app, action, label);
    let always = [(Action::Help, "help"), (Action::Quit, "quit")].into_iter().filter_map(offered).collect_vec();
    let theme = frame.theme;
    let width = |entry: &KeyBarEntry| theme.width(&entry.names) + entry.label.len() + GAP;
    let mut entries = entries.into_iter().peekable();
    let mut always = Some(always);
    for index in 0..usize::from(area.height) {
        // Help and quit come after all other entries. The bar's last row reserves room for them, so they always appear.
        let reserved: usize = always.iter().flatten().map(width).sum();
        let is_last_row = index + 1 == usize::from(area.height);
        let mut room = (usize::from(area.width) + 1).saturating_sub(if is_last_row { reserved } else { 0 });
        let mut line = Vec::new();
        while let Some(entry) = entries.next_if(|entry| width(entry) <= room) {
            room -= width(&entry);
            line.push(entry);
        }
        if is_last_row || (entries.peek().is_none() && reserved <= room) {
            line.extend(always.take().into_iter().flatten());
        }
        render_row(frame, &line, row(area, index));
    }
}

fn render_row(frame: &mut Frame, entries: &[KeyBarEntry], area: Rect) {
    entries.iter().fold(indented(area, 1), |start, KeyBarEntry { keys, names, label }| {
        let rest = frame.write_ink(start, names, Ink::New);
        let rest = frame.write_ink(rest, label, Ink::Plain);
        // An entry can have several keys, such as `↑↓`. A click on a key's character presses that key. A click on the
        // label presses the last key.
        let spacing = names.chars().count().div_ceil(keys.len().max(1));
        for (place, &key) in keys.iter().enumerate() {
            let own = indented(start, place * spacing);
            let width = if place + 1 == keys.len() { rest.x.saturating_sub(own.x) } else { 1 };
            frame.clickable(Rect { width, ..own }, ClickTarget::Key(key));
        }
        indented(rest, GAP)
    });
}
