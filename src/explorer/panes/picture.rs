//! Exports any pane as a vector picture or a table.
//!
//! The user watches the solver's work one *step* at a time. An export shows the pane at the current step.
//!
//! Each pane has its own `picture` function, and this module calls the right one. The results go into notes, slides and
//! image files.

use super::context::PaneContext;
use super::illustration::Illustration;
use super::{arena, matrix, paper_table, product, timeline, values};
use crate::draw::{CHARACTER_WIDTH, Colour, Plot, rounded};
use crate::explain::prose::Phrase;
use crate::explain::steps::Phase;
use crate::explorer::open::{Explorer, find_worst_cases, update_browsed_product};
use crate::explorer::state::Settings;
use crate::export::{ExportError, PictureSpace, write_plot};
use crate::formats::{Format, WriteError};
use crate::solve::Limit;
use crate::teach::Pane;

/// Returns whether a pane has anything to export at the step on screen.
pub(crate) fn has_picture(explorer: &Explorer, pane: Pane) -> bool {
    match pane {
        Pane::Product => explorer.browsed.is_some() || explorer.study().is_some_and(|study| study.product().is_some()),
        Pane::Values | Pane::Regrets => explorer.phase_id().rank > 0,
        Pane::Arena | Pane::Matrix | Pane::Timeline => true,
    }
}

/// Exports a pane, and highlights the things that the step's text mentions. Returns `None` if the pane is empty.
///
/// The picture may need more work from the solver. Returns an error if that work is too large or is cancelled.
pub(crate) fn illustrate(
    explorer: &mut Explorer,
    pane: Pane,
    room: PictureSpace,
) -> Result<Option<Illustration>, Limit> {
    // An exported picture can always use Unicode, even if the terminal is limited to ASCII.
    let theme = std::mem::replace(&mut explorer.theme, Settings::default().theme());
    let illustration = illustrate_in_unicode(explorer, pane, room);
    explorer.theme = theme;
    illustration
}

fn illustrate_in_unicode(
    explorer: &mut Explorer,
    pane: Pane,
    room: PictureSpace,
) -> Result<Option<Illustration>, Limit> {
    let step = explorer.shown_step();
    match pane {
        // The Product pane shows a graph that grows with each step. Let the solver finish that graph first. The picture
        // uses the layout of the finished graph, so that nodes do not move between steps.
        Pane::Product if explorer.phase_id().phase < Phase::Regret => {
            explorer.run.seek(|phase| phase.at > step && phase.value.phase >= Phase::Regret)?;
        }
        Pane::Values => find_worst_cases(explorer)?,
        _ => {}
    }
    if pane == Pane::Product {
        update_browsed_product(explorer)?;
    }
    let sentence = explorer.run.sentence_at(step, explorer.playhead.pace);
    let context = PaneContext::without_sheet(explorer, sentence.mentions());
    Ok(match pane {
        Pane::Arena => arena::picture(context, room).map(Illustration::Plot),
        Pane::Product => product::picture(context, room).map(Illustration::Plot),
        Pane::Values if explorer.view_settings.shows_paper_table => {
            paper_table::picture(context, room).map(Illustration::Table)
        }
        Pane::Values => values::picture(context, room).map(Illustration::Table),
        Pane::Matrix | Pane::Regrets => matrix::picture(context, pane, room).map(Illustration::Table),
        Pane::Timeline => Some(Illustration::Plot(timeline::picture(context, room))),
    })
}

/// Returns the contents of an SVG or `TikZ` file that shows several panes in a column, each with its title and caption.
///
/// If `has_sentence` is true, the step's text goes below the panes.
pub(crate) fn export_step(
    explorer: &mut Explorer,
    panes: &[Pane],
    has_sentence: bool,
    format: Format,
) -> Result<String, ExportError> {
    const NARROWEST_TEXT: f64 = 480.0;
    const GAP: f64 = 10.0;
    if !matches!(format, Format::Svg | Format::Tikz) {
        return Err(
            WriteError("a step can only be drawn as SVG or TikZ; end the name in .svg or .tex".to_owned()).into()
        );
    }
    let mut plots = Vec::new();
    for &pane in panes {
        let illustration = illustrate(explorer, pane, PictureSpace::PAGE)?.ok_or_else(|| {
            WriteError(format!("the {} pane is empty at this step; choose another step or another pane", pane.title()))
        })?;
        plots.push(illustration.into_plot().under_title());
    }
    let columns = rounded(plots.iter().map(|plot| plot.size[0]).fold(NARROWEST_TEXT, f64::max) / CHARACTER_WIDTH);
    let wrapped = |text: &str| Settings::default().theme().wrap("", text, columns.try_into().unwrap_or(u16::MAX));
    let step = explorer.shown_step();
    let mut whole =
        Plot { title: format!("{}, step {}", explorer.game.info().title(), step.index()), ..Plot::default() };
    for plot in plots {
        let caption = wrapped(&plot.caption);
        whole.insert(plot, [0.0, whole.size[1] + GAP / 2.0]);
        caption.into_iter().filter(|line| !line.is_empty()).for_each(|line| whole.add_line(line, Colour::Faded));
        whole.size[1] += GAP / 2.0;
    }
    if has_sentence {
        for line in wrapped(&explorer.run.sentence_at(step, explorer.playhead.pace)) {
            whole.add_line(line, Colour::Ink);
        }
    }
    Ok(write_plot(&whole, format)?)
}
