//! Draws the list from which the user picks a game or a lesson, with details of the selected entry beside it.

use itertools::Itertools;
use ratatui::layout::{Margin, Rect};

use super::context::PaneContext;
use super::{arena, matrix, sheet};
use crate::explain::prose::Page;
use crate::explorer::frame::{
    ClickTarget, Frame, NARROW_WIDTH, centred_range, row, split_columns, split_rows, to_cells,
};
use crate::explorer::open::{ArenaDrawings, Explorer};
use crate::explorer::state::{Picker, Sheet, SheetKind};
use crate::explorer::theme::Ink;
use crate::teach::Pane;

const WIDEST_LIST: u16 = 40;
/// The width of the list of games. It is narrower than the list of lessons, to leave room for a picture of the game.
const GAMES_WIDTH: u16 = 32;
const MIN_PREVIEW_HEIGHT: u16 = 7;

/// Splits `area`, and returns the area of the list and the area of the details about the selected entry.
fn list_and_details(area: Rect, widest_list: u16) -> (Rect, Rect) {
    /// The height of the details when they go under the list.
    const DETAILS_HEIGHT: u16 = 9;
    if area.width < NARROW_WIDTH && area.height >= 2 * DETAILS_HEIGHT {
        split_rows(area, area.height - DETAILS_HEIGHT)
    } else {
        split_columns(area, (area.width / 2).min(widest_list))
    }
}

pub(super) fn render(frame: &mut Frame, sheet: &Sheet, area: Rect) {
    match &sheet.kind {
        SheetKind::Picker(picker) => render_games(frame, sheet, picker, area),
        SheetKind::Lessons(details) => {
            let (left, right) = list_and_details(area, WIDEST_LIST);
            let list = frame.border(left, &sheet.page.title, true);
            let [more_above, more_below] =
                sheet::render_options(frame, &sheet.options, sheet.cursor, list.inner(Margin::new(1, 0)));
            frame.mark_overflow(list, [false, false, more_above, more_below]);
            let (title, paragraphs) = &details[sheet.cursor];
            let text_area = frame.border(right, title, false);
            frame.paragraphs(
                text_area,
                &Itertools::intersperse(paragraphs.iter().cloned(), String::new()).collect_vec(),
                Ink::Plain,
            );
        }
        _ => {}
    }
}

fn render_games(frame: &mut Frame, sheet: &Sheet, picker: &Picker, area: Rect) {
    let (left, right) = list_and_details(area, GAMES_WIDTH);
    let bordered = frame.border(left, &sheet.page.title, true);
    let (filter, list) = split_rows(bordered.inner(Margin::new(1, 0)), 1);
    if picker.filter.is_empty() {
        frame.write_ink(filter, "Type to filter the list.", Ink::Faint);
    } else {
        frame.write_ink(filter, &format!("Filter: {}_", picker.filter), Ink::New);
    }
    // Each line of the list is a pair. For a game, it is `(title, Some(index))`, where `index` counts only the listed
    // games. For the heading of a group, it is `(heading, None)`.
    let groups = picker.listed().enumerate().chunk_by(|(_, entry)| entry.kind);
    let lines = groups.into_iter().flat_map(|(kind, entries)| {
        std::iter::once((kind.heading(), None))
            .chain(entries.map(|(option, entry)| (entry.title.as_str(), Some(option))))
    });
    let lines = lines.collect_vec();
    let selected = lines.iter().position(|line| line.1 == Some(sheet.cursor));
    let shown = centred_range(selected.unwrap_or(0), lines.len(), list.height.into());
    for (index, &(text, option)) in lines[shown.clone()].iter().enumerate() {
        let Some(option) = option else {
            frame.write_ink(row(list, index), text, Ink::Strong);
            continue;
        };
        frame.clickable(row(list, index), ClickTarget::Option(option));
        let rest = frame.write_ink(row(list, index), if option == sheet.cursor { "▸ " } else { "  " }, Ink::New);
        frame.write(rest, text, frame.theme.selected(Ink::Plain, option == sheet.cursor));
    }
    frame.mark_overflow(bordered, [false, false, shown.start > 0, shown.end < lines.len()]);

    let Some(entry) = picker.listed().nth(sheet.cursor) else {
        let inside = frame.border(right, "No game matches", false);
        return frame.paragraphs(
            inside,
            &["Press Backspace to shorten the filter, or Esc to clear it.".to_owned()],
            Ink::Plain,
        );
    };
    let preview = picker.preview(entry, frame.theme).filter(|_| right.height >= 2 * MIN_PREVIEW_HEIGHT);
    let text_rows = entry.paragraphs.iter().map(|text| frame.theme.wrap("", text, right.width.saturating_sub(4)).len());
    let text_height = if preview.is_some() {
        to_cells(text_rows.sum::<usize>() + 2).min(right.height - MIN_PREVIEW_HEIGHT)
    } else {
        right.height
    };
    let (text_area, picture) = split_rows(right, text_height);
    let text_area = frame.border(text_area, &entry.title, false);
    frame.paragraphs(text_area, &entry.paragraphs, Ink::Plain);
    if let Some(explorer) = preview {
        render_preview(frame, &explorer, picture);
    }
}

/// Draws a game's graph or matrix, as it looks before the solver starts.
fn render_preview(frame: &mut Frame, explorer: &Explorer, area: Rect) {
    let room = area.inner(Margin::new(1, 1)).as_size();
    let is_map = explorer.run.arena().is_some_and(|run| run.arena.geometry.tile_map().is_some());
    // The preview is small, so the graph may not fit in detail. A regular graph, such as a grid, stays readable when it
    // is shrunk, so show all of it. For any other graph, show only the nodes near the start.
    let is_better_whole = |drawings: &ArenaDrawings| {
        drawings.fitting(room, false).is_none() && drawings.overview().diagram.placement.is_regular()
    };
    let arena_is_whole = is_map || explorer.arena_drawings(false).is_some_and(|drawings| is_better_whole(&drawings));
    // The preview should not look focused, and should show no hints about keys. A pane is drawn that way while a page
    // of text is open. So pretend that an empty page is open.
    let page = Page::titled("");
    let context =
        PaneContext { explorer, page: Some(&page), highlight: None, rank: None, arena_is_whole, mentions: &[] };
    if explorer.run.matrix().is_some() {
        matrix::render(frame, context, Pane::Matrix, area);
    } else {
        arena::render(frame, context, area);
    }
}
