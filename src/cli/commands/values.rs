//! Implements `regret values`, which prints a table of one player's values as text, JSON or CSV.
//!
//! The solver works in passes, called *ranks*. Each rank finds the players' regrets and deletes their worse strategies.
//! The table shows one rank.
//!
//! For a matrix game, the table has a row for each strategy. For an *arena* (a game graph), it has a row for each node.
//! With `--product`, it has a row for each node of the *product*. The product is a larger graph that the solver builds
//! from the arena. Its nodes also record what the player has paid, and the best result that another choice could have
//! given.

use serde_json::json;

use crate::cli::arguments::ValuesArgs;
use crate::cli::failure::Failure;
use crate::cli::input::{chosen_player, load};
use crate::cli::output::{ResultFormat, print_to_stderr};
use crate::cli::progress::with_progress;
use crate::cli::table::{ResultCell, ResultTable};
use crate::cli::value_table::{ValueEntry, ValueTable};
use crate::formats::pretty_json;
use crate::game::{Game, Player};
use crate::solve::Control;

/// The note that is printed if the table lists only a part of the product. The product of a game with a loop can be
/// infinite, so its list of nodes has to be cut somewhere.
const CUT_NOTE: &str = "The product continues beyond these nodes. The list stops where the player has paid more than any least-regret strategy pays. Every value that is listed is exact.";

pub(super) fn values(request: &ValuesArgs) -> Result<(), Failure> {
    let control = Control::new(request.size.max_size);
    let game = load(&request.input, &control)?;
    let player = chosen_player(&game, request.player.as_deref())?.unwrap_or(Player::ONE);
    if request.product && matches!(game, Game::Matrix(_)) {
        return Err(Failure::Usage("this game is a matrix, which has no product; leave out --product".to_owned()));
    }
    let values =
        with_progress(&control, || ValueTable::new(&game, player, request.rank.get(), request.product, &control))?;
    let ValueTable { rank, is_cut, .. } = values;
    let field = |entry| match (entry, &game) {
        (ValueEntry::Node(node), Game::Arena(arena)) => ResultCell::Name(arena.node_name(node)),
        (ValueEntry::Strategy(line), Game::Matrix(matrix)) => ResultCell::Name(&matrix.strategies(player)[line.0]),
        (ValueEntry::Number(number), _) => ResultCell::Number(number),
        (ValueEntry::Count(count), _) => ResultCell::Count(Some(count)),
        _ => unreachable!("only an arena has nodes, and only a matrix lists its strategies"),
    };
    let table = ResultTable {
        columns: values.columns.clone(),
        rows: values.rows().map(|row| row.into_iter().map(field).collect()),
    };
    let result_format = request.form.chosen(&request.output);
    request.output.write_table(
        result_format,
        &match result_format {
            ResultFormat::Text => {
                let headings = table.columns.iter().map(|column| heading(&game, column).to_owned()).collect();
                format!("{}\n\n{}", title(&game, player, rank, request.product), table.as_text(headings))
            }
            ResultFormat::Csv => table.as_csv(),
            ResultFormat::Json => pretty_json(&[
                ("player", json!(game.player_name(player)).to_string()),
                ("terms", json!(game.sense().choose("costs", "payoffs")).to_string()),
                ("rank", rank.to_string()),
                ("complete", (!is_cut).to_string()),
                ("note", json!(game.info().conversion_note).to_string()),
                (if matches!(game, Game::Arena(_)) { "nodes" } else { "strategies" }, table.as_json()),
            ]),
        },
    )?;
    if result_format != ResultFormat::Json {
        game.info().reading_note().iter().for_each(print_to_stderr);
        if is_cut {
            print_to_stderr(&CUT_NOTE);
        }
    }
    // Do not free `values` and `game`, because freeing a million rows one by one is slow. The process is about to end,
    // and the operating system will free the memory. `table` borrows from both, so it must be dropped first.
    drop(table);
    std::mem::forget((values, game));
    Ok(())
}

/// Returns the sentences that introduce the table in the text format.
fn title(game: &Game, player: Player, rank: usize, is_product: bool) -> String {
    let (name, noun) = (game.info().player_name(player), game.sense().noun());
    match game {
        Game::Matrix(_) => format!("{name}'s strategies at rank {rank}. The best and worst cases are {noun}s."),
        Game::Arena(_) if is_product => format!(
            "{name}'s best-alternative product at rank {rank}. The first row is the start.\n\
             Each row is a node of the game, together with what {name} has {paid} so far.\n\
             The best alternative is the best result that {name} could have had after another choice on the way.\n\
             The minmax value is the lowest regret that {name} can guarantee from that row on.",
            paid = game.sense().past_verb()
        ),
        Game::Arena(_) => format!("{name}'s {noun} from each node to a target, at rank {rank}."),
    }
}

/// Returns a column's heading for the text format. `column` is the column's shorter name in JSON and CSV.
fn heading(game: &Game, column: &'static str) -> &'static str {
    match column {
        "best" => "best case",
        "worst" => "worst case",
        "paid" => game.sense().past_verb(),
        "alternative" => "best alternative",
        "minmax" => "minmax value",
        other => other,
    }
}
