//! Reads a lesson from its YAML file. The built-in lessons and lecturers' own lessons use the same format.
//!
//! A lesson has a title, optional games of its own, and a list of pages. This file reads the top level and finds each
//! page's game. `page.rs` and `question.rs` parse the rest of a page, and `solver_checks.rs` checks it with the solver.
//! Mistakes are collected in a `Problems` value, so that all of them can be reported together.

mod computed;
mod page;
mod parameters;
mod question;
mod solver_checks;
mod table;

use std::sync::{Arc, LazyLock};

use indexmap::IndexMap;

use self::parameters::NamedGame;
use super::lesson::{Lesson, LessonPage};
use crate::formats::common::{
    Problem, ProblemReport, Problems, Span, SpannedText, Strictness, TableOptions, closest_match, decode, quoted,
};
use crate::formats::game_file::embedded::{
    Syntax, Value, entries, fields, list, name, optional_text, read_game, required, with_root,
};
use crate::formats::{ReadError, built_in, catalogue};
use crate::game::Game;
use crate::game::text::paragraph;
use crate::solve::Control;

const MAX_BYTES: usize = 1 << 20;
const MAX_PAGES: usize = 500;
const MAX_GAMES: usize = 50;

/// The texts of the built-in lessons, in order.
const BUILT_IN_LESSONS: [&str; 14] = [
    include_str!("../../../assets/lessons/1-matrix.yaml"),
    include_str!("../../../assets/lessons/2-alternatives.yaml"),
    include_str!("../../../assets/lessons/3-subgames.yaml"),
    include_str!("../../../assets/lessons/4-attractor.yaml"),
    include_str!("../../../assets/lessons/5-edge-costs.yaml"),
    include_str!("../../../assets/lessons/6-iterating.yaml"),
    include_str!("../../../assets/lessons/7-free-loops.yaml"),
    include_str!("../../../assets/lessons/8-memory.yaml"),
    include_str!("../../../assets/lessons/9-other-games.yaml"),
    include_str!("../../../assets/lessons/10-varying.yaml"),
    include_str!("../../../assets/lessons/11-on-your-own.yaml"),
    include_str!("../../../assets/lessons/12-crowds.yaml"),
    include_str!("../../../assets/lessons/13-the-explorer.yaml"),
    include_str!("../../../assets/lessons/14-changing-a-game.yaml"),
];

pub(crate) const LESSON_COUNT: usize = BUILT_IN_LESSONS.len();

/// Returns the built-in lessons. They are parsed on the first call.
pub(crate) fn lessons() -> &'static [Arc<Lesson>] {
    static READ: LazyLock<[Arc<Lesson>; LESSON_COUNT]> = LazyLock::new(|| {
        let reader = LessonReader { read_game_file: &|_, _| None, strictness: Strictness::Load, control: None };
        let mut all =
            BUILT_IN_LESSONS.map(|text| reader.read(text.into(), "lesson").expect("a test reads every lesson").0);
        // Lesson 7 was released under the title "Free loops". Students' saved progress uses that title as its key, so
        // the lesson must keep it as well as its current title.
        all[6].released_title = Some("Free loops");
        all.map(Arc::new)
    });
    &*READ
}

/// The result of reading a game's file, or `None` if there is no such file.
type FoundGame = Option<Result<Game, ReadError>>;

/// The settings for reading a lesson's file.
pub(crate) struct LessonReader<'a> {
    /// Reads a game from a file in the lesson's folder. Returns `None` if there is no file with that name.
    pub read_game_file: &'a dyn Fn(&str, TableOptions) -> FoundGame,
    pub strictness: Strictness,
    /// If this is `Some`, each page is also checked by running the solver. The `Control` lets the user cancel those
    /// checks.
    pub control: Option<&'a Control>,
}

/// The games that a lesson has loaded so far, by name. A game with mistakes is stored as `None`, so that its mistakes
/// are not reported twice.
type Games = IndexMap<String, Option<Arc<Game>>>;

impl LessonReader<'_> {
    /// Parses a lesson, and returns it with its warnings. `file` is the file's name, for use in messages.
    pub fn read(&self, bytes: Vec<u8>, file: &str) -> Result<(Lesson, ProblemReport), ReadError> {
        if bytes.len() > MAX_BYTES {
            let cause = format!("a lesson's file may have at most {} MiB", MAX_BYTES >> 20);
            return Err(ReadError::new(
                file,
                Problem::without_span(cause, "move its large games to files of their own"),
            ));
        }
        let mut problems = Problems::default();
        let source = decode(bytes, &mut problems);
        let lesson = if problems.has_errors() {
            Ok(None)
        } else {
            with_root(Syntax::Yaml, &source, |root| self.lesson(root, &source, &mut problems))
        };
        let lesson = problems.ok_or_record(lesson).flatten().filter(|_| !problems.has_errors());
        let report = problems.report(file, &source);
        match lesson {
            Some(lesson) => Ok((lesson, report)),
            None => Err(ReadError(report)),
        }
    }

    fn lesson(&self, root: Value, source: &str, problems: &mut Problems) -> Option<Lesson> {
        const KEYS: [&str; 6] = ["version", "title", "summary", "optional", "games", "pages"];
        let mut keys = root.keys();
        if !keys.any(|key| ["title", "pages"].contains(&&*key.to_lowercase())) {
            let help = "`regret new --kind lesson FILE` starts one, and `regret FILE` opens a game";
            problems
                .add(Problem::without_span("this is not a lesson, because a lesson needs a `title` and `pages`", help));
            return None;
        }
        let [version, title, summary, optional, games, pages] =
            fields(root, &KEYS, "a lesson", "title: Regret", problems)?;
        if let Some(version) = version.filter(|version| version.text().is_none_or(|text| text != "1")) {
            problems.error(
                version.span(),
                "this program reads version 1 of the format",
                "write `version: 1`, or install a newer version of this program",
            );
            return None;
        }
        warn_of_cut_texts(source, problems);
        let mut lesson = Lesson {
            released_title: None,
            title: paragraph(&optional_text(required(title, root, "title", "Regret", problems), problems)),
            summary: paragraph(&optional_text(summary, problems)),
            is_optional: page::flag(optional, problems),
            ..Lesson::default()
        };
        let own_games = games;
        let mut games = games.map(|games| self.own_games(games, source, problems)).unwrap_or_default();
        let example = "[{game: centipede, say: Hello}]";
        let pages = required(pages, root, "pages", example, problems)?;
        let written: Vec<Value> = list(pages, "pages", example, problems).collect();
        if !(1..=MAX_PAGES).contains(&written.len()) && !problems.has_errors() {
            problems.error(
                pages.span(),
                format!("a lesson must have 1 to {MAX_PAGES} pages"),
                format!("write it as in `pages: {example}`"),
            );
        }
        // A page without the key `game` uses the previous page's game. The variable `named_game` holds that game with
        // its original parameter values. The variable `current` holds the same game after the latest `set` key has
        // changed its parameters.
        let (mut named_game, mut current) = (None, None);
        for (index, &value) in written.iter().take(MAX_PAGES).enumerate() {
            let Some(keys) = page::PageKeys::from_page(value, problems) else { continue };
            let named = if index == 0 { required(keys.game, value, "game", "centipede", problems) } else { keys.game };
            if let Some(named) = named {
                named_game = if named.entries().is_some() {
                    self.find_table(named, &mut games, problems)
                } else {
                    name(named, problems).and_then(|word| self.find(&word, &mut games, problems))
                };
                current.clone_from(&named_game);
            }
            if let Some((set, game)) = keys.set.zip(named_game.as_ref()) {
                current = self.with_settings(game, set, own_games.map(|own| (own, source)), &mut games, problems);
            }
            let mut page: Option<LessonPage> = current.as_ref().and_then(|game| keys.read(game, problems));
            if let Some((page, question)) = page.as_mut().zip(keys.question) {
                page.question =
                    question::read(question, &page.game, &self.control.cloned().unwrap_or_default(), problems);
            }
            if let Some((page, control)) = page.as_ref().zip(self.control) {
                problems.ok_or_record(solver_checks::check_page(page, &keys, control));
            }
            lesson.pages.extend(page);
        }
        Some(lesson)
    }

    /// Parses the key `games`, which holds the games that the lesson defines itself.
    fn own_games(&self, value: Value, source: &str, problems: &mut Problems) -> Games {
        let mut games = Games::new();
        let Some(written) = entries(value, problems) else {
            if !value.is_null() {
                problems.error(
                    value.span(),
                    "`games` must be a map",
                    "write each game under its name, as in `mine: {matrix: …}`",
                );
            }
            return games;
        };
        for (key, value) in written {
            let Some(word) = name(key, problems) else { continue };
            if games.contains_key(&*word.text) {
                problems.error(word.at, format!("two games are called {}", quoted(&word.text)), "rename one");
            } else if value.text().is_some() {
                problems.error(
                    value.span(),
                    "this is text, but a game's keys and values are needed here",
                    "write the game without `|`; to use a game from a file, put the file's name in a page's `game`",
                );
                games.insert(word.text.into_owned(), None);
            } else if table::is_reference(value) {
                let game = self.find_table(value, &mut games, problems);
                games.insert(word.text.into_owned(), game);
            } else if self.has_room(&games, word.at, problems) {
                games.insert(
                    word.text.into_owned(),
                    read_game(value, source, self.strictness, &[], problems).map(Arc::new),
                );
            }
        }
        games
    }

    /// Returns `game` with new parameter values, which come from the key `set` of a page.
    ///
    /// `own` is `Some` if the lesson has the key `games`, where it defines games itself. It holds the value of that
    /// key, and the text of the whole lesson file.
    fn with_settings(
        &self,
        game: &Arc<Game>,
        set: Value,
        own: Option<(Value, &str)>,
        games: &mut Games,
        problems: &mut Problems,
    ) -> Option<Arc<Game>> {
        let is_this_game =
            |name: &str| games.get(name).and_then(Option::as_ref).is_some_and(|known| Arc::ptr_eq(known, game));
        let written = own.and_then(|(own, source)| {
            let mut all = entries(own, &mut Problems::default())?;
            let found = all
                .find(|&(key, value)| key.text().is_some_and(|key| is_this_game(&key)) && !table::is_reference(value));
            Some((found?.1, source))
        });
        let named = NamedGame { game, written };
        let settings = named.read_settings(set, problems)?;
        if settings.is_empty() {
            return Some(Arc::clone(game));
        }
        // Pages with the same game and the same parameter values must share one `Arc`. The reason is that a page hides
        // the game's solution if a later page asks a question about the same game. `LessonSession::has_question_ahead`
        // finds such a page by comparing the pointers.
        let key = format!("{:?} with {settings:?}", games.keys().find(|name| is_this_game(name)));
        if !games.contains_key(&key) && self.has_room(games, set.span(), problems) {
            games.insert(key.clone(), problems.ok_or_record(named.with(&settings, set)).map(Arc::new));
        }
        games.get(&key)?.clone()
    }

    /// Returns the error for a game name that was not found. The error suggests a similar name if there is one.
    fn unknown_game(&self, word: &SpannedText, games: &Games) -> Problem {
        let (known, file) = (
            games.keys().map(String::as_str).chain(catalogue::GAMES.iter().map(|game| game.0)),
            format!("{}.yaml", word.text),
        );
        let meant = (self.read_game_file)(&file, table::no_options())
            .map(|_| &*file)
            .or_else(|| closest_match(&word.text, known));
        let help = meant.map_or(
            "name a game from `games`, a built-in game (see `regret list`), or a file in the lesson's folder"
                .to_owned(),
            |meant| format!("did you mean {}?", quoted(meant)),
        );
        Problem::new(word.at, format!("there is no game {}", quoted(&word.text)), help)
    }

    /// Returns whether another game may be loaded. Returns `false` if the user has cancelled. Also returns `false` if
    /// the lesson has too many games, and reports that as a mistake.
    fn has_room(&self, games: &Games, at: Span, problems: &mut Problems) -> bool {
        let is_cancelled = self.control.is_some_and(|control| control.check_cancelled().is_err());
        if games.len() >= MAX_GAMES {
            problems.error(at, format!("a lesson may have at most {MAX_GAMES} games"), "split it in two");
        }
        games.len() < MAX_GAMES && !is_cancelled
    }

    /// Returns the game with this name. Looks among the lesson's own games first, then among the built-in games, and
    /// then for a file.
    fn find(&self, word: &SpannedText, games: &mut Games, problems: &mut Problems) -> Option<Arc<Game>> {
        let wanted = &*word.text;
        let load = || built_in(wanted).map(Ok).or_else(|| (self.read_game_file)(wanted, table::no_options()));
        self.find_or_load(wanted, word, games, problems, load)
    }

    /// Loads a game from a table in another file. `reference` is a YAML value such as `{file: stall.csv, opponent:
    /// nature}`.
    fn find_table(&self, reference: Value, games: &mut Games, problems: &mut Problems) -> Option<Arc<Game>> {
        let (file, options) = table::read(reference, problems)?;
        // One file may be read with different options, and then gives different games.
        let key = format!("{} {options:?}", file.text);
        self.find_or_load(&key, &file, games, problems, || (self.read_game_file)(&file.text, options))
    }

    /// Returns the game that is stored in `games` under `key`. If there is no such game yet, calls `load` and stores
    /// the result.
    fn find_or_load(
        &self,
        key: &str,
        word: &SpannedText,
        games: &mut Games,
        problems: &mut Problems,
        load: impl FnOnce() -> FoundGame,
    ) -> Option<Arc<Game>> {
        if let Some(known) = games.get(key) {
            return known.clone();
        }
        if !self.has_room(games, word.at, problems) {
            return None;
        }
        let found = load().map(|found| found.map_err(|error| mistake_in_game(word, &error)));
        let found = problems.ok_or_record(found.unwrap_or_else(|| Err(self.unknown_game(word, games)))).map(Arc::new);
        games.insert(key.to_owned(), found.clone());
        found
    }
}

/// Turns an error in a game's file into an error in the lesson. The new error points to where the lesson names that
/// file.
fn mistake_in_game(file: &SpannedText, error: &ReadError) -> Problem {
    let first = error.0.entries.iter().find(|entry| Some(&entry.problem) == error.0.first_error());
    let (heading, mut help) =
        first.map(|first| (first.heading.clone(), first.problem.help.clone())).unwrap_or_default();
    if first.is_some_and(|first| first.problem.is_ambiguity()) {
        help = format!(
            "{help}. In the lesson, write the option beside the file's name, as in `game: {{file: {}, opponent: nature}}`",
            file.text
        );
    }
    Problem::new(file.at, format!("this game has a mistake: {heading}"), help)
}

/// Warns if YAML reads a part of a text as a comment. For example, `say: Firm #1 moves` gives only the text "Firm".
///
/// In a text without quotes, ` #` starts a comment. If a letter or a digit follows the `#` directly, the author
/// probably did not want a comment.
fn warn_of_cut_texts(source: &str, problems: &mut Problems) {
    let mut start = 0;
    for line in source.split_inclusive('\n') {
        let text = ["say:", "title:"].into_iter().find_map(|key| line.trim_start_matches([' ', '-']).strip_prefix(key));
        let plain = text.filter(|text| !text.trim_start().starts_with(['"', '\'', '|', '>']));
        if let Some((_, lost)) =
            plain.and_then(|text| text.split_once(" #")).filter(|parts| parts.1.starts_with(char::is_alphanumeric))
        {
            problems.warn(
                Span::new(start + line.len() - lost.len() - 1, 1),
                "`#` begins a comment, so the text ends here",
                "put the whole text in quotes",
            );
        }
        start += line.len();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn complaints(text: &str) -> String {
        let reader = LessonReader {
            read_game_file: &|_, _| None,
            strictness: Strictness::Load,
            control: Some(&Control::default()),
        };
        reader
            .read(text.into(), "mine.yaml")
            .map_or_else(|error| error.to_string(), |(_, warnings)| warnings.to_string())
    }

    #[test]
    fn our_lessons_pass_the_checks_that_a_lecturer_gets() {
        for text in BUILT_IN_LESSONS {
            assert_eq!(complaints(text), "");
        }
    }

    /// The correct answers for `centipede` and `matrix` come from the research paper that this program follows. For the
    /// Traveler's Dilemma with penalty p, Halpern and Pass give the regret 2p − 1.
    #[test]
    fn an_answer_that_disagrees_with_the_solver_is_reported() {
        let cases = [
            ("centipede", "about: {find: regret, player: Bob}", "1", "2"),
            ("centipede", "about: {find: outcome}", "4", "1"),
            (
                "centipede",
                "about: {find: risk, after: [stop]}, choices: [1 euro, 4 euros, no idea]",
                "4 euros",
                "no idea",
            ),
            ("centipede", "about: {find: deleted}, choices: [go, stop, none]", "stop", "none"),
            (
                "centipede",
                "about: {find: deleted, player: Bob, after: [go, go, go]}, choices: [go, stop, none]",
                "none",
                "go",
            ),
            ("matrix", "about: {find: risk, player: Bob, strategy: B2}", "3", "1"),
            ("matrix", "about: {find: deleted, rank: 2}, choices: [A1, B1]", "A1", "[A1, B1]"),
            ("matrix", "about: {find: outcome, player: Bob}", "2", "1"),
            ("travelers-dilemma, set: {penalty: 5}", "about: {find: regret}", "9", "3"),
        ];
        for (game, about, right, wrong) in cases {
            let with = |answer| {
                complaints(&format!(
                    "title: T\npages:\n- {{game: {game}, question: {{text: Q, {about}, answer: {answer}}}}}"
                ))
            };
            assert_eq!(with(right), "", "{about}");
            let message = with(wrong);
            let found = message.split_once("but the solver finds").unwrap_or_else(|| panic!("{about}: {message}")).1;
            assert!(
                message.starts_with("mine.yaml:3:") && found.lines().next().unwrap().contains(&right[..1]),
                "{message}"
            );
        }
    }

    #[test]
    fn each_mistake_has_its_line_its_cause_and_its_help() {
        let cases = [
            ("{game: centiped}", "there is no game `centiped`", "did you mean `centipede`?"),
            ("{game: centipede, sya: Hi}", "unknown key `sya`", "did you mean `say`?"),
            ("{say: Hi}", "`game` is missing", "game: centipede"),
            ("{game: centipede, at: {phase: maxima}}", "has no phase `maxima`", "best, alternatives"),
            ("{game: centipede, at: {rank: 9, phase: best}}", "ends at rank 2", "lower rank"),
            ("{game: centipede, at: {phase: best, step: 90}}", "past the end of the phase", "lower"),
            ("{game: centipede, at: {phase: best, player: Cy}}", "`Cy`", "Ann"),
            ("{game: centipede, at: {phase: survivors, player: Bob}}", "all players", "remove `player`"),
            ("{game: centipede, ask: true}", "has no question", "`task`"),
            ("{game: matrix, at: {phase: end}, ask: true}", "has no question", "`responses`, `regrets`, `maxima`"),
            ("{game: centipede, at: {phase: best, engine: fast}}", "`fast`", "growing, paper, direct"),
            ("{game: centipede, light: [go, jump]}", "no move `jump` at B", "`go` and `stop`"),
            ("{game: matrix, light: [go]}", "only for an arena", "remove it"),
            ("{game: centipede, ask: maybe}", "`maybe`", "true, false"),
            ("{game: centipede, task: {find: risk, after: [go, jump]}}", "no move `jump` at B", "`go` and `stop`"),
            ("{game: centipede, task: {find: risk}}", "needs a move", "after"),
            ("{game: centipede, task: {find: risk, rank: 2, after: [stop]}}", "does not survive", "rank"),
            ("{game: centipede, task: {find: regret, rank: 0}}", "a whole number from 1", "rank: 1"),
            ("{game: centipede, task: {find: deleted, after: [go]}}", "Bob moves at B", "player"),
            ("{game: centipede, rank: 2, task: {find: regret}}", "`rank` is not a key of a page", "inside `task`"),
            (
                "{game: centipede, at: {phase: regret}, task: {find: regret, rank: 2}}",
                "before rank 1 has deleted",
                "remove `at`",
            ),
            ("say: Firm #1 moves\n    game: matrix", "the text ends here", "in quotes"),
            ("{game: matrix, task: {find: regret}}", "only for an arena", "ask: true"),
            ("{game: matrix, change: {survives: [go]}}", "only for an arena", "remove it"),
            ("{game: centipede, change: {survives: []}}", "needs a move", "survives: [go, stop]"),
            ("{game: centipede, change: {survives: [go]}}", "survives already", "deleted"),
            ("{game: centipede, change: {survives: [stop]}, ask: true}", "`change` cannot", "its own"),
            ("{game: centipede, set: {x: 1}}", "no parameter `x`", "has no parameters"),
            ("{game: travelers-dilemma, set: {penalty: big}}", "`big`", "number"),
            ("{game: travelers-dilemma, set: 5}", "must be a map", "set: {penalty: 5}"),
            ("{game: centipede-100, set: {rounds: -1}}", "with these values", "other values"),
            ("{game: matrix, question: {text: Why}}", "has no answer", "add `answer`"),
            ("{game: matrix, question: {answer: 1}}", "`text` is missing", "text:"),
            ("{game: matrix, question: {text: Why, answer: because}}", "`because`", "add `choices`"),
            ("{game: matrix, question: {text: Why, choices: [a], answer: a}}", "2 to 6 choices", "[go, stop]"),
            ("{game: matrix, question: {text: Why, choices: [a, a], answer: a}}", "listed twice", "remove one"),
            ("{game: matrix, question: {text: Why, choices: [left, right], answer: rigth}}", "not one of", "`right`"),
            ("{game: centipede, task: {find: regret}, question: {text: Why, answer: 1}}", "only one question", "own"),
            ("{game: matrix, question: {text: Why, about: {find: deleted}}}", "not a number", "`choices`"),
            ("{game: matrix, question: {text: Why, about: {find: regret, rank: 7}}}", "ends at rank 2", "lower rank"),
            ("{game: matrix, question: {text: Why, about: {find: risk, strategy: C1}}}", "no strategy `C1`", "1`"),
            (
                "{game: matrix, question: {text: Why, choices: [a, b], about: {find: regret}}}",
                "no choice is one",
                "numbers",
            ),
            (
                "{game: matrix, question: {text: Why, choices: [7, 8], about: {find: regret}}}",
                "solver finds 1",
                "add that",
            ),
            ("{game: matrix, panes: [product]}", "`product`", "matrix, regrets, timeline"),
        ];
        for (page, cause, help) in cases {
            let message = complaints(&format!("title: Mine\npages:\n  - {page}\n"));
            let (first, last) = message.split_once("help:").unwrap_or_else(|| panic!("{page} passes"));
            assert!(first.starts_with("mine.yaml:3:") && first.contains(cause) && last.contains(help), "{message}");
        }
        let inner =
            "title: Mine\ngames:\n  own:\n    matrix: {rows: [a], columns: [b], costz: [[1]]}\npages: [{game: own}]";
        assert!(complaints(inner).starts_with("mine.yaml:4:39: error: unknown key `costz`"));
        assert!(complaints(catalogue::source("centipede").unwrap()).contains("this is not a lesson"));
    }
}
