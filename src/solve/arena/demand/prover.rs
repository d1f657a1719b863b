//! Decides by depth-first search whether a player can meet a goal.
//!
//! A *goal* is a question: can the player force the play from a given node to a target, within a given cost and regret?
//! A *proof* is a strategy that does so.
//!
//! **Input:** a goal. **Output:** a proof, or `None`. At the player's own node, one move must succeed. At the
//! opponent's node, all moves must succeed. The "opponent" is all the other players together.
//!
//! # The graph that is searched
//!
//! The solver deletes the worse strategies in rounds. The game graph that remains after a round is a *stage*, and its
//! moves are said to *survive*.
//!
//! A stage can be too large to build. The last stage that was built completely is the *base stage*. This module
//! searches a later stage, which is *lazy*: a node is created only when a search reaches it. The code calls such a node
//! a *state*.
//!
//! # Invariants
//!
//! - The stack holds *trials*. A trial is a goal whose moves are being tried. Each trial's state is one move after the
//!   state of the trial below it.
//! - A proof uses only goals that were proved earlier. So the proofs contain no loop, and they always lead to a target.
//! - A loop can lead the search back to a goal that is still on the stack, or to a harder goal at the same site. The
//!   search then assumes that this goal fails. This loses no proof, because a strategy that returns to the goal could
//!   skip the loop.
//! - Suppose that a goal B fails only because a goal A on the stack is assumed to fail. B's failure is then
//!   *tentative*. It becomes final if A really fails. Otherwise it is forgotten.
//!
//! # Why the pruning is right
//!
//! - The player's *best case* is the least that she pays to reach a target if the others help. Her best case on the
//!   base stage is a lower bound on what she pays on the lazy stage. If this bound for a move is above the goal's cost,
//!   the move fails without a search. At her own node, the moves are sorted by this bound, so all the later moves fail
//!   too. At the opponent's node, one failed move makes the goal fail.
//! - Her strategy from the base stage can be reused as a proof. It must meet the goal, and stay within the budget and
//!   the regret that `MoveSource::limits` returns. It then survives on the lazy stage. Its cost and regret cannot have
//!   risen, because the opponent has fewer moves and her alternatives are no better.
//! - The *alternative* of her move is her best case if she chooses a different move at the same node. There are two
//!   limits on what she pays for the move and the rest of the play: `goal.cost`, and `goal.regret + alternative`. If
//!   the alternative is at least `goal.cost - goal.regret`, only the first limit matters. So the search for the
//!   alternative can stop at that value.
//! - When a goal fails, `Trial::least` holds the lowest allowed cost with which one of its moves might have succeeded.
//!   The search records that the goal fails for every lower cost.
//!
//! **Cost:** exponential in the worst case, because the problem is NP-hard. The stored answers usually keep the search
//! small.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::Arc;

use super::base::{BaseStage, Link, MoveSource, State, checked_sum};
use super::best::BestCaseSearch;
use super::meter::{Halt, SEARCH};
use super::proofs::{EntryId, Goal, GoalResult, Proof, Proofs};
use crate::game::Pins;
use crate::game::{Cost, MoveId, Player};
use crate::solve::arena::direct::budgets::Budgets;
use crate::solve::arena::direct::sweep::Sweep;
use crate::solve::arena::view::viewpoint::Viewpoint;

/// A goal whose moves are being tried.
struct Trial<const N: usize> {
    goal: Goal<N>,
    /// Whether the player herself chooses the move at the goal's state.
    is_hers: bool,
    /// The index in `Stack::links` of this trial's first move.
    first: usize,
    /// The index in `Stack::links` of the move being tried.
    current: usize,
    /// The alternative of the player's current move: her best case if she chooses a different move.
    ///
    /// The value is capped at `goal.cost - goal.regret`. A higher alternative would not allow her to pay more, because
    /// `goal.cost` limits her too.
    alternative: Cost,
    /// The highest cost among the moves that have succeeded.
    cost: Cost,
    /// The highest regret among the moves that have succeeded.
    regret: Cost,
    /// The lowest value of `goal.cost` with which one of the failed moves might succeed.
    least: Cost,
    /// This goal's index in `Proofs::tentative`. That list holds the goals that are only assumed to fail, oldest first.
    tentative_index: usize,
    /// The index in `Proofs::tentative` of the oldest goal on which this trial's failed moves depend.
    ///
    /// A move depends on a goal if the move failed because that goal is assumed to fail. If no move depends on an older
    /// goal, this field equals `tentative_index`.
    depends_on: usize,
}

/// The explicit stack of the depth-first search.
#[derive(Default)]
struct Stack<const N: usize> {
    trials: Vec<Trial<N>>,
    /// The moves of all trials, one trial after another.
    links: Vec<Link<N>>,
    /// For each move in `links` that has succeeded, the proof of the rest of the play.
    proofs: Vec<Option<EntryId>>,
}

impl<const N: usize> Stack<N> {
    /// Returns how much memory the stack uses. The result is not in bytes. It is in the units of the solver's *size
    /// limit*, which restricts both the solver's memory and its time.
    fn size(&self) -> usize {
        2 * self.trials.len() + self.links.len()
    }
}

/// Tests goals for one player on one lazy stage, and stores the answers.
pub(crate) struct Prover<const N: usize> {
    pub player: Player,
    pub proofs: Proofs<N>,
    /// The player's solution of the base stage, including her strategy. If that strategy meets a goal, no search is
    /// needed.
    pub known: Option<Arc<Budgets>>,
    /// The player's view of the base stage, which says which moves she may make.
    view: Arc<Viewpoint>,
}

impl<const N: usize> Prover<N> {
    pub fn new(view: Arc<Viewpoint>, known: Option<Arc<Budgets>>) -> Self {
        Self { player: view.player, proofs: Proofs::new(view.player), known, view }
    }

    /// Returns a prover for a player whose moves are fixed at some nodes. `pins` holds those moves.
    pub fn pinned(base: &BaseStage, player: Player, pins: &Pins) -> Result<Self, Halt> {
        let view = Arc::new(base.views[player].pinned(pins));
        let values = Sweep::new(&view, base.regret(player).min(Cost::MAX_BOUND)).run(&view, None, &base.control)?;
        Ok(Self::new(Arc::clone(&view), Some(Arc::new(Budgets::new(view, values)))))
    }

    pub fn permits(&self, mv: MoveId) -> bool {
        self.view.permits(mv)
    }

    /// Returns the move that the proof in `entry` makes at `state`. The player must be the one who chooses there.
    ///
    /// If `entry` is `None`, returns the move of her strategy from the base stage.
    pub fn choice(&self, state: State<N>, entry: Option<EntryId>) -> Option<MoveId> {
        match entry {
            Some(entry) => Some(self.proofs.moves(entry).first()?.0),
            None => self.known.as_ref()?.values.via(state.node),
        }
    }

    /// Returns a proof of `goal` if one is known without searching.
    pub fn known_proof(&self, plays: &impl MoveSource<N>, goal: Goal<N>) -> Option<Proof> {
        if let GoalResult::Holds(proof) = self.look_up(plays, goal) { Some(proof) } else { None }
    }

    /// Returns what is known about a goal without searching, from the base stage and from the stored answers.
    fn look_up(&self, plays: &impl MoveSource<N>, goal: Goal<N>) -> GoalResult {
        if goal.state.site.arrived[self.player] {
            return GoalResult::Holds(Proof { cost: Cost::ZERO, regret: Cost::ZERO, entry: None });
        }
        let least = plays.base().best_case(goal.state, self.player);
        if least > goal.cost || !least.is_finite() {
            return GoalResult::Fails(least);
        }
        if let Some(known) = &self.known {
            let (cost, regret) = (known.values.value(goal.state.node), known.values.regret(goal.state.node));
            let survives = || {
                let (budget, max_regret) = plays.limits(goal.state, self.player);
                cost <= budget && regret <= max_regret
            };
            if cost.is_finite() && cost <= goal.cost && regret <= goal.regret && survives() {
                return GoalResult::Holds(Proof { cost, regret, entry: None });
            }
        }
        self.proofs.look_up(goal)
    }

    /// Returns a proof of `goal`, or `None` if the goal cannot be met.
    ///
    /// If the search is interrupted, the goals that it has already decided are kept for the next call.
    pub fn prove(
        &mut self,
        plays: &mut impl MoveSource<N>,
        best: &mut BestCaseSearch<N>,
        goal: Goal<N>,
    ) -> Result<Option<Proof>, Halt> {
        let mut stack = Stack::default();
        let outcome = self.search(plays, best, &mut stack, goal).inspect_err(|_| self.proofs.withdraw(0));
        plays.base().control.release(stack.size());
        outcome
    }

    fn search(
        &mut self,
        plays: &mut impl MoveSource<N>,
        best: &mut BestCaseSearch<N>,
        stack: &mut Stack<N>,
        mut goal: Goal<N>,
    ) -> Result<Option<Proof>, Halt> {
        let mut answer = self.look_up(plays, goal);
        loop {
            if matches!(answer, GoalResult::Unknown) {
                self.open(plays, stack, goal)?;
            } else if stack.trials.is_empty() {
                return Ok(if let GoalResult::Holds(proof) = answer { Some(proof) } else { None });
            } else if let Some(conclusion) = self.record_result(plays.base(), stack, &answer)? {
                answer = conclusion;
                continue;
            }
            answer = match self.next_goal(plays, best, stack)? {
                Some(next) => {
                    goal = next;
                    self.look_up(plays, goal)
                }
                None => self.conclude_by_exhaustion(plays.base(), stack),
            };
        }
    }

    /// Pushes a trial for `goal` onto the stack, and sorts its moves.
    ///
    /// At the player's own node, the moves are sorted by their lower bound on her cost, lowest first. `next_goal`
    /// relies on this order, because it stops at the first move whose bound is too high. At the opponent's node, the
    /// move that costs her most comes first. That order is only a heuristic.
    fn open(&mut self, plays: &mut impl MoveSource<N>, stack: &mut Stack<N>, goal: Goal<N>) -> Result<(), Halt> {
        plays.base().meter.visit(1 + self.proofs.entries_scanned.take() / Proofs::<N>::ENTRIES_PER_VISIT)?;
        plays.base().control.check_size(1, SEARCH)?;
        let (first, size_before) = (stack.links.len(), stack.size());
        plays.links(goal.state, &mut stack.links).inspect_err(|_| stack.links.truncate(first))?;
        let (base, player) = (plays.base(), self.player);
        let is_hers = base.owner(goal.state) == player;
        let totals = |link: &Link<N>| {
            let worst = self
                .known
                .as_ref()
                .filter(|_| !link.head.site.arrived[player])
                .map(|known| known.values.value(link.head.node));
            let least = base.best_case(link.head, player);
            [least, worst.unwrap_or(least)].map(|rest| base.cost(goal.state, link.mv, player) + rest)
        };
        if is_hers {
            stack.links[first..].sort_by_key(totals);
        } else {
            stack.links[first..].sort_by_key(|link| Reverse(totals(link)[1]));
        }
        stack.proofs.resize(stack.links.len(), None);
        let tentative_index = self.proofs.open(goal);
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
            tentative_index,
            depends_on: tentative_index,
        });
        base.control.keep(stack.size() - size_before + Proofs::<N>::ENTRY_SIZE);
        Ok(())
    }

    /// Finds the next move to try in the trial on top of the stack. Returns the goal that remains after that move.
    /// Returns `None` if no move is left, or if the next move's lower bound is above the goal's cost. In the second
    /// case the goal fails.
    fn next_goal(
        &self,
        plays: &mut impl MoveSource<N>,
        best: &mut BestCaseSearch<N>,
        stack: &mut Stack<N>,
    ) -> Result<Option<Goal<N>>, Halt> {
        let (trial, player) = (stack.trials.last_mut().expect("a trial is open"), self.player);
        let Goal { state, regret, .. } = trial.goal;
        while let Some(&link) = stack.links.get(trial.current) {
            let cost = plays.base().cost(state, link.mv, player);
            let least = cost + plays.base().best_case(link.head, player);
            let after = |allowance: Cost| Goal { state: link.head, cost: allowance.excess_over(cost), regret };
            if least > trial.goal.cost {
                trial.least = trial.least.min(least);
                break;
            }
            if !trial.is_hers {
                return Ok(Some(after(trial.goal.cost)));
            }
            if self.permits(link.mv) {
                // She may pay at most the goal's cost, and also at most `regret + alternative`. If the alternative is
                // `enough` or more, only the first limit matters. So the search for it can stop at `enough`.
                let enough = trial.goal.cost.excess_over(regret);
                let others = stack.links[trial.first..].iter().copied().filter(|other| other.mv != link.mv);
                trial.alternative = best.best_case(plays, state, others, enough)?;
                let allowance = trial.goal.cost.min(regret + trial.alternative);
                if least <= allowance {
                    return Ok(Some(after(allowance)));
                }
            }
            trial.current += 1;
        }
        Ok(None)
    }

    /// Records the result of the top trial's current move. If that decides the trial, ends the trial and returns its
    /// result.
    fn record_result(
        &mut self,
        base: &BaseStage,
        stack: &mut Stack<N>,
        answer: &GoalResult,
    ) -> Result<Option<GoalResult>, Halt> {
        let trial = stack.trials.last_mut().expect("a trial is open");
        let tried = trial.current;
        trial.current += 1;
        let own_cost = base.cost(trial.goal.state, stack.links[tried].mv, self.player);
        let GoalResult::Holds(proof) = answer else {
            if let GoalResult::Tentative(tentative_index) = answer {
                trial.depends_on = trial.depends_on.min(*tentative_index);
            }
            let least = match *answer {
                // Limit the sum, so that it cannot overflow when costs are added to it again and again.
                GoalResult::Fails(least) if least.is_finite() => {
                    (own_cost + least).min(trial.goal.cost.min(Cost::MAX_BOUND) + Cost::MAX_BOUND)
                }
                GoalResult::Fails(least) => least,
                _ => trial.goal.cost.just_above(),
            };
            // The move has failed. Update `trial.least` only if the move was allowed the goal's whole cost. Otherwise
            // its limit was `regret + alternative`, and a goal with a higher cost would not raise that limit.
            if trial.alternative >= trial.goal.cost.excess_over(trial.goal.regret) {
                trial.least = trial.least.min(least);
            }
            return Ok((!trial.is_hers).then(|| self.conclude(base, stack, None)));
        };
        let cost = checked_sum(own_cost, proof.cost)?;
        trial.cost = trial.cost.max(cost);
        trial.regret = trial.regret.max(proof.regret).max(cost.excess_over(trial.alternative));
        stack.proofs[tried] = proof.entry;
        Ok(trial.is_hers.then(|| self.conclude(base, stack, Some(tried..tried + 1))))
    }

    /// Ends the top trial when it has no move left to try.
    ///
    /// At the player's own node, the goal fails. At the opponent's node, the goal holds if there is at least one move
    /// and every move has succeeded.
    fn conclude_by_exhaustion(&mut self, base: &BaseStage, stack: &mut Stack<N>) -> GoalResult {
        let trial = stack.trials.last().expect("a trial is open");
        let succeeded = trial.first..trial.current;
        let holds = !trial.is_hers && !succeeded.is_empty() && succeeded.end == stack.links.len();
        self.conclude(base, stack, holds.then_some(succeeded))
    }

    /// Ends the top trial and stores its result. `proving_moves` is the range of the moves in `Stack::links` that prove
    /// the goal. It is `None` if the goal has failed.
    fn conclude(&mut self, base: &BaseStage, stack: &mut Stack<N>, proving_moves: Option<Range<usize>>) -> GoalResult {
        let size_before = stack.size();
        let trial = stack.trials.pop().expect("a trial is open");
        let answer = match proving_moves {
            Some(proving_moves) => {
                base.control.keep(proving_moves.len() / Proofs::<N>::MOVES_PER_UNIT);
                let moves = proving_moves.map(|index| (stack.links[index].mv, stack.proofs[index]));
                GoalResult::Holds(self.proofs.confirm(trial.tentative_index, trial.cost, trial.regret, moves))
            }
            None if trial.depends_on < trial.tentative_index => GoalResult::Tentative(trial.depends_on),
            None => {
                self.proofs.refute(trial.tentative_index, trial.least);
                GoalResult::Fails(trial.least)
            }
        };
        stack.links.truncate(trial.first);
        stack.proofs.truncate(trial.first);
        base.control.release(size_before - stack.size());
        answer
    }
}
