//! Iterated regret on a matrix, a step at a time.

mod sentences;

pub(crate) use self::sentences::Cells;
use super::run::Finish;
use super::step::{Journal, Mark, Milestone, Phase, Stamped, StepId};
use crate::game::text::grouped;
use crate::game::{Line, Matrix, Number, PerPlayer, Player};
use crate::solve::control::{Control, Limit};
use crate::solve::matrix::Round;
use crate::solve::report::outcomes::matrix_outcomes;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Event {
    Start,
    /// Her best response to this strategy of the opponent's.
    Response(Line),
    /// Her regrets against this strategy of the opponent's.
    Regrets(Line),
    Maximum(Line),
    Regret,
    Deleted(Player),
    Survivors,
    End,
}

/// How far one player's work on a round has come.
#[derive(Clone, Copy, Default)]
pub(crate) struct Progress {
    pub responses: usize,
    pub regrets: usize,
    pub maxima: usize,
    pub has_regret: bool,
    pub has_deleted: bool,
}

pub(crate) struct MatrixRun {
    pub matrix: Matrix,
    pub(super) journal: Journal<Event>,
    pub(super) finish: Option<Stamped<Finish>>,
    control: Control,
    /// Each with its first step.
    rounds: Vec<Stamped<Round>>,
}

impl MatrixRun {
    pub fn new(matrix: Matrix, control: Control) -> Self {
        Self { matrix, journal: Journal::new(Event::Start), finish: None, control, rounds: Vec::new() }
    }

    pub(super) fn advance(&mut self) -> Result<(), Limit> {
        self.control.check()?;
        let step = self.journal.upcoming();
        match (self.event(step.previous()), self.rounds.last().map(|round| &round.value)) {
            (Event::Survivors, Some(last)) if last.must_repeat() => {
                self.end(false);
                return Ok(());
            }
            (Event::Start | Event::Survivors, last) => {
                let round = Round::after(last, &self.matrix);
                self.rounds.push(Stamped { at: step, value: round });
                self.control.begin(format!("rank {}", self.rounds.len()));
            }
            _ => {}
        }
        let rank = self.rounds.len();
        for player in Player::BOTH {
            if let Some((phase, event)) = self.work(rank, player, step.previous()) {
                self.journal.record(Mark { rank, player: Some(player), phase }, event);
                return Ok(());
            }
        }
        if rank > 1 && self.round(rank - 1).regrets() == self.round(rank).regrets() {
            self.end(true);
            return Ok(());
        }
        let (phase, event) = match self.event(step.previous()) {
            Event::Regret => (Phase::Delete, Event::Deleted(Player::One)),
            Event::Deleted(Player::One) => (Phase::Delete, Event::Deleted(Player::Two)),
            _ => (Phase::Survivors, Event::Survivors),
        };
        self.journal.record(Mark::shared(rank, phase), event);
        Ok(())
    }

    fn work(&mut self, rank: usize, player: Player, latest: StepId) -> Option<(Phase, Event)> {
        let progress = self.progress(rank, player, latest);
        let round = &mut self.rounds[rank - 1].value;
        if let Some(theirs) = round.respond_next(&self.matrix, player) {
            Some((Phase::Responses, Event::Response(theirs)))
        } else if let Some(&theirs) = round.before[player.opponent()].get(progress.regrets) {
            Some((Phase::Regrets, Event::Regrets(theirs)))
        } else if let Some(own) = round.maximise_next(&self.matrix, player) {
            Some((Phase::Maxima, Event::Maximum(own)))
        } else {
            (!progress.has_regret).then_some((Phase::Regret, Event::Regret))
        }
    }

    fn end(&mut self, repeated: bool) {
        let rank = self.rounds.len();
        let outcomes = matrix_outcomes(&self.matrix, &self.round(rank).survivors());
        self.finish = Some(Stamped { at: self.journal.upcoming(), value: Finish::Stable { outcomes, repeated } });
        self.journal.record(Mark::shared(rank, Phase::End), Event::End);
    }

    pub fn event(&self, step: StepId) -> Event {
        self.journal.event(step)
    }

    pub fn round(&self, rank: usize) -> &Round {
        &self.rounds[rank - 1].value
    }

    /// A round's steps come in a fixed order, so its progress follows from how many it has had.
    pub fn progress(&self, rank: usize, player: Player, step: StepId) -> Progress {
        let Stamped { at, value: round } = &self.rounds[rank - 1];
        let mut left = (step.index() + 1).saturating_sub(at.index());
        let mut take = |wanted: usize| {
            let taken = wanted.min(left);
            left -= taken;
            taken
        };
        let mut both = PerPlayer::from_fn(|player| {
            let (own, theirs) = (round.before[player].len(), round.before[player.opponent()].len());
            Progress {
                responses: take(theirs),
                regrets: take(theirs),
                maxima: take(own),
                has_regret: take(1) == 1,
                has_deleted: false,
            }
        });
        for player in Player::BOTH {
            both[player].has_deleted = take(1) == 1;
        }
        both[player]
    }

    /// Her strategies that have not been deleted by a step.
    pub fn surviving(&self, rank: usize, player: Player, step: StepId) -> Vec<Line> {
        let round = self.round(rank);
        if self.progress(rank, player, step).has_deleted {
            round.survivors()[player].clone()
        } else {
            round.before[player].clone()
        }
    }

    /// The player whose regrets a step shows.
    pub fn player_at(&self, step: StepId, watched: Player) -> Player {
        if let Event::Deleted(player) = self.event(step) {
            player
        } else {
            self.journal.mark(step).player.unwrap_or(watched)
        }
    }

    /// The cell that a step is about.
    pub fn focus(&self, step: StepId) -> Option<PerPlayer<Line>> {
        let Mark { rank, player, .. } = self.journal.mark(step);
        let (player, round) = (player?, self.round(rank));
        let (own, theirs) = match self.event(step) {
            Event::Response(theirs) | Event::Regrets(theirs) => (round.response(player, theirs)?, theirs),
            Event::Maximum(own) => (own, round.worst(player, own)?.against),
            Event::Regret => (round.survivors()[player][0], round.before[player.opponent()][0]),
            _ => return None,
        };
        Some(Matrix::meeting(player, own, theirs))
    }

    pub(super) fn milestones(&self, step: StepId) -> Vec<Milestone> {
        let milestone = |rank| {
            let round = self.round(rank);
            let is_summary =
                |phase: &&Stamped<Mark>| phase.value == Mark::shared(rank, Phase::Survivors) && phase.at <= step;
            Milestone {
                regrets: PerPlayer::from_fn(|player| {
                    self.progress(rank, player, step).has_regret.then(|| Number::exact(round.regret(player)))
                }),
                deletions: self.journal.phases().iter().find(is_summary).map(|summary| {
                    let count = |lines: &PerPlayer<Vec<Line>>| lines.0.iter().map(Vec::len).sum::<usize>();
                    Stamped {
                        at: summary.at,
                        value: format!("{} deleted", grouped(count(&round.before) - count(&round.survivors()))),
                    }
                }),
            }
        };
        (1..=self.journal.mark(step).rank).map(milestone).collect()
    }
}
