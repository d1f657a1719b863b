//! Draws the *whole view* of a graph, which is a compact layout that fits a graph of any size on one page.
//!
//! The input is a `Figure`, which has a `Shape` for each node and an `Arrow` for each move, but no positions. The
//! output is a `Plot`, which is a drawing with coordinates. The positions come from `draw::Diagram`, which the terminal
//! interface also uses. Nodes are drawn as names if there is room, and otherwise as small marks.
//!
//! The graph is often an *arena*, which is the graph of a game. A game's file may give the positions of the nodes. This
//! module also draws the arenas of such files.

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::labels::{Label, LabelPlacer};
use crate::draw::{
    CHARACTER_WIDTH, Colour, DetailLevel, Diagram, Element, Figure, Plot, Point, Shape, TreeDirection, to_f64,
};
use crate::game::display::bracketed;
use crate::game::text::{counted, width};
use crate::game::{Arena, Coordinates, Player};
use crate::solve::MoveStatus;

/// The size of the page in character cells, the unit that the layout uses.
const PAGE: Point = Point { x: 120, y: 60 };
/// The size of a character cell in points.
const CELL: Coordinates = [CHARACTER_WIDTH, 14.0];
const MARGIN: f64 = 20.0;

/// If a graph has more moves than this, their labels are not drawn.
const MAX_LABELLED: usize = 80;
/// The limit on the number of lines to draw.
///
/// If a graph has more moves than this, the moves with the status `MoveStatus::Unreached` are left out. If even the
/// moves that are still in play are more than this, all moves are left out. In both cases, a highlighted move is still
/// drawn.
const MAX_LINES: usize = 3000;

/// Draws the whole view of an arena. `figure` gives the text and the style of each of its nodes and moves.
pub(crate) fn arena_plot(arena: &Arena, figure: &Figure) -> Plot {
    plot(figure, &Diagram::from_arena(arena), PAGE)
}

/// Like [`arena_plot`], but the plot is at most about as large as `max_size`.
pub(crate) fn arena_plot_within(arena: &Arena, figure: &Figure, max_size: Coordinates) -> Plot {
    let [x, y] = [0, 1].map(|axis| crate::draw::rounded((max_size[axis] - 3.0 * MARGIN) / CELL[axis]));
    plot(figure, &Diagram::from_arena(arena), Point { x, y })
}

/// Draws the whole view of a graph that is not an arena. The figure's first shape must be the start node.
pub(crate) fn figure_plot(figure: &Figure) -> Plot {
    plot(figure, &Diagram::from_figure(figure), PAGE)
}

/// Returns the text for a node. The brackets around the name show which player moves there. `»` marks the start, and
/// `★` marks a target, where a player stops paying.
fn name(shape: &Shape) -> String {
    let (start, star) = (if shape.is_start { "» " } else { "" }, shape.star());
    format!(
        "{start}{}{}",
        bracketed(&shape.name, shape.owner.filter(|_| !shape.has_brackets)),
        star.unwrap_or_default()
    )
}

fn plot(figure: &Figure, diagram: &Diagram, page: Point) -> Plot {
    let (names, placement) = (diagram.names(|place| name(&figure.shapes[place])), &diagram.placement);
    let widths = names.iter().map(|name| width(name)).collect_vec();
    let fitted = diagram.fit(&names, page);
    let is_named = fitted.detail == DetailLevel::Names;
    let span = |axis: fn(&Point) -> usize| fitted.cells.iter().map(axis).minmax().into_option().unwrap_or_default();
    let (columns, rows) = (span(|cell| cell.x), span(|cell| cell.y));
    let side = MARGIN + to_f64(widths.iter().copied().max().unwrap_or(0)) * CELL[0] / 2.0;
    let at = |node: usize| {
        [
            side + to_f64(fitted.cells[node].x - columns.0) * CELL[0],
            MARGIN + to_f64(fitted.cells[node].y - rows.0) * CELL[1],
        ]
    };
    let half = |node: usize| {
        if is_named { [to_f64(widths[node]) * CELL[0] / 2.0 + 2.0, CELL[1] / 2.0 + 1.0] } else { [3.0; 2] }
    };
    let (mut elements, mut labels, mut seen) = (Vec::new(), Vec::new(), FxHashSet::default());
    let in_play = figure.arrows.iter().filter(|arrow| arrow.status.is_in_play()).count();
    let is_drawn = |status: MoveStatus| {
        figure.arrows.len() <= MAX_LINES || (status != MoveStatus::Unreached && in_play <= MAX_LINES)
    };
    for arrow in figure
        .arrows
        .iter()
        .filter(|arrow| is_drawn(arrow.status) || arrow.highlight.is_some())
        .sorted_by_key(|arrow| arrow.drawing_order())
    {
        let (colour, is_thick) = (arrow.colour(), arrow.highlight.is_some());
        let (from, to) = (at(arrow.from), at(arrow.to));
        // Several moves may join the same two nodes. Each gets a different lane number, so that their lines run side by
        // side.
        let lane = (0..figure.arrows.len()).find(|&lane| seen.insert((arrow.from, arrow.to, lane))).unwrap_or(0);
        // In a tree, an arrow can be drawn with two bends. Such an arrow consists of three lines. So bends are used
        // only if three lines for every arrow would stay within `MAX_LINES`.
        let is_branch = lane == 0 && placement.hub != Some(arrow.to) && 3 * figure.arrows.len() <= MAX_LINES;
        let bent = fitted
            .tree_direction
            .filter(|_| is_branch)
            .and_then(|direction| elbow([from, to], [half(arrow.from), half(arrow.to)], direction));
        let ends = if let Some([start, fork, corner, end]) = bent {
            let line = |ends: [Coordinates; 2]| Element::Line {
                points: ends.into(),
                colour,
                status: arrow.status,
                has_head: false,
                is_thick,
            };
            elements.extend([[start, fork], [fork, corner]].map(line));
            [corner, end]
        } else if arrow.from == arrow.to {
            [[from[0] + half(arrow.to)[0] + 12.0, from[1] - 14.0], [from[0] + half(arrow.to)[0], from[1] - 3.0]]
        } else if placement.hub == Some(arrow.to) {
            [[from[0] + 4.0, from[1] + half(arrow.from)[1]], [from[0] + 12.0, from[1] + half(arrow.from)[1] + 10.0]]
        } else {
            line_between([from, to], [half(arrow.from), half(arrow.to)], to_f64(lane))
        };
        elements.push(Element::Line {
            points: ends.into(),
            colour,
            status: arrow.status,
            has_head: fitted.detail != DetailLevel::Shades,
            is_thick,
        });
        let text = arrow.text();
        if is_named && figure.arrows.len() <= MAX_LABELLED && !text.is_empty() {
            let share = match bent {
                Some(_) => 0.45,
                None if arrow.from == arrow.to => 0.1,
                None => (0.65 - 0.2 * to_f64(lane)).max(0.1),
            };
            labels.push(Label { text, colour, line: ends, preferred_position: share });
        }
    }
    let size = [2.0 * side + to_f64(columns.1 - columns.0) * CELL[0], 3.0 * MARGIN + to_f64(rows.1 - rows.0) * CELL[1]];
    let left_out =
        add_labels(&mut elements, labels, size, names.iter().enumerate().map(|(node, name)| (at(node), name)));
    let mut marked = FxHashSet::default();
    for (node, shape) in figure.shapes.iter().enumerate().sorted_by_key(|(_, shape)| !shape.is_faded) {
        let ([x, y], colour) =
            (at(node), if shape.is_faded { Colour::Faded } else { shape.owner.map_or(Colour::Ink, Colour::Player) });
        let colour = if shape.at_step.is_highlighted { Colour::Highlight } else { colour };
        if is_named {
            elements.push(Element::Text([x, y], names[node].clone(), colour));
        } else if marked.insert((fitted.cells[node], shape.is_faded)) {
            elements.push(if shape.owner >= Some(Player::TWO) {
                Element::Rectangle([x - 2.0, y - 2.0], [4.0; 2], colour)
            } else {
                Element::Disc([x, y], 2.2, colour)
            });
        }
    }
    let stubs =
        placement.hub.map(|hub| format!(" Short arrows lead to {}.", figure.shapes[hub].name)).unwrap_or_default();
    Plot { title: figure.title.clone(), caption: format!("{}{stubs}{left_out}", figure.caption), size, elements }
}

/// Adds the moves' labels to `elements`, which belong to a plot of this size. No label covers a node's name.
///
/// Returns a sentence for the caption if some labels did not fit, and otherwise an empty string.
fn add_labels<'a>(
    elements: &mut Vec<Element>,
    labels: Vec<Label>,
    size: Coordinates,
    names: impl Iterator<Item = (Coordinates, &'a String)>,
) -> String {
    let mut placer = LabelPlacer::new(size);
    names.for_each(|(centre, name)| placer.reserve_name(centre, name));
    for label in &labels {
        placer.reserve_arrowhead(label.line[1]);
    }
    let placed = labels.into_iter().map(|label| placer.place(label)).collect_vec();
    let left_out = placed.iter().filter(|elements| elements.is_none()).count();
    // A label that is far from its arrow has a thin line that points to the arrow. Draw all those lines before the
    // texts, so that no line crosses a text.
    let is_text = |element: &Element| matches!(element, Element::Rectangle(..) | Element::Text(..));
    elements.extend(placed.into_iter().flatten().flatten().sorted_by_key(is_text));
    if left_out == 0 {
        String::new()
    } else {
        format!("\nThere is no room for the labels of {}.", counted(left_out, "move"))
    }
}

/// Returns the four points of a line with two bends, from a parent to its child in a tree. Returns `None` if there is
/// no space between the nodes.
///
/// `half_sizes` holds half the width and half the height of each node. The line bends close to the parent, so that its
/// last segment has room for the label.
fn elbow(
    [from, to]: [Coordinates; 2],
    half_sizes: [Coordinates; 2],
    direction: TreeDirection,
) -> Option<[Coordinates; 4]> {
    const LONGEST_TRUNK: f64 = 10.0;
    let axis = usize::from(direction == TreeDirection::Downward);
    let (start, end) = (from[axis] + half_sizes[0][axis], to[axis] - half_sizes[1][axis]);
    let fork = start + ((end - start) / 3.0).min(LONGEST_TRUNK);
    let corners = [(from, start), (from, fork), (to, fork), (to, end)].map(|(mut corner, along)| {
        corner[axis] = along;
        corner
    });
    (start < end).then_some(corners)
}

/// Returns the ends of a straight line between the borders of two nodes. `half_sizes` holds half the width and half the
/// height of each node.
///
/// The line is shifted a little to its right. A higher `lane` shifts it further, so that several moves between the same
/// two nodes do not overlap.
fn line_between([from, to]: [Coordinates; 2], half_sizes: [Coordinates; 2], lane: f64) -> [Coordinates; 2] {
    let run = [to[0] - from[0], to[1] - from[1]];
    let aside = (1.5 + 4.0 * lane) / run[0].hypot(run[1]).max(1.0);
    let [leaves, enters] = half_sizes.map(|half| (half[0] / run[0].abs()).min(half[1] / run[1].abs()).min(0.45));
    [leaves, 1.0 - enters]
        .map(|share| [from[0] + run[0] * share - run[1] * aside, from[1] + run[1] * share + run[0] * aside])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::export::figures::arena_figure;
    use crate::export::picture::svg::write_plot;
    use crate::formats::{Family, built_in, catalogue, generate};
    use crate::game::Game;

    /// Returns each centred text of an SVG picture with its left, top, right and bottom edges.
    ///
    /// The width of a text is an estimate. It assumes that every character is as wide as a digit in the font `DejaVu
    /// Sans`, which is 0.636 times the font size.
    fn texts(svg: &str) -> Vec<(String, [f64; 4])> {
        let document = roxmltree::Document::parse(svg).unwrap();
        let centred = document.descendants().filter(|node| node.attribute("text-anchor") == Some("middle"));
        let text = |node: roxmltree::Node| {
            let [x, y, size] =
                ["x", "y", "font-size"].map(|name| node.attribute(name).unwrap().parse::<f64>().unwrap());
            let half = 0.636 * size * to_f64(node.text().unwrap().chars().count()) / 2.0;
            (node.text().unwrap().to_owned(), [x - half, y - 0.8 * size, x + half, y + 0.2 * size])
        };
        centred.map(text).collect()
    }

    #[test]
    fn every_label_is_drawn_and_no_two_overlap() {
        let listed = catalogue::GAMES.iter().filter_map(|game| match built_in(game.0)? {
            Game::Arena(arena) => Some(arena),
            Game::Matrix(_) => None,
        });
        let families = [Family::Random, Family::Grid, Family::Tree, Family::Corridor, Family::Centipede];
        let generated = itertools::iproduct!(families, [5, 9, 16, 25], 0..4)
            .map(|(family, nodes, seed)| generate(family, 2, nodes, 999, seed).unwrap());
        let mut checked = 0;
        for arena in listed.chain(generated).filter(|arena| arena.graph.move_count() <= MAX_LABELLED) {
            let figure = arena_figure(&arena, None, arena.players().everyone());
            let (texts, title) = (texts(&write_plot(&arena_plot(&arena, &figure))), arena.info.title());
            let labelled = figure.arrows.iter().filter(|arrow| !arrow.label.is_empty()).count();
            assert_eq!(texts.len(), figure.shapes.len() + labelled, "{title}");
            for [(first, a), (second, b)] in texts.iter().array_combinations() {
                assert!(
                    a[2] <= b[0] || b[2] <= a[0] || a[3] <= b[1] || b[3] <= a[1],
                    "{first} and {second} in {title}"
                );
            }
            checked += 1;
        }
        assert!(checked > 80, "{checked}");
    }
}
