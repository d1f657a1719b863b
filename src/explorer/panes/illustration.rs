//! What the panes share in order to draw themselves as vector pictures, for export.

use itertools::Itertools;

use crate::draw::{Arrow, Colour, Figure, Plot, Shape};
use crate::explorer::graph::{DrawnMove, EdgeLook, Excerpt, Sign, Stroke, Surroundings};
use crate::explorer::theme::Ink;
#[cfg(feature = "tui")]
use crate::export::documents::Block;
use crate::export::{Table, TableCell};
use crate::game::NodeId;
use crate::solve::Fate;

/// More moves than this would hide the few that a step is about.
pub(super) const MOST_IN_CLOSE_UP: usize = 11;

/// A pane at one step, as a picture or as a table.
pub(crate) enum Illustration {
    Plot(Plot),
    Table(Table),
}

#[cfg(feature = "tui")]
impl From<Illustration> for Block {
    fn from(illustration: Illustration) -> Self {
        match illustration {
            Illustration::Plot(plot) => Self::Figure(plot),
            Illustration::Table(table) => Self::Table(table),
        }
    }
}

impl Illustration {
    pub fn into_plot(self) -> Plot {
        match self {
            Self::Plot(plot) => plot,
            Self::Table(table) => table.plot(),
        }
    }
}

/// Returns a table's cell in the colour that stands for an ink on paper.
pub(super) fn cell((text, ink): (String, Ink), is_lit: bool) -> TableCell {
    let colour = match ink {
        Ink::Plain | Ink::Strong => Colour::Ink,
        Ink::Faint => Colour::Faded,
        Ink::Of(player) => Colour::Of(player),
        Ink::New => Colour::Lit,
        Ink::Good => Colour::Attractor,
        Ink::Bad => Colour::Deleted,
    };
    TableCell { text, colour, is_lit }
}

/// Returns the arrow that looks on paper as a move looks on the screen. It does not know its ends yet.
pub(super) fn arrow(look: EdgeLook, label: String) -> Arrow {
    let fate = match (look.stroke, look.mark) {
        (_, Some((Sign::Deleted, _))) => Fate::Deleted,
        (Stroke::Dotted, _) => Fate::Unreached,
        (Stroke::Dashed, _) => Fate::Sometimes,
        _ => Fate::Survives,
    };
    let highlight = if look.is_mentioned || look.is_selected {
        Some(Colour::Lit)
    } else {
        (look.stroke == Stroke::Double).then_some(Colour::Attractor)
    };
    Arrow { from: 0, to: 0, label, fate, highlight }
}

/// Returns the figure of an excerpt. A node with moves that are left out gets `…` after its name.
pub(super) fn figure(excerpt: &Excerpt, shape: impl Fn(NodeId) -> Shape, arrow: impl Fn(DrawnMove) -> Arrow) -> Figure {
    let place = |node| excerpt.nodes.get_index_of(&node).unwrap_or(0);
    let marked = |(&node, &folded): (&NodeId, &usize)| {
        let shape = shape(node);
        Shape { name: shape.name + if folded > 0 { " …" } else { "" }, ..shape }
    };
    let placed = |&link: &DrawnMove| Arrow { from: place(link.from), to: place(link.to), ..arrow(link) };
    Figure {
        shapes: excerpt.nodes.iter().zip(&excerpt.folded).map(marked).collect(),
        arrows: excerpt.links.iter().map(placed).collect(),
        ..Figure::default()
    }
}

/// Returns a sentence for each kind of mark that the figure's moves have.
pub(super) fn explain_moves(figure: &Figure) -> String {
    let has = |fate| figure.arrows.iter().any(|arrow| arrow.fate == fate && figure.shows(arrow));
    let meanings = [
        (Fate::Deleted, "Moves marked ✗ are deleted."),
        (Fate::Sometimes, "Moves marked ? are deleted in some plays only."),
        (Fate::Unreached, "No surviving play uses the grey moves."),
    ];
    meanings.into_iter().filter(|meaning| has(meaning.0)).map(|meaning| meaning.1).join(" ")
}

/// Returns the plot of as much of the surroundings as `draw` accepts, with the nodes that it shows.
pub(super) fn largest_part(
    surroundings: &Surroundings,
    most_moves: usize,
    draw: impl Fn(&Excerpt) -> Option<Plot>,
) -> Option<(Plot, Excerpt)> {
    let links = surroundings.links();
    let part = |count| {
        let excerpt = surroundings.excerpt(&links[..count]);
        Some((draw(&excerpt)?, excerpt))
    };
    let counts = (0..=links.len().min(most_moves)).collect_vec();
    part(counts.partition_point(|&count| part(count).is_some()).checked_sub(1)?)
}

/// Joins the sentences that are not empty.
pub(super) fn caption(sentences: impl IntoIterator<Item = String>) -> String {
    sentences.into_iter().filter(|sentence| !sentence.is_empty()).join(" ")
}
