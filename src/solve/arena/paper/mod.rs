//! Finds a player's regret by the method of the paper *Iterated Regret Minimization in Game Graphs*, by Filiot, Le Gall
//! and Raskin. The user interface shows the steps of this method for small games.
//!
//! The method first builds a product. The *product* is a graph whose nodes are triples: (game node, amount paid so far,
//! best alternative). The *best alternative* is the least total that the player could have paid by changing one of her
//! earlier moves.
//!
//! The method then computes attractors. An *attractor* is the set of product nodes from which she can keep her regret
//! at a bound K or less.
//!
//! The module `pipeline` runs these steps in order. The module `tree` holds the paper's faster method for trees.

pub(crate) mod attractor;
pub(crate) mod binary_search;
pub(crate) mod growing;
pub(crate) mod minmax;
pub(crate) mod pipeline;
pub(crate) mod product;
pub(crate) mod tree;
