//! Writes the text for each step of the solver on a matrix. The text says what the solver does and why, with the game's
//! own names and numbers. `Run` calls the function `sentence`.
//!
//! Terms:
//!
//! - A *rank* is one round of the solver. It finds each player's regret, and then deletes the strategies with a higher
//!   regret. What is not deleted *survives*.

use itertools::Itertools;

use super::record::MatrixEvent;
use super::run::MatrixRun;
use super::side::MatrixSide;
use crate::explain::prose::{self, Sentence, rank_symbol, reason_for_stopping};
use crate::explain::steps::step::StepId;
use crate::game::text::listed;
use crate::game::{Game, Matrix, Player};
use crate::solve::RunEnd;

/// The maximum number of strategies whose regret calculation is written out in one sentence.
pub(crate) const MAX_REGRETS_LISTED: usize = 2;

/// Returns the text of a step. The step must already be recorded.
pub(crate) fn sentence(run: MatrixRun, step: StepId) -> Sentence {
    run.side(step).and_then(|side| event_sentence(run, side, step)).unwrap_or_else(|| introduction(run.matrix)).into()
}

/// Says how to read a matrix.
fn introduction(matrix: &Matrix) -> String {
    let (names, noun) = (matrix.info.player_names().collect_vec(), matrix.sense.noun());
    let aim = matrix.sense.choose("lower", "higher");
    match &names[..] {
        [only] => format!("{only} chooses a row, and has no opponent. Each cell holds a {noun}, and {aim} is better."),
        [first, second] if matrix.is_against_nature() => format!(
            "{first} chooses a row, which is called a strategy. A column is an event that {first} cannot control or predict, so we say that {second} chooses it. Each cell holds {first}'s {noun}, and {aim} is better."
        ),
        [first, second] => format!(
            "{first} chooses a row and {second} chooses a column, at the same time. These choices are called strategies. Each cell holds their {noun}s, written {}, and {aim} is better.",
            matrix.separator.join(names.clone())
        ),
        _ => format!(
            "{} each choose a strategy, all at the same time. A row is one player's strategy, and a column is one combination of the others' strategies. Each cell holds the players' {noun}s in order, and {aim} is better.",
            listed(names, 3)
        ),
    }
}

/// Says how the regret in a cell is calculated. The order of the subtraction differs for costs and for payoffs.
fn regret_rule(side: MatrixSide) -> String {
    let me = side.player_name();
    side.matrix.sense.choose(
        format!("{me}'s regret in a cell is the cost there, minus the cost of the best response."),
        format!("{me}'s regret in a cell is the payoff of the best response, minus the payoff in that cell."),
    )
}

/// Returns the text of a step. Returns `None` for the very first step, whose text is the introduction.
fn event_sentence(run: MatrixRun, side: MatrixSide, step: StepId) -> Option<String> {
    let MatrixSide { rank_results, player, .. } = side;
    let (me, rank, sense) = (side.player_name(), run.phase_id(step).rank, run.matrix.sense);
    Some(match run.event(step) {
        MatrixEvent::Start => return None,
        MatrixEvent::Response(theirs) => {
            let best = rank_results.response(player, theirs)?;
            let (name, amount) = (side.quoted_name(best), side.amount(best, theirs));
            let (aim, noun, among) = (sense.choose("lowest", "highest"), sense.noun(), side.surviving());
            format!(
                "{}, {me}'s best response is {name}, because it has the {aim} {among}{noun}, {amount}.",
                side.condition(theirs)
            )
        }
        MatrixEvent::Regrets(theirs) => {
            let each = rank_results.lines[player].iter().map(|&own| {
                format!("{} with {}", side.subtraction(own, theirs).unwrap_or_default(), side.strategy_phrase(own))
            });
            format!(
                "{} {}, the regret is {}.",
                regret_rule(side),
                side.condition(theirs),
                listed(each, MAX_REGRETS_LISTED)
            )
        }
        MatrixEvent::WorstRegret(own) => format!(
            "The worst regret of {} is {}. {}",
            side.strategy_phrase(own),
            side.worst_regret(own)?,
            side.comparison(own, rank_results.worst(player, own)?.against)?
        ),
        MatrixEvent::Regret => {
            let (best, regret) = (side.any_of(&rank_results.survivors()[player]), side.regret());
            let opening = if rank == 1 && player == Player::ONE {
                "We will do this calculation more than once, and each pass is called a rank. "
            } else {
                ""
            };
            format!(
                "{opening}{me}'s best choice is {best}, because no strategy has a lower worst regret. So {me}'s regret at rank {rank} is {regret}."
            )
        }
        MatrixEvent::Deleted(_) => deleted(side)?,
        MatrixEvent::Survivors => {
            format!("{} The remaining game is called {}.", survivors(run, side, rank), rank_symbol(rank))
        }
        MatrixEvent::End => end(run, rank)?,
    })
}

/// Says which of a player's strategies a rank deletes, and why.
pub(super) fn deleted(side: MatrixSide) -> Option<String> {
    let (me, regret) = (side.player_name(), side.regret());
    Some(match &side.deleted()[..] {
        [] => {
            format!("{me} deletes nothing, because no {}strategy has a worst regret above {regret}.", side.surviving())
        }
        [only] => format!(
            "{me} deletes {}, because its worst regret is {} and the lowest is only {regret}.",
            side.strategy_phrase(*only),
            side.worst_regret(*only)?
        ),
        many => format!("{me} deletes {}, because their worst regrets are above {regret}.", side.names(many, 5)),
    })
}

/// Lists the strategies that each player keeps after a rank.
fn survivors(run: MatrixRun, side: MatrixSide, rank: usize) -> String {
    let (kept, players) = (side.rank_results.survivors(), run.matrix.players());
    if players.count() > 2 && players.iter().skip(1).all(|player| run.twin(player) == Some(Player::ONE)) {
        return format!("After rank {rank}, each player keeps {}.", side.names(&kept[side.player], 6));
    }
    let sides = run.matrix.deciding_players().iter().map(|player| MatrixSide { player, ..side });
    let mut each = sides.map(|side| format!("{} keeps {}", side.player_name(), side.names(&kept[side.player], 6)));
    format!("After rank {rank}, {}.", each.join("; "))
}

/// Says why the solver stops, and what survives.
fn end(run: MatrixRun, rank: usize) -> Option<String> {
    let RunEnd::Stable { outcomes, repeated } = run.ranks.run_end()? else { return None };
    let last = rank - usize::from(*repeated);
    if run.matrix.is_against_nature() {
        // In this case only one player chooses. Her opponent, "nature", only stands for events that she cannot control.
        //
        // Report her regret at rank 1, because only rank 1 compares all the rows. Later ranks compare only the rows
        // that survive.
        let first = MatrixSide { matrix: run.matrix, rank_results: run.rank_results(1), player: Player::ONE };
        return Some(format!(
            "No further rank deletes anything, so we stop. {} should choose {}. Its worst regret in the full table is {}, and no other row has a lower one.",
            first.player_name(),
            first.any_of(&run.rank_results(last).survivors()[Player::ONE]),
            first.regret()
        ));
    }
    let stability = reason_for_stopping(run.matrix.separator, run.ranks.regrets().last()?, last, *repeated);
    Some(format!("{stability} {}", prose::outcomes(&Game::Matrix(run.matrix.clone()), outcomes)))
}
