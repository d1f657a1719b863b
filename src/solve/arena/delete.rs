//! The delete operator on graphs: `G_{j+1}` is the reachable part of `G_j` paired with what each player must remember.

use std::hash::BuildHasher;
use std::sync::Arc;

use indexmap::IndexMap;
use indexmap::map::RawEntryApiV1;
use indexmap::map::raw_entry_v1::RawEntryMut;
use rustc_hash::FxBuildHasher;

use super::direct::budgets::Budgets;
use super::direct::sweep::Sweep;
use super::stage::graph::{SURVIVING_PLAYS, Stage, StageBuilder};
use super::view::viewpoint::Viewpoint;
use crate::game::{Cost, MoveId, NodeId, NodeMap, PerPlayer, Player, compact};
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

/// The nodes of the new stage, in the order in which they were found: each is an old node and what the judges remember.
#[derive(Default)]
struct Copies {
    /// The old node, and the copy's own number.
    nodes: IndexMap<(NodeId, u32), (), FxBuildHasher>,
    /// One for each copy and player, side by side.
    records: Vec<Remembered>,
}

impl Copies {
    fn len(&self) -> usize {
        self.nodes.len()
    }

    /// Its number, and whether it is new. A player whose target it is has arrived, whatever her record says.
    fn number(&mut self, stage: &Stage, node: NodeId, records: &mut [Remembered]) -> (NodeId, bool) {
        for player in stage.graph.kind(node).target.iter() {
            records[player.index()] = Remembered::Arrived;
        }
        let (hash, count, copy) = (FxBuildHasher.hash_one((node, &*records)), records.len(), self.len());
        let is_same = |&(other, copy): &(NodeId, u32)| {
            other == node && self.records[copy as usize * count..][..count] == *records
        };
        match self.nodes.raw_entry_mut_v1().from_hash(hash, is_same) {
            RawEntryMut::Occupied(entry) => (NodeId::new(entry.index()), false),
            RawEntryMut::Vacant(entry) => {
                entry.insert_hashed_nocheck(hash, (node, compact(copy)), ());
                self.records.extend_from_slice(records);
                (NodeId::new(copy), true)
            }
        }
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
    states: Copies,
    /// For each state, the state and move that found it.
    parents: NodeMap<Option<(NodeId, MoveId)>>,
    builder: StageBuilder,
    expanded: usize,
    /// The moves that have been judged. Those that were cut take time though they take no room.
    judged: usize,
    /// For each node of the old stage.
    has_copy: NodeMap<bool>,
    nodes_with_a_copy: usize,
    unshared: Option<Stage>,
}

impl Deletion {
    pub fn new(stage: Arc<Stage>, judges: PerPlayer<Judge>) -> Self {
        let mut states = Copies::default();
        states.number(&stage, stage.graph.start(), &mut judges.iter().map(Judge::first_record).collect::<Vec<_>>());
        Self {
            has_copy: NodeMap::filled(stage.graph.node_count(), false),
            nodes_with_a_copy: 0,
            stage,
            judges,
            states,
            parents: NodeMap::filled(1, None),
            builder: StageBuilder::default(),
            expanded: 0,
            judged: 0,
            unshared: None,
        }
    }

    pub fn old_size(&self) -> usize {
        self.stage.graph.size()
    }

    /// Judges the moves of one more node, reporting those it cuts. Returns `false` when none is left.
    pub fn expand_next(&mut self, control: &Control, mut report: impl FnMut(Cut)) -> Result<bool, Limit> {
        let Some((&(node, _), ())) = self.states.nodes.get_index(self.expanded) else { return Ok(false) };
        let (players, count) = (self.stage.graph.players(), self.judges.len());
        control.tick(self.expanded)?;
        // A unit of the limit has room for the records of two players.
        let wider = self.states.len() * count.saturating_sub(2) / 4;
        control.allow(self.builder.size() + self.states.len() - self.expanded + wider, SURVIVING_PLAYS)?;
        let judged_again = self.judged.saturating_sub(self.stage.graph.move_count());
        control.allow_time(judged_again / Control::MOVES_A_VISIT, SURVIVING_PLAYS)?;
        self.judged += self.stage.graph.moves(node).len();
        let at = NodeId::new(self.expanded);
        self.expanded += 1;
        self.nodes_with_a_copy += usize::from(!std::mem::replace(&mut self.has_copy[node], true));
        let first = at.index() * count;
        let arrived = players.those(|player| self.states.records[first + player.index()] == Remembered::Arrived);
        let mut records = [Remembered::Arrived; Player::MOST];
        self.builder.add_node(&self.stage, node, arrived);
        for mv in self.stage.graph.moves(node).filter(|_| !arrived.is_everyone()) {
            let survives = players.iter().all(|player| {
                let after = self.judges[player].after(self.states.records[first + player.index()], &self.stage, mv);
                after.map(|after| records[player.index()] = after).is_some()
            });
            if !survives {
                report(Cut { at, mv });
                continue;
            }
            let (head, is_new) = self.states.number(&self.stage, self.stage.graph.head(mv), &mut records[..count]);
            if is_new {
                self.parents.push(Some((at, mv)));
            }
            self.builder.add_move(&self.stage, mv, head);
        }
        Ok(true)
    }

    /// Whether nodes are left to judge, though it has `spare` more than two for each old node that it has reached.
    pub fn has_outgrown(&self, spare: usize) -> bool {
        self.expanded >= spare.saturating_add(2 * self.nodes_with_a_copy) && self.expanded < self.states.len()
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
        match unshared.shared(control) {
            Ok(shared) => Ok(shared.unwrap_or(unshared)),
            Err(limit) => {
                self.unshared = Some(unshared);
                Err(limit)
            }
        }
    }
}
