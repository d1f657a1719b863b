//! The *direct engine*, which finds a player's regret in polynomial time. It works on the game graph itself. The other
//! engine, in the module `paper`, first builds a much larger graph.
//!
//! The engine tests whether the player can keep her regret at or below a bound r. For one of her moves e, let alt(e) be
//! the least that she could pay from the same node with a different move, if the other players help her. Her regret is
//! at most r if and only if every move e that she makes follows this rule:
//!
//! - The move e and all later moves together cost her at most r + alt(e).
//!
//! `V_r(s)` is the lowest cost that she can guarantee from the node s while she follows that rule. It is ∞ if she
//! cannot both follow the rule and be sure to finish the game. One backward pass over the graph, called a *sweep*,
//! computes `V_r` for all nodes. Her regret is the least r for which `V_r` of the start node is finite.

pub(crate) mod batch;
pub(crate) mod budgets;
pub(crate) mod levels;
pub(crate) mod search;
pub(crate) mod sweep;
pub(crate) mod values;
