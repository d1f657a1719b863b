//! A vector picture, as a list of simple elements such as lines, rectangles and text.
//!
//! The module `export` writes a `Plot` as SVG or `TikZ`. Lengths are in *points*, and y grows downward. A plot's point
//! is about as long as a typographic point, but each format scales it by its own factor.

use crate::game::text::width;
use crate::game::{Coordinates, Player};
use crate::solve::MoveStatus;

/// Each player's colour, as red, green and blue. Every colour has a contrast ratio of at least 4.5 on white.
const PLAYERS: [[usize; 3]; Player::MAX] = [
    [0, 114, 178],
    [184, 81, 0],
    [0, 128, 74],
    [170, 68, 153],
    [115, 115, 0],
    [204, 51, 68],
    [60, 117, 125],
    [136, 85, 34],
];

/// The approximate width of one character of a plot's text, in points.
pub(crate) const CHARACTER_WIDTH: f64 = 6.5;

/// Estimates the width of a text in a proportional font, in multiples of [`CHARACTER_WIDTH`]. Capitals are wider than
/// digits, and punctuation is narrower.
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
    // The sum is in tenths of `CHARACTER_WIDTH`. `width(text)` is the number of columns that the text needs in a
    // terminal. Each column adds 6 tenths, and each character adds its `extra_tenths`. For example, a digit is 6 + 4
    // tenths wide. The result is never less than `width(text)`.
    (6 * width(text) + text.chars().map(extra_tenths).sum::<usize>()).div_ceil(10).max(width(text))
}

/// A colour in a plot, named by its purpose.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Colour {
    /// The near-black of ordinary text and lines.
    Ink,
    /// A grey for things that are less important, such as moves that can no longer be reached.
    Faded,
    Player(Player),
    /// The colour of a move that the solver has deleted.
    Deleted,
    /// The colour of the nodes and moves that the current explanation is about.
    Highlight,
    /// The colour of the *attractor*. This is the set of nodes from which a player can force the game to reach her
    /// goal. The solver finds these nodes step by step.
    Attractor,
    /// The colour of the walls, in a game that is played on a map of tiles.
    Wall,
    /// A shade that shows an amount, from 0 for white to 1 for the darkest.
    Shade(f64),
}

/// One drawing operation of a plot.
#[derive(Clone, Debug)]
pub(crate) enum Element {
    /// A filled rectangle, given by its top left corner and its size.
    Rectangle(Coordinates, Coordinates, Colour),
    /// A filled circle, given by its centre and its radius.
    Disc(Coordinates, f64, Colour),
    /// A line through two or more points. The field `status` decides whether the line is solid, dashed or dotted.
    Line {
        points: Vec<Coordinates>,
        colour: Colour,
        status: MoveStatus,
        /// Whether the line ends in an arrowhead.
        has_head: bool,
        is_thick: bool,
    },
    /// Text that is centred on the point. The text contains no control characters.
    Text(Coordinates, String, Colour),
    /// Like `Text`, but the text begins at the point.
    Label(Coordinates, String, Colour),
    Frame(BorderedRect),
}

impl Element {
    /// Returns a thin, solid, straight line without an arrowhead.
    pub fn plain_line(ends: [Coordinates; 2], colour: Colour) -> Self {
        Self::Line { points: ends.into(), colour, status: MoveStatus::Survives, has_head: false, is_thick: false }
    }
}

/// A rectangle with a border.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BorderedRect {
    pub corner: Coordinates,
    pub size: Coordinates,
    /// The radius of its corners.
    pub radius: f64,
    pub border: Colour,
    /// The background colour, as red, green and blue.
    pub fill: [usize; 3],
    pub is_thick: bool,
}

/// A vector picture. Later elements are drawn on top of earlier ones.
#[derive(Clone, Debug, Default)]
pub(crate) struct Plot {
    pub title: String,
    pub caption: String,
    pub size: Coordinates,
    pub elements: Vec<Element>,
}

impl Plot {
    /// Draws the plot `other` into this plot. The top left corner of `other` goes to `offset`. This plot grows if
    /// necessary.
    pub fn insert(&mut self, other: Self, offset: Coordinates) {
        self.size = [0, 1].map(|axis| self.size[axis].max(offset[axis] + other.size[axis]));
        for mut element in other.elements {
            let points: &mut [Coordinates] = match &mut element {
                Element::Line { points, .. } => points,
                Element::Rectangle(at, ..)
                | Element::Disc(at, ..)
                | Element::Text(at, ..)
                | Element::Label(at, ..)
                | Element::Frame(BorderedRect { corner: at, .. }) => std::slice::from_mut(at),
            };
            for point in points {
                *point = [point[0] + offset[0], point[1] + offset[1]];
            }
            self.elements.push(element);
        }
    }

    /// Adds a line of text at the bottom of the plot.
    pub fn add_line(&mut self, text: String, colour: Colour) {
        let size = [super::real::to_f64(text_cells(&text) + 1) * CHARACTER_WIDTH, 16.0];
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
    /// Returns the colour of a move with this status.
    pub fn of_move(status: MoveStatus) -> Self {
        match status {
            MoveStatus::Deleted => Self::Deleted,
            MoveStatus::Unreached => Self::Faded,
            MoveStatus::Survives | MoveStatus::Sometimes => Self::Ink,
        }
    }

    /// Returns a pale version of this colour, for use behind text.
    pub fn tint(self) -> [usize; 3] {
        self.rgb().map(|part| 255 - (255 - part) / 6)
    }
    /// Returns the red, green and blue components, each from 0 to 255.
    pub fn rgb(self) -> [usize; 3] {
        match self {
            Self::Ink => [26; 3],
            Self::Faded => [112; 3],
            Self::Wall => [160; 3],
            Self::Player(player) => PLAYERS[player.index()],
            Self::Deleted => [204, 0, 122],
            Self::Highlight => [95, 0, 215],
            Self::Attractor => [0, 122, 61],
            Self::Shade(depth) => {
                [215.0, 165.0, 145.0].map(|span| super::real::rounded(255.0 - span * depth.clamp(0.0, 1.0)))
            }
        }
    }
}
