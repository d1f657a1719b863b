//! One player's regret on one whole stage, a step at a time: her viewpoint first, and then one of the engines.

use std::sync::Arc;

use super::answer::Answer;
use super::direct::search::Search;
use super::event::Event;
use super::paper::pipeline::Pipeline;
use super::paper::product::Bound;
use super::view::position::Position;
use super::view::viewpoint::{Prepared, Viewpoint};
use crate::game::Sense;
use crate::solve::control::{Control, Limit};
use crate::solve::method::{Detail, Method, SMALL};

pub(crate) enum Work {
    /// She cannot force her arrival, so there is no bound to build a product up to.
    KeptOut,
    Attractors(Box<Pipeline>),
    Sweeps(Search),
}

pub(crate) struct Study {
    pub view: Arc<Viewpoint>,
    pub method: Method,
    detail: Detail,
    sense: Sense,
    /// `None` while the viewpoint is being prepared. With [`Detail::Results`], also once the answer is known.
    pub work: Option<Work>,
    pub answer: Option<Answer>,
}

impl Study {
    pub fn new(view: Viewpoint, method: Method, detail: Detail, sense: Sense) -> Self {
        Self { view: Arc::new(view), method, detail, sense, work: None, answer: None }
    }

    /// Takes one step, or with [`Detail::Results`] all of them. `None` once the answer is known.
    pub fn advance(&mut self, control: &Control) -> Result<Option<Event>, Limit> {
        if self.answer.is_some() {
            return Ok(None);
        }
        if self.work.is_none() {
            if let Some(event) = self.prepare(control)? {
                return Ok(Some(event));
            }
            self.work = Some(self.choose_work(control)?);
        }
        let (view, is_shown) = (&*self.view, self.detail == Detail::Steps);
        let answer = match self.work.as_mut().expect("it was just chosen") {
            Work::KeptOut => Answer::hopeless(view),
            Work::Attractors(pipeline) => {
                let exempt = self.method.wants_small_product().then(|| control.without_limit());
                while let Some(event) = pipeline.advance(view, exempt.as_ref().unwrap_or(control))? {
                    if is_shown {
                        return Ok(Some(event));
                    }
                }
                Answer::from_pipeline(view, pipeline)?
            }
            Work::Sweeps(search) => {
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

    fn prepare(&mut self, control: &Control) -> Result<Option<Event>, Limit> {
        let view = Arc::make_mut(&mut self.view);
        if self.detail == Detail::Results {
            view.finish(control)?;
        }
        Ok(view.prepare_next().map(|prepared| match prepared {
            Prepared::Best(node) => Event::Best(node),
            Prepared::Stranded => Event::Stranded,
            Prepared::Alternatives(node) => Event::Alternatives(node),
        }))
    }

    fn choose_work(&self, control: &Control) -> Result<Work, Limit> {
        let (view, only_if_small) = (&*self.view, self.method.wants_small_product());
        let sweeps = || Work::Sweeps(Search::new(Position::start(view), self.detail));
        // The paper has no construction for a player who assumes the other's arrival.
        if self.method == Method::Direct || view.counts_on_arrival() || (only_if_small && view.graph().size() > SMALL) {
            return Ok(sweeps());
        }
        // Where only the last move costs anything, there is no sum to show and none to bound.
        let shows_no_sum =
            only_if_small && (self.sense == Sense::Payoffs || view.graph().is_target_weighted(view.player));
        let bound = (!shows_no_sum).then(|| Bound::of(view, control)).transpose()?;
        if bound.is_some_and(|bound| !bound.guaranteed.is_finite()) {
            return Ok(Work::KeptOut);
        }
        let pipeline = Pipeline::new(view, bound, self.method, self.detail);
        Ok(if only_if_small && !pipeline.fits(view, SMALL) { sweeps() } else { Work::Attractors(Box::new(pipeline)) })
    }
}

/// Counts a sweep that is kept to be gone back to. Each of its nodes takes a third of the room of a stage's.
fn keep_sweep(view: &Viewpoint, control: &Control) -> Result<(), Limit> {
    let size = view.graph().node_count() / 3;
    control.allow(size, "the record of the steps")?;
    control.keep(size);
    Ok(())
}
