//! Taking the terminal over, and always giving it back.

use std::io::{self, BufWriter, Stdout};
use std::mem::ManuallyDrop;
use std::path::Path;
use std::process::Command;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::SeqCst;

use crossterm::cursor::Show;
use crossterm::event::{DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture};
use crossterm::execute;
use crossterm::terminal::{EnterAlternateScreen, LeaveAlternateScreen, disable_raw_mode, enable_raw_mode};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;
use ratatui::buffer::Buffer;
use ratatui::layout::Size;

use crate::game::text::printable;

static IS_TAKEN: AtomicBool = AtomicBool::new(false);

/// Restores the terminal when it is dropped, and before a panic is reported.
pub(super) struct Screen {
    // Dropping a `Terminal` prints, and so panics, if the terminal is gone.
    terminal: ManuallyDrop<Terminal<CrosstermBackend<BufWriter<Stdout>>>>,
}

impl Screen {
    pub fn enter() -> io::Result<Self> {
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            restore();
            report(panic);
        }));
        let mut screen =
            Self { terminal: ManuallyDrop::new(Terminal::new(CrosstermBackend::new(BufWriter::new(io::stdout())))?) };
        screen.resume()?;
        Ok(screen)
    }

    /// Takes the terminal, also after another program has had it, and has the next drawing start afresh.
    pub fn resume(&mut self) -> io::Result<()> {
        restore();
        enable_raw_mode()?;
        IS_TAKEN.store(true, SeqCst);
        execute!(io::stdout(), EnterAlternateScreen, EnableMouseCapture)?;
        // Older Windows consoles have no such mode, and do without it.
        let _ = execute!(io::stdout(), EnableBracketedPaste);
        let area = self.terminal.size()?.into();
        self.terminal.resize(area)
    }

    pub fn size(&self) -> io::Result<Size> {
        self.terminal.size()
    }

    pub fn draw(&mut self, paint: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        // After a panic on another thread, drawing would scribble over its report.
        if IS_TAKEN.load(SeqCst) { self.terminal.draw(|frame| paint(frame.buffer_mut())).map(drop) } else { Ok(()) }
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        restore();
    }
}

pub(super) fn restore() {
    if IS_TAKEN.swap(false, SeqCst) {
        let _ = execute!(io::stdout(), DisableBracketedPaste);
        let _ = execute!(io::stdout(), DisableMouseCapture, LeaveAlternateScreen, Show);
        let _ = disable_raw_mode();
    }
}

/// `Err` is a sentence for the person.
pub(super) fn run_editor(file: &Path) -> Result<(), String> {
    let named = ["EDITOR", "VISUAL"]
        .into_iter()
        .filter_map(|name| std::env::var(name).ok())
        .find(|editor| !editor.trim().is_empty());
    let editor = named.unwrap_or_else(|| if cfg!(windows) { "notepad" } else { "vi" }.to_owned());
    let words = shlex::split(&editor)
        .filter(|words| !words.is_empty() && !Path::new(&editor).is_file())
        .unwrap_or_else(|| vec![editor.clone()]);
    // A relative name could pass for an option.
    let file = std::path::absolute(file).unwrap_or_else(|_| file.to_owned());
    let status = Command::new(&words[0]).args(&words[1..]).arg(file).status();
    status.map(drop).map_err(|error| {
        format!("Cannot start the editor `{}`: {}. Set $EDITOR to yours.", printable(&editor), error.kind())
    })
}
