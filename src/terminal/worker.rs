//! The thread that owns the state, does the work, and draws.

use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::message::Message;
use crate::explorer::actions::input::Input;
use crate::explorer::state::App;
use crate::solve::Control;

pub(super) enum Order {
    Take(Input),
    /// Follows a cancellation. The keys that were waiting behind the cancelled work are dropped with it.
    Resume,
}

/// Tells the event loop when the worker ends, which short of quitting means a panic.
struct Farewell(Sender<Message>);

impl Drop for Farewell {
    fn drop(&mut self) {
        let _ = self.0.send(Message::WorkerEnded);
    }
}

/// Whether the worker is solving a changed game, which gives way to any order.
///
/// Orders are sent and looked for under this lock, so that a cancellation never hits the order that it makes way for.
#[derive(Clone, Default)]
struct Background(Arc<Mutex<bool>>);

impl Background {
    fn lock(&self) -> MutexGuard<'_, bool> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// The event loop's end of the worker.
pub(super) struct Worker {
    orders: Sender<Order>,
    background: Background,
    control: Control,
}

impl Worker {
    pub fn spawn(new_app: impl FnOnce() -> App + Send + 'static, control: Control, updates: Sender<Message>) -> Self {
        let ((orders, received), background) = (channel(), Background::default());
        let shared = background.clone();
        std::thread::spawn(move || serve(&Farewell(updates), new_app(), &received, &shared));
        Self { orders, background, control }
    }

    pub fn send(&self, order: Order) {
        let is_solving = self.background.lock();
        // If the worker is gone, its last message says so.
        let _ = self.orders.send(order);
        if *is_solving {
            self.control.set_cancelled(true);
        }
    }
}

fn serve(updates: &Farewell, mut app: App, orders: &Receiver<Order>, background: &Background) {
    let mut answered = 0;
    loop {
        let mut is_solving = background.lock();
        let waiting = orders.try_recv().ok();
        let is_free_to_solve = waiting.is_none() && app.has_work();
        *is_solving = is_free_to_solve;
        drop(is_solving);
        if is_free_to_solve {
            app.take(Input::Work);
            let mut is_solving = background.lock();
            *is_solving = false;
            app.control.set_cancelled(false);
            if app.has_work() {
                continue;
            }
        } else {
            let Some(order) = waiting.or_else(|| orders.recv().ok()) else { return };
            answered += 1;
            match order {
                Order::Take(Input::Key(_) | Input::Click(_) | Input::Scroll(..) | Input::Tick)
                    if app.control.check().is_err() =>
                {
                    continue;
                }
                Order::Take(input) => app.take(input),
                Order::Resume => app.control.set_cancelled(false),
            }
        }
        if updates.0.send(Message::Update(std::mem::take(&mut answered), Box::new(app.output()))).is_err() {
            return;
        }
    }
}
