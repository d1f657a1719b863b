//! The top line: the game, the rank, the player and the phase.

use ratatui::layout::Rect;

use crate::explain::steps::{Mark, Pace, Phase};
use crate::explorer::frame::{Frame, Spans, cells, indented};
use crate::explorer::open::Explorer;
use crate::explorer::state::{App, Purpose};
use crate::explorer::theme::Ink;
use crate::game::Player;
use crate::game::text::{grouped, shorten, shown, width};
use crate::game::words::number;
use crate::solve::Method;

/// Room for the rank, the player and the phase.
const WORDS_AFTER_TITLE: usize = 32;

pub(super) fn render(frame: &mut Frame, app: &App, area: Rect) {
    let area = Rect { width: area.width - 2, ..indented(area, 1) };
    let is_picking =
        app.sheets.last().is_some_and(|sheet| matches!(sheet.purpose, Purpose::Picker(_) | Purpose::Lessons(_)));
    let Some(explorer) = app.explorer.as_ref().filter(|_| !is_picking) else {
        let rest = frame.ink(area, "regret-explorer", Ink::Strong);
        frame.ink(rest, " · iterated regret minimization, one step at a time", Ink::Plain);
        return;
    };
    let (title, counter) = if let Some(course) = &app.course {
        (course.title(), format!("page {}/{}", course.page + 1, course.lesson.pages.len()))
    } else {
        let unnamed = || {
            explorer.edits.origin.path().and_then(std::path::Path::file_name).map(|name| shown(&name.to_string_lossy()))
        };
        let title =
            explorer.game.name().is_empty().then(unnamed).flatten().unwrap_or_else(|| explorer.game.about().title());
        let title = with_changed_parameters(title, explorer, area.width);
        let flags = [
            (explorer.edits.is_modified, "changed · "),
            (explorer.playhead.asks_first, "ask first · "),
            (app.autoplay.is_on, "autoplay · "),
        ];
        let flags: String = flags.into_iter().filter_map(|(is_on, flag)| is_on.then_some(flag)).collect();
        let step = (explorer.playhead.pace == Pace::Steps)
            .then(|| format!("step {} ", grouped(explorer.playhead.step.index())));
        (
            title,
            format!(
                "{flags}{}{}",
                step.unwrap_or_default(),
                progress(explorer.mark(), explorer.game.deciders().count())
            ),
        )
    };
    frame.ink_right(area, &counter, Ink::Plain);
    let area = Rect { width: area.width.saturating_sub(cells(frame.width(&counter) + 1)), ..area };
    let mark = explorer.mark();
    // A lesson's own question names its rank, which may be later than the step on show.
    let has_trail = mark.rank > 0 && app.course.as_ref().is_none_or(|course| course.current().task.is_none());
    let room = usize::from(area.width);
    let room = if has_trail || app.course.is_none() {
        (room * 3 / 5).max(room.saturating_sub(WORDS_AFTER_TITLE))
    } else {
        room
    };
    let mut rest = frame.ink(area, &shorten(&title, room), Ink::Strong);
    if !has_trail {
        return;
    }
    rest = frame.ink(rest, &format!(" · rank {} · ", mark.rank), Ink::Plain);
    if let Some(player) = mark.player {
        rest = frame.ink(rest, &shorten(&explorer.game.about().player(player), 14), Ink::Of(player));
        rest = frame.ink(rest, " · ", Ink::Plain);
    }
    let fits = |trail: &Spans| trail.iter().map(|(text, _)| frame.width(text)).sum::<usize>() <= rest.width.into();
    let trail = [usize::MAX, 2, 1]
        .into_iter()
        .map(|reach| trail(frame, explorer, reach))
        .find(fits)
        .unwrap_or_else(|| trail(frame, explorer, 0));
    frame.write_spans(rest, &trail);
}

/// Adds the parameters that differ from the file's, as in `Traveler's Dilemma (penalty = 5)`. The game's name is
/// shortened first, because the parameters are the part that the user cannot know.
fn with_changed_parameters(title: String, explorer: &Explorer, columns: u16) -> String {
    const SHORTEST_NAME: usize = 8;
    let changed =
        explorer.game.about().set().iter().map(|(name, value)| format!("{} = {}", shown(name), number(value)));
    let changed = changed.collect::<Vec<_>>().join(", ");
    if changed.is_empty() {
        return title;
    }
    let room = (usize::from(columns) / 2 - 6).saturating_sub(width(&changed) + " ()".len());
    format!("{} ({changed})", shorten(&title, room.max(SHORTEST_NAME)))
}

/// `●●●● ●○○○ ○`: the four parts of each player's work at a rank, and then the deletions.
fn progress(mark: Mark, players: usize) -> String {
    const PARTS: usize = 4;
    let part = match mark.phase {
        Phase::Start => return String::new(),
        Phase::Best | Phase::Responses => 1,
        Phase::Alternatives | Phase::Regrets => 2,
        Phase::Regret => PARTS,
        _ => 3,
    };
    if players > 2 {
        // Only the player at work has a dot for each part.
        let at = mark.player.map_or(players + 1, Player::index);
        let dots = |index: usize| {
            if index == at {
                "●".repeat(part) + &"○".repeat(PARTS - part)
            } else {
                if index < at { "●" } else { "○" }.to_owned()
            }
        };
        return (0..=players).map(dots).collect::<Vec<_>>().join(" ");
    }
    let done = mark.player.map_or(players * PARTS + 1, |player| (player.number() - 1) * PARTS + part);
    let dots: Vec<&str> = (0..=players * PARTS).map(|index| if index < done { "●" } else { "○" }).collect();
    dots.chunks(PARTS).map(<[&str]>::concat).collect::<Vec<_>>().join(" ")
}

/// The phases within `reach` of the current one.
fn trail(frame: &Frame, explorer: &Explorer, reach: usize) -> Spans {
    let (step, phase) = (explorer.shown_step(), explorer.mark().phase);
    // A node joins the growing attractor at the value K, so K would answer an open question.
    let shows_bound = matches!(phase, Phase::Attractor | Phase::Sweeps)
        && (explorer.playhead.asking.is_none() || explorer.method != Method::Growing || phase == Phase::Sweeps);
    let bound = explorer.study().filter(|_| shows_bound).and_then(super::values::bound);
    let current = (
        format!("[{}{}]", phase.name(), bound.map(|bound| format!(" {bound}")).unwrap_or_default()),
        frame.theme.style(Ink::New),
    );
    let phases = explorer.run.trail(step);
    let Some(place) = phases.iter().position(|&other| other == phase) else { return vec![current] };
    let faint = |text: String| (text, frame.theme.style(Ink::Faint));
    let before = phases[place.saturating_sub(reach)..place].iter().map(|phase| faint(format!("{} ▸ ", phase.name())));
    let after = phases[place + 1..].iter().take(reach).map(|phase| faint(format!(" ▸ {}", phase.name())));
    before.chain([current]).chain(after).collect()
}
