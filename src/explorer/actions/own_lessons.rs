//! Opens a lesson from a lecturer's file, and reloads it when that file or one of its games changes.

use std::cell::RefCell;
use std::path::{Path, PathBuf};

use super::lessons::{resume, turn_to};
use crate::explorer::host::{Awaited, Host, Origin};
use crate::explorer::state::{App, Course, Effect, Sheet, Unit, adopt_bookmark};
use crate::explorer::theme::Ink;
use crate::formats::ReadError;
use crate::formats::common::{Report, Rigour, Wishes};
use crate::game::text::printable_path;
use crate::solve::{Control, Limit};
use crate::teach::{Lesson, LessonReader};

/// Parses a lesson's file, and returns the lesson with its warnings.
///
/// The lesson may name games in other files, relative to its own folder. Each path that is tried is added to
/// `game_files`.
pub(crate) fn read_lesson(
    host: &dyn Host,
    path: &Path,
    bytes: Vec<u8>,
    rigour: Rigour,
    control: &Control,
    game_files: &mut Vec<PathBuf>,
) -> Awaited<(Lesson, Report)> {
    let game_files = RefCell::new(game_files);
    let beside = |name: &str, table| {
        let file = host.locate(&path.parent().unwrap_or(path).join(name))?;
        game_files.borrow_mut().push(file.clone());
        let file = Origin::File(file);
        let bytes = host.fetch(&file, control).ok()?.ok()?;
        Some(
            host.parse(bytes, file.name(), Wishes { table, ..Wishes::default() }, control)
                .ok()?
                .map(|reading| reading.game),
        )
    };
    let read =
        LessonReader { beside: &beside, rigour, control: Some(control) }.read(bytes, &path.display().to_string());
    control.check().map(|()| read)
}

type Reading = Result<(Lesson, Report), ReadError>;

/// Parses a lecturer's lesson. Also returns the `LessonSource`, which lists the files to watch even if the lesson has
/// mistakes.
fn read_own(app: &App, path: &Path, fetched: Result<Vec<u8>, ReadError>) -> Result<(Unit, Reading), Limit> {
    let (seen, mut game_files) = (fetched.as_deref().ok().map(<[u8]>::to_vec), Vec::new());
    let identity = app.host.identify(path, seen.as_deref().unwrap_or_default());
    let read = match fetched {
        Ok(bytes) => read_lesson(&*app.host, path, bytes, Rigour::Load, &app.control, &mut game_files)?,
        Err(error) => Err(error),
    };
    Ok((Unit::Own { path: path.to_owned(), seen, identity, game_files }, read))
}

pub(crate) fn open_own_lesson(app: &mut App, path: &Path) -> Result<(), Limit> {
    match read_own(app, path, app.fetch(&Origin::File(path.to_owned()))?)? {
        (unit, Ok((lesson, warnings))) => {
            let course = Course::new(unit, lesson.into());
            // Earlier releases saved the progress under the title alone.
            let old_name = format!("own: {}", course.lesson.title);
            course.name_in_notes().inspect(|name| adopt_bookmark(&*app.host, &old_name, name));
            resume(app, course)?;
            app.mention(&warnings);
        }
        (_, Err(error)) => app.effect = Some(Effect::Fail(error)),
    }
    Ok(())
}

/// Reloads a lecturer's lesson, and stays on the same page. If the new text has mistakes, they are listed over the last
/// valid lesson.
pub(super) fn reload_lesson(app: &mut App, path: &Path) -> Result<(), Limit> {
    let bytes = app.fetch(&Origin::File(path.to_owned()))?;
    let Some(Course { unit: Unit::Own { seen, game_files, .. }, page, .. }) = &app.course else { return Ok(()) };
    let (now, page) = (bytes.as_deref().ok(), *page);
    if seen.as_deref() == now && now.is_some() && game_files.is_empty() {
        return Ok(());
    }
    match read_own(app, path, bytes)? {
        (unit, Ok((lesson, warnings))) => {
            turn_to(app, Course::new(unit, lesson.into()).at(page))?;
            app.tell(format!("Reloaded {}.", printable_path(path)), Ink::New);
            app.mention(&warnings);
        }
        (unit, Err(error)) => {
            if let Some(course) = &mut app.course {
                course.unit = unit;
            }
            (app.sheets, app.notice) = (vec![Sheet::failed_reload(&error)], None);
        }
    }
    Ok(())
}
