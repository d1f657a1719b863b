//! The table in which `Prover`, a depth-first search, stores its answers for one player.
//!
//! The search answers questions, called *goals*. A goal asks: can the player force the game from a given node to one of
//! her targets, within a given cost and regret? If she can, the goal *holds*, and the moves that show this are a
//! *proof*. Otherwise the goal *fails*. Together, the proofs are her strategy.
//!
//! A node of the searched graph is a `State`, which has a `Site` and budgets. The site says where the game is. Each
//! player's *budget* is the most that she may still pay.
//!
//! One entry of the table can answer many goals. Take two goals with the same site, and the same budget for this
//! player. One goal is easier than the other if three things are true: it allows at least as much cost, it allows at
//! least as much regret, and no other player has a larger budget in it. If a goal holds, every easier goal holds too.
//! If a goal fails, every harder goal fails too.

use std::cell::Cell;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::base::{Site, State};
use super::player_budgets::PlayerBudgets;
use crate::game::{Cost, MoveId, NodeId, NodeMap, Player, to_u32};

/// The question whether the player can force the play from `state` to a target. She may pay at most `cost` in total.
/// Her regret about each move may be at most `regret`.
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
    /// The entry that holds the strategy's moves.
    ///
    /// This is `None` in two cases, in which no moves have to be stored:
    ///
    /// - The player has already reached a target.
    /// - The strategy in `Prover::known`, which was computed before this search, meets the goal.
    pub entry: Option<EntryId>,
}

/// What is known about a goal.
pub(super) enum GoalResult {
    Holds(Proof),
    /// The goal fails. The number is a lower bound: the goal also fails if its `cost` is changed to any smaller number
    /// than this one.
    Fails(Cost),
    /// The goal is assumed to fail for now. It depends on another goal, and really fails if that goal fails. The number
    /// is the other goal's index in `Proofs::tentative`.
    Tentative(usize),
    Unknown,
}

#[derive(Clone, Copy)]
enum EntryStatus {
    /// The goal holds. The two numbers are the start and the end of its moves in `Proofs::moves`.
    Holds(u32, u32),
    Fails,
    /// The goal is assumed to fail for now. Either its search is still running, or its failure depends on a search that
    /// is still running. The number is its index in `Proofs::tentative`.
    Tentative(u32),
    /// The goal was assumed to fail, but that assumption was dropped. Lookups ignore this entry.
    Withdrawn,
}

/// One stored goal and its status.
struct Entry<const N: usize> {
    /// The other players' budgets. This player's own budget is set to 0 in this field, because it is part of the
    /// entry's key in `Proofs::newest`.
    others_budgets: PlayerBudgets<N>,
    cost: Cost,
    regret: Cost,
    status: EntryStatus,
    /// The index of this entry's key in `Proofs::newest`.
    key: u32,
    /// The next older entry with the same key. The entries of one key form a linked list.
    older: Option<EntryId>,
}

/// All the goals that have been searched for one player on one graph.
pub(crate) struct Proofs<const N: usize> {
    player: Player,
    /// The newest entry for each key. A key is a site and the player's own budget.
    newest: IndexMap<(Site, Cost), Option<EntryId>, FxBuildHasher>,
    entries: NodeMap<Entry<N>>,
    /// The moves of all proofs. Each move is paired with the entry that proves the goal after that move.
    moves: Vec<(MoveId, Option<EntryId>)>,
    /// The stack of goals that are only assumed to fail, oldest first.
    tentative: Vec<EntryId>,
    /// The number of entries that have been examined since `Prover` last read this field. `Prover` converts the number
    /// to time with `ENTRIES_PER_VISIT`, and resets it to 0.
    pub(super) entries_scanned: Cell<usize>,
}

impl<const N: usize> Proofs<N> {
    /// The memory of one entry, in units of the solver's *size limit*. That limit restricts both memory and time.
    pub const ENTRY_SIZE: usize = N.div_ceil(4);
    /// This many stored moves use one unit of the size limit.
    pub const MOVES_PER_UNIT: usize = 8;
    /// The solver measures the time of a search by counting visits to nodes. Examining this many entries counts as one
    /// visit. The first `ENTRIES_PER_VISIT` entries that each lookup examines are not counted.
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
        let others_budgets = state.budgets.without(self.player);
        let newest = self.newest.get(&(state.site, state.budgets[self.player])).copied().flatten();
        let mut result = GoalResult::Unknown;
        for (scanned_before, id) in std::iter::successors(newest, |id| self.entries[id.0].older).enumerate() {
            self.entries_scanned.update(|scanned| scanned + usize::from(scanned_before >= Self::ENTRIES_PER_VISIT));
            let entry = &self.entries[id.0];
            let is_harder =
                || others_budgets.covers(entry.others_budgets) && cost <= entry.cost && regret <= entry.regret;
            match entry.status {
                EntryStatus::Holds(..)
                    if entry.others_budgets.covers(others_budgets) && cost >= entry.cost && regret >= entry.regret =>
                {
                    return GoalResult::Holds(Proof { cost: entry.cost, regret: entry.regret, entry: Some(id) });
                }
                EntryStatus::Fails if is_harder() => return GoalResult::Fails(entry.cost.just_above()),
                EntryStatus::Tentative(tentative_index) if is_harder() => {
                    result = GoalResult::Tentative(tentative_index as usize);
                }
                _ => {}
            }
        }
        result
    }

    /// Adds a goal when its search begins. Returns the goal's index in the field `tentative`.
    ///
    /// The goal is assumed to fail until its search ends. So the search stops if a loop in the graph leads back to the
    /// same goal. No proof is lost in this way, because a strategy that returns to the goal could skip the loop.
    pub(super) fn open(&mut self, Goal { state, cost, regret }: Goal<N>) -> usize {
        let slot = self.newest.entry((state.site, state.budgets[self.player]));
        let (key, newest) = (to_u32(slot.index()), slot.or_default());
        let (others_budgets, status) =
            (state.budgets.without(self.player), EntryStatus::Tentative(to_u32(self.tentative.len())));
        let id = EntryId(self.entries.push(Entry { others_budgets, cost, regret, status, key, older: *newest }));
        *newest = Some(id);
        self.tentative.push(id);
        self.tentative.len() - 1
    }

    /// Records that the tentative goal at index `tentative_index` really fails. It fails for every cost below `least`.
    ///
    /// The later goals in the field `tentative` are marked as failed too. They were tentative only because this goal,
    /// or one of them, was assumed to fail.
    pub(super) fn refute(&mut self, tentative_index: usize, least: Cost) {
        self.entries[self.tentative[tentative_index].0].cost =
            if least.is_finite() { least.just_below() } else { least };
        while self.tentative.len() > tentative_index
            && let Some(id) = self.tentative.pop()
        {
            self.entries[id.0].status = EntryStatus::Fails;
            self.unlink_implied(id);
        }
    }

    /// Removes the entries that `settled` makes redundant from its linked list. `settled` is an entry whose goal has
    /// just been found to hold or to fail.
    ///
    /// An older entry is redundant if its result follows from the result of `settled`. Older entries that are
    /// `Withdrawn` are removed too.
    fn unlink_implied(&mut self, settled: EntryId) {
        let Entry { others_budgets, cost, regret, status, .. } = self.entries[settled.0];
        let is_implied = |old: &Entry<N>| match (status, old.status) {
            (_, EntryStatus::Withdrawn) => true,
            (EntryStatus::Holds(..), EntryStatus::Holds(..)) => {
                others_budgets.covers(old.others_budgets) && old.cost >= cost && old.regret >= regret
            }
            (EntryStatus::Fails, EntryStatus::Fails) => {
                old.others_budgets.covers(others_budgets) && old.cost <= cost && old.regret <= regret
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

    /// Withdraws the tentative goals from index `tentative_index` onward. They were assumed to fail, but that may be
    /// wrong.
    pub(super) fn withdraw(&mut self, tentative_index: usize) {
        for id in self.tentative.drain(tentative_index..) {
            self.entries[id.0].status = EntryStatus::Withdrawn;
        }
    }

    /// Records that the tentative goal at index `tentative_index` holds, and that `moves` prove it. Returns the proof.
    pub(super) fn confirm(
        &mut self,
        tentative_index: usize,
        cost: Cost,
        regret: Cost,
        moves: impl Iterator<Item = (MoveId, Option<EntryId>)>,
    ) -> Proof {
        let (id, first) = (self.tentative[tentative_index], to_u32(self.moves.len()));
        self.withdraw(tentative_index);
        self.moves.extend(moves);
        let entry = &mut self.entries[id.0];
        (entry.cost, entry.regret, entry.status) = (cost, regret, EntryStatus::Holds(first, to_u32(self.moves.len())));
        self.unlink_implied(id);
        Proof { cost, regret, entry: Some(id) }
    }

    /// Returns the moves of a proof. Each move is paired with the entry that proves the goal after that move.
    ///
    /// At the player's own node, a proof has one move. At another player's node, it has all the possible moves.
    pub fn moves(&self, id: EntryId) -> &[(MoveId, Option<EntryId>)] {
        let EntryStatus::Holds(first, end) = self.entries[id.0].status else { return &[] };
        &self.moves[first as usize..end as usize]
    }

    /// Returns the site of an entry and the player's own budget there.
    pub fn key(&self, id: EntryId) -> (Site, Cost) {
        *self.newest.get_index(self.entries[id.0].key as usize).expect("keys are never removed").0
    }
}
