//! Decides how each node and move of the arena looks at the step on screen.
//!
//! The arena is the graph on which the game is played. A move's *fate* says whether the move survives the deletions so
//! far. All views of the Arena pane and its exported picture read the same scene, so they always agree.

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::highlighted_plays::Traces;
use crate::explain::steps::{ArenaRun, Focus, Front, Reached, StepId};
use crate::explorer::frame::Target;
use crate::explorer::graph::{EdgeLook, Scene, Sign, Spot, Stroke};
use crate::explorer::panes::context::PaneContext;
use crate::explorer::theme::Ink;
use crate::game::display::Words;
use crate::game::text::node_label;
use crate::game::{Cost, MoveId, NodeId};
use crate::solve::{Fate, Fates};

/// The facts that are needed to draw the arena at one step.
pub(super) struct ArenaScene<'a> {
    pub context: PaneContext<'a>,
    pub run: ArenaRun<'a>,
    /// The step whose deletions are shown. While a page of text is open, this can differ from the step on screen.
    pub step: StepId,
    pub traces: Traces<'a>,
    /// The selected node or move. It is `None` while a highlighted play decides where the view is centred.
    pub focus: Option<Focus>,
    pub fates: &'a Fates,
    /// The fates before the latest deletions, or `None` if there have been no deletions.
    earlier: Option<&'a Fates>,
    /// The moves that the unfinished rank has deleted so far, with their new fates. `fates` does not include these
    /// deletions yet.
    cut: Vec<(MoveId, Fate)>,
    /// The moves that the caption under the panes mentions, either alone or as part of a play.
    mentioned: FxHashSet<MoveId>,
    /// The calculation whose values are shown, and its value for each node of the arena.
    front: Option<(Front<'a>, Vec<Option<Reached>>)>,
}

impl<'a> ArenaScene<'a> {
    /// Builds the scene, without values on the nodes. Returns `None` if the game is a matrix.
    pub fn new(context: PaneContext<'a>) -> Option<Self> {
        let (explorer, run) = (context.explorer, context.explorer.run.arena()?);
        let lit = context.light.map(|light| Traces::lit(run.arena, light));
        let traces = lit.or_else(|| context.page.map(|page| Traces::of(run.arena, page)));
        let traces = traces.unwrap_or_else(|| Traces::history(&explorer.history));
        let step = if context.page.is_some_and(|page| page.ignores_deletions) || context.strategy().is_some() {
            StepId::FIRST
        } else {
            context.rank.and_then(|rank| run.summary_of(rank)).unwrap_or(explorer.shown_step())
        };
        Some(Self {
            context,
            run,
            step,
            focus: explorer.selection().focus.filter(|_| traces.centre.is_none()),
            traces,
            fates: &run.survivors_at(step).fates,
            earlier: run.latest_deletions(step).map(|latest| latest.0),
            cut: run.cut_so_far(step).collect(),
            mentioned: context.mentioned_moves().chain(context.mentioned_plays().flatten().copied()).collect(),
            front: None,
        })
    }

    /// Returns the scene with the values that a calculation has found so far.
    pub fn with_front(self, front: Option<Front<'a>>) -> Self {
        Self {
            front: front.map(|front| {
                let reached = front.by_group(self.run.arena.graph.node_count(), |node| Some(node.index()));
                (front, reached)
            }),
            ..self
        }
    }

    /// Returns the fate to draw a move with. While a strategy is shown, exactly the moves that it can reach count as
    /// surviving.
    pub fn fate(&self, mv: MoveId) -> Fate {
        if let Some(drawing) = self.context.strategy() {
            return if drawing.reachable.binary_search(&mv).is_ok() { Fate::Survives } else { Fate::Unreached };
        }
        self.cut.iter().find(|cut| cut.0 == mv).map_or(self.fates.of(mv), |cut| cut.1)
    }

    fn is_newly_deleted(&self, mv: MoveId) -> bool {
        self.earlier.is_some_and(|earlier| {
            let fate = self.fate(mv);
            matches!(fate, Fate::Deleted | Fate::Sometimes) && earlier.of(mv) != fate
        })
    }

    /// Returns a footer note for each labelled move that the caption mentions, such as `“stop” G→S`.
    ///
    /// The notes let the user find those moves in a picture that has no labels.
    pub fn named_moves(&self) -> Vec<String> {
        let words = Words(self.run.arena);
        let labelled = self.context.mentioned_moves().filter(|&mv| words.own_label(mv).is_some()).unique();
        let described = |mv| {
            let (tail, head) = self.run.arena.ends(mv);
            // Two moves between the same nodes need their costs, to tell them apart.
            let numbers = if words.has_twin(mv) { words.amounts(mv) } else { String::new() };
            format!("{} {}→{} {numbers}", words.choice(mv), self.name(tail), self.name(head)).trim_end().to_owned()
        };
        labelled.map(described).collect()
    }

    /// Returns a footer note that describes the selected move or node. The list is empty if nothing is selected.
    pub fn selection_in_words(&self) -> Vec<String> {
        let words = Words(self.run.arena);
        let describe = |focus: Focus| match focus.mv {
            Some(mv) if self.run.arena.has_amounts(mv) => {
                format!("{} {} {}", words.choice(mv), words.sense().choose("costs", "pays"), words.amounts(mv))
            }
            Some(mv) => words.choice(mv).into(),
            None => format!("at {}", self.name(focus.node)),
        };
        self.focus.map(describe).into_iter().collect()
    }
}

impl Scene for ArenaScene<'_> {
    fn spot(&self, node: NodeId) -> Spot {
        let reached = self.front.as_ref().and_then(|(_, reached)| reached[node.index()]);
        Spot {
            owner: Words(self.run.arena).mover(node),
            is_in_play: self
                .context
                .strategy()
                .map_or(self.fates.reaches(node), |drawing| drawing.nodes.binary_search(&node).is_ok()),
            value: reached.map(|reached| reached.value),
            is_new: reached.is_some_and(|reached| reached.is_new),
        }
    }

    fn look(&self, from: NodeId, _: NodeId, mv: MoveId) -> EdgeLook {
        let mut look = EdgeLook::of(self.fate(mv), self.focus.is_some_and(|focus| focus.mv == Some(mv)));
        look.target = Some(Target::Move(mv));
        look.mark = look.mark.map(|(mark, ink)| (mark, if self.is_newly_deleted(mv) { ink } else { Ink::Faint }));
        if self.context.explorer.pins.current.moves.get(&from) == Some(&mv) {
            look.mark = Some((Sign::Pinned, Ink::Bad));
        }
        (look.stroke, look.ink) =
            self.traces.stroke(mv).filter(|_| !look.is_selected).unwrap_or((look.stroke, look.ink));
        look.lit_if(self.mentioned.contains(&mv))
    }

    fn name(&self, node: NodeId) -> String {
        node_label(&Words(self.run.arena).node(node))
    }

    fn numbers(&self, mv: MoveId) -> String {
        Words(self.run.arena).amounts(mv)
    }

    fn landmark(&self, node: NodeId) -> Option<&'static str> {
        let graph = &self.run.arena.graph;
        let is_end = graph.kind(node).target.is_everyone()
            && (self.fates.reaches(node) || self.context.explorer.drawings.has_few_ends);
        if node == graph.start() {
            Some("»")
        } else {
            (is_end && (self.earlier.is_some() || self.context.explorer.drawings.has_few_ends)).then_some("★")
        }
    }

    fn measure(&self) -> Option<String> {
        self.front.as_ref().map(|(front, _)| front.name())
    }

    fn in_words(&self, node: Option<NodeId>, value: Cost) -> String {
        self.front.as_ref().map(|(front, _)| front.in_words(node, value)).unwrap_or_default()
    }

    fn selected(&self) -> Option<NodeId> {
        self.focus.map(|focus| focus.node)
    }

    fn target(&self, node: NodeId) -> Target {
        Target::Node(node)
    }

    fn lost_successors(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        let moves = self.earlier.into_iter().flat_map(move |_| self.run.arena.moves(node));
        moves.filter(|&mv| self.is_newly_deleted(mv)).map(|mv| self.run.arena.graph.head(mv))
    }

    fn shows_strategy(&self) -> bool {
        self.context.strategy().is_some()
    }

    fn traced(&self) -> Vec<(NodeId, Stroke, Ink)> {
        let graph = &self.run.arena.graph;
        self.traces
            .plays()
            .flat_map(|(play, (stroke, ink))| play.iter().map(move |&mv| (graph.head(mv), stroke, ink)))
            .collect()
    }
}
