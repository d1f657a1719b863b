//! Opens the *comparison*, a window with a table of several strategies of one player. From that window, the user can
//! also save and load strategy files.
//!
//! The user can *pin* a move or a matrix strategy, which forces a player to choose it. The best strategy that obeys the
//! pins is called "my strategy", and is one row of the table.

use std::path::Path;

use super::changes::ActionResult;
use super::saving::{NO_FILE, store_or_ask};
use crate::explain::answers::compare;
use crate::explain::prose::Page;
use crate::explorer::host::Origin;
use crate::explorer::open::Explorer;
use crate::explorer::state::{App, Comparison, Sheet, SheetKind, evaluation_text, strategy_highlight};
use crate::explorer::theme::Ink;
use crate::formats::strategy_file::{self, StrategyOptions};
use crate::formats::{Format, ReadError};
use crate::game::display::format_number;
use crate::game::text::{counted, printable};
use crate::game::{Arena, Game, MoveId, Player, WrittenChoices, WrittenState};
use crate::solve::{Limit, Status, StrategyKind};

/// Evaluates a player's strategies, and returns the window (a `Sheet`) that compares them.
pub(super) fn comparison_sheet(explorer: &mut Explorer, player: Player) -> Result<Sheet, Limit> {
    let evaluation = explorer.evaluate(player)?;
    // The window can also compare regret minimization with other ways of choosing a strategy, such as the safest
    // choice. For that part of the window, the game must be solved to the end. So the part is left out if the game is
    // too large.
    let is_within_reach = evaluation.status == Status::Stable && !explorer.evaluator.has_reduced_limit;
    let other_ways = if is_within_reach || explorer.run.ranks.run_end().is_some() {
        compare(&mut explorer.run.ranks, &explorer.optimism).map(Some).or_else(Limit::ignore_unless_cancelled)?
    } else {
        None
    };
    Ok(Sheet::comparison(
        &explorer.game,
        Comparison::new(&explorer.game, evaluation, other_ways.as_ref(), explorer.theme),
    ))
}

/// Returns the player to show when the comparison opens. This is normally the player who is on screen. If that player
/// has no pins but another player has some, the other player is returned.
pub(super) fn first_compared_player(explorer: &Explorer) -> Player {
    let shown = explorer.player();
    explorer.game.deciding_players().in_turn_from(shown).find(|&player| explorer.has_pins(player)).unwrap_or(shown)
}

/// Returns a page that describes "my strategy" for each player who has pins. The `i` key opens a list of strategies,
/// and this page is the first part of that list.
pub(super) fn pinned_strategies(explorer: &mut Explorer) -> Result<Page, Limit> {
    let mut page = Page::default();
    for player in explorer.game.deciding_players() {
        if !explorer.has_pins(player) {
            continue;
        }
        let evaluation = explorer.evaluate(player)?;
        let (game, mine) = (&explorer.game, &evaluation.strategies[0]);
        page.heading(format!(
            "{}: my strategy (●), regret {} at rank 1",
            game.info().player_name(player),
            format_number(&mine.regret)
        ));
        let status = match (mine.deleted_at, &evaluation.status) {
            (Some(rank), _) => format!("Rank {rank} deletes it."),
            (None, Status::Stable) => "No rank deletes it.".to_owned(),
            (None, _) => format!("It survives rank {}.", evaluation.ranks),
        };
        let text = format!("{} {status}", evaluation_text(game, &evaluation).choices(mine));
        page.item_with_highlight(text, strategy_highlight(game, &evaluation, mine));
    }
    Ok(page)
}

/// Saves the strategy that is selected in the comparison. `typed` is the file name that the user entered.
pub(super) fn save_strategy(app: &mut App, typed: &Path) -> ActionResult {
    let (Some(explorer), Some(Sheet { kind: SheetKind::Comparison(comparison), cursor, .. })) =
        (&app.explorer, app.sheets.last())
    else {
        return Ok(Ok(()));
    };
    let Some(path) = app.host.locate(typed) else { return Ok(Err(NO_FILE.to_owned())) };
    let Some(format) = Format::from_path(&path).filter(|format| matches!(format, Format::Yaml | Format::Json)) else {
        return Ok(Err("End the name in .yaml or .json.".to_owned()));
    };
    if explorer.document.origin.path().is_some_and(|own| *own == path || app.host.is_same_file(own, &path)) {
        return Ok(Err("That is the game's own file. Choose another name.".to_owned()));
    }
    let row = &comparison.evaluation.strategies[*cursor];
    let mut written = row.strategy.to_written(&explorer.game, &app.control)?;
    // In this case, the selected row is "my strategy" (`StrategyKind::Given`). The user may have pinned a move at a
    // node that this strategy never reaches. Such a move is missing from `written`. Add it, so that loading the file
    // restores every pin.
    if let (WrittenChoices::Moves(moves), Game::Arena(arena), StrategyKind::Given) =
        (&mut written.choices, &explorer.game, row.kind)
    {
        moves.extend(explorer.pins.current.moves_of(arena, written.player));
        moves.sort_unstable();
        moves.dedup();
    }
    Ok(match strategy_file::write(&explorer.game, &written, format) {
        Ok(text) => store_or_ask(app, path, text.into_bytes(), None),
        Err(error) => Err(format!("Not written: {error}.")),
    })
}

/// Loads the strategy file whose name was typed, and pins its choices.
pub(super) fn load_strategy(app: &mut App, typed: &Path) -> ActionResult {
    let Some(path) = app.host.locate(typed) else { return Ok(Err(NO_FILE.to_owned())) };
    let origin = Origin::File(path);
    let Ok(bytes) = app.fetch(&origin)? else {
        return Ok(Err(format!("The file {} cannot be read. Check its name.", printable(&origin.name()))));
    };
    Ok(pin_from_file(app, bytes, &origin.name())?.map_err(|error| {
        let first = error.0.entries.first();
        first.map(|message| format!("{}; {}", message.heading, printable(&message.problem.help))).unwrap_or_default()
    }))
}

/// Replaces a player's pins by the choices in a strategy file, and opens that player's comparison.
pub(super) fn pin_from_file(app: &mut App, bytes: Vec<u8>, name: &str) -> Result<Result<(), ReadError>, Limit> {
    let Some(explorer) = &mut app.explorer else { return Ok(Ok(())) };
    let options = StrategyOptions { player: None, may_be_partial: true };
    let written = match strategy_file::read(&explorer.game, bytes, name, options) {
        Ok(written) => written,
        Err(error) => return Ok(Err(error)),
    };
    let (player, pins) = (written.player, explorer.pins.change());
    let mut pin_moves = |arena: &Arena, moves: Vec<MoveId>| {
        pins.moves.retain(|&node, _| arena.owner(node) != player);
        pins.moves.extend(moves.iter().map(|&mv| (arena.ends(mv).0, mv)));
        format!("You have pinned {} from the file.", counted(moves.len(), "move"))
    };
    let notice = match (written.choices, &explorer.game) {
        (WrittenChoices::Moves(moves), Game::Arena(arena)) => pin_moves(arena, moves),
        (WrittenChoices::States(states), Game::Arena(arena)) => {
            pin_moves(arena, unvarying_choices(arena, player, &states))
                + " The moves that depend on earlier moves cannot be pinned, so they were left out."
        }
        (WrittenChoices::Line(line), _) => {
            pins.lines.insert(player, line);
            "You have pinned the strategy from the file.".to_owned()
        }
        _ => unreachable!("a matrix has no moves"),
    };
    app.sheets = vec![comparison_sheet(explorer, player)?];
    app.show_notice(notice, Ink::Good);
    Ok(Ok(()))
}

/// Returns the moves that can be pinned from a strategy with memory.
///
/// Such a strategy may choose different moves at the same node, depending on earlier moves. A pin cannot express that.
/// So a move is returned only if the strategy always chooses it at its node.
fn unvarying_choices(arena: &Arena, player: Player, states: &[WrittenState]) -> Vec<MoveId> {
    let own = states.iter().filter(|state| arena.graph.has_choice(state.node, player));
    let mut moves: Vec<MoveId> = own.filter_map(|state| Some(state.next.first()?.0)).collect();
    moves.sort_unstable();
    moves.dedup();
    let by_node = moves.chunk_by(|&first, &second| arena.ends(first).0 == arena.ends(second).0);
    by_node.filter(|choices| choices.len() == 1).flatten().copied().collect()
}
