//! Where a step stands in a run.

use crate::game::{Number, PerPlayer, Player};

/// A step's number, from 0. Everything that a run learns is stamped with one, and what is on show at a step is
/// whatever bears a stamp no later. So going back needs no copy and no undoing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct StepId(u32);

impl StepId {
    pub const FIRST: Self = Self(0);
    pub const NEVER: Self = Self(u32::MAX);

    pub fn new(index: usize) -> Self {
        Self(crate::game::compact(index))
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

/// In the order in which they occur.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Phase {
    Start,
    Best,
    Responses,
    Alternatives,
    Regrets,
    Utility,
    Product,
    Attractor,
    Sweeps,
    Search,
    Maxima,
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

/// A phase of one rank. Marks only ever rise along a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Mark {
    pub rank: usize,
    /// `None` where the step concerns both.
    pub player: Option<Player>,
    pub phase: Phase,
}

impl Mark {
    pub const START: Self = Self::shared(0, Phase::Start);

    pub const fn shared(rank: usize, phase: Phase) -> Self {
        Self { rank, player: None, phase }
    }

    pub fn is_before(self, other: Self) -> bool {
        let key = |mark: Self| (mark.rank, mark.player.is_none(), mark.player, mark.phase);
        key(self) < key(other)
    }
}

/// A stretch of steps that one sentence sums up: a table of values, a product, a layer, a rank's deletions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Idea {
    /// The step before its first.
    pub since: StepId,
    pub end: StepId,
}

impl Idea {
    pub fn steps(self) -> impl DoubleEndedIterator<Item = StepId> + Clone {
        (self.since.index() + 1..=self.end.index()).map(StepId::new)
    }
}

/// Whether the run is followed by whole ideas or by single steps.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Pace {
    #[default]
    Ideas,
    Steps,
}

/// Something learnt, and when.
#[derive(Clone, Debug)]
pub(crate) struct Stamped<T> {
    pub at: StepId,
    pub value: T,
}

/// The steps taken so far, with one mark for each stretch that shares it.
pub(crate) struct Journal<E> {
    events: Vec<E>,
    pub outline: Outline,
}

/// What a journal says of its steps whatever their kind.
pub(crate) struct Outline {
    /// The latest step that has been taken.
    pub frontier: StepId,
    pub phases: Vec<Stamped<Mark>>,
    /// The last step of each idea, as far as that is known.
    pub idea_ends: Vec<StepId>,
    /// The last step of each idea that only introduces terms.
    pub introductions: Vec<StepId>,
}

impl<E: Copy> Journal<E> {
    pub fn new(start: E) -> Self {
        let phases = vec![Stamped { at: StepId::FIRST, value: Mark::START }];
        Self {
            events: vec![start],
            outline: Outline {
                frontier: StepId::FIRST,
                phases,
                idea_ends: vec![StepId::FIRST],
                introductions: Vec::new(),
            },
        }
    }

    /// The number that the next step will have.
    pub fn upcoming(&self) -> StepId {
        self.outline.frontier.next()
    }

    pub fn record(&mut self, mark: Mark, event: E) {
        self.outline.frontier = self.upcoming();
        if self.phases().last().is_none_or(|last| last.value != mark) {
            self.outline.phases.push(Stamped { at: self.outline.frontier, value: mark });
        }
        self.events.push(event);
    }

    /// Ends an idea with the latest step, unless one ends there already.
    pub fn end_idea(&mut self) {
        if self.outline.idea_ends.last() != Some(&self.outline.frontier) {
            self.outline.idea_ends.push(self.outline.frontier);
        }
    }

    pub fn event(&self, step: StepId) -> E {
        self.events[step.index()]
    }

    pub fn phases(&self) -> &[Stamped<Mark>] {
        &self.outline.phases
    }

    /// Whether a phase has begun by a step.
    pub fn has_reached(&self, mark: Mark, step: StepId) -> bool {
        let first = self.phases().partition_point(|phase| phase.value.is_before(mark));
        self.phases().get(first).is_some_and(|phase| phase.value == mark && phase.at <= step)
    }

    pub fn mark(&self, step: StepId) -> Mark {
        phase_of(self.phases(), step).value
    }
}

/// The stretch that holds a step.
pub(crate) fn phase_of(phases: &[Stamped<Mark>], step: StepId) -> &Stamped<Mark> {
    &phases[phases.partition_point(|phase| phase.at <= step) - 1]
}

/// One rank on the timeline, as far as it is known at some step.
#[derive(Clone, Debug)]
pub(crate) struct Milestone {
    pub regrets: PerPlayer<Option<Number>>,
    /// What the rank deleted, once that is known.
    pub deletions: Option<Deletions>,
}

/// How many moves or strategies a rank deleted. A count is `None` where the game was too large to count it.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Deletions {
    pub deleted: Option<usize>,
    /// The moves that it deleted after some histories only.
    pub deleted_in_part: usize,
    pub remaining: Option<usize>,
}
