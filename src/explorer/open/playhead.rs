//! The `Playhead`, which is the user's position in a run: the current step, the selection, and any quiz question.
//!
//! A *run* is the recorded sequence of the solver's steps. An *idea* is a group of steps that are shown and explained
//! together.
//!
//! The solver works in rounds, called *ranks*. Each rank ends with a step that summarizes its results.

use rustc_hash::FxHashMap;

use super::open_question::OpenQuestion;
use super::selection::Selection;
use crate::explain::prose::Sentence;
use crate::explain::questions::StepQuestion;
use crate::explain::steps::{Focus, Pace, Phase, PhaseId, Run, StepId, focus_of};
use crate::game::{Line, Player};

/// The current step of a run, with the state that belongs to that step.
pub(crate) struct Playhead {
    pub step: StepId,
    /// Whether the user last moved by a whole idea or by a single step.
    pub pace: Pace,
    /// The player whose calculation is shown at steps that belong to no single player, such as the summary of a rank.
    pub shown_player: Player,
    /// Whether the user is asked a question before each idea is shown.
    pub asks_first: bool,
    /// The quiz question that is waiting for an answer. It hides the step that it asks about.
    pub open_question: Option<OpenQuestion>,
    /// The result of the user's answer to the last question. It is `Ok` if the answer was correct. Otherwise, `Err`
    /// holds a text that explains why the answer was wrong.
    pub answer_result: Option<Result<(), String>>,
    /// The worked solution of the last question. It is `None` if the step's usual explanation is enough.
    pub worked_solution: Option<Sentence>,
    /// What the user selected at each step. Returning to a step restores its selection.
    pub(super) selections: FxHashMap<StepId, Selection>,
}

impl Default for Playhead {
    fn default() -> Self {
        Self {
            step: StepId::FIRST,
            pace: Pace::default(),
            worked_solution: None,
            shown_player: Player::ONE,
            asks_first: false,
            open_question: None,
            answer_result: None,
            selections: FxHashMap::default(),
        }
    }
}

impl Playhead {
    /// Moves to a step, and discards any open question and any result of an answer.
    pub fn go_to(&mut self, step: StepId) {
        (self.step, self.open_question, self.answer_result, self.worked_solution) = (step, None, None, None);
    }

    /// Returns the user's selection at this step. If the user has selected nothing, returns a default selection. While
    /// a question about a step is open, returns the result of `selection_while_asking` instead.
    pub fn selection(&self, run: &Run) -> Selection {
        match (&self.open_question, self.selections.get(&self.step)) {
            (Some(open_question), _) if open_question.about.is_some() => {
                Self::selection_while_asking(run, open_question)
            }
            (_, Some(own)) => own.clone(),
            (_, None) => self.default_selection(run),
        }
    }

    /// Returns the selection to use when the user has selected nothing.
    ///
    /// The explanation of an idea usually uses one node or cell as its example, and the default is to select that
    /// example. At the summary of a rank, no example is selected, so that the user sees all the results together.
    fn default_selection(&self, run: &Run) -> Selection {
        // `Phase::Product` is an exception too. In that phase, `Run::example` returns the step that the quiz asks
        // about, and the explanation on screen is about a different step.
        let has_example =
            run.phase_id(self.step).phase < Phase::Survivors && run.phase_id(self.step).phase != Phase::Product;
        Self::selection_of(run, if has_example { run.example(self.step, self.pace) } else { self.step })
    }

    /// Returns a selection of the node, move or cell that a step is about.
    fn selection_of(run: &Run, step: StepId) -> Selection {
        let focus = run.arena().and_then(|run| focus_of(run, step));
        Selection { focus, cell: run.matrix().and_then(|run| run.focus(step)), ..Selection::default() }
    }

    pub fn select(&mut self, selection: Selection) {
        self.selections.insert(self.step, selection);
    }

    /// Returns whether the user has selected anything at this step.
    pub fn has_own_selection(&self) -> bool {
        self.selections.contains_key(&self.step)
    }

    /// Returns the step whose results are on screen. This is normally the current step. If the user has picked an
    /// earlier rank in the Timeline pane, it is the summary step of that rank.
    pub fn shown_step(&self, run: &Run) -> StepId {
        let Some(rank) = self.selections.get(&self.step).and_then(|selection| selection.rank) else { return self.step };
        let summary = if rank == 0 { PhaseId::START } else { PhaseId::for_all_players(rank, Phase::Survivors) };
        run.phases().iter().find(|phase| phase.value == summary).map_or(self.step, |phase| phase.at.min(self.step))
    }

    /// Returns the step that the headings on screen describe. This is normally the same as `shown_step`. While a
    /// question is open, it is the step that the question asks about.
    pub fn named_step(&self, run: &Run) -> StepId {
        self.open_question
            .as_ref()
            .and_then(|open_question| open_question.about)
            .unwrap_or_else(|| self.shown_step(run))
    }

    /// Asks `question`, and hides `step` until the user has answered. If there is no question, shows `step` at once.
    pub fn ask_about(&mut self, step: StepId, question: Option<StepQuestion>) {
        let Some(StepQuestion { quiz, shown_step, asked_step: about, solution: working }) = question else {
            return self.go_to(step);
        };
        self.go_to(shown_step);
        self.open_question =
            Some(OpenQuestion { worked_solution: working, ..OpenQuestion::new(quiz, step, Some(about)) });
    }

    /// Returns whether a multiple-choice question is open.
    pub fn has_options(&self) -> bool {
        self.open_question.as_ref().is_some_and(|open_question| !open_question.wants_number())
    }

    /// Closes the open question, and shows the step that it was hiding.
    pub fn reveal(&mut self) {
        if let Some(open_question) = self.open_question.take() {
            self.go_to(open_question.reveals);
            self.worked_solution = open_question.worked_solution;
        }
    }

    /// Returns the selection to use while a question is open. It has the node or cell that the question is about. It
    /// never has a move, because that could reveal the answer.
    fn selection_while_asking(run: &Run, open_question: &OpenQuestion) -> Selection {
        let focus = open_question
            .about
            .filter(|_| open_question.wants_number())
            .and_then(|about| focus_of(run.arena()?, about));
        let cell = || {
            let (run, about) = run.matrix().zip(open_question.about)?;
            let lines: Vec<Line> = run.asked_lines(about)?.iter().copied().collect::<Option<_>>()?;
            Some(run.matrix.cell_of(|player| lines[player.index()]))
        };
        Selection {
            focus: focus.map(|focus| Focus { mv: None, ..focus }),
            cell: open_question.selected_cell.or_else(cell),
            ..Selection::default()
        }
    }

    /// Checks the user's answer. Returns `false` if no question is open, or if the typed text is not a number.
    ///
    /// The first wrong answer gets a hint, and the question stays open. A correct answer or a second wrong answer
    /// closes the question.
    pub fn answer(&mut self) -> bool {
        let Some((open_question, reply)) = self
            .open_question
            .as_mut()
            .and_then(|open_question| open_question.reply().map(|reply| (open_question, reply)))
        else {
            return false;
        };
        let result = open_question.quiz.check(&reply, open_question.hint.as_deref());
        if result.is_err() && open_question.hint.is_none() {
            open_question.hint = Some(open_question.quiz.hint(&reply));
            open_question.typed.clear();
            return true;
        }
        self.reveal();
        self.answer_result = Some(result);
        true
    }
}
