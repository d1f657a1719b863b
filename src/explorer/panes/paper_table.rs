//! Draws the Values pane as a table of one player's moves, like the table that a student would write by hand.
//!
//! Each row is a move. A move can be part of many *plays*, which are paths through the game. The row describes the play
//! in which the player regrets the move most, with three numbers:
//!
//! - The amount that the player pays in that play.
//! - The *best alternative*, which is the least that the player could have paid by choosing differently.
//! - The difference between the two, which is the move's *worst regret*.
//!
//! The solver works in passes, called *ranks*. Each rank finds every player's regret, and then deletes the worse
//! strategies. The table is about one rank.

use itertools::Itertools;
use ratatui::layout::Rect;

use super::context::PaneContext;
use super::illustration::{caption, cell};
use crate::explain::answers::{MoveTable, last_alternative, position_after};
use crate::explain::steps::{ArenaRun, KnownValue, StudyAtStep};
use crate::explorer::frame::{ClickTarget, Frame, centred_range, indented, row, to_cells};
use crate::explorer::open::Explorer;
use crate::explorer::theme::Ink;
use crate::export::{PictureSpace, Table};
use crate::game::display::ArenaWords;
use crate::game::text::{shorten, width};
use crate::game::traversal::ShortestPaths;
use crate::game::{Cost, MoveId};
use crate::solve::{SMALL_SIZE, Stage};
use crate::teach::Pane;

/// The width that the table needs, including its borders, when names have an ordinary length.
pub(super) const WIDTH: u16 = 78;
const UNKNOWN: &str = "·";
/// The indices of the columns to hide when the pane is too narrow. The column "alternative" is hidden first, then "best
/// alternative", and then the amount paid.
const OPTIONAL_COLUMNS: [usize; 3] = [2, 4, 3];

/// One row of the table. It describes a move after a certain *history*, which is the list of the earlier moves.
struct Row {
    /// The moves from the start, ending with this row's move.
    history: Vec<MoveId>,
    /// The text of each column.
    texts: [String; 7],
    is_deleted: bool,
    /// The play that gives the move its worst regret, once that play is known.
    worst_play: Option<Vec<MoveId>>,
}

/// Returns the rows to show before the player's regret is known. Returns `None` if the game is too large for a table.
///
/// There is one row for each move that the player can choose. The row uses the shortest history that leads to the move.
fn rows_so_far(explorer: &Explorer, run: ArenaRun) -> Option<Vec<Row>> {
    let (words, player, study) = (ArenaWords(run.arena), explorer.player(), explorer.study());
    let stage = study.map_or_else(|| Stage::from_arena(run.arena), |study| study.view.stage.clone());
    let graph = Some(&stage.graph).filter(|graph| graph.size() <= SMALL_SIZE)?;
    let routes = ShortestPaths::within(graph, |node| !graph.is_target(node, player));
    let choices = routes.nodes.iter().filter(|&&node| graph.has_choice(node, player) && !graph.is_target(node, player));
    let row = |mv: MoveId| {
        let history = stage.origins(&[routes.path_to(graph, graph.tail(mv)), vec![mv]].concat());
        let known = study.filter(|study| study.has_alternatives(graph.tail(mv)));
        let at = known.and_then(|study| position_after(study.view, &history));
        let estimate = study.and_then(StudyAtStep::product).zip(at).and_then(|(shown, at)| {
            Some(shown.known_value(shown.graph.find(at)?)).filter(|&estimate| estimate != KnownValue::Unknown)
        });
        let end = at.filter(|at| estimate.is_some() && graph.is_target(at.node, player));
        let total = |cost: Option<Cost>| cost.map_or(UNKNOWN.to_owned(), |cost| words.total(player, cost));
        let [after, name] = MoveTable::names(words, &history);
        let [alternative, paid, best_alternative] = [
            known.map(|study| last_alternative(study.view, &history)),
            end.map(|end| end.paid),
            end.map(|end| end.alternative),
        ]
        .map(total);
        let regret = estimate.and_then(|estimate| estimate.in_words(words, "")).unwrap_or(UNKNOWN.to_owned());
        Row {
            history,
            texts: [after, name, alternative, paid, best_alternative, regret, String::new()],
            is_deleted: false,
            worst_play: None,
        }
    };
    Some(choices.flat_map(|&node| graph.moves(node)).map(row).collect())
}

/// Returns the table's rows and the notes for its footer. Returns `None` if the rank has too many plays for a table.
fn rows(explorer: &Explorer) -> Option<(Vec<Row>, Vec<String>)> {
    let run = explorer.run.arena()?;
    let (words, rank, player) = (ArenaWords(run.arena), explorer.phase_id().rank.max(1), explorer.player());
    if explorer.study().is_none_or(|study| study.regret().is_none()) && !run.is_on_demand(explorer.shown_step()) {
        return Some((rows_so_far(explorer, run)?, vec![format!("{UNKNOWN} not known yet")]));
    }
    let table = explorer
        .drawing_cache
        .paper_tables
        .get((rank, player), || MoveTable::of(&run.ranks.solver, rank, player).ok().flatten());
    let table = table.as_ref().as_ref()?;
    let rows = table.rows.iter().map(|worst| Row {
        history: worst.history.clone(),
        texts: table.cells(words, player, worst),
        is_deleted: !table.is_kept(worst),
        worst_play: Some(worst.moves.clone()),
    });
    let rest = if table.is_complete { "" } else { "later moves are left out" };
    Some((
        rows.collect(),
        vec![
            format!("✓ kept: worst regret {} or less", words.regret(table.regret)),
            "✗ deleted".to_owned(),
            rest.to_owned(),
        ],
    ))
}

/// Returns the height, including borders, at which the whole table is visible.
pub(super) fn height(explorer: &Explorer) -> u16 {
    to_cells(rows(explorer).map_or(0, |found| found.0.len()) + 3)
}

/// Returns the pane as a table to export, or `None` if it has no rows.
pub(super) fn picture(context: PaneContext, room: PictureSpace) -> Option<Table> {
    const LONGEST_HISTORY: usize = 48;
    let explorer = context.explorer;
    let (words, all) = (ArenaWords(explorer.run.arena()?.arena), rows(explorer).filter(|found| !found.0.is_empty())?.0);
    // Leave out rows with a long history, because a shortened history could be mistaken for a different history.
    let (count, all) = (all.len(), all.into_iter().filter(|row| width(&row.texts[0]) <= LONGEST_HISTORY).collect_vec());
    all.first()?;
    let first_deleted = all.iter().position(|row| row.is_deleted).unwrap_or(0);
    let shown = centred_range(first_deleted, all.len(), Table::rows_within(room.size[1]).min(12));
    let row = |row: &Row| {
        let ink = if row.is_deleted { Ink::Bad } else { Ink::Plain };
        row.texts.iter().map(|text| cell((shorten(text, LONGEST_HISTORY), ink), false)).collect()
    };
    let (player_name, rank) = (words.player(explorer.player()), explorer.phase_id().rank.max(1));
    let meaning = format!(
        "The worst regret of a move occurs in one play. The columns “{}” and “best alternative” give {player_name}'s numbers in that play. A move is deleted (✗) if its worst regret is above {player_name}'s regret.",
        words.paid()
    );
    let part = (shown.len() < count).then(|| "Some moves are left out.".to_owned());
    Some(Table {
        title: format!("{player_name}'s moves at rank {rank}"),
        caption: caption([meaning].into_iter().chain(part)),
        rows: [MoveTable::headings(words).map(Into::into).into()]
            .into_iter()
            .chain(all[shown].iter().map(row))
            .collect(),
    })
}

pub(super) fn render(frame: &mut Frame, context: PaneContext, area: Rect) {
    let explorer = context.explorer;
    let Some(words) = explorer.run.arena().map(|run| ArenaWords(run.arena)) else { return };
    let player_name = shorten(&words.player(explorer.player()), 12);
    let title = format!("Values · {player_name} · rank {}", explorer.phase_id().rank.max(1));
    let inside = frame.border(area, &title, context.has_focus(Pane::Values));
    let (rows, mut notes) = match rows(explorer) {
        Some(found) if !found.0.is_empty() => found,
        Some(_) => return frame.paragraphs(inside, &[format!("{player_name} has no choice to make.")], Ink::Faint),
        None => return frame.paragraphs(inside, &["This rank has too many plays for a table.".to_owned()], Ink::Faint),
    };
    let focus = explorer.selection().focus;
    let selected = rows.iter().position(|row| {
        let last = row.history.last().zip(focus);
        last.is_some_and(|(&mv, focus)| focus.mv.map_or(words.0.ends(mv).0 == focus.node, |chosen| chosen == mv))
    });
    let anchor = selected.or_else(|| rows.iter().position(|row| row.is_deleted));
    let shown = centred_range(anchor.unwrap_or(0), rows.len(), usize::from(inside.height).saturating_sub(1));
    let headings = MoveTable::headings(words);
    let table = || std::iter::once(&headings).chain(rows[shown.clone()].iter().map(|row| &row.texts));
    let mut widths = (0..headings.len())
        .map(|column| table().map(|texts| frame.width(&texts[column]) + 2).max().unwrap_or(0))
        .collect_vec();
    let excess = |widths: &[usize]| widths.iter().sum::<usize>().saturating_sub(usize::from(inside.width) + 1);
    for column in OPTIONAL_COLUMNS {
        widths[column] *= usize::from(excess(&widths) <= widths[0].saturating_sub(16));
    }
    widths[0] = widths[0].saturating_sub(excess(&widths));
    for (index, texts) in table().enumerate() {
        let number = index.checked_sub(1).map(|offset| shown.start + offset);
        let ink = number.map_or(Ink::Faint, |number| if rows[number].is_deleted { Ink::Bad } else { Ink::Plain });
        let mut rest = indented(row(inside, index), 1);
        for (column, (text, &width)) in texts.iter().zip(&widths).enumerate() {
            let cell = Rect { width: to_cells(width.saturating_sub(2)), ..rest }.intersection(rest);
            if column < 2 {
                frame.write(
                    cell,
                    text,
                    frame.theme.selected(ink, column == 1 && number.is_some() && number == selected),
                );
            } else {
                frame.write_ink_right(cell, text, ink);
            }
            rest = indented(rest, width);
        }
        if let Some(&mv) = number.and_then(|number| rows[number].history.last()) {
            frame.clickable(row(inside, index), ClickTarget::Move(mv));
        }
    }
    frame.mark_overflow(inside, [false, false, shown.start > 0, shown.end < rows.len()]);
    let worst = selected.and_then(|number| Some((&rows[number].texts[1], rows[number].worst_play.as_ref()?)));
    notes.extend(worst.map(|(name, play)| format!("worst play after {name}: {}", words.play(play))));
    frame.footer_notes(inside, &notes);
}
