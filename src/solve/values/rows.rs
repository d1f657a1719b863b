//! Calculates the solver's intermediate values as rows of data, for use in scripts.
//!
//! A *rank* is one pass of finding regrets and deleting the worse strategies. There are three types of row:
//!
//! - `NodeValue` describes a node of an *arena*, which is a game on a graph.
//! - `StrategyValue` describes a strategy of a matrix game.
//! - `ProductValue` describes a node of the *product*, a larger graph that also records what one player has paid.

use std::sync::Arc;

use crate::game::{Arena, Cost, Line, Matrix, NodeId, Number, Player, Sense};
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};
use crate::solve::matrix::MatrixRank;
use crate::solve::method::Detail;
use crate::solve::ranks::arena::ArenaRanks;
use crate::solve::ranks::driver::{Driver, Solver};
use crate::solve::ranks::matrix::MatrixSolver;

/// A player's best and worst result from one node of an arena. Both are 0 at her targets, which are the nodes where she
/// stops paying.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NodeValue {
    /// The node of the arena.
    pub node: NodeId,
    /// The number of this copy of the node, counted from 0.
    ///
    /// After rank 1, the allowed moves at a node can depend on how the game reached that node. The node then has one
    /// copy for each case, and each copy has its own row.
    pub copy: usize,
    /// The player's cost or payoff for the rest of the play, if the others help.
    pub best: Number,
    /// The cost or payoff that the player can guarantee for the rest of the play, whatever the others do.
    pub worst: Number,
}

/// One node of a player's product. It combines three things: a node of the arena, what the player has paid on the way
/// there, and the best total that she could have had with a different earlier choice.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProductValue {
    /// The node of the arena.
    pub node: NodeId,
    /// Which copy of the node this is, as in [`NodeValue::copy`].
    pub copy: usize,
    /// What the player has paid so far. In a game of payoffs, this is what she has received.
    pub paid: Number,
    /// The best total that the player could have had by choosing differently at an earlier node, if the others had
    /// helped. It is infinite until she has had a choice.
    pub alternative: Number,
    /// The lowest regret that the player can guarantee from this node.
    pub minmax: Number,
    /// Whether the list of rows stops at this node, and leaves out the nodes that follow it. The field `minmax` is
    /// still exact.
    ///
    /// A game with a loop can have an infinite product. So the list stops where the player has paid more than an
    /// optimal strategy would ever pay. If she cannot force the game to a target, the limit is a cost that only a path
    /// with a loop can exceed. A large product may be shortened in the same way, even if the game has no loop.
    pub is_cut: bool,
}

/// One strategy of a matrix, with its results against the other players' remaining strategies.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StrategyValue {
    /// The strategy's index in [`Matrix::strategies`].
    pub strategy: usize,
    /// The best cost or payoff that the strategy can have.
    pub best: Number,
    /// The worst cost or payoff that the strategy can have.
    pub worst: Number,
    /// The highest regret that the strategy can have.
    pub regret: Number,
}

/// The intermediate values from which the regret at one rank is calculated.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RankValues<Row> {
    /// The rank of these values. It is lower than the requested rank if the values stop changing before that rank.
    pub rank: usize,
    /// One row for each node or strategy.
    pub rows: Vec<Row>,
}

/// Solves all the ranks before `rank`, and returns the rank whose values should be reported.
///
/// That is normally `rank` itself. But the solver stops early if the regrets become stable. If it stops at an earlier
/// rank j, the result is j + 1, the rank that starts from what rank j has left.
fn prepare_rank<S: Solver>(ranks: &mut Driver<S>, rank: usize) -> Result<usize, Limit> {
    Ok(if rank <= 1 { 1 } else { ranks.delete_through(rank - 1)? + 1 })
}

/// Returns the rank to report, and the player's `Viewpoint` at that rank. The earlier ranks are solved first, with
/// `prepare_rank`.
///
/// The viewpoint holds the graph that the earlier ranks have left, and the player's lowest cost from each node.
fn viewpoint_at(
    arena: &Arena,
    player: Player,
    rank: usize,
    control: &Control,
) -> Result<(usize, Arc<Viewpoint>), Limit> {
    let mut ranks = ArenaRanks::direct(arena, control);
    let rank = prepare_rank(&mut ranks, rank)?;
    control.begin_task(format!("rank {rank}, finding the values"));
    Ok((rank, ranks.solver.viewpoint(rank, player)?))
}

impl RankValues<NodeValue> {
    pub(crate) fn of_nodes(arena: &Arena, player: Player, rank: usize, control: &Control) -> Result<Self, Limit> {
        let (rank, view) = viewpoint_at(arena, player, rank, control)?;
        let worst_cases = view.worst_cases(control)?;
        let row = |node: NodeId, (number, copy): (usize, NodeId)| {
            let [best, worst] = [view.best.value(copy), worst_cases[copy]]
                .map(|cost| if view.is_target(copy) { Number::from(0) } else { arena.scale.total(player, cost) });
            // Skip a copy that is reached only after the player has already been at a target. She has stopped paying,
            // so such a copy has no values for her.
            let is_after_arrival = view.is_target(copy) && !arena.is_target(node, player);
            (!is_after_arrival).then_some(NodeValue { node, copy: number, best, worst })
        };
        let rows = |node| view.stage.copies(node).enumerate().filter_map(move |copy| row(node, copy));
        Ok(Self { rank, rows: arena.nodes().flat_map(rows).collect() })
    }
}

impl RankValues<ProductValue> {
    pub(crate) fn of_product(arena: &Arena, player: Player, rank: usize, control: &Control) -> Result<Self, Limit> {
        let (rank, view) = viewpoint_at(arena, player, rank, control)?;
        let (scale, (product, values)) = (&arena.scale, view.solved_product(arena.scale.sense, control)?);
        let row = |node| {
            let at = product.position(node);
            let is_still_unpaid = scale.sense == Sense::Payoffs && !view.is_target(at.node);
            ProductValue {
                node: view.stage.origin(at.node),
                copy: view.stage.copy_number(at.node),
                paid: if is_still_unpaid { scale.difference(Cost::ZERO) } else { scale.total(player, at.paid) },
                alternative: scale.total(player, at.alternative),
                minmax: scale.difference(values[node]),
                is_cut: product.is_cut(&view, node),
            }
        };
        Ok(Self { rank, rows: product.nodes().map(row).collect() })
    }
}

impl RankValues<StrategyValue> {
    pub(crate) fn of_matrix(matrix: &Matrix, player: Player, rank: usize, control: &Control) -> Result<Self, Limit> {
        let mut ranks = Driver::new(MatrixSolver::new(matrix, Detail::Results, control.clone()), Detail::Results);
        let rank = prepare_rank(&mut ranks, rank)?;
        let mut rank_results = MatrixRank::after((rank > 1).then(|| ranks.solver.matrix_rank(rank - 1)), matrix);
        if rank == 1 {
            rank_results.solve_at_once(matrix, player);
        }
        while rank_results.find_next_response(matrix, player).is_some()
            || rank_results.find_next_worst_regret(matrix, player).is_some()
        {
            control.check_cancelled()?;
        }
        let rows = rank_results.lines[player]
            .iter()
            .filter_map(|&line| StrategyValue::of(matrix, &rank_results, player, line));
        Ok(Self { rank, rows: rows.collect() })
    }
}

impl StrategyValue {
    /// Returns the values of one strategy at a rank. Returns `None` if an earlier rank deleted the strategy.
    pub(crate) fn of(matrix: &Matrix, rank_results: &MatrixRank, player: Player, line: Line) -> Option<Self> {
        let extreme = |sense| {
            let cells = rank_results.profiles[player]
                .iter()
                .map(|&theirs| (theirs, matrix.cell_against(player, line, theirs).0));
            Some(Number::exact(matrix.amount(player, line, matrix.amounts(player).best(cells, sense)?)))
        };
        Some(Self {
            strategy: line.0,
            regret: Number::exact(rank_results.worst(player, line)?.regret.clone()),
            best: extreme(matrix.sense)?,
            worst: extreme(matrix.sense.choose(Sense::Payoffs, Sense::Costs))?,
        })
    }
}
