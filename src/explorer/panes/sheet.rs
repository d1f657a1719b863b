//! Draws a sheet: a window with a page of text that scrolls, and a list of options to choose from.
//!
//! Sheets show the help, explanations, comparisons of strategies and other long answers.

use ratatui::layout::{Margin, Rect};

use crate::explain::prose::Block;
use crate::explorer::frame::{ClickTarget, Frame, centred_range, indented, row, split_rows, to_cells};
use crate::explorer::state::{Sheet, SheetKind};
use crate::explorer::theme::{Ink, Theme};
use crate::game::text::width;

const LONGEST_LINE: u16 = 124;
/// The number of options that stay visible when the text is too long for the sheet.
const FEWEST_OPTIONS: usize = 3;

/// Returns the sheet's text, wrapped into rows that fit `area`.
fn text_rows(theme: Theme, sheet: &Sheet, area: Rect) -> Vec<(String, Ink)> {
    let columns = area.width.saturating_sub(4).min(LONGEST_LINE);
    let mut rows = Vec::new();
    // If the title is too long for the border, repeat it in full at the top of the text.
    if theme.width(&sheet.page.title) + 4 > area.width.into() {
        rows.extend(theme.wrap("", &sheet.page.title, columns).into_iter().map(|line| (line, Ink::Strong)));
    }
    for (index, block) in sheet.shown_page().blocks.iter().enumerate() {
        let (lines, ink) = match block {
            Block::Heading(text) => (
                (!rows.is_empty()).then(String::new).into_iter().chain(theme.wrap("", text, columns)).collect(),
                Ink::Strong,
            ),
            Block::Paragraph(text) => (theme.wrap("", text, columns), Ink::Plain),
            Block::Item(text)
                if sheet.options.is_empty() && sheet.highlight().is_some_and(|highlight| highlight.0 == index) =>
            {
                (theme.wrap("▸ ", text, columns), Ink::New)
            }
            Block::Item(text) => (theme.wrap("• ", text, columns), Ink::Plain),
            Block::Row(text) => (vec![text.clone()], Ink::Plain),
        };
        rows.extend(lines.into_iter().map(|line| (line, ink)));
    }
    rows
}

/// Returns the height that the sheet asks for. At this height, it normally does not have to scroll.
pub(super) fn height(theme: Theme, sheet: &Sheet, area: Rect) -> u16 {
    /// The number of rows that are reserved for the text in a sheet that compares strategies.
    ///
    /// Each strategy has its own text, and these texts differ in length. If the sheet's height depended on the text,
    /// the game's pane would move whenever the user selected another strategy.
    const EXPLANATION_ROWS: usize = 6;
    let text_rows = if is_table(sheet) { 1 + EXPLANATION_ROWS } else { text_rows(theme, sheet, area).len() };
    to_cells(text_rows + sheet.options.len() + 3)
}

/// Returns how many rows of text are visible at once, after room is reserved for the options. `rows` is the text's
/// total number of rows.
fn text_height(sheet: &Sheet, rows: usize, area: Rect) -> usize {
    let room = usize::from(area.inner(Margin::new(1, 1)).height);
    let for_options = if is_table(sheet) { table_height(sheet) } else { sheet.options.len().min(FEWEST_OPTIONS) };
    rows.min(room.saturating_sub(for_options))
}

/// Returns whether the sheet's options are the rows of a table. Such a table goes above the text, not below it.
fn is_table(sheet: &Sheet) -> bool {
    matches!(sheet.kind, SheetKind::Comparison(_))
}

/// Returns the width that a sheet needs to show these lines of a table in full.
pub(super) fn width_for_table(lines: &[String]) -> u16 {
    /// The columns taken by the borders, the margins, and the marker of the selected row.
    const AROUND: usize = 6;
    to_cells(lines.iter().map(|line| width(line)).max().unwrap_or(0) + AROUND)
}

/// Returns the height of the table, including its headings and the empty line below it.
fn table_height(sheet: &Sheet) -> usize {
    sheet.options.len() + 2
}

/// Returns the number of text rows that do not fit when the sheet is drawn in `area`.
pub(super) fn hidden_rows(theme: Theme, sheet: &Sheet, area: Rect) -> usize {
    let rows = text_rows(theme, sheet, area).len();
    rows - text_height(sheet, rows, area)
}

pub(super) fn render(frame: &mut Frame, sheet: &Sheet, area: Rect) {
    let rows = text_rows(frame.theme, sheet, area);
    let bordered = frame.border(area, &sheet.page.title, true);
    let inside = bordered.inner(Margin::new(1, 0));
    let room = usize::from(inside.height);
    let text_height = text_height(sheet, rows.len(), area);
    let max_scroll = rows.len() - text_height;
    // If an item of the text is selected, scroll to that item.
    let selected =
        rows.iter().position(|row| row.1 == Ink::New).map(|first| centred_range(first, rows.len(), text_height).start);
    let scroll = selected.unwrap_or(sheet.scroll).min(max_scroll);
    let mut labels = &sheet.options[..];
    let (text_area, options_area) = if let SheetKind::Comparison(comparison) = &sheet.kind {
        let fits = width_for_table(&comparison.table) <= area.width;
        let lines = if fits { &comparison.table } else { &comparison.narrow_table };
        let (table, below) = split_rows(inside, to_cells(table_height(sheet)));
        frame.write_ink(indented(row(table, 0), 2), &lines[0], Ink::Strong);
        labels = &lines[1..];
        (below, split_rows(table, 1).1)
    } else {
        let gap = usize::from(text_height > 0 && text_height + sheet.options.len().min(FEWEST_OPTIONS + 1) < room);
        split_rows(inside, to_cells(text_height + gap))
    };
    for (index, (text, ink)) in rows.iter().skip(scroll).take(text_height).enumerate() {
        frame.write_ink(row(text_area, index), text, *ink);
    }
    for listed in sheet.listed_keys.iter().filter(|listed| (scroll..scroll + text_height).contains(&listed.row)) {
        let rest = indented(row(text_area, listed.row - scroll), listed.columns.start);
        frame.clickable(
            Rect { width: rest.width.min(to_cells(listed.columns.len())), ..rest },
            ClickTarget::KeyInHelp(listed.key),
        );
    }
    let [more_before, more_after] = render_options(frame, labels, sheet.cursor, options_area);
    let has_more_text = scroll < max_scroll;
    frame.mark_overflow(bordered, [false, false, scroll > 0 || more_before, has_more_text || more_after]);
    frame.footer(bordered, if has_more_text { "PgDn for more" } else { "" }, Ink::New);
}

/// Draws a list of options, and scrolls it if necessary. Returns `[more above, more below]`, which says where options
/// are hidden.
///
/// Each option takes one row. Only the selected option wraps, so that the user can read all of it.
pub(super) fn render_options(frame: &mut Frame, options: &[String], cursor: usize, area: Rect) -> [bool; 2] {
    let (columns, height) = (area.width.saturating_sub(2), usize::from(area.height));
    let too_long = options.get(cursor).filter(|option| frame.theme.width(option) > columns.into());
    let wrapped = too_long.map(|option| frame.theme.wrap("", option, columns)).filter(|lines| lines.len() <= height);
    let extra_rows = wrapped.as_ref().map_or(0, |lines| lines.len().saturating_sub(1));
    let shown = centred_range(cursor, options.len(), height - extra_rows);
    let mut rows = (0..).map(|offset| row(area, offset));
    for index in shown.clone() {
        let is_selected = index == cursor;
        let lines = wrapped.as_deref().filter(|_| is_selected).unwrap_or(&options[index..=index]);
        for ((number, text), line) in lines.iter().enumerate().zip(&mut rows) {
            frame.clickable(line, ClickTarget::Option(index));
            let rest = frame.write_ink(line, if is_selected && number == 0 { "▸ " } else { "  " }, Ink::New);
            frame.write(rest, text, frame.theme.selected(Ink::Plain, is_selected));
        }
    }
    [shown.start > 0, shown.end < options.len()]
}
