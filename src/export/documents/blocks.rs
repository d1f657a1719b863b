//! The parts of a document.

use itertools::Itertools;

use crate::draw::Plot;
use crate::explain::prose::{self, Page};
use crate::export::plots::table::{Table, TableCell};
use crate::game::Arena;
use crate::game::text::{counted, listed};
use crate::game::words::Words;

pub(crate) struct Document {
    /// The name that a browser's tab shows.
    pub title: String,
    pub blocks: Vec<Block>,
    /// Whether the captions begin with "Figure 1" and "Table 1".
    pub numbers_figures: bool,
}

#[derive(Clone)]
pub(crate) enum Block {
    Title(String),
    Section(String),
    Subsection(String),
    Paragraph(String),
    List {
        items: Vec<Item>,
        is_numbered: bool,
    },
    Table(Table),
    Figure(Plot),
    /// Lines whose spaces matter.
    Preformatted(Vec<String>),
    /// Blocks that stay on one page if they can.
    Together(Vec<Block>),
    /// The line on which a student writes her name.
    NameLine,
    /// Begins a part that is handed out by itself.
    NewSheet,
}

/// An entry of a list. It may begin with some words in bold.
#[derive(Clone, Default)]
pub(crate) struct Item {
    pub bold: String,
    pub text: String,
}

impl Block {
    pub fn list(texts: impl IntoIterator<Item = String>, is_numbered: bool) -> Self {
        Self::List { items: texts.into_iter().map(|text| Item { text, ..Item::default() }).collect(), is_numbered }
    }
}

/// Joins the parts of a calculation such as `5 − 1 = 4` with spaces at which no line ends.
pub(super) fn keep_sums_together(text: &str) -> String {
    ['−', '+', '=']
        .iter()
        .fold(text.to_owned(), |text, sign| text.replace(&format!(" {sign} "), &format!("\u{a0}{sign}\u{a0}")))
}

/// Counts the figures and the tables of a document while it is written.
pub(super) struct Numbering {
    is_shown: bool,
    pub figures: usize,
    tables: usize,
}

impl Numbering {
    pub fn new(is_shown: bool) -> Self {
        Self { is_shown, figures: 0, tables: 0 }
    }

    /// Returns the caption of the next figure.
    pub fn figure(&mut self, plot: &Plot) -> Item {
        self.figures += 1;
        self.caption(&format!("Figure {}", self.figures), &plot.title, &plot.caption)
    }

    /// Returns the caption of the next table.
    pub fn table(&mut self, table: &Table) -> Item {
        self.tables += 1;
        self.caption(&format!("Table {}", self.tables), &table.title, &table.caption)
    }

    fn caption(&self, number: &str, title: &str, text: &str) -> Item {
        Item {
            bold: if self.is_shown { format!("{number}: {title}.") } else { String::new() },
            text: text.replace('\n', " "),
        }
    }
}

/// Returns the blocks of a page, without its title.
pub(crate) fn page_blocks(page: &Page) -> Vec<Block> {
    let mut blocks = Vec::new();
    for block in page.blocks.iter().cloned() {
        match (block, blocks.last_mut()) {
            (prose::Block::Heading(text), _) => blocks.push(Block::Subsection(text)),
            (prose::Block::Paragraph(text), _) => blocks.push(Block::Paragraph(text)),
            (prose::Block::Item(text), Some(Block::List { items, .. })) => items.push(Item { text, ..Item::default() }),
            (prose::Block::Item(text), _) => blocks.push(Block::list([text], false)),
            (prose::Block::Row(text), Some(Block::Preformatted(lines))) => lines.push(text),
            (prose::Block::Row(text), _) => blocks.push(Block::Preformatted(vec![text])),
        }
    }
    blocks
}

/// Returns a table of an arena's first `most` moves. Its caption names the start and the targets.
pub(crate) fn moves_table(arena: &Arena, most: usize) -> Table {
    const MOST_TARGETS: usize = 20;
    let words = Words(arena);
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
            listed(own.into_iter().map(|node| words.node(node)), MOST_TARGETS)
        )
    };
    let count = arena.graph.move_count();
    let part = (count > most).then(|| format!("Only the first {most} of the {} are listed.", counted(count, "move")));
    let start = format!("The start is {}.", words.node(arena.start()));
    let rows = [head].into_iter().chain(arena.graph.all_moves().take(most).map(row));
    Table {
        title: "The moves".to_owned(),
        caption: [start].into_iter().chain(arena.players().iter().map(targets)).chain(part).join(" "),
        rows: rows.map(|row| row.map(TableCell::from).into()).collect(),
    }
}
