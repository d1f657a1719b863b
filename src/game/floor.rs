//! The floor of a map, and where its walkers stand at each node.

use super::ids::{NodeId, NodeMap};
use super::player::{PerPlayer, Player};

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
pub(crate) struct CellId(u16);

impl CellId {
    pub fn new(index: usize) -> Self {
        Self(u16::try_from(index).expect("a map's cells are counted as they are read"))
    }

    pub fn index(self) -> usize {
        self.0.into()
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
    /// `None` for a walker who has left by a goal.
    pub walkers: PerPlayer<Option<CellId>>,
    pub mover: Player,
}

#[derive(Debug)]
pub(crate) struct Floor {
    pub tiles: Vec<Tile>,
    /// In the order in which they were numbered.
    pub stances: NodeMap<Stance>,
    /// Every possible stance has a slot here, which spares hashing millions of them.
    nodes: Vec<Option<NodeId>>,
}

impl Floor {
    pub fn new(tiles: Vec<Tile>) -> Self {
        Self { nodes: vec![None; 2 * (tiles.len() + 1).pow(2)], tiles, stances: NodeMap::default() }
    }

    fn slot(&self, stance: Stance) -> usize {
        let [first, second] = stance.walkers.0.map(|cell| cell.map_or(self.tiles.len(), CellId::index));
        2 * (first * (self.tiles.len() + 1) + second) + stance.mover.number() - 1
    }

    /// A stance's node, which is added if it is new.
    pub fn number(&mut self, stance: Stance) -> NodeId {
        let slot = self.slot(stance);
        *self.nodes[slot].get_or_insert_with(|| self.stances.push(stance))
    }

    /// The node at which one walker stands elsewhere, and the other is held still.
    pub fn moved(&self, node: NodeId, walker: Player, cell: CellId) -> Option<NodeId> {
        let mut stance = self.stances[node];
        stance.walkers[walker] = Some(cell);
        [stance.mover, stance.mover.opponent()]
            .into_iter()
            .find_map(|mover| self.nodes[self.slot(Stance { mover, ..stance })])
    }

    pub fn place(&self, node: NodeId, walker: Player) -> Option<(usize, usize)> {
        self.stances[node].walkers[walker].map(|cell| self.tiles[cell.index()].place)
    }

    /// The columns and the rows.
    pub fn size(&self) -> (usize, usize) {
        self.tiles.iter().fold((1, 1), |size, tile| (size.0.max(tile.place.0 + 1), size.1.max(tile.place.1 + 1)))
    }
}
