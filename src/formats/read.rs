//! From a file to a game: its size, its encoding, its format, and its reader.

use std::io::{self, Read};
use std::path::Path;

use super::common::decode::decode;
use super::common::format::{Format, foreign};
use super::common::problem::{Problem, Problems, ReadError, Report, Span, nearest, quoted};
use super::common::rigour::Rigour;
use super::game_file::syntax::document::Syntax;
use super::recognise::{begins_like_yaml, has_game_key, recognise};
use super::{dot, gambit, game_file, table};
use crate::game::text::listed;
use crate::game::{Game, Number};

const MEBIBYTE: usize = 1 << 20;
/// JSON is read in a few times its size. The YAML and DOT parsers take about thirty times theirs.
const LARGEST_JSON: usize = 512 * MEBIBYTE;
const LARGEST_OTHER: usize = 96 * MEBIBYTE;

pub(crate) struct Reading {
    pub game: Game,
    pub warnings: Report,
}

/// Reads a game from a YAML, JSON, DOT, `.efg` or `.nfg` file, or from a table of payoffs.
///
/// # Errors
///
/// If the file cannot be read, is past a limit, or has mistakes.
pub fn load(path: impl AsRef<Path>) -> Result<Game, ReadError> {
    read_file(path.as_ref(), Rigour::Load, &[]).map(|reading| reading.game)
}

/// Reads a game from a file's contents. The name appears in messages, and its extension hints at the format.
///
/// # Errors
///
/// If the contents are past a limit or have mistakes.
pub fn parse(contents: impl Into<Vec<u8>>, name: &str) -> Result<Game, ReadError> {
    read_bytes(contents.into(), name, Rigour::Load, &[]).map(|reading| reading.game)
}

pub(crate) fn read_file(path: &Path, rigour: Rigour, set: &[(String, Number)]) -> Result<Reading, ReadError> {
    let name = path.display().to_string();
    let file = std::fs::File::open(path).map_err(|error| unreadable(&name, &error))?;
    let size = file.metadata().map_or(0, |metadata| usize::try_from(metadata.len()).unwrap_or(usize::MAX));
    read_stream(file, size, &name, rigour, set)
}

/// `expected_size` is 0 where it is not known.
pub(crate) fn read_stream(
    stream: impl Read,
    expected_size: usize,
    name: &str,
    rigour: Rigour,
    set: &[(String, Number)],
) -> Result<Reading, ReadError> {
    let limit = size_limit(Format::of_path(Path::new(name)).unwrap_or(Format::Json));
    check_size(expected_size, limit).map_err(|problem| ReadError::new(name, problem))?;
    let mut bytes = Vec::with_capacity(expected_size);
    stream.take(limit as u64 + 1).read_to_end(&mut bytes).map_err(|error| unreadable(name, &error))?;
    read_bytes(bytes, name, rigour, set)
}

fn unreadable(name: &str, error: &io::Error) -> ReadError {
    ReadError::new(name, Problem::anywhere(format!("cannot read it: {error}"), "check the path and its permissions"))
}

fn size_limit(format: Format) -> usize {
    if format == Format::Json { LARGEST_JSON } else { LARGEST_OTHER }
}

fn check_size(size: usize, limit: usize) -> Result<(), Problem> {
    if size <= limit {
        return Ok(());
    }
    let cause = format!("the file is past the size limit of {} MiB", limit / MEBIBYTE);
    Err(Problem::anywhere(
        cause,
        format!("large arenas are best given as JSON, of up to {} MiB", LARGEST_JSON / MEBIBYTE),
    ))
}

pub(crate) fn read_bytes(
    bytes: Vec<u8>,
    name: &str,
    rigour: Rigour,
    set: &[(String, Number)],
) -> Result<Reading, ReadError> {
    check_size(bytes.len(), LARGEST_JSON).map_err(|problem| ReadError::new(name, problem))?;
    let mut problems = Problems::default();
    let source = decode(bytes, &mut problems);
    let game = if problems.has_errors() { Ok(None) } else { read_text(&source, name, rigour, set, &mut problems) };
    let game = problems.keep(game).flatten();
    for problem in game.iter().flat_map(|game| set.iter().filter_map(|(name, _)| unknown_parameter(game, name))) {
        problems.add(problem);
    }
    let game = game.filter(|_| !problems.has_errors());
    let report = problems.report(name, &source);
    match game {
        Some(game) => Ok(Reading { game, warnings: report }),
        None => Err(ReadError(report)),
    }
}

pub(crate) fn unknown_parameter(game: &Game, name: &str) -> Option<Problem> {
    let names = || game.parameters().map(|parameter| parameter.0);
    let mend = match (nearest(name, names()), names().count()) {
        _ if names().any(|known| known == name) => return None,
        (Some(meant), _) => format!("did you mean `{meant}`?"),
        (None, 0) => "it has none: name numbers under `parameters` in its file, and use them in formulas".to_owned(),
        (None, _) => format!("it has {}", listed(names().map(quoted).collect::<Vec<_>>(), 8)),
    };
    Some(Problem::anywhere(format!("the game has no parameter {}", quoted(name)), mend))
}

fn read_text(
    source: &str,
    name: &str,
    rigour: Rigour,
    set: &[(String, Number)],
    problems: &mut Problems,
) -> Result<Option<Game>, Problem> {
    if source.lines().all(|line| line.trim().is_empty() || line.starts_with('#')) {
        return Err(Problem::anywhere("the file is empty", "`regret new FILE` writes a game to start from"));
    }
    if source.trim_start().starts_with("```") {
        return Err(Problem::new(
            Span::new(source.len() - source.trim_start().len(), 3),
            "this is a Markdown fence, not part of a game",
            "remove the lines of ``` at both ends",
        ));
    }
    let by_name = Format::of_path(Path::new(name));
    if source.trim_start().starts_with('<') && !source.trim_start().starts_with("<<") && by_name != Some(Format::Svg) {
        return Err(foreign());
    }
    let format = recognise(source, by_name);
    check_size(source.len(), size_limit(format))?;
    match format {
        Format::Efg => gambit::read_efg(source, problems).map(Some),
        Format::Nfg => gambit::read_nfg(source).map(|matrix| Some(Game::Matrix(matrix))),
        Format::Dot => Ok(dot::read(source, rigour, problems)?.map(Game::Arena)),
        Format::Json => game_file::read(source, Syntax::Json, rigour, set, problems).or_else(|problem| {
            // Without a name to go by, what looks like JSON may be YAML in braces.
            let may_be_yaml = by_name.is_none() && source.len() <= LARGEST_OTHER;
            may_be_yaml
                .then(|| game_file::read(source, Syntax::Yaml, rigour, set, problems).ok())
                .flatten()
                .ok_or(problem)
        }),
        Format::Yaml => yaml_or_table(source, by_name.is_some(), rigour, set, problems),
        Format::Svg | Format::Tikz => {
            Err(Problem::anywhere("this is a picture, not a game", "open the file that it was exported from"))
        }
    }
}

/// What no other format claims. A text with none of a game's keys is not told of YAML's syntax.
fn yaml_or_table(
    source: &str,
    is_named_yaml: bool,
    rigour: Rigour,
    set: &[(String, Number)],
    problems: &mut Problems,
) -> Result<Option<Game>, Problem> {
    let as_table = |problems: &mut Problems| table::read(source, problems).map(|matrix| Some(Game::Matrix(matrix)));
    match game_file::read(source, Syntax::Yaml, rigour, set, problems) {
        Err(problem) if is_named_yaml && (begins_like_yaml(source) || has_game_key(source)) => Err(problem),
        // A table's title can look like a key.
        Err(problem) if has_game_key(source) => as_table(problems).map_err(|_| problem),
        Err(_) => as_table(problems),
        game => game,
    }
}
