//! Handles the edit mode's keys and prompts for a map, which is a game on a grid of tiles.
//!
//! The players on a map are called *walkers*. A *sign* is the character that stands for a tile in the game's file, such
//! as `#` for a wall.

use itertools::Itertools;

use crate::explorer::actions::changes::{ActionResult, apply_edit, apply_or_explain};
use crate::explorer::actions::views::map_direction;
use crate::explorer::keys::{Direction, EditCommand};
use crate::explorer::open::EditState;
use crate::explorer::state::{App, Prompt, PromptKind};
use crate::formats::edit::{Edit, MapEdit, MapText};
use crate::game::TileMap;
use crate::solve::Limit;

/// The largest number of columns or rows that the user may give a map. The map's parser has a separate limit on the
/// number of reachable tiles.
const LONGEST_SIDE: usize = 1000;

/// Selects the neighbouring tile, unless the selection is at the edge of the map.
pub(super) fn select(app: &mut App, direction: Direction) {
    let Some(editing) = app.explorer.as_mut().and_then(|explorer| explorer.editing.as_mut()) else { return };
    let (columns, rows) = editing.map().map(MapText::size).unwrap_or_default();
    let next = map_direction(direction).neighbour(editing.tile).filter(|&(column, row)| column < columns && row < rows);
    editing.tile = next.unwrap_or(editing.tile);
}

/// Puts a sign on the selected tile. Returns `false`, and changes nothing, if the sign has no meaning on this map.
pub(super) fn paint(app: &mut App, sign: char) -> Result<bool, Limit> {
    let Some((explorer, editing)) = app.explorer.as_ref().zip(app.editing()) else { return Ok(false) };
    let (info, (column, row)) = (explorer.game.info(), editing.tile);
    let walker = info.players().iter().find(|&walker| TileMap::start_sign(walker) == sign.to_ascii_lowercase());
    let what = match (sign, walker) {
        (_, Some(walker)) if sign.is_lowercase() => format!("{}'s start", info.player_name(walker)),
        (_, Some(walker)) => format!("{}'s goal", info.player_name(walker)),
        (MapText::WALL, _) => "a wall".to_owned(),
        (MapText::OPEN_TILE, _) => "plain floor".to_owned(),
        _ if editing.map().is_some_and(|map| map.has_cost_for(sign)) => format!("a “{sign}” tile"),
        ('0'..='9', _) => format!("floor that costs {sign}"),
        _ => return Ok(false),
    };
    let edit = Edit::Map(MapEdit::Paint(editing.tile, sign));
    apply_or_explain(app, &edit, &format!("The tile ({column},{row}) is now {what}.")).map(|()| true)
}

/// Switches the selected tile between a wall and an open tile, or opens the prompt for the map's size.
pub(super) fn change(app: &mut App, change: EditCommand) -> Result<(), Limit> {
    let Some((map, tile)) = app.editing().and_then(EditState::map).zip(app.editing().map(|editing| editing.tile))
    else {
        return Ok(());
    };
    if change == EditCommand::ToggleWall {
        return paint(app, if map.sign(tile) == MapText::WALL { MapText::OPEN_TILE } else { MapText::WALL }).map(drop);
    }
    let (columns, rows) = map.size();
    let question = "Type the number of columns and the number of rows, with a space between them:".to_owned();
    app.prompt = Some(Prompt::suggesting(question, &format!("{columns} {rows}"), PromptKind::MapSize));
    Ok(())
}

/// Resizes the map to the size that was typed at the prompt, such as `6 4` or `6x4`.
pub(crate) fn resize_map(app: &mut App, typed: &str) -> ActionResult {
    let side = |word: &str| word.parse().ok().filter(|side| (1..=LONGEST_SIDE).contains(side));
    let words = typed.split([' ', ',', 'x', '×']).filter(|word| !word.is_empty());
    let Some((Some(columns), Some(rows))) = words.map(side).collect_tuple() else {
        return Ok(Err(format!("Type two whole numbers from 1 to {LONGEST_SIDE}, such as 6 4.")));
    };
    apply_edit(app, &Edit::Map(MapEdit::Resize(columns, rows)), &format!("The map is now {columns} by {rows}."))
}

/// Puts a sign on the selected tile, after the user has typed the sign at a prompt.
///
/// For most signs, the user can simply press the sign's key, without a prompt. The prompt is for a sign whose key is a
/// command of the edit mode.
pub(crate) fn submit_sign(app: &mut App, typed: &str) -> ActionResult {
    let is_painted = typed.chars().exactly_one().map_or(Ok(false), |sign| paint(app, sign))?;
    Ok(if is_painted {
        Ok(())
    } else {
        Err("This map has no such sign. Type #, a dot, a digit, or a sign that it defines.".to_owned())
    })
}
