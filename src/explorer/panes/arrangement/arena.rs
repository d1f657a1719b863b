//! Arranges the panes for a game on a graph: Arena, Product, Values and Timeline.
//!
//! The Arena pane shows the game's graph, and has two views. The *detailed view* has names and costs, and the other
//! panes go below it. The *whole view* fits the entire graph into the pane, and the other panes go beside it.
//!
//! The Product pane shows the *product*, a second graph that the solver builds. It is often large, so its pane may take
//! room from the others. The Timeline pane is either one line of text or a *filmstrip* of small pictures. The *caption*
//! is the text under the panes.

use ratatui::layout::{Constraint, Layout, Rect, Size};

use super::planner::{Arrangement, Planner};
use super::sizes::{BORDERS, NARROWEST_SIDE, TALL, WHOLE_PERCENT, WIDE, drawing_height, max_detail_height, percent};
use crate::explain::steps::{Phase, StudyAtStep};
use crate::explorer::frame::{split_columns, split_rows, to_cells};
use crate::explorer::panes::context::PaneContext;
use crate::explorer::panes::{paper_table, product, timeline, values};
use crate::teach::Pane;

/// The width that the Values pane needs in addition to the width of a node's name. This extra width is for the borders,
/// the brackets around the name, and three columns of numbers.
const VALUES_BESIDE_NAME: usize = 24;
/// The percentage of a row's width that the Values pane takes, unless it needs more.
const VALUES_PERCENT: u16 = 30;
/// The upper limit, in columns, on the width that is calculated from `VALUES_PERCENT`. The Values pane can still be
/// wider if its content needs that.
const MAX_SPARE_VALUES_WIDTH: u16 = 52;
const NARROWEST_PRODUCT: u16 = 26;
const MIN_PANE_HEIGHT: u16 = 4;
/// The height of a small pane. An empty Product pane gets this height, and so does a small graph in a tall window.
const SMALL_PANE_HEIGHT: u16 = 7;
/// The Product and Values panes share a row. The filmstrip gets its full height only if that row stays at least this
/// high.
const MIN_ROW_HEIGHT: u16 = 10;
/// The percentage of the height that the Arena pane takes when it shows only the nodes near the selection. This applies
/// only in a tall window, while that pane has the focus.
const NEIGHBOURHOOD_PERCENT: u16 = 65;
/// The smallest width at which the filmstrip shows two pictures side by side.
const NARROWEST_FILMSTRIP: u16 = 53;
/// The minimum area of the Product pane, in cells, when the product is too large to show completely.
const FEWEST_PRODUCT_CELLS: u32 = 1000;
/// The same minimum area, as a percentage of the area of all panes. The larger of the two minimums applies.
const LEAST_PRODUCT_PERCENT: u32 = 40;

/// How much room the Product pane takes from the other panes. Each variant takes more than the previous variant.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum ProductRoom {
    /// The Product pane takes no extra room.
    Usual,
    /// The timeline shrinks to one line, unless `wants_filmstrip` is true. If the Arena pane uses its whole view, that
    /// pane becomes narrow.
    Larger,
    /// The Values pane is also hidden.
    WithoutValues,
    /// The Arena pane is also hidden.
    Alone,
}

impl ProductRoom {
    pub const ALL: [Self; 4] = [Self::Usual, Self::Larger, Self::WithoutValues, Self::Alone];
}

impl Planner<'_> {
    /// Arranges the panes. The Product pane gets extra room if it has the keyboard focus, or if the caption is about
    /// it.
    ///
    /// Tries the allowed variants of `ProductRoom` in order, and uses the first in which the whole product fits. If
    /// there is none, uses the first variant that gives the Product pane its minimum area. If there is none either,
    /// uses the last allowed variant.
    pub(super) fn with_room_for_product(self, context: PaneContext) -> Arrangement {
        let arrange =
            |room| if context.arena_is_whole { self.beside_whole_view(room) } else { self.below_detailed_view(room) };
        if !self.must_show(Pane::Product) {
            return arrange(ProductRoom::Usual);
        }
        let mut candidates: Vec<_> =
            ProductRoom::ALL.into_iter().filter(|&room| self.allows(room)).map(arrange).collect();
        let area = |panes: &Arrangement| {
            panes.iter().find(|pane| pane.0 == Pane::Product).map(|pane| pane.1).unwrap_or_default()
        };
        let min_area = FEWEST_PRODUCT_CELLS.max(self.area.area() * LEAST_PRODUCT_PERCENT / 100);
        let fitting = candidates.iter().position(|panes| product::fits(context, area(panes)));
        let chosen = fitting.or_else(|| candidates.iter().position(|panes| area(panes).area() >= min_area));
        candidates.swap_remove(chosen.unwrap_or(candidates.len() - 1))
    }

    /// Returns whether the variant `room` may be used. A variant is not allowed if it would hide a pane that is needed.
    fn allows(self, room: ProductRoom) -> bool {
        let explorer = self.explorer;
        let can_hide_values = !self.must_show(Pane::Values) && !explorer.view_settings.shows_paper_table;
        // The Arena pane has the focus by default, so the focus alone does not show that the user needs this pane. The
        // pane counts as in use only if the user has also selected something.
        let is_in_use = explorer.pane == Pane::Arena && explorer.playhead.has_own_selection();
        // When the caption reports a player's regret, it describes a path in the Arena pane. So that pane must stay
        // visible.
        let caption_needs_arena =
            explorer.subject_pane() != Pane::Product || explorer.phase_id().phase == Phase::Regret;
        match room {
            ProductRoom::Usual | ProductRoom::Larger => true,
            ProductRoom::WithoutValues => can_hide_values,
            ProductRoom::Alone => {
                can_hide_values && !is_in_use && !caption_needs_arena && explorer.pane != Pane::Timeline
            }
        }
    }

    /// Gives the whole view of the arena the full height, and stacks the other panes in a column on its right.
    fn beside_whole_view(self, room: ProductRoom) -> Arrangement {
        let (explorer, is_tall) = (self.explorer, self.usual_height >= TALL);
        let narrow = (self.area.width - percent(self.area.width, WHOLE_PERCENT))
            .max(to_cells(explorer.drawing_cache.name_width + VALUES_BESIDE_NAME))
            .max(if explorer.view_settings.shows_paper_table { paper_table::WIDTH } else { NARROWEST_SIDE })
            .min(self.area.width / 2);
        let side_width = match room {
            ProductRoom::Alone => self.area.width,
            ProductRoom::Usual if explorer.pane != Pane::Product => narrow,
            _ => self.area.width - narrow,
        };
        let has_product = explorer.study().and_then(StudyAtStep::product).is_some() || explorer.browsed.is_some();
        let timeline = match room {
            _ if self.wants_filmstrip() => Some(Constraint::Fill(4)),
            ProductRoom::Usual if is_tall && side_width >= NARROWEST_FILMSTRIP => {
                Some(Constraint::Length(timeline::USUAL_HEIGHT))
            }
            _ => None,
        };
        let product = match (self.must_show(Pane::Product), has_product) {
            (true, true) => Some(Constraint::Fill(4)),
            // In this case, the Product pane is not needed and the column is short, so hide that pane. Above the Values
            // pane and the filmstrip, it would have room for only one node.
            (false, true) if self.wants_filmstrip() && self.usual_height < TALL + timeline::USUAL_HEIGHT => None,
            (false, true) => Some(Constraint::Fill(2)).filter(|_| is_tall),
            (is_needed, false) => Some(Constraint::Length(SMALL_PANE_HEIGHT)).filter(|_| is_tall || is_needed),
        };
        let is_column_free = timeline.is_none() && !(self.must_show(Pane::Product) && has_product);
        let shows_values =
            self.must_show(Pane::Values) || explorer.view_settings.shows_paper_table || is_tall || is_column_free;
        let values = (shows_values && room < ProductRoom::WithoutValues)
            .then_some(Constraint::Fill(if self.must_show(Pane::Values) { 4 } else { 2 }));
        // Without a filmstrip, the timeline is one line. In a short window, that line goes below all the panes. In a
        // tall window, it goes in the right column, where the filmstrip would be. So in a tall window, the Arena pane
        // keeps its height when the filmstrip appears or disappears.
        let line_below = u16::from(timeline.is_none() && !is_tall);
        let timeline = timeline.or(is_tall.then_some(Constraint::Length(1)));
        let (above, line) = split_rows(self.area, self.area.height - line_below);
        let (arena, side) = split_columns(above, above.width - side_width);
        let stacked = [(Pane::Product, product), (Pane::Values, values), (Pane::Timeline, timeline)];
        let (panes, heights): (Vec<_>, Vec<_>) =
            stacked.into_iter().filter_map(|(pane, height)| Some((pane, height?))).unzip();
        let areas = Layout::vertical(heights).split(side);
        [(Pane::Arena, arena), (Pane::Timeline, line)]
            .into_iter()
            .chain(panes.into_iter().zip(areas.iter().copied()))
            .collect()
    }

    /// Puts the detailed view of the arena at the top, Product and Values in one row below it, and the timeline at the
    /// bottom.
    fn below_detailed_view(self, room: ProductRoom) -> Arrangement {
        let has_row = self.may_show(Pane::Product) || self.may_show(Pane::Values);
        let line = u16::from(self.may_show(Pane::Timeline));
        let arena_height =
            if self.may_show(Pane::Arena) && room < ProductRoom::Alone { self.detail_height(has_row) } else { 0 };
        let (arena, rest) = split_rows(self.area, arena_height.min(self.area.height - line));
        // Use `usual_height`, which does not depend on the caption's length. With the real height, a long caption could
        // shrink the timeline from a filmstrip to one line.
        let spare = self.usual_height.saturating_sub(arena.height);
        let row_needs = if self.explorer.view_settings.shows_paper_table {
            paper_table::height(self.explorer)
        } else {
            MIN_ROW_HEIGHT
        };
        let timeline_height = match room {
            _ if !has_row && line > 0 => rest.height,
            ProductRoom::Usual if line > 0 && spare >= timeline::USUAL_HEIGHT + row_needs => timeline::USUAL_HEIGHT,
            _ if !self.wants_filmstrip() || rest.height < timeline::MIN_HEIGHT => line,
            // In the remaining cases, the filmstrip is wanted, and it competes with the row of Product and Values. If
            // there is enough room, both are shown. If not, the caption decides. When the caption is about the Arena
            // pane, the filmstrip takes all the room. Otherwise the row stays, even if the timeline must shrink to one
            // line.
            _ if rest.height >= timeline::MIN_HEIGHT + SMALL_PANE_HEIGHT => timeline::MIN_HEIGHT,
            _ if self.explorer.subject_pane() == Pane::Arena => rest.height,
            _ if rest.height >= timeline::MIN_HEIGHT + MIN_PANE_HEIGHT => timeline::MIN_HEIGHT,
            _ => line,
        };
        let (row, timeline) = split_rows(rest, rest.height.saturating_sub(timeline_height));
        let values_width = if room < ProductRoom::WithoutValues { self.values_width(row) } else { 0 };
        let (product, values) = split_columns(row, row.width - values_width);
        vec![(Pane::Arena, arena), (Pane::Product, product), (Pane::Values, values), (Pane::Timeline, timeline)]
    }

    /// Returns the height of the Arena pane in the detailed view. `has_row_below` says whether Product or Values is
    /// shown.
    fn detail_height(self, has_row_below: bool) -> u16 {
        let (explorer, is_tall) = (self.explorer, self.usual_height >= TALL);
        let mut max_height = max_detail_height(self.usual_height);
        let drawings = explorer.arena_drawings(explorer.view_settings.only_survivors);
        if let Some(picture) = drawings
            .as_ref()
            .and_then(|drawings| drawings.compact())
            .filter(|_| explorer.view_settings.shows_paper_table)
        {
            // Make the Arena pane shorter, so that the whole table fits in the Values pane. The Arena pane keeps at
            // least the height of the compact picture, although that picture may have no boxes around its nodes.
            max_height = max_height.min(
                self.area
                    .height
                    .saturating_sub(paper_table::height(explorer))
                    .max(to_cells(picture.layout.height) + BORDERS),
            );
        }
        let fitting = |height_limit| {
            drawing_height(explorer, explorer.view_settings.only_survivors, Size::new(self.area.width, height_limit))
        };
        if !has_row_below {
            // Only the timeline can be below the arena. Leave room for its filmstrip if the arena still fits.
            let left = self.area.height.saturating_sub(timeline::MIN_HEIGHT);
            return fitting(left).filter(|_| self.may_show(Pane::Timeline)).unwrap_or(self.area.height);
        }
        let is_alone = explorer.pane == Pane::Arena && explorer.subject_pane() == Pane::Arena;
        let height = match fitting(max_height) {
            Some(needed) => needed.max(if is_tall { SMALL_PANE_HEIGHT } else { MIN_PANE_HEIGHT }),
            // In the `None` cases, only part of the graph fits, so the Arena pane can use any extra room. In a short
            // window, it takes the full height while it has the focus and the caption is about it.
            None if is_alone && !is_tall => return self.area.height,
            None if explorer.pane == Pane::Arena && is_tall => percent(self.usual_height, NEIGHBOURHOOD_PERCENT),
            None => (self.usual_height / 2).min(max_height),
        };
        height.min(self.area.height.saturating_sub(MIN_PANE_HEIGHT + 1))
    }

    /// Returns the width of the Values pane in the row below the arena. The Product pane gets the rest of the row.
    fn values_width(self, row: Rect) -> u16 {
        let explorer = self.explorer;
        if !self.may_show(Pane::Values) || !self.may_show(Pane::Product) {
            return if self.may_show(Pane::Values) { row.width } else { 0 };
        }
        if explorer.view_settings.shows_paper_table {
            let is_alone = row.width < WIDE && explorer.pane != Pane::Product;
            return if is_alone { row.width } else { paper_table::WIDTH.min(row.width.saturating_sub(NARROWEST_SIDE)) };
        }
        let [full, folded] = [1, 2].map(|heading_rows| values::width(explorer, heading_rows));
        let spare = percent(row.width, VALUES_PERCENT).min(MAX_SPARE_VALUES_WIDTH);
        match (self.must_show(Pane::Values), self.must_show(Pane::Product)) {
            (true, false) if full + NARROWEST_PRODUCT > row.width => row.width,
            (true, false) => full.max(spare),
            _ if full <= row.width / 3 => full.max(spare),
            _ => folded.max(spare).min(row.width / 2),
        }
    }
}
