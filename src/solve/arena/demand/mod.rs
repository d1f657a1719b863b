//! Later ranks on demand: a node of `G_j` is made only when a question needs it.
//!
//! Of two nodes that differ only in their budgets, the one with the larger budgets has all the other's plays. Each
//! search uses that to let one answer serve many nodes.
//!
//! | Word | Means |
//! |---|---|
//! | ground | the last stage that was built whole, with its values. Every stage on demand stands on it |
//! | state | a node of a stage on demand: a site, and each player's budget |
//! | site | a state without its budgets: a node of the stage before, and who has arrived |
//! | link | a move that survives at a state, with the state that it leads to |
//! | to cover | of budgets: to be at least as large for every player, and so to allow every play of the others |
//! | goal | the question "can she arrive from this state within this cost and this regret?" |
//! | trial | a goal whose moves the depth-first search is trying |
//! | doubt | a goal that is taken to fail for now: a trial, or a goal whose failure rests on a trial's |
//! | staircase | the budgets with which A* has expanded a site, less those that another covers |
//! | latecomer | a way to a site whose budgets are covered, but which has paid less than what covers it |
//! | superseded | of a way that A* has expanded: a later way to its site has paid no more, and has budgets that cover its own |

pub(crate) mod allowances;
pub(crate) mod best;
pub(crate) mod ground;
pub(crate) mod meter;
pub(crate) mod plan;
pub(crate) mod proofs;
pub(crate) mod search;
pub(crate) mod stage;
pub(crate) mod whole;
pub(crate) mod width;
pub(crate) mod within;
pub(crate) mod worst;
