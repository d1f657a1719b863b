//! Implements `regret practice --worksheet`, which writes exercises for printing and their answer key.

use super::arguments::{Output, Paper};
use super::failure::Failure;
use super::output::tell;
use super::progress::with_progress;
use crate::explorer::print::{fits_on_paper, game_on_paper};
use crate::solve::Control;
use crate::teach::{Order, Worksheets};

/// Writes the worksheets that `order` describes. The answer key follows them in the same file, unless `--key` names a
/// separate file.
pub(super) fn write_worksheets(order: Order, paper: &Paper, output: &Output) -> Result<(), Failure> {
    let key = paper.key.clone().map(|path| Output { output: Some(path), force: output.force });
    check_files(output, key.as_ref())?;
    let markup = output.markup(paper.format)?;
    let key = key.map(|key| key.markup(paper.format).map(|markup| (key, markup))).transpose()?;
    let control = Control::default();
    let sheets = with_progress(&control, || Worksheets::new(order, &control))?;
    match sheets.too_few_games {
        None => {}
        Some(1) => {
            tell(
                &"All the exercises have the same numbers. To vary a parameter of the game, add --draw NAME=FROM..TO.",
            );
        }
        Some(count) => tell(&format_args!(
            "The ranges give only {count} useful exercises, so some are used more than once. Wider ranges would give more."
        )),
    }
    if !sheets.games().all(fits_on_paper) {
        tell(
            &"This game is too large for paper, so the sheet shows only a part of it. Make sure that its description gives all the rules.",
        );
    }
    let picture = |game: &_| game_on_paper(game, markup);
    let Some((key, key_markup)) = key else { return output.deliver_document(&sheets.with_key(&picture), markup) };
    // The key is written first because only the key shows the seed. Without the seed, nobody could recreate the
    // answers.
    key.deliver_document(&sheets.key(), key_markup)?;
    output.deliver_document(&sheets.alone(&picture), markup)
}

/// Checks that the worksheet and the answer key are different files, and that both can be written.
///
/// The check comes before either file is written, so that a worksheet and a key on disk always belong together.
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
