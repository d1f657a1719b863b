//! The result of testing strategies.

use crate::game::{Arena, MoveId, NodeId, Number, Player};
use crate::solve::arena::strategy::Strategy;
use crate::solve::arena::witness::Witness;
use crate::solve::solution::Status;

/// A strategy for either kind of game.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum AnyStrategy {
    /// A strategy for an arena.
    Arena(Strategy),
    /// A strategy for a matrix.
    Matrix {
        /// The player who chooses it.
        player: Player,
        /// Its index in [`Matrix::strategies`](crate::general::Matrix::strategies).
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
    /// The strategy that was given to be tested.
    Given,
    /// A strategy that survives every rank.
    LeastRegret,
    /// A strategy with the best worst case. If several have it, this is one with the lowest regret.
    Safest,
    /// A strategy that always aims for the best case, whatever the risk.
    Hopeful,
}

impl StrategyKind {
    /// The kinds that every evaluation has, in the order of its rows.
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

/// A player's strategies side by side.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Evaluation {
    /// The player whose strategies these are.
    pub player: Player,
    /// The given strategy if there is one, and then the least-regret, the safest and the hopeful strategy.
    pub strategies: Vec<EvaluatedStrategy>,
    /// How many ranks were checked.
    pub ranks: usize,
    /// [`Status::Stable`] if no later rank can delete any of her strategies. Otherwise a strategy that was not deleted
    /// is only known to survive the ranks that were checked.
    pub status: Status,
}

impl Evaluation {
    /// Returns the row of this kind. Only [`StrategyKind::Given`] can be missing.
    pub fn strategy(&self, kind: StrategyKind) -> Option<&EvaluatedStrategy> {
        self.strategies.iter().find(|row| row.kind == kind)
    }

    /// Returns the moves by which a row's strategy differs from the least-regret one.
    ///
    /// These are its moves at nodes that both strategies can reach, where the least-regret strategy makes another move,
    /// always or after some histories. They are in the arena's order.
    pub fn differing_moves(&self, arena: &Arena, row: &EvaluatedStrategy) -> Vec<MoveId> {
        let is_hers = |&mv: &MoveId| arena.owner(arena.ends(mv).0) == self.player;
        row.moves.iter().copied().filter(is_hers).filter(|&mv| self.move_instead(arena, row, mv).is_some()).collect()
    }

    /// Returns the move that the least-regret strategy makes in place of a move of a row's strategy, if the two differ
    /// at its node.
    pub(crate) fn move_instead(&self, arena: &Arena, row: &EvaluatedStrategy, mv: MoveId) -> Option<MoveId> {
        let node = arena.ends(mv).0;
        let (own, usual) = (row.moves_at(arena, node), self.strategy(StrategyKind::LeastRegret)?.moves_at(arena, node));
        let never_made = usual.iter().find(|other| !own.contains(other));
        never_made.or(usual.first().filter(|_| !usual.contains(&mv))).copied()
    }
}

/// One strategy with its results against all the strategies of the other players.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct EvaluatedStrategy {
    /// Why the strategy is in the comparison.
    pub kind: StrategyKind,
    /// The strategy itself.
    pub strategy: AnyStrategy,
    /// Its cost or payoff if the others help.
    pub best: Number,
    /// Its cost or payoff if the others do their worst.
    pub worst: Number,
    /// The highest regret that it can have.
    pub regret: Number,
    /// The rank that deletes it, or `None` if it survives every rank that was checked.
    pub deleted_at: Option<usize>,
    /// Where its regret arises at rank 1.
    pub(crate) first_rank: RankRegret,
    /// Where its regret arises at the rank that deletes it, if that is a later one.
    pub(crate) later_deletion: Option<RankRegret>,
    /// In an arena, every move of every play that the strategy allows, in order.
    pub(crate) moves: Vec<MoveId>,
}

impl EvaluatedStrategy {
    /// Returns a play of an arena in which the strategy has its regret. If the regret is infinite, the play runs into
    /// a dead end or goes once round a loop. Returns `None` for a matrix.
    pub fn worst_play(&self) -> Option<&[MoveId]> {
        Some(&self.first_rank.witness()?.play)
    }

    /// Returns the play that she could have had in place of [`Self::worst_play`], if there is a better one.
    pub fn better_play(&self) -> Option<&[MoveId]> {
        Some(&self.first_rank.witness()?.better.as_ref()?.play)
    }

    /// Returns the cell of a matrix in which the strategy has its regret, as each player's index. Returns `None` for an
    /// arena.
    pub fn worst_cell(&self) -> Option<&[usize]> {
        if let Cause::Cell { worst, .. } = &self.first_rank.cause { Some(worst) } else { None }
    }

    /// Returns the cell that she could have had in place of [`Self::worst_cell`], if there is a better one.
    pub fn better_cell(&self) -> Option<&[usize]> {
        if let Cause::Cell { better, .. } = &self.first_rank.cause { better.as_deref() } else { None }
    }

    /// Returns every move that occurs in some play that the strategy allows, up to the player's target. The other
    /// players' moves are included. A matrix has none.
    pub fn reachable_moves(&self) -> &[MoveId] {
        &self.moves
    }

    /// Returns those of [`Self::reachable_moves`] that leave a node.
    pub(crate) fn moves_at(&self, arena: &Arena, node: NodeId) -> &[MoveId] {
        let range = arena.graph.move_range(node);
        let place = |index| self.moves.partition_point(|mv| mv.index() < index);
        &self.moves[place(range.start)..place(range.end)]
    }

    /// Takes note of the strategy's regret at a rank after the first.
    pub(super) fn check(&mut self, found: RankRegret) {
        if found.is_deleted() {
            (self.deleted_at, self.later_deletion) = (Some(found.rank), Some(found));
        }
    }
}

/// A strategy's regret at one rank, against the strategies that survive the rank before.
#[derive(Clone, Debug)]
pub(crate) struct RankRegret {
    pub rank: usize,
    pub regret: Number,
    /// The least regret that any of her strategies has at this rank.
    pub least: Number,
    pub cause: Cause,
}

/// Where a regret arises.
#[derive(Clone, Debug)]
pub(crate) enum Cause {
    /// `None` if the strategy has to make a move that an earlier rank deleted.
    Play(Option<Witness>),
    /// Each cell is given by an index for each player.
    Cell { worst: Vec<usize>, better: Option<Vec<usize>> },
}

impl RankRegret {
    pub fn is_deleted(&self) -> bool {
        self.regret > self.least
    }

    pub fn witness(&self) -> Option<&Witness> {
        if let Cause::Play(witness) = &self.cause { witness.as_ref() } else { None }
    }
}
