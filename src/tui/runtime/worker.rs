//! The thread that owns the state, does the work, and draws.

use std::sync::mpsc::{Sender, channel};

use crossterm::event::Event;
use ratatui::layout::Size;

use super::message::{Message, Update};
use crate::solve::control::Control;
use crate::tui::actions::input::{autoplay_step, begin, handle, reload_file};
use crate::tui::panes::screen::draw;
use crate::tui::state::app::App;
use crate::tui::state::progress::Progress;
use crate::tui::state::settings::{Opening, Settings};
use crate::tui::theme::Ink;

pub(super) enum Input {
    Open(Opening),
    Event(Event),
    Tick,
    Reload,
    Complaint(String),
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

pub(super) fn spawn(settings: Settings, control: Control, size: Size, updates: Sender<Message>) -> Sender<Input> {
    let (sender, inputs) = channel();
    std::thread::spawn(move || {
        let updates = Farewell(updates);
        let mut app = App::new(settings, control.clone(), size);
        app.progress = Progress::of_this_user();
        let mut answered = 0;
        for input in inputs {
            answered += 1;
            match input {
                Input::Event(Event::Key(_) | Event::Mouse(_)) | Input::Tick if control.check().is_err() => continue,
                Input::Open(opening) => begin(&mut app, opening),
                Input::Event(event) => handle(&mut app, &event),
                Input::Tick => autoplay_step(&mut app),
                Input::Reload => reload_file(&mut app),
                Input::Complaint(complaint) => app.tell(complaint, Ink::Bad),
                Input::Resume => control.set_cancelled(false),
            }
            let answered = std::mem::take(&mut answered);
            let update = Update {
                answered,
                screen: draw(&app).buffer,
                effect: app.effect.take(),
                pause: app.pause(),
                file: app.watched_file(),
            };
            if updates.0.send(Message::Update(Box::new(update))).is_err() {
                break;
            }
        }
    });
    sender
}
