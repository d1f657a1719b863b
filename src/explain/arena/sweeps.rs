//! The direct engine, a step at a time: a search over r, each try a sweep that settles a node or a level a step.

use super::Event;
use super::study::{Attempt, Verdict};
use crate::explain::step::{Stamped, StepId};
use crate::game::{Cost, NodeId, NodeMap, compact};
use crate::solve::arena::direct::levels::Level;
use crate::solve::arena::direct::search::{Optimum, Search};
use crate::solve::arena::direct::sweep::{Settled, Sweep};
use crate::solve::arena::direct::values::Values;
use crate::solve::arena::view::position::Position;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

pub(crate) struct Pass {
    sweep: Sweep,
    settled: NodeMap<StepId>,
    pub levels: Vec<Level>,
    pub attempt: Attempt,
}

impl Pass {
    pub fn values(&self) -> &Values {
        &self.sweep.values
    }

    /// `None` while the node is open.
    pub fn value(&self, node: NodeId, step: StepId) -> Option<Cost> {
        (self.settled[node] <= step || self.attempt.verdict(step).is_some()).then(|| self.values().value(node))
    }
}

pub(crate) struct Sweeps {
    search: Search,
    passes: Vec<Pass>,
}

impl Sweeps {
    pub fn new(view: &Viewpoint) -> Self {
        Self { search: Search::new(Position::start(view)), passes: Vec::new() }
    }

    /// `None` when only the conclusion is left.
    pub fn advance(&mut self, view: &Viewpoint, step: StepId, control: &mut Control) -> Result<Option<Event>, Limit> {
        let Some(pass) = self.passes.last_mut().filter(|pass| pass.attempt.verdict.is_none()) else {
            let Some(bound) = self.search.next_bound() else { return Ok(None) };
            // Every pass is kept, so that its steps can be gone back to.
            let size = view.graph().node_count() / 2;
            control.allow(size, "the record of the steps")?;
            control.keep(size);
            let settled =
                view.graph().nodes().map(|node| if view.is_target(node) { step } else { StepId::NEVER }).collect();
            self.passes.push(Pass {
                sweep: Sweep::new(view, bound),
                settled,
                levels: Vec::new(),
                attempt: Attempt::new(step, self.search.interval),
            });
            return Ok(Some(Event::SweepBegun));
        };
        Ok(Some(match pass.sweep.advance(view) {
            Some(Settled::Node(node)) => {
                pass.settled[node] = step;
                Event::Settled(node)
            }
            Some(Settled::Level(level)) => {
                level.nodes.iter().for_each(|&node| pass.settled[node] = step);
                pass.levels.push(level);
                Event::Level(compact(pass.levels.len() - 1))
            }
            None => {
                let won = self.search.record(pass.values());
                pass.attempt.verdict = Some(Stamped { at: step, value: Verdict { won, after: self.search.interval } });
                Event::Swept
            }
        }))
    }

    fn best_pass(&self) -> &Pass {
        self.passes.iter().rfind(|pass| pass.attempt.is_won()).unwrap_or(&self.passes[0])
    }

    pub fn optimum(&self) -> Optimum {
        Optimum { regret: self.search.interval.high, values: self.best_pass().values().clone() }
    }

    /// The sweep on show at a step. After the search, that is the one that found her strategy.
    pub fn pass(&self, step: StepId) -> Option<&Pass> {
        let latest = self.passes.iter().rfind(|pass| pass.attempt.begun <= step)?;
        let is_over = latest.attempt.verdict.as_ref().is_some_and(|verdict| verdict.at < step);
        Some(if is_over { self.best_pass() } else { latest })
    }
}
