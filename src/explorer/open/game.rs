//! `Explorer`, the state of one open game. The actions change it, and the panes read it.
//!
//! The *run* is the recorded sequence of the solver's steps, and the *playhead* is the user's position in the run. A
//! *rank* is one pass of finding regrets and deleting strategies. A *study* is the solver's work on one player at one
//! rank. It often includes a *product*, a graph whose nodes are (node, amount paid, best alternative).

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
    pub run: Run,
    pub method: Method,
    pub playhead: Playhead,
    /// The game's text, with its undo history.
    pub document: Document,
    /// The state of the edit mode. It is `None` while that mode is off.
    pub editing: Option<EditState>,
    pub pins: PinHistory,
    /// Evaluates pinned and compared strategies. It solves the game separately from `run`, whose method the user can
    /// change. It therefore always breaks ties between strategies as `regret evaluate` does.
    pub evaluator: Evaluator,
    /// The weight of the best outcome in the Hurwicz criterion. It is used when comparing strategies in a decision
    /// against nature.
    pub optimism: Optimism,
    pub pending: PendingWork,
    /// The pane that has the focus.
    pub pane: Pane,
    /// Whether the focused pane is shown alone.
    pub is_zoomed: bool,
    pub view_settings: ViewSettings,
    pub drawing_cache: DrawingCache,
    /// The part of the product around the selection, when the solver uses sweeps and builds no product.
    pub browsed: Option<ProductExcerpt>,
    /// The moves that lead to the node that a lesson's question is about. The Arena pane highlights them.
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

    /// Returns the pane that shows what the current step's sentence is about.
    pub fn subject_pane(&self) -> Pane {
        let has_product = self.study().and_then(StudyAtStep::product).is_some();
        match (&self.game, self.mark().phase) {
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

    /// Returns the step after which results count as new. The panes highlight the new results.
    pub fn new_since(&self) -> StepId {
        if self.playhead.open_question.is_some() {
            self.shown_step()
        } else {
            self.run.revealed_steps(self.shown_step(), self.playhead.pace).since
        }
    }

    /// Returns the drawings of the arena, or `None` for a matrix. With `only_survivors`, they have only the moves that
    /// survive at the step on screen.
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

    /// Returns the node at the centre of the detailed view, or `None` for a matrix.
    ///
    /// This is the selected node. With no selection it is the start, except that a large arena shows the latest
    /// deletion at the end of a rank.
    pub fn centre_node(&self) -> Option<NodeId> {
        let run = self.run.arena()?;
        let has_deleted = self.mark().phase >= Phase::Survivors && run.arena.graph.node_count() > FEW_NODES;
        let deleted_at = || Some(run.arena.ends(has_deleted.then(|| run.last_deleted(self.shown_step()))??).0);
        Some(self.selection().focus.map(|focus| focus.node).or_else(deleted_at).unwrap_or(run.arena.start()))
    }

    /// Returns the pane that the `M` key switches between the whole view and the detail. `shows_all_panes` is false
    /// while a sheet covers some of the panes.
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

    /// Returns the surviving play that is drawn on a map at the last step. Returns no moves at any other step.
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

    /// Returns whether the method is the paper's binary search. In that method each node of an attractor is labelled
    /// with its layer.
    pub fn has_layers(&self) -> bool {
        self.method == Method::PaperIfSmall
    }

    /// Returns the rank, the player and the phase that are on screen.
    pub fn mark(&self) -> PhaseId {
        self.run.phase_id(self.playhead.named_step(&self.run))
    }

    /// Returns the study on screen, with only the results that are known at the shown step. Returns `None` for a
    /// matrix, or if the step has no study.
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
    /// With two players, all columns are shown. With more players, only the columns that the current rank still
    /// considers are shown, except in the edit mode.
    pub fn columns(&self) -> Cow<'_, [Profile]> {
        let Some(run) = self.run.matrix() else { return Cow::default() };
        let player = super::drawing::drawing_cache::row_player(run.matrix, self.player());
        match self.mark().rank {
            rank @ 1.. if run.matrix.players() != Players::TWO && self.editing.is_none() => {
                Cow::Borrowed(&run.round(rank).profiles[player])
            }
            _ => run.matrix.profiles(player).collect(),
        }
    }

    /// Returns whether the game is a matrix so large that a question may be about cells that are out of view.
    pub fn is_large_table(&self) -> bool {
        self.run.matrix().is_some_and(|run| {
            let player = super::drawing::drawing_cache::row_player(run.matrix, self.player());
            run.matrix.lines(player).len().max(self.columns().len()) > Quiz::MAX_OPTIONS
        })
    }

    /// Returns whether the arrow keys move between the options of an open question.
    ///
    /// In a large matrix the arrow keys move around the matrix instead. The user then ticks options with digits or
    /// clicks.
    pub fn arrows_choose_an_option(&self) -> bool {
        self.playhead.has_options() && !self.is_large_table()
    }

    /// Returns, for each player, the matrix strategy that the open question names, if it names one.
    pub fn asked_lines(&self) -> PerPlayer<Option<Line>> {
        let asked = || self.run.matrix()?.asked_lines(self.playhead.open_question.as_ref()?.about?);
        asked().unwrap_or_else(|| self.game.info().players().each(|_| None))
    }

    /// Returns the product node that matches a selection. Returns `None` if no such node has been built at the shown
    /// step.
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
