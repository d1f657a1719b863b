//! `G_j` on demand. The first such stage stands on a whole one, and each later one on the stage before it.

use std::ops::Range;
use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::allowances::Allowances;
use super::best::BestSearch;
use super::ground::{Ground, Link, Plays, Site, State};
use super::meter::{Halt, SEARCH};
use super::proofs::Goal;
use super::within::Prover;
use crate::game::{Cost, MoveId, NodeId, PerPlayer, Player};

/// A move of a stage that a later one stands on.
#[derive(Clone, Copy)]
struct NumberedLink<const N: usize> {
    link: Link<N>,
    head: NodeId,
}

/// The stage before, with a number for each node that has been needed.
struct Below<const N: usize> {
    stage: LazyStage<N>,
    /// Of the rank that was solved on it.
    regrets: Allowances<N>,
    states: IndexSet<State<N>, FxBuildHasher>,
    /// For each node whose moves are known, where they lie in `links`.
    ranges: FxHashMap<NodeId, Range<usize>>,
    links: Vec<NumberedLink<N>>,
}

impl<const N: usize> Below<N> {
    fn state(&self, node: NodeId) -> State<N> {
        self.states[node.index()]
    }

    fn expand(&mut self, node: NodeId) -> Result<Range<usize>, Halt> {
        if let Some(range) = self.ranges.get(&node) {
            return Ok(range.clone());
        }
        let (first, links) = (self.links.len(), self.stage.links(self.state(node))?);
        let ground = &self.stage.plays.ground;
        ground.meter.visit(links.len())?;
        ground.control.allow(links.len(), SEARCH)?;
        ground.control.keep(links.len() * N / 2);
        for link in links {
            self.links.push(NumberedLink { link, head: NodeId::new(self.states.insert_full(link.head).0) });
        }
        self.ranges.insert(node, first..self.links.len());
        Ok(first..self.links.len())
    }

    /// The delete operator at one node: her move survives if what follows can be kept within her promises.
    fn surviving(&mut self, state: State<N>, surviving: &mut Vec<Link<N>>) -> Result<(), Halt> {
        let (range, tail) = (self.expand(state.site.below)?, self.state(state.site.below));
        let LazyStage { plays, best, provers, .. } = &mut self.stage;
        let (links, mover) = (&self.links[range], plays.ground.owner(state));
        let regret = self.regrets[mover];
        plays.ground.meter.scan(links.len())?;
        for &NumberedLink { link: Link { mv, head, .. }, head: below } in links {
            let (mut allowances, mut need) = (state.budgets, Cost::ZERO);
            if regret.is_finite() && !state.site.arrived[mover] {
                let (cost, budget) = (plays.ground.cost(state, mv, mover), state.budgets[mover]);
                let others = links.iter().map(|other| other.link).filter(|other| other.mv != mv);
                allowances[mover] =
                    budget.min(regret + best[mover].least(plays, tail, others, budget.excess_over(regret))?);
                if cost > allowances[mover] {
                    continue;
                }
                let goal = Goal { state: head, cost: allowances[mover].excess_over(cost), regret };
                let Some(proof) = provers[mover].prove(plays, &mut best[mover], goal)? else { continue };
                need = cost + proof.cost;
            }
            surviving.push(Link { mv, head: plays.ground.after(state, mv, below, allowances), need });
        }
        Ok(())
    }
}

/// Which moves survive on one stage.
pub(crate) struct LazyMoves<const N: usize> {
    pub ground: Arc<Ground>,
    below: Option<Box<Below<N>>>,
}

impl<const N: usize> Plays<N> for LazyMoves<N> {
    fn ground(&self) -> &Arc<Ground> {
        &self.ground
    }

    fn links(&mut self, state: State<N>, links: &mut Vec<Link<N>>) -> Result<(), Halt> {
        let Some(below) = &mut self.below else {
            self.ground.meter.scan(self.ground.stage.graph.moves(state.node).len())?;
            self.ground.links(state, links);
            return Ok(());
        };
        below.surviving(state, links)
    }

    fn allowance(&self, state: State<N>, player: Player) -> (Cost, Cost) {
        let Some(below) = &self.below else { return (state.budgets[player], self.ground.regret(player)) };
        let (earlier, _) = below.stage.plays.allowance(below.state(state.site.below), player);
        (earlier.min(state.budgets[player]), below.regrets[player])
    }
}

/// A stage, and all that has been learnt in solving the next rank on it.
pub(crate) struct LazyStage<const N: usize> {
    /// How many stages on demand lie under this one.
    pub height: usize,
    pub plays: LazyMoves<N>,
    pub best: PerPlayer<BestSearch<N>>,
    pub provers: PerPlayer<Prover<N>>,
}

impl<const N: usize> LazyStage<N> {
    /// The stage that follows a whole one.
    pub fn on(ground: Arc<Ground>) -> Self {
        let prover = |player| Prover::new(Arc::clone(&ground.views[player]), ground.budgets[player].clone());
        let (best, provers) = (ground.players().each(BestSearch::new), ground.players().each(prover));
        Self { height: 0, plays: LazyMoves { ground, below: None }, best, provers }
    }

    /// Becomes the stage that follows this one, given the regrets found on it.
    pub fn delete(&mut self, regrets: &PerPlayer<Cost>) {
        let regrets = Allowances::of(regrets.players(), |player| regrets[player]);
        let states = [self.start()].into_iter().collect();
        let stage = std::mem::replace(self, Self::on(Arc::clone(&self.plays.ground)));
        self.height = stage.height + 1;
        self.plays.below =
            Some(Box::new(Below { stage, regrets, states, ranges: FxHashMap::default(), links: Vec::new() }));
    }

    pub fn at(&mut self, height: usize) -> &mut Self {
        let mut stage = self;
        while stage.height > height {
            stage = &mut stage.plays.below.as_mut().expect("only the lowest stage stands on a whole one").stage;
        }
        stage
    }

    /// The stage before, what a state's site is there, and the regrets that were found on it.
    pub fn beneath(&self, site: Site) -> Option<(&Self, State<N>, Allowances<N>)> {
        self.plays.below.as_ref().map(|below| (&below.stage, below.state(site.below), below.regrets))
    }

    pub fn start(&self) -> State<N> {
        let start = self.plays.ground.start();
        State { site: Site { below: if self.height == 0 { start.node } else { NodeId::FIRST }, ..start.site }, ..start }
    }

    pub fn links(&mut self, state: State<N>) -> Result<Vec<Link<N>>, Halt> {
        let mut links = Vec::new();
        self.plays.links(state, &mut links)?;
        Ok(links)
    }

    /// The moves that the stage before has at a state whose own moves are known.
    pub fn earlier_moves(&self, state: State<N>) -> Vec<MoveId> {
        match &self.plays.below {
            _ if state.site.arrived.is_everyone() => Vec::new(),
            None => self.plays.ground.stage.graph.moves(state.node).collect(),
            Some(below) => {
                below.links[below.ranges[&state.site.below].clone()].iter().map(|link| link.link.mv).collect()
            }
        }
    }

    /// The copies of a history's moves, if all of it survives.
    pub fn trace(&mut self, history: &[MoveId]) -> Result<Option<Vec<Link<N>>>, Halt> {
        Ok(Some(self.follow(history)?).filter(|traced| traced.len() == history.len()))
    }

    /// The copies of a history's moves, as far as it survives.
    pub fn follow(&mut self, history: &[MoveId]) -> Result<Vec<Link<N>>, Halt> {
        let mut traced: Vec<Link<N>> = Vec::new();
        for &mv in history {
            let links = self.links(traced.last().map_or(self.start(), |link| link.head))?;
            let Some(&link) = links.iter().find(|link| self.plays.ground.stage.move_origin(link.mv) == mv) else {
                break;
            };
            traced.push(link);
        }
        Ok(traced)
    }
}
