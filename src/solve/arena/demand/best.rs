//! best(x) on a stage on demand, by A* toward her target. What one search learns bounds the next from both sides.
//!
//! # Invariants
//!
//! - Larger budgets allow more plays, so at one site best(x) can only fall as they rise. A lower bound therefore holds
//!   for all smaller budgets, and a play that was found can be made with all larger ones.
//! - No estimate is above best(x). It is a learnt lower bound, or her best value on the ground, which has more plays.
//! - `found` is the cheapest complete way so far, or `enough` while there is none.
//!
//! # Why each skip is sound
//!
//! - A way whose estimate has reached `found` cannot end below it. Once the cheapest way in the queue is such a way,
//!   all are, and the search is over.
//! - A way that has paid no less than an expanded way to its site, with budgets that the other's cover, can go on only
//!   as the other can.
//! - A way stops where a known play takes over, but is queued too, since that play need not be the cheapest.
//!
//! When the search is over, no way through an expanded state costs less than `found`. So `found`, less what was paid
//! up to that state, is a lower bound there, which `learn` keeps.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::allowances::{Allowances, Staircase};
use super::ground::{Ground, Link, Plays, Site, State, checked_sum};
use super::meter::Halt;
use crate::game::{Cost, MoveId, Player, compact};

/// What earlier searches have learnt at one site. Each list keeps its newest few.
#[derive(Default)]
struct SiteFacts<const N: usize> {
    /// With budgets up to these, no play is cheaper.
    lower_bounds: Vec<(Allowances<N>, Cost)>,
    /// With budgets from these up, some play is as cheap.
    plays: Vec<(Allowances<N>, Cost)>,
}

impl<const N: usize> SiteFacts<N> {
    /// In the size limit's units.
    const SIZE: usize = N;
}

/// Going through this many steps of a staircase, for each move, takes about as long as a visit to a node.
const STEPS_A_VISIT: usize = 32;

const MOST_KNOWN: usize = 6;

fn remember<T>(list: &mut Vec<T>, fact: T, is_implied: impl Fn(&T) -> bool) {
    list.retain(|old| !is_implied(old));
    if list.len() == MOST_KNOWN {
        list.remove(0);
    }
    list.reserve_exact(1);
    list.push(fact);
}

/// A way from the start of the search.
#[derive(Clone, Copy)]
struct Label<const N: usize> {
    link: Link<N>,
    paid: Cost,
    parent: Option<u32>,
}

/// The cheapest way found: its cost, its last label, and the budgets that the rest of it needs.
#[derive(Clone, Copy)]
struct Found<const N: usize> {
    cost: Cost,
    end: Option<(u32, Allowances<N>)>,
}

/// The order in which a search takes the ways from its queue. The way with the lowest estimate always comes first.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum SearchOrder {
    /// Estimates use the learnt lower bounds. Of equal estimates, the way that has paid most comes first, and then the one
    /// that the others like. This usually goes straight to the target. But it can reach a site by a poor way before a
    /// better one, and then all that follows the site is searched again.
    #[default]
    Greedy,
    /// Estimates use only her best values on the ground. Of equal estimates, the way that has paid least comes first, and
    /// then the one with the larger budgets. So the better ways to a site are in the queue before any way to it is expanded.
    Plain,
}

/// A way's estimate, followed by two numbers that break ties. The lowest comes first.
type Priority = (Cost, Cost, Cost);

/// A search begins again in the plain order once the greedy order has wasted this many expansions.
const MOST_WASTED: usize = 1000;

/// One search.
#[derive(Default)]
struct Frontier<const N: usize> {
    order: SearchOrder,
    labels: Vec<Label<N>>,
    queue: BinaryHeap<Reverse<(Priority, u32)>>,
    stairs: FxHashMap<Site, Staircase<N>>,
    /// The labels that came too late for a staircase: covered, but cheaper.
    latecomers: FxHashSet<(State<N>, Cost)>,
    expanded: Vec<u32>,
    /// How many expanded labels a later one has made needless, by paying no more and having budgets that cover theirs.
    superseded: usize,
}

impl<const N: usize> Frontier<N> {
    /// In the size limit's units.
    fn size(&self) -> usize {
        self.labels.len() * N / 2 + self.stairs.len()
    }

    /// Returns whether the search should begin again in the plain order. A staircase cannot prune latecomers, so they
    /// multiply. Superseded labels only repeat work, which is tolerated while they are a small part of the search.
    fn has_wasted_more_than(&self, most: usize) -> bool {
        self.order == SearchOrder::Greedy
            && (self.latecomers.len() > most || self.superseded > most + self.expanded.len() / 4)
    }

    /// Returns the place in the queue of a way to `state`. `bound` is the best lower bound that is known on the rest.
    fn priority(&self, ground: &Ground, player: Player, state: State<N>, paid: Cost, bound: Cost) -> Priority {
        let highest_first = |cost| Cost::MOST.excess_over(cost);
        match self.order {
            SearchOrder::Greedy => (paid + bound, highest_first(paid), ground.others_least(state, player)),
            SearchOrder::Plain => {
                let tightness = state.budgets.0.into_iter().fold(Cost::ZERO, |sum, budget| sum + highest_first(budget));
                (paid + ground.least(state, player), paid, tightness)
            }
        }
    }

    fn steps_checked(&self, state: State<N>) -> usize {
        if N == 2 { 1 } else { self.stairs.get(&state.site).map_or(0, Staircase::steps_to_check) }
    }

    fn is_dominated(&self, state: State<N>, paid: Cost) -> bool {
        self.stairs
            .get(&state.site)
            .and_then(|stairs| stairs.covering(state.budgets))
            .is_some_and(|other| other <= paid)
    }

    /// Whether no label that was expanded has paid as little with as large budgets.
    fn admit(&mut self, state: State<N>, paid: Cost) -> bool {
        let stairs = self.stairs.entry(state.site).or_default();
        let Some(other) = stairs.covering(state.budgets) else {
            self.superseded += stairs.insert(state.budgets, paid);
            return true;
        };
        paid < other && self.latecomers.insert((state, paid))
    }

    /// From a label back to the start of the search.
    fn trail(&self, end: u32) -> impl Iterator<Item = &Label<N>> {
        let label = |index: u32| &self.labels[index as usize];
        std::iter::successors(Some(label(end)), move |child| child.parent.map(label))
    }
}

pub(crate) struct BestSearch<const N: usize> {
    player: Player,
    known: FxHashMap<Site, SiteFacts<N>>,
    pub most_wasted: usize,
    #[cfg(test)]
    pub restarts: usize,
}

impl<const N: usize> BestSearch<N> {
    pub fn new(player: Player) -> Self {
        Self {
            player,
            known: FxHashMap::default(),
            most_wasted: MOST_WASTED,
            #[cfg(test)]
            restarts: 0,
        }
    }

    /// The least she pays from a state on if the opponent helps and the play begins with one of `first`, or `enough`
    /// if that is less.
    pub fn least(
        &mut self,
        plays: &mut impl Plays<N>,
        from: State<N>,
        first: impl Iterator<Item = Link<N>> + Clone,
        enough: Cost,
    ) -> Result<Cost, Halt> {
        let ground = plays.ground();
        let (mut low, mut high, mut moves) = (enough, enough, 0);
        for link in first.clone() {
            moves += 1;
            let (cost, (bound, play)) = (ground.cost(from, link.mv, self.player), self.bounds(ground, link.head));
            (low, high) = (low.min(cost + bound), high.min(cost + play.map_or(Cost::INFINITE, |play| play.1)));
        }
        ground.meter.scan(moves)?;
        if low == high {
            return Ok(high);
        }
        Ok(self.search(plays, from, first, enough, false)?.1.cost)
    }

    /// The moves of such a play, and its cost. `None` if none arrives.
    pub fn cheapest(
        &mut self,
        plays: &mut impl Plays<N>,
        from: State<N>,
        first: impl Iterator<Item = Link<N>>,
    ) -> Result<Option<(Cost, Vec<MoveId>)>, Halt> {
        let (frontier, found) = self.search(plays, from, first, Cost::INFINITE, true)?;
        Ok(found.end.map(|(end, _)| {
            let mut moves: Vec<MoveId> = frontier.trail(end).map(|label| label.link.mv).collect();
            moves.reverse();
            (found.cost, moves)
        }))
    }

    /// A value that best(state) is not below, and the cheapest play known from there with the budgets that it needs.
    fn bounds(&self, ground: &Ground, state: State<N>) -> (Cost, Option<(Allowances<N>, Cost)>) {
        if state.site.arrived[self.player] {
            return (Cost::ZERO, Some((Allowances::NONE, Cost::ZERO)));
        }
        let least = ground.least(state, self.player);
        let Some(known) = self.known.get(&state.site) else { return (least, None) };
        let lower_bounds = known.lower_bounds.iter().filter(|bound| bound.0.covers(state.budgets));
        let plays = known.plays.iter().filter(|play| state.budgets.covers(play.0));
        (lower_bounds.map(|bound| bound.1).fold(least, Cost::max), plays.min_by_key(|play| play.1).copied())
    }

    /// Unless `to_target`, a way may end where an earlier search has found the rest.
    fn search(
        &mut self,
        plays: &mut impl Plays<N>,
        from: State<N>,
        first: impl Iterator<Item = Link<N>>,
        enough: Cost,
        to_target: bool,
    ) -> Result<(Frontier<N>, Found<N>), Halt> {
        let (ground, player) = (Arc::clone(plays.ground()), self.player);
        let (mut frontier, mut found) = (Frontier::default(), Found { cost: enough, end: None });
        let first: Vec<Link<N>> = first.collect();
        let (mut tail, mut paid_so_far, mut parent, mut links) = (from, Cost::ZERO, None, first.clone());
        'search: loop {
            if frontier.has_wasted_more_than(self.most_wasted) {
                #[cfg(test)]
                {
                    self.restarts += 1;
                }
                frontier = Frontier { order: SearchOrder::Plain, ..Frontier::default() };
                found = Found { cost: enough, end: None };
                (tail, paid_so_far, parent, links) = (from, Cost::ZERO, None, first.clone());
            }
            for link in links.drain(..) {
                let paid = checked_sum(paid_so_far, ground.cost(tail, link.mv, player))?;
                let (bound, play) = self.bounds(&ground, link.head);
                if paid + bound >= found.cost || frontier.is_dominated(link.head, paid) {
                    continue;
                }
                let index = compact(frontier.labels.len());
                frontier.labels.push(Label { link, paid, parent });
                let ending =
                    play.filter(|play| paid + play.1 < found.cost && (!to_target || link.head.site.arrived[player]));
                if let Some((needs, rest)) = ending {
                    found = Found { cost: checked_sum(paid, rest)?, end: Some((index, needs)) };
                }
                let priority = frontier.priority(&ground, player, link.head, paid, bound);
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
            ground.meter.visit(1 + frontier.steps_checked(tail) / STEPS_A_VISIT)?;
            ground.control.allow(frontier.size(), "the search for the best play")?;
            plays.links(tail, &mut links)?;
        }
        let sites = self.known.len();
        self.learn(&ground, &frontier, found);
        ground.control.keep(SiteFacts::<N>::SIZE * (self.known.len() - sites));
        Ok((frontier, found))
    }

    fn learn(&mut self, ground: &Ground, frontier: &Frontier<N>, found: Found<N>) {
        for &Label { link: Link { head, .. }, paid, .. } in
            frontier.expanded.iter().map(|&index| &frontier.labels[index as usize])
        {
            let bound = found.cost.excess_over(paid);
            if bound > self.bounds(ground, head).0 {
                let lower_bounds = &mut self.known.entry(head.site).or_default().lower_bounds;
                remember(lower_bounds, (head.budgets, bound), |old| head.budgets.covers(old.0) && old.1 <= bound);
            }
        }
        let Some((end, mut needs)) = found.end else { return };
        for (label, parent) in frontier.trail(end).tuple_windows() {
            let (tail, rest) = (parent.link.head, found.cost.excess_over(parent.paid));
            needs = Allowances::of(ground.players(), |whose| ground.cost(tail, label.link.mv, whose) + needs[whose]);
            needs[ground.owner(tail)] = needs[ground.owner(tail)].max(label.link.need);
            // The play has just been made with the tail's own budgets, so it needs no more.
            needs = Allowances::of(ground.players(), |whose| needs[whose].min(tail.budgets[whose]).min(Cost::AMPLE));
            let plays = &mut self.known.entry(tail.site).or_default().plays;
            remember(plays, (needs, rest), |old| old.0.covers(needs) && old.1 >= rest);
        }
    }
}
