//! The whole of a graph in a pane: with names, with marks, or as shades, whichever there is room for.

use itertools::Itertools;
use std::sync::{Arc, OnceLock};

use ratatui::layout::{Position, Rect, Size};
use rustc_hash::FxHashSet;

use super::lines::{Segment, paint_lines, position};
use super::looks::{EdgeLook, Scene, Stroke};
use super::shades::{LOCATOR, SHADES, paint_locator, paint_shades, shade};
use crate::draw::Point;
use crate::draw::overview::{Fitted, Grain};
use crate::explain::diagram::{Connection, Diagram};
use crate::game::text::width;
use crate::game::{Cost, NodeId, Player};
use crate::tui::frame::{Frame, cells};
use crate::tui::memo::Memo;
use crate::tui::theme::Ink;

/// More than any window can name.
const MOST_NAMED: usize = 600;
/// Among marks, lines are drawn where each has this many cells of the pane to itself.
const CELLS_PER_LINE: usize = 2;
const CELLS_PER_ARROWHEAD: usize = 12;
/// So few moves into a hub get a whole line. More get a stub each.
const MOST_LINES_TO_HUB: usize = 2;

pub(crate) struct Overview {
    pub diagram: Diagram,
    names: Vec<String>,
    fitted: Memo<Size, Fitted>,
    /// The cells of the locator that hold a node.
    located: OnceLock<Vec<Point>>,
}

impl Overview {
    pub fn new(diagram: Diagram, name: impl Fn(NodeId) -> String) -> Self {
        let names =
            diagram.nodes.iter().take_while(|_| diagram.nodes.len() <= MOST_NAMED).map(|&node| name(node)).collect();
        Self { diagram, names, fitted: Memo::default(), located: OnceLock::new() }
    }

    fn fitted(&self, room: Size) -> Arc<Fitted> {
        self.fitted.get(room, || {
            let widths: Vec<usize> = self.names.iter().map(|name| width(name)).collect();
            self.diagram
                .fit((!widths.is_empty()).then_some(&widths), Point { x: room.width.into(), y: room.height.into() })
        })
    }

    /// Shows where in the whole these nodes are.
    pub fn locate(&self, frame: &mut Frame, area: Rect, shown: impl Iterator<Item = NodeId>) {
        let fitted = self.fitted(LOCATOR);
        let shown = shown.filter_map(|node| self.diagram.place_of(node)).map(|place| fitted.cells[place]);
        paint_locator(frame, area, self.located.get_or_init(|| fitted.cells.iter().copied().unique().collect()), shown);
    }

    /// Returns the signs that it used, in words.
    pub fn paint(&self, frame: &mut Frame, inside: Rect, scene: &impl Scene) -> Vec<String> {
        let fitted = self.fitted(inside.as_size());
        if fitted.grain == Grain::Shades {
            return paint_shades(frame, inside, &self.diagram, &fitted, scene);
        }
        let mut painter = Painter {
            frame,
            inside,
            overview: self,
            fitted: &fitted,
            taken: FxHashSet::default(),
            in_play: FxHashSet::default(),
        };
        let segments = painter.lines(scene);
        painter.nodes(scene);
        let is_deleted = |segment: &(Connection, Segment)| segment.1.look.mark.is_some_and(|mark| mark.0 == "✗");
        let has_deleted = segments.iter().any(is_deleted);
        painter.heads_and_notes(scene, segments);
        let measure = scene.measure().map(|measure| {
            if fitted.grain == Grain::Names { measure } else { format!("{} {measure}", SHADES.concat()) }
        });
        let stubs = self.diagram.placement.hub.map(|hub| format!("▼ to {}", scene.name(self.diagram.nodes[hub])));
        [
            measure,
            has_deleted.then(|| "✗ deleted, from the node beside it".to_owned()),
            stubs,
            has_deleted.then(|| "┄ not reached".to_owned()),
        ]
        .into_iter()
        .flatten()
        .collect()
    }
}

struct Painter<'a, 'b> {
    frame: &'a mut Frame<'b>,
    inside: Rect,
    overview: &'a Overview,
    fitted: &'a Fitted,
    /// The cells that hold more than a line.
    taken: FxHashSet<Position>,
    /// The cells that the unmarked moves in play run through.
    in_play: FxHashSet<Position>,
}

impl Painter<'_, '_> {
    fn lines(&mut self, scene: &impl Scene) -> Vec<(Connection, Segment)> {
        let (diagram, cells) = (&self.overview.diagram, &self.fitted.cells);
        let looks: Vec<(Connection, EdgeLook)> = diagram
            .connections
            .iter()
            .map(|&link| (link, scene.look(diagram.nodes[link.ends()[0]], diagram.nodes[link.ends()[1]], link.mv)))
            .collect();
        let count =
            |is_counted: &dyn Fn(&(Connection, EdgeLook)) -> bool| looks.iter().filter(|link| is_counted(link)).count();
        let enters_hub = |link: Connection| Some(link.ends()[1]) == diagram.placement.hub;
        let are_few_into_hub =
            count(&|&(link, look)| enters_hub(link) && look.stroke > Stroke::Dotted) <= MOST_LINES_TO_HUB;
        let (area, is_named) = (self.inside.area() as usize, self.fitted.grain == Grain::Names);
        let in_play = count(&|(_, look)| look.stroke > Stroke::Dotted);
        let are_few_in_play = is_named || in_play * CELLS_PER_ARROWHEAD <= area;
        let shows_all = is_named || (diagram.placement.is_regular() && looks.len() * CELLS_PER_LINE <= area);
        let segment = |&(link, mut look): &(Connection, EdgeLook)| {
            let [from, mut to] = link.ends().map(|end| cells[end]);
            if enters_hub(link) && (look.stroke == Stroke::Dotted || !are_few_into_hub) {
                to = Point { y: (from.y + 1).min(usize::from(self.inside.height) - 1), ..from };
            }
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
                Segment { from, to, look, has_head: is_named || (stands_out && look.mark.is_none()) },
            ))
        };
        let segments: Vec<_> = looks.iter().filter_map(segment).collect();
        paint_lines(self.frame, self.inside, &mut segments.iter().map(|segment| segment.1).collect::<Vec<_>>());
        segments
    }

    fn area(&self, place: usize) -> Rect {
        let width = if self.fitted.grain == Grain::Names { width(&self.overview.names[place]) } else { 1 };
        let middle = position(self.inside, self.fitted.cells[place]);
        Rect::new(middle.x - cells(width / 2), middle.y, cells(width), 1)
    }

    fn nodes(&mut self, scene: &impl Scene) {
        let nodes = &self.overview.diagram.nodes;
        let highest = nodes
            .iter()
            .filter_map(|&node| scene.spot(node).value)
            .filter(|value| value.is_finite())
            .max()
            .unwrap_or(Cost::ZERO);
        let is_measuring = scene.measure().is_some();
        for (place, &node) in nodes.iter().enumerate() {
            let (spot, area) = (scene.spot(node), self.area(place));
            let (mark, ink) = match (spot.value, spot.owner) {
                _ if spot.is_new => ("+", Ink::New),
                (Some(value), _) => (shade(value, highest), Ink::Good),
                _ if !spot.is_in_play => ("·", Ink::Faint),
                (_, Some(Player::One)) => {
                    if is_measuring {
                        ("○", Ink::Plain)
                    } else {
                        ("●", Ink::Of(Player::One))
                    }
                }
                (_, Some(Player::Two)) => {
                    if is_measuring {
                        ("□", Ink::Plain)
                    } else {
                        ("■", Ink::Of(Player::Two))
                    }
                }
                (_, None) => ("◆", Ink::Strong),
            };
            let text = if self.fitted.grain == Grain::Names {
                &self.overview.names[place]
            } else {
                scene.landmark(node).unwrap_or(mark)
            };
            let style = self.frame.theme.selected(ink, scene.selected() == Some(node));
            self.frame.buffer.set_stringn(area.x, area.y, text, area.width.into(), style);
            self.frame.clickable(area, scene.target(node));
            self.taken.extend(area.positions());
        }
    }

    /// Writes words at the first of these places where all of them fit.
    fn put(&mut self, places: impl IntoIterator<Item = Position>, text: &str, ink: Ink) {
        let text = self.frame.theme.text(text);
        let mut areas = places.into_iter().map(|at| Rect::new(at.x, at.y, cells(width(&text)), 1));
        if let Some(area) = areas.find(|&area| {
            self.inside.intersection(area) == area && area.positions().all(|at| !self.taken.contains(&at))
        }) {
            self.frame.buffer.set_string(area.x, area.y, &text, self.frame.theme.style(ink));
            self.taken.extend(area.positions());
        }
    }

    /// What matters most is placed first, since each thing needs cells that are still free.
    fn heads_and_notes(&mut self, scene: &impl Scene, mut segments: Vec<(Connection, Segment)>) {
        let (inside, diagram) = (self.inside, &self.overview.diagram);
        segments.sort_by_key(|(_, segment)| std::cmp::Reverse((segment.look.stroke, segment.look.mark.is_some())));
        let (strong, weak) = segments.split_at(
            segments
                .partition_point(|(_, segment)| segment.look.stroke > Stroke::Dotted || segment.look.mark.is_some()),
        );
        let unmarked = strong.iter().filter(|(_, segment)| segment.look.mark.is_none());
        self.in_play = unmarked.flat_map(|(_, segment)| segment.cells()).map(|cell| position(inside, cell)).collect();
        for segment in strong {
            self.ends(segment);
        }
        let is_named = self.fitted.grain == Grain::Names;
        for (link, segment) in
            segments.iter().filter(|(link, _)| is_named && scene.selected() == Some(diagram.nodes[link.ends()[0]]))
        {
            let (text, along) =
                (scene.numbers(link.mv), segment.cells().map(|cell| position(inside, cell)).collect::<Vec<_>>());
            let mut along: Vec<_> =
                along.iter().enumerate().map(|(index, at)| (index.abs_diff(along.len() / 2), *at)).collect();
            along.sort_unstable();
            let shifts = [width(&text) / 2, 0, width(&text).saturating_sub(1)];
            let places =
                along.iter().flat_map(|(_, at)| shifts.map(|by| Position::new(at.x.saturating_sub(cells(by)), at.y)));
            let beside = along.iter().map(|(_, at)| Position::new(at.x + 1, at.y));
            self.put(places.chain(beside), &text, if segment.look.is_selected { Ink::New } else { Ink::Strong });
        }
        for (place, &node) in diagram.nodes.iter().enumerate().filter(|_| is_named) {
            let (spot, area) = (scene.spot(node), self.area(place));
            let Some(note) = spot
                .value
                .map(|value| format!("{}{}", if spot.is_new { "+" } else { "" }, scene.in_words(node, value)))
            else {
                continue;
            };
            let right = area.x + area.width / 2 + 1;
            let places = [
                (right, area.y.saturating_sub(1)),
                (right, area.y + 1),
                (area.right(), area.y),
                (area.x.saturating_sub(cells(width(&note) + 1)), area.y),
            ];
            self.put(places.map(Position::from), &note, if spot.is_new { Ink::New } else { Ink::Good });
        }
        for segment in weak {
            self.ends(segment);
        }
    }

    /// A move's mark goes where it leaves its tail, since that is where the choice is made.
    fn ends(&mut self, &(link, segment): &(Connection, Segment)) {
        const NEAR_ITS_END: usize = 3;
        let [tail, head] = link.ends().map(|end| self.area(end));
        let outside = segment
            .cells()
            .map(|cell| position(self.inside, cell))
            .filter(|&at| !head.contains(at) && !tail.contains(at));
        let places: Vec<Position> = if tail == head {
            (0..2).map(|by| Position::new(head.right() + by, head.y)).collect()
        } else {
            outside.collect()
        };
        if let Some((mark, ink)) = segment.look.mark {
            // On a cell that a surviving move shares, it would seem to be about that one.
            let own = places.iter().rev().take(places.len().div_ceil(2) + 1).filter(|at| !self.in_play.contains(at));
            self.put(own.chain(places.iter().rev().take(NEAR_ITS_END)).copied().collect_vec(), mark, ink);
        }
        if segment.has_head {
            self.put(
                places.into_iter().take(NEAR_ITS_END),
                if tail == head { "↺" } else { segment.arrowhead() },
                segment.look.ink,
            );
        }
    }
}
