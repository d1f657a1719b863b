//! Tests that the user can see everything that the *caption* talks about. The caption is the text under the panes.
//!
//! If the caption names a node, a move or a strategy, some pane must show it. The tests use a window of 80x24.

use itertools::Itertools;
use ratatui::style::Modifier;

use crate::explorer::panes::caption::Caption;
use crate::explorer::state::OpenRequest;
use crate::explorer::tests::{SMALL, open};
use crate::formats::{MatrixBuilder, catalogue};
use crate::game::Game;
use crate::game::display::ArenaWords;
use crate::headless::Headless;
use crate::teach::{Level, PracticeSession, lessons};

fn holds(text: &str, name: &str) -> bool {
    let is_in_name = |sign: char| sign.is_alphanumeric() || "'′".contains(sign);
    let runs_on = |rest: &str| name.ends_with(is_in_name) && rest.starts_with(is_in_name);
    text.match_indices(name)
        .any(|(start, _)| !text[..start].ends_with(is_in_name) && !runs_on(&text[start + name.len()..]))
}

/// Returns the text of the caption, and the text of the panes above it.
fn words_and_panes(explorer: &Headless) -> (String, String) {
    let caption = Caption::new(&explorer.app, ratatui::layout::Rect::new(0, 1, SMALL.0, SMALL.1 - 2), None);
    let panes = explorer.screen().lines().skip(1).take(usize::from(SMALL.1) - 2 - caption.height).join("\n");
    (caption.text.into(), panes)
}

/// Returns the numbers that appear in the caption but in no pane. A number after `=` is a result, so it is not checked.
///
/// Also returns how many numbers were checked.
fn unseen_numbers(explorer: &Headless) -> (Vec<String>, usize) {
    let (caption, panes) = words_and_panes(explorer);
    let digits = |text: &str| text.split(|sign: char| !sign.is_ascii_digit()).map(str::to_owned).collect_vec();
    let (mut known, mut named) = (digits(&panes), Vec::new());
    for (before, word) in caption.to_lowercase().split(' ').tuple_windows() {
        match before {
            "=" => known.extend(digits(word)),
            "rank" | "lesson" => {}
            // Skip 0, because a cost or regret of 0 needs no evidence in a pane.
            _ => named.extend(digits(word).into_iter().filter(|number| !["", "0"].contains(&number.as_str()))),
        }
    }
    (named.iter().filter(|number| !known.contains(number)).cloned().collect(), named.len())
}

/// Returns the names that appear in the caption but in no pane. Also returns how many names were checked.
fn unseen_names(explorer: &Headless) -> (Vec<String>, usize) {
    let (caption, panes) = words_and_panes(explorer);
    let open = explorer.app.explorer.as_ref().unwrap();
    let mut names = match &open.game {
        Game::Matrix(matrix) => {
            matrix.players().iter().flat_map(|player| matrix.strategies(player).to_vec()).collect_vec()
        }
        Game::Arena(arena) => {
            let labels = arena.graph.all_moves().filter_map(|mv| ArenaWords(arena).label(mv));
            // In a game on a map of tiles, skip the moves. They have labels such as "north", but the map draws arrows
            // instead.
            let quoted =
                labels.filter(|label| arena.geometry.tile_map().is_none() && caption.contains(&format!("“{label}”")));
            arena.nodes().map(|node| ArenaWords(arena).node(node)).chain(quoted).collect()
        }
    };
    if let Some((study, shown)) = open.study().and_then(|study| Some((study, study.product()?))) {
        names.extend(shown.nodes().map(|node| study.product_node_label(shown.graph, node)));
    }
    // Remove the words that only look like node names, such as the article "A". Also remove each long path that the
    // caption has shortened with "…". The panes draw such a path without the names of its nodes.
    let mut words = caption
        .replace(". A ", ". ")
        .replace("have done", "")
        .split(' ')
        .filter(|word| !word.contains('…') && !word.starts_with("moves…"))
        .join(" ");
    names.sort_by_key(|name| std::cmp::Reverse(name.len()));
    names.retain(|name| {
        // Skip a strategy if its name is a number, because such a name looks the same as a payoff.
        let is_named = name.parse::<f64>().is_err() && holds(&words, name);
        if is_named && name.contains(' ') {
            words = words.replace(name, " ");
        }
        is_named
    });
    (names.iter().filter(|name| !holds(&panes, name)).unique().cloned().collect(), names.len())
}

struct Audit {
    unseen: fn(&Headless) -> (Vec<String>, usize),
    names: usize,
    faults: Vec<String>,
}

impl Audit {
    fn of(unseen: fn(&Headless) -> (Vec<String>, usize)) -> Self {
        Self { unseen, names: 0, faults: Vec::new() }
    }

    fn look(&mut self, explorer: &Headless) {
        let (unseen, names) = (self.unseen)(explorer);
        self.names += names;
        self.faults.extend((!unseen.is_empty()).then(|| format!("{unseen:?} on\n{}", explorer.screen())));
    }

    /// Goes through a lesson or an exercise. Checks each page twice: when it opens, and when its answer is shown.
    fn page_through(&mut self, opening: OpenRequest) {
        let mut explorer = Headless::started(opening);
        for _ in 0..explorer.app.lesson_session.as_ref().unwrap().lesson.pages.len() {
            self.look(&explorer);
            if explorer.has("Enter answer") {
                self.look(explorer.press("Esc"));
            }
            explorer.press("Enter");
        }
    }

    fn passes(self) {
        assert!(self.names > 100 && self.faults.is_empty(), "{} names\n{}", self.names, self.faults.join("\n"));
    }
}

#[test]
fn on_every_page_of_every_lesson() {
    for mut audit in [Audit::of(unseen_names), Audit::of(unseen_numbers)] {
        (0..lessons().len()).for_each(|lesson| audit.page_through(OpenRequest::Lesson(lesson)));
        audit.passes();
    }
}

#[test]
fn on_every_page_of_an_exercise() {
    let mut audit = Audit::of(unseen_names);
    for (number, level) in (0..4).cartesian_product(Level::ALL) {
        audit.page_through(OpenRequest::Practice(PracticeSession::new(1, number, level)));
    }
    audit.passes();
}

/// Returns the texts in the panes that are highlighted as selected.
fn highlighted(explorer: &Headless) -> Vec<String> {
    let cells = explorer.buffer.content.chunks(SMALL.0.into()).skip(1).take(usize::from(SMALL.1) - 6).flatten();
    let text = cells.map(|cell| if cell.modifier.contains(Modifier::REVERSED) { cell.symbol() } else { " " }).join("");
    text.split_whitespace().filter(|&word| word != "_").map(str::to_owned).collect()
}

#[test]
fn in_questions_on_a_table_too_large_for_its_pane() {
    let names = |letter| (0..30).map(|index| format!("{letter}{index}")).collect_vec();
    // Ann's payoff is her row's number, so r0 has a regret of 29 in every column. Bob's payoff is his column's number.
    let numbers = |picks: &[usize]| picks.iter().map(|&pick| i64::try_from(pick).unwrap()).collect_vec();
    let table = MatrixBuilder::new([names('r'), names('c')]).payoffs(numbers).unwrap();
    let mut explorer = Headless::new(Game::Matrix(table), SMALL.0, SMALL.1);
    explorer.press("t");
    let mut answer_until = |words: &str| {
        for _ in 0..400 {
            if explorer.has(words) {
                return highlighted(&explorer);
            }
            let key = if explorer.has("Enter answer") { "Esc" } else { ">" };
            explorer.press(key);
        }
        panic!("no `{words}` on\n{}", explorer.screen());
    };
    assert_eq!(answer_until("chooses “c25”, which is"), ["c25"]);
    let of_a_cell = answer_until("chooses “c27”, what is Player 1's regret for choosing “r0”?");
    assert!(["c27", "r0", "0/27"].iter().all(|part| of_a_cell.iter().any(|word| word == part)), "{of_a_cell:?}");
    assert!(answer_until("worst regret with “r28”?").iter().all_equal_value().is_ok_and(|word| word == "r28"));
    assert_eq!(answer_until("chooses “r26”, which is"), ["r26"]);
    // Bob is Player 2, and his best response is the last column. A question lists at most six options, so this one
    // lists the last six columns, c24 to c29. In the steps below, an arrow key that passes one edge of the matrix
    // continues at the other edge.
    explorer.shows("Only some are listed. 1 [ ] c24 2 [ ] c25").shows("26/27");
    explorer.press(&"← ".repeat(30)).shows("26/0").lacks("26/29");
    explorer.press(&"→ ".repeat(30)).shows("26/29").press("6 Enter").shows("✓ Right");
}

#[test]
fn at_every_idea_of_the_catalogue() {
    let mut audit = Audit::of(unseen_names);
    for (name, _) in catalogue::GAMES {
        let mut explorer = open(name);
        while !explorer.app.explorer.as_ref().unwrap().is_at_end() {
            audit.look(explorer.press("n"));
        }
    }
    audit.passes();
}
