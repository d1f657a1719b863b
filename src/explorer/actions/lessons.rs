//! Shows the pages of a lesson or an exercise, and keeps the student's score and bookmark up to date.
//!
//! A lesson uses the ordinary screen for exploring a game. Each page opens its game in an `Explorer`, goes to one of
//! the solver's steps, and may ask the student a question there. The *bookmark* is the saved number of the page that
//! the student has reached.

use super::editing::start_editing;
use crate::explain::answers::{Counterparts, position_after};
use crate::explain::questions::PosedTask;
use crate::explain::steps::{Focus, StepId, focus_in_product};
use crate::explorer::host::Origin;
use crate::explorer::keys::Jump;
use crate::explorer::open::{Document, Explorer, OpenQuestion, ViewSettings, focus_on};
use crate::explorer::state::{
    App, LessonSession, LessonSource, Sheet, bookmark, mark_finished, move_bookmark, save_answers, saved_answers,
    set_bookmark,
};
use crate::explorer::theme::Ink;
use crate::game::Game;
use crate::solve::Limit;
use crate::teach::{ExtraView, LESSON_COUNT};

/// Returns the node and the move that a question is about.
///
/// The screen may also show the *product*, a larger graph that the solver builds from the game. The result then
/// includes the matching node of the product.
fn question_focus(explorer: &Explorer, PosedTask { history, mv, .. }: &PosedTask) -> Option<Focus> {
    let arena = explorer.run.arena()?.arena;
    let node = arena.node_after(history);
    let in_product = explorer
        .study()
        .and_then(|study| focus_in_product(study, study.product()?.graph.find(position_after(study.view, history)?)?));
    Some(Focus { mv: *mv, ..in_product.unwrap_or(Focus::on(node)) })
}

/// Shows the current page of a lesson. Opens the page's game, goes to its step, and asks its question.
pub(crate) fn show_lesson_page(app: &mut App, mut session: LessonSession) -> Result<(), Limit> {
    if let Some(name) = session.progress_key() {
        session.restore_answers(&saved_answers(&*app.host, &name));
    }
    let page = session.current_page();
    let document = Document::of_game(Origin::BuiltIn(session.title()), &page.game);
    let mut explorer = Explorer::new(Game::clone(&page.game), document, page.method, &app.control, app.theme());
    let step = page.step(&mut explorer.run)?;
    explorer.playhead.pace = page.pace();
    explorer.playhead.go_to(step);
    if let Some(posed) = page.posed(&mut explorer.run)? {
        let focus = question_focus(&explorer, &posed);
        focus_on(&mut explorer, focus);
        explorer.question_history = posed.history;
        explorer.playhead.open_question =
            Some(OpenQuestion { worked_solution: Some(posed.solution), ..OpenQuestion::new(posed.quiz, step, None) });
    } else if let Some(question) = page.question.clone() {
        let working = question.explanation.map(Into::into);
        explorer.playhead.open_question =
            Some(OpenQuestion { worked_solution: working, ..OpenQuestion::new(question.quiz, step, None) });
    } else if page.ask {
        explorer.playhead.ask_about(step, explorer.run.question_in_lesson(step, page.pace()));
    }
    if page.show == Some(ExtraView::Cut) {
        let focus = explorer.study().and_then(|study| {
            let product = study.product()?;
            focus_in_product(study, product.nodes().find(|&node| product.graph.is_cut(study.view, node))?)
        });
        focus_on(&mut explorer, focus);
    }
    let is_large = explorer.arena_drawings(false).is_some_and(|drawings| drawings.compact().is_none());
    let view_settings = if is_large { ViewSettings::default() } else { ViewSettings::DETAIL };
    explorer.view_settings = ViewSettings {
        shows_paper_table: page.show == Some(ExtraView::Table),
        hides_attractor: page.task.is_some(),
        ..view_settings
    };
    explorer.pane = page.panes.first().copied().filter(|pane| explorer.panes().contains(pane)).unwrap_or(explorer.pane);
    let goal =
        page.goal.zip(explorer.run.arena()).map(|(mv, run)| Focus { mv: Some(mv), ..Focus::on(run.arena.ends(mv).0) });
    if goal.is_some() {
        focus_on(&mut explorer, goal);
    }
    app.show_game(explorer, Some(session));
    if goal.is_some() {
        start_editing(app);
    }
    Ok(())
}

/// Checks whether the student has solved an editing task. If so, marks the page as solved and ends the edit mode.
///
/// In such a task, the page names a move that the solver deletes. The student must change the game so that the solver
/// keeps that move.
///
/// The student must not achieve this by removing other moves. If the move is kept but another move was removed, the
/// function returns a message for the student. In all other cases it returns `None`.
pub(super) fn check_goal(app: &mut App) -> Option<&'static str> {
    let (page, explorer) = (app.lesson_session.as_ref()?.current_page(), app.explorer.as_mut()?);
    let (Game::Arena(original), Some(run)) = (&*page.game, explorer.run.arena()) else { return None };
    let counterparts = Counterparts::new(original, run.arena);
    let survives = run.survivors_at(StepId::NEVER).statuses.of(counterparts.mv(page.goal?)?).is_in_play();
    if !survives || !explorer.editing.as_ref()?.missing.is_empty() {
        return None;
    }
    if original.nodes().map(|node| counterparts.moves(node).len()).sum::<usize>() < original.graph.move_count() {
        return Some("That does not solve the task, because a move was removed. Press u to undo.");
    }
    (explorer.editing, explorer.playhead.answer_result, app.sheets, app.prompt) =
        (None, Some(Ok(())), Vec::new(), None);
    None
}

/// Updates the score if the student has answered the current question or has used a hint. Saves the lesson's answers if
/// they have changed.
pub(super) fn keep_score(app: &mut App) {
    let (Some(session), Some(explorer)) = (&mut app.lesson_session, &app.explorer) else { return };
    let before = session.answers();
    session.record_answer(&explorer.playhead);
    if let Some(name) = session.progress_key().filter(|_| session.answers() != before) {
        // The same lesson may be open in a second window. Merge the answers that were saved there, so that they are not
        // overwritten.
        session.restore_answers(&saved_answers(&*app.host, &name));
        save_answers(&*app.host, &name, &session.answers());
    }
}

/// Opens a lesson at the page where the student stopped last time.
pub(crate) fn resume(app: &mut App, session: LessonSession) -> Result<(), Limit> {
    let page = session.progress_key().map_or(0, |name| bookmark(&*app.host, &name));
    show_lesson_page(app, session.at_page(page))?;
    if page > 0 {
        app.show_notice("This is where you left off. Press g for the first page.", Ink::New);
    }
    Ok(())
}

/// Goes to the next, the previous or the first page. Going past the last page finishes the lesson, or starts the next
/// exercise.
pub(crate) fn turn_page(app: &mut App, jump: Jump) -> Result<(), Limit> {
    let Some(session) = app.lesson_session.clone() else { return Ok(()) };
    let page = match jump {
        Jump::Next => session.page + 1,
        Jump::First => 0,
        _ => session.page.saturating_sub(1),
    };
    let name = session.progress_key();
    if page < session.lesson.pages.len() {
        match name {
            Some(name) if jump == Jump::First => set_bookmark(&*app.host, &name, page),
            Some(name) => move_bookmark(&*app.host, &name, session.page, page),
            None => {}
        }
        return show_lesson_page(app, session.at_page(page));
    }
    name.inspect(|name| mark_finished(&*app.host, name));
    match &session.source {
        LessonSource::Practice(practice) => {
            show_lesson_page(app, LessonSession::practice(practice.after(session.marks()), &app.control)?)?;
        }
        LessonSource::File { .. } => app.show_notice(
            format!("That was the last page. {}Press g for the first, or q to quit.", session.score()),
            Ink::Good,
        ),
        &LessonSource::Lesson(number) => offer_next_lesson(app, number, &session.score()),
    }
    Ok(())
}

/// Ends a built-in lesson, and shows the list of lessons with the next lesson selected. `done` is the index of the
/// finished lesson.
fn offer_next_lesson(app: &mut App, done: usize, score: &str) {
    app.lesson_session = None;
    let sheet = Sheet::lessons(&*app.host);
    let next = if sheet.cursor < LESSON_COUNT {
        "Press Enter for the next core lesson"
    } else {
        "You have finished the core lessons. Press Enter for the exercises"
    };
    app.sheets.push(sheet);
    app.show_notice(format!("Lesson {} is done. {score}{next}, or Esc to explore this game.", done + 1), Ink::Good);
}
