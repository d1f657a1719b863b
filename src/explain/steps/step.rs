//! The types that number and group the solver's steps. Both arenas (games on graphs) and matrices use them.
//!
//! Terms:
//!
//! - A *run* is the solver's work on one game, recorded step by step.
//! - A *rank* is one round of the solver. It finds the least regret that each player can guarantee, and then deletes
//!   her strategies that have a higher regret. What is not deleted *survives*.
//! - A *phase* is a series of steps that do one kind of work, such as deleting moves.
//! - An *idea* is a group of consecutive steps that the user sees at once.

use crate::game::{Number, PerPlayer, Player};

/// The number of a step, counted from 0.
///
/// A run stores each fact together with the step that found it. The screen hides the facts that were found after the
/// current step. So the user can go back to an earlier step, and nothing has to be undone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct StepId(u32);

impl StepId {
    pub const FIRST: Self = Self(0);
    /// A step that is later than every real step. It stands for "this fact has not been found yet".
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
    /// Finding the best case of each node, which is the least that the player can pay from there.
    Best,
    /// Finding the player's best response to each choice of the other players in a matrix.
    Responses,
    /// Finding the *alternative* to each move. This is the least that the player could pay from the same node if she
    /// chose a different move.
    Alternatives,
    /// Finding the regret in each cell of a matrix.
    Regrets,
    /// Building a graph whose nodes are pairs: a node of the game, and the amount that the player has paid so far. The
    /// research paper behind this program calls it the "graph of utility".
    Utility,
    /// Building the *product*, a graph whose nodes are triples: a node of the game, the amount paid so far, and the
    /// best alternative. The *best alternative* is the least total that the player could have paid by changing one of
    /// her earlier moves.
    Product,
    /// Finding the lowest regret that the player can guarantee from each node of the product graph.
    Attractor,
    /// Finding the regret by working backward through the game, without a product graph.
    Sweeps,
    /// Searching for the regret when the graph of the surviving moves is too large to build.
    Search,
    /// Finding the highest regret that each strategy of a matrix can lead to.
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

    /// Returns whether this phase comes before the phase `other`. Within a rank, the phases of single players come
    /// first, and then the phases that concern all players.
    pub fn is_before(self, other: Self) -> bool {
        let key = |phase_id: Self| (phase_id.rank, phase_id.player.is_none(), phase_id.player, phase_id.phase);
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

/// Lists the steps where phases begin and where ideas end. It is separate from `Journal`, so that callers can use it
/// without knowing the event type `E`.
pub(crate) struct JournalIndex {
    /// The latest step that has been taken.
    pub latest_step: StepId,
    /// Each phase with its first step, in order.
    pub phases: Vec<Stamped<PhaseId>>,
    /// The last step of each finished idea, in order.
    pub idea_ends: Vec<StepId>,
    /// The last step of each idea that only explains new terms to the user.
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
    pub fn record(&mut self, phase_id: PhaseId, event: E) {
        self.index.latest_step = self.next_step_id();
        if self.phases().last().is_none_or(|last| last.value != phase_id) {
            self.index.phases.push(Stamped { at: self.index.latest_step, value: phase_id });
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

    /// Returns whether the phase `phase_id` began at `step` or earlier.
    pub fn has_reached(&self, phase_id: PhaseId, step: StepId) -> bool {
        let first = self.phases().partition_point(|phase| phase.value.is_before(phase_id));
        self.phases().get(first).is_some_and(|phase| phase.value == phase_id && phase.at <= step)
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
    /// The number of moves that are deleted only on some paths through the game, and kept on others.
    pub deleted_in_part: usize,
    pub remaining: Option<usize>,
}
