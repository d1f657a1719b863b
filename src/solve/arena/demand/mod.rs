//! Solves later ranks on demand: a node of a stage is created only when a search reaches it.
//!
//! A rank is one pass of finding regrets and deleting. A stage is the graph of the plays that survive the ranks so far.
//! A stage can have millions of nodes, while the next regrets depend on only a few thousand.
//!
//! Each node of a stage has a *budget* for each player: the most that she may still pay if she plays optimally. If two
//! nodes differ only in their budgets, the node with the larger budgets has all the plays of the other. Every search
//! here uses this fact, so that one answer serves many nodes.
//!
//! | Term | Meaning |
//! |---|---|
//! | base stage | The last stage that was built whole, with its solved values. |
//! | lazy stage | A stage whose nodes are created on demand. Lazy stages form a stack on top of the base stage. |
//! | state | A node of a lazy stage: a site, plus each player's budget. |
//! | site | A state without its budgets: a node of the previous stage, plus who has reached a target. |
//! | link | A move that survives at a state, with the state that it leads to. |
//! | to cover | One set of budgets covers another if it is at least as large for every player. |
//! | goal | The question "can the player force a target from this state, within this cost and this regret?" |
//! | proof | The moves that meet a goal. |
//!
//! `search` finds a regret by testing goals. `prover` tests one goal, and gets the alternatives of moves from the A*
//! search in `best`. Both ask `stage` which moves survive, and `stage` in turn asks the searches of the previous stage.

pub(crate) mod base;
pub(crate) mod best;
pub(crate) mod meter;
pub(crate) mod plan;
pub(crate) mod player_budgets;
pub(crate) mod proofs;
pub(crate) mod prover;
pub(crate) mod search;
pub(crate) mod stage;
pub(crate) mod whole;
pub(crate) mod width;
pub(crate) mod worst_play;
