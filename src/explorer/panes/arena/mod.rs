//! The Arena pane. It shows the *arena*, which is the graph on which the game is played. It also marks the moves that
//! the solver has deleted so far.
//!
//! This module chooses between two views. The *detailed view* has names and costs, but may show only part of the graph.
//! The *whole view* fits the entire graph into the pane. If the game is played on a map of tiles, the whole view draws
//! that map.

mod detail;
mod highlighted_plays;
mod machine;
mod picture;
mod scene;
mod tile_map;

use ratatui::layout::Rect;

pub(crate) use self::picture::fits_in_detail;
pub(super) use self::picture::picture;
use self::scene::ArenaScene;
use super::context::PaneContext;
use crate::explain::prose::Highlight;
use crate::explain::steps::ValueOverlay;
use crate::explorer::frame::{Frame, WholeView};
use crate::teach::Pane;

pub(super) fn render(frame: &mut Frame, context: PaneContext, area: Rect) {
    let explorer = context.explorer;
    if let (Some(Highlight::Machine(player, stage)), Some(run)) = (context.highlight, explorer.run.arena()) {
        return machine::render(frame, area, run.arena, *player, stage);
    }
    let title = if context.only_survivors() { "Arena · only what remains" } else { "Arena" };
    let inside = frame.border(area, title, context.has_focus(Pane::Arena));
    let Some((scene, drawings)) = ArenaScene::new(context).zip(explorer.arena_drawings(context.only_survivors()))
    else {
        return;
    };
    if !context.arena_is_whole {
        return detail::render(frame, inside, &scene, &drawings);
    }
    if let Some(map) = scene.run.arena.geometry.tile_map().filter(|_| !context.only_survivors()) {
        frame.whole_views.push((Pane::Arena, WholeView::Map));
        return tile_map::render(frame, inside, &scene, map);
    }
    let study = explorer.study().filter(|_| context.page.is_none());
    let overlay =
        study.and_then(|study| ValueOverlay::for_phase(study, explorer.phase_id().phase, explorer.new_since()));
    match drawings.annotated(inside.as_size()).filter(|_| explorer.view_settings.game_is_whole.is_none()) {
        Some(picture) => detail::render_annotated(frame, inside, &scene.with_overlay(overlay), picture),
        None => render_whole(frame, context, Pane::Arena, inside, overlay),
    }
}

/// Draws the whole view of the arena in `pane`. `overlay` holds the solver's values, which are shown on the nodes.
pub(super) fn render_whole(
    frame: &mut Frame,
    context: PaneContext,
    pane: Pane,
    inside: Rect,
    overlay: Option<ValueOverlay>,
) {
    let Some((scene, drawings)) =
        ArenaScene::new(context).zip(context.explorer.arena_drawings(context.only_survivors()))
    else {
        return;
    };
    let scene = scene.with_overlay(overlay);
    frame.whole_views.push((pane, WholeView::Graph));
    let signs = drawings.overview().paint(frame, inside, &scene);
    frame.footer_notes(
        inside,
        &[scene.highlighted_plays.legend.clone(), scene.mentioned_move_notes(), scene.selection_notes(), signs]
            .concat(),
    );
}
