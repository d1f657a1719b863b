//! Every lesson, from its first page to its last.

use itertools::Itertools;

use super::SMALL;
use crate::explain::lesson::lessons;
use crate::formats::exercises::exercise;
use crate::tui::actions::lessons::turn_to;
use crate::tui::headless::Headless;
use crate::tui::state::course::Unit;
use crate::tui::state::progress::Progress;
use crate::tui::state::settings::{Opening, Settings};

/// The answers to each lesson's questions, worked by hand: a number, or the options to tick.
const ANSWERS: [&[&str]; 11] = [
    &["2", "1", "1", "3", "2", "1"],
    &["0", "3", "3", "1", "1", "2", "2"],
    &["0", "0", "4", "3", "3", "2"],
    &["1", "5", "4"],
    &["2", "3", "5", "5", "8", "3", "5", "2", "3"],
    &["2", "1", "", "inf", "0", "1"],
    &["inf", "0", "0", "4", "inf"],
    &["2", "1", "1", "1"],
    &["3", "2", "1", "1"],
    &["3", "5"],
    &["4", "3", "5", "3", "", "2", "2", "0", "2", "6"],
];

fn lesson(number: usize) -> Headless {
    Headless::opening(Opening::Lesson(number - 1), Settings::default(), SMALL.0, SMALL.1)
}

#[test]
fn every_lesson_runs_to_its_end_and_marks_its_answers() {
    let mut explorer = Headless::opening(Opening::Picker, Settings::default(), SMALL.0, SMALL.1);
    explorer.press("k Enter");
    for (lesson, answers) in lessons().iter().zip_eq(ANSWERS) {
        let mut answers = answers.iter();
        explorer.press("Enter");
        for page in &lesson.pages {
            explorer.shows(&page.say);
            if page.ask || page.task.is_some() {
                explorer.shows("Enter answer").press(answers.next().unwrap()).press("Enter").shows("✓ Right");
            }
            explorer.press("Enter");
        }
        assert_eq!(answers.next(), None);
        explorer.shows("is done").shows(&format!("{} ✓", lesson.title));
    }
}

#[test]
fn a_wrong_answer_gets_a_hint_that_names_its_mistake_and_then_the_answer() {
    let mut explorer = lesson(2);
    explorer.press("Enter Esc Enter Esc Enter Esc Enter").shows("What regret does Ann then risk");
    explorer.press("4 Enter").shows("That is the cost itself").shows("Try again").lacks("4 − 3");
    explorer.press("4 Enter").shows("It is 1, not 4").shows("4 − 3 = 1").lacks("That is the cost itself");
    explorer.press("p p Esc Enter Esc Enter 0 Enter").shows("Not yet");
    lesson(2).press("Enter 3 Enter").shows("the move that was made").press("0 Enter").shows("✓ Right");
}

#[test]
fn what_a_page_points_at_is_in_sight() {
    let page = |lesson: usize, page: usize| {
        let mut explorer = self::lesson(lesson);
        turn_to(&mut explorer.app, Unit::Lesson(lesson - 1), page - 1).unwrap();
        explorer.send(&crossterm::event::Event::FocusGained);
        explorer
    };
    page(5, 7).shows("(Home,9,5)✂");
    assert!(page(3, 9).screen().lines().any(|line| line.contains("C→F") && line.contains('✗')));
    page(3, 3).press("3 Enter").shows("a better one earlier");
}

#[test]
fn no_number_of_escapes_leaves_a_lesson() {
    let mut explorer = lesson(2);
    explorer
        .press("Enter Esc Esc")
        .shows("Leave the lesson?")
        .press("Esc Esc Esc")
        .shows("Lesson 2")
        .shows("Enter go on");
    explorer.press("Esc j Enter").shows("You have left the lesson");
}

#[test]
fn finished_lessons_are_remembered_and_a_broken_file_is_harmless() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("state/finished.txt");
    Progress::kept_in(file.clone()).finish("Memory");
    let again = Progress::kept_in(file.clone());
    assert!(again.has_finished("Memory") && !again.has_finished("Free loops"));
    std::fs::write(&file, b"\xff\x00\n").unwrap();
    for place in [file.clone(), folder.path().to_owned(), file.join("under a file")] {
        let mut progress = Progress::kept_in(place);
        assert!(!progress.has_finished("Memory"));
        progress.finish("Memory");
        assert!(progress.has_finished("Memory"));
    }
}

#[test]
fn the_recipe_fits_one_screen_and_is_a_key_away_everywhere() {
    for mut explorer in [super::open("centipede"), lesson(2)] {
        explorer.press("Enter R").shows("1. Best.").shows("whose max is least").lacks("PgDn");
    }
}

#[test]
fn every_exercise_fits_the_screen_asks_what_it_promises_and_leads_to_the_next() {
    for (seed, number) in (0..3).cartesian_product(0..9) {
        let pages = exercise(seed, number).lesson.pages;
        let mut explorer = Headless::opening(Opening::Practice { seed, number }, Settings::default(), SMALL.0, SMALL.1);
        explorer.lacks("nodes ─").lacks("nodes ━").lacks("more in");
        for page in pages {
            if page.ask || page.task.is_some() {
                explorer.shows("Enter answer").press("Esc");
            }
            explorer.press("Enter");
        }
        explorer.shows(&format!("Exercise {} of", number + 2));
    }
}

#[test]
fn lessons_leave_the_numbers_to_the_solver() {
    for page in lessons().iter().flat_map(|lesson| &lesson.pages) {
        let words = page.say.to_lowercase().replace("rank 1", "").replace("rank 2", "");
        assert!(!words.contains(|character: char| character.is_ascii_digit()), "{}", page.say);
    }
}
