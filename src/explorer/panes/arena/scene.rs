//! Decides how each node and move looks in the Arena pane, which shows the graph of the game.
//!
//! The result is called a *scene*. All views of the pane and its exported picture use the same scene, so they always
//! agree.
//!
//! The solver works in passes, called *ranks*. Each rank finds every player's regret, and then deletes the worse
//! strategies. The user watches this work one small *step* at a time.

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::highlighted_plays::HighlightedPlays;
use crate::explain::steps::{ArenaRun, Focus, OverlayValue, StepId, ValueOverlay};
use crate::explorer::frame::ClickTarget;
use crate::explorer::graph::{EdgeLook, GraphScene, MoveSign, NodeState, Stroke};
use crate::explorer::panes::context::PaneContext;
use crate::explorer::theme::Ink;
use crate::game::display::ArenaWords;
use crate::game::text::node_label;
use crate::game::{Cost, MoveId, NodeId};
use crate::solve::{MoveStatus, MoveStatuses};

/// The facts that are needed to draw the game's graph at one step.
pub(super) struct ArenaScene<'a> {
    pub context: PaneContext<'a>,
    pub run: ArenaRun<'a>,
    /// The scene shows the deletions up to and including this step.
    ///
    /// This is normally the step on screen. A page of text that is open beside the game can change it. A page about one
    /// rank uses the end of that rank. A page that ignores deletions, or shows one strategy, uses the first step.
    pub step: StepId,
    pub highlighted_plays: HighlightedPlays<'a>,
    /// The selected node or move. It is `None` while the view is centred on a highlighted *play*, which is one path
    /// through the game.
    pub focus: Option<Focus>,
    /// The *status* of every move at the end of the latest finished rank. A status says whether the move has been
    /// deleted.
    pub statuses: &'a MoveStatuses,
    /// The statuses from before the most recent deletions. The scene compares them with the current statuses, to find
    /// the newly deleted moves.
    ///
    /// They come from the start of the last rank that has deleted a move. The field is `None` if no move has been
    /// deleted up to `step`.
    earlier_statuses: Option<&'a MoveStatuses>,
    /// The moves that the current rank has already deleted, with their new statuses. The field `statuses` gets these
    /// deletions only when the rank ends.
    recent_deletions: Vec<(MoveId, MoveStatus)>,
    /// The moves that the caption mentions, either alone or as part of a play. The *caption* is the text under the
    /// panes.
    mentioned: FxHashSet<MoveId>,
    /// The numbers to show on the nodes, or `None` if the scene shows no numbers.
    ///
    /// The `ValueOverlay` says what the numbers mean, for example "Ann's best case". The `Vec` holds the numbers,
    /// indexed by node. An item is `None` if the solver has not found that node's number yet.
    overlay: Option<(ValueOverlay<'a>, Vec<Option<OverlayValue>>)>,
}

impl<'a> ArenaScene<'a> {
    /// Builds the scene, without values on the nodes. Returns `None` if the game is a matrix.
    pub fn new(context: PaneContext<'a>) -> Option<Self> {
        let (explorer, run) = (context.explorer, context.explorer.run.arena()?);
        let highlighted = context.highlight.map(|highlight| HighlightedPlays::from_highlight(run.arena, highlight));
        let plays = highlighted.or_else(|| context.page.map(|page| HighlightedPlays::from_page(run.arena, page)));
        let plays = plays.unwrap_or_else(|| HighlightedPlays::from_history(&explorer.question_history));
        let step = if context.page.is_some_and(|page| page.ignores_deletions) || context.strategy().is_some() {
            StepId::FIRST
        } else {
            context.rank.and_then(|rank| run.survivors_step(rank)).unwrap_or(explorer.shown_step())
        };
        Some(Self {
            context,
            run,
            step,
            focus: explorer.selection().focus.filter(|_| plays.centre.is_none()),
            highlighted_plays: plays,
            statuses: &run.survivors_at(step).statuses,
            earlier_statuses: run.latest_deletions(step).map(|latest| latest.0),
            recent_deletions: run.deleted_so_far(step).collect(),
            mentioned: context.mentioned_moves().chain(context.mentioned_plays().flatten().copied()).collect(),
            overlay: None,
        })
    }

    /// Adds the values that a calculation has found so far, and returns the scene.
    pub fn with_overlay(self, overlay: Option<ValueOverlay<'a>>) -> Self {
        Self {
            overlay: overlay.map(|overlay| {
                let reached = overlay.by_group(self.run.arena.graph.node_count(), |node| Some(node.index()));
                (overlay, reached)
            }),
            ..self
        }
    }

    /// Returns the status with which a move is drawn. This is normally its status at `step`, which includes the
    /// deletions of an unfinished rank.
    ///
    /// The user can also select one strategy to look at. The solver's deletions are then ignored. The result is
    /// `Survives` if a play that follows the strategy can use the move, and `Unreached` otherwise.
    pub fn status(&self, mv: MoveId) -> MoveStatus {
        if let Some(drawing) = self.context.strategy() {
            return if drawing.reachable.binary_search(&mv).is_ok() {
                MoveStatus::Survives
            } else {
                MoveStatus::Unreached
            };
        }
        self.recent_deletions.iter().find(|cut| cut.0 == mv).map_or(self.statuses.of(mv), |cut| cut.1)
    }

    fn is_newly_deleted(&self, mv: MoveId) -> bool {
        self.earlier_statuses.is_some_and(|earlier| {
            let status = self.status(mv);
            matches!(status, MoveStatus::Deleted | MoveStatus::Sometimes) && earlier.of(mv) != status
        })
    }

    /// Returns footer notes about the moves that the caption mentions. A note gives a move's label and its two nodes,
    /// as in `“stop” G→S`.
    ///
    /// The notes let the user find those moves in a picture that has no labels.
    pub fn mentioned_move_notes(&self) -> Vec<String> {
        let words = ArenaWords(self.run.arena);
        let labelled = self.context.mentioned_moves().filter(|&mv| words.unique_label(mv).is_some()).unique();
        let described = |mv| {
            let (tail, head) = self.run.arena.ends(mv);
            // Two moves between the same nodes need their costs, to tell them apart.
            let numbers = if words.has_parallel_move(mv) { words.amounts(mv) } else { String::new() };
            format!("{} {}→{} {numbers}", words.choice(mv), self.name(tail), self.name(head)).trim_end().to_owned()
        };
        labelled.map(described).collect()
    }

    /// Returns a footer note that describes the selected move or node. The list is empty if nothing is selected.
    pub fn selection_notes(&self) -> Vec<String> {
        let words = ArenaWords(self.run.arena);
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

impl GraphScene for ArenaScene<'_> {
    fn node_state(&self, node: NodeId) -> NodeState {
        let reached = self.overlay.as_ref().and_then(|(_, reached)| reached[node.index()]);
        NodeState {
            owner: ArenaWords(self.run.arena).mover(node),
            is_in_play: self
                .context
                .strategy()
                .map_or(self.statuses.reaches(node), |drawing| drawing.nodes.binary_search(&node).is_ok()),
            value: reached.map(|reached| reached.value),
            is_new: reached.is_some_and(|reached| reached.is_new),
        }
    }

    fn move_look(&self, from: NodeId, mv: MoveId) -> EdgeLook {
        let mut look = EdgeLook::for_status(self.status(mv), self.focus.is_some_and(|focus| focus.mv == Some(mv)));
        look.click_target = Some(ClickTarget::Move(mv));
        look.mark = look.mark.map(|(mark, ink)| (mark, if self.is_newly_deleted(mv) { ink } else { Ink::Faint }));
        if self.context.explorer.pins.current.moves.get(&from) == Some(&mv) {
            look.mark = Some((MoveSign::Pinned, Ink::Bad));
        }
        (look.stroke, look.ink) =
            self.highlighted_plays.stroke(mv).filter(|_| !look.is_selected).unwrap_or((look.stroke, look.ink));
        look.highlighted_if(self.mentioned.contains(&mv))
    }

    fn name(&self, node: NodeId) -> String {
        node_label(&ArenaWords(self.run.arena).node(node))
    }

    fn costs_text(&self, mv: MoveId) -> String {
        ArenaWords(self.run.arena).amounts(mv)
    }

    fn start_or_target_sign(&self, node: NodeId) -> Option<&'static str> {
        let graph = &self.run.arena.graph;
        let is_end = graph.kind(node).target.is_everyone()
            && (self.statuses.reaches(node) || self.context.explorer.drawing_cache.has_few_shared_targets);
        if node == graph.start() {
            Some("»")
        } else {
            (is_end && (self.earlier_statuses.is_some() || self.context.explorer.drawing_cache.has_few_shared_targets))
                .then_some("★")
        }
    }

    fn value_name(&self) -> Option<String> {
        self.overlay.as_ref().map(|(overlay, _)| overlay.name())
    }

    fn format_value(&self, node: Option<NodeId>, value: Cost) -> String {
        self.overlay.as_ref().map(|(overlay, _)| overlay.in_words(node, value)).unwrap_or_default()
    }

    fn selected(&self) -> Option<NodeId> {
        self.focus.map(|focus| focus.node)
    }

    fn lost_successors(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        let moves = self.earlier_statuses.into_iter().flat_map(move |_| self.run.arena.moves(node));
        moves.filter(|&mv| self.is_newly_deleted(mv)).map(|mv| self.run.arena.graph.head(mv))
    }

    fn shows_strategy(&self) -> bool {
        self.context.strategy().is_some()
    }

    fn highlighted_nodes(&self) -> Vec<(NodeId, Stroke, Ink)> {
        let graph = &self.run.arena.graph;
        self.highlighted_plays
            .plays()
            .flat_map(|(play, (stroke, ink))| play.iter().map(move |&mv| (graph.head(mv), stroke, ink)))
            .collect()
    }
}
