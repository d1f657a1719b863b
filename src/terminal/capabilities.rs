//! Finds out what the terminal supports: UTF-8, braille characters, the number of colours, and a dark or light
//! background.
//!
//! Most answers are guesses from environment variables. Only for the background colour does the program send a query to
//! the terminal.

use std::io::{self, Write};

use crate::explorer::theme::{Background, ColourDepth, PALETTE};

/// Returns an environment variable in lower case, or `None` if it is unset or empty.
fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.is_empty()).map(|value| value.to_ascii_lowercase())
}

/// Returns whether the locale is set to an encoding other than UTF-8.
///
/// Returns false if no locale is set, because the terminal then nearly always supports UTF-8.
pub(crate) fn has_non_utf8_locale() -> bool {
    ["LC_ALL", "LC_CTYPE", "LANG"]
        .into_iter()
        .find_map(variable)
        .is_some_and(|locale| !locale.replace('-', "").contains("utf8"))
}

/// Returns whether the terminal can probably show braille characters.
///
/// The old Windows console cannot show them, and this function assumes that every other terminal can. That console does
/// not set `WT_SESSION`, `TERM` or `TERM_PROGRAM`, while other terminals set at least one of these variables.
pub(crate) fn has_braille() -> bool {
    !cfg!(windows) || ["WT_SESSION", "TERM", "TERM_PROGRAM"].into_iter().any(|name| variable(name).is_some())
}

/// Returns the range of colours that the terminal supports. `NO_COLOR` turns colours off.
pub(crate) fn colours() -> ColourDepth {
    const MANY_COLOUR_TERMINALS: [&str; 7] = ["256", "direct", "kitty", "alacritty", "foot", "wezterm", "ghostty"];
    match (variable("COLORTERM").as_deref(), variable("TERM")) {
        _ if variable("NO_COLOR").is_some() => ColourDepth::None,
        (Some("truecolor" | "24bit"), _) => ColourDepth::Full,
        (None, None) if cfg!(windows) => ColourDepth::Full,
        (None, Some(term)) if !MANY_COLOUR_TERMINALS.iter().any(|sign| term.contains(sign)) => ColourDepth::Sixteen,
        _ => ColourDepth::Indexed,
    }
}

/// Sends the escape sequence (OSC 11) that asks the terminal for its background colour.
///
/// This function does not wait for the terminal's reply, which arrives later together with the keyboard input. Waiting
/// would lose any keys that the user types meanwhile. It would also delay the start if the terminal never replies.
pub(super) fn ask_for_background() -> io::Result<()> {
    let mut out = io::stdout().lock();
    out.write_all(b"\x1b]11;?\x07").and_then(|()| out.flush())
}

/// Parses a terminal's reply, such as `11;rgb:ffff/ffff/ffff`, and returns whether the background is dark or light.
/// Returns `None` if the reply is not about the background colour.
pub(super) fn parse_background_reply(reply: &str) -> Option<Background> {
    let colour = xterm_color::Color::parse(reply.strip_prefix("11;")?.as_bytes()).ok()?;
    Some(if colour.perceived_lightness() > 0.5 { Background::Light } else { Background::Dark })
}

/// A writer that collects one screen of output, and writes it to standard output when it is flushed.
///
/// The crossterm library always writes the escape codes for terminals with 256 colours. If the terminal has only 16
/// colours, `flush` replaces those codes with the 16-colour codes.
pub(super) struct BufferedStdout {
    pending: Vec<u8>,
    has_few_colours: bool,
}

impl BufferedStdout {
    pub fn new() -> Self {
        Self { pending: Vec::new(), has_few_colours: colours() == ColourDepth::Sixteen }
    }
}

impl Write for BufferedStdout {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.pending.extend_from_slice(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        let mut text = String::from_utf8_lossy(&std::mem::take(&mut self.pending)).into_owned();
        for colour in PALETTE.into_iter().filter(|_| self.has_few_colours) {
            for (rich, end) in itertools::iproduct!([colour.on_dark, colour.on_light], [';', 'm']) {
                text = text.replace(&format!("\x1b[38;5;{rich}{end}"), &format!("\x1b[{}{end}", colour.basic));
            }
        }
        let mut out = io::stdout().lock();
        out.write_all(text.as_bytes()).and_then(|()| out.flush())
    }
}
