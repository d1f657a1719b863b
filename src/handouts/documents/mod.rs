//! Represents notes, worksheets and slides, and writes them as Markdown, HTML or LaTeX.
//!
//! Callers build a `Document` or a `Deck` of slides from plain text. Only the writers in this module escape that text,
//! so a caller cannot forget to escape it.

mod blocks;
mod html;
mod latex;
mod markdown;
mod slide;

pub(crate) use blocks::{Block, Document, TextItem, moves_table, page_blocks};
pub(crate) use markdown::PictureFile;
pub(crate) use slide::{Deck, Slide};

/// The markup language in which a document is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Markup {
    Markdown,
    Html,
    Latex,
}

/// The finished text of a document, with the picture files that it links to.
pub(crate) struct RenderedDocument {
    pub text: String,
    pub pictures: Vec<PictureFile>,
}

impl Document {
    /// Writes the document in `markup`. Markdown cannot contain pictures, so it links to files in `picture_folder`.
    pub fn write(&self, markup: Markup, picture_folder: &str) -> RenderedDocument {
        let (text, pictures) = match markup {
            Markup::Markdown => markdown::document(self, picture_folder),
            Markup::Html => (html::document(self), Vec::new()),
            Markup::Latex => (latex::document(self), Vec::new()),
        };
        RenderedDocument { text, pictures }
    }
}

impl Deck {
    pub fn as_html(&self) -> String {
        html::slides(self)
    }

    pub fn as_beamer(&self) -> String {
        latex::slides(self)
    }
}
