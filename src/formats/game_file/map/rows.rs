//! Detects rows of a map that YAML has misread, and explains how to fix them.
//!
//! A map is a grid of tiles. The file draws it as text under the key `floor`, with `#` for a wall. The text should be a
//! YAML block that starts with `|`, and all its rows should have the same indentation.
//!
//! If the text is written in another way, YAML may join two rows, or read a row as a comment. Such a mistake cannot be
//! seen in the value that YAML returns. So this module examines the lines of the source text, and uses heuristics.

use itertools::Itertools;

use crate::formats::common::{Problem, Problems, Span};

const HELP: &str = "write `floor: |`, and give every row below it the same indentation";
const MAX_REPORTED: usize = 100;

/// The YAML style in which the text under `floor` is written.
#[derive(Clone, Copy, PartialEq, Eq)]
enum ScalarStyle {
    /// A block after `|`, which keeps the rows separate.
    Literal,
    /// A block after `>`, which joins neighbouring rows with a space.
    Folded,
    /// Text with no marker or quotes. YAML joins the rows, and `#` begins a comment.
    Plain,
    Quoted,
}

/// The source lines of a map's `floor` key, as the user wrote them.
pub(in crate::formats::game_file) struct SourceRows<'s> {
    source: &'s str,
    style: ScalarStyle,
    /// The number of spaces before `floor:`.
    key_indent: usize,
    /// The text after `floor:` on the same line. This field is empty if that text starts with `|` or `>`.
    inline: &'s str,
    /// Whether a digit says how far the rows are indented, as in `|2`.
    has_explicit_indent: bool,
    /// The lines after the key's line that seem to belong to the map.
    below: Vec<&'s str>,
}

fn indent(line: &str) -> usize {
    line.len() - line.trim_start_matches(' ').len()
}

/// Returns whether a text looks like a map row with a wall at each end, and not like a comment.
fn looks_like_walled_row(text: &str) -> bool {
    text.len() > 1 && text.starts_with('#') && text.ends_with('#') && !text.contains(' ')
}

impl<'s> SourceRows<'s> {
    /// Finds the source lines of a map's grid. `map` is the position of the map in the file. The search for `floor:`
    /// starts on that line, because a file can hold several maps.
    ///
    /// Returns `None` if no line starts with `floor:`. Also returns `None` if the value starts with `&`, `*`, `!`, `[`
    /// or `{`, which are special in YAML.
    pub fn find(source: &'s str, map: Span) -> Option<Self> {
        let before = map.range().and_then(|range| source.get(..range.start)).unwrap_or_default();
        let mut lines = source[before.rfind('\n').map_or(0, |end| end + 1)..].lines();
        let (key_indent, value) = lines.find_map(|line| {
            let (key, value) = line.split_once(':')?;
            key.trim().eq_ignore_ascii_case("floor").then(|| (indent(line), value.trim()))
        })?;
        // Include a row such as `#..#` even if it is not indented. YAML reads such a row as a comment, and we want to
        // report that.
        let is_inside =
            |line: &&str| line.trim().is_empty() || indent(line) > key_indent || looks_like_walled_row(line.trim());
        let below = lines.take_while(is_inside).collect_vec();
        let mut texts = std::iter::once(value).chain(below.iter().map(|line| line.trim()));
        let first = texts.find(|text| !text.is_empty() && !text.starts_with('#')).unwrap_or("#");
        let style = match first.chars().next()? {
            '|' => ScalarStyle::Literal,
            '>' => ScalarStyle::Folded,
            '"' | '\'' => ScalarStyle::Quoted,
            '&' | '*' | '!' | '[' | '{' => return None,
            _ => ScalarStyle::Plain,
        };
        let (header, inline) = if value.starts_with(['|', '>']) { (value, "") } else { ("", value) };
        let has_set_indent = header.split(' ').next()?.contains(|sign: char| sign.is_ascii_digit());
        Some(Self { source, style, key_indent, inline, has_explicit_indent: has_set_indent, below })
    }

    /// Returns the position of `text` without its surrounding spaces. `text` must be a slice of the source.
    fn span_of(&self, text: &str) -> Span {
        Span::new(text.trim().as_ptr().addr() - self.source.as_ptr().addr(), text.trim().len())
    }

    /// Returns the rows that YAML leaves out of a `|` or `>` block. YAML ends the block at the first row that is
    /// indented less than the top row.
    fn outdented(&self) -> impl Iterator<Item = &&'s str> {
        let mut rows = self.below.iter().filter(|line| !line.trim().is_empty());
        let first = rows
            .next()
            .filter(|_| matches!(self.style, ScalarStyle::Literal | ScalarStyle::Folded) && !self.has_explicit_indent)
            .map_or(0, |row| indent(row));
        rows.skip_while(move |row| indent(row) >= first)
    }

    /// Returns an error message if a row is indented less than the map's first row. The caller uses it to explain a
    /// YAML syntax error.
    pub fn syntax_mistake(&self) -> Option<Problem> {
        let row = self.outdented().find(|row| !row.trim_start().starts_with('#'))?;
        let cause = "the floor's first row is indented further than this one, so YAML ends the floor before it";
        Some(Problem::new(self.span_of(row), cause, "begin the first row with `#` for a wall, in place of spaces"))
    }

    /// Returns the rows, or ends of rows, that YAML has read as comments. The function `is_sign` says whether a
    /// character can appear in a row.
    fn rows_read_as_comments(&self, is_sign: impl Fn(char) -> bool) -> Vec<&'s str> {
        let looks_like_row =
            |text: &&str| text.starts_with('#') && (text.chars().all(&is_sign) || looks_like_walled_row(text));
        // YAML starts a comment at a `#` that follows a space. A real comment usually has a space after the `#` too. In
        // a row of the map, the `#` is usually followed by another tile.
        let from_hash = |row: &'s str| {
            let inside = row.find(" #").map(|space| &row[space + 1..]).filter(|rest| !rest.starts_with("# "));
            Some(row).filter(|row| row.starts_with('#')).or(inside)
        };
        let comments = match self.style {
            ScalarStyle::Literal | ScalarStyle::Folded => self.outdented().map(|row| row.trim()).collect_vec(),
            ScalarStyle::Plain => self.rows().filter_map(from_hash).collect(),
            // Nothing inside quotes is a comment, so check only the lines before and after the quotes.
            ScalarStyle::Quoted => {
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

    /// Reports the rows that YAML has read as comments. Also reports the first row that YAML has joined to another row.
    ///
    /// `parsed_text` is the map's text as YAML parsed it. The function `is_sign` says whether a character can appear in
    /// a row.
    pub fn report_misreadings(&self, parsed_text: &str, is_sign: impl Fn(char) -> bool, problems: &mut Problems) {
        let lost = self.rows_read_as_comments(&is_sign);
        for &text in lost.iter().take(MAX_REPORTED) {
            let cause = match self.style {
                ScalarStyle::Literal | ScalarStyle::Folded => {
                    "YAML reads this row as a comment, because the floor's first row is indented further"
                }
                ScalarStyle::Plain | ScalarStyle::Quoted => {
                    "without `|`, YAML reads this part of the floor as a comment"
                }
            };
            let problem = Problem::new(self.span_of(text), cause, HELP);
            // Report an error only if we are sure that a row was lost. In all other cases, give a warning. An error
            // stops the file from opening, and a file that earlier releases accepted must not be rejected because of a
            // guess.
            let is_error = self.style == ScalarStyle::Plain
                && text.chars().all(&is_sign)
                && !parsed_text.contains(text)
                && self.is_right_of_key(text);
            problems.add(if is_error { problem } else { problem.into_warning() });
        }
        if let Some(problem) = self.joined_row(parsed_text).filter(|_| self.style != ScalarStyle::Literal) {
            problems.add(problem);
        }
    }

    /// Returns whether `text` starts in a later column than the key `floor:`.
    fn is_right_of_key(&self, text: &str) -> bool {
        let start = self.span_of(text).range().map_or(0, |range| range.start);
        start - self.source[..start].rfind('\n').map_or(0, |end| end + 1) > self.key_indent
    }

    /// Returns a message about the first row that YAML has joined to the row above. `parsed_text` is the map's text as
    /// YAML parsed it.
    fn joined_row(&self, parsed_text: &str) -> Option<Problem> {
        let is_joined = |&(upper, lower): &(&str, &str)| {
            let joint = format!("{} {}", upper.trim_start_matches(['"', '\'']), lower.trim_end_matches(['"', '\'']));
            !upper.is_empty() && !lower.is_empty() && parsed_text.contains(&joint)
        };
        let (_, row) = self.rows().tuple_windows().find(is_joined)?;
        let problem = Problem::new(self.span_of(row), "without `|`, YAML joins this row to the one above", HELP);
        // If the text is in quotes, give only a warning. Programs that write YAML often break a long quoted text into
        // lines, and they expect YAML to join those lines again.
        Some(if self.style == ScalarStyle::Quoted { problem.into_warning() } else { problem })
    }
}
