//! Iterated regret minimization on game graphs and matrices, in exact arithmetic.
//!
//! A player's *regret* is what she pays, minus what she could have paid if she had known her opponent's strategy.
//!
//! The solver works in passes called *ranks*. Each rank keeps only the strategies with the least regret, and deletes
//! the others. The next rank measures regret only against the strategies that were kept.
//!
//! A game is an [`Arena`], a graph on which the players take turns, or a [`Matrix`], in which they choose at the same
//! time.
//!
//! ```
//! use regret::{Number, Options, Player};
//!
//! let file = "
//! start: A
//! targets: [T]
//! nodes: {A: 1, B: 2}
//! edges:
//!   - {from: A, to: T, cost: [3, 3]}
//!   - {from: A, to: B}
//!   - {from: B, to: T, cost: [1, 1]}
//!   - {from: B, to: T, cost: [6, 2]}
//! ";
//! let game = regret::parse(file, "trust.yaml")?;
//! let solution = regret::solve(&game, &Options::default());
//!
//! // At rank 1, Player 1 goes straight to T and pays 3. Going to B might have cost 1, so her regret is 2. At rank 2,
//! // only the strategies that rank 1 kept are compared, and both regrets are 0.
//! let regrets: Vec<String> = solution.regrets().map(|[one, two]| format!("{one}, {two}")).collect();
//! assert_eq!(regrets, ["2, 0", "0, 0"]);
//! assert_eq!(solution.outcomes(), Some(vec![[Number::from(3), Number::from(3)]]));
//!
//! // `verify` computes the strategy's regret again, with algorithms that are separate from the solver's.
//! let strategy = solution.strategy(Player::One).expect("the game is an arena");
//! assert_eq!(solution.verify(1, &strategy).expect("rank 1 was reached").regret(), &Number::from(2));
//! # Ok::<(), regret::ReadError>(())
//! ```
//!
//! A game can also be built in code, or rebuilt with other values for its parameters:
//!
//! ```
//! use regret::{ArenaBuilder, Number, Options, Player};
//!
//! let mut builder = ArenaBuilder::new();
//! builder.node("A", Player::One).node("B", Player::Two).target("T", &Player::BOTH);
//! builder.cost("A", "T", [3, 3]).label("safe").cost("A", "B", [0, 0]);
//! builder.cost("B", "T", [1, 1]).cost("B", "T", [6, 2]);
//! let (regret, _) = regret::minimize_regret(&builder.build("A")?, Player::One);
//! assert_eq!(regret, Number::from(2));
//!
//! let travelers = regret::built_in("travelers-dilemma").expect("it is built in");
//! let harsher = regret::with_parameters(&travelers, &[("penalty", Number::from(10))])?;
//! assert_eq!(regret::solve(&harsher, &Options::default()).outcomes(), Some(vec![[81, 81].map(Number::from)]));
//! # Ok::<(), regret::ReadError>(())
//! ```
//!
//! The items at the crate's root are for games of two players. The [`general`] module has the same items for one to
//! eight players. It can also test strategies, play them against opponents, and return the values of nodes as data.
//!
//! The default feature `tui` adds the interactive explorer and the command line. Without this feature, the crate has no
//! terminal dependencies.

// Some fields and methods are used only by the terminal program, the web page or the Python module. A build without
// those features would report them as unused. The script `.ci/run` also lints a build with all features, and that build
// finds the code that is really unused.
#![cfg_attr(not(all(feature = "python", feature = "web")), allow(dead_code, unused_imports))]

#[cfg(feature = "tui")]
mod cli;
#[cfg(feature = "tui")]
mod disk;
mod draw;
#[cfg(feature = "explorer")]
mod explain;
#[cfg(feature = "explorer")]
mod explorer;
mod export;
mod formats;
mod game;
pub mod general;
#[cfg(feature = "tui")]
mod handouts;
#[cfg(feature = "tui")]
mod headless;
#[cfg(feature = "python")]
mod python;
mod solve;
#[cfg(feature = "explorer")]
mod teach;
#[cfg(feature = "tui")]
mod terminal;
mod two_players;
#[cfg(feature = "web")]
mod web;

#[cfg(feature = "tui")]
#[doc(hidden)]
pub use cli::main;
pub use formats::{Family, Format, ReadError, WriteError};
pub use game::{MoveId, NodeId, Number};
#[cfg(feature = "tui")]
#[doc(hidden)]
pub use headless::Headless;
pub use solve::{Engine, Limit, Memory, Options, Status, Verdict};
pub use two_players::{
    Arena, ArenaBuilder, Game, Matrix, MatrixBuilder, Player, Solution, Strategy, built_in, generate, load,
    minimize_regret, parse, solve, verify, with_parameters, write,
};
