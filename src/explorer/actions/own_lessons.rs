//! Opens a lesson from a lecturer's file, and reloads it when that file or one of its games changes.

use std::cell::RefCell;
use std::path::{Path, PathBuf};

use super::lessons::{resume, show_lesson_page};
use crate::explorer::host::{Host, Origin, ReadOutcome, printable_path};
use crate::explorer::state::{App, Effect, LessonSession, LessonSource, Sheet, migrate_bookmark};
use crate::explorer::theme::Ink;
use crate::formats::ReadError;
use crate::formats::common::{ProblemReport, ReadSettings, Strictness};
use crate::solve::{Control, Limit};
use crate::teach::{Lesson, LessonReader};

/// Parses a lesson's file, and returns the lesson with its warnings.
///
/// The lesson may refer to game files, by paths relative to the lesson's folder. Every such path is added to
/// `game_files`, even if the file cannot be read.
pub(crate) fn read_lesson(
    host: &dyn Host,
    path: &Path,
    bytes: Vec<u8>,
    strictness: Strictness,
    control: &Control,
    game_files: &mut Vec<PathBuf>,
) -> ReadOutcome<(Lesson, ProblemReport)> {
    let game_files = RefCell::new(game_files);
    let read_game_file = |name: &str, table| {
        let file = host.locate(&path.parent().unwrap_or(path).join(name))?;
        game_files.borrow_mut().push(file.clone());
        let file = Origin::File(file);
        let bytes = host.fetch(&file, control).ok()?.ok()?;
        Some(
            host.parse(bytes, file.name(), ReadSettings { table, ..ReadSettings::default() }, control)
                .ok()?
                .map(|reading| reading.game),
        )
    };
    let read = LessonReader { read_game_file: &read_game_file, strictness, control: Some(control) }
        .read(bytes, &path.display().to_string());
    control.check_cancelled().map(|()| read)
}

type Reading = Result<(Lesson, ProblemReport), ReadError>;

/// Parses a lecturer's lesson. Also returns a `LessonSource`, which lists the files to watch for changes. The list is
/// returned even if the lesson has mistakes.
fn read_own(app: &App, path: &Path, fetched: Result<Vec<u8>, ReadError>) -> Result<(LessonSource, Reading), Limit> {
    let (seen, mut game_files) = (fetched.as_deref().ok().map(<[u8]>::to_vec), Vec::new());
    let identity = app.host.identify(path, seen.as_deref().unwrap_or_default());
    let read = match fetched {
        Ok(bytes) => read_lesson(&*app.host, path, bytes, Strictness::Load, &app.control, &mut game_files)?,
        Err(error) => Err(error),
    };
    Ok((LessonSource::File { path: path.to_owned(), last_read: seen, identity, game_files }, read))
}

pub(crate) fn open_own_lesson(app: &mut App, path: &Path) -> Result<(), Limit> {
    match read_own(app, path, app.fetch(&Origin::File(path.to_owned()))?)? {
        (source, Ok((lesson, warnings))) => {
            let session = LessonSession::new(source, lesson.into());
            // The user's progress may be saved under `old_name`, which earlier releases of this program used. If so,
            // move it to the name that `progress_key` returns.
            let old_name = format!("own: {}", session.lesson.title);
            session.progress_key().inspect(|name| migrate_bookmark(&*app.host, &old_name, name));
            resume(app, session)?;
            app.show_first_warning(&warnings);
        }
        (_, Err(error)) => app.effect = Some(Effect::Fail(error)),
    }
    Ok(())
}

/// Reloads a lecturer's lesson, and stays on the same page. If the new text has mistakes, the last valid lesson stays
/// on screen, and a list of the mistakes opens above it.
pub(super) fn reload_lesson(app: &mut App, path: &Path) -> Result<(), Limit> {
    let bytes = app.fetch(&Origin::File(path.to_owned()))?;
    let Some(LessonSession { source: LessonSource::File { last_read: seen, game_files, .. }, page, .. }) =
        &app.lesson_session
    else {
        return Ok(());
    };
    let (now, page) = (bytes.as_deref().ok(), *page);
    if seen.as_deref() == now && now.is_some() && game_files.is_empty() {
        return Ok(());
    }
    match read_own(app, path, bytes)? {
        (source, Ok((lesson, warnings))) => {
            show_lesson_page(app, LessonSession::new(source, lesson.into()).at_page(page))?;
            app.show_notice(format!("Reloaded {}.", printable_path(path)), Ink::New);
            app.show_first_warning(&warnings);
        }
        (source, Err(error)) => {
            if let Some(session) = &mut app.lesson_session {
                session.source = source;
            }
            (app.sheets, app.notice) = (vec![Sheet::failed_reload(&error)], None);
        }
    }
    Ok(())
}
