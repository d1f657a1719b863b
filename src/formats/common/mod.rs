//! Code that the readers of all file formats share.
//!
//! It decodes text, parses numbers, reports mistakes with their positions, and builds an arena (a game graph) from
//! nodes and edges. It also defines the settings with which a file is read.

mod decode;
mod draft;
mod expansion_budget;
mod format;
mod number;
mod problem;
mod read_settings;
mod strictness;
mod table_options;

#[cfg(feature = "explorer")]
pub(crate) use decode::DecodedFile;
pub(crate) use decode::decode;
pub(crate) use draft::{
    Draft, Edge, Price, Word, advise_on_targets, check_cells, cost_scale, player_named, player_numbers, too_many_cells,
};
pub(crate) use expansion_budget::{Allowance, EXCEEDED, exceeded};
pub(crate) use format::foreign;
pub use format::{Format, WriteError};
pub(crate) use number::{
    LONGEST_DENOMINATOR, WRITE_NUMBER_OR_PAIR, coordinates, decimal_comma, example_list, include_denominator,
    is_thousands, parse_number, parse_pair, shared_parser, thousands,
};
pub use problem::ReadError;
#[cfg(feature = "tui")]
pub(crate) use problem::Severity;
pub(crate) use problem::{Kind, Problem, Problems, Report, Span, nearest, quoted};
pub(crate) use read_settings::Wishes;
pub(crate) use strictness::Rigour;
pub(crate) use table_options::{Interpretation, LayoutSwitch, TableOptions};
#[cfg(feature = "explorer")]
pub(crate) use table_options::{OptionSyntax, TableQuestion};
