//! The library's interface for games of exactly two players. The crate's root exports these items.
//!
//! The module `general` has types with the same names, for one to eight players. The types here wrap those types. A
//! wrapper can only be built from a two-player game, so its methods can safely return pairs instead of lists.

mod builders;
mod files;
mod game;
mod solution;

pub use self::builders::{ArenaBuilder, MatrixBuilder};
pub use self::files::{built_in, generate, load, parse, with_parameters, write};
pub use self::game::{Arena, Game, Matrix, Player};
pub use self::solution::{Solution, Strategy, minimize_regret, solve, verify};
