//! The thread that owns the state, does the work, and draws.

use std::sync::mpsc::{Sender, channel};

use super::message::Message;
use crate::explorer::actions::input::Input;
use crate::explorer::state::App;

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

pub(super) fn spawn(new_app: impl FnOnce() -> App + Send + 'static, updates: Sender<Message>) -> Sender<Order> {
    let (sender, orders) = channel();
    std::thread::spawn(move || {
        let (updates, mut app, mut answered) = (Farewell(updates), new_app(), 0);
        for order in orders {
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
            if updates.0.send(Message::Update(std::mem::take(&mut answered), Box::new(app.output()))).is_err() {
                break;
            }
        }
    });
    sender
}
