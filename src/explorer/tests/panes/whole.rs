//! Tests the views that fit a whole game into one pane. They are used for large graphs, maps of tiles and large
//! matrices.
//!
//! The solver deletes the moves that cause too much regret. The other moves *survive*.

use itertools::Itertools;

use crate::explorer::state::Settings;
use crate::explorer::tests::{LARGE, SMALL, open, open_with};
use crate::explorer::theme::ColourDepth;
use crate::formats::{Family, generate};
use crate::game::Game;
use crate::headless::Headless;

fn generated(family: Family, nodes: usize, seed: u64, (columns, rows): (u16, u16)) -> Headless {
    Headless::new(Game::Arena(generate(family, 2, nodes, 9, seed).unwrap()), columns, rows)
}

fn written(text: &str) -> Headless {
    Headless::new(crate::formats::parse(text, "game.yaml").unwrap(), SMALL.0, SMALL.1)
}

/// Returns the rows of text inside the Arena pane. The pane must have the focus.
fn arena_rows(explorer: &Headless) -> Vec<String> {
    explorer.screen().lines().filter_map(|line| Some(line.strip_prefix('┃')?.rsplit_once('┃')?.0.to_owned())).collect()
}

/// Returns the column and the row at which a word starts in the Arena pane.
fn place(explorer: &Headless, word: &str) -> Option<(usize, usize)> {
    arena_rows(explorer)
        .iter()
        .enumerate()
        .find_map(|(row, line)| Some((line[..line.find(word)?].chars().count(), row)))
}

fn place_of_node(explorer: &Headless, node: usize) -> Option<(usize, usize)> {
    [")", "]", "★"].into_iter().find_map(|end| place(explorer, &format!("n{node}{end}")))
}

#[test]
fn every_node_is_named_where_there_is_room() {
    let cases = [
        (Family::Random, 14, 2, SMALL, "z"),
        (Family::Grid, 16, 0, SMALL, "z"),
        (Family::Grid, 64, 0, LARGE, ""),
        (Family::Tree, 63, 0, LARGE, ""),
        (Family::Corridor, 30, 0, LARGE, ""),
    ];
    for (family, nodes, seed, size, zoom) in cases {
        let mut explorer = generated(family, nodes, seed, size);
        for keys in [zoom, "N", "]"] {
            explorer.press(keys);
            assert_eq!(
                (0..nodes).find(|&node| place_of_node(&explorer, node).is_none()),
                None,
                "{}",
                explorer.screen()
            );
        }
    }
}

#[test]
fn a_grid_has_rows_and_columns_and_the_arrows_follow_them() {
    let mut explorer = generated(Family::Grid, 16, 0, SMALL);
    explorer.press("z");
    for node in 0..16 {
        let [own, leftmost, topmost] =
            [node, node / 4 * 4, node % 4].map(|node| place_of_node(&explorer, node).unwrap());
        assert!(own.1 == leftmost.1 && own.0.abs_diff(topmost.0) <= 1, "{}", explorer.screen());
    }
    explorer
        .press("↓")
        .shows("at n0")
        .press("↓ → →")
        .shows("at n6")
        .press("↑")
        .shows("at n2")
        .press(".")
        .shows("n2→n3 costs");
    explorer.press("Enter").shows("at n3").press("M").shows("of 16 nodes").press("M").shows("at n3");
}

#[test]
fn given_positions_are_used_and_a_changed_cost_keeps_them() {
    let mut explorer = written(
        "{start: A, targets: [T], nodes: {A: 1, B: 2}, edges: [{from: A, to: B, cost: 1}, {from: B, to: T}], layout: {A: [5, 5], B: [0, 5], T: [0, 0]}}",
    );
    for keys in ["M", ". m 7 Enter"] {
        let [a, b, t] = ["(A)", "[B]", "T★"]
            .map(|name| place(explorer.press(if name == "(A)" { keys } else { "" }), name).unwrap());
        assert!(b.0 < a.0 && b.1 == a.1 && t.1 < b.1, "{}", explorer.screen());
    }
}

#[test]
fn the_front_spreads_and_deletions_show_without_colour_at_each_grain() {
    for (nodes, size, deleted) in [(64, LARGE, '✗'), (400, LARGE, '✗'), (900, SMALL, '✗')] {
        let mut explorer = generated(Family::Grid, nodes, 0, size);
        explorer.app.settings.colours = ColourDepth::None;
        let count = |explorer: &mut Headless, signs: &[char]| arena_rows(explorer).concat().matches(signs).count();
        assert_eq!(count(&mut explorer, &['+', '✗']), 0);
        assert_eq!(count(explorer.press("> > > >"), &['+', '◆']).min(1), 1, "{}", explorer.screen());
        assert!(count(explorer.press("]"), &[deleted]) > 2, "{}", explorer.screen());
    }
}

#[test]
fn what_remains_is_the_surviving_play() {
    let game = generate(Family::Grid, 2, 400, 9, 0).unwrap();
    let solution = crate::solve::solve(&Game::Arena(game.clone()), &crate::Options::default());
    let strategies =
        [crate::game::Player::ONE, crate::game::Player::TWO].map(|player| solution.strategy(player).unwrap());
    let (mut memories, mut explorer) =
        (strategies.each_ref().map(crate::solve::Strategy::start), generated(Family::Grid, 400, 0, LARGE));
    explorer.press("G r").shows("only what remains");
    while let Some(mv) = (0..2).find_map(|side| strategies[side].choose(&memories[side])) {
        assert!(place_of_node(&explorer, game.ends(mv).1.index()).is_some(), "{}", explorer.screen());
        memories = [0, 1].map(|side| strategies[side].advance(&memories[side], mv));
    }
    assert!((0..400).filter_map(|node| place_of_node(&explorer, node)).count() < 60);
}

#[test]
fn the_arrows_walk_on_a_map_and_in_a_match() {
    let mut explorer = written("{players: [Ann, Bob], map: {floor: \"a..A\\nB..b\"}}");
    let before = place(&explorer, "(Ann)").unwrap();
    explorer.shows("It is Ann's turn, then Bob's.").press("→").shows("It is Bob's turn, then Ann's.");
    let after = place(&explorer, "(Ann)").unwrap();
    assert!(after.0 > before.0 && after.1 == before.1);
    explorer.press("G").shows("═◀═").press("v Enter → → →").shows("pay 3.").shows("Your regret is 0");
}

#[test]
fn ascii_has_only_ascii_in_every_view() {
    let settings = Settings { ascii: true, colours: ColourDepth::None, ..Settings::default() };
    let map = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/maps/service-lane.yaml");
    for (game, size) in [map, "centipede-100", "robot-corridor", "travelers-dilemma"]
        .into_iter()
        .zip([SMALL, LARGE].into_iter().cycle())
    {
        let mut explorer = open_with(game, settings, size);
        for key in "n N ] M r M Tab M i".split(' ') {
            assert!(explorer.press(key).screen().is_ascii(), "{}", explorer.screen());
        }
    }
}

#[test]
fn the_travelers_valley_is_marked() {
    open("travelers-dilemma").press("]").shows("★ regret 3 at 96 to 100").press("M").lacks("96 to 100");
}

#[test]
fn the_inspector_lights_its_rules_and_draws_memory_as_a_machine() {
    open("centipede").press("G i").shows("══ the rule").press("G").shows("━━ the play");
    open_with("memory-needed", Settings::default(), LARGE).press("] ] i").shows("Bob's machine").shows("[B′]");
    open("centipede").press("G i").lacks("machine");
}

#[test]
fn a_grid_opens_as_a_grid_even_where_its_detail_would_fit() {
    generated(Family::Grid, 16, 0, LARGE).shows("M detail").press("M").shows("M whole game").lacks("of 16 nodes");
}

#[test]
fn a_detail_goes_to_the_last_deletion_and_takes_the_room() {
    let mut explorer = open("centipede-100");
    explorer.press("] M").shows("[R98]").lacks("Values").press("Tab Tab").shows("Values");
}

#[test]
fn no_name_is_cut_in_a_small_window() {
    generated(Family::Random, 14, 2, SMALL).press("] r Tab Tab").shows("(n13,12,13) ");
    let mut explorer = open(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/maps/service-lane.yaml"));
    explorer.press("] M Tab").shows("»(paid 0, alt ∞) 4").shows("[paid 2, alt 11] 4");
}

#[test]
fn a_map_has_the_values_of_the_rank_on_show() {
    let map = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/maps/service-lane.yaml");
    let mut explorer = open_with(map, Settings::default(), LARGE);
    // The robot's short path costs 11 if the other player helps, but the solver deletes that path. Only the longer path
    // survives, and it costs 15. That path uses the service lane, which is the line of `=` tiles in the map.
    let at_start = |explorer: &Headless| {
        let (column, row) = place(explorer, "(Robot)").unwrap();
        arena_rows(explorer)[row - 3].chars().skip(column - 3).take(7).collect::<String>()
    };
    assert_eq!(at_start(explorer.press("]").shows("numbers: Robot's best case from each tile")), "best 11");
    assert_eq!(at_start(explorer.press("G")), "best 15");
    explorer.shows("D¹ regrets 4 and ∞");
}

#[test]
fn a_map_of_few_cells_far_apart_takes_no_room_for_its_walls() {
    let map = format!("aA{}{}bB", "\\n".repeat(500_000), "#".repeat(500_000));
    let game = crate::formats::parse(format!("map: {{floor: \"{map}\"}}"), "sparse.yaml").unwrap();
    crate::Headless::new(game, 80, 24).press("G").shows("and we stop");
}

#[test]
fn the_walkers_walk_the_surviving_play() {
    let mut explorer = written("{players: [Ann, Bob], map: {floor: \"a..A\\n####\\nB..b\"}}");
    let mut columns = vec![place(explorer.press("G"), "(Ann)").unwrap().0];
    explorer.press("a");
    while explorer.app.autoplay_pause().is_some() {
        columns.extend(place(&explorer, "(Ann)").map(|at| at.0));
        explorer.send(crate::explorer::actions::input::Input::Tick);
    }
    columns.dedup();
    assert!(columns.len() == 3 && columns.is_sorted(), "{columns:?}");
    explorer.shows("Both have arrived.");
}

#[test]
fn stipple_is_only_for_terminals_without_the_colours() {
    let cases =
        [(ColourDepth::Full, false, false), (ColourDepth::Indexed, false, false), (ColourDepth::Sixteen, false, true)];
    for (game, (colours, ascii, is_stippled)) in ["crossroads", "travelers-dilemma"]
        .into_iter()
        .cartesian_product(cases.into_iter().chain([(ColourDepth::None, false, true), (ColourDepth::Full, true, true)]))
    {
        let mut explorer = open_with(game, Settings { ascii, colours, ..Settings::default() }, SMALL);
        let has_stipple = explorer.press("N N").screen().contains(if ascii { '%' } else { '▓' });
        let fills = explorer.buffer.content.iter().map(|cell| cell.bg).unique().count();
        assert_eq!((has_stipple, fills > 8), (is_stippled, !is_stippled), "{game}, {colours:?}");
    }
}

#[test]
fn a_tree_has_elbows_and_every_cost_in_both_views() {
    let mut explorer = generated(Family::Tree, 63, 1, LARGE);
    for keys in ["z d n n n n n n n n n n", "M"] {
        let arena = arena_rows(explorer.press(keys)).concat();
        assert_eq!((arena.matches('/').count(), arena.matches('▶').count()), (62, 62), "{}", explorer.screen());
        assert!(!arena.contains(|sign| ('⠁'..='⣿').contains(&sign)) && arena.contains("(n15)W1"));
    }
}

#[test]
fn a_chain_s_turns_are_all_shown_and_its_exits_have_their_own_sign() {
    let arena = arena_rows(open_with("centipede-100", Settings::default(), LARGE).press("]")).concat();
    // The 100 nodes stand in 13 rows of 8.
    assert_eq!((arena.matches('▼').count(), arena.matches('↘').count()), (12, 100));
}

const ONE_LOOP: &str = "{players: [Ann, Bob], start: A, targets: [T], nodes: {A: Ann, B: Bob}, edges: [
    {from: A, to: B, cost: [1, 1]}, {from: A, to: T, cost: [6, 1]}, {from: B, to: A, cost: [1, 2]}, {from: B, to: T, cost: [1, 4]}]}";

#[test]
fn memory_that_only_a_deleted_move_calls_for_is_told_apart() {
    let mut explorer = written(ONE_LOOP);
    explorer.press("G i").shows("if Bob plays a deleted move anyway").lacks("as a machine");
    explorer.press("j").shows("Ann's machine").shows("✗1/2┄▶│ (A′) │══✗6/1");
    open_with("memory-needed", Settings::default(), LARGE).press("] ] i").shows("as a machine").lacks("deleted move");
}

#[test]
fn a_game_keeps_its_costs_beside_any_sheet() {
    for (game, keys) in
        ["centipede", "best-alternative", "toll-road", "memory-needed"].into_iter().cartesian_product(["i G", "w", "v"])
    {
        let screen = open(game).press("] ]").press(keys).screen();
        assert!(screen.matches('/').count() > 2 && !screen.contains(|sign| ('⠁'..='⣿').contains(&sign)), "{screen}");
    }
}

#[test]
fn a_product_carries_its_values_and_has_a_chart_of_its_layers() {
    let mut explorer = open("subgame");
    // Ann can pay 3 for certain, or let Bob decide whether she pays 4 or 0.
    explorer.press("N N N Tab z").shows("regret 3").shows("regret 1").shows("regret 0");
    explorer.press("]").shows("✓ 1").shows("Bob's deletions are not shown here").press("M").shows("value 3");
    explorer.press("d").shows("by the attractor's layer");
}

#[test]
fn a_chart_has_axes_and_a_legend() {
    let mut explorer = open_with("volunteers", Settings::default(), LARGE);
    let screen = explorer.press("V Enter").shows("○ pure Nash").screen();
    assert!(screen.matches('┤').count() > 6 && screen.matches('┬').count() > 6, "{screen}");
}

#[test]
fn a_heat_map_keeps_the_highest_regret_and_the_row_under_discussion() {
    // In the traveler's dilemma, both players get the lower of their two claims. The player who made that claim gets 2
    // more. Suppose that the other player claims 100. A claim of 2 then gets 2 + 2 = 4, but a claim of 99 would get
    // 101. So the highest regret is 101 − 4 = 97.
    for size in [SMALL, (100, 30), (120, 36), LARGE] {
        let mut explorer = open_with("travelers-dilemma", Settings::default(), size);
        for keys in ["N N", "N", "]"] {
            let screen = explorer.press(keys).screen();
            assert!(screen.lines().nth(1).unwrap().ends_with(" 97 ╮"), "{screen}");
        }
        // If the other player claims 100, a claim of 53 gets 55. That is 46 less than the best result, 101.
        explorer.press("g N N N / 53 Enter").press(&"→ ".repeat(50)).shows("◆ regret 46 for 53 against 100");
        let screen = explorer.screen();
        let row =
            screen.lines().filter_map(|line| line.split_once("┃│")).find(|halves| halves.1.contains('◆')).unwrap().1;
        assert!(row.trim_start().starts_with("53 ") && row.contains("46"), "{screen}");
    }
}

#[test]
fn the_surviving_play_of_a_large_grid_is_an_unbroken_line_and_no_cross() {
    // Every path through this game goes from the top left to the bottom right, so it passes through each of the 20
    // columns.
    let mut explorer = generated(Family::Grid, 400, 0, SMALL);
    let rows = arena_rows(explorer.press("]").shows("█ survives"));
    let columns = rows.iter().flat_map(|row| row.chars().positions(|sign| "»█★".contains(sign))).unique();
    assert_eq!(columns.count(), 20, "{}", explorer.screen());
    // In the next grid, which is smaller, each node is one character such as ■. A surviving move is a slanting line of
    // dots. No ✗ may stand between a node and such a line, because the surviving move would look deleted.
    let rows = arena_rows(generated(Family::Grid, 64, 0, SMALL).press("]"));
    let is_dots = |sign: char| ('⠁'..='⣿').contains(&sign);
    assert!(rows.concat().chars().tuple_windows().any(|(mark, next)| mark == '■' && is_dots(next)), "{rows:#?}");
    assert!(!rows.concat().contains("■✗"), "{rows:#?}");
}

#[test]
fn a_console_without_braille_gets_none_in_lines_or_charts() {
    for (game, keys) in [("travelers-dilemma", "V Enter"), ("robot-corridor", "M"), ("centipede-100", "G")] {
        let shows_braille = |has_braille| {
            let mut explorer = open_with(game, Settings { has_braille, ..Settings::default() }, SMALL);
            explorer.press(keys).screen().contains(|sign| ('\u{2800}'..='\u{28ff}').contains(&sign))
        };
        assert_eq!([true, false].map(shows_braille), [true, false], "{game}");
    }
}
