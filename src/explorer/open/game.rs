//! Defines `Explorer`, the state of one open game. Key presses change this state, and the *panes* (the parts of the
//! screen) draw it.
//!
//! A game is either a matrix or an *arena*, which is a game on a graph.
//!
//! The solver works in rounds, called *ranks*. Each rank deletes some moves or strategies, and the others *survive*.
//!
//! For an arena, the solver often builds a larger graph, called the *product*. Each node of the product is a node of
//! the arena, plus numbers about the path to it, such as the amount paid.

use std::borrow::Cow;
use std::sync::Arc;

use super::document::Document;
use super::drawing::arena_drawings::{ArenaDrawings, FEW_NODES};
use super::drawing::drawing_cache::DrawingCache;
use super::drawing::view_settings::ViewSettings;
use super::editing::EditState;
use super::pending::PendingWork;
use super::pins::PinHistory;
use super::playhead::Playhead;
use super::selection::Selection;
use crate::explain::questions::Quiz;
use crate::explain::steps::{Focus, Phase, PhaseId, ProductExcerpt, Run, StepId, StudyAtStep};
use crate::explorer::theme::Theme;
use crate::game::{Game, Line, MoveId, NodeId, PerPlayer, Player, Players, Profile};
use crate::solve::{Control, Evaluator, Method, Optimism, Options};
use crate::teach::Pane;

/// An open game, with its solution so far and everything that the user has done with it.
pub(crate) struct Explorer {
    pub game: Game,
    /// The solver's steps, recorded in order.
    pub run: Run,
    pub method: Method,
    /// The user's position among the steps of `run`.
    pub playhead: Playhead,
    /// The game's text, with its undo history.
    pub document: Document,
    /// The state of the edit mode. It is `None` while that mode is off.
    pub editing: Option<EditState>,
    /// The moves and strategies that the user has *pinned*, which forces the players to choose them.
    pub pins: PinHistory,
    /// Evaluates strategies, such as the pinned ones. It has its own solver and does not use the field `run`. So it
    /// breaks ties between strategies as the command `regret evaluate` does, even after the user changes the solving
    /// method.
    pub evaluator: Evaluator,
    /// The weight of the best outcome in the Hurwicz criterion, which scores a strategy by a weighted mean of its best
    /// and worst outcomes. It is used only for games in which one player decides against nature.
    pub optimism: Optimism,
    /// The solving that is still to be done after the game has changed.
    pub pending: PendingWork,
    /// The pane that has the focus.
    pub pane: Pane,
    /// Whether the focused pane is shown alone.
    pub is_zoomed: bool,
    pub view_settings: ViewSettings,
    pub drawing_cache: DrawingCache,
    /// The part of the product around the selected node. It is used only when the solver works without a product. In
    /// that case, the explorer builds this small part itself, so that the user can still browse the product.
    pub browsed: Option<ProductExcerpt>,
    /// When a lesson asks about a node, the path of moves from the start to that node. The Arena pane highlights this
    /// path.
    pub question_history: Vec<MoveId>,
    /// Lets slow work report its progress and be cancelled.
    pub control: Control,
    pub theme: Theme,
}

impl Explorer {
    pub fn new(game: Game, document: Document, method: Method, control: &Control, theme: Theme) -> Self {
        Self {
            run: Run::new(&game, method, control),
            drawing_cache: DrawingCache::new(&game),
            evaluator: Self::evaluator_for(&game, control),
            pane: Self::panes_of(&game)[0],
            game,
            method,
            playhead: Playhead::default(),
            document,
            editing: None,
            pins: PinHistory::default(),
            optimism: Optimism::default(),
            pending: PendingWork::default(),
            is_zoomed: false,
            view_settings: ViewSettings::default(),
            browsed: None,
            question_history: Vec::new(),
            control: control.clone(),
            theme,
        }
    }

    pub(super) fn evaluator_for(game: &Game, control: &Control) -> Evaluator {
        Evaluator::with_control(game, &Options::default(), control)
    }

    fn panes_of(game: &Game) -> &'static [Pane] {
        match game {
            Game::Arena(_) => &[Pane::Arena, Pane::Product, Pane::Values, Pane::Timeline],
            Game::Matrix(_) => &[Pane::Matrix, Pane::Regrets, Pane::Timeline],
        }
    }

    /// Returns the panes that this kind of game has. The first pane shows the game itself.
    pub fn panes(&self) -> &'static [Pane] {
        Self::panes_of(&self.game)
    }

    /// Moves the focus to the next or the previous pane.
    pub fn cycle_pane(&mut self, forward: bool) {
        let panes = self.panes();
        let current = panes.iter().position(|&pane| pane == self.pane).unwrap_or(0);
        self.pane = panes[(current + if forward { 1 } else { panes.len() - 1 }) % panes.len()];
    }

    /// Returns the pane that is most relevant to the current step.
    pub fn subject_pane(&self) -> Pane {
        let has_product = self.study().and_then(StudyAtStep::product).is_some();
        match (&self.game, self.phase_id().phase) {
            (Game::Matrix(_), Phase::Regrets | Phase::Maxima | Phase::Regret) => Pane::Regrets,
            (Game::Matrix(_), _) => Pane::Matrix,
            (_, Phase::Utility | Phase::Product | Phase::Attractor | Phase::Regret) if has_product => Pane::Product,
            (_, Phase::Best | Phase::Alternatives | Phase::Sweeps | Phase::Regret) if self.study().is_some() => {
                Pane::Values
            }
            _ => Pane::Arena,
        }
    }

    pub fn selection(&self) -> Selection {
        self.playhead.selection(&self.run)
    }

    pub fn shown_step(&self) -> StepId {
        self.playhead.shown_step(&self.run)
    }

    /// Returns the step after which results are highlighted as new. Normally, these are the results that the last key
    /// press revealed. While a quiz question is open, nothing on screen is highlighted as new.
    pub fn new_since(&self) -> StepId {
        if self.playhead.open_question.is_some() {
            self.shown_step()
        } else {
            self.run.revealed_steps(self.shown_step(), self.playhead.pace).since
        }
    }

    /// Returns the drawings of the arena, or `None` for a matrix. If `only_survivors` is true, the drawings leave out
    /// the moves that have been deleted so far.
    pub fn arena_drawings(&self, only_survivors: bool) -> Option<Arc<ArenaDrawings>> {
        let (run, step) = (self.run.arena()?, if only_survivors { self.shown_step() } else { StepId::FIRST });
        let shown_at = run.survivors_shown_at(step);
        let survivors = (shown_at > StepId::FIRST).then(|| Arc::clone(&run.survivors_at(step).statuses));
        let earlier = if survivors.is_none() { Arc::clone(&self.drawing_cache.earlier_places) } else { Arc::default() };
        Some(
            self.drawing_cache
                .arena_drawings
                .get(shown_at, || ArenaDrawings::new(run.arena, survivors, earlier, self.theme)),
        )
    }

    /// Returns the node to centre the picture on, or `None` for a matrix.
    ///
    /// If a node is selected, returns that node. Otherwise returns the start node, with one exception. In a large
    /// arena, when a rank has deleted moves, returns the node that the last deleted move starts from.
    pub fn centre_node(&self) -> Option<NodeId> {
        let run = self.run.arena()?;
        let has_deleted = self.phase_id().phase >= Phase::Survivors && run.arena.graph.node_count() > FEW_NODES;
        let deleted_at = || Some(run.arena.ends(has_deleted.then(|| run.last_deleted(self.shown_step()))??).0);
        Some(self.selection().focus.map(|focus| focus.node).or_else(deleted_at).unwrap_or(run.arena.start()))
    }

    /// Returns the pane that the `M` key acts on. That key switches a pane between a rough picture of everything and a
    /// detailed picture.
    ///
    /// `shows_all_panes` is false while a window covers some of the panes.
    pub fn switched_pane(&self, shows_all_panes: bool) -> Pane {
        match (self.pane, &self.game) {
            (Pane::Product, _) if shows_all_panes => Pane::Product,
            (_, Game::Arena(_)) => Pane::Arena,
            (_, Game::Matrix(_)) => Pane::Regrets,
        }
    }

    pub fn selected_move(&self) -> Option<MoveId> {
        self.selection().focus?.mv
    }

    pub fn is_at_end(&self) -> bool {
        self.run.finish(self.playhead.step).is_some()
    }

    /// Returns a path of surviving moves, which the screen animates as an example of the solution. The path is empty
    /// unless the game is on a grid of tiles and the user is at the last step.
    pub fn play_to_animate(&self) -> &[MoveId] {
        self.run
            .arena()
            .filter(|_| self.is_at_end())
            .map_or(&[], |run| &run.survivors_at(self.playhead.step).example_play)
    }

    pub fn has_selection(&self) -> bool {
        let selection = self.selection();
        selection.focus.is_some() || selection.cell.is_some() || selection.rank.is_some()
    }

    /// Returns whether the screen labels each node of the product with its *layer*.
    ///
    /// Only the method `PaperIfSmall` does this. It follows the research paper, and uses a binary search for the
    /// regret. Each test in that search collects nodes of the product, one group after another. Such a group is a
    /// layer.
    pub fn has_layers(&self) -> bool {
        self.method == Method::PaperIfSmall
    }

    /// Returns the rank, the player and the phase that are on screen. A *phase* is one part of a rank, such as building
    /// the product.
    pub fn phase_id(&self) -> PhaseId {
        self.run.phase_id(self.playhead.named_step(&self.run))
    }

    /// Returns the *study* that is on screen. A study is the solver's calculation for one player at one rank.
    ///
    /// The study includes only the results up to the current step. Returns `None` for a matrix, or if the step belongs
    /// to no study.
    pub fn study(&self) -> Option<StudyAtStep<'_>> {
        Some(
            self.run
                .arena()?
                .study_at(self.playhead.named_step(&self.run), self.playhead.shown_player)?
                .at(self.shown_step()),
        )
    }

    /// Returns the player whose work the panes show.
    pub fn player(&self) -> Player {
        self.run.player_at(self.playhead.named_step(&self.run), self.playhead.shown_player)
    }

    /// Returns the columns of the matrix on screen. Each column is one combination of the other players' strategies.
    ///
    /// With two players, all columns are shown. With more players, the columns that earlier ranks have deleted are left
    /// out. The edit mode always shows all columns.
    pub fn columns(&self) -> Cow<'_, [Profile]> {
        let Some(run) = self.run.matrix() else { return Cow::default() };
        let player = super::drawing::drawing_cache::row_player(run.matrix, self.player());
        match self.phase_id().rank {
            rank @ 1.. if run.matrix.players() != Players::TWO && self.editing.is_none() => {
                Cow::Borrowed(&run.rank_results(rank).profiles[player])
            }
            _ => run.matrix.profiles(player).collect(),
        }
    }

    /// Returns whether the game is a large matrix. A quiz question about such a matrix may refer to cells that are not
    /// on screen.
    pub fn is_large_table(&self) -> bool {
        self.run.matrix().is_some_and(|run| {
            let player = super::drawing::drawing_cache::row_player(run.matrix, self.player());
            run.matrix.lines(player).len().max(self.columns().len()) > Quiz::MAX_OPTIONS
        })
    }

    /// Returns whether the arrow keys move between the options of the current quiz question.
    ///
    /// In a large matrix, the user needs the arrow keys to look around the matrix. Options are then chosen with digit
    /// keys or with the mouse.
    pub fn arrows_choose_an_option(&self) -> bool {
        self.playhead.has_options() && !self.is_large_table()
    }

    /// Returns the matrix strategies that the current quiz question mentions. Each player has one such strategy, or
    /// `None`.
    pub fn asked_lines(&self) -> PerPlayer<Option<Line>> {
        let asked = || self.run.matrix()?.asked_lines(self.playhead.open_question.as_ref()?.about?);
        asked().unwrap_or_else(|| self.game.info().players().each(|_| None))
    }

    /// Returns the node of the product to highlight for `focus`, which is a highlighted place in the arena. Returns
    /// `None` if the solver has built no matching node by the current step.
    pub fn product_node(&self, focus: Focus) -> Option<NodeId> {
        let study = self.study()?;
        let shown = study.product()?;
        let known = || shown.nodes();
        let is_meant = |&node: &NodeId| {
            let at = shown.graph.position(node);
            focus.copy.map_or(study.view.stage.origin(at.node) == focus.node, |copy| copy == at.node)
        };
        focus.in_product.filter(|node| node.index() < known().len()).or_else(|| known().find(is_meant))
    }
}
