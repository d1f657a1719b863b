//! Implements `regret practice --worksheet`, which writes exercises for printing. It also writes the *key*, a document
//! with the answers.

use crate::cli::arguments::{OutputArgs, WorksheetArgs};
use crate::cli::failure::Failure;
use crate::cli::output::print_to_stderr;
use crate::cli::progress::with_progress;
use crate::handouts::print::fits_on_paper;
use crate::handouts::worksheet::{WorksheetRequest, Worksheets};
use crate::solve::Control;

/// Writes the worksheets that `request` describes. The key follows them in the same file, unless `--key` names a
/// separate file.
pub(super) fn write_worksheets(
    request: WorksheetRequest,
    paper: &WorksheetArgs,
    output: &OutputArgs,
) -> Result<(), Failure> {
    let key = paper.key.clone().map(|path| OutputArgs { output: Some(path), force: output.force });
    check_files(output, key.as_ref())?;
    let markup = output.markup(paper.format)?;
    let key = key.map(|key| key.markup(paper.format).map(|markup| (key, markup))).transpose()?;
    let control = Control::default();
    let sheets = with_progress(&control, || Worksheets::new(request, &control))?;
    match sheets.too_few_games {
        None => {}
        Some(1) => {
            print_to_stderr(
                &"All the exercises have the same numbers. To vary a parameter of the game, add --draw NAME=FROM..TO.",
            );
        }
        Some(count) => print_to_stderr(&format_args!(
            "The ranges give only {count} useful exercises, so some are used more than once. Wider ranges would give more."
        )),
    }
    if !sheets.games().all(fits_on_paper) {
        print_to_stderr(
            &"This game is too large for paper, so the sheet shows only a part of it. Make sure that its description gives all the rules.",
        );
    }
    let Some((key, key_markup)) = key else { return output.write_document(&sheets.with_key(markup), markup) };
    // The key is written first, because only the key shows the random seed of the exercises. If writing the key failed
    // after the worksheet was written, nobody could generate the answers again.
    key.write_document(&sheets.key(), key_markup)?;
    output.write_document(&sheets.without_key(markup), markup)
}

/// Checks that the worksheet and the answer key are different files, and that both can be written.
///
/// This check runs before anything is written. Otherwise a failure could leave a new key next to an old worksheet.
fn check_files(sheet: &OutputArgs, key: Option<&OutputArgs>) -> Result<(), Failure> {
    let canonical_path = |file: &OutputArgs| {
        let path = std::path::absolute(file.file()?).ok()?;
        path.canonicalize().ok().or_else(|| Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?)))
    };
    if key.is_some_and(|key| {
        key.file() == sheet.file() || (canonical_path(key).is_some() && canonical_path(key) == canonical_path(sheet))
    }) {
        return Err(Failure::Usage(
            "the key and the sheet cannot be the same file; give them different names".to_owned(),
        ));
    }
    [Some(sheet), key].into_iter().flatten().try_for_each(OutputArgs::check_path)
}
