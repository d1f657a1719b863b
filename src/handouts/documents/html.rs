//! Writes a document or a deck of slides as one self-contained HTML file. Styles, scripts and SVG pictures are all
//! inline.

use html_escape::encode_text;
use itertools::Itertools;

use super::blocks::{Block, Document, Numbering, TextItem, keep_sums_together};
use super::slide::{Deck, Slide};
use crate::draw::Colour;
use crate::export::{Table, TableCell, svg};

/// The number of pixels in one CSS `rem` unit, when a slide is 1280 by 720 pixels. It must match `slides.css`.
const PIXELS_PER_REM: f64 = 20.0;

/// Returns a complete HTML page. `style` is CSS and `body` is HTML, so only `title` is escaped.
fn page(title: &str, style: &str, body: &str) -> String {
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>{}</title>\n<style>\n{style}</style>\n</head>\n<body>\n{body}\n</body>\n</html>\n",
        encode_text(title)
    )
}

fn element(tag: &str, text: &str) -> String {
    format!("<{tag}>{}</{tag}>", encode_text(text))
}

fn item(TextItem { bold, text }: &TextItem) -> String {
    if bold.is_empty() {
        encode_text(text).into_owned()
    } else {
        format!("{} {}", element("b", bold), encode_text(text))
    }
}

fn table(table: &Table) -> String {
    let cell = |tag: &str, cell: &TableCell| {
        let class = if cell.is_highlighted { " class=\"lit\"" } else { "" };
        let colour = Some(cell.colour).filter(|&colour| colour != Colour::Ink);
        let style = colour.map(|colour| format!(" style=\"color: {}\"", svg::rgb(colour.rgb()))).unwrap_or_default();
        format!("<{tag}{class}{style}>{}</{tag}>", encode_text(&cell.text))
    };
    let row = |tag, row: &Vec<TableCell>| format!("<tr>{}</tr>\n", row.iter().map(|one| cell(tag, one)).join(""));
    let body = table.rows[1..].iter().map(|cells| row("td", cells)).join("");
    format!("<table>\n<thead>{}</thead>\n<tbody>\n{body}</tbody>\n</table>\n", row("th", &table.rows[0]))
}

fn blocks(blocks: &[Block], numbering: &mut Numbering) -> String {
    let figure =
        |content: String, caption| format!("<figure>\n{content}<figcaption>{}</figcaption>\n</figure>", item(&caption));
    let block = |block: &Block| match block {
        Block::Title(text) => element("h1", text),
        Block::Section(text) => element("h2", text),
        Block::Subsection(text) => element("h3", text),
        Block::Paragraph(text) => element("p", &keep_sums_together(text)),
        Block::List { items, is_numbered } => {
            let tag = if *is_numbered { "ol" } else { "ul" };
            format!("<{tag}>\n{}</{tag}>", items.iter().map(|one| format!("<li>{}</li>\n", item(one))).join(""))
        }
        Block::Table(one) => figure(table(one), numbering.table(one)),
        Block::Figure(plot) => {
            let caption = numbering.figure(plot);
            figure(svg::embedded(plot, &format!("figure{}", numbering.figures)), caption)
        }
        Block::Preformatted(lines) => element("pre", &lines.join("\n")),
        Block::KeepTogether(inner) => format!("<div class=\"together\">\n{}\n</div>", self::blocks(inner, numbering)),
        Block::NameLine => "<p class=\"name\">Name:</p>".to_owned(),
        Block::NewSheet => "<hr>".to_owned(),
    };
    blocks.iter().map(block).join("\n")
}

pub(super) fn document(document: &Document) -> String {
    let body = blocks(&document.blocks, &mut Numbering::new(document.has_numbered_captions));
    page(&document.title, include_str!("notes.css"), &body)
}

pub(super) fn slides(deck: &Deck) -> String {
    let rems = |property: &str, pixels: f64| format!("style=\"{property}: {:.2}rem\"", pixels / PIXELS_PER_REM);
    let slide = |(slide, number): (&Slide, usize)| {
        let picture = slide.picture.as_ref().map(|plot| {
            format!(
                "<div class=\"picture\"><div {}>{}</div></div>\n<p class=\"caption\" {}>{}</p>\n",
                rems("width", Slide::picture_size(plot)[0]),
                svg::embedded(plot, &format!("slide{number}")),
                rems("font-size", Slide::caption_size(plot)),
                encode_text(&plot.caption)
            )
        });
        format!(
            "<section>\n<h2 {}>{}</h2>\n{}<div class=\"text\" {}>\n{}\n</div>\n<footer>{number} / {}</footer>\n</section>\n",
            rems("font-size", slide.title_size()),
            encode_text(&slide.title),
            picture.unwrap_or_default(),
            rems("font-size", slide.text_size()),
            blocks(&slide.text, &mut Numbering::new(false)),
            deck.slides.len()
        )
    };
    let help = "<nav>The arrow keys, a clicker or a click change the slide. Press F for the full screen.</nav>";
    let script = include_str!("../../web/page/slides.js");
    let body = format!(
        "{}{help}\n<script type=\"module\">\n{script}</script>",
        deck.slides.iter().zip(1..).map(slide).join("")
    );
    page(&deck.title, include_str!("slides.css"), &body)
}
