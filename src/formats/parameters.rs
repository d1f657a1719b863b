//! Making a game again with other parameters, and saving it so.

use super::common::format::Format;
use super::common::number::parse_number;
use super::common::problem::{Problem, ReadError, Span, quoted};
use super::common::rigour::Rigour;
use super::formula::{Exact, Progression};
use super::game_file::rewrite::{with_numbers_changed, with_values_set};
use super::game_file::syntax::document::Syntax;
use super::read::{parse, read_bytes, unknown_parameter};
use crate::game::{Blueprint, Game, Number};

const MOST_VALUES: usize = 1000;

fn file_name(blueprint: &Blueprint) -> &'static str {
    if blueprint.is_json { "game.json" } else { "game.yaml" }
}

/// The game that the same file gives with other values for some of its [parameters](Game::parameters).
///
/// # Errors
///
/// If the game has no such parameter, if a value is infinite, or if the values make a mistake of the file.
pub fn with_parameters(game: &Game, values: &[(&str, Number)]) -> Result<Game, ReadError> {
    remade(game, values, None)
}

/// `file` is the name for messages.
pub(crate) fn remade(game: &Game, values: &[(&str, Number)], file: Option<&str>) -> Result<Game, ReadError> {
    let blueprint = game.about().blueprint.as_ref();
    let file = file.or(blueprint.map(file_name)).unwrap_or("game");
    if let Some(problem) = values.iter().find_map(|(name, _)| unknown_parameter(game, name)) {
        return Err(ReadError::new(file, problem));
    }
    if let Some((name, _)) = values.iter().find(|(_, value)| !value.is_finite()) {
        return Err(ReadError::new(
            file,
            Problem::anywhere(format!("the parameter {} is infinite", quoted(name)), "give it a finite value"),
        ));
    }
    let Some(blueprint) = blueprint else { return Ok(game.clone()) };
    let set: Vec<_> = blueprint
        .set
        .iter()
        .cloned()
        .chain(values.iter().map(|(name, value)| ((*name).to_owned(), value.clone())))
        .collect();
    read_bytes(blueprint.text.as_bytes().to_vec(), file, Rigour::Load, &set).map(|reading| reading.game)
}

fn syntax(is_json: bool) -> Syntax {
    if is_json { Syntax::Json } else { Syntax::Yaml }
}

/// The game's own file with its parameters as they now are, if it has one in this format and that gives the same values.
fn own_text(game: &Game, format: Format) -> Option<String> {
    let blueprint = game
        .about()
        .blueprint
        .as_ref()
        .filter(|blueprint| format == Format::Yaml || (format == Format::Json && blueprint.is_json))?;
    let reads_back = |text: &String| {
        parse(text.as_str(), file_name(blueprint)).is_ok_and(|again| again.parameters().eq(game.parameters()))
    };
    with_values_set(&blueprint.text, syntax(blueprint.is_json), &blueprint.set)
        .filter(|text| blueprint.set.is_empty() || reads_back(text))
}

pub(crate) enum Faithful {
    /// The file as it is now, with only some numbers changed.
    ToFile(String),
    /// The same for the file as it was read, which is gone or has changed.
    ToReading(String),
}

/// The text to save that keeps every other byte of the game's file, if there is such a text.
pub(crate) fn faithful_text(game: &Game, file: Option<&std::path::Path>, format: Format) -> Option<Faithful> {
    let in_place = || {
        let file = file.filter(|file| file.is_file() && Format::of_path(file) == Some(format))?;
        let (text, name) = (std::fs::read_to_string(file).ok()?, file.to_string_lossy());
        let (mark, text) = text.split_at(text.len() - text.trim_start_matches('\u{feff}').len());
        let written = |game: &Game| super::write::write(game, Format::Json).ok();
        let syntax = syntax(format == Format::Json);
        let text = with_values_set(text, syntax, game.about().set())?;
        let old = parse(text.as_str(), &name).ok()?;
        let wanted = written(game);
        if written(&old) == wanted {
            return Some(format!("{mark}{text}"));
        }
        let changed = with_numbers_changed(&text, syntax, [&old, game])?;
        // It differs where the file has changed meanwhile, or where one number in it stands for several.
        (written(&parse(changed.as_str(), &name).ok()?) == wanted).then(|| format!("{mark}{changed}"))
    };
    in_place().map(Faithful::ToFile).or_else(|| own_text(game, format).map(Faithful::ToReading))
}

/// `penalty=5`.
pub(crate) fn parse_setting(text: &str) -> Result<(String, Number), String> {
    let (name, value) = text.split_once('=').ok_or("write a name and a number, as in penalty=5")?;
    let value = parse_number(value, Span::default()).map_err(|problem| in_one_line(&problem))?;
    Ok((name.trim().to_owned(), Number::exact(value)))
}

/// `penalty=2..49`, `share=0..1:0.25`, or one value.
pub(crate) fn parse_sweep(text: &str) -> Result<(String, Vec<Number>), String> {
    let (name, range) =
        text.split_once('=').ok_or("write a name and a range, as in penalty=2..49 or share=0..1:0.25")?;
    let (ends, step) = range.split_once(':').unwrap_or((range, "1"));
    let (from, to) = ends.split_once("..").unwrap_or((ends, ends));
    let [from, to, step] = [from, to, step]
        .map(|part| parse_number(part, Span::default()).map(Exact::new).map_err(|problem| in_one_line(&problem)));
    let values =
        Progression::new([from?, to?, step?], MOST_VALUES, Span::default()).map_err(|problem| in_one_line(&problem))?;
    let values: Vec<Number> = values.map(|value| value.number()).collect();
    if values.is_empty() {
        Err("the range is empty: put the lower end first, or give a negative step".to_owned())
    } else {
        Ok((name.trim().to_owned(), values))
    }
}

fn in_one_line(problem: &Problem) -> String {
    format!("{}: {}", problem.cause, problem.mend)
}
