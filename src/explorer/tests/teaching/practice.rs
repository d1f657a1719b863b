//! Tests the practice exercises and their scoring.

use itertools::Itertools;

use crate::explain::questions::ExpectedAnswer;
use crate::explorer::actions::input::Input;
use crate::explorer::keys::Key;
use crate::explorer::state::{OpenRequest, Settings};
use crate::explorer::tests::SMALL;
use crate::headless::Headless;
use crate::teach::{Level, PracticeSession};

fn practice(seed: u64, number: usize, level: Level) -> Headless {
    Headless::opening(
        OpenRequest::Practice(PracticeSession::new(seed, number, level)),
        Settings::default(),
        SMALL.0,
        SMALL.1,
    )
}

/// Returns the keys that give the expected answer to the question on screen. The answer comes from the program itself.
/// Other tests check that such answers are right.
fn right_keys(explorer: &Headless) -> String {
    match &explorer.app.explorer.as_ref().unwrap().playhead.open_question.as_ref().unwrap().quiz.expected {
        ExpectedAnswer::Number { answer, .. } => format!("{answer} Enter"),
        ExpectedAnswer::Options(all) => {
            all.iter().positions(|option| option.is_correct).map(|place| place + 1).join(" ") + " Enter"
        }
    }
}

/// Continues to the exercise's last page. The function `keys` supplies the answer to each question. Returns the number
/// of pages.
fn work_through(explorer: &mut Headless, keys: impl Fn(&Headless) -> String) -> usize {
    let pages = explorer.app.lesson_session.as_ref().unwrap().lesson.pages.clone();
    for page in &pages[..pages.len() - 1] {
        if page.has_question() {
            let keys = keys(explorer.shows("Enter answer"));
            explorer.press(&keys);
        }
        explorer.press("Enter");
    }
    pages.len()
}

#[test]
fn every_exercise_fits_the_screen_and_being_shown_the_answers_moves_nobody_up() {
    for (number, level) in (0..4).cartesian_product(Level::ALL) {
        let mut explorer = practice(2, number, level);
        explorer.lacks("nodes ─").lacks("nodes ━").lacks("more in").lacks("z shows");
        work_through(&mut explorer, |_| "Esc".to_owned());
        explorer.shows("0 of").shows("another exercise of this kind").press("Enter").shows(level.name());
    }
}

#[test]
fn right_answers_move_one_up_and_drop_the_small_steps() {
    let mut explorer = practice(7, 0, Level::Tree);
    assert!(work_through(&mut explorer, right_keys) > 12);
    explorer.shows("0 after a hint, and were shown 0. You passed.").press("Enter").shows("costs on the way");
    assert!(work_through(&mut explorer, right_keys) <= 10);
}

#[test]
fn each_question_counts_once_and_the_summary_is_saved() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("practice.txt");
    let mut explorer = practice(7, 0, Level::Tree);
    // The user gives the right answer in four situations:
    //
    // 1. At once.
    // 2. After a wrong answer.
    // 3. After asking for an explanation with `w`, and visiting the previous page.
    // 4. After the program has shown the answer.
    for before in ["", "99 Enter", "w Esc p Esc Enter", "Esc p Esc Enter"] {
        let keys = right_keys(explorer.press(before));
        explorer.press(&keys).shows("✓ Right").press("Enter");
    }
    let score = "You answered 1 of 4 correctly at the first try and 2 after a hint, and were shown 1.";
    explorer.press("q").shows(score).press("j j Enter").shows("> practice.txt").send(Input::Key(Key::Control('u')));
    explorer.press(&format!("{} Enter", file.display())).shows("Wrote");
    let saved = std::fs::read_to_string(&file).unwrap().split_whitespace().join(" ");
    assert!(
        saved.contains(score)
            && saved.contains("1. a tree 1 2 1 unfinished")
            && saved.contains("a move's worst regret 0 2 0"),
        "{saved}"
    );
    assert!(explorer.app.effect.is_none() && explorer.press("q").app.effect.is_some());
}

#[test]
fn homework_on_any_kind_of_game_can_be_answered_to_its_end() {
    for game in ["centipede", "matrix", "toll-road", "crossroads", "junction", "weakest-link", "travelers-dilemma"] {
        let mut explorer = crate::explorer::tests::open(game);
        if explorer.press("H").app.prompt.is_some() {
            explorer.press("Enter");
        }
        explorer.shows("Exercise: ").shows("Solve this game on paper");
        assert!(work_through(&mut explorer, right_keys) > 3, "{game}");
        explorer.shows("and 0 after a hint, and were shown 0").shows("try this game again").press("q").shows("passed");
    }
}

#[test]
fn homework_draws_other_numbers_for_each_exercise() {
    let mut explorer = crate::explorer::tests::open("travelers-dilemma");
    explorer.press("H").shows("penalty is 2").press("penality=3..4 Enter").shows("did you mean `penalty`?");
    explorer.press("Esc H penalty=3..4 Enter");
    let mut penalties = Vec::new();
    for _ in 0..2 {
        penalties.extend(
            [3, 4].into_iter().filter(|penalty| explorer.has(&format!("In this exercise, penalty = {penalty}."))),
        );
        work_through(&mut explorer, |_| "Esc".to_owned());
        explorer.shows("with other numbers").press("Enter");
    }
    assert_eq!(penalties.into_iter().sorted().collect_vec(), [3, 4]);
}

#[test]
fn homework_does_not_discard_unsaved_changes() {
    crate::explorer::tests::open("centipede").press(". m 3/3 Enter H").shows("First press S to save").lacks("Exercise");
}
