//! Finds regrets *on demand*: a node of the graph is created only when a search reaches it.
//!
//! The solver works in *ranks*. A rank is one pass that finds every player's regret and then deletes the worse
//! strategies. A play *survives* if it is still possible after these deletions. A *stage* is the graph of the surviving
//! plays. A stage can have millions of nodes, but often only a few thousand of them affect the next regrets.
//!
//! Each node of a stage has a *budget* for each player. The budget is the most that she may still pay if she follows a
//! surviving strategy.
//!
//! Suppose that two nodes differ only in their budgets, and that the first node's budget is at least as large for every
//! player. We say that the first node's budgets *cover* the second node's budgets. For example, (5, 3) covers (4, 3).
//! The first node then allows every play that the second node allows. Every search in this module uses this fact to
//! reuse one answer for many nodes.
//!
//! # The graphs
//!
//! The *base stage* is the last stage that the solver built completely. It is stored with its solved values. Each later
//! rank adds a *lazy* stage on top of the previous stage. A lazy stage creates its nodes on demand.
//!
//! A node of a lazy stage is called a *state*. It consists of the players' budgets and a *site*. The site is a node of
//! the previous stage, together with the set of players who have reached a target. A *link* is a move that survives at
//! a state, together with the state that the move leads to.
//!
//! # The searches
//!
//! A *goal* is a question: can the player force the play from this state to one of her target nodes, within this cost
//! and this regret? If she can, the moves that do so are called a *proof*.
//!
//! The module `search` finds a regret by testing several goals. The module `prover` tests one goal. To measure the
//! regret of a move, `prover` needs the cheapest play that begins with a different move. The module `best` finds that
//! play.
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
