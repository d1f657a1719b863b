//! Draws a large graph in so little room that several nodes share a terminal cell. Each cell gets one shade or one sign
//! for all its nodes.
//!
//! The module `overview` calls this module. This module also draws the *locator*, a tiny picture of the whole graph
//! beside a detailed view.
//!
//! The solver deletes the worse moves. A node is *in play* if the players can still reach it.

use ratatui::layout::{Rect, Size};

use super::lines::position;
use super::looks::{GraphScene, Stroke};
use crate::draw::{Diagram, FittedOverview, Point, to_f64};
use crate::explorer::fill::{NEUTRAL, ScaleFraction, finite_range};
use crate::explorer::frame::{ClickTarget, Frame};
use crate::explorer::theme::Ink;
use crate::game::{Cost, NodeId};

/// The size of the locator, in cells.
pub(crate) const LOCATOR_SIZE: Size = Size::new(12, 4);

/// A summary of the nodes that share one cell, or one half of a cell.
#[derive(Clone, Copy, Default)]
struct NodeGroup {
    count: usize,
    /// The node that a click or an arrow key selects. A node in play is preferred.
    representative: Option<NodeId>,
    /// Whether any of the nodes is in play.
    is_in_play: bool,
    /// Whether a move that has just been deleted leads to one of the nodes.
    is_behind_deleted_move: bool,
    /// The lowest value of any of the nodes. A node's *value* is the number that the solver has found for it, such as a
    /// player's lowest possible cost. This is `None` if none of the nodes has a value yet.
    min_value: Option<Cost>,
    /// Whether the solver has just found the value of one of the nodes.
    is_new: bool,
    /// The sign of the start or of a target, if one of the nodes has such a sign.
    start_or_target_sign: Option<&'static str>,
}

/// Draws the graph with a shade or a sign in each cell. Returns notes for the pane's footer, which explain the signs.
///
/// `fitted` places each node in a grid. `halves` is the number of grid rows in one row of terminal cells. It is 2 if
/// the terminal can colour the upper and lower half of a cell separately, and otherwise 1.
pub(super) fn paint_shades(
    frame: &mut Frame,
    inside: Rect,
    (diagram, fitted, halves): (&Diagram, &FittedOverview, usize),
    scene: &impl GraphScene,
) -> Vec<String> {
    let columns = usize::from(inside.width);
    let (mut groups, mut is_all_in_play) = (vec![NodeGroup::default(); inside.area() as usize * halves], true);
    let index_of = |cell: Point| (cell.y / halves * columns + cell.x) * halves + cell.y % halves;
    let measure = scene.value_name();
    for (&node, &cell) in diagram.nodes.iter().zip(&fitted.cells) {
        let state = scene.node_state(node);
        if state.is_in_play && measure.is_none() {
            for place in scene.lost_successors(node).filter_map(|head| diagram.index_of(head)) {
                groups[index_of(fitted.cells[place])].is_behind_deleted_move = true;
            }
        }
        let group = &mut groups[index_of(cell)];
        if group.count == 0 || (state.is_in_play && !group.is_in_play) {
            (group.representative, group.is_in_play) = (Some(node), state.is_in_play);
        }
        group.count += 1;
        group.min_value = group.min_value.into_iter().chain(state.value).min();
        group.is_new |= state.is_new;
        group.start_or_target_sign = group.start_or_target_sign.or_else(|| scene.start_or_target_sign(node));
        is_all_in_play &= state.is_in_play;
    }
    let ends = finite_range(groups.iter().filter_map(|group| group.min_value));
    let densest = groups.iter().map(|group| group.count).max().unwrap_or(1);
    let shows_density = measure.is_none() && is_all_in_play && !groups.iter().any(|group| group.is_behind_deleted_move);
    let share = |group: &NodeGroup| match group.min_value {
        Some(value) => Some(ScaleFraction::between(value, ends.unwrap_or([Cost::ZERO; 2]))),
        None => {
            (shows_density && group.count > 0).then(|| ScaleFraction::new(to_f64(group.count - 1), to_f64(densest - 1)))
        }
    };
    let cell_of =
        |node| diagram.index_of(node).map(|place| fitted.cells[place]).map(|at| Point { y: at.y / halves, ..at });
    let selected = scene.selected().and_then(|node| Some((node, cell_of(node)?)));
    for (index, parts) in groups.chunks(halves).enumerate() {
        let first =
            parts.iter().filter(|part| part.count > 0).min_by_key(|part| (!part.is_in_play, part.min_value.is_none()));
        let Some((first, foremost)) = first.and_then(|first| Some((first, first.representative?))) else { continue };
        let cell = Point { x: index % columns, y: index / columns };
        let (at, here) = (position(inside, cell), selected.filter(|selected| selected.1 == cell).map(|found| found.0));
        let area = Rect::new(at.x, at.y, 1, 1);
        frame.clickable(area, ClickTarget::Node(here.unwrap_or(foremost)));
        let (glyph, ink) = match (parts.iter().find_map(|part| part.start_or_target_sign), share(first)) {
            _ if here.is_some() => ("◆", Ink::New),
            (Some(landmark), _) => (landmark, Ink::Strong),
            _ if parts.iter().any(|part| part.is_new) => ("+", Ink::New),
            (_, Some(_)) if halves > 1 => {
                for (half, share) in parts.iter().enumerate().filter_map(|(half, part)| Some((half, share(part)?))) {
                    // If `shows_density` is true, the nodes have no values, and the colour only shows where the nodes
                    // are. Use a neutral colour in that case, so that the user does not read it as a value.
                    frame.colour_half_cell(
                        at,
                        half > 0,
                        if shows_density { NEUTRAL } else { share.colour(frame.theme) },
                    );
                }
                continue;
            }
            (_, Some(share)) => (share.shading(), Ink::Good),
            _ if first.is_in_play && measure.is_none() => ("█", Ink::Plain),
            _ if parts.iter().any(|part| part.is_behind_deleted_move) => ("✗", Ink::Bad),
            _ => ("·", Ink::Faint),
        };
        frame.put(at, glyph, frame.theme.selected(ink, here.is_some()));
    }
    for (node, stroke, ink) in scene.highlighted_nodes() {
        if let Some(cell) = cell_of(node) {
            frame.put(position(inside, cell), if stroke == Stroke::Heavy { "━" } else { "═" }, frame.theme.style(ink));
        }
    }
    match measure {
        Some(measure) => {
            frame.colour_legend(
                inside,
                &ends.map(|ends| ends.map(|end| scene.format_value(None, end))).unwrap_or_default(),
            );
            vec![format!("shades: {measure}"), "+ new".to_owned()]
        }
        None if shows_density => vec![format!("up to {} a cell", crate::game::text::counted(densest * halves, "node"))],
        None if scene.shows_strategy() => vec!["█ reached".to_owned()],
        None => ["█ survives", "✗ a deleted move leads here", "dots: no longer reached"].map(String::from).into(),
    }
}

/// Draws the locator. `occupied` lists the cells that contain any node. `shown` lists the cells to highlight.
pub(crate) fn paint_locator(frame: &mut Frame, area: Rect, occupied: &[Point], shown: impl Iterator<Item = Point>) {
    for (cell, glyph, ink) in
        occupied.iter().map(|&cell| (cell, "·", Ink::Faint)).chain(shown.map(|cell| (cell, "■", Ink::New)))
    {
        frame.put(position(area, cell), glyph, frame.theme.style(ink));
    }
}
