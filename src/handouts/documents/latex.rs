//! Writes a document as a LaTeX article, and a deck of slides as a Beamer presentation. Pictures are included as `TikZ`
//! code.

use itertools::Itertools;

use super::blocks::{Block, Document, Numbering, TextItem, keep_sums_together};
use super::slide::{CAPTION_HEIGHT, Deck, LINE_HEIGHT, PICTURE_HEIGHT, Slide, TITLE_HEIGHT};
use crate::draw::Colour;
use crate::export::latex_text::{PREAMBLE, escape};
use crate::export::{Table, TableCell, tikz};

const ARTICLE: &str = r"\documentclass[11pt]{article}
\usepackage[a4paper, margin=2cm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5em}
\raggedbottom
% \together starts a new page if its content would otherwise be split, unless it is too long for any page.
\newbox\togetherbox
\newcommand{\together}[1]{\par\setbox\togetherbox\vbox{#1}\bigskip
  \ifdim\ht\togetherbox<0.85\textheight\box\togetherbox\else\unvbox\togetherbox\fi}";

const BEAMER: &str = r"\documentclass[aspectratio=169, t]{beamer}
\setbeamersize{text margin left=4mm, text margin right=4mm}
\setbeamertemplate{navigation symbols}{}
\setbeamertemplate{footline}{\hfill\tiny\insertframenumber\hspace{2mm}\vspace{0.5mm}}";

const COMMON: &str = r"\usepackage{tikz}
% Names can be long, so a loose line is better than one that runs into the margin.
\setlength{\emergencystretch}{\linewidth}
% \fit shrinks what is wider than the page.
\newcommand{\fit}[1]{\sbox0{#1}\ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi}";

/// Converts pixels to TeX points. Lengths on a slide are given in pixels, for a slide of 1280 by 720 pixels.
const POINTS_PER_PIXEL: f64 = 0.355;
/// The largest number of rows in one piece of a table. A longer table is split, so that a page can break between the
/// pieces.
const MAX_ROWS_TOGETHER: usize = 30;

/// Escapes ordinary text, and allows line breaks after an arrow and inside a very long word.
fn escape_prose(text: &str) -> String {
    const LONGEST_UNBROKEN: usize = 24;
    let word = |word: &str| {
        let pieces = word.chars().chunks(LONGEST_UNBROKEN);
        pieces.into_iter().map(|piece| escape(&piece.collect::<String>())).join("\\allowbreak{}")
    };
    text.split(' ').map(word).join(" ").replace("$\\to$", "$\\to$\\allowbreak{}")
}

fn item(TextItem { bold, text }: &TextItem) -> String {
    if bold.is_empty() {
        escape_prose(text)
    } else {
        format!("\\textbf{{{}}} {}", escape_prose(bold), escape_prose(text))
    }
}

fn tabular(head: &[TableCell], rows: &[Vec<TableCell>]) -> String {
    let cell = |cell: &TableCell| {
        let mut text = cell.text.lines().map(escape).join("\\\\");
        if cell.text.contains('\n') {
            text = format!("\\begin{{tabular}}{{@{{}}c@{{}}}}{text}\\end{{tabular}}");
        }
        if cell.colour != Colour::Ink {
            text = format!("\\textcolor[RGB]{{{}}}{{{text}}}", cell.colour.rgb().iter().join(","));
        }
        if cell.is_highlighted {
            format!(
                "{{\\fboxrule=1pt\\fboxsep=2pt\\fcolorbox[RGB]{{{}}}{{255,255,255}}{{{text}}}}}",
                Colour::Highlight.rgb().iter().join(",")
            )
        } else {
            text
        }
    };
    let row = |row: &[TableCell]| {
        let gap = if row.iter().any(|cell| cell.text.contains('\n')) { "\\noalign{\\smallskip}" } else { "" };
        format!("{} \\\\{gap}\n", row.iter().map(cell).join(" & "))
    };
    format!(
        "{{\\small\\renewcommand{{\\arraystretch}}{{1.2}}\\begin{{tabular}}{{l{}}}\n\\hline\n{}\\hline\n{}\\hline\n\\end{{tabular}}}}",
        "c".repeat(head.len() - 1),
        row(head),
        rows.iter().map(|cells| row(cells)).join("")
    )
}

/// Returns `content` with its caption, in a box that keeps both on the same page.
fn figure(content: &str, caption: &TextItem) -> String {
    format!(
        "\\medskip\\begin{{minipage}}{{\\linewidth}}\n{{\\centering\\fit{{{content}}}\\par}}\\smallskip\n{{\\small {}\\par}}\n\\end{{minipage}}\\medskip",
        item(caption)
    )
}

fn table(table: &Table, caption: &TextItem) -> String {
    let mut parts = table.rows[1..].chunks(MAX_ROWS_TOGETHER).map(|rows| tabular(&table.rows[0], rows)).collect_vec();
    let last = parts.pop().unwrap_or_else(|| tabular(&table.rows[0], &[]));
    parts.iter().map(|part| figure(part, &TextItem::default())).chain([figure(&last, caption)]).join("\n\n")
}

fn block(block: &Block, numbering: &mut Numbering) -> String {
    match block {
        Block::Title(text) => format!("{{\\LARGE\\bfseries\\raggedright {}\\par}}", escape_prose(text)),
        Block::Section(text) => format!("\\section*{{{}}}", escape_prose(text)),
        Block::Subsection(text) => format!("\\subsection*{{{}}}", escape_prose(text)),
        Block::Paragraph(text) => escape_prose(&keep_sums_together(text)),
        // LaTeX refuses a list without items.
        Block::List { items, .. } if items.is_empty() => String::new(),
        Block::List { items, is_numbered } => {
            let kind = if *is_numbered { "enumerate" } else { "itemize" };
            let items = items.iter().map(|one| format!("\\item{{}} {}\n", item(one))).join("");
            format!("\\begin{{{kind}}}\\setlength{{\\itemsep}}{{0pt}}\n{items}\\end{{{kind}}}")
        }
        Block::Table(one) => table(one, &numbering.table(one)),
        Block::Figure(plot) => {
            figure(&format!("\\scalebox{{0.9}}{{{}}}", tikz::embedded(plot)), &numbering.figure(plot))
        }
        Block::Preformatted(lines) => {
            let lines = lines.iter().map(|line| escape(line).replace(' ', "~")).join(" \\\\\n");
            format!("\\fit{{\\ttfamily\\begin{{tabular}}{{@{{}}l@{{}}}}\n{lines}\n\\end{{tabular}}}}")
        }
        Block::KeepTogether(inner) => {
            format!("\\together{{%\n{}\n}}", inner.iter().map(|one| self::block(one, numbering)).join("\n\n"))
        }
        Block::NameLine => "\\medskip Name: \\hrulefill".to_owned(),
        Block::NewSheet => "\\clearpage\\setcounter{page}{1}".to_owned(),
    }
}

/// Returns a complete LaTeX file. `class` holds the `\documentclass` line and the settings for that class.
fn complete_file(class: &str, body: &str) -> String {
    format!(
        "\\RequirePackage{{fix-cm}}\n{class}\n{COMMON}\n{PREAMBLE}\n\\begin{{document}}\n\n{body}\n\n\\end{{document}}\n"
    )
}

pub(super) fn document(document: &Document) -> String {
    let mut numbering = Numbering::new(document.has_numbered_captions);
    complete_file(ARTICLE, &document.blocks.iter().map(|one| block(one, &mut numbering)).join("\n\n"))
}

fn points(pixels: f64) -> String {
    format!("{:.1}pt", pixels * POINTS_PER_PIXEL)
}

fn font(size: f64) -> String {
    format!("\\fontsize{{{}}}{{{}}}\\selectfont", points(size), points(size * LINE_HEIGHT))
}

/// Returns a box of fixed height and full width. `alignment` is `t` to put the content at the top, or `c` to centre it.
fn fixed_height_box(height: f64, alignment: char, content: &str) -> String {
    format!("\\parbox[t][{}][{alignment}]{{\\linewidth}}{{{content}}}\\par\\nointerlineskip\n", points(height))
}

fn frame(slide: &Slide) -> String {
    let title = format!("{}\\bfseries\\structure{{{}}}", font(slide.title_size()), escape(&slide.title));
    let picture = slide.picture.as_ref().map_or("\\medskip\n".to_owned(), |plot| {
        let width = points(Slide::picture_size(plot)[0]);
        let caption =
            format!("{}\\color{{black!72}}{}\\par", font(Slide::caption_size(plot)), escape_prose(&plot.caption));
        fixed_height_box(
            PICTURE_HEIGHT,
            'c',
            &format!("\\centering\\resizebox{{{width}}}{{!}}{{{}}}", tikz::embedded(plot)),
        ) + &fixed_height_box(CAPTION_HEIGHT + 8.0, 't', &caption)
    });
    let text = slide.text.iter().map(|one| match one {
        // In Beamer, `\subsection` groups whole slides. So a heading within a slide is written as bold text.
        Block::Subsection(text) => format!("\\textbf{{{}}}", escape_prose(text)),
        _ => block(one, &mut Numbering::new(false)),
    });
    format!(
        "\\begin{{frame}}\n\\vspace*{{-3mm}}\n{}{picture}{{{}\n{}\\par}}\n\\end{{frame}}",
        fixed_height_box(TITLE_HEIGHT - 8.0, 'c', &title),
        font(slide.text_size()),
        text.collect_vec().join("\n\n\\smallskip\n")
    )
}

pub(super) fn slides(deck: &Deck) -> String {
    complete_file(BEAMER, &deck.slides.iter().map(frame).join("\n\n"))
}
