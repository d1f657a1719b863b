//! A table of results that can be written as text, as JSON or as CSV. `regret values` and `regret evaluate` use it.

use itertools::Itertools;
use serde_json::json;

use super::{csv, json};
use crate::explain::prose::text_table::TableLayout;
use crate::game::display::format_number;
use crate::game::text::printable;
use crate::game::{Exact, Number};

/// The value in one cell of a `ResultTable`.
pub(super) enum ResultCell<'a> {
    /// A name. It may come from the user's file, so each format escapes it.
    Name(&'a str),
    Number(Number),
    /// A count, which may be missing. `None` is written as `null` in JSON, and as an empty cell in the other formats.
    Count(Option<usize>),
    /// Any other value. It is written as JSON in every format.
    Json(serde_json::Value),
}

/// A table whose rows are produced by an iterator.
pub(super) struct ResultTable<Rows> {
    /// The names of the columns in JSON and CSV.
    pub columns: Vec<&'static str>,
    /// An iterator over the rows. It is cloned each time the rows are read. A table can have millions of rows, so they
    /// are not stored in a `Vec`.
    pub rows: Rows,
}

impl<'a, Rows: Iterator<Item = Vec<ResultCell<'a>>> + Clone> ResultTable<Rows> {
    /// Returns the table as text with aligned columns, under the given headings.
    pub fn as_text(&self, headings: Vec<String>) -> String {
        let text = |field: &ResultCell| match field {
            ResultCell::Name(name) => printable(name),
            ResultCell::Number(value) => format_number(value),
            ResultCell::Count(count) => count.iter().join(""),
            ResultCell::Json(value) => value.to_string(),
        };
        let rows = std::iter::once(headings).chain(self.rows.clone().map(|row| row.iter().map(text).collect()));
        let mut layout = TableLayout::new(1..usize::MAX, 3);
        rows.clone().for_each(|row| layout.make_room_for(&row));
        rows.fold(String::new(), |table, row| table + &layout.line(&row) + "\n")
    }

    /// Returns the table as a JSON list. Each row is an object on its own line.
    pub fn as_json(&self) -> String {
        let value = |field: &ResultCell| match field {
            ResultCell::Name(name) => json!(name).to_string(),
            ResultCell::Number(value) => json::number(value),
            ResultCell::Count(count) => json!(count).to_string(),
            ResultCell::Json(value) => value.to_string(),
        };
        let object = |row: Vec<ResultCell>| {
            let fields = self.columns.iter().zip(&row);
            let fields =
                fields.format_with(", ", |(key, field), put| put(&format_args!("\"{key}\": {}", value(field))));
            format!("{{{fields}}}")
        };
        format!("[\n    {}\n  ]", self.rows.clone().map(object).format(",\n    "))
    }

    /// Returns the table as CSV.
    ///
    /// A spreadsheet cannot read a fraction such as 1/3. So if a column contains a fraction, an extra column at the end
    /// has the same numbers as decimals.
    pub fn as_csv(&self) -> String {
        let text = |field: &ResultCell| match field {
            ResultCell::Name(name) => csv::escape_formulas(name),
            ResultCell::Number(value) if value.is_finite() => value.readable(),
            ResultCell::Number(value) => value.to_string(),
            ResultCell::Count(count) => count.iter().join(""),
            ResultCell::Json(value) => value.to_string(),
        };
        let is_fraction = |field: &ResultCell| match field {
            ResultCell::Number(value) => value.fraction().is_some_and(Exact::is_shown_as_fraction),
            _ => false,
        };
        let mut has_fraction = vec![false; self.columns.len()];
        for row in self.rows.clone() {
            row.iter().positions(is_fraction).for_each(|column| has_fraction[column] = true);
        }
        let repeated = has_fraction.into_iter().positions(|has_fraction| has_fraction).collect_vec();
        let headings = self.columns.iter().map(|&name| name.to_owned());
        let headings = headings.chain(repeated.iter().map(|&column| format!("{} as a decimal", self.columns[column])));
        let with_decimals = |row: Vec<ResultCell>| {
            let mut texts = row.iter().map(text).collect_vec();
            for &column in &repeated {
                texts.push(if let ResultCell::Number(value) = &row[column] {
                    csv::decimal(value)
                } else {
                    String::new()
                });
            }
            texts
        };
        csv::write_rows(std::iter::once(headings.collect()).chain(self.rows.clone().map(with_decimals)))
    }
}
