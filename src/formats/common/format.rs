//! The formats by name, and the error of a game that does not fit one.

use std::path::Path;

use super::problem::Problem;

/// A file format. All but the two kinds of picture can be read back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "tui", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Format {
    /// The game file that people write.
    Yaml,
    /// The same keys, and much the fastest to read.
    Json,
    /// An arena for Graphviz.
    Dot,
    /// An acyclic arena for Gambit, unfolded into a tree.
    Efg,
    /// A matrix for Gambit.
    Nfg,
    /// A picture of an arena.
    Svg,
    /// A picture of an arena, as a LaTeX document.
    Tikz,
}

impl Format {
    #[cfg(feature = "explorer")]
    pub(crate) const EXTENSIONS: &str = ".svg, .tex, .dot, .yaml, .json, .efg or .nfg";

    pub(crate) fn of_path(path: &Path) -> Option<Self> {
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

    /// Whether it can show values and surviving moves.
    pub(crate) fn is_picture(self) -> bool {
        matches!(self, Self::Dot | Self::Svg | Self::Tikz)
    }
}

/// A game that does not fit a format. It displays why, and which formats would do.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct WriteError(pub(crate) String);

/// For a file in none of the formats.
pub(crate) fn foreign() -> Problem {
    let mend = "run `regret new FILE` to get an example; the program reads games in YAML, JSON, ARIA's YAML, Graphviz DOT, Gambit's .efg and .nfg, and tables of payoffs as text";
    Problem::anywhere("this is not a game in any format that the program can read", mend)
}
