//! The *direct engine*, which finds a player's regret in polynomial time. It works on the game graph itself. The other
//! engine, in the module `paper`, first builds a much larger graph.
//!
//! For her move e, let alt(e) be the least that she could pay with a different move, if the others help. Her regret is
//! at most r exactly if every move e that she makes follows this rule:
//!
//! - The move e and all later moves together cost her at most r + alt(e).
//!
//! `V_r(s)` is the lowest cost that she can guarantee from the node s while she follows that rule. One backward pass,
//! called a *sweep*, computes `V_r` for all nodes. Her regret is the least r for which the start node's value is not ∞.

pub(crate) mod batch;
pub(crate) mod budgets;
pub(crate) mod levels;
pub(crate) mod search;
pub(crate) mod sweep;
pub(crate) mod values;
