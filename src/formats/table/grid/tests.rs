//! Tests of how a table file is split into rows and cells.

use super::*;

fn split(source: &str) -> TextGrid<'_> {
    let (separator, _) = best_separator(source, &|text| text.replace(',', ".").parse::<f64>().is_ok()).unwrap();
    TextGrid::split(source, separator, &mut Problems::default()).unwrap()
}

fn texts(source: &str) -> String {
    let rows = split(source).rows.into_iter().map(|row| row.texts_from(0).collect::<Vec<_>>().join("¦"));
    rows.collect::<Vec<_>>().join(" / ")
}

#[test]
fn one_separator_is_chosen_for_the_whole_file() {
    for (source, expected) in [
        ("Plan,a,b\nPlan 1,2,3\nPlan 2,4,5", "Plan¦a¦b / Plan 1¦2¦3 / Plan 2¦4¦5"),
        (";a;b\nu;1,5;2,5\nd;3,5;4,5", "¦a¦b / u¦1,5¦2,5 / d¦3,5¦4,5"),
        ("Plan 1   2   3\nPlan 2   4   5", "Plan 1¦2¦3 / Plan 2¦4¦5"),
        ("| | a | b |\n|-|-|-|\n| Plan 1 | 2 | 3 |", "¦¦a¦b / ¦Plan 1¦2¦3"),
        ("1,5 2,5\n3,5 4,5", "1,5¦2,5 / 3,5¦4,5"),
        ("state  a b\nu      1  2\nd      3  4", "state¦a¦b / u¦1¦2 / d¦3¦4"),
        ("who,when,value\nPlan 1,May 5,2\nPlan 2,May 5,3", "who¦when¦value / Plan 1¦May 5¦2 / Plan 2¦May 5¦3"),
        ("\\begin{tabular}{cc} \\hline & a \\\\ u & $1{,}5$ \\end{tabular}", "¦a / u¦1{,}5"),
    ] {
        assert_eq!(texts(source), expected);
    }
}

#[test]
fn a_row_knows_what_stands_above_it() {
    let grid = split("x,a,b\r\n-,-,-\r\nu,1,2\r\nm,3,4\r\n\r\nd,5,6\r\n,,\r\ne,7,8");
    let above: Vec<_> = grid.rows.iter().map(|row| row.line_above).collect();
    assert_eq!(above, [LineAbove::Row, LineAbove::Rule, LineAbove::Row, LineAbove::Empty, LineAbove::Empty]);
}
