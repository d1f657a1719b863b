//! `V_r` on the waiting nodes, for a player who may assume that some of the others arrive.
//!
//! There `V_r` is the least solution of its equations. Each level v settles the greatest set of nodes in which she
//! can keep the play, at no cost, until it leaves by a move worth at most v. A last level, ω, lets staying cost anything.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::values::{Slot, Values};
use crate::game::{Cost, MoveId, NodeId, NodeMap};
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

/// The levels may go through a stage this many times before their time counts against the size limit.
const FREE_PASSES: usize = 8;

#[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only shown"))]
pub(crate) struct Level {
    pub value: Cost,
    pub nodes: Vec<NodeId>,
}

/// The nodes that may still join a level, each with how many good moves it can spare before it drops out.
type Candidates = IndexMap<NodeId, usize, FxBuildHasher>;

pub(crate) struct Levels {
    /// The latest level tried.
    reached: Option<Cost>,
    /// Moves into settled nodes, by the level at which they turn good.
    exits: BinaryHeap<Reverse<(Cost, MoveId)>>,
    /// For the opponent's nodes, the moves that can be good only as exits and are not yet.
    blocked: NodeMap<usize>,
    /// The moves that the levels have weighed. A node that fails at one level may be tried again at each later one.
    weighed: usize,
}

impl Levels {
    /// Needs the nodes where she does not wait to be solved.
    pub fn new(view: &Viewpoint, values: &Values) -> Self {
        let graph = view.graph();
        let blocked = graph.nodes().map(|node| graph.moves(node).filter(|&mv| !is_free(view, mv)).count()).collect();
        let mut levels = Self { reached: None, exits: BinaryHeap::new(), blocked, weighed: 0 };
        for node in graph.nodes().filter(|&node| values.is_settled(node)) {
            levels.open_exits(view, values, node);
        }
        levels
    }

    /// The next level that settles anything.
    pub fn settle_next(
        &mut self,
        view: &Viewpoint,
        values: &mut Values,
        control: &Control,
    ) -> Result<Option<Level>, Limit> {
        loop {
            let weighed_again = self.weighed.saturating_sub(FREE_PASSES * view.graph().size());
            control.allow_time(weighed_again / Control::MOVES_A_VISIT, "the search among the zero-cost loops")?;
            let value = match self.reached {
                None => Cost::ZERO,
                Some(Cost::UNBOUNDED) => return Ok(None),
                Some(_) => self.exits.peek().map_or(Cost::UNBOUNDED, |&Reverse((value, _))| value),
            };
            let mut seeds = self.take_exits(view, value);
            if self.reached.replace(value).is_none() || value == Cost::UNBOUNDED {
                seeds = view.graph().nodes().filter(|&node| view.is_waiting(node)).collect();
            }
            let mut round = LevelSearch { view, values, value, members: Candidates::default() };
            round.gather(seeds, &self.blocked);
            let around = |&node: &NodeId| view.graph().moves(node).len() + view.backward.entering(node).len();
            self.weighed += round.members.keys().map(around).sum::<usize>();
            round.prune();
            let nodes = round.settle();
            for &node in &nodes {
                self.open_exits(view, values, node);
            }
            if !nodes.is_empty() {
                return Ok(Some(Level { value, nodes }));
            }
        }
    }

    fn open_exits(&mut self, view: &Viewpoint, values: &Values, node: NodeId) {
        for incoming in view.backward.entering(node) {
            // A free move into a level is good at that very level, which has already weighed it.
            if view.is_waiting(incoming.tail) && !values.is_settled(incoming.tail) && !is_free(view, incoming.mv) {
                self.exits.push(Reverse((incoming.cost + values.value(node), incoming.mv)));
            }
        }
    }

    /// The nodes that gain a good exit at this level. Any new level can reach one of them by free moves.
    fn take_exits(&mut self, view: &Viewpoint, level: Cost) -> Vec<NodeId> {
        let mut tails = Vec::new();
        while let Some(&Reverse((value, mv))) = self.exits.peek()
            && value <= level
        {
            self.exits.pop();
            let tail = view.graph().tail(mv);
            self.blocked[tail] -= 1;
            tails.push(tail);
        }
        tails
    }
}

fn is_free(view: &Viewpoint, mv: MoveId) -> bool {
    view.cost(mv) == Cost::ZERO && view.is_waiting(view.graph().head(mv))
}

struct LevelSearch<'a> {
    view: &'a Viewpoint,
    values: &'a mut Values,
    value: Cost,
    members: Candidates,
}

impl LevelSearch<'_> {
    fn may_stay(&self, mv: MoveId) -> bool {
        self.value == Cost::UNBOUNDED || self.view.cost(mv) == Cost::ZERO
    }

    fn gather(&mut self, mut pending: Vec<NodeId>, blocked: &NodeMap<usize>) {
        while let Some(node) = pending.pop() {
            let hopeless = !self.view.is_hers(node) && blocked[node] > 0 && self.value != Cost::UNBOUNDED;
            if hopeless || self.values.is_settled(node) || self.members.insert(node, 0).is_some() {
                continue;
            }
            let entering = self.view.backward.entering(node);
            pending.extend(entering.filter(|incoming| self.may_stay(incoming.mv)).map(|incoming| incoming.tail));
        }
    }

    /// If the move is good, the regret that it brings with it. `inside` says whether its head counts as a member.
    fn good(&mut self, mv: MoveId, inside: bool) -> Option<Cost> {
        let (tail, head) = (self.view.graph().tail(mv), self.view.graph().head(mv));
        let (total, later) = if inside && self.may_stay(mv) {
            (self.value, Cost::ZERO)
        } else {
            (self.values.after(self.view, mv), self.values.slots[head].regret)
        };
        if total > self.value {
            return None;
        }
        let own = if self.view.is_hers(tail) { self.values.admit(self.view, tail, mv, total)? } else { Cost::ZERO };
        Some(own.max(later))
    }

    fn good_now(&mut self, mv: MoveId) -> Option<Cost> {
        self.good(mv, self.members.contains_key(&self.view.graph().head(mv)))
    }

    /// Drops nodes until each of hers has a good move, and each of the opponent's has good moves only.
    fn prune(&mut self) {
        let view = self.view;
        let mut dropped = Vec::new();
        for node in self.members.keys().copied().collect::<Vec<_>>() {
            let moves = view.graph().moves(node);
            let needed = if view.is_hers(node) { 1 } else { moves.len().max(1) };
            match moves.filter(|&mv| self.good_now(mv).is_some()).count().checked_sub(needed) {
                Some(spare) => self.members[&node] = spare,
                None => dropped.push(node),
            }
        }
        for node in &dropped {
            self.members.swap_remove(node);
        }
        while let Some(node) = dropped.pop() {
            for incoming in view.backward.entering(node) {
                if !self.members.contains_key(&incoming.tail) || self.good(incoming.mv, true).is_none() {
                    continue;
                }
                if let Some(spare) = self.members[&incoming.tail].checked_sub(1) {
                    self.members[&incoming.tail] = spare;
                } else {
                    self.members.swap_remove(&incoming.tail);
                    dropped.push(incoming.tail);
                }
            }
        }
    }

    fn settle(mut self) -> Vec<NodeId> {
        let view = self.view;
        let mut nodes: Vec<NodeId> = self.members.keys().copied().collect();
        nodes.sort_unstable();
        // The members can lead to one another, so they share one bound on their regret.
        let mut regret = Cost::ZERO;
        let mut choices = Vec::with_capacity(nodes.len());
        for &node in &nodes {
            let good: Vec<_> = view.graph().moves(node).filter_map(|mv| Some((mv, self.good_now(mv)?))).collect();
            let exit = good.iter().find(|(mv, _)| self.values.is_settled(view.graph().head(*mv)));
            let choice = exit.or(good.first());
            let counted = good.iter().filter(|&option| !view.is_hers(node) || Some(option) == choice);
            regret = counted.map(|&(_, regret)| regret).fold(regret, Cost::max);
            choices.push(choice.map(|&(mv, _)| mv));
        }
        for (&node, via) in nodes.iter().zip(choices) {
            self.values.slots[node] = Slot { value: self.value, regret, via, unheard: 0 };
        }
        nodes
    }
}
