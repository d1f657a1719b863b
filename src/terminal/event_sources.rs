//! The threads that wait for terminal input and for changes to a file. They send messages to the event loop in
//! `terminal/mod.rs`.
//!
//! These threads sleep until something happens, so the program uses no processor time while it is idle.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Sender, channel};
use std::time::Duration;

use crossterm::event::{self, Event, KeyModifiers};
use notify::event::{EventKind, ModifyKind};
use notify::{RecommendedWatcher, RecursiveMode, Watcher};

use super::capabilities::parse_background_reply;
use super::events::input_of;
use super::message::Message;
use super::unmarked_paste::gather;
use crate::explorer::actions::input::Input;
use crate::explorer::keys::{Action, Key, bindings};

/// Starts a thread that sends a message when the terminal is closed ("hangs up").
///
/// The thread waits for this with the system call `poll`. Two simpler ways do not work. Reading with crossterm loops
/// forever once the terminal is closed. The signal `SIGHUP` arrives only if the terminal is the process's controlling
/// terminal.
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

/// Reads the terminal's reply to the program's query for the background colour. Returns `None` if `event` is not the
/// start of such a reply.
///
/// crossterm reports the reply as a series of key presses: first `Alt-]`, then the reply's text, and then `Ctrl-G` or
/// `Alt-\`.
fn read_reply(event: &Event) -> Option<String> {
    const LONGEST_PAUSE: Duration = Duration::from_millis(100);
    let character = |event: &Event| {
        let key = event.as_key_press_event()?;
        Some((key.code.as_char()?, key.modifiers))
    };
    if character(event) != Some((']', KeyModifiers::ALT)) {
        return None;
    }
    let mut reply = String::new();
    while event::poll(LONGEST_PAUSE).unwrap_or(false)
        && let Ok(event) = event::read()
    {
        match character(&event) {
            Some(('g', KeyModifiers::CONTROL) | ('\\', KeyModifiers::ALT)) => break,
            other => reply.extend(other.map(|(character, _)| character)),
        }
    }
    Some(reply)
}

/// Returns the next input, if one arrives within `timeout`. Events that the program does not use, such as the release
/// of a key, are skipped.
fn input_within(timeout: Duration) -> Option<Input> {
    std::iter::from_fn(|| event::poll(timeout).ok()?.then(event::read)?.ok()).find_map(input_of)
}

/// Starts the keyboard thread, which sends each key, click, paste and resize to the event loop.
pub(super) fn forward_terminal_to(messages: Sender<Message>) {
    #[cfg(unix)]
    report_hang_up_to(messages.clone());
    std::thread::spawn(move || {
        let error = loop {
            let event = match event::read() {
                Ok(event) => event,
                Err(error) => break error,
            };
            let input = match read_reply(&event) {
                Some(reply) => parse_background_reply(&reply).map(Input::Background),
                None => input_of(event),
            };
            let Some(input) = input else { continue };
            for input in if cfg!(windows) { gather(input, input_within) } else { vec![input] } {
                // Some inputs start the user's text editor, and this thread must not read the terminal while the editor
                // runs. So if an input may start the editor, we send `pause_sender` along with it. This thread then
                // waits in `recv` until the event loop drops `pause_sender`. For any other input, `pause_sender` is
                // dropped immediately, so the thread does not wait.
                let edits =
                    |key| bindings().any(|binding| binding.action == Action::OpenEditor && binding.keys.contains(key));
                // On a non-Latin keyboard layout, the key that opens the editor types a non-ASCII letter. So we assume
                // that any non-ASCII letter may open the editor.
                let may_edit = match &input {
                    Input::Key(Key::Char(letter)) if !letter.is_ascii() => true,
                    Input::Key(key) => edits(key),
                    other => matches!(other, Input::Click(_)),
                };
                let (pause_sender, pause_receiver) = channel::<()>();
                if messages.send(Message::Terminal(input, Some(pause_sender).filter(|_| may_edit))).is_err() {
                    return;
                }
                let _ = pause_receiver.recv();
            }
        };
        let _ = messages.send(Message::KeyboardFailed(error));
    });
}

/// Returns whether a file system event may have changed the watched file.
///
/// `path_parts` holds the file itself, and every folder or link on its path. `folders` holds the folders that are being
/// watched.
///
/// An event for a folder counts only if the folder is created, removed or renamed. The reason is that Windows reports a
/// folder as modified whenever any file is created in it.
fn affects_watched_file(change: &notify::Event, path_parts: &BTreeSet<PathBuf>, folders: &BTreeSet<PathBuf>) -> bool {
    let is_in_place = matches!(change.kind, EventKind::Modify(kind) if !matches!(kind, ModifyKind::Name(_)));
    let counts = |path: &PathBuf| path_parts.contains(path) && !(is_in_place && folders.contains(path));
    !change.kind.is_access() && change.paths.iter().any(counts)
}

/// Starts watching `file`. Each change sends `Message::FileChanged`, until the returned watcher is dropped.
///
/// Many editors save by writing a new file and renaming it to the old name. So the watcher observes the file's folder
/// instead of the file itself.
///
/// A parent folder or a symbolic link can be replaced too. So the watcher also observes all parent folders, both before
/// and after resolving links.
///
/// Returns `None` if the path exists but is not a regular file, or if no watcher can be created.
pub(super) fn watch(file: &Path, messages: Sender<Message>) -> Option<RecommendedWatcher> {
    if file.exists() && !file.is_file() {
        return None;
    }
    let named = std::path::absolute(file).ok()?;
    let real = |path: &Path| Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?));
    let linked = std::fs::read_link(&named).ok().zip(named.parent()).map(|(target, folder)| folder.join(target));
    let path_variants = [Some(named.clone()), linked, named.canonicalize().ok()];
    let path_parts: BTreeSet<PathBuf> =
        path_variants.iter().flatten().flat_map(|way| way.ancestors()).filter_map(real).collect();
    let folders: BTreeSet<PathBuf> = path_parts.iter().filter_map(|step| step.parent().map(Path::to_owned)).collect();
    let on_change = {
        let folders = folders.clone();
        move |change: notify::Result<notify::Event>| {
            if change.is_ok_and(|change| affects_watched_file(&change, &path_parts, &folders)) {
                let _ = messages.send(Message::FileChanged);
            }
        }
    };
    let mut watcher = notify::recommended_watcher(on_change).ok()?;
    for folder in &folders {
        // A folder without read permission cannot be watched. The other folders are still useful.
        let _ = watcher.watch(folder, RecursiveMode::NonRecursive);
    }
    Some(watcher)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_folder_that_only_gained_a_file_is_no_change() {
        let [folder, game, other] = ["games", "games/mine.yaml", "games/other.yaml"].map(PathBuf::from);
        let (path_parts, folders) = ([folder.clone(), game.clone()].into(), [folder.clone()].into());
        let counts = |kind, path: &PathBuf| {
            affects_watched_file(&notify::Event::new(kind).add_path(path.clone()), &path_parts, &folders)
        };
        let [changed, renamed] =
            [ModifyKind::Any, ModifyKind::Name(notify::event::RenameMode::To)].map(EventKind::Modify);
        assert!(counts(changed, &game) && counts(renamed, &folder));
        assert!(!counts(changed, &folder) && !counts(renamed, &other));
    }
}
