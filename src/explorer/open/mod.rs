//! The state of the game that is open in the explorer, and the functions that change it.
//!
//! Start with `Explorer` in `game.rs`. It holds the game, the solver's recorded steps, the user's position in those
//! steps, and the game's text. The module `actions` calls the functions in this folder. The module `panes` reads the
//! state and draws it.

mod browsing;
mod document;
mod drawing;
mod editing;
mod game;
mod navigation;
mod open_question;
mod pending;
mod pins;
mod playhead;
mod restart;
mod rows;
mod selection;
mod stepping;
mod what_if;
mod why;
mod worst_cases;

pub(crate) use self::drawing::arena_drawings::{ArenaDrawings, NOTE_WIDTH};
pub(crate) use self::drawing::drawing_cache::row_player;
pub(crate) use self::drawing::view_settings::ViewSettings;
pub(crate) use browsing::update_browsed_product;
pub(crate) use document::{Document, HistoryStep};
pub(crate) use editing::EditState;
pub(crate) use game::Explorer;
pub(crate) use navigation::{click, default_cell, ensure_selection, find_name, focus_on, select_cell, walk};
pub(crate) use open_question::OpenQuestion;
pub(crate) use pending::{Announcement, PendingWork, StepLocation};
pub(crate) use pins::PinSet;
pub(crate) use playhead::Playhead;
pub(crate) use restart::{change_game, do_pending_work, go_to_linked_step, switch_method};
pub(crate) use rows::{ValuePaneRows, is_row_selected, selected_row, value_rows};
pub(crate) use selection::Selection;
pub(crate) use stepping::{can_jump, make_jump};
pub(crate) use what_if::{TypedAmounts, parse_amounts, pin_selection, selected_amounts};
pub(crate) use why::why_question;
pub(crate) use worst_cases::find_worst_cases;
