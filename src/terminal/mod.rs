//! Runs the explorer (the interactive screen) in a terminal. This file has the event loop.
//!
//! The explorer's state is on a separate thread, the *worker*. The event loop sends each input to the worker as a
//! *command*. The worker handles the command and sends back a finished screen, which the event loop draws.
//!
//! So the event loop is never blocked by long work. It can always show progress, resize the screen, cancel the work or
//! quit.
//!
//! Other threads wait for keys, signals and file changes. They report them to the event loop as `Message` values.

pub(crate) mod capabilities;
mod editor;
mod editor_copy;
mod event_sources;
mod events;
#[cfg_attr(not(unix), allow(dead_code, reason = "only Unix sends signals"))]
mod message;
pub(crate) mod output;
pub(crate) mod screen;
mod signals;
mod unmarked_paste;
mod worker;

use std::io;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::time::{Duration, Instant};

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::{Clear, Widget};

use self::editor_copy::EditorCopy;
use self::message::{Message, Signal};
use self::output::Output;
use self::screen::Screen;
use self::signals::SignalForwarder;
use self::worker::{Worker, WorkerCommand};
use crate::disk::Disk;
use crate::explorer::actions::input::Input;
use crate::explorer::frame::{Frame, indented};
use crate::explorer::keys::Key;
use crate::explorer::state::{App, Effect, OpenRequest, Settings};
use crate::explorer::theme::{ColourDepth, Ink, Theme};
use crate::formats::ReadError;
use crate::formats::edit::Source;
use crate::solve::Control;

/// How long the worker must be busy before a progress line appears at the bottom of the screen.
const PROGRESS_DELAY: Duration = Duration::from_millis(120);
/// How long drawing is delayed after the user has changed the game.
///
/// The worker first sends a screen with the unsolved game, and then a screen with the solved game. If the second screen
/// arrives within this time, the first is never drawn. This avoids flicker.
const UNSOLVED_FRAME_DELAY: Duration = Duration::from_millis(40);
/// How long the loop waits after a file has changed before it reloads the file. An editor makes several quick changes
/// for one save.
const RELOAD_DELAY: Duration = Duration::from_millis(80);

/// The reason why the explorer could not start or continue.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Error {
    /// The game that the program was started with cannot be read.
    #[error(transparent)]
    Game(ReadError),
    #[error(transparent)]
    Terminal(#[from] io::Error),
    #[error("cannot read the keyboard: {0}")]
    Keyboard(io::Error),
}

/// Takes over the terminal and runs the explorer until the user quits. `opening` says what is shown first.
pub(crate) fn run(opening: OpenRequest, settings: Settings) -> Result<(), Error> {
    let (sender, messages) = channel();
    let signals = SignalForwarder::forward_to(sender.clone())?;
    let screen = Screen::enter()?;
    let control = Control::new(settings.max_size);
    let (shared, size) = (control.clone(), screen.size()?);
    let new_app = move || App::new(settings, shared, size, Box::new(Disk::for_current_user()));
    let worker = Worker::spawn(new_app, control.clone(), sender.clone());
    event_sources::forward_terminal_to(sender.clone());
    let theme = settings.theme();
    let (shown, watched, pending, keyboard_pause, busy_since, next_step, reload_at) = Default::default();
    let mut session = EventLoop {
        screen,
        signals,
        theme,
        // The terminal is asked for its background colour only on Unix, because Windows would deliver the answer as
        // ordinary keys. A terminal with only 16 colours is not asked, because it adapts those colours to its
        // background by itself.
        asks_for_background: cfg!(unix) && settings.background.is_none() && settings.colours >= ColourDepth::Indexed,
        control,
        worker,
        sender,
        latest_screen: shown,
        watched,
        pending,
        keyboard_pause,
        busy_since,
        next_step,
        reload_at,
        paint_at: None,
        editor_copy: None,
        quit_policy: QuitPolicy::Immediate,
    };
    session.send(Input::Open(opening));
    match session.run(&messages) {
        // In this case the terminal has been closed, so there is nowhere to show an error.
        Err(Error::Terminal(_)) => Ok(()),
        outcome => outcome,
    }
}

/// The state of the event loop.
struct EventLoop {
    screen: Screen,
    signals: SignalForwarder,
    theme: Theme,
    /// Whether the loop still has to ask the terminal for its background colour.
    asks_for_background: bool,
    /// The handle with which the loop cancels the worker's work and reads its progress.
    control: Control,
    worker: Worker,
    /// A sender for the channel from which this loop receives its messages. Each new file watcher gets a clone.
    sender: Sender<Message>,
    /// The latest screen from the worker.
    latest_screen: Buffer,
    /// The files that are reloaded when they change. Each has a watcher, unless creating the watcher failed.
    watched: Vec<(PathBuf, Option<notify::RecommendedWatcher>)>,
    /// The number of commands that the worker has not handled yet.
    pending: usize,
    /// While this is `Some`, the thread that reads the keyboard is paused. That thread pauses after each input that
    /// might open the user's text editor, and continues when this sender is dropped.
    ///
    /// The editor may be started only during such a pause. Otherwise the thread would take some of the editor's keys.
    keyboard_pause: Option<Sender<()>>,
    /// When the worker began its current work. `None` if the worker has handled all commands.
    busy_since: Option<Instant>,
    /// When to take the next step automatically. `None` unless the user has turned on autoplay.
    next_step: Option<Instant>,
    /// When the changed files are to be read again.
    reload_at: Option<Instant>,
    /// When to draw `latest_screen`, if drawing has been delayed by `UNSOLVED_FRAME_DELAY`.
    paint_at: Option<Instant>,
    /// The temporary file for the user's text editor. It is used if the game's current text is not in a file.
    editor_copy: Option<EditorCopy>,
    quit_policy: QuitPolicy,
}

/// Whether the user must confirm quitting. This applies to Ctrl-C, and also to `q` while the worker is busy.
#[derive(Clone, Copy, PartialEq, Eq)]
enum QuitPolicy {
    /// Nothing would be lost, so both keys quit at once.
    Immediate,
    /// There may be unsaved changes. The key goes to the explorer, which asks the user before it quits.
    AskFirst,
    /// There may be unsaved changes, and the last key was Ctrl-C. A second Ctrl-C quits, even if the explorer is too
    /// busy to ask.
    Warned,
}

/// The result of handling one event: continue the loop, end it, or fail.
type Flow = Result<std::ops::ControlFlow<()>, Error>;
const CONTINUE: Flow = Ok(std::ops::ControlFlow::Continue(()));
const STOP: Flow = Ok(std::ops::ControlFlow::Break(()));

impl EventLoop {
    /// Handles messages and timers until the program ends. The thread sleeps while there is nothing to do.
    fn run(&mut self, messages: &Receiver<Message>) -> Result<(), Error> {
        loop {
            let progress = self.busy_since.map(|_| Instant::now() + PROGRESS_DELAY);
            let received = match [progress, self.next_step, self.reload_at, self.paint_at].into_iter().flatten().min() {
                Some(deadline) => messages.recv_timeout(deadline.saturating_duration_since(Instant::now())),
                None => messages.recv().map_err(RecvTimeoutError::from),
            };
            let flow = match received {
                Ok(message) => self.receive(message)?,
                Err(_) => self.handle_timers()?,
            };
            if flow.is_break() {
                return Ok(());
            }
        }
    }

    fn send(&mut self, input: Input) {
        self.send_command(WorkerCommand::HandleInput(input));
    }

    fn send_command(&mut self, command: WorkerCommand) {
        self.worker.send(command);
        self.pending += 1;
        self.busy_since.get_or_insert_with(Instant::now);
    }

    /// Returns whether the worker has been busy for long enough to show the progress line.
    fn is_busy(&self) -> bool {
        self.busy_since.is_some_and(|since| since.elapsed() >= PROGRESS_DELAY)
    }

    /// Handles the timers that have expired: autoplay, reloading files, and drawing.
    fn handle_timers(&mut self) -> Flow {
        let now = Instant::now();
        if self.next_step.take_if(|due| *due <= now).is_some() {
            self.send(Input::Tick);
        }
        if self.reload_at.take_if(|due| *due <= now).is_some() {
            // Each watcher is created again, because a folder or a link on its file's path may have been replaced.
            for (file, watcher) in &mut self.watched {
                *watcher = event_sources::watch(file, self.sender.clone());
            }
            self.send(Input::FileChanged);
            if let Some(change) = self.editor_copy.as_mut().and_then(EditorCopy::take_change) {
                self.send(change);
            }
        }
        // If the worker has been busy for a long time, end the pause of the thread that reads the keyboard. Otherwise
        // no keys would be read, and the user could not cancel or quit.
        if self.is_busy() {
            self.keyboard_pause = None;
        }
        if self.is_busy() || self.paint_at.is_some_and(|due| due <= now) {
            self.paint()?;
        }
        CONTINUE
    }

    fn receive(&mut self, message: Message) -> Flow {
        match message {
            Message::Terminal(event, keyboard_pause) => return self.terminal_event(event, keyboard_pause),
            Message::Update(handled_count, update) => return self.update(handled_count, *update),
            Message::FileChanged => self.reload_at = Some(Instant::now() + RELOAD_DELAY),
            Message::Signal(signal) => self.signal(signal)?,
            Message::TerminalLost => return STOP,
            // If the terminal has been closed, there is nowhere to show the error.
            Message::KeyboardFailed(error) => {
                return if std::io::IsTerminal::is_terminal(&io::stdout()) {
                    Err(Error::Keyboard(error))
                } else {
                    STOP
                };
            }
            Message::WorkerEnded => std::panic::resume_unwind(Box::new("the worker's own panic has been reported")),
        }
        CONTINUE
    }

    /// Handles an input from the terminal. The keys that must work while the worker is busy are handled here, and all
    /// other inputs go to the worker.
    fn terminal_event(&mut self, input: Input, keyboard_pause: Option<Sender<()>>) -> Flow {
        if self.quit_policy == QuitPolicy::Warned && matches!(input, Input::Key(key) if key != Key::Control('c')) {
            self.quit_policy = QuitPolicy::AskFirst;
        }
        match input {
            Input::Key(Key::Control('c')) if self.quit_policy == QuitPolicy::AskFirst => {
                self.quit_policy = QuitPolicy::Warned;
                if self.is_busy() {
                    self.cancel();
                }
                self.send(input);
            }
            Input::Key(Key::Control('c')) => return STOP,
            Input::Key(Key::Char('q')) if self.is_busy() && self.quit_policy == QuitPolicy::Immediate => return STOP,
            Input::Key(Key::Control('z')) if cfg!(unix) => self.signal(Signal::Suspend)?,
            Input::Key(Key::Control('l')) => self.screen.resume().and_then(|()| self.paint())?,
            Input::Key(Key::Esc) if self.is_busy() => self.cancel(),
            Input::Background(background) => {
                self.theme.background = background;
                self.send(input);
            }
            _ => {
                self.keyboard_pause = keyboard_pause;
                self.send(input);
            }
        }
        CONTINUE
    }

    /// Cancels the worker's current work. The worker also discards the keys that are waiting in its queue, until it
    /// reaches the command `Resume`.
    fn cancel(&mut self) {
        self.control.set_cancelled(true);
        self.send_command(WorkerCommand::Resume);
    }

    /// Handles a Unix signal. Restores the terminal to its normal state, and then lets the signal suspend or end the
    /// program. When a suspended program continues, the terminal is set up for the explorer again.
    fn signal(&mut self, signal: Signal) -> io::Result<()> {
        if signal != Signal::Continue {
            screen::restore();
            signal.run_default_action();
        }
        self.take_terminal_back()
    }

    fn take_terminal_back(&mut self) -> io::Result<()> {
        self.screen.resume()?;
        self.send(Input::Resize(self.screen.size()?));
        Ok(())
    }

    /// Applies an update from the worker. Draws the new screen, or performs the explorer's request, such as quitting.
    ///
    /// `handled_count` is the number of commands that the worker has handled since its previous update.
    fn update(&mut self, handled_count: usize, update: Output) -> Flow {
        self.pending -= handled_count;
        self.busy_since = (self.pending > 0).then(Instant::now);
        self.next_step =
            update.pause.map(|pause| self.next_step.unwrap_or(Instant::now() + pause).min(Instant::now() + pause));
        if !self.watched.iter().map(|watched| &watched.0).eq(&update.files) {
            self.watched = update
                .files
                .iter()
                .map(|file| (file.clone(), event_sources::watch(file, self.sender.clone())))
                .collect();
        }
        self.quit_policy = match (update.guards_quitting, self.quit_policy) {
            (false, _) => QuitPolicy::Immediate,
            (true, QuitPolicy::Immediate) => QuitPolicy::AskFirst,
            (true, guarded) => guarded,
        };
        self.latest_screen = update.screen;
        match update.effect {
            Some(Effect::Quit) => return STOP,
            Some(Effect::Fail(error)) => return Err(Error::Game(error)),
            Some(Effect::Share) => {
                self.send(Input::Notice("Only the explorer's web page makes links.".to_owned(), Ink::New));
            }
            Some(Effect::Edit(file)) if self.keyboard_pause.is_some() => self.edit(&file)?,
            Some(Effect::EditCopy(text)) if self.keyboard_pause.is_some() => self.edit_copy(&text)?,
            None if update.has_work => self.paint_at = self.paint_at.or(Some(Instant::now() + UNSOLVED_FRAME_DELAY)),
            _ => self.paint()?,
        }
        // The terminal is asked for its background colour only after the game has been opened. If the game file is
        // invalid, the program exits at once. The terminal's answer would then appear as text in the user's shell.
        if self.pending == 0 && std::mem::take(&mut self.asks_for_background) {
            capabilities::ask_for_background()?;
        }
        self.keyboard_pause.take_if(|_| self.pending == 0);
        CONTINUE
    }

    /// Writes the text to a temporary file, and opens that file in the user's editor.
    fn edit_copy(&mut self, text: &Source) -> io::Result<()> {
        match EditorCopy::new(text, self.sender.clone()) {
            Ok(copy) => {
                let path = self.editor_copy.insert(copy).path.clone();
                self.edit(&path)?;
            }
            Err(error) => {
                let error_message = format!("Cannot make a copy for the editor: {error}. Press S to save, and then e.");
                self.send(Input::Notice(error_message, Ink::Bad));
            }
        }
        Ok(())
    }

    /// Gives the terminal to the user's editor, and waits until the editor ends.
    fn edit(&mut self, file: &Path) -> io::Result<()> {
        screen::restore();
        let outcome = self.signals.while_in_child(|| editor::run(file));
        self.keyboard_pause = None;
        self.take_terminal_back()?;
        match outcome {
            Ok(()) => self.reload_at = Some(Instant::now() + RELOAD_DELAY),
            Err(error_message) => self.send(Input::Notice(error_message, Ink::Bad)),
        }
        Ok(())
    }

    /// Draws the latest screen. If the worker is busy, the progress line replaces the bottom row.
    fn paint(&mut self) -> io::Result<()> {
        self.paint_at = None;
        let quit = if self.quit_policy == QuitPolicy::Immediate { " · q quits" } else { "" };
        let progress = self.is_busy().then(|| format!("Working: {} · Esc cancels{quit}", self.control.progress()));
        let (shown, theme) = (&self.latest_screen, self.theme);
        self.screen.draw(|buffer| {
            for position in buffer.area.intersection(shown.area).positions() {
                buffer[position].clone_from(&shown[position]);
            }
            if let Some(progress) = progress {
                let line = Rect { y: buffer.area.bottom().saturating_sub(1), height: 1, ..buffer.area }
                    .intersection(buffer.area);
                Clear.render(line, buffer);
                Frame::new(buffer, theme).write_ink(indented(line, 1), &progress, Ink::New);
                theme.finish(buffer);
            }
        })
    }
}
