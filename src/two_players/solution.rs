//! Solving a game of two players.

use super::game::{Arena, Game, Player};
use crate::game::{MoveId, Number};
use crate::solve::{self as general, Limit, Memory, Options, Status, Verdict};

/// The ranks of a game, and what survives them.
pub struct Solution(general::Solution);

/// Applies the delete operator until the regrets repeat.
pub fn solve(game: &Game, options: &Options) -> Solution {
    Solution(general::solve(&game.clone().into(), options))
}

/// A player's regret at rank 1, and a memoryless strategy that has it, in O(log(cost) · moves · log nodes).
pub fn minimize_regret(arena: &Arena, player: Player) -> (Number, Strategy) {
    let (regret, strategy) = general::minimize_regret(&arena.0, player.general());
    (regret, Strategy(strategy))
}

/// A strategy's regret against every opponent, which is its regret at rank 1.
///
/// ```
/// use regret::{Game, Number, Player, Strategy};
///
/// let Some(Game::Arena(arena)) = regret::built_in("centipede") else { unreachable!() };
/// let stop = arena.moves(arena.start()).find(|&mv| arena.label(mv) == Some("stop"));
/// let verdict = regret::verify(&arena, &Strategy::memoryless(&arena, Player::One, stop));
/// // Stopping at once costs 5, where going on might have cost 1.
/// assert_eq!(verdict.regret(), &Number::from(4));
/// ```
///
/// # Panics
///
/// If the strategy is for another arena.
pub fn verify(arena: &Arena, strategy: &Strategy) -> Verdict {
    general::verify(&arena.0, &strategy.0)
}

fn pair(numbers: &[Number]) -> &[Number; 2] {
    numbers.try_into().expect("the game has two players")
}

impl Solution {
    /// Both players' regrets at ranks 1, 2, …, ending before the first pair that repeats.
    pub fn regrets(&self) -> impl ExactSizeIterator<Item = &[Number; 2]> {
        self.0.regrets().map(pair)
    }

    /// Whether the last rank is stable, and why not.
    pub fn status(&self) -> &Status {
        self.0.status()
    }

    /// The distinct pairs that the last rank's surviving plays end in, in rising order. `None` if they can loop, if
    /// there are over 1,000, or if the last rank is not stable.
    pub fn outcomes(&self) -> Option<Vec<[Number; 2]>> {
        Some(self.0.outcomes()?.iter().map(|outcome| pair(outcome).clone()).collect())
    }

    /// Returns the distinct pairs that the plays which survive a rank end in, as
    /// [`general::Solution::outcomes_after`](crate::general::Solution::outcomes_after) does.
    ///
    /// # Errors
    ///
    /// If the surviving plays outgrow the size limit.
    pub fn outcomes_after(&mut self, rank: usize) -> Result<Option<Vec<[Number; 2]>>, Limit> {
        Ok(self.0.outcomes_after(rank)?.map(|all| all.iter().map(|outcome| pair(outcome).clone()).collect()))
    }

    /// For an arena, a strategy that survives every rank found. It also answers an opponent whose strategy does not.
    pub fn strategy(&self, player: Player) -> Option<Strategy> {
        self.0.strategy(player.general()).map(Strategy)
    }

    /// For a matrix, the names of the strategies that survive a rank, counted from 1.
    pub fn survivors(&self, rank: usize, player: Player) -> Option<Vec<&str>> {
        self.0.survivors(rank, player.general())
    }

    /// For an arena, a strategy's regret at a rank counted from 1: against the survivors of the rank before. `None`
    /// if the rank was not reached, if the strategy makes a move that an earlier rank deleted, or if the plays that
    /// survive the rank before are past the size limit. On a small arena the verifier works those plays out for itself:
    /// see [`Verdict::is_independent`].
    pub fn verify(&self, rank: usize, strategy: &Strategy) -> Option<Verdict> {
        self.0.verify(rank, &strategy.0)
    }
}

/// One player's answer to every history of an arena, with finite memory.
///
/// Feed it each move that is made, by either player, and ask it what to do at her nodes:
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
    /// The strategy that always makes these moves, and elsewhere a node's first.
    pub fn memoryless(arena: &Arena, player: Player, moves: impl IntoIterator<Item = MoveId>) -> Self {
        Self(general::Strategy::memoryless(&arena.0, player.general(), moves))
    }

    /// Whose strategy this is.
    pub fn player(&self) -> Player {
        Player::of(self.0.player())
    }

    /// The memory before any move.
    pub fn start(&self) -> Memory {
        self.0.start()
    }

    /// The memory after a move out of the node where the play stands.
    pub fn advance(&self, memory: &Memory, mv: MoveId) -> Memory {
        self.0.advance(memory, mv)
    }

    /// Her move, unless the node is her opponent's or a dead end.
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
