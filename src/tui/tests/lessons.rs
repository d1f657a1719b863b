//! Every lesson, from its first page to its last.

use itertools::Itertools;

use super::SMALL;
use crate::explain::lesson::lessons;
use crate::tui::headless::Headless;
use crate::tui::state::settings::{Opening, Settings};

/// The answers to each lesson's questions, worked by hand: a number, or the options to tick.
const ANSWERS: [&[&str]; 7] = [
    &["2", "1", "1", "3", "2", "1"],
    &["1", "5", "3", "3"],
    &["1", "0", "2"],
    &["3 5", "2 3", "4"],
    &["2", "4", "5", "2"],
    &["2", "2", "1"],
    &["inf", "0", "1 3"],
];

#[test]
fn every_lesson_runs_to_its_end_and_marks_its_answers() {
    let mut explorer = Headless::opening(Opening::Picker, Settings::default(), SMALL.0, SMALL.1);
    explorer.press("k Enter");
    for (lesson, answers) in lessons().iter().zip_eq(ANSWERS) {
        let mut answers = answers.iter();
        explorer.press("Enter");
        for page in &lesson.pages {
            explorer.shows(&page.say);
            if page.ask {
                explorer.shows("Enter answer").press(answers.next().unwrap()).press("Enter").shows("✓ Right");
            }
            explorer.press("Enter");
        }
        assert_eq!(answers.next(), None);
        explorer.shows("is done");
    }
}

#[test]
fn a_wrong_answer_is_explained_with_the_games_numbers() {
    let mut explorer = Headless::opening(Opening::Lesson(3), Settings::default(), SMALL.0, SMALL.1);
    explorer.press("Enter").shows("Which nodes join W1?").press("3 4 5 Enter");
    explorer.shows("Not quite").shows("[D,0,3] is Bob's, who can escape: “go” leads to (E,0,3), outside.");
}

#[test]
fn lessons_leave_the_numbers_to_the_solver() {
    for page in lessons().iter().flat_map(|lesson| &lesson.pages) {
        assert!(
            !page
                .say
                .replace("rank 1", "")
                .replace("rank 2", "")
                .contains(|character: char| character.is_ascii_digit()),
            "{}",
            page.say
        );
    }
}
