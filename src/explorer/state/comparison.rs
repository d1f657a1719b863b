//! The sheet that compares a player's strategies: a table, and below it an account of the selected row.

use std::sync::Arc;

use crate::explain::answers::EvaluationText;
use crate::explain::prose::{Light, Page, StrategyDrawing};
use crate::explorer::theme::Theme;
use crate::game::{Game, Line};
use crate::solve::{EvaluatedStrategy, Evaluation, StrategyKind};

pub(crate) struct Comparison {
    pub evaluation: Evaluation,
    /// The table's line of headings and then its rows.
    pub table: Vec<String>,
    /// The same with shorter headings, for a sheet that stands beside the game.
    pub narrow_table: Vec<String>,
    /// For each row, the text below the table while that row is selected.
    pub accounts: Vec<Page>,
    /// Whether the game is a decision against nature. The text then has the game's own table, so the game is not drawn.
    pub is_of_a_decision: bool,
    pub has_other_players: bool,
}

/// Returns an evaluation in the explorer's words, in which the given strategy is the user's pinned one.
pub(crate) fn evaluation_text<'a>(game: &'a Game, evaluation: &'a Evaluation) -> EvaluationText<'a> {
    EvaluationText { game, evaluation, given_name: "my strategy" }
}

/// Returns what draws a row's strategy on the game.
pub(crate) fn strategy_light(game: &Game, evaluation: &Evaluation, row: &EvaluatedStrategy) -> Light {
    Light::Strategy(Arc::new(StrategyDrawing::of(game, evaluation, row)))
}

impl Comparison {
    /// `other_ways` is shown together with each row's account.
    pub fn new(game: &Game, evaluation: Evaluation, other_ways: Option<&Page>, theme: Theme) -> Self {
        let text = evaluation_text(game, &evaluation);
        let is_of_a_decision = matches!(game, Game::Matrix(matrix) if matrix.is_against_nature());
        let account = |row: &EvaluatedStrategy| {
            let mut page = Page { ignores_deletions: true, ..Page::default() };
            let mut paragraphs = text.account(row);
            let definition = text.definition(row.kind).unwrap_or(match game {
                Game::Arena(_) => "This strategy uses your pinned moves (●). Its other moves let it survive as many ranks as possible.",
                Game::Matrix(_) => "This is the strategy that you pinned (●).",
            });
            paragraphs[0].insert_str(0, &format!("{definition} "));
            paragraphs.into_iter().chain(text.unchecked_ranks()).for_each(|paragraph| page.say(paragraph));
            if evaluation.strategy(StrategyKind::Given).is_none() {
                let parts = if matches!(game, Game::Arena(_)) { "moves" } else { "cells" };
                page.say(format!("To add your own strategy to this table, press Esc, select one of its {parts}, and press f. Or press o to load a strategy file."));
            }
            if let (Game::Matrix(matrix), Some(cell)) = (game, row.worst_cell()) {
                page.cell = Some(matrix.cell_of(|player| Line(cell[player.index()])));
            }
            match other_ways {
                None => page,
                // The table of regrets is what a textbook shows of a decision, so it comes first.
                Some(decision) if is_of_a_decision => {
                    let mut whole = Page::default();
                    whole.append(decision.clone());
                    whole.heading("The selected strategy");
                    whole.append(page);
                    whole
                }
                Some(other_ways) => {
                    page.heading(&other_ways.title);
                    page.append(other_ways.clone());
                    page
                }
            }
        };
        // In ASCII, ∞ is written as a word, which makes its column wider.
        let spell = |cell: &str| theme.text(cell).into_owned();
        Self {
            table: text.table(spell),
            narrow_table: text.narrow_table(spell),
            accounts: evaluation.strategies.iter().map(account).collect(),
            is_of_a_decision,
            has_other_players: game.deciders().count() > 1,
            evaluation,
        }
    }
}
