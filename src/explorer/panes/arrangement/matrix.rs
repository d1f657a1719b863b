//! Arranges the panes for a matrix game. The Regrets pane goes beside the Matrix pane, and the timeline goes below
//! them.

use super::planner::{Arrangement, Planner};
use super::sizes::{TALL, percent};
use crate::explorer::frame::{NARROW_WIDTH, split_columns, split_rows, to_cells};
use crate::explorer::open::row_player;
use crate::explorer::panes::timeline;
use crate::game::Matrix;
use crate::teach::Pane;

/// The percentage of the width that the Regrets pane takes.
const REGRETS_PERCENT: u16 = 45;

impl Planner<'_> {
    pub(super) fn around_matrix(self, matrix: &Matrix) -> Arrangement {
        /// The rows that a pane needs besides the rows of the matrix. Two are borders, one has the column names, and
        /// one has the worst regrets.
        const AROUND_ROWS: usize = 4;
        let rows = matrix.players().iter().map(|player| matrix.lines(row_player(matrix, player)).len()).max();
        let needed_height = to_cells(rows.unwrap_or(0) + AROUND_ROWS);
        let spare = self.usual_height.min(self.area.height).saturating_sub(needed_height);
        // `is_wanted` lets the timeline take rows that the matrix needs. This is allowed when the timeline has the
        // focus. It can also be allowed at the end of the solution. The text under the panes then discusses only the
        // strategies that were not deleted, and the timeline shows those strategies.
        let is_wanted = self.explorer.pane == Pane::Timeline || (self.wants_filmstrip() && self.explorer.is_at_end());
        let timeline_height = match spare {
            _ if !self.may_show(Pane::Timeline) => 0,
            _ if self.usual_height >= TALL => timeline::USUAL_HEIGHT,
            timeline::MIN_HEIGHT.. => spare.min(timeline::USUAL_HEIGHT),
            _ if is_wanted && self.area.height >= 2 * timeline::MIN_HEIGHT => timeline::MIN_HEIGHT,
            _ => 1,
        };
        let (above, timeline) = split_rows(self.area, self.area.height.saturating_sub(timeline_height));
        // `share` is the percentage of the width for the Regrets pane. In a game against nature, only one player has
        // costs, so a cell of the matrix has only one number, like a cell of regrets. The Regrets pane also has an
        // extra column. So in such a game, it gets the larger share.
        let share = if matrix.is_against_nature() { 100 - REGRETS_PERCENT } else { REGRETS_PERCENT };
        let share = if self.may_show(Pane::Regrets) { share } else { 0 };
        let (numbers, regrets) =
            if share > 0 && above.width < NARROW_WIDTH && above.height >= needed_height.saturating_mul(2) {
                split_rows(above, above.height / 2)
            } else {
                split_columns(above, above.width - percent(above.width, share))
            };
        vec![(Pane::Matrix, numbers), (Pane::Regrets, regrets), (Pane::Timeline, timeline)]
    }
}
