//! The colours and characters that the screen is drawn with, adapted to what the terminal can show.
//!
//! The screen must also be readable without colour. Whatever a colour shows is therefore also shown by a symbol or a
//! word.

use std::borrow::Cow;

use ratatui::buffer::Buffer;
use ratatui::style::{Color, Modifier, Style};

use crate::game::Player;
use crate::game::text::width;

/// The role of a piece of text. The theme turns each role into a colour and a style.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Ink {
    Plain,
    Strong,
    Faint,
    /// Something that belongs to this player.
    Player(Player),
    /// Things that the solver's current step has changed. Also used for the names of keys.
    New,
    /// Correct answers, and graph nodes whose value the solver has found.
    Good,
    /// Mistakes, deleted moves, and the worst outcome for a player.
    Bad,
}

/// Whether the screen behind the text is dark or light. Each needs its own colours, because no colour is readable
/// enough on both.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "tui", derive(clap::ValueEnum))]
pub(crate) enum Background {
    #[default]
    Dark,
    Light,
}

/// The colours that one `Ink` has on different terminals and backgrounds.
#[derive(Clone, Copy)]
pub(crate) struct InkColours {
    ink: Ink,
    /// The colour's index in the 256-colour palette, for a dark background. `on_light` is the index for a light
    /// background.
    pub on_dark: u8,
    pub on_light: u8,
    /// The ANSI code for a terminal with only 16 colours. The terminal adapts these colours to its own background.
    pub basic: u8,
}

const fn colours(ink: Ink, on_dark: u8, on_light: u8, basic: u8) -> InkColours {
    InkColours { ink, on_dark, on_light, basic }
}

/// The colours of the inks. Every colour has a contrast ratio of at least 4.5 with its background.
///
/// The first two players are blue and orange, because users with any common kind of colour blindness can tell these
/// apart.
pub(crate) const PALETTE: [InkColours; 12] = [
    colours(Ink::Faint, 246, 242, 90),
    colours(Ink::Player(Player::ONE), 33, 25, 94),
    colours(Ink::Player(Player::TWO), 172, 130, 33),
    colours(Ink::Player(Player::ALL[2]), 34, 28, 32),
    colours(Ink::Player(Player::ALL[3]), 170, 127, 95),
    colours(Ink::Player(Player::ALL[4]), 142, 58, 93),
    colours(Ink::Player(Player::ALL[5]), 203, 160, 91),
    colours(Ink::Player(Player::ALL[6]), 73, 24, 96),
    colours(Ink::Player(Player::ALL[7]), 138, 95, 34),
    colours(Ink::New, 141, 56, 35),
    colours(Ink::Good, 37, 23, 36),
    colours(Ink::Bad, 205, 162, 31),
];

/// Returns `style`, made bold and underlined if `is_mentioned` is true. This marks the things that the explanation on
/// screen mentions.
pub(crate) fn highlighted(style: Style, is_mentioned: bool) -> Style {
    if is_mentioned { style.add_modifier(Modifier::UNDERLINED | Modifier::BOLD) } else { style }
}

/// Returns the single character that stands for a player.
pub(crate) fn player_mark(player: Player) -> &'static str {
    ["●", "■", "3", "4", "5", "6", "7", "8"][player.index()]
}

/// The ASCII replacements for symbols in sentences. A replacement may be wider than its symbol.
const ASCII_WORDS: &[(char, &str)] = &[
    ('∞', "inf"),
    ('ω', "omega"),
    ('→', "->"),
    ('←', "<-"),
    ('↑', "Up"),
    ('↓', "Down"),
    ('…', "..."),
    ('≤', "<="),
    ('⊆', "<="),
    ('∈', "in"),
    ('π', "pi"),
    ('λ', "lambda"),
    ('μ', "mu"),
    ('ν', "nu"),
    ('±', "+-"),
    ('ᵢ', "_i"),
    ('ʲ', "^j"),
];

/// The ASCII replacements for characters in drawings. Every character in the first string is replaced by the second
/// string. Each replacement is one column wide, so the drawing keeps its shape.
const ASCII_CELLS: &[(&str, &str)] = &[
    ("─−", "-"),
    ("│", "|"),
    ("╭╮", "."),
    ("╰╯", "'"),
    ("┌┐└┘├┬┴┤┼╔╗╚╝╠╦╩╣╬┏┓┗┛┣┳┻┫╋", "+"),
    ("━┃█■", "#"),
    ("═", "="),
    ("║", "H"),
    ("┄·░", "."),
    ("┊▒", ":"),
    ("╌", "~"),
    ("╎", ";"),
    ("▶▸»◢◥→", ">"),
    ("◀◂◣◤←", "<"),
    ("▴▲↑", "^"),
    ("▾▼↓", "v"),
    ("↘", "\\"),
    ("▓✂", "%"),
    ("○↺", "o"),
    ("□", "="),
    ("◆", "O"),
    ("★•", "*"),
    ("✗×", "x"),
    ("●", "@"),
    ("✓", "+"),
    ("“”", "\""),
    ("′", "'"),
    ("…", "~"),
    ("⁰₀", "0"),
    ("¹₁", "1"),
    ("²₂", "2"),
    ("³", "3"),
    ("⁴", "4"),
    ("⁵", "5"),
    ("⁶", "6"),
    ("⁷", "7"),
    ("⁸", "8"),
    ("⁹", "9"),
];

/// How many colours a terminal can show.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum ColourDepth {
    None,
    Sixteen,
    /// 256 colours.
    Indexed,
    /// Any RGB colour.
    Full,
}

/// The settings that decide which characters and colours are used for drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Theme {
    pub ascii: bool,
    /// Whether slanted lines and charts are drawn with braille characters.
    pub uses_braille: bool,
    pub colours: ColourDepth,
    pub background: Background,
}

impl Theme {
    pub fn style(self, ink: Ink) -> Style {
        let colour = PALETTE.iter().find(|entry| entry.ink == ink).filter(|_| self.colours > ColourDepth::None);
        let index =
            colour.map(|colour| if self.background == Background::Dark { colour.on_dark } else { colour.on_light });
        let style = index.map_or(Style::reset(), |index| Style::reset().fg(Color::Indexed(index)));
        match ink {
            Ink::Strong | Ink::New => style.add_modifier(Modifier::BOLD),
            Ink::Faint if self.colours == ColourDepth::None => style.add_modifier(Modifier::DIM),
            _ => style,
        }
    }

    /// Returns whether areas are filled with colour. Otherwise they are filled with shading characters.
    pub fn uses_colour_fills(self) -> bool {
        !self.ascii && self.colours >= ColourDepth::Indexed
    }

    /// Returns the style of an ink, in bold reverse video if `is_selected`.
    pub fn selected(self, ink: Ink, is_selected: bool) -> Style {
        if is_selected { self.style(ink).add_modifier(Modifier::REVERSED | Modifier::BOLD) } else { self.style(ink) }
    }

    /// Returns the text as it will be drawn. In ASCII mode, symbols become words (`∞` becomes `inf`), so the result can
    /// be wider than the input.
    pub fn text(self, text: &str) -> Cow<'_, str> {
        if !self.ascii || text.is_ascii() {
            return text.into();
        }
        ASCII_WORDS.iter().fold(text.to_owned(), |text, (symbol, word)| text.replace(*symbol, word)).into()
    }

    /// Returns how many columns the text takes when it is drawn.
    pub fn width(self, text: &str) -> usize {
        width(&self.text(text))
    }

    /// Breaks text into rows of at most `columns` columns. The first row starts with `lead`, and the other rows are
    /// indented to match.
    pub fn wrap(self, lead: &str, text: &str, columns: u16) -> Vec<String> {
        let lead = self.text(lead);
        let hanging = " ".repeat(width(&lead));
        let options = textwrap::Options::new(usize::from(columns).max(8))
            .wrap_algorithm(textwrap::WrapAlgorithm::FirstFit)
            .word_separator(textwrap::WordSeparator::AsciiSpace)
            .initial_indent(&lead)
            .subsequent_indent(&hanging);
        // Non-breaking spaces keep a calculation such as `5 − 1 = 4` on one row.
        let joined = self.text(text).replace(" − ", "\u{a0}−\u{a0}").replace(" = ", "\u{a0}=\u{a0}");
        textwrap::wrap(&joined, options).into_iter().map(|row| row.replace('\u{a0}', " ")).collect()
    }

    /// In ASCII mode, replaces the drawing characters of a finished screen by ASCII characters.
    pub fn finish(self, buffer: &mut Buffer) {
        for cell in buffer.content.iter_mut().filter(|cell| self.ascii && !cell.symbol().is_ascii()) {
            if let Some((_, plain)) = ASCII_CELLS.iter().find(|(glyphs, _)| glyphs.contains(cell.symbol())) {
                cell.set_symbol(plain);
            }
        }
    }
}
