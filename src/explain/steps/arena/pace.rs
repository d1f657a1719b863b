//! Groups the steps of one study into ideas, while `record` records them. A study is one player's work at one rank. An
//! idea is the group of steps that one press of `n` shows.
//!
//! The number of ideas in a study depends on the method:
//!
//! - With the growing attractor there are at most 10. They are the best cases, the alternatives, the product, four
//!   examples of a node that joins the attractor, the join of the start, the later joins, and the regret.
//! - With the paper's binary search there are at most 12. They are the best cases, the alternatives, the product, the
//!   early attempts, six single layers, the other layers, and the regret with the late attempts.
//! - Sweeps and searches have fewer.
//!
//! The first use of a term adds one more idea, which introduces the term.

use indexmap::IndexSet;

use super::terms::ExplainedTerms;
use crate::game::{Cost, Graph, NodeId, Player};
use crate::solve::{Control, Event, Position, Product, ProductKind, RunningEngine, Study, Viewpoint};

/// How many layers get an idea each, in the attractor whose limit K equals the player's regret.
pub(super) const SINGLE_LAYERS: u32 = 6;
/// How many levels of the first sweep get an idea each. A level is a set of nodes that a sweep settles together.
const SINGLE_LEVELS: u32 = 4;
/// How many of the nodes that join the attractor before the start get an idea each.
const EXAMPLE_JOINS: usize = 4;
/// If the graph has more nodes than this, the first sweep is split into `WAVES` ideas, so that the user sees it spread.
const FEWEST_IN_WAVES: usize = 24;
const WAVES: usize = 4;

/// Whether an idea ends just before a step, and whether an idea ends with that step.
#[derive(Clone, Copy, Default)]
pub(super) struct IdeaBreaks {
    pub before: bool,
    pub after: bool,
    /// Whether the idea that ends with the step only introduces terms.
    pub is_introduction: bool,
}

impl IdeaBreaks {
    pub const INTRODUCTION: Self = Self { before: false, after: true, is_introduction: true };
}

/// Decides where the ideas of one study end. It must be given each event of the study, in order.
pub(super) struct IdeaSplitter {
    /// The terms that were explained before this study began.
    pub explained_before: ExplainedTerms,
    /// The terms that have been explained so far.
    pub explained: ExplainedTerms,
    /// Whether the player has a choice at any node. If not, the whole study needs only one idea.
    pub has_choice: bool,
    /// The limit K of the attractor that is shown layer by layer. It equals the player's regret.
    pub deciding_bound: Option<Cost>,
    /// Whether the study is finding the alternatives of the player's moves.
    is_finding_alternatives: bool,
    /// Whether a sweep has been finished.
    has_finished_sweep: bool,
    /// The number of nodes that the first sweep has settled one at a time.
    settled: usize,
    /// The number of attractors whose last step has been recorded. The solver may have finished more, if a question
    /// made it work ahead.
    finished_attractors: usize,
    /// Chooses the examples for the growing attractor. It is `None` until that attractor begins.
    joins: Option<JoinExamples>,
}

/// Chooses the nodes whose joining of the growing attractor becomes a worked example. Each example ends an idea.
struct JoinExamples {
    /// A node is a candidate for an example if it has at least this many moves.
    fewest_moves: usize,
    /// The candidates that become examples, counted from 1 in the order in which they join.
    examples: [usize; EXAMPLE_JOINS],
    /// How many candidates have joined.
    candidates: usize,
    /// Whether the start has joined.
    has_start: bool,
    /// Whether a node with moves has joined since the last idea ended.
    has_unreported_join: bool,
}

impl JoinExamples {
    fn new(product: &Product) -> Self {
        let count = |fewest| product.nodes().skip(1).filter(|&node| product.moves(node).len() >= fewest).count();
        // If there are more nodes than examples, use only the nodes that have a choice of moves.
        let fewest_moves = if count(1) <= EXAMPLE_JOINS { 1 } else { 2 };
        // The first two examples are the first two candidates. The other two are spread over the rest.
        let gap = count(fewest_moves).saturating_sub(1).div_ceil(3).max(1);
        let examples = [1, 2, 2 + gap, 2 + 2 * gap];
        Self { fewest_moves, examples, candidates: 0, has_start: false, has_unreported_join: false }
    }

    /// Notes that `node` has joined the attractor, and returns whether it is an example. The start always is one.
    fn ends_idea(&mut self, product: &Product, node: NodeId) -> bool {
        let is_candidate = !self.has_start && product.moves(node).len() >= self.fewest_moves;
        self.candidates += usize::from(is_candidate);
        self.has_start |= node == NodeId::FIRST;
        let is_example = node == NodeId::FIRST || (is_candidate && self.examples.contains(&self.candidates));
        self.has_unreported_join = !is_example && (self.has_unreported_join || !product.moves(node).is_empty());
        is_example
    }
}

/// Returns whether a node of the product is a good first example of how a move changes the best alternative.
///
/// The player's second choice in a play is best, because it shows that earlier alternatives still count. Her first
/// choice is used only if no other choice can follow it.
fn is_good_example(study: &Study, product: &Product, node: NodeId) -> bool {
    let (graph, at) = (study.view.graph(), product.position(node));
    let chooses_later = || graph.moves(at.node).any(|mv| can_choose_from(&study.view, graph.head(mv)));
    graph.has_choice(at.node, study.view.player) && (at.alternative.is_finite() || !chooses_later())
}

/// Returns whether a play from `node` can come to a choice of the player before she reaches a target.
pub(crate) fn can_choose_from(view: &Viewpoint, node: NodeId) -> bool {
    let (graph, mut reached, mut next) = (view.graph(), IndexSet::from([node]), 0);
    while let Some(&node) = reached.get_index(next) {
        next += 1;
        if view.is_target(node) {
            continue;
        }
        if graph.has_choice(node, view.player) {
            return true;
        }
        reached.extend(graph.moves(node).map(|mv| graph.head(mv)));
    }
    false
}

fn has_choice(graph: &Graph, player: Player) -> bool {
    graph.nodes().any(|node| !graph.is_target(node, player) && graph.has_choice(node, player))
}

impl IdeaSplitter {
    pub fn new(study: &Study, explained_before: ExplainedTerms) -> Self {
        let has_choice = has_choice(study.view.graph(), study.view.player);
        Self {
            explained_before,
            // The steps of a player who has no choice are skipped, so they explain nothing.
            explained: ExplainedTerms {
                regret: true,
                best_case: explained_before.best_case || has_choice,
                ..explained_before
            },
            has_choice,
            deciding_bound: None,
            is_finding_alternatives: false,
            has_finished_sweep: false,
            settled: 0,
            finished_attractors: 0,
            joins: None,
        }
    }

    /// Takes the study's next event, and returns whether an idea ends before it or with it.
    pub fn breaks(&mut self, study: &Study, event: Event) -> IdeaBreaks {
        let pipeline = if let Some(RunningEngine::Attractors(pipeline)) = &study.work { Some(pipeline) } else { None };
        let probe = pipeline.and_then(|pipeline| pipeline.probes.get(self.finished_attractors));
        let product = pipeline.and_then(|pipeline| pipeline.product.as_ref());
        let is_deciding = probe.is_some_and(|probe| Some(probe.attempt.bound) == self.deciding_bound);
        let (mut before, mut after) = (false, false);
        match event {
            _ if !self.has_choice => {}
            Event::Alternatives(_) => before = !std::mem::replace(&mut self.is_finding_alternatives, true),
            Event::ProductBegun(_) | Event::SweepBegun => before = std::mem::take(&mut self.is_finding_alternatives),
            Event::FinalRegrets => {
                // The binary search finds the deciding K only at its end, but we need K in advance. So compute the
                // regret directly, which records no steps.
                self.deciding_bound = study.view.minmax(Position::start(&study.view), &Control::default()).ok();
                after = true;
            }
            Event::AttractorBegun => self.joins = product.map(JoinExamples::new),
            Event::Joined(node) => {
                after = self.joins.as_mut().zip(product).is_some_and(|(joins, product)| joins.ends_idea(product, node));
            }
            Event::Minmax => before = self.joins.as_ref().is_some_and(|joins| joins.has_unreported_join),
            Event::Layer(depth) if is_deciding => (before, after) = (depth == 0, depth < SINGLE_LAYERS),
            Event::BoundTested => {
                self.finished_attractors += 1;
                after = is_deciding && probe.is_some_and(|probe| probe.attractor.depth() >= SINGLE_LAYERS);
            }
            Event::Level(index) => after = !self.has_finished_sweep && index < SINGLE_LEVELS && self.settled == 0,
            Event::Settled(_) if !self.has_finished_sweep => {
                let nodes = study.view.graph().node_count();
                self.settled += 1;
                after = nodes > FEWEST_IN_WAVES && self.settled.is_multiple_of(nodes.div_ceil(WAVES));
            }
            Event::SweepEnded => after = !std::mem::replace(&mut self.has_finished_sweep, true),
            _ => {}
        }
        let is_introduction = self.has_choice && self.introduces(study, product, event);
        IdeaBreaks { before, after: after || is_introduction, is_introduction }
    }

    /// Returns whether a step is the first to use some terms. Also marks those terms as explained.
    fn introduces(&mut self, study: &Study, product: Option<&Product>, event: Event) -> bool {
        let is_explained = match event {
            Event::Expanded(ProductKind::PaidAndAlternative, node)
                if !self.explained.product_move
                    && product.is_some_and(|product| is_good_example(study, product, node)) =>
            {
                &mut self.explained.product_move
            }
            Event::ProductBegun(ProductKind::PaidAndAlternative) => &mut self.explained.product,
            Event::AttractorBegun => &mut self.explained.attractor,
            Event::SweepBegun if self.has_finished_sweep => &mut self.explained.limit,
            Event::SweepBegun => &mut self.explained.sweep,
            _ => return false,
        };
        !std::mem::replace(is_explained, true)
    }

    /// Returns whether an idea ends with the step that states the player's regret.
    ///
    /// In a game of more than two players, consecutive players who have no choice share one idea.
    pub fn breaks_after_regret(&self, study: &Study) -> bool {
        let (graph, players) = (study.view.graph(), study.view.graph().players());
        let next = players.next_after(study.view.player);
        players.count() <= 2 || next == Player::ONE || self.has_choice || has_choice(graph, next)
    }

    /// Returns whether an idea ends just before the step that states the player's regret.
    pub fn breaks_before_regret(&self) -> bool {
        self.has_choice && self.is_finding_alternatives
    }
}
