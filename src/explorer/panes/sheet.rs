//! A sheet: a page of text that scrolls, over a list of options.

use ratatui::layout::{Margin, Rect};

use crate::explain::prose::Block;
use crate::explorer::frame::{Frame, Target, cells, row, split_rows, window};
use crate::explorer::state::Sheet;
use crate::explorer::theme::{Ink, Theme};

const LONGEST_LINE: u16 = 124;
/// Long text leaves room for this many options.
const FEWEST_OPTIONS: usize = 3;

fn text_rows(theme: Theme, sheet: &Sheet, area: Rect) -> Vec<(String, Ink)> {
    let columns = area.width.saturating_sub(4).min(LONGEST_LINE);
    let mut rows = Vec::new();
    // A title too long for the border is given in full.
    if theme.width(&sheet.page.title) + 4 > area.width.into() {
        rows.extend(theme.wrap("", &sheet.page.title, columns).into_iter().map(|line| (line, Ink::Strong)));
    }
    for (index, block) in sheet.page.blocks.iter().enumerate() {
        let (lines, ink) = match block {
            Block::Heading(text) => (
                (!rows.is_empty()).then(String::new).into_iter().chain(theme.wrap("", text, columns)).collect(),
                Ink::Strong,
            ),
            Block::Paragraph(text) => (theme.wrap("", text, columns), Ink::Plain),
            Block::Item(text) if sheet.light().is_some_and(|light| light.0 == index) => {
                (theme.wrap("▸ ", text, columns), Ink::New)
            }
            Block::Item(text) => (theme.wrap("• ", text, columns), Ink::Plain),
            Block::Row(text) => (vec![text.clone()], Ink::Plain),
        };
        rows.extend(lines.into_iter().map(|line| (line, ink)));
    }
    rows
}

/// The height at which nothing would scroll.
pub(super) fn height(theme: Theme, sheet: &Sheet, area: Rect) -> u16 {
    cells(text_rows(theme, sheet, area).len() + sheet.options.len() + 3)
}

fn text_height(sheet: &Sheet, rows: usize, area: Rect) -> usize {
    let room = usize::from(area.inner(Margin::new(1, 1)).height);
    rows.min(room.saturating_sub(sheet.options.len().min(FEWEST_OPTIONS)))
}

/// How many rows of its text a sheet in this area cannot show at once.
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
    let most_scroll = rows.len() - text_height;
    // A selected rule keeps itself in view.
    let selected =
        rows.iter().position(|row| row.1 == Ink::New).map(|first| window(first, rows.len(), text_height).start);
    let scroll = selected.unwrap_or(sheet.scroll).min(most_scroll);
    for (index, (text, ink)) in rows.iter().skip(scroll).take(text_height).enumerate() {
        frame.ink(row(inside, index), text, *ink);
    }
    let gap = usize::from(text_height > 0 && text_height + sheet.options.len().min(FEWEST_OPTIONS + 1) < room);
    let [more_before, more_after] = options(frame, sheet, split_rows(inside, cells(text_height + gap)).1);
    let has_more_text = scroll < most_scroll;
    frame.more_beyond(bordered, [false, false, scroll > 0 || more_before, has_more_text || more_after]);
    frame.footer(bordered, if has_more_text { "PgDn for more" } else { "" }, Ink::New);
}

/// Draws the options, and returns whether there are more above and more below.
///
/// Each option has one row, except that the selected one wraps, so that it can be read to its end.
pub(super) fn options(frame: &mut Frame, sheet: &Sheet, area: Rect) -> [bool; 2] {
    let (columns, height) = (area.width.saturating_sub(2), usize::from(area.height));
    let too_long = sheet.options.get(sheet.cursor).filter(|option| frame.theme.width(option) > columns.into());
    let wrapped = too_long.map(|option| frame.theme.wrap("", option, columns)).filter(|lines| lines.len() <= height);
    let extra_rows = wrapped.as_ref().map_or(0, |lines| lines.len().saturating_sub(1));
    let shown = window(sheet.cursor, sheet.options.len(), height - extra_rows);
    let mut rows = (0..).map(|offset| row(area, offset));
    for index in shown.clone() {
        let is_selected = index == sheet.cursor;
        let lines = wrapped.as_deref().filter(|_| is_selected).unwrap_or(&sheet.options[index..=index]);
        for ((number, text), line) in lines.iter().enumerate().zip(&mut rows) {
            frame.clickable(line, Target::Option(index));
            let rest = frame.ink(line, if is_selected && number == 0 { "▸ " } else { "  " }, Ink::New);
            frame.write(rest, text, frame.theme.selected(Ink::Plain, is_selected));
        }
    }
    [shown.start > 0, shown.end < sheet.options.len()]
}
