//! Writes a `Plot` (lines, boxes and texts with coordinates) as SVG, either as a file or for use inside an HTML page.

use itertools::Itertools;

use crate::draw::{BorderedRect, Colour, Element, Plot, to_f64};
use crate::game::Coordinates;
use crate::game::text::width;
use crate::solve::MoveStatus;

const FONT: &str = r#"font-family="DejaVu Sans, Verdana, sans-serif""#;
const FONT_SIZE: f64 = 10.5;
/// The number of pixels per unit of a plot. It is chosen so that text is easy to read on a screen.
const ZOOM: f64 = 1.25;
/// The width of a highlighted line.
const THICK: f64 = 3.0;
/// The height of one line of the caption.
const CAPTION_LINE: f64 = 15.0;

fn escape(text: &str) -> String {
    html_escape::encode_double_quoted_attribute(text).into_owned()
}

/// Returns a whole SVG file, with the plot's caption under the picture.
pub(crate) fn write_plot(plot: &Plot) -> String {
    let captions = plot.caption.lines().collect_vec();
    let size = [
        captions.iter().map(|line| 6.3 * to_f64(width(line)) + 12.0).fold(plot.size[0], f64::max),
        plot.size[1] + CAPTION_LINE * to_f64(captions.len()) + 8.0,
    ];
    let caption = |(index, line): (usize, &&str)| {
        let y = plot.size[1] + 12.0 + CAPTION_LINE * to_f64(index);
        format!("<text x=\"6\" y=\"{y:.1}\" font-size=\"{FONT_SIZE}\" fill=\"#444\">{}</text>\n", escape(line))
    };
    picture(plot, size, "head", &captions.iter().enumerate().map(caption).join(""))
}

/// Returns the picture without its caption, for use inside an HTML page. `id` must be unique among the page's pictures.
pub(crate) fn embedded(plot: &Plot, id: &str) -> String {
    picture(plot, plot.size, id, "")
}

/// Returns the `<svg>` element for a plot.
///
/// `id` is the prefix for the ids of the arrowheads. `more` is extra SVG code to put after the plot's elements.
fn picture(plot: &Plot, [width, height]: Coordinates, id: &str, more: &str) -> String {
    let heads = plot.elements.iter().filter_map(|element| match *element {
        Element::Line { colour, is_thick, has_head: true, .. } => Some((colour.rgb(), is_thick)),
        _ => None,
    });
    // SVG multiplies the `size` of an arrowhead by the width of its line. So a thick line gets a smaller `size`, or its
    // arrowhead would be too large.
    let marker = |(colour, is_thick)| {
        let (name, size) = (arrowhead_id(id, colour, is_thick), if is_thick { 3 } else { 6 });
        format!(
            r#"<marker id="{name}" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="{size}" markerHeight="{size}" orient="auto"><path d="M0 0L8 4L0 8z" fill="{}"/></marker>"#,
            rgb(colour)
        )
    };
    let opening = [
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{:.0}" height="{:.0}" viewBox="0 0 {width:.0} {height:.0}" {FONT}>"#,
            ZOOM * width,
            ZOOM * height
        ),
        format!("<title>{}</title>", escape(&plot.title)),
        format!("<defs>{}</defs>", heads.unique().map(marker).join("")),
        r#"<rect width="100%" height="100%" fill="white"/>"#.to_owned(),
    ];
    let lines = opening.into_iter().chain(plot.elements.iter().map(|one| element(one, id))).join("\n");
    format!("{lines}\n{more}</svg>\n")
}

pub(crate) fn rgb(parts: [usize; 3]) -> String {
    format!("rgb({})", parts.iter().join(","))
}

/// Returns the id of the arrowhead marker with this colour and thickness.
fn arrowhead_id(id: &str, colour: [usize; 3], is_thick: bool) -> String {
    format!("{id}-{}{}", colour.iter().join("-"), if is_thick { "-thick" } else { "" })
}

fn text([x, y]: Coordinates, anchor: &str, text: &str, colour: Colour) -> String {
    format!(
        r#"<text x="{x:.1}" y="{:.1}" text-anchor="{anchor}" font-size="{FONT_SIZE}" fill="{}">{}</text>"#,
        y + 4.0,
        rgb(colour.rgb()),
        escape(text)
    )
}

/// Returns an SVG path through `points`, for the arrow of a move.
///
/// The style shows `status`. The path is dotted if the solver has deleted the move, or if the move can no longer be
/// reached. It is dashed if the earlier moves decide whether this move is deleted.
///
/// `head_id` is the prefix of the arrowhead ids in this picture. It is `None` for a line without an arrowhead.
fn line(points: &[Coordinates], colour: Colour, status: MoveStatus, is_thick: bool, head_id: Option<&str>) -> String {
    let head = head_id.map_or("none".to_owned(), |id| format!("url(#{})", arrowhead_id(id, colour.rgb(), is_thick)));
    let default_width = if status.is_in_play() { 1.2 } else { 0.9 };
    let dashes = match status {
        MoveStatus::Survives => "none",
        MoveStatus::Sometimes => "7 3",
        MoveStatus::Deleted | MoveStatus::Unreached => "2 3",
    };
    format!(
        r#"<path d="M{}" fill="none" stroke="{}" stroke-width="{}" stroke-linejoin="round" stroke-dasharray="{dashes}" marker-end="{head}"/>"#,
        points.iter().map(|[x, y]| format!("{x:.1} {y:.1}")).join("L"),
        rgb(colour.rgb()),
        if is_thick { THICK } else { default_width }
    )
}

fn element(element: &Element, id: &str) -> String {
    match element {
        Element::Rectangle([x, y], [width, height], colour) => {
            let fill = rgb(colour.rgb());
            format!(r#"<rect x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" fill="{fill}"/>"#)
        }
        Element::Frame(BorderedRect { corner: [x, y], size: [width, height], radius, border, fill, is_thick }) => {
            format!(
                r#"<rect x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" rx="{radius:.1}" fill="{}" stroke="{}" stroke-width="{}"/>"#,
                rgb(*fill),
                rgb(border.rgb()),
                if *is_thick { 2.2 } else { 0.8 }
            )
        }
        Element::Disc([x, y], radius, colour) => {
            format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius:.1}" fill="{}"/>"#, rgb(colour.rgb()))
        }
        Element::Text(at, words, colour) => text(*at, "middle", words, *colour),
        Element::Label(at, words, colour) => text(*at, "start", words, *colour),
        Element::Line { points, colour, status, has_head, is_thick } => {
            line(points, *colour, *status, *is_thick, has_head.then_some(id))
        }
    }
}
