//! The reduced strategic form of an extensive game, with chance taken by expected payoff.

use crate::game::Exact;
use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::efg::{Kind, Tree, check_length};
use super::labels::distinct;
use crate::formats::common::{Problem, Span, include_denominator, too_many_cells};
use crate::game::text::{grouped, shorten};
use crate::game::{About, Matrix, PerPlayer, Player, Sense};

/// Each cell walks the tree, so this bounds cells times nodes.
const MOST_WORK: usize = 1_000_000_000;

/// Bounds cells times the length of their numbers.
const MOST_BITS: u64 = 1 << 28;

/// An information set and the action taken there.
type Decision = (usize, usize);

pub(super) fn to_matrix(tree: &Tree, reason: &str) -> Result<Matrix, Problem> {
    let most_cells = Matrix::MOST_CELLS.min(MOST_WORK / tree.nodes.len());
    let players = tree.about.players();
    let counts = players.each(|player| count(tree, player, most_cells));
    let cells = counts.iter().try_fold(1_usize, |cells, count| cells.checked_mul(usize::try_from(count.ok()?).ok()?));
    let too_large = |limit: String| {
        let counts = counts.iter().map(|count| count.map_or_else(|least| format!("over {}", grouped(least)), grouped));
        too_many_cells(counts, &limit, Span::default())
    };
    let Some(cell_count) = cells.filter(|&cells| cells <= most_cells) else {
        let reason = if most_cells < Matrix::MOST_CELLS {
            format!(" for a tree of {} nodes", grouped(tree.nodes.len()))
        } else {
            String::new()
        };
        return Err(too_large(grouped(most_cells) + &reason));
    };
    let weights = Weights::new(tree)?;
    let most_cells = MOST_BITS / weights.bits();
    if cell_count as u64 > most_cells {
        return Err(too_large(format!("{} for numbers as long as these", grouped(most_cells))));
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
    let names =
        strategies.map(|own| distinct(own.iter().map(|strategy| name(tree, strategy)), |_| "no move".to_owned()));
    let conversion =
        Some(format!("The game has {reason}, so it is solved in its reduced strategic form, by expected payoff."));
    Ok(Matrix::new(About { conversion, ..tree.about.clone() }, Sense::Payoffs, names, cells))
}

fn name(tree: &Tree, strategy: &[Decision]) -> String {
    const LONGEST: usize = 200;
    let label = |&(info_set, action): &Decision| match tree.info_sets[info_set].actions[action].as_str() {
        "" => (action + 1).to_string(),
        label => shorten(label, LONGEST),
    };
    shorten(&strategy.iter().take(LONGEST).map(label).join(" "), LONGEST).trim().to_owned()
}

/// How many reduced strategies a player has, or else a number that they exceed.
fn count(tree: &Tree, player: Player, patience: usize) -> Result<u128, u128> {
    let Some(parents) = last_decisions(tree, player) else {
        let found = ReducedStrategies::new(tree, player).take(patience + 1).count();
        return if found > patience { Err(patience as u128) } else { Ok(found as u128) };
    };
    // Sets are numbered as they first appear, so each comes after the decision that leads to it.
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

/// For each of her information sets, her last decision before it. `None` if she does not always recall that.
fn last_decisions(tree: &Tree, player: Player) -> Option<FxHashMap<usize, Option<Decision>>> {
    let mut before = vec![None; tree.nodes.len()];
    let mut parents = FxHashMap::default();
    for (index, node) in tree.nodes.iter().enumerate() {
        let Kind::Choice { info_set, children } = &node.kind else { continue };
        let is_hers = tree.info_sets[*info_set].player == Some(player);
        if is_hers && *parents.entry(*info_set).or_insert(before[index]) != before[index] {
            return None;
        }
        for (action, &child) in children.iter().enumerate() {
            before[child] = if is_hers { Some((*info_set, action)) } else { before[index] };
        }
    }
    Some(parents)
}

/// Counts through a player's reduced strategies like an odometer: each decides only where it can be reached.
struct ReducedStrategies<'t> {
    tree: &'t Tree,
    player: Player,
    /// The decisions that the next strategy begins with.
    prefix: Option<Vec<Decision>>,
}

impl<'t> ReducedStrategies<'t> {
    fn new(tree: &'t Tree, player: Player) -> Self {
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
            let Kind::Choice { info_set, children } = &self.tree.nodes[node].kind else { continue };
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
        let turning =
            strategy.iter().rposition(|&(info_set, action)| action + 1 < self.tree.info_sets[info_set].actions.len());
        self.prefix = turning.map(|place| [&strategy[..place], &[(strategy[place].0, strategy[place].1 + 1)]].concat());
        Some(strategy)
    }
}

/// Each leaf's payoffs times its probability, over one denominator, so that a cell only adds whole numbers.
struct Weights {
    numerators: Vec<PerPlayer<Exact>>,
    denominator: Exact,
}

impl Weights {
    fn new(tree: &Tree) -> Result<Self, Problem> {
        let mut denominator = Exact::ONE;
        let mut weights = Vec::with_capacity(tree.nodes.len());
        for node in &tree.nodes {
            let weight = match &node.kind {
                Kind::Leaf { payoffs, probability } => {
                    payoffs.players().each(|player| &payoffs[player] * &**probability)
                }
                Kind::Choice { .. } => tree.about.players().each(|_| Exact::ZERO),
            };
            for own in weight.iter() {
                include_denominator(&mut denominator, own);
            }
            check_length(&denominator.numer(), node.at)?;
            weights.push(weight);
        }
        let scaled = |weight: Exact| &weight * &denominator;
        Ok(Self { numerators: weights.into_iter().map(|pair| pair.map(scaled)).collect(), denominator })
    }

    fn bits(&self) -> u64 {
        self.numerators.iter().flat_map(|all| all.iter()).map(|whole| whole.numer().bits()).max().unwrap_or(0)
            + self.denominator.numer().bits()
    }

    fn expected(&self, tree: &Tree, actions: &[usize]) -> PerPlayer<Exact> {
        let mut sums = tree.about.players().each(|_| Exact::ZERO);
        let mut pending = vec![0];
        while let Some(node) = pending.pop() {
            match &tree.nodes[node].kind {
                Kind::Leaf { .. } => {
                    for player in sums.players() {
                        sums[player] = &sums[player] + &self.numerators[node][player];
                    }
                }
                Kind::Choice { info_set, children } if tree.info_sets[*info_set].player.is_none() => {
                    pending.extend(children);
                }
                Kind::Choice { info_set, children } => pending.push(children[actions[*info_set]]),
            }
        }
        sums.map(|sum| &sum / &self.denominator)
    }
}
