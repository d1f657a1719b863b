//! The list of file formats, and the error for a game that cannot be written in a format.

use std::path::Path;

use super::problem::Problem;

/// A file format. Games can be written in all of them, and read from all except SVG and `TikZ`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "tui", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Format {
    /// A game file in YAML, for writing by hand.
    Yaml,
    /// A game file in JSON, with the same keys as YAML. The program reads this format fastest.
    Json,
    /// An arena for Graphviz.
    Dot,
    /// An arena without loops, written as a game tree for Gambit.
    Efg,
    /// A matrix for Gambit.
    Nfg,
    /// A picture of an arena.
    Svg,
    /// A picture of an arena, as a LaTeX document.
    Tikz,
}

impl Format {
    pub(crate) const EXTENSIONS: &str = ".svg, .tex, .dot, .yaml, .json, .efg or .nfg";

    /// Returns the format that the extension of `path` stands for, or `None` if the extension is unknown.
    pub(crate) fn from_path(path: &Path) -> Option<Self> {
        Some(match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "yaml" | "yml" => Self::Yaml,
            "json" => Self::Json,
            "dot" | "gv" => Self::Dot,
            "efg" => Self::Efg,
            "nfg" => Self::Nfg,
            "svg" => Self::Svg,
            "tex" | "tikz" => Self::Tikz,
            _ => return None,
        })
    }

    /// Returns whether the format is a drawing. A drawing can show the solver's results as well as the game.
    pub(crate) fn is_picture(self) -> bool {
        matches!(self, Self::Dot | Self::Svg | Self::Tikz)
    }
}

/// The error for a game that cannot be written in a format. Its message says why, and which formats can be used.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct WriteError(pub(crate) String);

/// Returns the error for a file that is not in any known format.
pub(crate) fn unknown_format_error() -> Problem {
    let help = "run `regret new FILE` to get an example; the program reads games in YAML, JSON, ARIA's YAML, Graphviz DOT, Gambit's .efg and .nfg, and tables of payoffs as text";
    Problem::without_span("this is not a game in any format that the program can read", help)
}
