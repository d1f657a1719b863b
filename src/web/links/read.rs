//! Reads a link or a draft. Every error is a sentence that says what is wrong with it.

use itertools::Itertools;

use super::fields::{ASK_FOR_NUMBER, Fields, MOST_LINKED_BYTES, unpacked};
use super::score::read_score;
use crate::explain::steps::{Pace, StepId};
use crate::explorer::host::Origin;
use crate::formats::catalogue;
use crate::formats::common::{Wishes, nearest, quoted};
use crate::formats::parameters::parse_setting;
use crate::game::Player;
use crate::solve::Method;
use crate::teach::{ENGINES, LESSON_COUNT, Level, Training, lessons};

const MOST_STEPS: usize = 1_000_000_000;
const MOST_PAGES: usize = 1000;

/// Who wrote the text that is being read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::web) enum Trust {
    /// Anyone may have, so its size is limited and the fields of drafts are ignored.
    Link,
    /// This page did.
    Draft,
}

pub(in crate::web) enum Link {
    Start,
    Lessons,
    /// Without a page, the lesson resumes where it was left.
    Lesson {
        number: usize,
        page: Option<usize>,
    },
    Practice(PlaceInPractice),
    Game(Box<GameLink>),
}

/// A link to a game, or to a file that may turn out to be a lesson.
pub(in crate::web) struct GameLink {
    pub origin: Origin,
    /// The files that the link holds, by name. The game's own file comes first.
    pub files: Vec<(String, Vec<u8>)>,
    pub wishes: Wishes,
    /// The later versions of the text, in order.
    pub edits: Vec<Vec<u8>>,
    pub is_unsaved: bool,
    pub step: StepId,
    pub pace: Pace,
    /// `None` in a link that names no engine. Its step is numbered as in the paper's binary search.
    pub method: Option<Method>,
    /// The rank that is chosen on the timeline.
    pub rank: Option<usize>,
    /// The player whose side is shown at a step that concerns everyone.
    pub player: Option<Player>,
    /// The pins, which can be checked only against the game.
    pub pins: String,
    /// The page of a lesson.
    pub page: usize,
    pub homework: Option<HomeworkLink>,
}

/// The part of a link that sets exercises on its game.
pub(in crate::web) struct HomeworkLink {
    pub ranges: Vec<String>,
    /// `None` if the student is to be asked for her number.
    pub place: Option<PlaceInPractice>,
}

pub(in crate::web) struct PlaceInPractice {
    pub training: Training,
    pub page: usize,
    pub answers: String,
}

impl Link {
    pub fn read(fragment: &str, trust: Trust) -> Result<Self, String> {
        let fields = Fields::new(fragment);
        if let Some(number) = fields.index("lesson", LESSON_COUNT)? {
            // Released links may name page 6 of lesson 4, which has five pages. Such a link opens the last page, which
            // shows the step that the link meant.
            let is_attractor_lesson = number + 1 == 4;
            let pages = lessons()[number].pages.len() + usize::from(is_attractor_lesson);
            Ok(Self::Lesson { number, page: fields.index("page", pages)? })
        } else if ["data", "game", "file"].into_iter().any(|name| fields.get(name).is_some()) {
            read_game(&fields, trust).map(|game| Self::Game(Box::new(game)))
        } else if let Some(seed) = fields.get("practice") {
            read_practice(seed, &fields, trust).map(Self::Practice)
        } else if fields.get("lessons").is_some() {
            Ok(Self::Lessons)
        } else if fragment.is_empty() {
            Ok(Self::Start)
        } else {
            Err("The link names nothing to open. After the #, write game=NAME, lesson=N or practice=N.".to_owned())
        }
    }
}

fn read_practice(seed: &str, fields: &Fields, trust: Trust) -> Result<PlaceInPractice, String> {
    let seed = seed.parse().map_err(|_| {
        format!("In the link, `practice=` must be followed by a whole number, and not by {}.", quoted(seed))
    })?;
    let level = fields.choice("level", &Level::ALL.map(|level| (level.word(), level)))?.unwrap_or(Level::Matrix);
    let number = fields.index("exercise", 1_000_000)?.unwrap_or(0);
    let of_draft = |name| fields.get(name).filter(|_| trust == Trust::Draft);
    let resumed = of_draft("score").and_then(|score| read_score(score, seed, number));
    Ok(PlaceInPractice {
        page: if resumed.is_some() { fields.index("page", MOST_PAGES)?.unwrap_or(0) } else { 0 },
        training: resumed.unwrap_or_else(|| Training::new(seed, number, level)),
        answers: of_draft("answers").unwrap_or_default().to_owned(),
    })
}

fn read_homework(seed: &str, fields: &Fields, trust: Trust) -> Result<HomeworkLink, String> {
    // A draft also holds the number that the student has given.
    let seed = fields.get("seed").filter(|_| trust == Trust::Draft).unwrap_or(seed);
    let place = (seed != ASK_FOR_NUMBER).then(|| read_practice(seed, fields, trust)).transpose()?;
    Ok(HomeworkLink { ranges: fields.all("draw").map(String::from).collect(), place })
}

fn unknown_game(name: &str) -> String {
    let names = || catalogue::GAMES.iter().map(|game| game.0);
    let help = nearest(name, names()).map_or_else(
        || format!("The built-in games are {}.", names().join(", ")),
        |meant| format!("Did you mean `{meant}`?"),
    );
    format!("The link asks for the game {}, but no built-in game has that name. {help}", quoted(name))
}

fn read_game(fields: &Fields, trust: Trust) -> Result<GameLink, String> {
    let is_draft = trust == Trust::Draft;
    let unpack = |data| unpacked(data, if is_draft { usize::MAX } else { MOST_LINKED_BYTES });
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
        wishes: Wishes { table: fields.table_options()?, set: fields.all("set").map(read_setting).try_collect()? },
        edits: fields.all("edit").filter(|_| is_draft).map(unpack).try_collect()?,
        is_unsaved: is_draft && fields.get("unsaved").is_some(),
        step: StepId::new(fields.number("step", 0..=MOST_STEPS)?.unwrap_or(0)),
        pace: if fields.get("by") == Some("steps") { Pace::Steps } else { Pace::Ideas },
        method: fields.choice("engine", &ENGINES)?,
        rank: fields.number("rank", 0..=MOST_STEPS)?,
        player: fields.number("player", 1..=Player::ALL.len())?.and_then(Player::numbered),
        pins: fields.get("pins").unwrap_or_default().to_owned(),
        page: fields.index("page", MOST_PAGES)?.unwrap_or(0),
        homework: fields.get("practice").map(|seed| read_homework(seed, fields, trust)).transpose()?,
    })
}
