//! The Arena pane. It shows the graph on which the game is played, and which moves survive the deletions so far.
//!
//! This module chooses the view. The detailed view has names and costs, but may show only part of the graph. The whole
//! view fits the entire graph into the pane. For a game on tiles, the whole view is the map.

mod detail;
mod highlighted_plays;
mod machine;
mod picture;
mod scene;
mod tile_map;

use ratatui::layout::Rect;

#[cfg(feature = "tui")]
pub(crate) use self::picture::fits_in_detail;
pub(super) use self::picture::picture;
use self::scene::ArenaScene;
use super::context::PaneContext;
use crate::explain::prose::Light;
use crate::explain::steps::Front;
use crate::explorer::frame::{Frame, WholeView};
use crate::teach::Pane;

pub(super) fn render(frame: &mut Frame, context: PaneContext, area: Rect) {
    let explorer = context.explorer;
    if let (Some(Light::Machine(player, stage)), Some(run)) = (context.light, explorer.run.arena()) {
        return machine::render(frame, area, run.arena, *player, stage);
    }
    let title = if context.only_survivors() { "Arena · only what remains" } else { "Arena" };
    let inside = frame.border(area, title, context.has_focus(Pane::Arena));
    let Some((scene, portrait)) = ArenaScene::new(context).zip(explorer.portrait(context.only_survivors())) else {
        return;
    };
    if !context.arena_is_whole {
        return detail::render(frame, inside, &scene, &portrait);
    }
    if let Some(floor) = scene.run.arena.geometry.floor().filter(|_| !context.only_survivors()) {
        frame.wholes.push((Pane::Arena, WholeView::Floor));
        return tile_map::render(frame, inside, &scene, floor);
    }
    let study = explorer.study().filter(|_| context.page.is_none());
    let front = study.and_then(|study| Front::of(study, explorer.mark().phase, explorer.since()));
    match portrait.annotated(inside.as_size()).filter(|_| explorer.sight.game_is_whole.is_none()) {
        Some(picture) => detail::render_annotated(frame, inside, &scene.with_front(front), picture),
        None => render_whole(frame, context, Pane::Arena, inside, front),
    }
}

/// Draws the whole view of the arena in `pane`. `front` gives the values found so far, which are shown on the nodes.
pub(super) fn render_whole(frame: &mut Frame, context: PaneContext, pane: Pane, inside: Rect, front: Option<Front>) {
    let Some((scene, portrait)) = ArenaScene::new(context).zip(context.explorer.portrait(context.only_survivors()))
    else {
        return;
    };
    let scene = scene.with_front(front);
    frame.wholes.push((pane, WholeView::Graph));
    let signs = portrait.overview().paint(frame, inside, &scene);
    frame.footnotes(
        inside,
        &[scene.traces.legend.clone(), scene.named_moves(), scene.selection_in_words(), signs].concat(),
    );
}
