//! The delete operator on graphs: `G_{j+1}` is the reachable part of `G_j` paired with what each player must remember.

use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::direct::budgets::Budgets;
use super::direct::sweep::Sweep;
use super::stage::graph::{SURVIVING_PLAYS, Stage, StageBuilder};
use super::stage::share::share;
use super::view::viewpoint::Viewpoint;
use crate::game::{Cost, MoveId, NodeId, NodeMap, PerPlayer, Player};
use crate::solve::control::{Control, Limit};

/// Decides which moves one player's optimal strategies allow.
#[derive(Clone)]
pub(crate) enum Judge {
    Lenient,
    Budgets(Arc<Budgets>),
    /// A move survives if this part of her product has it.
    Product(Arc<Stage>),
}

/// What a judge remembers of a history.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Remembered {
    Arrived,
    Budget(Cost),
    At(NodeId),
}

impl Judge {
    /// The same judge by budgets, which a search on demand needs. `None` if it deletes nothing.
    pub fn budgets(
        &self,
        view: &Arc<Viewpoint>,
        regret: Cost,
        control: &Control,
    ) -> Result<Option<Arc<Budgets>>, Limit> {
        Ok(match self {
            Self::Lenient => None,
            Self::Budgets(budgets) => Some(Arc::clone(budgets)),
            Self::Product(_) => {
                Some(Arc::new(Budgets::new(Arc::clone(view), Sweep::new(view, regret).run(view, None, control)?)))
            }
        })
    }

    fn first_record(&self) -> Remembered {
        match self {
            Self::Product(product) => Remembered::At(product.graph.start()),
            _ => Remembered::Budget(Cost::INFINITE),
        }
    }

    fn after(&self, record: Remembered, stage: &Stage, mv: MoveId) -> Option<Remembered> {
        match (self, record) {
            (Self::Budgets(budgets), Remembered::Budget(budget)) => budgets.after(budget, mv).map(Remembered::Budget),
            (Self::Product(product), Remembered::At(node)) => {
                product.follow(node, stage.move_origin(mv)).map(|mv| Remembered::At(product.graph.head(mv)))
            }
            _ => Some(record),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Copied {
    node: NodeId,
    records: PerPlayer<Remembered>,
}

impl Copied {
    fn new(stage: &Stage, node: NodeId, records: PerPlayer<Remembered>) -> Self {
        let record = |player| if stage.graph.is_target(node, player) { Remembered::Arrived } else { records[player] };
        Self { node, records: PerPlayer::from_fn(record) }
    }
}

/// A move of the old stage that does not survive at a node of the new one.
#[derive(Clone, Copy)]
pub(crate) struct Cut {
    at: NodeId,
    pub mv: MoveId,
}

pub(crate) struct Deletion {
    stage: Arc<Stage>,
    pub judges: PerPlayer<Judge>,
    states: IndexSet<Copied, FxBuildHasher>,
    /// For each state, the state and move that found it.
    parents: NodeMap<Option<(NodeId, MoveId)>>,
    builder: StageBuilder,
    expanded: usize,
    /// The nodes of the old stage that have a copy, and how many they are.
    copied: (NodeMap<bool>, usize),
    unshared: Option<Stage>,
}

impl Deletion {
    pub fn new(stage: Arc<Stage>, judges: PerPlayer<Judge>) -> Self {
        let records = PerPlayer::from_fn(|player| judges[player].first_record());
        let states = [Copied::new(&stage, stage.graph.start(), records)].into_iter().collect();
        Self {
            copied: (NodeMap::filled(stage.graph.node_count(), false), 0),
            stage,
            judges,
            states,
            parents: NodeMap::filled(1, None),
            builder: StageBuilder::default(),
            expanded: 0,
            unshared: None,
        }
    }

    /// Judges the moves of one more node, reporting those it cuts. Returns `false` when none is left.
    pub fn expand_next(&mut self, control: &Control, mut report: impl FnMut(Cut)) -> Result<bool, Limit> {
        let Some(&state) = self.states.get_index(self.expanded) else { return Ok(false) };
        control.tick(self.expanded)?;
        control.allow(self.builder.size() + self.states.len() - self.expanded, SURVIVING_PLAYS)?;
        let at = NodeId::new(self.expanded);
        self.expanded += 1;
        self.copied.1 += usize::from(!std::mem::replace(&mut self.copied.0[state.node], true));
        let arrived = state.records.map(|record| record == Remembered::Arrived);
        self.builder.add_node(&self.stage, state.node, arrived);
        for mv in self.stage.graph.moves(state.node).filter(|_| !arrived.both()) {
            let after = Player::BOTH.map(|player| self.judges[player].after(state.records[player], &self.stage, mv));
            let [Some(first), Some(second)] = after else {
                report(Cut { at, mv });
                continue;
            };
            let next = Copied::new(&self.stage, self.stage.graph.head(mv), PerPlayer([first, second]));
            let (head, is_new) = self.states.insert_full(next);
            if is_new {
                self.parents.push(Some((at, mv)));
            }
            self.builder.add_move(&self.stage, mv, NodeId::new(head));
        }
        Ok(true)
    }

    /// Whether nodes are left to judge, though it has `spare` more than two for each old node that it has reached.
    pub fn has_outgrown(&self, spare: usize) -> bool {
        self.expanded >= spare.saturating_add(2 * self.copied.1) && self.expanded < self.states.len()
    }

    /// A shortest history, in the old stage's moves, that ends in the cut move.
    pub fn history(&self, cut: Cut) -> Vec<MoveId> {
        let steps = std::iter::successors(Some((cut.at, cut.mv)), |&(at, _)| self.parents[at]);
        let mut history: Vec<MoveId> = steps.map(|(_, mv)| mv).collect();
        history.reverse();
        history
    }

    /// Judges all that is left, and shares equal futures. If cancelled it can be called again.
    pub fn finish(&mut self, control: &Control) -> Result<Stage, Limit> {
        while self.expand_next(control, |_| ())? {}
        let unshared = match self.unshared.take() {
            Some(unshared) => unshared,
            None => std::mem::take(&mut self.builder).finish()?,
        };
        (self.states, self.parents) = Default::default();
        match share(&unshared, control) {
            Ok(shared) => Ok(shared.unwrap_or(unshared)),
            Err(limit) => {
                self.unshared = Some(unshared);
                Err(limit)
            }
        }
    }
}
