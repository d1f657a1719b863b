//! Finds a player's best case on a lazy stage by A* search: the least that she pays to reach a target if the others
//! help.
//!
//! A lazy stage is a graph of surviving plays whose nodes, called states, are created on demand. A state is a *site*
//! plus a *budget* for each player, the most that she may still pay. One set of budgets *covers* another if it is at
//! least as large for every player. The base stage is the last stage that was built whole.
//!
//! **Input:** a state, the allowed first moves, and a cap called `enough`. **Output:** the best case, or the cap if
//! that is lower. Each search also stores lower and upper bounds that shorten later searches.
//!
//! # Invariants
//!
//! - Larger budgets allow more plays, so they cannot raise the best case of a site. A lower bound therefore also holds
//!   for all smaller budgets. A play that was found is also possible with all larger budgets.
//! - No estimate is above the true best case. An estimate is either a stored lower bound or the best case on the base
//!   stage, which has more plays.
//! - `found` holds the cost of the cheapest complete path so far, or `enough` while there is none.
//!
//! # Why the pruning is right
//!
//! - A path whose estimate is at least `found` cannot improve on it. Once the first path in the queue is like this, all
//!   paths are, and the search ends.
//! - A path is dropped if an expanded path to the same site has paid no more and has covering budgets. The expanded
//!   path can continue in every way that the dropped path can.
//! - A path is complete once it reaches a state from which a play is known. It is still queued, because the known play
//!   may not be the cheapest.
//!
//! When the search ends, no path through an expanded state costs less than `found`. So `found` minus the amount paid up
//! to that state is a lower bound for the state, and `learn` stores it.
//!
//! **Cost:** in the worst case the search visits every state of the stage. Its time and memory count against the size
//! limit.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::base::{BaseStage, Link, MoveSource, Site, State, checked_sum};
use super::meter::Halt;
use super::player_budgets::{ParetoFront, PlayerBudgets};
use crate::game::{Cost, MoveId, Player, to_u32};

/// The bounds that earlier searches found for one site. Each list keeps only its newest `MAX_KNOWN` entries.
#[derive(Default)]
struct SiteBounds<const N: usize> {
    /// Pairs of budgets and a cost. With these budgets or smaller ones, no play is cheaper than the cost.
    lower_bounds: Vec<(PlayerBudgets<N>, Cost)>,
    /// Pairs of budgets and a cost. With these budgets or larger ones, a play with this cost exists.
    plays: Vec<(PlayerBudgets<N>, Cost)>,
}

impl<const N: usize> SiteBounds<N> {
    /// The memory of one site's bounds, in units of the size limit.
    const SIZE: usize = N;
}

/// Checking this many entries of a Pareto front, for each move of a node, takes about as long as one visit to a node.
const ENTRIES_PER_VISIT: usize = 32;

const MAX_KNOWN: usize = 6;

/// Adds `fact` to a list and removes the entries that it implies. If the list is still full, drops the oldest entry.
fn remember<T>(list: &mut Vec<T>, fact: T, is_implied: impl Fn(&T) -> bool) {
    list.retain(|old| !is_implied(old));
    if list.len() == MAX_KNOWN {
        list.remove(0);
    }
    list.reserve_exact(1);
    list.push(fact);
}

/// A path from the start of the search, stored as its last move and the index of the label before it.
#[derive(Clone, Copy)]
struct Label<const N: usize> {
    link: Link<N>,
    paid: Cost,
    parent: Option<u32>,
}

/// The cheapest complete path found so far.
#[derive(Clone, Copy)]
struct Found<const N: usize> {
    cost: Cost,
    /// The index of the path's last label, and the budgets that the known play from there needs. `None` if no path has
    /// been found.
    end: Option<(u32, PlayerBudgets<N>)>,
}

/// The order in which a search takes paths from its queue. The lowest estimate always comes first, and the tie-breaks
/// are heuristics.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum SearchOrder {
    /// Estimates use the stored lower bounds. Ties go to the path that has paid most, and then to the path that is
    /// cheapest for the other players.
    ///
    /// This order usually goes straight to the target. But it can reach a site by a poor path before a better one.
    /// Everything after that site is then searched again.
    #[default]
    Greedy,
    /// Estimates use only the best cases on the base stage. Ties go to the path that has paid least, and then to the
    /// path with the larger budgets.
    ///
    /// So the better paths to a site are in the queue before any path to that site is expanded.
    Plain,
}

/// A path's estimate, followed by two numbers that break ties. The lowest priority is taken first.
type Priority = (Cost, Cost, Cost);

/// The number of wasted expansions after which a search starts again in [`SearchOrder::Plain`].
const MAX_WASTED: usize = 1000;

/// The working data of one A* search.
#[derive(Default)]
struct Frontier<const N: usize> {
    order: SearchOrder,
    labels: Vec<Label<N>>,
    queue: BinaryHeap<Reverse<(Priority, u32)>>,
    /// For each site, the budgets with which it has been expanded.
    fronts: FxHashMap<Site, ParetoFront<N>>,
    /// The expanded paths that `fronts` cannot hold. An earlier path covers their budgets, but they have paid less.
    covered_but_cheaper: FxHashSet<(State<N>, Cost)>,
    /// The indices of the labels that have been expanded.
    expanded: Vec<u32>,
    /// The number of expanded paths that turned out to be needless. A later path to the same site paid no more and had
    /// covering budgets.
    superseded: usize,
}

impl<const N: usize> Frontier<N> {
    /// Returns the memory that this search uses, in units of the size limit.
    fn size(&self) -> usize {
        self.labels.len() * N / 2 + self.fronts.len()
    }

    /// Returns whether the search should start again in the plain order.
    ///
    /// The paths in `covered_but_cheaper` cannot prune one another, so their number can grow fast. Superseded paths
    /// only repeat work, which is accepted while they are a small part of the search.
    fn has_wasted_more_than(&self, most: usize) -> bool {
        self.order == SearchOrder::Greedy
            && (self.covered_but_cheaper.len() > most || self.superseded > most + self.expanded.len() / 4)
    }

    /// Returns the priority of a path to `state`. `bound` is the highest known lower bound on the remaining cost.
    fn priority(&self, base: &BaseStage, player: Player, state: State<N>, paid: Cost, bound: Cost) -> Priority {
        let highest_first = |cost| Cost::MAX_PATH.excess_over(cost);
        match self.order {
            SearchOrder::Greedy => (paid + bound, highest_first(paid), base.others_best_cases(state, player)),
            SearchOrder::Plain => {
                let tightness = state.budgets.0.into_iter().fold(Cost::ZERO, |sum, budget| sum + highest_first(budget));
                (paid + base.best_case(state, player), paid, tightness)
            }
        }
    }

    fn entries_checked(&self, state: State<N>) -> usize {
        if N == 2 { 1 } else { self.fronts.get(&state.site).map_or(0, ParetoFront::entries_to_check) }
    }

    /// Returns whether an expanded path to the same site has covering budgets and has paid no more.
    fn is_dominated(&self, state: State<N>, paid: Cost) -> bool {
        self.fronts.get(&state.site).and_then(|front| front.covering(state.budgets)).is_some_and(|other| other <= paid)
    }

    /// Returns whether a path is worth expanding, and records it if so. A path is rejected if an expanded path is known
    /// to have covering budgets and to have paid no more.
    fn admit(&mut self, state: State<N>, paid: Cost) -> bool {
        let front = self.fronts.entry(state.site).or_default();
        let Some(other) = front.covering(state.budgets) else {
            self.superseded += front.insert(state.budgets, paid);
            return true;
        };
        paid < other && self.covered_but_cheaper.insert((state, paid))
    }

    /// Returns the labels of a path, from the label `end` back to the start of the search.
    fn path_back(&self, end: u32) -> impl Iterator<Item = &Label<N>> {
        let label = |index: u32| &self.labels[index as usize];
        std::iter::successors(Some(label(end)), move |child| child.parent.map(label))
    }
}

/// Finds one player's best cases on one lazy stage, and keeps the bounds that its searches have found.
pub(crate) struct BestCaseSearch<const N: usize> {
    player: Player,
    known: FxHashMap<Site, SiteBounds<N>>,
    /// The number of wasted expansions that a search accepts before it starts again. Tests can lower it.
    pub max_wasted: usize,
    #[cfg(test)]
    pub restarts: usize,
}

impl<const N: usize> BestCaseSearch<N> {
    pub fn new(player: Player) -> Self {
        Self {
            player,
            known: FxHashMap::default(),
            max_wasted: MAX_WASTED,
            #[cfg(test)]
            restarts: 0,
        }
    }

    /// Returns the player's best case from the state `from`, among the plays that begin with a move in `first`. Returns
    /// `enough` if that is lower.
    pub fn best_case(
        &mut self,
        plays: &mut impl MoveSource<N>,
        from: State<N>,
        first: impl Iterator<Item = Link<N>> + Clone,
        enough: Cost,
    ) -> Result<Cost, Halt> {
        let base = plays.base();
        let (mut low, mut high, mut moves) = (enough, enough, 0);
        for link in first.clone() {
            moves += 1;
            let (cost, (bound, play)) = (base.cost(from, link.mv, self.player), self.bounds(base, link.head));
            (low, high) = (low.min(cost + bound), high.min(cost + play.map_or(Cost::INFINITE, |play| play.1)));
        }
        base.meter.scan(moves)?;
        if low == high {
            return Ok(high);
        }
        Ok(self.search(plays, from, first, enough, false)?.1.cost)
    }

    /// Returns the cost and the moves of the cheapest play from the state `from` that begins with a move in `first`.
    /// Returns `None` if no such play reaches a target.
    pub fn cheapest_play(
        &mut self,
        plays: &mut impl MoveSource<N>,
        from: State<N>,
        first: impl Iterator<Item = Link<N>>,
    ) -> Result<Option<(Cost, Vec<MoveId>)>, Halt> {
        let (frontier, found) = self.search(plays, from, first, Cost::INFINITE, true)?;
        Ok(found.end.map(|(end, _)| {
            let mut moves: Vec<MoveId> = frontier.path_back(end).map(|label| label.link.mv).collect();
            moves.reverse();
            (found.cost, moves)
        }))
    }

    /// Returns what is known about a state's best case without searching. The first part is a lower bound. The second
    /// is the cheapest known play, as the budgets that it needs and its cost.
    fn bounds(&self, base: &BaseStage, state: State<N>) -> (Cost, Option<(PlayerBudgets<N>, Cost)>) {
        if state.site.arrived[self.player] {
            return (Cost::ZERO, Some((PlayerBudgets::NONE, Cost::ZERO)));
        }
        let least = base.best_case(state, self.player);
        let Some(known) = self.known.get(&state.site) else { return (least, None) };
        let lower_bounds = known.lower_bounds.iter().filter(|bound| bound.0.covers(state.budgets));
        let plays = known.plays.iter().filter(|play| state.budgets.covers(play.0));
        (lower_bounds.map(|bound| bound.1).fold(least, Cost::max), plays.min_by_key(|play| play.1).copied())
    }

    /// Runs one A* search. If `to_target` is false, a path may end at a state from which an earlier search found a
    /// play.
    fn search(
        &mut self,
        plays: &mut impl MoveSource<N>,
        from: State<N>,
        first: impl Iterator<Item = Link<N>>,
        enough: Cost,
        to_target: bool,
    ) -> Result<(Frontier<N>, Found<N>), Halt> {
        let (base, player) = (Arc::clone(plays.base()), self.player);
        let (mut frontier, mut found) = (Frontier::default(), Found { cost: enough, end: None });
        let first: Vec<Link<N>> = first.collect();
        let (mut tail, mut paid_so_far, mut parent, mut links) = (from, Cost::ZERO, None, first.clone());
        'search: loop {
            if frontier.has_wasted_more_than(self.max_wasted) {
                #[cfg(test)]
                {
                    self.restarts += 1;
                }
                frontier = Frontier { order: SearchOrder::Plain, ..Frontier::default() };
                found = Found { cost: enough, end: None };
                (tail, paid_so_far, parent, links) = (from, Cost::ZERO, None, first.clone());
            }
            for link in links.drain(..) {
                let paid = checked_sum(paid_so_far, base.cost(tail, link.mv, player))?;
                let (bound, play) = self.bounds(&base, link.head);
                if paid + bound >= found.cost || frontier.is_dominated(link.head, paid) {
                    continue;
                }
                let index = to_u32(frontier.labels.len());
                frontier.labels.push(Label { link, paid, parent });
                let ending =
                    play.filter(|play| paid + play.1 < found.cost && (!to_target || link.head.site.arrived[player]));
                if let Some((needs, rest)) = ending {
                    found = Found { cost: checked_sum(paid, rest)?, end: Some((index, needs)) };
                }
                let priority = frontier.priority(&base, player, link.head, paid, bound);
                frontier.queue.push(Reverse((priority, index)));
            }
            loop {
                let Some(Reverse((_, index))) =
                    frontier.queue.pop().filter(|Reverse(((estimate, ..), _))| *estimate < found.cost)
                else {
                    break 'search;
                };
                let label = frontier.labels[index as usize];
                if frontier.admit(label.link.head, label.paid) {
                    (tail, paid_so_far, parent) = (label.link.head, label.paid, Some(index));
                    frontier.expanded.push(index);
                    break;
                }
            }
            base.meter.visit(1 + frontier.entries_checked(tail) / ENTRIES_PER_VISIT)?;
            base.control.check_size(frontier.size(), "the search for the best play")?;
            plays.links(tail, &mut links)?;
        }
        let sites = self.known.len();
        self.learn(&base, &frontier, found);
        base.control.keep(SiteBounds::<N>::SIZE * (self.known.len() - sites));
        Ok((frontier, found))
    }

    /// Stores the results of a finished search: a lower bound for each expanded state, and a play for the states on the
    /// cheapest path.
    fn learn(&mut self, base: &BaseStage, frontier: &Frontier<N>, found: Found<N>) {
        for &Label { link: Link { head, .. }, paid, .. } in
            frontier.expanded.iter().map(|&index| &frontier.labels[index as usize])
        {
            let bound = found.cost.excess_over(paid);
            if bound > self.bounds(base, head).0 {
                let lower_bounds = &mut self.known.entry(head.site).or_default().lower_bounds;
                remember(lower_bounds, (head.budgets, bound), |old| head.budgets.covers(old.0) && old.1 <= bound);
            }
        }
        let Some((end, mut needs)) = found.end else { return };
        for (label, parent) in frontier.path_back(end).tuple_windows() {
            let (tail, rest) = (parent.link.head, found.cost.excess_over(parent.paid));
            needs =
                PlayerBudgets::from_fn(base.players(), |whose| base.cost(tail, label.link.mv, whose) + needs[whose]);
            needs[base.owner(tail)] = needs[base.owner(tail)].max(label.link.budget_needed);
            // The search has just made this play with the budgets of `tail`, so the play cannot need more than those.
            needs = PlayerBudgets::from_fn(base.players(), |whose| {
                needs[whose].min(tail.budgets[whose]).min(Cost::MAX_BOUND)
            });
            let plays = &mut self.known.entry(tail.site).or_default().plays;
            remember(plays, (needs, rest), |old| old.0.covers(needs) && old.1 >= rest);
        }
    }
}
