//! Public functions that return the solver's intermediate values. The solver computes a player's regret from these
//! values.
//!
//! The solver works in passes, called *ranks*, which count from 1. Each rank finds the players' regrets and deletes
//! their worse strategies. Each function here returns the values of one rank.

use crate::game::{Arena, Matrix, Player};
use crate::solve::{Control, Limit, NodeValue, Options, ProductValue, RankValues, StrategyValue};

/// Returns a player's best case and worst case from each node, at a rank counted from 1.
///
/// The *best case* is the player's result if the other players help. The *worst case* is the result if they work
/// against the player.
///
/// At rank 1, the result has one row for each node of the arena (the game graph), in the same order as the arena's
/// nodes. At a later rank, some strategies have been deleted. The result then leaves out the nodes that the remaining
/// strategies never reach.
///
/// This function uses only the size limit from `options`, and ignores the other options.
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
/// Fails if the solver exceeds the size limit while it computes the earlier ranks.
pub fn node_values(
    arena: &Arena,
    player: Player,
    rank: usize,
    options: &Options,
) -> Result<RankValues<NodeValue>, Limit> {
    RankValues::of_nodes(arena, player, rank, &Control::new(options.max_size))
}

/// Returns the nodes of a player's *product* with their minmax values, at a rank counted from 1.
///
/// The product is a larger graph that the solver builds from the arena (the game graph). Each of its nodes combines a
/// node of the arena with two numbers. One is what the player has paid so far. The other is the best result that she
/// could have got with a different earlier choice.
///
/// A node's *minmax value* is the lowest regret that the player can guarantee from that node. The result has one row
/// for each node, and the first row is the start node.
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
