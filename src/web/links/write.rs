//! Describes what is on screen as a URL fragment (the part of an address after `#`).
//!
//! The fragment has three forms:
//!
//! - A *link* is for sharing with other users. It can contain a whole game file in compressed form.
//! - The *address* is shown in the browser's address bar. It is like a link, but has a lower size limit.
//! - A *draft* is stored in the browser's tab, so that the page can restore the screen after a reload. It also contains
//!   the user's unsaved changes.

use itertools::Itertools;

use super::fields::{ASK_FOR_NUMBER, MAX_LINKED_BYTES, compress_file, field, table_fields};
use super::score::write_score;
use crate::explain::steps::Pace;
use crate::explorer::host::Origin;
use crate::explorer::open::Explorer;
use crate::explorer::state::{App, LessonSession, LessonSource, Prompt, PromptKind, SheetKind};
use crate::formats::catalogue;
use crate::formats::edit::Source;
use crate::game::Player;
use crate::teach::{Homework, METHOD_NAMES};
use crate::web::files::MemoryFiles;

/// The maximum length of a link, in characters. Firefox refuses a URL of more than 1 MiB.
const LONGEST_LINK: usize = 1_000_000;
/// The maximum length of the address, in characters. This limit is low because the address changes very often, and the
/// browser stores it in its history.
const LONGEST_ADDRESS: usize = 30_000;

/// Compresses files for links, and caches the latest results. The cache is useful because a draft is written after
/// every key press, while the files rarely change.
#[derive(Default)]
pub(in crate::web) struct CompressionCache(Vec<(Source, String)>);

impl CompressionCache {
    /// Returns a file in compressed form, from the cache if possible.
    fn pack(&mut self, text: &Source) -> &str {
        const CAPACITY: usize = 6;
        let known = self.0.iter().position(|known| known.0.is_same_version(text));
        let entry = known.map_or_else(|| (text.clone(), compress_file(text.bytes())), |place| self.0.remove(place));
        self.0.truncate(CAPACITY - 1);
        self.0.insert(0, entry);
        &self.0[0].1
    }

    /// Returns the link fields that hold a file's name, its contents and the options for reading it.
    fn file_fields(&mut self, text: &Source) -> Vec<String> {
        let mut fields = vec![field("file", &text.name), format!("data={}", self.pack(text))];
        fields.extend(table_fields(text.read_settings.table));
        fields
            .extend(text.read_settings.parameters.iter().map(|(name, value)| field("set", format!("{name}={value}"))));
        fields
    }
}

/// A description of what is on screen, from which a link, an address or a draft can be written.
#[derive(Default)]
pub(in crate::web) struct ScreenDescription {
    /// Identifies the open game or lesson. When it changes, the page starts a new entry in the browser's history.
    pub subject: String,
    /// The name of the open built-in game. This is `Some` only if `versions[0]` is exactly the original text of that
    /// game.
    built_in: Option<String>,
    /// The versions of the open file. The saved version comes first, and the version with the user's latest edits comes
    /// last.
    versions: Vec<Source>,
    /// The version of the file that is on screen. For a game, this is the latest version without mistakes.
    shown: Option<Source>,
    /// The game files that the open lesson refers to.
    other_files: Vec<Source>,
    /// Whether the open file has changes that the user has not saved.
    is_unsaved: bool,
    /// The link fields that give the user's position, such as the step or the page.
    position_fields: Vec<String>,
    /// More fields about the user's position, such as the score. They are written only in a draft.
    draft_only_fields: Vec<String>,
}

impl ScreenDescription {
    /// Describes the current screen.
    ///
    /// `unopened` is a file that failed to open, if there is one. The page's text editor shows such a file, so that the
    /// user can correct it.
    pub fn from_app(app: &App, files: &MemoryFiles, unopened: Option<Source>) -> Self {
        let list = app.sheets.iter().rev().find_map(|sheet| match sheet.kind {
            SheetKind::Picker(_) => Some(Self::default()),
            SheetKind::Lessons(_) => Some(Self::named("lessons".to_owned())),
            _ => None,
        });
        if let Some(Prompt { kind: PromptKind::StudentNumber(homework), .. }) = &app.prompt {
            return Self::of_homework(homework);
        }
        let unopened = unopened.filter(|_| app.explorer.is_none() || files.unsaved().is_some());
        match (unopened, list, &app.lesson_session, &app.explorer) {
            (Some(text), ..) => Self::of_file(text, files),
            (_, Some(list), ..) => list,
            (_, _, Some(session), _) => Self::of_lesson_session(session, files),
            (.., Some(explorer)) => Self::of_game(explorer),
            (None, None, None, None) => Self::default(),
        }
    }

    /// Describes a screen whose link has only one field, such as `lesson=2`.
    fn named(field: String) -> Self {
        Self { position_fields: vec![field.clone()], subject: field, ..Self::default() }
    }

    fn of_file(text: Source, files: &MemoryFiles) -> Self {
        Self {
            subject: field("file", &text.name),
            versions: vec![text.clone()],
            shown: Some(text),
            is_unsaved: files.unsaved().is_some(),
            ..Self::default()
        }
    }

    /// Describes an open lesson or practice session.
    fn of_lesson_session(session: &LessonSession, files: &MemoryFiles) -> Self {
        let page = field("page", session.page + 1);
        match &session.source {
            LessonSource::Lesson(number) => {
                let mut description = Self::named(field("lesson", number + 1));
                description.position_fields.push(page);
                description
            }
            LessonSource::Practice(practice) => {
                let progress = [page, field("score", write_score(practice)), field("answers", session.answers())];
                let exercise = field("exercise", practice.number + 1);
                let mut description = if let Some(homework) = &practice.homework {
                    let mut description = Self::of_homework(homework);
                    description.draft_only_fields = vec![field("seed", practice.seed), exercise];
                    description
                } else {
                    let mut description = Self::named(field("practice", practice.seed));
                    description.position_fields.extend([exercise, field("level", practice.level.word())]);
                    description
                };
                description.draft_only_fields.extend(progress);
                description
            }
            // For a lesson from a file, the page number is written in the draft but not in the link. So a student who
            // follows the link starts at the first page, and later continues where she stopped.
            LessonSource::File { path, game_files, .. } => Self {
                other_files: game_files.iter().filter_map(|file| files.get(file)).collect(),
                draft_only_fields: vec![page],
                ..files.get(path).map(|text| Self::of_file(text, files)).unwrap_or_default()
            },
        }
    }

    /// Describes *homework*, which is a set of exercises about a game that a teacher provides.
    ///
    /// Every student gets the same link. If the game's parameters are chosen at random, the page asks each student for
    /// a student number, and uses it as the random seed.
    fn of_homework(homework: &Homework) -> Self {
        let seed = field("practice", if homework.ranges.is_empty() { "1" } else { ASK_FOR_NUMBER });
        Self {
            subject: field("homework", homework.game.info().title()),
            versions: vec![homework.source.clone()],
            shown: Some(homework.source.clone()),
            position_fields: [seed]
                .into_iter()
                .chain(homework.ranges.iter().map(|range| field("draw", &range.text)))
                .collect(),
            ..Self::default()
        }
    }

    fn of_game(explorer: &Explorer) -> Self {
        let document = &explorer.document;
        // The saved version is left out of `versions` if its name differs from the current name. That happens when an
        // edit has converted a table file (such as CSV) to YAML. The user cannot undo that conversion, so the saved
        // version is not needed.
        let saved = Some(&document.baseline).filter(|saved| saved.name == document.text().name);
        let versions = saved.into_iter().chain([document.readable(), document.text()]);
        let versions = versions.dedup_by(|first, second| first.has_same_bytes(second)).cloned().collect_vec();
        let is_first_version =
            |name: &str| catalogue::source(name).is_some_and(|text| text.as_bytes() == versions[0].bytes());
        let built_in = match &document.origin {
            Origin::BuiltIn(name) if is_first_version(name) => Some(name.clone()),
            _ => None,
        };
        Self {
            subject: field("file", document.origin.name()),
            built_in,
            versions,
            shown: Some(document.readable().clone()),
            is_unsaved: document.has_unsaved_changes(),
            position_fields: game_position_fields(explorer),
            ..Self::default()
        }
    }

    /// Returns the link, or `None` if it would have more than `max_length` characters.
    fn link_within(&self, max_length: usize, cache: &mut CompressionCache) -> Option<String> {
        let text_fields = match (&self.built_in, &self.shown) {
            (Some(name), Some(shown)) if shown.has_same_bytes(&self.versions[0]) => vec![field("game", name)],
            (_, Some(shown)) if shown.bytes().len() > MAX_LINKED_BYTES => return None,
            (_, Some(shown)) => cache.file_fields(shown),
            (_, None) => Vec::new(),
        };
        Some(text_fields.iter().chain(&self.position_fields).join("&")).filter(|link| link.len() <= max_length)
    }

    /// Returns the link for sharing. The error is a sentence that tells the user why no link can be made.
    pub fn link(&self, cache: &mut CompressionCache) -> Result<String, &'static str> {
        if !self.other_files.is_empty() {
            return Err("A link can hold only one file. Copy each game into the `games` section of the lesson's file.");
        }
        self.link_within(LONGEST_LINK, cache)
            .ok_or("No link was made, because it would be too long for some browsers. Send the file instead.")
    }

    /// Returns the fragment for the browser's address bar. If the file is too large, the fragment holds only the file's
    /// name.
    pub fn address(&self, cache: &mut CompressionCache) -> String {
        let only_name = || self.shown.iter().map(|shown| field("file", &shown.name)).collect();
        self.link_within(LONGEST_ADDRESS, cache).unwrap_or_else(only_name)
    }

    /// Returns the draft in two parts. The first part holds the contents of files, which are large and rarely change.
    /// The second part holds the user's position.
    pub fn draft(&self, cache: &mut CompressionCache) -> [String; 2] {
        let mut texts = match (&self.built_in, self.versions.first()) {
            (Some(name), _) => vec![field("game", name)],
            (None, Some(first)) => cache.file_fields(first),
            (None, None) => Vec::new(),
        };
        texts.extend(self.versions.iter().skip(1).map(|version| format!("edit={}", cache.pack(version))));
        for file in &self.other_files {
            texts.extend([field("other-file", &file.name), format!("other-data={}", cache.pack(file))]);
        }
        texts.extend(self.is_unsaved.then(|| field("unsaved", "yes")));
        [texts.join("&"), self.position_fields.iter().chain(&self.draft_only_fields).join("&")]
    }
}

/// Returns the link fields for the user's position in a game, such as the solver's current step and the moves that the
/// user has selected.
fn game_position_fields(explorer: &Explorer) -> Vec<String> {
    let (playhead, pins) = (&explorer.playhead, &explorer.pins.current);
    let moves = pins.moves.values().sorted().map(|mv| (mv.index() + 1).to_string());
    let lines = pins.lines.iter().sorted().map(|(player, line)| format!("{}-{}", player.number(), line.0 + 1));
    let pins = moves.chain(lines).join(".");
    let fields = [
        Some(field("step", playhead.step.index())),
        (playhead.pace == Pace::Steps).then(|| field("by", "steps")),
        METHOD_NAMES.iter().find(|engine| engine.1 == explorer.method).map(|engine| field("engine", engine.0)),
        explorer.selection().rank.map(|rank| field("rank", rank)),
        (playhead.shown_player != Player::ONE).then(|| field("player", playhead.shown_player.number())),
        (!pins.is_empty()).then(|| field("pins", pins)),
    ];
    fields.into_iter().flatten().collect()
}
