//! Pictures and handouts of a game and its ranks, and the game itself in any format.

mod dot;
mod figures;
#[cfg(feature = "tui")]
mod handout;
#[cfg(feature = "tui")]
mod markdown;
mod picture;
mod plots;
#[cfg(feature = "explorer")]
mod request;
#[cfg(feature = "explorer")]
mod results;
#[cfg(feature = "explorer")]
mod style;
mod write;

#[cfg(feature = "explorer")]
pub(crate) use figures::{edge_label, shape, whole_arena};
#[cfg(feature = "tui")]
pub(crate) use handout::handout;
#[cfg(feature = "tui")]
pub(crate) use markdown::{escape, game_table};
#[cfg(feature = "tui")]
pub(crate) use picture::latex_text::escape as latex_text;
#[cfg(feature = "tui")]
pub(crate) use plots::variation::variation_plot;
#[cfg(feature = "explorer")]
pub(crate) use plots::{
    floor::FloorPlot, graph::arena_plot_within, room::Room, table::Table, table::TableCell, tree::NodeMaps,
};
#[cfg(feature = "explorer")]
pub use request::ExportError;
#[cfg(feature = "explorer")]
pub(crate) use request::{Export, export};
#[cfg(feature = "explorer")]
pub(crate) use results::{product_fate, product_shape, walks_in_words, without_node_name};
#[cfg(feature = "explorer")]
pub(crate) use style::{PictureStyle, players_with_costs};
#[cfg(feature = "tui")]
pub(crate) use write::tikz_picture;
pub use write::write;
#[cfg(feature = "explorer")]
pub(crate) use write::write_plot;
