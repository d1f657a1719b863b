//! Taking the terminal over, and always giving it back.

use std::io;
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

use super::conventions::Painted;
use crate::game::text::printable;

static IS_TAKEN: AtomicBool = AtomicBool::new(false);

/// Restores the terminal when it is dropped, and before a panic is reported.
pub(super) struct Screen {
    // Dropping a `Terminal` prints, and so panics, if the terminal is gone.
    terminal: ManuallyDrop<Terminal<CrosstermBackend<Painted>>>,
}

impl Screen {
    pub fn enter() -> io::Result<Self> {
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            restore();
            report(panic);
        }));
        let mut screen = Self { terminal: ManuallyDrop::new(Terminal::new(CrosstermBackend::new(Painted::new()))?) };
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

/// Runs the person's editor as git does, through the shell. `Err` is a sentence for her.
pub(super) fn run_editor(file: &Path) -> Result<(), String> {
    let named = ["VISUAL", "EDITOR"]
        .into_iter()
        .filter_map(|name| std::env::var(name).ok())
        .find(|editor| !editor.trim().is_empty());
    let editor = named.unwrap_or_else(|| if cfg!(windows) { "notepad" } else { "vi" }.to_owned());
    let words = match shlex::split(&editor).filter(|words| !words.is_empty()) {
        _ if Path::new(&editor).is_file() => vec![editor.clone()],
        _ if cfg!(unix) => vec!["sh".to_owned(), "-c".to_owned(), format!("{editor} \"$@\""), editor.clone()],
        words => words.unwrap_or_else(|| vec![editor.clone()]),
    };
    // A relative name could pass for an option.
    let file = std::path::absolute(file).unwrap_or_else(|_| file.to_owned());
    let (status, editor) = (Command::new(&words[0]).args(&words[1..]).arg(file).status(), printable(&editor));
    match status.map(|status| (status.code(), status)) {
        Ok((Some(0), _)) => Ok(()),
        // The shell's statuses for a command that it cannot find or run.
        Ok((Some(126 | 127), _)) | Err(_) => {
            Err(format!("Cannot start the editor `{editor}`. Set $VISUAL or $EDITOR to yours."))
        }
        Ok((_, status)) => Err(format!("The editor `{editor}` failed ({status}).")),
    }
}
