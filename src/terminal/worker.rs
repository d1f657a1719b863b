//! The worker thread, which runs the explorer (the interactive screen). It owns the explorer's state, handles inputs,
//! and renders each screen.
//!
//! The event loop in `terminal/mod.rs` sends commands to the worker, and gets finished screens back.
//!
//! After the user has changed the game, the game must be solved again. The worker does this *in the background*, which
//! means only while no command is waiting.

use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::message::Message;
use crate::explorer::actions::input::Input;
use crate::explorer::state::App;
use crate::solve::Control;

/// A command from the event loop to the worker.
pub(super) enum WorkerCommand {
    /// Passes an input to the explorer.
    HandleInput(Input),
    /// Makes the worker accept inputs again after the user has cancelled some work. From the cancellation until this
    /// command, the worker discards keys, clicks, scrolling and autoplay steps.
    Resume,
}

/// The sender with which the worker sends messages to the event loop. Dropping it sends `Message::WorkerEnded`, so the
/// event loop notices if the worker panics.
struct ExitNotifier(Sender<Message>);

impl Drop for ExitNotifier {
    fn drop(&mut self) {
        let _ = self.0.send(Message::WorkerEnded);
    }
}

/// A shared flag that is true while the worker is solving a game in the background. A new command cancels that solving.
///
/// The event loop holds the flag's lock while it sends a command and cancels the solving. The worker holds the lock
/// while it checks for a command and while it changes the flag.
///
/// Without the lock, the worker could finish solving and start the new command just before the event loop cancels. The
/// cancellation would then stop the new command by mistake.
#[derive(Clone, Default)]
struct BackgroundSolveFlag(Arc<Mutex<bool>>);

impl BackgroundSolveFlag {
    fn lock(&self) -> MutexGuard<'_, bool> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// The event loop's handle to the worker thread.
pub(super) struct Worker {
    commands: Sender<WorkerCommand>,
    background: BackgroundSolveFlag,
    control: Control,
}

impl Worker {
    /// Starts the worker thread, which creates the explorer's state with `new_app` and sends each screen to `updates`.
    pub fn spawn(new_app: impl FnOnce() -> App + Send + 'static, control: Control, updates: Sender<Message>) -> Self {
        let ((commands, received), background) = (channel(), BackgroundSolveFlag::default());
        let shared = background.clone();
        std::thread::spawn(move || run_worker(&ExitNotifier(updates), new_app(), &received, &shared));
        Self { commands, background, control }
    }

    /// Sends a command to the worker, and cancels any background solving.
    pub fn send(&self, command: WorkerCommand) {
        let is_solving = self.background.lock();
        // Sending fails only if the worker has ended. The event loop learns that from `Message::WorkerEnded`.
        let _ = self.commands.send(command);
        if *is_solving {
            self.control.set_cancelled(true);
        }
    }
}

/// Runs the worker's loop. Each iteration handles one command, or solves the game in the background. It then sends the
/// new screen to the event loop.
fn run_worker(
    updates: &ExitNotifier,
    mut app: App,
    commands: &Receiver<WorkerCommand>,
    background: &BackgroundSolveFlag,
) {
    let mut handled_count = 0;
    loop {
        let mut is_solving = background.lock();
        let waiting = commands.try_recv().ok();
        let is_free_to_solve = waiting.is_none() && app.has_work();
        *is_solving = is_free_to_solve;
        drop(is_solving);
        if is_free_to_solve {
            app.handle_input(Input::Work);
            let mut is_solving = background.lock();
            *is_solving = false;
            app.control.set_cancelled(false);
            if app.has_work() {
                continue;
            }
        } else {
            let Some(command) = waiting.or_else(|| commands.recv().ok()) else { return };
            handled_count += 1;
            match command {
                WorkerCommand::HandleInput(Input::Key(_) | Input::Click(_) | Input::Scroll(..) | Input::Tick)
                    if app.control.check_cancelled().is_err() =>
                {
                    continue;
                }
                WorkerCommand::HandleInput(input) => app.handle_input(input),
                WorkerCommand::Resume => app.control.set_cancelled(false),
            }
        }
        if updates.0.send(Message::Update(std::mem::take(&mut handled_count), Box::new(app.output()))).is_err() {
            return;
        }
    }
}
