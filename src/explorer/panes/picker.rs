//! The list of games or of lessons, beside a few words on the one under the cursor.

use itertools::Itertools;
use ratatui::layout::{Margin, Rect};

use super::sheet;
use crate::explorer::frame::{Frame, split_columns};
use crate::explorer::state::{Purpose, Sheet};
use crate::explorer::theme::Ink;

pub(super) fn render(frame: &mut Frame, picker: &Sheet, area: Rect) {
    let (Purpose::Picker(details) | Purpose::Lessons(details)) = &picker.purpose else { return };
    let (left, right) = split_columns(area, (area.width / 2).min(40));
    let list = frame.border(left, &picker.page.title, true);
    let [more_above, more_below] = sheet::options(frame, picker, list.inner(Margin::new(1, 0)));
    frame.more_beyond(list, [false, false, more_above, more_below]);
    let about = frame.border(right, picker.options[picker.cursor].trim_start_matches(['●', ' ']), false);
    let paragraphs: Vec<String> =
        Itertools::intersperse(details[picker.cursor].iter().cloned(), String::new()).collect();
    frame.paragraphs(about, &paragraphs, Ink::Plain);
}
