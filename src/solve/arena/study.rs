//! Finds one player's regret on one fully built stage, a step at a time. `solve::ranks` runs a `Study` for each player.
//!
//! A stage is the graph of the plays that survived the earlier ranks of deletion. A study first finds the player's best
//! cases and alternatives (her `Viewpoint`). It then runs either the paper's engine, which builds a product graph, or
//! the direct engine, which does not.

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
    /// No engine is needed. The player cannot force the play to a target, so her regret is ∞ and a product would have
    /// no bound.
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
    sense: Sense,
    /// The running engine. It is `None` while the viewpoint is being prepared. With [`Detail::Results`] it is also
    /// dropped once the answer is known.
    pub work: Option<RunningEngine>,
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
                let exempt = self.method.wants_small_product().then(|| control.without_limit());
                while let Some(event) = pipeline.advance(view, exempt.as_ref().unwrap_or(control))? {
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
        // The paper has no construction for a player who may assume that another player reaches a target.
        if self.method == Method::Direct || view.trusts_anyone() || (only_if_small && view.graph().size() > SMALL_SIZE)
        {
            return Ok(sweeps());
        }
        // If only the last move costs anything, the amount paid never grows, so it needs no graph and no bound.
        let shows_no_sum =
            only_if_small && (self.sense == Sense::Payoffs || view.graph().is_target_weighted(view.player));
        let bound = (!shows_no_sum).then(|| PaymentBound::for_player(view, control)).transpose()?;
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

/// Counts the memory of a sweep against the size limit. Sweeps are kept so that the user can step back to them.
///
/// A node of a sweep takes a third of the memory of a node of a stage.
fn keep_sweep(view: &Viewpoint, control: &Control) -> Result<(), Limit> {
    let size = view.graph().node_count() / 3;
    control.check_size(size, "the record of the steps")?;
    control.keep(size);
    Ok(())
}
