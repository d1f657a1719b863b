//! What the surviving plays of a stage end in.

use std::collections::BTreeSet;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::game::order::Order;
use crate::game::{Cost, Matrix, NodeMap, Number, PerPlayer, Player};
use crate::solve::arena::demand::allowances::Allowances;
use crate::solve::arena::demand::ground::checked_sum;
use crate::solve::arena::demand::stage::LazyStage;
use crate::solve::arena::stage::graph::{SURVIVING_PLAYS, Stage};
use crate::solve::control::{Control, Limit};
use crate::solve::matrix::Round;

pub(crate) const MOST_OUTCOMES: usize = 1000;
/// Merging this many outcomes takes about as long as a search's visit to a node.
const OUTCOMES_A_VISIT: usize = 64;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Outcomes<T> {
    /// Distinct and sorted.
    Listed(Vec<PerPlayer<T>>),
    CanLoop,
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

/// For a stage after the first.
pub(crate) fn outcomes(stage: &Stage, control: &Control) -> Result<Outcomes<Cost>, Limit> {
    let graph = &stage.graph;
    let order = Order::of(graph);
    if order.has_loop() {
        return Ok(Outcomes::CanLoop);
    }
    let mut readers = NodeMap::filled(graph.node_count(), 0_u32);
    for mv in graph.all_moves() {
        readers[graph.head(mv)] += 1;
    }
    let mut endings: NodeMap<Vec<PerPlayer<Cost>>> = NodeMap::filled(graph.node_count(), Vec::new());
    let (mut held, mut merged) = (0, 0);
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
                endings[head].iter().map(|rest| graph.players().each(|player| graph.cost(mv, player) + rest[player])),
            );
            merged += own.len();
            control.allow_time(merged / OUTCOMES_A_VISIT, "the list of outcomes")?;
            own.sort();
            own.dedup();
            // Adding a history's costs keeps distinct endings distinct, so the start has at least as many.
            if own.len() > MOST_OUTCOMES {
                return Ok(Outcomes::TooMany);
            }
            readers[head] -= 1;
            if readers[head] == 0 {
                held -= std::mem::take(&mut endings[head]).len();
            }
        }
        held += own.len();
        control.allow(held / 4, "the list of outcomes")?;
        endings[node] = own;
    }
    Ok(Outcomes::Listed(std::mem::take(&mut endings[graph.start()])))
}

/// What the cells that survive in a matrix hold.
pub(crate) fn matrix_outcomes(matrix: &Matrix, round: &Round) -> Outcomes<Number> {
    let mut distinct = BTreeSet::new();
    for at in round.surviving_cells(matrix) {
        distinct.insert(matrix.numbers(at));
        if distinct.len() > MOST_OUTCOMES {
            return Outcomes::TooMany;
        }
    }
    Outcomes::Listed(distinct.into_iter().collect())
}

/// For a stage too large to build. A loop, or too many outcomes, usually shows long before the search has seen it all.
pub(crate) fn lazy_outcomes<const N: usize>(stage: &mut LazyStage<N>) -> Result<Outcomes<Cost>, Limit> {
    let (ground, start) = (Arc::clone(&stage.plays.ground), stage.start());
    let (mut found, mut seen, mut on_path) = (BTreeSet::new(), FxHashSet::default(), FxHashSet::default());
    // A state is on the stack twice: to be entered with what has been paid, and to be left.
    let mut stack = vec![(start, Some(Allowances::<N>::NONE))];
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
        ground.control.tick(seen.len())?;
        ground.control.allow(2 * seen.len() + stack.len(), SURVIVING_PLAYS)?;
        on_path.insert(state);
        stack.push((state, None));
        let links = stage.links(state)?;
        if links.is_empty() {
            found.insert(
                ground.players().each(|player| if state.site.arrived[player] { paid[player] } else { Cost::INFINITE }),
            );
        }
        if found.len() > MOST_OUTCOMES {
            return Ok(Outcomes::TooMany);
        }
        for link in links {
            let mut after = paid;
            for player in ground.players() {
                after[player] = checked_sum(paid[player], ground.cost(state, link.mv, player))?;
            }
            stack.push((link.head, Some(after)));
        }
    }
    Ok(Outcomes::Listed(found.into_iter().collect()))
}
