//! The library's functions that solve a two-player game, and the types of their results.
//!
//! The items here wrap the items of the module `general`, which allows any number of players. The comments use these
//! terms:
//!
//! - An *arena* is a game on a graph, and a *play* is one path through it.
//! - A *rank* is one pass of the solver. It finds both players' regrets and deletes their worse strategies.
//! - A strategy *survives* a rank if it has not been deleted. A play survives if it follows surviving strategies.

use super::game::{Arena, Game, Player};
use crate::game::{MoveId, Number};
use crate::solve::{self as general, Limit, Memory, Options, Status, Verdict};

/// The result of [`solve`]: the regrets at each rank, and the strategies that survive.
pub struct Solution(general::Solution);

/// Solves a game by iterated regret minimization.
///
/// The solver works in passes, called *ranks*. Each rank finds the lowest regret that each player can guarantee, and
/// deletes all strategies with a higher regret. The solver stops when no later rank could change the regrets, or when
/// it reaches a limit. [`Solution::status`] says which.
pub fn solve(game: &Game, options: &Options) -> Solution {
    Solution(general::solve(&game.clone().into(), options))
}

/// Returns the lowest regret that a player can guarantee at rank 1, and a strategy that guarantees it.
///
/// The strategy is memoryless: its move depends only on the current node.
///
/// The running time is O(log(cost) · moves · log nodes). In this formula, "moves" and "nodes" say how many the arena
/// has, and "cost" is the size of its total costs.
pub fn minimize_regret(arena: &Arena, player: Player) -> (Number, Strategy) {
    let (regret, strategy) = general::minimize_regret(&arena.0, player.to_general());
    (regret, Strategy(strategy))
}

/// Computes a strategy's worst regret over all strategies of the opponent. This is its regret at rank 1.
///
/// ```
/// use regret::{Game, Number, Player, Strategy};
///
/// let Some(Game::Arena(arena)) = regret::built_in("centipede") else { unreachable!() };
/// let stop = arena.moves(arena.start()).find(|&mv| arena.label(mv) == Some("stop"));
/// let verdict = regret::verify(&arena, &Strategy::memoryless(&arena, Player::One, stop));
/// // Stopping at once costs 5. Continuing might have cost only 1.
/// assert_eq!(verdict.regret(), &Number::from(4));
/// ```
///
/// # Panics
///
/// Panics if the strategy is for another arena.
pub fn verify(arena: &Arena, strategy: &Strategy) -> Verdict {
    general::verify(&arena.0, &strategy.0)
}

fn pair(numbers: &[Number]) -> &[Number; 2] {
    numbers.try_into().expect("the game has two players")
}

impl Solution {
    /// Returns both players' regrets at ranks 1, 2, and so on. If a rank gives the same regrets as the previous rank,
    /// the solver stops, and that repeated pair is left out of the list.
    pub fn regrets(&self) -> impl ExactSizeIterator<Item = &[Number; 2]> {
        self.0.regrets().map(pair)
    }

    /// Returns why the solver stopped. Usually the last rank is *stable*, which means that another rank would delete
    /// nothing. Otherwise the solver reached a limit.
    pub fn status(&self) -> &Status {
        self.0.status()
    }

    /// Returns the distinct outcomes of the plays that survive the last rank, in increasing order. An *outcome* holds
    /// each player's total cost or payoff.
    ///
    /// Returns `None` if those plays can loop, if there are more than 1,000 outcomes, or if the last rank is not
    /// stable.
    pub fn outcomes(&self) -> Option<Vec<[Number; 2]>> {
        Some(self.0.outcomes()?.iter().map(|outcome| pair(outcome).clone()).collect())
    }

    /// Returns the distinct outcomes of the plays that survive the given rank, counted from 1. See
    /// [`general::Solution::outcomes_after`](crate::general::Solution::outcomes_after) for the details.
    ///
    /// # Errors
    ///
    /// Fails if the graph of the surviving plays exceeds the size limit.
    pub fn outcomes_after(&mut self, rank: usize) -> Result<Option<Vec<[Number; 2]>>, Limit> {
        Ok(self.0.outcomes_after(rank)?.map(|all| all.iter().map(|outcome| pair(outcome).clone()).collect()))
    }

    /// Returns one of the player's strategies that survive all computed ranks. Returns `None` for a matrix, or if no
    /// rank was solved.
    ///
    /// The strategy has a move for every situation, even if the opponent follows a deleted strategy.
    pub fn strategy(&self, player: Player) -> Option<Strategy> {
        self.0.strategy(player.to_general()).map(Strategy)
    }

    /// Returns the names of a player's strategies that survive a rank, counted from 1.
    ///
    /// Returns `None` for an arena, or if the rank was not reached.
    pub fn survivors(&self, rank: usize, player: Player) -> Option<Vec<&str>> {
        self.0.survivors(rank, player.to_general())
    }

    /// Computes a strategy's regret at a rank counted from 1. That is its regret against the opponent's strategies that
    /// survive the previous rank.
    ///
    /// Returns `None` in these cases:
    ///
    /// - The game is a matrix, or the rank was not reached.
    /// - The strategy makes a move that an earlier rank deleted.
    /// - The graph of the plays that survive the previous rank exceeds the size limit.
    ///
    /// On a small arena, this check does not rely on the solver: it computes the surviving plays again with separate
    /// algorithms. See [`Verdict::is_independent`].
    pub fn verify(&self, rank: usize, strategy: &Strategy) -> Option<Verdict> {
        self.0.verify(rank, &strategy.0)
    }
}

/// One player's plan for an arena. The next move may depend on the earlier moves. A [`Memory`] stores what the strategy
/// needs to know about them, and has only finitely many possible values.
///
/// Begin with [`Self::start`], and pass every move of either player to [`Self::advance`]. At the player's own nodes,
/// [`Self::choose`] returns the move to make:
///
/// ```
/// use regret::{Game, Player};
///
/// let Some(Game::Arena(arena)) = regret::built_in("centipede") else { unreachable!() };
/// let (_, strategy) = regret::minimize_regret(&arena, Player::One);
/// let first = strategy.choose(&strategy.start()).unwrap();
/// assert_eq!(arena.label(first), Some("go"));
/// ```
#[derive(Clone, Debug)]
pub struct Strategy(general::Strategy);

impl Strategy {
    /// Returns a strategy that always makes the given moves. If `moves` has no move for some node, the strategy makes
    /// that node's first move.
    pub fn memoryless(arena: &Arena, player: Player, moves: impl IntoIterator<Item = MoveId>) -> Self {
        Self(general::Strategy::memoryless(&arena.0, player.to_general(), moves))
    }

    /// Returns the player whose strategy this is.
    pub fn player(&self) -> Player {
        Player::from_general(self.0.player())
    }

    /// Returns the memory at the start of a play, before any move.
    pub fn start(&self) -> Memory {
        self.0.start()
    }

    /// Returns the memory after the move `mv`, which must leave the play's current node.
    pub fn advance(&self, memory: &Memory, mv: MoveId) -> Memory {
        self.0.advance(memory, mv)
    }

    /// Returns the strategy's move at the play's current node. Returns `None` if the node belongs to the opponent or
    /// has no moves.
    pub fn choose(&self, memory: &Memory) -> Option<MoveId> {
        self.0.choose(memory)
    }
}

impl From<Strategy> for general::Strategy {
    fn from(strategy: Strategy) -> Self {
        strategy.0
    }
}

impl From<Solution> for general::Solution {
    fn from(solution: Solution) -> Self {
        solution.0
    }
}
