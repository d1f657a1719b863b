//! Draws a map, with arrows for the moves on it. The result is a `Plot`, a drawing with coordinates.
//!
//! A map is a game on a grid of tiles. Each player has a piece on the map, called a walker, which moves from a start to
//! a goal. In the game's file, each tile is written as one character, such as `.` or `a`.
//!
//! Exported pictures and slides both use this module.

use itertools::Itertools;

use crate::draw::{Colour, Element, Plot, rounded, to_f64};
use crate::game::text::printable;
use crate::game::{Arena, Coordinates, MoveId, Player, Tile, TileMap};
use crate::solve::MoveStatus;

/// The width and height available to a map when it is exported alone, outside a document.
const DEFAULT_SIZE: Coordinates = [430.0; 2];
/// The smallest and the largest side length of a tile. Only `map_with_moves` applies the lower limit. `MapPlot::within`
/// ignores it, because its map must fit into a given size.
const TILE_SIDE_RANGE: [f64; 2] = [14.0, 46.0];
/// The thickness of the wall around the map.
const WALL_THICKNESS: f64 = 4.0;
/// The space for the column and row numbers.
const AXIS_MARGIN: f64 = 18.0;
/// How far each walker's arrows are shifted from the centre of a tile, as a fraction of the tile. The shift keeps the
/// arrows of different walkers apart.
const LANE_OFFSETS: [f64; TileMap::MAX_WALKERS] = [-0.22, 0.22, -0.36, 0.36];

/// A drawing of a map. At first it shows only the walls, the tiles, and the row and column numbers. Its methods add the
/// moves, the tiles' characters and the walkers.
pub(crate) struct MapPlot<'a> {
    arena: &'a Arena,
    tile_map: &'a TileMap,
    /// The side length of a tile.
    side: f64,
    pub plot: Plot,
}

impl<'a> MapPlot<'a> {
    /// Draws the empty map. Its tiles are as large as possible, such that the map fits into `max_size`.
    pub fn within(arena: &'a Arena, map: &'a TileMap, max_size: Coordinates) -> Self {
        Self::with_side(arena, map, Self::fitting_side(map, max_size))
    }

    /// Returns the largest side length of a tile for which the map fits into `max_size`. The result is at most the
    /// upper limit in `TILE_SIDE_RANGE`.
    fn fitting_side(map: &TileMap, max_size: Coordinates) -> f64 {
        let tiles = <[usize; 2]>::from(map.size());
        (0..2)
            .map(|axis| (max_size[axis] - AXIS_MARGIN - 2.0 * WALL_THICKNESS) / to_f64(tiles[axis]))
            .fold(TILE_SIDE_RANGE[1], f64::min)
    }

    fn with_side(arena: &'a Arena, tile_map: &'a TileMap, side: f64) -> Self {
        let plot = Plot { title: arena.info.title(), caption: routes_caption(arena, tile_map), ..Plot::default() };
        let mut map = Self { arena, tile_map, side, plot };
        let size = map.point(tile_map.size(), [0.0; 2]).map(|edge| edge + WALL_THICKNESS);
        let mut elements =
            vec![Element::Rectangle([AXIS_MARGIN; 2], size.map(|edge| edge - AXIS_MARGIN), Colour::Wall)];
        elements.extend(tile_map.tiles.iter().map(|tile| map.tile(tile.place, Colour::Shade(0.0))));
        let every = rounded((AXIS_MARGIN / side).ceil());
        let number = |at, index: usize| Element::Text(at, index.to_string(), Colour::Faded);
        let (columns, rows) = ((0..tile_map.size().0).step_by(every), (0..tile_map.size().1).step_by(every));
        elements.extend(columns.map(|column| number([map.point((column, 0), [0.5; 2])[0], AXIS_MARGIN / 2.0], column)));
        elements.extend(rows.map(|row| number([AXIS_MARGIN / 2.0, map.point((0, row), [0.5; 2])[1]], row)));
        (map.plot.size, map.plot.elements) = (size, elements);
        map
    }

    /// Returns the coordinates of a point in a tile. `fractions` is the offset from the tile's top left corner, as
    /// fractions of the tile's side. For example, `[0.5, 0.5]` is the centre.
    fn point(&self, (column, row): (usize, usize), fractions: Coordinates) -> Coordinates {
        [to_f64(column) + fractions[0], to_f64(row) + fractions[1]]
            .map(|tiles| AXIS_MARGIN + WALL_THICKNESS + tiles * self.side)
    }

    fn tile(&self, place: (usize, usize), colour: Colour) -> Element {
        Element::Rectangle(self.point(place, [0.01; 2]), [self.side * 0.98; 2], colour)
    }

    /// Draws the moves: an arrow where a walker steps to another tile, and a dot where a walker waits. If a move has a
    /// colour, it is drawn thick and in that colour.
    pub fn add_moves(&mut self, moves: impl Iterator<Item = (MoveId, Option<Colour>)>) {
        for (mv, highlight) in moves {
            let (from, walker) = (self.arena.ends(mv).0, self.arena.owner_of_move(mv));
            let Some(here) = self.tile_map.place(from, walker) else { continue };
            let lane = |place| self.point(place, [0.5 + LANE_OFFSETS[walker.index()]; 2]);
            let there = self.arena.direction(mv).and_then(|step| step.neighbour(here));
            let (colour, is_thick) = (highlight.unwrap_or(Colour::Player(walker)), highlight.is_some());
            let element = match there {
                Some(there) => {
                    let ends = [here, there].map(lane);
                    Element::Line {
                        points: ends.into(),
                        colour,
                        status: MoveStatus::Survives,
                        has_head: true,
                        is_thick,
                    }
                }
                None => Element::Disc(lane(here), (self.side / 8.0).min(3.5), colour),
            };
            self.plot.elements.push(element);
        }
    }

    /// Writes each tile's character on the tile, if the function `is_wanted` returns true for it. The character `.` is
    /// never written. `fractions` is the position within the tile, as fractions of its side.
    pub fn add_signs(&mut self, fractions: Coordinates, is_wanted: impl Fn(&Tile) -> bool) {
        // Tiny tiles have no room for all characters, so show only letters. Letters mark the starts and the goals.
        let is_legible = |sign: char| sign != '.' && (self.side >= 11.0 || sign.is_alphabetic());
        let signed = self.tile_map.tiles.iter().filter(|tile| is_legible(tile.sign) && is_wanted(tile));
        let sign = |tile: &Tile| {
            let is_goal = self.tile_map.walkers.iter().any(|walker| TileMap::goal_sign(walker) == tile.sign);
            let star = if is_goal && self.side >= 24.0 { "★" } else { "" };
            Element::Text(self.point(tile.place, fractions), printable(&format!("{}{star}", tile.sign)), Colour::Ink)
        };
        // On tiny tiles, also skip a character that would overlap one that is already shown.
        let is_near = |first: usize, second: usize, room: f64| to_f64(first.abs_diff(second)) * self.side < room;
        let mut kept: Vec<&Tile> = Vec::new();
        for tile in signed {
            let covers =
                |other: &&Tile| is_near(tile.place.0, other.place.0, 9.0) && is_near(tile.place.1, other.place.1, 11.0);
            if self.side >= 11.0 || !kept.iter().any(covers) {
                kept.push(tile);
            }
        }
        let signs = kept.into_iter().map(sign).collect_vec();
        self.plot.elements.extend(signs);
    }

    /// Returns whether a tile is large enough for a character, a number and a walker, one above the other.
    pub fn has_large_tiles(&self) -> bool {
        self.side >= 36.0
    }

    /// Shades a tile. `depth` goes from 0 for the lightest shade to 1 for the darkest. Also writes `number` on the tile
    /// if it fits.
    pub fn shade(&mut self, place: (usize, usize), depth: f64, number: String) {
        self.plot.elements.push(self.tile(place, Colour::Shade(0.06 + 0.34 * depth)));
        if self.has_large_tiles() && to_f64(number.len()) * crate::draw::CHARACTER_WIDTH < self.side {
            self.plot.elements.push(Element::Text(self.point(place, [0.5; 2]), number, Colour::Ink));
        }
    }

    /// Draws each walker as a letter on a disc. `node` is a node of the game's graph, and it determines where the
    /// walkers stand.
    pub fn add_walkers(&mut self, node: crate::game::NodeId) {
        const RADIUS: f64 = 6.5;
        let standing =
            self.tile_map.walkers.iter().filter_map(|walker| Some((self.tile_map.place(node, walker)?, walker)));
        for (place, walkers) in standing.into_group_map().into_iter().sorted() {
            let [x, y] = self.point(place, [0.5, if self.has_large_tiles() { 0.81 } else { 0.5 }]);
            for (index, &walker) in walkers.iter().enumerate() {
                let x = x + (2.0 * to_f64(index) - to_f64(walkers.len() - 1)) * RADIUS;
                let letter = Element::Text([x, y - 0.7], TileMap::start_sign(walker).to_string(), Colour::Shade(0.0));
                self.plot.elements.extend([Element::Disc([x, y], RADIUS, Colour::Player(walker)), letter]);
            }
        }
    }
}

/// Returns a caption such as "Ann walks from a to A, and Bob from b to B."
fn routes_caption(arena: &Arena, map: &TileMap) -> String {
    let way = |walker: Player| {
        let verb = if walker == Player::ONE { " walks" } else { "" };
        let and = if walker != Player::ONE && walker.number() == map.walkers.count() { "and " } else { "" };
        let (start, goal) = (TileMap::start_sign(walker), TileMap::goal_sign(walker));
        format!("{and}{}{verb} from {start} to {goal}", arena.info.player_name(walker))
    };
    format!("{}.", map.walkers.iter().map(way).join(", "))
}

/// Draws a map with the moves of one play (a path through the game). With an empty `play`, draws only the map.
pub(crate) fn map_plot(arena: &Arena, map: &TileMap, play: &[MoveId]) -> Plot {
    let mut plot = map_with_moves(arena, map, play.iter().map(|&mv| (mv, None)));
    if !play.is_empty() {
        plot.caption += "\nArrows: one surviving play. A dot is a wait.";
    }
    plot
}

/// Draws a map with an arrow for each move. If a move has a colour, it is drawn thick and in that colour.
pub(crate) fn map_with_moves(
    arena: &Arena,
    tile_map: &TileMap,
    moves: impl Iterator<Item = (MoveId, Option<Colour>)>,
) -> Plot {
    let mut map =
        MapPlot::with_side(arena, tile_map, MapPlot::fitting_side(tile_map, DEFAULT_SIZE).max(TILE_SIDE_RANGE[0]));
    map.add_moves(moves);
    map.add_signs([0.5; 2], |_| true);
    map.plot
}
