//! A figure as SVG.

use itertools::Itertools;

use super::canvas::{self, Bounds};
use crate::draw::{Arrow, Figure, Layout, NodeBox, Route, Shape};
use crate::game::Player;
use crate::game::text::width;
use crate::solve::report::fate::Fate;

const INK: &str = "#1a1a1a";
const FADED: &str = "#8c8c8c";

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

pub(crate) fn write(figure: &Figure, layout: &Layout) -> String {
    let (drawn_width, drawn_height) = canvas::size(layout);
    let captions: Vec<&str> = figure.caption.lines().collect();
    let width = captions.iter().map(|line| 7 * width(line) + 12).fold(drawn_width, usize::max);
    let height = drawn_height + 16 * captions.len() + 8;
    let marker = |(name, colour)| {
        format!(
            r#"<marker id="{name}" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto"><path d="M0 0L8 4L0 8z" fill="{colour}"/></marker>"#
        )
    };
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="DejaVu Sans, Verdana, sans-serif" font-size="12">"#
        ),
        format!("<title>{}</title>", escape(&figure.title)),
        format!("<defs>{}</defs>", [("ink", INK), ("faded", FADED)].map(marker).concat()),
        r#"<rect width="100%" height="100%" fill="white"/>"#.to_owned(),
    ];
    // Surviving moves go on top, so that a fan's shared trunk is solid.
    let arrows = figure.arrows.iter().zip(&layout.routes).sorted_by_key(|(arrow, _)| arrow.fate == Fate::Survives);
    lines.extend(arrows.map(|(arrow, route)| edge(arrow, route)));
    lines.extend(figure.shapes.iter().zip(&layout.blocks).map(|(shape, block)| node(shape, block)));
    for (index, caption) in captions.iter().enumerate() {
        let y = drawn_height + 12 + 16 * index;
        lines.push(format!(r##"<text x="6" y="{y}" font-size="11" fill="#555">{}</text>"##, escape(caption)));
    }
    lines.join("\n") + "\n</svg>\n"
}

fn polyline(points: &[(usize, usize)], is_faded: bool, dashes: &str) -> String {
    let (marker, colour) = if is_faded { ("faded", FADED) } else { ("ink", INK) };
    let points = points.iter().map(|(x, y)| format!("{x},{y}")).join(" ");
    format!(
        r#"<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="1.3" stroke-linejoin="round" stroke-dasharray="{dashes}" marker-end="url(#{marker})"/>"#
    )
}

fn edge(arrow: &Arrow, route: &Route) -> String {
    let (is_faded, dashes) = match arrow.fate {
        Fate::Survives => (false, "none"),
        Fate::Sometimes => (false, "7 3"),
        Fate::Deleted | Fate::Unreached => (true, "2 3"),
    };
    let (x, y) = canvas::label(route);
    let colour = if is_faded { FADED } else { INK };
    let label = format!(r#"<text x="{x}" y="{y}" fill="{colour}">{}{}</text>"#, arrow.mark(), escape(&arrow.label));
    polyline(&canvas::line(route), is_faded, dashes) + &label
}

fn node(shape: &Shape, block: &NodeBox) -> String {
    let frame = Bounds::of(block);
    let colour = if shape.is_faded { FADED } else { INK };
    let (radius, fill) = match shape.owner {
        Some(Player::One) => (18, "#dcecf8"),
        Some(Player::Two) => (0, "#fdebd0"),
        None => (6, "white"),
    };
    let border = |inset: usize| {
        let (x, y) = (frame.left + inset, frame.top + inset);
        let (width, height) = (frame.right - inset - x, frame.bottom - inset - y);
        format!(
            r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="{}" fill="{fill}" stroke="{colour}"/>"#,
            usize::saturating_sub(radius, inset)
        )
    };
    let ((x, _), (name_y, note_y)) = (frame.centre(), frame.baselines(shape));
    let whose = shape
        .target_digits()
        .filter(|digits| !digits.is_empty())
        .map(|digits| format!(r#"<tspan font-size="9">★{digits}</tspan>"#));
    let text = |y, size, content: String| {
        format!(r#"<text x="{x}" y="{y}" text-anchor="middle" font-size="{size}" fill="{colour}">{content}</text>"#)
    };
    let parts = [
        Some(border(0)),
        shape.target_digits().map(|_| border(3)),
        shape.is_start.then(|| polyline(&frame.entrance(), false, "none")),
        Some(text(name_y, 13, escape(&shape.name) + &whose.unwrap_or_default())),
        (!shape.note.is_empty()).then(|| text(note_y, 10, escape(&shape.note))),
    ];
    parts.into_iter().flatten().collect()
}
