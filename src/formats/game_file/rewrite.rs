//! A file with other values for its parameters, and everything else as it was.

use itertools::Itertools;

use super::syntax::document::{Document, Syntax};
use crate::game::Blueprint;

/// `None` if a value has no place of its own in the text.
pub(crate) fn with_values_set(blueprint: &Blueprint) -> Option<String> {
    let document = Document::quick(&blueprint.text, if blueprint.is_json { Syntax::Json } else { Syntax::Yaml })
        .ok()?
        .exact()
        .ok()?;
    let is_parameters =
        |key: Option<std::borrow::Cow<str>>| key.is_some_and(|key| key.eq_ignore_ascii_case("parameters"));
    let parameters =
        document.root().entries()?.find(|(key, _)| is_parameters(key.text())).and_then(|(_, map)| map.entries());
    let mut text = blueprint.text.to_string();
    for (key, value) in parameters.into_iter().flatten().collect_vec().into_iter().rev() {
        let Some((_, number)) = blueprint.set.iter().rfind(|(name, _)| key.text().is_some_and(|key| key == *name))
        else {
            continue;
        };
        // An alias stands where its anchor is, which is not after its key.
        let place =
            value.span().range().filter(|place| key.span().range().is_some_and(|key| key.end <= place.start))?;
        let (written, is_quoted) = (number.readable(), text.get(..place.start)?.ends_with(['"', '\'']));
        text.get(place.clone())?;
        text.replace_range(
            place,
            &if written.contains('/') && !is_quoted { format!("\"{written}\"") } else { written },
        );
    }
    Some(text)
}
