//! Parses a link, such as `game=centipede&step=5`, into a `Link`. `follow.rs` then opens it.
//!
//! This module also parses *drafts*. A draft has the same form as a link, but the web page writes it for itself, to
//! restore the screen after a reload.
//!
//! All errors are messages for the user.

use itertools::Itertools;

use super::fields::{ASK_FOR_NUMBER, LinkFields, MAX_LINKED_BYTES, decompress_file};
use super::score::read_score;
use crate::explain::answers::parameter_text::parse_setting;
use crate::explain::steps::{Pace, StepId};
use crate::explorer::host::Origin;
use crate::formats::catalogue;
use crate::formats::common::{ReadSettings, closest_match, quoted};
use crate::game::Player;
use crate::solve::Method;
use crate::teach::{LESSON_COUNT, Level, METHOD_NAMES, PracticeSession, lessons};

const MAX_STEPS: usize = 1_000_000_000;
const MAX_PAGES: usize = 1000;

/// Where the text that is being parsed comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::web) enum LinkSource {
    /// A link, which anyone may have written. A file inside the link has a size limit. Fields that are meant only for
    /// drafts are ignored.
    Link,
    /// A draft, which this page wrote itself.
    Draft,
}

/// What a link or a draft asks the page to open.
pub(in crate::web) enum Link {
    /// The start screen, which is the list of games.
    Start,
    /// The list of lessons.
    Lessons,
    /// A built-in lesson. `number` and `page` count from 0. If `page` is `None`, the lesson continues where the user
    /// left it.
    Lesson {
        number: usize,
        page: Option<usize>,
    },
    /// A practice session on generated games.
    Practice(PracticePosition),
    Game(Box<GameLink>),
}

/// A link to a built-in game or to a file. The file may turn out to be a lesson instead of a game.
pub(in crate::web) struct GameLink {
    pub origin: Origin,
    /// The name and the contents of each file that the link contains. The game's own file comes first.
    pub files: Vec<(String, Vec<u8>)>,
    /// How the file is to be read: the values of its parameters, and the options for a table.
    pub read_settings: ReadSettings,
    /// The versions of the file that the user's edits produced, from oldest to newest. This is empty except in a draft.
    pub edits: Vec<Vec<u8>>,
    /// Whether the file has changes that the user has not saved. This is false except in a draft.
    pub is_unsaved: bool,
    /// The step of the solver to show.
    pub step: StepId,
    /// Whether one key press advances by a single step or by a group of related steps.
    pub pace: Pace,
    /// The solving method, from the link's field `engine`. Each method numbers its steps differently. A link without
    /// this field uses the step numbers of the oldest method, which is the research paper's binary search.
    pub method: Option<Method>,
    /// The *rank* that is selected on screen. A rank is one pass of the solver, which deletes the worse strategies.
    pub rank: Option<usize>,
    /// The player whose values the screen shows. It is used only if `step` is not about one particular player.
    pub player: Option<Player>,
    /// The moves or strategies that the user has selected ("pinned"), as text. `follow.rs` parses this text after it
    /// has opened the game.
    pub pins: String,
    /// The page to open if the file is a lesson, counted from 0.
    pub page: usize,
    pub homework: Option<HomeworkLink>,
}

/// The part of a link that asks for exercises about the game in that link.
pub(in crate::web) struct HomeworkLink {
    /// The ranges from which each exercise takes random values for the game's parameters, such as `penalty=2..9`.
    pub ranges: Vec<String>,
    /// The exercise to open. `None` if the link has no random seed. The page then asks for a student number, and uses
    /// it as the seed.
    pub place: Option<PracticePosition>,
}

/// A position in a practice session.
pub(in crate::web) struct PracticePosition {
    pub practice: PracticeSession,
    /// The page of the current exercise, counted from 0.
    pub page: usize,
    /// The student's results in the current exercise, with one letter for each page. `LessonSession::answers` writes
    /// this text, and its file defines the letters.
    pub answers: String,
}

impl Link {
    /// Parses the part of an address after `#`. The error is a sentence for the user.
    pub fn read(fragment: &str, link_source: LinkSource) -> Result<Self, String> {
        let fields = LinkFields::new(fragment);
        if let Some(number) = fields.index("lesson", LESSON_COUNT)? {
            // Lesson 4, which teaches the attractor, has five pages. Links from earlier releases may name its page 6,
            // so we accept that number. The lesson then opens at its last page, which shows the same step of the
            // solver.
            let is_attractor_lesson = number + 1 == 4;
            let pages = lessons()[number].pages.len() + usize::from(is_attractor_lesson);
            Ok(Self::Lesson { number, page: fields.index("page", pages)? })
        } else if ["data", "game", "file"].into_iter().any(|name| fields.get(name).is_some()) {
            read_game(&fields, link_source).map(|game| Self::Game(Box::new(game)))
        } else if let Some(seed) = fields.get("practice") {
            read_practice(seed, &fields, link_source).map(Self::Practice)
        } else if fields.get("lessons").is_some() {
            Ok(Self::Lessons)
        } else if fragment.is_empty() {
            Ok(Self::Start)
        } else {
            Err("The link names nothing to open. After the #, write game=NAME, lesson=N or practice=N.".to_owned())
        }
    }
}

fn read_practice(seed: &str, fields: &LinkFields, link_source: LinkSource) -> Result<PracticePosition, String> {
    let seed = seed.parse().map_err(|_| {
        format!("In the link, `practice=` must be followed by a whole number, and not by {}.", quoted(seed))
    })?;
    let level = fields.choice("level", &Level::ALL.map(|level| (level.word(), level)))?.unwrap_or(Level::Matrix);
    let number = fields.index("exercise", 1_000_000)?.unwrap_or(0);
    let of_draft = |name| fields.get(name).filter(|_| link_source == LinkSource::Draft);
    let resumed = of_draft("score").and_then(|score| read_score(score, seed, number));
    Ok(PracticePosition {
        page: if resumed.is_some() { fields.index("page", MAX_PAGES)?.unwrap_or(0) } else { 0 },
        practice: resumed.unwrap_or_else(|| PracticeSession::new(seed, number, level)),
        answers: of_draft("answers").unwrap_or_default().to_owned(),
    })
}

fn read_homework(seed: &str, fields: &LinkFields, link_source: LinkSource) -> Result<HomeworkLink, String> {
    // A link with `practice=ask` makes the page ask for a student number, which becomes the random seed. If the student
    // has typed that number, the draft stores it in the field `seed`, so that the page does not ask again.
    let seed = fields.get("seed").filter(|_| link_source == LinkSource::Draft).unwrap_or(seed);
    let place = (seed != ASK_FOR_NUMBER).then(|| read_practice(seed, fields, link_source)).transpose()?;
    Ok(HomeworkLink { ranges: fields.all("draw").map(String::from).collect(), place })
}

/// Returns the error for an unknown built-in game. It suggests a similar name, or else lists all names.
fn unknown_game(name: &str) -> String {
    let names = || catalogue::GAMES.iter().map(|game| game.0);
    let help = closest_match(name, names()).map_or_else(
        || format!("The built-in games are {}.", names().join(", ")),
        |meant| format!("Did you mean `{meant}`?"),
    );
    format!("The link asks for the game {}, but no built-in game has that name. {help}", quoted(name))
}

fn read_game(fields: &LinkFields, link_source: LinkSource) -> Result<GameLink, String> {
    let is_draft = link_source == LinkSource::Draft;
    let unpack = |data| decompress_file(data, if is_draft { usize::MAX } else { MAX_LINKED_BYTES });
    let read_setting = |text| parse_setting(text).map_err(|help| format!("The link's `set` cannot be used: {help}."));
    let file_name = fields.get("file").unwrap_or("game.yaml");
    let (origin, mut files) = match (fields.get("data"), fields.get("game")) {
        (Some(data), _) => (Origin::File(file_name.into()), vec![(file_name.to_owned(), unpack(data)?)]),
        (None, Some(name)) if catalogue::source(name).is_some() => (Origin::BuiltIn(name.to_owned()), Vec::new()),
        (None, Some(name)) => return Err(unknown_game(name)),
        (None, None) => {
            return Err(format!(
                "This address names the file {}, but does not hold its text. Choose “Open a file” to open it.",
                quoted(file_name)
            ));
        }
    };
    for (name, data) in fields.all("other-file").zip(fields.all("other-data")).filter(|_| is_draft) {
        files.push((name.to_owned(), unpack(data)?));
    }
    Ok(GameLink {
        origin,
        files,
        read_settings: ReadSettings {
            table: fields.table_options()?,
            parameters: fields.all("set").map(read_setting).try_collect()?,
        },
        edits: fields.all("edit").filter(|_| is_draft).map(unpack).try_collect()?,
        is_unsaved: is_draft && fields.get("unsaved").is_some(),
        step: StepId::new(fields.number("step", 0..=MAX_STEPS)?.unwrap_or(0)),
        pace: if fields.get("by") == Some("steps") { Pace::Steps } else { Pace::Ideas },
        method: fields.choice("engine", &METHOD_NAMES)?,
        rank: fields.number("rank", 0..=MAX_STEPS)?,
        player: fields.number("player", 1..=Player::ALL.len())?.and_then(Player::numbered),
        pins: fields.get("pins").unwrap_or_default().to_owned(),
        page: fields.index("page", MAX_PAGES)?.unwrap_or(0),
        homework: fields.get("practice").map(|seed| read_homework(seed, fields, link_source)).transpose()?,
    })
}
