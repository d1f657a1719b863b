//! Errors and warnings about a file, and how they are shown to the user.
//!
//! A `Problem` has a position, a cause (what is wrong) and a help text (how to correct it). The parser of a file
//! collects its problems in a `Problems` list. At the end, that list becomes a `ProblemReport`, which quotes the line
//! of the file for each problem.

use std::fmt;

use super::table_options::{Interpretation, TableQuestion};
use crate::game::text::{display_name, printable, width};
use crate::game::to_u32;

/// A range of bytes in the decoded text of a file. The default value means that there is no position.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span(Option<(u32, u32)>);

impl Span {
    pub fn new(start: usize, len: usize) -> Self {
        Self(Some((to_u32(start), to_u32(len))))
    }

    /// Returns a smaller span inside this one. It begins `offset` bytes after the start, and is `len` bytes long.
    ///
    /// `text` is the text that was read from this span, and `offset` is a position in `text`.
    ///
    /// The text can differ from the file. For example, the two characters `\n` in the file become one character in
    /// `text`. If `text` and the span have different lengths, `offset` does not match the file, so the whole span is
    /// returned.
    pub fn part(self, text: &str, offset: usize, len: usize) -> Self {
        self.range()
            .filter(|range| range.len() == text.len())
            .map_or(self, |range| Self::new(range.start + offset, len))
    }

    pub fn range(self) -> Option<std::ops::Range<usize>> {
        self.0.map(|(start, len)| start as usize..start as usize + len as usize)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Severity {
    Error,
    Warning,
    /// A warning about something that is allowed but is probably a mistake. Only the command `regret check` shows it.
    Advice,
}

/// The category of a problem. Callers can test it, so they do not have to examine the message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ProblemKind {
    /// An ordinary mistake in the file.
    Mistake,
    /// A limit on size or on work was exceeded.
    Limit,
    /// The file contains a lesson (a tutorial), but a game was expected.
    Lesson,
    /// The file contains a player's strategy, but a game was expected.
    Strategy,
}

/// One error or warning about a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Problem {
    pub kind: ProblemKind,
    pub severity: Severity,
    pub at: Span,
    /// What is wrong.
    pub cause: String,
    /// How the user can correct it.
    pub help: String,
    /// A question for the user. It is set only if the file is a table (such as CSV) that can be read in several ways.
    pub question: Option<Box<TableQuestion>>,
}

impl Problem {
    pub fn new(at: Span, cause: impl Into<String>, help: impl Into<String>) -> Self {
        let (cause, help) = (cause.into(), help.into());
        Self { kind: ProblemKind::Mistake, severity: Severity::Error, at, cause, help, question: None }
    }

    /// Attaches a question about how to read a table. The interactive interface asks this question instead of showing
    /// the error.
    pub fn with_question(self, doubt: impl Into<String>, interpretations: Vec<Interpretation>) -> Self {
        Self { question: Some(Box::new(TableQuestion { doubt: doubt.into(), interpretations })), ..self }
    }

    /// Returns the possible ways to read an ambiguous table. The slice is empty for any other problem.
    pub fn interpretations(&self) -> &[Interpretation] {
        self.question.as_ref().map_or(&[], |question| &question.interpretations)
    }

    pub fn is_ambiguity(&self) -> bool {
        self.question.is_some()
    }

    pub fn with_kind(self, kind: ProblemKind) -> Self {
        Self { kind, ..self }
    }

    pub fn into_warning(self) -> Self {
        Self { severity: Severity::Warning, ..self }
    }

    pub fn into_advice(self) -> Self {
        Self { severity: Severity::Advice, ..self }
    }

    /// Appends a phrase to the cause. For example, the phrase can say in which cell of a matrix a formula failed.
    pub fn with_context(self, place: &str) -> Self {
        Self { cause: format!("{}, {place}", self.cause), ..self }
    }

    /// Creates an error that has no position, because it is about the whole file.
    pub fn without_span(cause: impl Into<String>, help: impl Into<String>) -> Self {
        Self::new(Span::default(), cause, help)
    }
}

/// The problems found in one file. The first 100 errors and the first 100 warnings are stored, and the rest are only
/// counted.
#[derive(Debug, Default)]
pub(crate) struct Problems {
    found: Vec<Problem>,
    errors: usize,
    warnings: usize,
}

impl Problems {
    const MAX_STORED: usize = 100;

    pub fn add(&mut self, problem: Problem) {
        // Skip duplicates. Two checks can find the same mistake, and one formula can fail each time that it is
        // evaluated.
        if problem.at != Span::default() && self.found.contains(&problem) {
            return;
        }
        let count = if problem.severity == Severity::Error { &mut self.errors } else { &mut self.warnings };
        *count += 1;
        if *count <= Self::MAX_STORED {
            self.found.push(problem);
        }
    }

    pub fn error(&mut self, at: Span, cause: impl Into<String>, help: impl Into<String>) {
        self.add(Problem::new(at, cause, help));
    }

    pub fn warn(&mut self, at: Span, cause: impl Into<String>, help: impl Into<String>) {
        self.add(Problem::new(at, cause, help).into_warning());
    }

    /// Returns the value of an `Ok`. For an `Err`, adds its problem to the list and returns `None`.
    pub fn ok_or_record<T>(&mut self, result: Result<T, Problem>) -> Option<T> {
        result.map_err(|problem| self.add(problem)).ok()
    }

    pub fn append(&mut self, other: Self) {
        other.found.into_iter().for_each(|problem| self.add(problem));
        self.errors += other.errors.saturating_sub(Self::MAX_STORED);
        self.warnings += other.warnings.saturating_sub(Self::MAX_STORED);
    }

    pub fn has_errors(&self) -> bool {
        self.errors > 0
    }

    pub fn is_empty(&self) -> bool {
        self.found.is_empty()
    }

    /// Returns whether the list has no room for more errors. A caller can then skip slow work on a message, such as
    /// searching for a "did you mean" suggestion.
    pub fn is_full(&self) -> bool {
        self.errors >= Self::MAX_STORED
    }

    /// Returns a report that shows each problem on its source line, in the order of the file.
    pub fn report(mut self, file: &str, source: &str) -> ProblemReport {
        let unlisted = self.errors + self.warnings - self.found.len();
        self.found.sort_by_key(|problem| problem.at.range().map(|range| range.start));
        let (mut line, mut counted_to) = (1, 0);
        let describe = |problem: &Problem| {
            let place = problem.at.range().map(|range| {
                let start =
                    (0..=range.start.min(source.len())).rfind(|&index| source.is_char_boundary(index)).unwrap_or(0);
                line += source[counted_to..start].matches('\n').count();
                counted_to = start;
                SourceLine::new(source, line, start, range.len())
            });
            describe(problem, file, place)
        };
        ProblemReport { entries: self.found.iter().map(describe).collect(), unlisted }
    }
}

/// The line of the file that a problem points to, prepared for display.
struct SourceLine {
    line: usize,
    column: usize,
    /// The text of the line, shortened if it is long.
    excerpt: String,
    /// The row of `^` signs that is printed below the excerpt to mark the mistake.
    carets: String,
}

impl SourceLine {
    /// How many characters of a long line are shown on each side of the mistake.
    const CONTEXT: usize = 56;

    fn new(source: &str, line: usize, start: usize, len: usize) -> Self {
        let before = source[..start].rsplit('\n').next().unwrap_or_default();
        let after = source[start..].split('\n').next().unwrap_or_default();
        let column = before.chars().count() + 1;
        let skipped = (column - 1).saturating_sub(Self::CONTEXT);
        let lead: String = (skipped > 0).then_some('…').into_iter().chain(before.chars().skip(skipped)).collect();
        let rest = || after.char_indices().take(Self::CONTEXT);
        let marked: String = rest().take_while(|&(offset, _)| offset < len).map(|(_, character)| character).collect();
        let rest: String = rest().map(|(_, character)| character).collect();
        let (lead, more) = (printable(&lead), if rest.len() < after.len() { "…" } else { "" });
        let carets = " ".repeat(width(&lead)) + &"^".repeat(width(&printable(&marked)).max(1));
        Self { line, column, excerpt: format!("{lead}{}{more}", printable(&rest)), carets }
    }
}

/// A problem together with the lines of text that are shown for it.
#[derive(Clone, Debug)]
pub(crate) struct ProblemMessage {
    pub problem: Problem,
    /// The first line of the message, with the file name, the position, the severity and the cause.
    pub heading: String,
    /// The line of the file and the row of `^` signs below it. It is empty if the problem has no position.
    pub excerpt: Vec<String>,
    /// The last line of the message, which begins with "help:".
    pub help: String,
}

fn describe(problem: &Problem, file: &str, place: Option<SourceLine>) -> ProblemMessage {
    let word = if problem.severity == Severity::Error { "error" } else { "warning" };
    let position = place.as_ref().map(|place| format!(":{}:{}", place.line, place.column)).unwrap_or_default();
    let rows = |SourceLine { line, excerpt, carets, .. }| {
        vec![format!("  {line} | {excerpt}"), format!("  {} | {carets}", " ".repeat(line.to_string().len()))]
    };
    ProblemMessage {
        problem: problem.clone(),
        heading: format!("{}{position}: {word}: {}", printable(file), printable(&problem.cause)),
        excerpt: place.map(rows).unwrap_or_default(),
        help: format!("help: {}", printable(&problem.help)),
    }
}

/// The messages about one file, sorted by their position in the file.
#[derive(Clone, Debug, Default)]
pub(crate) struct ProblemReport {
    pub entries: Vec<ProblemMessage>,
    /// The number of further problems that were counted but not stored.
    unlisted: usize,
}

impl ProblemReport {
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    pub fn count(&self, severity: Severity) -> usize {
        self.entries.iter().filter(|entry| entry.problem.severity == severity).count()
    }

    /// Returns the first question about how a table is to be read.
    pub fn first_question(&self) -> Option<&TableQuestion> {
        self.entries.iter().find_map(|entry| entry.problem.question.as_deref())
    }

    pub fn first_error(&self) -> Option<&Problem> {
        self.entries.iter().map(|entry| &entry.problem).find(|problem| problem.severity == Severity::Error)
    }
}

impl fmt::Display for ProblemReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let unlisted = (self.unlisted > 0).then(|| format!("… and {} more", self.unlisted));
        let format_message = |ProblemMessage { heading, excerpt, help, .. }: &ProblemMessage| {
            [std::slice::from_ref(heading), excerpt, &[format!("  {help}")]].concat().join("\n")
        };
        let entries: Vec<String> = self.entries.iter().map(format_message).chain(unlisted).collect();
        f.write_str(&entries.join("\n\n"))
    }
}

/// The error for a file that cannot be read as a game. Its message shows each mistake with its line, its cause and how
/// to correct it.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct ReadError(pub(crate) ProblemReport);

impl ReadError {
    pub(crate) fn is_lesson_file(&self) -> bool {
        self.0.first_error().is_some_and(|problem| problem.kind == ProblemKind::Lesson)
    }

    pub(crate) fn is_strategy_file(&self) -> bool {
        self.0.first_error().is_some_and(|problem| problem.kind == ProblemKind::Strategy)
    }

    pub(crate) fn new(file: &str, problem: Problem) -> Self {
        let mut problems = Problems::default();
        problems.add(problem);
        Self(problems.report(file, ""))
    }
}

/// Returns the user's text in backticks, ready to be quoted in a message.
pub(crate) fn quoted(text: &str) -> String {
    format!("`{}`", display_name(text))
}

/// Returns the candidate that is most similar to a misspelt `word`, for a "did you mean" suggestion.
///
/// Case is ignored. Returns `None` if even the closest candidate differs in more than about a third of the characters.
/// A word or a candidate of more than 100 bytes never matches.
pub(crate) fn closest_match<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const MAX_LENGTH: usize = 100;
    let word = Some(word).filter(|word| word.len() <= MAX_LENGTH)?.to_lowercase();
    let comparable = candidates.into_iter().filter(|candidate| candidate.len() <= MAX_LENGTH);
    let distances = comparable.map(|candidate| (strsim::osa_distance(&word, &candidate.to_lowercase()), candidate));
    let (distance, candidate) = distances.min_by_key(|&(distance, _)| distance)?;
    (distance <= word.chars().count().div_ceil(3)).then_some(candidate)
}
