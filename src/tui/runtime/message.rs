//! What the other threads tell the event loop.

use std::path::PathBuf;
use std::sync::mpsc::Sender;
use std::time::Duration;

use crossterm::event::Event;
use ratatui::buffer::Buffer;

use crate::tui::state::app::Effect;

pub(super) enum Message {
    /// With a key that may start the editor comes a sender. The terminal is not read again until it is dropped.
    Terminal(Event, Option<Sender<()>>),
    Update(Box<Update>),
    FileChanged,
    #[cfg_attr(not(unix), allow(dead_code))]
    Signal(Signal),
    TerminalLost,
    KeyboardFailed(std::io::Error),
    WorkerEnded,
}

pub(super) struct Update {
    /// How many inputs this answers.
    pub answered: usize,
    pub screen: Buffer,
    pub effect: Option<Effect>,
    pub pause: Option<Duration>,
    pub file: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
#[cfg_attr(not(unix), allow(dead_code))]
pub(super) enum Signal {
    Suspend,
    Continue,
    Fatal(std::ffi::c_int),
}
