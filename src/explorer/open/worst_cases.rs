//! Computes each node's worst case for the Values pane. The solver's recorded steps do not include these numbers.
//!
//! A node's *worst case* is the most that the others can force a player to pay from there. A *study* is the solver's
//! work on one player at one rank, and its *stage* is the graph that it works on.

use super::drawing::drawing_cache::WorstCases;
use super::game::Explorer;
use crate::explain::steps::StudyAtStep;
use crate::game::{Cost, NodeId};
use crate::solve::Limit;

impl WorstCases {
    fn belong_to(&self, study: StudyAtStep) -> bool {
        (self.rank, self.player) == (study.rank, study.view.player)
    }
}

impl Explorer {
    /// Returns the study whose numbers the Values pane lists.
    ///
    /// A very large rank is searched on demand, so most of its nodes have no numbers. The study of rank 1 is returned
    /// instead.
    pub fn listed_study(&self) -> Option<StudyAtStep<'_>> {
        let (run, step) = (self.run.arena()?, self.shown_step());
        self.study().or_else(|| run.study(1, self.player(), step).filter(|_| run.is_on_demand(step)))
    }

    /// Returns the worst case of a node of the study's stage. Returns `None` until the steps have shown the node's best
    /// case.
    pub fn worst_case(&self, study: StudyAtStep, node: NodeId) -> Option<Cost> {
        let known = self.drawing_cache.worst_cases.as_ref().filter(|known| known.belong_to(study))?;
        // Hide the number while a lesson's own question is open, because the number may be the answer.
        let is_asked = self.playhead.open_question.as_ref().is_some_and(|open_question| open_question.about.is_none());
        study.best(node).filter(|_| !is_asked).map(|_| known.values[node])
    }
}

/// Computes and caches the worst cases for the study on screen, unless they are cached already. This takes a pass over
/// the whole stage, which is too slow to do while drawing.
pub(crate) fn find_worst_cases(explorer: &mut Explorer) -> Result<(), Limit> {
    let is_known =
        |study: StudyAtStep| explorer.drawing_cache.worst_cases.as_ref().is_some_and(|known| known.belong_to(study));
    let Some(study) = explorer.listed_study().filter(|&study| !is_known(study)) else { return Ok(()) };
    explorer.control.begin_task("finding the worst cases");
    let values = study.view.worst_cases(&explorer.control)?;
    explorer.drawing_cache.worst_cases = Some(WorstCases { rank: study.rank, player: study.view.player, values });
    Ok(())
}
