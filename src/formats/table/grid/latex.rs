//! Splits a LaTeX table, such as a `tabular`, `array` or `game` environment, into rows and cells.
//!
//! It also converts the LaTeX in a cell to plain text. It knows only the commands that are common in tables.

use super::row::{MAX_SPLIT_CELLS, TextRow, table_too_large_error};
use crate::formats::common::{Problem, Problems, Span};
use crate::game::{GameInfo, PerPlayer};

/// The environments that hold a table, each with the number of its required arguments.
const ENVIRONMENTS: [(&str, usize); 11] = [
    ("game", 2),
    ("game*", 2),
    ("tabular", 1),
    ("tabular*", 2),
    ("tabularx", 2),
    ("longtable", 1),
    ("tblr", 1),
    ("array", 1),
    ("matrix", 0),
    ("pmatrix", 0),
    ("bmatrix", 0),
];

/// The commands that only affect appearance, and so are removed from the text.
///
/// The commands in the first string are removed alone. Those in the second string are removed with one argument, and
/// those in the third with two arguments.
///
/// A command that this file does not know keeps its name in the text. For example, `\sqrt{2}` becomes `sqrt2`. If the
/// name were removed too, the cell would wrongly be read as the number 2.
const FORMATTING_COMMANDS: [&str; 3] = [
    "hline toprule midrule bottomrule hdashline endhead addlinespace centering displaystyle left right quad qquad bf it em \
     bfseries small large underline uline ul overline textbf textit emph text textrm mathrm mathbf mathit bm boldsymbol \
     boxed fbox mbox makecell shortstack ensuremath",
    "cline cmidrule hhline color textcolor cellcolor rowcolor colorbox rotatebox phantom hphantom hspace raisebox",
    "multirow multicolumn rule",
];

/// LaTeX's notation for a comma inside a number, as in `1{,}5`. [`to_plain_text`] keeps the braces, so that `1{,}5` is
/// not later read as the two numbers 1 and 5.
pub(in crate::formats::table) const COMMA_IN_NUMBER: &str = "{,}";
/// Unicode's "invisible plus". [`to_plain_text`] puts it between the two parts of a mixed fraction such as `1\frac12`.
pub(in crate::formats::table) const MIXED_FRACTION_JOINER: char = '\u{2064}';
/// Unicode's "combining overline". [`to_plain_text`] puts it after each repeating digit of a number such as
/// `0.\overline{3}`.
pub(in crate::formats::table) const REPEATING_MARK: char = '\u{305}';

/// The commands that print a single character.
const SYMBOLS: [(&str, char); 6] =
    [("pounds", '£'), ("textsterling", '£'), ("euro", '€'), ("texteuro", '€'), ("textdollar", '$'), ("textminus", '-')];

/// Finds the `\begin` of each table, except in LaTeX comments. Each item is the byte offset, the name of the
/// environment, and its number of arguments.
fn table_starts(source: &str) -> impl Iterator<Item = (usize, &'static str, usize)> {
    source.match_indices("\\begin{").filter_map(|(at, opening)| {
        let rest = &source[at + opening.len()..];
        let is_named = |known: &(&str, usize)| rest.strip_prefix(known.0).is_some_and(|rest| rest.starts_with('}'));
        let (name, arguments) = ENVIRONMENTS.into_iter().find(is_named)?;
        let before = source[..at].rsplit('\n').next()?;
        (!before.replace("\\%", "").contains('%')).then_some((at, name, arguments))
    })
}

/// Returns whether the text contains a LaTeX table.
pub(in crate::formats) fn is_latex(source: &str) -> bool {
    table_starts(source).next().is_some()
}

/// Removes a group between `open` and `close` from the start of `text`, and returns what is inside it.
///
/// Returns `None` if `text` does not begin with `open`. A group that is never closed extends to the end of the text.
fn take_group<'s>(text: &mut &'s str, [open, close]: [char; 2]) -> Option<&'s str> {
    let (inside, mut depth) = (text.trim_start().strip_prefix(open)?, 1);
    let end = inside.find(|sign| {
        depth += i32::from(sign == open) - i32::from(sign == close);
        depth == 0
    });
    let (inside, rest) = end.map_or((inside, ""), |end| (&inside[..end], &inside[end + 1..]));
    *text = rest;
    Some(inside)
}

/// Removes one argument from the start of `text` and returns it. Any optional arguments before it are discarded.
///
/// An argument is a group in braces, or else a single character.
fn take_argument<'s>(text: &mut &'s str) -> &'s str {
    while take_group(text, ['[', ']']).or_else(|| take_group(text, ['(', ')'])).is_some() {}
    take_group(text, ['{', '}']).unwrap_or_else(|| {
        let rest = text.trim_start();
        let first;
        (first, *text) = rest.split_at(rest.chars().next().map_or(0, char::len_utf8));
        first
    })
}

/// Returns the rows of the first table in `source`. For a `game` environment, also returns the title and the players'
/// names.
pub(super) fn split<'s>(source: &'s str, problems: &mut Problems) -> Result<(Vec<TextRow<'s>>, GameInfo), Problem> {
    let Some((at, name, arguments)) = table_starts(source).next() else { return Ok(Default::default()) };
    let (opening, closing) = (format!("\\begin{{{name}}}"), format!("\\end{{{name}}}"));
    let unclosed = || Problem::new(Span::new(at, opening.len()), "this table never ends", format!("add `{closing}`"));
    let end = at + source[at..].find(&closing).ok_or_else(unclosed)?;
    if let Some((other, ..)) = table_starts(source).find(|other| other.0 > end) {
        problems.warn(Span::new(other, 1), "only the file's first table is read", "give each game a file of its own");
    }
    let mut body = &source[at + opening.len()..end];
    for _ in 0..arguments {
        take_argument(&mut body);
    }
    let mut info = GameInfo::default();
    if name.starts_with("game") {
        let options: Vec<String> =
            std::iter::from_fn(|| take_group(&mut body, ['[', ']'])).take(3).map(to_plain_text).collect();
        match &options[..] {
            [title] => info.name.clone_from(title),
            [first, second, title @ ..] => {
                info.name = title.concat();
                if !first.is_empty() && !second.is_empty() {
                    info.player_names = PerPlayer::two([first.clone(), second.clone()]);
                }
            }
            [] => {}
        }
    }
    Ok((rows(&source[..end], end - body.len())?, info))
}

/// Splits the body of a table into rows. The body runs from the byte `start` to the end of `source`.
fn rows(source: &str, mut start: usize) -> Result<Vec<TextRow<'_>>, Problem> {
    let (mut rows, mut cells, mut cell, mut count) = (Vec::new(), Vec::new(), String::new(), 0);
    let mut rest = &source[start..];
    loop {
        let ends_row = ["\\\\", "\\tabularnewline"].into_iter().find(|end| rest.starts_with(end));
        let ends_cell = ["&", "\\>"].into_iter().find(|end| rest.starts_with(end));
        let Some(ending) = ends_row.or(ends_cell).or(rest.is_empty().then_some("")) else {
            let signs = if rest.starts_with('\\') { 2 } else { 1 };
            let taken = rest.char_indices().nth(signs).map_or(rest.len(), |(at, _)| at);
            let comment = rest.starts_with('%').then(|| rest.find('\n').unwrap_or(rest.len()));
            cell.push_str(if comment.is_some() { "" } else { &rest[..taken] });
            rest = &rest[comment.unwrap_or(taken)..];
            continue;
        };
        rest = &rest[ending.len()..];
        let spanned =
            cell.split_once("\\multicolumn").and_then(|(_, mut after)| take_argument(&mut after).trim().parse().ok());
        let width = spanned.unwrap_or(1_usize).clamp(1, MAX_SPLIT_CELLS);
        count += width;
        if count > MAX_SPLIT_CELLS {
            return Err(table_too_large_error());
        }
        cells.push(to_plain_text(&std::mem::take(&mut cell)));
        cells.resize(cells.len() + width - 1, String::new());
        if ends_cell.is_none() {
            rows.extend(TextRow::new(std::mem::take(&mut cells), source, start));
            if ending.is_empty() {
                return Ok(rows);
            }
            // `\\[2pt]` adds space below the row.
            if rest.starts_with('[') {
                take_group(&mut rest, ['[', ']']);
            }
            start = source.len() - rest.len();
        }
    }
}

/// Converts LaTeX to plain text that is close to what LaTeX would print. For example, `$\frac{1}{2}$` becomes `1/2`.
pub(in crate::formats::table) fn to_plain_text(mut text: &str) -> String {
    // In LaTeX text, `--` prints a dash. Users often write it as a minus sign, so `--3` becomes `-3`.
    if text
        .trim_start()
        .strip_prefix("--")
        .is_some_and(|rest| rest.starts_with(|next: char| next.is_ascii_digit() || next == '\\'))
    {
        text = &text.trim_start()[1..];
    }
    let mut out = String::new();
    while let Some(sign) = text.chars().next() {
        if let Some(rest) = text.strip_prefix(COMMA_IN_NUMBER) {
            out.push_str(COMMA_IN_NUMBER);
            text = rest;
            continue;
        }
        text = &text[sign.len_utf8()..];
        if sign != '\\' {
            out.extend(Some(if sign == '~' { ' ' } else { sign }).filter(|sign| !"${}".contains(*sign)));
            continue;
        }
        let name;
        (name, text) = text.split_at(text.find(|sign: char| !sign.is_ascii_alphabetic()).unwrap_or(text.len()));
        let ends_in_digit = |text: &str| text.ends_with(|last: char| last.is_ascii_digit() || last == REPEATING_MARK);
        let before_mark = out.strip_suffix('.').or(out.strip_suffix(COMMA_IN_NUMBER));
        let is_in_number = ends_in_digit(before_mark.unwrap_or(&out)) || before_mark.is_some_and(str::is_empty);
        if ["overline", "bar", "dot"].contains(&name) && is_in_number {
            out.extend(take_argument(&mut text).chars().flat_map(|digit| [digit, REPEATING_MARK]));
        } else if name == "num" {
            // `\num` comes from the siunitx package, and its argument is always one number. So a comma in it never
            // separates two numbers. Write each comma as `COMMA_IN_NUMBER` to show that.
            out.push_str(&take_argument(&mut text).replace(COMMA_IN_NUMBER, ",").replace(',', COMMA_IN_NUMBER));
        } else if let Some(&(_, symbol)) = SYMBOLS.iter().find(|symbol| symbol.0 == name) {
            out.push(symbol);
        } else if let Some(arguments) =
            FORMATTING_COMMANDS.iter().position(|names| names.split(' ').any(|known| known == name))
        {
            for _ in 0..arguments {
                take_argument(&mut text);
            }
        } else if ["frac", "tfrac", "dfrac", "nicefrac", "sfrac", "diagbox", "backslashbox"].contains(&name) {
            if ends_in_digit(out.trim_end()) {
                out = format!("{}{MIXED_FRACTION_JOINER}", out.trim_end());
            }
            out.extend([take_argument(&mut text), "/", take_argument(&mut text)]);
        } else if let Some(escaped) = text.chars().next().filter(|_| name.is_empty()) {
            text = &text[escaped.len_utf8()..];
            match escaped {
                ',' | ';' | ':' | ' ' => out.push(' '),
                '(' | ')' | '!' => {}
                // Keep a backslash that stands before a digit. Otherwise `3\4` would become the number 34.
                '0'..='9' => out.extend(['\\', escaped]),
                _ => out.push(escaped),
            }
        } else {
            out.push_str(name);
        }
    }
    out.split_whitespace().collect::<Vec<_>>().join(" ")
}
