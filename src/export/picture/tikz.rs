//! Writes a `Plot` (lines, boxes and texts with coordinates) as a `tikzpicture`, either as a whole LaTeX document or
//! for use inside one.

use itertools::Itertools;

use super::latex_text::{PREAMBLE, escape};
use crate::draw::{BorderedRect, Colour, Element, Plot, to_f64};
use crate::game::Coordinates;
use crate::game::text::width;
use crate::solve::MoveStatus;

/// The longest side of a picture, in TeX points. TeX cannot handle lengths of 16,384 pt or more.
const LONGEST_SIDE: f64 = 12_000.0;
/// The usual length, in TeX points, of one unit of a `Plot`'s coordinates. A very large plot uses a shorter length, so
/// that it stays within `LONGEST_SIDE`.
const UNIT: f64 = 0.88;
/// The height of one line of the caption.
const CAPTION_LINE: f64 = 14.0;

const STYLES: &str = "  every node/.style={inner sep=0pt, font=\\fontsize{10}{12}\\selectfont},
  move/.style={-latex, rounded corners=2pt}, sometimes/.style={dashed}, gone/.style={semithick, densely dotted}";

/// Returns a whole document, with the plot's caption under the picture.
pub(crate) fn write_plot(plot: &Plot) -> String {
    let captions = plot.caption.lines().collect_vec();
    let size = [
        captions.iter().map(|line| 5.6 * to_f64(width(line)) + 12.0).fold(plot.size[0], f64::max),
        plot.size[1] + CAPTION_LINE * to_f64(captions.len()) + 8.0,
    ];
    let caption = |(index, line): (usize, &&str)| {
        let y = plot.size[1] + 10.0 + CAPTION_LINE * to_f64(index);
        format!("\\node[anchor=base west, font=\\footnotesize] at (6,{y:.1}) {{{}}};\n", escape(line))
    };
    let [paper_width, paper_height] = size.map(|side| side * unit(size) + 24.0);
    [
        format!("% {}", escape(&plot.title)),
        "\\documentclass{article}\n\\usepackage{tikz}".to_owned(),
        format!("\\usepackage[paperwidth={paper_width:.0}pt, paperheight={paper_height:.0}pt, margin=8pt]{{geometry}}"),
        PREAMBLE.to_owned(),
        "\\pagestyle{empty}\n\\begin{document}\n\\noindent".to_owned(),
        picture(plot, size, &captions.iter().enumerate().map(caption).join("")),
        "\\end{document}\n".to_owned(),
    ]
    .join("\n")
}

/// Returns the picture without its caption, for use inside a document that loads `tikz`.
pub(crate) fn embedded(plot: &Plot) -> String {
    picture(plot, plot.size, "")
}

/// Returns the number of TeX points per unit for a plot of this size.
fn unit([width, height]: Coordinates) -> f64 {
    UNIT.min(LONGEST_SIDE / width.max(height))
}

/// Returns the `tikzpicture` environment for a plot. The text `more` is extra `TikZ` code to put after the plot's
/// elements.
fn picture(plot: &Plot, size: Coordinates, more: &str) -> String {
    let (unit, [width, height]) = (unit(size), size);
    // A presentation may repeat a picture on several slides, and add elements on each slide. `\useasboundingbox` fixes
    // the picture's size, so that the picture does not shift from one slide to the next.
    format!(
        "\\begin{{tikzpicture}}[x={unit:.3}pt, y=-{unit:.3}pt,\n{STYLES}]\n\\useasboundingbox (0,0) rectangle ({width:.1},{height:.1});\n{}\n{more}\\end{{tikzpicture}}",
        plot.elements.iter().map(element).join("\n")
    )
}

fn rgb([red, green, blue]: [usize; 3]) -> String {
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}

fn line(points: &[Coordinates], colour: Colour, status: MoveStatus, is_thick: bool, has_head: bool) -> String {
    let dashes = match status {
        MoveStatus::Survives => "",
        MoveStatus::Sometimes => ", sometimes",
        MoveStatus::Deleted | MoveStatus::Unreached => ", gone",
    };
    format!(
        "\\draw[{}{dashes}{}, color={}] {};",
        if has_head { "move" } else { "thin" },
        if is_thick { ", line width=1.8pt" } else { "" },
        rgb(colour.rgb()),
        points.iter().map(|[x, y]| format!("({x:.1},{y:.1})")).join(" -- ")
    )
}

fn text([x, y]: Coordinates, anchor: &str, text: &str, colour: Colour) -> String {
    format!("\\node[anchor={anchor}, color={}] at ({x:.1},{:.1}) {{{}}};", rgb(colour.rgb()), y + 3.8, escape(text))
}

fn element(element: &Element) -> String {
    match element {
        Element::Rectangle([x, y], [width, height], colour) => {
            format!("\\fill[color={}] ({x:.1},{y:.1}) rectangle +({width:.1},{height:.1});", rgb(colour.rgb()))
        }
        Element::Frame(BorderedRect { corner: [x, y], size: [width, height], radius, border, fill, is_thick }) => {
            format!(
                "\\path[draw={}, fill={}, rounded corners={:.1}pt{}] ({x:.1},{y:.1}) rectangle +({width:.1},{height:.1});",
                rgb(border.rgb()),
                rgb(*fill),
                radius * UNIT,
                if *is_thick { ", line width=1.6pt" } else { "" }
            )
        }
        Element::Disc([x, y], radius, colour) => {
            format!("\\fill[color={}] ({x:.1},{y:.1}) circle[radius={radius:.1}];", rgb(colour.rgb()))
        }
        Element::Text(at, words, colour) => text(*at, "base", words, *colour),
        Element::Label(at, words, colour) => text(*at, "base west", words, *colour),
        Element::Line { points, colour, status, has_head, is_thick } => {
            line(points, *colour, *status, *is_thick, *has_head)
        }
    }
}
