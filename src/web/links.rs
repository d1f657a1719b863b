//! Links: what is open and the step on show, as the part of an address after `#`.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::decompress_to_vec_with_limit;

use crate::explain::steps::{Pace, StepId};
use crate::explorer::actions::files::open_game;
use crate::explorer::actions::lessons::turn_to;
use crate::explorer::host::Origin;
use crate::explorer::open::{Explorer, go_to_linked_step};
use crate::explorer::state::{App, Course, Unit};
use crate::formats::catalogue;
use crate::formats::common::{Wishes, quoted};
use crate::formats::edit::{Source, self_contained};
use crate::solve::{Limit, Method};
use crate::teach::{ENGINES, LESSON_COUNT, Level, Training, lessons};

/// A short link can unpack to a thousand times its length.
const MOST_BYTES: usize = 4 << 20;

#[derive(Clone, Debug)]
pub(crate) enum Link {
    Lesson {
        number: usize,
        page: usize,
    },
    Practice(Training),
    /// A built-in game has no bytes.
    Game {
        origin: Origin,
        bytes: Option<Vec<u8>>,
        step: StepId,
        pace: Pace,
        /// `None` in a link that names no engine. Its step is numbered as in the paper's binary search.
        method: Option<Method>,
        /// For a file that turns out to be a lesson.
        page: usize,
    },
}

impl Link {
    /// `None` if it names nothing to open. The error is a sentence.
    pub fn read(fragment: &str) -> Result<Option<Self>, String> {
        let fields: Vec<_> = form_urlencoded::parse(fragment.as_bytes()).collect();
        let field = |name: &str| fields.iter().find(|field| field.0 == name).map(|field| &*field.1);
        let number = |name: &str, least: usize, most: usize| {
            let Some(text) = field(name) else { return Ok(0) };
            let number = text.parse::<usize>().ok().filter(|number| (least..=most).contains(number));
            let complaint = || format!("The link's {name} is {}, but it must be from {least} to {most}.", quoted(text));
            number.map(|number| number - least).ok_or_else(complaint)
        };
        if field("lesson").is_some() {
            let lesson = number("lesson", 1, LESSON_COUNT)?;
            // Released links may name page 6 of lesson 4, which has five pages. Such a link opens the last page, which
            // shows the step that the link meant.
            let is_attractor_lesson = lesson + 1 == 4;
            let pages = lessons()[lesson].pages.len() + usize::from(is_attractor_lesson);
            return Ok(Some(Self::Lesson { number: lesson, page: number("page", 1, pages)? }));
        }
        if let Some(seed) = field("practice") {
            let seed = seed
                .parse()
                .map_err(|_| "In a link, the value of practice must be a whole number, which is used as the seed.")?;
            let word = field("level").unwrap_or(Level::Matrix.word());
            let level = Level::ALL.into_iter().find(|level| level.word() == word).ok_or_else(|| {
                format!(
                    "The link's level is {}, but it must be one of {}.",
                    quoted(word),
                    Level::ALL.map(Level::word).join(", ")
                )
            })?;
            return Ok(Some(Self::Practice(Training::new(seed, number("exercise", 1, 1_000_000)?, level))));
        }
        let (origin, bytes) = match (field("data"), field("game")) {
            (Some(data), _) => (Origin::File(field("file").unwrap_or("game.yaml").into()), Some(unpacked(data)?)),
            (None, Some(name)) if catalogue::source(name).is_some() => (Origin::BuiltIn(name.to_owned()), None),
            (None, Some(name)) => {
                return Err(format!("No built-in game is called {}. Choose one from this list.", quoted(name)));
            }
            (None, None) if fragment.is_empty() => return Ok(None),
            (None, None) => return Err("The link names no game. Write #game=NAME or #lesson=N.".to_owned()),
        };
        Ok(Some(Self::Game {
            origin,
            bytes,
            step: StepId::new(number("step", 0, 1_000_000_000)?),
            pace: if field("by") == Some("steps") { Pace::Steps } else { Pace::Ideas },
            method: ENGINES.iter().find(|engine| Some(engine.0) == field("engine")).map(|engine| engine.1),
            page: number("page", 1, 1000)?,
        }))
    }

    /// The host must hold the link's bytes by now, under its file's name.
    pub(super) fn follow(self, app: &mut App) -> Result<(), Limit> {
        let (origin, step, pace, method, page) = match self {
            Self::Lesson { number, page } => return turn_to(app, Course::lesson(number).at(page)),
            Self::Practice(training) => return turn_to(app, Course::practice(training)?),
            Self::Game { origin, step, pace, method, page, .. } => (origin, step, pace, method, page),
        };
        open_game(app, origin.clone(), Wishes::default())?;
        if let Some(course) = app.course.clone().filter(|_| page > 0 && app.effect.is_none()) {
            app.notice = None;
            return turn_to(app, course.at(page));
        }
        let Some(explorer) = app.explorer.as_mut().filter(|explorer| explorer.document.origin == origin) else {
            return Ok(());
        };
        go_to_linked_step(explorer, step, method)?;
        explorer.playhead.pace = pace;
        Ok(())
    }
}

fn packed(bytes: &[u8]) -> String {
    URL_SAFE_NO_PAD.encode(compress_to_vec(bytes, 9))
}

fn unpacked(data: &str) -> Result<Vec<u8>, String> {
    let packed = URL_SAFE_NO_PAD.decode(data).ok();
    packed.and_then(|packed| decompress_to_vec_with_limit(&packed, MOST_BYTES).ok()).ok_or_else(|| {
        format!("The link's game is cut short, or is over {} MiB. Ask for the file itself.", MOST_BYTES >> 20)
    })
}

/// The link to what is on show. The inner error is a sentence.
pub(crate) fn link_to(app: &App) -> Result<Result<String, String>, Limit> {
    let mut link = form_urlencoded::Serializer::new(String::new());
    let mut add = |name: &str, value: &dyn std::fmt::Display| {
        link.append_pair(name, &value.to_string());
    };
    match (&app.course, &app.explorer) {
        (Some(Course { unit: Unit::Lesson(lesson), page, .. }), _) => {
            add("lesson", &(lesson + 1));
            add("page", &(page + 1));
        }
        (Some(Course { unit: Unit::Practice(Training { seed, number, level, .. }), .. }), _) => {
            add("practice", seed);
            add("exercise", &(number + 1));
            add("level", &level.word());
        }
        (Some(Course { unit: Unit::Own { path, game_files, .. }, page, .. }), _) => {
            let Some(bytes) = app.fetch(&Origin::File(path.clone()))?.ok().filter(|_| game_files.is_empty()) else {
                return Ok(Err(
                    "A link can hold only one file. Move the lesson's games into the lesson's file, under `games`."
                        .to_owned(),
                ));
            };
            add("file", &path.display());
            add("data", &packed(&bytes));
            add("page", &(page + 1));
        }
        (None, Some(explorer)) => {
            match &explorer.document.origin {
                Origin::BuiltIn(name) if explorer.document.is_saved() && catalogue::source(name).is_some() => {
                    add("game", name);
                }
                _ => {
                    let Some(text) = linked_text(explorer).filter(|text| text.bytes().len() <= MOST_BYTES) else {
                        return Ok(Err("This game is too large for a link. Press S, and send the file.".to_owned()));
                    };
                    add("file", &text.name);
                    add("data", &packed(text.bytes()));
                }
            }
            add("step", &explorer.playhead.step.index());
            if explorer.playhead.pace == Pace::Steps {
                add("by", &"steps");
            }
            if let Some((name, _)) = ENGINES.iter().find(|engine| engine.1 == explorer.method) {
                add("engine", name);
            }
        }
        (None, None) => {}
    }
    Ok(Ok(link.finish()))
}

/// Returns the text of the game on screen. A link holds no options for reading it, so any such option is written into it.
fn linked_text(explorer: &Explorer) -> Option<Source> {
    let text = explorer.document.readable();
    if text.wishes.set.is_empty() && text.wishes.opponent.is_none() && !text.wishes.as_costs {
        return Some(text.clone());
    }
    self_contained(text, &explorer.game, None).ok().map(|edited| edited.source)
}
