//! Long work that lets other Python threads run, and obeys Ctrl-C.

use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

use crate::solve::Control;

const PAUSE: Duration = Duration::from_millis(30);
/// That of a main thread, which the parsers' limits on nesting assume.
const STACK_BYTES: usize = 8 << 20;

/// Python hears signals only on its main thread, so the work gets another. After Ctrl-C it is cancelled, and left to
/// end unheard, since a parser cannot be interrupted.
pub(super) fn waiting<T: Send + 'static>(
    python: Python<'_>,
    control: &Control,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    let (sender, mut receiver) = channel();
    std::thread::Builder::new().stack_size(STACK_BYTES).spawn(move || sender.send(work()).is_ok())?;
    loop {
        let received;
        (received, receiver) = python.detach(move || (receiver.recv_timeout(PAUSE), receiver));
        match received {
            Ok(result) => return Ok(result),
            Err(RecvTimeoutError::Timeout) => python.check_signals().inspect_err(|_| control.set_cancelled(true))?,
            Err(RecvTimeoutError::Disconnected) => {
                return Err(PyRuntimeError::new_err("the solver failed, which is a bug; see standard error"));
            }
        }
    }
}
