//! Tests that a click on a key's name on the screen presses that key. Users of a tablet need this, because they have no
//! keyboard.

use ratatui::layout::Position;

use super::open;
use crate::explorer::actions::input::Input;
use crate::explorer::actions::lessons::show_lesson_page;
use crate::explorer::frame::to_cells;
use crate::explorer::state::{LessonSession, OpenRequest};
use crate::headless::Headless;
use crate::teach::lessons;

fn click_on<'a>(explorer: &'a mut Headless, words: &str) -> &'a mut Headless {
    let screen = explorer.screen();
    let found = screen.lines().enumerate().filter_map(|(row, line)| Some((row, line.split_once(words)?.0))).last();
    let (row, before) = found.unwrap_or_else(|| panic!("no `{words}` on\n{screen}"));
    explorer.send(Input::Click(Position::new(to_cells(before.chars().count() + 2), to_cells(row))));
    explorer
}

#[test]
fn the_key_bar_has_the_keys_that_a_lesson_asks_for() {
    let cases = [
        (6, "press v", "v play", "As Ann, against"),
        (8, "Press i", "i strategies", "] next rank"),
        (10, "Press V", "V vary", "Type the range"),
        (12, "Press V", "V vary", "Type the range"),
    ];
    for (number, asked, entry, result) in cases {
        let page = lessons()[number - 1].pages.iter().position(|page| page.say.contains(asked)).unwrap();
        let mut explorer = Headless::started(OpenRequest::Picker);
        show_lesson_page(&mut explorer.app, LessonSession::lesson(number - 1).at_page(page)).unwrap();
        click_on(explorer.press("? ?"), entry).shows(result);
    }
}

#[test]
fn a_row_of_the_help_presses_its_key() {
    for (scrolling, words, key) in
        [("", "next rank", "]"), ("", "compare strategies", "c"), ("j j j", "last step", "G")]
    {
        let mut explorer = open("centipede");
        assert_eq!(
            click_on(explorer.press("?").press(scrolling), words).screen(),
            open("centipede").press(key).screen()
        );
    }
}
