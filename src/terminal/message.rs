//! The messages that other threads send to the event loop in `terminal/mod.rs`.
//!
//! The senders are the keyboard thread, the signal thread, the file watchers, and the *worker*, which is the thread
//! that runs the explorer.

use std::sync::mpsc::Sender;

use super::output::Output;
use crate::explorer::actions::input::Input;

pub(super) enum Message {
    /// An input from the terminal, such as a key or a click.
    ///
    /// An input that may start the user's editor comes with a sender. The keyboard thread does not read the terminal
    /// again until that sender is dropped.
    Terminal(Input, Option<Sender<()>>),
    /// A new screen from the worker. The number says how many commands the worker has answered since its last update.
    Update(usize, Box<Output>),
    /// A watched file may have changed.
    FileChanged,
    Signal(Signal),
    /// The terminal that shows the screen has been closed.
    TerminalLost,
    KeyboardFailed(std::io::Error),
    /// The worker thread has ended. While the event loop is running, this means that the worker has panicked.
    WorkerEnded,
}

/// A Unix signal that the program handles.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Signal {
    /// `SIGTSTP`, or Ctrl-Z.
    Suspend,
    /// `SIGCONT`.
    Continue,
    /// A signal that ends the program, with its number.
    Fatal(std::ffi::c_int),
}
