//! A figure as SVG.

use itertools::Itertools;

use super::canvas::{self, Bounds};
use crate::draw::{Arrow, Colour, Element, Figure, Layout, NodeBox, Plot, Route, Shape, rounded};
use crate::game::Player;
use crate::game::text::width;
use crate::solve::Fate;

const INK: &str = "#1a1a1a";
/// Dark enough for a contrast of 4.5 on every node's fill.
const FADED: &str = "#636363";
/// The marker, the colour and the width of an ordinary arrow.
const PLAIN_PEN: (&str, &str, f64) = ("ink", INK, 1.3);
const THICK: f64 = 3.0;

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

pub(crate) fn write(figure: &Figure, layout: &Layout) -> String {
    let arrows = figure.arrows.iter().zip(&layout.routes).sorted_by_key(|(arrow, _)| arrow.layer());
    let nodes = figure.shapes.iter().zip(&layout.blocks).map(|(shape, block)| node(shape, block));
    document(
        &figure.title,
        &figure.caption,
        canvas::size(layout),
        arrows.map(|(arrow, route)| edge(arrow, route)).chain(nodes),
    )
}

pub(crate) fn write_plot(plot: &Plot) -> String {
    document(&plot.title, &plot.caption, plot.size.map(rounded).into(), plot.elements.iter().map(element))
}

fn rgb(colour: Colour) -> String {
    format!("rgb({})", colour.parts().iter().join(","))
}

fn element(element: &Element) -> String {
    match element {
        Element::Block([x, y], [width, height], colour) => {
            format!(r#"<rect x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" fill="{}"/>"#, rgb(*colour))
        }
        Element::Disc([x, y], radius, colour) => {
            format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius:.1}" fill="{}"/>"#, rgb(*colour))
        }
        Element::Text([x, y], text, colour) => format!(
            r#"<text x="{x:.1}" y="{:.1}" text-anchor="middle" font-size="10.5" fill="{}">{}</text>"#,
            y + 4.0,
            rgb(*colour),
            escape(text)
        ),
        Element::Line { ends: [[x1, y1], [x2, y2]], colour, fate, has_head, is_thick } => {
            let head = if !has_head {
                "none"
            } else if *is_thick {
                "url(#thick)"
            } else if fate.is_in_play() {
                "url(#ink)"
            } else {
                "url(#faded)"
            };
            let usual_width = if fate.is_in_play() { 1.2 } else { 0.8 };
            let (width, dashes) = (if *is_thick { THICK } else { usual_width }, dashes(*fate));
            format!(
                r#"<path d="M{x1:.1} {y1:.1}L{x2:.1} {y2:.1}" stroke="{}" stroke-width="{width}" stroke-dasharray="{dashes}" marker-end="{head}"/>"#,
                rgb(*colour)
            )
        }
    }
}

fn dashes(fate: Fate) -> &'static str {
    match fate {
        Fate::Survives => "none",
        Fate::Sometimes => "7 3",
        Fate::Deleted | Fate::Unreached => "2 3",
    }
}

fn document(
    title: &str,
    caption: &str,
    (drawn_width, drawn_height): (usize, usize),
    body: impl Iterator<Item = String>,
) -> String {
    let captions: Vec<&str> = caption.lines().collect();
    let width = captions.iter().map(|line| 7 * width(line) + 12).fold(drawn_width, usize::max);
    let height = drawn_height + 16 * captions.len() + 8;
    // A marker's size is a multiple of its line's width.
    let marker = |(name, colour, size)| {
        format!(
            r#"<marker id="{name}" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="{size}" markerHeight="{size}" orient="auto"><path d="M0 0L8 4L0 8z" fill="{colour}"/></marker>"#
        )
    };
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="DejaVu Sans, Verdana, sans-serif" font-size="12">"#
        ),
        format!("<title>{}</title>", escape(title)),
        format!("<defs>{}</defs>", [("ink", INK, 6), ("faded", FADED, 6), ("thick", INK, 3)].map(marker).concat()),
        r#"<rect width="100%" height="100%" fill="white"/>"#.to_owned(),
    ];
    lines.extend(body);
    for (index, caption) in captions.iter().enumerate() {
        let y = drawn_height + 12 + 16 * index;
        lines.push(format!(r##"<text x="6" y="{y}" font-size="11" fill="#555">{}</text>"##, escape(caption)));
    }
    lines.join("\n") + "\n</svg>\n"
}

fn polyline(points: &[(usize, usize)], (marker, colour, width): (&str, &str, f64), dashes: &str) -> String {
    let points = points.iter().map(|(x, y)| format!("{x},{y}")).join(" ");
    format!(
        r#"<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="{width}" stroke-linejoin="round" stroke-dasharray="{dashes}" marker-end="url(#{marker})"/>"#
    )
}

fn edge(arrow: &Arrow, route: &Route) -> String {
    let highlight = arrow.highlight.map(rgb);
    let pen = match &highlight {
        Some(colour) => ("thick", colour.as_str(), THICK),
        None if arrow.fate.is_in_play() => PLAIN_PEN,
        None => ("faded", FADED, PLAIN_PEN.2),
    };
    let ((x, y), colour) = (canvas::label(route), pen.1);
    let label = format!(r#"<text x="{x}" y="{y}" fill="{colour}">{}{}</text>"#, arrow.mark(), escape(&arrow.label));
    polyline(&canvas::line(route), pen, dashes(arrow.fate)) + &label
}

fn node(shape: &Shape, block: &NodeBox) -> String {
    let frame = Bounds::of(block);
    let colour = if shape.is_faded { FADED } else { INK };
    let (radius, fill) = match shape.owner {
        Some(Player::ONE) => (18, "#dcecf8".to_owned()),
        Some(Player::TWO) => (0, "#fdebd0".to_owned()),
        Some(owner) => (0, format!("rgb({})", Colour::Of(owner).tint().iter().join(","))),
        None => (6, "white".to_owned()),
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
        shape.is_start.then(|| polyline(&frame.entrance(), PLAIN_PEN, "none")),
        Some(text(name_y, 13, escape(&shape.marked_name()) + &whose.unwrap_or_default())),
        (!shape.note.is_empty()).then(|| text(note_y, 10, escape(&shape.note))),
    ];
    parts.into_iter().flatten().collect()
}
