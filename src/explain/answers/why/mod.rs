//! Answers the user's "why?" questions, such as "why is this move deleted?". Each answer is a page that offers
//! follow-up questions, so the user can keep asking.
//!
//! Terms:
//!
//! - A *rank* is one round of the solver. It finds each player's regret, and then deletes the strategies with a higher
//!   regret. What is not deleted *survives*.

mod arena;
mod matrix;
mod moves;

use crate::explain::prose::{Page, Question, Subject, rank_symbol};
use crate::game::display::format_number;
use crate::game::{Player, Players};
use crate::solve::{Limit, Ranks};

/// Returns the page that answers a question. Solves more ranks first if the question needs them.
pub(crate) fn why(ranks: &mut Ranks, question: &Question) -> Result<Page, Limit> {
    let asked = question.rank.max(1);
    let rank = ranks.solve_through(asked)?;
    let mut page = match (&question.subject, &mut *ranks) {
        (Subject::Menu | Subject::Rank, _) => overview(ranks, rank, question.subject == Subject::Menu)?,
        // `rank` is lower than `asked` if the solver stopped early, because the regrets no longer change. The screen
        // then shows one extra rank, which repeats the regrets of `rank`. The user can ask about that extra rank too,
        // so the limit is `rank + 1`.
        (about, Ranks::Arena(ranks)) => arena::answer(ranks, asked.min(rank + 1), about)?,
        (about, Ranks::Matrix(ranks)) => matrix::answer(ranks, rank, about),
    };
    page.follow_ups.retain(|(_, deeper)| deeper != question);
    Ok(page)
}

/// Returns the page about a whole rank, with follow-up questions about its regrets and deletions. If `is_menu` is
/// `true`, the page asks the user to choose a question, and does not describe the rank.
fn overview(ranks: &mut Ranks, rank: usize, is_menu: bool) -> Result<Page, Limit> {
    let (game, regrets) = (ranks.game(), ranks.regrets().to_vec());
    let mut page = Page::titled(if is_menu {
        format!("Ask why, at rank {rank}")
    } else {
        format!("What does rank {rank} delete?")
    });
    let name = rank_symbol(rank);
    page.say(if is_menu {
        "Choose a question below. You can also close this window, select a part of the game with the arrow keys, and press w.".to_owned()
    } else if game.deciding_players() == Players::ONE {
        let me = game.info().player_name(Player::ONE);
        format!("Rank {rank} keeps {me}'s strategies of lowest regret, and deletes the others. What remains is called {name}.")
    } else {
        let among = if rank == 1 { String::new() } else { format!(" It counts only the strategies that survived rank {}.", rank - 1) };
        format!("Rank {rank} keeps each player's strategies of lowest regret, and deletes the others.{among} What remains is called {name}.")
    });
    for player in game.deciding_players() {
        let regret = format_number(&regrets[rank - 1][player]);
        page.add_follow_up(
            format!("Why is {}'s regret {regret}?", game.info().player_name(player)),
            Subject::Regret(player).at(rank),
        );
    }
    match ranks {
        Ranks::Arena(ranks) => moves::offer_deletions(&mut page, ranks, rank)?,
        Ranks::Matrix(ranks) => matrix::offer_deletions(&mut page, ranks, rank),
    }
    page.offer_previous_rank(rank);
    Ok(page)
}
