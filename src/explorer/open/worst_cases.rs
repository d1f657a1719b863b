//! The worst case of each node, which the Values pane shows though no step of the solver needs it.

use super::drawings::WorstCases;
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
    /// Returns the study whose numbers the Values pane lists. A rank that is searched on demand has no number at most
    /// nodes, so then it is that of rank 1.
    pub fn listed_study(&self) -> Option<StudyAtStep<'_>> {
        let (run, step) = (self.run.arena()?, self.shown_step());
        self.study().or_else(|| run.study(1, self.player(), step).filter(|_| run.is_on_demand(step)))
    }

    /// Returns the worst case of a node of the study's stage. It appears together with the node's best case.
    pub fn worst_case(&self, study: StudyAtStep, node: NodeId) -> Option<Cost> {
        let known = self.drawings.worst_cases.as_ref().filter(|known| known.belong_to(study))?;
        // A lesson's own question may ask for a worst case.
        let is_asked = self.playhead.asking.as_ref().is_some_and(|asking| asking.about.is_none());
        study.best(node).filter(|_| !is_asked).map(|_| known.values[node])
    }
}

/// Finds the worst cases for the study on show, unless they are known. It takes one sweep, so drawing cannot do it.
pub(crate) fn find_worst_cases(explorer: &mut Explorer) -> Result<(), Limit> {
    let is_known =
        |study: StudyAtStep| explorer.drawings.worst_cases.as_ref().is_some_and(|known| known.belong_to(study));
    let Some(study) = explorer.listed_study().filter(|&study| !is_known(study)) else { return Ok(()) };
    explorer.control.begin("finding the worst cases");
    let values = study.view.worst_cases(&explorer.control)?;
    explorer.drawings.worst_cases = Some(WorstCases { rank: study.rank, player: study.view.player, values });
    Ok(())
}
