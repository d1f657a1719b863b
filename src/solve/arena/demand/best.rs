//! Finds a player's *best case* by A* search. The best case is the least that she pays to reach a target if the other
//! players help her.
//!
//! The search runs on a *stage*, which is the game graph that remains after the solver has deleted the worse
//! strategies. This stage is *lazy*: its nodes are created only when a search reaches them. The last stage that the
//! solver built completely is called the *base stage*.
//!
//! A node of a lazy stage is a `State`. It holds a *budget* for each player, which is the most that she may still pay.
//! A state without its budgets is a `Site`. So many states can have the same site.
//!
//! **Input:** a state, the allowed first moves, and an upper limit called `enough`. **Output:** the best case, or
//! `enough` if that is lower. Each search also stores bounds that make later searches shorter.
//!
//! # Invariants
//!
//! - Larger budgets allow more *plays* (paths through the game). So a play that was found from a site is also possible
//!   from that site with larger budgets. For the same reason, a lower bound on the cost stays true with smaller
//!   budgets.
//! - The A* estimate of the remaining cost is never too high. It is either a stored lower bound, or the best case on
//!   the base stage. The base stage contains every play of the lazy stage, so its best case cannot be higher.
//! - The variable `found` holds the cost of the cheapest complete path so far. At first it holds `enough`.
//!
//! # Why the pruning is right
//!
//! - A path cannot improve the result if its estimated total is at least `found`. The queue is sorted by that total, so
//!   the search ends when it takes such a path.
//! - A path P is dropped if the search has already expanded a better path Q to the same site. Q is better if it has
//!   paid no more than P, and its budgets *cover* P's budgets. To cover means to be at least as large for every player,
//!   so (5, 3) covers (4, 3). Such a Q can continue in every way that P can.
//! - A path may reach a state from which an earlier search found a play to a target. The path and that play together
//!   form a complete path, which can lower `found`. The path is still added to the queue, because there may be a
//!   cheaper way to continue it.
//!
//! When the search ends, every path through an expanded state costs at least `found`. For example, let `found` be 10,
//! and let the search reach a state after paying 4. Then the best case of that state is at least 6. The method `learn`
//! stores these lower bounds.
//!
//! **Cost:** in the worst case the search visits every state of the stage.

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
    /// The memory that the bounds of one site use. It is counted in the units of the solver's *size limit*, which
    /// restricts both memory and time.
    const SIZE: usize = N;
}

/// Comparing a path's budgets with this many stored entries counts as one visit to a node. The solver measures the time
/// of a search by counting such visits.
const ENTRIES_PER_VISIT: usize = 32;

/// The maximum length of each list in `SiteBounds`.
const MAX_KNOWN: usize = 6;

/// Adds `fact` to a list. First removes the old entries that `fact` makes redundant. If the list is still full, also
/// removes the oldest entry.
fn remember<T>(list: &mut Vec<T>, fact: T, is_implied: impl Fn(&T) -> bool) {
    list.retain(|old| !is_implied(old));
    if list.len() == MAX_KNOWN {
        list.remove(0);
    }
    list.reserve_exact(1);
    list.push(fact);
}

/// A path from the start of the search.
///
/// `link` is the last move of the path. `parent` is the index of the `Label` for the path before that move, or `None`
/// if the path has only one move.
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
    /// Describes the path as a pair, or is `None` if no path has been found.
    ///
    /// The path has two parts. The first value is the index of the `Label` for the part that this search has followed.
    /// The second part is an already known play from there to a target, and may be empty. The second value holds the
    /// budgets that this play needs.
    end: Option<(u32, PlayerBudgets<N>)>,
}

/// The order in which a search takes paths from its queue. The lowest estimate always comes first, and the tie-breaks
/// are heuristics.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum SearchOrder {
    /// Estimates use the stored lower bounds. Among paths with equal estimates, the path that has paid most comes
    /// first. If that is equal too, the path that is cheapest for the other players comes first.
    ///
    /// This order usually goes straight to the target. But it may reach a site by a poor path first, and by a better
    /// path later. Everything after that site must then be searched again.
    #[default]
    Greedy,
    /// Estimates use only the best cases on the base stage. Among paths with equal estimates, the path that has paid
    /// least comes first. If that is equal too, the path with the larger budgets comes first.
    ///
    /// In this order, the better paths to a site are expanded before the poorer paths.
    Plain,
}

/// A path's estimate, followed by two numbers that break ties. The lowest priority is taken first.
type Priority = (Cost, Cost, Cost);

/// After this many useless expansions, a search starts again with [`SearchOrder::Plain`].
const MAX_WASTED: usize = 1000;

/// The working data of one A* search.
#[derive(Default)]
struct Frontier<const N: usize> {
    order: SearchOrder,
    labels: Vec<Label<N>>,
    queue: BinaryHeap<Reverse<(Priority, u32)>>,
    /// For each site, the budgets and the amounts paid of the expanded paths that end there.
    fronts: FxHashMap<Site, ParetoFront<N>>,
    /// The expanded paths that have paid less than an earlier path to the same site, but whose budgets are covered by
    /// that path's budgets. They need their own set, because `fronts` never stores an entry whose budgets are covered
    /// by another entry.
    covered_but_cheaper: FxHashSet<(State<N>, Cost)>,
    /// The indices of the labels that have been expanded.
    expanded: Vec<u32>,
    /// The number of expanded paths that later proved useless, because the search found a better path to the same site.
    superseded: usize,
}

impl<const N: usize> Frontier<N> {
    /// Returns the memory that this search uses, in units of the size limit.
    fn size(&self) -> usize {
        self.labels.len() * N / 2 + self.fronts.len()
    }

    /// Returns whether the search has wasted so much work that it should start again with [`SearchOrder::Plain`].
    ///
    /// There are two kinds of waste, each with its own limit:
    ///
    /// - The paths in `covered_but_cheaper` are never compared with each other, so their number can grow fast. Their
    ///   limit is `max_wasted`.
    /// - The paths counted in `superseded` only cause repeated work. So their limit is higher: `max_wasted` plus a
    ///   quarter of the number of expanded paths.
    fn has_wasted_more_than(&self, max_wasted: usize) -> bool {
        self.order == SearchOrder::Greedy
            && (self.covered_but_cheaper.len() > max_wasted || self.superseded > max_wasted + self.expanded.len() / 4)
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

    /// Returns how many entries of `fronts` must be checked for a path to `state`.
    fn entries_checked(&self, state: State<N>) -> usize {
        if N == 2 { 1 } else { self.fronts.get(&state.site).map_or(0, ParetoFront::entries_to_check) }
    }

    /// Returns whether a better path to the same site has already been expanded. A better path has paid at most `paid`,
    /// and its budgets cover the budgets of `state`.
    fn is_dominated(&self, state: State<N>, paid: Cost) -> bool {
        self.fronts.get(&state.site).and_then(|front| front.covering(state.budgets)).is_some_and(|other| other <= paid)
    }

    /// Returns whether a path should be expanded. If so, also records it as expanded.
    ///
    /// Returns `false` if a path that is at least as good is known to have been expanded.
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
    /// After this many useless expansions, a search starts again in a different order. Tests can lower this number.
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

    /// Returns the player's best case from the state `from`. Only the moves in `first` may be used as the first move.
    ///
    /// The result is never above `enough`.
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

    /// Returns what is already known about the best case of a state, without searching.
    ///
    /// The first value is a lower bound. The second value describes the cheapest known play: the budgets that it needs,
    /// and its cost.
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

    /// Runs one A* search.
    ///
    /// If `to_target` is true, the path found goes all the way to a target. Otherwise it may stop at a state where an
    /// earlier search found the rest of the play.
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

    /// Stores the results of a finished search. Each expanded state gets a lower bound. Each state on the cheapest path
    /// gets a known play.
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
                PlayerBudgets::from_fn(base.players(), |player| base.cost(tail, label.link.mv, player) + needs[player]);
            needs[base.owner(tail)] = needs[base.owner(tail)].max(label.link.budget_needed);
            // The value of `needs` computed above may be higher than necessary. The search has just found this play
            // with `tail.budgets`, so the play never needs more than those budgets.
            needs = PlayerBudgets::from_fn(base.players(), |player| {
                needs[player].min(tail.budgets[player]).min(Cost::MAX_BOUND)
            });
            let plays = &mut self.known.entry(tail.site).or_default().plays;
            remember(plays, (needs, rest), |old| old.0.covers(needs) && old.1 >= rest);
        }
    }
}
