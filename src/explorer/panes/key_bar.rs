//! The bottom line: the keys that work right now, the most useful first.

use itertools::Itertools;
use ratatui::layout::Rect;

use crate::explorer::frame::{Frame, Target, WholeView, indented};
use crate::explorer::keys::{Action, Direction, Jump, Key, first_key, key_name};
use crate::explorer::open::Explorer;
use crate::explorer::state::{App, Mode, Purpose, offers};
use crate::explorer::theme::Ink;

const UP_DOWN: Action = Action::Walk(Direction::Down);
const ARROWS: Action = Action::Walk(Direction::Right);

const GAP: usize = 2;

struct Entry {
    keys: Vec<Key>,
    names: String,
    label: String,
}

fn candidates(app: &App, other_view: &'static str) -> Vec<(Action, &'static str)> {
    use Action::{Back, Choose, Compare, Strategies, Undo, Why};
    let is_at_end = app.explorer.as_ref().is_some_and(Explorer::is_at_end);
    match (app.mode(), app.sheets.last()) {
        (Mode::Typing, _) => vec![(Choose, "accept"), (Back, "cancel")],
        (_, Some(sheet)) => {
            let choose = if matches!(sheet.purpose, Purpose::Why) { "go deeper" } else { "choose" };
            let up_down = if sheet.options.is_empty() && sheet.light().is_none() { "scroll" } else { "select" };
            vec![
                (UP_DOWN, up_down),
                (Choose, choose),
                (Action::Jump(Jump::NextRank), "next rank"),
                (Action::Jump(Jump::PreviousRank), "previous"),
                (Undo, "undo"),
                (Action::Edit, "edit"),
                (Back, "back"),
            ]
        }
        (Mode::Quiz, _) => {
            let is_large_table = app.explorer.as_ref().is_some_and(Explorer::is_large_table);
            let tick = if is_large_table { "or 1-6" } else { "or a digit ticks" };
            let mut keys = vec![(Action::Tick, tick), (Choose, "answer"), (Why, "how"), (Back, "show me")];
            keys.extend(is_large_table.then_some((ARROWS, "look")));
            keys.extend([
                (Action::Recipe, "recipe"),
                (Action::Zoom, "zoom"),
                (Action::AskFirst, "stop asking"),
                (Action::Glossary, "glossary"),
            ]);
            keys
        }
        (Mode::Lesson, _) => vec![
            (Choose, "continue"),
            (Action::Jump(Jump::Previous), "back"),
            (Why, "why"),
            (Action::Recipe, "recipe"),
            (Action::Glossary, "glossary"),
            (Back, "leave lesson"),
            (ARROWS, "select"),
        ],
        _ if app.autoplay.is_on => {
            vec![(Action::Autoplay, "pause"), (Action::Faster, "faster"), (Action::Slower, "slower")]
        }
        _ => {
            let stepping = [
                (Action::Jump(Jump::Next), "next"),
                (Action::Jump(Jump::Previous), "back"),
                (Action::Jump(Jump::NextStep), "step"),
                (Action::Jump(Jump::NextRank), "rank"),
                (Why, "why"),
                (Undo, "undo"),
            ];
            let concluding = [
                (Action::OnlySurvivors, "remains"),
                (Strategies, "strategies"),
                (Compare, "compare"),
                (Action::Play, "play"),
            ];
            let panes =
                [(Action::Whole, other_view), (Action::NextPane, "pane"), (ARROWS, "select"), (Action::Zoom, "zoom")];
            let changing =
                [(Action::NextMove, "move"), (Choose, "follow"), (Action::Pin, "pin"), (Action::ChangeCost, "modify")];
            let is_pointing = app.explorer.as_ref().is_some_and(|explorer| explorer.playhead.has_own_selection());
            let mut all = stepping.to_vec();
            let has_parameters =
                app.explorer.as_ref().is_some_and(|explorer| explorer.game.parameters().next().is_some());
            all.extend(has_parameters.then_some((Action::Vary, "vary")));
            all.extend(is_at_end.then_some((Action::Autoplay, "walk it")));
            all.extend(changing.into_iter().filter(|_| is_pointing));
            all.extend(if is_at_end { [concluding, panes] } else { [panes, concluding] }.concat());
            all.extend([
                (Action::Table, "table"),
                (Action::Recipe, "recipe"),
                (Action::Jump(Jump::NextPhase), "phase"),
                (Action::Jump(Jump::OtherPlayer), "player"),
                (Action::AskFirst, "test me"),
                (Action::Export, "export"),
            ]);
            all.extend((!is_at_end).then_some((Action::Autoplay, "autoplay")));
            all
        }
    }
}

/// Comes after the panes, since what `M` leads to depends on how they were drawn.
pub(super) fn render(frame: &mut Frame, app: &App, area: Rect) {
    let switched = app.explorer.as_ref().map(|explorer| explorer.switched_pane(app.sheets.is_empty()));
    let other_view = match frame.wholes.iter().find(|whole| Some(whole.0) == switched) {
        Some((_, WholeView::Heat)) => "digits",
        Some(_) => "detail",
        None => "whole",
    };
    let entry = |(action, label): (Action, &'static str)| {
        let keys = match action {
            UP_DOWN if frame.theme.ascii => vec![Key::Char('j'), Key::Char('k')],
            UP_DOWN => vec![Key::Up, Key::Down],
            ARROWS if frame.theme.ascii => "hjkl".chars().map(Key::Char).collect(),
            ARROWS => vec![Key::Left, Key::Up, Key::Down, Key::Right],
            _ => Vec::from_iter(first_key(action)),
        };
        let between = if action == UP_DOWN && frame.theme.ascii { "/" } else { "" };
        let names = keys.iter().map(|&key| key_name(key)).join(between);
        offers(app, action).then(|| Entry { keys, names, label: format!(" {label}") })
    };
    let width = |entry: &Entry| frame.width(&entry.names) + entry.label.len() + GAP;
    let always: Vec<_> = [(Action::Help, "help"), (Action::Quit, "quit")].into_iter().filter_map(entry).collect();
    let mut used: usize = always.iter().map(width).sum();
    let fitting = candidates(app, other_view).into_iter().filter_map(entry).take_while(|entry| {
        used += width(entry);
        used <= usize::from(area.width) + 1
    });
    let entries: Vec<_> = fitting.chain(always).collect();
    entries.iter().fold(indented(area, 1), |start, Entry { keys, names, label }| {
        let rest = frame.ink(start, names, Ink::New);
        let rest = frame.ink(rest, label, Ink::Plain);
        // Each of several keys has its own sign, and the last has the label too.
        let spacing = names.chars().count().div_ceil(keys.len().max(1));
        for (place, &key) in keys.iter().enumerate() {
            let own = indented(start, place * spacing);
            let width = if place + 1 == keys.len() { rest.x.saturating_sub(own.x) } else { 1 };
            frame.clickable(Rect { width, ..own }, Target::Key(key));
        }
        indented(rest, GAP)
    });
}
