//! Tests the *document*, which holds the text of the open game and its earlier versions for undo.
//!
//! The user can change a game with keys or in an external editor. Both ways edit the same text, and one change must
//! never erase another.

use std::fs;
use std::path::{Path, PathBuf};

use fastrand::Rng;

use super::open;
use crate::cli::starters::{ARENA_STARTER, StarterKind};
use crate::explorer::actions::input::Input;
use crate::explorer::host::Origin;
use crate::explorer::keys::Key;
use crate::explorer::open::Explorer;
use crate::explorer::state::{Effect, OpenRequest, Settings};
use crate::formats::catalogue::source;
use crate::formats::common::ReadSettings;
use crate::formats::game_file::write::json;
use crate::formats::parse;
use crate::headless::Headless;

impl Headless {
    pub(super) fn explorer(&self) -> &Explorer {
        self.app.explorer.as_ref().unwrap()
    }

    pub(super) fn text(&self) -> String {
        String::from_utf8(self.explorer().document.text().bytes().to_vec()).unwrap()
    }

    fn save_elsewhere(&mut self, path: &Path, text: &str) -> &mut Self {
        fs::write(path, text).unwrap();
        self.send(Input::FileChanged);
        self
    }

    fn edit_copy(&mut self, text: &str) -> &mut Self {
        let name = self.explorer().document.text().name.clone();
        self.send(Input::TextEdited { name, bytes: text.into() });
        self
    }
}

pub(super) fn file_with(text: &str) -> (Headless, PathBuf, tempfile::TempDir) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(if text.starts_with("{\n\"") { "mine.json" } else { "mine.yaml" });
    fs::write(&path, text).unwrap();
    (open(path.to_str().unwrap()), path, folder)
}

#[test]
fn the_editor_gets_a_change_made_by_key_and_its_own_change_can_be_undone() {
    let (mut explorer, path, _folder) = file_with(ARENA_STARTER);
    assert!(matches!(explorer.press("e").app.effect.take(), Some(Effect::Edit(file)) if file == path));
    let by_key = ARENA_STARTER.replace("[3, 3]", "[4, 3]");
    let Some(Effect::EditCopy(copy)) = explorer.press(". m 4/3 Enter e").app.effect.take() else { panic!() };
    assert_eq!(copy.bytes(), by_key.as_bytes());
    explorer.edit_copy(&by_key.replace("[6, 2]", "[9, 2]")).shows("safe 4/3").shows("harm 9/2");
    explorer.press("u").shows("safe 4/3").shows("harm 6/2").press("u").shows("safe 3/3").lacks("changed ");
    explorer.press("U U").shows("safe 4/3").shows("harm 9/2").press("U").shows("nothing to redo");
    assert_eq!(fs::read_to_string(&path).unwrap(), ARENA_STARTER);
}

/// Ann chooses between "safe" and "trust". After "trust", Bob decides whether she pays 1 or 6.
///
/// At first "safe" costs 3. Her regret can be as high as 3 - 1 = 2 with "safe", and 6 - 3 = 3 with "trust". So her
/// lowest regret is 2. When "safe" costs 5, the two numbers are 4 and 1, so her lowest regret is 1. Bob's regret is
/// always 0.
#[test]
fn a_reload_says_what_it_did_and_can_be_undone() {
    let (mut explorer, path, _folder) = file_with(ARENA_STARTER);
    explorer.save_elsewhere(&path, &ARENA_STARTER.replace("[3, 3]", "[5, 3]")).shows("safe 5/3").lacks("Press u");
    explorer
        .shows("were 2/0 at rank 1, then 0/0. After the change they are 1/0 at rank 1, then 0/0")
        .shows("“trust” at A and “help” at B now survive");
    explorer.shows("“safe” at A and “harm” at B are now deleted").press("u").shows("safe 3/3");
}

#[test]
fn the_way_back_to_unsaved_changes_is_told_once_and_they_are_not_left_unasked() {
    let (mut explorer, path, _folder) = file_with(ARENA_STARTER);
    explorer
        .press(". m 4/3 Enter")
        .save_elsewhere(&path, &format!("{ARENA_STARTER}\n"))
        .shows("Press u to get them back");
    explorer.save_elsewhere(&path, source("matrix").unwrap()).shows("Reloaded").lacks("Press u");
    explorer.press("q").shows("are not saved").press("Esc u u").shows("safe 4/3");
}

#[test]
fn enter_on_the_empty_prompt_saves_to_the_current_file() {
    let (mut explorer, path, _folder) = file_with(ARENA_STARTER);
    explorer.press(". m 4/3 Enter S Enter").shows("Wrote").lacks("changed ");
    assert_eq!(fs::read_to_string(&path).unwrap(), ARENA_STARTER.replace("[3, 3]", "[4, 3]"));
    open("centipede").press("S").shows("save the game as centipede.yaml");
}

#[test]
fn a_file_that_changed_unnoticed_is_not_overwritten_unasked() {
    let (mut explorer, path, _folder) = file_with(ARENA_STARTER);
    fs::write(&path, "theirs").unwrap();
    explorer.press(". m 4/3 Enter S Enter").shows("has changed on disk").press("Enter");
    assert_eq!(fs::read_to_string(&path).unwrap(), "theirs");
    explorer.press("S Enter j Enter");
    assert_eq!(fs::read_to_string(&path).unwrap(), explorer.text());
}

#[test]
fn formulas_that_a_typed_number_has_replaced_are_not_overwritten_unasked() {
    let (mut explorer, _, _folder) = file_with(StarterKind::Matrix.text());
    explorer.press("j m 7 Enter").shows("replaced by a list").press("S Enter").shows("would lose rules, formulas");
    assert!(explorer.text().starts_with("# A matrix by formula."));
}

#[test]
fn another_game_opens_without_the_messages_and_prompts_of_the_last() {
    for (keys, words) in [(". m 9 Enter", "Cost changed"), (". m", "Type new ones")] {
        for opening in [
            OpenRequest::Game(Origin::BuiltIn("matrix".into()), ReadSettings::default()),
            OpenRequest::Lesson(0),
            OpenRequest::Lessons,
        ] {
            let mut explorer = open("centipede");
            explorer.press(keys).shows(words).send(Input::Open(opening));
            explorer.lacks(words);
        }
    }
}

#[test]
fn a_text_with_mistakes_keeps_the_last_game_and_is_not_changed_by_keys() {
    let mut explorer = open("centipede");
    explorer.edit_copy("start: [").shows("has mistakes").press("Esc . m 9 Enter").shows("Correct them");
    assert_eq!(explorer.press("Esc u").text(), source("centipede").unwrap());
}

#[test]
fn a_text_with_mistakes_does_not_replace_the_file_unasked_or_hide_an_unsaved_change() {
    let (mut explorer, path, _folder) = file_with(ARENA_STARTER);
    explorer.press(". m 4/3 Enter").edit_copy("start: [").press("Esc").shows("the text has mistakes");
    explorer.press("S Enter").shows("not the game that is on screen").press("Enter");
    assert_eq!(fs::read_to_string(&path).unwrap(), ARENA_STARTER);
    explorer.save_elsewhere(&path, "oops: [").press("Esc S Enter ↓ Enter q").shows("are not saved");
}

#[test]
fn a_save_says_what_went_wrong_or_was_left_out() {
    let (mut explorer, path, _folder) = file_with(ARENA_STARTER);
    explorer.press("S no/such/folder.yaml Enter").shows("there is no such folder").press("Esc S");
    explorer.press(path.with_extension("json").to_str().unwrap()).press("Enter").shows("It has no comments");
}

#[test]
fn control_c_asks_once_about_unsaved_changes() {
    let mut explorer = open("centipede");
    explorer.press(". m 9 Enter m").send(Input::Key(Key::Control('c')));
    explorer.shows("are not saved").send(Input::Key(Key::Control('c')));
    assert!(matches!(explorer.app.effect, Some(Effect::Quit)));
}

#[test]
fn a_parameter_from_the_command_line_is_saved_into_the_text() {
    let (_, path, _folder) = file_with(StarterKind::Matrix.text());
    let settings = ReadSettings { parameters: vec![("units".into(), 6.into())], ..ReadSettings::default() };
    let mut explorer =
        Headless::opening(OpenRequest::Game(Origin::File(path.clone()), settings), Settings::default(), 80, 24);
    explorer.shows("(units = 6)").press("S Enter").lacks("(units = 6)");
    assert_eq!(fs::read_to_string(&path).unwrap(), StarterKind::Matrix.text().replace("{units: 4}", "{units: 6}"));
}

#[test]
fn saving_a_text_that_is_too_long_to_patch_keeps_its_comments_or_asks_first() {
    let text = format!("{}#{}\n", StarterKind::Matrix.text(), "x".repeat(1 << 20));
    let (mut explorer, path, _folder) = file_with(&text);
    explorer.press("S Enter").shows("Wrote");
    assert!(fs::read_to_string(&path).unwrap() == text);
    let settings = ReadSettings { parameters: vec![("units".into(), 6.into())], ..ReadSettings::default() };
    let mut explorer =
        Headless::opening(OpenRequest::Game(Origin::File(path.clone()), settings), Settings::default(), 80, 24);
    explorer.press("S Enter").shows("would lose rules, formulas");
    assert!(fs::read_to_string(&path).unwrap() == text);
}

#[test]
fn a_change_shows_before_it_is_solved_and_the_solve_gives_way_to_keys() {
    let mut explorer = open("centipede");
    explorer.press("j j j m 1").app.handle_input(Input::Key(Key::Enter));
    assert!(explorer.app.has_work() && explorer.explorer().run.ranks.regrets().is_empty());
    explorer.app.control.set_cancelled(true);
    explorer.send(Input::Work);
    explorer.shows("stop 1/1").shows("solving").lacks("Cancelled").app.control.set_cancelled(false);
    // The user presses `n` while the changed game is still being solved. The step that the user reached must stay on
    // screen, and the report about the change must still appear.
    explorer
        .press("n")
        .shows("Rank 1")
        .lacks("Finished")
        .shows("were 1/1 at rank 1, then 0/0. After the change they are 0/1 at rank 1, then 0/0");
}

const IN_BLOCKS: &str = "# first\r\nparameters:\r\n  k: 2 # second\r\nstart: A\r\ntargets:\r\n  1: [T]\r\n  2: T\r\nnodes:\r\n  A: 1\r\n  B: 2\r\nedges:\r\n- &one\r\n  from: A\r\n  to: B\r\n  cost: &c [k, 1]\r\n- {<<: *one, to: T}\r\n- {from: B, to: T, cost: *c}\r\n- {from: B, to: A, cost: {1: 2, 2: 1}}\r\nlayout: {A: [0, 0], B: [1, 0]}";

/// Returns random keys that may change the game. The keys never save or undo.
fn random_edit(rng: &mut Rng) -> String {
    let walk = (0..rng.usize(1..4)).map(|_| [".", "↓", "→", "←"][rng.usize(..4)]).collect::<Vec<_>>().join(" ");
    let in_edit_mode = [
        "a Enter x Enter 1 Enter",
        "n Enter",
        "r Q Enter",
        "d",
        "D",
        "p",
        "s",
        "t T Enter",
        "c Enter",
        "7 Enter",
        "Space",
        "w",
        "g Enter Mine Enter",
    ];
    match rng.u8(..8) {
        1..5 => format!("E {walk} {}", in_edit_mode[rng.usize(..in_edit_mode.len())]),
        0 => "V Enter ↓ Enter".to_owned(),
        _ => format!("{walk} m {} Space {} Enter", rng.u8(..9), rng.u8(..9)),
    }
}

#[test]
fn the_screen_always_shows_the_documents_game_and_undo_restores_the_text_exactly() {
    let as_json = json(&parse(ARENA_STARTER, "game.yaml").unwrap());
    let texts = [
        ARENA_STARTER,
        IN_BLOCKS,
        &as_json,
        source("matrix").unwrap(),
        source("ultimatum").unwrap(),
        source("after-you").unwrap(),
    ];
    let (mut edits, mut undos) = (0, 0);
    for (seed, first) in (0..12 * super::monkey::rounds()).zip(texts.into_iter().cycle()) {
        let (mut rng, (mut explorer, path, _folder)) = (Rng::with_seed(seed), file_with(first));
        // `history` is the test's own model of the undo history, and `current` is the index of the current version.
        // Each entry has two texts. The first is the document's text, which may have mistakes. The second is the last
        // valid text up to that version, whose game must be on screen.
        let (mut history, mut current) = (vec![(first.to_owned(), first.to_owned())], 0);
        let read = |text: &str| parse(text, path.to_str().unwrap()).map(|game| json(&game));
        for round in 1..=40 {
            // Prepare a text that another program writes. The spaces at its end make it differ from all earlier texts.
            let other = [&history[rng.usize(..history.len())].0, "start: ["]
                .map(|text| format!("{}\n{}\n", text.trim_end(), " ".repeat(round)));
            let (other, action) = (&other[usize::from(rng.u8(..5) == 0)], rng.u8(..14));
            match action {
                0 | 1 => {
                    explorer.press("u");
                    (current, undos) = (current.max(1) - 1, undos + 1);
                }
                2 => {
                    explorer.press("U");
                    current = (current + 1).min(history.len() - 1);
                }
                3 => drop(explorer.save_elsewhere(&path, other)),
                4 => drop(explorer.edit_copy(other)),
                5 => {
                    if !explorer.press("S Enter").app.sheets.is_empty() {
                        explorer.press("↓ Enter");
                    }
                    assert!(fs::read_to_string(&path).unwrap() == history[current].0, "{seed}:\n{}", explorer.screen());
                }
                // Stop pressing keys after the first change. The change may give another kind of game, where the same
                // keys do something else.
                _ => {
                    random_edit(&mut rng).split(' ').find(|key| explorer.press(key).text() != history[current].0);
                }
            }
            (explorer.app.sheets, explorer.app.prompt) = Default::default();
            explorer.app.explorer.as_mut().unwrap().editing = None;
            let text = explorer.text();
            if action > 2 && text != history[current].0 {
                let readable = if read(&text).is_ok() { text.clone() } else { history[current].1.clone() };
                history.truncate(current + 1);
                history.push((text.clone(), readable));
                (current, edits) = (current + 1, edits + usize::from(action > 5));
            }
            assert_eq!(text, history[current].0, "seed {seed}");
            assert_eq!(json(&explorer.explorer().game), read(&history[current].1).unwrap(), "seed {seed}");
        }
    }
    assert!(edits > 60 && undos > 30, "only {edits} edits and {undos} undos");
}
