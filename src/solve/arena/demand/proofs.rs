//! The answers to one player's questions "can she keep within this cost and this regret from here?".
//!
//! A yes is kept with the moves that prove it, so the proofs together are her strategy.

use std::cell::Cell;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::allowances::Allowances;
use super::ground::{Site, State};
use crate::game::{Cost, MoveId, NodeId, NodeMap, Player, compact};

/// Can she arrive from `state` for at most `cost`, regretting no move by more than `regret`?
#[derive(Clone, Copy, Debug)]
pub(crate) struct Goal<const N: usize> {
    pub state: State<N>,
    pub cost: Cost,
    pub regret: Cost,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct EntryId(pub NodeId);

/// A way to meet a goal.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Proof {
    pub cost: Cost,
    pub regret: Cost,
    /// `None` where she has arrived, or where her strategy on the whole stage does the rest.
    pub entry: Option<EntryId>,
}

pub(super) enum Recalled {
    Holds(Proof),
    /// No lower cost than this can be kept to.
    Fails(Cost),
    /// It fails if the question at this place among the doubts does.
    InDoubt(usize),
    Unknown,
}

#[derive(Clone, Copy)]
enum Standing {
    /// Where its moves begin and end.
    Holds(u32, u32),
    Fails,
    /// Still being searched, or failed only because such a question was taken to fail. Holds its place among the doubts.
    InDoubt(u32),
    Forgotten,
}

/// A yes serves every smaller budget of the others', larger cost and larger regret. A no serves the opposite ones.
struct Entry<const N: usize> {
    /// Her own is in the key, and 0 here.
    their_budget: Allowances<N>,
    cost: Cost,
    regret: Cost,
    standing: Standing,
    key: u32,
    older: Option<EntryId>,
}

pub(crate) struct Proofs<const N: usize> {
    player: Player,
    /// The newest entry for each site and budget of her own.
    newest: IndexMap<(Site, Cost), Option<EntryId>, FxBuildHasher>,
    entries: NodeMap<Entry<N>>,
    moves: Vec<(MoveId, Option<EntryId>)>,
    doubts: Vec<EntryId>,
    /// How many entries have been gone through since the search last paid for that.
    pub(super) entries_scanned: Cell<usize>,
}

impl<const N: usize> Proofs<N> {
    /// What an entry takes of the size limit, and how many of a proof's moves take one unit.
    pub const ENTRY_SIZE: usize = N.div_ceil(4);
    pub const MOVES_A_UNIT: usize = 8;
    /// Going through this many entries takes as long as a visit to a node, which pays for the first so many.
    pub const ENTRIES_A_VISIT: usize = 16;
    pub fn new(player: Player) -> Self {
        Self {
            player,
            newest: IndexMap::default(),
            entries: NodeMap::default(),
            moves: Vec::new(),
            doubts: Vec::new(),
            entries_scanned: Cell::new(0),
        }
    }

    /// What the entries take of the size limit.
    pub fn size(&self) -> usize {
        Self::ENTRY_SIZE * self.entries.len()
    }

    pub(super) fn recall(&self, Goal { state, cost, regret }: Goal<N>) -> Recalled {
        let theirs = state.budgets.without(self.player);
        let newest = self.newest.get(&(state.site, state.budgets[self.player])).copied().flatten();
        let mut recalled = Recalled::Unknown;
        for (place, id) in std::iter::successors(newest, |id| self.entries[id.0].older).enumerate() {
            self.entries_scanned.update(|scanned| scanned + usize::from(place >= Self::ENTRIES_A_VISIT));
            let entry = &self.entries[id.0];
            let is_harder = || theirs.covers(entry.their_budget) && cost <= entry.cost && regret <= entry.regret;
            match entry.standing {
                Standing::Holds(..)
                    if entry.their_budget.covers(theirs) && cost >= entry.cost && regret >= entry.regret =>
                {
                    return Recalled::Holds(Proof { cost: entry.cost, regret: entry.regret, entry: Some(id) });
                }
                Standing::Fails if is_harder() => return Recalled::Fails(entry.cost.just_above()),
                Standing::InDoubt(place) if is_harder() => recalled = Recalled::InDoubt(place as usize),
                _ => {}
            }
        }
        recalled
    }

    /// Takes a goal to fail until it is settled, since no proof needs to come back to it. Returns its place among the doubts.
    pub(super) fn open(&mut self, Goal { state, cost, regret }: Goal<N>) -> usize {
        let slot = self.newest.entry((state.site, state.budgets[self.player]));
        let (key, newest) = (compact(slot.index()), slot.or_default());
        let (their_budget, standing) =
            (state.budgets.without(self.player), Standing::InDoubt(compact(self.doubts.len())));
        let id = EntryId(self.entries.push(Entry { their_budget, cost, regret, standing, key, older: *newest }));
        *newest = Some(id);
        self.doubts.push(id);
        self.doubts.len() - 1
    }

    /// The goal at this place fails, as it would at any cost below `least`, and with it all that was doubted since.
    pub(super) fn refute(&mut self, place: usize, least: Cost) {
        self.entries[self.doubts[place].0].cost = if least.is_finite() { least.just_below() } else { least };
        while self.doubts.len() > place
            && let Some(id) = self.doubts.pop()
        {
            self.entries[id.0].standing = Standing::Fails;
            self.unlink_implied(id);
        }
    }

    /// Shortens the list of an entry that has just been settled, by the entries that say no more than it does.
    fn unlink_implied(&mut self, settled: EntryId) {
        let Entry { their_budget, cost, regret, standing, .. } = self.entries[settled.0];
        let is_implied = |old: &Entry<N>| match (standing, old.standing) {
            (_, Standing::Forgotten) => true,
            (Standing::Holds(..), Standing::Holds(..)) => {
                their_budget.covers(old.their_budget) && old.cost >= cost && old.regret >= regret
            }
            (Standing::Fails, Standing::Fails) => {
                old.their_budget.covers(their_budget) && old.cost <= cost && old.regret <= regret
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

    /// Drops the doubts from this place on, which may have rested on something that is not so.
    pub(super) fn forget(&mut self, place: usize) {
        for id in self.doubts.drain(place..) {
            self.entries[id.0].standing = Standing::Forgotten;
        }
    }

    /// The goal at this place holds, by these moves.
    pub(super) fn confirm(
        &mut self,
        place: usize,
        cost: Cost,
        regret: Cost,
        moves: impl Iterator<Item = (MoveId, Option<EntryId>)>,
    ) -> Proof {
        let (id, first) = (self.doubts[place], compact(self.moves.len()));
        self.forget(place);
        self.moves.extend(moves);
        let entry = &mut self.entries[id.0];
        (entry.cost, entry.regret, entry.standing) = (cost, regret, Standing::Holds(first, compact(self.moves.len())));
        self.unlink_implied(id);
        Proof { cost, regret, entry: Some(id) }
    }

    /// Her one move or all of the opponent's, each with the proof of what follows.
    pub fn moves(&self, id: EntryId) -> &[(MoveId, Option<EntryId>)] {
        let Standing::Holds(first, end) = self.entries[id.0].standing else { return &[] };
        &self.moves[first as usize..end as usize]
    }

    /// Where an entry stands, and her budget there.
    pub fn key(&self, id: EntryId) -> (Site, Cost) {
        *self.newest.get_index(self.entries[id.0].key as usize).expect("keys are never removed").0
    }
}
