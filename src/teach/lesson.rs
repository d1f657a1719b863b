//! A lesson says where to look and what the idea is. Every number and every answer comes from the run.

use std::sync::Arc;

use itertools::Itertools;

use crate::explain::questions::{Find, Posed, Quiz, Task};
use crate::explain::steps::{Mark, Pace, Phase, Run, StepId};
use crate::game::{Game, MoveId};
use crate::solve::{Limit, Method, Ranks};

/// The methods, by the names that lessons and links give them.
pub(crate) const ENGINES: [(&str, Method); 3] =
    [("growing", Method::Growing), ("paper", Method::PaperIfSmall), ("direct", Method::Direct)];

#[derive(Clone, Default)]
pub(crate) struct Lesson {
    pub title: String,
    pub summary: String,
    /// Whether it lies off the core path.
    pub is_optional: bool,
    pub pages: Vec<LessonPage>,
}

impl Lesson {
    /// Returns the name under which progress in a built-in lesson is saved. It stays the same when the title changes.
    pub fn saved_name(&self) -> &str {
        // Students have saved their progress in this lesson under its released title.
        if self.title == "Zero-cost loops" { "Free loops" } else { &self.title }
    }
}

#[derive(Clone)]
pub(crate) struct LessonPage {
    pub game: Arc<Game>,
    pub at: Option<PageStep>,
    /// The method whose steps `at` counts.
    pub method: Method,
    pub say: String,
    /// Hold the step back until its question is answered.
    pub ask: bool,
    /// A question that is put at the page's step, and leads to no other.
    pub task: Option<Task>,
    /// A question that the lecturer has written herself.
    pub question: Option<OwnQuestion>,
    /// A move that the student is to make survive, by changing the game in the edit mode.
    pub goal: Option<MoveId>,
    /// Leave the step's own sentence out.
    pub quiet: bool,
    pub show: Option<Exhibit>,
    /// A play from the start that the page's text refers to, and that the panes light.
    pub light: Vec<MoveId>,
    /// The panes to show beside a task, or where the window has no room for all.
    pub panes: Vec<Pane>,
}

#[derive(Clone)]
pub(crate) struct OwnQuestion {
    pub quiz: Quiz,
    /// It is shown together with the answer.
    pub explanation: Option<String>,
}

/// What a page speaks of that would not be in sight by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Exhibit {
    /// Values as on paper.
    Table,
    /// The product's first cut node.
    Cut,
}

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

#[derive(Clone, Copy, Debug)]
pub(crate) struct PageStep {
    pub mark: Mark,
    pub pace: Pace,
    /// How many ideas or steps lie between the phase's first and this.
    pub past: u32,
}

impl PageStep {
    pub const END: Self = Self::first(Mark::shared(usize::MAX, Phase::End));

    pub const fn first(mark: Mark) -> Self {
        Self { mark, pace: Pace::Ideas, past: 0 }
    }
}

impl LessonPage {
    /// The game at its start, with nothing said.
    pub fn on(game: &Arc<Game>) -> Self {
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
            light: Vec::new(),
            panes: Vec::new(),
        }
    }

    pub fn has_question(&self) -> bool {
        self.ask || self.task.is_some() || self.question.is_some()
    }

    /// Returns the keys that the page's text asks for, as in "press v". They can then be offered for a click or a tap.
    pub fn keys_to_press(&self) -> impl Iterator<Item = char> {
        let asks = self.say.split_whitespace().tuple_windows().filter(|(verb, _)| verb.eq_ignore_ascii_case("press"));
        asks.filter_map(|(_, key)| key.trim_matches(['.', ',', '`', '"', '“', '”']).parse().ok())
    }

    pub fn pace(&self) -> Pace {
        self.at.map(|at| at.pace).unwrap_or_default()
    }

    /// A task without a place is put on what the earlier ranks have left.
    pub fn step(&self, run: &mut Run) -> Result<StepId, Limit> {
        let known = self.task.as_ref().map_or(0, |task| task.rank - usize::from(task.find != Find::Outcome));
        let usual = (known > 0).then(|| PageStep::first(Mark::shared(known, Phase::Survivors)));
        let Some(PageStep { mark, pace, past }) = self.at.or(usual) else { return Ok(StepId::FIRST) };
        let first = run.seek_mark(mark)?;
        match pace {
            Pace::Steps => run.reach(first.after(past)),
            Pace::Ideas => (0..=past).try_fold(first.previous(), |step, _| run.reach_work_after(step)),
        }
    }

    pub fn posed(&self, run: &mut Run) -> Result<Option<Posed>, Limit> {
        match (&self.task, &mut run.ranks) {
            (Some(task), Ranks::Arena(ranks)) => task.pose(ranks),
            _ => Ok(None),
        }
    }
}
