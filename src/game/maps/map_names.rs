//! Generates and parses the node names of a *map*, which is a game in which the players walk on tiles.
//!
//! Each node of such a game is one state: the players' positions, and whose turn it is. An example of a node's name is
//! `a0,5 b16,5`. It means that player `a` is in column 0, row 5, and player `b` is in column 16, row 5. The player who
//! moves next is written first. A player who has reached her goal leaves the map, and is not written.
//!
//! A map can have five million nodes, but most reports mention only a few. So a name is generated only when it is first
//! needed.

use std::fmt::Write;
use std::sync::{Arc, OnceLock};

use super::tile_map::{MapState, TileId, TileMap};
use crate::game::graphs::ids::{NodeId, to_u32};
use crate::game::players::player::Player;

/// The name of the node at which every player has left the map.
const DONE: &str = "done";
/// The number of names that are generated together as one block. A block uses a single string, which avoids one
/// allocation for each name.
const BLOCK_SIZE: usize = 256;

/// The names of all the nodes of one map. Each block of names is generated on first use.
#[derive(Clone, Debug)]
pub(crate) struct MapNames {
    tile_map: Arc<TileMap>,
    blocks: Vec<OnceLock<Block>>,
}

/// The names of consecutive nodes, joined into one string.
#[derive(Clone, Debug)]
struct Block {
    text: Box<str>,
    /// The offset in `text` at which each name begins. One extra entry at the end holds the length of `text`.
    starts: Vec<u32>,
}

impl MapNames {
    /// Returns the names for a map. All the map's nodes must already have been added.
    pub fn new(map: Arc<TileMap>) -> Self {
        Self { blocks: vec![OnceLock::new(); map.states.len().div_ceil(BLOCK_SIZE)], tile_map: map }
    }

    /// Returns a node's name.
    pub fn name(&self, node: NodeId) -> &str {
        let (number, place) = (node.index() / BLOCK_SIZE, node.index() % BLOCK_SIZE);
        let block = self.blocks[number].get_or_init(|| self.write_block(number));
        &block.text[block.starts[place] as usize..block.starts[place + 1] as usize]
    }

    /// Returns the node that has exactly this name.
    pub fn node(&self, name: &str) -> Option<NodeId> {
        // The parser also accepts other spellings, such as `a01,5` for `a1,5`. Comparing with the real name rejects
        // them.
        self.tile_map.node(self.parse_state(name)?).filter(|&node| self.name(node) == name)
    }

    fn write_block(&self, number: usize) -> Block {
        let (mut text, mut starts) = (String::new(), Vec::with_capacity(BLOCK_SIZE + 1));
        for &state in self.tile_map.states.iter().skip(number * BLOCK_SIZE).take(BLOCK_SIZE) {
            starts.push(to_u32(text.len()));
            self.write_name(state, &mut text);
        }
        starts.push(to_u32(text.len()));
        Block { text: text.into(), starts }
    }

    fn write_name(&self, state: MapState, text: &mut String) {
        let start = text.len();
        for walker in self.tile_map.walkers.in_turn_from(state.mover) {
            if let Some(tile_id) = state.tile(walker) {
                let (column, row) = self.tile_map.tiles[tile_id.index()].place;
                let space = if text.len() > start { " " } else { "" };
                write!(text, "{space}{}{column},{row}", TileMap::start_sign(walker)).expect("a string takes any text");
            }
        }
        if text.len() == start {
            text.push_str(DONE);
        }
    }

    /// Parses a node's name into the players' tiles and the player who moves next.
    fn parse_state(&self, name: &str) -> Option<MapState> {
        let (mut walkers, mut mover) = ([None; TileMap::MAX_WALKERS], None);
        for word in name.split(' ').filter(|_| name != DONE) {
            let walker = self.tile_map.walkers.iter().find(|&walker| word.starts_with(TileMap::start_sign(walker)))?;
            let (column, row) = word[1..].split_once(',')?;
            let (column, row) = (column.parse().ok()?, row.parse().ok()?);
            let tile = self.tile_map.tiles.binary_search_by_key(&(row, column), |tile| (tile.place.1, tile.place.0));
            walkers[walker.index()] = Some(TileId::new(tile.ok()?));
            mover.get_or_insert(walker);
        }
        Some(MapState { walkers, mover: mover.unwrap_or(Player::ONE) })
    }
}
