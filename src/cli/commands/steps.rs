//! Implements `regret export --step`, which draws one step of the solver, and `--list-steps`, which lists all steps.
//!
//! The *explorer* is the program's interactive screen. Both commands create an explorer but never display it. This
//! gives exactly the steps that a user would see on screen.
//!
//! An *idea* is a group of consecutive steps that the explorer explains together.

use itertools::Itertools;

use crate::cli::arguments::{ExportArgs, StepEngine, WantedStep};
use crate::cli::failure::Failure;
use crate::cli::input::load;
use crate::cli::progress::with_progress;
use crate::explain::steps::{Pace, StepId};
use crate::explorer::open::Explorer;
use crate::explorer::panes::picture::export_step;
use crate::formats::Format;
use crate::game::text::listed_with;
use crate::solve::{Control, Method, RunEnd};
use crate::teach::Pane;

/// Reads the game, and returns an explorer for it that is not displayed.
fn open(request: &ExportArgs, control: &Control) -> Result<Explorer, Failure> {
    let method = request.step.engine.map_or(Method::Growing, StepEngine::method);
    let mut explorer = Explorer::off_screen(&load(&request.input, control)?, method, control);
    explorer.playhead.pace = if request.step.every_step { Pace::Steps } else { Pace::Ideas };
    Ok(explorer)
}

/// Returns an error if the solver stopped at `step` because it reached a limit, such as `--max-size`.
fn check_limit(explorer: &Explorer, step: StepId) -> Result<(), Failure> {
    if let Some(RunEnd::Stopped(limit)) = explorer.run.finish(step) { Err(limit.clone().into()) } else { Ok(()) }
}

/// Writes a picture of one step, as SVG or LaTeX.
pub(super) fn draw_step(request: &ExportArgs, wanted: WantedStep, format: Format) -> Result<(), Failure> {
    if !matches!(format, Format::Svg | Format::Tikz) {
        return Err(Failure::Usage(
            "--step makes a picture: choose svg or tikz, or a file ending in .svg or .tex".to_owned(),
        ));
    }
    let control = Control::new(request.size.max_size);
    let mut explorer = open(request, &control)?;
    let word = |pane: &Pane| pane.title().to_lowercase();
    if let Some(pane) = request.step.pane.iter().find(|pane| !explorer.panes().contains(pane)) {
        let known = listed_with(explorer.panes().iter().map(word), explorer.panes().len(), "or");
        return Err(Failure::Usage(format!("this kind of game has no pane `{}`; choose {known}", word(pane))));
    }
    let number = if let WantedStep::Numbered(step) = wanted { step } else { StepId::NEVER };
    // The solver runs one step past the wanted step. Only that extra step shows whether the wanted step is the last of
    // its idea.
    let step = with_progress(&control, || explorer.run.reach(number.next()))?.min(number);
    check_limit(&explorer, step)?;
    if step < number && matches!(wanted, WantedStep::Numbered(_)) {
        let (number, last) = (number.index(), step.index());
        return Err(Failure::Usage(format!(
            "there is no step {number}, because the last step of this game is {last}; --list-steps shows them all"
        )));
    }
    explorer.playhead.go_to(step);
    let mut panes = request.step.pane.iter().copied().unique().collect_vec();
    panes.extend(panes.is_empty().then(|| explorer.subject_pane()));
    let text = with_progress(&control, || export_step(&mut explorer, &panes, !request.step.no_text, format))?;
    request.output.write_text(&text)
}

/// Writes one line for each idea, with its step number and its explanation. With `--every-step`, writes one line for
/// each step.
pub(super) fn list_steps(request: &ExportArgs) -> Result<(), Failure> {
    let control = Control::new(request.size.max_size);
    let mut explorer = open(request, &control)?;
    let (pace, last) = (explorer.playhead.pace, with_progress(&control, || explorer.run.reach(StepId::NEVER))?);
    let digits = last.index().to_string().len();
    let line = |step: StepId| format!("{:>digits$}  {}\n", step.index(), explorer.run.sentence_at(step, pace));
    request.output.write_text(&explorer.run.stops(pace).map(line).join(""))?;
    check_limit(&explorer, last)
}
