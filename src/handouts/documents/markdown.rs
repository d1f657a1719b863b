//! Writes a document as Markdown. Each figure becomes a separate SVG file that the text links to.

use itertools::Itertools;

use super::blocks::{Block, Document, Numbering, TextItem};
use crate::draw::Plot;
use crate::export::{Table, TableCell, svg};

/// A picture that a Markdown file refers to.
pub(crate) struct PictureFile {
    /// The file's name inside the folder of pictures.
    pub name: String,
    pub svg: String,
}

/// Escapes a text so that Markdown does not interpret any of it as formatting, a link or a formula.
fn escape(text: &str) -> String {
    let mut safe = String::new();
    let (mut previous, mut is_numbering) = (' ', true);
    for character in text.chars() {
        let starts_block =
            safe.is_empty() && matches!(character, '-' | '+' | '=') || is_numbering && matches!(character, '.' | ')');
        let starts_link = character == '/' && previous == ':' || character == '.' && safe.ends_with("www");
        if starts_block || starts_link || "\\`*_[]<>#|&~$@^{}".contains(character) {
            safe.push('\\');
        }
        safe.push(character);
        (previous, is_numbering) = (character, is_numbering && character.is_ascii_digit());
    }
    safe
}

fn item(TextItem { bold, text }: &TextItem) -> String {
    if bold.is_empty() { escape(text) } else { format!("**{}** {}", escape(bold), escape(text)).trim_end().to_owned() }
}

fn table(table: &Table) -> String {
    let cell = |cell: &TableCell| {
        let text = escape(&cell.text.replace('\n', " "));
        if cell.is_highlighted && !text.is_empty() { format!("**{text}**") } else { text }
    };
    let mut lines = table.rows.iter().map(|row| format!("| {} |", row.iter().map(cell).join(" | "))).collect_vec();
    lines.insert(1, "|---".repeat(table.rows[0].len()) + "|");
    lines.join("\n")
}

/// Returns the lines as a fenced code block.
fn fenced(lines: &[String]) -> String {
    // The lines may contain backticks. Make the fence longer than any sequence of them, so that no line can end the
    // code block early.
    let longest_run = lines.iter().flat_map(|line| line.split(|character| character != '`')).map(str::len).max();
    let fence = "`".repeat(longest_run.unwrap_or(0).max(2) + 1);
    format!("{fence}text\n{}\n{fence}", lines.join("\n"))
}

/// Returns the Markdown text and its picture files. The text expects the pictures to be saved in `folder`.
///
/// The folder's name is not escaped, so it must be safe to use in a link.
pub(super) fn document(document: &Document, folder: &str) -> (String, Vec<PictureFile>) {
    let mut writer = Writer { numbering: Numbering::new(document.has_numbered_captions), folder, pictures: Vec::new() };
    (writer.blocks(&document.blocks) + "\n", writer.pictures)
}

struct Writer<'a> {
    numbering: Numbering,
    folder: &'a str,
    pictures: Vec<PictureFile>,
}

impl Writer<'_> {
    fn blocks(&mut self, blocks: &[Block]) -> String {
        blocks.iter().map(|block| self.block(block)).join("\n\n")
    }

    fn block(&mut self, block: &Block) -> String {
        let Self { numbering, folder, pictures } = self;
        match block {
            Block::Title(text) => format!("# {}", escape(text)),
            Block::Section(text) => format!("## {}", escape(text)),
            Block::Subsection(text) => format!("### {}", escape(text)),
            Block::Paragraph(text) => escape(text),
            Block::List { items, is_numbered } => {
                let marker = |number: usize| if *is_numbered { format!("{number}.") } else { "-".to_owned() };
                items.iter().zip(1..).map(|(one, number)| format!("{} {}", marker(number), item(one))).join("\n")
            }
            Block::Table(one) => format!("{}\n\n{}", table(one), item(&numbering.table(one))).trim_end().to_owned(),
            Block::Figure(plot) => {
                let (caption, name) = (item(&numbering.figure(plot)), format!("figure-{}.svg", numbering.figures));
                let link = format!("![{}]({folder}/{name})", escape(&plot.title));
                pictures
                    .push(PictureFile { name, svg: svg::write_plot(&Plot { caption: String::new(), ..plot.clone() }) });
                format!("{link}\n\n{caption}").trim_end().to_owned()
            }
            Block::Preformatted(lines) => fenced(lines),
            Block::KeepTogether(inner) => self.blocks(inner),
            Block::NameLine => "Name:".to_owned(),
            Block::NewSheet => "---".to_owned(),
        }
    }
}
