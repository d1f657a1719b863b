//! Reads a game from a file in any supported format. Every game file enters the program here.
//!
//! Reading checks the size, decodes the bytes, detects the format, and calls the reader for that format.
//!
//! A reader reports mistakes in two ways. If it cannot continue, it returns `Err`. Otherwise it adds the mistake or
//! warning to a list of the type `Problems`, and continues.

use std::io::{self, Read};
use std::path::Path;

use super::common::{
    Format, Problem, ProblemReport, Problems, ReadError, ReadSettings, Span, Strictness, TableOptions, closest_match,
    decode, quoted, unknown_format_error,
};
use super::game_file::syntax::document::Syntax;
use super::recognise::{begins_like_yaml, has_game_key, recognise};
use super::{dot, gambit, game_file, other_tools, table};
use crate::game::text::listed;
use crate::game::{Game, Player};

const MEBIBYTE: usize = 1 << 20;
/// The size limit for JSON files. It is higher than for other formats, because reading JSON needs only a few times the
/// file's size in memory. The YAML and DOT parsers need about thirty times.
const JSON_SIZE_LIMIT: usize = 512 * MEBIBYTE;
const OTHER_SIZE_LIMIT: usize = 96 * MEBIBYTE;

/// A game that was read successfully, with the warnings about its file.
pub(crate) struct GameWithWarnings {
    pub game: Game,
    pub warnings: ProblemReport,
}

/// Reads a game from a YAML, JSON, DOT, `.efg` or `.nfg` file, or from a table of payoffs.
///
/// # Errors
///
/// Fails if the file cannot be read, exceeds a limit, or has mistakes.
pub fn load(path: impl AsRef<Path>) -> Result<Game, ReadError> {
    parse(file_bytes(path.as_ref())?, &path.as_ref().display().to_string())
}

/// Reads a game from a file's contents. The name appears in messages, and its extension hints at the format.
///
/// # Errors
///
/// Fails if the contents exceed a limit or have mistakes.
pub fn parse(contents: impl Into<Vec<u8>>, name: &str) -> Result<Game, ReadError> {
    read_bytes(contents.into(), name, Strictness::Load, &ReadSettings::default()).map(|reading| reading.game)
}

/// Reads the bytes of a file. Fails if the file is unreadable or too large.
pub(crate) fn file_bytes(path: &Path) -> Result<Vec<u8>, ReadError> {
    let name = path.display().to_string();
    let file = std::fs::File::open(path).map_err(|error| unreadable(&name, &error))?;
    let size = file.metadata().map_or(0, |metadata| usize::try_from(metadata.len()).unwrap_or(usize::MAX));
    stream_bytes(file, size, &name)
}

/// Reads the bytes of a stream. It reads at most one byte more than the size limit, so that the caller can detect a
/// stream that is too long.
///
/// Pass 0 as `expected_size` if the size is unknown.
pub(crate) fn stream_bytes(stream: impl Read, expected_size: usize, name: &str) -> Result<Vec<u8>, ReadError> {
    let limit = size_limit(Format::from_path(Path::new(name)).unwrap_or(Format::Json));
    check_size(expected_size, limit).map_err(|problem| ReadError::new(name, problem))?;
    let mut bytes = Vec::with_capacity(expected_size);
    stream.take(limit as u64 + 1).read_to_end(&mut bytes).map_err(|error| unreadable(name, &error))?;
    Ok(bytes)
}

fn unreadable(name: &str, error: &io::Error) -> ReadError {
    ReadError::new(
        name,
        Problem::without_span(format!("cannot read it: {error}"), "check the path and its permissions"),
    )
}

pub(super) fn size_limit(format: Format) -> usize {
    if format == Format::Json { JSON_SIZE_LIMIT } else { OTHER_SIZE_LIMIT }
}

pub(super) fn check_size(size: usize, limit: usize) -> Result<(), Problem> {
    if size <= limit {
        return Ok(());
    }
    let cause = format!("the file is past the size limit of {} MiB", limit / MEBIBYTE);
    Err(Problem::without_span(
        cause,
        format!("use JSON for a large arena; a JSON file may have up to {} MiB", JSON_SIZE_LIMIT / MEBIBYTE),
    ))
}

/// Reads a game from the bytes of a file, and also returns the warnings. `name` appears in messages, and its extension
/// hints at the format.
pub(crate) fn read_bytes(
    bytes: Vec<u8>,
    name: &str,
    strictness: Strictness,
    settings: &ReadSettings,
) -> Result<GameWithWarnings, ReadError> {
    check_size(bytes.len(), JSON_SIZE_LIMIT).map_err(|problem| ReadError::new(name, problem))?;
    if let Some((parameter, _)) = settings.parameters.iter().find(|(_, value)| !value.is_finite()) {
        let cause = format!("the parameter {} is infinite", quoted(parameter));
        return Err(ReadError::new(name, Problem::without_span(cause, "give it a finite value")));
    }
    let mut problems = Problems::default();
    let source = decode(bytes, &mut problems);
    let game =
        if problems.has_errors() { Ok(None) } else { read_text(&source, name, strictness, settings, &mut problems) };
    let is_refused = game.is_err() || problems.has_errors();
    let game = match is_refused
        .then(|| other_tools::detect_dimacs(&source).or_else(|| other_tools::detect_silver_decisions(&source)))
    {
        // In this case, the file was recognised as the format of another tool. Report only that, because the mistakes
        // found so far would confuse the user.
        Some(Some(problem)) => {
            problems = Problems::default();
            Err(problem)
        }
        _ => game,
    };
    let game = problems.ok_or_record(game).flatten();
    for problem in
        game.iter().flat_map(|game| settings.parameters.iter().filter_map(|(name, _)| unknown_parameter(game, name)))
    {
        problems.add(problem);
    }
    let game = game.filter(|_| !problems.has_errors());
    let report = problems.report(name, &source);
    match game {
        Some(game) => Ok(GameWithWarnings { game, warnings: report }),
        None => Err(ReadError(report)),
    }
}

/// Returns an error message if `game` has no parameter called `name`.
pub(crate) fn unknown_parameter(game: &Game, name: &str) -> Option<Problem> {
    unknown_parameter_among(&game.parameters().map(|parameter| parameter.0).collect::<Vec<_>>(), name)
}

/// Returns an error message if `name` is not among the `known` parameter names. It suggests a similar name if there is
/// one.
pub(crate) fn unknown_parameter_among(known: &[&str], name: &str) -> Option<Problem> {
    let names = || known.iter().copied();
    let help = match (closest_match(name, names()), names().count()) {
        _ if names().any(|known| known == name) => return None,
        (Some(meant), _) => format!("did you mean `{meant}`?"),
        (None, 0) => {
            "this game has no parameters; to add one, write `parameters: {x: 1}` in its file and use x in a formula"
                .to_owned()
        }
        (None, _) => format!("it has {}", listed(names().map(quoted).collect::<Vec<_>>(), 8)),
    };
    Some(Problem::without_span(format!("the game has no parameter {}", quoted(name)), help))
}

/// Rejects a text that is empty, or that starts with the three backticks of a Markdown code block. `help` is the advice
/// to give for an empty text.
pub(super) fn check_contents(source: &str, help: &str) -> Result<(), Problem> {
    if source.lines().all(|line| line.trim().is_empty() || line.starts_with('#')) {
        return Err(Problem::without_span("the file is empty", help));
    }
    if source.trim_start().starts_with("```") {
        return Err(Problem::new(
            Span::new(source.len() - source.trim_start().len(), 3),
            "this is a Markdown fence, which does not belong in the file",
            "remove the lines of ``` at both ends",
        ));
    }
    Ok(())
}

/// Detects the format of a decoded text and reads it. Returns `Ok(None)` if the text has mistakes that were added to
/// `problems`.
fn read_text(
    source: &str,
    name: &str,
    strictness: Strictness,
    settings: &ReadSettings,
    problems: &mut Problems,
) -> Result<Option<Game>, Problem> {
    check_contents(source, "`regret new FILE` writes a game to start from")?;
    let by_name = Format::from_path(Path::new(name));
    if source.trim_start().starts_with('<') && !source.trim_start().starts_with("<<") && by_name != Some(Format::Svg) {
        return Err(unknown_format_error());
    }
    let format = recognise(source, by_name);
    check_size(source.len(), size_limit(format))?;
    let keys =
        |syntax, problems: &mut Problems| game_file::read(source, syntax, strictness, &settings.parameters, problems);
    let as_table = |problems: &mut Problems| read_table(source, settings.table, problems).map(Some);
    let game = match format {
        Format::Efg => Some(gambit::read_efg(source, problems)?),
        Format::Nfg => Some(Game::Matrix(gambit::read_nfg(source)?)),
        Format::Dot => dot::read(source, strictness, problems)?.map(Game::Arena),
        Format::Json => keys(Syntax::Json, problems).or_else(|problem| {
            // Without a known extension, JSON is only a guess from the first characters. A YAML text can also start
            // with `{`, so try YAML when reading as JSON has failed.
            let may_be_yaml = by_name.is_none() && source.len() <= OTHER_SIZE_LIMIT;
            may_be_yaml.then(|| keys(Syntax::Yaml, problems).ok()).flatten().ok_or(problem)
        })?,
        // `recognise` returns `Yaml` for any text that it does not know, including a table of numbers. In this case,
        // the text cannot be a YAML game: it has no key such as `edges:`. So read it as a table. An error about YAML
        // syntax would only confuse the user.
        Format::Yaml if by_name.is_none() && !has_game_key(source) && table::is_too_plain_for_yaml(source) => {
            return as_table(problems);
        }
        Format::Yaml => match keys(Syntax::Yaml, problems) {
            Ok(game) => game,
            Err(problem) if by_name.is_some() && (begins_like_yaml(source) || has_game_key(source)) => {
                return Err(problem);
            }
            // In this case, reading the text as a YAML game has failed, but the text contains a key of a game file,
            // such as `Rules:`. That word may really be the title of a table, so also try to read the text as a table.
            Err(problem) if has_game_key(source) => {
                return as_table(problems).map_err(|other| if other.is_ambiguity() { other } else { problem });
            }
            Err(_) => return as_table(problems),
        },
        Format::Tikz if table::is_latex(source) => return as_table(problems),
        Format::Svg | Format::Tikz => {
            return Err(Problem::without_span(
                "this is a picture, not a game",
                "open the file that it was exported from",
            ));
        }
    };
    if game.is_some() && settings.table.is_used() {
        let cause = "options such as --costs, --opponent and --transpose are only for a table in a CSV or text file, and this game is not one";
        return Err(Problem::without_span(
            cause,
            "remove the option; a YAML or JSON game sets `costs` and `opponent` itself, under `matrix`",
        ));
    }
    Ok(game)
}

/// Reads a table of payoffs as a matrix. Fails with advice if the text is really a list of a graph's edges, which can
/// look like a table.
fn read_table(source: &str, options: TableOptions, problems: &mut Problems) -> Result<Game, Problem> {
    let mut of_table = Problems::default();
    let read = table::read(source, options, &mut of_table);
    let has_several_columns = read.as_ref().is_ok_and(|matrix| matrix.lines(Player::TWO).len() > 1);
    if !has_several_columns && let Some(problem) = other_tools::detect_edge_list(source, read.as_ref().err(), options) {
        return Err(problem);
    }
    // Keep the table's warnings only if the table was read successfully. Otherwise they may distract from the real
    // error. For example, in a table with a row of totals, one wrong cell also causes warnings about the totals.
    read.map(Game::Matrix).inspect(|_| problems.append(of_table))
}
