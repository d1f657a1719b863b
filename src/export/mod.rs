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
pub(crate) use figures::{edge_label, shape};
#[cfg(feature = "tui")]
pub(crate) use handout::handout;
#[cfg(feature = "tui")]
pub(crate) use markdown::{escape, game_table};
#[cfg(feature = "tui")]
pub(crate) use picture::latex_text::escape as latex_text;
#[cfg(feature = "tui")]
pub(crate) use plots::variation::variation_plot;
#[cfg(feature = "explorer")]
pub use request::ExportError;
#[cfg(feature = "explorer")]
pub(crate) use request::{Export, export};
#[cfg(feature = "explorer")]
pub(crate) use results::{product_fate, product_shape, without_node_name};
#[cfg(feature = "explorer")]
pub(crate) use style::{PictureStyle, players_with_costs};
pub use write::write;
#[cfg(feature = "tui")]
pub(crate) use write::{tikz_picture, write_plot};
