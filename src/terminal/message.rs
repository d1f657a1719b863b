//! The messages that other threads send to the event loop in `terminal/mod.rs`.
//!
//! The messages come from the keyboard thread, the signal thread, the file watchers and the *worker*. The worker is the
//! thread that handles the user's inputs and renders each screen.

use std::sync::mpsc::Sender;

use super::output::Output;
use crate::explorer::actions::input::Input;

pub(super) enum Message {
    /// An input from the terminal, such as a key or a click.
    ///
    /// If the input may start the user's text editor, the second field holds a channel's sender. The keyboard thread
    /// pauses until that sender is dropped, so that only the editor reads the terminal.
    Terminal(Input, Option<Sender<()>>),
    /// A new screen from the worker.
    ///
    /// The event loop sends commands to the worker, and needs to know how many are still waiting. So the `usize` says
    /// how many commands the worker has handled since its previous `Update`.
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
