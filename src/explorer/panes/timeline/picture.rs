//! Exports the Timeline pane as a vector picture.
//!
//! The solver works in passes, called *ranks*. Each rank finds every player's regret, and then deletes the worse
//! strategies. The other strategies *survive*.
//!
//! The picture has one box for each rank, called a *frame*. The frame shows what survives that rank.

use itertools::Itertools;

use super::wording;
use crate::draw::{Arrow, Colour, Element, Figure, Plot, Shape, rounded, to_f64};
use crate::explain::prose::rank_symbol;
use crate::explain::steps::{ArenaRun, MatrixRun, RankSummary};
use crate::explorer::frame::centred_range;
use crate::explorer::graph::is_small_enough_for_detail;
use crate::explorer::open::Explorer;
use crate::explorer::panes::context::PaneContext;
use crate::explorer::panes::illustration::caption;
use crate::export::{MapPlot, PictureSpace, arena_figure, arena_plot_within};
use crate::game::text::{counted, listed, shorten};
use crate::game::{Coordinates, Line};

const GAP: Coordinates = [28.0, 10.0];
/// The size of the small picture in a frame. At this size, two frames fit side by side on a page.
const THUMBNAIL: Coordinates = [335.0, 190.0];

/// Returns the picture of the timeline. If not all ranks fit, it shows the current rank and as many neighbours as fit.
pub(in crate::explorer::panes) fn picture(context: PaneContext, room: PictureSpace) -> Plot {
    const MAX_FRAMES: usize = 8;
    let explorer = context.explorer;
    let summaries = explorer.run.rank_summaries(explorer.playhead.step);
    let count = summaries.len() + 1;
    let nearest = centred_range(explorer.phase_id().rank, count, MAX_FRAMES);
    let frames = nearest
        .clone()
        .map(|rank| frame(explorer, rank, rank.checked_sub(1).map(|index| &summaries[index])))
        .collect_vec();
    let pitch = [0, 1].map(|axis| frames.iter().map(|frame| frame.size[axis]).fold(0.0, f64::max) + GAP[axis]);
    let [columns, rows] = [0, 1].map(|axis| rounded((room.size[axis] + GAP[axis]) / pitch[axis] - 0.5).max(1));
    let shown = centred_range(explorer.phase_id().rank - nearest.start, frames.len(), columns * rows);
    let meaning = caption(["Each picture shows what survives a rank.".to_owned(), frames[0].caption.clone()]);
    let part = (shown.len() < count).then(|| format!("Only {} of the {count} pictures are shown.", shown.len()));
    let mut plot = Plot {
        title: "The timeline".to_owned(),
        caption: caption([meaning].into_iter().chain(part)),
        ..Plot::default()
    };
    for (index, frame) in frames.into_iter().skip(shown.start).take(shown.len()).enumerate() {
        plot.insert(frame, [to_f64(index % columns) * pitch[0], to_f64(index / columns) * pitch[1]]);
    }
    plot
}

/// Returns the frame of one rank. `summary` holds the rank's results.
///
/// Rank 0 stands for the whole game, before anything is deleted. That rank has no results, so its `summary` is `None`.
fn frame(explorer: &Explorer, rank: usize, summary: Option<&RankSummary>) -> Plot {
    const LONGEST_LINE: usize = 50;
    let game = &explorer.game;
    let fitting = |wordings: Vec<String>| {
        wordings.into_iter().find_or_last(|text| text.chars().count() < LONGEST_LINE).unwrap_or_default()
    };
    let heading = summary.map_or("the whole game".to_owned(), |summary| fitting(wording::regrets(game, summary)));
    let mut plot = Plot::default();
    plot.add_line(
        format!("{} · {heading}", rank_symbol(rank)),
        if rank == explorer.phase_id().rank { Colour::Highlight } else { Colour::Ink },
    );
    let result = match summary.map(|summary| summary.deletions) {
        None => wording::size(game),
        Some(Some(deletions)) => fitting(wording::deletions(game, deletions)),
        Some(None) => {
            plot.add_line(wording::without_deletions(explorer, rank), Colour::Faded);
            return plot;
        }
    };
    plot.add_line(result, Colour::Faded);
    let thumbnail = match (explorer.run.arena(), explorer.run.matrix()) {
        (Some(run), _) => arena_thumbnail(run, rank),
        (_, run) => run.map(|run| matrix_thumbnail(run, rank)),
    };
    let thumbnail = thumbnail.unwrap_or_default();
    plot.caption.clone_from(&thumbnail.caption);
    plot.insert(thumbnail, [0.0, plot.size[1]]);
    plot
}

/// Draws the part of the game's graph that survives a rank. Returns `None` if the game is so large that the solver did
/// not list the surviving moves.
fn arena_thumbnail(run: ArenaRun, rank: usize) -> Option<Plot> {
    let (arena, statuses) = (run.arena, &run.survivors_at(run.survivors_step(rank)?).statuses);
    statuses.counts?;
    if let Some(tile_map) = arena.geometry.tile_map() {
        let mut map = MapPlot::within(arena, tile_map, THUMBNAIL.map(|side| side.min(170.0)));
        let step = |&mv: &_| {
            (tile_map.place(arena.ends(mv).0, arena.owner_of_move(mv)), arena.owner_of_move(mv), arena.label(mv))
        };
        let surviving = arena.graph.all_moves().filter(|&mv| statuses.of(mv).is_in_play());
        map.add_moves(surviving.unique_by(step).map(|mv| (mv, None)));
        map.add_signs([0.5; 2], |tile| tile.sign.is_alphabetic());
        return Some(map.plot);
    }
    let whole = arena_figure(arena, Some(statuses), arena.players().everyone());
    let figure = Figure {
        arrows: whole.arrows.into_iter().map(|arrow| Arrow { label: String::new(), ..arrow }).collect(),
        shapes: whole.shapes.into_iter().map(|shape| Shape { name: shorten(&shape.name, 8), ..shape }).collect(),
        ..Figure::default()
    };
    let detail = is_small_enough_for_detail(figure.shapes.len(), figure.arrows.len())
        .then(|| PictureSpace::of_size([2.0 * THUMBNAIL[0], THUMBNAIL[1]]).graph_plot(&figure, None));
    Some(detail.flatten().unwrap_or_else(|| arena_plot_within(arena, &figure, THUMBNAIL)))
}

/// Draws what survives of a matrix after a rank. Each player gets a bar in which the surviving strategies are coloured.
fn matrix_thumbnail(run: MatrixRun, rank: usize) -> Plot {
    const BAR: Coordinates = [240.0, 9.0];
    let (matrix, mut plot) = (run.matrix, Plot::default());
    for player in matrix.deciding_players() {
        let count = matrix.lines(player).len();
        let survivors =
            if rank == 0 { matrix.lines(player).collect() } else { run.rank_results(rank).survivors()[player].clone() };
        let name = |&line: &Line| shorten(&matrix.line_name(player, line), 10);
        let names = if survivors.len() <= 3 {
            listed(survivors.iter().map(name), 3)
        } else {
            counted(survivors.len(), "strategy")
        };
        plot.add_line(format!("{}: {names}", shorten(&matrix.info.player_name(player), 14)), Colour::Player(player));
        let runs = survivors.iter().map(|line| line.0..line.0 + 1).coalesce(|first, second| {
            if first.end == second.start { Ok(first.start..second.end) } else { Err((first, second)) }
        });
        let length = |lines: usize| to_f64(lines) / to_f64(count) * BAR[0];
        let blocks = runs.map(|run| {
            Element::Rectangle([length(run.start), 0.0], [length(run.len()).max(1.0), BAR[1]], Colour::Player(player))
        });
        let elements = [Element::Rectangle([0.0; 2], BAR, Colour::Shade(0.15))].into_iter().chain(blocks).collect();
        plot.insert(Plot { size: [BAR[0], BAR[1] + 3.0], elements, ..Plot::default() }, [4.0, plot.size[1]]);
    }
    plot
}
