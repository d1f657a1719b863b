//! Computes the values that a sweep cannot find by itself when the player *trusts* some other players. To trust a
//! player means to assume that this player reaches a target (a goal node) sooner or later.
//!
//! A *sweep* is a backward pass over the graph for one player, who is called "she" below. It tests a bound r on her
//! regret. It gives each node a value: the lowest cost that she can guarantee from the node, if her regret about each
//! move must be at most r. A node is *solved*, or *settled*, once its value is known.
//!
//! A node is *waiting* if, at that node, both she and at least one trusted player still have to reach a target. She
//! assumes that the trusted player will reach one, so the play cannot stay among waiting nodes forever. Therefore a
//! loop of waiting nodes cannot keep her from her target forever.
//!
//! **Input:** the values of the nodes that are not waiting. **Output:** the values of the waiting nodes. These values
//! are the least solution of the equations for `V_r` in the module `sweep`.
//!
//! **Method:** try the possible values v in increasing order. Each v is called a *level*. At each level, look for a set
//! of nodes that can all get the value v. A move is *good* in two cases:
//!
//! - The move stays inside the set and costs nothing.
//! - The move leads to a solved node, and its cost plus that node's value is at most v.
//!
//! A good move of the player must also have a regret of at most r. Each of her nodes in the set needs one good move. At
//! another player's node in the set, all moves must be good. The largest such set gets the value v.
//!
//! The last level is `Cost::UNBOUNDED`, which means a finite cost with no upper limit. At that level, moves inside the
//! set may cost anything.
//!
//! **Invariant:** after level v, a waiting node is solved exactly if its value is at most v.
//!
//! **Why it is right:** she pays nothing inside the set, and the play cannot stay there forever. So she pays at most v.
//! If a node had a lower value, an earlier level would have solved it.
//!
//! **Cost:** at most one level for each move. Each level needs at most one pass over the graph.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::values::{SweepEntry, Values};
use crate::game::{Cost, MoveId, NodeId, NodeMap};
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

/// The search may make this many passes over the graph for free. Any further work counts against the solver's limit on
/// time.
const FREE_PASSES: usize = 8;

/// A set of waiting nodes that all get the same value.
pub(crate) struct Level {
    pub value: Cost,
    pub nodes: Vec<NodeId>,
}

/// The nodes that may still join a level, each with its number of *spare* good moves. A spare move is one that the node
/// does not need. For example, one of the player's own nodes needs one good move, so with three good moves it has two
/// spare ones.
///
/// A move can stop being good when its destination is removed from the candidates. If its source node has no spare move
/// left, that node is removed too.
type Candidates = IndexMap<NodeId, usize, FxBuildHasher>;

/// The state of the search through the levels.
pub(crate) struct Levels {
    /// The value of the last level that was tried.
    reached: Option<Cost>,
    /// The *exits*, which are the moves from waiting nodes to solved nodes. Each exit is stored with the level at which
    /// it becomes good.
    exits: BinaryHeap<Reverse<(Cost, MoveId)>>,
    /// For each node, the number of its moves that are not good yet. Zero-cost moves to waiting nodes are left out of
    /// this number, because they are good whenever their destination is in the same level.
    ///
    /// At another player's node, all moves must be good. So such a node cannot join a level while its number is above
    /// 0. This rule does not apply to the last level, where moves inside the level may cost anything.
    blocked: NodeMap<usize>,
    /// The number of moves examined so far. A node that fails at one level may be examined again at every later level.
    moves_examined: usize,
}

impl Levels {
    /// Starts the search. Only the waiting nodes may still be unsolved in `values`.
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
            let extra_work = self.moves_examined.saturating_sub(FREE_PASSES * view.graph().size());
            control.check_time(extra_work / Control::MOVES_PER_VISIT, "the search among the zero-cost loops")?;
            let value = match self.reached {
                None => Cost::ZERO,
                Some(Cost::UNBOUNDED) => return Ok(None),
                Some(_) => self.exits.peek().map_or(Cost::UNBOUNDED, |&Reverse((value, _))| value),
            };
            let mut seeds = self.take_exits(view, value);
            if self.reached.replace(value).is_none() || value == Cost::UNBOUNDED {
                seeds = view.graph().nodes().filter(|&node| view.is_waiting(node)).collect();
            }
            let mut level_search = LevelSearch { view, values, value, members: Candidates::default() };
            level_search.gather(seeds, &self.blocked);
            let around = |&node: &NodeId| view.graph().moves(node).len() + view.backward.entering(node).len();
            self.moves_examined += level_search.members.keys().map(around).sum::<usize>();
            level_search.prune();
            let nodes = level_search.settle();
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
            // A zero-cost move to a waiting node is not queued as an exit. If `node` is waiting, the level that solved
            // `node` has already examined such moves.
            if view.is_waiting(incoming.tail) && !values.is_settled(incoming.tail) && !is_zero_cost(view, incoming.mv) {
                self.exits.push(Reverse((incoming.cost + values.value(node), incoming.mv)));
            }
        }
    }

    /// Removes from the queue the exits that become good at `level`, and returns their source nodes.
    ///
    /// Every node of a new level can reach one of these nodes by zero-cost moves. So the search starts at them, and
    /// goes backward along such moves. The first and the last level start at all waiting nodes instead.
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

    /// Returns `None` if `mv` is not good. Otherwise returns the player's regret from this move onward.
    ///
    /// If `inside` is true, this function assumes that the move's destination is in the level, and so has the level's
    /// value.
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

    /// Removes candidates until all remaining ones are valid. The player's own node needs one good move. At another
    /// player's node, all moves must be good.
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
        // A play can move between the nodes of a level. So all of them get the same regret, which is the highest among
        // them.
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
