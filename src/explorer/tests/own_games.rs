//! What people's own games bring and the built-in ones do not: fractions, merging histories and repeated labels.

use tempfile::NamedTempFile;

use super::open;
use crate::explorer::actions::input::Input;
use crate::headless::Headless;

fn opened(text: &str) -> (Headless, NamedTempFile) {
    let file = NamedTempFile::new().unwrap();
    std::fs::write(&file, text).unwrap();
    (open(file.path().to_str().unwrap()), file)
}

#[test]
fn a_slash_is_never_both_a_pair_and_a_fraction() {
    let (mut explorer, _file) = opened("matrix: {rows: [U], columns: [L, R], payoffs: [[[1/3, 2], [1, 2]]]}");
    explorer.shows("1/3, 2").shows("1, 2").lacks("1/2");
    explorer.press("j m 1/2 Enter").shows("Not changed");
    explorer.send(Input::Key(crate::explorer::keys::Key::Control('u')));
    explorer.press("7 Enter").shows("7/7").shows("1/2");
}

/// At J, "risk" costs 1 or 7 and "safe" 4, so each risks a regret of 3. After N, where 4 was on offer and 1 has been
/// paid, "risk" may cost 8 and risks 4.
#[test]
fn a_move_cut_after_one_of_its_histories_is_not_drawn_as_deleted() {
    let (mut explorer, _file) = opened(
        "{start: S, targets: [T], nodes: {S: 2, N: 1, J: 1, C: 2}, edges: [
        {from: S, to: N}, {from: S, to: J}, {from: N, to: T, cost: [4, 0]}, {from: N, to: J, cost: [1, 0]},
        {from: J, to: T, cost: [4, 0], label: safe}, {from: J, to: C, label: risk},
        {from: C, to: T, cost: [1, 0]}, {from: C, to: T, cost: [7, 0]}]}",
    );
    explorer.press("] <").shows("“risk” at J is deleted after S→N→J").shows("?risk").lacks("✗risk 0/0");
    open("centipede").press("] <").shows("✗").lacks("?stop").lacks("?5/7");
}

#[test]
fn moves_with_one_label_are_told_apart() {
    let (mut explorer, _file) = opened(
        "{start: S, targets: [T], nodes: {S: 1}, edges: [
        {from: S, to: T, cost: 1, label: bus}, {from: S, to: T, cost: 2, label: bus}]}",
    );
    explorer.press("] <").shows("S→T[2/2] is deleted");
}

#[test]
fn a_reload_leaves_changed_numbers_within_reach() {
    let (mut explorer, file) = opened("{start: S, targets: [T], nodes: {S: 1}, edges: [{from: S, to: T, cost: 1}]}");
    explorer.press("j j m 9 Enter").shows("9/9");
    std::fs::write(&file, std::fs::read_to_string(&file).unwrap() + "\n").unwrap();
    // One save can be reported twice.
    explorer.send(Input::FileChanged);
    explorer.send(Input::FileChanged);
    explorer.shows("Press u").lacks("9/9").press("u").shows("9/9").shows("changed ·");
}

/// The regrets are 12, 6 and 15. The worst cases are 6, 1 and -9, and the best 8, 14 and 20.
#[test]
fn against_nature_only_one_player_has_a_regret() {
    let text = "players: [Ann, Sky]\nmatrix: {opponent: nature, rows: [Small, Medium, Large], \
                columns: [Fair, Cloud, Rain], payoffs: [[8, 7, 6], [14, 9, 1], [20, 10, -9]]}";
    let mut explorer = crate::Headless::new(crate::formats::parse(text, "stall.yaml").unwrap(), 80, 24);
    for _ in 0..10 {
        explorer.press("n").lacks("Sky's").lacks("/0").lacks("Both").press("w").lacks("Sky's").press("Esc");
    }
    explorer.press("g n n n").shows("Medium 6 1 5 6").press("G");
    explorer.shows("The regret is 0").press("c").shows("Medium 6 1 5 *6 1 14");
    explorer.shows("Maximin, by the worst case: Small, for a payoff of 6").shows("Maximax, by the best case: Large");
    let again = crate::export::write(&explorer.app.explorer.as_ref().unwrap().game, crate::Format::Json).unwrap();
    assert!(again.contains("\"opponent\": \"nature\"") && again.contains("[20, 10, -9]"), "{again}");
}
