//! The guided lessons, which are data in `assets/lessons`. A lesson says where to look and what the idea is; every
//! number and every answer comes from the run.

use serde::Deserialize;

use super::run::Run;
use super::step::{Mark, Phase, StepId};
use crate::game::Player;
use crate::solve::control::Limit;

const LESSONS: [&str; 7] = [
    include_str!("../../assets/lessons/1-matrix.yaml"),
    include_str!("../../assets/lessons/2-alternatives.yaml"),
    include_str!("../../assets/lessons/3-subgames.yaml"),
    include_str!("../../assets/lessons/4-attractor.yaml"),
    include_str!("../../assets/lessons/5-edge-costs.yaml"),
    include_str!("../../assets/lessons/6-iterating.yaml"),
    include_str!("../../assets/lessons/7-free-loops.yaml"),
];

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Lesson {
    pub title: String,
    pub summary: String,
    pub pages: Vec<LessonPage>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct LessonPage {
    /// A built-in game. Without one, the previous page's.
    pub game: Option<String>,
    /// Without a place, the start.
    at: Option<PageStep>,
    pub say: String,
    /// Hold the step back until its question is answered.
    #[serde(default)]
    pub ask: bool,
    /// The panes to show where the window has no room for all.
    #[serde(default)]
    pub panes: Vec<Pane>,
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
struct PageStep {
    rank: usize,
    player: Option<usize>,
    phase: Phase,
    /// Steps past the phase's first.
    #[serde(default)]
    step: u32,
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
    pub fn step(&self, run: &mut Run) -> Result<StepId, Limit> {
        let Some(PageStep { rank, player, phase, step }) = self.at else { return Ok(StepId::FIRST) };
        let player = Player::BOTH.into_iter().find(|candidate| Some(candidate.number()) == player);
        let first = run.seek_mark(Mark { rank, player, phase })?;
        run.reach(first.after(step))
    }
}
