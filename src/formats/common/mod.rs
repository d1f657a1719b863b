//! Code that is shared by the parsers of all the game file formats.
//!
//! It decodes text, parses numbers, reports mistakes with their positions, and builds an arena (a game graph) from
//! nodes and edges. It also defines the settings with which a file is read.

pub(super) mod decode;
mod draft;
mod expansion_budget;
mod format;
mod number;
mod problem;
mod read_settings;
mod strictness;
mod table_options;

pub(crate) use decode::decode;
pub(crate) use draft::{
    ArenaDraft, DraftEdge, Price, SpannedText, advise_on_targets, check_cell_count, cost_scale, player_named,
    player_numbers, too_many_cells,
};
pub(crate) use expansion_budget::{EXPANSION_LIMIT_CAUSE, ExpansionBudget, expansion_limit_error};
pub(crate) use format::unknown_format_error;
pub use format::{Format, WriteError};
pub(crate) use number::{
    MAX_NUMBER_BITS, NUMBER_OR_PAIR_HELP, decimal_comma_error, example_list, include_denominator, looks_like_thousands,
    parse_coordinates, parse_number, parse_per_player, shared_parser, thousands_separator_error,
};
pub use problem::ReadError;
pub(crate) use problem::{Problem, ProblemKind, ProblemReport, Problems, Severity, Span, closest_match, quoted};
pub(crate) use read_settings::ReadSettings;
pub(crate) use strictness::Strictness;
pub(crate) use table_options::{Interpretation, LayoutSwitch, OptionSyntax, TableOptions, TableQuestion};
