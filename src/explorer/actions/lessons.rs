//! Shows the pages of a lesson or an exercise, and keeps the student's score and bookmark up to date.
//!
//! A lesson has no screen of its own. Each page opens its game in an ordinary `Explorer`, goes to one of the solver's
//! steps, and may ask a question there.

use super::editing::start_editing;
use crate::explain::answers::{Counterparts, position_after};
use crate::explain::questions::Posed;
use crate::explain::steps::{Focus, StepId, focus_in_product};
use crate::explorer::host::Origin;
use crate::explorer::keys::Jump;
use crate::explorer::open::{Asking, Document, Explorer, Sight, focus_on};
use crate::explorer::state::{
    App, Course, Sheet, Unit, bookmark, finish, move_bookmark, save_answers, saved_answers, set_bookmark,
};
use crate::explorer::theme::Ink;
use crate::game::Game;
use crate::solve::Limit;
use crate::teach::{Exhibit, LESSON_COUNT};

/// Returns the node and the move that a question is about. If a product is on screen, the result also names the product
/// node that the question's moves lead to.
fn subject(explorer: &Explorer, Posed { history, mv, .. }: &Posed) -> Option<Focus> {
    let arena = explorer.run.arena()?.arena;
    let node = arena.node_after(history);
    let in_product = explorer
        .study()
        .and_then(|study| focus_in_product(study, study.product()?.graph.find(position_after(study.view, history)?)?));
    Some(Focus { mv: *mv, ..in_product.unwrap_or(Focus::on(node)) })
}

/// Shows the current page of a lesson. Opens the page's game, goes to its step, and asks its question.
pub(crate) fn turn_to(app: &mut App, mut course: Course) -> Result<(), Limit> {
    if let Some(name) = course.name_in_notes() {
        course.recall_answers(&saved_answers(&*app.host, &name));
    }
    let page = course.current();
    let document = Document::of_game(Origin::BuiltIn(course.title()), &page.game);
    let mut explorer = Explorer::new(Game::clone(&page.game), document, page.method, &app.control, app.theme());
    let step = page.step(&mut explorer.run)?;
    explorer.playhead.pace = page.pace();
    explorer.playhead.go_to(step);
    if let Some(posed) = page.posed(&mut explorer.run)? {
        let focus = subject(&explorer, &posed);
        focus_on(&mut explorer, focus);
        explorer.history = posed.history;
        explorer.playhead.asking = Some(Asking { working: Some(posed.working), ..Asking::new(posed.quiz, step, None) });
    } else if let Some(question) = page.question.clone() {
        let working = question.explanation.map(Into::into);
        explorer.playhead.asking = Some(Asking { working, ..Asking::new(question.quiz, step, None) });
    } else if page.ask {
        explorer.playhead.ask_about(step, explorer.run.question_in_lesson(step, page.pace()));
    }
    if page.show == Some(Exhibit::Cut) {
        let focus = explorer.study().and_then(|study| {
            let product = study.product()?;
            focus_in_product(study, product.nodes().find(|&node| product.graph.is_cut(study.view, node))?)
        });
        focus_on(&mut explorer, focus);
    }
    let is_large = explorer.portrait(false).is_some_and(|portrait| portrait.compact().is_none());
    let sight = if is_large { Sight::default() } else { Sight::DETAIL };
    explorer.sight =
        Sight { as_on_paper: page.show == Some(Exhibit::Table), hides_layers: page.task.is_some(), ..sight };
    explorer.pane = page.panes.first().copied().filter(|pane| explorer.panes().contains(pane)).unwrap_or(explorer.pane);
    let goal =
        page.goal.zip(explorer.run.arena()).map(|(mv, run)| Focus { mv: Some(mv), ..Focus::on(run.arena.ends(mv).0) });
    if goal.is_some() {
        focus_on(&mut explorer, goal);
    }
    app.show_game(explorer, Some(course));
    if goal.is_some() {
        start_editing(app);
    }
    Ok(())
}

/// Checks a page that asks the student to make a move survive by editing the game. If the move survives, marks the page
/// as solved and ends the edit mode.
///
/// Removing moves does not count as a solution. In that case the function returns a sentence that says so.
pub(super) fn check_goal(app: &mut App) -> Option<&'static str> {
    let (page, explorer) = (app.course.as_ref()?.current(), app.explorer.as_mut()?);
    let (Game::Arena(original), Some(run)) = (&*page.game, explorer.run.arena()) else { return None };
    let counterparts = Counterparts::new(original, run.arena);
    let survives = run.survivors_at(StepId::NEVER).fates.of(counterparts.mv(page.goal?)?).is_in_play();
    if !survives || !explorer.editing.as_ref()?.missing.is_empty() {
        return None;
    }
    if original.nodes().map(|node| counterparts.moves(node).len()).sum::<usize>() < original.graph.move_count() {
        return Some("That does not solve the task, because a move was removed. Press u to undo.");
    }
    (explorer.editing, explorer.playhead.marking, app.sheets, app.prompt) = (None, Some(Ok(())), Vec::new(), None);
    None
}

/// Records any new hint or grade for the current page's question, and saves the lesson's answers if they have changed.
pub(super) fn keep_score(app: &mut App) {
    let (Some(course), Some(explorer)) = (&mut app.course, &app.explorer) else { return };
    let before = course.answers();
    course.observe(&explorer.playhead);
    if let Some(name) = course.name_in_notes().filter(|_| course.answers() != before) {
        // Another window may have answered other questions meanwhile.
        course.recall_answers(&saved_answers(&*app.host, &name));
        save_answers(&*app.host, &name, &course.answers());
    }
}

/// Opens a lesson at the page where it was left.
pub(crate) fn resume(app: &mut App, course: Course) -> Result<(), Limit> {
    let page = course.name_in_notes().map_or(0, |name| bookmark(&*app.host, &name));
    turn_to(app, course.at(page))?;
    if page > 0 {
        app.tell("This is where you left off. Press g for the first page.", Ink::New);
    }
    Ok(())
}

/// Goes to the next, the previous or the first page. Going past the last page finishes the lesson, or starts the next
/// exercise.
pub(crate) fn turn_page(app: &mut App, jump: Jump) -> Result<(), Limit> {
    let Some(course) = app.course.clone() else { return Ok(()) };
    let page = match jump {
        Jump::Next => course.page + 1,
        Jump::First => 0,
        _ => course.page.saturating_sub(1),
    };
    let name = course.name_in_notes();
    if page < course.lesson.pages.len() {
        match name {
            Some(name) if jump == Jump::First => set_bookmark(&*app.host, &name, page),
            Some(name) => move_bookmark(&*app.host, &name, course.page, page),
            None => {}
        }
        return turn_to(app, course.at(page));
    }
    name.inspect(|name| finish(&*app.host, name));
    match &course.unit {
        Unit::Practice(training) => turn_to(app, Course::practice(training.after(course.marks()), &app.control)?)?,
        Unit::Own { .. } => app
            .tell(format!("That was the last page. {}Press g for the first, or q to quit.", course.score()), Ink::Good),
        &Unit::Lesson(number) => offer_next_lesson(app, number, &course.score()),
    }
    Ok(())
}

/// Ends built-in lesson number `done`, and shows the list of lessons with the next one selected.
fn offer_next_lesson(app: &mut App, done: usize, score: &str) {
    app.course = None;
    let sheet = Sheet::lessons(&*app.host);
    let next = if sheet.cursor < LESSON_COUNT {
        "Press Enter for the next core lesson"
    } else {
        "You have finished the core lessons. Press Enter for the exercises"
    };
    app.sheets.push(sheet);
    app.tell(format!("Lesson {} is done. {score}{next}, or Esc to explore this game.", done + 1), Ink::Good);
}
