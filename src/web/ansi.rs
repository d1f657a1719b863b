//! Converts a rendered screen to ANSI escape codes for xterm.js, the terminal widget on the web page.
//!
//! ratatui's own backends cannot be used for this. They all need an operating system, and this code runs in the browser
//! as WebAssembly.

use std::fmt::Write;

use anstyle::{Ansi256Color, Effects, RgbColor, Style};
use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier};

use crate::game::text::width;

fn style_of(cell: &Cell) -> Style {
    let colour = |colour| match colour {
        Color::Indexed(index) => Some(Ansi256Color(index).into()),
        Color::Rgb(red, green, blue) => Some(RgbColor(red, green, blue).into()),
        _ => None,
    };
    let effects = [
        (Modifier::BOLD, Effects::BOLD),
        (Modifier::DIM, Effects::DIMMED),
        (Modifier::UNDERLINED, Effects::UNDERLINE),
        (Modifier::REVERSED, Effects::INVERT),
        (Modifier::CROSSED_OUT, Effects::STRIKETHROUGH),
    ];
    let plain = Style::new().fg_color(colour(cell.fg)).bg_color(colour(cell.bg));
    effects.into_iter().filter(|pair| cell.modifier.contains(pair.0)).fold(plain, |style, pair| style | pair.1)
}

/// Returns the escape codes and the text that redraw every row of the screen.
pub(super) fn encode_screen(screen: &Buffer) -> String {
    let mut codes = String::new();
    for (row, cells) in screen.content.chunks(usize::from(screen.area.width).max(1)).enumerate() {
        let _ = write!(codes, "\x1b[{}H\x1b[m\x1b[2K", row + 1);
        let (mut column, mut style) = (0, Style::new());
        while let Some(cell) = cells.get(column) {
            if std::mem::replace(&mut style, style_of(cell)) != style {
                let _ = write!(codes, "\x1b[m{style}");
            }
            codes += cell.symbol();
            column += width(cell.symbol()).max(1);
            // For some rare characters, xterm.js and this program disagree about the width. So after each non-ASCII
            // character, the cursor is moved to the correct column.
            if !cell.symbol().is_ascii() {
                let _ = write!(codes, "\x1b[{}G", column + 1);
            }
        }
    }
    codes
}
