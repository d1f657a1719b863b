//! The floor of a map, and where its walkers stand at each node.

use super::ids::{NodeId, NodeMap};
use super::number::Number;
use super::per_player::PerPlayer;
use super::player::{Player, Players};

/// A step on a map. Its name is its move's label.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Compass {
    North,
    East,
    South,
    West,
}

impl Compass {
    pub const ALL: [Self; 4] = [Self::North, Self::East, Self::South, Self::West];

    pub fn name(self) -> &'static str {
        ["north", "east", "south", "west"][self as usize]
    }

    pub fn named(label: Option<&str>) -> Option<Self> {
        Self::ALL.into_iter().find(|step| Some(step.name()) == label)
    }

    /// The column and the row one step on.
    pub fn beyond(self, (column, row): (usize, usize)) -> Option<(usize, usize)> {
        let (across, down) = [(0, -1), (1, 0), (0, 1), (-1, 0)][self as usize];
        column.checked_add_signed(across).zip(row.checked_add_signed(down))
    }
}

/// A cell that is no wall, by its place in [`Floor::tiles`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct CellId(std::num::NonZeroU16);

impl CellId {
    pub fn new(index: usize) -> Self {
        Self(
            u16::try_from(index + 1)
                .ok()
                .and_then(std::num::NonZeroU16::new)
                .expect("a map's cells are counted as they are read"),
        )
    }

    pub fn index(self) -> usize {
        usize::from(self.0.get() - 1)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Tile {
    /// The column and the row, from 0 at the top left.
    pub place: (usize, usize),
    /// As the file has it.
    pub sign: char,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Stance {
    /// By the player's index. `None` for a walker who has left by a goal, or whom the map does not have.
    pub walkers: [Option<CellId>; 4],
    pub mover: Player,
}

impl Stance {
    pub fn cell(self, walker: Player) -> Option<CellId> {
        self.walkers[walker.index()]
    }
}

/// What each walker pays for an action, in the file's numbers. `None` stands for a walker who may not take it.
pub(crate) type Fee = PerPlayer<Option<Number>>;

/// What the walkers pay on a floor. The arena's moves hold the sums, and this is kept to explain them.
#[derive(Debug)]
#[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only shown"))]
pub(crate) struct Fees {
    pub wait: Fee,
    /// The extra cost of stepping onto another walker.
    pub collision: Fee,
    /// The cost of entering a tile, for each sign that is on the floor.
    pub tiles: Vec<(char, Fee)>,
}

#[derive(Debug)]
pub(crate) struct Floor {
    #[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only shown"))]
    pub fees: Fees,
    pub walkers: Players,
    /// Row by row from the top, and from left to right in each row.
    pub tiles: Vec<Tile>,
    /// In the order in which they were numbered.
    pub stances: NodeMap<Stance>,
    /// Every possible stance has a slot here, which spares hashing millions of them.
    nodes: Vec<Option<NodeId>>,
}

impl Floor {
    pub const MOST_WALKERS: usize = 4;

    /// The sign of a walker's start.
    pub fn start_sign(walker: Player) -> char {
        ['a', 'b', 'c', 'd'][walker.index()]
    }

    pub fn goal_sign(walker: Player) -> char {
        Self::start_sign(walker).to_ascii_uppercase()
    }

    pub fn new(tiles: Vec<Tile>, walkers: Players, fees: Fees) -> Self {
        let slots = walkers.iter().fold(walkers.count(), |slots, _| slots * (tiles.len() + 1));
        Self { fees, nodes: vec![None; slots], walkers, tiles, stances: NodeMap::default() }
    }

    fn slot(&self, stance: Stance) -> usize {
        let places = self.walkers.iter().map(|walker| stance.cell(walker).map_or(self.tiles.len(), CellId::index));
        places.fold(0, |slot, place| slot * (self.tiles.len() + 1) + place) * self.walkers.count()
            + stance.mover.index()
    }

    /// Returns a stance's node, if a play can reach it.
    pub fn node(&self, stance: Stance) -> Option<NodeId> {
        self.nodes[self.slot(stance)]
    }

    /// A stance's node, which is added if it is new.
    pub fn number(&mut self, stance: Stance) -> NodeId {
        let slot = self.slot(stance);
        *self.nodes[slot].get_or_insert_with(|| self.stances.push(stance))
    }
}

impl Floor {
    /// The node at which one walker stands elsewhere, and the others are held still.
    #[cfg(feature = "explorer")]
    pub fn moved(&self, node: NodeId, walker: Player, cell: CellId) -> Option<NodeId> {
        let mut stance = self.stances[node];
        stance.walkers[walker.index()] = Some(cell);
        let walkers = stance.walkers;
        self.walkers.in_turn_from(stance.mover).find_map(|mover| self.node(Stance { walkers, mover }))
    }

    pub fn place(&self, node: NodeId, walker: Player) -> Option<(usize, usize)> {
        self.stances[node].cell(walker).map(|cell| self.tiles[cell.index()].place)
    }

    /// The columns and the rows.
    pub fn size(&self) -> (usize, usize) {
        self.tiles.iter().fold((1, 1), |size, tile| (size.0.max(tile.place.0 + 1), size.1.max(tile.place.1 + 1)))
    }
}
