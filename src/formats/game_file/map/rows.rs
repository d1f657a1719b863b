//! Rows of a `floor` that YAML joins, or takes for comments, before the map is read.
//!
//! Only the source shows either, so this looks at its lines.

use itertools::Itertools;

use crate::formats::common::{Problem, Span};

const MEND: &str = "write `floor: |`, and give every row below it the same indentation";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Style {
    /// `|`, which keeps the rows.
    Literal,
    /// `>`, or nothing: neighbouring rows are joined by a space.
    Folded,
    Quoted,
}

/// The lines that are written under `floor:`.
pub(in crate::formats::game_file) struct WrittenRows<'s> {
    source: &'s str,
    style: Style,
    /// What follows the colon, unless it only gives the style.
    inline: &'s str,
    /// Whether a digit says how far the rows are indented, as in `|2`.
    has_set_indent: bool,
    below: Vec<&'s str>,
}

fn indent(line: &str) -> usize {
    line.len() - line.trim_start_matches(' ').len()
}

impl<'s> WrittenRows<'s> {
    /// `None` unless `floor:` begins a line.
    pub fn find(source: &'s str) -> Option<Self> {
        let mut lines = source.lines();
        let (key_indent, value) = lines.find_map(|line| {
            let (key, value) = line.split_once(':')?;
            key.trim().eq_ignore_ascii_case("floor").then(|| (indent(line), value.trim()))
        })?;
        let below = lines.take_while(|line| line.trim().is_empty() || indent(line) > key_indent).collect_vec();
        let first = std::iter::once(value).chain(below.iter().map(|line| line.trim())).find(|text| !text.is_empty())?;
        let style = match first.chars().next()? {
            '|' => Style::Literal,
            '"' | '\'' => Style::Quoted,
            '&' | '*' | '!' | '[' | '{' => return None,
            _ => Style::Folded,
        };
        let (header, inline) = if value.starts_with(['|', '>']) { (value, "") } else { ("", value) };
        let has_set_indent = header.split(' ').next()?.contains(|sign: char| sign.is_ascii_digit());
        Some(Self { source, style, inline, has_set_indent, below })
    }

    fn place(&self, text: &str) -> Span {
        Span::new(text.trim().as_ptr().addr() - self.source.as_ptr().addr(), text.trim().len())
    }

    /// The rows that end a `|` block, because the first is indented further than they are.
    fn outdented(&self) -> impl Iterator<Item = &&'s str> {
        let mut rows = self.below.iter().filter(|line| !line.trim().is_empty());
        let first =
            rows.next().filter(|_| self.style == Style::Literal && !self.has_set_indent).map_or(0, |row| indent(row));
        rows.skip_while(move |row| indent(row) >= first)
    }

    /// Why YAML could not parse the file, if the floor is to blame.
    pub fn syntax_mistake(&self) -> Option<Problem> {
        let row = self.outdented().find(|row| !row.trim_start().starts_with('#'))?;
        let cause = "the floor's first row is indented further than this one, so YAML ends the floor before it";
        Some(Problem::new(self.place(row), cause, "begin the first row with `#` for a wall, in place of spaces"))
    }

    /// `read` is the floor as YAML gave it, and `is_sign` tells the characters that a row can hold.
    pub fn misreading(&self, read: &str, is_sign: impl Fn(char) -> bool) -> Option<Problem> {
        let looks_like_row = |text: &&str| text.starts_with('#') && text.chars().all(&is_sign);
        if self.style == Style::Literal {
            let row = self.outdented().map(|row| row.trim()).find(looks_like_row)?;
            let cause = "YAML reads this row as a comment, because the floor's first row is indented further";
            return Some(Problem::new(self.place(row), cause, MEND).into_warning());
        }
        let rows = || std::iter::once(self.inline).chain(self.below.iter().map(|line| line.trim()));
        // After a space, `#` begins a comment. People put another space after it, and rows seldom have one there.
        let from_hash = |row: &'s str| {
            let inside = row.find(" #").map(|space| &row[space + 1..]).filter(|rest| !rest.starts_with("# "));
            Some(row).filter(|row| row.starts_with('#')).or(inside)
        };
        let lost = rows().filter_map(from_hash).find(|text| looks_like_row(text) && !read.contains(text));
        if let Some(text) = lost.filter(|_| self.style == Style::Folded) {
            return Some(Problem::new(
                self.place(text),
                "without `|`, YAML reads this part of the floor as a comment",
                MEND,
            ));
        }
        let is_joined = |&(upper, lower): &(&str, &str)| {
            let joint = format!("{} {}", upper.trim_start_matches(['"', '\'']), lower.trim_end_matches(['"', '\'']));
            !upper.is_empty() && !lower.is_empty() && read.contains(&joint)
        };
        let (_, row) = rows().tuple_windows().find(is_joined)?;
        let problem = Problem::new(self.place(row), "without `|`, YAML joins this row to the one above", MEND);
        // Programs that write YAML break a long quoted text at a space, and do mean it to be joined.
        Some(if self.style == Style::Quoted { problem.into_warning() } else { problem })
    }
}
