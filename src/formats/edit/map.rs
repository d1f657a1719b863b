//! Applies edits to the tiles, the size and the costs of a map.
//!
//! A map is a game on a grid of tiles. The file draws the grid under the key `floor`, with one character per tile. Each
//! player has a piece, called a walker, which moves from its start (`a`, `b`, …) to its goal (`A`, `B`, …).

use itertools::Itertools;

use super::tree::Node;
use crate::formats::game_file::map::costs::WalkerAction;
use crate::game::{Exact, Players, TileMap};

/// A tile's column and row, counted from 0 at the top left.
pub(crate) type TilePlace = (usize, usize);

#[derive(Clone, Debug)]
pub(crate) enum MapEdit {
    /// Sets the character of a tile.
    ///
    /// Painting a walker's start or goal moves it. For example, painting `a` also removes `a` from its old tile. This
    /// happens only if the map had exactly one `a`.
    Paint(TilePlace, char),
    /// Sets the number of columns and rows. New tiles are plain open tiles.
    Resize(usize, usize),
    /// Sets the cost of an action, such as waiting. The list has one cost for all walkers, or one cost for each walker.
    /// A cost of `None` forbids the action.
    SetCost(WalkerAction, Vec<Option<Exact>>),
}

/// A map as it is written in its file. It includes the tiles that no walker can reach, which the loaded game leaves
/// out.
#[derive(Clone)]
pub(crate) struct MapText {
    rows: Vec<Vec<char>>,
    /// The actions, such as waiting, and their current costs as text. Each action has one cost for all walkers, or one
    /// cost for each walker.
    pub costs: Vec<(WalkerAction, Vec<String>)>,
}

impl MapText {
    pub const WALL: char = '#';
    /// The character of a plain open tile.
    pub const OPEN_TILE: char = '.';

    /// Reads the value of the file's `map` key.
    pub(super) fn of(map: &Node) -> Self {
        let grid_text = map.field("floor").and_then(Node::as_text).unwrap_or_default();
        let written =
            |node: &Node| node.children().chain([node]).filter_map(Node::as_text).map(str::to_owned).collect();
        let cells = map.field("cells").map_or(&[][..], Node::entries).iter();
        let cells = cells.filter_map(|(sign, cost)| Some((WalkerAction::Enter(sign.chars().next()?), Some(cost))));
        let costs =
            [(WalkerAction::Wait, map.field("wait")), (WalkerAction::Collision, map.field("squeeze"))].into_iter();
        let costs = costs.chain(cells).chain([(WalkerAction::Enter(Self::OPEN_TILE), None)]);
        let costs =
            costs.map(|(action, cost)| (action, cost.map_or_else(|| vec![action.default_cost().to_string()], written)));
        Self {
            rows: grid_text.lines().map(|row| row.chars().collect()).collect(),
            costs: costs.unique_by(|cost| cost.0).collect(),
        }
    }

    /// Returns the number of columns and of rows.
    pub fn size(&self) -> (usize, usize) {
        (self.rows.iter().map(Vec::len).max().unwrap_or(1), self.rows.len())
    }

    /// Returns the character of a tile. A space counts as a wall, and so does a position after the end of a row.
    pub fn sign(&self, (column, row): TilePlace) -> char {
        self.rows.get(row).and_then(|row| row.get(column)).copied().filter(|&sign| sign != ' ').unwrap_or(Self::WALL)
    }

    /// Returns whether `costs` has an entry for tiles with this character.
    pub fn has_cost_for(&self, sign: char) -> bool {
        self.costs.iter().any(|cost| cost.0 == WalkerAction::Enter(sign))
    }

    fn places_of(&self, sign: char) -> impl Iterator<Item = TilePlace> {
        let rows = self.rows.iter().enumerate();
        rows.flat_map(move |(row, signs)| {
            signs.iter().positions(move |&own| own == sign).map(move |column| (column, row))
        })
    }

    /// Sets the character of a tile. A row that is too short is first extended with walls.
    fn put(&mut self, (column, row): TilePlace, sign: char) {
        let signs = &mut self.rows[row];
        signs.resize(signs.len().max(column + 1), Self::WALL);
        signs[column] = sign;
    }

    fn paint(&mut self, place: TilePlace, sign: char, walkers: Players) {
        let is_landmark = |sign| starts_and_goals(walkers).any(|landmark| landmark.0 == sign);
        let old_place = self.places_of(sign).exactly_one().ok().filter(|_| is_landmark(sign));
        if let Some(old_place) = old_place {
            // The painted tile may already hold another start or goal. In that case, swap the two characters, so that
            // both stay on the map.
            self.put(old_place, Some(self.sign(place)).filter(|&sign| is_landmark(sign)).unwrap_or(Self::OPEN_TILE));
        }
        self.put(place, sign);
    }

    fn resize(&mut self, columns: usize, rows: usize) {
        let (old_columns, old_rows) = self.size();
        let sign = |column, row| {
            if column < old_columns && row < old_rows { self.sign((column, row)) } else { Self::OPEN_TILE }
        };
        self.rows = (0..rows).map(|row| (0..columns).map(|column| sign(column, row)).collect()).collect();
    }

    /// Returns the text for the `floor` key.
    ///
    /// A wall can be written as a space or as `#`. The first and last rows always use `#`, because spaces at the ends
    /// of the text would be lost.
    fn to_text(&self) -> String {
        let line = |(row, signs): (usize, &Vec<char>)| -> String {
            let is_at_an_end = row == 0 || row + 1 == self.rows.len();
            if is_at_an_end {
                (0..signs.len().max(1)).map(|column| self.sign((column, row))).collect()
            } else {
                signs.iter().collect()
            }
        };
        self.rows.iter().enumerate().map(line).join("\n")
    }
}

/// Returns the character of each walker's start and goal, together with the word "start" or "goal".
fn starts_and_goals(walkers: Players) -> impl Iterator<Item = (char, &'static str)> {
    walkers.iter().flat_map(|walker| [(TileMap::start_sign(walker), "start"), (TileMap::goal_sign(walker), "goal")])
}

/// Applies an edit to the file's `map` section. Fails if a walker would have no start or no goal.
pub(super) fn apply(map: &mut Node, walkers: Players, edit: &MapEdit) -> Result<(), String> {
    let mut text = MapText::of(map);
    match *edit {
        MapEdit::Paint(place, sign) => text.paint(place, sign, walkers),
        MapEdit::Resize(columns, rows) => text.resize(columns, rows),
        MapEdit::SetCost(action, ref costs) => {
            let cost = |cost: &Option<Exact>| cost.as_ref().map_or_else(|| Node::text("never"), Node::number);
            let value = match &costs[..] {
                // Write one number for all walkers only if it is an integer. A single fraction such as `3/4` could be
                // misread as the two costs 3 and 4.
                [shared] if shared.as_ref().is_none_or(Exact::is_integer) => cost(shared),
                _ => Node::list(costs.iter().cycle().take(walkers.count()).map(cost)),
            };
            let before_floor = |key: &str| key == "floor";
            match action {
                WalkerAction::Wait => map.field_before("wait", before_floor),
                WalkerAction::Collision => map.field_before("squeeze", before_floor),
                WalkerAction::Enter(sign) => map.field_before("cells", before_floor).entry_mut(&sign.to_string()),
            }
            .set(value);
            return Ok(());
        }
    }
    if let Some((sign, word)) = starts_and_goals(walkers).find(|landmark| text.places_of(landmark.0).next().is_none()) {
        return Err(format!(
            "“{sign}” is the only {word} of its walker. First select another tile and press “{sign}” there"
        ));
    }
    map.field_mut("floor").set(Node::text(&text.to_text()));
    Ok(())
}
