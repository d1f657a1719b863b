//! The guided lessons, which are data in `assets/lessons`. A lesson says where to look and what the idea is; every
//! number and every answer comes from the run.

use serde::Deserialize;
use std::collections::BTreeMap;

use super::problem::{Posed, Task};
use super::run::Run;
use super::step::{Mark, Pace, Phase, StepId};
use crate::game::Player;
use crate::solve::control::Limit;
use crate::solve::ranks::either::Ranks;

pub(crate) const LESSONS: [&str; 11] = [
    include_str!("../../assets/lessons/1-matrix.yaml"),
    include_str!("../../assets/lessons/2-alternatives.yaml"),
    include_str!("../../assets/lessons/3-subgames.yaml"),
    include_str!("../../assets/lessons/4-attractor.yaml"),
    include_str!("../../assets/lessons/5-edge-costs.yaml"),
    include_str!("../../assets/lessons/6-iterating.yaml"),
    include_str!("../../assets/lessons/7-free-loops.yaml"),
    include_str!("../../assets/lessons/8-memory.yaml"),
    include_str!("../../assets/lessons/9-other-games.yaml"),
    include_str!("../../assets/lessons/10-varying.yaml"),
    include_str!("../../assets/lessons/11-on-your-own.yaml"),
];

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Lesson {
    pub title: String,
    pub summary: String,
    /// The text of the games that are not built in, by name.
    #[serde(default)]
    pub games: BTreeMap<String, String>,
    pub pages: Vec<LessonPage>,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct LessonPage {
    /// One of the lesson's games, or a built-in one. Without one, the previous page's.
    pub game: Option<String>,
    /// Without a place, the start.
    pub at: Option<PageStep>,
    #[serde(default)]
    pub say: String,
    /// Hold the step back until its question is answered.
    #[serde(default)]
    pub ask: bool,
    /// A question that is put at the page's step, and leads to no other.
    pub task: Option<Task>,
    /// Leave the step's own sentence out.
    #[serde(default)]
    pub quiet: bool,
    pub show: Option<Exhibit>,
    /// The panes to show where the window has no room for all.
    #[serde(default)]
    pub panes: Vec<Pane>,
}

/// What a page speaks of that would not be in sight by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Exhibit {
    /// Values as on paper.
    Table,
    /// The product's first cut node.
    Cut,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Pane {
    Arena,
    Product,
    Values,
    Matrix,
    Regrets,
    Timeline,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct PageStep {
    pub rank: usize,
    pub player: Option<usize>,
    pub phase: Phase,
    /// Ideas past the first that ends in the phase or after it.
    #[serde(default)]
    pub idea: usize,
    /// For a single step in place of an idea: steps past the phase's first.
    pub step: Option<u32>,
}

pub(crate) fn lessons() -> Vec<Lesson> {
    LESSONS.iter().map(|text| serde_yaml::from_str(text).expect("a test reads every lesson")).collect()
}

impl Lesson {
    pub fn game_at(&self, page: usize) -> &str {
        self.pages[..=page].iter().rev().find_map(|page| page.game.as_deref()).unwrap_or_default()
    }
}

impl LessonPage {
    pub fn pace(&self) -> Pace {
        if self.at.is_some_and(|at| at.step.is_some()) { Pace::Steps } else { Pace::Ideas }
    }

    pub fn step(&self, run: &mut Run) -> Result<StepId, Limit> {
        let Some(PageStep { rank, player, phase, idea, step }) = self.at else { return Ok(StepId::FIRST) };
        let player = Player::BOTH.into_iter().find(|candidate| Some(candidate.number()) == player);
        let first = run.seek_mark(Mark { rank, player, phase })?;
        match step {
            Some(step) => run.reach(first.after(step)),
            None => (0..=idea).try_fold(first.previous(), |step, _| run.reach_idea_after(step)),
        }
    }

    pub fn posed(&self, run: &mut Run) -> Result<Option<Posed>, Limit> {
        match (&self.task, &mut run.ranks) {
            (Some(task), Ranks::Arena(ranks)) => task.pose(ranks),
            _ => Ok(None),
        }
    }
}
