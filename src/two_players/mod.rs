//! The interface for games of exactly two players, in which a value for each is a pair.
//!
//! Each type wraps the general one, and holds only games of two. So no method here can meet a third player.

mod builders;
mod files;
mod game;
mod solution;

pub use self::builders::{ArenaBuilder, MatrixBuilder};
pub use self::files::{built_in, generate, load, parse, with_parameters, write};
pub use self::game::{Arena, Game, Matrix, Player};
pub use self::solution::{Solution, Strategy, minimize_regret, solve, verify};
