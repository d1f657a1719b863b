//! What is wrong with a file: the place, the cause and the mend.

use std::fmt;

use crate::game::compact;
use crate::game::text::{printable, shown, width};

/// A stretch of the decoded text. The default is no place at all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span(Option<(u32, u32)>);

impl Span {
    pub fn new(start: usize, len: usize) -> Self {
        Self(Some((compact(start), compact(len))))
    }

    /// A stretch of a text that stands here. If the file spells the text otherwise, the whole of this span.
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

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Problem {
    pub severity: Severity,
    pub at: Span,
    pub cause: String,
    pub mend: String,
}

impl Problem {
    pub fn new(at: Span, cause: impl Into<String>, mend: impl Into<String>) -> Self {
        Self { severity: Severity::Error, at, cause: cause.into(), mend: mend.into() }
    }

    pub fn into_warning(self) -> Self {
        Self { severity: Severity::Warning, ..self }
    }

    pub fn into_advice(self) -> Self {
        Self { severity: Severity::Advice, ..self }
    }

    /// Adds the state or the cell in which a formula went wrong.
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
        // Two checks can find one mistake.
        if problem.at != Span::default() && self.found.last() == Some(&problem) {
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
        let unlisted = other.errors + other.warnings - other.found.len();
        other.found.into_iter().for_each(|problem| self.add(problem));
        self.errors += unlisted;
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

    pub fn first(&self) -> Option<&Problem> {
        self.found.first()
    }

    /// Each problem on its source line, in the order of the file.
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
            (problem.severity, describe(problem, file, place.as_ref()))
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

fn describe(problem: &Problem, file: &str, place: Option<&SourceLine>) -> String {
    let word = if problem.severity == Severity::Error { "error" } else { "warning" };
    let (file, cause, mend) = (printable(file), printable(&problem.cause), printable(&problem.mend));
    let Some(SourceLine { line, column, excerpt, carets }) = place else {
        return format!("{file}: {word}: {cause}\n  mend: {mend}");
    };
    let margin = " ".repeat(line.to_string().len());
    format!("{file}:{line}:{column}: {word}: {cause}\n  {line} | {excerpt}\n  {margin} | {carets}\n  mend: {mend}")
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Report {
    entries: Vec<(Severity, String)>,
    unlisted: usize,
}

impl Report {
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    pub fn count(&self, severity: Severity) -> usize {
        self.entries.iter().filter(|entry| entry.0 == severity).count()
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let unlisted = (self.unlisted > 0).then(|| format!("… and {} more", self.unlisted));
        let entries: Vec<&str> = self.entries.iter().map(|entry| entry.1.as_str()).chain(unlisted.as_deref()).collect();
        f.write_str(&entries.join("\n\n"))
    }
}

/// A file that is not a game. It displays each mistake with its line, its cause and its mend.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct ReadError(pub(crate) Report);

impl ReadError {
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
    (distance <= word.chars().count().div_ceil(2)).then_some(candidate)
}
