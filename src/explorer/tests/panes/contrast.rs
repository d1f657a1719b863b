//! Tests that all text is readable on dark and light backgrounds. Contrast is measured with the formula of WCAG 2, the
//! accessibility standard for the web.

use ratatui::style::{Color, Modifier};

use crate::draw::Colour;
use crate::explorer::state::Settings;
use crate::explorer::tests::{LARGE, SMALL, open_with};
use crate::explorer::theme::{Background, ColourDepth, Ink};
use crate::game::Player;

type Rgb = [u8; 3];

/// The themes to test, each as (theme, the terminal's default text colour, the terminal's background colour).
///
/// Terminals have different dark backgrounds. The test uses the lightest common one, because light text has the least
/// contrast on it.
const THEMES: [(Background, Rgb, Rgb); 2] =
    [(Background::Dark, [0xdc; 3], [0x1e; 3]), (Background::Light, [0x1c; 3], [0xff; 3])];

/// Converts a terminal colour to RGB, using xterm's definition of the 256 colours.
fn rgb(colour: Color, default: Rgb) -> Rgb {
    match colour {
        Color::Reset => default,
        Color::Rgb(red, green, blue) => [red, green, blue],
        Color::Indexed(grey @ 232..) => [8 + 10 * (grey - 232); 3],
        Color::Indexed(index @ 16..) => {
            [36, 6, 1].map(|weight| [0, 95, 135, 175, 215, 255][usize::from((index - 16) / weight % 6)])
        }
        other => panic!("{other:?} depends on the terminal"),
    }
}

fn contrast(first: Rgb, second: Rgb) -> f64 {
    let linear = |part: u8| {
        let part = f64::from(part) / 255.0;
        if part <= 0.040_45 { part / 12.92 } else { ((part + 0.055) / 1.055).powf(2.4) }
    };
    let [first, second] = [first, second]
        .map(|[red, green, blue]| 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) + 0.05);
    (first / second).max(second / first)
}

#[test]
fn every_ink_is_readable_as_text_as_a_block_and_on_a_card() {
    assert!((contrast([0; 3], [255; 3]) - 21.0).abs() < 1e-9 && contrast([0x77; 3], [255; 3]) < 4.5);
    for (background, text, paper) in THEMES {
        let theme = Settings { background: Some(background), ..Settings::default() }.theme();
        for ink in [Ink::Faint, Ink::New, Ink::Good, Ink::Bad].into_iter().chain(Player::ALL.map(Ink::Player)) {
            // `card_style` is used only for the players' goals on a map of tiles. Such a game has at most four players.
            let card = matches!(ink, Ink::Player(player) if player.index() < 4).then(|| theme.card_style(ink));
            for style in [theme.style(ink), theme.block_style(ink)].into_iter().chain(card) {
                let found = contrast(rgb(style.fg.unwrap(), text), rgb(style.bg.unwrap(), paper));
                assert!(found >= 4.5, "{ink:?} on {background:?}: {found} in {style:?}");
            }
        }
    }
}

#[test]
fn all_text_on_the_screens_is_readable() {
    let scenes = [
        ("centipede", "N N N n n n ] G w"),
        ("junction", "N N N N ] G a"),
        ("toll-lane", "N ] G v Enter"),
        ("travelers-dilemma", "N ] G o"),
        ("centipede-100", "N N N n n ]"),
    ];
    let looks = [(ColourDepth::Full, SMALL), (ColourDepth::Indexed, LARGE)];
    for ((game, keys), (background, text, paper), (colours, size)) in itertools::iproduct!(scenes, THEMES, looks) {
        let mut explorer =
            open_with(game, Settings { background: Some(background), colours, ..Settings::default() }, size);
        for key in keys.split(' ') {
            explorer.press(key);
            // Skip blanks and half blocks, which only show areas of colour and are not text.
            for cell in explorer.buffer.content.iter().filter(|cell| !" ▀▄".contains(cell.symbol())) {
                let found = contrast(rgb(cell.fg, text), rgb(cell.bg, paper));
                assert!(
                    found >= 4.5 && !cell.modifier.contains(Modifier::DIM),
                    "{found}: {cell:?} on\n{}",
                    explorer.screen()
                );
            }
        }
    }
}

#[test]
fn the_text_of_an_exported_plot_is_readable_on_white() {
    for colour in [Colour::Ink, Colour::Faded, Colour::Deleted, Colour::Highlight, Colour::Attractor]
        .into_iter()
        .chain(Player::ALL.map(Colour::Player))
    {
        let found = contrast(colour.rgb().map(|part| u8::try_from(part).unwrap()), [0xff; 3]);
        assert!(found >= 4.5, "{colour:?}: {found}");
    }
}
