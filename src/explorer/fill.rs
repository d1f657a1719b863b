//! Shows a number as the colour of an area of the screen. Heat maps and coloured graph nodes are drawn this way.
//!
//! The colours come from viridis, a standard colour scale from dark purple to yellow. A terminal with too few colours
//! gets the shading characters `░▒▓` instead. A filled area sets both the text colour and the background colour, so it
//! looks the same on light and dark terminals.
//!
//! An `Ink` is the role of a piece of text, such as "good" or "bad". The `Theme` gives each ink a colour.

use ratatui::layout::{Position, Rect};
use ratatui::style::{Color, Modifier, Style};

use super::frame::{Frame, indented, to_cells};
use super::theme::{Background, ColourDepth, Ink, Theme};
use crate::draw::{bucket, to_f64};
use crate::game::Cost;
use crate::game::text::shorten;

/// The shading characters, from the lowest value to the highest. `█` is not among them, because it is used for walls
/// and other solid things.
const SHADING: [&str; 3] = ["░", "▒", "▓"];
/// The fraction of the viridis scale that is skipped at its dark end. Those colours would be invisible on a black
/// terminal.
const DARKEST: f64 = 0.1;
const BLACK: Color = Color::Indexed(16);
const WHITE: Color = Color::Indexed(231);
/// The pale background of `card_style`. White is not used, because it would be invisible on a light terminal.
const CREAM: Color = Color::Indexed(230);
/// The colour of an area that has no value.
pub(crate) const NEUTRAL: Color = Color::Indexed(250);

/// The position of a value on a scale, from 0 (lowest) to 1 (highest).
#[derive(Clone, Copy)]
pub(crate) struct ScaleFraction(f64);

impl ScaleFraction {
    /// Returns the position of `value` on a scale from 0 to `highest`.
    pub fn new(value: f64, highest: f64) -> Self {
        Self(if highest > 0.0 { (value / highest).clamp(0.0, 1.0) } else { 0.0 })
    }

    /// Returns the position of `value` on a scale from `low` to `high`. An infinite value is at the top of the scale.
    pub fn between(value: Cost, [low, high]: [Cost; 2]) -> Self {
        #[expect(clippy::cast_precision_loss, reason = "it only chooses a colour")]
        let above = |cost: Cost| Some(cost.units()?.saturating_sub(low.units()?) as f64);
        above(value).zip(above(high)).map_or(Self(1.0), |(value, highest)| Self::new(value, highest))
    }

    /// Returns the shading character for this position.
    pub fn shading(self) -> &'static str {
        SHADING[bucket(self.0, 1.0, SHADING.len())]
    }

    pub fn colour(self, theme: Theme) -> Color {
        let (red, green, blue) = colorous::VIRIDIS.eval_continuous(DARKEST + (1.0 - DARKEST) * self.0).into_tuple();
        if theme.colours == ColourDepth::Full {
            Color::Rgb(red, green, blue)
        } else {
            Color::Indexed(anstyle_lossy::rgb_to_xterm(anstyle::RgbColor(red, green, blue)).0)
        }
    }
}

/// Returns the lowest and the highest of the finite values, or `None` if no value is finite.
pub(crate) fn finite_range(values: impl Iterator<Item = Cost>) -> Option<[Cost; 2]> {
    itertools::Itertools::minmax(values.filter(|value| value.is_finite())).into_option().map(Into::into)
}

/// Returns the brightness of a colour, as the relative luminance that the WCAG 2 accessibility standard defines.
fn luminance(colour: Color) -> Option<f64> {
    let anstyle::RgbColor(red, green, blue) = match colour {
        Color::Rgb(red, green, blue) => anstyle::RgbColor(red, green, blue),
        Color::Indexed(index) => anstyle_lossy::xterm_to_rgb(index.into(), anstyle_lossy::palette::DEFAULT),
        _ => return None,
    };
    let linear = |part: u8| match f64::from(part) / 255.0 {
        dark @ ..=0.040_45 => dark / 12.92,
        light => ((light + 0.055) / 1.055).powf(2.4),
    };
    Some(0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue))
}

/// Returns a style with this background. The text is black or white, whichever has more contrast.
pub(crate) fn readable_on(background: Color) -> Style {
    // At this luminance, black text and white text have the same contrast.
    const EQUAL_CONTRAST: f64 = 0.179;
    let ink = luminance(background).map(|brightness| if brightness > EQUAL_CONTRAST { BLACK } else { WHITE });
    Style::reset().bg(background).fg(ink.unwrap_or_default())
}

impl Theme {
    /// Returns the style of bold text on a solid block of the ink's colour.
    pub fn block_style(self, ink: Ink) -> Style {
        let filled = self.style(ink).fg.filter(|_| self.uses_colour_fills()).map(readable_on);
        filled.map_or(self.selected(ink, true), |style| style.add_modifier(Modifier::BOLD))
    }

    /// Returns the style of coloured text on a pale background, like a paper card. It looks the same on light and dark
    /// terminals.
    pub fn card_style(self, ink: Ink) -> Style {
        let style = if self.uses_colour_fills() {
            Self { background: Background::Light, ..self }.style(ink).bg(CREAM)
        } else {
            self.style(ink)
        };
        style.add_modifier(Modifier::BOLD)
    }

    /// Returns the style of a node in the attractor, which is a set of nodes that the solver grows step by step. A node
    /// that has just joined the set is brighter than the others.
    pub fn attractor_style(self, has_just_joined: bool) -> Style {
        const TEAL: Color = Color::Indexed(73);
        const YELLOW: Color = Color::Indexed(220);
        match (self.uses_colour_fills(), has_just_joined) {
            (true, true) => readable_on(YELLOW),
            (true, false) => readable_on(TEAL),
            (false, true) => self.style(Ink::New),
            (false, false) => self.style(Ink::Good),
        }
    }

    /// Returns the style of text whose background colour shows a value.
    pub fn value_style(self, fraction: ScaleFraction) -> Style {
        if self.uses_colour_fills() { readable_on(fraction.colour(self)) } else { self.style(Ink::Good) }
    }
}

impl Frame<'_> {
    /// Fills an area with the colour or the shading for a value.
    pub fn fill(&mut self, area: Rect, fraction: ScaleFraction) {
        let (glyph, style) =
            (if self.theme.uses_colour_fills() { " " } else { fraction.shading() }, self.theme.value_style(fraction));
        area.positions().for_each(|at| self.put(at, glyph, style));
    }

    /// Colours the upper or the lower half of a cell. The other half keeps its colour.
    pub fn colour_half_cell(&mut self, at: Position, is_lower: bool, colour: Color) {
        let Some(cell) = self.buffer.cell(at) else { return };
        let mut halves = match cell.symbol() {
            "▀" => [cell.fg, cell.bg],
            "▄" => [cell.bg, cell.fg],
            _ => [cell.bg; 2],
        };
        halves[usize::from(is_lower)] = colour;
        match halves {
            [upper, lower] if upper == lower => self.put(at, " ", readable_on(upper)),
            [Color::Reset, lower] => self.put(at, "▄", Style::reset().fg(lower)),
            [upper, lower] => self.put(at, "▀", Style::reset().fg(upper).bg(lower)),
        }
    }

    /// Writes text over a filled area, and keeps the background colour of the area's first cell. If that cell has no
    /// background colour, the text is written in `ink`.
    pub fn write_over(&mut self, area: Rect, text: &str, ink: Ink) {
        let under = self.buffer.cell(area.as_position()).map(|cell| cell.bg).filter(|&under| under != Color::Reset);
        self.write(area, text, under.map_or(self.theme.style(ink), readable_on));
    }

    /// Draws the legend of the colour scale in the top border of a pane, which is one bordered part of the screen.
    /// Draws nothing if there is too little room, or if the two labels are equal.
    ///
    /// `inside` is the pane's area without its border. `ends` holds the labels of the lowest and the highest value.
    pub fn colour_legend(&mut self, inside: Rect, ends: &[String; 2]) {
        // The number of columns that are left free for the pane's title.
        const TITLE: usize = 17;
        let [low, high] = ends.each_ref().map(|end| format!(" {} ", shorten(end, 8)));
        let room = usize::from(inside.width).saturating_sub(self.width(&low) + self.width(&high));
        let length = room.saturating_sub(TITLE).min(if self.theme.uses_colour_fills() { 16 } else { 6 });
        if length < SHADING.len() || ends[0] == ends[1] {
            return;
        }
        let start = indented(Rect { y: inside.y - 1, height: 1, ..inside }, room - length);
        let scale_area = self.write_ink(start, &low, Ink::Plain);
        for step in 0..length {
            self.fill(
                Rect::new(scale_area.x + to_cells(step), scale_area.y, 1, 1),
                ScaleFraction::new(to_f64(step), to_f64(length - 1)),
            );
        }
        self.write_ink(indented(scale_area, length), &high, Ink::Plain);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_ramp_grows_lighter_and_its_text_contrasts() {
        for colours in [ColourDepth::Indexed, ColourDepth::Full] {
            let style = |share| {
                Theme { ascii: false, uses_braille: true, colours, background: Background::Dark }
                    .value_style(ScaleFraction(share))
            };
            let light = |colour: Option<Color>| luminance(colour.unwrap()).unwrap() + 0.05;
            assert!([0.0, 0.25, 0.5, 0.75, 1.0].map(|share| light(style(share).bg)).is_sorted_by(|a, b| a < b));
            for style in (0..=100).map(|step| style(to_f64(step) / 100.0)) {
                let contrast = light(style.fg) / light(style.bg);
                assert!(contrast.max(1.0 / contrast) >= 4.5, "{style:?}");
                assert_eq!(matches!(style.bg, Some(Color::Indexed(_))), colours == ColourDepth::Indexed);
            }
        }
    }
}
