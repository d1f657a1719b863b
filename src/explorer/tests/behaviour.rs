//! Tests what the keys and the mouse do.
//!
//! The solver works in passes, called *ranks*. Each rank finds every player's regret, and then deletes the worse
//! strategies.

use ratatui::layout::{Position, Size};

use crate::explorer::actions::input::Input;
use crate::explorer::keys::Direction;
use crate::explorer::state::{Effect, Settings};
use crate::explorer::tests::{LARGE, open, open_with};
use crate::game::Game;
use crate::game::text::width;
use crate::headless::Headless;

#[test]
fn every_step_back_restores_its_screen() {
    for (name, [on, back]) in
        itertools::iproduct!(["centipede", "toll-road", "unbounded-wait", "matrix"], [["n", "p"], [">", "<"]])
    {
        let mut explorer = open(name);
        let mut screens = vec![explorer.press(on).buffer.clone()];
        while explorer.has("n next") {
            screens.push(explorer.press(on).buffer.clone());
        }
        assert!(screens.len() > 8);
        for screen in screens.iter().rev() {
            assert_eq!(explorer.buffer, *screen, "{name}");
            explorer.press(back);
        }
    }
}

#[test]
fn the_arena_holds_still() {
    for size in [super::SMALL, LARGE] {
        let mut explorer = open_with("robot-corridor", Settings::default(), size);
        let place = |explorer: &Headless| {
            explorer.screen().lines().enumerate().find_map(|(y, line)| Some((y, width(line.split_once("back 3/3")?.0))))
        };
        let first = place(&explorer).unwrap();
        while explorer.has("n next") {
            // The Arena pane may disappear only in a small window, when the Product pane needs all the room.
            let is_about_product = explorer.press("n").has("build the product") || explorer.has("grow the attractor");
            let gives_way = size != LARGE && is_about_product && !explorer.has("Arena");
            assert_eq!(place(&explorer), (!gives_way).then_some(first));
        }
    }
}

#[test]
fn jumps_go_by_phase_rank_and_player() {
    let mut explorer = open("centipede");
    explorer
        .press("N N")
        .shows("Centipede · Rank 1 · Ann · phase 2 of 6: find the alternatives")
        .press("s")
        .shows("Bob · phase 2 of 6: find the alternatives")
        .press("s P")
        .shows("Ann · phase 1 of 6: find the best cases");
    explorer
        .press("]")
        .shows("[D¹] regrets 1 and 1")
        .press("Tab Tab")
        .shows("Values · Ann")
        .press("s")
        .shows("Values · Bob");
    explorer
        .press("] ]")
        .shows("Ann pays 4 and Bob pays 2")
        .press("[")
        .shows("Rank 1 ·")
        .lacks("D²")
        .press("[")
        .lacks("Rank 1 ·");
}

#[test]
fn choosing_a_rank_on_the_timeline_shows_its_survivors() {
    let mut explorer = open("centipede");
    explorer.press("G Shift-Tab").shows("✗go").press("h").lacks("✗go").shows("✗stop 5/7").shows("D² regrets 0 and 0");
    explorer.press("w").shows("Why is “stop” at A deleted?").press("Esc h").lacks("✗stop").press("l l").shows("✗go");
}

#[test]
fn one_selection_links_the_panes() {
    let mut explorer = open_with("centipede", Settings::default(), LARGE);
    explorer.press("] l l l l l").shows("▸(C,0,5)");
    explorer.press("Tab j j l").shows("▸(S,3,1)").press("w").shows("value 2 after A→B→C→S");
    explorer.press("Esc Tab k").shows("▸[D,0,3]").press("Tab Tab j j").shows("━stop 4/2━");
}

#[test]
fn why_shows_both_plays_and_goes_deeper() {
    let mut explorer = open("centipede");
    explorer
        .press("] j j j w")
        .shows("so rank 1 deletes this move. The move “go” is kept")
        .shows("the regret is 5 − 1 = 4")
        .shows("┗✗stop 5/7━")
        .shows("═go 0/0═");
    explorer
        .press("j Enter")
        .shows("How does A→B→C→D→E→S add up to 1?")
        .press("Esc")
        .shows("Why is “stop” at A deleted?");
    open("waiting").press("w Enter").shows("the loop D→E→D can repeat forever");
    open("unbounded-wait").press("] ] j j w").shows("any number of times, and Ann pays each time");
}

#[test]
fn pins_and_changed_costs_can_be_undone() {
    let mut explorer = open("centipede");
    explorer
        .press("f")
        .shows("Select a move first")
        .press("j j j f")
        .shows("raises Ann's regret from 1 to 4")
        .shows("●stop 5/7")
        .press("Esc u")
        .lacks("●");
    explorer
        .press("m -1 Enter")
        .shows("negative")
        .press("Bksp Bksp 1/1 Enter")
        .shows("were 1/1 at rank 1, then 0/0. After the change they are 0/1 at rank 1, then 0/0")
        .shows("stop 1/1");
    explorer.shows("changed").press("u").shows("stop 5/7").shows("Ann pays 4 and Bob pays 2").lacks("changed");
    open("matrix").press("l m 0 Enter").shows("they are 0/0").press("g l j f").shows("What if Ann chooses B1?");
}

#[test]
fn a_match_keeps_count_and_allows_undo() {
    let mut explorer = open("centipede");
    explorer.press("v Enter Enter").shows("Bob chose “go” at B").shows("Your best alternative is 5");
    explorer
        .press("Enter")
        .shows("Your regret against this opponent is 4 − 3 = 1. It comes from choosing “go” at C")
        .press("u j Enter")
        .shows("Your regret is 0");
    open("matrix").press("v j Enter Enter").shows("a regret of 2 − 1 = 1");
}

#[test]
fn ask_first_holds_a_step_back_on_any_game() {
    let mut explorer = open("centipede");
    explorer
        .press("t > >")
        .shows("What is Ann's best case at E")
        .lacks("best case at E is 1")
        .press("3 Enter")
        .shows("Try again")
        .press("3 Enter")
        .shows("Not quite. The answer is 1, not 3")
        .shows("best case at E is 1");
    explorer
        .press("> 1 Enter")
        .shows("Right")
        .press("> Enter")
        .shows("Type a number")
        .press("Esc")
        .shows("best case at C is 1");
}

#[test]
fn autoplay_steps_until_the_end() {
    let mut explorer = open("matrix");
    let slow = explorer.press("a").app.autoplay_pause().unwrap();
    assert!(explorer.press("+").app.autoplay_pause().unwrap() < slow);
    while explorer.app.autoplay_pause().is_some() {
        explorer.send(Input::Tick);
    }
    explorer.press("+").shows("stable: Ann pays 1 and Bob pays 2");
}

#[test]
fn the_direct_steps_can_be_chosen_and_browse_the_product() {
    let mut explorer = open("centipede");
    explorer
        .press("d d N N >")
        .shows("phases 3-4 of 6: sweep backward")
        .shows("(S,5,1)★")
        .lacks("═4═")
        .press("Tab")
        .shows("═4═")
        .press("l l")
        .shows("(S,6,5)★")
        .shows("═1═");
    explorer
        .press("G")
        .shows("Ann pays 4 and Bob pays 2")
        .press("d")
        .shows("Ann pays 4 and Bob pays 2")
        .lacks("only this part");
}

#[test]
fn a_large_arena_is_drawn_in_part_and_stops_at_the_limit() {
    let game = Game::Arena(crate::formats::generate(crate::Family::Corridor, 2, 3000, 1000, 1).unwrap());
    let mut explorer = Headless::new(game, 80, 24);
    explorer
        .shows("nodes a cell")
        .press("M")
        .shows("of 3,000 nodes")
        .press("/ n2500 Enter")
        .press("Tab")
        .shows("▸(n2500)")
        .press("Shift-Tab")
        .press("/ zzz Enter")
        .shows("No name contains");
    explorer.press("Esc N N n").shows("would take too long").press("Shift-Tab").shows("Tab to this pane");
    explorer.press("Tab Tab").shows("a number is the node's value");
    let mut limited = open_with("centipede", Settings { max_size: 5, ..Settings::default() }, super::SMALL);
    limited.press("G").shows("raise it with --max-size").shows("regrets 1 and 1");
}

#[test]
fn pastes_are_harmless() {
    let mut explorer = open("centipede");
    let before = explorer.screen();
    explorer.send(Input::Paste("nnnq".to_owned()));
    assert!(explorer.shows("was not used").press("? Esc").screen() == before && explorer.app.effect.is_none());
    explorer.press("/").send(Input::Paste("D\n".to_owned()));
    assert!(matches!(explorer.press("Enter").shows("▸[D]").press("q").app.effect, Some(Effect::Quit)));
}

#[test]
fn the_mouse_selects_and_scrolls() {
    let mut explorer = open("centipede");
    let mut point = |words: &str, input: fn(Position) -> Input| {
        let screen = explorer.screen();
        let (row, column) =
            screen.lines().enumerate().find_map(|(row, line)| Some((row, width(line.split_once(words)?.0)))).unwrap();
        let [row, column] = [row, column].map(crate::explorer::frame::to_cells);
        explorer.send(input(Position::new(column, row)));
        explorer.screen()
    };
    assert!(point("(C)", Input::Click).contains("▸(C)"));
    assert!(point("minmax", |at| Input::Scroll(at, Direction::Down)).contains("▸[D]"));
    assert!(point("stop 6/4", Input::Click).contains("━stop 6/4━"));
}

#[test]
fn a_small_window_says_so_and_recovers() {
    let mut explorer = open("centipede");
    let before = explorer.screen();
    explorer.send(Input::Resize(Size::new(30, 8)));
    explorer.shows("too small").send(Input::Resize(Size::new(80, 24)));
    assert_eq!(explorer.screen(), before);
}

#[test]
fn wide_combining_and_control_characters_keep_the_borders_in_line() {
    let text = crate::cli::starters::ARENA_STARTER
        .replace("Ann", "節点")
        .replace(" B", " e\u{301}😀")
        .replace("My game", "\"\\e[2J\\u202e\"");
    let mut explorer = Headless::new(crate::formats::parse(text, "game").unwrap(), 80, 24);
    while explorer.has("n next") {
        let screen = explorer.press("n").screen();
        assert!(!screen.contains(['\x1b', '\u{202e}']));
        assert!(screen.lines().filter(|line| line.starts_with(['┃', '│'])).all(|line| width(line) == 80), "{screen}");
    }
}

#[test]
fn a_rank_on_demand_has_steps_and_answers_questions() {
    let game = Game::Arena(crate::formats::generate(crate::Family::Knapsack, 2, 60, 1000, 1).unwrap());
    let mut explorer = Headless::new(game, 160, 48);
    explorer
        .press("]")
        .shows("others may be deleted in some plays")
        .lacks("in part")
        .press("i")
        .shows("Other strategies may survive too")
        .press("Esc");
    explorer.press(">").shows("search for the regret").shows("to list them").press("Tab").shows("no product is built");
    explorer.press("w j Enter").shows("comes from the play").shows("could have paid").press("Esc Esc");
    explorer.press("G").shows("and we stop").press("i").shows("Surviving plays").press("c").shows("Backward induction");
}

#[test]
fn a_target_is_drawn_whatever_was_paid_and_a_cut_node_has_its_value() {
    open_with("toll-road", Settings::default(), (120, 36))
        .press("] Tab z")
        .shows("(Town,8,5)★ ✓3")
        .shows("(Town,11,5)★ ✓6")
        .shows("(Home,9,5)✂ ✓9");
}

#[test]
fn later_ranks_say_that_only_survivors_count_and_a_worse_move_why_it_survives() {
    open("robot-corridor").press("G w Enter").shows("nothing to regret, whichever surviving moves");
    open("best-alternative")
        .press("] / C Enter . w")
        .shows("has a lower worst regret, 1")
        .shows("in another play anyway");
}

#[test]
fn a_click_on_the_key_bar_presses_that_key() {
    for (before, word, key) in
        [("", "next", "n"), ("n n", "why", "w"), ("/ A", "cancel", "Esc"), ("o", "↑", "↑"), ("o", "↓", "↓")]
    {
        let [mut clicked, mut pressed] = [open("centipede"), open("centipede")];
        let screen = clicked.press(before).screen();
        let (row, bar) = screen.lines().enumerate().last().unwrap();
        let [column, row] = [bar[..bar.find(word).unwrap()].chars().count(), row].map(|at| at.try_into().unwrap());
        clicked.send(Input::Click(Position::new(column, row)));
        assert_eq!(clicked.screen(), pressed.press(before).press(key).screen(), "{word}");
        assert!(key == "↑" || clicked.screen() != screen, "{word}");
    }
}

#[test]
fn a_changed_parameter_shows_in_the_header_and_in_the_description() {
    let mut explorer = open("travelers-dilemma");
    explorer.shows("a penalty of 2.").lacks("penalty =");
    explorer.press("V Enter j j j Enter").shows("(penalty = 5)").press("g").shows("a penalty of 5.");
    explorer.press("u").shows("a penalty of 2.").lacks("penalty =");
}

#[test]
fn the_header_counts_the_phases_of_a_rank_and_ends_at_the_stable_rank() {
    let tasks = |name: &str| {
        let mut explorer = open(name);
        let header = |_| Some(explorer.press("n").screen().lines().next()?.split_once(" · Ann · phase ")?.1.to_owned());
        itertools::Itertools::dedup((0..12).map_while(header)).collect::<Vec<_>>()
    };
    let on_arena = [
        "1 of 6: find the best cases",
        "2 of 6: find the alternatives",
        "3 of 6: build the product",
        "4 of 6: grow the attractor",
    ];
    assert_eq!(tasks("centipede")[..4], on_arena);
    let on_matrix = ["1 of 5: find the best responses", "2 of 5: find the regrets", "3 of 5: find the worst regrets"];
    assert_eq!(tasks("matrix")[..3], on_matrix);
    // In this game, rank 3 finds the same regrets as rank 2. So the game counts as stable after rank 2.
    open("after-you").press("G").shows("Finished: stable after rank 2");
}

#[test]
fn the_key_bar_offers_few_keys_and_says_what_the_arrows_do() {
    let mut explorer = open_with("junction", Settings::default(), (250, 48));
    for keys in ["", "n", ">", ".", "G", "Shift-Tab"] {
        let screen = explorer.press(keys).screen();
        assert!((4..=8).contains(&screen.lines().last().unwrap().split("  ").count()), "{screen}");
    }
    explorer.shows("←→ choose a rank").press("v Enter").shows("←↑↓→ take a step  Enter wait").lacks("select");
}
