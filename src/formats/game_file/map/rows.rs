//! Rows of a `floor` that YAML joins, or takes for comments, before the map is read.
//!
//! Only the source shows either, so this looks at its lines.

use itertools::Itertools;

use crate::formats::common::{Problem, Problems, Span};

const MEND: &str = "write `floor: |`, and give every row below it the same indentation";
const MOST_REPORTED: usize = 100;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Style {
    /// `|`, which keeps the rows.
    Literal,
    /// `>`, which joins neighbouring rows by a space.
    Folded,
    /// No mark at all. Rows are joined, and `#` begins a comment.
    Plain,
    Quoted,
}

/// The lines that are written under `floor:`.
pub(in crate::formats::game_file) struct WrittenRows<'s> {
    source: &'s str,
    style: Style,
    key_indent: usize,
    /// What follows the colon, unless it only gives the style.
    inline: &'s str,
    /// Whether a digit says how far the rows are indented, as in `|2`.
    has_set_indent: bool,
    below: Vec<&'s str>,
}

fn indent(line: &str) -> usize {
    line.len() - line.trim_start_matches(' ').len()
}

/// Returns whether a text is shaped like a row between walls, and not like a comment.
fn is_mostly_wall(text: &str) -> bool {
    text.len() > 1 && text.starts_with('#') && text.ends_with('#') && !text.contains(' ')
}

impl<'s> WrittenRows<'s> {
    /// Finds the first floor from the line of `map` on, because a lesson may hold several maps. Returns `None` unless
    /// `floor:` begins a line.
    pub fn find(source: &'s str, map: Span) -> Option<Self> {
        let before = map.range().and_then(|range| source.get(..range.start)).unwrap_or_default();
        let mut lines = source[before.rfind('\n').map_or(0, |end| end + 1)..].lines();
        let (key_indent, value) = lines.find_map(|line| {
            let (key, value) = line.split_once(':')?;
            key.trim().eq_ignore_ascii_case("floor").then(|| (indent(line), value.trim()))
        })?;
        // YAML takes a row that begins with a wall for a comment, however little it is indented.
        let is_inside =
            |line: &&str| line.trim().is_empty() || indent(line) > key_indent || is_mostly_wall(line.trim());
        let below = lines.take_while(is_inside).collect_vec();
        let mut texts = std::iter::once(value).chain(below.iter().map(|line| line.trim()));
        let first = texts.find(|text| !text.is_empty() && !text.starts_with('#')).unwrap_or("#");
        let style = match first.chars().next()? {
            '|' => Style::Literal,
            '>' => Style::Folded,
            '"' | '\'' => Style::Quoted,
            '&' | '*' | '!' | '[' | '{' => return None,
            _ => Style::Plain,
        };
        let (header, inline) = if value.starts_with(['|', '>']) { (value, "") } else { ("", value) };
        let has_set_indent = header.split(' ').next()?.contains(|sign: char| sign.is_ascii_digit());
        Some(Self { source, style, key_indent, inline, has_set_indent, below })
    }

    fn place(&self, text: &str) -> Span {
        Span::new(text.trim().as_ptr().addr() - self.source.as_ptr().addr(), text.trim().len())
    }

    /// The rows that end a `|` block, because the first is indented further than they are.
    fn outdented(&self) -> impl Iterator<Item = &&'s str> {
        let mut rows = self.below.iter().filter(|line| !line.trim().is_empty());
        let first = rows
            .next()
            .filter(|_| matches!(self.style, Style::Literal | Style::Folded) && !self.has_set_indent)
            .map_or(0, |row| indent(row));
        rows.skip_while(move |row| indent(row) >= first)
    }

    /// Why YAML could not parse the file, if the floor is to blame.
    pub fn syntax_mistake(&self) -> Option<Problem> {
        let row = self.outdented().find(|row| !row.trim_start().starts_with('#'))?;
        let cause = "the floor's first row is indented further than this one, so YAML ends the floor before it";
        Some(Problem::new(self.place(row), cause, "begin the first row with `#` for a wall, in place of spaces"))
    }

    /// Returns the texts that look like rows, or like the ends of rows, and that YAML has taken for comments.
    fn lost_rows(&self, is_sign: impl Fn(char) -> bool) -> Vec<&'s str> {
        let looks_like_row =
            |text: &&str| text.starts_with('#') && (text.chars().all(&is_sign) || is_mostly_wall(text));
        // After a space, `#` begins a comment. People put another space after it, and rows seldom have one there.
        let from_hash = |row: &'s str| {
            let inside = row.find(" #").map(|space| &row[space + 1..]).filter(|rest| !rest.starts_with("# "));
            Some(row).filter(|row| row.starts_with('#')).or(inside)
        };
        let comments = match self.style {
            Style::Literal | Style::Folded => self.outdented().map(|row| row.trim()).collect_vec(),
            Style::Plain => self.rows().filter_map(from_hash).collect(),
            // Inside the quotes nothing is a comment.
            Style::Quoted => {
                let has_quote = |row: &&str| row.contains(['"', '\'']);
                let before = self.rows().take_while(|row| !has_quote(row));
                before.chain(self.rows().rev().take_while(|row| !has_quote(row))).collect()
            }
        };
        comments.into_iter().filter(looks_like_row).collect()
    }

    fn rows(&self) -> impl DoubleEndedIterator<Item = &'s str> {
        std::iter::once(self.inline).chain(self.below.iter().map(|line| line.trim()))
    }

    /// Reports every row that YAML has lost, or else the first that it has joined to another.
    ///
    /// `read` is the floor as YAML gave it, and `is_sign` tells the characters that a row can hold.
    pub fn report_misreadings(&self, read: &str, is_sign: impl Fn(char) -> bool, problems: &mut Problems) {
        let lost = self.lost_rows(&is_sign);
        for &text in lost.iter().take(MOST_REPORTED) {
            let cause = match self.style {
                Style::Literal | Style::Folded => {
                    "YAML reads this row as a comment, because the floor's first row is indented further"
                }
                Style::Plain | Style::Quoted => "without `|`, YAML reads this part of the floor as a comment",
            };
            let problem = Problem::new(self.place(text), cause, MEND);
            // Released versions opened the other files, so those must still open.
            let is_error = self.style == Style::Plain
                && text.chars().all(&is_sign)
                && !read.contains(text)
                && self.is_below_key(text);
            problems.add(if is_error { problem } else { problem.into_warning() });
        }
        if let Some(problem) = self.joined_row(read).filter(|_| self.style != Style::Literal) {
            problems.add(problem);
        }
    }

    /// Returns whether a text stands on the line of `floor:`, or is indented further than that key.
    fn is_below_key(&self, text: &str) -> bool {
        let start = self.place(text).range().map_or(0, |range| range.start);
        start - self.source[..start].rfind('\n').map_or(0, |end| end + 1) > self.key_indent
    }

    fn joined_row(&self, read: &str) -> Option<Problem> {
        let is_joined = |&(upper, lower): &(&str, &str)| {
            let joint = format!("{} {}", upper.trim_start_matches(['"', '\'']), lower.trim_end_matches(['"', '\'']));
            !upper.is_empty() && !lower.is_empty() && read.contains(&joint)
        };
        let (_, row) = self.rows().tuple_windows().find(is_joined)?;
        let problem = Problem::new(self.place(row), "without `|`, YAML joins this row to the one above", MEND);
        // Programs that write YAML break a long quoted text at a space, and do mean it to be joined.
        Some(if self.style == Style::Quoted { problem.into_warning() } else { problem })
    }
}
