//! `regret vary`: the answer against a parameter, as a table, JSON, CSV or a chart.

use itertools::Itertools;
use serde_json::json;

use super::arguments::Vary;
use super::failure::Failure;
use super::json::{number, outcomes, ranks, status};
use super::output::tell;
use super::progress::with_progress;
use crate::explain::plots::variation_plot;
use crate::explain::variation::Variation;
use crate::formats::origin::Origin;
use crate::formats::parameters::remade;
use crate::formats::read::unknown_parameter;
use crate::formats::write::write_plot;
use crate::formats::{Format, ReadError, pretty_json};
use crate::game::{Game, Number, Player};
use crate::solve::control::Control;
use crate::solve::{Options, Status};

pub(super) fn vary(request: &Vary, game: &Game, control: &Control) -> Result<(), Failure> {
    let file = Origin::of(&request.input.file).name();
    if let Some(problem) = unknown_parameter(game, &request.range.0) {
        return Err(ReadError::new(&file, problem).into());
    }
    let make = |name: &str, value: &Number| {
        remade(game, &[(name, value.clone())], Some(&file)).map_err(|error| error.to_string())
    };
    let options = Options { max_size: request.size.max_size, ..Options::default() };
    let variation = with_progress(control, || Variation::new(game, request.range.clone(), make, &options, control))?;
    let is_named_csv = request
        .output
        .output
        .as_deref()
        .and_then(std::path::Path::extension)
        .is_some_and(|ending| ending.eq_ignore_ascii_case("csv"));
    request.output.deliver(&match request.output.format() {
        _ if request.json => as_json(&variation),
        _ if request.csv || is_named_csv => as_csv(&variation),
        Some(Format::Json) => as_json(&variation),
        Some(format @ (Format::Svg | Format::Tikz)) => write_plot(&variation_plot(&variation), format)?,
        _ => variation.table().iter().map(|line| line.trim_end()).join("\n") + "\n",
    })?;
    let failed =
        variation.runs.iter().filter_map(|(value, result)| Some((value, result.as_ref().err()?))).collect_vec();
    if let Some((value, mistakes)) = failed.first() {
        tell(&format_args!("With {}={value}:\n{mistakes}", variation.parameter));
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
            let ranks = ranks(solved.regrets.iter(), |rank| solved.survivors.get(rank - 1).map(|both| json!(both)));
            let [found, classical] = [solved.outcomes.as_deref(), Some(&solved.classical)].map(outcomes);
            format!(r#"{{"value": {}, "status": "{word}", "limit": {}, "ranks": {ranks}, "outcomes": {found}, "classical": {classical}}}"#, number(value), json!(limit))
        }
        Err(mistakes) => format!(r#"{{"value": {}, "status": "error", "error": {}, "ranks": [], "outcomes": null}}"#, number(value), json!(mistakes)),
    });
    pretty_json(&[
        ("parameter", json!(variation.parameter).to_string()),
        ("runs", format!("[\n    {}\n  ]", runs.format(",\n    "))),
    ])
}

/// A spreadsheet would run text that begins like a formula.
fn as_text(text: String) -> String {
    if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text }
}

/// A row for each outcome of each value.
fn as_csv(variation: &Variation) -> String {
    let each =
        |what: &str| Player::BOTH.map(|player| as_text(format!("{} {what}", variation.game.about().player(player))));
    let head = [
        vec![variation.parameter.clone()],
        [each(variation.game.sense().noun()), each(variation.classical_name()), each("regret at rank 1")].concat(),
        vec!["ranks".to_owned(), "note".to_owned()],
    ];
    let mut rows = vec![head.concat()];
    let plain = |number: &Number| if number.is_finite() { number.readable() } else { as_text(number.to_string()) };
    let pair = |pair: Option<&[Number; 2]>| pair.map(|pair| pair.each_ref().map(plain)).unwrap_or_default();
    for (run, (value, result)) in variation.runs.iter().enumerate() {
        let note = as_text(variation.cells(run).swap_remove(1));
        let Ok(solved) = result else {
            rows.push([vec![plain(value)], vec![String::new(); 7], vec![note]].concat());
            continue;
        };
        let found = solved.outcomes.as_deref().unwrap_or_default();
        for index in 0..found.len().max(solved.classical.len()).max(1) {
            let numbers = [found.get(index), solved.classical.get(index), solved.regrets.first()].map(pair).concat();
            rows.push(
                [
                    vec![plain(value)],
                    numbers,
                    vec![solved.regrets.len().to_string(), if found.is_empty() { note.clone() } else { String::new() }],
                ]
                .concat(),
            );
        }
    }
    let mut writer = csv::Writer::from_writer(Vec::new());
    rows.iter().try_for_each(|row| writer.write_record(row)).expect("all rows have one length");
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}
