//! Whether `V_r` of a state is within a cost, by a depth-first search: one of her moves must do, and all of the opponent's.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::Arc;

use super::best::BestSearch;
use super::ground::{Ground, Link, Plays, State, checked_sum};
use super::proofs::{EntryId, Goal, Proof, Proofs, Recalled};
use crate::game::{Cost, MoveId, Pins, Player};
use crate::solve::arena::direct::budgets::Budgets;
use crate::solve::arena::direct::sweep::Sweep;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::Limit;

/// Going through this many entries takes as long as a visit. Counting them makes the size limit a limit on time too.
const ENTRIES_A_VISIT: usize = 16;

/// A goal whose moves are being tried.
struct Trial {
    goal: Goal,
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
struct Stack {
    trials: Vec<Trial>,
    links: Vec<Link>,
    /// For each of `links` that has held, its proof.
    proofs: Vec<Option<EntryId>>,
}

pub(crate) struct Prover {
    pub player: Player,
    pub proofs: Proofs,
    /// Her values on the whole stage. Wherever their strategy is good enough, it is a proof that needs no search.
    pub known: Option<Arc<Budgets>>,
    /// Says which moves she may make.
    view: Arc<Viewpoint>,
}

impl Prover {
    pub fn new(view: Arc<Viewpoint>, known: Option<Arc<Budgets>>) -> Self {
        Self { player: view.player, proofs: Proofs::new(view.player), known, view }
    }

    /// For a player who insists on some of her moves.
    pub fn pinned(ground: &Ground, player: Player, pins: &Pins) -> Result<Self, Limit> {
        let view = Arc::new(ground.views[player].pinned(pins));
        let values = Sweep::new(&view, ground.regret(player).min(Cost::AMPLE)).run(&view, None, &ground.control)?;
        Ok(Self::new(Arc::clone(&view), Some(Arc::new(Budgets::new(view, values)))))
    }

    pub fn permits(&self, mv: MoveId) -> bool {
        self.view.permits(mv)
    }

    /// Her move at a state of hers, under a proof's entry.
    pub fn choice(&self, state: State, entry: Option<EntryId>) -> Option<MoveId> {
        match entry {
            Some(entry) => Some(self.proofs.moves(entry).first()?.0),
            None => self.known.as_ref()?.values.via(state.node),
        }
    }

    /// A proof that needs no search.
    pub fn at_hand(&self, plays: &impl Plays, goal: Goal) -> Option<Proof> {
        if let Recalled::Holds(proof) = self.recall(plays, goal) { Some(proof) } else { None }
    }

    fn recall(&self, plays: &impl Plays, goal: Goal) -> Recalled {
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
    pub fn prove(&mut self, plays: &mut impl Plays, best: &mut BestSearch, goal: Goal) -> Result<Option<Proof>, Limit> {
        self.search(plays, best, goal).inspect_err(|_| self.proofs.forget(0))
    }

    fn search(
        &mut self,
        plays: &mut impl Plays,
        best: &mut BestSearch,
        mut goal: Goal,
    ) -> Result<Option<Proof>, Limit> {
        let mut stack = Stack::default();
        let mut answer = self.recall(plays, goal);
        loop {
            if matches!(answer, Recalled::Unknown) {
                self.open(plays, &mut stack, goal)?;
            } else if stack.trials.is_empty() {
                return Ok(if let Recalled::Holds(proof) = answer { Some(proof) } else { None });
            } else if let Some(conclusion) = self.hear(plays.ground(), &mut stack, &answer)? {
                answer = conclusion;
                continue;
            }
            answer = match self.next_goal(plays, best, &mut stack)? {
                Some(next) => {
                    goal = next;
                    self.recall(plays, goal)
                }
                None => self.conclude_by_exhaustion(&mut stack),
            };
        }
    }

    /// Her most promising move is tried first, and the opponent's most harmful.
    fn open(&mut self, plays: &mut impl Plays, stack: &mut Stack, goal: Goal) -> Result<(), Limit> {
        plays.ground().visit(1 + std::mem::take(&mut self.proofs.entries_scanned) / ENTRIES_A_VISIT)?;
        let first = stack.links.len();
        plays.links(goal.state, &mut stack.links)?;
        let (ground, player) = (plays.ground(), self.player);
        let is_hers = ground.owner(goal.state) == player;
        let totals = |link: &Link| {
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
        Ok(())
    }

    /// The goal after the next move of the latest trial that is worth trying.
    fn next_goal(
        &self,
        plays: &mut impl Plays,
        best: &mut BestSearch,
        stack: &mut Stack,
    ) -> Result<Option<Goal>, Limit> {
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
    fn hear(&mut self, ground: &Ground, stack: &mut Stack, answer: &Recalled) -> Result<Option<Recalled>, Limit> {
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
            return Ok((!trial.is_hers).then(|| self.conclude(stack, None)));
        };
        let cost = checked_sum(own_cost, proof.cost)?;
        trial.cost = trial.cost.max(cost);
        trial.regret = trial.regret.max(proof.regret).max(cost.excess_over(trial.alternative));
        stack.proofs[tried] = proof.entry;
        Ok(trial.is_hers.then(|| self.conclude(stack, Some(tried..tried + 1))))
    }

    /// With no move left to try, the opponent's node holds if he had moves and all of them held.
    fn conclude_by_exhaustion(&mut self, stack: &mut Stack) -> Recalled {
        let trial = stack.trials.last().expect("a trial is open");
        let held = trial.first..trial.current;
        let holds = !trial.is_hers && !held.is_empty() && held.end == stack.links.len();
        self.conclude(stack, holds.then_some(held))
    }

    /// Ends the latest trial: with the moves that prove it, or else as a failure.
    fn conclude(&mut self, stack: &mut Stack, held: Option<Range<usize>>) -> Recalled {
        let trial = stack.trials.pop().expect("a trial is open");
        let answer = match held {
            Some(held) => {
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
        answer
    }
}
