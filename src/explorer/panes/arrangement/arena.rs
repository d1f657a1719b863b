//! The arrangements for an arena: the other panes go below its detail, or beside its whole view.

use ratatui::layout::{Constraint, Layout, Rect, Size};

use super::planner::{Arrangement, Planner};
use super::sizes::{BORDERS, NARROWEST_SIDE, TALL, WHOLE_PERCENT, WIDE, drawing_height, most_detail_height, percent};
use crate::explain::steps::{Phase, StudyAtStep};
use crate::explorer::frame::{cells, split_columns, split_rows};
use crate::explorer::panes::context::PaneContext;
use crate::explorer::panes::{product, table, timeline, values};
use crate::teach::Pane;

/// What Values needs beside a node's name: its borders, the name's brackets, and three columns of numbers.
const VALUES_BESIDE_NAME: usize = 24;
/// The share of a row that Values takes if it needs no more, and the most columns that this gives it.
const VALUES_PERCENT: u16 = 30;
const MOST_SPARE_VALUES_WIDTH: u16 = 52;
const NARROWEST_PRODUCT: u16 = 26;
const LOWEST_PANE: u16 = 4;
/// The height that a small drawing is given in a tall window, and that a Product pane without a product takes.
const SMALL_PANE: u16 = 7;
/// The height below which the row of Product and Values gives no room to the timeline's pictures.
const LOWEST_ROW: u16 = 10;
/// The share of the height that an arena takes if only the selection's neighbourhood is drawn.
const NEIGHBOURHOOD_PERCENT: u16 = 65;
/// A column that is narrower has room for only one frame of the timeline at a time.
const NARROWEST_FILMSTRIP: u16 = 53;
/// A product that fits nowhere gets at least so many cells, and this share of all the panes' cells.
const FEWEST_PRODUCT_CELLS: u32 = 1000;
const LEAST_PRODUCT_PERCENT: u32 = 40;

/// How much the product takes from the other panes. Each takes more than the one before.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum ProductRoom {
    Usual,
    /// The timeline is one line, and a whole view is narrow.
    Larger,
    /// Values is hidden too.
    WithoutValues,
    /// The arena is hidden too.
    Alone,
}

impl ProductRoom {
    pub const ALL: [Self; 4] = [Self::Usual, Self::Larger, Self::WithoutValues, Self::Alone];
}

impl Planner<'_> {
    /// Returns the first arrangement in which the whole product fits. If there is none, returns the first that gives
    /// it a fair part of the screen.
    pub(super) fn with_room_for_product(self, context: PaneContext) -> Arrangement {
        let arrange = |room| if context.arena_is_whole { self.beside_whole(room) } else { self.around_detail(room) };
        if !self.needs(Pane::Product) {
            return arrange(ProductRoom::Usual);
        }
        let mut candidates: Vec<_> =
            ProductRoom::ALL.into_iter().filter(|&room| self.allows(room)).map(arrange).collect();
        let area = |panes: &Arrangement| {
            panes.iter().find(|pane| pane.0 == Pane::Product).map(|pane| pane.1).unwrap_or_default()
        };
        let fair = FEWEST_PRODUCT_CELLS.max(self.area.area() * LEAST_PRODUCT_PERCENT / 100);
        let fitting = candidates.iter().position(|panes| product::fits(context, area(panes)));
        let chosen = fitting.or_else(|| candidates.iter().position(|panes| area(panes).area() >= fair));
        candidates.swap_remove(chosen.unwrap_or(candidates.len() - 1))
    }

    /// Returns whether the panes that would give way can be spared.
    fn allows(self, room: ProductRoom) -> bool {
        let explorer = self.explorer;
        let can_hide_values = !self.needs(Pane::Values) && !explorer.sight.as_on_paper;
        // The arena has the focus from the start, which shows no wish to see it. A selection in it does.
        let is_in_use = explorer.pane == Pane::Arena && explorer.playhead.has_own_selection();
        // The sentence on the regret follows a play through the arena.
        let is_named = explorer.subject() != Pane::Product || explorer.mark().phase == Phase::Regret;
        match room {
            ProductRoom::Usual | ProductRoom::Larger => true,
            ProductRoom::WithoutValues => can_hide_values,
            ProductRoom::Alone => can_hide_values && !is_in_use && !is_named && explorer.pane != Pane::Timeline,
        }
    }

    /// A whole view takes the full height, and the other panes a column beside it.
    fn beside_whole(self, room: ProductRoom) -> Arrangement {
        let (explorer, is_tall) = (self.explorer, self.usual_height >= TALL);
        let narrow = (self.area.width - percent(self.area.width, WHOLE_PERCENT))
            .max(cells(explorer.drawings.name_width + VALUES_BESIDE_NAME))
            .max(if explorer.sight.as_on_paper { table::WIDTH } else { NARROWEST_SIDE })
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
        let product = match (self.needs(Pane::Product), has_product) {
            (true, true) => Some(Constraint::Fill(4)),
            // Between Values and the filmstrip, it would have room for a single node.
            (false, true) if self.wants_filmstrip() && self.usual_height < TALL + timeline::USUAL_HEIGHT => None,
            (false, true) => Some(Constraint::Fill(2)).filter(|_| is_tall),
            (is_needed, false) => Some(Constraint::Length(SMALL_PANE)).filter(|_| is_tall || is_needed),
        };
        let is_column_free = timeline.is_none() && !(self.needs(Pane::Product) && has_product);
        let shows_values = self.needs(Pane::Values) || explorer.sight.as_on_paper || is_tall || is_column_free;
        let values = (shows_values && room < ProductRoom::WithoutValues)
            .then_some(Constraint::Fill(if self.needs(Pane::Values) { 4 } else { 2 }));
        // In a tall window the timeline's line stays in the column, so that the arena's height never changes.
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

    /// An arena in detail takes the top, Product and Values share the row below it, and the timeline comes last.
    fn around_detail(self, room: ProductRoom) -> Arrangement {
        let has_row = self.shows(Pane::Product) || self.shows(Pane::Values);
        let line = u16::from(self.shows(Pane::Timeline));
        let arena_height =
            if self.shows(Pane::Arena) && room < ProductRoom::Alone { self.detail_height(has_row) } else { 0 };
        let (arena, rest) = split_rows(self.area, arena_height.min(self.area.height - line));
        // The usual height decides, so that a longer sentence does not change the timeline's form.
        let spare = self.usual_height.saturating_sub(arena.height);
        let row_needs = if self.explorer.sight.as_on_paper { table::height(self.explorer) } else { LOWEST_ROW };
        let timeline_height = match room {
            _ if !has_row && line > 0 => rest.height,
            ProductRoom::Usual if line > 0 && spare >= timeline::USUAL_HEIGHT + row_needs => timeline::USUAL_HEIGHT,
            _ if !self.wants_filmstrip() || rest.height < timeline::LEAST_HEIGHT => line,
            // The row stays if it has the sentence's subject, or if there is room for both.
            _ if rest.height >= timeline::LEAST_HEIGHT + SMALL_PANE => timeline::LEAST_HEIGHT,
            _ if self.explorer.subject() == Pane::Arena => rest.height,
            _ if rest.height >= timeline::LEAST_HEIGHT + LOWEST_PANE => timeline::LEAST_HEIGHT,
            _ => line,
        };
        let (row, timeline) = split_rows(rest, rest.height.saturating_sub(timeline_height));
        let values_width = if room < ProductRoom::WithoutValues { self.values_width(row) } else { 0 };
        let (product, values) = split_columns(row, row.width - values_width);
        vec![(Pane::Arena, arena), (Pane::Product, product), (Pane::Values, values), (Pane::Timeline, timeline)]
    }

    /// Returns the height of the arena's pane.
    fn detail_height(self, has_row_below: bool) -> u16 {
        let (explorer, is_tall) = (self.explorer, self.usual_height >= TALL);
        let mut most = most_detail_height(self.usual_height);
        let portrait = explorer.portrait(explorer.sight.only_survivors);
        if let Some(picture) =
            portrait.as_ref().and_then(|portrait| portrait.compact()).filter(|_| explorer.sight.as_on_paper)
        {
            // The arena gives up its boxes before the table scrolls.
            most = most.min(
                self.area.height.saturating_sub(table::height(explorer)).max(cells(picture.layout.height) + BORDERS),
            );
        }
        let fitting = |most| drawing_height(explorer, explorer.sight.only_survivors, Size::new(self.area.width, most));
        if !has_row_below {
            // Above the timeline alone, it leaves room for the pictures if it can.
            let left = self.area.height.saturating_sub(timeline::LEAST_HEIGHT);
            return fitting(left).filter(|_| self.shows(Pane::Timeline)).unwrap_or(self.area.height);
        }
        let is_alone = explorer.pane == Pane::Arena && explorer.subject() == Pane::Arena;
        let height = match fitting(most) {
            Some(needed) => needed.max(if is_tall { SMALL_PANE } else { LOWEST_PANE }),
            // A neighbourhood can use any room. In a low window the others then show only while they are needed.
            None if is_alone && !is_tall => return self.area.height,
            None if explorer.pane == Pane::Arena && is_tall => percent(self.usual_height, NEIGHBOURHOOD_PERCENT),
            None => (self.usual_height / 2).min(most),
        };
        height.min(self.area.height.saturating_sub(LOWEST_PANE + 1))
    }

    /// Returns how much of the row below the arena Values takes. The product has the rest.
    fn values_width(self, row: Rect) -> u16 {
        let explorer = self.explorer;
        if !self.shows(Pane::Values) || !self.shows(Pane::Product) {
            return if self.shows(Pane::Values) { row.width } else { 0 };
        }
        if explorer.sight.as_on_paper {
            let is_alone = row.width < WIDE && explorer.pane != Pane::Product;
            return if is_alone { row.width } else { table::WIDTH.min(row.width.saturating_sub(NARROWEST_SIDE)) };
        }
        let [full, folded] = [1, 2].map(|heading_rows| values::width(explorer, heading_rows));
        let spare = percent(row.width, VALUES_PERCENT).min(MOST_SPARE_VALUES_WIDTH);
        match (self.needs(Pane::Values), self.needs(Pane::Product)) {
            (true, false) if full + NARROWEST_PRODUCT > row.width => row.width,
            (true, false) => full.max(spare),
            _ if full <= row.width / 3 => full.max(spare),
            _ => folded.max(spare).min(row.width / 2),
        }
    }
}
