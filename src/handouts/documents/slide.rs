//! Defines slides, and chooses font and picture sizes so that each slide's contents fit. The HTML and LaTeX (Beamer)
//! writers both use these sizes.
//!
//! All lengths are in pixels, for a slide of 1280 by 720 pixels. The size of a text is estimated from its number of
//! characters.

use super::blocks::Block;
use crate::draw::{Plot, to_f64};
use crate::game::Coordinates;
use crate::game::text::width;

/// A presentation made of slides.
pub(crate) struct Deck {
    pub title: String,
    pub slides: Vec<Slide>,
}

pub(crate) struct Slide {
    pub title: String,
    /// The picture, if there is one. It always gets the same area, however long the text is. So a graph stays at the
    /// same place from one slide to the next.
    pub picture: Option<Plot>,
    pub text: Vec<Block>,
}

/// The width of a slide's content.
pub(super) const WIDTH: f64 = 1216.0;
// These are the heights of a slide's four parts, from top to bottom. They must match `slides.css`.
pub(super) const TITLE_HEIGHT: f64 = 54.0;
pub(super) const PICTURE_HEIGHT: f64 = 424.0;
pub(super) const CAPTION_HEIGHT: f64 = 52.0;
const TEXT_HEIGHT: f64 = 152.0;

/// The height of a line, as a multiple of the font size.
pub(super) const LINE_HEIGHT: f64 = 1.25;
/// The average width of a character in normal text, as a multiple of the font size. The value assumes a font with wide
/// letters.
const CHARACTER_WIDTH: f64 = 0.57;
/// The width of a character in a fixed-width font, as a multiple of the font size.
const FIXED_CHARACTER_WIDTH: f64 = 0.62;

/// Estimates the height of `blocks` at font size `size`. Returns `None` if a preformatted line would be too wide.
fn height(blocks: &[Block], size: f64) -> Option<f64> {
    let lines = |text: &str, indent: f64| {
        let columns = crate::draw::rounded((WIDTH / size - indent) / CHARACTER_WIDTH);
        to_f64(
            textwrap::wrap(text, textwrap::Options::new(columns).word_separator(textwrap::WordSeparator::AsciiSpace))
                .len(),
        )
    };
    let of_block = |block: &Block| match block {
        Block::Subsection(text) | Block::Paragraph(text) => Some(lines(text, 0.0)),
        Block::List { items, .. } => Some(items.iter().map(|item| lines(&item.text, 2.5) + 0.3).sum()),
        Block::Preformatted(rows) => rows
            .iter()
            .all(|row| to_f64(width(row)) * FIXED_CHARACTER_WIDTH * size <= WIDTH)
            .then(|| to_f64(rows.len())),
        _ => Some(0.0),
    };
    let gaps = 0.5 * to_f64(blocks.len().saturating_sub(1));
    Some((blocks.iter().map(of_block).sum::<Option<f64>>()? + gaps) * size * LINE_HEIGHT)
}

/// Returns the largest font size at which the blocks fit into `max_height`. The result is at most `max_font_size`. If
/// the blocks do not fit at any size, returns a fixed minimum size.
fn fitting_size(blocks: &[Block], max_height: f64, max_font_size: u8) -> f64 {
    const SMALLEST: u8 = 6;
    let fits = |&size: &f64| height(blocks, size).is_some_and(|height| height <= max_height);
    (SMALLEST..=max_font_size).rev().map(f64::from).find(fits).unwrap_or(SMALLEST.into())
}

impl Slide {
    /// Returns whether the text is large enough to read from the back of a classroom.
    pub fn is_readable(&self) -> bool {
        self.text_size() >= if self.picture.is_some() { 22.0 } else { 26.0 }
    }

    /// Returns the font size at which the title fits on one line.
    pub(super) fn title_size(&self) -> f64 {
        // The title is bold, and bold letters are wider than normal ones. So assume that the width of a letter is 0.7
        // times the font size.
        (WIDTH / (to_f64(width(&self.title)) * 0.7)).min(36.0).floor()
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

    /// Returns the width and height of `plot` after it is scaled to fit the picture area.
    pub(super) fn picture_size(plot: &Plot) -> Coordinates {
        const LARGEST_SCALE: f64 = 3.0;
        let scale = (WIDTH / plot.size[0]).min((PICTURE_HEIGHT - 2.0) / plot.size[1]).min(LARGEST_SCALE);
        plot.size.map(|side| side * scale)
    }
}
