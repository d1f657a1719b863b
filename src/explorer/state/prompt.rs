//! A line of typing: a name to find, new numbers, or a file to write.

use crate::export::Export;
use crate::game::text::is_unprintable;

#[derive(Clone, Copy)]
pub(crate) enum Wanted {
    Name,
    Amounts,
    /// A parameter and the values to try.
    Range,
    /// The file for a summary of practice.
    Summary,
    /// The file to save the game in. An empty line stands for the current file.
    SaveAs,
    /// The file to export to.
    Export(Export),
}

pub(crate) struct Prompt {
    pub question: String,
    pub typed: String,
    pub wanted: Wanted,
}

impl Prompt {
    pub fn new(question: String, wanted: Wanted) -> Self {
        Self { question, typed: String::new(), wanted }
    }

    pub fn accept(&mut self, character: char) {
        const LONGEST: usize = 1000;
        self.typed
            .extend(Some(character).filter(|&character| !is_unprintable(character) && self.typed.len() < LONGEST));
    }
}
