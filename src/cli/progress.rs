//! Shows a progress spinner on standard error while a command does long work.

use std::io::IsTerminal;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use crate::solve::Control;

/// The time before the spinner first appears, and between its updates. Work that ends sooner shows no spinner.
const SPINNER_DELAY: Duration = Duration::from_millis(300);

/// Runs `work` and returns its result. Meanwhile, a spinner shows the progress text of `control`.
///
/// There is no spinner if standard error is not a terminal.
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
            while finished.recv_timeout(SPINNER_DELAY) == Err(RecvTimeoutError::Timeout) {
                spinner.set_message(control.progress());
                spinner.tick();
            }
            spinner.finish_and_clear();
        });
        // The spinner's thread ends when the channel's sender, `_working`, is dropped. That happens even if `work`
        // panics.
        let _working = working;
        work()
    })
}
