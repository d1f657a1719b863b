//! The direct engine, which finds a player's regret in polynomial time without building the paper's product graph.
//!
//! Write alt(e) for the least that the player could pay by choosing another move instead of e, if the others help. Her
//! regret is at most r exactly if, from each of her moves e onward, the play costs at most r + alt(e).
//!
//! `V_r(s)` is the lowest worst-case cost that she can guarantee from the node s under that rule. One backward pass,
//! called a sweep, computes `V_r`. Her regret is the least r for which `V_r` of the start is not ∞.

pub(crate) mod batch;
pub(crate) mod budgets;
pub(crate) mod levels;
pub(crate) mod search;
pub(crate) mod sweep;
pub(crate) mod values;
