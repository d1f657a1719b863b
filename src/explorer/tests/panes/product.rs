//! Tests the Product pane: its drawing, its colours, and the selection that it shares with the other panes.
//!
//! The pane shows the *product*, a graph that the solver builds to find one player's regret. Its node `(E,0,3)` means
//! that the game is at node E and that the player has paid 0. The 3 is the lowest total that she could have paid by
//! choosing differently earlier.
//!
//! The solver tries a limit K on the regret. The *attractor* is the set of nodes from which the player can keep the
//! regret at K or less.

use itertools::Itertools;
use ratatui::buffer::Cell;
use ratatui::style::{Color, Modifier};

use crate::explorer::state::Settings;
use crate::explorer::tests::{LARGE, SMALL, open, open_with};
use crate::formats::{Family, generate};
use crate::game::Game;
use crate::headless::Headless;

/// Returns the column and the row at which a text first appears.
fn place(explorer: &Headless, text: &str) -> (u16, u16) {
    let screen = explorer.screen();
    let found =
        screen.lines().enumerate().find_map(|(row, line)| Some((line[..line.find(text)?].chars().count(), row)));
    let (column, row) = found.unwrap_or_else(|| panic!("no `{text}` on\n{screen}"));
    (column.try_into().unwrap(), row.try_into().unwrap())
}

/// Finds `text` on the screen, and returns the screen cell of its second character. For example, `(E,0,3)` gives the
/// cell of the `E`.
fn cell<'a>(explorer: &'a Headless, text: &str) -> &'a Cell {
    let (column, row) = place(explorer, text);
    &explorer.buffer[(column + 1, row)]
}

#[test]
fn a_long_line_of_play_runs_across_and_its_exits_hang_below() {
    let mut explorer = open("centipede");
    explorer.press("N N N Tab z");
    let line = ["(A,0,∞)", "[B,0,5]", "(C,0,5)", "[D,0,3]", "(E,0,3)"].map(|node| place(&explorer, node));
    assert!(line.iter().map(|at| at.1).all_equal() && line.is_sorted(), "{}", explorer.screen());
    for (exit, parent) in ["(S,5,1)★ 4", "(S,6,5)★ 1", "(S,3,1)★ 2", "(S,4,3)★ 1"].into_iter().zip(line) {
        let at = place(&explorer, exit);
        assert!(at.1 > parent.1 && at.0 + 1 >= parent.0, "{exit} on\n{}", explorer.screen());
    }
    let pane = explorer.screen().lines().filter(|line| line.starts_with('┃')).join("");
    assert_eq!([pane.matches(['▶', '▼']).count(), pane.matches("go").count(), pane.matches("stop").count()], [9, 4, 5]);
}

#[test]
fn the_attractor_is_filled_and_those_that_have_just_joined_stand_out() {
    let mut explorer = open("centipede");
    // With K = 0, only (S,1,3) and (E,0,3) are in the attractor. With K = 1, the end nodes with regret 1 join it, and
    // then [D,0,3] joins.
    explorer.press("Tab z N N N n n n").shows("(E,0,3) ✓0").shows("[D,0,3]+✓1").shows("+ just joined");
    let [old, new, outside] = ["(E,0,3)", "[D,0,3]", "(C,0,5)"].map(|node| cell(&explorer, node).bg);
    assert!(old != Color::Reset && new != Color::Reset && old != new && outside == Color::Reset);
    assert_eq!(cell(explorer.press("n"), "[D,0,3]").bg, old);
}

#[test]
fn a_large_product_shows_the_current_step_and_counts_what_lies_outside() {
    let mut explorer = Headless::new(Game::Arena(generate(Family::Tree, 2, 127, 9, 1).unwrap()), SMALL.0, SMALL.1);
    explorer.press("Tab z N N N");
    let mut joins = 0;
    while explorer.press(">").has("grow the attractor") {
        // This game is a tree of 127 nodes, so its product has 127 nodes too. A node's name, such as `(E,0,3)`,
        // contains two commas. So the number of visible nodes is half the number of commas in the pane.
        let screen = explorer.screen();
        let pane = screen.lines().filter(|line| line.starts_with('┃')).join("");
        explorer.shows(&format!("… {} more nodes", 127 - pane.matches(',').count() / 2));
        joins += usize::from(pane.contains("+✓"));
    }
    assert_eq!(joins, 127);
}

#[test]
fn a_selection_lights_the_same_node_in_the_arena_the_product_and_values() {
    let mut explorer = open_with("best-alternative", Settings::default(), LARGE);
    let is_highlighted = |explorer: &Headless, text: &str| cell(explorer, text).modifier.contains(Modifier::REVERSED);
    let highlighted = |explorer: &Headless| {
        ["(C)", "(C,0,∞) ", "(C,0,0) ", "[F]", "[F,0,3] "].map(|node| is_highlighted(explorer, node))
    };
    assert_eq!(
        highlighted(explorer.press("N N N N / C Enter")),
        [true, true, true, false, false],
        "{}",
        explorer.screen()
    );
    let (column, row) = place(&explorer, "[F,0,3] ");
    explorer.send(crate::explorer::actions::input::Input::Click((column, row).into()));
    assert_eq!(highlighted(explorer.shows("▸[F,0,3]")), [false, false, false, true, true]);
}

#[test]
fn on_a_map_each_node_is_a_picture_of_where_the_walkers_stand() {
    let game = crate::formats::parse("{players: [Ann, Bob], map: {floor: \"a.A\\nB.b\"}}", "map.yaml").unwrap();
    let mut explorer = Headless::new(game, 120, 36);
    explorer.app.settings.colours = crate::explorer::theme::ColourDepth::None;
    explorer.press("Tab z G").lacks("a0,0");
    let picture = |explorer: &Headless, node: &str| {
        let (column, row) = place(explorer, node);
        [1, 2].map(|down| (0..5).map(|across| explorer.buffer[(column + 3 + across, row + down)].symbol()).join(""))
    };
    assert_eq!(picture(&explorer, "»(paid 0, alt ∞)"), ["a · ·", "· · b"], "{}", explorer.screen());
    assert_eq!(picture(&explorer, "[paid 1,"), ["· a ·", "· · b"], "{}", explorer.screen());
}

#[test]
fn the_paper_s_examples_are_drawn_whole_with_every_arrow() {
    let cases = [
        ("centipede", SMALL),
        ("best-alternative", SMALL),
        ("memory-needed", SMALL),
        ("toll-road", (120, 36)),
        ("staircase", (120, 36)),
    ];
    for (game, size) in cases {
        let mut explorer = open_with(game, Settings::default(), size);
        let mut checked = 0;
        while !explorer.press("n").has("Finished") {
            let Some(shown) =
                explorer.app.explorer.as_ref().unwrap().study().and_then(crate::explain::steps::StudyAtStep::product)
            else {
                continue;
            };
            if explorer.has("grow the attractor") {
                let moves: usize = shown.nodes().map(|node| shown.moves(node).len()).sum();
                let screen = explorer.screen();
                let mut pane = screen
                    .lines()
                    .skip_while(|line| !line.contains("╭ Product"))
                    .take_while(|line| !line.starts_with('╰'));
                assert_eq!(pane.join("").matches(['▶', '▼', '◀']).count(), moves, "{screen}");
                checked += 1;
            }
        }
        assert!(checked > 3, "{game}");
    }
}

#[test]
fn the_pane_that_a_sentence_is_about_is_on_screen() {
    let subjects = [
        ("best cases", "Values"),
        ("alternatives", "Values"),
        ("sweep", "Values"),
        ("product", "Product"),
        ("attractor", "Product"),
        ("what remains", "Arena"),
    ];
    let generated = |family, nodes| Game::Arena(generate(family, 2, nodes, 9, 1).unwrap());
    let games = ["centipede", "robot-corridor", "centipede-100", "crossroads"]
        .map(|name| crate::formats::built_in(name).unwrap());
    let games = games.into_iter().chain([generated(Family::Tree, 31), generated(Family::Grid, 400)]);
    for (game, keys) in games.cartesian_product(["", "M", "Tab", "Tab Tab", "Shift-Tab"]) {
        let mut explorer = Headless::new(game, SMALL.0, SMALL.1);
        explorer.press(keys);
        for _ in 0..14 {
            let screen = explorer.press("N").screen();
            let header = screen.lines().next().unwrap();
            for (_, pane) in subjects.iter().filter(|(task, _)| header.contains(task)) {
                assert!(
                    ['╭', '┏'].iter().any(|corner| screen.contains(&format!("{corner} {pane}"))),
                    "{keys}\n{screen}"
                );
            }
        }
    }
    // The user has zoomed in on another pane, so the product stays hidden. The text under the pane says how to see the
    // product.
    open("centipede")
        .press("z N N N")
        .shows("This text is about the Product pane. Press z to see it.")
        .press("z")
        .lacks("This text");
}

#[test]
fn without_colour_and_in_ascii_the_signs_still_tell_old_from_new() {
    let settings = Settings { ascii: true, colours: crate::explorer::theme::ColourDepth::None, ..Settings::default() };
    let mut explorer = open_with("centipede", settings, SMALL);
    explorer.press("N N N n n n").shows("(E,0,3) +0").shows("[D,0,3]!+1").shows("(S,5,1)* 4").shows("! just joined");
}
