//! The rank loop, for either kind of game: each player's regret, then the deletions, until the regrets repeat.

use std::collections::VecDeque;

use crate::game::{Number, PerPlayer, Player, Players};
use crate::solve::control::Limit;
use crate::solve::method::Detail;
use crate::solve::report::outcomes::Outcomes;

pub(crate) enum Progress<E, T> {
    /// One step was taken, and there are more.
    Step(E),
    Done(T),
}

/// The work inside a rank, on one kind of game. After [`Limit::Cancelled`], the same call takes it up again.
pub(crate) trait Solver {
    type Event;

    fn players(&self) -> Players;

    fn find_regret(&mut self, rank: usize, player: Player) -> Result<Progress<Self::Event, Number>, Limit>;

    fn delete(&mut self, rank: usize) -> Result<Progress<Self::Event, ()>, Limit>;

    /// What the plays that survive a rank end in.
    fn outcomes(&mut self, rank: usize) -> Result<Outcomes<Number>, Limit>;

    /// Frees the work that a limit has left unfinished.
    fn give_up(&mut self) {}
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only shown"))]
pub(crate) enum Step<E> {
    Start,
    Work(E),
    Regret,
    Survivors,
    End,
}

/// A step, and whose work at which rank it belongs to.
#[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only shown"))]
pub(crate) struct Taken<E> {
    pub rank: usize,
    /// `None` where the step concerns all.
    pub player: Option<Player>,
    pub step: Step<E>,
}

/// How a run ended.
#[derive(Clone, Debug)]
#[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only shown"))]
pub(crate) enum Finish {
    /// `repeated` says whether one more rank was solved to find that out.
    Stable {
        outcomes: Outcomes<Number>,
        repeated: bool,
    },
    Stopped(Limit),
}

enum Task {
    /// Holds the regrets of the players who have had their turn.
    Regrets(Vec<Number>),
    Delete,
    Outcomes,
}

pub(crate) struct Driver<S: Solver> {
    pub solver: S,
    /// The rank that is being worked on.
    rank: usize,
    task: Task,
    regrets: Vec<PerPlayer<Number>>,
    /// The highest rank whose survivors are known.
    deleted: usize,
    repeated: bool,
    finish: Option<Finish>,
    /// The steps that nobody has read yet, if steps are wanted. A question may drive the work ahead of their reader.
    unread: Option<VecDeque<Taken<S::Event>>>,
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
            finish: None,
            unread,
        }
    }

    /// Of the ranks known so far, ending before the first that repeats.
    pub fn regrets(&self) -> &[PerPlayer<Number>] {
        &self.regrets
    }

    /// Whether no later rank can change the regrets: they have repeated, or all are 0, or all are ∞.
    pub fn is_stable(&self) -> bool {
        let must_repeat = |last: &PerPlayer<Number>| {
            last.iter().all(|regret| *regret == Number::from(0)) || !last.iter().any(Number::is_finite)
        };
        self.repeated || self.regrets.last().is_some_and(must_repeat)
    }

    /// Works until the regrets of `rank` are known or stable, and returns the highest rank known up to it.
    pub fn reach(&mut self, rank: usize) -> Result<usize, Limit> {
        self.work_until(|driver| driver.regrets.len() >= rank || driver.is_stable())?;
        Ok(rank.min(self.regrets.len()))
    }

    /// Like [`Self::reach`], but works on until that rank's survivors are known too.
    pub fn reach_survivors(&mut self, rank: usize) -> Result<usize, Limit> {
        let rank = self.reach(rank)?;
        self.work_until(|driver| driver.deleted >= rank)?;
        Ok(rank)
    }

    /// What the plays of the stable rank end in.
    pub fn outcomes(&mut self) -> Result<Outcomes<Number>, Limit> {
        loop {
            match &self.finish {
                Some(Finish::Stable { outcomes, .. }) => return Ok(outcomes.clone()),
                _ => self.work_until(|driver| matches!(driver.finish, Some(Finish::Stable { .. })))?,
            }
        }
    }

    /// A limit that ended the run is given again at once.
    fn work_until(&mut self, is_done: impl Fn(&Self) -> bool) -> Result<(), Limit> {
        while !is_done(self) {
            match &self.finish {
                None => self.advance()?,
                Some(Finish::Stopped(limit)) => return Err(limit.clone()),
                Some(Finish::Stable { .. }) => break,
            }
        }
        Ok(())
    }

    /// A cancelled step is taken up again by the next call; any other limit ends the run.
    fn advance(&mut self) -> Result<(), Limit> {
        let rank = self.rank;
        let (player, step) = match self.take_step() {
            Ok(taken) => taken,
            Err(Limit::Cancelled) => return Err(Limit::Cancelled),
            Err(limit) => {
                self.solver.give_up();
                self.finish = Some(Finish::Stopped(limit));
                (None, Step::End)
            }
        };
        if let Some(unread) = &mut self.unread {
            unread.push_back(Taken { rank, player, step });
        }
        Ok(())
    }

    fn take_step(&mut self) -> Result<(Option<Player>, Step<S::Event>), Limit> {
        let found = match &mut self.task {
            Task::Regrets(found) => found,
            Task::Delete => return Ok((None, self.delete()?)),
            Task::Outcomes => {
                let outcomes = self.solver.outcomes(self.deleted)?;
                self.finish = Some(Finish::Stable { outcomes, repeated: self.repeated });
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

    /// A survivor's regret never rises, so a rank that repeats the last would delete nothing.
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

#[cfg(feature = "explorer")]
impl<S: Solver> Driver<S> {
    pub fn finish(&self) -> Option<&Finish> {
        self.finish.as_ref()
    }

    /// The oldest step that has not been read, taken now if there is none. Fails only if cancelled.
    pub fn next_step(&mut self) -> Result<Option<Taken<S::Event>>, Limit> {
        if self.finish.is_none() && self.unread.as_ref().is_some_and(VecDeque::is_empty) {
            self.advance()?;
        }
        Ok(self.unread.as_mut().and_then(VecDeque::pop_front))
    }
}
