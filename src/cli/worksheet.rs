//! `regret practice --worksheet`: sheets and their key, in one file or two.

use super::arguments::{Output, Paper};
use super::failure::Failure;
use super::progress::with_progress;
use crate::explorer::print::game_on_paper;
use crate::solve::Control;
use crate::teach::{Level, Order, Worksheets};

pub(super) fn worksheet(seed: u64, level: Level, exercises: u8, paper: &Paper, output: &Output) -> Result<(), Failure> {
    let key = paper.key.clone().map(|path| Output { output: Some(path), force: output.force });
    check_files(output, key.as_ref())?;
    let markup = output.markup(paper.format)?;
    let key = key.map(|key| key.markup(paper.format).map(|markup| (key, markup))).transpose()?;
    let order = Order {
        seed,
        level,
        keeps_level: paper.only,
        exercises: exercises.into(),
        students: paper.students.unwrap_or(1).into(),
        is_exam: paper.exam,
    };
    let control = Control::default();
    let sheets = with_progress(&control, || Worksheets::new(order, &control))?;
    let picture = |game: &_| game_on_paper(game, markup);
    let Some((key, key_markup)) = key else { return output.deliver_document(&sheets.with_key(&picture), markup) };
    // A sheet whose key could not be written would have lost its seed.
    key.deliver_document(&sheets.key(), key_markup)?;
    output.deliver_document(&sheets.alone(&picture), markup)
}

/// Neither is written unless both may be, so that a sheet and a key on disk belong together.
fn check_files(sheet: &Output, key: Option<&Output>) -> Result<(), Failure> {
    let in_full = |file: &Output| {
        let path = std::path::absolute(file.file()?).ok()?;
        path.canonicalize().ok().or_else(|| Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?)))
    };
    if key.is_some_and(|key| key.file() == sheet.file() || (in_full(key).is_some() && in_full(key) == in_full(sheet))) {
        return Err(Failure::Usage(
            "the key and the sheet cannot be the same file; give them different names".to_owned(),
        ));
    }
    [Some(sheet), key].into_iter().flatten().try_for_each(Output::check_path)
}
