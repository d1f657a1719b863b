//! Writes results as CSV, for spreadsheets and pandas. This file builds the table of `regret vary`, and has helper
//! functions for other commands.

use itertools::Itertools;

use crate::explain::answers::Variation;
use crate::game::Number;
use crate::game::text::with_commas;

/// Escapes a cell's text, so that a spreadsheet does not run it as a formula. For example, `=1+1` becomes `'=1+1`.
///
/// The text after each semicolon is escaped in the same way. Some spreadsheets start a new cell at every semicolon,
/// even inside quotes.
pub(super) fn escape_formulas(text: &str) -> String {
    let is_formula = |cell: &str| {
        cell.trim_start_matches([' ', '\u{3000}', '"']).starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
    };
    text.split_inclusive(';').map(|cell| if is_formula(cell) { format!("'{cell}") } else { cell.to_owned() }).collect()
}

/// Returns a number as text, without rounding. `-inf` is escaped, because a spreadsheet would read its minus sign as
/// the start of a formula.
fn exact(number: &Number) -> String {
    if number.is_finite() { number.readable() } else { escape_formulas(&number.to_string()) }
}

/// Returns a number as a rounded decimal. An infinite number becomes `inf` or `-inf`.
pub(super) fn decimal(number: &Number) -> String {
    number.fraction().and_then(crate::game::Exact::to_f64).map_or_else(|| number.to_string(), |float| float.to_string())
}

/// Returns the results of `regret vary` as CSV. That command solves a game once for each value of a parameter.
///
/// Each row holds one value of the parameter and one possible outcome of the game. Every number appears in two columns:
/// one is exact, and the other is a rounded decimal. The decimal columns come last.
pub(super) fn variation_csv(variation: &Variation) -> String {
    let kinds = [variation.game.sense().noun(), variation.classical_name(), "regret at rank 1"];
    let players = variation.players();
    let each = kinds
        .into_iter()
        .cartesian_product(players.iter())
        .map(|(kind, name)| escape_formulas(&format!("{name} {kind}")));
    let names = std::iter::once(variation.parameter.clone()).chain(each).collect_vec();
    let decimal_names = names.iter().map(|name| format!("{name} as a decimal")).collect();
    let mut rows = vec![[names.clone(), vec!["ranks".to_owned(), "note".to_owned()], decimal_names].concat()];
    let mut add = |mut numbers: Vec<Option<&Number>>, ranks: String, note: &str| {
        numbers.resize(names.len(), None);
        let written =
            |write: fn(&Number) -> String| numbers.iter().map(|number| number.map(write).unwrap_or_default()).collect();
        rows.push([written(exact), vec![ranks, escape_formulas(note)], written(decimal)].concat());
    };
    for (run, (value, result)) in variation.runs.iter().enumerate() {
        let summary = variation.cells(run).swap_remove(1);
        let Ok(solved) = result else {
            add(vec![Some(value)], String::new(), &summary);
            continue;
        };
        let found = solved.outcomes.as_deref().unwrap_or_default();
        let cut_short = (solved.classical_count > solved.classical.len()).then(|| {
            let [listed, all] = [solved.classical.len(), solved.classical_count].map(with_commas);
            format!("only {listed} of the {all} {} outcomes are listed", variation.classical_name())
        });
        let note = found.is_empty().then_some(summary).into_iter().chain(cut_short).join(", and ");
        for index in 0..found.len().max(solved.classical.len()).max(1) {
            let pairs = [found.get(index), solved.classical.get(index), solved.regrets.first()];
            let numbers =
                pairs.into_iter().cartesian_product(0..players.len()).map(|(numbers, player)| numbers?.get(player));
            add(std::iter::once(Some(value)).chain(numbers).collect(), solved.regrets.len().to_string(), &note);
        }
    }
    write_rows(rows)
}

/// Joins rows of equal length into the text of a CSV file.
pub(super) fn write_rows(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    rows.into_iter().try_for_each(|row| writer.write_record(row)).expect("all rows have one length");
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}
