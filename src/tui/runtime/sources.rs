//! The threads that wait for the terminal and for the game's file. Both sleep until something happens.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Sender, channel};

use crossterm::event::{self, Event, MouseEventKind};
use notify::{RecommendedWatcher, RecursiveMode, Watcher};

use super::message::Message;
use crate::tui::keys::{Action, bindings};

/// crossterm's reader spins for ever on a terminal that has hung up, and no signal comes unless it controls us.
#[cfg(unix)]
fn report_hang_up_to(messages: Sender<Message>) {
    use std::io::IsTerminal;

    use rustix::event::{PollFd, PollFlags, poll};
    std::thread::spawn(move || {
        let (screen, keyboard) = (std::io::stdout(), std::io::stdin());
        let mut watched = vec![PollFd::new(&screen, PollFlags::empty())];
        watched.extend(keyboard.is_terminal().then(|| PollFd::new(&keyboard, PollFlags::empty())));
        while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
        if watched[0].revents().contains(PollFlags::HUP) {
            let _ = messages.send(Message::TerminalLost);
        } else if watched.iter().any(|source| source.revents().contains(PollFlags::HUP)) {
            let _ = messages.send(Message::KeyboardFailed(std::io::Error::other("its terminal has hung up")));
        }
    });
}

/// A terminal's reply to a question about its colours arrives as Alt-], its text as keys, and then Ctrl-G or Alt-\.
fn skips_reply(event: &Event) -> bool {
    const LONGEST_PAUSE: std::time::Duration = std::time::Duration::from_millis(100);
    let is = |event: &Event, sign, modifiers| {
        event
            .as_key_press_event()
            .is_some_and(|key| key.code == event::KeyCode::Char(sign) && key.modifiers == modifiers)
    };
    let is_end =
        |event: Event| is(&event, 'g', event::KeyModifiers::CONTROL) || is(&event, '\\', event::KeyModifiers::ALT);
    let is_reply = is(event, ']', event::KeyModifiers::ALT);
    while is_reply && event::poll(LONGEST_PAUSE).unwrap_or(false) && !event::read().map_or(true, is_end) {}
    is_reply
}

pub(super) fn forward_terminal_to(messages: Sender<Message>) {
    #[cfg(unix)]
    report_hang_up_to(messages.clone());
    std::thread::spawn(move || {
        let error = loop {
            let event = match event::read() {
                Ok(event) if skips_reply(&event) => continue,
                Ok(event) => event,
                Err(error) => break error,
            };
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
        };
        let _ = messages.send(Message::KeyboardFailed(error));
    });
}

/// Watches folders and not the file, because many editors save by renaming a new file over the old. That is every folder
/// on the way to it, by its name and by its links, since any of them can be replaced too.
pub(super) fn watch(file: &Path, messages: Sender<Message>) -> Option<RecommendedWatcher> {
    if file.exists() && !file.is_file() {
        return None;
    }
    let named = std::path::absolute(file).ok()?;
    let real = |path: &Path| Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?));
    let linked = std::fs::read_link(&named).ok().zip(named.parent()).map(|(target, folder)| folder.join(target));
    let ways = [Some(named.clone()), linked, named.canonicalize().ok()];
    let steps: BTreeSet<PathBuf> = ways.iter().flatten().flat_map(|way| way.ancestors()).filter_map(real).collect();
    let folders: BTreeSet<PathBuf> = steps.iter().filter_map(|step| step.parent().map(Path::to_owned)).collect();
    let on_change = move |change: notify::Result<notify::Event>| {
        if change.is_ok_and(|change| !change.kind.is_access() && change.paths.iter().any(|path| steps.contains(path))) {
            let _ = messages.send(Message::FileChanged);
        }
    };
    let mut watcher = notify::recommended_watcher(on_change).ok()?;
    for folder in &folders {
        // A folder that may not be read cannot be watched, and the others still can.
        let _ = watcher.watch(folder, RecursiveMode::NonRecursive);
    }
    Some(watcher)
}
