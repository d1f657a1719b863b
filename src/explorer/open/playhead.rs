//! Where the person stands in a run: the step, its question, and what she has selected there.

use rustc_hash::FxHashMap;

use super::asking::Asking;
use super::selection::Selection;
use crate::explain::prose::Sentence;
use crate::explain::questions::StepQuestion;
use crate::explain::steps::{Focus, Mark, Pace, Phase, Run, StepId, focus_of};
use crate::game::{Line, Player};

pub(crate) struct Playhead {
    pub step: StepId,
    /// How the person came to the step.
    pub pace: Pace,
    /// Whose side is shown at a step that concerns both.
    pub watched: Player,
    pub asks_first: bool,
    pub asking: Option<Asking>,
    /// The marking of the answer that revealed this step.
    pub marking: Option<Result<(), String>>,
    /// How the answer was to be worked out, where no step shows that.
    pub working: Option<Sentence>,
    /// What the person selected at each step, so that going back restores that too.
    pub(super) selections: FxHashMap<StepId, Selection>,
}

impl Default for Playhead {
    fn default() -> Self {
        Self {
            step: StepId::FIRST,
            pace: Pace::default(),
            working: None,
            watched: Player::ONE,
            asks_first: false,
            asking: None,
            marking: None,
            selections: FxHashMap::default(),
        }
    }
}

impl Playhead {
    pub fn go_to(&mut self, step: StepId) {
        (self.step, self.asking, self.marking, self.working) = (step, None, None, None);
    }

    /// The person's own selection, or else what the step is about.
    pub fn selection(&self, run: &Run) -> Selection {
        match (&self.asking, self.selections.get(&self.step)) {
            (Some(asking), _) if asking.about.is_some() => Self::selection_while_asking(run, asking),
            (_, Some(own)) => own.clone(),
            (_, None) => self.default_selection(run),
        }
    }

    /// An idea points at its worked example. A rank's deletions are left unselected, to be seen together.
    fn default_selection(&self, run: &Run) -> Selection {
        // A finished product's sentence works through a target, though its question is about a choice.
        let has_example = run.mark(self.step).phase < Phase::Survivors && run.mark(self.step).phase != Phase::Product;
        Self::selection_of(run, if has_example { run.example(self.step, self.pace) } else { self.step })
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
        self.asking.as_ref().and_then(|asking| asking.about).unwrap_or_else(|| self.shown_step(run))
    }

    /// Holds a step back until its question is answered. Shows the step at once if it has no question.
    pub fn ask_about(&mut self, step: StepId, question: Option<StepQuestion>) {
        let Some(StepQuestion { quiz, stands_at, about, working }) = question else { return self.go_to(step) };
        self.go_to(stands_at);
        self.asking = Some(Asking { working, ..Asking::new(quiz, step, Some(about)) });
    }

    /// Whether a question is open whose options are to be ticked.
    pub fn has_options(&self) -> bool {
        self.asking.as_ref().is_some_and(|asking| !asking.wants_number())
    }

    /// Ends the question, and shows what it held back.
    pub fn reveal(&mut self) {
        if let Some(asking) = self.asking.take() {
            self.go_to(asking.reveals);
            self.working = asking.working;
        }
    }

    /// Points at the node in question, without giving the answer away.
    fn selection_while_asking(run: &Run, asking: &Asking) -> Selection {
        let focus = asking.about.filter(|_| asking.wants_number()).and_then(|about| focus_of(run.arena()?, about));
        let cell = || {
            let (run, about) = run.matrix().zip(asking.about)?;
            let lines: Vec<Line> = run.asked_lines(about)?.iter().copied().collect::<Option<_>>()?;
            Some(run.matrix.cell_of(|player| lines[player.index()]))
        };
        Selection {
            focus: focus.map(|focus| Focus { mv: None, ..focus }),
            cell: asking.looks_at.or_else(cell),
            ..Selection::default()
        }
    }

    /// A first wrong answer gets a hint, and any other is marked. Returns `false` if what is typed is no number.
    pub fn answer(&mut self) -> bool {
        let Some((asking, reply)) = self.asking.as_mut().and_then(|asking| asking.reply().map(|reply| (asking, reply)))
        else {
            return false;
        };
        let marking = match (asking.quiz.mark(&reply), &asking.hint) {
            (Err(_), None) => {
                asking.hint = Some(asking.quiz.hint(&reply));
                asking.typed.clear();
                return true;
            }
            (Err(reason), Some(hint)) => Err(reason.strip_suffix(hint).unwrap_or(&reason).trim_end().to_owned()),
            (Ok(()), _) => Ok(()),
        };
        self.reveal();
        self.marking = Some(marking);
        true
    }
}
