//! Starts exercises on the open game, when the user presses `H` or follows a homework link.
//!
//! If the game has parameters, a lecturer can give a range for each. Every student then gets different values from
//! those ranges.

use std::sync::Arc;

use itertools::Itertools;

use super::changes::ActionResult;
use super::lessons::show_lesson_page;
use crate::explorer::state::{App, LessonSession, Prompt, PromptKind, fresh_seed};
use crate::explorer::theme::Ink;
use crate::game::display::format_number;
use crate::game::text::display_name;
use crate::solve::Limit;
use crate::teach::{Homework, ParameterRange, PracticeSession};

/// Starts the exercises. If the game has parameters, first opens a prompt for their ranges.
pub(super) fn start_homework(app: &mut App) -> Result<(), Limit> {
    let Some(game) = app.explorer.as_ref().map(|explorer| &explorer.game) else { return Ok(()) };
    if app.has_unsaved_changes() {
        app.show_notice("Your changes would be lost. First press S to save the game, or u to undo them.", Ink::Bad);
    } else if let Some((first, _)) = game.parameters().next() {
        let all = game
            .parameters()
            .take(8)
            .map(|(name, value)| format!("{} is {}", display_name(name), format_number(value)))
            .join(", ");
        let question = format!(
            "Now {all}. To give each student her own numbers, type ranges with spaces between them, as in {}=2..9. To keep the numbers, just press Enter.",
            display_name(first)
        );
        app.prompt = Some(Prompt::new(question, PromptKind::HomeworkRanges));
    } else if let Err(reason) = take_ranges(app, "")? {
        app.show_notice(reason, Ink::Bad);
    }
    Ok(())
}

/// Starts the exercises with the parameter ranges that were typed, such as `penalty=2..9`.
pub(super) fn take_ranges(app: &mut App, typed: &str) -> ActionResult {
    let homework = match homework_on_open_game(app, typed.split_whitespace())? {
        Ok(homework) => homework,
        Err(reason) => return Ok(Err(reason)),
    };
    start(app, homework, fresh_seed(&*app.host)).map(Ok)
}

/// Builds homework from the open game and the given parameter ranges. The inner error is a message for the user.
pub(crate) fn homework_on_open_game<'a>(
    app: &App,
    ranges: impl Iterator<Item = &'a str>,
) -> Result<Result<Arc<Homework>, String>, Limit> {
    app.control.begin_task("setting the exercise");
    let homework = match (ranges.map(ParameterRange::parse).try_collect(), &app.explorer) {
        (Ok(ranges), Some(explorer)) => Homework::new(explorer.game.clone(), ranges, &app.control)?,
        (Err(mistake), _) => Err(mistake),
        (_, None) => Err("first open a game".to_owned()),
    };
    Ok(homework.map(Arc::new).map_err(|reason| format!("No exercise was set: {reason}.")))
}

/// Starts the exercises after a student has typed their student number. That number is the seed for the random
/// parameter values.
pub(super) fn take_student_number(app: &mut App, homework: Arc<Homework>, typed: &str) -> ActionResult {
    let Ok(seed) = typed.parse() else {
        return Ok(Err("Type a whole number with digits only, such as 17.".to_owned()));
    };
    start(app, homework, seed).map(Ok)
}

fn start(app: &mut App, homework: Arc<Homework>, seed: u64) -> Result<(), Limit> {
    show_lesson_page(app, LessonSession::practice(PracticeSession::on_own_game(homework, seed), &app.control)?)
}
