//! Sends Unix signals to the event loop as messages, so that the loop can restore the terminal before a signal takes
//! effect.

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
    /// Whether a child process, such as the user's editor, has the terminal. The event loop is blocked during that
    /// time.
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
                        // The user pressed Ctrl-C or Ctrl-\ in the editor, so the signal is meant only for the editor.
                        (true, SIGINT | SIGQUIT) => {}
                        (true, _) => signal.run_default_action(),
                    }
                }
            });
        }
        Ok(Self { is_in_child })
    }

    /// Calls `run`, which starts another program and waits for it. The caller must have restored the terminal.
    ///
    /// Meanwhile, signals take effect at once instead of going to the event loop. `SIGINT` and `SIGQUIT` are ignored.
    pub fn while_in_child<T>(&self, run: impl FnOnce() -> T) -> T {
        self.is_in_child.store(true, SeqCst);
        let outcome = run();
        self.is_in_child.store(false, SeqCst);
        outcome
    }
}
