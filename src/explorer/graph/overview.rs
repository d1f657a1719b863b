//! Draws a whole graph in one pane, however large the graph is. The Arena pane uses this as its "whole view".
//!
//! The level of detail depends on the room. If all the names fit, each node is drawn as its name. Otherwise each node
//! is drawn as a *mark*, which is a single character. If even the marks do not fit, the `shades` module draws the
//! graph.
//!
//! A move goes from one node, its *tail*, to another node, its *head*. A move *survives* if the solver has not deleted
//! it. A variable named `place` is the index of a node in `Diagram::nodes`.
//!
//! Some graphs have a *hub*, which is an end node to which very many moves lead. Lines to the hub would cover the
//! picture, so each of these moves is drawn as a small sign, called a *stub*.

use std::sync::{Arc, OnceLock};

use itertools::Itertools;
use ratatui::layout::{Margin, Position, Rect, Size};
use ratatui::style::Style;
use rustc_hash::{FxHashMap, FxHashSet};

use super::lines::{Segment, paint_lines, position};
use super::looks::{EdgeLook, GraphScene, MoveSign, NodeState, Stroke};
use super::shades::{LOCATOR_SIZE, paint_locator, paint_shades};
use super::sketch::{paint_sketch, resolution};
use crate::draw::{Connection, DetailLevel, Diagram, FittedOverview, Point, TreeDirection};
use crate::explorer::fill::{ScaleFraction, finite_range};
use crate::explorer::frame::{ClickTarget, Frame, to_cells};
use crate::explorer::memo::Memo;
use crate::explorer::theme::{Ink, player_mark};
use crate::game::text::width;
use crate::game::{Cost, NodeId, Player};
use crate::solve::MoveStatuses;

/// The number of cells that the pane needs per line, in order to draw all the lines. If the pane is smaller, only the
/// important lines are drawn. This limit applies only when the nodes are drawn as marks.
const CELLS_PER_LINE: usize = 2;
/// The number of cells that the pane needs per surviving move, in order to give all these moves arrowheads. This limit
/// applies only when the nodes are drawn as marks.
const CELLS_PER_ARROWHEAD: usize = 12;
/// The sign that replaces the line of a move to the hub.
const TO_HUB: &str = "↘";

/// The layout of a whole graph. It also caches a scaled layout for each size that has been drawn.
pub(crate) struct Overview {
    pub diagram: Diagram,
    /// The text of each node, indexed by the node's place.
    names: Vec<String>,
    /// The layouts that were scaled to fit a pane. The key is the pane's size in cells.
    fitted: Memo<Size, FittedOverview>,
    /// The layouts that were scaled to fit a sketch, which is a small picture in the Timeline pane. The key is the
    /// sketch's size in dots.
    sketched: Memo<Point, FittedOverview>,
    /// The cells of the locator that contain a node. The *locator* is a tiny picture of the whole graph, which is drawn
    /// beside a detailed view.
    locator_cells: OnceLock<Vec<Point>>,
}

impl Overview {
    pub fn new(diagram: Diagram, name: impl Fn(NodeId) -> String) -> Self {
        let names = diagram.names(|place| name(diagram.nodes[place]));
        Self { diagram, names, fitted: Memo::default(), sketched: Memo::default(), locator_cells: OnceLock::new() }
    }

    /// Returns the layout scaled to `room`.
    fn fitted(&self, room: Size) -> Arc<FittedOverview> {
        self.fitted.get(room, || self.diagram.fit(&self.names, Point { x: room.width.into(), y: room.height.into() }))
    }

    /// Draws the locator, which is a tiny picture of the whole graph. The nodes in `shown` are highlighted.
    pub fn paint_locator(&self, frame: &mut Frame, area: Rect, shown: impl Iterator<Item = NodeId>) {
        let fitted = self.fitted(LOCATOR_SIZE);
        let shown = shown.filter_map(|node| self.diagram.index_of(node)).map(|place| fitted.cells[place]);
        paint_locator(
            frame,
            area,
            self.locator_cells.get_or_init(|| fitted.cells.iter().copied().unique().collect()),
            shown,
        );
    }

    /// Draws a small picture in dots, in which the surviving part of the graph is bright.
    pub fn paint_sketch(&self, frame: &mut Frame, area: Rect, statuses: &MoveStatuses) {
        let room = resolution(frame.theme, area.as_size());
        paint_sketch(
            frame,
            area,
            &self.diagram,
            &self.sketched.get(room, || self.diagram.fit(&[], room)).cells,
            statuses,
        );
    }

    /// Draws the whole graph. Returns notes for the pane's footer, which explain the signs in the drawing.
    pub fn paint(&self, frame: &mut Frame, inside: Rect, scene: &impl GraphScene) -> Vec<String> {
        // Scaling the layout is slow. If there are more nodes than cells, the nodes cannot fit, so do not try.
        if self.diagram.nodes.len() > inside.area() as usize
            || self.fitted(inside.as_size()).detail == DetailLevel::Shades
        {
            let halves = 1 + u16::from(frame.theme.uses_colour_fills());
            let finer = self.fitted(Size::new(inside.width, inside.height * halves));
            return paint_shades(frame, inside, (&self.diagram, &finer, halves.into()), scene);
        }
        let fitted = self.fitted(inside.as_size());
        let mut painter = OverviewPainter {
            frame,
            inside,
            overview: self,
            fitted: &fitted,
            taken: FxHashSet::default(),
            line_counts: FxHashMap::default(),
            surviving: FxHashSet::default(),
        };
        let (segments, stubs) = painter.paint_moves(scene);
        painter.paint_nodes(scene);
        let mut looks = segments.iter().map(|(_, segment)| segment.look).chain(stubs.iter().map(|stub| stub.1));
        let has_deleted = looks.any(|look| look.mark.is_some_and(|mark| mark.0 == MoveSign::Deleted));
        painter.paint_annotations(scene, segments, &stubs);
        [
            scene.value_name().map(|measure| format!("shades: {measure}")),
            self.diagram.placement.hub.map(|hub| format!("{TO_HUB} a move to {}", scene.name(self.diagram.nodes[hub]))),
            has_deleted.then(|| "✗ deleted".to_owned()),
            has_deleted.then(|| "┄ not reached".to_owned()),
        ]
        .into_iter()
        .flatten()
        .collect()
    }
}

/// Draws an overview in which every node has its own cells. Tracks the used cells, so that labels do not overlap.
struct OverviewPainter<'a, 'b> {
    frame: &'a mut Frame<'b>,
    inside: Rect,
    overview: &'a Overview,
    fitted: &'a FittedOverview,
    /// The cells that contain a node, an arrowhead or a text. Nothing else may be written there.
    taken: FxHashSet<Position>,
    /// For each cell, the number of lines that pass through it.
    line_counts: FxHashMap<Position, usize>,
    /// The cells on the lines of surviving moves. Avoid writing `✗` there, because the surviving move would look
    /// deleted.
    surviving: FxHashSet<Position>,
}

/// A move together with its line.
type MoveLine = (Connection, Segment);
/// A move to the hub, which is drawn as a sign and has no line.
type Stub = (Connection, EdgeLook);

impl OverviewPainter<'_, '_> {
    /// Returns the two corners of a move's line if the graph is a tree. Returns `None` if the line is straight.
    ///
    /// In a tree, the lines that leave one node share their first part, and then split like a fork. The shared part has
    /// room for the node's value. After the split, each line has room for its move's costs.
    fn bends(&self, tail: usize, [from, to]: [Point; 2]) -> Option<[Point; 2]> {
        match self.fitted.tree_direction? {
            TreeDirection::Rightward if to.x > from.x => {
                let x =
                    (from.x + (to.x - from.x) * 2 / 5).max(usize::from(self.node_area(tail).right() - self.inside.x));
                Some([from, to].map(|end| Point { x, ..end }))
            }
            TreeDirection::Downward if to.y > from.y + 1 => Some([from, to].map(|end| Point { y: from.y + 1, ..end })),
            _ => None,
        }
    }

    /// Draws the lines of the moves. Returns the lines that were drawn, and the stubs, which are not drawn yet.
    fn paint_moves(&mut self, scene: &impl GraphScene) -> (Vec<MoveLine>, Vec<Stub>) {
        let (diagram, cells) = (&self.overview.diagram, &self.fitted.cells);
        let (stubs, looks): (Vec<_>, Vec<_>) = diagram
            .connections
            .iter()
            .map(|&link| (link, scene.move_look(diagram.nodes[link.ends()[0]], link.mv)))
            .partition(|(link, _)| Some(link.ends()[1]) == diagram.placement.hub);
        let (area, is_named) = (self.inside.area() as usize, self.fitted.detail == DetailLevel::Names);
        let in_play = looks.iter().filter(|(_, look)| look.stroke > Stroke::Dotted).count();
        let are_few_in_play = is_named || in_play * CELLS_PER_ARROWHEAD <= area;
        let shows_all = is_named || (diagram.placement.is_regular() && looks.len() * CELLS_PER_LINE <= area);
        let segment = |&(link, mut look): &(Connection, EdgeLook)| {
            let [from, to] = link.ends().map(|end| cells[end]);
            let stands_out = look.stroke > Stroke::Solid
                || look.is_selected
                || look.mark.is_some()
                || (look.stroke > Stroke::Dotted && are_few_in_play);
            if !stands_out {
                look.ink = Ink::Faint;
            } else if let (Stroke::Dotted, Some((_, ink)), false) = (look.stroke, look.mark, look.is_selected) {
                look.ink = ink;
            }
            (stands_out || shows_all).then_some((
                link,
                Segment {
                    from,
                    to,
                    bends: self.bends(link.ends()[0], [from, to]),
                    look,
                    has_arrowhead: is_named || (stands_out && look.mark.is_none()),
                },
            ))
        };
        let segments: Vec<_> = looks.iter().filter_map(segment).collect();
        paint_lines(self.frame, self.inside, &mut segments.iter().map(|segment| segment.1).collect::<Vec<_>>());
        for cell in segments.iter().flat_map(|(_, segment)| segment.cells()) {
            *self.line_counts.entry(position(self.inside, cell)).or_default() += 1;
        }
        let surviving = segments.iter().filter(|(_, segment)| segment.look.stroke >= Stroke::Solid);
        self.surviving =
            surviving.flat_map(|(_, segment)| segment.cells()).map(|cell| position(self.inside, cell)).collect();
        (segments, stubs)
    }

    /// Returns the screen area of a node's name or mark.
    fn node_area(&self, place: usize) -> Rect {
        let width = if self.fitted.detail == DetailLevel::Names { width(&self.overview.names[place]) } else { 1 };
        let middle = position(self.inside, self.fitted.cells[place]);
        Rect::new(middle.x - to_cells(width / 2), middle.y, to_cells(width), 1)
    }

    /// Draws the nodes, and the colour scale for their values.
    fn paint_nodes(&mut self, scene: &impl GraphScene) {
        let nodes = &self.overview.diagram.nodes;
        let ends = finite_range(nodes.iter().filter_map(|&node| scene.node_state(node).value));
        let theme = self.frame.theme;
        if theme.uses_colour_fills() || self.fitted.detail != DetailLevel::Names {
            self.frame.colour_legend(
                self.inside,
                &ends.map(|ends| ends.map(|end| scene.format_value(None, end))).unwrap_or_default(),
            );
        }
        let is_measuring = scene.value_name().is_some();
        let share = |value| ScaleFraction::between(value, ends.unwrap_or([Cost::ZERO; 2]));
        if theme.uses_colour_fills()
            && self.fitted.detail == DetailLevel::Marks
            && self.overview.diagram.placement.has_meaningful_positions()
        {
            // Also colour the cell on each side of a node. Otherwise the gaps between a grid's columns would look like
            // stripes.
            for (place, value) in
                nodes.iter().enumerate().filter_map(|(place, &node)| Some((place, scene.node_state(node).value?)))
            {
                self.frame.fill(self.node_area(place).outer(Margin::new(1, 0)).intersection(self.inside), share(value));
            }
        }
        for (place, &node) in nodes.iter().enumerate() {
            let (state, area) = (scene.node_state(node), self.node_area(place));
            let share = state.value.map(share);
            let (mark, ink) = match (share, state.owner) {
                _ if state.is_new => ("+", Ink::New),
                (Some(share), _) => (if theme.uses_colour_fills() { " " } else { share.shading() }, Ink::Good),
                _ if !state.is_in_play => ("·", Ink::Faint),
                (_, Some(Player::ONE)) if is_measuring => ("○", Ink::Plain),
                (_, Some(Player::TWO)) if is_measuring => ("□", Ink::Plain),
                (_, Some(owner)) => (player_mark(owner), if is_measuring { Ink::Plain } else { Ink::Player(owner) }),
                (_, None) => ("◆", Ink::Strong),
            };
            let text = if self.fitted.detail == DetailLevel::Names {
                &self.overview.names[place]
            } else {
                scene.start_or_target_sign(node).unwrap_or(mark)
            };
            let is_selected = scene.selected() == Some(node);
            let style = match share {
                Some(share) if !is_selected && (theme.uses_colour_fills() || !state.is_new) => theme.value_style(share),
                _ => theme.selected(ink, is_selected),
            };
            self.frame.buffer.set_stringn(area.x, area.y, text, area.width.into(), style);
            self.frame.clickable(area, ClickTarget::Node(node));
            self.taken.extend(area.positions());
        }
    }

    /// Writes `text` at the first position in `places` where it fits. Returns whether such a position was found.
    ///
    /// The text fits if all its cells are inside the pane, are not taken yet, and are accepted by `is_free`.
    fn try_write(
        &mut self,
        places: impl IntoIterator<Item = Position>,
        (text, style): (&str, Style),
        is_free: impl Fn(&Self, Position) -> bool,
    ) -> bool {
        let text = self.frame.theme.text(text);
        let mut areas = places.into_iter().map(|at| Rect::new(at.x, at.y, to_cells(width(&text)), 1));
        let found = areas.find(|&area| {
            self.inside.intersection(area) == area
                && area.positions().all(|at| !self.taken.contains(&at) && is_free(self, at))
        });
        if let Some(area) = found {
            self.frame.buffer.set_string(area.x, area.y, &text, style);
            // Reserve a cell on each side of a number, so that two numbers cannot be read as one.
            let gap = u16::from(text.ends_with(|last: char| last.is_ascii_digit()));
            self.taken.extend(area.outer(Margin::new(gap, 0)).positions());
        }
        found.is_some()
    }

    /// Returns the number of lines that pass through a cell.
    fn lines_at(&self, at: Position) -> usize {
        self.line_counts.get(&at).copied().unwrap_or(0)
    }

    /// Draws the arrowheads, signs, stubs, values and costs. The most important things are drawn first, so that they
    /// get the free cells.
    fn paint_annotations(&mut self, scene: &impl GraphScene, mut lines: Vec<MoveLine>, stubs: &[Stub]) {
        lines.sort_by_key(|(_, segment)| {
            std::cmp::Reverse((segment.look.is_selected, segment.look.stroke, segment.look.mark.is_some()))
        });
        for line in &lines {
            self.paint_arrowhead_and_sign(line);
        }
        for stub in stubs {
            self.paint_stub(scene, stub);
        }
        if self.fitted.detail == DetailLevel::Names {
            (0..self.overview.diagram.nodes.len()).for_each(|place| self.paint_value(scene, place));
            // Write a move's costs only if the user can tell which line they belong to. Among many slanting lines, that
            // is not possible.
            let is_sparse = 2 * lines.len() <= 3 * self.overview.diagram.nodes.len();
            let is_plain = |(link, segment): &&MoveLine| {
                let is_slanting =
                    segment.bends.is_none() && segment.from.x != segment.to.x && segment.from.y != segment.to.y;
                is_sparse
                    || (!is_slanting && self.overview.diagram.placement.is_regular())
                    || scene.selected() == Some(self.overview.diagram.nodes[link.ends()[0]])
            };
            for line in lines.iter().filter(is_plain).collect_vec() {
                self.paint_costs(scene, line);
            }
        }
    }

    /// Writes a node's value directly after its name, so that the value clearly belongs to that node.
    ///
    /// If that position is not free, tries the row above.
    fn paint_value(&mut self, scene: &impl GraphScene, place: usize) {
        let (node, area) = (self.overview.diagram.nodes[place], self.node_area(place));
        let NodeState { value: Some(value), is_new, .. } = scene.node_state(node) else { return };
        let note = format!("{}{}", if is_new { "+" } else { "" }, scene.format_value(Some(node), value));
        let style = self.frame.theme.style(if is_new { Ink::New } else { Ink::Good });
        let is_level = |painter: &Self, at: Position| {
            [at.y.wrapping_sub(1), at.y + 1]
                .into_iter()
                .all(|y| painter.lines_at(at) == 0 || painter.lines_at(Position { y, ..at }) == 0)
        };
        let above = area.y.checked_sub(1).filter(|_| self.fitted.tree_direction != Some(TreeDirection::Rightward));
        let is_apart =
            |painter: &Self, at: Position| !painter.taken.contains(&Position { y: at.y.wrapping_sub(1), ..at });
        if !self.try_write([Position::new(area.right(), area.y)], (&note, style), is_level) {
            self.try_write(above.map(|y| Position::new(area.x + area.width / 2 + 1, y)), (&note, style), is_apart);
        }
    }

    /// Writes a move's costs on its line or beside it. The text avoids the lines of other moves, so that the user can
    /// see which move it belongs to. Writes nothing if there is no room.
    ///
    /// The costs of the selected move may cover other lines.
    fn paint_costs(&mut self, scene: &impl GraphScene, &(link, segment): &MoveLine) {
        let own: Vec<_> = segment.cells().into_iter().map(|cell| position(self.inside, cell)).collect();
        let anchors =
            own.iter().filter(|&&at| !self.taken.contains(&at) && (segment.look.is_selected || self.lines_at(at) == 1));
        let mut anchors = anchors.copied().collect_vec();
        if segment.bends.is_none() {
            let middle = anchors.len() / 2;
            anchors.rotate_left(middle);
        }
        let text = scene.costs_text(link.mv);
        let shifts =
            if segment.bends.is_some() { vec![width(&text).saturating_sub(1)] } else { vec![width(&text) / 2, 0] };
        let over = anchors
            .iter()
            .cartesian_product(shifts)
            .map(|(at, by)| Position::new(at.x.saturating_sub(to_cells(by)), at.y));
        // Costs written over a vertical line would hide the line, so they go beside it.
        let is_upright = segment.from.x == segment.to.x || self.fitted.tree_direction == Some(TreeDirection::Downward);
        let beside =
            own.iter().filter(|&&at| is_upright && self.lines_at(at) == 1).map(|at| Position::new(at.x + 1, at.y));
        let places = beside.collect_vec().into_iter().chain(over.filter(|_| !is_upright)).collect_vec();
        let style = self.frame.theme.selected(segment.look.ink, segment.look.is_selected);
        self.try_write(places, (&text, style), |painter, at| {
            segment.look.is_selected || painter.lines_at(at) == usize::from(own.contains(&at))
        });
    }

    /// Draws the sign of a move to the hub, next to the move's tail.
    ///
    /// The sign is never put directly under the middle of the tail. Another move's line may go down through that cell.
    fn paint_stub(&mut self, scene: &impl GraphScene, &(link, look): &Stub) {
        let tail = self.node_area(link.ends()[0]);
        let (sign, ink) = look.mark.map_or(("", look.ink), |(sign, ink)| (sign.glyph(), ink));
        let texts = match self.fitted.detail {
            DetailLevel::Names => {
                vec![format!("{sign}{TO_HUB}{}", scene.costs_text(link.mv)), format!("{sign}{TO_HUB}")]
            }
            _ => vec![if sign.is_empty() { TO_HUB } else { sign }.to_owned()],
        };
        let (below, after) =
            (Position::new(tail.x + tail.width / 2 + 1, tail.y + 1), Position::new(tail.right(), tail.y));
        let places =
            if self.fitted.tree_direction == Some(TreeDirection::Rightward) { [after, below] } else { [below, after] };
        let style = self.frame.theme.selected(ink, look.is_selected);
        let before = |text: &str| Position::new(below.x.saturating_sub(1 + to_cells(width(text))), below.y);
        texts.iter().any(|text| {
            self.try_write(places.into_iter().chain([before(text)]), (text, style), |painter, at| {
                painter.lines_at(at) == 0
            })
        });
    }

    /// Draws a move's arrowhead and its sign, such as `✗`.
    ///
    /// The sign goes near the tail, because that is where the player chooses the move. If possible, it goes in a cell
    /// that no other line passes through.
    fn paint_arrowhead_and_sign(&mut self, &(link, segment): &MoveLine) {
        /// How many cells from an end of the line an arrowhead or a sign may be placed.
        const NEAR_ITS_END: usize = 3;
        let ([tail, head], theme) = (link.ends().map(|end| self.node_area(end)), self.frame.theme);
        let along = segment.cells().into_iter().map(|cell| position(self.inside, cell));
        let places: Vec<Position> = if tail == head {
            (0..2).map(|by| Position::new(head.right() + by, head.y)).collect()
        } else {
            along.filter(|&at| !head.contains(at) && !tail.contains(at)).collect()
        };
        let is_junction = segment.bends.is_some_and(|[_, last]| places.first() == Some(&position(self.inside, last)));
        if segment.has_arrowhead && !is_junction {
            let glyph = if tail == head { "↺" } else { segment.arrowhead() };
            self.try_write(
                places.iter().copied().take(NEAR_ITS_END),
                (glyph, theme.style(segment.look.ink)),
                |_, _| true,
            );
        }
        if let Some((mark, ink)) = segment.look.mark {
            let is_level =
                |at: &&Position| self.fitted.tree_direction != Some(TreeDirection::Rightward) || at.y == head.y;
            let own = places.iter().rev().filter(is_level).filter(|&&at| self.lines_at(at) <= 1);
            let own = own.skip(usize::from(
                self.fitted.tree_direction == Some(TreeDirection::Rightward) && places.len() > NEAR_ITS_END,
            ));
            let beside = places.last().map(|at| Position::new(at.x.saturating_sub(1), at.y));
            let clear = places.iter().rev().filter(|at| !self.surviving.contains(at));
            let places =
                own.chain(clear).chain(places.iter().rev().take(NEAR_ITS_END)).copied().chain(beside).collect_vec();
            self.try_write(places, (mark.glyph(), theme.style(ink)), |_, _| true);
        }
    }
}
