//! Going through a lesson, which drives the real explorer.

use super::App;
use super::sheet::Sheet;
use crate::explain::lesson::{Lesson, LessonPage, lessons};
use crate::formats::built_in;
use crate::formats::origin::Origin;
use crate::solve::arena::method::Method;
use crate::solve::control::Limit;
use crate::tui::explorer::Explorer;
use crate::tui::theme::Ink;

pub(crate) struct Course {
    /// From 0.
    pub number: usize,
    pub lesson: Lesson,
    pub page: usize,
}

impl Course {
    pub fn current(&self) -> &LessonPage {
        &self.lesson.pages[self.page]
    }
}

impl App {
    pub(super) fn turn_to(&mut self, number: usize, page: usize) -> Result<(), Limit> {
        let course = Course { number, lesson: lessons().swap_remove(number), page };
        let name = course.lesson.game_at(page);
        let game = built_in(name).expect("a test opens every page of every lesson");
        let mut explorer =
            Explorer::new(game, Origin::BuiltIn(name.to_owned()), Method::PaperIfSmall, &self.control, self.theme());
        let step = course.current().step(&mut explorer.run)?;
        if course.current().ask {
            explorer.ask_about(step);
        } else {
            explorer.go_to(step);
        }
        explorer.pane = course.current().panes.first().copied().unwrap_or(explorer.pane);
        (self.explorer, self.course, self.sheets, self.is_autoplaying) =
            (Some(explorer), Some(course), Vec::new(), false);
        Ok(())
    }

    pub(super) fn turn_page(&mut self, forward: bool) -> Result<(), Limit> {
        let Some(Course { number, lesson, page }) = &self.course else { return Ok(()) };
        let (number, page) = (*number, if forward { page + 1 } else { page.saturating_sub(1) });
        if page < lesson.pages.len() {
            return self.turn_to(number, page);
        }
        self.course = None;
        self.sheets.push(Sheet::lessons(number + 1));
        let next = if number + 1 < lessons().len() { "Enter begins the next" } else { "That was the last" };
        self.tell(format!("Lesson {} is done. {next}; Esc lets you explore its game.", number + 1), Ink::Good);
        Ok(())
    }

    pub(super) fn leave_lesson(&mut self) {
        self.course = None;
        self.tell("You have left the lesson and can explore freely. Press o for the lessons.", Ink::New);
    }
}
