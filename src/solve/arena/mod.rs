//! The algorithms that solve a game on a graph. The game graph is called the *arena*.
//!
//! The solver works in *ranks*. A rank is one pass that finds every player's regret and then deletes the worse
//! strategies. A play *survives* if it is still possible after these deletions. A *stage* is the graph of the surviving
//! plays. The first stage is the arena itself.
//!
//! This module solves one rank on one stage. The module `solve::ranks` calls it once for each rank.
//!
//! | Module | Purpose |
//! |---|---|
//! | `stage` | Stores a stage. |
//! | `view` | Finds the least that one player can pay from each node, if the others help. |
//! | `paper`, `direct` | Each one is an *engine*, which is an algorithm that finds a player's regret. |
//! | `study` | Chooses an engine and runs it. |
//! | `delete` | Builds the next stage, without the deleted moves. |
//! | `demand` | Finds the next regrets without building the whole next stage. It creates only the nodes that it needs. |
//! | `race` | Runs `delete` and `demand` in turns, and uses the one that finishes first. |
//!
//! The comments in these modules also use the following words:
//!
//! - "The paper" is Filiot, Le Gall and Raskin, *Iterated Regret Minimization in Game Graphs*.
//! - "The opponent" of a player means all the other players together.
//! - A player "arrives" when the play first reaches one of her targets, which are the nodes where she stops paying.

pub(crate) mod answer;
pub(crate) mod attempt;
pub(crate) mod delete;
pub(crate) mod deleted_moves;
pub(crate) mod demand;
pub(crate) mod direct;
pub(crate) mod event;
pub(crate) mod paper;
pub(crate) mod race;
pub(crate) mod stage;
pub(crate) mod strategy;
pub(crate) mod study;
pub(crate) mod view;
pub(crate) mod witness;
