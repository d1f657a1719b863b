//! A player's regret, the deletions that follow, and the end of the run.

use itertools::Itertools;

use super::Teller;
use crate::explain::arena::ArenaRun;
use crate::explain::arena::pruning::Deleted;
use crate::explain::run::Finish;
use crate::explain::why::witness::summary;
use crate::explain::words::{self, Words, rank_symbol};
use crate::game::text::{counted, listed};
use crate::game::{Game, MoveId, Player};
use crate::solve::report::outcomes::Outcomes;

impl Teller<'_> {
    pub(super) fn regret(self) -> Option<String> {
        let conclusion = self.study.conclusion.as_ref()?.by(self.step)?;
        let (me, regret) = (self.me(), conclusion.answer.regret);
        let opening = format!("{me}'s regret at rank {} is {}", self.rank, self.words.regret(regret));
        let shown = conclusion
            .witness
            .as_ref()
            .map(|witness| format!(" {}", summary(self.words, self.view.player, witness)))
            .unwrap_or_default();
        if !regret.is_finite() {
            return Some(format!("{opening}, whatever {me} does.{shown} So none of {me}'s strategies is deleted."));
        }
        let plan = &conclusion.answer.plan;
        let choices: Vec<MoveId> = plan.choices_in_play(super::super::SMALL).into_iter().unique().collect();
        let remembers =
            if choices.iter().map(|&mv| self.words.0.graph.tail(mv)).all_unique() { "" } else { ", by history" };
        let strategy = match choices.len() {
            0 => ", with no move to make".to_owned(),
            _ => format!(", by playing {}{remembers}", listed(choices.iter().map(|&mv| self.words.mv(mv)), 3)),
        };
        Some(format!("{opening}{strategy}.{shown}"))
    }

    pub fn cut(self, deleted: &Deleted) -> Option<String> {
        let (me, stage) = (self.me(), &self.view.stage);
        let before = stage.origins(deleted.history.split_last()?.1);
        let after = match (before.is_empty(), deleted.is_only_history) {
            (true, true) => String::new(),
            (true, false) => " at the start".to_owned(),
            (false, _) => format!(" after {}", self.words.play(&before)),
        };
        let [risk, regret] = [deleted.regret, self.study.regret(self.step)?].map(|cost| self.words.regret(cost));
        Some(format!(
            "{me}'s move {} is deleted{after}. Making it risks a regret of {risk}, whatever {me} does next. That is more than the {regret} that {me} can guarantee.",
            self.words.mv(deleted.mv)
        ))
    }
}

impl ArenaRun {
    pub(super) fn survivors_sentence(&self, rank: usize) -> String {
        let (words, survivors) = (Words(&self.arena), &self.survivors[rank].value);
        let regrets = self.regrets.ranks()[rank - 1];
        let (deleted, limited) = (survivors.fates.newly_deleted, survivors.fates.newly_limited);
        let change = match (deleted, limited) {
            (0, 0) => format!("It deletes no {}move", if rank == 1 { "" } else { "further " }),
            (_, 0) => format!("It deletes {} (✗)", counted(deleted, "move")),
            (0, _) => format!("It deletes {} after some histories only (?)", counted(limited, "move")),
            _ => {
                format!("It deletes {} (✗), and {limited} more after some histories only (?)", counted(deleted, "move"))
            }
        };
        let [first, second] =
            Player::BOTH.map(|player| format!("{} for {}", words.regret(regrets[player]), words.player(player)));
        let loops = survivors.loops.as_ref().map(|remark| format!(" {remark}")).unwrap_or_default();
        let left = counted(survivors.fates.in_play, "move");
        format!(
            "{} keeps the strategies of least regret: {first} and {second}. {change}, which leaves {left} in play.{loops}",
            rank_symbol(rank)
        )
    }

    pub(super) fn end_sentence(&self) -> Option<String> {
        let rank = self.regrets.ranks().len();
        let (outcomes, repeated) = match &self.finish.as_ref()?.value {
            Finish::Stopped(limit) => {
                return Some(format!("The run stops here: {limit}. The regrets found so far are exact."));
            }
            Finish::Stable { outcomes, repeated } => (outcomes, *repeated),
        };
        let regrets = self.regrets.ranks().last()?.map(|regret| self.arena.scale.difference(regret));
        let survivors = &self.survivors.last()?.value;
        let game = Game::Arena(self.arena.clone());
        let result = match (outcomes, &survivors.only_play) {
            (Outcomes::Listed(pairs), Some(play)) => format!(
                "One play survives, {}, in which {}.",
                Words(&self.arena).play(play),
                words::outcome(&game, &pairs[0])
            ),
            (Outcomes::CanLoop, _) if survivors.loops.is_some() => survivors.loops.clone()?,
            _ => words::outcomes(&game, outcomes),
        };
        Some(format!("{} {result}", words::stability(game.separator(), &regrets, rank, repeated)))
    }
}
