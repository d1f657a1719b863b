//! The teaching material: lessons, practice exercises, homework, printable worksheets, the glossary and the recipe.
//!
//! This layer only builds the material. The explorer shows it, and the command line prints the worksheets. Start with
//! `lesson.rs`, because an on-screen exercise is also a `Lesson`.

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
#[cfg(feature = "tui")]
mod worksheet;

pub(crate) use file::{LESSON_COUNT, LessonReader, lessons};
pub(crate) use glossary::glossary;
pub(crate) use homework::{Homework, ParameterRange};
#[cfg(feature = "web")]
pub(crate) use lesson::METHOD_NAMES;
pub(crate) use lesson::{ExtraView, Lesson, LessonPage, Pane};
pub(crate) use level::Level;
pub(crate) use practice_session::{Marks, PracticeSession};
pub(crate) use recipe::recipe;
pub(crate) use score::{Grade, Skill, Tally};
#[cfg(feature = "tui")]
pub(crate) use worksheet::{ExerciseSource, WorksheetRequest, Worksheets};
