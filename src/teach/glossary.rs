//! Each word on the screen, tied to the paper's symbol.

use serde::Deserialize;

use crate::explain::prose::Page;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Term {
    word: String,
    symbol: String,
    meaning: String,
}

pub(crate) fn glossary() -> Page {
    let entries: Vec<Term> =
        serde_yaml::from_str(include_str!("../../assets/glossary.yaml")).expect("a test reads the glossary");
    let mut page = Page::titled("Glossary: the words on screen, and the paper's symbols");
    for Term { word, symbol, meaning } in entries {
        page.heading(format!("{word} · {symbol}"));
        page.say(meaning);
    }
    page
}
