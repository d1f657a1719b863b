//! Implements `regret export`, which writes a picture of a game, the game in another format, or a strategy file.
//!
//! The flags `--step` and `--list-steps` are implemented in `steps.rs`.

use std::path::Path;
use std::sync::Arc;

use crate::cli::arguments::ExportArgs;
use crate::cli::failure::Failure;
use crate::cli::input::{chosen_player, load, load_strategy};
use crate::cli::output::print_to_stderr;
use crate::cli::progress::with_progress;
use crate::explain::prose::StrategyDrawing;
use crate::export::{ExportSubject, PictureStyle, export};
use crate::formats::common::{closest_match, quoted};
use crate::formats::{Format, strategy_file};
use crate::game::{Game, Player};
use crate::solve::{AnyStrategy, Control, Evaluation, Evaluator, Options, Ranks, Status, StrategyKind};

pub(super) fn export_to(request: &ExportArgs) -> Result<(), Failure> {
    let Some(format) = request.format.or(request.output.format()) else {
        return Err(Failure::Usage(format!(
            "choose a format with --format, or with -o and a file ending in {}",
            Format::EXTENSIONS
        )));
    };
    if let Some(step) = request.step.step {
        return super::steps::draw_step(request, step, format);
    }
    if (request.product.is_some() || request.rank.is_some() || request.whole || request.graph) && !format.is_picture() {
        return Err(Failure::Usage(
            "--rank, --product, --graph and --whole make pictures: choose dot, svg or tikz".to_owned(),
        ));
    }
    let control = Control::new(request.size.max_size);
    let game = load(&request.input, &control)?;
    // A game may have a note that says how its file was interpreted. The note goes to standard error, because some
    // output formats cannot contain it.
    if let Some(note) = &game.info().reading_note() {
        print_to_stderr(note);
    }
    let mut style = PictureStyle { strategy: None, hides_zero_costs: request.hide_zero_costs };
    if let Some(word) = &request.strategy {
        let (evaluation, kind) = find_strategy(word, request, &game, &control)?;
        let row = evaluation.strategy(kind).expect("an evaluation has a row of each kind that can be asked for");
        if !format.is_picture() {
            let written = with_progress(&control, || row.strategy.to_written(&game, &control))?;
            return request.output.write_text(&strategy_file::write(&game, &written, format)?);
        }
        style.strategy = Some(Arc::new(StrategyDrawing::of(&game, &evaluation, row)));
    }
    let product = chosen_player(&game, request.product.as_deref())?;
    let subject = ExportSubject::from_options(request.rank, product, request.whole, request.graph);
    let mut ranks = Ranks::direct(&game, &control);
    let exported = with_progress(&control, || export(&mut ranks, subject, &style, format))?;
    request.output.write_text(&exported.text)?;
    if exported.is_too_wide {
        print_to_stderr(&"This picture is too wide to be read at a page's width. --whole draws one that fits.");
    }
    Ok(())
}

/// Evaluates the strategy that `--strategy` names.
///
/// `word` is the value of `--strategy`. It is the path of a file, or the name of a computed strategy such as `safest`.
/// If a file with such a name exists, the file is used.
///
/// The returned `Evaluation` has rows for several strategies. The returned `StrategyKind` says which row belongs to
/// `word`.
fn find_strategy(
    word: &Path,
    request: &ExportArgs,
    game: &Game,
    control: &Control,
) -> Result<(Evaluation, StrategyKind), Failure> {
    let (text, player) = (word.to_string_lossy(), chosen_player(game, request.player.as_deref())?);
    let kind = StrategyKind::COMPUTED.into_iter().find(|kind| kind.name() == text && !word.is_file());
    if kind.is_none()
        && !word.exists()
        && let Some(meant) = closest_match(&text, StrategyKind::COMPUTED.map(StrategyKind::name))
    {
        return Err(Failure::Usage(format!("there is no strategy or file {}; did you mean `{meant}`?", quoted(&text))));
    }
    let given = kind.is_none().then(|| load_strategy(word, &request.input, game, player)).transpose()?;
    let player = given.as_ref().map(AnyStrategy::player).or(player).unwrap_or(Player::ONE);
    let options = Options { max_size: request.size.max_size, ..Options::default() };
    let mut evaluator = Evaluator::with_control(game, &options, control);
    let evaluation = with_progress(control, || evaluator.evaluation(player, given.as_ref()))?;
    if evaluation.status != Status::Stable {
        print_to_stderr(&format_args!(
            "The least-regret strategy is that of rank {}. Later ranks were not solved.",
            evaluation.ranks
        ));
    }
    Ok((evaluation, kind.unwrap_or(StrategyKind::Given)))
}
