//! The sentence of each step: what happened and why, in the game's own names and numbers.

mod deletions;
mod preparation;
mod product;
mod sweeps;

use super::study::Study;
use super::{ArenaRun, Event};
use crate::explain::step::StepId;
use crate::explain::words::Words;
use crate::game::{MoveId, NodeId, Player};
use crate::solve::arena::direct::search::Interval;
use crate::solve::arena::view::viewpoint::Viewpoint;

/// Tells one player's work as it stands at one step.
#[derive(Clone, Copy)]
pub(super) struct Teller<'a> {
    pub words: Words<'a>,
    pub study: &'a Study,
    pub view: &'a Viewpoint,
    pub step: StepId,
    pub rank: usize,
}

impl ArenaRun {
    pub(super) fn teller(&self, step: StepId) -> Option<Teller<'_>> {
        let study = self.study_at(step, Player::One)?;
        Some(Teller { words: Words(&self.arena), study, view: &study.view, step, rank: self.journal.mark(step).rank })
    }

    pub fn sentence(&self, step: StepId) -> String {
        let Some(teller) = self.teller(step) else { return self.introduction() };
        let sentence = match self.event(step) {
            Event::Start => Some(self.introduction()),
            Event::Targets => Some(teller.targets()),
            Event::Best(node) => teller.best(node),
            Event::Stranded => Some(teller.stranded()),
            Event::Alternatives(node) => Some(teller.alternatives(node)),
            Event::Begun(remembers) => teller.begun(remembers),
            Event::Expanded(remembers, node) => teller.expanded(remembers, node),
            Event::FinalRegrets => teller.final_regrets(),
            Event::Layer(depth) => teller.layer(depth),
            Event::Probed => teller.probed(),
            Event::Minmax => teller.minmax(),
            Event::SweepBegun => teller.sweep_begun(),
            Event::Settled(node) => teller.settled(node),
            Event::Level(index) => teller.level(index),
            Event::Swept => teller.swept(),
            Event::Regret => teller.regret(),
            Event::Cut(index) => teller.cut(&self.deleted[index as usize].value),
            Event::Survivors => Some(self.survivors_sentence(teller.rank)),
            Event::End => self.end_sentence(),
        };
        sentence.expect("a step is recorded together with what it tells of")
    }

    fn introduction(&self) -> String {
        let words = Words(&self.arena);
        let [first, second] = Player::BOTH.map(|player| words.player(player));
        let aim =
            words.sense().choose("Each wants to reach a target ★ cheaply", "Each wants a high payoff at the end ★");
        let noun = words.sense().noun();
        format!(
            "{first} moves at (round) nodes, {second} at [square] ones. {aim}; a move's numbers are its {noun} for {first}/{second}."
        )
    }
}

impl Teller<'_> {
    pub fn me(self) -> String {
        self.words.player(self.view.player)
    }

    pub fn other(self) -> String {
        self.words.player(self.view.player.opponent())
    }

    pub fn node(self, node: NodeId) -> String {
        self.words.copy(&self.view.stage, node)
    }

    /// A move of the stage, where its node is understood.
    pub fn choice(self, mv: MoveId) -> String {
        self.words.choice(self.view.stage.move_origin(mv))
    }

    pub fn total(self, cost: crate::game::Cost) -> String {
        self.words.total(self.view.player, cost)
    }

    fn narrowed(self, Interval { low, high }: Interval) -> String {
        let (me, [low_text, high_text]) = (self.me(), [low, high].map(|end| self.words.regret(end)));
        if low == high {
            format!("So {me}'s regret is exactly {high_text}.")
        } else {
            format!("So {me}'s regret lies between {low_text} and {high_text}.")
        }
    }
}

/// The first few clauses, joined by semicolons.
fn clauses(mut all: impl ExactSizeIterator<Item = String>) -> String {
    const MOST: usize = 3;
    let rest = all.len().checked_sub(MOST).filter(|&rest| rest > 0).map(|rest| format!("and so on for {rest} more"));
    all.by_ref().take(MOST).chain(rest).collect::<Vec<_>>().join("; ")
}
