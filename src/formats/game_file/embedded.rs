//! Shares parts of the game file reader with the code that reads lesson files and strategy files.
//!
//! Those files are YAML or JSON too, and a lesson can contain whole games.

pub(crate) use super::fields::{entries, fields, list, name, optional_text, required};
use super::syntax::document::Document;
pub(crate) use super::syntax::document::{Syntax, Value};
use super::syntax::yaml_rewrite::rewrite_tags_and_anchors;
use crate::formats::common::Problem;
use crate::{
    formats::common::{Problems, Strictness},
    game::{Game, Number},
};

/// Parses `source`, and calls `read` with its top-level value. Fails on a syntax error.
pub(crate) fn with_root<T>(syntax: Syntax, source: &str, read: impl FnOnce(Value) -> T) -> Result<T, Problem> {
    let text = if syntax == Syntax::Yaml { rewrite_tags_and_anchors(source)? } else { source.into() };
    Ok(read(Document::parse(&text, syntax)?.with_all_positions()?.root()))
}

/// Returns the names under a game's `parameters` key. This function ignores mistakes, so call it only for a game that
/// has already been checked.
pub(crate) fn parameter_names(game: Value) -> Vec<String> {
    let all = |map| entries(map, &mut Problems::default()).into_iter().flatten();
    let section = all(game).find(|(key, _)| key.text().is_some_and(|key| key.eq_ignore_ascii_case("parameters")));
    section
        .into_iter()
        .flat_map(|section| all(section.1))
        .filter_map(|(key, _)| Some(key.text()?.into_owned()))
        .collect()
}

/// Reads a game that is written inside another file, such as a lesson.
///
/// `source` is the whole text of that file. `overrides` gives new values to some of the game's parameters.
pub(crate) fn read_game(
    value: Value,
    source: &str,
    strictness: Strictness,
    overrides: &[(String, Number)],
    problems: &mut Problems,
) -> Option<Game> {
    // Start with an empty list of problems, because the game reader stops early if its list has errors. The caller's
    // list may have errors from another game in the same file.
    let mut own = Problems::default();
    let game = super::read_game(value, (source, None), strictness, overrides, &mut own).filter(|_| !own.has_errors());
    problems.append(own);
    game
}
