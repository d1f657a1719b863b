//! The lesson that is being taken.

use crate::explain::lesson::{Lesson, LessonPage};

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
