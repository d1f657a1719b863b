//! Describes a *map*, which is a game in which the players walk on a grid of tiles.
//!
//! A *walker* is a player on a map. The map reader in `formats` turns a map into an arena, with one node for each
//! reachable state: the walkers' tiles, and whose turn it is. `TileMap` links those nodes to the tiles, so that the
//! game can be drawn as a grid.

use crate::game::graphs::ids::{NodeId, NodeMap};
use crate::game::numbers::number::Number;
use crate::game::players::per_player::PerPlayer;
use crate::game::players::player::{Player, Players};

/// The direction of a step on a map. The direction's name is also the label of the move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum MapDirection {
    North,
    East,
    South,
    West,
}

impl MapDirection {
    pub const ALL: [Self; 4] = [Self::North, Self::East, Self::South, Self::West];

    pub fn name(self) -> &'static str {
        ["north", "east", "south", "west"][self as usize]
    }

    /// Returns the column and the row one step away in this direction. Returns `None` beyond the top or the left edge.
    pub fn neighbour(self, (column, row): (usize, usize)) -> Option<(usize, usize)> {
        let (across, down) = [(0, -1), (1, 0), (0, 1), (-1, 0)][self as usize];
        column.checked_add_signed(across).zip(row.checked_add_signed(down))
    }
}

/// The index of a tile in `TileMap::tiles`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct TileId(std::num::NonZeroU16);

impl TileId {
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

/// A square of a map that is not a wall.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Tile {
    /// The column and the row, counted from 0 at the top left.
    pub place: (usize, usize),
    /// The character that stands for this tile in the file.
    pub sign: char,
}

/// The state of a game on a map: where each walker stands, and whose turn it is.
#[derive(Clone, Copy, Debug)]
pub(crate) struct MapState {
    /// Each walker's tile, by the player's index. The entry is `None` if the walker has reached a goal and left the
    /// map, or if the map has no such walker.
    pub walkers: [Option<TileId>; 4],
    pub mover: Player,
}

impl MapState {
    pub fn tile(self, walker: Player) -> Option<TileId> {
        self.walkers[walker.index()]
    }
}

/// What each walker pays for one action, in the file's numbers. The entry is `None` if the walker may not take the
/// action.
pub(crate) type ActionCost = PerPlayer<Option<Number>>;

/// The costs of the actions on a map. The arena's moves hold only the totals, so these parts are kept to explain a
/// total to the user.
#[derive(Debug)]
pub(crate) struct MapCostTable {
    /// The cost of staying on the same tile for one turn.
    pub wait: ActionCost,
    /// The extra cost of stepping onto another walker.
    pub collision: ActionCost,
    /// The cost of entering a tile, for each tile character that the map uses.
    pub tiles: Vec<(char, ActionCost)>,
}

/// The tiles and the costs of a map, and the state that each node of its arena stands for.
#[derive(Debug)]
pub(crate) struct TileMap {
    pub costs: MapCostTable,
    pub walkers: Players,
    /// The tiles, row by row from the top, and from left to right in each row.
    pub tiles: Vec<Tile>,
    /// The state of each node.
    pub states: NodeMap<MapState>,
    /// The node of each possible state, at the index that `slot` gives. This table avoids hashing millions of states.
    nodes: Vec<Option<NodeId>>,
}

impl TileMap {
    pub const MAX_WALKERS: usize = 4;

    /// Returns the character that marks a walker's start tile: `a` for the first walker, `b` for the second, and so on.
    pub fn start_sign(walker: Player) -> char {
        ['a', 'b', 'c', 'd'][walker.index()]
    }

    pub fn goal_sign(walker: Player) -> char {
        Self::start_sign(walker).to_ascii_uppercase()
    }

    pub fn new(tiles: Vec<Tile>, walkers: Players, costs: MapCostTable) -> Self {
        let slots = walkers.iter().fold(walkers.count(), |slots, _| slots * (tiles.len() + 1));
        Self { costs, nodes: vec![None; slots], walkers, tiles, states: NodeMap::default() }
    }

    /// Returns a state's index in `nodes`. Each walker's tile is one digit of the index, and the mover is the last
    /// digit.
    fn slot(&self, state: MapState) -> usize {
        let places = self.walkers.iter().map(|walker| state.tile(walker).map_or(self.tiles.len(), TileId::index));
        places.fold(0, |slot, place| slot * (self.tiles.len() + 1) + place) * self.walkers.count() + state.mover.index()
    }

    /// Returns the node of a state, or `None` if no play can reach the state.
    pub fn node(&self, state: MapState) -> Option<NodeId> {
        self.nodes[self.slot(state)]
    }

    /// Returns the node of a state. Adds a node if the state is new.
    pub fn node_or_insert(&mut self, state: MapState) -> NodeId {
        let slot = self.slot(state);
        *self.nodes[slot].get_or_insert_with(|| self.states.push(state))
    }

    /// Returns the node that is like `node`, except that `walker` stands on the tile `cell`.
    ///
    /// If no play reaches that state with the same player to move, the following players are tried in turn. Returns
    /// `None` if no play reaches the state at all.
    pub fn node_with_walker_at(&self, node: NodeId, walker: Player, cell: TileId) -> Option<NodeId> {
        let mut state = self.states[node];
        state.walkers[walker.index()] = Some(cell);
        let walkers = state.walkers;
        self.walkers.in_turn_from(state.mover).find_map(|mover| self.node(MapState { walkers, mover }))
    }

    /// Returns a walker's column and row at a node, or `None` if the walker has left the map.
    pub fn place(&self, node: NodeId, walker: Player) -> Option<(usize, usize)> {
        self.states[node].tile(walker).map(|cell| self.tiles[cell.index()].place)
    }

    /// Returns the number of columns and the number of rows.
    pub fn size(&self) -> (usize, usize) {
        self.tiles.iter().fold((1, 1), |size, tile| (size.0.max(tile.place.0 + 1), size.1.max(tile.place.1 + 1)))
    }
}
