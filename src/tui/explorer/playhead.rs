//! Where the person stands in a run: the step, its question, and what she has selected there.

use rustc_hash::FxHashMap;

use super::asking::Asking;
use super::selection::Selection;
use crate::explain::arena::focus::{Focus, focus_of};
use crate::explain::quiz::Expects;
use crate::explain::run::Run;
use crate::explain::step::{Mark, Phase, StepId};
use crate::game::Player;

pub(crate) struct Playhead {
    pub step: StepId,
    /// Whose side is shown at a step that concerns both.
    pub watched: Player,
    pub asks_first: bool,
    pub asking: Option<Asking>,
    /// The marking of the answer that revealed this step.
    pub marking: Option<Result<(), String>>,
    /// What the person selected at each step, so that going back restores that too.
    pub(super) selections: FxHashMap<StepId, Selection>,
}

impl Default for Playhead {
    fn default() -> Self {
        Self {
            step: StepId::FIRST,
            watched: Player::One,
            asks_first: false,
            asking: None,
            marking: None,
            selections: FxHashMap::default(),
        }
    }
}

impl Playhead {
    pub fn go_to(&mut self, step: StepId) {
        (self.step, self.asking, self.marking) = (step, None, None);
    }

    /// The person's own selection, or else what the step is about.
    pub fn selection(&self, run: &Run) -> Selection {
        match (&self.asking, self.selections.get(&self.step)) {
            (Some(asking), _) => self.selection_while_asking(run, asking),
            (None, Some(own)) => own.clone(),
            (None, None) => Self::selection_of(run, self.step),
        }
    }

    fn selection_of(run: &Run, step: StepId) -> Selection {
        let focus = run.arena().and_then(|run| focus_of(run, step));
        Selection { focus, cell: run.matrix().and_then(|run| run.focus(step)), ..Selection::default() }
    }

    pub fn select(&mut self, selection: Selection) {
        self.selections.insert(self.step, selection);
    }

    /// Whether the person has selected anything at this step.
    pub fn has_own_selection(&self) -> bool {
        self.selections.contains_key(&self.step)
    }

    /// The step whose state the panes show: this one, or the summary of a rank chosen on the timeline.
    pub fn shown_step(&self, run: &Run) -> StepId {
        let Some(rank) = self.selections.get(&self.step).and_then(|selection| selection.rank) else { return self.step };
        let summary = if rank == 0 { Mark::START } else { Mark::shared(rank, Phase::Survivors) };
        run.phases().iter().find(|phase| phase.value == summary).map_or(self.step, |phase| phase.at.min(self.step))
    }

    /// The step whose rank, player and phase are on show. While a question is open, that is the step it holds back.
    pub fn named_step(&self, run: &Run) -> StepId {
        if self.asking.is_some() { self.step.next() } else { self.shown_step(run) }
    }

    /// Stands just before a step that the run has taken, and asks about it. Shows it if it has no question.
    pub fn ask_about(&mut self, run: &Run, step: StepId) {
        let Some(quiz) = run.quiz(step) else { return self.go_to(step) };
        self.go_to(step.previous());
        let options = if let Expects::Options(candidates) = &quiz.expects { candidates.len() } else { 0 };
        self.asking = Some(Asking { quiz, typed: String::new(), ticked: vec![false; options], cursor: 0 });
    }

    /// Points at the node in question, without giving the answer away.
    fn selection_while_asking(&self, run: &Run, asking: &Asking) -> Selection {
        let focus = Self::selection_of(run, self.step.next()).focus.filter(|_| asking.wants_number());
        Selection { focus: focus.map(|focus| Focus { mv: None, ..focus }), ..Selection::default() }
    }

    /// Marks the answer and shows the step. Returns `false` if what is typed is no number.
    pub fn answer(&mut self) -> bool {
        let Some(marking) = self.asking.as_ref().and_then(|asking| Some(asking.quiz.mark(&asking.reply()?))) else {
            return false;
        };
        self.go_to(self.step.next());
        self.marking = Some(marking);
        true
    }
}
