//! Describes a *map*, which is a game in which the players walk on a grid of tiles.
//!
//! A *walker* is a player on a map. A *state* is the tile of every walker, together with whose turn it is. The map
//! reader in the module `formats` turns a map into a graph, with one node for each state that can be reached. `TileMap`
//! remembers the state of each node, so that the game can be drawn as a grid.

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

    /// Returns the column and the row of the next square in this direction. Returns `None` if the column or the row
    /// would be negative.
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
    /// Each walker's tile, by the player's index. An entry is `None` if that walker has reached a goal and left the
    /// map. If the map has fewer than four walkers, the unused entries are `None` too.
    pub walkers: [Option<TileId>; 4],
    /// The walker whose turn it is.
    pub mover: Player,
}

impl MapState {
    pub fn tile(self, walker: Player) -> Option<TileId> {
        self.walkers[walker.index()]
    }
}

/// What each walker pays for one action, such as waiting. An entry is `None` if that walker may not take the action.
pub(crate) type ActionCost = PerPlayer<Option<Number>>;

/// The costs of the actions on a map. The cost of a move is the sum of some of these costs. The graph stores only that
/// sum, so this table is kept to explain the sum to the user.
#[derive(Debug)]
pub(crate) struct MapCostTable {
    /// The cost of staying on the same tile for one turn.
    pub wait: ActionCost,
    /// The extra cost of entering a tile on which another walker stands.
    pub collision: ActionCost,
    /// The cost of entering each kind of tile. A kind of tile is identified by its character in the file.
    pub tiles: Vec<(char, ActionCost)>,
}

/// A map: its tiles, its costs, and the state of each node of its graph.
#[derive(Debug)]
pub(crate) struct TileMap {
    pub costs: MapCostTable,
    pub walkers: Players,
    /// The tiles, row by row from the top, and from left to right in each row.
    pub tiles: Vec<Tile>,
    /// The state of each node.
    pub states: NodeMap<MapState>,
    /// The node of each possible state. The method `slot` gives a state's index in this list. There can be millions of
    /// states, and at that size a list is faster than a hash map.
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

    /// Returns a state's index in the list `nodes`. The index is built like a number with several digits: one digit for
    /// each walker's tile, and a last digit for whose turn it is.
    fn slot(&self, state: MapState) -> usize {
        let places = self.walkers.iter().map(|walker| state.tile(walker).map_or(self.tiles.len(), TileId::index));
        places.fold(0, |slot, place| slot * (self.tiles.len() + 1) + place) * self.walkers.count() + state.mover.index()
    }

    /// Returns the node of a state, or `None` if the state cannot occur in the game.
    pub fn node(&self, state: MapState) -> Option<NodeId> {
        self.nodes[self.slot(state)]
    }

    /// Returns the node of a state. Adds a node if the state is new.
    pub fn node_or_insert(&mut self, state: MapState) -> NodeId {
        let slot = self.slot(state);
        *self.nodes[slot].get_or_insert_with(|| self.states.push(state))
    }

    /// Starts from the state of `node`, puts `walker` on the tile `tile_id`, and returns the node of the new state.
    ///
    /// The new state may be one that cannot occur in the game. In that case, this function keeps all the walkers on
    /// their tiles, and gives the turn to each of the other walkers until it finds a state that can occur. Returns
    /// `None` if there is no such state.
    pub fn node_with_walker_at(&self, node: NodeId, walker: Player, tile_id: TileId) -> Option<NodeId> {
        let mut state = self.states[node];
        state.walkers[walker.index()] = Some(tile_id);
        let walkers = state.walkers;
        self.walkers.in_turn_from(state.mover).find_map(|mover| self.node(MapState { walkers, mover }))
    }

    /// Returns a walker's column and row at a node, or `None` if the walker has left the map.
    pub fn place(&self, node: NodeId, walker: Player) -> Option<(usize, usize)> {
        self.states[node].tile(walker).map(|tile_id| self.tiles[tile_id.index()].place)
    }

    /// Returns the number of columns and the number of rows.
    pub fn size(&self) -> (usize, usize) {
        self.tiles.iter().fold((1, 1), |size, tile| (size.0.max(tile.place.0 + 1), size.1.max(tile.place.1 + 1)))
    }
}
