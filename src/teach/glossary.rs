//! Builds the glossary page from `assets/glossary.yaml`. The `b` key opens it.
//!
//! The glossary explains each term on the screen, and gives the term's symbol in the research paper that this program
//! follows.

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
