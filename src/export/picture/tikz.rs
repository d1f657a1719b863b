//! A figure as a LaTeX document that holds one `tikzpicture`.

use itertools::Itertools;

use super::canvas::{self, Bounds};
use crate::draw::{Arrow, Colour, Element, Figure, Layout, NodeBox, Plot, Route, Shape, rounded};
use crate::game::Player;
use crate::game::text::width;
use crate::solve::Fate;

/// TeX's lengths end near 16,384 pt, and a picture's coordinates must stay below that.
const LONGEST_SIDE: usize = 12_000;

const STYLES: &str = "  every node/.style={inner sep=0pt, font=\\small},
  one/.style={draw, fill=blue!10, rounded corners=12pt}, two/.style={draw, fill=orange!18},
  end/.style={draw, rounded corners=4pt}, target/.style={double, double distance=1.5pt},
  move/.style={-latex, rounded corners=2pt}, sometimes/.style={dashed}, gone/.style={black!62, semithick, densely dotted}";

const THICK: &str = ", line width=1.8pt";

const GREEK: [&str; 25] = [
    "\\alpha",
    "\\beta",
    "\\gamma",
    "\\delta",
    "\\epsilon",
    "\\zeta",
    "\\eta",
    "\\theta",
    "\\iota",
    "\\kappa",
    "\\lambda",
    "\\mu",
    "\\nu",
    "\\xi",
    "o",
    "\\pi",
    "\\rho",
    "\\varsigma",
    "\\sigma",
    "\\tau",
    "\\upsilon",
    "\\phi",
    "\\chi",
    "\\psi",
    "\\omega",
];

/// Capital Greek, much of which looks like Latin, and the signs of Latin-1 that every TeX has.
fn math_for(character: char) -> Option<String> {
    const SIGNS: &str = "Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Υ\\Upsilon Φ\\Phi Ψ\\Psi Ω\\Omega ≠\\neq °^\\circ ±\\pm µ\\mu ·\\cdot ÷\\div ¬\\neg ¹^1 ²^2 ³^3 «\\ll »\\gg §\\mathsection ¶\\mathparagraph £\\mathsterling";
    let latin = || {
        "ΑΒΕΖΗΙΚΜΝΟΡΤΧ"
            .chars()
            .zip("ABEZHIKMNOPTX".chars())
            .find(|pair| pair.0 == character)
            .map(|pair| format!("\\mathrm{{{}}}", pair.1))
    };
    SIGNS
        .split(' ')
        .filter(|_| !character.is_ascii())
        .find_map(|entry| entry.strip_prefix(character))
        .map(str::to_owned)
        .or_else(latin)
}

/// pdfLaTeX stops at a character that its fonts lack, so those go through a macro that a document can redefine.
pub(crate) fn escape(text: &str) -> String {
    let as_text = |character: char| match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{character}"),
        '\\' => "\\textbackslash{}".to_owned(),
        '~' => "\\textasciitilde{}".to_owned(),
        '^' => "\\textasciicircum{}".to_owned(),
        '`' => "\\`{}".to_owned(),
        '"' => "\\texttt{\"}".to_owned(),
        '-' => "{-}".to_owned(),
        '<' | '>' | '|' => format!("${character}$"),
        '∞' => "$\\infty$".to_owned(),
        '★' => "$\\star$".to_owned(),
        '→' => "$\\to$".to_owned(),
        '−' => "$-$".to_owned(),
        '“' => "``".to_owned(),
        '”' => "''".to_owned(),
        '\u{a0}' => "~".to_owned(),
        '×' => "$\\times$".to_owned(),
        '′' => "$'$".to_owned(),
        '…' => "\\dots{}".to_owned(),
        '¿' => "\\textquestiondown{}".to_owned(),
        '¡' => "\\textexclamdown{}".to_owned(),
        'α'..='ω' => format!("${}$", GREEK[character as usize - 'α' as usize]),
        ' '..='~' | 'À'..='Ï' | 'Ñ'..='Ý' | 'ß'..='ï' | 'ñ'..='ý' | 'ÿ' => character.to_string(),
        _ => format!("\\regretchar{{{:04X}}}", u32::from(character)),
    };
    text.chars()
        .map(|character| math_for(character).map_or_else(|| as_text(character), |math| format!("${math}$")))
        .collect()
}

pub(crate) fn write(figure: &Figure, layout: &Layout) -> String {
    let edges = figure.arrows.iter().zip(&layout.routes).sorted_by_key(|(arrow, _)| arrow.layer());
    let edges = edges.map(|(arrow, route)| edge(arrow, route));
    let nodes = figure.shapes.iter().zip(&layout.blocks).map(|(shape, block)| node(shape, block));
    document(&figure.title, &figure.caption, canvas::size(layout), edges.chain(nodes))
}

pub(crate) fn write_plot(plot: &Plot) -> String {
    document(&plot.title, &plot.caption, plot.size.map(rounded).into(), plot.elements.iter().map(element))
}

fn rgb(colour: Colour) -> String {
    let [red, green, blue] = colour.parts();
    format!("color={{rgb,255:red,{red};green,{green};blue,{blue}}}")
}

fn element(element: &Element) -> String {
    match element {
        Element::Block([x, y], [width, height], colour) => {
            format!("\\fill[{}] ({x:.1},{y:.1}) rectangle +({width:.1},{height:.1});", rgb(*colour))
        }
        Element::Disc([x, y], radius, colour) => {
            format!("\\fill[{}] ({x:.1},{y:.1}) circle[radius={radius:.1}];", rgb(*colour))
        }
        Element::Text([x, y], text, colour) => {
            format!("\\node[{}] at ({x:.1},{y:.1}) {{{}}};", rgb(*colour), escape(text))
        }
        Element::Line { ends: [[x1, y1], [x2, y2]], colour, fate, has_head, is_thick } => {
            format!(
                "\\draw[{}{}{}, {}] ({x1:.1},{y1:.1}) -- ({x2:.1},{y2:.1});",
                if *has_head { "move" } else { "thin" },
                style(*fate),
                if *is_thick { THICK } else { "" },
                rgb(*colour)
            )
        }
    }
}

fn style(fate: Fate) -> &'static str {
    match fate {
        Fate::Survives => "",
        Fate::Sometimes => ", sometimes",
        Fate::Deleted | Fate::Unreached => ", gone",
    }
}

fn document(
    title: &str,
    caption: &str,
    (drawn_width, drawn_height): (usize, usize),
    body: impl Iterator<Item = String>,
) -> String {
    let captions: Vec<&str> = caption.lines().collect();
    let page_width = captions.iter().map(|line| 6 * width(line) + 12).fold(drawn_width, usize::max);
    let page_height = drawn_height + 14 * captions.len() + 8;
    // A unit is 0.8 pt, or less for a picture that would not fit on any page.
    let per_mille = 800.min(LONGEST_SIDE * 1000 / page_width.max(page_height));
    let in_points = |units: usize| units * per_mille / 1000 + 24;
    let mut lines = vec![
        format!("% {}", escape(title)),
        "\\documentclass{article}\n\\usepackage{tikz}".to_owned(),
        format!(
            "\\usepackage[paperwidth={}pt, paperheight={}pt, margin=8pt]{{geometry}}",
            in_points(page_width),
            in_points(page_height)
        ),
        "% A character outside Latin-1 and Greek. With LuaLaTeX and a font that has it: \\symbol{\"#1}".to_owned(),
        "\\providecommand{\\regretchar}[1]{{\\tiny\\texttt{[#1]}}}".to_owned(),
        "\\pagestyle{empty}\n\\begin{document}\n\\noindent".to_owned(),
        format!("\\begin{{tikzpicture}}[x=0.{per_mille:03}pt, y=-0.{per_mille:03}pt,\n{STYLES}]"),
    ];
    lines.extend(body);
    for (index, caption) in captions.iter().enumerate() {
        let y = drawn_height + 10 + 14 * index;
        lines.push(format!("\\node[anchor=base west, font=\\scriptsize] at (6,{y}) {{{}}};", escape(caption)));
    }
    lines.join("\n") + "\n\\end{tikzpicture}\n\\end{document}\n"
}

/// The picture in a document that this module wrote.
#[cfg(feature = "tui")]
pub(crate) fn picture_in(document: &str) -> &str {
    let start = document.find("\\begin{tikzpicture}").unwrap_or(0);
    document[start..].trim_end_matches("\n\\end{document}\n")
}

fn path(points: &[(usize, usize)]) -> String {
    points.iter().map(|(x, y)| format!("({x},{y})")).join(" -- ")
}

fn edge(arrow: &Arrow, route: &Route) -> String {
    let (style, colour) = match arrow.highlight.map(rgb) {
        Some(colour) => (format!("{}{THICK}, {colour}", style(arrow.fate)), colour),
        None => (style(arrow.fate).to_owned(), if arrow.fate.is_in_play() { "black" } else { "black!62" }.to_owned()),
    };
    let ((x, y), label) = (canvas::label(route), escape(&format!("{}{}", arrow.mark(), arrow.label)));
    format!(
        "\\draw[move{style}] {};\n\\node[anchor=base west, {colour}] at ({x},{y}) {{{label}}};",
        path(&canvas::line(route))
    )
}

fn node(shape: &Shape, block: &NodeBox) -> String {
    let frame = Bounds::of(block);
    let Bounds { left, top, right, bottom } = frame;
    let owner = match shape.owner {
        Some(Player::ONE) => "one".to_owned(),
        Some(Player::TWO) => "two".to_owned(),
        Some(owner) => {
            let [red, green, blue] = Colour::Of(owner).tint();
            format!("fill={{rgb,255:red,{red};green,{green};blue,{blue}}}")
        }
        None => "end".to_owned(),
    };
    let colour = if shape.is_faded { "black!62" } else { "black" };
    let target = if shape.target_digits().is_some() { ", target" } else { "" };
    let whose =
        shape.target_digits().filter(|digits| !digits.is_empty()).map(|digits| format!("$^{{\\star{digits}}}$"));
    let ((x, _), (name_y, note_y)) = (frame.centre(), frame.baselines(shape));
    let parts = [
        Some(format!("\\path[{owner}, draw={colour}{target}] ({left},{top}) rectangle ({right},{bottom});")),
        shape.is_start.then(|| format!("\\draw[move] {};", path(&frame.entrance()))),
        Some(format!(
            "\\node[anchor=base, {colour}] at ({x},{name_y}) {{{}{}}};",
            escape(&shape.marked_name()),
            whose.unwrap_or_default()
        )),
        (!shape.note.is_empty()).then(|| {
            format!("\\node[anchor=base, {colour}, font=\\scriptsize] at ({x},{note_y}) {{{}}};", escape(&shape.note))
        }),
    ];
    parts.into_iter().flatten().join("\n")
}
