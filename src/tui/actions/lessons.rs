//! Going through a lesson, which drives the real explorer.

use crate::explain::arena::focus::{Focus, focus_in_product};
use crate::explain::lesson::{Exhibit, LESSONS};
use crate::formats::origin::Origin;
use crate::solve::control::Limit;
use crate::solve::method::Method;
use crate::tui::explorer::asking::Asking;
use crate::tui::explorer::open_game::Explorer;
use crate::tui::explorer::sight::Sight;
use crate::tui::explorer::walking::focus_on;
use crate::tui::state::app::App;
use crate::tui::state::course::{Course, Unit};
use crate::tui::state::sheet::Sheet;
use crate::tui::theme::Ink;

pub(crate) fn turn_to(app: &mut App, unit: Unit, page: usize) -> Result<(), Limit> {
    let (course, game) = Course::open(unit, page);
    let page = course.current();
    let mut explorer =
        Explorer::new(game, Origin::BuiltIn(course.title()), Method::PaperIfSmall, &app.control, app.theme());
    let step = page.step(&mut explorer.run)?;
    explorer.playhead.pace = page.pace();
    explorer.playhead.go_to(step);
    if let Some(posed) = page.posed(&mut explorer.run)? {
        let focus = posed
            .last
            .zip(explorer.run.arena())
            .map(|(mv, run)| Focus { mv: Some(mv), ..Focus::on(run.arena.ends(mv).0) });
        focus_on(&mut explorer, focus);
        explorer.playhead.asking = Some(Asking { working: Some(posed.working), ..Asking::new(posed.quiz, step, None) });
    } else if page.ask {
        explorer.playhead.ask_about(&explorer.run, step);
    }
    if page.show == Some(Exhibit::Cut) {
        let focus = explorer.study().and_then(|study| {
            let product = study.product()?;
            focus_in_product(study, product.nodes().find(|&node| product.graph.is_cut(study.view, node))?)
        });
        focus_on(&mut explorer, focus);
    }
    explorer.sight = Sight { as_on_paper: page.show == Some(Exhibit::Table), ..Sight::DETAIL };
    explorer.pane = page.panes.first().copied().filter(|pane| explorer.panes().contains(pane)).unwrap_or(explorer.pane);
    (app.explorer, app.course, app.sheets, app.autoplay.is_on) = (Some(explorer), Some(course), Vec::new(), false);
    Ok(())
}

pub(crate) fn turn_page(app: &mut App, forward: bool) -> Result<(), Limit> {
    let Some(Course { unit, lesson, page }) = &app.course else { return Ok(()) };
    let page = if forward { page + 1 } else { page.saturating_sub(1) };
    match *unit {
        unit if page < lesson.pages.len() => turn_to(app, unit, page),
        Unit::Exercise { seed, number } => turn_to(app, Unit::Exercise { seed, number: number + 1 }, 0),
        Unit::Lesson(number) => {
            app.progress.finish(&lesson.title);
            app.course = None;
            app.sheets.push(Sheet::lessons(Some(number + 1), &app.progress));
            let next = if number + 1 < LESSONS.len() {
                "Enter begins the next"
            } else {
                "That was the last, and `regret practice` has more games"
            };
            app.tell(format!("Lesson {} is done. {next}; Esc lets you explore its game.", number + 1), Ink::Good);
            Ok(())
        }
    }
}

pub(crate) fn leave_lesson(app: &mut App) {
    (app.course, app.sheets) = Default::default();
    app.tell("You have left the lesson and can explore freely. Press o for the lessons.", Ink::New);
}
