//! The few things that a worksheet is made of, in Markdown and in LaTeX.

use itertools::Itertools;

use crate::export::{ExportError, escape, game_table, latex_text, tikz_picture};
use crate::game::{Arena, Game};

/// `\fit` shrinks a picture that is wider than the page.
const PREAMBLE: &str = r"\documentclass{article}
\usepackage{tikz}
\usepackage[a4paper, margin=2cm]{geometry}
\setlength{\parindent}{0pt}
\newcommand{\fit}[1]{\sbox0{#1}\ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi}
\begin{document}";

#[derive(Clone, Copy)]
pub(crate) enum Markup {
    /// With what draws an arena in characters.
    Markdown(fn(&Arena) -> String),
    Latex,
}

impl Markup {
    fn either<T>(self, markdown: T, latex: T) -> T {
        if matches!(self, Self::Latex) { latex } else { markdown }
    }

    pub(super) fn text(self, text: &str) -> String {
        self.either::<fn(&str) -> String>(escape, latex_text)(text)
    }

    fn between(self, markdown: [&str; 2], latex: [&str; 2], text: &str) -> String {
        self.either(markdown, latex).join(&self.text(text))
    }

    pub(super) fn title(self, text: &str) -> String {
        self.between(["# ", ""], ["\\section*{", "}"], text)
    }

    pub(super) fn heading(self, text: &str) -> String {
        self.between(["## ", ""], ["\\subsection*{", "}"], text)
    }

    pub(super) fn bold(self, text: &str) -> String {
        self.between(["**", "**"], ["\\textbf{", "}"], text)
    }

    pub(super) fn name_line(self) -> &'static str {
        self.either("Name:", "Name: \\hrulefill")
    }

    /// Blocks that no page break parts.
    pub(super) fn together(self, blocks: &[String]) -> String {
        self.either(["", ""], ["\\bigskip\\begin{minipage}{\\linewidth}\n", "\n\\end{minipage}"])
            .join(&blocks.join("\n\n"))
    }

    pub(super) fn numbered(self, items: impl Iterator<Item = String>) -> String {
        let lines = items
            .zip(1..)
            .map(|(item, number)| self.either(format!("{number}. {item}"), format!("\\item{{}} {item}")))
            .join("\n");
        self.either(["", ""], ["\\begin{enumerate}\n", "\n\\end{enumerate}"]).join(&lines)
    }

    pub(super) fn game(self, game: &Game) -> Result<String, ExportError> {
        Ok(match (self, game) {
            (Self::Markdown(draw), Game::Arena(arena)) => format!("```text\n{}\n```", draw(arena)),
            (Self::Markdown(_), Game::Matrix(_)) => game_table(game),
            (Self::Latex, _) => format!("\\medskip\\fit{{{}}}", tikz_picture(game)?),
        })
    }

    /// Each part begins a page.
    pub(super) fn document(self, parts: &[String]) -> String {
        let body = parts.join(self.either("\n\n---\n\n", "\n\n\\clearpage\\setcounter{page}{1}\n"));
        self.either(format!("{body}\n"), format!("{PREAMBLE}\n{body}\n\\end{{document}}\n"))
    }
}
