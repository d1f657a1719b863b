//! Tests lessons that a lecturer writes in a file.

use crate::cli::starters::StarterKind;
use crate::explorer::actions::input::Input;
use crate::explorer::state::{Effect, OpenRequest, Settings};
use crate::formats::catalogue::{self};
use crate::headless::Headless;

#[test]
fn the_starter_is_taken_to_its_end() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("mine.yaml");
    std::fs::write(&file, StarterKind::Lesson.text()).unwrap();
    // Open the lesson's file in the same way as a game's file. This must start the lesson.
    let mut explorer = crate::explorer::tests::open(file.to_str().unwrap());
    // Each item below goes to the next question of `assets/starters/lesson.yaml`, and types its answer.
    //
    // In that lesson, Ann chooses "ferry", which costs her 6, or "drive". After "drive", Bob chooses "lower" or
    // "raise". With "lower", both pay 2 in total. With "raise", Ann pays 11 and Bob pays 5. The six answers are:
    //
    // 1. The worst regret of "ferry" is 6 − 2 = 4.
    // 2. The worst regret of "drive" is 11 − 6 = 5. Ann's regret is the lower of the two, which is 4.
    // 3. Bob's move "raise" has the regret 5 − 2 = 3, so it is deleted. It is option 2.
    // 4. Ann takes the ferry, so she pays 6.
    // 5. The ferry now costs 9. Its worst regret is 9 − 2 = 7, and that of "drive" is only 11 − 9 = 2. So "ferry" is
    //    deleted. It is option 1.
    // 6. The last page uses the built-in game "matrix", in which Ann's regret at rank 1 is 1.
    for keys in ["Enter 4", "Enter 4", "Enter 2", "Enter Enter 6", "Enter 1", "Enter 1"] {
        explorer.press(keys).press("Enter").shows("✓ Right");
    }
    explorer.press("Enter").shows("That was the last page").press("g").shows("page 1/8");
}

#[test]
fn a_save_reloads_the_same_page_and_a_broken_one_keeps_the_last_good_lesson() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("mine.yaml");
    let save =
        |words: &str| std::fs::write(&file, format!("title: Mine\npages:\n- game: side.yaml\n- {words}")).unwrap();
    std::fs::write(folder.path().join("side.yaml"), catalogue::source("toll-road").unwrap()).unwrap();
    save("say: First words");
    let mut explorer = Headless::started(OpenRequest::OwnLesson(file.clone()));
    explorer.press("Enter").shows("First words").shows("drive 1/1");
    for (words, shown) in [
        ("task: {find: risk, after: [fly]}", "there is no move `fly` at Home"),
        ("say: \"Second \\e[2J words\"", "[2J words"),
    ] {
        save(words);
        explorer.send(Input::FileChanged);
        assert!(!explorer.shows(shown).shows("page 2/2").screen().contains('\x1b'));
    }
    let side = folder.path().join("side.yaml");
    assert!(explorer.app.output().files.contains(&side));
    std::fs::write(side, catalogue::source("toll-road").unwrap().replace("[5, 3]", "[8, 3]")).unwrap();
    explorer.send(Input::FileChanged);
    explorer.shows("walk 8/3");
}

#[test]
fn a_game_that_is_named_before_its_file_is_written_is_waited_for() {
    let folder = tempfile::tempdir().unwrap();
    let [file, game] = ["mine.yaml", "later.yaml"].map(|name| folder.path().join(name));
    std::fs::write(&file, "title: Mine\npages: [{game: centipede}]").unwrap();
    let mut explorer = Headless::started(OpenRequest::OwnLesson(file.clone()));
    for (path, text, shown) in [
        (&file, "title: Mine\npages: [{game: later.yaml}]", "there is no game `later.yaml`"),
        (&game, "start: [", "this game has a mistake"),
        (&game, catalogue::source("toll-road").unwrap(), "drive 1/1"),
    ] {
        std::fs::write(path, text).unwrap();
        explorer.send(Input::FileChanged);
        assert!(explorer.shows(shown).app.output().files.contains(&game));
    }
}

#[test]
fn a_question_on_one_players_deletions_does_not_cross_out_the_others() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("mine.yaml");
    // Each player's second strategy costs more than the first, whatever the other player does.
    let game = "{matrix: {rows: [up, down], columns: [left, right], costs: [[[1, 1], [1, 2]], [[2, 1], [2, 2]]]}}";
    let page = "{game: own, at: {phase: delete, player: 2}, ask: true}";
    std::fs::write(&file, format!("title: Mine\ngames: {{own: {game}}}\npages: [{page}]")).unwrap();
    let mut explorer = Headless::started(OpenRequest::OwnLesson(file));
    explorer.shows("Which of Player 2's").lacks("✗").press("Esc").shows("✗down").shows("✗right");
}

#[test]
fn on_a_wide_table_the_working_is_of_what_was_asked() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("mine.yaml");
    let costs = [5, 5, 5, 5, 9, 5, 5, 2].map(|his| format!("[0, {his}]")).join(", ");
    let game = format!("{{matrix: {{rows: [up], columns: [a, b, c, d, e, f, g, h], costs: [[{costs}]]}}}}");
    let pages =
        ["regrets", "delete"].map(|phase| format!("{{game: own, at: {{phase: {phase}, player: 2}}, ask: true}}"));
    std::fs::write(&file, format!("title: Mine\ngames: {{own: {game}}}\npages: [{}]", pages.join(", "))).unwrap();
    let mut explorer = Headless::started(OpenRequest::OwnLesson(file));
    explorer.shows("for choosing “e”?").press("Esc").shows("9 − 2 = 7");
    explorer.press("Enter").shows("←↑↓→ look").press("Esc").shows("these are deleted: c, d, e, f and g.");
}

fn lesson_of(page: &str) -> (Headless, tempfile::TempDir) {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("mine.yaml");
    std::fs::write(&file, format!("title: Mine\npages: [{page}]")).unwrap();
    (Headless::started(OpenRequest::OwnLesson(file)), folder)
}

#[test]
fn a_page_that_names_no_engine_counts_the_ideas_of_the_binary_search() {
    for (at, words) in [
        ("phase: attractor", "the limit K = 2 is high enough"),
        ("phase: attractor, idea: 2", "Its first layer, W0"),
        ("phase: attractor, idea: 3", "Layer W1 adds (E,0,3)"),
        ("phase: attractor, idea: 2, engine: growing", "At [D,0,3], Bob chooses"),
        ("phase: best", "best case at A is 1"),
        ("phase: product", "at (S,5,1) it is 5 − 1 = 4"),
    ] {
        lesson_of(&format!("{{game: centipede, at: {{{at}}}}}")).0.shows(words);
    }
}

#[test]
fn a_page_can_ask_about_the_product_before_it_shows_the_answer() {
    let (mut explorer, _folder) = lesson_of("{game: centipede, at: {phase: product}, ask: true}");
    explorer.shows("What is Ann's best alternative then?").lacks("[D,0,3]").press("3 Enter").shows("✓ Right");
}

#[test]
fn a_page_can_ask_for_the_regret_on_an_arena() {
    let (mut explorer, _folder) = lesson_of("{game: centipede, at: {phase: regret}, ask: true}");
    explorer.shows("What is Ann's regret at rank 1?").lacks("✓").lacks("regret 1 ╯");
    explorer.press("1 Enter").shows("✓ Right").shows("Ann's regret at rank 1 is 1");
}

#[test]
fn a_lesson_says_how_its_table_is_to_be_read() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("mine.yaml");
    std::fs::write(folder.path().join("trips.csv"), ",hut,van\nMay,4,9\nJune,7,6").unwrap();
    let opened = |keys: &str| {
        std::fs::write(&file, format!("title: Mine\n{keys}")).unwrap();
        Headless::opening(OpenRequest::OwnLesson(file.clone()), Settings::default(), 200, 40)
    };
    let refusal = |keys: &str| match opened(keys).app.effect.take() {
        Some(Effect::Fail(error)) => error.to_string(),
        _ => panic!("{keys} was opened"),
    };
    let message = refusal("pages: [{game: trips.csv}]");
    assert!(message.contains("`game: {file: trips.csv, opponent: nature}`") && !message.contains("--"), "{message}");
    // With these options, the numbers are costs and the player chooses a column. The worst regret of "hut" is 7 − 6, in
    // June. The worst regret of "van" is 9 − 4, in May.
    let table = "{file: trips.csv, opponent: nature, costs: yes, transpose: yes}";
    for keys in [
        format!("pages: [{{game: {table}, at: {{phase: end}}}}]"),
        format!("games: {{trips: {table}}}\npages: [{{game: trips, at: {{phase: end}}}}]"),
    ] {
        opened(&keys).shows("should choose “hut”. Its worst regret in the full table is 1");
    }
    assert!(refusal("pages: [{game: {file: trips.csv, opponent: natur}}]").contains("did you mean `nature`?"));
}

#[test]
fn her_own_questions_have_her_hint_and_her_explanation_and_her_parameters() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("mine.yaml");
    let lesson = "title: Mine
games:
  fees: {parameters: {fee: 2}, start: A, targets: [T], nodes: {A: 1}, edges: [{from: A, to: T, cost: [fee, 0], label: pay}]}
pages:
- {game: fees, set: {fee: 7}, question: {text: Half of it?, answer: 3.5, hint: Divide., explanation: Two halves make 7.}}
- question: {text: Which are odd?, choices: [one, two, three], answer: [one, three], hint: There are two.}
- {set: {fee: 9}, question: {text: What is paid?, about: {find: outcome}}}
- {game: fees}";
    std::fs::write(&file, lesson).unwrap();
    let mut explorer = Headless::started(OpenRequest::OwnLesson(file));
    explorer
        .shows("pay 7/0")
        .shows("Half of it?")
        .lacks("Two halves")
        .press("3 Enter")
        .shows("Not yet. Divide. Try again.");
    explorer.press("7/2 Enter").shows("✓ Right").shows("Two halves make 7.");
    explorer.press("Enter").shows("pay 7/0").shows("3 [ ] three").press("1 Enter").shows("Not yet. There are two.");
    explorer.press("Enter").shows("The answer is one and three.");
    explorer.press("Enter").shows("pay 9/0").press("w").shows("has no hint").press("Esc 9 Enter").shows("✓ Right");
    explorer
        .press("Enter")
        .shows("pay 2/0")
        .press("Enter")
        .shows("1 of 3 correctly at the first try and 1 after a hint");
}
