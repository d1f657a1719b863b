//! A worst play, in words.

use super::page::Page;
use super::question::Subject;
use super::words::surviving;
use crate::game::text::listed;
use crate::game::words::Words;
use crate::game::{MoveId, Player};
use crate::solve::{Ending, Witness};

/// In one sentence.
pub(crate) fn summary(words: Words, rank: usize, player: Player, witness: &Witness) -> String {
    let (me, other, play) = (words.player(player), words.others(player), &witness.play);
    let reached =
        |from: usize| if from == 0 { String::new() } else { format!("After {}, ", words.play(&play[..from])) };
    let paid = || words.cost_of(player, play);
    match (witness.ending, &witness.better) {
        (Ending::DeadEnd, _) => {
            format!("The play can run {} into a dead end, where {me} never arrives.", words.play(play))
        }
        (Ending::Loop(from), _) => {
            let opening = if from == 0 { "The".to_owned() } else { reached(from) + "the" };
            format!("{opening} play can go round {} for ever, so {me} never arrives.", words.play(&play[from..]))
        }
        (Ending::Unbounded(from), _) => {
            format!(
                "{}{} can go round {} any number of times, and each round costs {me} more.",
                reached(from),
                if from == 0 { words.0.about.others_first(player) } else { other },
                words.play(&play[from..])
            )
        }
        (Ending::Target, None) => format!(
            "No other {}strategy would have done better for {me}, {}.",
            surviving(rank),
            words.whatever_others(player, rank)
        ),
        (Ending::Target, Some(better)) => {
            let [got, could] = [paid(), words.cost_of(player, &better.play)].map(|cost| words.total(player, cost));
            let verb = words.sense().verb();
            format!(
                "At worst the play is {} and {me} {verb} {got}, where {} could have led to {could}.",
                words.play(play),
                words.mv(better.play[better.fork])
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
        (!made.is_empty()).then(|| listed(made.into_iter().map(|mv| words.mv(mv)), 3))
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
