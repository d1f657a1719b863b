//! Taking the terminal over, and always giving it back.

use std::io;
use std::mem::ManuallyDrop;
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
