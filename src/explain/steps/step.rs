//! The types that number and group the steps of a run. Games on graphs and games on matrices both use them.
//!
//! A run is the solver's work on one game, recorded step by step. It is divided into ranks, and a rank is one pass of
//! finding the regrets and deleting the worse strategies. A rank is divided into phases. An idea is a group of
//! consecutive steps that the user sees at once.

use crate::game::{Number, PerPlayer, Player};

/// The number of a step, counted from 0.
///
/// Every fact that a run finds is stamped with the step that found it. The screen shows only the facts whose stamp is
/// not later than the current step. So going back needs no saved copies and no undo.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct StepId(u32);

impl StepId {
    pub const FIRST: Self = Self(0);
    /// A step that is later than every real step. It is the stamp of a fact that has not been found yet.
    pub const NEVER: Self = Self(u32::MAX);

    pub fn new(index: usize) -> Self {
        Self(crate::game::to_u32(index))
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }

    pub fn next(self) -> Self {
        self.after(1)
    }

    pub fn after(self, steps: u32) -> Self {
        Self(self.0.saturating_add(steps))
    }

    pub fn previous(self) -> Self {
        Self(self.0.saturating_sub(1))
    }
}

/// The kind of work that a step does. The variants are declared in the order in which they occur in a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Phase {
    Start,
    /// Finding the best case of each node of an arena.
    Best,
    /// Finding the best responses in a matrix.
    Responses,
    Alternatives,
    /// Finding the regret in each cell of a matrix.
    Regrets,
    /// Building the graph of utility, whose nodes are (node, amount paid).
    Utility,
    /// Building the product, whose nodes are (node, amount paid, best alternative).
    Product,
    Attractor,
    Sweeps,
    /// Searching for the regret without building the graph of the surviving plays.
    Search,
    /// Finding the worst regret of each strategy of a matrix.
    Maxima,
    /// Stating one player's regret at this rank.
    Regret,
    Delete,
    Survivors,
    End,
}

impl Phase {
    pub fn name(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::Best => "best cases",
            Self::Responses => "best responses",
            Self::Alternatives => "alternatives",
            Self::Regrets => "regrets",
            Self::Utility => "paid",
            Self::Product => "product",
            Self::Attractor => "attractor",
            Self::Sweeps => "sweeps",
            Self::Search => "search",
            Self::Maxima => "worst regrets",
            Self::Regret => "regret",
            Self::Delete => "delete",
            Self::Survivors => "survivors",
            Self::End => "end",
        }
    }
}

/// Identifies one phase of a run by its rank, its player and its kind of work.
///
/// The phases of a run always come in the order that `is_before` defines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PhaseId {
    pub rank: usize,
    /// The player whose regret is being found, or `None` if the phase concerns all players.
    pub player: Option<Player>,
    pub phase: Phase,
}

impl PhaseId {
    pub const START: Self = Self::for_all_players(0, Phase::Start);

    pub const fn for_all_players(rank: usize, phase: Phase) -> Self {
        Self { rank, player: None, phase }
    }

    /// Returns whether this phase comes before `other`. In a rank, the phases for all players come last.
    pub fn is_before(self, other: Self) -> bool {
        let key = |mark: Self| (mark.rank, mark.player.is_none(), mark.player, mark.phase);
        key(self) < key(other)
    }
}

/// Consecutive steps that the user sees at once, with one summary. An example is all the steps that find a player's
/// best cases.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Idea {
    /// The step just before the idea's first step.
    pub since: StepId,
    /// The idea's last step.
    pub end: StepId,
}

impl Idea {
    pub fn steps(self) -> impl DoubleEndedIterator<Item = StepId> + Clone {
        (self.since.index() + 1..=self.end.index()).map(StepId::new)
    }
}

/// Whether one key press advances the run by a whole idea or by a single step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Pace {
    #[default]
    Ideas,
    Steps,
}

/// A value together with the step at which it was found.
#[derive(Clone, Debug)]
pub(crate) struct Stamped<T> {
    pub at: StepId,
    pub value: T,
}

/// The list of the steps taken so far. Each step has one event of type `E`, which says what the step did.
pub(crate) struct Journal<E> {
    events: Vec<E>,
    pub index: JournalIndex,
}

/// The places where a journal's phases begin and its ideas end. This part does not depend on the type of the events.
pub(crate) struct JournalIndex {
    /// The latest step that has been taken.
    pub latest_step: StepId,
    /// Each phase with its first step, in order.
    pub phases: Vec<Stamped<PhaseId>>,
    /// The last step of each idea that is known to have ended, in order.
    pub idea_ends: Vec<StepId>,
    /// The last step of each idea that only introduces terms.
    pub introductions: Vec<StepId>,
}

impl<E: Copy> Journal<E> {
    pub fn new(start: E) -> Self {
        let phases = vec![Stamped { at: StepId::FIRST, value: PhaseId::START }];
        Self {
            events: vec![start],
            index: JournalIndex {
                latest_step: StepId::FIRST,
                phases,
                idea_ends: vec![StepId::FIRST],
                introductions: Vec::new(),
            },
        }
    }

    /// Returns the number that the next step will have.
    pub fn next_step_id(&self) -> StepId {
        self.index.latest_step.next()
    }

    /// Appends a step. The step begins a new phase if its phase differs from that of the previous step.
    pub fn record(&mut self, mark: PhaseId, event: E) {
        self.index.latest_step = self.next_step_id();
        if self.phases().last().is_none_or(|last| last.value != mark) {
            self.index.phases.push(Stamped { at: self.index.latest_step, value: mark });
        }
        self.events.push(event);
    }

    /// Makes the latest step the end of an idea. Does nothing if an idea already ends there.
    pub fn end_idea(&mut self) {
        if self.index.idea_ends.last() != Some(&self.index.latest_step) {
            self.index.idea_ends.push(self.index.latest_step);
        }
    }

    pub fn event(&self, step: StepId) -> E {
        self.events[step.index()]
    }

    pub fn phases(&self) -> &[Stamped<PhaseId>] {
        &self.index.phases
    }

    /// Returns whether a phase began at `step` or earlier.
    pub fn has_reached(&self, mark: PhaseId, step: StepId) -> bool {
        let first = self.phases().partition_point(|phase| phase.value.is_before(mark));
        self.phases().get(first).is_some_and(|phase| phase.value == mark && phase.at <= step)
    }

    pub fn phase_id(&self, step: StepId) -> PhaseId {
        phase_of(self.phases(), step).value
    }
}

/// Returns the phase that contains `step`, together with that phase's first step.
pub(crate) fn phase_of(phases: &[Stamped<PhaseId>], step: StepId) -> &Stamped<PhaseId> {
    &phases[phases.partition_point(|phase| phase.at <= step) - 1]
}

/// The results of one rank that are known at some step. The timeline pane shows one summary for each rank.
#[derive(Clone, Debug)]
pub(crate) struct RankSummary {
    /// Each player's regret, or `None` if it is not known yet.
    pub regrets: PerPlayer<Option<Number>>,
    /// What the rank deleted, or `None` if that is not known yet.
    pub deletions: Option<DeletionCounts>,
}

/// How many moves or strategies a rank deleted. A count is `None` where the game was too large to count it.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct DeletionCounts {
    pub deleted: Option<usize>,
    /// The number of moves that the rank deleted after some histories but kept after others.
    pub deleted_in_part: usize,
    pub remaining: Option<usize>,
}
