//! A picture as plain marks, for the vector formats. Lengths are in points, and y grows downward.

use crate::game::text::width;
use crate::game::{Coordinates, Player};
use crate::solve::Fate;

/// Each has a contrast of at least 4.5 on white.
const PLAYERS: [[usize; 3]; Player::MOST] = [
    [0, 114, 178],
    [184, 81, 0],
    [0, 128, 74],
    [170, 68, 153],
    [115, 115, 0],
    [204, 51, 68],
    [60, 117, 125],
    [136, 85, 34],
];

/// About how wide a character of a plot's text is.
pub(crate) const CHARACTER_WIDTH: f64 = 6.5;

/// Returns how many cells of [`CHARACTER_WIDTH`] a text needs. Capitals are wider than digits, and punctuation narrower.
pub(crate) fn text_cells(text: &str) -> usize {
    let extra_tenths = |character: char| match character {
        'M' | 'W' | 'm' | 'w' | '@' | '%' | '…' | '—' => 10,
        '★' | '✓' | '✗' | '✂' | '∞' | '→' | '↺' | '≤' | '≠' | '+' | '=' | '<' | '>' | '#' | '&' | '×' | '−' => {
            8
        }
        _ if character.is_uppercase() => 6,
        ' ' | ',' | '.' | ':' | '/' | '(' | ')' | '[' | ']' | 'i' | 'l' | 't' | 'r' | 'f' => 0,
        _ => 4,
    };
    // Each character counts as 0.6 of a cell plus its extra width. A text never gets fewer cells than in a terminal.
    (6 * width(text) + text.chars().map(extra_tenths).sum::<usize>()).div_ceil(10).max(width(text))
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Colour {
    Ink,
    Faded,
    Of(Player),
    Deleted,
    /// What a step's sentence mentions.
    Lit,
    #[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only a step has an attractor"))]
    Attractor,
    /// The walls of a map.
    Wall,
    /// From 0 for white to 1 for the darkest.
    Shade(f64),
}

#[derive(Clone, Debug)]
pub(crate) enum Element {
    /// By its top left corner and its size.
    Block(Coordinates, Coordinates, Colour),
    /// By its centre and its radius.
    Disc(Coordinates, f64, Colour),
    Line {
        ends: [Coordinates; 2],
        colour: Colour,
        fate: Fate,
        has_head: bool,
        is_thick: bool,
    },
    /// Centred on its place. It is already printable.
    Text(Coordinates, String, Colour),
    /// Like `Text`, but it begins at its place.
    Label(Coordinates, String, Colour),
    /// A line with corners, which ends in an arrowhead.
    Path {
        points: Vec<Coordinates>,
        colour: Colour,
        fate: Fate,
        is_thick: bool,
    },
    Frame(Outline),
}

/// A rectangle with a border.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Outline {
    pub corner: Coordinates,
    pub size: Coordinates,
    /// The radius of its corners.
    pub radius: f64,
    pub border: Colour,
    /// Red, green and blue.
    pub fill: [usize; 3],
    pub is_thick: bool,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Plot {
    pub title: String,
    pub caption: String,
    pub size: Coordinates,
    pub elements: Vec<Element>,
}

#[cfg(feature = "explorer")]
impl Plot {
    /// Draws another plot into this one, with its top left corner at `offset`. This plot grows if it has to.
    pub fn insert(&mut self, other: Self, offset: Coordinates) {
        self.size = [0, 1].map(|axis| self.size[axis].max(offset[axis] + other.size[axis]));
        for mut element in other.elements {
            let points: &mut [Coordinates] = match &mut element {
                Element::Line { ends, .. } => ends,
                Element::Path { points, .. } => points,
                Element::Block(at, ..)
                | Element::Disc(at, ..)
                | Element::Text(at, ..)
                | Element::Label(at, ..)
                | Element::Frame(Outline { corner: at, .. }) => std::slice::from_mut(at),
            };
            for point in points {
                *point = [point[0] + offset[0], point[1] + offset[1]];
            }
            self.elements.push(element);
        }
    }

    /// Adds a line of text under all that the plot holds.
    pub fn add_line(&mut self, text: String, colour: Colour) {
        let size = [super::real::real(text_cells(&text) + 1) * CHARACTER_WIDTH, 16.0];
        let elements = vec![Element::Label([4.0, size[1] / 2.0], text, colour)];
        self.insert(Self { size, elements, ..Self::default() }, [0.0, self.size[1]]);
    }

    /// Returns the plot with its title drawn above it.
    pub fn under_title(self) -> Self {
        let mut titled = Self { title: self.title.clone(), caption: self.caption.clone(), ..Self::default() };
        titled.add_line(self.title.clone(), Colour::Ink);
        titled.insert(self, [0.0, titled.size[1]]);
        titled
    }

    pub fn fits(&self, room: Coordinates) -> bool {
        self.size[0] <= room[0] && self.size[1] <= room[1]
    }
}

impl Colour {
    /// Returns the colour of a move with this fate.
    pub fn of_move(fate: Fate) -> Self {
        match fate {
            Fate::Deleted => Self::Deleted,
            Fate::Unreached => Self::Faded,
            Fate::Survives | Fate::Sometimes => Self::Ink,
        }
    }

    /// Pale enough to lie behind text.
    pub fn tint(self) -> [usize; 3] {
        self.parts().map(|part| 255 - (255 - part) / 6)
    }
    /// Red, green and blue.
    pub fn parts(self) -> [usize; 3] {
        match self {
            Self::Ink => [26; 3],
            Self::Faded => [112; 3],
            Self::Wall => [160; 3],
            Self::Of(player) => PLAYERS[player.index()],
            Self::Deleted => [204, 0, 122],
            Self::Lit => [95, 0, 215],
            Self::Attractor => [0, 122, 61],
            Self::Shade(depth) => {
                [215.0, 165.0, 145.0].map(|span| super::real::rounded(255.0 - span * depth.clamp(0.0, 1.0)))
            }
        }
    }
}
