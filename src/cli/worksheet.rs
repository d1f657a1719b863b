//! `regret practice --worksheet`: sheets and their key, in one file or two.

use std::path::Path;

use super::arguments::{Output, Paper, PaperFormat};
use super::failure::Failure;
use super::progress::with_progress;
use crate::explorer::host::SaveError;
use crate::explorer::print::drawing;
use crate::formats::Format;
use crate::game::text::printable;
use crate::solve::Control;
use crate::teach::{Level, Markup, Order, Worksheets};

pub(super) fn worksheet(seed: u64, level: Level, exercises: u8, paper: &Paper, output: &Output) -> Result<(), Failure> {
    let markup = |file: &Output| match paper.format {
        Some(PaperFormat::Latex) => Markup::Latex,
        None if file.format() == Some(Format::Tikz) => Markup::Latex,
        _ => Markup::Markdown(drawing),
    };
    let key = paper.key.clone().map(|path| Output { output: Some(path), force: output.force });
    check_files(output, key.as_ref())?;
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
    let Some(key) = key else { return output.deliver(&sheets.with_key(markup(output))?) };
    // A sheet whose key could not be written would have lost its seed.
    key.deliver(&sheets.key(markup(&key)))?;
    output.deliver(&sheets.alone(markup(output))?)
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
    for path in [Some(sheet), key].into_iter().flatten().filter_map(Output::file) {
        let name = printable(&path.display().to_string());
        if path.is_file() && !sheet.force {
            return Err(SaveError::Exists(name).into());
        }
        if path.parent().is_some_and(|folder| folder != Path::new("") && !folder.is_dir()) {
            return Err(Failure::Input(format!("cannot write {name}: there is no such folder; make it first")));
        }
        if path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("pdf")) {
            return Err(Failure::Usage(
                "a worksheet can only be written as Markdown or LaTeX; for a PDF, end the name in .tex and run pdflatex on the file".to_owned(),
            ));
        }
    }
    Ok(())
}
