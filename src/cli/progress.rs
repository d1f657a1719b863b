//! A spinner on standard error during long work, if that is a terminal.

use std::io::IsTerminal;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use crate::solve::Control;

/// Work shorter than this shows nothing.
const PATIENCE: Duration = Duration::from_millis(300);

pub(super) fn with_progress<T>(control: &Control, work: impl FnOnce() -> T) -> T {
    if !std::io::stderr().is_terminal() {
        return work();
    }
    let (working, finished) = channel::<()>();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            let style = ProgressStyle::with_template("{spinner} {elapsed} {wide_msg}")
                .unwrap_or_else(|_| ProgressStyle::default_spinner());
            let spinner = ProgressBar::new_spinner().with_style(style.tick_chars("|/-\\ "));
            while finished.recv_timeout(PATIENCE) == Err(RecvTimeoutError::Timeout) {
                spinner.set_message(control.progress());
                spinner.tick();
            }
            spinner.finish_and_clear();
        });
        // Dropping the sender, also by a panic, ends the spinner.
        let _working = working;
        work()
    })
}
