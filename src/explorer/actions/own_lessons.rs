//! Opening a lecturer's own lesson, and taking it up again when she saves it.

use std::path::Path;

use super::lessons::{resume, turn_to};
use crate::explorer::host::{Awaited, Host, Origin};
use crate::explorer::open::Fingerprint;
use crate::explorer::state::{App, Course, Effect, Sheet, Unit};
use crate::explorer::theme::Ink;
use crate::formats::ReadError;
use crate::formats::common::{Report, Rigour, Wishes};
use crate::game::text::printable;
use crate::solve::{Control, Limit};
use crate::teach::{Lesson, LessonReader};

/// The lesson and its warnings.
pub(crate) fn read_lesson(
    host: &dyn Host,
    path: &Path,
    bytes: Vec<u8>,
    rigour: Rigour,
    control: &Control,
) -> Awaited<(Lesson, Report)> {
    let beside = |name: &str| {
        let file = Origin::File(host.locate(&path.parent().unwrap_or(path).join(name))?);
        let bytes = host.fetch(&file, control).ok()?.ok()?;
        Some(host.parse(bytes, file.name(), Wishes::default(), control).ok()?.map(|reading| reading.game))
    };
    let read =
        LessonReader { beside: &beside, rigour, control: Some(control) }.read(bytes, &path.display().to_string());
    control.check().map(|()| read)
}

fn course(app: &App, path: &Path, fetched: Result<Vec<u8>, ReadError>) -> Awaited<(Course, Report)> {
    let bytes = match fetched {
        Ok(bytes) => bytes,
        Err(error) => return Ok(Err(error)),
    };
    let unit = Unit::Own { path: path.to_owned(), seen: Some(Fingerprint::of(&bytes)) };
    let read = read_lesson(&*app.host, path, bytes, Rigour::Load, &app.control)?;
    Ok(read.map(|(lesson, warnings)| (Course::new(unit, lesson.into()), warnings)))
}

pub(crate) fn open_own_lesson(app: &mut App, path: &Path) -> Result<(), Limit> {
    match course(app, path, app.fetch(&Origin::File(path.to_owned()))?)? {
        Ok((course, warnings)) => {
            resume(app, course)?;
            app.mention(&warnings);
        }
        Err(error) => app.effect = Some(Effect::Fail(error)),
    }
    Ok(())
}

/// Stays on the same page. A broken save leaves the last good lesson under its mistakes.
pub(super) fn reload_lesson(app: &mut App, path: &Path) -> Result<(), Limit> {
    let bytes = app.fetch(&Origin::File(path.to_owned()))?;
    let Some(Course { unit: Unit::Own { seen, .. }, page, lesson, .. }) = &mut app.course else { return Ok(()) };
    let (now, page) = (bytes.as_deref().ok().map(Fingerprint::of), *page);
    if std::mem::replace(seen, now) == now && now.is_some() && lesson.other_files.is_empty() {
        return Ok(());
    }
    match course(app, path, bytes)? {
        Ok((course, warnings)) => {
            turn_to(app, course.at(page))?;
            app.tell(format!("Reloaded {}.", printable(&path.display().to_string())), Ink::New);
            app.mention(&warnings);
        }
        Err(error) => {
            (app.sheets, app.notice) =
                (vec![Sheet::mistakes("The saved file has mistakes, so this is the last good lesson", &error)], None);
        }
    }
    Ok(())
}
