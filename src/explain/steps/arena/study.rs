//! Defines `StudyAtStep`, which shows only the part of a study that is known at one step of the solver. It also formats
//! names and numbers for the sentences and the panes.
//!
//! The solver works in rounds, called *ranks*. Each rank finds each player's regret, and then deletes the strategies
//! with a higher regret. What is not deleted *survives*. A *study* is the calculation of one player's regret at one
//! rank.
//!
//! A study works on a *stage*, which is a graph that contains only the surviving paths through the game. One node of
//! the game can have several copies in the stage. In this file, node ids and move ids refer to the stage, unless a
//! comment says otherwise.

use super::product::ProductAtStep;
use super::record::StudyRecord;
use super::sweep::SweepAtStep;
use super::terms::ExplainedTerms;
use crate::explain::prose::{Mention, Sentence, say};
use crate::explain::steps::step::StepId;
use crate::game::display::ArenaWords;
use crate::game::{Arena, Cost, MoveId, NodeId, Sense};
use crate::solve::{Answer, Attempt, Method, Product, RunningEngine, Study, Viewpoint, Witness};

/// One player's work at one rank, as it is known at `step`.
#[derive(Clone, Copy)]
pub(crate) struct StudyAtStep<'a> {
    pub words: ArenaWords<'a>,
    pub view: &'a Viewpoint,
    pub rank: usize,
    pub step: StepId,
    study: &'a Study,
    record: &'a StudyRecord,
}

impl<'a> StudyAtStep<'a> {
    pub(super) fn new(arena: &'a Arena, study: &'a Study, record: &'a StudyRecord, rank: usize, step: StepId) -> Self {
        Self { words: ArenaWords(arena), view: &study.view, rank, step, study, record }
    }

    /// Returns the same study as it is known at another step.
    pub fn at(self, step: StepId) -> Self {
        Self { step, ..self }
    }

    /// Returns whether the player has a choice at any node. Nodes where the player has already finished do not count.
    pub fn has_choice(self) -> bool {
        self.record.splitter.has_choice
    }

    /// Returns the limit K whose attractor the user sees in detail. This K equals the player's regret.
    ///
    /// The *attractor* for K is the set of nodes from which the player can keep the regret at K or less. The solver's
    /// binary search builds one attractor for each K that it tries.
    pub(super) fn deciding_bound(self) -> Option<Cost> {
        self.record.splitter.deciding_bound
    }

    /// Returns the last step before the solver starts to search for the regret, with either attractors or sweeps (see
    /// the method `sweep`). At that step, the screen does not yet reveal the regret.
    pub fn last_step_before_search(self) -> StepId {
        let stamps = &self.record.stamps;
        if stamps.product_finished == StepId::NEVER { stamps.engine_chosen.previous() } else { stamps.product_finished }
    }

    pub fn method(self) -> Method {
        self.study.method
    }

    /// Returns a node's best case, which is the least that the player can pay from there. Returns `None` if it is not
    /// known yet.
    pub fn best(self, node: NodeId) -> Option<Cost> {
        (self.best_found_at(node) <= self.step).then(|| self.view.best.value(node))
    }

    pub(super) fn best_found_at(self, node: NodeId) -> StepId {
        self.record.stamps.best[node].min(self.record.stamps.stranded)
    }

    /// Returns whether the solver has found the alternative to each move of `node`. A move's *alternative* is the least
    /// that the player can pay by choosing another move at the same node.
    pub fn has_alternatives(self, node: NodeId) -> bool {
        let stamped_nodes = &self.record.stamps.alternatives;
        stamped_nodes
            .binary_search_by_key(&node, |weighed| weighed.value)
            .is_ok_and(|index| stamped_nodes[index].at <= self.step)
    }

    fn work(self) -> Option<&'a RunningEngine> {
        self.study.work.as_ref().filter(|_| self.record.stamps.engine_chosen <= self.step)
    }

    /// Returns the *product*, a larger graph that the solver builds from the stage. Its nodes are (game node, amount
    /// paid, best alternative). The *best alternative* is the lowest total that the player could have paid by changing
    /// one earlier move.
    ///
    /// The solver may first build a simpler graph, whose nodes are only (game node, amount paid). Until the product
    /// exists, this method returns that simpler graph. It returns `None` if neither graph exists at this step.
    pub fn product(self) -> Option<ProductAtStep<'a>> {
        let RunningEngine::Attractors(pipeline) = self.work()? else { return None };
        ProductAtStep::new(self.view, pipeline, &self.record.stamps, self.step)
    }

    /// Returns the sweep on screen, or `None` if no sweep has begun by this step.
    ///
    /// A *sweep* works backward from the end of the game, and finds the player's worst case at each node.
    pub fn sweep(self) -> Option<SweepAtStep<'a>> {
        let RunningEngine::Sweeps(search) = self.work()? else { return None };
        SweepAtStep::new(self.view, search, &self.record.stamps, self.step)
    }

    /// Returns the solver's current attempt. An *attempt* uses one sweep or one attractor to test whether the player
    /// can keep the regret within one limit.
    ///
    /// The returned attempt contains the result of the test only if the test has ended by this step.
    pub fn attempt(self) -> Option<Attempt> {
        self.sweep().map(SweepAtStep::attempt).or_else(|| self.product()?.attempt())
    }

    /// Returns the attempts that ended between the step `since` (exclusive) and the current step (inclusive).
    pub(super) fn attempts_ended_after(self, since: StepId) -> Vec<Attempt> {
        let all: Vec<Attempt> = match self.work() {
            Some(RunningEngine::Attractors(pipeline)) => pipeline.probes.iter().map(|probe| probe.attempt).collect(),
            Some(RunningEngine::Sweeps(search)) => search.passes.iter().map(|pass| pass.attempt).collect(),
            _ => Vec::new(),
        };
        let stamped = all.into_iter().zip(&self.record.stamps.attempts);
        stamped
            .filter(|(_, stamps)| since < stamps.ended && stamps.ended <= self.step)
            .map(|(attempt, _)| attempt)
            .collect()
    }

    /// Returns the player's regret and strategy, or `None` if they have not been stated yet.
    pub fn answer(self) -> Option<&'a Answer> {
        self.study.answer.as_ref().filter(|_| self.record.stamps.regret <= self.step)
    }

    pub fn regret(self) -> Option<Cost> {
        Some(self.answer()?.regret)
    }

    /// Returns a path through the game in which the player's regret occurs, if such a path was recorded.
    pub(super) fn witness(self) -> Option<&'a Witness> {
        self.record.witness.as_ref()
    }

    /// Returns the name of the player whose work this is.
    pub fn player_name(self) -> String {
        self.words.player(self.view.player)
    }

    /// Returns the name that a sentence uses for the player's opponents.
    pub fn others_name(self) -> String {
        self.words.others(self.view.player)
    }

    /// Returns the name of the player who moves at a node.
    pub fn owner_name(self, node: NodeId) -> String {
        self.words.player(self.view.graph().owner(node))
    }

    /// Returns the names of the trusted players as one phrase. A player is *trusted* if the solver assumes that this
    /// player leaves every loop in the end.
    pub fn trusted_names(self) -> String {
        let names = self.view.trusted.iter().map(|player| self.words.player(player)).collect::<Vec<_>>();
        crate::game::text::listed(names, crate::game::Player::MAX)
    }

    /// Returns the word "surviving " from rank 2 on, for use before a noun such as "move". Returns an empty string at
    /// rank 1.
    pub fn surviving(self) -> &'static str {
        crate::explain::prose::surviving(self.rank)
    }

    pub(super) fn explained_before(self) -> ExplainedTerms {
        self.record.splitter.explained_before
    }

    /// Returns the name of a node for use in a sentence.
    pub fn node_name(self, node: NodeId) -> Sentence {
        self.words.named_copy(&self.view.stage, node)
    }

    /// Returns the name of a product's node as the panes show it.
    pub fn product_node_label(self, product: &Product, node: NodeId) -> String {
        self.words.position(self.view, product.position(node), product.kind)
            + if product.is_cut(self.view, node) { "✂" } else { "" }
    }

    /// Returns the name of a product's node for use in a sentence.
    pub fn product_node_name(self, product: &Product, node: NodeId) -> Sentence {
        let at = product.position(node);
        let text = self.words.map_position(self.view.stage.origin(at.node));
        Sentence::from(text.unwrap_or_else(|| self.product_node_label(product, node)))
            .mentioning(Mention::Position(at))
            .with_mentions_of(&self.node_name(at.node))
    }

    /// Returns `name`. If the game is a map (a game on tiles), returns the short text `on_map` instead, because names
    /// on a map are very long.
    ///
    /// In both cases, the panes highlight the same nodes and moves as for `name`.
    pub fn name_unless_map(self, name: Sentence, on_map: &str) -> Sentence {
        if self.words.is_map() { say!("{on_map}").with_mentions_of(&name) } else { name }
    }

    /// Returns the name of a move without its node, such as `“stop”`.
    pub fn move_name(self, mv: MoveId) -> Sentence {
        self.words.choice(self.view.stage.move_origin(mv))
    }

    /// Formats the cost of `mv` plus the cost `rest` as a sum, such as `1 + 4 = 5`. If one of the two costs is 0, only
    /// the total is written.
    pub fn sum(self, mv: MoveId, rest: Cost) -> String {
        let (cost, total) = (self.view.cost(mv), self.total(self.view.cost(mv) + rest));
        if self.words.sense() == Sense::Costs && cost > Cost::ZERO && rest > Cost::ZERO && rest.is_finite() {
            format!("{} + {} = {total}", self.total(cost), self.total(rest))
        } else {
            total
        }
    }

    /// Formats a total cost as the user sees it. For example, if the game has payoffs instead of costs, `cost` is
    /// converted to a payoff.
    pub fn total(self, cost: Cost) -> String {
        self.words.total(self.view.player, cost)
    }
}
