//! Phrases that several of the neighbouring modules use to describe the solver's steps on a graph game.

use crate::explain::prose::{Sentence, say};
use crate::explain::steps::arena::study::StudyAtStep;
use crate::game::display::ArenaWords;
use crate::game::{Cost, MoveId, Player, Sense};
use crate::solve::Interval;

/// A sentence lists at most this many moves of one node.
pub(super) const MAX_MOVES: usize = 3;

/// States the range that contains the player's regret, as far as the solver knows. If the range is a single number,
/// states the exact regret.
pub(super) fn regret_range(words: ArenaWords, player: Player, Interval { low, high }: Interval) -> Sentence {
    let (me, [low_text, high_text]) = (words.player(player), [low, high].map(|end| words.regret(end)));
    if low == high {
        say!("So {me}'s regret is exactly {high_text}.")
    } else {
        say!("So the lowest regret that {me} can guarantee is between {low_text} and {high_text}.")
    }
}

/// Describes a move and the node that it leads to, as in "“go” costs 1 and leads to B, whose best case is 4".
///
/// `rest` is the value of that node, and `measure` is the name for this kind of value. In the example, `rest` is 4 and
/// `measure` is "best case".
pub(super) fn move_and_rest(study: StudyAtStep, mv: MoveId, measure: &str, rest: Cost) -> Sentence {
    let (graph, me, origin) = (study.view.graph(), study.player_name(), study.view.stage.move_origin(mv));
    let (choice, head) = (study.move_name(mv), graph.head(mv));
    let cost = study.total(study.view.cost(mv)) + &study.words.collisions(study.view.player, &[origin]);
    let (choice, cost) = if study.view.is_hers(graph.tail(mv)) {
        (choice, cost)
    } else {
        // Normally we write "costs Ann 4". But "costs Player 1 4" is hard to read. So if the name ends with a digit,
        // write "costs 4 for Player 1".
        let whose = if me.ends_with(|last: char| last.is_ascii_digit()) {
            format!("{cost} for {me}")
        } else {
            format!("{me} {cost}")
        };
        (say!("{owner}'s move {choice}", owner = study.owner_name(graph.tail(mv)), choice), whose)
    };
    let next = study.name_unless_map(say!("{name},", name = study.node_name(head)), "a position");
    let rest = study.total(rest);
    match (study.words.sense(), study.view.is_target(head)) {
        (Sense::Costs, true) => say!("{choice} costs {cost} and reaches a target", choice),
        (Sense::Costs, false) => {
            say!("{choice} costs {cost} and leads to {next} whose {measure} is {rest}", choice, next)
        }
        (Sense::Payoffs, true) => say!("{choice} ends the game with that payoff", choice),
        (Sense::Payoffs, false) => say!("{choice} leads to {next} whose {measure} is {rest}", choice, next),
    }
}
