//! Parses one page of a lesson's YAML file, and makes the checks that do not need the solver.
//!
//! A page names a game, a point in the game's solution (the key `at`), a text (the key `say`) and possibly a question.
//! A game is a matrix or an *arena* (a graph).
//!
//! The solution is divided into these parts, from the largest to the smallest:
//!
//! - A *rank* is one round of finding the regrets and deleting the worse strategies.
//! - A *phase* is one kind of work within a rank, such as deleting.
//! - An *idea* is a group of the solver's *steps* that the user sees at once.
//!
//! Most functions here add each mistake to `problems` and return `None`, so that all mistakes can be reported together.
//! `solver_checks.rs` makes the checks that need the solver.

use std::sync::Arc;

use itertools::Itertools;

use crate::explain::questions::{Task, TaskKind};
use crate::explain::steps::{Pace, Phase, PhaseId};
use crate::formats::common::{Problem, Problems, Span, SpannedText, closest_match, player_named, quoted};
use crate::formats::game_file::embedded::{Value, fields, list, name, optional_text, required};
use crate::game::display::ArenaWords;
use crate::game::text::{listed, paragraph};
use crate::game::{Arena, Game, MoveId, Player, Sense, to_u32};
use crate::solve::Method;
use crate::teach::lesson::{ExtraView, LessonPage, METHOD_NAMES, PageStep, Pane};

/// The maximum length of a page's text, in characters. A longer text leaves no room for the game in a window of 80
/// columns and 24 rows.
const LONGEST_TEXT: usize = 500;
/// The highest rank, idea or step that a page may name.
const HIGHEST_NUMBER: u32 = 100_000;

/// The words for the key `phase`.
pub(super) const PHASES: [(&str, Phase); 14] = [
    ("best", Phase::Best),
    ("alternatives", Phase::Alternatives),
    ("paid", Phase::Utility),
    ("product", Phase::Product),
    ("attractor", Phase::Attractor),
    ("sweeps", Phase::Sweeps),
    ("search", Phase::Search),
    ("responses", Phase::Responses),
    ("regrets", Phase::Regrets),
    ("maxima", Phase::Maxima),
    ("regret", Phase::Regret),
    ("delete", Phase::Delete),
    ("survivors", Phase::Survivors),
    ("end", Phase::End),
];
/// The words for the key `find`, which says what a question asks for. Some words differ from the names of their
/// `TaskKind` variants. Do not rename them, because lesson files use them.
const FINDS: [(&str, TaskKind); 7] = [
    ("missed", TaskKind::BestAlternative),
    ("risk", TaskKind::WorstRegret),
    ("regret", TaskKind::Regret),
    ("deleted", TaskKind::Deleted),
    ("outcome", TaskKind::Outcome),
    ("sure", TaskKind::WorstCase),
    ("most", TaskKind::MostPaid),
];
const ARENA_PANES: [(&str, Pane); 4] =
    [("arena", Pane::Arena), ("product", Pane::Product), ("values", Pane::Values), ("timeline", Pane::Timeline)];
const MATRIX_PANES: [(&str, Pane); 3] =
    [("matrix", Pane::Matrix), ("regrets", Pane::Regrets), ("timeline", Pane::Timeline)];

/// Parses a word that must be one of `choices`, ignoring case. For any other word, reports a mistake with a suggestion.
pub(super) fn one_of<T: Copy>(value: Value, choices: &[(&str, T)], problems: &mut Problems) -> Option<T> {
    let (text, words) = (value.text().unwrap_or_default(), || choices.iter().map(|choice| choice.0));
    let found = choices.iter().find(|choice| choice.0.eq_ignore_ascii_case(&text)).map(|choice| choice.1);
    if found.is_none() {
        let help = closest_match(&text, words())
            .map_or(format!("write one of {}", words().join(", ")), |meant| format!("did you mean `{meant}`?"));
        problems.error(value.span(), format!("{} is not a valid value here", quoted(&text)), help);
    }
    found
}

/// Parses a yes-or-no value. A missing or invalid value gives `false`.
pub(super) fn flag(value: Option<Value>, problems: &mut Problems) -> bool {
    let words = [("true", true), ("false", false), ("yes", true), ("no", false)];
    value.and_then(|value| one_of(value, &words, problems)).unwrap_or(false)
}

/// Parses a number that counts from 1, such as a rank, an idea or a step. A missing value gives 1.
pub(super) fn ordinal(value: Option<Value>, key: &str, problems: &mut Problems) -> Option<u32> {
    let Some(value) = value else { return Some(1) };
    let number = value.text().and_then(|text| text.parse().ok()).filter(|number| (1..=HIGHEST_NUMBER).contains(number));
    if number.is_none() {
        problems.error(
            value.span(),
            format!("`{key}` must be a whole number from 1 to {HIGHEST_NUMBER}"),
            format!("write it as in `{key}: 1`"),
        );
    }
    number
}

/// Parses a player's name or number. A missing value gives the first player.
pub(super) fn player(value: Option<Value>, game: &Game, problems: &mut Problems) -> Option<Player> {
    let Some(value) = value else { return Some(Player::ONE) };
    let word = name(value, problems)?;
    problems.ok_or_record(player_named(game.info(), &word))
}

/// Returns the items of a list. A single word counts as a list with one item.
pub(super) fn list_items<'d>(
    value: Option<Value<'d>>,
    key: &str,
    example: &str,
    problems: &mut Problems,
) -> Vec<Value<'d>> {
    match value {
        Some(word) if word.text().is_some() && !word.is_null() => vec![word],
        Some(several) => list(several, key, example, problems).collect(),
        None => Vec::new(),
    }
}

/// The unparsed value of each key of a page. A field is `None` if the page does not have that key.
pub(super) struct PageKeys<'d> {
    pub game: Option<Value<'d>>,
    pub at: Option<Value<'d>>,
    pub ask: Option<Value<'d>>,
    pub task: Option<Value<'d>>,
    pub change: Option<Value<'d>>,
    pub question: Option<Value<'d>>,
    pub set: Option<Value<'d>>,
    say: Option<Value<'d>>,
    quiet: Option<Value<'d>>,
    show: Option<Value<'d>>,
    panes: Option<Value<'d>>,
    light: Option<Value<'d>>,
}

/// Returns the position of a value in the file, or a default position if the value is missing.
pub(super) fn span_of(value: Option<Value>) -> Span {
    value.map(Value::span).unwrap_or_default()
}

impl<'d> PageKeys<'d> {
    /// Splits a page into its keys, and reports any unknown key.
    pub fn from_page(page: Value<'d>, problems: &mut Problems) -> Option<Self> {
        const KEYS: [&str; 12] =
            ["game", "at", "ask", "task", "change", "question", "set", "say", "quiet", "show", "panes", "light"];
        let mut written = page.entries().into_iter().flatten().filter_map(|(key, _)| Some((key, key.text()?)));
        if let Some((key, word)) =
            written.find(|(_, word)| ["rank", "player", "find", "after", "phase"].contains(&&**word))
        {
            problems.error(
                key.span(),
                format!("`{word}` is not a key of a page"),
                "put it inside `task` or `at`, as in `task: {find: regret, rank: 2}`",
            );
            return None;
        }
        let [game, at, ask, task, change, question, set, say, quiet, show, panes, light] =
            fields(page, &KEYS, "a page", "- say: Hello", problems)?;
        Some(Self { game, at, ask, task, change, question, set, say, quiet, show, panes, light })
    }

    /// Builds a page from the keys' values. The keys `game`, `set` and `question` are not read here, because the caller
    /// handles them.
    pub fn read(&self, game: &Arc<Game>, problems: &mut Problems) -> Option<LessonPage> {
        let is_matrix = matches!(**game, Game::Matrix(_));
        let panes: &[_] = if is_matrix { &MATRIX_PANES } else { &ARENA_PANES };
        let (at, task) =
            (self.at.map(|at| step(at, game, problems)), self.task.map(|own| task(own, "task", game, problems)));
        let mut page = LessonPage {
            at: at.flatten().map(|at| at.0),
            method: at.flatten().map_or(Method::Growing, |at| at.1),
            task: task.clone().flatten(),
            say: optional_text(self.say, problems).lines().map(paragraph).filter(|line| !line.is_empty()).join("\n"),
            ask: flag(self.ask, problems),
            quiet: flag(self.quiet, problems),
            show: self
                .show
                .and_then(|show| one_of(show, &[("table", ExtraView::Table), ("cut", ExtraView::Cut)], problems)),
            panes: list_items(self.panes, "panes", "[arena]", problems)
                .into_iter()
                .filter_map(|pane| one_of(pane, panes, problems))
                .collect(),
            ..LessonPage::blank(game)
        };
        if let Some(change) = self.change {
            if let Some(other) = self.ask.or(self.task).or(self.at) {
                problems.error(
                    other.span(),
                    "a page with `change` cannot also have `at`, `ask` or `task`",
                    "give `change` a page of its own",
                );
                return None;
            }
            (page.goal, page.at, page.quiet) = (Some(goal(change, game, problems)?), Some(PageStep::END), true);
        }
        if let Some(question) = self.question.filter(|_| page.ask || self.task.or(self.change).is_some()) {
            let help = "give `question` a page of its own, without `ask`, `task` or `change`";
            problems.error(question.span(), "a page can have only one question", help);
        } else if page.ask && self.task.is_some() {
            problems.error(span_of(self.ask), "a page can have only one question", "keep either `ask` or `task`");
        }
        if let Some((at, task)) = page.at.zip(page.task.as_ref())
            && at.phase_id.is_before(PhaseId::for_all_players(task.rank - 1, Phase::Survivors))
        {
            problems.error(
                span_of(self.at),
                format!(
                    "this page shows the game before rank {} has deleted anything, but its task is about rank {}",
                    task.rank - 1,
                    task.rank
                ),
                "remove `at`",
            );
        }
        match (&**game, self.light) {
            (Game::Arena(arena), light) => page.highlight = history(arena, light, "light", problems)?,
            (Game::Matrix(_), Some(light)) => problems.error(light.span(), "`light` is only for an arena", "remove it"),
            (Game::Matrix(_), None) => {}
        }
        if is_matrix && page.show.is_some() {
            problems.error(span_of(self.show), "`show` is only for an arena", "remove it");
        }
        if page.say.chars().count() > LONGEST_TEXT {
            problems.warn(
                span_of(self.say),
                format!("a text of over {LONGEST_TEXT} characters leaves no room for the game in a small window"),
                "split the page in two",
            );
        }
        if page.panes.is_empty() && !is_matrix {
            page.panes = match (page.show, page.at) {
                (Some(ExtraView::Table), _) => vec![Pane::Values, Pane::Arena],
                (Some(ExtraView::Cut), _) => vec![Pane::Product],
                (None, None) => vec![Pane::Arena],
                (None, Some(at)) if at.phase_id.player.is_none() => vec![Pane::Arena, Pane::Timeline],
                (None, Some(_)) => Vec::new(),
            };
        }
        (!matches!(at, Some(None)) && !matches!(task, Some(None))).then_some(page)
    }
}

/// Parses the value of the key `at`. Returns a step and a solving method. The method is needed because each method has
/// different steps.
fn step(value: Value, game: &Game, problems: &mut Problems) -> Option<(PageStep, Method)> {
    let [rank, player_value, phase, idea, step, engine] = fields(
        value,
        &["rank", "player", "phase", "idea", "step", "engine"],
        "`at`",
        "at: {rank: 1, phase: survivors}",
        problems,
    )?;
    let phase = one_of(required(phase, value, "phase", "survivors", problems)?, &PHASES, problems)?;
    let is_shared = phase >= Phase::Delete;
    // In a matrix, the phase `Delete` has one step for each player. A page shows only the step of the player that it
    // names. The next page may ask what is deleted for the next player, and this page must not reveal that answer.
    let is_by_player = phase == Phase::Delete && matches!(game, Game::Matrix(_));
    if is_shared && player_value.is_some() && !is_by_player {
        problems.error(
            span_of(player_value),
            format!("the phase `{}` is about all players", phase.name()),
            "remove `player`",
        );
    }
    if idea.and(step).is_some() {
        problems.error(span_of(step), "a page cannot have both `idea` and `step`", "keep `idea` or `step`");
    }
    let (rank, player) = (ordinal(rank, "rank", problems)? as usize, player(player_value, game, problems)?);
    let (pace, number) = match step {
        Some(_) => (Pace::Steps, ordinal(step, "step", problems)?),
        None if is_by_player => (Pace::Steps, to_u32(player.number())),
        None => (Pace::Ideas, ordinal(idea, "idea", problems)?),
    };
    let phase_id = PhaseId { rank, player: (!is_shared).then_some(player), phase };
    let method = match engine {
        Some(engine) => one_of(engine, &METHOD_NAMES, problems)?,
        // The methods have different steps in the phase `Attractor`. Lesson files that name no `engine` use the step
        // numbers of `PaperIfSmall`, so that method is the default for this phase.
        None if phase == Phase::Attractor => Method::PaperIfSmall,
        None => Method::Growing,
    };
    Some((if phase == Phase::End { PageStep::END } else { PageStep { phase_id, pace, offset: number - 1 } }, method))
}

/// Parses a *task*, which is a question about an arena. The solver computes its answer. The parameter `key` is the YAML
/// key that holds the task, and is used in error messages.
pub(super) fn task(value: Value, key: &str, game: &Game, problems: &mut Problems) -> Option<Task> {
    let [find, rank, player_value, after] = fields(
        value,
        &["find", "rank", "player", "after"],
        &format!("`{key}`"),
        &format!("{key}: {{find: regret}}"),
        problems,
    )?;
    let Game::Arena(arena) = game else {
        problems.error(
            value.span(),
            "`task` is only for an arena",
            "for a matrix, write both `ask: true` and an `at`, such as `at: {phase: regret}`",
        );
        return None;
    };
    let find = one_of(required(find, value, "find", "regret", problems)?, &FINDS, problems)?;
    let history = history(arena, after, "after", problems)?;
    let (cause, help) = match find {
        TaskKind::BestAlternative | TaskKind::WorstRegret if history.is_empty() => (
            "this question needs a move, but the task names none",
            "list the moves from the start, ending with that move, as in `after: [go, stop]`",
        ),
        TaskKind::Regret | TaskKind::Outcome | TaskKind::WorstCase | TaskKind::MostPaid if !history.is_empty() => {
            ("this question is about the whole game", "remove `after`, or write `find: risk`")
        }
        TaskKind::WorstCase | TaskKind::MostPaid if arena.scale.sense != Sense::Costs => {
            ("this question is only for a game of costs", "write `find: risk` instead")
        }
        _ => {
            let (rank, player) = (ordinal(rank, "rank", problems)? as usize, player(player_value, game, problems)?);
            return Some(Task { kind: find, rank, player, history });
        }
    };
    problems.error(value.span(), cause, help);
    None
}

/// Parses the value of the key `change`, and returns the last move in its list `survives`.
///
/// This key sets an exercise. The solver deletes that move in the original game, and the student must edit the game so
/// that the solver keeps it.
fn goal(value: Value, game: &Game, problems: &mut Problems) -> Option<MoveId> {
    let [survives] = fields(value, &["survives"], "`change`", "change: {survives: [go, stop]}", problems)?;
    let Game::Arena(arena) = game else {
        problems.error(value.span(), "`change` is only for an arena", "remove it");
        return None;
    };
    let goal = history(arena, survives, "survives", problems)?.pop();
    if goal.is_none() {
        let help = "list the moves from the start, ending with that move, as in `survives: [go, stop]`";
        problems.error(value.span(), "`change` needs a move that is to survive", help);
    }
    goal
}

/// Parses a path of moves that begins at the start node, such as `[go, stop]`.
fn history(arena: &Arena, value: Option<Value>, key: &str, problems: &mut Problems) -> Option<Vec<MoveId>> {
    let mut moves = Vec::new();
    for word in list_items(value, key, "[go, stop]", problems) {
        let word = name(word, problems)?;
        moves.push(problems.ok_or_record(next_move(arena, &moves, &word))?);
    }
    Some(moves)
}

/// Finds a move by name. The path `history` leads from the start to a node, and the move must leave that node.
///
/// `word` is first compared with the moves' labels. If no label matches, it is compared with the names of the moves'
/// destinations.
pub(super) fn next_move(arena: &Arena, history: &[MoveId], word: &SpannedText) -> Result<MoveId, Problem> {
    let node = arena.node_after(history);
    let head = |mv| arena.node_name(arena.ends(mv).1);
    let mut meant = arena.moves(node).filter(|&mv| arena.label(mv) == Some(&word.text)).collect_vec();
    if meant.is_empty() {
        meant.extend(arena.moves(node).filter(|&mv| head(mv) == word.text));
    }
    let (wanted, node_name) = (quoted(&word.text), ArenaWords(arena).node(node));
    let names = arena.moves(node).map(|mv| quoted(arena.label(mv).unwrap_or(head(mv)))).collect_vec();
    match meant[..] {
        [only] => Ok(only),
        [] => {
            let help = if names.is_empty() {
                "remove this move and the later ones from the list".to_owned()
            } else {
                format!("the moves there are {}", listed(names, 8))
            };
            Err(Problem::new(word.at, format!("there is no move {wanted} at {node_name}"), help))
        }
        _ => Err(Problem::new(
            word.at,
            format!("{wanted} matches several moves at {node_name}"),
            format!("give the move a unique `label`, and use that; the moves there are {}", listed(names, 8)),
        )),
    }
}
