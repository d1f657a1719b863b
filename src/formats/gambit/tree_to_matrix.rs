//! Converts a game tree from a Gambit `.efg` file to a matrix, called its reduced strategic form.
//!
//! An information set is a group of nodes that look the same to the player who moves there. A strategy chooses one
//! action at each of the player's information sets. A "reduced" strategy skips the sets that can never be reached
//! because of its own earlier choices.
//!
//! The matrix has one cell for each combination of reduced strategies. A cell holds the expected payoffs, averaged over
//! the chance moves.

use crate::game::Exact;
use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::efg::{GameTree, GameTreeNodeKind, check_denominator_size};
use super::labels::make_distinct;
use crate::formats::common::{Problem, Span, include_denominator, too_many_cells};
use crate::game::text::{shorten, with_commas};
use crate::game::{GameInfo, Matrix, PerPlayer, Player, Sense};

/// The largest allowed value of (cells of the matrix) × (nodes of the tree). This limits the time, because the tree is
/// walked once for each cell.
const MAX_WORK: usize = 1_000_000_000;

/// The largest allowed value of (cells of the matrix) × (bits in one payoff). This limits the memory.
const MAX_TOTAL_BITS: u64 = 1 << 28;

/// The index of an information set, and the index of the action chosen there.
type Decision = (usize, usize);

/// Builds the matrix, or returns an error if it would be too large. It takes O(cells × nodes) steps.
///
/// A tree is converted to a matrix only if it cannot become an arena (a game on a graph). `reason` names the feature
/// that prevents this, such as "chance moves". It is shown to the user in a note.
pub(super) fn to_matrix(tree: &GameTree, reason: &str) -> Result<Matrix, Problem> {
    let max_cells = Matrix::MAX_CELLS.min(MAX_WORK / tree.nodes.len());
    let players = tree.info.players();
    let counts = players.each(|player| count_strategies(tree, player, max_cells));
    let cells = counts.iter().try_fold(1_usize, |cells, count| cells.checked_mul(usize::try_from(count.ok()?).ok()?));
    let too_large = |limit: String| {
        let counts =
            counts.iter().map(|count| count.map_or_else(|least| format!("over {}", with_commas(least)), with_commas));
        too_many_cells(counts, &limit, Span::default())
    };
    let Some(cell_count) = cells.filter(|&cells| cells <= max_cells) else {
        let reason = if max_cells < Matrix::MAX_CELLS {
            format!(" for a tree of {} nodes", with_commas(tree.nodes.len()))
        } else {
            String::new()
        };
        return Err(too_large(with_commas(max_cells) + &reason));
    };
    let weights = WeightedPayoffs::new(tree)?;
    let max_cells = MAX_TOTAL_BITS / weights.bits();
    if cell_count as u64 > max_cells {
        return Err(too_large(format!("{} for numbers as long as these", with_commas(max_cells))));
    }

    let strategies = players.each(|player| ReducedStrategies::new(tree, player).collect::<Vec<_>>());
    let mut actions = vec![0; tree.info_sets.len()];
    let mut cells = Vec::with_capacity(cell_count);
    for picks in strategies.iter().multi_cartesian_product() {
        for &(info_set, action) in picks.into_iter().flatten() {
            actions[info_set] = action;
        }
        cells.push(weights.expected(tree, &actions));
    }
    let names = strategies
        .map(|own| make_distinct(own.iter().map(|strategy| strategy_name(tree, strategy)), |_| "no move".to_owned()));
    let conversion =
        Some(format!("The game has {reason}, so it is solved in its reduced strategic form, by expected payoff."));
    Ok(Matrix::new(GameInfo { conversion_note: conversion, ..tree.info.clone() }, Sense::Payoffs, names, cells))
}

/// Returns the name of a strategy, which is the names of its actions joined by spaces.
fn strategy_name(tree: &GameTree, strategy: &[Decision]) -> String {
    const MAX_NAME_LENGTH: usize = 200;
    let label = |&(info_set, action): &Decision| match tree.info_sets[info_set].actions[action].as_str() {
        "" => (action + 1).to_string(),
        label => shorten(label, MAX_NAME_LENGTH),
    };
    shorten(&strategy.iter().take(MAX_NAME_LENGTH).map(label).join(" "), MAX_NAME_LENGTH).trim().to_owned()
}

/// Returns the number of reduced strategies of `player`. `Err(n)` means that there are more than `n`.
///
/// Most games have perfect recall, which means that the player remembers all their own earlier decisions. The
/// strategies can then be counted without listing them:
///
/// - The number of ways to play from an information set is the sum of the numbers for its actions.
/// - After an action, the player needs a plan for each of their information sets that can come next. So the number for
///   the action is the product of the numbers for those sets. It is 1 if no set comes next.
///
/// Without perfect recall, the strategies are listed one by one, and the listing stops after `max_listed` strategies.
fn count_strategies(tree: &GameTree, player: Player, max_listed: usize) -> Result<u128, u128> {
    let Some(parents) = last_decisions(tree, player) else {
        let found = ReducedStrategies::new(tree, player).take(max_listed + 1).count();
        return if found > max_listed { Err(max_listed as u128) } else { Ok(found as u128) };
    };
    // A later information set always has a higher index than the sets that lead to it. So the loop goes from the
    // highest index to the lowest, and each count is ready before it is needed.
    let mut ways: FxHashMap<Option<Decision>, u128> = FxHashMap::default();
    for (info_set, parent) in parents.into_iter().sorted_unstable().rev() {
        let actions = 0..tree.info_sets[info_set].actions.len();
        let own =
            actions.map(|action| *ways.get(&Some((info_set, action))).unwrap_or(&1)).fold(0, u128::saturating_add);
        let above = ways.entry(parent).or_insert(1);
        *above = above.saturating_mul(own);
    }
    Some(*ways.get(&None).unwrap_or(&1)).filter(|&count| count < u128::MAX).ok_or(10_u128.pow(38))
}

/// For each information set of `player`, finds the last decision that the player made on the way to that set. The
/// decision is `None` if the player has not moved yet.
///
/// Returns `None` if two nodes of one set follow different decisions, which means that the player lacks perfect recall.
fn last_decisions(tree: &GameTree, player: Player) -> Option<FxHashMap<usize, Option<Decision>>> {
    let mut before = vec![None; tree.nodes.len()];
    let mut parents = FxHashMap::default();
    for (index, node) in tree.nodes.iter().enumerate() {
        let GameTreeNodeKind::Choice { info_set, children } = &node.kind else { continue };
        let is_own_node = tree.info_sets[*info_set].player == Some(player);
        if is_own_node && *parents.entry(*info_set).or_insert(before[index]) != before[index] {
            return None;
        }
        for (action, &child) in children.iter().enumerate() {
            before[child] = if is_own_node { Some((*info_set, action)) } else { before[index] };
        }
    }
    Some(parents)
}

/// An iterator over a player's reduced strategies, in lexicographic order.
///
/// To build a strategy, the iterator walks the tree and follows the decisions in `prefix`. At the player's other
/// information sets, it chooses the first action.
///
/// To prepare the next strategy, it finds the last decision that still has an untried action. It changes that decision
/// to the next action, and removes all the later decisions. This is like counting from 199 to 200, with one digit for
/// each decision.
struct ReducedStrategies<'t> {
    tree: &'t GameTree,
    player: Player,
    /// The decisions that the next strategy begins with, or `None` when all the strategies have been returned.
    prefix: Option<Vec<Decision>>,
}

impl<'t> ReducedStrategies<'t> {
    fn new(tree: &'t GameTree, player: Player) -> Self {
        Self { tree, player, prefix: Some(Vec::new()) }
    }
}

impl Iterator for ReducedStrategies<'_> {
    type Item = Vec<Decision>;

    fn next(&mut self) -> Option<Vec<Decision>> {
        let mut strategy = self.prefix.take()?;
        let mut actions: FxHashMap<usize, usize> = strategy.iter().copied().collect();
        let mut pending = vec![0];
        while let Some(node) = pending.pop() {
            let GameTreeNodeKind::Choice { info_set, children } = &self.tree.nodes[node].kind else { continue };
            if self.tree.info_sets[*info_set].player == Some(self.player) {
                let action = actions.entry(*info_set).or_insert_with(|| {
                    strategy.push((*info_set, 0));
                    0
                });
                pending.push(children[*action]);
            } else {
                pending.extend(children.iter().rev());
            }
        }
        let last_advanceable =
            strategy.iter().rposition(|&(info_set, action)| action + 1 < self.tree.info_sets[info_set].actions.len());
        self.prefix =
            last_advanceable.map(|place| [&strategy[..place], &[(strategy[place].0, strategy[place].1 + 1)]].concat());
        Some(strategy)
    }
}

/// The payoffs of each leaf, multiplied by the leaf's probability.
///
/// All these numbers are stored as fractions with one common denominator. So a cell can be computed by adding whole
/// numbers.
struct WeightedPayoffs {
    /// The numerators for each node of the tree. They are 0 for a node that is not a leaf.
    numerators: Vec<PerPlayer<Exact>>,
    denominator: Exact,
}

impl WeightedPayoffs {
    fn new(tree: &GameTree) -> Result<Self, Problem> {
        let mut denominator = Exact::ONE;
        let mut weights = Vec::with_capacity(tree.nodes.len());
        for node in &tree.nodes {
            let weight = match &node.kind {
                GameTreeNodeKind::Leaf { payoffs, probability } => {
                    payoffs.players().each(|player| &payoffs[player] * &**probability)
                }
                GameTreeNodeKind::Choice { .. } => tree.info.players().each(|_| Exact::ZERO),
            };
            for own in weight.iter() {
                include_denominator(&mut denominator, own);
            }
            check_denominator_size(&denominator.numer(), node.at)?;
            weights.push(weight);
        }
        let scaled = |weight: Exact| &weight * &denominator;
        Ok(Self { numerators: weights.into_iter().map(|pair| pair.map(scaled)).collect(), denominator })
    }

    /// Returns the number of bits in the longest numerator plus the number in the denominator.
    fn bits(&self) -> u64 {
        self.numerators.iter().flat_map(|all| all.iter()).map(|whole| whole.numer().bits()).max().unwrap_or(0)
            + self.denominator.numer().bits()
    }

    /// Returns the expected payoffs if the players choose `actions[i]` at each information set `i`.
    fn expected(&self, tree: &GameTree, actions: &[usize]) -> PerPlayer<Exact> {
        let mut sums = tree.info.players().each(|_| Exact::ZERO);
        let mut pending = vec![0];
        while let Some(node) = pending.pop() {
            match &tree.nodes[node].kind {
                GameTreeNodeKind::Leaf { .. } => {
                    for player in sums.players() {
                        sums[player] = &sums[player] + &self.numerators[node][player];
                    }
                }
                GameTreeNodeKind::Choice { info_set, children } if tree.info_sets[*info_set].player.is_none() => {
                    pending.extend(children);
                }
                GameTreeNodeKind::Choice { info_set, children } => pending.push(children[actions[*info_set]]),
            }
        }
        sums.map(|sum| &sum / &self.denominator)
    }
}
