//! One open game. Its state is split by job, and the other files change it.

mod asking;
mod browsing;
mod changes;
mod drawings;
mod edits;
mod game;
mod playhead;
mod portrait;
mod question;
mod rows;
mod selection;
mod sight;
mod stepping;
mod walking;
mod worst_cases;

pub(crate) use asking::Asking;
pub(crate) use browsing::browse;
#[cfg(any(feature = "web", test))]
pub(crate) use changes::go_to_linked_step;
pub(crate) use changes::{pin_move, reload, selected_amounts, switch_engine, try_out, undo_change, with_typed_amounts};
pub(crate) use drawings::row_player;
pub(crate) use edits::Fingerprint;
pub(crate) use game::Explorer;
pub(crate) use playhead::Playhead;
pub(crate) use portrait::{NOTE_WIDTH, Portrait};
pub(crate) use question::why_question;
pub(crate) use rows::{Rows, is_row_selected, selected_row, value_rows};
pub(crate) use selection::Selection;
pub(crate) use sight::Sight;
pub(crate) use stepping::{can_jump, make_jump};
pub(crate) use walking::{central_survivors, click, find_name, focus_on, walk};
pub(crate) use worst_cases::find_worst_cases;
