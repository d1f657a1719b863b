//! Sends random keys, clicks and window sizes to every built-in game. The seeds are fixed, so failures can be repeated.

use fastrand::Rng;
use ratatui::style::Color;

use crate::explain::steps::Pace;
use crate::explorer::actions::input::Input;
use crate::explorer::keys::{Action, Direction, Jump, Key, bindings};
use crate::explorer::state::{Mode, OpenRequest, PromptKind, Settings, is_available};
use crate::explorer::tests::{open, open_with};
use crate::explorer::theme::ColourDepth;
use crate::formats::catalogue::GAMES;
use crate::game::Game;
use crate::headless::Headless;
use crate::solve::tests::{random_arenas, random_arenas_for};
use crate::teach::lessons;
use ratatui::layout::{Position, Size};

/// Returns the number of rounds of random input. Set `MONKEY_ROUNDS` for a longer test.
pub(super) fn rounds() -> u64 {
    std::env::var("MONKEY_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap())
}

fn random_event(rng: &mut Rng, explorer: &Headless) -> Input {
    // This test must not touch files, so leave out the keys that open and save them. Other keys can open a prompt that
    // asks for a file name. But a file name needs an extension, and these random keys cannot type one.
    let keys: Vec<Key> = bindings()
        .filter(|binding| ![Action::Open, Action::Save].contains(&binding.action))
        .map(|binding| binding.keys[0])
        .collect();
    // The prompt that saves the summary of a practice session opens with a file name filled in. A random Enter would
    // write that file, so cancel this prompt at once.
    if explorer.app.prompt.as_ref().is_some_and(|prompt| matches!(prompt.kind, PromptKind::Summary)) {
        return Input::Key(Key::Esc);
    }
    let size = explorer.app.size;
    match rng.u8(..20) {
        0 => Input::Resize(Size::new(rng.u16(1..130), rng.u16(1..50))),
        1 => Input::Resize(Size::new(rng.u16(40..90), rng.u16(14..30))),
        2 | 3 => {
            let (is_click, at) = (rng.usize(..2) == 0, Position::new(rng.u16(..size.width), rng.u16(..size.height)));
            if is_click { Input::Click(at) } else { Input::Scroll(at, Direction::Down) }
        }
        4..=6 => Input::Key([Key::Esc, Key::Esc, Key::Enter, Key::Char(rng.digit(10))][rng.usize(..4)]),
        _ => Input::Key(keys[rng.usize(..keys.len())]),
    }
}

fn play(explorer: &mut Headless, seed: u64, settings: Settings, events: usize) -> usize {
    let (mut rng, mut restored) = (Rng::with_seed(seed), 0);
    for _ in 0..events {
        explorer.send(random_event(&mut rng, explorer));
        assert!(
            settings.colours != ColourDepth::None
                || explorer.buffer.content.iter().all(|cell| cell.fg == Color::Reset && cell.bg == Color::Reset)
        );
        assert!(!settings.ascii || explorer.screen().replace('ü', "").is_ascii(), "{}", explorer.screen());
        let app = &explorer.app;
        let is_plain = app.mode() == Mode::Exploring && app.notice.is_none() && !app.autoplay.is_on;
        if is_plain
            && is_available(app, Action::Jump(Jump::Next))
            && app
                .explorer
                .as_ref()
                .is_some_and(|open| !open.playhead.asks_first && open.playhead.answer_result.is_none())
        {
            let is_by_steps = app.explorer.as_ref().is_some_and(|open| open.playhead.pace == Pace::Steps);
            let before = explorer.buffer.clone();
            assert_eq!(explorer.press(if is_by_steps { "> <" } else { "n p" }).buffer, before, "seed {seed}");
            restored += 1;
        }
    }
    restored
}

#[test]
fn nothing_panics_and_forward_then_back_restores_the_screen() {
    let mut restored = 0;
    for (round, (index, (name, _))) in itertools::iproduct!(0..rounds(), (0..).zip(GAMES)) {
        let is_plain = (round + index) % 2 == 1;
        let settings = Settings {
            ascii: is_plain,
            colours: if is_plain { ColourDepth::None } else { ColourDepth::Full },
            ..Settings::default()
        };
        restored += play(&mut open_with(name, settings, super::SMALL), 100 * round + index, settings, 200);
        if let Some(lesson) = usize::try_from(index).ok().filter(|&lesson| lesson < lessons().len()) {
            play(&mut Headless::opening(OpenRequest::Lesson(lesson), settings, 80, 24), round, settings, 60);
        }
    }
    assert!(restored as u64 > 250 * rounds(), "only {restored} checks");
}

/// The generated game graphs are unusual. They have dead ends and unreachable nodes, and some games end at their start
/// node.
#[test]
fn nothing_panics_on_odd_arenas() {
    for (seed, arena) in random_arenas(20 * rounds())
        .chain([1, 3, 8].into_iter().flat_map(|players| random_arenas_for(players, 3 * rounds())))
    {
        play(&mut Headless::new(Game::Arena(arena), 80, 24), seed, Settings::default(), 150);
    }
}

#[test]
fn nothing_panics_in_the_edit_mode() {
    let names = ["centipede", "matrix", "after-you", "volunteers", "market-entry", "toll-road"];
    for (seed, name) in (0..6 * rounds()).zip(names.into_iter().cycle()) {
        let settings = Settings { ascii: seed % 4 == 1, ..Settings::default() };
        let mut explorer = open_with(name, settings, super::SMALL);
        for round in 0..25 {
            if explorer.app.editing().is_none() {
                explorer.press("Esc Esc Esc E");
            }
            play(&mut explorer, 100 * seed + round, settings, 12);
        }
    }
}

#[test]
fn no_size_panics() {
    let sides = |largest: u16| [1, 2, 3, 13, 14, 15, 16, 39, 40, 41, 57, largest];
    for (name, keys) in [
        ("centipede", "N N N N N"),
        ("centipede", "w Enter"),
        ("bertrand", "]"),
        ("centipede-100", "] z"),
        ("matrix", "t n"),
        ("waiting", "?"),
        ("waiting", "o"),
        ("centipede", "E ↓"),
        ("matrix", "E"),
        ("crossroads", "E"),
    ] {
        let mut explorer = open(name);
        explorer.press(keys);
        for (columns, rows) in itertools::iproduct!(sides(500), sides(150)) {
            explorer.send(Input::Resize(Size::new(columns, rows)));
            assert!(
                !explorer.screen().trim().is_empty() && (columns < 40 || rows < 14 || explorer.has("q quit")),
                "{columns}x{rows}"
            );
        }
    }
}
