//! The parts of a document, such as headings, lists, tables and figures, independent of the output format.
//!
//! Lecture notes and worksheets are built from these blocks. The `markdown`, `html` and `latex` modules write them out.

use itertools::Itertools;

use crate::draw::Plot;
use crate::explain::prose::{self, Page};
use crate::export::{Table, TableCell};
use crate::game::Arena;
use crate::game::display::ArenaWords;
use crate::game::text::{counted, listed};

/// A printable document, such as lecture notes or a worksheet.
pub(crate) struct Document {
    /// The title that a browser shows in its tab.
    pub title: String,
    pub blocks: Vec<Block>,
    /// Whether each caption begins with a number and a title, as in "Figure 1: The game."
    pub has_numbered_captions: bool,
}

/// One part of a document or a slide.
#[derive(Clone)]
pub(crate) enum Block {
    Title(String),
    Section(String),
    Subsection(String),
    Paragraph(String),
    List {
        items: Vec<TextItem>,
        is_numbered: bool,
    },
    Table(Table),
    Figure(Plot),
    /// Lines that are shown in a fixed-width font, with their spaces kept.
    Preformatted(Vec<String>),
    /// Blocks that are kept on one page if possible.
    KeepTogether(Vec<Block>),
    /// A line on which a student writes their name.
    NameLine,
    /// A page break before a part that is handed out separately, such as the next student's worksheet.
    NewSheet,
}

/// A list entry or a caption. It starts with the field `bold`, which is printed in bold and may be empty. The field
/// `text` follows in a normal font.
#[derive(Clone, Default)]
pub(crate) struct TextItem {
    pub bold: String,
    pub text: String,
}

impl Block {
    pub fn list(texts: impl IntoIterator<Item = String>, is_numbered: bool) -> Self {
        Self::List {
            items: texts.into_iter().map(|text| TextItem { text, ..TextItem::default() }).collect(),
            is_numbered,
        }
    }
}

/// Replaces the spaces around `−`, `+` and `=` with no-break spaces, so that a calculation such as `5 − 1 = 4` stays on
/// one line.
pub(super) fn keep_sums_together(text: &str) -> String {
    ['−', '+', '=']
        .iter()
        .fold(text.to_owned(), |text, sign| text.replace(&format!(" {sign} "), &format!("\u{a0}{sign}\u{a0}")))
}

/// Counts the figures and the tables of a document while it is written.
pub(super) struct Numbering {
    /// Whether the captions show the numbers.
    is_shown: bool,
    pub figures: usize,
    tables: usize,
}

impl Numbering {
    pub fn new(is_shown: bool) -> Self {
        Self { is_shown, figures: 0, tables: 0 }
    }

    /// Counts one more figure, and returns its caption.
    pub fn figure(&mut self, plot: &Plot) -> TextItem {
        self.figures += 1;
        self.caption(&format!("Figure {}", self.figures), &plot.title, &plot.caption)
    }

    /// Counts one more table, and returns its caption.
    pub fn table(&mut self, table: &Table) -> TextItem {
        self.tables += 1;
        self.caption(&format!("Table {}", self.tables), &table.title, &table.caption)
    }

    fn caption(&self, number: &str, title: &str, text: &str) -> TextItem {
        TextItem {
            bold: if self.is_shown { format!("{number}: {title}.") } else { String::new() },
            text: text.replace('\n', " "),
        }
    }
}

/// Converts a `Page` into blocks, without its title. A `Page` is a long explanation that the terminal interface shows
/// in a window.
pub(crate) fn page_blocks(page: &Page) -> Vec<Block> {
    let mut blocks = Vec::new();
    for block in page.blocks.iter().cloned() {
        match (block, blocks.last_mut()) {
            (prose::Block::Heading(text), _) => blocks.push(Block::Subsection(text)),
            (prose::Block::Paragraph(text), _) => blocks.push(Block::Paragraph(text)),
            (prose::Block::Item(text), Some(Block::List { items, .. })) => {
                items.push(TextItem { text, ..TextItem::default() });
            }
            (prose::Block::Item(text), _) => blocks.push(Block::list([text], false)),
            (prose::Block::Row(text), Some(Block::Preformatted(lines))) => lines.push(text),
            (prose::Block::Row(text), _) => blocks.push(Block::Preformatted(vec![text])),
        }
    }
    blocks
}

/// Returns a table of the moves in an arena (a game on a graph). It lists at most `max_moves` moves. Its caption names
/// the start node and each player's targets (goals).
pub(crate) fn moves_table(arena: &Arena, max_moves: usize) -> Table {
    const MAX_TARGETS: usize = 20;
    let words = ArenaWords(arena);
    let head = ["from", "who chooses", "move", "to", words.sense().choose("costs", "payoffs")].map(String::from);
    let row = |mv| {
        let (from, to) = arena.ends(mv);
        let label = words.label(mv).unwrap_or_default();
        [words.node(from), words.player(arena.owner(from)), label, words.node(to), words.amounts(mv)]
    };
    let targets = |player| {
        let own = arena.nodes().filter(|&node| arena.is_target(node, player)).collect_vec();
        let are = if own.len() == 1 { "target is" } else { "targets are" };
        format!(
            "{}'s {are} {}.",
            words.player(player),
            listed(own.into_iter().map(|node| words.node(node)), MAX_TARGETS)
        )
    };
    let count = arena.graph.move_count();
    let part = (count > max_moves)
        .then(|| format!("Only the first {max_moves} of the {} are listed.", counted(count, "move")));
    let start = format!("The start is {}.", words.node(arena.start()));
    let rows = [head].into_iter().chain(arena.graph.all_moves().take(max_moves).map(row));
    Table {
        title: "The moves".to_owned(),
        caption: [start].into_iter().chain(arena.players().iter().map(targets)).chain(part).join(" "),
        rows: rows.map(|row| row.map(TableCell::from).into()).collect(),
    }
}
