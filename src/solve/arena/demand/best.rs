//! best(x) on a stage on demand, by A* toward her target. What one search learns bounds the next from both sides.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::ground::{Ground, Link, Plays, Site, State, checked_sum, covers};
use crate::game::{Cost, MoveId, PerPlayer, Player, compact};
use crate::solve::control::Limit;

/// What earlier searches have learnt at one site. Each list keeps its newest few.
#[derive(Default)]
struct SiteFacts {
    /// With budgets up to these, no play is cheaper.
    floors: Vec<(PerPlayer<Cost>, Cost)>,
    /// With budgets from these up, some play is as cheap.
    plays: Vec<(PerPlayer<Cost>, Cost)>,
}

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
struct Label {
    link: Link,
    paid: Cost,
    parent: Option<u32>,
}

/// The budgets with which a site has been expanded, each with what had been paid. The first rise and the second fall.
#[derive(Default)]
pub(crate) struct Staircase(Vec<(PerPlayer<Cost>, Cost)>);

impl Staircase {
    /// What was paid by a label whose budgets cover these.
    pub fn covering(&self, budgets: PerPlayer<Cost>) -> Option<Cost> {
        let first = self.0.partition_point(|step| step.0[Player::One] < budgets[Player::One]);
        self.0.get(first).filter(|step| covers(step.0, budgets)).map(|step| step.1)
    }

    /// For budgets that none covers.
    pub fn insert(&mut self, budgets: PerPlayer<Cost>, paid: Cost) {
        let end = self.0.partition_point(|step| step.0[Player::One] <= budgets[Player::One]);
        let start = self.0[..end].partition_point(|step| step.0[Player::Two] > budgets[Player::Two]);
        self.0.splice(start..end, [(budgets, paid)]);
    }
}

/// The cheapest way found: its cost, its last label, and the budgets that the rest of it needs.
#[derive(Clone, Copy)]
struct Found {
    cost: Cost,
    end: Option<(u32, PerPlayer<Cost>)>,
}

/// The estimate, what has been paid, and the opponent's best value. So of equal estimates the furthest comes first,
/// and then the one that the opponent likes, which leaves him the larger budget.
type Priority = (Cost, Reverse<Cost>, Cost);

/// Learnt floors make better estimates, but bring a site's labels out of order, which a staircase cannot prune. Past this
/// many latecomers a search begins again in the plain order, where there are none.
const MOST_LATECOMERS: usize = 1000;

/// One search.
#[derive(Default)]
struct Frontier {
    is_in_plain_order: bool,
    labels: Vec<Label>,
    queue: BinaryHeap<Reverse<(Priority, u32)>>,
    stairs: FxHashMap<Site, Staircase>,
    /// The labels that came too late for a staircase: covered, but cheaper.
    latecomers: FxHashSet<(State, Cost)>,
    expanded: Vec<u32>,
}

impl Frontier {
    fn is_dominated(&self, state: State, paid: Cost) -> bool {
        self.stairs
            .get(&state.site)
            .and_then(|stairs| stairs.covering(state.budgets))
            .is_some_and(|other| other <= paid)
    }

    /// Whether no label that was expanded has paid as little with as large budgets.
    fn admit(&mut self, state: State, paid: Cost) -> bool {
        let stairs = self.stairs.entry(state.site).or_default();
        let Some(other) = stairs.covering(state.budgets) else {
            stairs.insert(state.budgets, paid);
            return true;
        };
        paid < other && self.latecomers.insert((state, paid))
    }

    /// From a label back to the start of the search.
    fn trail(&self, end: u32) -> impl Iterator<Item = &Label> {
        let label = |index: u32| &self.labels[index as usize];
        std::iter::successors(Some(label(end)), move |child| child.parent.map(label))
    }
}

pub(crate) struct BestSearch {
    player: Player,
    known: FxHashMap<Site, SiteFacts>,
}

impl BestSearch {
    pub fn new(player: Player) -> Self {
        Self { player, known: FxHashMap::default() }
    }

    /// The least she pays from a state on if the opponent helps and the play begins with one of `first`, or `enough`
    /// if that is less.
    pub fn least(
        &mut self,
        plays: &mut impl Plays,
        from: State,
        first: impl Iterator<Item = Link> + Clone,
        enough: Cost,
    ) -> Result<Cost, Limit> {
        let ground = plays.ground();
        let (mut low, mut high) = (enough, enough);
        for link in first.clone() {
            let (cost, (floor, play)) = (ground.cost(from, link.mv, self.player), self.bounds(ground, link.head));
            (low, high) = (low.min(cost + floor), high.min(cost + play.map_or(Cost::INFINITE, |play| play.1)));
        }
        if low == high {
            return Ok(high);
        }
        Ok(self.search(plays, from, first, enough, false)?.1.cost)
    }

    /// The moves of such a play, and its cost. `None` if none arrives.
    pub fn cheapest(
        &mut self,
        plays: &mut impl Plays,
        from: State,
        first: impl Iterator<Item = Link>,
    ) -> Result<Option<(Cost, Vec<MoveId>)>, Limit> {
        let (frontier, found) = self.search(plays, from, first, Cost::INFINITE, true)?;
        Ok(found.end.map(|(end, _)| {
            let mut moves: Vec<MoveId> = frontier.trail(end).map(|label| label.link.mv).collect();
            moves.reverse();
            (found.cost, moves)
        }))
    }

    /// A value that best(state) is not below, and the cheapest play known from there with the budgets that it needs.
    fn bounds(&self, ground: &Ground, state: State) -> (Cost, Option<(PerPlayer<Cost>, Cost)>) {
        if state.site.arrived[self.player] {
            return (Cost::ZERO, Some(Default::default()));
        }
        let least = ground.least(state, self.player);
        let Some(known) = self.known.get(&state.site) else { return (least, None) };
        let floors = known.floors.iter().filter(|floor| covers(floor.0, state.budgets));
        let plays = known.plays.iter().filter(|play| covers(state.budgets, play.0));
        (floors.map(|floor| floor.1).fold(least, Cost::max), plays.min_by_key(|play| play.1).copied())
    }

    /// Unless `to_target`, a way may end where an earlier search has found the rest.
    fn search(
        &mut self,
        plays: &mut impl Plays,
        from: State,
        first: impl Iterator<Item = Link>,
        enough: Cost,
        to_target: bool,
    ) -> Result<(Frontier, Found), Limit> {
        let (ground, player) = (Arc::clone(plays.ground()), self.player);
        let (mut frontier, mut found) = (Frontier::default(), Found { cost: enough, end: None });
        let first: Vec<Link> = first.collect();
        let (mut tail, mut paid_so_far, mut parent, mut links) = (from, Cost::ZERO, None, first.clone());
        'search: loop {
            if frontier.latecomers.len() > MOST_LATECOMERS && !frontier.is_in_plain_order {
                frontier = Frontier { is_in_plain_order: true, ..Frontier::default() };
                found = Found { cost: enough, end: None };
                (tail, paid_so_far, parent, links) = (from, Cost::ZERO, None, first.clone());
            }
            for link in links.drain(..) {
                let paid = checked_sum(paid_so_far, ground.cost(tail, link.mv, player))?;
                let (floor, play) = self.bounds(&ground, link.head);
                if paid + floor >= found.cost || frontier.is_dominated(link.head, paid) {
                    continue;
                }
                let index = compact(frontier.labels.len());
                frontier.labels.push(Label { link, paid, parent });
                let ending =
                    play.filter(|play| paid + play.1 < found.cost && (!to_target || link.head.site.arrived[player]));
                if let Some((needs, rest)) = ending {
                    found = Found { cost: checked_sum(paid, rest)?, end: Some((index, needs)) };
                }
                let estimate = paid + if frontier.is_in_plain_order { ground.least(link.head, player) } else { floor };
                frontier
                    .queue
                    .push(Reverse(((estimate, Reverse(paid), ground.least(link.head, player.opponent())), index)));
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
            ground.visit(1)?;
            ground.control.allow(frontier.labels.len(), "the search for the best play")?;
            plays.links(tail, &mut links)?;
        }
        self.learn(&ground, &frontier, found);
        Ok((frontier, found))
    }

    fn learn(&mut self, ground: &Ground, frontier: &Frontier, found: Found) {
        for &Label { link: Link { head, .. }, paid, .. } in
            frontier.expanded.iter().map(|&index| &frontier.labels[index as usize])
        {
            let floor = found.cost.excess_over(paid);
            if floor > self.bounds(ground, head).0 {
                let floors = &mut self.known.entry(head.site).or_default().floors;
                remember(floors, (head.budgets, floor), |old| covers(head.budgets, old.0) && old.1 <= floor);
            }
        }
        let Some((end, mut needs)) = found.end else { return };
        for (label, parent) in frontier.trail(end).tuple_windows() {
            let (tail, rest) = (parent.link.head, found.cost.excess_over(parent.paid));
            needs = PerPlayer::from_fn(|whose| ground.cost(tail, label.link.mv, whose) + needs[whose]);
            needs[ground.owner(tail)] = needs[ground.owner(tail)].max(label.link.need);
            // The play has just been made with the tail's own budgets, so it needs no more.
            needs = PerPlayer::from_fn(|whose| needs[whose].min(tail.budgets[whose]).min(Cost::AMPLE));
            let plays = &mut self.known.entry(tail.site).or_default().plays;
            remember(plays, (needs, rest), |old| covers(old.0, needs) && old.1 >= rest);
        }
    }
}
