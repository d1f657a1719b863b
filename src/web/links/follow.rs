//! Opens what a link to the web page describes: a game at a certain step, a lesson, or an exercise. `read.rs` parses
//! the link first.
//!
//! The web page also saves its own state as a link, so that it can restore the screen after a reload. This module opens
//! those links too.
//!
//! A link may contain *pins*. A pin is a move or a strategy that the user has selected, to see what happens if a player
//! chooses it.

use super::read::{GameLink, HomeworkLink, Link, PracticePosition};
use crate::explorer::actions::files::open_game;
use crate::explorer::actions::homework::homework_on_open_game;
use crate::explorer::actions::input::Input;
use crate::explorer::actions::lessons::{resume, show_lesson_page};
use crate::explorer::frame::ClickTarget;
use crate::explorer::open::{Explorer, PendingWork, PinSet, click, go_to_linked_step};
use crate::explorer::state::{App, LessonSession, OpenRequest, Prompt, PromptKind, Sheet};
use crate::explorer::theme::Ink;
use crate::game::{Game, Line, MoveId, Player};
use crate::solve::Limit;
use crate::teach::Pane;

/// Opens what a link describes. The caller must already have stored the link's files in the page's `MemoryFiles`.
pub(in crate::web) fn follow(app: &mut App, link: Link) -> Result<(), Limit> {
    let close_all = |app: &mut App| {
        (app.explorer, app.lesson_session, app.prompt, app.notice) = Default::default();
        app.sheets = vec![Sheet::picker()];
    };
    match link {
        Link::Start => close_all(app),
        Link::Lessons => {
            close_all(app);
            app.handle_input(Input::Open(OpenRequest::Lessons));
        }
        Link::Lesson { number, page: None } => resume(app, LessonSession::lesson(number))?,
        Link::Lesson { number, page: Some(page) } => {
            show_lesson_page(app, LessonSession::lesson(number).at_page(page))?;
        }
        Link::Practice(place) => resume_practice(app, place)?,
        Link::Game(link) => {
            // The old game is closed first, because the link's file may fail to open. The link's step and pins must not
            // be applied to the old game in that case.
            close_all(app);
            follow_to_game(app, *link)?;
        }
    }
    Ok(())
}

/// Opens a practice exercise at the given page, with the answers that the user has already given.
fn resume_practice(app: &mut App, PracticePosition { practice, page, answers }: PracticePosition) -> Result<(), Limit> {
    let mut session = LessonSession::practice(practice, &app.control)?.at_page(page);
    session.restore_answers(&answers);
    show_lesson_page(app, session)
}

/// Starts exercises about the game that has just been opened. The exercises need a random seed. If the link has none,
/// the student is asked for a student number, which is used as the seed.
fn follow_to_homework(app: &mut App, link: HomeworkLink) -> Result<(), Limit> {
    match (homework_on_open_game(app, link.ranges.iter().map(String::as_str))?, link.place) {
        (Ok(homework), Some(mut place)) => {
            place.practice.homework = Some(homework);
            resume_practice(app, place)?;
        }
        (Ok(homework), None) => {
            let question =
                "Type your student number. It decides which numbers your exercise has, so use the same one each time.";
            app.prompt = Some(Prompt::new(question.to_owned(), PromptKind::StudentNumber(homework)));
        }
        (Err(reason), _) => app.show_notice(reason, Ink::Bad),
    }
    Ok(())
}

/// Opens the file in a link, and then applies the link's other fields.
///
/// For a lesson, this opens the right page. For exercises about a game, it starts them. For a plain game, it restores
/// the user's edits, the current step and the pins.
fn follow_to_game(app: &mut App, link: GameLink) -> Result<(), Limit> {
    open_game(app, link.origin, link.read_settings)?;
    if let Some(session) = app.lesson_session.clone().filter(|_| link.page > 0) {
        return show_lesson_page(app, session.at_page(link.page));
    }
    let Some(name) = app.own_document().map(|document| document.text().name.clone()) else { return Ok(()) };
    if let Some(homework) = link.homework {
        return follow_to_homework(app, homework);
    }
    for bytes in link.edits {
        app.handle_input(Input::TextEdited { name: name.clone(), bytes });
        app.control.check_cancelled()?;
    }
    if link.is_unsaved {
        app.show_notice("Your changes are still here. They are not saved yet.", Ink::New);
    }
    let Some(explorer) = &mut app.explorer else { return Ok(()) };
    explorer.pending = PendingWork::default();
    go_to_linked_step(explorer, link.step, link.method)?;
    explorer.playhead.pace = link.pace;
    if let Some(player) = link.player.filter(|&player| explorer.game.deciding_players().contains(player)) {
        explorer.playhead.shown_player = player;
    }
    if let Some(rank) = link.rank {
        explorer.pane = Pane::Timeline;
        click(explorer, ClickTarget::Rank(rank));
    }
    match read_pins(explorer, &link.pins) {
        Some(pins) => explorer.pins.current = pins,
        None => {
            app.show_notice(
                "The link pins something that this game does not have, so its pins were ignored.",
                Ink::Bad,
            );
        }
    }
    Ok(())
}

/// Parses the pins of a link. Returns `None` if a pin names a move or a strategy that the game does not have.
///
/// Pins are separated by dots, and all numbers count from 1. In a game on a graph, `2.5` pins the moves 2 and 5. In a
/// matrix, `1-3.2-1` pins strategy 3 of player 1 and strategy 1 of player 2.
fn read_pins(explorer: &Explorer, text: &str) -> Option<PinSet> {
    let index =
        |number: &str, count: usize| number.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < count);
    let mut pins = PinSet::default();
    for pin in text.split_terminator('.') {
        match &explorer.game {
            Game::Arena(arena) => pins.toggle_move(arena, MoveId::new(index(pin, arena.graph.move_count())?)),
            Game::Matrix(matrix) => {
                let (player, line) = pin.split_once('-')?;
                let player = Player::ALL[index(player, explorer.game.deciding_players().count())?];
                pins.toggle_line(player, Line(index(line, matrix.lines(player).len())?));
            }
        }
    }
    Some(pins)
}
