//! Implements `regret explain`, which writes the step-by-step solution of a game as notes or as slides.

use crate::cli::arguments::ExplainArgs;
use crate::cli::documents::PDF_HELP;
use crate::cli::failure::Failure;
use crate::cli::input::load;
use crate::cli::progress::with_progress;
use crate::explain::steps::Pace;
use crate::handouts::documents::Markup;
use crate::handouts::{Pictures, RunOutline, notes, slides};
use crate::solve::Control;

/// Returns the format of the slides, which is HTML or LaTeX. If the slides go to standard output and the user names no
/// format, the format is HTML.
fn slide_markup(request: &ExplainArgs) -> Result<Markup, Failure> {
    let default_markup = request.output.file().is_none().then_some(Markup::Html);
    request
        .format
        .or(request.output.markup_from_extension())
        .or(default_markup)
        .filter(|&markup| markup != Markup::Markdown)
        .ok_or_else(|| {
            Failure::Usage(format!(
                "slides are written as HTML or as LaTeX; end the file's name in .html or .tex. {PDF_HELP}"
            ))
        })
}

/// Runs `regret explain`. If the solver reaches a limit such as `--max-size`, writes the steps so far and then returns
/// an error.
pub(super) fn explain(request: &ExplainArgs) -> Result<(), Failure> {
    let output = &request.output;
    let markup = if request.slides { slide_markup(request)? } else { output.markup(request.format)? };
    let control = Control::new(request.steps.size.max_size);
    let game = load(&request.input, &control)?;
    output.check_path()?;
    let pace = if request.every_step { Pace::Steps } else { Pace::Ideas };
    let mut outline = with_progress(&control, || RunOutline::new(&game, request.steps.engine.method(), pace, &control));
    control.begin_task("drawing the pictures");
    if request.slides {
        let deck = with_progress(&control, || slides(&mut outline));
        output.write_markup(&if markup == Markup::Html { deck.as_html() } else { deck.as_beamer() }, markup)?;
    } else {
        // The pictures of a Markdown document are separate files in a folder next to it. That is impossible if the
        // output is a pipe or a device. So Markdown gets pictures only if the output file has a Markdown extension.
        let has_pictures = markup != Markup::Markdown || output.markup_from_extension() == Some(Markup::Markdown);
        let pictures = if has_pictures { Pictures::Included } else { Pictures::LeftOut };
        output.write_document(&with_progress(&control, || notes(&mut outline, pictures)), markup)?;
    }
    outline.limit.map_or(Ok(()), |limit| Err(limit.into()))
}
