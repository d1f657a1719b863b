//! A worst play, in words.

use super::page::Page;
use super::question::Subject;
use super::sentence::{Sentence, say};
use super::words::surviving;
use crate::game::words::Words;
use crate::game::{MoveId, Player};
use crate::solve::{Ending, Witness};

/// Describes a worst play in one sentence.
pub(crate) fn summary(words: Words, rank: usize, player: Player, witness: &Witness) -> Sentence {
    let (me, moves) = (words.player(player), &witness.play);
    let (play, verb) = (words.play(moves), words.sense().verb());
    let around = |from: usize| (words.when_first(&moves[..from]), words.play(&moves[from..]));
    match (witness.ending, &witness.better) {
        (Ending::DeadEnd, _) => say!("The play {play} ends before {me} reaches a target.", play),
        (Ending::Loop(from), _) => {
            let (when, cycle) = around(from);
            say!("{when}, the loop {cycle} can repeat forever, so {me} never reaches a target.", when, cycle)
        }
        (Ending::Unbounded(from), _) => {
            let ((when, cycle), other) = (around(from), words.others(player));
            say!(
                "{when}, {other} can repeat the loop {cycle} any number of times, and {me} pays each time.",
                when,
                cycle
            )
        }
        (Ending::Target, None) => {
            let (surviving, whatever) = (surviving(rank), words.whatever_others(player, rank));
            say!("No other {surviving}moves would have been better for {me}{whatever}.")
        }
        (Ending::Target, Some(better)) => {
            let [got, could] = [moves, &better.play].map(|play| words.total_of(player, play));
            say!(
                "In the play {play}, {me} {verb} {got} but could have {paid} {could} by choosing {instead}.",
                play,
                paid = words.paid(),
                instead = words.mv(better.play[better.fork])
            )
        }
    }
}

/// In full, with both plays to draw and the questions that they raise.
pub(crate) fn describe(page: &mut Page, words: Words, rank: usize, player: Player, witness: &Witness) {
    let (me, verb) = (words.player(player), words.sense().verb());
    page.worst.clone_from(&witness.play);
    let paid = words.cost_of(player, &witness.play);
    if witness.ending == Ending::Target {
        page.item(format!(
            "Worst play: {}, where {me} {verb} {}.",
            words.play(&witness.play),
            words.total(player, paid)
        ));
        page.offer(
            format!("How does the worst play come to {}?", words.total(player, paid)),
            Subject::Sum(player, witness.play.clone()).at(rank),
        );
    }
    if witness.ending != Ending::Target || witness.better.is_none() {
        page.item(summary(words, rank, player, witness));
    }
    let Some(better) = &witness.better else { return };
    let (could, instead) = (words.cost_of(player, &better.play), better.play[better.fork]);
    page.better.clone_from(&better.play);
    page.item(format!(
        "{me} would rather have played {}: {}, for {}.",
        words.mv(instead),
        words.play(&better.play),
        words.total(player, could)
    ));
    let choices = |other, moves: &[MoveId]| {
        let is_theirs = |&&mv: &&MoveId| words.0.graph.has_choice(words.0.graph.tail(mv), other);
        let made: Vec<MoveId> = moves.iter().filter(is_theirs).copied().collect();
        (!made.is_empty()).then(|| Sentence::listed(made.into_iter().map(|mv| words.mv(mv)), 3))
    };
    let behaviour =
        |other| match (words.player(other), choices(other, &witness.play), choices(other, &better.play[better.fork..]))
        {
            (other, Some(plays), Some(helps)) => format!("{other} plays {plays}, yet would have helped with {helps}. "),
            (other, Some(plays), None) => format!("{other} plays {plays}. "),
            (other, None, Some(helps)) => format!("{other} would have helped with {helps}. "),
            (_, None, None) => String::new(),
        };
    let behaviour: String = words.0.players().others(player).map(behaviour).collect();
    let regret = if witness.ending == Ending::Target {
        words.subtraction(player, paid, could)
    } else {
        "unbounded, which is ∞".to_owned()
    };
    page.item(format!("{behaviour}The regret is {regret}."));
    let changed = better.play[..=better.fork].to_vec();
    page.offer(
        format!("Why could {me} have had {}?", words.total(player, could)),
        Subject::Best(player, changed.clone()).at(rank),
    );
    page.offer(format!("Then why not play {}?", words.mv(instead)), Subject::Value(player, changed).at(rank));
}
