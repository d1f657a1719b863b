//! Defines `Driver`, the main loop of the solver for every kind of game.
//!
//! A *rank* is one pass of finding each player's regret and then deleting the worse strategies. The strategies that are
//! not deleted *survive*.
//!
//! `Driver` solves one rank after another until the regrets are *stable*, which means that no later rank can change
//! them. It then lists the outcomes: the final costs or payoffs that the surviving strategies can give.
//!
//! This whole process is called a *run*. It advances one step at a time, so it can be shown, cancelled and resumed. The
//! trait `Solver` does the work inside each rank. If the work becomes too large or is cancelled, the error is a
//! `Limit`.

use std::collections::VecDeque;

use crate::game::{Number, PerPlayer, Player, Players};
use crate::solve::control::Limit;
use crate::solve::method::Detail;
use crate::solve::report::outcomes::Outcomes;

/// The result of taking one step of a longer calculation.
pub(crate) enum Progress<E, T> {
    /// One step was taken, and the calculation is not finished. `E` says what the step did.
    Step(E),
    /// The calculation is finished, with this result.
    Done(T),
}

/// The work inside a rank, for one kind of game.
///
/// If a method fails with [`Limit::Cancelled`], calling it again resumes the work.
pub(crate) trait Solver {
    /// A description of what one step did.
    type Event;

    fn players(&self) -> Players;

    /// Takes one step toward a player's regret at a rank.
    fn find_regret(&mut self, rank: usize, player: Player) -> Result<Progress<Self::Event, Number>, Limit>;

    /// Takes one step of deleting the worse strategies of a rank. All the regrets of that rank must be known.
    fn delete(&mut self, rank: usize) -> Result<Progress<Self::Event, ()>, Limit>;

    /// Returns the outcomes of the strategies that survive a rank.
    fn outcomes(&mut self, rank: usize) -> Result<Outcomes<Number>, Limit>;

    /// Frees the data of any work that was left unfinished because a limit was reached.
    fn discard_unfinished(&mut self) {}
}

/// The kind of a step in a run.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Step<E> {
    /// The introduction, before any work. The driver never produces this step. The code that records a run adds it at
    /// the beginning.
    Start,
    /// One step of the solver inside a rank.
    Work(E),
    /// A player's regret at this rank has been found.
    Regret,
    /// The deletions of this rank are finished.
    Survivors,
    /// The run has ended, because the regrets are stable or a limit was reached.
    End,
}

/// A step that the driver has taken, with the rank and the player that it belongs to.
pub(crate) struct TakenStep<E> {
    pub rank: usize,
    /// The player whose regret the step works on, or `None` if the step concerns all the players.
    pub player: Option<Player>,
    pub step: Step<E>,
}

/// How a run ended.
#[derive(Clone, Debug)]
pub(crate) enum RunEnd {
    /// The regrets are stable. The field `repeated` is true if the driver found this out by solving one more rank,
    /// which gave the same regrets again.
    Stable { outcomes: Outcomes<Number>, repeated: bool },
    /// A limit stopped the run.
    Stopped(Limit),
}

/// What the driver does next.
enum Task {
    /// Find the next player's regret. The list holds the regrets of the earlier players at this rank.
    Regrets(Vec<Number>),
    Delete,
    Outcomes,
}

/// Runs a `Solver` through the ranks, as far as its caller asks.
pub(crate) struct Driver<S: Solver> {
    pub solver: S,
    /// The rank that is being worked on.
    rank: usize,
    task: Task,
    /// The regrets of each finished rank. Index 0 holds rank 1.
    regrets: Vec<PerPlayer<Number>>,
    /// The highest rank whose deletions are finished.
    deleted: usize,
    /// Whether the latest rank gave the same regrets as the rank before it.
    repeated: bool,
    run_end: Option<RunEnd>,
    /// The steps that have been taken, but that `next_step` has not returned yet. This is `None` if steps are not
    /// recorded.
    ///
    /// Several steps can wait here, because methods such as `solve_through` take many steps at once.
    unread: Option<VecDeque<TakenStep<S::Event>>>,
}

impl<S: Solver> Driver<S> {
    pub fn new(solver: S, detail: Detail) -> Self {
        let unread = (detail == Detail::Steps).then(VecDeque::new);
        Self {
            solver,
            rank: 1,
            task: Task::Regrets(Vec::new()),
            regrets: Vec::new(),
            deleted: 0,
            repeated: false,
            run_end: None,
            unread,
        }
    }

    /// Returns the regrets of the ranks that are solved so far. If the last rank gave the same regrets as the rank
    /// before it, the last rank is left out.
    pub fn regrets(&self) -> &[PerPlayer<Number>] {
        &self.regrets
    }

    /// Returns whether the regrets are stable. They are stable if two ranks in a row gave the same regrets. They are
    /// also stable if all the regrets are 0, or if all are ∞.
    pub fn is_stable(&self) -> bool {
        let must_repeat = |last: &PerPlayer<Number>| {
            last.iter().all(|regret| *regret == Number::from(0)) || !last.iter().any(Number::is_finite)
        };
        self.repeated || self.regrets.last().is_some_and(must_repeat)
    }

    /// Solves the ranks up to `rank`, but stops early if the regrets become stable. Returns `rank`, or the number of
    /// ranks in [`Self::regrets`] if that is lower.
    pub fn solve_through(&mut self, rank: usize) -> Result<usize, Limit> {
        self.work_until(|driver| driver.regrets.len() >= rank || driver.is_stable())?;
        Ok(rank.min(self.regrets.len()))
    }

    /// Like [`Self::solve_through`], but also finishes the deletions of the returned rank.
    pub fn delete_through(&mut self, rank: usize) -> Result<usize, Limit> {
        let rank = self.solve_through(rank)?;
        self.work_until(|driver| driver.deleted >= rank)?;
        Ok(rank)
    }

    /// Finishes the run, and returns the outcomes of the strategies that survive every rank.
    pub fn outcomes(&mut self) -> Result<Outcomes<Number>, Limit> {
        loop {
            match &self.run_end {
                Some(RunEnd::Stable { outcomes, .. }) => return Ok(outcomes.clone()),
                _ => self.work_until(|driver| matches!(driver.run_end, Some(RunEnd::Stable { .. })))?,
            }
        }
    }

    /// Takes steps until `is_done` returns true or the run ends. If the run has been stopped by a limit, returns that
    /// limit as the error.
    fn work_until(&mut self, is_done: impl Fn(&Self) -> bool) -> Result<(), Limit> {
        while !is_done(self) {
            match &self.run_end {
                None => self.advance()?,
                Some(RunEnd::Stopped(limit)) => return Err(limit.clone()),
                Some(RunEnd::Stable { .. }) => break,
            }
        }
        Ok(())
    }

    /// Takes one step and records it.
    ///
    /// If the step is cancelled, the next call resumes it. If the step reaches any other limit, the run ends.
    fn advance(&mut self) -> Result<(), Limit> {
        let rank = self.rank;
        let (player, step) = match self.take_step() {
            Ok(taken) => taken,
            Err(Limit::Cancelled) => return Err(Limit::Cancelled),
            Err(limit) => {
                self.solver.discard_unfinished();
                self.run_end = Some(RunEnd::Stopped(limit));
                (None, Step::End)
            }
        };
        if let Some(unread) = &mut self.unread {
            unread.push_back(TakenStep { rank, player, step });
        }
        Ok(())
    }

    fn take_step(&mut self) -> Result<(Option<Player>, Step<S::Event>), Limit> {
        let found = match &mut self.task {
            Task::Regrets(found) => found,
            Task::Delete => return Ok((None, self.delete()?)),
            Task::Outcomes => {
                let outcomes = self.solver.outcomes(self.deleted)?;
                self.run_end = Some(RunEnd::Stable { outcomes, repeated: self.repeated });
                return Ok((None, Step::End));
            }
        };
        let player = Player::ALL[found.len()];
        match self.solver.find_regret(self.rank, player)? {
            Progress::Step(event) => return Ok((Some(player), Step::Work(event))),
            Progress::Done(regret) => found.push(regret),
        }
        if found.len() == self.solver.players().count() {
            let regrets = found.drain(..).collect();
            self.task = self.add_rank(regrets);
        }
        Ok((Some(player), Step::Regret))
    }

    /// Records the regrets of a rank, and returns the next task.
    ///
    /// If the regrets equal those of the previous rank, no more ranks are needed. Each strategy that survived the
    /// previous rank had the lowest regret at that rank. A surviving strategy's regret never rises, and the lowest
    /// regret has not changed. So each of these strategies still has the lowest regret, and this rank would delete
    /// nothing.
    fn add_rank(&mut self, regrets: PerPlayer<Number>) -> Task {
        self.repeated = self.regrets.last() == Some(&regrets);
        if self.repeated {
            return Task::Outcomes;
        }
        self.regrets.push(regrets);
        Task::Delete
    }

    fn delete(&mut self) -> Result<Step<S::Event>, Limit> {
        if let Progress::Step(event) = self.solver.delete(self.rank)? {
            return Ok(Step::Work(event));
        }
        self.deleted = self.rank;
        if self.is_stable() {
            self.task = Task::Outcomes;
        } else {
            (self.rank, self.task) = (self.rank + 1, Task::Regrets(Vec::new()));
        }
        Ok(Step::Survivors)
    }
}

impl<S: Solver> Driver<S> {
    /// Returns how the run ended, or `None` if it has not ended yet.
    pub fn run_end(&self) -> Option<&RunEnd> {
        self.run_end.as_ref()
    }

    /// Returns the next step of the run. The step comes from the queue `unread`. If that queue is empty, the driver
    /// takes a new step first.
    ///
    /// Returns `None` after the last step, or if steps are not recorded. Fails only if the work is cancelled.
    pub fn next_step(&mut self) -> Result<Option<TakenStep<S::Event>>, Limit> {
        if self.run_end.is_none() && self.unread.as_ref().is_some_and(VecDeque::is_empty) {
            self.advance()?;
        }
        Ok(self.unread.as_mut().and_then(VecDeque::pop_front))
    }
}
