//! The state of the interactive program, except for the open game. The open game is in the module `open`.
//!
//! Start with `App` in `app.rs`. The other files define its parts, such as menus, prompts, the current lesson and the
//! settings. The module `actions` changes this state, and the module `panes` draws it.

mod app;
mod autoplay;
mod available_actions;
mod comparison;
mod help;
mod lesson_session;
mod new_games;
mod picker;
mod progress;
mod prompt;
mod settings;
mod sheet;

pub(crate) use app::{App, Effect, Mode};
pub(crate) use available_actions::is_available;
pub(crate) use comparison::{Comparison, evaluation_text, strategy_highlight};
pub(crate) use help::{edit_help_sheet, help_sheet};
pub(crate) use lesson_session::{LessonSession, LessonSource};
pub(crate) use picker::{Picker, PickerChoice};
#[cfg(test)]
pub(crate) use progress::has_finished;
pub(crate) use progress::{
    bookmark, fresh_seed, mark_finished, migrate_bookmark, move_bookmark, save_answers, saved_answers, set_bookmark,
};
pub(crate) use prompt::{ArenaField, ExportChoice, MatrixField, Prompt, PromptKind, Setting};
pub(crate) use settings::{OpenRequest, Settings};
pub(crate) use sheet::{Exit, GameToSave, Sheet, SheetKind, Topic};
