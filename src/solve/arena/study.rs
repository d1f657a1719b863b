//! Finds one player's regret on one stage, a step at a time. The module `solve::ranks` runs a `Study` for each player.
//!
//! A *stage* is the game graph that remains after the solver has deleted the worse strategies.
//!
//! A study first prepares the player's `Viewpoint`. For each node, the viewpoint holds the least that the player can
//! pay from that node on, if the other players help her. The study then finds the regret with one of two algorithms,
//! which are called *engines*:
//!
//! - The *paper's engine* follows the research paper behind this program. It builds a larger graph, called the
//!   *product*, whose nodes also store the amount paid so far.
//! - The *direct engine* makes several backward passes over the stage, called *sweeps*.

use std::sync::Arc;

use super::answer::Answer;
use super::direct::search::SweepSearch;
use super::event::Event;
use super::paper::pipeline::Pipeline;
use super::paper::product::PaymentBound;
use super::view::position::Position;
use super::view::viewpoint::{Prepared, Viewpoint};
use crate::game::Sense;
use crate::solve::control::{Control, Limit};
use crate::solve::method::{Detail, Method, SMALL_SIZE};

/// The engine that a study has chosen, with its progress.
pub(crate) enum RunningEngine {
    /// No engine is needed, because the player's regret is ∞. She cannot make sure of reaching a target, which is a
    /// node where she stops paying. The product is not built, because it could be infinite.
    CannotForceTarget,
    /// The paper's engine.
    Attractors(Box<Pipeline>),
    /// The direct engine.
    Sweeps(SweepSearch),
}

/// The calculation of one player's regret on one stage.
pub(crate) struct Study {
    pub view: Arc<Viewpoint>,
    pub method: Method,
    detail: Detail,
    /// Whether the game's numbers are costs or payoffs.
    sense: Sense,
    /// The running engine. This is `None` while the viewpoint is being prepared.
    ///
    /// With [`Detail::Results`], the engine is dropped as soon as the answer is known.
    pub work: Option<RunningEngine>,
    /// The result, or `None` until the study has finished.
    pub answer: Option<Answer>,
}

impl Study {
    pub fn new(view: Viewpoint, method: Method, detail: Detail, sense: Sense) -> Self {
        Self { view: Arc::new(view), method, detail, sense, work: None, answer: None }
    }

    /// Takes one step and returns its event. Returns `None` once the answer is known.
    ///
    /// With [`Detail::Results`], a single call does all the work.
    pub fn advance(&mut self, control: &Control) -> Result<Option<Event>, Limit> {
        if self.answer.is_some() {
            return Ok(None);
        }
        if self.work.is_none() {
            if let Some(event) = self.prepare(control)? {
                return Ok(Some(event));
            }
            self.work = Some(self.choose_engine(control)?);
        }
        let (view, is_shown) = (&*self.view, self.detail == Detail::Steps);
        let answer = match self.work.as_mut().expect("it was just chosen") {
            RunningEngine::CannotForceTarget => Answer::infinite_regret(view),
            RunningEngine::Attractors(pipeline) => {
                let unlimited_control = self.method.wants_small_product().then(|| control.without_limit());
                while let Some(event) = pipeline.advance(view, unlimited_control.as_ref().unwrap_or(control))? {
                    if is_shown {
                        return Ok(Some(event));
                    }
                }
                Answer::from_pipeline(view, pipeline)?
            }
            RunningEngine::Sweeps(search) => {
                if is_shown && let Some(event) = search.advance(view, control)? {
                    if matches!(event, Event::SweepBegun) {
                        keep_sweep(view, control)?;
                    }
                    return Ok(Some(event));
                }
                Answer::from_optimum(Arc::clone(&self.view), search.finish(view, control)?)
            }
        };
        self.answer = Some(answer);
        self.work.take_if(|_| !is_shown);
        Ok(None)
    }

    /// Takes one step in preparing the viewpoint. Returns `None` once the viewpoint is complete.
    fn prepare(&mut self, control: &Control) -> Result<Option<Event>, Limit> {
        let view = Arc::make_mut(&mut self.view);
        if self.detail == Detail::Results {
            view.finish(control)?;
        }
        Ok(view.prepare_next().map(|prepared| match prepared {
            Prepared::Best(node) => Event::Best(node),
            Prepared::TargetUnreachable => Event::TargetUnreachable,
            Prepared::Alternatives(node) => Event::Alternatives(node),
        }))
    }

    fn choose_engine(&self, control: &Control) -> Result<RunningEngine, Limit> {
        let (view, only_if_small) = (&*self.view, self.method.wants_small_product());
        let sweeps = || RunningEngine::Sweeps(SweepSearch::new(Position::start(view), self.detail));
        // `trusts_anyone` means that the player may assume that some other player reaches a target in the end. Only the
        // direct engine (`sweeps`) supports this assumption.
        if self.method == Method::Direct || view.trusts_anyone() || (only_if_small && view.graph().size() > SMALL_SIZE)
        {
            return Ok(sweeps());
        }
        // The product has a node for each amount paid. A loop could make that amount grow for ever, so the product
        // normally needs an upper bound on it. No bound is needed if only the move into a target costs anything.
        let needs_no_bound =
            only_if_small && (self.sense == Sense::Payoffs || view.graph().is_target_weighted(view.player));
        let bound = (!needs_no_bound).then(|| PaymentBound::for_player(view, control)).transpose()?;
        if bound.is_some_and(|bound| !bound.worst_case.is_finite()) {
            return Ok(RunningEngine::CannotForceTarget);
        }
        let pipeline = Pipeline::new(view, bound, self.method, self.detail);
        Ok(if only_if_small && !pipeline.fits(view, SMALL_SIZE) {
            sweeps()
        } else {
            RunningEngine::Attractors(Box::new(pipeline))
        })
    }
}

/// Adds the memory of one sweep to the solver's memory count. Fails if the count would exceed the size limit.
///
/// Sweeps stay in memory so that the user can step back to them. One node of a sweep needs about a third of the memory
/// of one node of a stage. So the number of nodes is divided by 3.
fn keep_sweep(view: &Viewpoint, control: &Control) -> Result<(), Limit> {
    let size = view.graph().node_count() / 3;
    control.check_size(size, "the record of the steps")?;
    control.keep(size);
    Ok(())
}
