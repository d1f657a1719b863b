//! Finds regrets *on demand*: a node of the graph is created only when a search reaches it.
//!
//! The solver works in *ranks*. A rank is one pass that finds every player's regret and then deletes the worse
//! strategies. A play *survives* if it is still possible after these deletions. A *stage* is the graph of the surviving
//! plays. A stage can have millions of nodes, but often only a few thousand of them affect the next regrets.
//!
//! Each node of a stage has a *budget* for each player: the most that she may still pay if she plays optimally. Suppose
//! that two nodes differ only in their budgets. Then the node with the larger budgets allows every play that the other
//! node allows. Every search here uses this fact to reuse one answer for many nodes.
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
//! The module `search` finds a regret by testing several goals. The module `prover` tests one goal. To measure the
//! regret of a move, it needs the cheapest other play, which the module `best` finds.
//!
//! Both `prover` and `best` ask the module `stage` which moves survive. To answer, `stage` runs searches on the
//! previous stage.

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
