//! Going through a lesson, which drives the real explorer.

use crate::explain::lesson::lessons;
use crate::formats::built_in;
use crate::formats::origin::Origin;
use crate::solve::control::Limit;
use crate::solve::method::Method;
use crate::tui::explorer::open_game::Explorer;
use crate::tui::explorer::sight::Sight;
use crate::tui::state::app::App;
use crate::tui::state::course::Course;
use crate::tui::state::sheet::Sheet;
use crate::tui::theme::Ink;

pub(crate) fn turn_to(app: &mut App, number: usize, page: usize) -> Result<(), Limit> {
    let course = Course { number, lesson: lessons().swap_remove(number), page };
    let name = course.lesson.game_at(page);
    let game = built_in(name).expect("a test opens every page of every lesson");
    let mut explorer =
        Explorer::new(game, Origin::BuiltIn(name.to_owned()), Method::PaperIfSmall, &app.control, app.theme());
    let step = course.current().step(&mut explorer.run)?;
    if course.current().ask {
        explorer.playhead.ask_about(&explorer.run, step);
    } else {
        explorer.playhead.go_to(step);
    }
    explorer.sight = Sight::DETAIL;
    explorer.pane = course.current().panes.first().copied().unwrap_or(explorer.pane);
    (app.explorer, app.course, app.sheets, app.autoplay.is_on) = (Some(explorer), Some(course), Vec::new(), false);
    Ok(())
}

pub(crate) fn turn_page(app: &mut App, forward: bool) -> Result<(), Limit> {
    let Some(Course { number, lesson, page }) = &app.course else { return Ok(()) };
    let (number, page) = (*number, if forward { page + 1 } else { page.saturating_sub(1) });
    if page < lesson.pages.len() {
        return turn_to(app, number, page);
    }
    app.course = None;
    app.sheets.push(Sheet::lessons(number + 1));
    let next = if number + 1 < lessons().len() { "Enter begins the next" } else { "That was the last" };
    app.tell(format!("Lesson {} is done. {next}; Esc lets you explore its game.", number + 1), Ink::Good);
    Ok(())
}

pub(crate) fn leave_lesson(app: &mut App) {
    app.course = None;
    app.tell("You have left the lesson and can explore freely. Press o for the lessons.", Ink::New);
}
