//! Computes the overlay, which is the number that the Arena pane shows at each node while the solver works. The arena
//! is the game's own graph.
//!
//! The solver does not work on the arena directly, but on two other graphs:
//!
//! - The *stage* is the graph that remains after bad moves are deleted.
//! - The *product* adds totals, such as the amount paid, to the stage's nodes.
//!
//! Both graphs can have several copies of one arena node. The overlay shows the lowest number among the copies.

use rustc_hash::FxHashMap;

use super::product::ProductAtStep;
use super::study::StudyAtStep;
use crate::explain::steps::step::{Phase, StepId};
use crate::game::{Cost, NodeId};

/// Which number an overlay shows at each node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum OverlayKind {
    /// The node's *best case*. This is the least that the player can pay from the node, if the other players help.
    Best,
    /// The first layer that contains a copy of the node.
    ///
    /// The solver collects the product nodes from which the player can keep the regret at a limit K or less. This set
    /// is called the *attractor*, and it grows step by step. A *layer* is the group of nodes that join it in the same
    /// step.
    Layer,
    /// The node's *value*. This is the lowest regret that the player can guarantee from the node.
    ///
    /// A copy of the node is ignored until it has joined the attractor.
    Value,
    /// The node's *worst case*. This is the most that the other players can force the player to pay from the node.
    ///
    /// The solver finds these numbers in a backward pass over the stage, called a *sweep*. The overlay shows the
    /// numbers of the current sweep.
    Worst,
}

impl OverlayKind {
    /// Returns the word to write before the number, such as "best". Returns `None` for a layer, which is written like
    /// `W2`.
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
    /// The number. The index of a layer is also stored as a `Cost`, so layer 2 is a cost of 2.
    pub value: Cost,
    /// Whether the number first appeared with the user's latest key press.
    pub is_new: bool,
}

/// The overlay at one step of the solver. It gives the number of each arena node.
pub(crate) struct ValueOverlay<'a> {
    pub study: StudyAtStep<'a>,
    pub kind: OverlayKind,
    /// A number counts as new if it was found after this step.
    since: StepId,
    /// The number of each stage node, if `kind` is `Layer` or `Value`. For the other kinds, this map is empty.
    ///
    /// A stage node can have several copies in the product. The map holds the lowest number among the copies that are
    /// in the attractor.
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
    /// Returns the overlay to show during a phase. Returns `None` if the phase finds no numbers for the nodes.
    ///
    /// A *phase* is a series of steps that do one kind of work, such as deleting moves.
    pub fn for_phase(study: StudyAtStep<'a>, phase: Phase, since: StepId) -> Option<Self> {
        let kind = match phase {
            Phase::Best | Phase::Alternatives => OverlayKind::Best,
            Phase::Attractor | Phase::Regret if study.product().is_some_and(ProductAtStep::is_growing) => {
                OverlayKind::Value
            }
            Phase::Attractor | Phase::Regret if study.product().is_some() => OverlayKind::Layer,
            Phase::Sweeps | Phase::Regret if study.sweep().is_some() => OverlayKind::Worst,
            _ => return None,
        };
        // The screen marks each new number. When the whole table of numbers appears at once, so many markers would hide
        // the numbers. In that case we pass the current step as `since`, so that no number counts as new.
        let is_whole_table = phase == Phase::Regret || (kind == OverlayKind::Best && since < study.step.previous());
        Some(Self::new(study, kind, if is_whole_table { study.step } else { since }))
    }

    /// Builds an overlay of the given kind. The numbers found after the step `since` count as new.
    pub fn new(study: StudyAtStep<'a>, kind: OverlayKind, since: StepId) -> Self {
        let mut attractor = FxHashMap::default();
        if let Some(shown) = study.product().filter(|_| matches!(kind, OverlayKind::Layer | OverlayKind::Value)) {
            for node in shown.nodes() {
                if let Some(value) = shown.depth(node) {
                    let at = shown.graph.position(node);
                    let reached = OverlayValue { value, is_new: shown.has_joined_since(node, since) };
                    attractor.insert(at.node, merged(attractor.get(&at.node).copied(), reached));
                }
            }
        }
        Self { study, kind, since, attractor }
    }

    /// Calls the closure `read`, and passes it a lookup function. The lookup returns the number of a stage node.
    ///
    /// The right lookup depends on the kind of overlay. Choosing it here is faster than choosing it again for every
    /// node.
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

    /// Divides the arena's nodes into groups, and returns the lowest number in each group. `count` is the number of
    /// groups, and the function `group` returns the group of a node.
    pub fn by_group(&self, count: usize, group: impl Fn(NodeId) -> Option<usize>) -> Vec<Option<OverlayValue>> {
        let (stage, mut all) = (&self.study.view.stage, vec![None; count]);
        self.with_lookup(|lookup| {
            for (reached, group) in stage.graph.nodes().filter_map(|copy| lookup(copy).zip(group(stage.origin(copy)))) {
                all[group] = Some(merged(all[group], reached));
            }
        });
        all
    }

    /// Formats `value`, which is one of the overlay's numbers.
    ///
    /// `node` is the node that the number belongs to, and may be left out. If it is one of the player's targets, she
    /// has finished there. A best or worst case is then written as 0.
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
