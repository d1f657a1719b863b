//! A small arena drawn in characters, for paper.

use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::frame::{Frame, Target, cells};
use super::graph::{EdgeLook, NodeLook, paint};
use super::open::Portrait;
use super::state::Settings;
use super::theme::Ink;
use crate::game::Arena;
use crate::game::text::width;
use crate::solve::Fate;

/// The characters of a screen, without its colours.
pub(crate) fn text_of(buffer: &Buffer) -> String {
    let line = |cells: &[ratatui::buffer::Cell]| {
        let (mut text, mut column) = (String::new(), 0);
        while let Some(cell) = cells.get(column) {
            text += cell.symbol();
            column += width(cell.symbol()).max(1);
        }
        text.trim_end().to_owned()
    };
    buffer.content.chunks(usize::from(buffer.area.width).max(1)).map(line).join("\n")
}

/// Empty if the arena is too large to be drawn in detail.
pub(crate) fn drawing(arena: &Arena) -> String {
    let theme = Settings::default().theme();
    let portrait = Portrait::new(arena, None, std::sync::Arc::default(), theme);
    let Some(picture) = portrait.compact() else { return String::new() };
    let look = |&node| NodeLook {
        ink: Ink::Plain,
        is_mentioned: false,
        is_selected: false,
        note: None,
        fill: None,
        target: Target::Node(node),
    };
    let nodes = picture.excerpt.nodes.iter().map(look).collect_vec();
    let edges = picture.excerpt.links.iter().map(|_| EdgeLook::of(Fate::Survives, false)).collect_vec();
    // A picture is painted inside a pane, whose border lies before it.
    let area = Rect::new(1, 1, cells(picture.layout.width), cells(picture.layout.height));
    let mut buffer = Buffer::empty(area);
    paint(&mut Frame::new(&mut buffer, theme), area, picture, &nodes, &edges, None);
    text_of(&buffer)
}
