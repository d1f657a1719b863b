//! Computes the worst case of each node, for the table in the Values pane. The solver's recorded steps do not include
//! these numbers.
//!
//! A node's *worst case* is the highest cost that the opponents can force on a player from that node. Its *best case*
//! is the lowest cost if the opponents help.
//!
//! The solver works in rounds, called *ranks*. A *study* is the solver's calculation for one player at one rank.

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
    /// Returns the study to show in the Values pane. This is normally the study of the current step.
    ///
    /// At some ranks, the graph is too large to build. The solver then works *on demand*: it visits only the nodes that
    /// it needs, so most nodes have no numbers. For such a rank, this returns the study of rank 1 instead.
    pub fn listed_study(&self) -> Option<StudyAtStep<'_>> {
        let (run, step) = (self.run.arena()?, self.shown_step());
        self.study().or_else(|| run.study(1, self.player(), step).filter(|_| run.is_on_demand(step)))
    }

    /// Returns the worst case of a node. `node` belongs to the graph that remains of the game at the study's rank.
    ///
    /// A node's worst case must appear on screen together with its best case. So this returns `None` until the best
    /// case (`study.best`) is shown.
    pub fn worst_case(&self, study: StudyAtStep, node: NodeId) -> Option<Cost> {
        let known = self.drawing_cache.worst_cases.as_ref().filter(|known| known.belong_to(study))?;
        // Hide the number while the student answers a question from a lesson, because the number may be the answer.
        let is_asked = self.playhead.open_question.as_ref().is_some_and(|open_question| open_question.about.is_none());
        study.best(node).filter(|_| !is_asked).map(|_| known.values[node])
    }
}

/// Computes and caches the worst cases for the study on screen, unless they are cached already. This visits the whole
/// stage, so it is too slow to do while drawing the screen.
pub(crate) fn find_worst_cases(explorer: &mut Explorer) -> Result<(), Limit> {
    let is_known =
        |study: StudyAtStep| explorer.drawing_cache.worst_cases.as_ref().is_some_and(|known| known.belong_to(study));
    let Some(study) = explorer.listed_study().filter(|&study| !is_known(study)) else { return Ok(()) };
    explorer.control.begin_task("finding the worst cases");
    let values = study.view.worst_cases(&explorer.control)?;
    explorer.drawing_cache.worst_cases = Some(WorstCases { rank: study.rank, player: study.view.player, values });
    Ok(())
}
