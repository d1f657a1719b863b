//! Iterated regret beside other ideas of rational play, and a plot of the regrets by rank.

use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};

use super::page::Page;
use super::words::{self, Words};
use crate::game::text::{listed, padded, shorten, width};
use crate::game::{Arena, Game, Line, Matrix, Number, PerPlayer, Player};
use crate::solve::control::Limit;
use crate::solve::ranks::either::Ranks;
use crate::solve::report::baselines::{Baselines, Play};
use crate::solve::report::matrix_baselines;

pub(crate) fn compare(ranks: &mut Ranks) -> Result<Page, Limit> {
    let game = ranks.game();
    let mut page = Page::titled("Iterated regret beside other ways to play");
    page.item(format!("Iterated regret: {}", lowercased(&words::outcomes(&game, &ranks.outcomes()?))));
    match ranks {
        Ranks::Arena(ranks) => on_arena(&mut page, &*ranks.solver.baselines()?, &ranks.solver.arena),
        Ranks::Matrix(ranks) => on_matrix(&mut page, &ranks.solver.matrix),
    }
    page.heading("Regret by rank");
    plot(&mut page, &game, ranks.regrets());
    Ok(page)
}

fn lowercased(sentence: &str) -> String {
    sentence[..1].to_lowercase() + &sentence[1..]
}

fn on_arena(page: &mut Page, found: &Baselines, arena: &Arena) {
    let (words, game) = (Words(arena), Game::Arena(arena.clone()));
    let played =
        |play: &Play| format!("{}, by {}", words::outcome(&game, &words.totals(play.costs)), words.play(&play.moves));
    let each = |costs: PerPlayer<_>| words::enclosed_pair(game.separator(), &words.totals(costs));
    page.item(match &found.backward_induction {
        Some(play) => format!("Backward induction: {}. Ties go to the move listed first.", played(play)),
        None => "Backward induction: it needs an arena without loops.".to_owned(),
    });
    page.item(format!(
        "Minmax, each guarding against the worst: {}. Against any opponent each is sure of {}.",
        played(&found.minmax),
        each(found.guarantees)
    ));
    page.item(match &found.cooperation {
        Some(play) => format!(
            "Cooperation, for the best sum: {}. Helped by the other, each could at best have {}.",
            played(play),
            each(found.best)
        ),
        None => "Cooperation: no play lets both arrive.".to_owned(),
    });
    page.say("Where minmax or cooperation has a tie, this is only one of the plays that are as good.");
}

fn cell_name(matrix: &Matrix, at: PerPlayer<Line>) -> String {
    let [row, column] = Player::BOTH.map(|player| matrix.line_name(player, at[player]));
    format!("({row}, {column})")
}

pub(crate) fn cell_in_words(matrix: &Matrix, at: PerPlayer<Line>) -> String {
    format!("{}: {}", cell_name(matrix, at), words::outcome(&Game::Matrix(matrix.clone()), &matrix.numbers(at)))
}

fn on_matrix(page: &mut Page, matrix: &Matrix) {
    let brief = |&at: &PerPlayer<Line>| {
        format!("{} for {}", cell_name(matrix, at), words::enclosed_pair(matrix.separator, &matrix.numbers(at)))
    };
    page.item(format!("Pure Nash equilibria: {}.", listed(matrix_baselines::equilibria(matrix).iter().map(brief), 6)));
    let safe = PerPlayer::from_fn(|player| matrix_baselines::safest(matrix, player));
    let guarantees =
        words::enclosed_pair(matrix.separator, &safe.clone().map(|(_, guarantee)| Number::exact(guarantee)));
    page.item(format!(
        "Minmax, each guarding against the worst: {}. Against any opponent each is sure of {guarantees}.",
        brief(&safe.map(|(line, _)| line))
    ));
    page.item(format!("Cooperation, for the best sum: {}.", brief(&matrix_baselines::cooperation(matrix))));
    page.say("Where minmax or cooperation has a tie, the strategy listed first is shown.");
}

fn plot(page: &mut Page, game: &Game, regrets: &[PerPlayer<Number>]) {
    const BAR: usize = 30;
    let highest =
        regrets.iter().flat_map(|pair| &pair.0).filter_map(Number::fraction).max().filter(|highest| !highest.is_zero());
    let names = PerPlayer::from_fn(|player| shorten(&game.about().player(player), 16));
    let name_width = names.0.iter().map(|name| width(name)).max().unwrap_or(0);
    let digits = regrets.len().to_string().len();
    for (index, pair) in regrets.iter().enumerate() {
        for (player, fill) in Player::BOTH.into_iter().zip(["█", "▒"]) {
            let bar = match (pair[player].fraction(), highest) {
                (None, _) => fill.repeat(BAR + 2) + "▶",
                (Some(regret), Some(highest)) => fill.repeat(
                    (regret * BigRational::from_integer(BAR.into()) / highest).ceil().to_usize().unwrap_or(BAR),
                ),
                (Some(_), None) => String::new(),
            };
            let rank =
                if player == Player::One { format!("rank {:<digits$}", index + 1) } else { " ".repeat(5 + digits) };
            page.row(format!("{rank}  {} │{bar} {}", padded(&names[player], name_width), words::number(&pair[player])));
        }
    }
}
