//! Implements `regret evaluate`, which compares the user's strategy with three computed strategies.
//!
//! The *least-regret* strategy has the lowest regret. The *safest* strategy does best if the other players work against
//! it. The *hopeful* strategy does best if they help. Without `--strategy`, only these three are compared.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use itertools::Itertools;
use serde_json::{Value, json};

use crate::cli::arguments::EvaluateArgs;
use crate::cli::failure::Failure;
use crate::cli::input::{chosen_player, load, load_strategy};
use crate::cli::json::{move_json, status};
use crate::cli::output::{ResultFormat, print_to_stderr};
use crate::cli::progress::with_progress;
use crate::cli::table::{ResultCell, ResultTable};
use crate::explain::answers::EvaluationText;
use crate::formats::pretty_json;
use crate::game::{Game, MoveId, Player};
use crate::solve::{AnyStrategy, Control, EvaluatedStrategy, Evaluation, Evaluator, Options, Status, StrategyKind};

/// The JSON output lists at most this many moves of a play (a path through the game).
const MAX_LISTED_MOVES: usize = 1000;

/// Runs `regret evaluate`. If the solver reaches a limit such as `--max-size`, prints the results so far and then
/// returns an error.
pub(super) fn evaluate(request: &EvaluateArgs) -> Result<(), Failure> {
    let options =
        Options { ranks: request.ranks.map(NonZeroUsize::get), max_size: request.size.max_size, ..Options::default() };
    let control = Control::new(options.max_size);
    let game = load(&request.input, &control)?;
    let player = chosen_player(&game, request.player.as_deref())?;
    let is_computed =
        |path: &&PathBuf| !path.exists() && StrategyKind::COMPUTED.iter().any(|kind| *path == Path::new(kind.name()));
    if let Some(name) = request.strategy.as_ref().filter(is_computed) {
        let advice = "--strategy takes a file, so leave it out";
        return Err(Failure::Usage(format!("the table always has the {} strategy; {advice}", name.display())));
    }
    let given = request.strategy.as_ref().map(|path| load_strategy(path, &request.input, &game, player)).transpose()?;
    let player = given.as_ref().map(AnyStrategy::player).or(player).unwrap_or(Player::ONE);
    let mut evaluator = Evaluator::with_control(&game, &options, &control);
    let evaluation = with_progress(&control, || evaluator.evaluation(player, given.as_ref()))?;

    let text = EvaluationText { game: &game, evaluation: &evaluation, given_name: "given" };
    let has_stopped_early = evaluation.status == Status::CutShort && request.ranks.is_none();
    let advice = has_stopped_early.then(|| {
        format!(
            "On an arena of this size they can take long. To check one more rank, add --ranks {}.",
            evaluation.ranks + 1
        )
    });
    let unchecked = text.unchecked_ranks().map(|sentence| std::iter::once(sentence).chain(advice).join(" "));
    let notes = unchecked.into_iter().chain(game.info().reading_note()).collect_vec();
    let result_format = request.form.chosen(&request.output);
    request.output.write_table(
        result_format,
        &match result_format {
            ResultFormat::Text => as_text(text, notes.clone()),
            ResultFormat::Csv => table(&game, &evaluation).as_csv(),
            ResultFormat::Json => as_json(&game, &evaluation),
        },
    )?;
    notes.iter().filter(|_| result_format == ResultFormat::Csv).for_each(print_to_stderr);
    let status = evaluation.status.clone();
    // The process is about to end, and the operating system will free the memory. Dropping a million node names one by
    // one would be slower.
    std::mem::forget((game, evaluator, evaluation));
    if let Status::Stopped(limit) = status { Err(limit.into()) } else { Ok(()) }
}

/// Returns the text report: the table, the notes, and then a description of each strategy.
fn as_text(text: EvaluationText, notes: Vec<String>) -> String {
    let description = |row: &EvaluatedStrategy| {
        let paragraphs = text.definition(row.kind).map(str::to_owned).into_iter().chain(text.explanation(row));
        format!("The {} strategy\n  {}", row.kind.name(), paragraphs.format("\n  "))
    };
    let descriptions = text.evaluation.strategies.iter().map(description);
    std::iter::once(text.table(str::to_owned).join("\n")).chain(notes).chain(descriptions).join("\n\n") + "\n"
}

/// Returns a table with one row for each strategy. Both the CSV output and the JSON output use it.
fn table<'a>(
    game: &'a Game,
    evaluation: &Evaluation,
) -> ResultTable<impl Iterator<Item = Vec<ResultCell<'a>>> + Clone> {
    let fields = move |row: &EvaluatedStrategy| {
        let numbers = [&row.best, &row.worst, &row.regret].map(|number| ResultCell::Number(number.clone()));
        let choice = match (game, &row.strategy) {
            (Game::Matrix(matrix), &AnyStrategy::Matrix { player, index }) => Some(&matrix.strategies(player)[index]),
            _ => None,
        };
        let name = std::iter::once(ResultCell::Name(row.kind.name()));
        name.chain(numbers)
            .chain([ResultCell::Count(row.deleted_at)])
            .chain(choice.map(|name| ResultCell::Name(name)))
            .collect()
    };
    let mut columns = vec!["name", "best", "worst", "regret", "deleted_at"];
    columns.extend(matches!(game, Game::Matrix(_)).then_some("choice"));
    ResultTable { columns, rows: evaluation.strategies.iter().map(fields) }
}

fn as_json(game: &Game, evaluation: &Evaluation) -> String {
    let ResultTable { mut columns, rows } = table(game, evaluation);
    columns.extend(match game {
        Game::Arena(_) => &["play", "better_play", "play_length"][..],
        Game::Matrix(_) => &["cell", "better_cell"],
    });
    let rows = rows.zip(&evaluation.strategies).map(|(mut fields, row)| {
        fields.extend(where_regret_arises(game, row).into_iter().map(ResultCell::Json));
        fields
    });
    let table = ResultTable { columns, rows };
    let (status, limit) = status(&evaluation.status);
    pretty_json(&[
        ("player", json!(game.player_name(evaluation.player)).to_string()),
        ("terms", json!(game.sense().choose("costs", "payoffs")).to_string()),
        ("status", json!(status).to_string()),
        ("limit", json!(limit).to_string()),
        ("ranks_checked", evaluation.ranks.to_string()),
        ("note", json!(game.info().conversion_note).to_string()),
        ("strategies", table.as_json()),
    ])
}

/// Returns JSON values that describe the situation in which the strategy of `row` has its highest regret.
///
/// For an arena (a game graph) there are three values: the play with the highest regret, a play that would have been
/// better, and the length of the first play.
///
/// For a matrix there are two values: the cell with the highest regret, and a cell that would have been better.
fn where_regret_arises(game: &Game, row: &EvaluatedStrategy) -> Vec<Value> {
    match game {
        Game::Arena(arena) => {
            let steps =
                |play: &[MoveId]| play.iter().take(MAX_LISTED_MOVES).map(|&mv| move_json(arena, mv)).collect_vec();
            let play = row.worst_play();
            vec![json!(play.map(steps)), json!(row.better_play().map(steps)), json!(play.map(<[MoveId]>::len))]
        }
        Game::Matrix(matrix) => {
            let names = |cell: &[usize]| {
                game.players().zip(cell).map(|(player, &index)| &matrix.strategies(player)[index]).collect_vec()
            };
            vec![json!(row.worst_cell().map(names)), json!(row.better_cell().map(names))]
        }
    }
}
