//! The library's functions that return the values from which the solver computes a player's regret.
//!
//! Each function takes a *rank*, which is one pass of finding regrets and deleting strategies. Ranks count from 1.

use crate::game::{Arena, Matrix, Player};
use crate::solve::{Control, Limit, NodeValue, Options, ProductValue, RankValues, StrategyValue};

/// Returns a player's best case and worst case from each node, at a rank counted from 1.
///
/// At rank 1 there is one row for each node, in the arena's order. A later rank has rows only for the nodes of the
/// plays that survive the previous rank. Only the size limit in `options` is used.
///
/// ```
/// use regret::general::{self, Game, Player};
/// use regret::{Number, Options};
///
/// let Some(Game::Arena(arena)) = general::built_in("centipede") else { unreachable!() };
/// let start = &general::node_values(&arena, Player::ONE, 1, &Options::default())?.rows[arena.start().index()];
/// assert_eq!([&start.best, &start.worst], [&Number::from(1), &Number::from(5)]);
/// # Ok::<(), regret::Limit>(())
/// ```
///
/// # Errors
///
/// Fails if the graph of the plays that survive the earlier ranks exceeds the size limit.
pub fn node_values(
    arena: &Arena,
    player: Player,
    rank: usize,
    options: &Options,
) -> Result<RankValues<NodeValue>, Limit> {
    RankValues::of_nodes(arena, player, rank, &Control::new(options.max_size))
}

/// Returns the nodes of a player's product with their minmax values, at a rank counted from 1. The start comes first.
///
/// The product is the graph whose nodes are (node, amount paid, best alternative). A node's minmax value is the lowest
/// regret that the player can guarantee from there.
///
/// # Errors
///
/// Fails if the product or an earlier rank exceeds the size limit.
pub fn product_values(
    arena: &Arena,
    player: Player,
    rank: usize,
    options: &Options,
) -> Result<RankValues<ProductValue>, Limit> {
    RankValues::of_product(arena, player, rank, &Control::new(options.max_size))
}

/// Returns the values of a player's strategies in a matrix, at a rank counted from 1. Strategies that an earlier rank
/// deleted are left out.
#[expect(clippy::missing_panics_doc, reason = "a matrix has no size limit, and nobody can cancel the work")]
pub fn strategy_values(matrix: &Matrix, player: Player, rank: usize) -> RankValues<StrategyValue> {
    RankValues::of_matrix(matrix, player, rank, &Control::default()).expect("no limit applies")
}
