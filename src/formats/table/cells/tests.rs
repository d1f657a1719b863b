//! Tests of how the text of one table cell is read as a number, a pair, a name or a blank.

use itertools::Itertools;

use super::*;

fn read(text: &str, content: ValueKind, mark: DecimalMark) -> String {
    let cell = ParsedCell::read(text, content, mark);
    let numbers = cell.quantities().iter().map(|quantity| &quantity.value).join(" & ");
    if numbers.is_empty() { format!("{cell:?}") } else { numbers }
}

#[test]
fn numbers_are_read_as_people_write_them() {
    for (text, value) in [
        ("12%", "12"),
        ("-6.5 %", "-13/2"),
        ("(300)", "-300"),
        ("($4,000.50)", "-8001/2"),
        ("$ (4,000)", "-4000"),
        ("$-", "0"),
        ("- €", "0"),
        ("-$50K", "-50000"),
        ("$-1.2M", "-1200000"),
        ("$5MM", "5000000"),
        ("2 Mio. €", "2000000"),
        ("£2.5bn", "2500000000"),
        ("3 million EUR", "3000000"),
        ("Rs. 1,50,000", "150000"),
        ("1'200", "1200"),
        ("1\u{a0}200", "1200"),
        ("1 1/2", "3/2"),
        ("-2 3/4", "-11/4"),
        ("1½", "3/2"),
        ("7 / 2", "7/2"),
        ("$-1\\frac12$", "-3/2"),
        ("$0.1\\overline{6}$", "1/6"),
        ("0.\\overline{142857}", "1/7"),
        ("$\\overline{3}$", "3"),
        ("1{,}500", "1500"),
        ("--\\$200", "-200"),
        ("\\$200", "200"),
        ("**−2e3**", "-2000"),
    ] {
        assert_eq!(read(text, ValueKind::Singles, DecimalMark::Point), value, "{text}");
    }
    for (text, value) in [("1{,}5", "3/2"), ("1.200,5 €", "2401/2"), ("(2,5%)", "-5/2"), ("0{,}\\bar{3}", "1/3")] {
        assert_eq!(read(text, ValueKind::Singles, DecimalMark::Comma), value, "{text}");
    }
}

#[test]
fn a_text_outside_the_grammar_is_never_a_number() {
    let malformed = [
        "5~100",
        "3\\4",
        "3$4",
        "2*3",
        "3{4}",
        "1/0",
        "1/2/3",
        "--3",
        "(-3)",
        "$5%",
        "$5€",
        "5KK",
        "12 kg",
        "1.2.3",
        "10-20",
        "1,2,3",
        "1\\overline{3}",
        "0.\\overline{3}4",
        "0.333...",
        "2^{3}",
    ];
    for (text, mark) in malformed.into_iter().cartesian_product(DecimalMark::BOTH) {
        assert_eq!(read(text, ValueKind::Singles, mark), "Malformed", "{text}");
    }
    for (text, kind) in
        [("", "Blank"), ("N/A", "Blank"), ("—", "Blank"), ("none", "Name"), ("S1", "Name"), ("K", "Name")]
    {
        assert_eq!(read(text, ValueKind::Singles, DecimalMark::Point), kind, "{text}");
    }
}

#[test]
fn the_content_of_the_table_decides_between_a_pair_and_a_number() {
    for (text, as_pairs, as_singles) in [
        ("3,5", "3 & 5", "7/2"),
        ("1 1/2", "1 & 1/2", "3/2"),
        ("1 3/2", "1 & 3/2", "1 & 3/2"),
        ("1{,}5", "3/2", "3/2"),
        ("\\num{1,5}", "3/2", "3/2"),
        ("1{,}5,2", "3/2 & 2", "3/2 & 2"),
        ("(1 1/2; 2K)", "3/2 & 2000", "3/2 & 2000"),
        ("1 000", "1000", "1000"),
    ] {
        assert_eq!(read(text, ValueKind::Pairs, DecimalMark::Comma), as_pairs, "{text}");
        assert_eq!(read(text, ValueKind::Singles, DecimalMark::Comma), as_singles, "{text}");
    }
}
