//! Groups the solver's steps into ideas. An idea is the group of steps that one press of the key `n` shows. The module
//! `record` calls this module for each new step.
//!
//! This module works on one `Study` at a time, which is the calculation of one player's regret. The solver has three
//! main methods for that calculation.
//!
//! The first two methods use the *product*. This is a larger copy of the game's graph. Its nodes also record what the
//! player has paid, and what she could have paid with another choice. In the product, both methods look for the
//! *attractor* of a limit K. This is the set of nodes from which the player can keep the regret at K or less.
//!
//! - **Growing attractor.** The solver builds one attractor. Nodes join it one by one while K rises. The study has at
//!   most 10 ideas. Three ideas lead up to the finished product, and four show an example of a join. The last three
//!   show the start node's join, the later joins, and the regret.
//! - **Binary search.** The solver builds a new attractor for each K that it tries. The study has at most 12 ideas.
//!   Three ideas lead up to the finished product, and one shows the early tries. Seven show one attractor in detail.
//!   The last shows the late tries and the regret.
//! - **Sweeps.** The solver makes backward passes, called *sweeps*, over the graph of the moves that are not deleted.
//!   The study has fewer ideas than with the binary search.
//!
//! When a step uses a technical term for the first time, the study gets one extra idea that introduces the term.

use indexmap::IndexSet;

use super::terms::ExplainedTerms;
use crate::game::{Cost, Graph, NodeId, Player};
use crate::solve::{Control, Event, Position, Product, ProductKind, RunningEngine, Study, Viewpoint};

/// The number of layers that each get an idea of their own, counted from the first layer.
///
/// A *layer* is a set of nodes that join an attractor in the same step of the binary search. Only one attractor is
/// shown in such detail: the one for `IdeaSplitter::deciding_bound`.
pub(super) const SINGLE_LAYERS: u32 = 6;
/// The number of levels that each get an idea of their own, counted from the first level of the first sweep.
///
/// A sweep *settles* a node when it finds the most that the player may have to pay from there. A *level* is a set of
/// nodes that are settled in the same step.
const SINGLE_LEVELS: u32 = 4;
/// The number of nodes that are shown as examples of joining the growing attractor. The start node is shown in
/// addition.
const EXAMPLE_JOINS: usize = 4;
/// In a graph with more nodes than this, the first sweep is split into several ideas. The user can then watch its
/// progress.
const FEWEST_IN_WAVES: usize = 24;
/// The number of ideas into which such a sweep is split.
const WAVES: usize = 4;

/// Says where ideas end around one step.
#[derive(Clone, Copy, Default)]
pub(super) struct IdeaBreaks {
    /// Whether an idea ends just before the step.
    pub before: bool,
    /// Whether the step is the last step of an idea.
    pub after: bool,
    /// Whether the step ends an idea that only introduces terms.
    pub is_introduction: bool,
}

impl IdeaBreaks {
    pub const INTRODUCTION: Self = Self { before: false, after: true, is_introduction: true };
}

/// Decides where the ideas of one study end. The caller must pass every event of the study to `breaks`, in order.
pub(super) struct IdeaSplitter {
    /// The terms that were explained before this study began.
    pub explained_before: ExplainedTerms,
    /// The terms that have been explained so far.
    pub explained: ExplainedTerms,
    /// Whether the player has a choice at any node. If not, the whole study needs only one idea.
    pub has_choice: bool,
    /// The limit K whose attractor the binary search shows in detail. This limit equals the player's regret.
    pub deciding_bound: Option<Cost>,
    /// Whether the study is in the phase that finds the *alternative* of each of the player's moves. The alternative is
    /// the least that the player could pay with a different move.
    is_finding_alternatives: bool,
    /// Whether a sweep has been finished.
    has_finished_sweep: bool,
    /// The number of nodes that the first sweep has settled one at a time.
    settled: usize,
    /// The number of attractors whose last event `breaks` has received. The solver may have finished more attractors
    /// than this, because it can run ahead to answer a question from the user.
    finished_attractors: usize,
    /// Chooses the examples for the growing attractor. It is `None` until that attractor begins.
    joins: Option<JoinExamples>,
}

/// Chooses which nodes are explained as examples when they join the growing attractor. Each example ends an idea.
struct JoinExamples {
    /// A node is a candidate for an example if it has at least this many moves.
    fewest_moves: usize,
    /// Which candidates become examples. Candidates are numbered from 1, in the order in which they join.
    examples: [usize; EXAMPLE_JOINS],
    /// How many candidates have joined.
    candidates: usize,
    /// Whether the start node has joined.
    has_start: bool,
    /// Whether a node with moves has joined since the last idea ended.
    has_unreported_join: bool,
}

impl JoinExamples {
    fn new(product: &Product) -> Self {
        let count = |fewest| product.nodes().skip(1).filter(|&node| product.moves(node).len() >= fewest).count();
        // Nodes with at least two moves make better examples. But in a small product, accept nodes with one move too.
        let fewest_moves = if count(1) <= EXAMPLE_JOINS { 1 } else { 2 };
        // The first two examples are the first two candidates. The other two are spread over the rest.
        let gap = count(fewest_moves).saturating_sub(1).div_ceil(3).max(1);
        let examples = [1, 2, 2 + gap, 2 + 2 * gap];
        Self { fewest_moves, examples, candidates: 0, has_start: false, has_unreported_join: false }
    }

    /// Notes that `node` has joined the attractor, and returns whether it is an example. The start node is always an
    /// example.
    fn ends_idea(&mut self, product: &Product, node: NodeId) -> bool {
        let is_candidate = !self.has_start && product.moves(node).len() >= self.fewest_moves;
        self.candidates += usize::from(is_candidate);
        self.has_start |= node == NodeId::FIRST;
        let is_example = node == NodeId::FIRST || (is_candidate && self.examples.contains(&self.candidates));
        self.has_unreported_join = !is_example && (self.has_unreported_join || !product.moves(node).is_empty());
        is_example
    }
}

/// Returns whether a product node is a good first example of the best alternative. The best alternative is the lowest
/// total that the player could have paid by changing one earlier move.
///
/// We prefer a node where the player chooses for the second time or later. Such a node shows that an earlier choice
/// still matters. A node with the player's first choice is good only if no other choice can follow it.
fn is_good_example(study: &Study, product: &Product, node: NodeId) -> bool {
    let (graph, at) = (study.view.graph(), product.position(node));
    let chooses_later = || graph.moves(at.node).any(|mv| can_choose_from(&study.view, graph.head(mv)));
    graph.has_choice(at.node, study.view.player) && (at.alternative.is_finite() || !chooses_later())
}

/// Returns whether the player may still have a choice to make, at `node` or later. The search stops at the player's
/// targets, because the player has finished there.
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
            // The very first study explains the term "regret", so that term always counts as explained here. A study
            // can explain the term "best case" only if the player has a choice. Otherwise the user does not see the
            // steps about best cases.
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

    /// Takes the study's next event, and returns where ideas end around it.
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
                // The binary search is about to begin, and we must know which of its attractors to show in detail. That
                // depends on the player's regret, which the search finds only at its end. So compute the regret
                // separately, without recording any steps.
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

    /// Returns whether this event uses a term for the first time. Also marks that term as explained.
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
