//! Reads and writes files for the command line, the terminal and the Python module.
//!
//! The *explorer* (the interactive screen) opens no files itself. It calls the methods of the trait `Host`. The type
//! `Disk` in this file implements `Host` with the real file system. The web page has a different implementation.

mod save;

use std::cell::RefCell;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use etcetera::BaseStrategy;

pub(crate) use self::save::save;
use crate::explorer::host::{Host, IfExists, Origin, ReadOutcome, SaveError};
use crate::formats::common::{Problem, ReadSettings, Strictness, closest_match};
use crate::formats::read::{GameWithWarnings, file_bytes, read_bytes, stream_bytes};
use crate::formats::{ReadError, catalogue};
use crate::game::text::printable;
use crate::solve::{Control, Limit};

/// Interprets a command-line argument as the place to read a game from. The argument is `-` for standard input, the
/// name of a built-in game, or a file's path.
///
/// If a file has the same name as a built-in game, the file is used.
pub(crate) fn origin_of(argument: &Path) -> Origin {
    match argument.to_str() {
        Some("-") => Origin::StandardInput,
        Some(name) if !argument.is_file() && catalogue::source(name).is_some() => Origin::BuiltIn(name.to_owned()),
        _ => Origin::File(argument.to_owned()),
    }
}

/// Returns the contents of a file, of a built-in game or of standard input.
fn fetch(origin: &Origin) -> Result<Vec<u8>, ReadError> {
    match origin {
        Origin::File(path) if matches!(path.try_exists(), Ok(false)) => {
            Err(ReadError::new(&origin.name(), missing_game_problem(path)))
        }
        Origin::File(path) => file_bytes(path),
        Origin::BuiltIn(name) => Ok(catalogue::source(name).unwrap_or_default().into()),
        Origin::StandardInput => stream_bytes(std::io::stdin().lock(), 0, &origin.name()),
    }
}

/// Reads and parses a game. The result holds the game and any warnings.
pub(crate) fn read(
    origin: &Origin,
    strictness: Strictness,
    settings: &ReadSettings,
) -> Result<GameWithWarnings, ReadError> {
    read_bytes(fetch(origin)?, &origin.name(), strictness, settings)
}

/// Returns the contents of a strategy file. If the file is missing, the error says how to create one.
pub(crate) fn strategy_bytes(origin: &Origin) -> Result<Vec<u8>, ReadError> {
    if origin.path().is_some_and(|path| matches!(path.try_exists(), Ok(false))) {
        let help =
            "check the path; `regret export GAME --strategy safest -o FILE.yaml` writes a strategy to start from";
        return Err(ReadError::new(&origin.name(), Problem::without_span("there is no such file", help)));
    }
    fetch(origin)
}

/// Returns the error for a game file that does not exist. It suggests a built-in game with a similar name, if there is
/// one.
fn missing_game_problem(path: &Path) -> Problem {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let help = match closest_match(&stem, catalogue::GAMES.iter().map(|game| game.0)) {
        Some(meant) => format!("check the path; or did you mean the built-in game `{meant}`?"),
        None => {
            "check the path; `regret list` names the built-in games, and `regret new FILE` starts a new one".to_owned()
        }
    };
    Problem::without_span("there is no such file or built-in game", help)
}

/// Runs `work` on a new thread, and waits until it finishes or `control` is cancelled.
///
/// The work itself cannot be interrupted. After a cancellation it continues on its thread, and its result is discarded.
fn run_cancellable<T: Send + 'static>(
    control: &Control,
    work: impl FnOnce() -> T + Send + 'static,
) -> Result<T, Limit> {
    let (sender, receiver) = channel();
    std::thread::spawn(move || sender.send(work()).is_ok());
    loop {
        match receiver.recv_timeout(Duration::from_millis(20)) {
            Ok(result) => return Ok(result),
            Err(RecvTimeoutError::Timeout) => control.check_cancelled()?,
            Err(RecvTimeoutError::Disconnected) => panic!("the file reader stopped without a result"),
        }
    }
}

/// The explorer's access to the file system. It also stores the user's progress in the lessons.
///
/// `Disk::default()` does not store the progress in a file, so the progress is lost when the program ends.
#[derive(Default)]
pub(crate) struct Disk {
    /// The file that stores the user's progress between runs.
    progress_file: Option<PathBuf>,
    /// The user's progress, if it could not be written to `progress_file`. It is kept in memory until the program ends.
    unsaved_progress: RefCell<String>,
}

impl Disk {
    /// Returns a `Disk` that stores the user's progress in `file`.
    pub fn with_progress_file(file: PathBuf) -> Self {
        Self { progress_file: Some(file), ..Self::default() }
    }

    /// Returns a `Disk` that stores the progress in the user's standard folder for application state, if there is one.
    pub fn for_current_user() -> Self {
        let folder = etcetera::choose_base_strategy().map(|base| base.state_dir().unwrap_or_else(|| base.data_dir()));
        folder
            .map(|folder| Self::with_progress_file(folder.join("regret-explorer").join("finished-lessons.txt")))
            .unwrap_or_default()
    }
}

impl Host for Disk {
    fn fetch(&self, origin: &Origin, control: &Control) -> ReadOutcome<Vec<u8>> {
        let origin = origin.clone();
        run_cancellable(control, move || fetch(&origin))
    }

    fn parse(
        &self,
        bytes: Vec<u8>,
        name: String,
        settings: ReadSettings,
        control: &Control,
    ) -> ReadOutcome<GameWithWarnings> {
        run_cancellable(control, move || read_bytes(bytes, &name, Strictness::Load, &settings))
    }

    /// Converts a path that the user typed in the explorer to a real path. A leading `~` becomes the home folder.
    ///
    /// Returns `None` if the path names something other than a regular file, such as a pipe. Opening a pipe could block
    /// forever, and the user could not cancel that. A path that does not exist yet is accepted.
    fn locate(&self, typed: &Path) -> Option<PathBuf> {
        let at_home = typed.strip_prefix("~").ok().zip(std::env::home_dir()).map(|(rest, home)| home.join(rest));
        Some(at_home.unwrap_or_else(|| typed.to_owned())).filter(|path| !path.exists() || path.is_file())
    }

    fn is_same_file(&self, first: &Path, second: &Path) -> bool {
        first.canonicalize().is_ok_and(|first| second.canonicalize().is_ok_and(|second| first == second))
    }

    /// Returns the key that identifies a lesson file in the user's stored progress. The key is the file's absolute
    /// path.
    fn identify(&self, path: &Path, _: &[u8]) -> String {
        printable(&path.canonicalize().as_deref().unwrap_or(path).to_string_lossy())
    }

    fn save(&self, path: &Path, bytes: &[u8], existing: IfExists) -> Result<(), SaveError> {
        save(path, bytes, existing)
    }

    fn load_progress(&self) -> String {
        // The maximum number of bytes that are read from the progress file.
        const MAX_BYTES: u64 = 1 << 16;
        let mut bytes = self.unsaved_progress.borrow().clone().into_bytes();
        if let Some(file) = self.progress_file.as_ref().filter(|file| file.is_file()) {
            let _ = std::fs::File::open(file).and_then(|opened| opened.take(MAX_BYTES).read_to_end(&mut bytes));
        }
        String::from_utf8_lossy(&bytes).into_owned()
    }

    fn save_progress(&self, text: &str) {
        let is_saved = self.progress_file.as_ref().is_some_and(|file| {
            let _ = file.parent().map(std::fs::create_dir_all);
            save(file, text.as_bytes(), IfExists::Replace).is_ok()
        });
        self.unsaved_progress.replace(if is_saved { String::new() } else { text.to_owned() });
    }
}
