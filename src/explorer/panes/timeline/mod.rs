//! The Timeline pane, which shows how the game shrinks from rank to rank.
//!
//! The solver works in passes, called *ranks*. Each rank finds every player's regret, and then deletes the worse
//! strategies. The pane writes D⁰ for the whole game, and D¹ for the game that remains after rank 1.
//!
//! The pane is a strip of small pictures, or one line of text if there is little room.

mod filmstrip;
mod line;
mod picture;
mod thumbnail;
mod wording;

use ratatui::layout::Rect;

pub(super) use self::filmstrip::{MIN_HEIGHT, USUAL_HEIGHT};
pub(super) use self::picture::picture;
pub(crate) use self::wording::deletions as deletions_in_words;
use super::context::PaneContext;
use crate::explorer::frame::Frame;

pub(super) fn render(frame: &mut Frame, context: PaneContext, area: Rect) {
    if area.height < MIN_HEIGHT {
        line::render(frame, context, area);
    } else {
        filmstrip::render(frame, context, area);
    }
}
