//! Defines lazy stages, which are graphs whose nodes are created only when a search reaches them.
//!
//! The solver works in *ranks*. A rank is one pass that finds every player's regret and then deletes the worse
//! strategies. A path through the game *survives* if it is still possible after these deletions. A *stage* is the graph
//! of the surviving paths.
//!
//! The solver builds the first stages completely. The last of these is called the base stage. Each later rank adds one
//! lazy stage, which is computed from the stage before it.
//!
//! **Input:** a node of a lazy stage (a `State`). It holds a node of the previous stage, and a budget for each player.
//! A player's budget is the most that she may still pay.
//!
//! **Output:** the moves that survive at that node. Each of them is a `Link`.
//!
//! **Why it is right:** a lazy stage deletes moves by the same rule as a complete stage. Consider one move, and the
//! player who makes it:
//!
//! - Let `r` be her regret on the previous stage.
//! - Let `a` be the least that she could pay if she made a different move and the other players helped her.
//! - The move survives if, after making it, she can force the game to one of her targets within two limits. First, the
//!   cost from this move on must be at most her budget and at most `r + a`. Second, her regret about each later move
//!   must be at most `r`.
//!
//! **Cost:** the first lazy stage needs no search, because it only reads the solution of the base stage. For each move,
//! a later stage runs up to two searches on the previous stage. One search finds `a`. The other checks whether the
//! player can finish the game within the two limits.

use std::ops::Range;
use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::base::{BaseStage, Link, MoveSource, Site, State};
use super::best::BestCaseSearch;
use super::meter::{Halt, SEARCH};
use super::player_budgets::PlayerBudgets;
use super::proofs::Goal;
use super::prover::Prover;
use crate::game::{Cost, MoveId, NodeId, PerPlayer, Player};

/// A move of the previous stage, together with the ID of the state that it leads to. `link.head` is that state, and
/// `head` is its ID.
#[derive(Clone, Copy)]
struct NumberedLink<const N: usize> {
    link: Link<N>,
    head: NodeId,
}

/// A lazy stage on which a later stage is built. The later stage refers to its states by `NodeId`. A state gets its ID
/// when the later stage first needs it.
struct PreviousStage<const N: usize> {
    stage: LazyStage<N>,
    /// Each player's regret on this stage. These numbers are not budgets: `PlayerBudgets` serves only as an array with
    /// one cost for each player.
    regrets: PlayerBudgets<N>,
    /// The states that have an ID. A state's ID is its index in this set.
    states: IndexSet<State<N>, FxBuildHasher>,
    /// The position of each state's moves in `links`. The key is the state's ID. The method `expand` adds the entries.
    ranges: FxHashMap<NodeId, Range<usize>>,
    links: Vec<NumberedLink<N>>,
}

impl<const N: usize> PreviousStage<N> {
    fn state(&self, node: NodeId) -> State<N> {
        self.states[node.index()]
    }

    /// Returns the range in `links` of a node's moves. Computes and stores the moves on the first call.
    fn expand(&mut self, node: NodeId) -> Result<Range<usize>, Halt> {
        if let Some(range) = self.ranges.get(&node) {
            return Ok(range.clone());
        }
        let (first, links) = (self.links.len(), self.stage.links(self.state(node))?);
        let base = &self.stage.plays.base;
        base.meter.visit(links.len())?;
        base.control.check_size(links.len(), SEARCH)?;
        base.control.keep(links.len() * N / 2);
        for link in links {
            self.links.push(NumberedLink { link, head: NodeId::new(self.states.insert_full(link.head).0) });
        }
        self.ranges.insert(node, first..self.links.len());
        Ok(first..self.links.len())
    }

    /// Appends the moves that survive at `state` to `surviving`. `state` belongs to the stage that follows
    /// `self.stage`.
    fn surviving(&mut self, state: State<N>, surviving: &mut Vec<Link<N>>) -> Result<(), Halt> {
        let (range, tail) = (self.expand(state.site.below)?, self.state(state.site.below));
        let LazyStage { plays, best, provers, .. } = &mut self.stage;
        let (links, mover) = (&self.links[range], plays.base.owner(state));
        let regret = self.regrets[mover];
        plays.base.meter.scan(links.len())?;
        for &NumberedLink { link: Link { mv, head, .. }, head: below } in links {
            let (mut allowances, mut budget_needed) = (state.budgets, Cost::ZERO);
            if regret.is_finite() && !state.site.arrived[mover] {
                let (cost, budget) = (plays.base.cost(state, mv, mover), state.budgets[mover]);
                let others = links.iter().map(|other| other.link).filter(|other| other.mv != mv);
                allowances[mover] =
                    budget.min(regret + best[mover].best_case(plays, tail, others, budget.excess_over(regret))?);
                if cost > allowances[mover] {
                    continue;
                }
                let goal = Goal { state: head, cost: allowances[mover].excess_over(cost), regret };
                let Some(proof) = provers[mover].prove(plays, &mut best[mover], goal)? else { continue };
                budget_needed = cost + proof.cost;
            }
            surviving.push(Link { mv, head: plays.base.after(state, mv, below, allowances), budget_needed });
        }
        Ok(())
    }
}

/// Computes which moves survive on one lazy stage.
pub(crate) struct LazyMoves<const N: usize> {
    pub base: Arc<BaseStage>,
    /// The previous lazy stage, or `None` if this stage directly follows the base stage.
    below: Option<Box<PreviousStage<N>>>,
}

impl<const N: usize> MoveSource<N> for LazyMoves<N> {
    fn base(&self) -> &Arc<BaseStage> {
        &self.base
    }

    fn links(&mut self, state: State<N>, links: &mut Vec<Link<N>>) -> Result<(), Halt> {
        let Some(below) = &mut self.below else {
            self.base.meter.scan(self.base.stage.graph.moves(state.node).len())?;
            self.base.links(state, links);
            return Ok(());
        };
        below.surviving(state, links)
    }

    fn limits(&self, state: State<N>, player: Player) -> (Cost, Cost) {
        let Some(below) = &self.below else { return (state.budgets[player], self.base.regret(player)) };
        let (earlier, _) = below.stage.plays.limits(below.state(state.site.below), player);
        (earlier.min(state.budgets[player]), below.regrets[player])
    }
}

/// A lazy stage, with the results of all the searches that have run on it.
pub(crate) struct LazyStage<const N: usize> {
    /// The number of lazy stages before this one.
    pub height: usize,
    pub plays: LazyMoves<N>,
    pub best: PerPlayer<BestCaseSearch<N>>,
    pub provers: PerPlayer<Prover<N>>,
}

impl<const N: usize> LazyStage<N> {
    /// Returns the first lazy stage, which directly follows the base stage.
    pub fn from_base(base: Arc<BaseStage>) -> Self {
        let prover = |player| Prover::new(Arc::clone(&base.views[player]), base.budgets[player].clone());
        let (best, provers) = (base.players().each(BestCaseSearch::new), base.players().each(prover));
        Self { height: 0, plays: LazyMoves { base, below: None }, best, provers }
    }

    /// Replaces this stage with the next stage. `regrets` holds each player's regret on this stage. The old stage is
    /// kept inside the new stage.
    pub fn push_next_stage(&mut self, regrets: &PerPlayer<Cost>) {
        let regrets = PlayerBudgets::from_fn(regrets.players(), |player| regrets[player]);
        let states = [self.start()].into_iter().collect();
        let stage = std::mem::replace(self, Self::from_base(Arc::clone(&self.plays.base)));
        self.height = stage.height + 1;
        self.plays.below =
            Some(Box::new(PreviousStage { stage, regrets, states, ranges: FxHashMap::default(), links: Vec::new() }));
    }

    /// Returns the stage whose field `height` has the given value. That is this stage or an earlier one.
    pub fn at(&mut self, height: usize) -> &mut Self {
        let mut stage = self;
        while stage.height > height {
            stage = &mut stage.plays.below.as_mut().expect("only the lowest stage stands on a whole one").stage;
        }
        stage
    }

    /// Returns three things about the previous lazy stage: the stage itself, its state that corresponds to `site`, and
    /// the players' regrets on it.
    ///
    /// Returns `None` if this is the first lazy stage.
    pub fn previous(&self, site: Site) -> Option<(&Self, State<N>, PlayerBudgets<N>)> {
        self.plays.below.as_ref().map(|below| (&below.stage, below.state(site.below), below.regrets))
    }

    pub fn start(&self) -> State<N> {
        let start = self.plays.base.start();
        State { site: Site { below: if self.height == 0 { start.node } else { NodeId::FIRST }, ..start.site }, ..start }
    }

    /// Returns the moves that survive at a state.
    pub fn links(&mut self, state: State<N>) -> Result<Vec<Link<N>>, Halt> {
        let mut links = Vec::new();
        self.plays.links(state, &mut links)?;
        Ok(links)
    }

    /// Returns the moves that `state` has before this stage deletes any of them. They are taken from the previous
    /// stage.
    ///
    /// Call `links` for this state first, because that call stores the moves that this method reads.
    pub fn earlier_moves(&self, state: State<N>) -> Vec<MoveId> {
        match &self.plays.below {
            _ if state.site.arrived.is_everyone() => Vec::new(),
            None => self.plays.base.stage.graph.moves(state.node).collect(),
            Some(below) => {
                below.links[below.ranges[&state.site.below].clone()].iter().map(|link| link.link.mv).collect()
            }
        }
    }

    /// Converts moves of the original game, played from the start, into links of this stage. Returns `None` if one of
    /// the moves was deleted.
    pub fn trace(&mut self, history: &[MoveId]) -> Result<Option<Vec<Link<N>>>, Halt> {
        Ok(Some(self.follow(history)?).filter(|traced| traced.len() == history.len()))
    }

    /// Converts moves of the original game, played from the start, into links of this stage. Stops before the first
    /// deleted move.
    pub fn follow(&mut self, history: &[MoveId]) -> Result<Vec<Link<N>>, Halt> {
        let mut traced: Vec<Link<N>> = Vec::new();
        for &mv in history {
            let links = self.links(traced.last().map_or(self.start(), |link| link.head))?;
            let Some(&link) = links.iter().find(|link| self.plays.base.stage.move_origin(link.mv) == mv) else {
                break;
            };
            traced.push(link);
        }
        Ok(traced)
    }
}
