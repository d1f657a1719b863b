//! The contents of the screen that compares a player's strategies. The `c` key opens that screen.
//!
//! The screen has a table with one row for each strategy. Below the table, a text explains the selected row.

use std::sync::Arc;

use crate::explain::answers::EvaluationText;
use crate::explain::prose::{Highlight, Page, StrategyDrawing};
use crate::explorer::theme::Theme;
use crate::game::{Game, Line};
use crate::solve::{EvaluatedStrategy, Evaluation, StrategyKind};

pub(crate) struct Comparison {
    pub evaluation: Evaluation,
    /// The lines of the table. The first line holds the headings.
    pub table: Vec<String>,
    /// The same table with shorter headings, for when it is shown beside the game.
    pub narrow_table: Vec<String>,
    /// One explanation for each row. The explanation of the selected row is shown below the table.
    pub row_texts: Vec<Page>,
    /// Whether the game is played "against nature". Such a game has only one real player, and the columns of its matrix
    /// are events such as rain. The explanation then includes the matrix, so the game is not drawn separately.
    pub is_against_nature: bool,
    /// Whether the user can switch to another player's comparison.
    pub has_other_players: bool,
}

/// Returns a helper that describes `evaluation` in words. If the user has supplied a strategy, the helper's texts call
/// it "my strategy".
pub(crate) fn evaluation_text<'a>(game: &'a Game, evaluation: &'a Evaluation) -> EvaluationText<'a> {
    EvaluationText { game, evaluation, given_name: "my strategy" }
}

/// Returns the marks that show a row's strategy on the picture of the game.
pub(crate) fn strategy_highlight(game: &Game, evaluation: &Evaluation, row: &EvaluatedStrategy) -> Highlight {
    Highlight::Strategy(Arc::new(StrategyDrawing::of(game, evaluation, row)))
}

impl Comparison {
    /// Builds the table and the explanation of each row. The page `other_ways` describes other methods of choosing a
    /// strategy, and is added to every explanation.
    pub fn new(game: &Game, evaluation: Evaluation, other_ways: Option<&Page>, theme: Theme) -> Self {
        let text = evaluation_text(game, &evaluation);
        let is_decision = matches!(game, Game::Matrix(matrix) if matrix.is_against_nature());
        let row_text = |row: &EvaluatedStrategy| {
            let mut page = Page { ignores_deletions: true, ..Page::default() };
            let mut paragraphs = text.explanation(row);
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
                // In a game against nature, the page `other_ways` (here named `decision`) has the table of regrets.
                // Textbooks start with that table, so put this page first.
                Some(decision) if is_decision => {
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
        // In a theme that uses only ASCII, ∞ is written as a word, which makes its column wider. So the cells must be
        // converted before the columns are aligned.
        let spell = |cell: &str| theme.text(cell).into_owned();
        Self {
            table: text.table(spell),
            narrow_table: text.narrow_table(spell),
            row_texts: evaluation.strategies.iter().map(row_text).collect(),
            is_against_nature: is_decision,
            has_other_players: game.deciding_players().count() > 1,
            evaluation,
        }
    }
}
