//! Lists the outcomes that are still possible after the solver has deleted the worse strategies.
//!
//! A *play* is one complete run of the game, and its *outcome* is each player's final cost or payoff. A *rank* is one
//! pass of deletions. A play *survives* a rank if the remaining strategies allow it.
//!
//! For a game on a graph, the surviving plays are the paths of another graph, called a *stage*. This file has three
//! main functions: for a stage that is fully built, for a stage that is too large to build, and for a matrix game.

use std::collections::BTreeSet;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::game::traversal::FinishOrder;
use crate::game::{Cost, Matrix, NodeMap, Number, PerPlayer, Player};
use crate::solve::arena::demand::base::checked_sum;
use crate::solve::arena::demand::player_budgets::PlayerBudgets;
use crate::solve::arena::demand::stage::LazyStage;
use crate::solve::arena::stage::graph::{SURVIVING_PLAYS, Stage};
use crate::solve::control::{Control, Limit};
use crate::solve::matrix::MatrixRank;

/// The maximum length of a list of outcomes.
pub(crate) const MAX_OUTCOMES: usize = 1000;
/// The number of outcomes that can be merged into a list in the time of one visit to a node.
///
/// The solver's limit on running time is measured in visits to nodes. This constant converts the work on outcomes to
/// that unit.
const OUTCOMES_PER_VISIT: usize = 64;

/// The outcomes of the surviving plays, or the reason why they are not listed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Outcomes<T> {
    /// The different outcomes, in rising order.
    Listed(Vec<PerPlayer<T>>),
    /// A surviving play can go around a loop.
    CanLoop,
    /// There are more than `MAX_OUTCOMES` different outcomes.
    TooMany,
}

impl<T> Outcomes<T> {
    /// Returns each outcome as a list with one number for each player, if the outcomes are listed.
    pub fn listed(&self) -> Option<Vec<Vec<T>>>
    where
        T: Clone,
    {
        if let Self::Listed(outcomes) = self {
            Some(outcomes.iter().map(|outcome| outcome.to_vec()).collect())
        } else {
            None
        }
    }

    /// Applies `convert` to every number, and sorts the outcomes again.
    pub fn convert<U: Ord>(&self, convert: impl Fn(Player, &T) -> U) -> Outcomes<U> {
        match self {
            Self::Listed(pairs) => {
                let pair = |pair: &PerPlayer<T>| pair.players().each(|player| convert(player, &pair[player]));
                let mut pairs: Vec<_> = pairs.iter().map(pair).collect();
                pairs.sort();
                Outcomes::Listed(pairs)
            }
            Self::CanLoop => Outcomes::CanLoop,
            Self::TooMany => Outcomes::TooMany,
        }
    }
}

/// Returns the outcomes of a stage that is fully built. The stage must be the result of rank 1 or of a later rank. Do
/// not pass the game's original graph.
///
/// The function works backward from the ends of the plays, and makes a list of outcomes for each node. For each move
/// out of the node, it takes the list of the next node and adds the move's costs. No list grows beyond `MAX_OUTCOMES`
/// entries, which limits the work for each move.
pub(crate) fn outcomes(stage: &Stage, control: &Control) -> Result<Outcomes<Cost>, Limit> {
    let graph = &stage.graph;
    let order = FinishOrder::of(graph);
    if order.has_loop() {
        return Ok(Outcomes::CanLoop);
    }
    // Count the moves into each node, so that the node's list can be freed after its last use.
    let mut remaining_uses = NodeMap::filled(graph.node_count(), 0_u32);
    for mv in graph.all_moves() {
        remaining_uses[graph.head(mv)] += 1;
    }
    let mut node_outcomes: NodeMap<Vec<PerPlayer<Cost>>> = NodeMap::filled(graph.node_count(), Vec::new());
    let (mut stored_count, mut merged) = (0, 0);
    for (done, &node) in order.acyclic.iter().enumerate() {
        control.tick(done)?;
        let mut own = Vec::new();
        if graph.moves(node).len() == 0 {
            own.push(
                graph.players().each(|player| if graph.is_target(node, player) { Cost::ZERO } else { Cost::INFINITE }),
            );
        }
        for mv in graph.moves(node) {
            let head = graph.head(mv);
            own.extend(
                node_outcomes[head]
                    .iter()
                    .map(|rest| graph.players().each(|player| graph.cost(mv, player) + rest[player])),
            );
            merged += own.len();
            control.check_time(merged / OUTCOMES_PER_VISIT, "the list of outcomes")?;
            own.sort();
            own.dedup();
            // If this node has too many outcomes, the start node has too many as well, so we can stop. A path from the
            // start to this node adds the same costs to each of the node's outcomes. So different outcomes stay
            // different.
            if own.len() > MAX_OUTCOMES {
                return Ok(Outcomes::TooMany);
            }
            remaining_uses[head] -= 1;
            if remaining_uses[head] == 0 {
                stored_count -= std::mem::take(&mut node_outcomes[head]).len();
            }
        }
        stored_count += own.len();
        control.check_size(stored_count / 4, "the list of outcomes")?;
        node_outcomes[node] = own;
    }
    Ok(Outcomes::Listed(std::mem::take(&mut node_outcomes[graph.start()])))
}

/// Returns the outcomes in the cells of a matrix that survive a rank.
pub(crate) fn matrix_outcomes(matrix: &Matrix, rank_results: &MatrixRank) -> Outcomes<Number> {
    let mut distinct = BTreeSet::new();
    for at in rank_results.surviving_cells(matrix) {
        distinct.insert(matrix.numbers(at));
        if distinct.len() > MAX_OUTCOMES {
            return Outcomes::TooMany;
        }
    }
    Outcomes::Listed(distinct.into_iter().collect())
}

/// Returns the outcomes of a stage that is too large to build. The function does a depth-first search over pairs of a
/// *state* (a node of the stage) and the costs so far.
///
/// The search stops as soon as it finds a loop or too many outcomes. That usually happens long before it has seen the
/// whole stage.
pub(crate) fn lazy_outcomes<const N: usize>(stage: &mut LazyStage<N>) -> Result<Outcomes<Cost>, Limit> {
    let (base, start) = (Arc::clone(&stage.plays.base), stage.start());
    let (mut found, mut seen, mut on_path) = (BTreeSet::new(), FxHashSet::default(), FxHashSet::default());
    // Each state is pushed twice: with `Some(costs so far)` to enter the state, and with `None` to leave it.
    let mut stack = vec![(start, Some(PlayerBudgets::<N>::NONE))];
    while let Some((state, paid)) = stack.pop() {
        let Some(paid) = paid else {
            on_path.remove(&state);
            continue;
        };
        if on_path.contains(&state) {
            return Ok(Outcomes::CanLoop);
        }
        if !seen.insert((state, paid)) {
            continue;
        }
        base.control.tick(seen.len())?;
        base.control.check_size(2 * seen.len() + stack.len(), SURVIVING_PLAYS)?;
        on_path.insert(state);
        stack.push((state, None));
        let links = stage.links(state)?;
        if links.is_empty() {
            found.insert(
                base.players().each(|player| if state.site.arrived[player] { paid[player] } else { Cost::INFINITE }),
            );
        }
        if found.len() > MAX_OUTCOMES {
            return Ok(Outcomes::TooMany);
        }
        for link in links {
            let mut after = paid;
            for player in base.players() {
                after[player] = checked_sum(paid[player], base.cost(state, link.mv, player))?;
            }
            stack.push((link.head, Some(after)));
        }
    }
    Ok(Outcomes::Listed(found.into_iter().collect()))
}
