//! Places the labels of moves in a plot of a graph, so that no label covers another label or a node's name.
//!
//! This is a greedy heuristic. Each label takes the first free position from a fixed list of candidates, and is never
//! moved again. Each candidate is compared with every area taken so far, so the time is quadratic in the number of
//! labels.

use crate::draw::{Colour, Element, to_f64};
use crate::game::Coordinates;
use crate::game::text::width;

/// A character's width and a line's height, with a little space around them.
const CHARACTER: Coordinates = [7.0, 13.0];
/// How far a label may slide along its arrow, as fractions of the arrow's length. The shifts are tried in this order.
const SHIFTS_ALONG: [f64; 9] = [0.0, -0.1, 0.1, -0.2, 0.2, -0.3, -0.4, -0.5, 0.3];
/// The greatest distance between a label and its arrow, in rows of text.
const MAX_ROWS_AWAY: usize = 4;

/// A rectangle, given by its centre and by half of its width and height.
#[derive(Clone, Copy)]
struct Area {
    centre: Coordinates,
    half_size: Coordinates,
}

impl Area {
    fn of_text(centre: Coordinates, text: &str) -> Self {
        Self { centre, half_size: [to_f64(width(text)) * CHARACTER[0] / 2.0 + 1.0, CHARACTER[1] / 2.0] }
    }

    fn overlaps(self, other: Self) -> bool {
        (0..2).all(|axis| (self.centre[axis] - other.centre[axis]).abs() < self.half_size[axis] + other.half_size[axis])
    }
}

/// The text of a move, together with the two ends of the move's arrow.
pub(super) struct Label {
    pub text: String,
    pub colour: Colour,
    pub line: [Coordinates; 2],
    /// The preferred position on the line, from 0 at the line's start to 1 at its arrowhead.
    pub preferred_position: f64,
}

/// Places labels one at a time, and remembers the areas that already hold text or an arrowhead.
pub(super) struct LabelPlacer {
    size: Coordinates,
    taken: Vec<Area>,
}

impl LabelPlacer {
    pub fn new(size: Coordinates) -> Self {
        Self { size, taken: Vec::new() }
    }

    /// Reserves the area of a node's name, so that no label covers it.
    pub fn reserve_name(&mut self, centre: Coordinates, text: &str) {
        self.taken.push(Area::of_text(centre, text));
    }

    /// Reserves the area of an arrowhead, so that no label covers it.
    pub fn reserve_arrowhead(&mut self, tip: Coordinates) {
        self.taken.push(Area { centre: tip, half_size: [4.0; 2] });
    }

    fn is_free(&self, area: Area) -> bool {
        let is_on_page =
            |axis: usize| (area.half_size[axis]..=self.size[axis] - area.half_size[axis]).contains(&area.centre[axis]);
        (0..2).all(is_on_page) && !self.taken.iter().any(|&other| area.overlaps(other))
    }

    /// Places a label on its arrow if there is room. Otherwise places it nearby, and draws a thin line from the label
    /// to the arrow.
    ///
    /// Returns the elements that draw the label, from back to front. Returns `None` if no position is free.
    pub fn place(
        &mut self,
        Label { text, colour, line: [tail, head], preferred_position: share }: Label,
    ) -> Option<Vec<Element>> {
        let shares = SHIFTS_ALONG.iter().map(|shift| share + shift).filter(|share| (0.1..=0.9).contains(share));
        let anchors = shares.map(|share| [0, 1].map(|axis| tail[axis] + (head[axis] - tail[axis]) * share));
        let sideways = Area::of_text(tail, &text).half_size[0];
        let offsets = (1..=MAX_ROWS_AWAY).flat_map(|rows| {
            let (across, down) = (sideways + to_f64(rows - 1) * CHARACTER[1], to_f64(rows) * CHARACTER[1]);
            [[0.0, -down], [0.0, down], [across, 0.0], [-across, 0.0], [across, -down], [-across, down]]
        });
        let (anchor, area) = itertools::iproduct!(std::iter::once([0.0; 2]).chain(offsets), anchors)
            .map(|(offset, anchor)| (anchor, Area::of_text([anchor[0] + offset[0], anchor[1] + offset[1]], &text)))
            .find(|&(_, area)| self.is_free(area))?;
        self.taken.push(area);
        let Area { centre, half_size: half } = area;
        let is_on_line = area.overlaps(Area { centre: anchor, half_size: [0.0; 2] });
        let pointer = [Element::plain_line([anchor, centre], Colour::Faded), Element::Disc(anchor, 1.8, colour)];
        let background = Element::Rectangle(
            [centre[0] - half[0], centre[1] - half[1]],
            half.map(|half| 2.0 * half),
            Colour::Shade(0.0),
        );
        Some(
            pointer
                .into_iter()
                .filter(|_| !is_on_line)
                .chain([background, Element::Text(centre, text, colour)])
                .collect(),
        )
    }
}
