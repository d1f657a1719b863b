//! The values that the explorer's panes show, as rows of data.

use std::sync::Arc;

use crate::game::{Arena, Cost, Line, Matrix, NodeId, Number, Player, Sense};
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};
use crate::solve::matrix::Round;
use crate::solve::method::Detail;
use crate::solve::ranks::arena::ArenaRanks;
use crate::solve::ranks::driver::{Driver, Solver};
use crate::solve::ranks::matrix::MatrixSolver;

/// A player's best case and worst case from one node of an arena. Both are 0 at her targets.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NodeValue {
    /// The node of the arena.
    pub node: NodeId,
    /// Which copy of the node this is, from 0. After rank 1, a node has one copy for each way in which earlier moves
    /// change what survives.
    pub copy: usize,
    /// What the rest of the play costs or pays her if the others help.
    pub best: Number,
    /// What she can guarantee for the rest of the play, whatever the others do.
    pub worst: Number,
}

/// One node of a player's best-alternative product, with its minmax value.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProductValue {
    /// The node of the arena.
    pub node: NodeId,
    /// Which copy of the node this is, as in [`NodeValue::copy`].
    pub copy: usize,
    /// What she has paid so far, or in a game of payoffs received.
    pub paid: Number,
    /// Her best alternative so far. It is infinite until she has had a choice.
    pub alternative: Number,
    /// The least regret that she can guarantee from here.
    pub minmax: Number,
    /// Whether the list leaves out what follows this node. A game with a loop has an infinite product, so the list
    /// stops where she has paid more than any least-regret strategy pays. The node's own value is still exact.
    pub is_cut: bool,
}

/// One strategy of a matrix, measured against the other players' strategies that are still in the game.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StrategyValue {
    /// The strategy's index in [`Matrix::strategies`].
    pub strategy: usize,
    /// The best result that it can have.
    pub best: Number,
    /// The worst result that it can have.
    pub worst: Number,
    /// The highest regret that it can have.
    pub regret: Number,
}

/// The values from which one rank is worked out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RankValues<Row> {
    /// The rank that was asked for, or an earlier rank after which the values no longer change.
    pub rank: usize,
    /// One row for each node or strategy.
    pub rows: Vec<Row>,
}

/// Solves the ranks before `rank`. Returns `rank`, or the rank after the stable one if that comes first.
fn prepare_rank<S: Solver>(ranks: &mut Driver<S>, rank: usize) -> Result<usize, Limit> {
    Ok(if rank <= 1 { 1 } else { ranks.reach_survivors(rank - 1)? + 1 })
}

fn viewpoint_at(
    arena: &Arena,
    player: Player,
    rank: usize,
    control: &Control,
) -> Result<(usize, Arc<Viewpoint>), Limit> {
    let mut ranks = ArenaRanks::direct(arena, control);
    let rank = prepare_rank(&mut ranks, rank)?;
    control.begin(format!("rank {rank}, finding the values"));
    Ok((rank, ranks.solver.viewpoint(rank, player)?))
}

impl RankValues<NodeValue> {
    pub(crate) fn of_nodes(arena: &Arena, player: Player, rank: usize, control: &Control) -> Result<Self, Limit> {
        let (rank, view) = viewpoint_at(arena, player, rank, control)?;
        let worst_cases = view.worst_cases(control)?;
        let row = |node: NodeId, (number, copy): (usize, NodeId)| {
            let [best, worst] = [view.best.value(copy), worst_cases[copy]]
                .map(|cost| if view.is_target(copy) { Number::from(0) } else { arena.scale.total(player, cost) });
            // A later stage also has copies that the play reaches after her arrival. They say nothing about her.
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
        let mut round = Round::after((rank > 1).then(|| ranks.solver.round(rank - 1)), matrix);
        if rank == 1 {
            round.skip_steps(matrix, player);
        }
        while round.respond_next(matrix, player).is_some() || round.maximise_next(matrix, player).is_some() {
            control.check()?;
        }
        let rows = round.before[player].iter().filter_map(|&line| StrategyValue::of(matrix, &round, player, line));
        Ok(Self { rank, rows: rows.collect() })
    }
}

impl StrategyValue {
    /// Returns `None` if the strategy was deleted before this round.
    pub(crate) fn of(matrix: &Matrix, round: &Round, player: Player, line: Line) -> Option<Self> {
        let extreme = |sense| {
            let cells = round.against[player].iter().map(|&theirs| (theirs, matrix.meeting(player, line, theirs).0));
            Some(Number::exact(matrix.amount(player, line, matrix.amounts(player).best(cells, sense)?)))
        };
        Some(Self {
            strategy: line.0,
            regret: Number::exact(round.worst(player, line)?.regret.clone()),
            best: extreme(matrix.sense)?,
            worst: extreme(matrix.sense.choose(Sense::Payoffs, Sense::Costs))?,
        })
    }
}
