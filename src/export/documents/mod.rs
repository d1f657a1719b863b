//! Notes, worksheets and slides: what they are made of, and how Markdown, HTML and LaTeX write that.
//!
//! All text in a document is plain text. Only the writers escape it, so no caller can forget to.

mod blocks;
mod html;
mod latex;
mod markdown;
mod slide;

pub(crate) use blocks::{Block, Document, Item, moves_table, page_blocks};
pub(crate) use markdown::PictureFile;
pub(crate) use slide::{Deck, Slide};

/// The language in which a document is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Markup {
    Markdown,
    Html,
    Latex,
}

/// A document's text, with the files that it refers to.
pub(crate) struct Written {
    pub text: String,
    pub pictures: Vec<PictureFile>,
}

impl Document {
    /// Markdown cannot hold pictures, so it refers to files in `picture_folder`.
    pub fn write(&self, markup: Markup, picture_folder: &str) -> Written {
        let (text, pictures) = match markup {
            Markup::Markdown => markdown::document(self, picture_folder),
            Markup::Html => (html::document(self), Vec::new()),
            Markup::Latex => (latex::document(self), Vec::new()),
        };
        Written { text, pictures }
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
