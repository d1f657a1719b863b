//! Draws one node of a game's graph as a box. A `Shape` holds the node's text and style.
//!
//! The outline shows who moves at the node: round for Player 1, and square for the other players. A target, where a
//! player stops paying, has a double border.

use crate::draw::{BorderedRect, Colour, Element, Fill, Shape};
use crate::game::{Coordinates, Player};

const WHITE: [usize; 3] = [255; 3];
/// The distance between the two borders of a target.
const DOUBLE_GAP: f64 = 2.0;
/// The smallest height of a box with a double border. In a smaller box, the inner border would cross the text.
const LEAST_HEIGHT_FOR_DOUBLE_BORDER: f64 = 24.0;

pub(in crate::export) fn text_colour(shape: &Shape) -> Colour {
    if shape.is_faded { Colour::Faded } else { Colour::Ink }
}

/// Returns the filled border of a node's box, and the inner border of a target. `corner` is the top left corner.
pub(in crate::export) fn outlines(shape: &Shape, corner: Coordinates, size: Coordinates) -> Vec<Element> {
    let radius = match shape.owner {
        Some(Player::ONE) => (size[1] / 2.0).min(14.0),
        Some(_) => 0.0,
        None => 4.0,
    };
    let fill = match shape.at_step.fill {
        Fill::OfOwner => shape.owner.filter(|_| !shape.is_faded).map_or(WHITE, |owner| Colour::Player(owner).tint()),
        Fill::OutsideAttractor => WHITE,
        Fill::InAttractor => [204, 236, 215],
        Fill::JustJoined => [130, 214, 160],
    };
    let is_highlighted = shape.at_step.is_highlighted;
    let border = if is_highlighted { Colour::Highlight } else { text_colour(shape) };
    let outer = BorderedRect { corner, size, radius, border, fill, is_thick: is_highlighted };
    let inner = shape.target.filter(|_| size[1] >= LEAST_HEIGHT_FOR_DOUBLE_BORDER).map(|_| BorderedRect {
        corner: corner.map(|side| side + DOUBLE_GAP),
        size: size.map(|side| side - 2.0 * DOUBLE_GAP),
        radius: (radius - DOUBLE_GAP).max(0.0),
        is_thick: false,
        ..outer
    });
    [outer].into_iter().chain(inner).map(Element::Frame).collect()
}

/// Returns the node's name, and below it the node's note (a second text, such as a value). Both are centred on the
/// given point.
pub(in crate::export) fn stacked_text(shape: &Shape, [x, y]: Coordinates) -> Vec<Element> {
    const HALF_LINE: f64 = 6.5;
    let text = |y, text| Element::Text([x, y], text, text_colour(shape));
    if shape.note.is_empty() {
        vec![text(y, shape.text())]
    } else {
        vec![text(y - HALF_LINE, shape.text()), text(y + HALF_LINE, shape.note.clone())]
    }
}
