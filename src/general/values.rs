//! The values from which a rank is worked out.

use crate::game::{Arena, Matrix, Player};
use crate::solve::{Control, Limit, NodeValue, Options, ProductValue, RankValues, StrategyValue};

/// Returns a player's best case and worst case from each node, at a rank counted from 1.
///
/// At rank 1 there is one row for each node, in the arena's order. A later rank has rows only for the nodes of the
/// plays that survive the rank before it. Of the options, only the size limit is used.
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
/// If the plays that survive the earlier ranks outgrow the size limit.
pub fn node_values(
    arena: &Arena,
    player: Player,
    rank: usize,
    options: &Options,
) -> Result<RankValues<NodeValue>, Limit> {
    RankValues::of_nodes(arena, player, rank, &Control::new(options.max_size))
}

/// Returns the nodes of a player's product at a rank counted from 1, with their minmax values. The start comes first.
///
/// # Errors
///
/// If the product or an earlier rank outgrows the size limit.
pub fn product_values(
    arena: &Arena,
    player: Player,
    rank: usize,
    options: &Options,
) -> Result<RankValues<ProductValue>, Limit> {
    RankValues::of_product(arena, player, rank, &Control::new(options.max_size))
}

/// Returns the values of those strategies of a player that are still in the game at a rank counted from 1.
#[expect(clippy::missing_panics_doc, reason = "a matrix has no size limit, and nobody can cancel the work")]
pub fn strategy_values(matrix: &Matrix, player: Player, rank: usize) -> RankValues<StrategyValue> {
    RankValues::of_matrix(matrix, player, rank, &Control::default()).expect("no limit applies")
}
