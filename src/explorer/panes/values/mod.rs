//! The Values pane: a table of one player's numbers for each node, filled in as the solver finds them.
//!
//! The main columns are:
//!
//! - The *best case*, which is the least that the player can pay if the other players help.
//! - The *worst case*, which is the most that the other players can force the player to pay.
//! - The *minmax value*, which is the lowest regret that the player can guarantee.

mod columns;
mod fitting;

use itertools::Itertools;
use ratatui::layout::Rect;

use self::columns::{Column, UNKNOWN, ValuesSource};
use self::fitting::FittedTable;
use super::context::PaneContext;
use super::illustration::{caption, cell};
use crate::explain::steps::{Phase, StudyAtStep};
use crate::explorer::frame::{ClickTarget, Frame, indented, row, rows_in_view, split_rows, to_cells};
use crate::explorer::open::{Explorer, ValuePaneRows, is_row_selected, selected_row, value_rows};
use crate::explorer::theme::{Ink, highlighted};
use crate::export::{PictureSpace, Table};
use crate::game::display::ArenaWords;
use crate::game::text::counted;
use crate::game::{Cost, NodeId};
use crate::teach::Pane;

/// If the table has more rows than this, the footer says how many there are.
const MANY_ROWS: usize = 100;
/// If a table is too long to export in full, the export shows at most this many of its rows.
const MAX_ROWS_IN_EXCERPT: usize = 9;

fn values_source(explorer: &Explorer) -> Option<ValuesSource<'_>> {
    let words = ArenaWords(explorer.run.arena()?.arena);
    Some(ValuesSource { explorer, words, study: explorer.listed_study(), rows: value_rows(explorer) })
}

/// Returns the width, including borders, that the pane needs for all its columns. `heading_rows` is 1 or 2.
///
/// Only the first and last rows are measured, so that the width does not change when the table scrolls.
pub(super) fn width(explorer: &Explorer, heading_rows: usize) -> u16 {
    const SAMPLED: usize = 20;
    let table = |source: ValuesSource| {
        let all = 0..source.rows.len();
        let rows = all.clone().take(SAMPLED).chain(all.rev().take(SAMPLED)).collect_vec();
        let mut columns = source.columns();
        // The column `Alternatives` is the widest, so it gets room only in the phase in which the solver fills it in.
        columns.retain(|&column| column != Column::Alternatives || explorer.phase_id().phase == Phase::Alternatives);
        FittedTable::new(explorer.theme, source, &columns, &rows, heading_rows).width()
    };
    to_cells(values_source(explorer).map_or(0, table) + 2)
}

pub(super) fn render(frame: &mut Frame, context: PaneContext, area: Rect) {
    let explorer = context.explorer;
    let Some(source @ ValuesSource { study, rows, .. }) = values_source(explorer) else { return };
    let rank = if explorer.study().is_none() { " · rank 1" } else { "" };
    let title = study.map_or_else(|| "Values".to_owned(), |study| format!("Values · {}{rank}", study.player_name()));
    let inside = frame.border(area, &title, context.has_focus(Pane::Values));
    let focus = explorer.selection().focus;
    let is_selected = |row| focus.is_some_and(|focus| is_row_selected(explorer, focus, row));
    let first_selected = focus.and_then(|focus| selected_row(explorer, focus));
    let copies =
        if let ValuePaneRows::Product(_, count) = rows { 0..count } else { 0..0 }.filter(|&row| is_selected(row));
    let mentioned = mentioned_rows(context, rows, study);
    // `wanted` lists the rows to show, with the most important first. The caption under the panes may mention more
    // nodes than fit. Another pane, the Product pane, shows the first of those nodes. So this pane reverses
    // `mentioned`, and shows the last ones.
    let wanted = first_selected.into_iter().chain(mentioned.iter().copied().rev()).chain(copies).unique().collect_vec();
    let in_view =
        |heading_rows| rows_in_view(&wanted, rows.len(), usize::from(inside.height).saturating_sub(heading_rows));
    let table = FittedTable::fitting(frame.theme, source, inside.width.into(), in_view);
    let shown = in_view(table.heading_rows);

    for (line, &number) in (table.heading_rows..).zip(&shown) {
        frame.clickable(row(inside, line), ClickTarget::Row(number));
        frame.write_ink(row(inside, line), if is_selected(number) { "▸" } else { "" }, Ink::New);
    }
    let mut rest = indented(inside, 1);
    for filled in &table.columns {
        let area = Rect { width: to_cells(filled.width).min(rest.width), ..rest };
        let headings = FittedTable::heading(filled.column, table.heading_rows);
        for (line, known) in headings.iter().map(Some).chain(filled.cells.iter().map(Option::as_ref)).enumerate() {
            let text = known.map_or(UNKNOWN, String::as_str);
            let number = line.checked_sub(table.heading_rows).map(|index| shown[index]);
            let ink = if number.is_none() || known.is_none() { Ink::Faint } else { Ink::Plain };
            match number.filter(|_| filled.column == Column::Node) {
                Some(number) => {
                    let style =
                        highlighted(frame.theme.selected(ink, is_selected(number)), mentioned.contains(&number));
                    frame.write(row(area, line), text, style);
                }
                None if filled.column.is_aligned_left() => drop(frame.write_ink(row(area, line), text, ink)),
                None => frame.write_ink_right(row(area, line), text, ink),
            }
        }
        rest = indented(rest, filled.width + table.gap);
    }
    let is_explained =
        explain_columns(frame, source, &table, split_rows(inside, to_cells(table.heading_rows + shown.len() + 1)).1);
    frame.mark_gaps(inside, table.heading_rows, &shown, rows.len());
    let has_unknown = table.columns.iter().flat_map(|filled| &filled.cells).any(Option::is_none);
    let reminders =
        table.columns.iter().filter(|_| !is_explained).filter_map(|filled| source.footer_note(filled.column));
    let notes = [study.and_then(limit_note), study.and_then(regret_note), source.node_name_note()]
        .into_iter()
        .flatten()
        .chain(reminders);
    let unknown = has_unknown.then(|| "dots: not known yet".to_owned());
    let length = (rows.len() > MANY_ROWS).then(|| counted(rows.len(), "node"));
    frame.footer_notes(inside, &notes.chain(unknown).chain(length).collect_vec());
}

/// Returns the pane as a table to export. Columns in which nothing is known yet are left out.
pub(super) fn picture(context: PaneContext, room: PictureSpace) -> Option<Table> {
    let (explorer, source) = (context.explorer, values_source(context.explorer)?);
    let (study, count) = (source.study?, source.rows.len());
    let selected = explorer.selection().focus.and_then(|focus| selected_row(explorer, focus));
    let highlighted =
        selected.into_iter().chain(mentioned_rows(context, source.rows, Some(study))).unique().collect_vec();
    // If the table is too long, keep the selected and mentioned rows, and their neighbours.
    let max_rows = Table::rows_within(room.size[1]);
    let shown =
        rows_in_view(&highlighted, count, if count > max_rows { max_rows.min(MAX_ROWS_IN_EXCERPT) } else { max_rows });
    let mut columns = source.columns();
    columns.retain(|&column| shown.iter().any(|&row| source.cell(column, row).is_some_and(|text| !text.is_empty())));
    let table = |columns: &[Column]| {
        let heading = |column: &Column| column.heading_on_one_line().into();
        let row = |&row: &usize| {
            let is_highlighted = |column| column == Column::Node && highlighted.contains(&row);
            let text = |column| source.cell(column, row).unwrap_or_else(|| UNKNOWN.to_owned());
            columns.iter().map(|&column| cell((text(column), Ink::Plain), is_highlighted(column))).collect()
        };
        let rows: Vec<Vec<_>> =
            [columns.iter().map(heading).collect()].into_iter().chain(shown.iter().map(row)).collect();
        let has_unknown = columns.iter().any(|&column| shown.iter().any(|&row| source.cell(column, row).is_none()));
        let notes = [
            source.node_name_note().map(|key| key + "."),
            has_unknown.then(|| "A dot stands for a number that is not known yet.".to_owned()),
            (shown.len() < count)
                .then(|| format!("Only {} of the {} are listed.", shown.len(), counted(count, "node"))),
        ];
        let meanings = columns.iter().map(|&column| source.meaning(column));
        let title = format!("{}'s values at rank {}", study.player_name(), study.rank);
        Table { title, caption: caption(meanings.chain(notes).flatten()), rows }
    };
    (2..=columns.len())
        .rev()
        .map(|count| table(&columns[..count]))
        .find_or_last(|table| table.plot().size[0] <= room.size[0])
}

/// Writes the explanations of the columns in `space`, but only if they all fit. Returns whether they fit.
fn explain_columns(frame: &mut Frame, source: ValuesSource, table: &FittedTable, space: Rect) -> bool {
    let meanings = table.columns.iter().filter_map(|filled| source.meaning(filled.column)).collect_vec();
    let lines = meanings.iter().map(|text| frame.theme.wrap("", text, space.width.saturating_sub(2)).len());
    let fits = lines.sum::<usize>() <= space.height.into();
    if fits {
        frame.paragraphs(space, &meanings, Ink::Faint);
    }
    fits
}

/// Returns the row numbers of the nodes that the caption under the panes mentions, in order.
fn mentioned_rows(context: PaneContext, rows: ValuePaneRows, study: Option<StudyAtStep>) -> Vec<usize> {
    let row = |(node, copy): (NodeId, Option<NodeId>)| match study {
        Some(study) => {
            let mut copies = study.view.stage.copies(node);
            study.view.stage.copies(node).find(|&own| Some(own) == copy).or_else(|| copies.next())
        }
        None => Some(node),
    };
    let nodes = match rows {
        ValuePaneRows::Product(shown, _) => context.mentioned_positions(shown),
        ValuePaneRows::Stage(_) => context.mentioned_nodes().filter_map(row).collect(),
    };
    nodes.into_iter().map(NodeId::index).collect()
}

/// Returns a footer note such as `limit r = 3`. This example means that the solver is testing whether the player can
/// keep her regret at 3 or less.
fn limit_note(study: StudyAtStep) -> Option<String> {
    let limit = Some(study.attempt()?.bound).filter(|&limit| limit != Cost::MAX_BOUND)?;
    Some(format!("limit {} = {}", if study.sweep().is_some() { 'r' } else { 'K' }, study.words.regret(limit)))
}

/// Returns a footer note with the player's regret, or with the range in which the regret is known to lie.
fn regret_note(study: StudyAtStep) -> Option<String> {
    let words = study.words;
    if let Some(regret) = study.regret() {
        return Some(format!("the regret is {}", words.regret(regret)));
    }
    let attempt = study.attempt()?;
    let range = attempt.result.map_or(attempt.before, |finding| finding.after);
    range.high.is_finite().then(|| format!("the regret is {} to {}", words.regret(range.low), words.regret(range.high)))
}
