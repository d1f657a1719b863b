//! The public types that `Evaluator` returns when it compares a player's strategies.
//!
//! An `Evaluation` is like a table with one row for each strategy.
//!
//! A game is an *arena* (a game on a graph) or a *matrix*. A *play* of an arena is a path from the start. A player pays
//! for each move of the play until the play reaches one of her *target* nodes.
//!
//! The solver works in rounds, called *ranks*. Each rank finds the regrets, and then deletes the strategies whose
//! regret is not the lowest. The other strategies *survive* the rank.

use crate::game::{Arena, MoveId, NodeId, Number, Player};
use crate::solve::arena::strategy::Strategy;
use crate::solve::arena::witness::Witness;
use crate::solve::solution::Status;

/// A strategy for an arena or for a matrix.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum AnyStrategy {
    /// A strategy for an arena.
    Arena(Strategy),
    /// A strategy for a matrix.
    Matrix {
        /// The player whose strategy this is.
        player: Player,
        /// The strategy's index in [`Matrix::strategies`](crate::general::Matrix::strategies).
        index: usize,
    },
}

impl AnyStrategy {
    /// Returns the player whose strategy this is.
    pub fn player(&self) -> Player {
        match self {
            Self::Arena(strategy) => strategy.player(),
            Self::Matrix { player, .. } => *player,
        }
    }
}

impl From<Strategy> for AnyStrategy {
    fn from(strategy: Strategy) -> Self {
        Self::Arena(strategy)
    }
}

/// Which of the compared strategies a row of an [`Evaluation`] describes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StrategyKind {
    /// The strategy that the caller passed in.
    Given,
    /// A strategy that survives every rank.
    LeastRegret,
    /// A strategy whose worst result is as good as possible. If there are several, the one with the lowest regret is
    /// chosen.
    Safest,
    /// A strategy that always aims for the best possible result, whatever the risk.
    Hopeful,
}

impl StrategyKind {
    /// The kinds of strategy that every evaluation contains, in the order of its rows.
    pub(crate) const COMPUTED: [Self; 3] = [Self::LeastRegret, Self::Safest, Self::Hopeful];

    /// Returns `given`, `least-regret`, `safest` or `hopeful`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Given => "given",
            Self::LeastRegret => "least-regret",
            Self::Safest => "safest",
            Self::Hopeful => "hopeful",
        }
    }
}

/// A comparison of several strategies of one player, with one row for each strategy.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Evaluation {
    /// The player whose strategies these are.
    pub player: Player,
    /// The given strategy if there is one, and then the least-regret, the safest and the hopeful strategy.
    pub strategies: Vec<EvaluatedStrategy>,
    /// How many ranks were checked.
    pub ranks: usize,
    /// Whether enough ranks were checked to make the result final. [`Status::Stable`] means that no later rank can
    /// delete any of the player's strategies. With any other status, a later rank might still delete some of them.
    pub status: Status,
}

impl Evaluation {
    /// Returns the row for one kind of strategy. Only [`StrategyKind::Given`] can be missing.
    pub fn strategy(&self, kind: StrategyKind) -> Option<&EvaluatedStrategy> {
        self.strategies.iter().find(|row| row.kind == kind)
    }

    /// Compares the strategy in `row` with the least-regret strategy, and returns the moves of `row` that differ. The
    /// moves are sorted by index.
    ///
    /// Only nodes that both strategies can reach are compared. A move differs if the least-regret strategy never makes
    /// it. It also differs if, at the same node, the least-regret strategy sometimes makes a move that the strategy in
    /// `row` never makes.
    pub fn differing_moves(&self, arena: &Arena, row: &EvaluatedStrategy) -> Vec<MoveId> {
        let is_hers = |&mv: &MoveId| arena.owner_of_move(mv) == self.player;
        row.moves.iter().copied().filter(is_hers).filter(|&mv| self.move_instead(arena, row, mv).is_some()).collect()
    }

    /// Returns the move that the least-regret strategy makes in place of `mv`, at the same node. `mv` must be a move of
    /// the strategy in `row`. Returns `None` if the two strategies do not differ there.
    pub(crate) fn move_instead(&self, arena: &Arena, row: &EvaluatedStrategy, mv: MoveId) -> Option<MoveId> {
        let node = arena.ends(mv).0;
        let (own, least_regret_moves) =
            (row.moves_at(arena, node), self.strategy(StrategyKind::LeastRegret)?.moves_at(arena, node));
        let never_made = least_regret_moves.iter().find(|other| !own.contains(other));
        never_made.or(least_regret_moves.first().filter(|_| !least_regret_moves.contains(&mv))).copied()
    }
}

/// One strategy with its results against all the strategies of the other players.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct EvaluatedStrategy {
    /// The role of the strategy in the comparison.
    pub kind: StrategyKind,
    /// The strategy itself.
    pub strategy: AnyStrategy,
    /// The strategy's cost or payoff if the others help.
    pub best: Number,
    /// The strategy's cost or payoff if the others harm the player as much as they can.
    pub worst: Number,
    /// The highest regret that the strategy can have.
    pub regret: Number,
    /// The rank that deletes the strategy, or `None` if the strategy survives every rank that was checked.
    pub deleted_at: Option<usize>,
    /// The strategy's regret at rank 1, with the play or the cell that causes it.
    pub(crate) first_rank: RankRegret,
    /// If rank 2 or a later rank deletes the strategy, this is the strategy's regret at that rank.
    pub(crate) later_deletion: Option<RankRegret>,
    /// In an arena, the moves that occur in some play of the strategy, sorted by index.
    pub(crate) moves: Vec<MoveId>,
}

impl EvaluatedStrategy {
    /// Returns a play that causes the strategy's highest regret. Returns `None` for a matrix.
    ///
    /// If the regret is infinite, the play reaches no target. It stops at a node without moves, or after going once
    /// around a loop.
    pub fn worst_play(&self) -> Option<&[MoveId]> {
        Some(&self.first_rank.witness()?.play)
    }

    /// Returns the better play that the player could have had in place of [`Self::worst_play`], if there is one.
    pub fn better_play(&self) -> Option<&[MoveId]> {
        Some(&self.first_rank.witness()?.better.as_ref()?.play)
    }

    /// Returns the cell of a matrix that causes the strategy's highest regret. The cell is given as one strategy index
    /// for each player. Returns `None` for an arena.
    pub fn worst_cell(&self) -> Option<&[usize]> {
        if let RegretCause::Cell { worst, .. } = &self.first_rank.cause { Some(worst) } else { None }
    }

    /// Returns the better cell that the player could have had in place of [`Self::worst_cell`], if there is one.
    pub fn better_cell(&self) -> Option<&[usize]> {
        if let RegretCause::Cell { better, .. } = &self.first_rank.cause { better.as_deref() } else { None }
    }

    /// Returns every move that can happen while the player follows this strategy, until she reaches a target. The other
    /// players' moves are included. For a matrix, the list is empty.
    pub fn reachable_moves(&self) -> &[MoveId] {
        &self.moves
    }

    /// Returns the moves in [`Self::reachable_moves`] that leave `node`.
    pub(crate) fn moves_at(&self, arena: &Arena, node: NodeId) -> &[MoveId] {
        let range = arena.graph.move_range(node);
        let place = |index| self.moves.partition_point(|mv| mv.index() < index);
        &self.moves[place(range.start)..place(range.end)]
    }

    /// Records that a rank deletes this strategy, if `found` shows that it does. `found` must be the strategy's regret
    /// at rank 2 or later.
    pub(super) fn record_if_deleted(&mut self, found: RankRegret) {
        if found.is_deleted() {
            (self.deleted_at, self.later_deletion) = (Some(found.rank), Some(found));
        }
    }
}

/// A strategy's regret at one rank, against the strategies that survive the previous rank.
#[derive(Clone, Debug)]
pub(crate) struct RankRegret {
    pub rank: usize,
    pub regret: Number,
    /// The lowest regret that any of the player's strategies has at this rank.
    pub least: Number,
    pub cause: RegretCause,
}

/// The play or the cell that causes a strategy's highest regret.
#[derive(Clone, Debug)]
pub(crate) enum RegretCause {
    /// A play of an arena. It is `None` if the strategy has to make a move that an earlier rank deleted.
    Play(Option<Witness>),
    /// A cell of a matrix. The field `better` is the cell that the player could have had against the same opponents, if
    /// there is a better one. Each cell is given as one strategy index for each player.
    Cell { worst: Vec<usize>, better: Option<Vec<usize>> },
}

impl RankRegret {
    /// Returns whether this rank deletes the strategy.
    pub fn is_deleted(&self) -> bool {
        self.regret > self.least
    }

    pub fn witness(&self) -> Option<&Witness> {
        if let RegretCause::Play(witness) = &self.cause { witness.as_ref() } else { None }
    }
}
