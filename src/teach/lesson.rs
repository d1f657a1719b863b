//! The types that describe a lesson and its pages. The module `file` reads lessons from YAML.
//!
//! A page shows a game at one step of its solution, with a text and possibly a question.
//!
//! The recorded sequence of the solver's steps is called a *run*. The solver works in rounds called *ranks*, and each
//! rank deletes some moves.

use std::sync::Arc;

use itertools::Itertools;

use crate::explain::questions::{PosedTask, Quiz, Task, TaskKind};
use crate::explain::steps::{Pace, Phase, PhaseId, Run, StepId};
use crate::game::{Game, MoveId};
use crate::solve::{Limit, Method, Ranks};

/// The solving methods, with the names that they have in lesson files and links.
pub(crate) const METHOD_NAMES: [(&str, Method); 3] =
    [("growing", Method::Growing), ("paper", Method::PaperIfSmall), ("direct", Method::Direct)];

#[derive(Clone, Default)]
pub(crate) struct Lesson {
    pub title: String,
    pub summary: String,
    /// Whether the lesson is optional. The other lessons are the core lessons, which prepare for the exercises.
    pub is_optional: bool,
    pub pages: Vec<LessonPage>,
    /// The original title of a built-in lesson, if the lesson has been renamed since its release.
    pub released_title: Option<&'static str>,
}

impl Lesson {
    /// Returns the name that is used to save a student's progress in a built-in lesson. This name stays the same when
    /// the lesson is renamed.
    pub fn saved_name(&self) -> &str {
        self.released_title.unwrap_or(&self.title)
    }
}

/// One page of a lesson or an exercise. Most fields match a key of the lesson's file.
#[derive(Clone)]
pub(crate) struct LessonPage {
    pub game: Arc<Game>,
    /// The step to show. If this is `None`, `LessonPage::step` chooses one.
    pub at: Option<PageStep>,
    /// The solving method. Each method has different steps, so the field `at` depends on it.
    pub method: Method,
    /// The page's text.
    pub say: String,
    /// Whether the student must predict the result of the step. The result is hidden until the student has answered.
    pub ask: bool,
    /// A question about the game. The solver computes its answer. Answering does not change which step is on screen.
    pub task: Option<Task>,
    /// A question that the lecturer has written.
    pub question: Option<WrittenQuestion>,
    /// If this is set, the page asks the student to edit the game. In the original game, the solver deletes this move.
    /// The student's goal is a game in which the solver keeps the move.
    pub goal: Option<MoveId>,
    /// Whether to leave out the sentence that normally explains the step.
    pub quiet: bool,
    pub show: Option<ExtraView>,
    /// A path of moves from the start of the game. The page's text refers to this path, so it is highlighted on screen.
    pub highlight: Vec<MoveId>,
    /// The panes (parts of the screen) that this page needs. Only these panes are shown if the page has a task, or if
    /// the window is small.
    pub panes: Vec<Pane>,
}

/// A question that a lecturer has written, with its answer.
#[derive(Clone)]
pub(crate) struct WrittenQuestion {
    pub quiz: Quiz,
    /// A text that is shown together with the answer.
    pub explanation: Option<String>,
}

/// Something extra that a page shows, in addition to its step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ExtraView {
    /// A table of the calculation for each move, laid out as a student would write it on paper.
    Table,
    /// Selects the first *cut node* in the Product pane.
    ///
    /// That pane shows a graph that the solver builds by following the game's moves. A loop in the game could make this
    /// graph infinite. So the solver stops at a node where the player has paid too much. Such a node is a cut node.
    Cut,
}

/// One of the bordered areas of the explorer's screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "tui", derive(clap::ValueEnum))]
pub(crate) enum Pane {
    Arena,
    Product,
    Values,
    Matrix,
    Regrets,
    Timeline,
}

impl Pane {
    /// Returns the name on the pane's border.
    pub fn title(self) -> &'static str {
        match self {
            Self::Arena => "Arena",
            Self::Product => "Product",
            Self::Values => "Values",
            Self::Matrix => "Matrix",
            Self::Regrets => "Regrets",
            Self::Timeline => "Timeline",
        }
    }
}

/// The step that a page shows, given relative to the start of a phase. A *phase* is one part of a rank, such as the
/// search for one player's regret.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PageStep {
    /// The rank, the player and the phase.
    pub phase_id: PhaseId,
    /// Whether `offset` counts single steps or ideas, which are groups of steps.
    pub pace: Pace,
    /// The index of the idea or step within the phase, counted from 0.
    pub offset: u32,
}

impl PageStep {
    /// The last step of the run.
    pub const END: Self = Self::first(PhaseId::for_all_players(usize::MAX, Phase::End));

    /// Returns the first idea of a phase.
    pub const fn first(phase_id: PhaseId) -> Self {
        Self { phase_id, pace: Pace::Ideas, offset: 0 }
    }
}

impl LessonPage {
    /// Returns a blank page, which shows a game at its first step with no text and no question.
    pub fn blank(game: &Arc<Game>) -> Self {
        Self {
            game: Arc::clone(game),
            at: None,
            method: Method::Growing,
            say: String::new(),
            ask: false,
            task: None,
            question: None,
            goal: None,
            quiet: false,
            show: None,
            highlight: Vec::new(),
            panes: Vec::new(),
        }
    }

    pub fn has_question(&self) -> bool {
        self.ask || self.task.is_some() || self.question.is_some()
    }

    /// Returns the keys that the page's text mentions. For example, "press v" gives `v`. These keys also appear at the
    /// bottom of the screen, where the student can click them.
    pub fn keys_to_press(&self) -> impl Iterator<Item = char> {
        let asks = self.say.split_whitespace().tuple_windows().filter(|(verb, _)| verb.eq_ignore_ascii_case("press"));
        asks.filter_map(|(_, key)| key.trim_matches(['.', ',', '`', '"', '“', '”']).parse().ok())
    }

    pub fn pace(&self) -> Pace {
        self.at.map(|at| at.pace).unwrap_or_default()
    }

    /// Solves the game as far as the page's step, and returns that step.
    ///
    /// If the field `at` is `None`, the step depends on the page's task:
    ///
    /// - If the task asks for the outcome of the game after rank `n`, the page shows the end of rank `n`.
    /// - If the task asks anything else about rank `n`, the page shows the end of rank `n - 1`. For rank 1, it shows
    ///   the first step.
    /// - If there is no task, the page shows the first step.
    pub fn step(&self, run: &mut Run) -> Result<StepId, Limit> {
        let known = self.task.as_ref().map_or(0, |task| task.rank - usize::from(task.kind != TaskKind::Outcome));
        let default_step = (known > 0).then(|| PageStep::first(PhaseId::for_all_players(known, Phase::Survivors)));
        let Some(PageStep { phase_id: mark, pace, offset }) = self.at.or(default_step) else {
            return Ok(StepId::FIRST);
        };
        let first = run.seek_phase(mark)?;
        match pace {
            Pace::Steps => run.reach(first.after(offset)),
            Pace::Ideas => {
                (0..=offset).try_fold(first.previous(), |step, _| run.reach_idea_skipping_introductions(step))
            }
        }
    }

    /// Returns the question and the answer for the page's task. Returns `None` if there is no task, or if the task has
    /// no single answer.
    pub fn posed(&self, run: &mut Run) -> Result<Option<PosedTask>, Limit> {
        match (&self.task, &mut run.ranks) {
            (Some(task), Ranks::Arena(ranks)) => task.pose(ranks),
            _ => Ok(None),
        }
    }
}
