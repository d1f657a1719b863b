//! Tests reloading, saving and exporting.

use std::fs;

use super::document::file_with;
use super::open;
use crate::cli::starters::ARENA_STARTER;
use crate::explorer::actions::input::Input;
use crate::explorer::state::Effect;

#[test]
fn a_save_is_taken_up_at_the_same_place_and_a_broken_one_keeps_the_game() {
    let (mut explorer, path, _folder) = file_with(ARENA_STARTER);
    explorer.press("N N N / B Enter").shows("build the product");
    let mut save = |text: String| {
        fs::write(&path, text).unwrap();
        explorer.send(Input::FileChanged);
        explorer.screen()
    };
    let broken = save(ARENA_STARTER.replace("to: B", "to: Bb"));
    assert!(
        ["previous version", "unknown node `Bb`", "^^", "safe 3/3"].iter().all(|words| broken.contains(words)),
        "{broken}"
    );
    let corrected = save(ARENA_STARTER.replace("[3, 3]", "[4, 3]"));
    assert!(
        ["safe 4/3", "build the product", "▸[B,0,4]"].iter().all(|words| corrected.contains(words))
            && !corrected.contains("previous version"),
        "{corrected}"
    );
}

#[test]
fn nothing_is_replaced_unasked() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("figure.svg");
    fs::write(&path, "precious").unwrap();
    let export = format!("x j Enter {} Enter", path.display());
    let mut explorer = open("centipede");
    explorer.press("]").press(&export).shows("already exists").press("Enter");
    assert_eq!(fs::read_to_string(&path).unwrap(), "precious");
    explorer.press(&export).press("j Enter").shows("Wrote");
    assert!(fs::read_to_string(&path).unwrap().contains("× stop 5/7"));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn a_changed_game_is_saved_under_a_new_name() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("changed.yaml");
    let mut explorer = open("centipede");
    explorer.press(&format!("j j j m 2.5 Enter S {} Enter", path.display())).lacks("changed ·");
    assert_eq!(explorer.app.watched_file().as_ref(), Some(&path));
    open(path.to_str().unwrap()).shows("2.5/2.5");
}

#[test]
fn changed_numbers_are_not_left_behind_unasked() {
    const CHANGE: &str = "j j j m 2.5 Enter";
    let quits_after = |keys: &str| matches!(open("centipede").press(CHANGE).press(keys).app.effect, Some(Effect::Quit));
    assert_eq!(["q", "q Enter", "q Esc q"].map(quits_after), [false; 3]);
    assert_eq!(["q q", "q j Enter", "u q"].map(quits_after), [true; 3]);
    let mut explorer = open("centipede");
    explorer.press(CHANGE).press("o").shows("are not saved").press("Enter").lacks("are not saved").shows("2.5/2.5");
    explorer.press("o j Enter").shows("Choose a game");
}

#[test]
fn varying_opens_a_value_and_saving_it_keeps_the_formulas_and_comments() {
    let folder = tempfile::tempdir().unwrap();
    let (path, copy) = (folder.path().join("prices.yaml"), folder.path().join("copy.yaml"));
    let text = crate::cli::starters::StarterKind::Matrix.text();
    fs::write(&path, text).unwrap();
    let mut explorer = open(path.to_str().unwrap());
    explorer.press("V").shows("units=4..24").press("Enter").shows("payoffs in the end").shows("○ pure Nash");
    explorer.press("j j Enter").shows("units is 6 now").press("S").press(copy.to_str().unwrap()).press("Enter");
    assert_eq!(fs::read_to_string(&copy).unwrap(), text.replace("{units: 4}", "{units: 6}"));
    explorer.press("u V").shows("units is 4");
}

#[test]
fn saving_changes_only_the_numbers_that_changed() {
    let text = "# kept\r\nstart: A\r\ntargets: [T]\r\nnodes: {A: 1}\r\nedges:\r\n  - {from: A, to: T, cost: [3,   4.0]} # this too\r\n  - from: A\r\n    to: T\r\n";
    let (mut explorer, path, _folder) = file_with(text);
    explorer.press(". m 5/4 Enter . m 1/2 Enter S").press(path.to_str().unwrap()).press("Enter").shows("Wrote");
    assert_eq!(fs::read_to_string(&path).unwrap(), text.replace("[3,", "[5,") + "    cost: [1, 2]\r\n");
}

const WITH_FORMULA: &str = "parameters: {k: 2}\nstart: A\ntargets: [T]\nnodes: {A: 1}\nedges:\n- {from: A, to: T, cost: 1}\n- {from: A, to: T, cost: [k, 3]}\n";

#[test]
fn a_parameter_and_a_typed_cost_are_both_saved_and_other_formulas_stay() {
    let (mut explorer, path, _folder) = file_with(WITH_FORMULA);
    explorer.press("V Enter Enter").shows("k is 2 already").press("V Enter j Enter . m 4/3 Enter S");
    explorer.press(path.to_str().unwrap()).press("Enter").shows("Wrote");
    assert_eq!(
        fs::read_to_string(&path).unwrap(),
        WITH_FORMULA.replace("k: 2", "k: 3").replace("cost: 1", "cost: [4, 3]")
    );
}

#[test]
fn what_was_changed_in_another_window_is_not_replaced_unsaid() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.yaml");
    for change in [". m 4/3 Enter", "V Enter j Enter"] {
        fs::write(&path, WITH_FORMULA).unwrap();
        let mut explorer = open(path.to_str().unwrap());
        explorer.press(change);
        fs::write(&path, WITH_FORMULA.replace("[k, 3]", "[k, 30]")).unwrap();
        explorer.send(Input::FileChanged);
        explorer.press("u S").press(path.to_str().unwrap()).press("Enter").shows("has changed on disk");
    }
}

#[test]
fn a_file_whose_bytes_are_the_same_is_not_reloaded() {
    let (mut explorer, _path, _folder) = file_with(WITH_FORMULA);
    explorer.press(". m 4/7 Enter");
    explorer.send(Input::FileChanged);
    explorer.press("g").shows("4/7").shows("changed");
}

#[test]
fn a_table_of_single_numbers_is_asked_about() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("stall.csv");
    fs::write(&path, ",Fair,Rain\nSmall,8,6\nLarge,20,-9").unwrap();
    let asked = || open(path.to_str().unwrap());
    asked()
        .shows("How should this table be read?")
        .lacks("Pairs")
        .press("Enter")
        .shows("payoffs of Player 1")
        .lacks("-20");
    asked().press("j j j Enter").shows("costs of").shows("20/-20");
}

#[test]
fn each_doubt_about_a_tables_layout_is_a_question() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("trips.csv");
    let after_opponent = |table: &str| {
        fs::write(&path, table).unwrap();
        let mut explorer = open(path.to_str().unwrap());
        explorer.press("Enter").lacks("--");
        explorer
    };
    let mut explorer = after_opponent("rye,4,9\noats,7,6");
    explorer.shows("oats,7,6").shows("The first row holds the names").press("j Enter").shows("2 choices in rows");
    // In this table, the player's choices could be the columns and not the rows. The explorer asks the user which is
    // right. The command line would only print a warning.
    let mut explorer = after_opponent("Scenario,hut,van,tent\nMay,4,9,1\nJune,7,6,1");
    explorer.shows("The choices are the columns, such as `hut`").press("Enter").shows("3 choices in columns");
}

fn saved_after(bytes: &[u8], keys: &str) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.yaml");
    fs::write(&path, bytes).unwrap();
    open(path.to_str().unwrap()).press(keys).press("S Enter").shows("Wrote");
    fs::read(&path).unwrap()
}

#[test]
fn a_save_holds_the_game_on_show_though_an_anchor_would_carry_the_change_further() {
    let text = "# kept\nparameters: {p: &x 2}\nmatrix: {rows: [a], columns: [c, d], costs: [[[p, 1], [*x, 4]]]}\n";
    let saved = String::from_utf8(saved_after(text.as_bytes(), "V Enter j Enter")).unwrap();
    assert!(saved.starts_with("# kept\n") && saved.contains("[[p, 1], [2, 4]]") && saved.contains(" 3}"), "{saved}");
}

#[test]
fn a_save_keeps_the_bytes_of_any_encoding() {
    let files = |value: u8| {
        let text = format!(
            "# Łódź źródło\nparameters: {{p: {value}}}\nmatrix: {{rows: [a], columns: [c], costs: [[[p, 1]]]}}\n"
        );
        let wide = |order: fn(u16) -> [u8; 2]| format!("\u{feff}{text}").encode_utf16().flat_map(order).collect();
        let strays = [text.as_bytes(), b"# caf\xe9\n"].concat();
        [encoding_rs::WINDOWS_1250.encode(&text).0.into_owned(), wide(u16::to_le_bytes), wide(u16::to_be_bytes), strays]
    };
    for (before, after) in files(2).into_iter().zip(files(3)) {
        assert_eq!(saved_after(&before, "V Enter j Enter"), after);
    }
}

#[test]
fn a_file_in_another_format_is_saved_as_yaml_and_never_over_the_original() {
    const ARIA: &str = "start_state: a\nnodes:\n- [a, {player: eve}]\n- [t, {player: adam, accepting: true}]\nedges:\n- [a, t, {weight: 3}]\n";
    for (name, bytes, new_name) in [
        ("a.efg", &include_bytes!("../../../tests/released/payoffs.efg")[..], "a.yaml"),
        ("a.dot", include_bytes!("../../../tests/released/payoffs.dot"), "a.yaml"),
        ("a.nfg", include_bytes!("../../../tests/released/matrix.nfg"), "a.yaml"),
        ("a.yaml", ARIA.as_bytes(), "a.regret.yaml"),
    ] {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join(name);
        fs::write(&path, bytes).unwrap();
        let mut explorer = open(path.to_str().unwrap());
        explorer.press(if name == "a.yaml" { "." } else { "j j ." }).press("m 77 Enter").shows("is now in YAML");
        explorer.press("S").press(path.to_str().unwrap()).press("Enter").shows("in another format");
        explorer.press("Esc S Enter").shows("Wrote");
        assert_eq!(fs::read(&path).unwrap(), bytes);
        assert!(fs::read_to_string(folder.path().join(new_name)).unwrap().contains("77"), "{name}");
    }
    open("centipede").press("S /no/such/folder.efg Enter").shows("End the name in .yaml or .json");
}

#[test]
fn the_step_on_show_is_exported_with_real_signs_also_from_an_ascii_terminal() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("step.svg");
    let settings = crate::explorer::state::Settings { ascii: true, ..Default::default() };
    let mut explorer = super::open_with("centipede", settings, super::SMALL);
    explorer.press("x").shows("The Arena pane as").lacks("The Product pane as").press("Esc");
    explorer.press("n n n n n n n n x").shows("The Product pane as it is now").press("j j j j Enter");
    explorer
        .press(&format!("{} Enter", folder.path().join("step.dot").display()))
        .shows("only be drawn as SVG or TikZ");
    explorer.press(&format!("Esc x j j j j Enter {} Enter", path.display())).shows("Wrote");
    let svg = std::fs::read_to_string(path).unwrap();
    assert!(svg.contains(">»(A,0,∞)<") && svg.matches(">✓ 0<").count() == 2 && svg.contains("K = 0"), "{svg}");
}
