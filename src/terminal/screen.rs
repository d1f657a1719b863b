//! Takes over the terminal for the explorer (the interactive screen), and always restores the terminal afterwards.
//!
//! To *take over* the terminal means to turn on raw mode, the alternate screen and mouse reporting.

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

use super::capabilities::BufferedStdout;

/// Whether the terminal is currently taken over. This is a static, because the panic hook needs it too.
static IS_TAKEN_OVER: AtomicBool = AtomicBool::new(false);

/// The terminal while the explorer uses it. The terminal is restored when this value is dropped, and before a panic is
/// reported.
pub(super) struct Screen {
    // The `Terminal` is never dropped. Its `drop` method prints text, and that panics if the terminal has been closed.
    terminal: ManuallyDrop<Terminal<CrosstermBackend<BufferedStdout>>>,
}

impl Screen {
    /// Takes over the terminal, and installs a panic hook that restores it.
    pub fn enter() -> io::Result<Self> {
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            restore();
            report(panic);
        }));
        let mut screen =
            Self { terminal: ManuallyDrop::new(Terminal::new(CrosstermBackend::new(BufferedStdout::new()))?) };
        screen.resume()?;
        Ok(screen)
    }

    /// Takes over the terminal again, for example after an editor has used it. The next `draw` redraws the whole
    /// screen.
    pub fn resume(&mut self) -> io::Result<()> {
        restore();
        enable_raw_mode()?;
        IS_TAKEN_OVER.store(true, SeqCst);
        execute!(io::stdout(), EnterAlternateScreen, EnableMouseCapture)?;
        // Older Windows consoles do not support bracketed paste, so an error is ignored.
        let _ = execute!(io::stdout(), EnableBracketedPaste);
        let area = self.terminal.size()?.into();
        self.terminal.resize(area)
    }

    pub fn size(&self) -> io::Result<Size> {
        self.terminal.size()
    }

    /// Draws one screen. The function `paint` writes the screen's contents into a buffer. Does nothing if the terminal
    /// is not currently taken over.
    pub fn draw(&mut self, paint: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        // A panic on another thread restores the terminal. Drawing after that would overwrite the panic's message.
        if IS_TAKEN_OVER.load(SeqCst) {
            self.terminal.draw(|frame| paint(frame.buffer_mut())).map(drop)
        } else {
            Ok(())
        }
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        restore();
    }
}

/// Returns the terminal to its normal state. Does nothing if it is already in that state.
pub(super) fn restore() {
    if IS_TAKEN_OVER.swap(false, SeqCst) {
        let _ = execute!(io::stdout(), DisableBracketedPaste);
        let _ = execute!(io::stdout(), DisableMouseCapture, LeaveAlternateScreen, Show);
        let _ = disable_raw_mode();
    }
}
