//! Draws the detailed view of the Arena pane, which shows node names and the costs of moves.
//!
//! The *arena* is the graph on which the game is played. A small arena is drawn completely. For a large arena, the pane
//! shows only the nodes near the selection. If there is room, it adds a *locator*, a tiny picture of the whole arena.
//!
//! In the *edit mode*, the user changes the game in this pane.

use ratatui::layout::Rect;

use super::scene::ArenaScene;
use crate::draw::Shape;
use crate::explorer::fill::{ScaleFraction, finite_range};
use crate::explorer::frame::{ClickTarget, Frame, split_columns, to_cells};
use crate::explorer::graph::{DrawnMove, GraphPicture, GraphScene, LOCATOR_SIZE, Neighbourhood, NodeLook, paint};
use crate::explorer::open::{ArenaDrawings, NOTE_WIDTH};
use crate::explorer::panes::editing::arena_notes;
use crate::explorer::theme::Ink;
use crate::game::NodeId;
use crate::game::text::{counted, width, with_commas};

/// The smallest pane width at which the locator is drawn. A narrower pane needs all its room for the graph.
const NARROWEST_WITH_LOCATOR: u16 = 64;

pub(super) fn render(frame: &mut Frame, inside: Rect, scene: &ArenaScene, drawings: &ArenaDrawings) {
    let (explorer, arena) = (scene.context.explorer, scene.run.arena);
    let wanted = scene
        .highlighted_plays
        .centre
        .or(explorer.centre_node().map(|node| (node, scene.focus.and_then(|focus| focus.mv))));
    let (centre, chosen) = wanted.filter(|&(node, _)| drawings.draws_node(node)).unwrap_or((arena.start(), None));
    let mut notes = scene.highlighted_plays.legend.clone();
    let is_editing = explorer.editing.is_some();
    if is_editing {
        notes.extend(arena_notes(arena, scene.focus));
    }
    // In the edit mode, use a picture of the whole arena if there is one, and scroll if necessary. Drawing only the
    // nearby nodes would need a new layout for each selection, so the nodes would keep moving.
    let scrolled = || drawings.compact().filter(|_| is_editing);
    if let Some(picture) = drawings.fitting(inside.as_size(), explorer.is_zoomed || is_editing).or_else(scrolled) {
        paint_picture(frame, if is_editing { top_left(inside, picture) } else { inside }, scene, picture, centre);
        if scene.context.page.is_none() && drawings.hides_labels(picture) {
            notes.extend(scene.mentioned_move_notes());
            notes.push("z shows the moves' labels".to_owned());
        }
        return frame.footer_notes(inside, &notes);
    }
    let may_have_locator = inside.width >= NARROWEST_WITH_LOCATOR
        && inside.height >= LOCATOR_SIZE.height
        && (arena.geometry.tile_map().is_none() || scene.context.only_survivors());
    let entering = |node| explorer.drawing_cache.entering(node).filter_map(|mv| drawings.drawn_move(mv));
    let matters = |link: DrawnMove| {
        if scene.highlighted_plays.centre.is_some() && scene.context.strategy().is_none() {
            scene.highlighted_plays.stroke(link.mv).is_some()
        } else {
            // In the edit mode, treat all moves alike, whether or not the solver has deleted them. An edit can change
            // which moves are deleted, and that must not change which part of the arena is drawn.
            is_editing || scene.status(link.mv).is_in_play()
        }
    };
    let surroundings = Neighbourhood::around(centre, chosen, entering, |node| drawings.leaving(node), matters);
    let filling = |room: Rect| {
        GraphPicture::largest_fitting(&surroundings, room.as_size(), |excerpt| drawings.picture(excerpt, true))
    };
    let (beside, margin) = split_columns(inside, inside.width.saturating_sub(LOCATOR_SIZE.width + 1));
    // Leave out the locator if long names make the picture too wide to fit beside it.
    let with_locator = may_have_locator.then(|| filling(beside)).filter(|picture| picture.fits(beside.as_size()));
    let (has_locator, room) = (with_locator.is_some(), if with_locator.is_some() { beside } else { inside });
    let picture = with_locator.unwrap_or_else(|| filling(inside)).roomy_if_fits(room.as_size());
    paint_picture(frame, room, scene, &picture, centre);
    if has_locator {
        let corner =
            Rect::new(margin.x + 1, margin.bottom() - LOCATOR_SIZE.height, LOCATOR_SIZE.width, LOCATOR_SIZE.height);
        drawings.overview().paint_locator(frame, corner, picture.excerpt.nodes.iter().copied());
    }
    let hidden = entering(centre).count() - picture.excerpt.links.iter().filter(|link| link.to == centre).count();
    let shown = format!("{} of {}", picture.excerpt.nodes.len(), counted(arena.graph.node_count(), "node"));
    // If the footer has no room for all the notes, it drops the last ones. The edit mode has many notes. So in that
    // mode, put `shown` near the front, where it will not be dropped.
    notes.insert(if is_editing { 1 } else { notes.len() }, shown);
    notes.extend((hidden > 0).then(|| format!("{} more in", with_commas(hidden))));
    frame.footer_notes(inside, &notes);
}

/// Returns an area for the picture near the top left corner of the pane.
///
/// The edit mode uses this, because a centred picture would move whenever it grew.
fn top_left(inside: Rect, picture: &GraphPicture) -> Rect {
    let (width, height) =
        (to_cells(picture.layout.width).min(inside.width), to_cells(picture.layout.height).min(inside.height));
    let (left, top) = ((inside.width - width).min(2), (inside.height - height).min(1));
    Rect::new(inside.x + left, inside.y + top, width, height)
}

/// Draws a picture of the whole arena. Next to each node it writes the value that the solver has found so far.
pub(super) fn render_annotated(
    frame: &mut Frame,
    inside: Rect,
    scene: &ArenaScene,
    (picture, has_labels): (&GraphPicture, bool),
) {
    paint_picture(frame, inside, scene, picture, scene.run.arena.start());
    let unlabelled = if has_labels { Vec::new() } else { scene.mentioned_move_notes() };
    let measure = scene.value_name().map(|measure| format!("beside each node: {measure}"));
    frame.footer_notes(
        inside,
        &scene.highlighted_plays.legend.iter().cloned().chain(unlabelled).chain(measure).collect::<Vec<_>>(),
    );
}

/// Draws a picture, with the colours and line styles from `scene`. If the picture is too large, it scrolls to the node
/// `centre`.
fn paint_picture(frame: &mut Frame, area: Rect, scene: &ArenaScene, picture: &GraphPicture, centre: NodeId) {
    let ends = finite_range(picture.excerpt.nodes.iter().filter_map(|&node| scene.node_state(node).value));
    let node_look = |(&node, shape): (&NodeId, &Shape)| {
        let state = scene.node_state(node);
        let value = state.value.map(|value| frame.theme.text(&scene.format_value(Some(node), value)).into_owned());
        let note =
            value.iter().flat_map(|value| [format!("{}{value}", if state.is_new { "+" } else { "" }), value.clone()]);
        NodeLook {
            ink: if state.is_in_play { shape.owner.map_or(Ink::Strong, Ink::Player) } else { Ink::Faint },
            is_selected: scene.selected() == Some(node),
            is_mentioned: scene.context.mentioned_nodes().any(|mentioned| mentioned.0 == node),
            note: note
                .into_iter()
                .find(|note| width(note) <= NOTE_WIDTH)
                .map(|note| (note, if state.is_new { Ink::New } else { Ink::Good })),
            fill: state
                .value
                .zip(ends)
                .map(|(value, ends)| frame.theme.value_style(ScaleFraction::between(value, ends))),
            click_target: ClickTarget::Node(node),
        }
    };
    let nodes: Vec<_> = picture.excerpt.nodes.iter().zip(&picture.figure.shapes).map(node_look).collect();
    let edges: Vec<_> = picture.excerpt.links.iter().map(|link| scene.move_look(link.from, link.mv)).collect();
    paint(frame, area, picture, &nodes, &edges, picture.excerpt.nodes.get_index_of(&centre));
    if let Some(ends) = ends.filter(|_| frame.theme.uses_colour_fills()) {
        frame.colour_legend(area, &ends.map(|end| scene.format_value(None, end)));
    }
}
