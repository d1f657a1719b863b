//! The whole of an arena or a product.

use itertools::Itertools;
use rustc_hash::FxHashSet;

use crate::draw::{CHARACTER_WIDTH, Colour, Diagram, Element, Figure, Grain, Growth, Plot, Point, Shape, real};
use crate::game::text::width;
use crate::game::words::bracketed;
use crate::game::{Arena, Coordinates, Player};
use crate::solve::Fate;

/// The page, in cells as a pane has them, and a cell in points.
pub(crate) const PAGE: Point = Point { x: 120, y: 60 };
const CELL: Coordinates = [CHARACTER_WIDTH, 14.0];
const MARGIN: f64 = 20.0;

/// Past this many moves their numbers are left out, and past this many the lines of those that are out of play.
const MOST_LABELLED: usize = 80;
const MOST_LINES: usize = 3000;

pub(crate) fn arena_plot(arena: &Arena, figure: &Figure) -> Plot {
    plot(figure, &Diagram::of_arena(arena))
}

/// For a figure whose start is its first shape.
#[cfg(feature = "explorer")]
pub(crate) fn figure_plot(figure: &Figure) -> Plot {
    plot(figure, &Diagram::of_figure(figure))
}

fn name(shape: &Shape) -> String {
    let (start, star) =
        (if shape.is_start { "> " } else { "" }, shape.target_digits().map(|digits| format!("★{digits}")));
    format!("{start}{}{}", bracketed(&shape.name, shape.owner.filter(|_| !shape.is_tuple)), star.unwrap_or_default())
}

fn plot(figure: &Figure, diagram: &Diagram) -> Plot {
    let (names, placement) = (diagram.names(|place| name(&figure.shapes[place])), &diagram.placement);
    let widths = names.iter().map(|name| width(name)).collect_vec();
    let fitted = diagram.fit(&names, PAGE);
    let is_named = fitted.grain == Grain::Names;
    let span = |axis: fn(&Point) -> usize| fitted.cells.iter().map(axis).minmax().into_option().unwrap_or_default();
    let (columns, rows) = (span(|cell| cell.x), span(|cell| cell.y));
    let side = MARGIN + real(widths.iter().copied().max().unwrap_or(0)) * CELL[0] / 2.0;
    let at = |node: usize| {
        [
            side + real(fitted.cells[node].x - columns.0) * CELL[0],
            MARGIN + real(fitted.cells[node].y - rows.0) * CELL[1],
        ]
    };
    let half =
        |node: usize| if is_named { [real(widths[node]) * CELL[0] / 2.0 + 2.0, CELL[1] / 2.0 + 1.0] } else { [3.0; 2] };
    let (mut elements, mut labels, mut seen) = (Vec::new(), Vec::new(), FxHashSet::default());
    let in_play = figure.arrows.iter().filter(|arrow| arrow.fate.is_in_play()).count();
    let is_drawn = |fate: Fate| figure.arrows.len() <= MOST_LINES || (fate != Fate::Unreached && in_play <= MOST_LINES);
    for arrow in
        figure.arrows.iter().filter(|arrow| is_drawn(arrow.fate)).sorted_by_key(|arrow| arrow.fate.is_in_play())
    {
        let colour = match arrow.fate {
            Fate::Deleted => Colour::Deleted,
            Fate::Unreached => Colour::Faded,
            Fate::Survives | Fate::Sometimes => Colour::Ink,
        };
        let (from, to) = (at(arrow.from), at(arrow.to));
        // Moves between the same two nodes run side by side.
        let lane = (0..figure.arrows.len()).find(|&lane| seen.insert((arrow.from, arrow.to, lane))).unwrap_or(0);
        // An elbow takes three lines.
        let is_branch = lane == 0 && placement.hub != Some(arrow.to) && 3 * figure.arrows.len() <= MOST_LINES;
        let bent = fitted
            .growth
            .filter(|_| is_branch)
            .and_then(|growth| elbow([from, to], [half(arrow.from), half(arrow.to)], growth));
        let ends = if let Some([start, fork, corner, end]) = bent {
            let line = |ends| Element::Line { ends, colour, fate: arrow.fate, has_head: false };
            elements.extend([[start, fork], [fork, corner]].map(line));
            [corner, end]
        } else if arrow.from == arrow.to {
            [[from[0] + half(arrow.to)[0] + 12.0, from[1] - 14.0], [from[0] + half(arrow.to)[0], from[1] - 3.0]]
        } else if placement.hub == Some(arrow.to) {
            [[from[0] + 4.0, from[1] + half(arrow.from)[1]], [from[0] + 12.0, from[1] + half(arrow.from)[1] + 10.0]]
        } else {
            between([from, to], [half(arrow.from), half(arrow.to)], real(lane))
        };
        elements.push(Element::Line { ends, colour, fate: arrow.fate, has_head: fitted.grain != Grain::Shades });
        if is_named && figure.arrows.len() <= MOST_LABELLED {
            let share = match bent {
                Some(_) => 0.45,
                None if arrow.from == arrow.to => -0.4,
                None => (0.65 - 0.2 * real(lane)).max(0.1),
            };
            let place = [0, 1].map(|axis| ends[0][axis] + (ends[1][axis] - ends[0][axis]) * share);
            let text = format!("{}{}", arrow.mark(), arrow.label);
            let size = [real(width(&text)) * CELL[0], CELL[1] - 3.0];
            labels.extend([
                Element::Block([place[0] - size[0] / 2.0, place[1] - size[1] / 2.0], size, Colour::Shade(0.0)),
                Element::Text(place, text, colour),
            ]);
        }
    }
    elements.extend(labels);
    let mut marked = FxHashSet::default();
    for (node, shape) in figure.shapes.iter().enumerate().sorted_by_key(|(_, shape)| !shape.is_faded) {
        let ([x, y], colour) =
            (at(node), if shape.is_faded { Colour::Faded } else { shape.owner.map_or(Colour::Ink, Colour::Of) });
        if is_named {
            elements.push(Element::Text([x, y], names[node].clone(), colour));
        } else if marked.insert((fitted.cells[node], shape.is_faded)) {
            elements.push(if shape.owner >= Some(Player::TWO) {
                Element::Block([x - 2.0, y - 2.0], [4.0; 2], colour)
            } else {
                Element::Disc([x, y], 2.2, colour)
            });
        }
    }
    let stubs =
        placement.hub.map(|hub| format!(" Short arrows lead to {}.", figure.shapes[hub].name)).unwrap_or_default();
    let size = [2.0 * side + real(columns.1 - columns.0) * CELL[0], 3.0 * MARGIN + real(rows.1 - rows.0) * CELL[1]];
    Plot { title: figure.title.clone(), caption: format!("{}{stubs}", figure.caption), size, elements }
}

/// The corners of a tree's branch, which leaves its trunk soon so that its own part has room for its numbers.
fn elbow([from, to]: [Coordinates; 2], halves: [Coordinates; 2], growth: Growth) -> Option<[Coordinates; 4]> {
    const LONGEST_TRUNK: f64 = 10.0;
    let axis = usize::from(growth == Growth::Downward);
    let (start, end) = (from[axis] + halves[0][axis], to[axis] - halves[1][axis]);
    let fork = start + ((end - start) / 3.0).min(LONGEST_TRUNK);
    let corners = [(from, start), (from, fork), (to, fork), (to, end)].map(|(mut corner, along)| {
        corner[axis] = along;
        corner
    });
    (start < end).then_some(corners)
}

/// The part of a line that lies between two boxes, moved a little to its right.
fn between([from, to]: [Coordinates; 2], halves: [Coordinates; 2], lane: f64) -> [Coordinates; 2] {
    let run = [to[0] - from[0], to[1] - from[1]];
    let aside = (1.5 + 4.0 * lane) / run[0].hypot(run[1]).max(1.0);
    let [leaves, enters] = halves.map(|half| (half[0] / run[0].abs()).min(half[1] / run[1].abs()).min(0.45));
    [leaves, 1.0 - enters]
        .map(|share| [from[0] + run[0] * share - run[1] * aside, from[1] + run[1] * share + run[0] * aside])
}
