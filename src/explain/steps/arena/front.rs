//! How far the work in progress has spread over the arena's own nodes.

use rustc_hash::FxHashMap;

use super::product::ProductAtStep;
use super::study::StudyAtStep;
use crate::explain::steps::step::{Phase, StepId};
use crate::game::{Cost, NodeId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Measure {
    Best,
    /// The first layer of the binary search's attractor that holds one of the node's positions.
    Layer,
    /// The lowest value of the node's positions in the growing attractor.
    Value,
    /// The sweep's worst case.
    Worst,
}

impl Measure {
    /// Returns the word to write before such a number. A layer's name needs none.
    pub fn word(self) -> Option<&'static str> {
        match self {
            Self::Best => Some("best"),
            Self::Worst => Some("worst"),
            Self::Value => Some("value"),
            Self::Layer => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Reached {
    /// A layer counts as so many units.
    pub value: Cost,
    pub is_new: bool,
}

pub(crate) struct Front<'a> {
    pub study: StudyAtStep<'a>,
    pub measure: Measure,
    /// What came after this step is new.
    since: StepId,
    /// For each node of the stage, how its copies in the product have entered the attractor.
    attractor: FxHashMap<NodeId, Reached>,
}

fn merged(known: Option<Reached>, other: Reached) -> Reached {
    known.map_or(other, |known| Reached { value: known.value.min(other.value), is_new: known.is_new || other.is_new })
}

impl<'a> Front<'a> {
    /// `None` where the step's work does not spread.
    pub fn of(study: StudyAtStep<'a>, phase: Phase, since: StepId) -> Option<Self> {
        let measure = match phase {
            Phase::Best | Phase::Alternatives => Measure::Best,
            Phase::Attractor | Phase::Regret if study.product().is_some_and(ProductAtStep::is_growing) => {
                Measure::Value
            }
            Phase::Attractor | Phase::Regret if study.product().is_some() => Measure::Layer,
            Phase::Sweeps | Phase::Regret if study.sweep().is_some() => Measure::Worst,
            _ => return None,
        };
        // Where a whole table has come at once, marking all of it as new would hide its values.
        let is_whole_table = phase == Phase::Regret || (measure == Measure::Best && since < study.step.previous());
        Some(Self::measuring(study, measure, if is_whole_table { study.step } else { since }))
    }

    pub fn measuring(study: StudyAtStep<'a>, measure: Measure, since: StepId) -> Self {
        let mut attractor = FxHashMap::default();
        if let Some(shown) = study.product().filter(|_| matches!(measure, Measure::Layer | Measure::Value)) {
            for node in shown.nodes() {
                if let Some(value) = shown.depth(node) {
                    let at = shown.graph.position(node);
                    let reached = Reached { value, is_new: shown.has_joined_since(node, since) };
                    attractor.insert(at.node, merged(attractor.get(&at.node).copied(), reached));
                }
            }
        }
        Self { study, measure, since, attractor }
    }

    /// Calls `read` once with the way to look a stage's node up, so that nothing is decided anew for each node.
    fn with_lookup<T>(&self, read: impl FnOnce(&dyn Fn(NodeId) -> Option<Reached>) -> T) -> T {
        let stamped = |value: Cost, at: StepId| {
            (at <= self.study.step && value != Cost::INFINITE).then_some(Reached { value, is_new: at > self.since })
        };
        match (self.measure, self.study.sweep()) {
            (Measure::Layer | Measure::Value, _) => read(&|copy| self.attractor.get(&copy).copied()),
            (Measure::Worst, Some(sweep)) => {
                let values = sweep.pass.values();
                read(&|copy| stamped(values.value(copy), sweep.settled_at(copy)))
            }
            _ => read(&|copy| stamped(self.study.view.best.value(copy), self.study.best_found_at(copy))),
        }
    }

    /// The least over the node's copies.
    pub fn at(&self, node: NodeId) -> Option<Reached> {
        self.with_lookup(|lookup| {
            self.study.view.stage.copies(node).filter_map(lookup).fold(None, |known, other| Some(merged(known, other)))
        })
    }

    /// The least in each of so many groups of the arena's nodes.
    pub fn by_group(&self, count: usize, group: impl Fn(NodeId) -> Option<usize>) -> Vec<Option<Reached>> {
        let (stage, mut all) = (&self.study.view.stage, vec![None; count]);
        self.with_lookup(|lookup| {
            for (reached, group) in stage.graph.nodes().filter_map(|copy| lookup(copy).zip(group(stage.origin(copy)))) {
                all[group] = Some(merged(all[group], reached));
            }
        });
        all
    }

    pub fn in_words(&self, node: Option<NodeId>, value: Cost) -> String {
        match self.measure {
            Measure::Layer => format!("W{}", value.units().unwrap_or(0)),
            Measure::Value => self.study.words.regret(value),
            _ if node.is_some_and(|node| self.study.words.0.is_target(node, self.study.view.player)) => "0".to_owned(),
            _ => self.study.total(value),
        }
    }

    pub fn name(&self) -> String {
        let what = match self.measure {
            Measure::Best => "best case",
            Measure::Layer => "attractor",
            Measure::Value => "lowest value",
            Measure::Worst => "worst case",
        };
        format!("{}'s {what}", crate::game::text::shorten(&self.study.me(), 12))
    }
}
