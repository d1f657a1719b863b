//! Implements `regret vary`, which solves a game once for each value of a parameter. The result is a table, JSON, CSV
//! or a chart.

use itertools::Itertools;
use serde_json::json;

use super::variation_chart::variation_plot;
use crate::cli::arguments::VaryArgs;
use crate::cli::csv::variation_csv;
use crate::cli::failure::Failure;
use crate::cli::json::{number, outcomes, ranks, status};
use crate::cli::output::{ResultFormat, print_to_stderr};
use crate::cli::progress::with_progress;
use crate::explain::answers::Variation;
use crate::export::write_plot;
use crate::formats::read::unknown_parameter;
use crate::formats::{Format, ReadError, pretty_json};
use crate::game::Game;
use crate::solve::{Control, Options, Status};

/// Runs `regret vary`, and writes the results for all values of the parameter.
///
/// Afterwards, returns an error if some value made the game invalid, or made the solver reach a limit such as
/// `--max-size`.
pub(super) fn vary(request: &VaryArgs, game: &Game, control: &Control) -> Result<(), Failure> {
    let file = crate::disk::origin_of(&request.input.file).name();
    if let Some(problem) = unknown_parameter(game, &request.range.0) {
        return Err(ReadError::new(&file, problem).into());
    }
    let options = Options { max_size: request.size.max_size, ..Options::default() };
    let variation = with_progress(control, || Variation::new(game, request.range.clone(), &file, &options, control))?;
    let result_format = request.form.chosen(&request.output);
    request.output.write_table(
        result_format,
        &match (result_format, request.output.format()) {
            (ResultFormat::Json, _) => as_json(&variation),
            (ResultFormat::Csv, _) => variation_csv(&variation),
            (_, Some(format @ (Format::Svg | Format::Tikz))) => write_plot(&variation_plot(&variation), format)?,
            _ => variation.table().iter().map(|line| line.trim_end()).join("\n") + "\n",
        },
    )?;
    let failed =
        variation.runs.iter().filter_map(|(value, result)| Some((value, result.as_ref().err()?))).collect_vec();
    if let Some((value, mistakes)) = failed.first() {
        print_to_stderr(&format_args!("With {}={value}:\n{mistakes}", variation.parameter));
        return Err(Failure::Input(format!("{} of the {} values failed", failed.len(), variation.runs.len())));
    }
    let limit = variation
        .runs
        .into_iter()
        .find_map(|(_, result)| if let Status::Stopped(limit) = result.ok()?.status { Some(limit) } else { None });
    limit.map_or(Ok(()), |limit| Err(limit.into()))
}

fn as_json(variation: &Variation) -> String {
    let runs = variation.runs.iter().map(|(value, result)| match result {
        Ok(solved) => {
            let (word, limit) = status(&solved.status);
            let ranks = ranks(solved.regrets.iter().map(Vec::as_slice), |rank| solved.survivors.get(rank - 1).map(|both| json!(both)));
            let [found, classical] = [solved.outcomes.as_deref(), Some(&solved.classical)].map(outcomes);
            format!(r#"{{"value": {}, "status": "{word}", "limit": {}, "ranks": {ranks}, "outcomes": {found}, "classical": {classical}, "classical_count": {}}}"#, number(value), json!(limit), solved.classical_count)
        }
        Err(mistakes) => format!(r#"{{"value": {}, "status": "error", "error": {}, "ranks": [], "outcomes": null}}"#, number(value), json!(mistakes.to_string())),
    });
    pretty_json(&[
        ("parameter", json!(variation.parameter).to_string()),
        ("runs", format!("[\n    {}\n  ]", runs.format(",\n    "))),
    ])
}
