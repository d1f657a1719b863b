//! Draws the Timeline pane as a strip of frames: one for the whole game, and then one for each rank.
//!
//! The solver works in passes, called *ranks*. Each rank finds every player's regret, and then deletes the worse
//! strategies. The frame of a rank shows the regrets, a small picture of the remaining game, and how much was deleted.
//!
//! In the comments here, a *frame* is one box of the strip. The type `Frame` is something else: the screen that is
//! being drawn.

use itertools::Itertools;
use ratatui::layout::{Margin, Rect};

use super::{thumbnail, wording};
use crate::explain::prose::rank_symbol;
use crate::explain::steps::RankSummary;
use crate::explorer::frame::{ClickTarget, Frame, centred_range, row, to_cells};
use crate::explorer::open::Explorer;
use crate::explorer::panes::context::PaneContext;
use crate::explorer::theme::Ink;
use crate::teach::Pane;

/// The smallest height of a frame: one row for the heading, three for the picture, and one for the deletions.
const MIN_FRAME_HEIGHT: u16 = 5;
const TALLEST_FRAME: u16 = 16;
const NARROWEST_FRAME: u16 = 23;
const WIDEST_FRAME: u16 = 40;
/// The number of columns between two frames. An arrow is drawn there.
const GAP: u16 = 3;
/// The pane is laid out for at least this many frames, so that a frame does not move when the next one appears. Most
/// games need three frames: one for the whole game, and one for each of two ranks.
const FEWEST_FRAMES: usize = 3;

/// The smallest height, including borders, at which the pane shows frames. With less height, the pane shows one line of
/// text.
pub(in crate::explorer::panes) const MIN_HEIGHT: u16 = MIN_FRAME_HEIGHT + 2;
/// The preferred height of the pane, including borders.
pub(in crate::explorer::panes) const USUAL_HEIGHT: u16 = MIN_HEIGHT + 2;

/// Divides the pane into a grid of areas, one for each frame, and returns them row by row.
///
/// `count` is the number of frames to show. The grid can have more areas than that. It has fewer if the pane is too
/// small.
fn frame_areas(inside: Rect, count: usize) -> Vec<Rect> {
    let count = to_cells(count.max(FEWEST_FRAMES));
    let columns = ((inside.width + GAP) / (NARROWEST_FRAME + GAP)).clamp(1, count);
    // If several frames fit side by side, they keep their usual height. If there is only one column, make the frames
    // shorter so that more of them fit.
    let lowest = if columns > 1 { USUAL_HEIGHT - 2 } else { MIN_FRAME_HEIGHT };
    let rows = (inside.height / lowest).clamp(1, count.div_ceil(columns));
    let (width, pitch) =
        (((inside.width + GAP) / columns - GAP).min(WIDEST_FRAME), (inside.height / rows).min(TALLEST_FRAME));
    // Leave a blank row between rows of frames, if the frames are tall enough.
    let height = pitch - u16::from(rows > 1 && pitch > MIN_FRAME_HEIGHT);
    let place = |(down, across)| Rect::new(inside.x + across * (width + GAP), inside.y + down * pitch, width, height);
    (0..rows).cartesian_product(0..columns).map(place).collect()
}

/// Writes a text that has several versions, given in `wordings`. Uses the first version that fits. If none fits,
/// shortens the last version.
fn write_fitting(frame: &mut Frame, area: Rect, wordings: &[String], ink: Ink) {
    let text = wordings.iter().find_or_last(|text| frame.width(text) <= area.width.into());
    frame.write_ink(area, text.map_or("", String::as_str), ink);
}

/// Draws the frame of one rank. `summary` holds the rank's results, and is `None` for rank 0, the whole game.
fn render_frame(frame: &mut Frame, area: Rect, explorer: &Explorer, rank: usize, summary: Option<&RankSummary>) {
    let (game, is_chosen) = (&explorer.game, rank == explorer.phase_id().rank);
    let (symbol, ink) =
        if is_chosen { (format!("[{}]", rank_symbol(rank)), Ink::New) } else { (rank_symbol(rank), Ink::Strong) };
    let rest = frame.write(row(area, 0), &symbol, frame.theme.selected(ink, is_chosen));
    let rest = frame.write_ink(rest, " ", Ink::Plain);
    let heading = summary.map_or_else(|| vec!["the whole game".to_owned()], |summary| wording::regrets(game, summary));
    write_fitting(frame, rest, &heading, if is_chosen { Ink::New } else { Ink::Plain });
    let (picture, foot) = (area.inner(Margin::new(0, 1)), row(area, usize::from(area.height) - 1));
    let outcome = match summary.map(|summary| summary.deletions) {
        None => vec![wording::size(game)],
        Some(Some(deletions)) => wording::deletions(game, deletions),
        Some(None) => return frame.paragraphs(picture, &[wording::without_deletions(explorer, rank)], Ink::Faint),
    };
    thumbnail::render(frame, picture, explorer, rank);
    write_fitting(frame, foot, &outcome, Ink::Plain);
}

pub(super) fn render(frame: &mut Frame, context: PaneContext, area: Rect) {
    let explorer = context.explorer;
    let bordered = frame.border(area, "Timeline", context.has_focus(Pane::Timeline));
    let summaries = explorer.run.rank_summaries(explorer.playhead.step);
    let (count, inside) = (summaries.len() + 1, bordered.inner(Margin::new(1, 0)));
    let places = frame_areas(inside, count);
    let shown = centred_range(explorer.phase_id().rank, count, places.len());
    for (rank, &place) in shown.clone().zip(&places) {
        frame.clickable(place, ClickTarget::Rank(rank));
        render_frame(frame, place, explorer, rank, rank.checked_sub(1).map(|index| &summaries[index]));
        if place.x > inside.x {
            frame.put((place.x - 2, place.y + place.height / 2).into(), "▶", frame.theme.style(Ink::Faint));
        }
    }
    let (before, after) = (shown.start > 0, shown.end < count);
    let is_one_row = places.iter().all(|place| place.y == inside.y);
    frame.mark_overflow(
        bordered,
        [before && is_one_row, after && is_one_row, before && !is_one_row, after && !is_one_row],
    );
    let ending = wording::ending(explorer).into_iter().find(|text| frame.width(text) + 2 <= bordered.width.into());
    frame.footer_notes(bordered, &ending.into_iter().chain(thumbnail::legend(&explorer.game)).collect_vec());
}
