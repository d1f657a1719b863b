//! Computes the number that the Arena pane shows at each node while the solver works, such as the node's best case.
//!
//! The solver does not work on the arena itself. It works on the stage (the graph of the surviving plays) or on the
//! product (the stage with the amount paid and the best alternative added). Both can have several copies of one arena
//! node. The overlay shows the lowest number among the copies.

use rustc_hash::FxHashMap;

use super::product::ProductAtStep;
use super::study::StudyAtStep;
use crate::explain::steps::step::{Phase, StepId};
use crate::game::{Cost, NodeId};

/// Which number an overlay shows at each node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum OverlayKind {
    /// The node's best case.
    Best,
    /// The first layer of the binary search's attractor that contains a copy of the node.
    Layer,
    /// The lowest value among the node's copies that have joined the growing attractor.
    Value,
    /// The node's worst case, as the current sweep finds it.
    Worst,
}

impl OverlayKind {
    /// Returns the word to write before the number. Returns `None` for a layer, because a name such as `W2` needs no
    /// word.
    pub fn word(self) -> Option<&'static str> {
        match self {
            Self::Best => Some("best"),
            Self::Worst => Some("worst"),
            Self::Value => Some("value"),
            Self::Layer => None,
        }
    }
}

/// The number that an overlay shows at one node.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct OverlayValue {
    /// The number. A layer is stored as a cost too: layer 2 is a cost of 2 units.
    pub value: Cost,
    /// Whether the number was found by the steps that the latest key press revealed.
    pub is_new: bool,
}

/// The numbers of one kind that are known at one step, for the nodes of the arena.
pub(crate) struct ValueOverlay<'a> {
    pub study: StudyAtStep<'a>,
    pub kind: OverlayKind,
    /// A number counts as new if it was found after this step.
    since: StepId,
    /// For each node of the stage, the lowest layer or value among its product nodes that are in the attractor.
    attractor: FxHashMap<NodeId, OverlayValue>,
}

/// Combines the numbers of two copies. The result has the lower number, and is new if either copy is new.
fn merged(known: Option<OverlayValue>, other: OverlayValue) -> OverlayValue {
    known.map_or(other, |known| OverlayValue {
        value: known.value.min(other.value),
        is_new: known.is_new || other.is_new,
    })
}

impl<'a> ValueOverlay<'a> {
    /// Returns the overlay that suits a phase. Returns `None` if the phase finds no numbers for the nodes.
    pub fn for_phase(study: StudyAtStep<'a>, phase: Phase, since: StepId) -> Option<Self> {
        let measure = match phase {
            Phase::Best | Phase::Alternatives => OverlayKind::Best,
            Phase::Attractor | Phase::Regret if study.product().is_some_and(ProductAtStep::is_growing) => {
                OverlayKind::Value
            }
            Phase::Attractor | Phase::Regret if study.product().is_some() => OverlayKind::Layer,
            Phase::Sweeps | Phase::Regret if study.sweep().is_some() => OverlayKind::Worst,
            _ => return None,
        };
        // When all the numbers appear at once, none is marked as new, because the marks would hide the numbers.
        let is_whole_table = phase == Phase::Regret || (measure == OverlayKind::Best && since < study.step.previous());
        Some(Self::new(study, measure, if is_whole_table { study.step } else { since }))
    }

    /// Builds an overlay of the given kind. The numbers found after the step `since` count as new.
    pub fn new(study: StudyAtStep<'a>, measure: OverlayKind, since: StepId) -> Self {
        let mut attractor = FxHashMap::default();
        if let Some(shown) = study.product().filter(|_| matches!(measure, OverlayKind::Layer | OverlayKind::Value)) {
            for node in shown.nodes() {
                if let Some(value) = shown.depth(node) {
                    let at = shown.graph.position(node);
                    let reached = OverlayValue { value, is_new: shown.has_joined_since(node, since) };
                    attractor.insert(at.node, merged(attractor.get(&at.node).copied(), reached));
                }
            }
        }
        Self { study, kind: measure, since, attractor }
    }

    /// Calls `read` with a function that returns the number of a stage's node. The function is chosen once here, so
    /// that a loop over many nodes does not repeat the choice.
    fn with_lookup<T>(&self, read: impl FnOnce(&dyn Fn(NodeId) -> Option<OverlayValue>) -> T) -> T {
        let stamped = |value: Cost, at: StepId| {
            (at <= self.study.step && value != Cost::INFINITE)
                .then_some(OverlayValue { value, is_new: at > self.since })
        };
        match (self.kind, self.study.sweep()) {
            (OverlayKind::Layer | OverlayKind::Value, _) => read(&|copy| self.attractor.get(&copy).copied()),
            (OverlayKind::Worst, Some(sweep)) => {
                let values = sweep.pass.values();
                read(&|copy| stamped(values.value(copy), sweep.settled_at(copy)))
            }
            _ => read(&|copy| stamped(self.study.view.best.value(copy), self.study.best_found_at(copy))),
        }
    }

    /// Returns the lowest number among the copies of an arena node, or `None` if no copy has a finite number yet.
    pub fn at(&self, node: NodeId) -> Option<OverlayValue> {
        self.with_lookup(|lookup| {
            self.study.view.stage.copies(node).filter_map(lookup).fold(None, |known, other| Some(merged(known, other)))
        })
    }

    /// Returns the lowest number in each of `count` groups of arena nodes. `group` gives the index of a node's group.
    pub fn by_group(&self, count: usize, group: impl Fn(NodeId) -> Option<usize>) -> Vec<Option<OverlayValue>> {
        let (stage, mut all) = (&self.study.view.stage, vec![None; count]);
        self.with_lookup(|lookup| {
            for (reached, group) in stage.graph.nodes().filter_map(|copy| lookup(copy).zip(group(stage.origin(copy)))) {
                all[group] = Some(merged(all[group], reached));
            }
        });
        all
    }

    /// Formats one of the overlay's numbers. Pass its `node`, if known, so that a target's best or worst case is
    /// written as 0.
    pub fn in_words(&self, node: Option<NodeId>, value: Cost) -> String {
        match self.kind {
            OverlayKind::Layer => format!("W{}", value.units().unwrap_or(0)),
            OverlayKind::Value => self.study.words.regret(value),
            _ if node.is_some_and(|node| self.study.words.0.is_target(node, self.study.view.player)) => "0".to_owned(),
            _ => self.study.total(value),
        }
    }

    /// Returns the overlay's title, such as "Ann's best case".
    pub fn name(&self) -> String {
        let what = match self.kind {
            OverlayKind::Best => "best case",
            OverlayKind::Layer => "attractor",
            OverlayKind::Value => "lowest value",
            OverlayKind::Worst => "worst case",
        };
        format!("{}'s {what}", crate::game::text::shorten(&self.study.player_name(), 12))
    }
}
