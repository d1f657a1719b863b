//! A table of results, written as text, as a JSON list or as CSV.

use itertools::Itertools;
use serde_json::json;

use super::{csv, json};
use crate::game::Number;
use crate::game::text::{aligned, printable};
use crate::game::words::number;

pub(super) enum Field<'a> {
    /// A name, which may be the user's own text.
    Name(&'a str),
    Number(Number),
    /// `None` is `null` in JSON, and an empty cell elsewhere.
    Count(Option<usize>),
    /// Any other value. It is written as JSON in every form.
    Json(serde_json::Value),
}

pub(super) struct Table<'a> {
    pub columns: Vec<&'static str>,
    pub rows: Vec<Vec<Field<'a>>>,
}

impl Table<'_> {
    pub fn as_text(&self, headings: Vec<String>) -> String {
        let text = |field: &Field| match field {
            Field::Name(name) => printable(name),
            Field::Number(value) => number(value),
            Field::Count(count) => count.iter().join(""),
            Field::Json(value) => value.to_string(),
        };
        let rows = self.rows.iter().map(|row| row.iter().map(text).collect());
        aligned(&std::iter::once(headings).chain(rows).collect_vec(), 1..usize::MAX, 3).join("\n") + "\n"
    }

    /// Returns a list with one object on each line.
    pub fn as_json(&self) -> String {
        let value = |field: &Field| match field {
            Field::Name(name) => json!(name).to_string(),
            Field::Number(value) => json::number(value),
            Field::Count(count) => json!(count).to_string(),
            Field::Json(value) => value.to_string(),
        };
        let object = |row: &Vec<Field>| {
            let fields = self.columns.iter().zip(row);
            let fields =
                fields.format_with(", ", |(key, field), put| put(&format_args!("\"{key}\": {}", value(field))));
            format!("{{{fields}}}")
        };
        format!("[\n    {}\n  ]", self.rows.iter().map(object).format(",\n    "))
    }

    /// A spreadsheet cannot read a fraction such as 1/3. So a column that has one is repeated at the end, as decimals.
    pub fn as_csv(&self) -> String {
        let text = |field: &Field| match field {
            Field::Name(name) => csv::as_text(name),
            Field::Number(value) if value.is_finite() => value.readable(),
            Field::Number(value) => value.to_string(),
            Field::Count(count) => count.iter().join(""),
            Field::Json(value) => value.to_string(),
        };
        let exact = self.rows.iter().map(|row| row.iter().map(text).collect_vec()).collect_vec();
        let has_fraction = |&column: &usize| {
            let mut cells = self.rows.iter().zip(&exact);
            cells.any(|(row, texts)| matches!(row[column], Field::Number(_)) && texts[column].contains('/'))
        };
        let repeated = (0..self.columns.len()).filter(has_fraction).collect_vec();
        let headings = self.columns.iter().map(|&name| name.to_owned());
        let headings = headings.chain(repeated.iter().map(|&column| format!("{} as a decimal", self.columns[column])));
        let with_decimals = |(mut texts, row): (Vec<String>, &Vec<Field>)| {
            for &column in &repeated {
                texts.push(if let Field::Number(value) = &row[column] { csv::decimal(value) } else { String::new() });
            }
            texts
        };
        csv::write_rows(std::iter::once(headings.collect()).chain(exact.into_iter().zip(&self.rows).map(with_decimals)))
    }
}
