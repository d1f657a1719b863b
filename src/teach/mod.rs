//! The teaching material: lessons, practice exercises, homework, the glossary, and the *recipe* (a one-page summary of
//! the solving method).
//!
//! This module only builds the material. The module `explorer` shows it on screen, and the module `handouts` prints it
//! on worksheets. Start reading at `lesson.rs`. Its type `Lesson` is used for lessons and also for exercises.

mod deletions;
mod exercise_pages;
mod exercises;
mod file;
mod glossary;
mod homework;
mod lesson;
mod level;
mod practice_session;
mod recipe;
mod score;

pub(crate) use deletions::{Deletion, deletions};
pub(crate) use exercise_pages::{pages, picture_legend};
pub(crate) use exercises::{DELETING_RANKS, Exercise};
pub(crate) use file::{LESSON_COUNT, LessonReader, lessons};
pub(crate) use glossary::glossary;
pub(crate) use homework::{Homework, ParameterRange};
pub(crate) use lesson::{ExtraView, Lesson, LessonPage, METHOD_NAMES, Pane};
pub(crate) use level::Level;
pub(crate) use practice_session::{Marks, PracticeSession};
pub(crate) use recipe::recipe;
pub(crate) use score::{Grade, Skill, Tally};
