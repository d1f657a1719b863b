//! The screen: one file a pane, each with a `render` that changes nothing.

mod arena;
mod arrangement;
mod caption;
mod header;
mod key_bar;
mod matrix;
mod picker;
mod product;
mod sheet;
mod timeline;
mod values;

use ratatui::layout::{Rect, Size};

use super::app::{App, Purpose};
use super::explorer::Explorer;
use super::frame::{Frame, Target, cells, row};
use super::theme::Ink;
use crate::explain::lesson::Pane;
use crate::explain::page::Page;

const SMALLEST: Size = Size::new(40, 14);

/// What a pane draws from.
#[derive(Clone, Copy)]
pub(crate) struct State<'a> {
    pub explorer: &'a Explorer,
    /// The sheet whose plays are drawn on the game.
    pub page: Option<&'a Page>,
}

pub(crate) fn render(frame: &mut Frame, app: &App, area: Rect) {
    if area.width < SMALLEST.width || area.height < SMALLEST.height {
        let message = format!(
            "Window too small: {}x{}. It needs {}x{}. q quits.",
            area.width, area.height, SMALLEST.width, SMALLEST.height
        );
        for (index, line) in frame.wrap("", &message, area.width).iter().enumerate() {
            frame.ink(row(area, index), line, Ink::Strong);
        }
        return;
    }
    header::render(frame, app, row(area, 0));
    key_bar::render(frame, app, row(area, usize::from(area.height) - 1));
    let body = Rect { y: area.y + 1, height: area.height - 2, ..area };
    let caption = caption::Caption::new(frame, app, body);
    let (board, below) = split_rows(body, body.height - cells(caption.height));
    caption.render(frame, below);

    match (app.sheets.last(), &app.explorer) {
        (Some(open), _) if matches!(open.purpose, Purpose::Picker(_) | Purpose::Lessons(_)) => {
            picker::render(frame, open, board);
        }
        (Some(open), Some(explorer)) if open.shows_game() => {
            let (above, below) =
                split_rows(board, arrangement::height_over_sheet(explorer, board, sheet::height(frame, open, board)));
            render_pane(frame, State { explorer, page: Some(&open.page) }, explorer.panes()[0], above);
            sheet::render(frame, open, below);
        }
        (Some(open), _) => sheet::render(frame, open, board),
        (None, Some(explorer)) => {
            for (pane, area) in
                arrangement::arrange(app, explorer, board, body.height.saturating_sub(caption.usual_height))
            {
                render_pane(frame, State { explorer, page: None }, pane, area);
            }
        }
        (None, None) => {}
    }
}

fn render_pane(frame: &mut Frame, state: State, pane: Pane, area: Rect) {
    if area.height < 3 || area.width < 3 {
        return;
    }
    frame.clickable(area, Target::Pane(pane));
    match pane {
        Pane::Arena => arena::render(frame, state, area),
        Pane::Product => product::render(frame, state, area),
        Pane::Values => values::render(frame, state, area),
        Pane::Matrix | Pane::Regrets => matrix::render(frame, state, pane, area),
        Pane::Timeline => timeline::render(frame, state, area),
    }
}

impl State<'_> {
    fn has_focus(self, pane: Pane) -> bool {
        self.page.is_none() && self.explorer.pane == pane
    }
}

fn split_rows(area: Rect, height: u16) -> (Rect, Rect) {
    let height = height.min(area.height);
    (Rect { height, ..area }, Rect { y: area.y + height, height: area.height - height, ..area })
}

fn split_columns(area: Rect, width: u16) -> (Rect, Rect) {
    (Rect { width: width.min(area.width), ..area }, super::frame::indented(area, width.into()))
}
