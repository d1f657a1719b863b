//! Draws the top line of the screen. It shows the game's name and the progress of the solution.
//!
//! The solver works in passes, called *ranks*. Each rank finds every player's regret, and then deletes the worse
//! strategies. A rank consists of several *phases*, such as "find the best cases".

use ratatui::layout::Rect;

use crate::explain::steps::{Pace, Phase};
use crate::explorer::frame::{Frame, Spans, indented, to_cells};
use crate::explorer::open::Explorer;
use crate::explorer::state::{App, SheetKind};
use crate::explorer::theme::Ink;
use crate::game::display::format_number;
use crate::game::text::{display_name, shorten, with_commas};
use crate::game::{Game, Number};
use crate::solve::RunEnd;

/// The width down to which a long title may be shortened, to make room for other text. Only a narrow window shortens
/// the title further.
const SHORTEST_TITLE: usize = 18;

pub(super) fn render(frame: &mut Frame, app: &App, area: Rect) {
    let area = Rect { width: area.width - 2, ..indented(area, 1) };
    let is_picking =
        app.sheets.last().is_some_and(|sheet| matches!(sheet.kind, SheetKind::Picker(_) | SheetKind::Lessons(_)));
    let Some(explorer) = app.explorer.as_ref().filter(|_| !is_picking) else {
        let rest = frame.write_ink(area, "regret-explorer", Ink::Strong);
        frame.write_ink(rest, " · iterated regret minimization, one step at a time", Ink::Plain);
        return;
    };
    let (title, counter) = if let Some(session) = &app.lesson_session {
        (session.title(), format!("page {}/{}", session.page + 1, session.lesson.pages.len()))
    } else {
        let unnamed = || {
            explorer
                .document
                .origin
                .path()
                .and_then(std::path::Path::file_name)
                .map(|name| display_name(&name.to_string_lossy()))
        };
        let title =
            explorer.game.name().is_empty().then(unnamed).flatten().unwrap_or_else(|| explorer.game.info().title());
        let flags = [
            (!explorer.document.is_saved()).then(|| "changed".to_owned()),
            explorer.document.has_mistakes().then(|| "the text has mistakes".to_owned()),
            app.has_work().then(|| "solving".to_owned()),
            explorer.playhead.asks_first.then(|| "ask first".to_owned()),
            app.autoplay.is_on.then(|| "autoplay".to_owned()),
            (explorer.playhead.pace == Pace::Steps)
                .then(|| format!("single step {}", with_commas(explorer.playhead.step.index()))),
        ];
        (title, flags.into_iter().flatten().collect::<Vec<_>>().join(" · "))
    };
    frame.write_ink_right(area, &counter, Ink::Plain);
    let gap = if counter.is_empty() { 0 } else { 2 };
    let area = Rect { width: area.width.saturating_sub(to_cells(frame.width(&counter) + gap)), ..area };
    // Leave out the progress while the lesson's page has a `task`, which is a question for the student. The question
    // may be about one rank while the progress names another rank. That would confuse the student.
    let shows_progress = (explorer.phase_id().rank > 0 || explorer.editing.is_some())
        && app.lesson_session.as_ref().is_none_or(|session| session.current_page().task.is_none());
    let length = |spans: &Spans| spans.iter().map(|(text, _)| frame.width(text)).sum::<usize>();
    // Reserve room for the changed parameters first, even if the title must then be shortened. The user needs to see
    // their values, because they cannot be guessed.
    let parameters = if app.lesson_session.is_some() { String::new() } else { changed_parameters(explorer) };
    let room = usize::from(area.width).saturating_sub(frame.width(&parameters));
    // The progress includes the phase number ("phase 3 of 6") only if it fits beside a title of `title_width`. In a
    // lesson, the full title matters more than the phase number, because the header also shows a page number.
    let title_width =
        if app.lesson_session.is_some() { frame.width(&title) } else { frame.width(&title).min(SHORTEST_TITLE) };
    let numbered = Some(progress_text(frame, explorer, true)).filter(|progress| title_width + length(progress) <= room);
    let progress =
        if shows_progress { numbered.unwrap_or_else(|| progress_text(frame, explorer, false)) } else { Spans::new() };
    let title =
        shorten(&frame.theme.text(&title), room.saturating_sub(length(&progress)).max(SHORTEST_TITLE.min(room / 3)));
    let rest = frame.write_ink(area, &(title + &parameters), Ink::Strong);
    frame.write_spans(rest, &progress);
}

/// Returns a text that lists the changed parameters, such as ` (penalty = 5)`. A parameter counts as changed if the
/// user has overridden it, or if its current value differs from the value in the game's file.
fn changed_parameters(explorer: &Explorer) -> String {
    let (set, in_file) = (explorer.game.info().overrides(), &explorer.document.baseline_parameters);
    let differs = |&(name, value): &(&str, &Number)| {
        set.iter().any(|set| set.0 == name) || in_file.iter().any(|known| known.0 == name && known.1 != *value)
    };
    let changed = explorer
        .game
        .parameters()
        .filter(differs)
        .map(|(name, value)| format!("{} = {}", display_name(name), format_number(value)));
    let changed = changed.collect::<Vec<_>>().join(", ");
    if changed.is_empty() { changed } else { format!(" ({changed})") }
}

/// Returns the text that shows the progress, such as ` · Rank 1 · Ann · phase 3 of 6: build the product`.
///
/// The part `phase 3 of 6` is left out unless `is_numbered` is true.
fn progress_text(frame: &Frame, explorer: &Explorer, is_numbered: bool) -> Spans {
    let phase_id = explorer.phase_id();
    if explorer.editing.is_some() {
        return vec![
            (" · ".to_owned(), frame.theme.style(Ink::Plain)),
            ("Edit mode".to_owned(), frame.theme.style(Ink::New)),
        ];
    }
    if let Some(&RunEnd::Stable { repeated, .. }) =
        explorer.run.finish(explorer.shown_step()).filter(|_| phase_id.phase == Phase::End)
    {
        // `repeated` is true if the last rank only found the same regrets as the rank before it. The regrets were then
        // already stable at that earlier rank, so the text names the earlier rank.
        let text = format!("Finished: stable after rank {}", phase_id.rank - usize::from(repeated));
        return vec![(" · ".to_owned(), frame.theme.style(Ink::Plain)), (text, frame.theme.style(Ink::New))];
    }
    let player =
        phase_id.player.map(|player| (shorten(&explorer.game.info().player_name(player), 14), Ink::Player(player)));
    let task = match phase_text(explorer) {
        (Some(number), task) if is_numbered => format!("{number}: {task}"),
        (_, task) => task.to_owned(),
    };
    let parts =
        [Some((format!("Rank {}", phase_id.rank), Ink::Plain)), player, Some((task, Ink::New))].into_iter().flatten();
    parts
        .flat_map(|part| [(" · ".to_owned(), Ink::Plain), part])
        .map(|(text, ink)| (text, frame.theme.style(ink)))
        .collect()
}

/// Returns the number of the current phase within its rank, such as `phase 3 of 6`, and a description of that phase.
///
/// Some phases have no number.
fn phase_text(explorer: &Explorer) -> (Option<String>, &'static str) {
    let (count, is_numbered) = match &explorer.game {
        Game::Arena(_) => (6, explorer.run.arena().is_some_and(|run| !run.is_on_demand(explorer.shown_step()))),
        Game::Matrix(_) => (5, true),
    };
    let numbered = |number: u8| is_numbered.then(|| format!("phase {number} of {count}"));
    match explorer.phase_id().phase {
        Phase::Start => (None, "start"),
        Phase::Best => (numbered(1), "find the best cases"),
        Phase::Alternatives => (numbered(2), "find the alternatives"),
        Phase::Utility | Phase::Product => (numbered(3), "build the product"),
        Phase::Attractor => (numbered(4), "grow the attractor"),
        // In a large game, the solver finds the regret by sweeps, which are backward passes over the graph. Sweeps are
        // faster than phases 3 and 4, and replace both.
        Phase::Sweeps => (Some(format!("phases 3-4 of {count}")), "sweep backward"),
        Phase::Search => (None, "search for the regret"),
        Phase::Responses => (numbered(1), "find the best responses"),
        Phase::Regrets => (numbered(2), "find the regrets"),
        Phase::Maxima => (numbered(3), "find the worst regrets"),
        Phase::Regret => (numbered(count - 1), "report the regret"),
        Phase::Delete if matches!(explorer.game, Game::Matrix(_)) => (numbered(count), "delete strategies"),
        Phase::Delete => (numbered(count), "delete moves"),
        Phase::Survivors => (numbered(count), "delete, and see what remains"),
        Phase::End => (None, "stopped at a limit"),
    }
}
