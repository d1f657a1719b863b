//! Handles the key `set` of a lesson's page, as in `set: {penalty: 5}`. It gives new values to the parameters of the
//! page's game.

use itertools::Itertools;

use crate::formats::common::{Problem, Problems, Strictness, parse_number, quoted};
use crate::formats::game_file::embedded::{Value, entries, name, parameter_names, read_game};
use crate::formats::parameters::rebuild;
use crate::formats::read::unknown_parameter_among;
use crate::game::{Game, Number};

/// A page's game, with its original parameter values.
pub(super) struct NamedGame<'a> {
    pub game: &'a Game,
    /// If the game is defined inside the lesson's file, this holds the game's YAML value and the text of that file.
    /// Otherwise it is `None`.
    pub written: Option<(Value<'a>, &'a str)>,
}

impl NamedGame<'_> {
    /// Parses the value of `set` into parameter names and numbers. Reports a name that is unknown or repeated.
    pub fn read_settings(&self, set: Value, problems: &mut Problems) -> Option<Vec<(String, Number)>> {
        let Some(written) = entries(set, problems) else {
            problems.error(
                set.span(),
                "`set` must be a map of names and numbers",
                "write it as in `set: {penalty: 5}`",
            );
            return None;
        };
        let known = match self.written {
            Some((value, _)) => parameter_names(value),
            None => self.game.parameters().map(|parameter| parameter.0.to_owned()).collect(),
        };
        let mut settings: Vec<(String, Number)> = Vec::new();
        for (key, value) in written {
            let word = name(key, problems)?;
            let unknown = unknown_parameter_among(&known.iter().map(String::as_str).collect_vec(), &word.text);
            if let Some(problem) = unknown {
                problems.error(word.at, problem.cause, problem.help);
                return None;
            } else if settings.iter().any(|setting| setting.0 == word.text) {
                problems.error(word.at, format!("{} is set twice", quoted(&word.text)), "remove one");
                return None;
            }
            let number = problems.ok_or_record(parse_number(&value.text().unwrap_or_default(), value.span()))?;
            settings.push((word.text.into_owned(), Number::exact(number)));
        }
        Some(settings)
    }

    /// Builds the game again with these parameter values. If the values make the game invalid, the error points to the
    /// key `set` in the file.
    pub fn with(&self, settings: &[(String, Number)], set: Value) -> Result<Game, Problem> {
        let remade = if let Some((value, source)) = self.written {
            let mut problems = Problems::default();
            read_game(value, source, Strictness::Load, settings, &mut problems)
                .ok_or_else(|| problems.report("lesson", source))
        } else {
            let settings = settings.iter().map(|(name, value)| (name.as_str(), value.clone())).collect_vec();
            rebuild(self.game, &settings, None).map_err(|error| error.0)
        };
        remade.map_err(|report| {
            let cause = report.first_error().map_or("", |problem| &problem.cause);
            Problem::new(
                set.span(),
                format!("with these values the game has a mistake: {cause}"),
                "choose other values",
            )
        })
    }
}
