//! Tables of payoffs, as spreadsheets save them and people paste them.

use fastrand::Rng;
use regret::{Game, Player};

use crate::{answer, read, refusal};

#[test]
fn a_table_is_read_however_it_was_saved() {
    let tables = [
        ",l,r\nu,\"1.5, 1\",\"0, 0\"\nd,\"0, 0\",\"1, 0\"",
        "A title,,\n,,\n,l,r\nu,(1.5, 1),(0, 0)\n\nd,[0, 0],(1,0)\nSource: mine,,",
        "sep=;\r\n;l;r\r\nu;\"1,5; 1\";0 0\r\nd;(0; 0);1, 0",
        "\tl\tr\nu\t1.5,1\t0,0\nd\t0,0\t1,0",
        "| | l | r |\n|---|---|---|\n| u | 3/2, 1 | 0, 0 |\n| d | 0, 0 | 1, 0 |",
        "    l       r\nu  (1.5, 1)  0,0\nd  0,0  1,0",
        "        go left  go right\ngo up   1.5, 1   0, 0\ngo down  0, 0    1, 0",
        "Matrix: a title like a key\nl r\nu 1.5, 1 0, 0\nd 0, 0 1, 0",
        ",,Bob,\n,,l,r\nAnn,u,1.5;1,0;0\n,d,0;0,1;0",
        "l,r\n\"(1.5, 1)\",\"(0, 0)\"\n\"(0, 0)\",\"(1, 0)\"",
        "Bob        l       r\nAnn\nu   (1.5, 1)  (0, 0)\nd     (0, 0)  (1, 0)",
        "mygame\n2 2\n3/2 0\n0 1\n1 0\n0 0",
        "1.5,1 0,0\n0,0 1,0",
        "Price\t1,5\t2,5\n1,5\t1,5; 1\t0; 0\n2,5\t0; 0\t1; 0",
        "* a comment\n2 2\n\n3/2 0\n0 1\n\n1 0\n0 0",
    ];
    for table in tables {
        assert_eq!(answer(&read(table)), "1 0, 0 0 => 3/2 1", "{table}");
    }
    assert_eq!(read(tables[1]).name(), "A title");
    assert_eq!(Player::BOTH.map(|player| read(tables[8]).player_name(player).to_owned()), ["Ann", "Bob"]);
}

#[test]
fn what_could_be_read_in_two_ways_is_refused() {
    for (table, cause) in [
        (",l,r\nu,1,2\nd,3,4", "2:3: error: `1` is a single number"),
        ("1,2\n3,4", "single number"),
        ("    l r\nup  1 2\ndown  3 4", "single number"),
        (";l;r\nu;1,5;2,5\nd;3,5;4,5", "decimal comma"),
        (";l;r\nu;1 000;2 000\nd;3 000;4 500", "a thousands separator"),
        (";l;r\nu;(1.000; 2,5);(0; 0)\nd;(0; 0);(1; 1)", "thousands"),
        ("\tl\tr\nu\t1,2,3\t1,2,3\nd\t1,2,3\t1,2,3", "not a pair"),
        (",l,r\nu,x,y\nd,(1;2),(3;4)", "2:3: error: `x` is not a pair"),
        (",l,l\nu,(1;2),(3;4)", "1:4: error: the strategy `l` is repeated"),
    ] {
        assert!(refusal(table, "t.csv").contains(cause), "{}", refusal(table, "t.csv"));
    }
}

/// Returns a table in a random style. The caller can ask for one cell to be invalid.
fn written(rng: &mut Rng, payoffs: &[Vec<[i32; 2]>], spoilt: Option<(usize, usize)>) -> String {
    let separator = [",", ";", "\t", " | "][rng.usize(..4)];
    let (between, [open, close]) =
        ([", ", "; ", " "][rng.usize(..3)], [["", ""], ["(", ")"], ["[", "]"]][rng.usize(..3)]);
    let (margin, corner) = (separator.repeat(rng.usize(..2)), ["", "Ann/Bob"][rng.usize(..2)]);
    let quote = if separator == " | " { "" } else { "\"" };
    let mut text = ["", "A game\n", "Week 1, part 2\n\n"][rng.usize(..3)].to_owned() + &margin + corner;
    text.extend((0..payoffs[0].len()).map(|column| format!("{separator}c {column}")));
    for (row, cells) in payoffs.iter().enumerate() {
        text.extend([["\n", "\r\n", "\n\n"][rng.usize(..3)], &margin, "r ", &row.to_string()]);
        text.extend(cells.iter().enumerate().map(|(column, [first, second])| match spoilt {
            Some(place) if place == (row, column) => separator.to_owned() + ["", "x", "7"][rng.usize(..3)],
            _ => format!("{separator}{quote}{open}{first}{between}{second}{close}{quote}"),
        }));
    }
    text
}

#[test]
fn random_tables_come_back_whole_and_a_spoilt_cell_is_never_passed_over() {
    for seed in 0..500 {
        let mut rng = Rng::with_seed(seed);
        let (rows, columns) = (rng.usize(2..5), rng.usize(2..5));
        let payoffs: Vec<Vec<_>> =
            (0..rows).map(|_| (0..columns).map(|_| [rng.i32(-9..99), rng.i32(-9..99)]).collect()).collect();
        let text = written(&mut rng, &payoffs, None);
        let Game::Matrix(matrix) = read(&text) else { panic!("{text}") };
        let entry =
            |row, column| matrix.entry(row, column).map(|pair| pair.map(|number| number.to_string().parse().unwrap()));
        let found: Vec<Vec<[i32; 2]>> =
            (0..5).map(|row| (0..5).map_while(|column| entry(row, column)).collect()).collect();
        assert!(found[..rows] == payoffs && found[rows].is_empty(), "{text}");
        let place = (rng.usize(..rows), rng.usize(..columns));
        let text = written(&mut rng, &payoffs, Some(place));
        assert!(regret::parse(text.as_str(), "t.csv").is_err(), "{text}");
    }
}

#[test]
fn one_number_a_cell_is_shared_unless_an_opponent_is_named() {
    let entry = |keys: &str| {
        let Game::Matrix(matrix) = read(&format!("matrix: {{rows: [1], columns: [2], {keys}}}")) else {
            panic!("{keys}")
        };
        matrix.entry(0, 0).unwrap().map(|number| number.to_string()).join(" ")
    };
    assert_eq!(entry("costs: [[3]]"), "3 3");
    assert_eq!(entry("opponent: nature, costs: [[1/3]]"), "1/3 0");
    assert_eq!(entry("opponent: zero-sum, payoffs: row - column"), "-1 1");
    let refused = refusal("matrix: {rows: [a], columns: [b], opponent: nature, costs: [[[1, 2]]]}", "m.yaml");
    assert!(refused.contains("each cell must have one number"), "{refused}");
}

#[test]
fn typeset_tables_are_read_without_their_marks() {
    let tables = [
        "# Week 1\n\n| | **l** | $r$ |\n|:-|:-:|-:|\n| **u** | **(1.5, 1)** | $0,0$ |\n| d | <u>0</u>, –1 | 1*, __0__ |",
        "\\begin{game}{2}{2}[Ann][Bob][Week 1]\n & $l$ & $r$\\\\\n$u$ & $\\frac{3}{2},1$ & $0,0$\\\\\n$d$ & $0,-1$ & $1^*,0^{*}$\n\\end{game}",
        "% \\begin{tabular}{c}\n\\begin{table}\\begin{tabular}[t]{cc|c|c|}\n & & \\multicolumn{2}{c}{Bob}\\\\ \\cline{3-4}\n\
         & \\multicolumn{1}{c}{} & l & r \\\\[2pt] \\hline % a & b\n\\multirow{2}*{Ann} & u & $(\\underline{1.5},\\,\\mathbf{1})$ & \\(0, 0\\) \\\\\n\
         & \\textbf{d} & $0, −1$ & \\textcolor{red}{1},~0 \\\\ \\bottomrule\n\\end{tabular}\\end{table}",
        ",,Bob,Bob\n,,l,r\nwho,what,,\nAnn,u,\"(1.5, 1)\",\"(0, 0)\"\nAnn,d,\"(0, -1)\",\"(1, 0)\"",
        "            Bob\n              l       r\nAnn u  (1.5, 1)  (0, 0)\n    d   (0, -1)  (1, 0)",
        ", l, r\nu, \"1.5, 1\",  \"0, 0\"\nd, \"0, -1\", \"1, 0\"",
    ];
    for (index, table) in tables.into_iter().enumerate() {
        let game = regret::parse(table, if table.contains("begin") { "t.tex" } else { "t" }).unwrap();
        let Game::Matrix(matrix) = &game else { panic!("{table}") };
        let cells = [(0, 0), (0, 1), (1, 0), (1, 1)].map(|(row, column)| matrix.entry(row, column).unwrap());
        assert_eq!(
            cells.map(|[first, second]| format!("{first} {second}")),
            ["3/2 1", "0 0", "0 -1", "1 0"],
            "{table}"
        );
        assert_eq!(Player::BOTH.map(|player| matrix.strategies(player).join(" ")), ["u d", "l r"], "{table}");
        assert_eq!(game.player_name(Player::Two) == "Bob", (1..5).contains(&index), "{table}");
    }
    let Game::Matrix(signs) = read(",+,-\n+,(1;1),(0;0)\n-,(0;0),(2;2)") else { panic!() };
    assert_eq!(signs.strategies(Player::Two), ["+", "-"]);
}

#[test]
fn a_cell_that_only_looks_like_a_pair_is_refused() {
    for cell in ["\\sqrt{2}, 1", "1\\frac32, 1", "2^{3}, 1", "2*3, 1", "x_1, 1"] {
        let table = format!("\\begin{{array}}{{ccc}} & l & r \\\\ u & {cell} & 0,0 \\\\ d & 0,0 & 1,0 \\end{{array}}");
        assert!(refusal(table, "t.tex").contains("is not a pair"), "{cell}");
    }
    for first_row in ["u  ?1,1  ?3,0", "u  high  low"] {
        let message = refusal(format!("   l  r\n{first_row}\nm  0,3  2,2\nd  1,1  0,0"), "t.txt");
        assert!(message.starts_with("t.txt:2:4: error"), "{message}");
    }
    for cells in ["8,900\t7,100", "1 200\t2 500", "0,125\t1,5", "950\t1,200", "1.200,50\t3.400,25", "-1,05\t12,5"] {
        assert!(refusal(format!("\tl\tr\nu\t{cells}\nd\t{cells}"), "t.tsv").contains("--opponent nature"), "{cells}");
    }
    assert!(refusal(format!("3000 3000\n{}", "1 ".repeat(50_000)), "t.txt").contains("past the limit"));
}

#[test]
fn probabilities_are_checked_and_are_written_back() {
    let file = |keys: &str| format!("matrix: {{rows: [a], columns: [x, y], payoffs: [[1, 2]], {keys}}}");
    let game = read(&file("opponent: nature, probabilities: [1/3, 1 - 1/3]"));
    for format in [regret::Format::Yaml, regret::Format::Json] {
        let written = regret::write(&game, format).unwrap();
        assert!(written.contains(r#"["1/3", "2/3"]"#), "{written}");
        assert_eq!(regret::write(&read(&written), format).unwrap(), written);
    }
    for (keys, cause) in [
        ("opponent: nature, probabilities: [0.5, 0.6]", "add up to 1.1"),
        ("opponent: nature, probabilities: [1]", "lists 1 number, but the matrix has 2 columns"),
        ("opponent: nature, probabilities: [2, -1]", "cannot be negative"),
        ("opponent: nature, probabilities: 1", "must be a list"),
        ("opponent: zero-sum, probabilities: [1, 0]", "only for a decision against nature"),
    ] {
        assert!(refusal(file(keys), "m.yaml").contains(cause), "{keys}");
    }
}

/// Writes a whole number of hundreds in one of the ways that spreadsheets do.
fn in_notation(hundreds: i32, notation: usize) -> String {
    let size = hundreds.abs();
    let grouped = if size < 10 { (100 * size).to_string() } else { format!("{},{}00", size / 10, size % 10) };
    match (notation, hundreds.signum()) {
        (0, _) => (100 * hundreds).to_string(),
        (1, 0) => "$-".to_owned(),
        (1, -1) => format!("(${grouped})"),
        (1, _) => format!("${grouped}"),
        (_, sign) => format!("{}{}.{}K", if sign < 0 { "-" } else { "" }, size / 10, size % 10),
    }
}

#[test]
fn random_decision_tables_come_back_whole_and_a_spoilt_cell_is_never_passed_over() {
    use regret::general::{self, Opponent, ReadOptions};
    for seed in 0..1000 {
        let mut rng = Rng::with_seed(seed);
        let (choices, states, notation) = (rng.usize(2..6), rng.usize(2..6), rng.usize(..3));
        let payoffs: Vec<Vec<i32>> = (0..choices).map(|_| (0..states).map(|_| rng.i32(-30..99)).collect()).collect();
        let (has_maximum, has_total, has_weights) = (rng.bool(), rng.bool(), rng.bool());
        let line = |name: String, numbers: &[i32]| {
            let maximum = numbers.iter().max().filter(|_| has_maximum);
            let cells = numbers.iter().chain(maximum).map(|&number| in_notation(number, notation));
            std::iter::once(name).chain(cells).collect::<Vec<_>>()
        };
        let header = (0..states).map(|state| format!("s {state}")).chain(has_maximum.then(|| "Max".to_owned()));
        let mut lines =
            vec![std::iter::once(["x", "Table"][rng.usize(..2)].to_owned()).chain(header).collect::<Vec<_>>()];
        lines.extend(payoffs.iter().enumerate().map(|(choice, row)| line(format!("c {choice}"), row)));
        let totals: Vec<i32> = (0..states).map(|state| payoffs.iter().map(|row| row[state]).sum()).collect();
        lines.extend(has_total.then(|| line("Total".to_owned(), &totals)));
        let weights = std::iter::once("Probability".to_owned()).chain((0..states).map(|_| format!("1/{states}")));
        lines.extend(has_weights.then(|| weights.chain(has_maximum.then(|| "-".to_owned())).collect()));

        let (separator, is_transposed) = ([",", ";", "\t", " | ", "   "][rng.usize(..5)], rng.bool());
        let title = ["", "Week 3\n\n"][rng.usize(..2)];
        let read = |lines: &[Vec<String>]| {
            let turned: Vec<Vec<_>> =
                (0..lines[0].len()).map(|at| lines.iter().map(|line| line[at].clone()).collect()).collect();
            let quote = |cell: &String| if separator == "," { format!("\"{cell}\"") } else { cell.clone() };
            let rows = if is_transposed { &turned } else { lines }.iter();
            let rows: Vec<_> = rows.map(|row| row.iter().map(quote).collect::<Vec<_>>().join(separator)).collect();
            let text = title.to_owned() + &rows.join("\n");
            let mut options = ReadOptions::default();
            (options.opponent, options.transpose) = (Some(Opponent::Nature), is_transposed.then_some(true));
            (general::parse_with(text.as_str(), "t.csv", &options).map(|loaded| loaded.game), text)
        };
        let (Ok(general::Game::Matrix(matrix)), text) = read(&lines) else { panic!("{:?}", read(&lines)) };
        let entry = |choice, state| Some(matrix.entry(&[choice, state])?[0].to_string().parse::<i32>().unwrap() / 100);
        let found: Vec<Vec<i32>> =
            (0..=choices).map(|choice| (0..9).map_while(|state| entry(choice, state)).collect()).collect();
        assert!(found[..choices] == payoffs && found[choices].is_empty(), "{text}");
        lines[1 + rng.usize(..choices)][1 + rng.usize(..states)] = ["", "n/a", "x", "5~1"][rng.usize(..4)].to_owned();
        let (spoilt, text) = read(&lines);
        assert!(spoilt.is_err(), "{text}");
    }
}
