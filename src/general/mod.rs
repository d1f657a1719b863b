//! The library's interface for games of one to eight players.
//!
//! The crate's root has items with the same names, but only for two players. The root's items use pairs, such as a pair
//! of regrets. This module uses lists instead, with one value for each player, in the order of the players.
//!
//! A game is an [`Arena`], a graph on which the players take turns, or a [`Matrix`], in which they choose at the same
//! time.
//!
//! The solver works in passes called *ranks*. Each rank measures every player's regret against all combinations of the
//! other players' remaining strategies. Then all players delete their worse strategies at the same time.
//!
//! The first example solves a matrix game of three players.
//!
//! ```
//! use regret::general::{self, MatrixBuilder};
//! use regret::{Number, Options};
//!
//! // Each player gets 10 if anyone calls for help, and calling costs 4.
//! let volunteers = MatrixBuilder::new([["call", "wait"]; 3]).payoffs(|picks| {
//!     let help = if picks.contains(&0) { 10 } else { 0 };
//!     picks.iter().map(|&pick| if pick == 0 { help - 4 } else { help }).collect::<Vec<i64>>()
//! })?;
//! let game = general::Game::Matrix(volunteers);
//! let solution = general::solve(&game, &Options::default());
//! assert_eq!(solution.regrets().next(), Some(&[4, 4, 4].map(Number::from)[..]));
//! assert!(game.players().all(|player| solution.survivors(1, player) == Some(vec!["call"])));
//! # Ok::<(), regret::ReadError>(())
//! ```
//!
//! The second example builds an arena. Player 3 can go from A to the target T for 3, or take a free step to B. There
//! Player 1 chooses between two moves to T, which cost Player 3 either 1 or 6. Going straight to T has the lower worst
//! regret, which is 3 − 1 = 2.
//!
//! ```
//! use regret::general::{self, ArenaBuilder, Player};
//!
//! let players: Vec<Player> = (1..=3).filter_map(Player::numbered).collect();
//! let mut builder = ArenaBuilder::new(3);
//! builder.node("A", players[2]).node("B", players[0]).target("T", players.clone());
//! builder.cost("A", "T", [0, 0, 3]).step("A", "B").cost("B", "T", [1, 0, 1]).cost("B", "T", [2, 0, 6]);
//! let (regret, _) = general::minimize_regret(&builder.build("A")?, players[2]);
//! assert_eq!(regret, regret::Number::from(2));
//! # Ok::<(), regret::ReadError>(())
//! ```
//!
//! This module also has the library's other tools, which work for any number of players:
//!
//! | To | Use |
//! |---|---|
//! | compare a strategy with three computed strategies: the one with the least regret, the safest one, and the one with the best possible result | [`Evaluator`], [`parse_strategy`], [`write_strategy`] |
//! | play a strategy against an opponent | [`Simulator`] |
//! | get the solver's numbers for each node or each strategy | [`node_values`], [`product_values`], [`strategy_values`] |
//! | read a game with options, and get the warnings about its file | [`parse_with`], [`load_with`] |
//! | draw a picture, write a worked solution, or vary a parameter | `picture`, `explain` and `vary`, which need the Cargo feature `tui` (on by default) |
//!
//! Use `into` to convert a two-player [`Game`](crate::Game) to a general one, and `try_into` to convert it back. A
//! two-player arena, matrix, player, strategy or solution is also converted with `into`. Methods panic if they are
//! given a player who is not in the game.

mod reading;
#[cfg(feature = "tui")]
mod reports;
mod strategies;
mod values;

pub use self::reading::{LoadedGame, ReadOptions, built_in_names, load_with, parse_with};
pub use self::strategies::{load_strategy, parse_strategy, write_strategy};
pub use self::values::{node_values, product_values, strategy_values};
pub use crate::export::write;
pub use crate::formats::{ArenaBuilder, MatrixBuilder, built_in, generate, load, parse, with_parameters};
pub use crate::game::{Arena, Game, Matrix, Opponent, Player};
pub use crate::solve::{
    AnyStrategy, EvaluatedStrategy, Evaluation, Evaluator, NodeValue, Opposition, ProductValue, RankValues, Rollout,
    RolloutEnding, Simulator, Solution, Strategy, StrategyKind, StrategyValue, minimize_regret, solve, verify,
};
#[cfg(feature = "tui")]
pub use {
    self::reports::{PictureOptions, Variant, explain, picture, vary},
    crate::export::ExportError,
};
