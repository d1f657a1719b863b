//! Styles and glyphs. Colour never carries meaning alone: a shape, a mark or a word always says the same.

use std::borrow::Cow;

use ratatui::buffer::Buffer;
use ratatui::style::{Color, Modifier, Style};

use crate::game::Player;
use crate::game::text::width;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Ink {
    Plain,
    Strong,
    Faint,
    Of(Player),
    /// What this step changed, and the keys to press.
    New,
    /// Inside the attractor, and right answers.
    Good,
    /// Worst plays, deletions and mistakes.
    Bad,
}

/// Whether the screen behind the text is dark or light. No one colour is readable enough on both.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "tui", derive(clap::ValueEnum))]
pub(crate) enum Background {
    #[default]
    Dark,
    Light,
}

/// The colours of one ink.
#[derive(Clone, Copy)]
pub(crate) struct InkColours {
    ink: Ink,
    /// Its index among 256 colours, for a dark and for a light background.
    pub on_dark: u8,
    pub on_light: u8,
    /// Its code among 16 colours, which the terminal itself fits to its background.
    #[cfg_attr(not(feature = "tui"), expect(dead_code, reason = "a page has all colours"))]
    pub basic: u8,
}

const fn colours(ink: Ink, on_dark: u8, on_light: u8, basic: u8) -> InkColours {
    InkColours { ink, on_dark, on_light, basic }
}

/// Every colour has a contrast of at least 4.5 on its background. The first two players are blue and orange, the pair
/// that every common kind of colour blindness keeps apart.
pub(crate) const PALETTE: [InkColours; 12] = [
    colours(Ink::Faint, 246, 242, 90),
    colours(Ink::Of(Player::ONE), 33, 25, 94),
    colours(Ink::Of(Player::TWO), 172, 130, 33),
    colours(Ink::Of(Player::ALL[2]), 34, 28, 32),
    colours(Ink::Of(Player::ALL[3]), 170, 127, 95),
    colours(Ink::Of(Player::ALL[4]), 142, 58, 93),
    colours(Ink::Of(Player::ALL[5]), 203, 160, 91),
    colours(Ink::Of(Player::ALL[6]), 73, 24, 96),
    colours(Ink::Of(Player::ALL[7]), 138, 95, 34),
    colours(Ink::New, 141, 56, 35),
    colours(Ink::Good, 37, 23, 36),
    colours(Ink::Bad, 205, 162, 31),
];

/// Underlines what the caption mentions.
pub(crate) fn lit(style: Style, is_mentioned: bool) -> Style {
    if is_mentioned { style.add_modifier(Modifier::UNDERLINED | Modifier::BOLD) } else { style }
}

/// A player's mark in one cell.
pub(crate) fn dot(player: Player) -> &'static str {
    ["●", "■", "3", "4", "5", "6", "7", "8"][player.index()]
}

/// In words, where a stand-in may be wider.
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

/// In drawings, cell for cell.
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

/// What a terminal can show.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(not(feature = "tui"), expect(dead_code, reason = "a page has all colours"))]
pub(crate) enum Colours {
    None,
    Sixteen,
    Indexed,
    Full,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Theme {
    pub ascii: bool,
    pub uses_braille: bool,
    pub colours: Colours,
    pub background: Background,
}

impl Theme {
    pub fn style(self, ink: Ink) -> Style {
        let colour = PALETTE.iter().find(|entry| entry.ink == ink).filter(|_| self.colours > Colours::None);
        let index =
            colour.map(|colour| if self.background == Background::Dark { colour.on_dark } else { colour.on_light });
        let style = index.map_or(Style::reset(), |index| Style::reset().fg(Color::Indexed(index)));
        match ink {
            Ink::Strong | Ink::New => style.add_modifier(Modifier::BOLD),
            Ink::Faint if self.colours == Colours::None => style.add_modifier(Modifier::DIM),
            _ => style,
        }
    }

    /// Whether areas are filled with colour, and not with stipple.
    pub fn fills(self) -> bool {
        !self.ascii && self.colours >= Colours::Indexed
    }

    pub fn selected(self, ink: Ink, is_selected: bool) -> Style {
        if is_selected { self.style(ink).add_modifier(Modifier::REVERSED | Modifier::BOLD) } else { self.style(ink) }
    }

    /// Text as it will be drawn. Measure it after this.
    pub fn text(self, text: &str) -> Cow<'_, str> {
        if !self.ascii || text.is_ascii() {
            return text.into();
        }
        ASCII_WORDS.iter().fold(text.to_owned(), |text, (symbol, word)| text.replace(*symbol, word)).into()
    }

    pub fn width(self, text: &str) -> usize {
        width(&self.text(text))
    }

    /// The text broken into rows, with `lead` before the first and as much space before the others.
    pub fn wrap(self, lead: &str, text: &str, columns: u16) -> Vec<String> {
        let lead = self.text(lead);
        let hanging = " ".repeat(width(&lead));
        let options = textwrap::Options::new(usize::from(columns).max(8))
            .wrap_algorithm(textwrap::WrapAlgorithm::FirstFit)
            .word_separator(textwrap::WordSeparator::AsciiSpace)
            .initial_indent(&lead)
            .subsequent_indent(&hanging);
        // A sum stays on one row.
        let joined = self.text(text).replace(" − ", "\u{a0}−\u{a0}").replace(" = ", "\u{a0}=\u{a0}");
        textwrap::wrap(&joined, options).into_iter().map(|row| row.replace('\u{a0}', " ")).collect()
    }

    /// The last pass over a drawn screen.
    pub fn finish(self, buffer: &mut Buffer) {
        for cell in buffer.content.iter_mut().filter(|cell| self.ascii && !cell.symbol().is_ascii()) {
            if let Some((_, plain)) = ASCII_CELLS.iter().find(|(glyphs, _)| glyphs.contains(cell.symbol())) {
                cell.set_symbol(plain);
            }
        }
    }
}
