//! Writes documents (notes, slides and worksheets) for `regret explain` and `regret practice`.
//!
//! A document is written as Markdown, HTML or LaTeX. This module chooses that format from the file's name, and writes
//! the file together with its pictures.

use std::path::{Path, PathBuf};

use super::arguments::OutputArgs;
use super::failure::Failure;
use super::output::print_to_stderr;
use crate::disk::save;
use crate::explorer::host::{SaveError, printable_path};
use crate::game::text::printable;
use crate::handouts::documents::{Document, Markup};

/// The extensions of formats in which the program cannot write a document. They are refused unless `--format` is given,
/// and `pdf` is always refused. Otherwise a file such as `notes.docx` would contain Markdown, and other programs could
/// not open it.
const UNSUPPORTED_EXTENSIONS: [&str; 12] =
    ["pdf", "doc", "docx", "odt", "rtf", "epub", "ppt", "pptx", "odp", "svg", "png", "jpg"];
const EXTENSION_HELP: &str = "end the name in .md, .html or .tex";
pub(super) const PDF_HELP: &str = "For a PDF, run pdflatex on a .tex file, or print an .html file from a browser";

impl OutputArgs {
    fn extension(&self) -> String {
        self.file().and_then(Path::extension).unwrap_or_default().to_string_lossy().to_lowercase()
    }

    /// Returns the format that matches the output file's extension. Returns `None` unless that is Markdown, HTML or
    /// LaTeX.
    pub(super) fn markup_from_extension(&self) -> Option<Markup> {
        match &*self.extension() {
            "md" | "markdown" => Some(Markup::Markdown),
            "html" | "htm" => Some(Markup::Html),
            "tex" | "tikz" => Some(Markup::Latex),
            _ => None,
        }
    }

    /// Returns the document's format. `requested` is the value of `--format`. If it is `None`, the file's extension
    /// decides, and the default is Markdown.
    pub(super) fn markup(&self, requested: Option<Markup>) -> Result<Markup, Failure> {
        let extension = printable(&self.extension());
        if extension == "pdf" || (requested.is_none() && UNSUPPORTED_EXTENSIONS.contains(&&*extension)) {
            return Err(Failure::Usage(format!(
                "this command cannot write a .{extension} file; {EXTENSION_HELP}. {PDF_HELP}"
            )));
        }
        let markup = requested.or(self.markup_from_extension());
        // An unknown extension is not an error, because users' scripts rely on getting Markdown in that case.
        if markup.is_none() && !["", "txt"].contains(&&*extension) {
            print_to_stderr(&format_args!(
                "regret: .{extension} is not a known extension, so the file gets Markdown. To choose a format, {EXTENSION_HELP}."
            ));
        }
        Ok(markup.unwrap_or(Markup::Markdown))
    }

    /// Checks that the output file can be written.
    ///
    /// Returns an error if the path is a folder, or if its parent folder is missing. Also returns an error if the file
    /// exists and `--force` is not given.
    ///
    /// Commands call this early, before they solve the game or create any other file.
    pub(super) fn check_path(&self) -> Result<(), Failure> {
        let Some(path) = self.file() else { return Ok(()) };
        if path.is_file() && !self.force {
            Err(SaveError::Exists(printable_path(path)).into())
        } else if path.is_dir() {
            Err(Failure::Input(format!(
                "cannot write {}: it is a folder; give the name of a file",
                printable_path(path)
            )))
        } else if path.parent().is_some_and(|folder| folder != Path::new("") && !folder.is_dir()) {
            Err(Failure::Input(format!(
                "cannot write {}: there is no such folder; make it first",
                printable_path(path)
            )))
        } else {
            Ok(())
        }
    }

    /// Returns the name of the folder for the document's pictures, such as `notes-pictures` for `notes.md`. Special
    /// characters are replaced by `-`, so that a Markdown link can contain the name.
    fn picture_folder(&self) -> String {
        let stem = self.file().and_then(Path::file_stem).unwrap_or_default().to_string_lossy();
        format!("{}-pictures", stem.replace(|character: char| !character.is_alphanumeric() && character != '_', "-"))
    }

    /// Writes a document, and any separate picture files that it needs.
    ///
    /// The pictures are written first, so that the document never refers to a missing picture.
    pub(super) fn write_document(&self, document: &Document, markup: Markup) -> Result<(), Failure> {
        let written = document.write(markup, &self.picture_folder());
        if let Some(path) = self.file().filter(|_| !written.pictures.is_empty()) {
            let folder = path.with_file_name(self.picture_folder());
            let paths: Vec<PathBuf> = written.pictures.iter().map(|picture| folder.join(&picture.name)).collect();
            if let Some(existing) = paths.iter().find(|path| path.exists() && !self.force) {
                return Err(SaveError::Exists(printable_path(existing)).into());
            }
            std::fs::create_dir_all(&folder)
                .map_err(|error| SaveError::Failed(printable_path(&folder), error.kind()))?;
            for (path, picture) in paths.iter().zip(&written.pictures) {
                save(path, picture.svg.as_bytes(), self.existing())?;
            }
            self.write_text(&written.text)?;
            print_to_stderr(&format_args!(
                "The pictures are in the folder {}. Keep it beside {}.",
                printable_path(&folder),
                printable_path(path)
            ));
            return Ok(());
        }
        self.write_markup(&written.text, markup)
    }

    /// Writes the finished text of a document. For LaTeX, also warns the user if the text has characters that pdfLaTeX
    /// cannot print.
    pub(super) fn write_markup(&self, text: &str, markup: Markup) -> Result<(), Failure> {
        self.write_text(text)?;
        if markup == Markup::Latex && text.contains("\\regretchar{") {
            print_to_stderr(
                &"pdfLaTeX's fonts lack some characters of this game, so it prints their Unicode numbers. A comment at the top of the file says how to print the characters themselves.",
            );
        }
        Ok(())
    }
}
