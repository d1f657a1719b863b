//! Draws the whole screen from the application's state. This is the entry point of the `panes` module.
//!
//! From top to bottom, the screen has a header, the panes, a *caption* with an explanation, and a bar that lists keys.
//!
//! The user can also open a *sheet*, which is a window with a page of text. A sheet takes some or all of the panes'
//! area.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Position, Rect, Size};

use super::arrangement::Arrangement;
use super::caption::Caption;
use super::context::PaneContext;
use crate::explain::prose::Phrase;
use crate::explorer::frame::{ClickTarget, Frame, WholeView, row, split_rows, to_cells};
use crate::explorer::open::Explorer;
use crate::explorer::panes::{arena, arrangement, header, key_bar, matrix, picker, product, sheet, timeline, values};
use crate::explorer::state::{App, Mode, Sheet, SheetKind};
use crate::explorer::theme::Ink;
use crate::teach::Pane;

/// The smallest window in which the explorer is drawn.
const MIN_WINDOW_SIZE: Size = Size::new(40, 14);

/// A finished screen, with the information that is needed to handle clicks and keys on it.
pub(crate) struct DrawnScreen {
    pub buffer: Buffer,
    /// The clickable areas in drawing order, each with the thing that a click selects.
    targets: Vec<(Rect, ClickTarget)>,
    /// The panes that were drawn in a *whole view*, each with the kind of view. A whole view fits all of a pane's
    /// content into the pane.
    pub whole_views: Vec<(Pane, WholeView)>,
}

impl DrawnScreen {
    pub fn whole_view(&self, pane: Pane) -> Option<WholeView> {
        self.whole_views.iter().find(|whole| whole.0 == pane).map(|whole| whole.1)
    }

    /// Returns the areas of the nodes that a pane has drawn, each with the thing that a click selects.
    pub fn nodes_in(&self, pane: Pane) -> Vec<(Rect, ClickTarget)> {
        let own = self.targets.iter().copied().skip_while(|(_, target)| *target != ClickTarget::Pane(pane)).skip(1);
        own.take_while(|(_, target)| matches!(target, ClickTarget::Node(_) | ClickTarget::ProductNode(_))).collect()
    }

    /// Returns everything clickable at a position, with the outermost first. For example, a pane comes before a node in
    /// it.
    pub fn targets_at(&self, at: Position) -> Vec<ClickTarget> {
        self.targets.iter().filter(|(area, _)| area.contains(at)).map(|&(_, target)| target).collect()
    }
}

/// The area of each part of the screen.
struct Regions {
    header: Rect,
    /// The area of the game's panes. This area and the field `sheet` together fill the room between the header and the
    /// caption.
    game: Rect,
    sheet: Rect,
    caption: (Caption, Rect),
    key_bar: Rect,
    /// The areas of the panes inside `game`. The list is empty while a sheet is open.
    panes: Arrangement,
    /// Whether the Arena pane, which shows the game's graph, uses its whole view.
    arena_is_whole: bool,
}

impl Regions {
    /// Divides the window into regions. Returns `None` if the window is too small.
    fn of(app: &App) -> Option<Self> {
        let regions = Self::with_hidden_subject(app, None)?;
        // The caption explains one pane, called its subject. That pane may be hidden, for example because the user has
        // zoomed in on another pane. In that case, the caption gets an extra line that says so. The extra line changes
        // the caption's height, so the regions must be computed again.
        let explorer = app.explorer.as_ref().filter(|_| app.mode() == Mode::Exploring);
        let hidden =
            explorer.map(Explorer::subject_pane).filter(|&subject| regions.panes.iter().all(|pane| pane.0 != subject));
        if hidden.is_some() { Self::with_hidden_subject(app, hidden) } else { Some(regions) }
    }

    fn with_hidden_subject(app: &App, hidden_subject: Option<Pane>) -> Option<Self> {
        let area = Some(Rect::from(app.size))
            .filter(|area| area.width >= MIN_WINDOW_SIZE.width && area.height >= MIN_WINDOW_SIZE.height)?;
        let [header, body, key_bar] =
            Layout::vertical([Constraint::Length(1), Constraint::Fill(1), Constraint::Length(key_bar::height(app))])
                .areas(area);
        let caption = Caption::new(app, body, hidden_subject);
        let (board, below) = split_rows(body, body.height - to_cells(caption.height));
        let usual_height = body.height.saturating_sub(caption.usual_height);
        let arena_is_whole =
            app.explorer.as_ref().is_some_and(|explorer| arrangement::uses_whole_view(app, explorer, body.as_size()));
        let (game, sheet) = match (app.sheets.last(), &app.explorer) {
            (None, _) => split_rows(board, board.height),
            (Some(Sheet { kind: SheetKind::Variation(_), .. }), _) => split_rows(board, board.height * 3 / 5),
            (Some(open), Some(explorer)) if open.shows_game() => {
                arrangement::with_sheet(explorer, open, board, arena_is_whole, sheet::height(app.theme(), open, board))
            }
            (Some(_), _) => split_rows(board, 0),
        };
        let mut regions =
            Self { header, game, sheet, caption: (caption, below), key_bar, panes: Vec::new(), arena_is_whole };
        if let Some(explorer) = app.explorer.as_ref().filter(|_| app.sheets.is_empty()) {
            regions.panes = arrangement::arrange(app, regions.context(explorer), game, usual_height);
        }
        Some(regions)
    }

    /// Returns the context for drawing the panes while no sheet is open.
    fn context<'a>(&'a self, explorer: &'a Explorer) -> PaneContext<'a> {
        let mentions = self.caption.0.text.mentions();
        PaneContext { explorer, page: None, highlight: None, rank: None, arena_is_whole: self.arena_is_whole, mentions }
    }
}

/// Draws the screen into a new buffer.
pub(crate) fn draw(app: &App) -> DrawnScreen {
    let mut buffer = Buffer::empty(app.size.into());
    let mut frame = Frame::new(&mut buffer, app.theme());
    render(&mut frame, app);
    let Frame { targets, whole_views: wholes, .. } = frame;
    app.theme().finish(&mut buffer);
    DrawnScreen { buffer, targets, whole_views: wholes }
}

/// Returns the largest number of rows by which the open sheet can scroll. Returns 0 if no sheet is open.
pub(crate) fn max_scroll(app: &App) -> usize {
    app.sheets
        .last()
        .zip(Regions::of(app))
        .map_or(0, |(open, regions)| sheet::hidden_rows(app.theme(), open, regions.sheet))
}

fn render(frame: &mut Frame, app: &App) {
    let Some(regions) = Regions::of(app) else {
        let area = Rect::from(app.size);
        let message = format!(
            "Window too small: {}x{}. It needs {}x{}. q quits.",
            area.width, area.height, MIN_WINDOW_SIZE.width, MIN_WINDOW_SIZE.height
        );
        for (index, line) in frame.theme.wrap("", &message, area.width).iter().enumerate() {
            frame.write_ink(row(area, index), line, Ink::Strong);
        }
        return;
    };
    header::render(frame, app, regions.header);
    regions.caption.0.render(frame, regions.caption.1);
    match (app.sheets.last(), &app.explorer) {
        (Some(open), _) if matches!(open.kind, SheetKind::Picker(_) | SheetKind::Lessons(_)) => {
            picker::render(frame, open, regions.sheet);
        }
        (Some(open @ Sheet { kind: SheetKind::Variation(variation), .. }), _) => {
            super::variation::render(frame, variation, open.cursor, regions.game);
            sheet::render(frame, open, regions.sheet);
        }
        (Some(open), explorer) => {
            if let Some(explorer) = explorer {
                render_pane(
                    frame,
                    PaneContext {
                        explorer,
                        page: Some(open.shown_page()),
                        highlight: open.highlight().map(|highlight| &highlight.1),
                        rank: if let SheetKind::Strategies(rank) = open.kind { Some(rank) } else { None },
                        arena_is_whole: regions.arena_is_whole,
                        mentions: &[],
                    },
                    explorer.panes()[0],
                    regions.game,
                );
            }
            sheet::render(frame, open, regions.sheet);
        }
        (None, Some(explorer)) => {
            let context = regions.context(explorer);
            for &(pane, area) in &regions.panes {
                render_pane(frame, context, pane, area);
            }
        }
        (None, None) => {}
    }
    key_bar::render(frame, app, regions.key_bar);
}

/// Draws one pane, unless its area is too small to show anything.
fn render_pane(frame: &mut Frame, context: PaneContext, pane: Pane, area: Rect) {
    if area.width < 3 || area.height < if pane == Pane::Timeline { 1 } else { 3 } {
        return;
    }
    frame.clickable(area, ClickTarget::Pane(pane));
    match pane {
        Pane::Arena if context.explorer.editing.as_ref().is_some_and(|editing| editing.map().is_some()) => {
            super::map_editor::render(frame, context.explorer, area);
        }
        Pane::Arena => arena::render(frame, context, area),
        Pane::Product => product::render(frame, context, area),
        Pane::Values if context.explorer.view_settings.shows_paper_table => {
            super::paper_table::render(frame, context, area);
        }
        Pane::Values => values::render(frame, context, area),
        Pane::Matrix | Pane::Regrets => matrix::render(frame, context, pane, area),
        Pane::Timeline => timeline::render(frame, context, area),
    }
}
