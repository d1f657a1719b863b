//! Solving a whole game, as the library offers it.

use super::arena::stage::graph::Stage;
use super::arena::strategy::Strategy;
use super::arena::study::Study;
use super::arena::view::viewpoint::Viewpoint;
use super::control::{Control, Limit};
use super::method::{Detail, Method};
use super::ranks::either::Ranks;
use super::report::outcomes::Outcomes;
use super::verify::ranks::OwnRanks;
use super::verify::{Verdict, worst_play};
use crate::game::{Arena, Game, Number, Player};

/// How each rank's regrets are computed. Both engines give the same ranks and outcomes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "tui", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Engine {
    /// Backward sweeps over the arena, in polynomial time.
    #[default]
    Direct,
    /// The paper's product and attractors, in pseudo-polynomial time.
    Paper,
}

impl Engine {
    pub(crate) fn method(self) -> Method {
        if self == Self::Paper { Method::Paper } else { Method::Direct }
    }
}

/// How to solve a game.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The engine for arenas.
    pub engine: Engine,
    /// Stop after this rank. Rank 1 is plain regret.
    pub ranks: Option<usize>,
    /// A limit on the total number of nodes and moves that the solver may build.
    pub max_size: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self { engine: Engine::default(), ranks: None, max_size: Control::DEFAULT_LIMIT }
    }
}

/// How far a run came.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// The last rank is stable: its regrets are the iterated regrets.
    Stable,
    /// [`Options::ranks`] ended the run before it was known to be stable.
    CutShort,
    /// A limit ended the run. The ranks reported are exact.
    Stopped(Limit),
}

#[cfg(feature = "tui")]
impl Status {
    /// As scripts know it.
    pub(crate) fn word(&self) -> &'static str {
        match self {
            Self::Stable => "stable",
            Self::CutShort => "cut-short",
            Self::Stopped(_) => "limit",
        }
    }
}

/// The ranks of a game, and what survives them.
pub struct Solution {
    status: Status,
    pub(crate) outcomes: Option<Outcomes<Number>>,
    pub(crate) ranks: Ranks,
    /// One for each player of an arena. They are taken when the run ends, so that no later question can change them.
    strategies: Vec<Strategy>,
}

/// The first half of a run: the regrets of every rank, without the outcomes, which can take much longer.
pub(crate) struct FoundRegrets {
    pub ranks: Ranks,
    most_ranks: usize,
    /// The highest rank that is known, or the limit that ended the search.
    reached: Result<usize, Limit>,
}

impl FoundRegrets {
    pub fn new(game: &Game, options: &Options, control: &Control) -> Self {
        let most_ranks = options.ranks.unwrap_or(usize::MAX).max(1);
        let mut ranks = Ranks::new(game, options.engine.method(), Detail::Results, control);
        let reached = ranks.reach(most_ranks);
        Self { ranks, most_ranks, reached }
    }
}

/// Applies the delete operator until the regrets repeat.
pub fn solve(game: &Game, options: &Options) -> Solution {
    Solution::new(game, options, &Control::new(options.max_size))
}

/// A player's regret at rank 1, and a memoryless strategy that has it, in O(log(cost) · moves · log nodes).
#[expect(clippy::missing_panics_doc, reason = "the direct engine builds nothing, and nobody can cancel it")]
pub fn minimize_regret(arena: &Arena, player: Player) -> (Number, Strategy) {
    let control = Control::default();
    let view = Viewpoint::new(Stage::of(arena), player, arena.players().nobody());
    let mut study = Study::new(view, Method::Direct, Detail::Results, arena.scale.sense);
    let answer = study.advance(&control).ok().and(study.answer).expect("no limit applies");
    (arena.scale.difference(answer.regret), Strategy::following(arena, answer.plan))
}

impl Solution {
    /// With no rank worked out yet.
    #[cfg(feature = "python")]
    pub(crate) fn unstarted(game: &Game, control: &Control) -> Self {
        Self { status: Status::CutShort, outcomes: None, ranks: Ranks::plain(game, control), strategies: Vec::new() }
    }

    pub(crate) fn new(game: &Game, options: &Options, control: &Control) -> Self {
        Self::from_regrets(game, FoundRegrets::new(game, options, control))
    }

    /// Finishes a run whose regrets are known, by listing the outcomes and taking the strategies.
    pub(crate) fn from_regrets(game: &Game, found: FoundRegrets) -> Self {
        let FoundRegrets { mut ranks, most_ranks, reached } = found;
        let ending = reached.and_then(|_| ranks.is_stable().then(|| ranks.outcomes()).transpose());
        let (status, outcomes) = match ending {
            Ok(Some(outcomes)) => (Status::Stable, Some(outcomes)),
            // Once every rank that was asked for is known, a limit on the way to the outcomes is no failure.
            Err(limit) if ranks.regrets().len() < most_ranks => (Status::Stopped(limit), None),
            _ => (Status::CutShort, None),
        };
        let strategies = match (&ranks, ranks.regrets().len()) {
            (Ranks::Arena(ranks), last @ 1..) => {
                game.players().map(|player| ranks.solver.strategy(last, player)).collect()
            }
            _ => Vec::new(),
        };
        Self { status, outcomes, ranks, strategies }
    }

    /// Each player's regret at ranks 1, 2, …, ending before the first rank that repeats them all.
    pub fn regrets(&self) -> impl ExactSizeIterator<Item = &[Number]> {
        self.ranks.regrets().iter().map(|regrets| &**regrets)
    }

    /// Whether the last rank is stable, and why not.
    pub fn status(&self) -> &Status {
        &self.status
    }

    /// The distinct numbers that the last rank's surviving plays end in, in rising order. `None` if they can loop, if
    /// there are over 1,000, or if the last rank is not stable. [`Self::outcomes_after`] also works for a rank that is not.
    pub fn outcomes(&self) -> Option<Vec<Vec<Number>>> {
        self.outcomes.as_ref()?.listed()
    }

    /// Returns the distinct numbers that the plays which survive a rank end in, in rising order. Ranks count from 1.
    ///
    /// Returns `None` if the rank was not reached, if those plays can loop, or if they have over 1,000 outcomes. A rank
    /// after the stable one has the outcomes of that one. The solution keeps the work that this takes.
    ///
    /// # Errors
    ///
    /// If the surviving plays outgrow the size limit.
    pub fn outcomes_after(&mut self, rank: usize) -> Result<Option<Vec<Vec<Number>>>, Limit> {
        let last = self.ranks.regrets().len();
        if rank >= last && self.status == Status::Stable {
            return Ok(self.outcomes());
        }
        Ok(if (1..=last).contains(&rank) { self.ranks.outcomes_after(rank)?.listed() } else { None })
    }

    /// For an arena, a strategy that survives every rank found. It also answers an opponent whose strategy does not.
    pub fn strategy(&self, player: Player) -> Option<Strategy> {
        (!self.strategies.is_empty()).then(|| self.strategies[player.index()].clone())
    }

    /// For a matrix, the names of the strategies that survive a rank, counted from 1.
    pub fn survivors(&self, rank: usize, player: Player) -> Option<Vec<&str>> {
        let Ranks::Matrix(ranks) = &self.ranks else { return None };
        let survivors = (1..=ranks.regrets().len()).contains(&rank).then(|| ranks.solver.round(rank).survivors())?;
        Some(survivors[player].iter().map(|line| ranks.solver.matrix.strategies(player)[line.0].as_str()).collect())
    }

    /// For an arena, a strategy's regret at a rank counted from 1: against the survivors of the rank before. `None`
    /// if the rank was not reached, if the strategy makes a move that an earlier rank deleted, or if the plays that
    /// survive the rank before are past the size limit. On a small arena the verifier works those plays out for itself:
    /// see [`Verdict::is_independent`].
    pub fn verify(&self, rank: usize, strategy: &Strategy) -> Option<Verdict> {
        let Ranks::Arena(ranks) = &self.ranks else { return None };
        let (solver, player) = (&ranks.solver, strategy.player());
        let earlier = rank.checked_sub(1).filter(|&earlier| earlier < solver.stages.count())?;
        let own = (earlier > 0).then(|| OwnRanks::after(&solver.arena, earlier)).flatten();
        let witness = match &own {
            Some(own) => worst_play(&own.stage, own.trusted(player), strategy, &[]),
            None => worst_play(&*solver.stages.build(earlier).ok()?, solver.trusted(rank, player), strategy, &[]),
        };
        Some(Verdict::new(witness?, &solver.arena.scale, earlier == 0 || own.is_some()))
    }
}
