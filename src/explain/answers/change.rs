//! Describes the effect of an edit to a game. The explorer shows this text after the user changes the game.
//!
//! The text says how the regrets changed, and which moves or strategies now survive or are deleted.
//!
//! Terms:
//!
//! - A *run* is the solver's work on one game, recorded step by step.
//! - A *rank* is one round of the solver. It finds each player's regret, and then deletes the strategies with a higher
//!   regret. What is not deleted *survives*.
//! - A *map* is a game on a grid of tiles. Its players are called *walkers*.

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::counterparts::Counterparts;
use crate::explain::prose::enclosed_pair;
use crate::explain::steps::{ArenaRun, MatrixRun, Run, StepId};
use crate::game::display::ArenaWords;
use crate::game::text::{counted, listed};
use crate::game::{Game, Player, Separator};
use crate::solve::{MoveStatus, RunEnd};

/// The number of moves or strategies that a long list mentions by name. For the rest, the text says only how many there
/// are.
const FIRST_NAMED: usize = 2;

/// Compares the run before an edit with the run after it, and describes the differences. Both runs must have ended.
pub(crate) fn describe_change(before: &Run, after: &Run) -> String {
    let has_stopped = |run: &Run| matches!(run.ranks.run_end(), Some(RunEnd::Stopped(_)));
    let regrets = describe_regrets(before, after);
    let survivors = match (before.arena().zip(after.arena()), before.matrix().zip(after.matrix())) {
        _ if has_stopped(after) => "The solver stopped at a limit, so it is not known what survives in the end.".into(),
        _ if has_stopped(before) => String::new(),
        (Some((old, new)), _) => describe_moves(old, new),
        (_, Some((old, new))) => describe_strategies((old, before.latest_step()), (new, after.latest_step())),
        _ => String::new(),
    };
    format!("{regrets} {survivors}").trim().to_owned()
}

fn describe_regrets(before: &Run, after: &Run) -> String {
    let games = [before, after].map(|run| run.ranks.game());
    // Write the old and the new regrets with the same separator, so that they are easy to compare.
    let has_fractions = games.iter().any(|game| game.separator() == Separator::Comma);
    let separator = |game: &Game| {
        if has_fractions && game.deciding_players().count() > 1 { Separator::Comma } else { game.separator() }
    };
    let pairs = |run: &Run, game: &Game| {
        run.ranks.regrets().iter().map(|pair| enclosed_pair(separator(game), pair)).collect_vec()
    };
    let (old, new) = (pairs(before, &games[0]), pairs(after, &games[1]));
    let deciding_players = games[1].deciding_players();
    let whose = match deciding_players.count() {
        1 | 2 => format!(" of {}", deciding_players.iter().map(|player| games[1].info().player_name(player)).join("/")),
        _ => String::new(),
    };
    let (subject, was, is, it) = if deciding_players.count() == 1 {
        ("The regret", "was", "is", "it")
    } else {
        ("The regrets", "were", "are", "they")
    };
    match (&old[..], &new[..]) {
        (_, []) => String::new(),
        ([], _) => format!("{subject}{whose} {is} now {}.", by_rank(&new)),
        _ if before.ranks.regrets() == after.ranks.regrets() => {
            format!("{subject}{whose} did not change: {}.", by_rank(&new))
        }
        ([old], [new]) => format!("{subject}{whose} {was} {old} and {is} now {new}."),
        _ => format!("{subject}{whose} {was} {}. After the change {it} {is} {}.", by_rank(&old), by_rank(&new)),
    }
}

/// Lists the regrets of each rank, as in "1/1 at rank 1, then 0/0". If there are many ranks, it gives only the first
/// and the last.
fn by_rank(pairs: &[String]) -> String {
    match pairs {
        [first, _, _, .., last] => format!("{first} at rank 1, and {last} at rank {}", pairs.len()),
        [first, later @ ..] if !later.is_empty() => format!("{first} at rank 1, then {}", later.join(", then ")),
        _ => pairs.concat(),
    }
}

/// Builds a sentence about `count` moves or strategies. Returns `None` if `count` is 0.
///
/// The sentence begins with `subject`. It ends with the text `one` if `count` is 1, and with the text `several`
/// otherwise.
fn sentence(subject: &str, count: usize, [one, several]: [&str; 2]) -> Option<String> {
    (count > 0).then(|| format!("{subject} {}.", if count == 1 { one } else { several }))
}

/// The wording for a move or strategy that the user has just added. We avoid "is deleted" here, because the user might
/// think that the edit had failed.
const DO_NOT_SURVIVE: [&str; 2] = ["does not survive", "do not survive"];
const SURVIVE: [&str; 2] = ["now survives", "now survive"];
/// The wording for a map, where the text gives the number of changed moves instead of their names. We avoid "3 moves
/// now survive", because the user might think that only 3 moves survive in total.
const SURVIVE_ON_MAP: [&str; 2] = ["survives that did not before", "survive that did not before"];
const DELETED_ON_MAP: [&str; 2] = ["is deleted that was not before", "are deleted that were not before"];
const DELETED: [&str; 2] = ["is now deleted", "are now deleted"];

/// Says which moves of a graph game survive or are deleted because of the edit.
fn describe_moves(before: ArenaRun, after: ArenaRun) -> String {
    let [old, new] = [before, after].map(|run| &run.survivors_at(StepId::NEVER).statuses);
    if old.counts.and(new.counts).is_none() {
        return "There are too many surviving plays to tell which moves changed.".to_owned();
    }
    let (words, counterparts) = (ArenaWords(after.arena), Counterparts::new(before.arena, after.arena));
    // For each move of the edited game, find whether it survived before the edit. A new move gets `None`.
    let mut earlier = vec![None; after.arena.graph.move_count()];
    for (old_move, new_move) in before.arena.nodes().flat_map(|node| counterparts.moves(node)) {
        earlier[new_move.index()] = Some(old.of(old_move));
    }
    let describe = |is_meant: &dyn Fn(Option<MoveStatus>, MoveStatus) -> bool, predicates| {
        let moves = after.arena.graph.all_moves().filter(|&mv| is_meant(earlier[mv.index()], new.of(mv))).collect_vec();
        // On a map, many moves have the same name, such as "east at (2,1)". So count the moves instead of naming them.
        let subject = if words.is_map() {
            counted(moves.len(), "move")
        } else {
            listed(moves.iter().map(|&mv| words.mv(mv).into()), FIRST_NAMED)
        };
        sentence(&subject, moves.len(), predicates)
    };
    let was_in_play = |old: Option<MoveStatus>| old.is_some_and(MoveStatus::is_in_play);
    // A move that the edit added normally goes in a separate sentence. But on a map, one edit creates many new nodes
    // and moves. So on a map, the added moves are counted together with the other moves that changed.
    let is_new = |old: Option<MoveStatus>| old.is_none() && !words.is_map();
    let changes = [
        describe(&|old, new| is_new(old) && new.is_in_play(), ["survives", "survive"]),
        describe(&|old, new| is_new(old) && new == MoveStatus::Deleted, DO_NOT_SURVIVE),
        describe(
            &|old, new| !is_new(old) && new.is_in_play() && !was_in_play(old),
            if words.is_map() { SURVIVE_ON_MAP } else { SURVIVE },
        ),
        describe(
            &|old, new| !is_new(old) && new == MoveStatus::Deleted && old != Some(MoveStatus::Deleted),
            if words.is_map() { DELETED_ON_MAP } else { DELETED },
        ),
    ];
    let changes = changes.into_iter().flatten().join(" ");
    if !changes.is_empty() {
        return changes;
    }
    let unreached = ["is no longer reached", "are no longer reached"];
    describe(&|old, new| new == MoveStatus::Unreached && was_in_play(old), unreached)
        .unwrap_or_else(|| "This does not change which moves survive.".to_owned())
}

/// Returns one flag for each of a player's strategies. A flag is `true` if the strategy survives at the step `end`.
fn survival((run, end): (MatrixRun, StepId), player: Player) -> Vec<bool> {
    let surviving = run.surviving(run.phase_id(end).rank, player, end);
    run.matrix.lines(player).map(|line| surviving.binary_search(&line).is_ok()).collect()
}

/// Says which strategies of a matrix survive or are deleted because of the edit. Each argument is a run together with
/// its last step.
fn describe_strategies(before: (MatrixRun, StepId), after: (MatrixRun, StepId)) -> String {
    let (old, new) = (before.0.matrix, after.0.matrix);
    let (mut surviving, mut deleted, mut failing) = (Vec::new(), Vec::new(), Vec::new());
    for player in new.deciding_players().iter().filter(|&player| old.players().contains(player)) {
        let (old_names, new_names) = (old.strategies(player), new.strategies(player));
        let is_renamed =
            old_names.len() == new_names.len() && old_names.iter().zip(new_names).filter(|(a, b)| a != b).count() == 1;
        let known = if is_renamed { new_names } else { old_names };
        let earlier: FxHashSet<_> = known.iter().zip(survival(before, player)).collect();
        for ((line, name), survives) in new.lines(player).zip(new_names).zip(survival(after, player)) {
            if !earlier.contains(&(name, survives)) {
                let is_new = !earlier.contains(&(name, !survives));
                let name = format!("{}'s “{}”", new.info.player_name(player), new.line_name(player, line));
                match (survives, is_new) {
                    (true, _) => surviving.push(name),
                    (false, false) => deleted.push(name),
                    (false, true) => failing.push(name),
                }
            }
        }
    }
    let describe = |(names, predicates): (Vec<String>, _)| {
        let count = names.len();
        sentence(&listed(names, FIRST_NAMED), count, predicates)
    };
    let changes = [(surviving, SURVIVE), (deleted, DELETED), (failing, DO_NOT_SURVIVE)]
        .into_iter()
        .filter_map(describe)
        .join(" ");
    if changes.is_empty() { "This does not change which strategies survive.".to_owned() } else { changes }
}
