//! The engine that follows the paper by Filiot, Le Gall and Raskin. The explorer shows its steps for small games.
//!
//! The engine builds the *product*, a graph whose nodes are (node, amount paid, best alternative). It then computes
//! *attractors*: the sets of product nodes from which the player can keep her regret at a bound K or less. `pipeline`
//! runs these steps in order. `tree` is the paper's faster method for trees.

pub(crate) mod attractor;
pub(crate) mod binary_search;
pub(crate) mod growing;
pub(crate) mod minmax;
pub(crate) mod pipeline;
pub(crate) mod product;
pub(crate) mod tree;
