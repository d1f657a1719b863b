//! The table in which `Prover` stores its answers for one player.
//!
//! A *goal* asks whether the player can force a target from a state, within a given cost and regret. A *state* is a
//! node that is created on demand: a site, plus each player's budget (the most that she may still pay). A goal that
//! holds is stored with the moves that prove it. Together these proofs are her strategy.
//!
//! One entry answers many goals with the same site and the same budget of her own. A goal is *easier* if it allows more
//! cost, allows more regret, or gives the other players smaller budgets. A success also holds for every easier goal,
//! and a failure for every harder goal.

use std::cell::Cell;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::base::{Site, State};
use super::player_budgets::PlayerBudgets;
use crate::game::{Cost, MoveId, NodeId, NodeMap, Player, to_u32};

/// The question whether the player can force a target from `state`, pay at most `cost`, and regret no move by more than
/// `regret`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Goal<const N: usize> {
    pub state: State<N>,
    pub cost: Cost,
    pub regret: Cost,
}

/// The index of an entry in [`Proofs`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct EntryId(pub NodeId);

/// A strategy that meets a goal, with upper bounds on its cost and its regret.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Proof {
    pub cost: Cost,
    pub regret: Cost,
    /// The entry that holds the strategy's moves. It is `None` if the player has reached a target, or if her strategy
    /// on the last fully built stage is good enough.
    pub entry: Option<EntryId>,
}

/// What is known about a goal.
pub(super) enum GoalResult {
    Holds(Proof),
    /// The goal fails. It also fails for every cost below this one.
    Fails(Cost),
    /// The goal is assumed to fail. That becomes certain if the goal at this index of `Proofs::tentative` fails.
    Tentative(usize),
    Unknown,
}

#[derive(Clone, Copy)]
enum EntryStatus {
    /// The goal holds. The two numbers are the range of its moves in `Proofs::moves`.
    Holds(u32, u32),
    Fails,
    /// The goal is still being searched, or it failed only because such a goal was assumed to fail. The number is its
    /// index in `Proofs::tentative`.
    Tentative(u32),
    /// The entry was tentative and has been withdrawn. Lookups ignore it.
    Withdrawn,
}

/// One stored goal and its status.
struct Entry<const N: usize> {
    /// The other players' budgets. The player's own budget is part of the key, and is 0 here.
    others_budgets: PlayerBudgets<N>,
    cost: Cost,
    regret: Cost,
    status: EntryStatus,
    /// The index of this entry's key in `Proofs::newest`.
    key: u32,
    /// The next older entry with the same key. The entries of one key form a linked list.
    older: Option<EntryId>,
}

/// All the goals that have been searched for one player on one stage.
pub(crate) struct Proofs<const N: usize> {
    player: Player,
    /// The newest entry for each key. A key is a site and the player's own budget.
    newest: IndexMap<(Site, Cost), Option<EntryId>, FxBuildHasher>,
    entries: NodeMap<Entry<N>>,
    /// The moves of all proofs, each with the entry that proves the rest of the play.
    moves: Vec<(MoveId, Option<EntryId>)>,
    /// The stack of goals that are only assumed to fail, oldest first.
    tentative: Vec<EntryId>,
    /// The number of entries examined since the search last counted them against its time limit.
    pub(super) entries_scanned: Cell<usize>,
}

impl<const N: usize> Proofs<N> {
    /// The memory of one entry, in units of the size limit.
    pub const ENTRY_SIZE: usize = N.div_ceil(4);
    /// The number of proof moves that take one unit of the size limit.
    pub const MOVES_PER_UNIT: usize = 8;
    /// Examining this many entries takes as long as one visit to a node. A lookup's first entries, up to this number,
    /// are included in the visit.
    pub const ENTRIES_PER_VISIT: usize = 16;
    pub fn new(player: Player) -> Self {
        Self {
            player,
            newest: IndexMap::default(),
            entries: NodeMap::default(),
            moves: Vec::new(),
            tentative: Vec::new(),
            entries_scanned: Cell::new(0),
        }
    }

    /// Returns the memory of all entries, in units of the size limit.
    pub fn size(&self) -> usize {
        Self::ENTRY_SIZE * self.entries.len()
    }

    /// Returns what the stored entries imply about a goal.
    pub(super) fn look_up(&self, Goal { state, cost, regret }: Goal<N>) -> GoalResult {
        let theirs = state.budgets.without(self.player);
        let newest = self.newest.get(&(state.site, state.budgets[self.player])).copied().flatten();
        let mut recalled = GoalResult::Unknown;
        for (place, id) in std::iter::successors(newest, |id| self.entries[id.0].older).enumerate() {
            self.entries_scanned.update(|scanned| scanned + usize::from(place >= Self::ENTRIES_PER_VISIT));
            let entry = &self.entries[id.0];
            let is_harder = || theirs.covers(entry.others_budgets) && cost <= entry.cost && regret <= entry.regret;
            match entry.status {
                EntryStatus::Holds(..)
                    if entry.others_budgets.covers(theirs) && cost >= entry.cost && regret >= entry.regret =>
                {
                    return GoalResult::Holds(Proof { cost: entry.cost, regret: entry.regret, entry: Some(id) });
                }
                EntryStatus::Fails if is_harder() => return GoalResult::Fails(entry.cost.just_above()),
                EntryStatus::Tentative(place) if is_harder() => recalled = GoalResult::Tentative(place as usize),
                _ => {}
            }
        }
        recalled
    }

    /// Adds a goal whose search is beginning, and returns its index in `tentative`.
    ///
    /// The goal is assumed to fail until its search ends, because a proof never needs to return to its own goal.
    pub(super) fn open(&mut self, Goal { state, cost, regret }: Goal<N>) -> usize {
        let slot = self.newest.entry((state.site, state.budgets[self.player]));
        let (key, newest) = (to_u32(slot.index()), slot.or_default());
        let (their_budget, standing) =
            (state.budgets.without(self.player), EntryStatus::Tentative(to_u32(self.tentative.len())));
        let id = EntryId(self.entries.push(Entry {
            others_budgets: their_budget,
            cost,
            regret,
            status: standing,
            key,
            older: *newest,
        }));
        *newest = Some(id);
        self.tentative.push(id);
        self.tentative.len() - 1
    }

    /// Records that the tentative goal at index `place` fails, and that it fails for every cost below `least`. All
    /// later tentative goals then fail too.
    pub(super) fn refute(&mut self, place: usize, least: Cost) {
        self.entries[self.tentative[place].0].cost = if least.is_finite() { least.just_below() } else { least };
        while self.tentative.len() > place
            && let Some(id) = self.tentative.pop()
        {
            self.entries[id.0].status = EntryStatus::Fails;
            self.unlink_implied(id);
        }
    }

    /// Removes from a key's list the older entries that the newly decided entry `settled` makes redundant.
    fn unlink_implied(&mut self, settled: EntryId) {
        let Entry { others_budgets: their_budget, cost, regret, status: standing, .. } = self.entries[settled.0];
        let is_implied = |old: &Entry<N>| match (standing, old.status) {
            (_, EntryStatus::Withdrawn) => true,
            (EntryStatus::Holds(..), EntryStatus::Holds(..)) => {
                their_budget.covers(old.others_budgets) && old.cost >= cost && old.regret >= regret
            }
            (EntryStatus::Fails, EntryStatus::Fails) => {
                old.others_budgets.covers(their_budget) && old.cost <= cost && old.regret <= regret
            }
            _ => false,
        };
        let mut newer = settled;
        while let Some(id) = self.entries[newer.0].older {
            *self.entries_scanned.get_mut() += 1;
            if is_implied(&self.entries[id.0]) {
                self.entries[newer.0].older = self.entries[id.0].older;
            } else {
                newer = id;
            }
        }
    }

    /// Withdraws the tentative goals from index `place` onward, because their failure may depend on a wrong assumption.
    pub(super) fn withdraw(&mut self, place: usize) {
        for id in self.tentative.drain(place..) {
            self.entries[id.0].status = EntryStatus::Withdrawn;
        }
    }

    /// Records that the tentative goal at index `place` holds by the given moves, and returns its proof.
    pub(super) fn confirm(
        &mut self,
        place: usize,
        cost: Cost,
        regret: Cost,
        moves: impl Iterator<Item = (MoveId, Option<EntryId>)>,
    ) -> Proof {
        let (id, first) = (self.tentative[place], to_u32(self.moves.len()));
        self.withdraw(place);
        self.moves.extend(moves);
        let entry = &mut self.entries[id.0];
        (entry.cost, entry.regret, entry.status) = (cost, regret, EntryStatus::Holds(first, to_u32(self.moves.len())));
        self.unlink_implied(id);
        Proof { cost, regret, entry: Some(id) }
    }

    /// Returns the moves of a proof, each with the entry that proves the rest. A proof has one move at the player's own
    /// node, and all surviving moves at the opponent's node.
    pub fn moves(&self, id: EntryId) -> &[(MoveId, Option<EntryId>)] {
        let EntryStatus::Holds(first, end) = self.entries[id.0].status else { return &[] };
        &self.moves[first as usize..end as usize]
    }

    /// Returns the site of an entry and the player's own budget there.
    pub fn key(&self, id: EntryId) -> (Site, Cost) {
        *self.newest.get_index(self.entries[id.0].key as usize).expect("keys are never removed").0
    }
}
