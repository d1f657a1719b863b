//! Finishes a sweep of the direct engine for a player who may assume that some other players reach their targets.
//!
//! A sweep computes `V_r`, the lowest worst-case cost that the player can guarantee while she regrets no move by more
//! than r. At a *waiting* node, neither she nor some trusted player has reached a target. The play cannot stay among
//! those nodes forever, so a loop there is not a loss for her.
//!
//! **Input:** `V_r` on all other nodes. **Output:** `V_r` on the waiting nodes, which is the least solution of the
//! equations in `sweep`.
//!
//! **Method:** values v are tried in increasing order, and each is called a level. A move is *good* if it stays in the
//! level's set at no cost, or if it leaves to a solved node for a total of at most v. Her own moves must also respect
//! r. The level solves the largest set in which each of her nodes has a good move, and the opponent has only good
//! moves. At the last level, ω (no bound on the cost), moves inside the set may cost anything.
//!
//! **Invariant:** after level v, exactly the waiting nodes with a value of at most v are solved.
//!
//! **Why it is right:** inside the set she pays nothing, and the play must leave the set or reach her target in the
//! end. So she pays at most v. No lower value is possible, or an earlier level would have solved the node.
//!
//! **Cost:** at most one level for each move, and at worst one pass over the graph for each level.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::values::{SweepEntry, Values};
use crate::game::{Cost, MoveId, NodeId, NodeMap};
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

/// The number of passes over the graph that the levels may make before their time counts against the size limit.
const FREE_PASSES: usize = 8;

/// A set of waiting nodes that all get the same value.
pub(crate) struct Level {
    pub value: Cost,
    pub nodes: Vec<NodeId>,
}

/// The nodes that may still join a level. Each has the number of good moves that it can lose before it drops out.
type Candidates = IndexMap<NodeId, usize, FxBuildHasher>;

/// The state of the search through the levels.
pub(crate) struct Levels {
    /// The value of the last level that was tried.
    reached: Option<Cost>,
    /// The exits, which are the moves from waiting nodes into solved nodes. Each is keyed by the level at which it
    /// becomes good.
    exits: BinaryHeap<Reverse<(Cost, MoveId)>>,
    /// For each node, the number of moves that can be good only as exits and are not good yet. Read only at the
    /// opponent's nodes.
    blocked: NodeMap<usize>,
    /// The number of moves examined so far. A node that fails at one level may be examined again at every later level.
    moves_examined: usize,
}

impl Levels {
    /// Starts the search. All nodes that are not waiting nodes must already be solved in `values`.
    pub fn new(view: &Viewpoint, values: &Values) -> Self {
        let graph = view.graph();
        let blocked =
            graph.nodes().map(|node| graph.moves(node).filter(|&mv| !is_zero_cost(view, mv)).count()).collect();
        let mut levels = Self { reached: None, exits: BinaryHeap::new(), blocked, moves_examined: 0 };
        for node in graph.nodes().filter(|&node| values.is_settled(node)) {
            levels.open_exits(view, values, node);
        }
        levels
    }

    /// Solves and returns the next level that contains any node. Returns `None` when no level is left.
    pub fn settle_next(
        &mut self,
        view: &Viewpoint,
        values: &mut Values,
        control: &Control,
    ) -> Result<Option<Level>, Limit> {
        loop {
            let weighed_again = self.moves_examined.saturating_sub(FREE_PASSES * view.graph().size());
            control.check_time(weighed_again / Control::MOVES_PER_VISIT, "the search among the zero-cost loops")?;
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
            self.moves_examined += round.members.keys().map(around).sum::<usize>();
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

    /// Queues the exits that lead into `node`, which has just been solved.
    fn open_exits(&mut self, view: &Viewpoint, values: &Values, node: NodeId) {
        for incoming in view.backward.entering(node) {
            // A zero-cost move into a level is good at that same level, so it has already been examined.
            if view.is_waiting(incoming.tail) && !values.is_settled(incoming.tail) && !is_zero_cost(view, incoming.mv) {
                self.exits.push(Reverse((incoming.cost + values.value(node), incoming.mv)));
            }
        }
    }

    /// Removes the exits that become good at `level`, and returns the nodes that they leave. Every node of the new
    /// level can reach one of these nodes by zero-cost moves.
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

/// Returns whether a move costs the player nothing and leads to a waiting node.
fn is_zero_cost(view: &Viewpoint, mv: MoveId) -> bool {
    view.cost(mv) == Cost::ZERO && view.is_waiting(view.graph().head(mv))
}

/// The search for the nodes of one level.
struct LevelSearch<'a> {
    view: &'a Viewpoint,
    values: &'a mut Values,
    value: Cost,
    members: Candidates,
}

impl LevelSearch<'_> {
    /// Returns whether `mv` is cheap enough to be used inside the level.
    fn may_stay(&self, mv: MoveId) -> bool {
        self.value == Cost::UNBOUNDED || self.view.cost(mv) == Cost::ZERO
    }

    /// Collects the candidates, by searching backward from `pending` along the moves that may be used inside the level.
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

    /// Returns the regret that a good move leads to, or `None` if the move is not good. `inside` says whether the
    /// move's destination counts as a member of the level.
    fn regret_if_good(&mut self, mv: MoveId, inside: bool) -> Option<Cost> {
        let (tail, head) = (self.view.graph().tail(mv), self.view.graph().head(mv));
        let (total, later) = if inside && self.may_stay(mv) {
            (self.value, Cost::ZERO)
        } else {
            (self.values.after(self.view, mv), self.values.slots[head].regret)
        };
        if total > self.value {
            return None;
        }
        let own = if self.view.is_hers(tail) {
            self.values.regret_if_allowed(self.view, tail, mv, total)?
        } else {
            Cost::ZERO
        };
        Some(own.max(later))
    }

    fn regret_if_good_now(&mut self, mv: MoveId) -> Option<Cost> {
        self.regret_if_good(mv, self.members.contains_key(&self.view.graph().head(mv)))
    }

    /// Removes candidates until each of the player's nodes has a good move, and each of the opponent's nodes has only
    /// good moves.
    fn prune(&mut self) {
        let view = self.view;
        let mut dropped = Vec::new();
        for node in self.members.keys().copied().collect::<Vec<_>>() {
            let moves = view.graph().moves(node);
            let needed = if view.is_hers(node) { 1 } else { moves.len().max(1) };
            match moves.filter(|&mv| self.regret_if_good_now(mv).is_some()).count().checked_sub(needed) {
                Some(spare) => self.members[&node] = spare,
                None => dropped.push(node),
            }
        }
        for node in &dropped {
            self.members.swap_remove(node);
        }
        while let Some(node) = dropped.pop() {
            for incoming in view.backward.entering(node) {
                if !self.members.contains_key(&incoming.tail) || self.regret_if_good(incoming.mv, true).is_none() {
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

    /// Gives the level's value to the remaining candidates, and returns them.
    fn settle(mut self) -> Vec<NodeId> {
        let view = self.view;
        let mut nodes: Vec<NodeId> = self.members.keys().copied().collect();
        nodes.sort_unstable();
        // The members can lead to one another, so they share one bound on their regret.
        let mut regret = Cost::ZERO;
        let mut choices = Vec::with_capacity(nodes.len());
        for &node in &nodes {
            let good: Vec<_> =
                view.graph().moves(node).filter_map(|mv| Some((mv, self.regret_if_good_now(mv)?))).collect();
            let exit = good.iter().find(|(mv, _)| self.values.is_settled(view.graph().head(*mv)));
            let choice = exit.or(good.first());
            let counted = good.iter().filter(|&option| !view.is_hers(node) || Some(option) == choice);
            regret = counted.map(|&(_, regret)| regret).fold(regret, Cost::max);
            choices.push(choice.map(|&(mv, _)| mv));
        }
        for (&node, via) in nodes.iter().zip(choices) {
            self.values.slots[node] = SweepEntry { value: self.value, regret, via, pending_moves: 0 };
        }
        nodes
    }
}
