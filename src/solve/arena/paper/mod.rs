//! Finds a player's regret by the method of the paper *Iterated Regret Minimization in Game Graphs*, by Filiot, Le Gall
//! and Raskin. The user interface shows the steps of this method for small games.
//!
//! The method first builds a larger graph, called the *product*. Each of its nodes is a triple: a node of the game, the
//! amount that the player has paid so far, and her best alternative. The *best alternative* is the least total that she
//! could have paid by changing one of her earlier moves.
//!
//! The method then tries different limits K on the regret. For each K it computes the *attractor*. This is the set of
//! product nodes from which the player can guarantee a regret of at most K. Her regret is the lowest K whose attractor
//! contains the start node.
//!
//! The module `pipeline` runs these steps in order. The module `tree` holds the paper's faster method for trees.

pub(crate) mod attractor;
pub(crate) mod binary_search;
pub(crate) mod growing;
pub(crate) mod minmax;
pub(crate) mod pipeline;
pub(crate) mod product;
pub(crate) mod tree;
