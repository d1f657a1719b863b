//! Recognises files from other tools that this program cannot read, such as a list of a graph's edges.
//!
//! Such a file would cause a confusing error. The module `read` uses the heuristics here to replace that error with a
//! message that says how to convert the file.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::common::{Problem, Span, TableOptions, parse_number};
use crate::game::Opponent;

/// The number of lines at the start of a file that are examined for a list of edges.
const SAMPLE_LINES: usize = 200;

/// Returns advice on how to turn a graph into a game file.
///
/// The advice includes an example of one edge, written in two ways. `line` is the edge in the other tool's format, such
/// as `a b 3`. `edge` is the same edge in a game file, such as `{from: a, to: b, cost: 3}`.
fn advice_for_graph(line: &str, edge: &str) -> String {
    format!(
        "rewrite it as a game file in YAML. For example, a line such as `{line}` becomes the edge `{edge}`. \
         A game file must also say where the game starts, where it ends, and who moves at each node. \
         `regret new FILE` writes an example"
    )
}

/// Returns the position of `line` in `source`. `line` must be a slice of `source`.
fn span_of(source: &str, line: &str) -> Span {
    Span::new(line.as_ptr().addr() - source.as_ptr().addr(), line.len())
}

/// Returns an error message if `source` is a DIMACS file. Such a file has a line like `p sp 4 5`, with only comments
/// before it.
pub(super) fn detect_dimacs(source: &str) -> Option<Problem> {
    let line =
        source.lines().map(str::trim).find(|line| line.split_whitespace().next().is_some_and(|word| word != "c"))?;
    let words = line.split_whitespace().take(6).collect_vec();
    let ["p", kind, sizes @ ..] = &words[..] else { return None };
    if sizes.len() < 2 || sizes.iter().any(|size| size.parse::<u64>().is_err()) {
        return None;
    }
    let (cause, help) = match *kind {
        "cnf" | "wcnf" => (
            "this seems to be a logical formula in the DIMACS format, and not a game",
            "write the game as an arena or a matrix; `regret new FILE` writes an example".to_owned(),
        ),
        "sp" | "edge" | "edges" | "col" | "max" | "min" | "asn" | "tw" => (
            "this seems to be a graph in the DIMACS format, and not a game",
            advice_for_graph("a 1 2 5", "{from: 1, to: 2, cost: 5}"),
        ),
        _ => return None,
    };
    Some(Problem::new(span_of(source, line), cause, help))
}

/// Returns an error message if `source` is a decision tree saved as JSON by the tool `SilverDecisions`.
pub(super) fn detect_silver_decisions(source: &str) -> Option<Problem> {
    let has_key = |key: &str| source.split(key).skip(1).any(|after| after.trim_start().starts_with(':'));
    (source.trim_start().starts_with('{') && (has_key("\"SilverDecisions\"") || has_key("\"childEdges\""))).then(|| {
        Problem::without_span(
            "this seems to be a decision tree from SilverDecisions, which the program cannot read",
            "write it as a CSV table with one row for each plan and one column for each state of nature, and open that \
             with `--opponent nature`. If the tree has several stages, a plan says what to do at every decision node",
        )
    })
}

/// Splits a line of an edge list into at most six fields. Drops arrows such as `->`, and the attributes in braces that
/// networkx writes.
fn fields(line: &str) -> Vec<&str> {
    let parts = line.split('{').next().unwrap_or_default().split([' ', '\t', ',', ';', '"']);
    parts.flat_map(|part| part.split("->")).filter(|part| !part.is_empty() && *part != "--").take(6).collect()
}

fn is_edge_header(fields: &[&str]) -> bool {
    const HEADERS: [&str; 7] =
        ["from to", "source target", "source destination", "src dst", "tail head", "u v", "node1 node2"];
    fields.len() > 1 && HEADERS.contains(&fields[..2].join(" ").to_lowercase().as_str())
}

/// How certain it is that a text is a list of edges.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Certainty {
    /// The nodes have names, the lines have arrows, or there is a header such as `from to`.
    Certain,
    /// The nodes are consecutive numbers, such as 1, 2, 3. So the text could also be a table of numbers.
    Possible,
}

/// Guesses whether the lines are a list of edges. Each edge is one line, with two nodes and up to two numbers. Returns
/// `None` if the lines are something else.
fn recognise_edges(lines: &[&str]) -> Option<Certainty> {
    let rows = lines.iter().map(|line| fields(line)).collect_vec();
    let (first, rest) = rows.split_first()?;
    let has_header = is_edge_header(first);
    let has_size_line = first.len() <= 2 && rest.first().is_some_and(|second| second.len() > first.len());
    let edges = if has_header || has_size_line { rest } else { &rows };
    let is_number = |field: &&str| parse_number(field, Span::default()).is_ok();
    let is_edge = |edge: &Vec<&str>| (2..=4).contains(&edge.len()) && edge[2..].iter().all(is_number);
    if edges.len() < 2 || !edges.iter().all(is_edge) || !edges.iter().map(Vec::len).all_equal() {
        return None;
    }
    let [tails, heads] = [0, 1].map(|end| edges.iter().map(|edge| edge[end]).collect::<BTreeSet<_>>());
    let loops = edges.iter().filter(|edge| edge[0] == edge[1]).count();
    // A table of payoffs can look like a list of edges, if each line is `row column number`. To tell them apart,
    // compare the first fields of all lines (`tails`) with the second fields (`heads`).
    //
    // In a graph, some node is both a tail and a head, and few lines have the same name twice. In a table, the rows and
    // the columns may have different names, so that no name is in both sets. Or they have the same names, and then many
    // lines have the same name twice, as in `a a 3`.
    let is_connected = !tails.is_disjoint(&heads) && 2 * loops < tails.len();
    if has_header || (is_connected && (!heads.iter().any(is_number) || lines[0].contains("->"))) {
        return Some(Certainty::Certain);
    }
    let nodes: BTreeSet<usize> = tails.union(&heads).map(|node| node.parse().ok()).collect::<Option<_>>()?;
    let has_no_gaps = nodes.first()? <= &1 && nodes.last()? - nodes.first()? < nodes.len();
    (is_connected && has_no_gaps && edges.len() > 2).then_some(Certainty::Possible)
}

/// Returns an error message if `source` seems to be a list of edges, such as `a b 3`.
///
/// The caller has already tried to read `source` as a table of payoffs. `as_table` is the error from that attempt, or
/// `None` if it succeeded.
///
/// Some texts could be a list of edges or a table. Such a text is reported only if reading it as a table failed, and
/// the user did not give the option `--opponent`.
pub(super) fn detect_edge_list(source: &str, as_table: Option<&Problem>, options: TableOptions) -> Option<Problem> {
    let lines = source.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with(['#', '%']));
    let lines = lines.take(SAMPLE_LINES).collect_vec();
    let (certainty, at) = (recognise_edges(&lines)?, span_of(source, lines[0]));
    let help = advice_for_graph("a b 3", "{from: a, to: b, cost: 3}");
    if certainty == Certainty::Certain {
        return Some(Problem::new(at, "this seems to be a list of a graph's edges, and not a game", help));
    }
    let table_error = as_table.filter(|_| options.opponent.is_none())?;
    let nature = options.format_opponent(Opponent::Nature);
    let help = format!("if it is a table, add {nature}. If it is a graph, {help}");
    let cause = "this seems to be a list of a graph's edges, though it could be a table with one number in each cell";
    let problem = Problem::new(at, cause, help);
    Some(if table_error.is_ambiguity() {
        problem.with_question(cause, table_error.interpretations().to_vec())
    } else {
        problem
    })
}
