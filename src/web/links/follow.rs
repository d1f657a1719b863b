//! Opens what a link describes: a game at a certain step, a lesson, or an exercise.
//!
//! `read.rs` parses the link first. A *draft*, the page's private link for restoring the screen after a reload, is
//! opened in the same way.

use super::read::{GameLink, HomeworkLink, Link, PlaceInPractice};
use crate::explorer::actions::files::open_game;
use crate::explorer::actions::homework::homework_on_open_game;
use crate::explorer::actions::input::Input;
use crate::explorer::actions::lessons::{resume, turn_to};
use crate::explorer::frame::Target;
use crate::explorer::open::{Explorer, Pending, Pinned, click, go_to_linked_step};
use crate::explorer::state::{App, Course, Opening, Prompt, Sheet, Wanted};
use crate::explorer::theme::Ink;
use crate::game::{Game, Line, MoveId, Player};
use crate::solve::Limit;
use crate::teach::Pane;

/// Opens what a link describes. The caller must already have stored the link's files in the page's `MemoryFiles`.
pub(in crate::web) fn follow(app: &mut App, link: Link) -> Result<(), Limit> {
    let close_all = |app: &mut App| {
        (app.explorer, app.course, app.prompt, app.notice) = Default::default();
        app.sheets = vec![Sheet::picker()];
    };
    match link {
        Link::Start => close_all(app),
        Link::Lessons => {
            close_all(app);
            app.take(Input::Open(Opening::Lessons));
        }
        Link::Lesson { number, page: None } => resume(app, Course::lesson(number))?,
        Link::Lesson { number, page: Some(page) } => turn_to(app, Course::lesson(number).at(page))?,
        Link::Practice(place) => resume_practice(app, place)?,
        Link::Game(link) => {
            // The open game is closed first. Otherwise, if the link's file had mistakes, the link's step and pins would
            // be applied to the old game.
            close_all(app);
            follow_to_game(app, *link)?;
        }
    }
    Ok(())
}

/// Opens a practice exercise at the given page, with the answers that the user has already given.
fn resume_practice(app: &mut App, PlaceInPractice { training, page, answers }: PlaceInPractice) -> Result<(), Limit> {
    let mut course = Course::practice(training, &app.control)?.at(page);
    course.recall_answers(&answers);
    turn_to(app, course)
}

/// Starts the exercises on the game that has just been opened. If the link has no seed, asks for the student's number
/// first.
fn follow_to_homework(app: &mut App, link: HomeworkLink) -> Result<(), Limit> {
    match (homework_on_open_game(app, link.ranges.iter().map(String::as_str))?, link.place) {
        (Ok(homework), Some(mut place)) => {
            place.training.homework = Some(homework);
            resume_practice(app, place)?;
        }
        (Ok(homework), None) => {
            let question =
                "Type your student number. It decides which numbers your exercise has, so use the same one each time.";
            app.prompt = Some(Prompt::new(question.to_owned(), Wanted::StudentNumber(homework)));
        }
        (Err(reason), _) => app.tell(reason, Ink::Bad),
    }
    Ok(())
}

/// Opens a link's file, and restores the rest of the link: a lesson's page, an exercise, or a game's edits, step and
/// pins.
fn follow_to_game(app: &mut App, link: GameLink) -> Result<(), Limit> {
    open_game(app, link.origin, link.wishes)?;
    if let Some(course) = app.course.clone().filter(|_| link.page > 0) {
        return turn_to(app, course.at(link.page));
    }
    let Some(name) = app.own_document().map(|document| document.text().name.clone()) else { return Ok(()) };
    if let Some(homework) = link.homework {
        return follow_to_homework(app, homework);
    }
    for bytes in link.edits {
        app.take(Input::TextEdited { name: name.clone(), bytes });
        app.control.check()?;
    }
    if link.is_unsaved {
        app.tell("Your changes are still here. They are not saved yet.", Ink::New);
    }
    let Some(explorer) = &mut app.explorer else { return Ok(()) };
    explorer.pending = Pending::default();
    go_to_linked_step(explorer, link.step, link.method)?;
    explorer.playhead.pace = link.pace;
    if let Some(player) = link.player.filter(|&player| explorer.game.deciders().contains(player)) {
        explorer.playhead.watched = player;
    }
    if let Some(rank) = link.rank {
        explorer.pane = Pane::Timeline;
        click(explorer, Target::Rank(rank));
    }
    match read_pins(explorer, &link.pins) {
        Some(pins) => explorer.pins.current = pins,
        None => app.tell("The link pins something that this game does not have, so its pins were ignored.", Ink::Bad),
    }
    Ok(())
}

/// Parses the link's pins, which are the moves or strategies that the user has fixed. Returns `None` if the game does
/// not have one of them.
///
/// Pins are separated by full stops, and numbers count from 1. In an arena a pin is a move's number, as in `2.5`. In a
/// matrix it is `PLAYER-STRATEGY`, as in `1-3.2-1`.
fn read_pins(explorer: &Explorer, text: &str) -> Option<Pinned> {
    let index =
        |number: &str, count: usize| number.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < count);
    let mut pins = Pinned::default();
    for pin in text.split_terminator('.') {
        match &explorer.game {
            Game::Arena(arena) => pins.toggle_move(arena, MoveId::new(index(pin, arena.graph.move_count())?)),
            Game::Matrix(matrix) => {
                let (player, line) = pin.split_once('-')?;
                let player = Player::ALL[index(player, explorer.game.deciders().count())?];
                pins.toggle_line(player, Line(index(line, matrix.lines(player).len())?));
            }
        }
    }
    Some(pins)
}
