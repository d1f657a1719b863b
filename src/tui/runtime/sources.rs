//! The threads that wait for the terminal and for the game's file. Both sleep until something happens.

use std::path::Path;
use std::sync::mpsc::{Sender, channel};

use crossterm::event::{self, Event, MouseEventKind};
use notify::{RecommendedWatcher, RecursiveMode, Watcher};

use super::message::Message;
use crate::tui::keys::{Action, bindings};

/// crossterm's reader spins for ever on a terminal that has hung up, and no signal comes unless it controls us.
#[cfg(unix)]
fn report_hang_up_to(messages: Sender<Message>) {
    use rustix::event::{PollFd, PollFlags, poll};
    std::thread::spawn(move || {
        let terminal = std::io::stdout();
        let mut watched = [PollFd::new(&terminal, PollFlags::empty())];
        while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
        if watched[0].revents().contains(PollFlags::HUP) {
            let _ = messages.send(Message::TerminalLost);
        }
    });
}

pub(super) fn forward_terminal_to(messages: Sender<Message>) {
    #[cfg(unix)]
    report_hang_up_to(messages.clone());
    std::thread::spawn(move || {
        while let Ok(event) = event::read() {
            if matches!(event, Event::Mouse(mouse) if matches!(mouse.kind, MouseEventKind::Moved | MouseEventKind::Drag(_)))
            {
                continue;
            }
            // The editor needs the terminal's input to itself.
            let may_edit = event.as_key_press_event().is_some_and(|key| {
                bindings().any(|binding| binding.action == Action::Edit && binding.keys.contains(&key.code))
            });
            let (hold, released) = channel::<()>();
            if messages.send(Message::Terminal(event, Some(hold).filter(|_| may_edit))).is_err() {
                return;
            }
            let _ = released.recv();
        }
        let _ = messages.send(Message::TerminalLost);
    });
}

/// Watches the folder and not the file, because many editors save by renaming a new file over the old.
pub(super) fn watch(file: &Path, messages: Sender<Message>) -> Option<RecommendedWatcher> {
    let file = file.canonicalize().ok().filter(|file| file.is_file())?;
    let folder = file.parent()?.to_owned();
    let on_change = move |change: notify::Result<notify::Event>| {
        if change.is_ok_and(|change| !change.kind.is_access() && change.paths.contains(&file)) {
            let _ = messages.send(Message::FileChanged);
        }
    };
    let mut watcher = notify::recommended_watcher(on_change).ok()?;
    watcher.watch(&folder, RecursiveMode::NonRecursive).ok()?;
    Some(watcher)
}
