//! Games, valid once built: arenas, matrices, and the quantities they are made of.

mod about;
mod arena;
mod cost;
mod floor;
mod geometry;
mod graph;
mod ids;
mod labels;
mod matrix;
mod number;
mod player;
mod scale;
mod separator;
pub(crate) mod text;

pub(crate) use about::{About, Blueprint, Changes};
pub use arena::Arena;
pub(crate) use arena::Names;
pub(crate) use cost::Cost;
pub(crate) use floor::{CellId, Compass, Floor, Stance, Tile};
pub(crate) use geometry::{Coordinates, Geometry};
pub(crate) use graph::{Graph, GraphBuilder, NodeKind, Overflow, Pins};
pub use ids::{MoveId, NodeId};
pub(crate) use ids::{NodeMap, compact};
pub(crate) use labels::Labels;
pub(crate) use matrix::Line;
pub use matrix::Matrix;
pub use number::Number;
pub(crate) use player::PerPlayer;
pub use player::Player;
pub(crate) use scale::{Scale, Sense};
pub(crate) use separator::Separator;

/// A two-player game.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Game {
    /// The players take turns moving through a graph.
    Arena(Arena),
    /// The players choose at the same time.
    Matrix(Matrix),
}

impl Game {
    /// The game's name, or an empty string if its file gives none.
    pub fn name(&self) -> &str {
        &self.about().name
    }

    /// What the game's file calls a player.
    pub fn player_name(&self, player: Player) -> &str {
        &self.about().players[player]
    }

    /// The names under the file's `parameters`, with the values in force.
    pub fn parameters(&self) -> impl Iterator<Item = (&str, &Number)> {
        self.about()
            .blueprint
            .iter()
            .flat_map(|blueprint| &blueprint.parameters)
            .map(|(name, value)| (name.as_str(), value))
    }

    pub(crate) fn about(&self) -> &About {
        match self {
            Self::Arena(arena) => &arena.about,
            Self::Matrix(matrix) => &matrix.about,
        }
    }

    /// An arena's moves, or both players' strategies in a matrix.
    pub(crate) fn size(&self) -> usize {
        match self {
            Self::Arena(arena) => arena.graph.move_count(),
            Self::Matrix(matrix) => Player::BOTH.into_iter().map(|player| matrix.lines(player).len()).sum(),
        }
    }

    pub(crate) fn separator(&self) -> Separator {
        match self {
            Self::Arena(arena) => arena.scale.separator(),
            Self::Matrix(matrix) => matrix.separator,
        }
    }

    pub(crate) fn sense(&self) -> Sense {
        match self {
            Self::Arena(arena) => arena.scale.sense,
            Self::Matrix(matrix) => matrix.sense,
        }
    }
}
