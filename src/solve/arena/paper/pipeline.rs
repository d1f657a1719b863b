//! Runs the paper's engine for one player, a step at a time. `Study` calls it. The phases are:
//!
//! 1. Build the graph of utility, whose nodes are (node, amount paid). This is done only to show it.
//! 2. Build the product, whose nodes are (node, amount paid, best alternative).
//! 3. Find the least K whose attractor contains the start. That K is the regret. The attractor is the set of product
//!    nodes from which the player can keep her regret at K or less.
//! 4. Find the minmax value of every product node. This too is only needed for display.
//!
//! Phase 3 uses either the paper's binary search, with a new attractor for each K, or one attractor that grows as K
//! rises.

use rustc_hash::FxHashMap;

use super::attractor::Attractor;
use super::binary_search::Dichotomy;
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

/// One test of the binary search, with the attractor that was built for it.
pub(crate) struct Probe {
    pub attractor: Attractor,
    pub attempt: Attempt,
}

/// The data that is computed once the product is complete.
#[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only shown"))]
pub(crate) struct Survey {
    pub dichotomy: Dichotomy,
    predecessors: Predecessors,
    /// For each node of the product, whether it can reach a cut node (a node where the product stops following a play).
    pub near_cut: NodeMap<bool>,
    /// The exact value of each cut node. It is filled only with [`Detail::Steps`] or [`Method::Growing`].
    pub cut_values: FxHashMap<NodeId, Cost>,
}

/// The state of the paper's engine. Each optional result is `None` until its phase begins.
pub(crate) struct Pipeline {
    /// The bound on the amount paid. It is `None` if only the last move costs anything, and then the graph of utility
    /// is skipped.
    pub bound: Option<Bound>,
    cutting: Cutting,
    method: Method,
    detail: Detail,
    pub utility: Option<Product>,
    pub product: Option<Product>,
    pub survey: Option<Survey>,
    /// With [`Detail::Steps`], every test of the binary search. Otherwise only the best test so far and the running
    /// one.
    pub probes: Vec<Probe>,
    /// With [`Method::Growing`], the single attractor that is used instead of `probes`.
    pub growing: Option<GrowingAttractor>,
    pub minmax: Option<NodeMap<Cost>>,
}

impl Pipeline {
    /// Returns an engine that has not started yet.
    ///
    /// A product that will be shown is easier to follow with fewer cut nodes. So it is cut only where a loop
    /// lies ahead, provided that it then stays small.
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

    /// Returns whether the product would have at most `most` nodes and moves.
    pub fn fits(&self, view: &Viewpoint, most: usize) -> bool {
        let mut trial = self.begin(view, Remembers::PaidAndAlternative);
        while trial.size() <= most && trial.expand_next(view).is_some() {}
        trial.size() <= most
    }

    fn begin(&self, view: &Viewpoint, remembers: Remembers) -> Product {
        Product::new(Position::start(view), remembers, self.cutting.clone())
    }

    /// Takes one step and returns its event. Returns `None` once the work is complete and the regret is known.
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

    /// Takes one step in building the graph of utility or the product. Returns `None` if that graph is complete.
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

    /// Returns the index of the last test whose attractor contains the start.
    pub fn winning_probe(&self) -> Option<usize> {
        self.probes.iter().rposition(|probe| probe.attempt.is_won())
    }
}
