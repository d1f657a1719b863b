//! Defines `Task`, which says what to ask a student about a graph game. Lessons, exercises and the explorer create
//! tasks. `Task::pose` turns a task into a quiz.
//!
//! Terms:
//!
//! - A *rank* is one round of the solver. It finds each player's regret, and then deletes the strategies with a higher
//!   regret. What is not deleted *survives*.
//! - A *history* is the list of moves made since the start.
//! - The *best alternative* is the lowest total that the player could have paid by changing one earlier move.
//! - The *worst case* of a node is the most that the other players can force the player to pay from there.

use super::builder::{QuizBuilder, WorkedQuiz};
use super::quiz::Quiz;
use crate::explain::prose::Sentence;
use crate::game::display::ArenaWords;
use crate::game::{MoveId, Player};
use crate::solve::{ArenaRanks, Limit};

/// What a task asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TaskKind {
    /// The player's best alternative after a history.
    BestAlternative,
    /// The lowest regret that the player can guarantee after a history.
    WorstRegret,
    /// Which of the player's moves after a history are deleted.
    Deleted,
    /// The player's worst case at the start.
    WorstCase,
    /// An upper bound on the total that the player pays, if she uses a strategy with the lowest regret.
    MostPaid,
    /// The player's regret at the rank.
    Regret,
    /// What the player pays or gets after the last rank. This can be asked only if all the surviving plays give the
    /// same costs or payoffs.
    Outcome,
}

/// A question about one player, at one rank and after one history.
#[derive(Clone, Debug)]
pub(crate) struct Task {
    pub kind: TaskKind,
    pub rank: usize,
    pub player: Player,
    /// The moves from the start to the place that the question is about.
    pub history: Vec<MoveId>,
}

/// The quiz for a task, with its worked solution and the part of the game that it is about.
pub(crate) struct PosedTask {
    pub quiz: Quiz,
    pub solution: Sentence,
    /// The moves from the start to the node that the question is about.
    pub history: Vec<MoveId>,
    /// The move from that node, if the question is about one move.
    pub mv: Option<MoveId>,
}

impl Task {
    /// Finds the answer to the task, and builds its quiz. Returns `None` if the history is not possible in the game, or
    /// if the task does not have exactly one answer.
    ///
    /// `self.rank` must not be higher than the number of ranks that the solver needs for this game.
    pub fn pose(&self, ranks: &mut ArenaRanks) -> Result<Option<PosedTask>, Limit> {
        let last_rank = ranks.solve_through(if self.kind == TaskKind::Outcome { usize::MAX } else { self.rank })?;
        let outcomes = (self.kind == TaskKind::Outcome).then(|| ranks.outcomes());
        let rank = if self.kind == TaskKind::Outcome { last_rank } else { self.rank };
        let (solver, player, mut history) = (&ranks.solver, self.player, self.history.clone());
        let view = solver.viewpoint(rank, player)?;
        let builder =
            QuizBuilder { solver, words: ArenaWords(&solver.arena), view: &view, rank, player, history: &history };
        let worked = match self.kind {
            TaskKind::BestAlternative => builder.best_alternative(),
            TaskKind::WorstRegret => builder.worst_regret()?,
            TaskKind::Deleted => builder.deleted()?,
            TaskKind::WorstCase => Some(builder.worst_case()?),
            TaskKind::MostPaid => Some(builder.max_paid()?),
            TaskKind::Regret => Some(builder.regret()?),
            TaskKind::Outcome => outcomes.and_then(|outcomes| builder.outcome(outcomes)),
        };
        let mv = history.pop_if(|_| self.kind != TaskKind::Deleted);
        Ok(worked.map(|WorkedQuiz { quiz, solution: working }| PosedTask { quiz, solution: working, history, mv }))
    }
}
