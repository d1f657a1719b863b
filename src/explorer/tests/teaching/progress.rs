//! Tests that a student's progress in lessons is saved. It must still be there after a restart, and also when two
//! windows are open at once.

use std::path::Path;

use crate::cli::starters::StarterKind;
use crate::disk::Disk;
use crate::explorer::actions::input::Input;
use crate::explorer::state::{OpenRequest, Settings};
use crate::explorer::tests::SMALL;
use crate::headless::Headless;

fn start(folder: &Path, opening: OpenRequest) -> Headless {
    let host = Disk::with_progress_file(folder.join("notes.txt"));
    let mut explorer = Headless::with_host(Box::new(host), Settings::default(), SMALL.0, SMALL.1);
    explorer.send(Input::Open(opening));
    explorer
}

/// Writes the built-in example of a lesson to a file, and opens that file. The lesson has six questions, and
/// `own_lessons.rs` explains their answers.
fn starter(folder: &Path, name: &str) -> Headless {
    std::fs::write(folder.join(name), StarterKind::Lesson.text()).unwrap();
    start(folder, OpenRequest::OwnLesson(folder.join(name)))
}

#[test]
fn the_score_counts_the_answers_of_earlier_runs_until_the_lesson_is_finished() {
    let folder = tempfile::tempdir().unwrap();
    let run = || starter(folder.path(), "a.yaml");
    run().press("Enter 4 Enter Enter Esc Enter 1 Enter").shows("Not yet");
    run().press("2 Enter Enter Enter 6 Enter Enter 1 Enter Enter 1 Enter Enter");
    run().shows("page 1/").press("Enter 4 Enter Enter 4 Enter Enter Esc Enter");
    run().press("Enter 99 Enter");
    run()
        .press("6 Enter Enter 1 Enter Enter Esc Enter")
        .shows("3 of 6 correctly at the first try and 1 after a hint, and were shown 2");
}

#[test]
fn a_second_window_does_not_wind_the_bookmark_back() {
    let folder = tempfile::tempdir().unwrap();
    let run = || start(folder.path(), OpenRequest::Lesson(0));
    let (mut first, mut second) = (run(), run());
    first.press("Enter Esc Enter Esc Enter").shows("page 4/");
    second.press("Enter").shows("page 2/");
    run().shows("page 4/").press("p");
    run().shows("page 3/");
}

#[test]
fn files_with_one_title_have_their_own_bookmarks_and_a_released_bookmark_still_counts() {
    let folder = tempfile::tempdir().unwrap();
    let title = starter(folder.path(), "a.yaml").app.lesson_session.unwrap().title();
    std::fs::write(folder.path().join("notes.txt"), format!("own: {title}\t3\n")).unwrap();
    starter(folder.path(), "a.yaml").shows("page 4/");
    starter(folder.path(), "b.yaml").shows("page 1/").press("Enter");
    starter(folder.path(), "./a.yaml").shows("page 4/");
    starter(folder.path(), "b.yaml").shows("page 2/");
}
