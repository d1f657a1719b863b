//! Writes the sentences that are shown at the end of a rank. They state each player's regret, the deleted moves, and
//! what survives. This file also writes the sentence that says why the solver stops.
//!
//! Terms:
//!
//! - A *rank* is one round of the solver. It finds each player's regret, and then deletes the strategies with a higher
//!   regret. What is not deleted *survives*.
//! - A *play* is a whole path through the game.

use itertools::Itertools;

use crate::explain::prose::{self, Sentence, outcome, rank_symbol, reason_for_stopping, say, summary};
use crate::explain::steps::arena::run::ArenaRun;
use crate::explain::steps::arena::study::StudyAtStep;
use crate::game::display::ArenaWords;
use crate::game::text::{counted, listed};
use crate::game::{Cost, Game, MoveId, Player};
use crate::solve::{DeletedMove, MoveCounts, MoveStatus, Outcomes, RunEnd, SMALL_SIZE};

/// Describes a play in which the player's regret occurs. Returns `None` if no such play was recorded.
pub(crate) fn worst_play(study: StudyAtStep) -> Option<Sentence> {
    study.witness().map(|witness| summary(study.words, study.rank, study.view.player, witness))
}

/// States the player's regret, the moves that guarantee it, and a play in which it occurs.
pub(super) fn regret(study: StudyAtStep) -> Option<Sentence> {
    let (answer, me, rank) = (study.answer()?, study.player_name(), study.rank);
    if !answer.regret.is_finite() {
        let aim = if study.view.trusts_anyone() { " at a limited cost" } else { "" };
        return Some(
            say!("{me} cannot guarantee reaching a target{aim}, so {me}'s regret at rank {rank} is ∞.")
                .then(worst_play(study))
                .then(say!("No strategy avoids this, so rank {rank} deletes none of {me}'s moves.")),
        );
    }
    let choices: Vec<MoveId> = answer.plan.choices_in_play(SMALL_SIZE).into_iter().unique().collect();
    let is_memoryless = choices.iter().map(|&mv| study.words.0.graph.tail(mv)).all_unique();
    let strategy = (!choices.is_empty()).then(|| {
        let moves = Sentence::listed(choices.iter().map(|&mv| study.words.mv(mv)), 3);
        let product_kind = if is_memoryless { "" } else { ", depending on the earlier moves" };
        say!(", which {me} guarantees by choosing {moves}{product_kind}", moves)
    });
    let regret = study.words.regret(answer.regret);
    let result = say!("{me}'s regret at rank {rank} is {regret}{strategy}.", strategy = strategy.unwrap_or_default());
    Some(result.then(worst_play(study)))
}

/// Returns the reason why a move is deleted. An example is "Ann's move “stop” at A can give a regret of 4, while better
/// choices keep it at 1 or less".
pub(crate) fn reason_to_delete(study: StudyAtStep, deleted: &DeletedMove) -> Option<Sentence> {
    let (me, before) = (study.player_name(), study.view.stage.origins(deleted.history.split_last()?.1));
    // If other paths also lead to this move, the move may still be allowed after them. So in that case, name the
    // earlier moves too. On a map (a game on tiles), always name them. The short form would give only the player's own
    // tile, and would not say where the other players stand.
    let mv = if deleted.is_only_history && !study.words.is_map() {
        study.words.mv(deleted.mv)
    } else {
        say!("{choice} {when}", choice = study.words.choice(deleted.mv), when = study.words.when(&before))
    };
    let [worst, regret] = [deleted.regret, study.regret()?].map(|cost| study.words.regret(cost));
    let or_less = if study.regret()? == Cost::ZERO { "" } else { " or less" };
    Some(say!("{me}'s move {mv} can give a regret of {worst}, while better choices keep it at {regret}{or_less}", mv))
}

/// Says that one move is deleted, and why.
pub(super) fn deleted_move(study: StudyAtStep, deleted: &DeletedMove) -> Option<Sentence> {
    let scope = if deleted.is_only_history { "" } else { " when the play comes that way" };
    Some(say!("{reason}. So this move is deleted{scope}.", reason = reason_to_delete(study, deleted)?))
}

/// Summarizes a rank's deletions. The parameter `example` explains why one of the moves is deleted.
pub(crate) fn survivors(run: ArenaRun, rank: usize, example: Option<Sentence>) -> Sentence {
    let survivors = &run.record.survivors[rank].value;
    let change = survivors.statuses.counts.map_or_else(
        || say!("Too many plays survive rank {rank} to go through them, so its deletions are not drawn or counted."),
        |counts| deletions(ArenaWords(run.arena), counts, rank),
    );
    let has_dotted_moves = !ArenaWords(run.arena).is_map()
        && run.arena.graph.all_moves().take(SMALL_SIZE).any(|mv| survivors.statuses.of(mv) == MoveStatus::Unreached);
    let dotted = if has_dotted_moves { ", and moves that can no longer be reached are dotted" } else { "" };
    let name = (rank == 1).then(|| say!("The remaining game is called {name}{dotted}.", name = rank_symbol(rank)));
    let deleted =
        survivors.statuses.counts.and_then(|counts| Some(counts.newly_deleted? + counts.newly_sometimes_deleted?));
    let lead = if deleted == Some(1) { "" } else { "For example, " };
    change.then(example.map(|reason| say!("{lead}{reason}.", reason))).then(survivors.loops.clone().or(name))
}

/// Says how many moves a rank deletes.
fn deletions(
    words: ArenaWords,
    MoveCounts { newly_deleted, newly_sometimes_deleted: newly_limited, in_play }: MoveCounts,
    rank: usize,
) -> Sentence {
    const PARTLY: &str = "deleted in some plays but kept in others";
    // On a map, the screen shows only the moves of the current position. The user cannot see most of the ✗ and ? marks,
    // so do not mention them.
    let (deleted_mark, partly_mark) = if words.is_map() { ("", "") } else { (" (marked ✗)", " (marked ?)") };
    let are = |count| if count == 1 { "is" } else { "are" };
    let Some(deleted) = newly_deleted else {
        return say!("After rank {rank}, the surviving plays use {left} in all.", left = counted(in_play, "move"));
    };
    let moves = counted(deleted, if rank == 1 { "move" } else { "more move" });
    match (deleted, newly_limited) {
        (_, None) => {
            say!("Rank {rank} deletes {moves}{deleted_mark}, and others may be {PARTLY}.")
        }
        (0, Some(0)) => say!("Rank {rank} deletes no move."),
        (_, Some(0)) => say!("Rank {rank} deletes {moves}{deleted_mark}."),
        (0, Some(limited)) => {
            say!(
                "At rank {rank}, {moves}{partly_mark} {are} {PARTLY}.",
                moves = counted(limited, "move"),
                are = are(limited)
            )
        }
        (_, Some(limited)) => {
            say!(
                "Rank {rank} deletes {moves}{deleted_mark}, and {others}{partly_mark} {are} {PARTLY}.",
                others = counted(limited, "other move"),
                are = are(limited)
            )
        }
    }
}

/// Says why the solver stops, and what survives.
pub(super) fn end(run: ArenaRun) -> Option<Sentence> {
    let rank = run.ranks.regrets().len();
    let (outcomes, repeated) = match run.ranks.run_end()? {
        RunEnd::Stopped(limit) => {
            return Some(say!("The run stops here: {limit}. The regrets found so far are exact."));
        }
        RunEnd::Stable { outcomes, repeated } => (outcomes, *repeated),
    };
    let regrets = run.ranks.regrets().last()?;
    let survivors = &run.record.survivors.last()?.value;
    let game = Game::Arena(run.arena.clone());
    let result = match (outcomes, &survivors.only_play) {
        (Outcomes::Listed(pairs), Some(play)) => {
            let words = ArenaWords(run.arena);
            let own = |player| format!("{} pays {}", words.player(player), words.total_of(player, play));
            let outcome = if words.is_map() {
                listed(run.arena.players().iter().map(own).collect_vec(), Player::MAX)
            } else {
                outcome(&game, &pairs[0])
            };
            say!("Only the play {play} survives. In it, {outcome}.", play = words.play(play))
        }
        (Outcomes::CanLoop, _) if survivors.loops.is_some() => survivors.loops.clone()?,
        _ => prose::outcomes(&game, outcomes).into(),
    };
    Some(Sentence::from(reason_for_stopping(game.separator(), regrets, rank, repeated)).then(result))
}
