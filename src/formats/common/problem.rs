//! What is wrong with a file: the place, the cause and the mend.

use std::fmt;

use super::table_options::{Interpretation, TableQuestion};
use crate::game::compact;
use crate::game::text::{printable, shown, width};

/// A stretch of the decoded text. The default is no place at all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span(Option<(u32, u32)>);

impl Span {
    pub fn new(start: usize, len: usize) -> Self {
        Self(Some((compact(start), compact(len))))
    }

    /// The span of `len` bytes at `offset` in `text`, which was read from this span.
    /// If `text` differs in length from the span, as with escapes, the whole span is returned.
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
    /// A warning that only `regret check` gives.
    Advice,
}

/// What a caller may need to know of a problem, apart from its words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Mistake,
    /// Something has grown too large.
    Limit,
    /// The file is to be read as a lesson.
    Lesson,
    /// The file is to be read as a strategy.
    Strategy,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Problem {
    pub kind: Kind,
    pub severity: Severity,
    pub at: Span,
    pub cause: String,
    pub mend: String,
    /// Present if the problem is that a table can be read in several ways.
    pub question: Option<Box<TableQuestion>>,
}

impl Problem {
    pub fn new(at: Span, cause: impl Into<String>, mend: impl Into<String>) -> Self {
        let (cause, mend) = (cause.into(), mend.into());
        Self { kind: Kind::Mistake, severity: Severity::Error, at, cause, mend, question: None }
    }

    /// Adds the question that the explorer asks in place of showing the problem.
    pub fn with_question(self, doubt: impl Into<String>, interpretations: Vec<Interpretation>) -> Self {
        Self { question: Some(Box::new(TableQuestion { doubt: doubt.into(), interpretations })), ..self }
    }

    /// Returns the ways in which the table can be read, or none if the problem is of another kind.
    pub fn interpretations(&self) -> &[Interpretation] {
        self.question.as_ref().map_or(&[], |question| &question.interpretations)
    }

    pub fn is_ambiguity(&self) -> bool {
        self.question.is_some()
    }

    pub fn of_kind(self, kind: Kind) -> Self {
        Self { kind, ..self }
    }

    pub fn into_warning(self) -> Self {
        Self { severity: Severity::Warning, ..self }
    }

    pub fn into_advice(self) -> Self {
        Self { severity: Severity::Advice, ..self }
    }

    /// Adds a clause to the cause, such as the state or the cell in which a formula went wrong.
    pub fn within(self, place: &str) -> Self {
        Self { cause: format!("{}, {place}", self.cause), ..self }
    }

    /// For something that is wrong with the file as a whole.
    pub fn anywhere(cause: impl Into<String>, mend: impl Into<String>) -> Self {
        Self::new(Span::default(), cause, mend)
    }
}

/// The problems of one file. Past a hundred of each kind they are only counted.
#[derive(Debug, Default)]
pub(crate) struct Problems {
    found: Vec<Problem>,
    errors: usize,
    warnings: usize,
}

impl Problems {
    const MOST: usize = 100;

    pub fn add(&mut self, problem: Problem) {
        // Two checks can find one mistake, and one formula can make it in many states.
        if problem.at != Span::default() && self.found.contains(&problem) {
            return;
        }
        let count = if problem.severity == Severity::Error { &mut self.errors } else { &mut self.warnings };
        *count += 1;
        if *count <= Self::MOST {
            self.found.push(problem);
        }
    }

    pub fn error(&mut self, at: Span, cause: impl Into<String>, mend: impl Into<String>) {
        self.add(Problem::new(at, cause, mend));
    }

    pub fn warn(&mut self, at: Span, cause: impl Into<String>, mend: impl Into<String>) {
        self.add(Problem::new(at, cause, mend).into_warning());
    }

    /// The value, or else `None` with its problem noted.
    pub fn keep<T>(&mut self, result: Result<T, Problem>) -> Option<T> {
        result.map_err(|problem| self.add(problem)).ok()
    }

    pub fn append(&mut self, other: Self) {
        other.found.into_iter().for_each(|problem| self.add(problem));
        self.errors += other.errors.saturating_sub(Self::MOST);
        self.warnings += other.warnings.saturating_sub(Self::MOST);
    }

    pub fn has_errors(&self) -> bool {
        self.errors > 0
    }

    pub fn is_empty(&self) -> bool {
        self.found.is_empty()
    }

    /// Whether another error would go unlisted, so that no mend need be searched for.
    pub fn is_full(&self) -> bool {
        self.errors >= Self::MOST
    }

    /// Returns a report that shows each problem on its source line, in the order of the file.
    pub fn report(mut self, file: &str, source: &str) -> Report {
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
        Report { entries: self.found.iter().map(describe).collect(), unlisted }
    }
}

struct SourceLine {
    line: usize,
    column: usize,
    excerpt: String,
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

/// A problem as it is told.
#[derive(Clone, Debug)]
#[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only shown"))]
pub(crate) struct Message {
    pub problem: Problem,
    /// The file, the place and the cause.
    pub heading: String,
    /// The source line and its carets, if it has a place.
    pub excerpt: Vec<String>,
    pub mend: String,
}

fn describe(problem: &Problem, file: &str, place: Option<SourceLine>) -> Message {
    let word = if problem.severity == Severity::Error { "error" } else { "warning" };
    let position = place.as_ref().map(|place| format!(":{}:{}", place.line, place.column)).unwrap_or_default();
    let rows = |SourceLine { line, excerpt, carets, .. }| {
        vec![format!("  {line} | {excerpt}"), format!("  {} | {carets}", " ".repeat(line.to_string().len()))]
    };
    Message {
        problem: problem.clone(),
        heading: format!("{}{position}: {word}: {}", printable(file), printable(&problem.cause)),
        excerpt: place.map(rows).unwrap_or_default(),
        mend: format!("help: {}", printable(&problem.mend)),
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Report {
    pub entries: Vec<Message>,
    unlisted: usize,
}

#[cfg(feature = "explorer")]
impl Report {
    #[cfg(feature = "tui")]
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    #[cfg(feature = "tui")]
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

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let unlisted = (self.unlisted > 0).then(|| format!("… and {} more", self.unlisted));
        let told = |Message { heading, excerpt, mend, .. }: &Message| {
            [std::slice::from_ref(heading), excerpt, &[format!("  {mend}")]].concat().join("\n")
        };
        let entries: Vec<String> = self.entries.iter().map(told).chain(unlisted).collect();
        f.write_str(&entries.join("\n\n"))
    }
}

/// A file that is not a game. It displays each mistake with its line, its cause and its mend.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct ReadError(pub(crate) Report);

impl ReadError {
    #[cfg(feature = "explorer")]
    pub(crate) fn is_of_a_lesson(&self) -> bool {
        self.0.first_error().is_some_and(|problem| problem.kind == Kind::Lesson)
    }

    #[cfg(feature = "explorer")]
    pub(crate) fn is_of_a_strategy(&self) -> bool {
        self.0.first_error().is_some_and(|problem| problem.kind == Kind::Strategy)
    }

    pub(crate) fn new(file: &str, problem: Problem) -> Self {
        let mut problems = Problems::default();
        problems.add(problem);
        Self(problems.report(file, ""))
    }
}

/// A user's word in quotes.
pub(crate) fn quoted(text: &str) -> String {
    format!("`{}`", shown(text))
}

/// The candidate that a slip of the fingers most likely came from.
pub(crate) fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const LONGEST: usize = 100;
    let word = Some(word).filter(|word| word.len() <= LONGEST)?.to_lowercase();
    let comparable = candidates.into_iter().filter(|candidate| candidate.len() <= LONGEST);
    let distances = comparable.map(|candidate| (strsim::osa_distance(&word, &candidate.to_lowercase()), candidate));
    let (distance, candidate) = distances.min_by_key(|&(distance, _)| distance)?;
    (distance <= word.chars().count().div_ceil(3)).then_some(candidate)
}
