//! Implements `regret practice`, which chooses exercises for a student.
//!
//! The exercises are either opened in the *explorer* (the interactive screen), or written as worksheets for printing.
//! They are generated from a random number, the *seed*. The same seed always gives the same exercises.

use itertools::Itertools;

use super::worksheet::write_worksheets;
use crate::cli::arguments::{GameFileArgs, PracticeArgs};
use crate::cli::failure::Failure;
use crate::cli::input::load;
use crate::cli::progress::with_progress;
use crate::formats::common::LayoutSwitch;
use crate::game::text::printable;
use crate::handouts::worksheet::{ExerciseSource, WorksheetRequest};
use crate::solve::Control;
use crate::teach::{Homework, PracticeSession};

/// Returns the exercises for the explorer to open. With `--worksheet`, writes the worksheets instead and returns
/// `None`.
pub(super) fn prepare(request: &PracticeArgs) -> Result<Option<PracticeSession>, Failure> {
    if request.worksheet.is_none() && request.output.output.is_some() {
        return Err(Failure::Usage("only a worksheet can be written to a file; add --worksheet".to_owned()));
    }
    // `--key` puts the answers into a separate file, which students must not see. With a small seed, a student could
    // try every possible seed and generate the answers. So with `--key`, the random seed can be any `u64`.
    let random_seed = || if request.paper.key.is_some() { fastrand::u64(..) } else { fastrand::u64(1..10_000) };
    let (seed, homework) = (request.seed.unwrap_or_else(random_seed), homework(request)?);
    let Some(count) = request.worksheet else {
        let generated = || PracticeSession::new(seed, 0, request.level);
        return Ok(Some(
            homework.map_or_else(generated, |homework| PracticeSession::on_own_game(homework.into(), seed)),
        ));
    };
    let (source, default_count) = match homework {
        Some(homework) => (ExerciseSource::OwnGame { homework, flags: game_flags(request) }, 1),
        None => (ExerciseSource::Generated { level: request.level, keeps_level: request.paper.only }, 8),
    };
    let (exercises, students) = (count.unwrap_or(default_count).into(), request.paper.students.unwrap_or(1).into());
    write_worksheets(
        WorksheetRequest { seed, source, exercises, students, is_exam: request.paper.exam },
        &request.paper,
        &request.output,
    )?;
    Ok(None)
}

/// Reads the game that `--game` names, and returns an exercise about that game. Returns `None` if `--game` is not
/// given.
fn homework(request: &PracticeArgs) -> Result<Option<Homework>, Failure> {
    let Some(file) = request.file.clone() else { return Ok(None) };
    let set = request.reading.read_settings().parameters;
    if let Some(range) = request.draw.iter().find(|range| set.iter().any(|setting| setting.0 == range.name)) {
        return Err(Failure::Usage(format!(
            "the parameter {} is both set and drawn; keep only one of the two",
            printable(&range.name)
        )));
    }
    let control = Control::default();
    let game = load(&GameFileArgs { file, reading: request.reading.clone() }, &control)?;
    control.begin_task("setting the exercise");
    with_progress(&control, || Homework::new(game, request.draw.clone(), &control))?.map(Some).map_err(Failure::Input)
}

/// Returns the command-line flags that the user can type to get the same game again, such as `--game mine.yaml --draw
/// penalty=2..9`. The values are quoted for a shell.
fn game_flags(request: &PracticeArgs) -> String {
    let (file, settings) = (request.file.clone().unwrap_or_default(), request.reading.read_settings());
    let answer = |switch: LayoutSwitch| {
        Some(format!("--{}={}", switch.name(), if settings.table.answer(switch)? { "yes" } else { "no" }))
    };
    let flag =
        |name: &str, value: &str| format!("--{name} {}", printable(&shlex::try_quote(value).unwrap_or_default()));
    let mut flags = vec![flag("game", &file.to_string_lossy())];
    flags.extend(settings.parameters.iter().map(|(name, value)| flag("set", &format!("{name}={value}"))));
    flags.extend(settings.table.as_costs.then(|| "--costs".to_owned()));
    flags.extend(settings.table.opponent.map(|opponent| flag("opponent", opponent.word())));
    flags.extend(LayoutSwitch::ALL.into_iter().filter_map(answer));
    flags.extend(request.draw.iter().map(|range| flag("draw", &range.text)));
    flags.iter().join(" ")
}
