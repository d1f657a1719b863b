//! Builds the page that compares iterated regret with other ways to play, such as backward induction, Nash equilibria
//! and cooperation. The page ends with a bar chart of the regrets at each rank.
//!
//! Iterated regret works in rounds, which are called ranks. Each rank finds the players' regrets, and deletes the
//! strategies with a higher regret.

use num_traits::ToPrimitive;

use super::decision::decision;
use crate::explain::prose::text_table::padded;
use crate::explain::prose::{Page, enclosed_pair, outcome, outcomes};
use crate::game::display::{ArenaWords, format_number};
use crate::game::text::{listed, shorten, width};
use crate::game::{Arena, Cell, Exact, Game, Matrix, Number, PerPlayer, Player, Players};
use crate::solve::{BaselinePlay, Baselines, Limit, Optimism, Ranks};

/// Returns the comparison page.
///
/// A matrix in which only one player makes a choice can be a *decision against nature*. Its columns are then events
/// that the player cannot control. For such a game, the function `decision` builds a different page.
///
/// `optimism` is used only on that page, for the Hurwicz criterion. This criterion rates a choice by a weighted average
/// of its best and its worst result. `optimism` is the weight of the best result.
pub(crate) fn compare(ranks: &mut Ranks, optimism: &Optimism) -> Result<Page, Limit> {
    if let Some(page) = decision(ranks, optimism)? {
        return Ok(page);
    }
    let mut page = other_ways_to_play(ranks)?;
    page.heading("Regret by rank");
    plot(&mut page, &ranks.game(), ranks.regrets());
    Ok(page)
}

/// Returns the comparison page without the bar chart.
pub(crate) fn other_ways_to_play(ranks: &mut Ranks) -> Result<Page, Limit> {
    let game = ranks.game();
    let mut page = Page::titled("Iterated regret compared with other ways to play");
    page.item(format!("Iterated regret (after the last rank): {}", lowercased(&outcomes(&game, &ranks.outcomes()?))));
    match ranks {
        Ranks::Arena(ranks) => on_arena(&mut page, &*ranks.solver.baselines()?, &ranks.solver.arena),
        Ranks::Matrix(ranks) => on_matrix(&mut page, &ranks.solver.matrix),
    }
    Ok(page)
}

fn lowercased(sentence: &str) -> String {
    sentence[..1].to_lowercase() + &sentence[1..]
}

/// States the worst result that each player can get, as in "These strategies guarantee that Ann pays at most 5 and Bob
/// pays at most 7."
fn guarantees(game: &Game, worst_cases: &PerPlayer<Number>) -> String {
    let verb = game.sense().choose("pays at most", "gets at least");
    let own = |player| format!("{} {verb} {}", game.info().player_name(player), format_number(&worst_cases[player]));
    format!("These strategies guarantee that {}.", listed(game.deciding_players().iter().map(own), Player::MAX))
}

fn cooperation(game: &Game) -> &'static str {
    game.sense().choose(
        "Cooperation (the lowest sum of the players' costs)",
        "Cooperation (the highest sum of the players' payoffs)",
    )
}

fn on_arena(page: &mut Page, found: &Baselines, arena: &Arena) {
    let (words, game) = (ArenaWords(arena), Game::Arena(arena.clone()));
    let played = |play: &BaselinePlay| {
        format!("{}, in the play {}", outcome(&game, &words.totals(&play.costs)), words.play(&play.moves))
    };
    let each = |costs: &PerPlayer<_>| {
        let own = |player| format!("{} for {}", words.total(player, costs[player]), words.player(player));
        listed(arena.players().iter().map(own), Player::MAX)
    };
    page.item(match &found.backward_induction {
        Some(play) => {
            format!("Backward induction (from the last node back, each player takes the move that is best for that player): {}.", played(play))
        }
        None => "Backward induction works backward from the targets, and each player takes the move that is best for that player. It does not apply here, because the arena has a loop.".to_owned(),
    });
    page.item(format!(
        "Safest strategies (each player prepares for the worst): {}. {}",
        played(&found.safest),
        guarantees(&game, &words.totals(&found.guarantees))
    ));
    page.item(match &found.cooperation {
        Some(play) => {
            format!(
                "{}: {}. Taking each player separately, the best possible result is {}.",
                cooperation(&game),
                played(play),
                each(&found.best)
            )
        }
        None => format!(
            "Cooperation does not apply, because no play lets {} players reach a target.",
            if arena.players() == Players::TWO { "both" } else { "all" }
        ),
    });
    page.say("Where several plays are equally good, only one is shown.");
}

/// Returns a cell's name, followed by each player's result in that cell.
pub(crate) fn cell_in_words(matrix: &Matrix, at: Cell) -> String {
    format!("{}: {}", matrix.cell_name(at), outcome(&Game::Matrix(matrix.clone()), &matrix.numbers(at)))
}

fn on_matrix(page: &mut Page, matrix: &Matrix) {
    let brief = |&at: &Cell| {
        format!("{}, which gives {}", matrix.cell_name(at), enclosed_pair(matrix.separator, &matrix.numbers(at)))
    };
    page.item(format!(
        "Pure Nash equilibria (cells where no player gains by changing only their own choice): {}.",
        listed(matrix.equilibria().iter().map(brief), 6)
    ));
    let safe = matrix.players().each(|player| matrix.safest(player));
    let guarantees =
        guarantees(&Game::Matrix(matrix.clone()), &safe.clone().map(|(_, guarantee)| Number::exact(guarantee)));
    page.item(format!(
        "Safest strategies (each player prepares for the worst): {}. {guarantees}",
        brief(&matrix.cell_of(|player| safe[player].0))
    ));
    page.item(format!("{}: {}.", cooperation(&Game::Matrix(matrix.clone())), brief(&matrix.cooperation())));
    page.say("Where several strategies are equally good, the first one is shown.");
}

/// Adds a bar chart with one bar for each rank and player.
fn plot(page: &mut Page, game: &Game, regrets: &[PerPlayer<Number>]) {
    const BAR: usize = 30;
    let highest = regrets
        .iter()
        .flat_map(|all| all.iter())
        .filter_map(Number::fraction)
        .max()
        .filter(|highest| !highest.is_zero());
    let names = game.info().players().each(|player| shorten(&game.info().player_name(player), 16));
    let name_width = names.iter().map(|name| width(name)).max().unwrap_or(0);
    let digits = regrets.len().to_string().len();
    for (index, pair) in regrets.iter().enumerate() {
        for (player, fill) in names.players().iter().zip(["█", "▒"].into_iter().cycle()) {
            let bar = match (pair[player].fraction(), highest) {
                (None, _) => "no bound:".to_owned(),
                (Some(regret), Some(highest)) => fill.repeat(
                    (&(regret * &Exact::from_u64(BAR as u64)) / highest)
                        .to_big_rational()
                        .ceil()
                        .to_usize()
                        .unwrap_or(BAR),
                ),
                (Some(_), None) => String::new(),
            };
            let rank =
                if player == Player::ONE { format!("rank {:<digits$}", index + 1) } else { " ".repeat(5 + digits) };
            page.row(format!("{rank}  {} │{bar} {}", padded(&names[player], name_width), format_number(&pair[player])));
        }
    }
}
