//! Moving through the run.

use super::Explorer;
use crate::explain::step::{Mark, Phase, StepId, phase_of};
use crate::solve::control::Limit;
use crate::tui::keys::Jump;

impl Explorer {
    pub fn is_at_end(&self) -> bool {
        self.run.finish(self.step).is_some()
    }

    pub fn can_jump(&self, jump: Jump) -> bool {
        match jump {
            Jump::Next | Jump::NextPhase | Jump::NextRank | Jump::Last => !self.is_at_end(),
            Jump::Previous | Jump::PreviousPhase | Jump::PreviousRank | Jump::First => self.step > StepId::FIRST,
            Jump::OtherPlayer => true,
        }
    }

    pub fn go_to(&mut self, step: StepId) {
        (self.step, self.asking, self.marking) = (step, None, None);
    }

    /// Stays where it is if cancelled.
    pub fn jump(&mut self, jump: Jump) -> Result<(), Limit> {
        let step = self.step;
        let is_summary = |mark: Mark| mark.phase == Phase::Survivors;
        let destination = match jump {
            Jump::Next => self.run.reach(step.next())?,
            Jump::Previous => step.previous(),
            Jump::NextPhase => self.run.seek(|phase| phase.at > step)?,
            Jump::PreviousPhase => phase_of(self.run.phases(), step.previous()).at,
            Jump::NextRank => self.run.seek(|phase| phase.at > step && is_summary(phase.value))?,
            Jump::PreviousRank => {
                // The last step shows the same rank as the summary before it.
                let from = if self.is_at_end() { step.previous() } else { step };
                let earlier = self.run.phases().iter().rfind(|phase| phase.at < from && is_summary(phase.value));
                earlier.map_or(StepId::FIRST, |phase| phase.at)
            }
            Jump::First => StepId::FIRST,
            Jump::Last => self.run.reach(StepId::NEVER)?,
            Jump::OtherPlayer => self.other_players_step()?,
        };
        self.go_to(destination);
        Ok(())
    }

    /// The same phase of the other player's work. A step that concerns both stays, and shows the other's side.
    fn other_players_step(&mut self) -> Result<StepId, Limit> {
        let (mark, other) = (self.mark(), self.player().opponent());
        let destination = match mark.phase {
            Phase::Survivors | Phase::End => self.step,
            Phase::Start | Phase::Delete => {
                let phase = if mark.phase == Phase::Start { Phase::Best } else { Phase::Regret };
                self.run.seek_mark(Mark { rank: mark.rank.max(1), player: Some(other), phase })?
            }
            _ => self.run.seek_mark(Mark { player: Some(other), ..mark })?,
        };
        self.watched = other;
        // A step that concerns both players now shows another product than when its selection was made.
        let run = &self.run;
        let shared = self
            .selections
            .iter_mut()
            .filter(|(step, selection)| selection.rank.is_some() || run.mark(**step).player.is_none());
        shared.for_each(|(_, selection)| selection.forget_places());
        Ok(destination)
    }
}
