//! Tests every built-in lesson, from its first page to its last.

use itertools::Itertools;

use crate::explain::steps::Run;
use crate::explorer::actions::lessons::show_lesson_page;
use crate::explorer::host::Host;
use crate::explorer::state::{LessonSession, OpenRequest, Settings, has_finished, mark_finished};
use crate::explorer::tests::SMALL;
use crate::headless::Headless;
use crate::solve::Control;
use crate::teach::{LessonPage, lessons};

/// The answers to each lesson's questions. They were worked out without the solver. An answer is a number, or a list of
/// the options to tick.
const ANSWERS: [&[&str]; 14] = [
    &["5", "3", "1", "3", "2", "0"],
    &["0", "3", "3", "1", "1"],
    &["0", "0", "4", "3", "3", "2"],
    &["1", "1"],
    &["2", "3", "5", "6", "3", "5"],
    &["2", "1", "inf", "1"],
    &["inf", "2", "1", "0", "4", "1"],
    &["2", "1", "1", "1"],
    &["3", "5", "1"],
    &["3", "5"],
    &["4", "3", "5", "3", "", "2", "2", "0", "2", "6"],
    &["2", "4"],
    &["5", "8", "1", "1"],
    &["3", "2", "↑ m 7"],
];

fn lesson(number: usize) -> Headless {
    Headless::started(OpenRequest::Lesson(number - 1))
}

#[test]
fn every_lesson_runs_to_its_end_and_marks_its_answers() {
    for (number, (lesson, answers)) in lessons().iter().zip_eq(ANSWERS).enumerate() {
        let (mut explorer, mut answers) = (self::lesson(number + 1), answers.iter());
        for page in &lesson.pages {
            explorer.shows(&page.say);
            if page.ask || page.task.is_some() {
                explorer.shows("Enter answer").press(answers.next().unwrap()).press("Enter").shows("✓ Right");
            }
            if page.goal.is_some() {
                explorer.shows("m costs").press(answers.next().unwrap()).press("Enter").shows("✓ Right");
            }
            explorer.press("Enter");
        }
        assert_eq!(answers.next(), None);
        explorer.shows("is done").shows(&format!("{} ✓", lesson.title));
    }
}

/// The student must change a cost so that the solver keeps the move "ferry". Ann chooses between the bridge and the
/// ferry. The ferry costs her 2 or 7, as Bob decides.
///
/// Suppose that the bridge costs c. The worst regret of the bridge is then c - 2, and that of the ferry is 7 - c. So
/// the ferry is kept if c is at least 4.5.
#[test]
fn a_move_must_be_made_to_survive_without_removing_another() {
    let mut explorer = lesson(14);
    explorer
        .press("Esc Enter Esc Enter")
        .shows("selected: “ferry”")
        .press("↑ d")
        .shows("does not solve the task")
        .lacks("Right");
    explorer
        .press("u / A Enter ↓ m 4.25 Enter")
        .lacks("Right")
        .press("m 4.5 Enter")
        .shows("✓ Right")
        .shows("“ferry” at A");
    assert!(!explorer.app.has_unsaved_changes());
    // The user can also skip the page without solving it.
    explorer.press("Enter p Esc").shows("E edit").press("Enter").shows("original game");
}

#[test]
fn the_core_path_is_short_and_leads_to_the_exercises() {
    let mut explorer = Headless::started(OpenRequest::Lessons);
    let mut pages = 0;
    while !explorer.press("Enter").has("Exercise 1") {
        pages += usize::from(explorer.app.lesson_session.is_some());
        if explorer.has("Enter answer") {
            explorer.press("Esc");
        }
        assert!(pages <= 50);
    }
    assert_eq!(
        pages,
        lessons().iter().filter(|lesson| !lesson.is_optional).map(|lesson| lesson.pages.len()).sum::<usize>()
    );
    lesson(6)
        .press("Esc Enter Esc Enter Esc Enter Esc Enter v Enter")
        .shows("go")
        .shows("u undo")
        .press("Esc Esc")
        .shows("page 5/5");
}

#[test]
fn no_question_about_a_later_rank_has_the_answer_of_the_first() {
    let answer = |page: &LessonPage| {
        let mut run = Run::new(&page.game, page.method, &Control::default());
        let step = page.step(&mut run).unwrap();
        page.posed(&mut run)
            .unwrap()
            .map(|posed| posed.quiz)
            .or(run.question_in_lesson(step, page.pace()).map(|question| question.quiz))
            .unwrap()
            .answer_in_words()
    };
    let mut count = 0;
    for page in lessons().iter().flat_map(|lesson| &lesson.pages).filter(|page| page.has_question()) {
        let mut first = page.clone();
        let rank = first.task.as_mut().map(|task| &mut task.rank).or(first.at.as_mut().map(|at| &mut at.phase_id.rank));
        if std::mem::replace(rank.unwrap(), 1) > 1 {
            assert_ne!(answer(page), answer(&first), "{}", page.say);
            count += 1;
        }
    }
    assert!(count > 5);
}

#[test]
fn a_wrong_answer_gets_a_hint_that_names_its_mistake_and_then_the_answer() {
    let mut explorer = lesson(2);
    explorer.press("Enter Esc Enter Esc Enter Esc Enter").shows("What is the worst regret of this move");
    explorer.press("4 Enter").shows("That is the cost itself").shows("Try again").lacks("4 − 3");
    explorer.press("4 Enter").shows("The answer is 1, not 4").shows("4 − 3 = 1").lacks("That is the cost itself");
    explorer.press("p p Esc Enter Esc Enter 0 Enter").shows("Not yet");
    lesson(2).press("Enter 3 Enter").shows("the move that was made").press("0 Enter").shows("✓ Right");
}

#[test]
fn what_a_page_points_at_is_in_sight() {
    let page = |lesson: usize, page: usize| {
        let mut explorer = self::lesson(lesson);
        show_lesson_page(&mut explorer.app, LessonSession::lesson(lesson - 1).at_page(page - 1)).unwrap();
        explorer.send(crate::explorer::actions::input::Input::Tick);
        explorer
    };
    page(13, 3).shows("(Home,9,5)✂");
    // The Product pane has two nodes for C. The page is about the path A→B→C, so the node (C,0,0) must be selected. Its
    // last number is the player's best alternative on that path.
    let open_question = page(3, 5);
    let open = open_question.app.explorer.as_ref().unwrap();
    let (study, highlighted) = (open.study().unwrap(), open.product_node(open.selection().focus.unwrap()).unwrap());
    assert_eq!(study.product_node_label(study.product().unwrap().graph, highlighted), "(C,0,0)");
    page(3, 3).shows("══ the play so far");
    page(3, 8).shows("[F,0,0] 4").shows("(J,0,3)").lacks("✓").shows("▶(C,0,0)");
    page(13, 1).press("Esc").shows("1 + 2 + 5 = 8 for “drive”");
    page(12, 3).shows("*6/6/6");
    let mut tall = page(7, 4);
    tall.send(crate::explorer::actions::input::Input::Resize(ratatui::layout::Size::new(160, 48)));
    tall.shows("regret at rank 2?").lacks("the regret is ∞");
    page(7, 1).press("Esc").shows("without Ann ever reaching a target");
    page(7, 6).press("Esc").shows("so Door→Meter is deleted").shows("has no limit");
    assert!(page(3, 9).screen().lines().any(|line| line.contains("C→F") && line.contains('✗')));
    page(5, 1).shows("node best case worst case");
    page(5, 6).press("Esc").shows("The alternative to “open” is 1 + 3 = 4").shows("the best alternative is 5");
    page(3, 3).press("3 Enter").shows("a better one earlier");
}

#[test]
fn help_is_about_the_open_question_and_no_later_answer_is_given_away() {
    let mut explorer = lesson(2);
    explorer.press("w").shows("reveal later answers").press("c").shows("reveal later answers");
    explorer.press("Enter w").shows("How to work it out").shows("best of these totals").lacks("regret is");
    explorer
        .press("Esc 0 Enter")
        .shows("✓ Right")
        .press("Enter -1 Enter")
        .shows("never negative")
        .shows("Ann's regret in a play");
}

#[test]
fn no_number_of_escapes_leaves_a_lesson() {
    let mut explorer = lesson(2);
    explorer
        .press("Enter Esc Esc")
        .shows("Leave the lesson?")
        .press("Esc Esc Esc")
        .shows("Lesson 2")
        .shows("Enter continue");
    explorer.press("Esc j Enter").shows("You have left the lesson");
}

#[test]
fn finished_lessons_are_remembered_and_a_broken_file_is_harmless() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("state/finished.txt");
    let kept_in = crate::disk::Disk::with_progress_file;
    mark_finished(&kept_in(file.clone()), "Memory");
    let again = kept_in(file.clone());
    assert!(has_finished(&again.load_progress(), "Memory") && !has_finished(&again.load_progress(), "Free loops"));
    std::fs::write(&file, b"\xff\x00\n").unwrap();
    for host in [file.clone(), folder.path().to_owned(), file.join("under a file")].map(kept_in) {
        assert!(!has_finished(&host.load_progress(), "Memory"));
        mark_finished(&host, "Memory");
        assert!(has_finished(&host.load_progress(), "Memory"));
    }
}

#[test]
fn progress_that_was_saved_under_a_lessons_released_title_still_counts() {
    let folder = tempfile::tempdir().unwrap();
    let host = crate::disk::Disk::with_progress_file(folder.path().join("notes.txt"));
    mark_finished(&host, "Free loops");
    let mut explorer = Headless::with_host(Box::new(host), Settings::default(), SMALL.0, SMALL.1);
    explorer.send(crate::explorer::actions::input::Input::Open(OpenRequest::Lessons));
    explorer.shows("Zero-cost loops ✓");
}

#[test]
fn a_lesson_resumes_where_it_was_left_until_it_is_finished() {
    let folder = tempfile::tempdir().unwrap();
    let start = || {
        let host = crate::disk::Disk::with_progress_file(folder.path().join("notes.txt"));
        let mut explorer = Headless::with_host(Box::new(host), Settings::default(), SMALL.0, SMALL.1);
        explorer.send(crate::explorer::actions::input::Input::Open(OpenRequest::Lesson(7)));
        explorer
    };
    start().shows("page 1/").press("Enter Esc Enter");
    start().shows("page 3/").shows("where you left off").press("g").shows("page 1/");
    start().shows("page 1/").press("Enter Esc Enter Esc Enter Esc Enter Esc Enter Enter").shows("is done");
    start().shows("page 1/");
}

#[test]
fn the_recipe_fits_one_screen_and_is_a_key_away_everywhere() {
    for mut explorer in [crate::explorer::tests::open("centipede"), lesson(2)] {
        explorer.press("Enter R").shows("1. Best case.").shows("with the lowest worst regret").lacks("PgDn");
    }
}

#[test]
fn lessons_leave_the_numbers_to_the_solver() {
    for page in lessons().iter().flat_map(|lesson| &lesson.pages) {
        let words = page.say.to_lowercase().replace("rank 1", "").replace("rank 2", "");
        assert!(!words.contains(|character: char| character.is_ascii_digit()), "{}", page.say);
    }
}
