//! Changes to a map: its tiles, its size and its costs.

use itertools::Itertools;

use super::tree::Node;
use crate::formats::game_file::map::tolls::Charge;
use crate::game::{Exact, Floor, Players};

/// A tile's column and row, from 0 at the top left.
pub(crate) type TilePlace = (usize, usize);

#[derive(Clone, Debug)]
pub(crate) enum MapEdit {
    /// Puts a sign on a tile. A walker's start, or her only goal, moves there from where it was.
    Paint(TilePlace, char),
    /// Gives the map this many columns and rows. The new tiles are plain floor.
    Resize(usize, usize),
    /// Gives one cost for all the walkers, or one for each. `None` means that she may not do it.
    SetCost(Charge, Vec<Option<Exact>>),
}

/// A map as its file gives it. Unlike the game's `Floor`, it also has the tiles that no walker can reach.
#[derive(Clone)]
pub(crate) struct MapText {
    rows: Vec<Vec<char>>,
    /// Each cost that can be changed, as it is written now.
    pub costs: Vec<(Charge, String)>,
}

impl MapText {
    pub const WALL: char = '#';
    pub const FLOOR: char = '.';

    pub(super) fn of(map: &Node) -> Self {
        let floor = map.field("floor").and_then(Node::as_text).unwrap_or_default();
        let written = |node: &Node| node.children().chain([node]).filter_map(Node::as_text).join(" ");
        let cells = map.field("cells").map_or(&[][..], Node::entries).iter();
        let cells = cells.filter_map(|(sign, cost)| Some((Charge::Enter(sign.chars().next()?), Some(cost))));
        let costs = [(Charge::Wait, map.field("wait")), (Charge::Collision, map.field("squeeze"))].into_iter();
        let costs = costs.chain(cells).chain([(Charge::Enter(Self::FLOOR), None)]);
        let costs = costs.map(|(charge, cost)| (charge, cost.map_or_else(|| charge.usual_cost().to_string(), written)));
        Self {
            rows: floor.lines().map(|row| row.chars().collect()).collect(),
            costs: costs.unique_by(|cost| cost.0).collect(),
        }
    }

    /// Returns the number of columns and of rows.
    pub fn size(&self) -> (usize, usize) {
        (self.rows.iter().map(Vec::len).max().unwrap_or(1), self.rows.len())
    }

    /// Returns the sign of a tile. A space, and whatever lies past the end of a short row, is a wall.
    pub fn sign(&self, (column, row): TilePlace) -> char {
        self.rows.get(row).and_then(|row| row.get(column)).copied().filter(|&sign| sign != ' ').unwrap_or(Self::WALL)
    }

    /// Returns whether the file gives tiles with this sign a cost of their own.
    pub fn defines(&self, sign: char) -> bool {
        self.costs.iter().any(|cost| cost.0 == Charge::Enter(sign))
    }

    fn places_of(&self, sign: char) -> impl Iterator<Item = TilePlace> {
        let rows = self.rows.iter().enumerate();
        rows.flat_map(move |(row, signs)| {
            signs.iter().positions(move |&own| own == sign).map(move |column| (column, row))
        })
    }

    fn put(&mut self, (column, row): TilePlace, sign: char) {
        let signs = &mut self.rows[row];
        signs.resize(signs.len().max(column + 1), Self::WALL);
        signs[column] = sign;
    }

    fn paint(&mut self, place: TilePlace, sign: char, walkers: Players) {
        let is_landmark = |sign| landmarks(walkers).any(|landmark| landmark.0 == sign);
        let old_place = self.places_of(sign).exactly_one().ok().filter(|_| is_landmark(sign));
        if let Some(old_place) = old_place {
            // Two starts or goals change places, so that neither is lost.
            self.put(old_place, Some(self.sign(place)).filter(|&sign| is_landmark(sign)).unwrap_or(Self::FLOOR));
        }
        self.put(place, sign);
    }

    fn resize(&mut self, columns: usize, rows: usize) {
        let (old_columns, old_rows) = self.size();
        let sign =
            |column, row| if column < old_columns && row < old_rows { self.sign((column, row)) } else { Self::FLOOR };
        self.rows = (0..rows).map(|row| (0..columns).map(|column| sign(column, row)).collect()).collect();
    }

    /// Returns the text of `floor`. YAML would drop spaces at its two ends, so the first and last rows have `#` for them.
    fn floor(&self) -> String {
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

/// Returns the sign of each walker's start and goal, with the word for it.
fn landmarks(walkers: Players) -> impl Iterator<Item = (char, &'static str)> {
    walkers.iter().flat_map(|walker| [(Floor::start_sign(walker), "start"), (Floor::goal_sign(walker), "goal")])
}

/// `map` is the value of the file's `map`. The error says why the edit cannot be made.
pub(super) fn apply(map: &mut Node, walkers: Players, edit: &MapEdit) -> Result<(), String> {
    let mut text = MapText::of(map);
    match *edit {
        MapEdit::Paint(place, sign) => text.paint(place, sign, walkers),
        MapEdit::Resize(columns, rows) => text.resize(columns, rows),
        MapEdit::SetCost(charge, ref costs) => {
            let cost = |cost: &Option<Exact>| cost.as_ref().map_or_else(|| Node::text("never"), Node::number);
            let value = match &costs[..] {
                // A single fraction could be taken for a pair.
                [shared] if shared.as_ref().is_none_or(Exact::is_integer) => cost(shared),
                _ => Node::list(costs.iter().cycle().take(walkers.count()).map(cost)),
            };
            let before_floor = |key: &str| key == "floor";
            match charge {
                Charge::Wait => map.field_before("wait", before_floor),
                Charge::Collision => map.field_before("squeeze", before_floor),
                Charge::Enter(sign) => map.field_before("cells", before_floor).entry_mut(&sign.to_string()),
            }
            .set(value);
            return Ok(());
        }
    }
    if let Some((sign, word)) = landmarks(walkers).find(|landmark| text.places_of(landmark.0).next().is_none()) {
        return Err(format!(
            "“{sign}” is the only {word} of its walker. First select another tile and press “{sign}” there"
        ));
    }
    map.field_mut("floor").set(Node::text(&text.floor()));
    Ok(())
}
