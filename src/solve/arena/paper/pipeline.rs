//! Finds one player's regret by the method of the research paper behind this program, one step at a time. The caller is
//! `Study`, which holds the whole calculation for that player.
//!
//! The method has four phases. Only phases 2 and 3 are needed to find the regret. Phases 1 and 4 are for display.
//!
//! 1. Build the *graph of utility*. Its nodes are pairs: (game node, amount that the player has paid so far).
//! 2. Build the *product*. Its nodes have a third part: the least total that she could have paid by changing an earlier
//!    move.
//! 3. Find her regret. The *attractor* for a bound K is the set of product nodes from which she can keep her regret at
//!    K or less. Her regret is the least K whose attractor contains the start.
//! 4. For every product node, find the least regret that she can guarantee from there.
//!
//! Phase 3 has two versions. The first is a binary search, which builds a new attractor for each K. The second uses one
//! attractor, which grows as K rises.

use rustc_hash::FxHashMap;

use super::attractor::Attractor;
use super::binary_search::BinarySearch;
use super::growing::GrowingAttractor;
use super::minmax::{can_reach_cut, cut_values, minmax_values};
use super::product::{CutRule, PaymentBound, Predecessors, Product};
use crate::game::{Cost, NodeId, NodeMap};
use crate::solve::arena::attempt::{Attempt, AttemptResult};
use crate::solve::arena::event::Event;
use crate::solve::arena::view::position::{Position, ProductKind};
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};
use crate::solve::method::{Detail, Method, SMALL_SIZE};

/// One test of the binary search, with the attractor that was built for it.
pub(crate) struct Probe {
    pub attractor: Attractor,
    pub attempt: Attempt,
}

/// The data that is computed once the product is complete.
pub(crate) struct ProductAnalysis {
    pub binary_search: BinarySearch,
    predecessors: Predecessors,
    /// For each node of the product, whether it can reach a *cut node*. A cut node is a node where the product stops
    /// because the player has already paid too much. Without such nodes, a loop could make the product infinite.
    pub can_reach_cut: NodeMap<bool>,
    /// For each cut node, the least regret that the player can guarantee from there. This map is empty unless
    /// [`Detail::Steps`] or [`Method::Growing`] is used.
    pub cut_values: FxHashMap<NodeId, Cost>,
}

/// The progress of the method. Each field that holds a result is `None` until its phase begins.
pub(crate) struct Pipeline {
    /// The limit on the amount paid. The product may stop at a node where the player has paid more.
    ///
    /// This is `None` if the caller needs no limit, for example because only the last move of a play costs anything. In
    /// that case phase 1 is skipped.
    pub bound: Option<PaymentBound>,
    cut_rule: CutRule,
    method: Method,
    detail: Detail,
    pub utility: Option<Product>,
    pub product: Option<Product>,
    pub analysis: Option<ProductAnalysis>,
    /// The tests of the binary search. With [`Detail::Steps`], all tests are kept. Otherwise only the best test so far
    /// and the running test are kept.
    pub probes: Vec<Probe>,
    /// With [`Method::Growing`], the single attractor that is used instead of `probes`.
    pub growing: Option<GrowingAttractor>,
    /// The result of phase 4: for each product node, the least regret that the player can guarantee from there.
    pub minmax: Option<NodeMap<Cost>>,
}

impl Pipeline {
    /// Returns a pipeline that has not started yet.
    ///
    /// This also chooses where the product is cut, which means where it stops because the player has paid too much.
    /// Cuts make a product harder for the user to understand. So if the steps will be shown, we cut only at nodes that
    /// can reach a loop. If that product would be too large, or if no steps are shown, we cut as early as possible.
    pub fn new(view: &Viewpoint, bound: Option<PaymentBound>, method: Method, detail: Detail) -> Self {
        let max_paid = bound.map_or(Cost::MAX_BOUND, |bound| bound.max_paid);
        let with = |cut_rule| Self {
            bound,
            cut_rule,
            method,
            detail,
            utility: None,
            product: None,
            analysis: None,
            probes: Vec::new(),
            growing: None,
            minmax: None,
        };
        let with_few_cuts = (detail == Detail::Steps && view.graph().size() <= SMALL_SIZE)
            .then(|| with(CutRule::before_loops(view, max_paid)));
        with_few_cuts.filter(|sparing| sparing.fits(view, SMALL_SIZE)).unwrap_or_else(|| with(CutRule::above(max_paid)))
    }

    /// Returns whether the product's nodes and moves together would number at most `max_size`.
    pub fn fits(&self, view: &Viewpoint, max_size: usize) -> bool {
        let mut trial = self.begin(view, ProductKind::PaidAndAlternative);
        while trial.size() <= max_size && trial.expand_next(view).is_some() {}
        trial.size() <= max_size
    }

    fn begin(&self, view: &Viewpoint, product_kind: ProductKind) -> Product {
        Product::new(Position::start(view), product_kind, self.cut_rule.clone())
    }

    /// Takes one step and returns its event. Returns `None` once the work is complete and the regret is known.
    pub fn advance(&mut self, view: &Viewpoint, control: &Control) -> Result<Option<Event>, Limit> {
        let is_shown = self.detail == Detail::Steps;
        if is_shown
            && self.bound.is_some()
            && let Some(event) = self.grow(view, ProductKind::Paid, control)?
        {
            return Ok(Some(event));
        }
        if let Some(event) = self.grow(view, ProductKind::PaidAndAlternative, control)? {
            return Ok(Some(event));
        }
        control.check_cancelled()?;
        let product = self.product.as_ref().expect("it has just finished growing");
        let Some(analysis) = &mut self.analysis else {
            let predecessors = product.predecessors();
            let (binary_search, reaches_cut) =
                (BinarySearch::new(view, product), can_reach_cut(view, product, &predecessors));
            let cut_values = if is_shown || self.method == Method::Growing {
                cut_values(view, product, control)?
            } else {
                FxHashMap::default()
            };
            self.analysis =
                Some(ProductAnalysis { binary_search, predecessors, can_reach_cut: reaches_cut, cut_values });
            return Ok(Some(Event::FinalRegrets));
        };
        if self.method == Method::Growing {
            let Some(growing) = &mut self.growing else {
                self.growing = Some(GrowingAttractor::new(view, product, &analysis.cut_values));
                return Ok(Some(Event::AttractorBegun));
            };
            if self.minmax.is_some() {
                return Ok(None);
            }
            let joined = growing.join_next(&analysis.predecessors);
            self.minmax = joined.is_none().then(|| growing.values());
            return Ok(Some(joined.map_or(Event::Minmax, Event::Joined)));
        }
        if let Some(Probe { attractor, attempt }) =
            self.probes.last_mut().filter(|probe| probe.attempt.result.is_none())
        {
            if attractor.grow(&analysis.predecessors) {
                return Ok(Some(Event::Layer(attractor.depth())));
            }
            let succeeded = attractor.layer(NodeId::FIRST).is_some();
            analysis.binary_search.record(succeeded);
            attempt.result = Some(AttemptResult { succeeded, after: analysis.binary_search.interval() });
            if !is_shown {
                self.probes = self.winning_probe().map(|best| self.probes.swap_remove(best)).into_iter().collect();
            }
            return Ok(Some(Event::BoundTested));
        }
        if let Some(bound) = analysis.binary_search.next_bound() {
            let attempt = Attempt::new(bound, analysis.binary_search.interval());
            self.probes.push(Probe { attractor: Attractor::new(view, product, bound), attempt });
            return Ok(Some(Event::Layer(0)));
        }
        if !is_shown || self.minmax.is_some() {
            return Ok(None);
        }
        self.minmax = Some(minmax_values(view, product, &analysis.predecessors, &analysis.cut_values, control)?);
        Ok(Some(Event::Minmax))
    }

    /// Takes one step in building the graph of utility or the product. Returns `None` if that graph is complete.
    fn grow(&mut self, view: &Viewpoint, product_kind: ProductKind, control: &Control) -> Result<Option<Event>, Limit> {
        if let Some(product) = self.slot(product_kind) {
            return Ok(product.grow(view, control)?.map(|node| Event::Expanded(product_kind, node)));
        }
        *self.slot(product_kind) = Some(self.begin(view, product_kind));
        Ok(Some(Event::ProductBegun(product_kind)))
    }

    fn slot(&mut self, product_kind: ProductKind) -> &mut Option<Product> {
        if product_kind == ProductKind::Paid { &mut self.utility } else { &mut self.product }
    }

    /// Returns the index of the last test whose attractor contains the start.
    pub fn winning_probe(&self) -> Option<usize> {
        self.probes.iter().rposition(|probe| probe.attempt.has_succeeded())
    }
}
