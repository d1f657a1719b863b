//! The types that describe a lesson and its pages. `file` reads them from YAML, and the explorer shows them.
//!
//! A page names a game and a step of its *run*, which is the recorded sequence of the solver's steps. The page adds a
//! text and possibly a question. The numbers on screen come from the solver, and so do the answers, except in a
//! question that a lecturer wrote.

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
    /// The title that a built-in lesson had when it was released, if its title is different today.
    pub released_title: Option<&'static str>,
}

impl Lesson {
    /// Returns the name under which progress in a built-in lesson is saved. It stays the same when the title changes.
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
    /// The method whose steps `at` counts.
    pub method: Method,
    /// The page's text.
    pub say: String,
    /// Whether to ask the step's own question, and hide the step until it is answered.
    pub ask: bool,
    /// A question that the solver answers. The page's step stays on screen before and after the answer.
    pub task: Option<Task>,
    /// A question that the lecturer has written.
    pub question: Option<WrittenQuestion>,
    /// A move that the student must make survive, by changing the game in the edit mode.
    pub goal: Option<MoveId>,
    /// Whether to leave out the sentence that normally explains the step.
    pub quiet: bool,
    pub show: Option<ExtraView>,
    /// The moves, from the start, that the page's text refers to. The panes highlight them.
    pub highlight: Vec<MoveId>,
    /// The panes to show beside a task, or when the window is too small for all the panes.
    pub panes: Vec<Pane>,
}

/// A question that a lecturer has written, with its answer.
#[derive(Clone)]
pub(crate) struct WrittenQuestion {
    pub quiz: Quiz,
    /// A text that is shown together with the answer.
    pub explanation: Option<String>,
}

/// Something that a page needs on screen, and that its step would not show by default.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ExtraView {
    /// The table of moves that a student would write on paper, in the Values pane.
    Table,
    /// The first cut node of the product. A cut node is where the product stops following a loop.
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

/// The step that a page shows, given relative to the start of a phase.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PageStep {
    /// The rank, the player and the phase.
    pub mark: PhaseId,
    /// Whether `offset` counts single steps or ideas, which are groups of steps.
    pub pace: Pace,
    /// How many ideas or steps come before this one in the phase.
    pub offset: u32,
}

impl PageStep {
    /// The last step of the run.
    pub const END: Self = Self::first(PhaseId::for_all_players(usize::MAX, Phase::End));

    /// Returns the first idea of a phase.
    pub const fn first(mark: PhaseId) -> Self {
        Self { mark, pace: Pace::Ideas, offset: 0 }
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

    /// Returns the keys that the page's text tells the student to press, as in "press v". The key bar offers them for a
    /// click or a tap.
    pub fn keys_to_press(&self) -> impl Iterator<Item = char> {
        let asks = self.say.split_whitespace().tuple_windows().filter(|(verb, _)| verb.eq_ignore_ascii_case("press"));
        asks.filter_map(|(_, key)| key.trim_matches(['.', ',', '`', '"', '“', '”']).parse().ok())
    }

    pub fn pace(&self) -> Pace {
        self.at.map(|at| at.pace).unwrap_or_default()
    }

    /// Solves the game as far as the page's step, and returns that step.
    ///
    /// Without `at`, a task is shown with the moves that survive the ranks before the task's rank. A task about the
    /// outcome also includes its own rank. Any other page shows the first step.
    pub fn step(&self, run: &mut Run) -> Result<StepId, Limit> {
        let known = self.task.as_ref().map_or(0, |task| task.rank - usize::from(task.kind != TaskKind::Outcome));
        let usual = (known > 0).then(|| PageStep::first(PhaseId::for_all_players(known, Phase::Survivors)));
        let Some(PageStep { mark, pace, offset: past }) = self.at.or(usual) else { return Ok(StepId::FIRST) };
        let first = run.seek_phase(mark)?;
        match pace {
            Pace::Steps => run.reach(first.after(past)),
            Pace::Ideas => (0..=past).try_fold(first.previous(), |step, _| run.reach_idea_skipping_introductions(step)),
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
