//! What the other threads tell the event loop.

use std::sync::mpsc::Sender;

use crate::explorer::actions::input::Input;
use crate::explorer::machine::Output;

pub(super) enum Message {
    /// With a key that may start the editor comes a sender. The terminal is not read again until it is dropped.
    Terminal(Input, Option<Sender<()>>),
    /// How many orders it answers, and the frame.
    Update(usize, Box<Output>),
    FileChanged,
    #[cfg_attr(not(unix), allow(dead_code))]
    Signal(Signal),
    #[cfg_attr(not(unix), allow(dead_code))]
    TerminalLost,
    KeyboardFailed(std::io::Error),
    WorkerEnded,
}

#[derive(Clone, Copy, PartialEq, Eq)]
#[cfg_attr(not(unix), allow(dead_code))]
pub(super) enum Signal {
    Suspend,
    Continue,
    Fatal(std::ffi::c_int),
}
