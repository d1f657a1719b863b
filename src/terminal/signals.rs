//! Catches Unix signals, and sends them as messages to the event loop in `terminal/mod.rs`. The loop can then restore
//! the terminal's normal state before a signal suspends or ends the program.

use std::io;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::mpsc::Sender;

use super::message::{Message, Signal};

#[cfg(unix)]
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};

impl Signal {
    /// Performs the signal's default action. After a suspension, this function returns when the program continues.
    /// After a fatal signal, it never returns.
    #[cfg_attr(not(unix), expect(clippy::unused_self, reason = "only Unix has signals"))]
    pub fn run_default_action(self) {
        #[cfg(unix)]
        let _ = signal_hook::low_level::emulate_default_handler(match self {
            Self::Suspend => SIGTSTP,
            Self::Continue => SIGCONT,
            Self::Fatal(number) => number,
        });
    }
}

/// A handle to the thread that receives signals.
pub(super) struct SignalForwarder {
    /// Whether a child process, such as the user's text editor, is using the terminal. During that time the event loop
    /// is blocked and cannot handle signals.
    is_in_child: Arc<AtomicBool>,
}

impl SignalForwarder {
    /// Starts a thread that sends each signal to `messages`. Outside Unix, no thread is started.
    #[cfg_attr(
        not(unix),
        expect(
            unused_variables,
            clippy::needless_pass_by_value,
            clippy::unnecessary_wraps,
            reason = "only Unix has signals"
        )
    )]
    pub fn forward_to(messages: Sender<Message>) -> io::Result<Self> {
        let is_in_child = Arc::new(AtomicBool::new(false));
        #[cfg(unix)]
        {
            let mut arriving =
                signal_hook::iterator::Signals::new([SIGTERM, SIGHUP, SIGINT, SIGQUIT, SIGTSTP, SIGCONT])?;
            let is_in_child = Arc::clone(&is_in_child);
            std::thread::spawn(move || {
                for number in &mut arriving {
                    let signal = match number {
                        SIGTSTP => Signal::Suspend,
                        SIGCONT => Signal::Continue,
                        _ => Signal::Fatal(number),
                    };
                    match (is_in_child.load(SeqCst), number) {
                        (false, _) => drop(messages.send(Message::Signal(signal))),
                        // In this case, the user pressed Ctrl-C or Ctrl-\ while a child process, such as an editor, was
                        // using the terminal. The signal is meant only for the child, so ignore it.
                        (true, SIGINT | SIGQUIT) => {}
                        (true, _) => signal.run_default_action(),
                    }
                }
            });
        }
        Ok(Self { is_in_child })
    }

    /// Calls the function `run`, which starts another program and waits for it. The caller must first restore the
    /// terminal's normal state.
    ///
    /// While `run` is running, `SIGINT` and `SIGQUIT` are ignored. Other signals take effect at once, instead of going
    /// to the event loop.
    pub fn while_in_child<T>(&self, run: impl FnOnce() -> T) -> T {
        self.is_in_child.store(true, SeqCst);
        let outcome = run();
        self.is_in_child.store(false, SeqCst);
        outcome
    }
}
