//! Slides, and the sizes at which their parts fit. Lengths are in pixels of a slide of 1280 by 720.

use super::blocks::Block;
use crate::draw::{Plot, real};
use crate::game::Coordinates;
use crate::game::text::width;

pub(crate) struct Deck {
    pub title: String,
    pub slides: Vec<Slide>,
}

pub(crate) struct Slide {
    pub title: String,
    /// It always has the same area, so its nodes stay where they are however long the text is.
    pub picture: Option<Plot>,
    pub text: Vec<Block>,
}

/// The areas of a slide's parts, from the top. `slides.css` has the same heights.
pub(super) const WIDTH: f64 = 1216.0;
pub(super) const TITLE_HEIGHT: f64 = 54.0;
pub(super) const PICTURE_HEIGHT: f64 = 424.0;
pub(super) const CAPTION_HEIGHT: f64 = 52.0;
const TEXT_HEIGHT: f64 = 152.0;

/// A line's height and a character's average width in a wide font, as multiples of the font's size.
pub(super) const LINE_HEIGHT: f64 = 1.25;
const CHARACTER_WIDTH: f64 = 0.57;
const FIXED_CHARACTER_WIDTH: f64 = 0.62;

/// Returns the height that some blocks take in a font of this size, or `None` if a fixed line would be too wide.
fn height(blocks: &[Block], size: f64) -> Option<f64> {
    let lines = |text: &str, indent: f64| {
        let columns = crate::draw::rounded((WIDTH / size - indent) / CHARACTER_WIDTH);
        real(
            textwrap::wrap(text, textwrap::Options::new(columns).word_separator(textwrap::WordSeparator::AsciiSpace))
                .len(),
        )
    };
    let of_block = |block: &Block| match block {
        Block::Subsection(text) | Block::Paragraph(text) => Some(lines(text, 0.0)),
        Block::List { items, .. } => Some(items.iter().map(|item| lines(&item.text, 2.5) + 0.3).sum()),
        Block::Preformatted(rows) => {
            rows.iter().all(|row| real(width(row)) * FIXED_CHARACTER_WIDTH * size <= WIDTH).then(|| real(rows.len()))
        }
        _ => Some(0.0),
    };
    let gaps = 0.5 * real(blocks.len().saturating_sub(1));
    Some((blocks.iter().map(of_block).sum::<Option<f64>>()? + gaps) * size * LINE_HEIGHT)
}

/// Returns the largest font size up to `largest` at which some blocks fit into this height.
fn fitting_size(blocks: &[Block], room: f64, largest: u8) -> f64 {
    const SMALLEST: u8 = 6;
    let fits = |&size: &f64| height(blocks, size).is_some_and(|height| height <= room);
    (SMALLEST..=largest).rev().map(f64::from).find(fits).unwrap_or(SMALLEST.into())
}

impl Slide {
    /// Returns whether the text is large enough for the back of a room.
    pub fn is_readable(&self) -> bool {
        self.text_size() >= if self.picture.is_some() { 22.0 } else { 26.0 }
    }

    pub(super) fn title_size(&self) -> f64 {
        // Bold letters are wider.
        (WIDTH / (real(width(&self.title)) * 0.7)).min(36.0).floor()
    }

    pub(super) fn caption_size(plot: &Plot) -> f64 {
        fitting_size(&[Block::Paragraph(plot.caption.clone())], CAPTION_HEIGHT, 20)
    }

    pub(super) fn text_size(&self) -> f64 {
        match self.picture {
            Some(_) => fitting_size(&self.text, TEXT_HEIGHT, 30),
            None => fitting_size(&self.text, PICTURE_HEIGHT + CAPTION_HEIGHT + TEXT_HEIGHT - 30.0, 32),
        }
    }

    /// Returns the size at which a plot is shown.
    pub(super) fn picture_size(plot: &Plot) -> Coordinates {
        const LARGEST_SCALE: f64 = 3.0;
        let scale = (WIDTH / plot.size[0]).min((PICTURE_HEIGHT - 2.0) / plot.size[1]).min(LARGEST_SCALE);
        plot.size.map(|side| side * scale)
    }
}
