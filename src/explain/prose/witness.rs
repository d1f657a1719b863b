//! Describes a witness in words. A *witness* is an example that shows how a player's regret arises.
//!
//! A witness contains a *play*, which is a path through the game. It usually also contains a better play, which the
//! player could have had by choosing another move. The function `summary` writes a short text, and the function
//! `describe` writes a long one.

use itertools::Itertools;

use super::page::Page;
use super::question::Subject;
use super::sentence::{Sentence, say};
use crate::game::display::ArenaWords;
use crate::game::text::listed;
use crate::game::{MoveId, Player};
use crate::solve::{Ending, Witness};

/// Returns the moves that the player really chose. It skips the other players' moves, and the moves at nodes without a
/// choice.
fn choices_of(words: ArenaWords, player: Player, moves: &[MoveId]) -> impl Iterator<Item = MoveId> {
    let graph = &words.0.graph;
    moves.iter().copied().filter(move |&mv| graph.has_choice(graph.tail(mv), player))
}

/// Describes a witness in at most two sentences.
pub(crate) fn summary(words: ArenaWords, rank: usize, player: Player, witness: &Witness) -> Sentence {
    let (me, moves) = (words.player(player), &witness.play);
    let (play, verb) = (words.play(moves), words.sense().verb());
    let around = |from: usize| (words.when_capitalized(&moves[..from]), words.play(&moves[from..]));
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
            let whatever = words.whatever_others(player, rank);
            say!("With the right choices, {me} has nothing to regret{whatever}.")
        }
        (Ending::Target, Some(better)) => {
            let helps = |other| choices_of(words, other, &better.play[better.fork..]).next().is_some();
            let helped = if words.0.players().others(player).any(helps) {
                format!(", if {} had then helped", words.others(player))
            } else {
                String::new()
            };
            let leaves_fork = |mv: &&MoveId| words.0.ends(**mv).0 == words.0.ends(better.play[better.fork]).0;
            let visit = match better.play[..=better.fork].iter().filter(leaves_fork).count() {
                1 => String::new(),
                count => format!(" on visit number {count}"),
            };
            let [got, could] = [moves, &better.play].map(|play| words.total_of(player, play));
            say!(
                "This regret occurs in the play {play}. There {me} {verb} {got}, but could have {paid} {could} by choosing {instead}{visit}{helped}.",
                play,
                paid = words.paid(),
                instead = words.mv(better.play[better.fork])
            )
        }
    }
}

/// Adds a full description of a witness to a page, with follow-up questions. The page will also highlight the play and
/// the better play.
pub(crate) fn describe(page: &mut Page, words: ArenaWords, rank: usize, player: Player, witness: &Witness) {
    let (me, verb, moves) = (words.player(player), words.sense().verb(), &witness.play);
    let paid = words.cost_of(player, moves);
    page.play.clone_from(moves);
    if witness.ending == Ending::Target {
        let (play, total) = (words.play(moves), words.total_of(player, moves));
        page.item(format!(
            "The regret of {} comes from the play {play}, in which {me} {verb} {total}.",
            words.regret(witness.regret)
        ));
        let question = format!("Why does {me} {} {}?", words.sense().choose("pay", "get"), words.total(player, paid));
        page.add_follow_up(question, Subject::Sum(player, moves.clone()).at(rank));
    }
    if witness.ending != Ending::Target || witness.better.is_none() {
        page.item(summary(words, rank, player, witness));
    }
    let Some(better) = &witness.better else { return };
    let (could, instead) = (words.cost_of(player, &better.play), words.mv(better.play[better.fork]));
    page.better_play.clone_from(&better.play);
    page.item(format!(
        "By choosing {instead}, {me} could have {} {}, in the play {}.",
        words.paid(),
        words.total_of(player, &better.play),
        words.play(&better.play)
    ));
    let help = |other| {
        let made: Vec<_> = choices_of(words, other, &better.play[better.fork..])
            .map(|mv| words.mv(mv).to_string())
            .dedup_with_count()
            .map(|(count, mv)| if count > 1 { format!("{mv} {count} times") } else { mv })
            .collect();
        (!made.is_empty())
            .then(|| format!("In that play, {} helps by choosing {}. ", words.player(other), listed(made, 3)))
    };
    let help: String = words.0.players().others(player).filter_map(help).collect();
    let regret =
        if witness.ending == Ending::Target { words.subtraction(player, paid, could) } else { "∞".to_owned() };
    page.item(format!("{help}So the regret is {regret}."));
    page.add_follow_up(
        format!("How does the better play add up to {}?", words.total(player, could)),
        Subject::Best(player, better.play.clone(), better.fork + 1).at(rank),
    );
    let changed = better.play[..=better.fork].to_vec();
    page.add_follow_up(
        format!("How high can {me}'s regret be after {instead}?"),
        Subject::Value(player, changed).at(rank),
    );
}
