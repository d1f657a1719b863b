//! Runs long work for the Python module. During the work, other Python threads can run, and the user can interrupt it
//! with Ctrl-C.

use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

use crate::solve::Control;

/// The time between two checks for Ctrl-C.
const SIGNAL_CHECK_INTERVAL: Duration = Duration::from_millis(30);
/// The stack size of the thread that does the work. It is 8 MiB, which is the usual size for a main thread.
///
/// The parsers for game files are recursive. Their limits on the depth of nesting assume a stack of this size.
const STACK_BYTES: usize = 8 << 20;

/// Runs `work` on a new thread, and waits for its result without holding Python's global lock.
///
/// The calling thread keeps checking for Ctrl-C, because Python handles signals only on its main thread.
///
/// On Ctrl-C, this function cancels `control` and returns `KeyboardInterrupt` at once. It does not wait for `work` to
/// end, because some work, such as parsing a file, cannot be cancelled.
pub(super) fn run_interruptibly<T: Send + 'static>(
    python: Python<'_>,
    control: &Control,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    let (sender, mut receiver) = channel();
    std::thread::Builder::new().stack_size(STACK_BYTES).spawn(move || sender.send(work()).is_ok())?;
    loop {
        let received;
        (received, receiver) = python.detach(move || (receiver.recv_timeout(SIGNAL_CHECK_INTERVAL), receiver));
        match received {
            Ok(result) => return Ok(result),
            Err(RecvTimeoutError::Timeout) => python.check_signals().inspect_err(|_| control.set_cancelled(true))?,
            Err(RecvTimeoutError::Disconnected) => {
                return Err(PyRuntimeError::new_err("the solver failed, which is a bug; see standard error"));
            }
        }
    }
}
