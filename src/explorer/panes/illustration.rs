//! Helpers for exporting panes as vector pictures and tables.
//!
//! Each pane has a `picture` function that uses these helpers. Most helpers convert the styles of the terminal into the
//! styles of a printed page.
//!
//! A picture of a large graph shows only some of its nodes and moves. Such a part is called an *excerpt*.

use itertools::Itertools;

use crate::draw::{Arrow, Colour, Figure, Plot, Shape};
use crate::explorer::graph::{DrawnMove, EdgeLook, Excerpt, MoveSign, Neighbourhood, Stroke};
use crate::explorer::theme::Ink;
use crate::export::{Table, TableCell};
use crate::game::NodeId;
use crate::solve::MoveStatus;

/// The usual limit on the number of moves in an excerpt. With more moves, the reader could not find the important ones.
/// Some pictures, such as that of a whole play, allow twice as many.
pub(super) const MAX_MOVES_IN_EXCERPT: usize = 11;

/// An exported pane, which is either a picture or a table.
pub(crate) enum Illustration {
    Plot(Plot),
    Table(Table),
}

impl Illustration {
    pub fn into_plot(self) -> Plot {
        match self {
            Self::Plot(plot) => plot,
            Self::Table(table) => table.plot(),
        }
    }
}

/// Converts a text and its terminal colour into a cell of an exported table.
pub(super) fn cell((text, ink): (String, Ink), is_highlighted: bool) -> TableCell {
    let colour = match ink {
        Ink::Plain | Ink::Strong => Colour::Ink,
        Ink::Faint => Colour::Faded,
        Ink::Player(player) => Colour::Player(player),
        Ink::New => Colour::Highlight,
        Ink::Good => Colour::Attractor,
        Ink::Bad => Colour::Deleted,
    };
    TableCell { text, colour, is_highlighted }
}

/// Returns an arrow for an exported picture, in the style that the move has on screen.
///
/// The arrow's fields `from` and `to` are 0, and the caller must set them.
pub(super) fn arrow(look: EdgeLook, label: String) -> Arrow {
    let status = match (look.stroke, look.mark) {
        (_, Some((MoveSign::Deleted, _))) => MoveStatus::Deleted,
        (Stroke::Dotted, _) => MoveStatus::Unreached,
        (Stroke::Dashed, _) => MoveStatus::Sometimes,
        _ => MoveStatus::Survives,
    };
    let highlight = if look.is_mentioned || look.is_selected {
        Some(Colour::Highlight)
    } else {
        (look.stroke == Stroke::Double).then_some(Colour::Attractor)
    };
    Arrow { from: 0, to: 0, label, status, highlight }
}

/// Builds the figure of an excerpt. If the excerpt leaves out some moves of a node, that node gets `…` after its name.
pub(super) fn figure(excerpt: &Excerpt, shape: impl Fn(NodeId) -> Shape, arrow: impl Fn(DrawnMove) -> Arrow) -> Figure {
    let place = |node| excerpt.nodes.get_index_of(&node).unwrap_or(0);
    let marked = |(&node, &hidden_moves): (&NodeId, &usize)| {
        let shape = shape(node);
        Shape { name: shape.name + if hidden_moves > 0 { " …" } else { "" }, ..shape }
    };
    let placed = |&link: &DrawnMove| Arrow { from: place(link.from), to: place(link.to), ..arrow(link) };
    Figure {
        shapes: excerpt.nodes.iter().zip(&excerpt.hidden_move_counts).map(marked).collect(),
        arrows: excerpt.links.iter().map(placed).collect(),
        ..Figure::default()
    }
}

/// Returns sentences that explain the marks on a figure's moves. Only the marks that occur are explained.
pub(super) fn explain_moves(figure: &Figure) -> String {
    let has = |status| figure.arrows.iter().any(|arrow| arrow.status == status && figure.shows(arrow));
    let meanings = [
        (MoveStatus::Deleted, "Moves marked ✗ are deleted."),
        (MoveStatus::Sometimes, "Moves marked ? are deleted in some plays only."),
        (MoveStatus::Unreached, "No surviving play uses the grey moves."),
    ];
    meanings.into_iter().filter(|meaning| has(meaning.0)).map(|meaning| meaning.1).join(" ")
}

/// Draws the largest part of `surroundings` that fits, with at most `max_moves` moves. Returns the plot and the part
/// that it shows, or `None` if no part fits.
///
/// `draw` draws one part, and returns `None` if the part does not fit. The number of moves is found by binary search.
/// This assumes that if a part does not fit, every larger part does not fit.
pub(super) fn largest_part(
    surroundings: &Neighbourhood,
    max_moves: usize,
    draw: impl Fn(&Excerpt) -> Option<Plot>,
) -> Option<(Plot, Excerpt)> {
    let links = surroundings.links();
    let part = |count| {
        let excerpt = surroundings.excerpt(&links[..count]);
        Some((draw(&excerpt)?, excerpt))
    };
    let counts = (0..=links.len().min(max_moves)).collect_vec();
    part(counts.partition_point(|&count| part(count).is_some()).checked_sub(1)?)
}

/// Joins sentences with spaces, and skips empty sentences.
pub(super) fn caption(sentences: impl IntoIterator<Item = String>) -> String {
    sentences.into_iter().filter(|sentence| !sentence.is_empty()).join(" ")
}
