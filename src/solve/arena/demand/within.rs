//! Whether `V_r` of a state is within a cost, by a depth-first search: one of her moves must do, and all of the opponent's.
//!
//! # Invariants
//!
//! - The trials on the stack are a path of states. Each one's goal is what the move before it has left of the goal before.
//! - A yes rests only on goals that were proved before it, so the proofs have no loop, and following them she arrives.
//! - An open goal is taken to fail, and so is any harder one at its site: a proof that came back to it could start
//!   from there instead. A failure that used this rests on that trial, and is only a doubt. It becomes a no if that
//!   trial fails too, and is forgotten if it holds.
//!
//! # Why each skip is sound
//!
//! - Her best value on the ground is a lower bound on every later stage. A move that costs more than the goal even by
//!   that bound fails without a search. Her moves are sorted by it, so all that follow fail too. One such move of the
//!   opponent's fails his whole node.
//! - Her strategy on the ground is a proof if it meets the goal and her budget: it then survives on this stage, where
//!   the opponent has fewer moves and her alternatives are no better.
//! - An alternative matters only while `regret + alternative` is below the goal's cost, so A* may stop at that value.
//! - After a failure, `least` is the lowest cost at which some move might have fared otherwise. The no is kept for
//!   every cost below it.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::Arc;

use super::best::BestSearch;
use super::ground::{Ground, Link, Plays, State, checked_sum};
use super::meter::{Halt, SEARCH};
use super::proofs::{EntryId, Goal, Proof, Proofs, Recalled};
use crate::game::Pins;
use crate::game::{Cost, MoveId, Player};
use crate::solve::arena::direct::budgets::Budgets;
use crate::solve::arena::direct::sweep::Sweep;
use crate::solve::arena::view::viewpoint::Viewpoint;

/// A goal whose moves are being tried.
struct Trial<const N: usize> {
    goal: Goal<N>,
    is_hers: bool,
    /// Where its moves begin in the search's list, and the one being tried.
    first: usize,
    current: usize,
    /// The alternative to her move being tried, or a value below it that serves as well.
    alternative: Cost,
    /// The worst cost and regret of the moves that have held.
    cost: Cost,
    regret: Cost,
    /// The least cost that the moves that have failed could still be kept to.
    least: Cost,
    /// Its own place among the doubts, and the oldest doubt that a failure so far rests on.
    place: usize,
    rests_on: usize,
}

#[derive(Default)]
struct Stack<const N: usize> {
    trials: Vec<Trial<N>>,
    links: Vec<Link<N>>,
    /// For each of `links` that has held, its proof.
    proofs: Vec<Option<EntryId>>,
}

impl<const N: usize> Stack<N> {
    /// In the size limit's units.
    fn size(&self) -> usize {
        2 * self.trials.len() + self.links.len()
    }
}

pub(crate) struct Prover<const N: usize> {
    pub player: Player,
    pub proofs: Proofs<N>,
    /// Her values on the whole stage. Wherever their strategy is good enough, it is a proof that needs no search.
    pub known: Option<Arc<Budgets>>,
    /// Says which moves she may make.
    view: Arc<Viewpoint>,
}

impl<const N: usize> Prover<N> {
    pub fn new(view: Arc<Viewpoint>, known: Option<Arc<Budgets>>) -> Self {
        Self { player: view.player, proofs: Proofs::new(view.player), known, view }
    }

    /// For a player who insists on some of her moves.
    pub fn pinned(ground: &Ground, player: Player, pins: &Pins) -> Result<Self, Halt> {
        let view = Arc::new(ground.views[player].pinned(pins));
        let values = Sweep::new(&view, ground.regret(player).min(Cost::AMPLE)).run(&view, None, &ground.control)?;
        Ok(Self::new(Arc::clone(&view), Some(Arc::new(Budgets::new(view, values)))))
    }

    pub fn permits(&self, mv: MoveId) -> bool {
        self.view.permits(mv)
    }

    /// Her move at a state of hers, under a proof's entry.
    pub fn choice(&self, state: State<N>, entry: Option<EntryId>) -> Option<MoveId> {
        match entry {
            Some(entry) => Some(self.proofs.moves(entry).first()?.0),
            None => self.known.as_ref()?.values.via(state.node),
        }
    }

    /// A proof that needs no search.
    pub fn at_hand(&self, plays: &impl Plays<N>, goal: Goal<N>) -> Option<Proof> {
        if let Recalled::Holds(proof) = self.recall(plays, goal) { Some(proof) } else { None }
    }

    fn recall(&self, plays: &impl Plays<N>, goal: Goal<N>) -> Recalled {
        if goal.state.site.arrived[self.player] {
            return Recalled::Holds(Proof { cost: Cost::ZERO, regret: Cost::ZERO, entry: None });
        }
        let least = plays.ground().least(goal.state, self.player);
        if least > goal.cost || !least.is_finite() {
            return Recalled::Fails(least);
        }
        if let Some(known) = &self.known {
            let (cost, regret) = (known.values.value(goal.state.node), known.values.regret(goal.state.node));
            let survives = || {
                let (budget, most_regret) = plays.allowance(goal.state, self.player);
                cost <= budget && regret <= most_regret
            };
            if cost.is_finite() && cost <= goal.cost && regret <= goal.regret && survives() {
                return Recalled::Holds(Proof { cost, regret, entry: None });
            }
        }
        self.proofs.recall(goal)
    }

    /// `None` if the goal cannot be met. If interrupted, all that was settled is kept for the next call.
    pub fn prove(
        &mut self,
        plays: &mut impl Plays<N>,
        best: &mut BestSearch<N>,
        goal: Goal<N>,
    ) -> Result<Option<Proof>, Halt> {
        let mut stack = Stack::default();
        let outcome = self.search(plays, best, &mut stack, goal).inspect_err(|_| self.proofs.forget(0));
        plays.ground().control.release(stack.size());
        outcome
    }

    fn search(
        &mut self,
        plays: &mut impl Plays<N>,
        best: &mut BestSearch<N>,
        stack: &mut Stack<N>,
        mut goal: Goal<N>,
    ) -> Result<Option<Proof>, Halt> {
        let mut answer = self.recall(plays, goal);
        loop {
            if matches!(answer, Recalled::Unknown) {
                self.open(plays, stack, goal)?;
            } else if stack.trials.is_empty() {
                return Ok(if let Recalled::Holds(proof) = answer { Some(proof) } else { None });
            } else if let Some(conclusion) = self.hear(plays.ground(), stack, &answer)? {
                answer = conclusion;
                continue;
            }
            answer = match self.next_goal(plays, best, stack)? {
                Some(next) => {
                    goal = next;
                    self.recall(plays, goal)
                }
                None => self.conclude_by_exhaustion(plays.ground(), stack),
            };
        }
    }

    /// Her most promising move is tried first, and the opponent's most harmful.
    fn open(&mut self, plays: &mut impl Plays<N>, stack: &mut Stack<N>, goal: Goal<N>) -> Result<(), Halt> {
        plays.ground().meter.visit(1 + self.proofs.entries_scanned.take() / Proofs::<N>::ENTRIES_A_VISIT)?;
        plays.ground().control.allow(1, SEARCH)?;
        let (first, size_before) = (stack.links.len(), stack.size());
        plays.links(goal.state, &mut stack.links).inspect_err(|_| stack.links.truncate(first))?;
        let (ground, player) = (plays.ground(), self.player);
        let is_hers = ground.owner(goal.state) == player;
        let totals = |link: &Link<N>| {
            let worst = self
                .known
                .as_ref()
                .filter(|_| !link.head.site.arrived[player])
                .map(|known| known.values.value(link.head.node));
            let least = ground.least(link.head, player);
            [least, worst.unwrap_or(least)].map(|rest| ground.cost(goal.state, link.mv, player) + rest)
        };
        if is_hers {
            stack.links[first..].sort_by_key(totals);
        } else {
            stack.links[first..].sort_by_key(|link| Reverse(totals(link)[1]));
        }
        stack.proofs.resize(stack.links.len(), None);
        let place = self.proofs.open(goal);
        let (alternative, least, cost, regret) = (Cost::INFINITE, Cost::INFINITE, Cost::ZERO, Cost::ZERO);
        stack.trials.push(Trial {
            goal,
            is_hers,
            first,
            current: first,
            alternative,
            cost,
            regret,
            least,
            place,
            rests_on: place,
        });
        ground.control.keep(stack.size() - size_before + Proofs::<N>::ENTRY_SIZE);
        Ok(())
    }

    /// The goal after the next move of the latest trial that is worth trying.
    fn next_goal(
        &self,
        plays: &mut impl Plays<N>,
        best: &mut BestSearch<N>,
        stack: &mut Stack<N>,
    ) -> Result<Option<Goal<N>>, Halt> {
        let (trial, player) = (stack.trials.last_mut().expect("a trial is open"), self.player);
        let Goal { state, regret, .. } = trial.goal;
        while let Some(&link) = stack.links.get(trial.current) {
            let cost = plays.ground().cost(state, link.mv, player);
            let least = cost + plays.ground().least(link.head, player);
            let after = |allowance: Cost| Goal { state: link.head, cost: allowance.excess_over(cost), regret };
            if least > trial.goal.cost {
                trial.least = trial.least.min(least);
                break;
            }
            if !trial.is_hers {
                return Ok(Some(after(trial.goal.cost)));
            }
            if self.permits(link.mv) {
                // An alternative above this leaves the cost in force as the stricter promise.
                let enough = trial.goal.cost.excess_over(regret);
                let others = stack.links[trial.first..].iter().copied().filter(|other| other.mv != link.mv);
                trial.alternative = best.least(plays, state, others, enough)?;
                let allowance = trial.goal.cost.min(regret + trial.alternative);
                if least <= allowance {
                    return Ok(Some(after(allowance)));
                }
            }
            trial.current += 1;
        }
        Ok(None)
    }

    /// Tells the latest trial how its move fared, and returns its own answer if that settles it.
    fn hear(&mut self, ground: &Ground, stack: &mut Stack<N>, answer: &Recalled) -> Result<Option<Recalled>, Halt> {
        let trial = stack.trials.last_mut().expect("a trial is open");
        let tried = trial.current;
        trial.current += 1;
        let own_cost = ground.cost(trial.goal.state, stack.links[tried].mv, self.player);
        let Recalled::Holds(proof) = answer else {
            if let Recalled::InDoubt(place) = answer {
                trial.rests_on = trial.rests_on.min(*place);
            }
            let least = match *answer {
                // The cap keeps these sums as far from overflow as the goals are.
                Recalled::Fails(least) if least.is_finite() => {
                    (own_cost + least).min(trial.goal.cost.min(Cost::AMPLE) + Cost::AMPLE)
                }
                Recalled::Fails(least) => least,
                _ => trial.goal.cost.just_above(),
            };
            // A move that breaks its own promise does so whatever cost is asked for.
            if trial.alternative >= trial.goal.cost.excess_over(trial.goal.regret) {
                trial.least = trial.least.min(least);
            }
            return Ok((!trial.is_hers).then(|| self.conclude(ground, stack, None)));
        };
        let cost = checked_sum(own_cost, proof.cost)?;
        trial.cost = trial.cost.max(cost);
        trial.regret = trial.regret.max(proof.regret).max(cost.excess_over(trial.alternative));
        stack.proofs[tried] = proof.entry;
        Ok(trial.is_hers.then(|| self.conclude(ground, stack, Some(tried..tried + 1))))
    }

    /// With no move left to try, the opponent's node holds if he had moves and all of them held.
    fn conclude_by_exhaustion(&mut self, ground: &Ground, stack: &mut Stack<N>) -> Recalled {
        let trial = stack.trials.last().expect("a trial is open");
        let held = trial.first..trial.current;
        let holds = !trial.is_hers && !held.is_empty() && held.end == stack.links.len();
        self.conclude(ground, stack, holds.then_some(held))
    }

    /// Ends the latest trial: with the moves that prove it, or else as a failure.
    fn conclude(&mut self, ground: &Ground, stack: &mut Stack<N>, held: Option<Range<usize>>) -> Recalled {
        let size_before = stack.size();
        let trial = stack.trials.pop().expect("a trial is open");
        let answer = match held {
            Some(held) => {
                ground.control.keep(held.len() / Proofs::<N>::MOVES_A_UNIT);
                let moves = held.map(|index| (stack.links[index].mv, stack.proofs[index]));
                Recalled::Holds(self.proofs.confirm(trial.place, trial.cost, trial.regret, moves))
            }
            None if trial.rests_on < trial.place => Recalled::InDoubt(trial.rests_on),
            None => {
                self.proofs.refute(trial.place, trial.least);
                Recalled::Fails(trial.least)
            }
        };
        stack.links.truncate(trial.first);
        stack.proofs.truncate(trial.first);
        ground.control.release(size_before - stack.size());
        answer
    }
}
