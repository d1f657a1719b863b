//! One open game: the run, the step on show, and the selection.

mod asking;
mod browsing;
mod changes;
mod drawings;
mod stepping;
mod walking;

use rustc_hash::FxHashMap;

pub(crate) use self::asking::Asking;
pub(crate) use self::browsing::Browsed;
use self::changes::Snapshot;
pub(crate) use self::drawings::Drawings;
pub(crate) use self::walking::Rows;
use super::theme::Theme;
use crate::explain::arena::focus::{Focus, focus_of};
use crate::explain::arena::study::StudyAtStep;
use crate::explain::lesson::Pane;
use crate::explain::question::{Question, Subject};
use crate::explain::run::Run;
use crate::explain::step::{Mark, Phase, StepId};
use crate::formats::origin::Origin;
use crate::game::{Game, Line, MoveId, NodeId, PerPlayer, Player};
use crate::solve::arena::method::Method;
use crate::solve::arena::view::viewpoint::Pins;
use crate::solve::control::Control;

/// One selection links all panes.
#[derive(Clone, Debug, Default)]
pub(crate) struct Selection {
    pub focus: Option<Focus>,
    pub cell: Option<PerPlayer<Line>>,
    /// A rank chosen on the timeline, whose survivors the other panes then show.
    pub rank: Option<usize>,
    /// The nodes walked through, to walk back along.
    trail: Vec<Focus>,
    /// The stage's moves that lead to the selection, in a product that is browsed and not built.
    history: Option<Vec<MoveId>>,
}

impl Selection {
    /// Keeps the arena's node and move, which mean the same in every stage and product.
    fn forget_places(&mut self) {
        self.focus = self.focus.map(|focus| Focus { mv: focus.mv, ..Focus::on(focus.node) });
        (self.trail, self.history) = (Vec::new(), None);
    }
}

pub(crate) struct Explorer {
    pub game: Game,
    pub origin: Origin,
    pub run: Run,
    pub method: Method,
    pub step: StepId,
    pub pane: Pane,
    pub is_zoomed: bool,
    /// Whose side is shown at a step that concerns both.
    pub watched: Player,
    pub asks_first: bool,
    pub asking: Option<Asking>,
    /// The marking of the answer that revealed this step.
    pub marking: Option<Result<(), String>>,
    pub pins: Pins,
    /// Whether a cost differs from the file's.
    pub is_modified: bool,
    pub drawings: Drawings,
    pub browsed: Option<Browsed>,
    /// What the person selected at each step, so that going back restores that too.
    selections: FxHashMap<StepId, Selection>,
    undo: Vec<Snapshot>,
    control: Control,
    pub theme: Theme,
}

impl Explorer {
    pub fn new(game: Game, origin: Origin, method: Method, control: &Control, theme: Theme) -> Self {
        Self {
            run: Run::new(&game, method, control),
            drawings: Drawings::new(&game, theme),
            pane: Self::panes_of(&game)[0],
            game,
            origin,
            method,
            step: StepId::FIRST,
            is_zoomed: false,
            watched: Player::One,
            asks_first: false,
            asking: None,
            marking: None,
            pins: Pins::default(),
            is_modified: false,
            browsed: None,
            selections: FxHashMap::default(),
            undo: Vec::new(),
            control: control.clone(),
            theme,
        }
    }

    fn panes_of(game: &Game) -> &'static [Pane] {
        match game {
            Game::Arena(_) => &[Pane::Arena, Pane::Product, Pane::Values, Pane::Timeline],
            Game::Matrix(_) => &[Pane::Matrix, Pane::Regrets, Pane::Timeline],
        }
    }

    pub fn panes(&self) -> &'static [Pane] {
        Self::panes_of(&self.game)
    }

    pub fn cycle_pane(&mut self, forward: bool) {
        let panes = self.panes();
        let current = panes.iter().position(|&pane| pane == self.pane).unwrap_or(0);
        self.pane = panes[(current + if forward { 1 } else { panes.len() - 1 }) % panes.len()];
    }

    /// The person's own selection, or else what the step is about.
    pub fn selection(&self) -> Selection {
        match (&self.asking, self.selections.get(&self.step)) {
            (Some(asking), _) => self.selection_while_asking(asking),
            (None, Some(own)) => own.clone(),
            (None, None) => self.selection_of(self.step),
        }
    }

    fn selection_of(&self, step: StepId) -> Selection {
        let focus = self.run.arena().and_then(|run| focus_of(run, step));
        Selection { focus, cell: self.run.matrix().and_then(|run| run.focus(step)), ..Selection::default() }
    }

    pub fn select(&mut self, selection: Selection) {
        self.selections.insert(self.step, selection);
    }

    /// Whether the person has selected anything at this step.
    pub fn has_own_selection(&self) -> bool {
        self.selections.contains_key(&self.step)
    }

    pub fn has_selection(&self) -> bool {
        let selection = self.selection();
        selection.focus.is_some() || selection.cell.is_some() || selection.rank.is_some()
    }

    /// The step whose state the panes show: this one, or the summary of a rank chosen on the timeline.
    pub fn shown_step(&self) -> StepId {
        let Some(rank) = self.selections.get(&self.step).and_then(|selection| selection.rank) else { return self.step };
        let summary = if rank == 0 { Mark::START } else { Mark::shared(rank, Phase::Survivors) };
        self.run.phases().iter().find(|phase| phase.value == summary).map_or(self.step, |phase| phase.at.min(self.step))
    }

    /// The step whose rank, player and phase are on show. While a question is open, that is the step it holds back.
    fn named_step(&self) -> StepId {
        if self.asking.is_some() { self.step.next() } else { self.shown_step() }
    }

    pub fn mark(&self) -> Mark {
        self.run.mark(self.named_step())
    }

    pub fn study(&self) -> Option<StudyAtStep<'_>> {
        Some(self.run.arena()?.study_at(self.named_step(), self.watched)?.at(self.shown_step()))
    }

    /// The player whose side the panes show.
    pub fn player(&self) -> Player {
        self.run.player_at(self.named_step(), self.watched)
    }

    /// The node of the built product that stands for the selection.
    pub fn product_node(&self, focus: Focus) -> Option<NodeId> {
        let study = self.study()?;
        let shown = study.product()?;
        let known = || shown.nodes();
        let is_meant = |&node: &NodeId| {
            shown.graph.position(node).is_some_and(|at| {
                focus.copy.map_or(study.view.stage.origin(at.node) == focus.node, |copy| copy == at.node)
            })
        };
        focus.in_product.filter(|node| node.index() < known().len()).or_else(|| known().find(is_meant))
    }

    /// What "why?" means for the selection.
    pub fn question(&self) -> Question {
        let (selection, mark, player) = (self.selection(), self.mark(), self.player());
        let subject = match (selection.focus, selection.cell) {
            _ if self.pane == Pane::Timeline => Subject::Rank,
            (Some(Focus { mv: Some(mv), .. }), _) if mark.phase != Phase::Best || self.has_own_selection() => {
                Subject::Move(mv)
            }
            (Some(focus), _) => self
                .history_of(focus)
                .map_or(Subject::Node(player, focus.node), |history| Subject::Value(player, history)),
            _ if mark.phase == Phase::Regret && !self.has_own_selection() => Subject::Regret(player),
            (_, Some(cell)) if self.pane == Pane::Regrets || mark.phase == Phase::Maxima => {
                Subject::Line(player, cell[player])
            }
            (_, Some(cell)) => Subject::Cell(player, cell[player], cell[player.opponent()]),
            (None, None) => Subject::Anything,
        };
        subject.at(mark.rank.max(1))
    }

    /// The arena's moves that lead to a selected node of the product.
    fn history_of(&self, focus: Focus) -> Option<Vec<MoveId>> {
        let study = self.study()?;
        let history = match study.product() {
            Some(shown) => shown.graph.history(focus.in_product.and(self.product_node(focus))?),
            None => self.browsed.as_ref().filter(|_| self.pane == Pane::Product)?.history.clone(),
        };
        Some(study.view.stage.origins(&history))
    }
}
