//! A sheet: a page of text that scrolls, over a list of options.

use ratatui::layout::{Margin, Rect};

use super::split_rows;
use crate::explain::page::Block;
use crate::tui::app::Sheet;
use crate::tui::frame::{Frame, Target, cells, row, window};
use crate::tui::theme::Ink;

const LONGEST_LINE: u16 = 124;

fn text_rows(frame: &Frame, sheet: &Sheet, area: Rect) -> Vec<(String, Ink)> {
    let columns = area.width.saturating_sub(4).min(LONGEST_LINE);
    let mut rows = Vec::new();
    // A title too long for the border is given in full.
    if frame.width(&sheet.page.title) + 4 > area.width.into() {
        rows.extend(frame.wrap("", &sheet.page.title, columns).into_iter().map(|line| (line, Ink::Strong)));
    }
    for block in &sheet.page.blocks {
        let (lines, ink) = match block {
            Block::Heading(text) => (
                (!rows.is_empty()).then(String::new).into_iter().chain(frame.wrap("", text, columns)).collect(),
                Ink::Strong,
            ),
            Block::Paragraph(text) => (frame.wrap("", text, columns), Ink::Plain),
            Block::Item(text) => (frame.wrap("• ", text, columns), Ink::Plain),
            Block::Row(text) => (vec![text.clone()], Ink::Plain),
        };
        rows.extend(lines.into_iter().map(|line| (line, ink)));
    }
    rows
}

/// The height at which nothing would scroll.
pub(super) fn height(frame: &Frame, sheet: &Sheet, area: Rect) -> u16 {
    cells(text_rows(frame, sheet, area).len() + sheet.options.len() + 3)
}

pub(super) fn render(frame: &mut Frame, sheet: &Sheet, area: Rect) {
    const FEWEST_OPTIONS: usize = 3;
    let rows = text_rows(frame, sheet, area);
    let bordered = frame.border(area, &sheet.page.title, true);
    let inside = bordered.inner(Margin::new(1, 0));
    let room = usize::from(inside.height);
    let text_height = rows.len().min(room.saturating_sub(sheet.options.len().min(FEWEST_OPTIONS)));
    frame.geometry.most_scroll = rows.len() - text_height;
    let scroll = sheet.scroll.min(frame.geometry.most_scroll);
    for (index, (text, ink)) in rows.iter().skip(scroll).take(text_height).enumerate() {
        frame.ink(row(inside, index), text, *ink);
    }
    let gap = usize::from(text_height > 0 && text_height + sheet.options.len().min(FEWEST_OPTIONS + 1) < room);
    let [more_before, more_after] = options(frame, sheet, split_rows(inside, cells(text_height + gap)).1);
    let has_more_text = scroll < frame.geometry.most_scroll;
    frame.more_beyond(bordered, [false, false, scroll > 0 || more_before, has_more_text || more_after]);
    frame.footer(bordered, if has_more_text { "PgDn for more" } else { "" }, Ink::New);
}

/// Returns whether there are more above, and more below.
pub(super) fn options(frame: &mut Frame, sheet: &Sheet, area: Rect) -> [bool; 2] {
    let shown = window(sheet.cursor, sheet.options.len(), area.height.into());
    for (offset, index) in shown.clone().enumerate() {
        let (line, is_selected) = (row(area, offset), index == sheet.cursor);
        frame.clickable(line, Target::Option(index));
        let rest = frame.ink(line, if is_selected { "▸ " } else { "  " }, Ink::New);
        frame.write(rest, &sheet.options[index], frame.theme.selected(Ink::Plain, is_selected));
    }
    [shown.start > 0, shown.end < sheet.options.len()]
}
