//! Builds the table that summarizes the solution of a game, for the notes and the slides.
//!
//! The table has one row per rank. A rank is one pass of the solver, which finds the regrets and deletes the worse
//! strategies.

use itertools::Itertools;

use crate::explorer::open::Explorer;
use crate::explorer::panes::timeline::deletions_in_words;
use crate::export::{Table, TableCell};
use crate::game::display::format_number;
use crate::game::text::shorten;

/// Returns a table with each rank's regrets and deletions.
///
/// If there are more ranks than `max_rows`, a row of `…` replaces the ranks in the middle.
pub(super) fn rank_table(explorer: &Explorer, max_rows: usize) -> Table {
    let (game, summaries) = (&explorer.game, explorer.run.rank_summaries(explorer.run.latest_step()));
    let whose = game.deciding_players().iter().map(|player| shorten(&game.info().player_name(player), 24));
    let head = ["rank".to_owned()].into_iter().chain(whose).chain(["deletions".to_owned()]).collect_vec();
    let row = |index: usize| {
        let summary = &summaries[index];
        let regrets = game
            .deciding_players()
            .iter()
            .map(|player| summary.regrets[player].as_ref().map_or("?".to_owned(), format_number));
        let result = summary.deletions.map_or("none".to_owned(), |deletions| {
            deletions_in_words(game, deletions).into_iter().find_or_last(|text| text.len() < 34).unwrap_or_default()
        });
        [(index + 1).to_string()].into_iter().chain(regrets).chain([result]).collect_vec()
    };
    let count = summaries.len();
    let rows = if count <= max_rows {
        (0..count).map(row).collect_vec()
    } else {
        let (first, last) = (0..max_rows / 2, count + 1 + max_rows / 2 - max_rows..count);
        first.map(row).chain([vec!["…".to_owned(); head.len()]]).chain(last.map(row)).collect()
    };
    let head = head.into_iter().map(|text| TableCell::from(text).wrapped()).collect();
    Table {
        title: "The regret of each player at each rank".to_owned(),
        caption: String::new(),
        rows: [head].into_iter().chain(rows.into_iter().map(|row| row.into_iter().map_into().collect())).collect(),
    }
}
