//! The way to a regret through the product: the graph of utility, the product, its attractors, and the minmax values.
//!
//! The attractors are either the paper's, one for each K of a binary search, or a single one that grows as K rises.
//! The graph of utility and the minmax values are only for show.

use rustc_hash::FxHashMap;

use super::attractor::Attractor;
use super::dichotomy::Dichotomy;
use super::growing::GrowingAttractor;
use super::minmax::{cut_values, minmax_values, near_cut};
use super::product::{Bound, Cutting, Predecessors, Product};
use crate::game::{Cost, NodeId, NodeMap};
use crate::solve::arena::attempt::{Attempt, Finding};
use crate::solve::arena::event::Event;
use crate::solve::arena::view::position::{Position, Remembers};
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};
use crate::solve::method::{Detail, Method, SMALL};

/// One attractor of the dichotomy.
pub(crate) struct Probe {
    pub attractor: Attractor,
    pub attempt: Attempt,
}

/// What is known once the product is whole.
#[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only shown"))]
pub(crate) struct Survey {
    pub dichotomy: Dichotomy,
    predecessors: Predecessors,
    pub near_cut: NodeMap<bool>,
    /// With [`Detail::Steps`], the exact value of each cut node.
    pub cut_values: FxHashMap<NodeId, Cost>,
}

pub(crate) struct Pipeline {
    /// `None` where no sum needs tracking, and the graph of utility is skipped.
    pub bound: Option<Bound>,
    cutting: Cutting,
    method: Method,
    detail: Detail,
    pub utility: Option<Product>,
    pub product: Option<Product>,
    pub survey: Option<Survey>,
    /// With [`Detail::Steps`] every attractor, and otherwise the best so far and the one that is growing.
    pub probes: Vec<Probe>,
    /// With [`Method::Growing`], the one attractor that takes the place of the probes.
    pub growing: Option<GrowingAttractor>,
    pub minmax: Option<NodeMap<Cost>>,
}

impl Pipeline {
    /// A product that is shown is cut only where it must be, to end or to stay small enough to follow.
    pub fn new(view: &Viewpoint, bound: Option<Bound>, method: Method, detail: Detail) -> Self {
        let most_paid = bound.map_or(Cost::AMPLE, |bound| bound.most_paid);
        let with = |cutting| Self {
            bound,
            cutting,
            method,
            detail,
            utility: None,
            product: None,
            survey: None,
            probes: Vec::new(),
            growing: None,
            minmax: None,
        };
        let sparing = (detail == Detail::Steps && view.graph().size() <= SMALL)
            .then(|| with(Cutting::before_loops(view, most_paid)));
        sparing.filter(|sparing| sparing.fits(view, SMALL)).unwrap_or_else(|| with(Cutting::past(most_paid)))
    }

    /// Whether the product would have no more than `most` nodes and moves.
    pub fn fits(&self, view: &Viewpoint, most: usize) -> bool {
        let mut trial = self.begin(view, Remembers::PaidAndAlternative);
        while trial.size() <= most && trial.expand_next(view).is_some() {}
        trial.size() <= most
    }

    fn begin(&self, view: &Viewpoint, remembers: Remembers) -> Product {
        Product::new(Position::start(view), remembers, self.cutting.clone())
    }

    /// `None` once the regret is known.
    pub fn advance(&mut self, view: &Viewpoint, control: &Control) -> Result<Option<Event>, Limit> {
        let is_shown = self.detail == Detail::Steps;
        if is_shown
            && self.bound.is_some()
            && let Some(event) = self.grow(view, Remembers::Paid, control)?
        {
            return Ok(Some(event));
        }
        if let Some(event) = self.grow(view, Remembers::PaidAndAlternative, control)? {
            return Ok(Some(event));
        }
        control.check()?;
        let product = self.product.as_ref().expect("it has just finished growing");
        let Some(survey) = &mut self.survey else {
            let predecessors = product.predecessors();
            let (dichotomy, near_cut) = (Dichotomy::new(view, product), near_cut(view, product, &predecessors));
            let cut_values = if is_shown || self.method == Method::Growing {
                cut_values(view, product, control)?
            } else {
                FxHashMap::default()
            };
            self.survey = Some(Survey { dichotomy, predecessors, near_cut, cut_values });
            return Ok(Some(Event::FinalRegrets));
        };
        if self.method == Method::Growing {
            let Some(growing) = &mut self.growing else {
                self.growing = Some(GrowingAttractor::new(view, product, &survey.cut_values));
                return Ok(Some(Event::AttractorBegun));
            };
            if self.minmax.is_some() {
                return Ok(None);
            }
            let joined = growing.join_next(&survey.predecessors);
            self.minmax = joined.is_none().then(|| growing.values());
            return Ok(Some(joined.map_or(Event::Minmax, Event::Joined)));
        }
        if let Some(Probe { attractor, attempt }) =
            self.probes.last_mut().filter(|probe| probe.attempt.finding.is_none())
        {
            if attractor.grow(&survey.predecessors) {
                return Ok(Some(Event::Layer(attractor.depth())));
            }
            let won = attractor.layer(NodeId::FIRST).is_some();
            survey.dichotomy.record(won);
            attempt.finding = Some(Finding { won, after: survey.dichotomy.interval() });
            if !is_shown {
                self.probes = self.winning_probe().map(|best| self.probes.swap_remove(best)).into_iter().collect();
            }
            return Ok(Some(Event::Probed));
        }
        if let Some(bound) = survey.dichotomy.next_bound() {
            let attempt = Attempt::new(bound, survey.dichotomy.interval());
            self.probes.push(Probe { attractor: Attractor::new(view, product, bound), attempt });
            return Ok(Some(Event::Layer(0)));
        }
        if !is_shown || self.minmax.is_some() {
            return Ok(None);
        }
        self.minmax = Some(minmax_values(view, product, &survey.predecessors, &survey.cut_values, control)?);
        Ok(Some(Event::Minmax))
    }

    fn grow(&mut self, view: &Viewpoint, remembers: Remembers, control: &Control) -> Result<Option<Event>, Limit> {
        if let Some(product) = self.slot(remembers) {
            return Ok(product.grow(view, control)?.map(|node| Event::Expanded(remembers, node)));
        }
        *self.slot(remembers) = Some(self.begin(view, remembers));
        Ok(Some(Event::Begun(remembers)))
    }

    fn slot(&mut self, remembers: Remembers) -> &mut Option<Product> {
        if remembers == Remembers::Paid { &mut self.utility } else { &mut self.product }
    }

    #[cfg(feature = "explorer")]
    pub fn graph(&self, remembers: Remembers) -> Option<&Product> {
        if remembers == Remembers::Paid { self.utility.as_ref() } else { self.product.as_ref() }
    }

    /// The index of the latest attractor that took in the start.
    pub fn winning_probe(&self) -> Option<usize> {
        self.probes.iter().rposition(|probe| probe.attempt.is_won())
    }
}
